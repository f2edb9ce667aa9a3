"use strict";
{
  const all = (root, selector) => [...root.querySelectorAll(selector)];
  const text = (root, selector) => all(root, selector).map((element) => element.textContent).join(" ");
  const byId = (id) => document.getElementById(id);
  const make = (tag, properties) => Object.assign(document.createElement(tag), properties);

  // These letters have no accent that could be taken off.
  const LETTERS = { ł: "l", ø: "o", ß: "ss", đ: "d", ð: "d", þ: "th", æ: "ae", œ: "oe", ı: "i", "’": "'", "‘": "'", "ʼ": "'" };
  const plain = (words) => words.normalize("NFKD").toLowerCase().replace(/\p{M}/gu, "").replace(/[^ -~]/g, (letter) => LETTERS[letter] ?? letter);

  const search = byId("search");
  const status = byId("found");
  const chips = all(document, ".tracks button");
  const picker = document.querySelector("#week select");
  const ownZone = document.querySelector("#own-zone input");
  const days = all(document, ".day");
  const talks = days.flatMap((day) => all(day, ".card").map((card) => ({
    day,
    card,
    track: text(card, ".track"),
    text: plain(`${text(card, "h3, p")} ${text(card.closest(".session") ?? card, ".name b, .chair")}`),
  })));
  const byNumber = new Map(talks.map((talk) => [talk.card.dataset.number, talk]));

  // Search and tracks

  function filter() {
    const words = plain(search.value).split(/\s+/).filter(Boolean);
    const tracks = chips.filter((chip) => chip.getAttribute("aria-pressed") === "true").map((chip) => chip.textContent);
    for (const talk of talks) {
      talk.card.hidden = !(words.every((word) => talk.text.includes(word)) && (!tracks.length || tracks.includes(talk.track)));
    }
    all(document, ".lecturer li").forEach((item) => (item.hidden = byNumber.get(item.dataset.number).card.hidden));
    for (const section of all(document, ".day, .session, .lecturer")) {
      section.hidden = !section.querySelector(":is(.card, li):not([hidden])");
    }
    days.forEach((day) => document.querySelector(`nav a[href="#${day.id}"]`)?.toggleAttribute("hidden", day.hidden));
    document.body.classList.toggle("filtered", words.length + tracks.length > 0);
    byId("chosen")?.replaceChildren(tracks.join(", "));
    show();
    status.scrollIntoView({ block: "nearest" });
  }

  // The count is of the lectures that the chosen view shows.
  function show() {
    const view = document.querySelector(".views :checked").id;
    const numbers = (selector) => new Set(all(document, selector).map((element) => element.dataset.number)).size;
    if (view === "view-week") drawWeek();
    const selector = { "view-week": ".sheet .card", "view-lecturers": ".lecturer li" }[view] ?? "#days .card";
    const found = numbers(`${selector}:not([hidden])`);
    const count = found === 0 ? status.dataset.none : status.dataset.some.replace("%1", found).replace("%2", talks.length);
    status.textContent = document.body.classList.contains("filtered") ? count : "";
  }

  // The reader's time zone

  const clock = (minutes) => new Date(minutes * 60000).toISOString().slice(11, 16);
  const minutesOf = (time) => Date.parse(`${time.slice(0, 16)}Z`) / 60000;

  // The minutes by which the reader's clock is ahead of the event's at a time. One without an offset is no moment.
  function ahead(time) {
    const moment = new Date(time);
    return /(Z|[+-]\d\d:\d\d)$/.test(time) ? Math.floor(moment / 60000) - moment.getTimezoneOffset() - minutesOf(time) : 0;
  }

  const shifted = (words, minutes) => words.replace(/\b\d\d:\d\d\b/g, (time) => clock(minutesOf(`2000-01-01T${time}`) + minutes));

  function switchZone() {
    const weekday = new Intl.DateTimeFormat(document.documentElement.lang, { weekday: "short" });
    let start = "";
    for (const element of all(document, "#days :is(.when, .span, .tick, .note), .lecturer .span").reverse()) {
      const owner = element.closest("[data-number]") ?? element.closest(".session")?.querySelector(".card");
      start = owner ? byNumber.get(owner.dataset.number).card.dataset.start : start;
      element.dataset.own ??= element.textContent;
      const otherDay = owner && start && new Date(start).getDate() !== Number(start.slice(8, 10));
      const theirs = shifted(element.dataset.own.replace(/ \(UTC.*/, ""), ahead(start)) + (otherDay ? ` (${weekday.format(new Date(start))})` : "");
      element.textContent = ownZone.checked ? theirs : element.dataset.own;
    }
    const zone = document.querySelector(".subtitle span:last-of-type");
    zone.style.textDecoration = ownZone.checked && zone.textContent.match(/\/|UTC/) ? "line-through" : "";
    show();
  }

  // One group's, room's or person's week

  const weeks = new Map();

  function listWeeks() {
    const kinds = new Map();
    const add = (kind, key, name, talk) => {
      if (!weeks.has(key)) {
        weeks.set(key, new Set());
        (kinds.get(kind) ?? kinds.set(kind, []).get(kind)).push(new Option(name, key));
      }
      weeks.get(key).add(talk);
    };
    for (const talk of talks) {
      all(talk.card, ".tags bdi").forEach((tag) => add(tag.dataset.key, `${tag.dataset.key}:${tag.textContent}`, tag.textContent, talk));
    }
    for (const kind of ["track", "room"]) {
      for (const talk of talks) {
        const name = text(talk.card, `.${kind}`);
        if (name) add(picker.dataset[kind], `${kind}:${name}`, name, talk);
      }
    }
    for (const person of all(document, ".lecturer")) {
      for (const item of all(person, "li")) {
        const { card } = byNumber.get(item.dataset.number);
        const cards = item.matches(".chairing") ? all(card.closest(".session"), ".card") : [card];
        cards.forEach((one) => add(picker.dataset.person, person.id, text(person, "h2"), byNumber.get(one.dataset.number)));
      }
    }
    const { compare } = new Intl.Collator(document.documentElement.lang, { numeric: true });
    for (const [label, options] of kinds) {
      picker.appendChild(make("optgroup", { label })).append(...options.sort((one, other) => compare(one.text, other.text)));
    }
    picker.selectedIndex = 0;
  }

  // Where a lecture starts and ends down the page: in minutes from its day's midnight, or else in slots.
  function extent({ card, day }) {
    const { start, end, slots } = card.dataset;
    if (!start || !end) {
      const [first, length] = slots.split(" ").map(Number);
      return [first * 45, (first + length) * 45];
    }
    const midnight = minutesOf(`${day.querySelector(".card").dataset.start.slice(0, 10)}T00:00`);
    const from = minutesOf(start) - midnight;
    return [from, Math.max(from + 1, minutesOf(end) - midnight)];
  }

  function breaksOf(day) {
    return all(day, ".note").flatMap((note) => {
      const times = (note.dataset.own ?? note.textContent).match(/ · (\d\d:\d\d)–(\d\d:\d\d)$/);
      return times ? [{ day, note, span: times.slice(1).map((time) => minutesOf(`1970-01-01T${time}`)) }] : [];
    });
  }

  function drawWeek() {
    const chosen = picker.hidden ? talks : [...weeks.get(picker.value)];
    const lectures = chosen.filter((talk) => !talk.card.hidden).map((talk) => ({ ...talk, span: extent(talk) }));
    const first = Math.min(...lectures.map((one) => one.span[0]));
    const last = Math.max(...lectures.map((one) => one.span[1]));
    const shown = days.length > 7 ? days.filter((day) => lectures.some((one) => one.day === day)) : days;
    const items = [...lectures, ...shown.flatMap(breaksOf).filter(({ span }) => first < span[0] && span[1] < last)];
    items.sort((one, other) => one.span[0] - other.span[0]);
    const edges = [...new Set(items.flatMap((item) => item.span))].sort((one, other) => one - other);
    const row = (edge) => edges.indexOf(edge) + 2;
    const parts = [];
    const start = lectures[0]?.card.dataset.start;
    for (const edge of new Set(lectures.map((one) => one.span[0]))) {
      const label = start ? clock(edge + (ownZone.checked ? ahead(start) : 0)) : "";
      parts.push(make("div", { className: "line", textContent: label, style: `grid-row:${row(edge)}` }));
    }
    const widths = [];
    for (const day of shown) {
      const own = items.filter((item) => item.day === day);
      const lanes = [];
      for (const item of own) {
        const free = lanes.findIndex((until) => until <= item.span[0]);
        item.lane = free < 0 ? lanes.length : free;
        lanes[item.lane] = item.span[1];
      }
      const column = widths.length + 2;
      const count = Math.max(1, lanes.length);
      widths.push(...Array(count).fill(count > 2 ? "minmax(8rem, 1fr)" : "minmax(5.5rem, 1fr)"));
      parts.push(make("div", { className: "date", textContent: day.dataset.name, style: `grid-column:${column}/span ${count}` }));
      for (const item of own) {
        const alone = !own.some((other) => other !== item && other.span[0] < item.span[1] && item.span[0] < other.span[1]);
        const box = item.card?.cloneNode(true) ?? make("div", { className: "pause", textContent: item.note.textContent });
        box.style.gridArea = `${row(item.span[0])}/${column + item.lane}/${row(item.span[1])}/span ${alone ? count : 1}`;
        parts.push(box);
      }
    }
    const sheet = document.querySelector(".sheet");
    const heights = edges.slice(1).map((edge, n) => `minmax(${Math.min(edge - edges[n], 120) * 0.05}rem, auto)`);
    sheet.style.gridTemplate = `auto ${heights.join(" ")} / 3.4rem ${widths.join(" ")}`;
    sheet.replaceChildren(...(lectures.length ? parts : []));
    document.querySelector("#week h2").textContent = picker.hidden ? "" : picker.selectedOptions[0].text;
  }

  function followLink() {
    const target = document.querySelector(".lecturer:target");
    const week = new URLSearchParams(location.hash.slice(1)).get("week");
    if (target) {
      byId("view-lecturers").checked = true;
      target.scrollIntoView({ block: "nearest" });
    } else if (weeks.has(week)) {
      byId("view-week").checked = true;
      picker.value = week;
    }
    show();
  }

  search.hidden = false;
  search.addEventListener("input", filter);
  for (const chip of chips) {
    chip.disabled = false;
    chip.addEventListener("click", () => {
      chip.setAttribute("aria-pressed", chip.getAttribute("aria-pressed") !== "true");
      filter();
    });
  }
  byId("changes")?.toggleAttribute("open", all(document, "#changes li").length <= 8);
  listWeeks();
  picker.hidden = byId("view-week").checked = document.body.matches(".part");
  picker.addEventListener("change", () => (location.hash = new URLSearchParams({ week: picker.value })));
  byId("view-week").parentElement.hidden = false;
  document.querySelector(".views").addEventListener("change", show);
  ownZone.parentElement.hidden = !talks.some((talk) => ahead(talk.card.dataset.start) !== 0);
  ownZone.parentElement.append(` (${Intl.DateTimeFormat().resolvedOptions().timeZone})`);
  ownZone.addEventListener("change", switchZone);
  // A large grid scrolls by itself, and would otherwise do so with its lower part off the screen.
  for (const day of days) {
    const scroller = day.querySelector(".scroller");
    scroller.addEventListener("scrollend", () => scroller.scrollTop > 0 && day.scrollIntoView({ block: "nearest" }));
  }
  addEventListener("hashchange", followLink);
  addEventListener("load", followLink);
}
