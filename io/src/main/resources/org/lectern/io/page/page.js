"use strict";
{
  const all = (root, selector) => [...root.querySelectorAll(selector)];
  const plain = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const search = document.getElementById("search");
  const chips = all(document, ".tracks button");

  const describe = (element, track, context) => ({
    element,
    track,
    text: plain(`${element.textContent} ${context}`),
  });
  const days = all(document, ".day").map((section) => ({
    section,
    talks: all(section, ".card").map((card) =>
      describe(card, card.querySelector(".track")?.textContent, section.querySelector("h2:not(.unseen)")?.textContent ?? "")),
  }));
  const lecturers = all(document, ".lecturer").map((section) => {
    const name = section.querySelector("h2").textContent;
    const talks = all(section, "li").map((item) => describe(item, item.dataset.track, `${name} ${item.dataset.track ?? ""}`));
    return { section, talks };
  });

  // Hides the talks that are not wanted, and their section with the last of them. Returns the others.
  function sift({ section, talks }, wanted) {
    talks.forEach((talk) => (talk.element.hidden = !wanted(talk)));
    const shown = talks.map((talk) => talk.element).filter((element) => !element.hidden);
    section.hidden = shown.length === 0;
    return shown;
  }

  // Drops the rooms and times that hold no match, so that the matches of a large grid come into view.
  function closeUp(section, cards, filtering) {
    const rows = new Set(cards.map((card) => card.style.gridRowStart));
    const columns = new Set(cards.map((card) => Number(card.style.gridColumnStart)));
    all(section, ".row").forEach((row) => (row.hidden = filtering && !rows.has(row.style.gridRowStart)));
    const widths = all(section, ".heading").flatMap((heading) => {
      const first = Number(heading.style.gridColumnStart);
      const lanes = Array.from({ length: heading.style.gridColumnEnd - first }, (_, lane) => first + lane);
      heading.hidden = !lanes.some((column) => columns.has(column));
      return lanes.map(() => (heading.hidden ? "0" : "var(--column)"));
    });
    const grid = section.querySelector(".grid");
    grid.style.setProperty("--widths", filtering ? widths.join(" ") : "");
    grid.style.setProperty("--shown", filtering ? widths.filter((width) => width !== "0").length : "");
  }

  function filter() {
    const words = plain(search.value).split(/\s+/).filter(Boolean);
    const tracks = chips.filter((chip) => chip.getAttribute("aria-pressed") === "true").map((chip) => chip.textContent);
    const filtering = words.length + tracks.length > 0;
    const hasWords = (text) => words.every((word) => text.includes(word));
    const wanted = (talk) => hasWords(talk.text) && (tracks.length === 0 || tracks.includes(talk.track));
    let found = 0;
    let total = 0;
    for (const day of days) {
      const cards = sift(day, wanted);
      closeUp(day.section, cards, filtering);
      document.querySelector(`nav a[href="#${day.section.id}"]`)?.toggleAttribute("hidden", cards.length === 0);
      found += cards.length;
      total += day.talks.length;
    }
    lecturers.forEach((lecturer) => sift(lecturer, wanted));
    document.getElementById("found").textContent =
      !filtering ? "" : found === 0 ? "No lecture matches." : `Showing ${found} of ${total} lectures.`;
  }

  function followLink() {
    const target = document.querySelector(".lecturer:target");
    if (target) {
      document.getElementById("view-lecturers").checked = true;
      target.scrollIntoView({ block: "nearest" });
    }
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
  // A large grid scrolls by itself, and would otherwise do so with its lower part off the screen.
  for (const { section } of days) {
    const scroller = section.querySelector(".scroller");
    scroller.addEventListener("scrollend", () => scroller.scrollTop > 0 && section.scrollIntoView({ block: "nearest" }));
  }
  addEventListener("hashchange", followLink);
  addEventListener("load", followLink);
}
