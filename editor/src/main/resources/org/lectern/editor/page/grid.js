// The rooms by time, and a card for each lecture. A card is made once, and changed only where it differs.
import { byId, element, fill } from "./dom.js";
import { measure, span } from "./geometry.js";
import { makeSheet } from "./sheet.js";
import { dayOf, isInView, peopleOf, placeName, store, update } from "./store.js";

const TITLE_LINE = 16;
const GOLDEN_ANGLE = 137;

export const scroller = byId("grid");
const tray = element("div", "cards");
/** @type {HTMLElement[]} */
export let cards = [];
/** @type {HTMLElement[][]} By day, then by room. A week has one column a day. */
export let columns = [];
/** @type {string[]} What each card showed when it was last drawn. */
let drawn = [];
/** @type {Seminar | undefined} */
let builtFor;
/** @type {Week | undefined} */
let builtWeek;
let builtEmpty = true;
let zoom = 1;

/** @param {number} factor */
export function zoomBy(factor) {
  const next = Math.min(2, Math.max(0.4, zoom * factor));
  const { scrollLeft, scrollTop } = scroller;
  const ratio = next / zoom;
  zoom = next;
  builtFor = undefined;
  update({});
  scroller.scrollTo(scrollLeft * ratio, scrollTop * ratio);
}

/** @param {EventTarget | null} node */
export function lectureOf(node) {
  const card = node instanceof Element ? node.closest("[data-lecture]") : null;
  return card instanceof HTMLElement ? cards.indexOf(card) : -1;
}

/** @param {{room: number, slot: number}} at */
export function columnAt(at) {
  return columns[dayOf(at.slot)][store.week ? 0 : at.room];
}

/**
 * Scrolls to the first of some lectures. Where the week that is shown has none of them, all rooms are shown.
 * @param {number[]} lectures
 */
export function reveal(lectures) {
  const isDrawn = (/** @type {number} */ lecture) => cards[lecture].isConnected;
  if (lectures.length > 0 && !lectures.some(isDrawn)) update({ week: undefined });
  const place = (/** @type {number} */ lecture) => store.placed.get(lecture)?.slot ?? Infinity;
  const first = lectures.filter(isDrawn).sort((a, b) => place(a) - place(b))[0];
  cards[first]?.scrollIntoView({ block: "center", inline: "center" });
}

/**
 * Gives a lecture the focus, or else the one that the Tab key would reach.
 * @param {number} lecture
 * @param {boolean} [quietly] whether the view stays as it is
 */
export function goTo(lecture, quietly = false) {
  if (!quietly && cards[lecture]?.isConnected === false) reveal([lecture]);
  const card = cards[lecture]?.isConnected
    ? cards[lecture]
    : cards.find((one) => one.isConnected && one.tabIndex === 0);
  card?.focus({ preventScroll: quietly });
}

export function drawGrid() {
  // The first schedule shows how long the lectures are.
  if (builtFor !== store.seminar || builtWeek !== store.week || (builtEmpty && store.placed.size > 0)) build();
  const { state, placed } = store;
  const selected = store.wholeSession ? -1 : store.selected;
  const inView = state.placed.filter((at) => isInView(at.lecture));
  const lanes = lanesOf(inView);
  const marked = store.shown.length ? store.shown : store.found;
  const sets = Object.entries({
    pinned: new Set(state.pinned),
    broken: new Set(state.broken.flatMap((finding) => finding.lectures)),
    moved: new Set(state.proposal?.changes.map((change) => change.lecture)),
    marked: new Set(marked),
    selected: new Set([selected]),
  });
  const tabStop = lanes.has(store.selected) ? store.selected : inView[0]?.lecture;
  const focused = document.activeElement;
  cards.forEach((card, lecture) => {
    const at = placed.get(lecture);
    const marks = sets.filter(([, set]) => set.has(lecture)).map(([name]) => name);
    const picture = JSON.stringify([at, marks, lanes.get(lecture), lecture === tabStop]);
    if (drawn[lecture] !== picture) {
      drawn[lecture] = picture;
      drawCard(card, lecture, marks, lanes.get(lecture));
      card.tabIndex = !at || lecture === tabStop ? 0 : -1;
    }
  });
  document.body.classList.toggle("marking", marked !== undefined);
  const waiting = cards.length - placed.size;
  byId("tray").firstElementChild?.replaceChildren(
    `Not placed`,
    element("span", waiting ? "badge warning" : "badge", String(waiting)),
  );
  if (focused instanceof HTMLElement && focused !== document.activeElement) focused.focus({ preventScroll: true });
}

