// Lights up every place, and every lecture to swap with, as the server has rated them.
import { element, signed } from "./dom.js";
import { bottoms, span, tops } from "./geometry.js";
import { cards, columns, scroller } from "./grid.js";
import { markBestFits } from "./sessions.js";
import { dayOf, store } from "./store.js";

const LEAST_FOR_WORDS = 18;

/** @type {HTMLElement[]} */
let lit = [];
/** @type {IntersectionObserver | undefined} */
let watcher;

/** @param {Rating} rating */
export function toneOf(rating) {
  if (rating.reason !== undefined) return "breaks";
  return rating.extra === "0" ? "free" : rating.extra.startsWith("-") ? "saves" : "costs";
}

/** @param {Rating} rating */
export function wordsOf(rating) {
  return rating.reason ?? (rating.extra === "0" ? "free" : signed(rating.extra));
}

/**
 * @param {Ratings} ratings
 * @param {Target} target
 */
export function runAt(ratings, target) {
  return ratings.rooms[target.room].find((run) => run.first <= target.slot && target.slot <= run.last);
}

/**
 * A week does not show rooms, so a lecture gets the cheapest that breaks no rule, and its own where that is as cheap.
 * @param {Ratings | undefined} ratings
 * @param {number} lecture
 * @param {number} slot
 */
export function bestRoom(ratings, lecture, slot) {
  const price = (/** @type {number} */ room) => {
    const run = ratings && runAt(ratings, { room, slot });
    return !run || run.reason !== undefined ? Infinity : Number(run.extra);
  };
  const own = store.placed.get(lecture)?.room ?? 0;
  return store.seminar.rooms.reduce((best, _, room) => (price(room) < price(best) ? room : best), own);
}

/**
 * Returns the ratings of a week's one column: each start in its best room.
 * @param {Ratings} ratings
 * @param {number} lecture
 */
export function bestRuns(ratings, lecture) {
  /** @type {RatedRun[]} */
  const runs = [];
  /** @type {RatedRun | undefined} */
  let before;
  store.seminar.slots.forEach((_, slot) => {
    const run = runAt(ratings, { room: bestRoom(ratings, lecture, slot), slot });
    if (run && run === before) runs[runs.length - 1].last = slot;
    else if (run) runs.push({ ...run, first: slot, last: slot, ...(run.ofRoom && { reason: "No room is free" }) });
    before = run;
  });
  return runs;
}

/**
 * Returns what a swap with a lecture would do. A pinned one is not to be swapped away.
 * @param {Ratings} ratings
 * @param {number} other
 */
export function swapWith(ratings, other) {
  const rating = ratings.swaps[other];
  return rating && store.state.pinned.includes(other) ? { ...rating, reason: "Pinned" } : rating;
}

/**
 * Shows a node until the hand is empty.
 * @param {HTMLElement} parent
 * @param {HTMLElement} node
 */
export function overlay(parent, node) {
  lit.push(parent.appendChild(node));
}

/**
 * Lights what is in sight at once, and the rest of each column as it comes near.
 * @param {Ratings} ratings
 * @param {number} lecture
 */
export function light(ratings, lecture) {
  const runs = store.week ? [bestRuns(ratings, lecture)] : ratings.rooms;
  lit.push(...markBestFits(lecture));
  /** @type {Map<Element, () => void>} */
  const waiting = new Map();
  const view = scroller.getBoundingClientRect();
  const boxes = columns.map((ofDay) => ofDay.map((column) => column.getBoundingClientRect()));
  const observer = (watcher = new IntersectionObserver(
    (entries) => {
      for (const { target } of entries.filter((entry) => entry.isIntersecting && observer === watcher)) {
        waiting.get(target)?.();
        waiting.delete(target);
      }
    },
    { root: scroller, rootMargin: "25%" },
  ));
  columns.forEach((ofDay, day) =>
    ofDay.forEach((column, room) => {
      const box = boxes[day][room];
      const across = box.right > view.left && box.left < view.right && box.bottom > view.top && box.top < view.bottom;
      const inSight = (/** @type {number} */ first, /** @type {number} */ last) =>
        across && box.top + bottoms[last] > view.top && box.top + tops[first] < view.bottom;
      if (across) lightColumn(ratings, runs[room], day, column, inSight);
      waiting.set(column, () => lightColumn(ratings, runs[room], day, column, (first, last) => !inSight(first, last)));
      observer.observe(column);
    }),
  );
}

/**
 * @param {Ratings} ratings
 * @param {RatedRun[]} rated
 * @param {number} day
 * @param {HTMLElement} column
 * @param {(first: number, last: number) => boolean} isWanted
 */
function lightColumn(ratings, rated, day, column, isWanted) {
  column.classList.add("lit");
  for (const runs of joined(rated.filter((run) => dayOf(run.first) === day).flatMap(cut))) {
    const [first, last] = [runs[0], runs[runs.length - 1]];
    if (!isWanted(first.first, last.last)) continue;
    const place = element("div", `place ${toneOf(first)}`);
    if (span(place, first.first, last.last) >= LEAST_FOR_WORDS)
      place.append(first === last ? wordsOf(first) : `${wordsOf(first)} to ${wordsOf(last)}`);
    overlay(column, place);
  }
  cards.forEach((card, lecture) => {
    const at = card.parentElement === column && store.placed.get(lecture);
    const rating = at && isWanted(at.slot, at.last) && swapWith(ratings, lecture);
    if (rating) overlay(card, element("div", `swap ${toneOf(rating)}`, element("span", "", `⇄ ${wordsOf(rating)}`)));
  });
}

/**
 * On a fine grid each start may have its own price. Runs too low to show theirs are shown as one, with the range.
 * @param {RatedRun[]} runs
 */
function joined(runs) {
  /** @type {RatedRun[][]} */
  const groups = [];
  const isLow = (/** @type {RatedRun} */ run) =>
    run.reason === undefined && bottoms[run.last] - tops[run.first] < LEAST_FOR_WORDS;
  runs.forEach((run, number) => {
    const before = runs[number - 1];
    const joins =
      before &&
      isLow(before) &&
      isLow(run) &&
      toneOf(before) === toneOf(run) &&
      bottoms[before.last] === tops[run.first];
    if (joins) groups[groups.length - 1].push(run);
    else groups.push([run]);
  });
  return groups;
}

/**
 * On a coarse grid each slot has room for its own words, which a card over the first would otherwise hide.
 * @param {RatedRun} run
 */
function cut(run) {
  if (bottoms[run.first] - tops[run.first] < 2 * LEAST_FOR_WORDS) return [run];
  return Array.from({ length: run.last - run.first + 1 }, (_, step) => ({
    ...run,
    first: run.first + step,
    last: run.first + step,
  }));
}

export function unlight() {
  watcher?.disconnect();
  watcher = undefined;
  for (const node of lit) node.remove();
  for (const column of scroller.querySelectorAll(".lit")) column.classList.remove("lit");
  lit = [];
}