function build() {
  const { lectures } = store.seminar;
  builtFor = store.seminar;
  builtWeek = store.week;
  builtEmpty = store.placed.size === 0;
  measure(zoom);
  drawn = [];
  const hues = huesOf(lectures);
  cards = lectures.map((lecture, number) => {
    const card = element("article");
    card.dataset.lecture = lecture.id;
    card.setAttribute("role", "button");
    if (hues[number] !== undefined) card.style.setProperty("--hue", String(hues[number]));
    return card;
  });
  const made = makeSheet();
  columns = made.columns;
  scroller.style.setProperty("--zoom", String(zoom));
  scroller.classList.toggle("week", store.week !== undefined);
  fill(scroller, made.sheet);
  fill(tray);
  fill(byId("tray"), element("h2"), tray);
}

/**
 * Tracks give the colours. Without any, the tag with the fewest values does, such as the group.
 * @param {Lecture[]} lectures
 */
function huesOf(lectures) {
  if (lectures.some(({ track }) => track)) return lectures.map(({ hue }) => hue);
  const [coarsest] = [...new Set(lectures.flatMap(({ tags }) => Object.keys(tags)))]
    .map((tag) => ({ tag, values: [...new Set(lectures.flatMap(({ tags }) => tags[tag] ?? []))] }))
    .filter(({ values }) => values.length > 1)
    .sort((a, b) => a.values.length - b.values.length);
  return lectures.map(({ tags }) => {
    const value = coarsest && tags[coarsest.tag]?.[0];
    return value ? (212 + GOLDEN_ANGLE * coarsest.values.indexOf(value)) % 360 : undefined;
  });
}

/**
 * @param {HTMLElement} card
 * @param {number} lecture
 * @param {string[]} marks
 * @param {[number, number]} [lane]
 */
function drawCard(card, lecture, marks, lane = [0, 1]) {
  const { title, track } = store.seminar.lectures[lecture];
  const at = store.placed.get(lecture);
  const people = peopleOf(lecture);
  if (at && !isInView(lecture)) return card.remove();
  card.className = ["card", ...marks].join(" ");
  card.setAttribute(
    "aria-label",
    [title, people, at ? placeName(at) : "not placed", ...marks.filter((mark) => mark !== "marked")].join(", "),
  );
  card.title = [title, people, track].filter(Boolean).join("\n");
  fill(
    card,
    element("h3", "", element("bdi", "", title)),
    element("p", "", at && `${at.when} `, element("bdi", "", people)),
    at && store.week && element("p", "", element("bdi", "", store.seminar.rooms[at.room].name)),
  );
  if (at) {
    const height = span(card, at.slot, at.last);
    card.style.left = `${(100 * lane[0]) / lane[1]}%`;
    card.style.width = `${100 / lane[1]}%`;
    card.style.setProperty("--lines", String(Math.max(1, Math.floor((height - (store.week ? 46 : 30)) / TITLE_LINE))));
    card.classList.toggle("low", height < 44);
  } else {
    for (const property of ["top", "height", "left", "width", "--lines"]) card.style.removeProperty(property);
  }
  const home = at ? columnAt(at) : tray;
  if (card.parentElement !== home) home.append(card);
}

/**
 * Sets lectures that overlap in a column side by side: each gets its lane, and the number of lanes.
 * @param {Placed[]} placed in order of start
 */
function lanesOf(placed) {
  /** @type {Map<number, [number, number]>} */
  const lanes = new Map();
  /** @type {Map<number, {ends: number[], members: [number, number][]}>} */
  const open = new Map();
  for (const at of placed) {
    const column = store.week ? 0 : at.room;
    const last = open.get(column);
    const cluster = last?.ends.some((end) => end >= at.slot) ? last : { ends: [], members: [] };
    open.set(column, cluster);
    const free = cluster.ends.findIndex((end) => end < at.slot);
    /** @type {[number, number]} */
    const lane = [free < 0 ? cluster.ends.length : free, 1];
    cluster.ends[lane[0]] = at.last;
    cluster.members.push(lane);
    for (const member of cluster.members) member[1] = cluster.ends.length;
    lanes.set(at.lecture, lane);
  }
  return lanes;
}
