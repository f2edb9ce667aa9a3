// Where each slot and each break lies in its day's column, in pixels.
import { store } from "./store.js";

const SHORT_LECTURE = 68;
const BREAK = 20;
const LEAST_ROW = 3;
const A_DAY = 24 * 60;
export const SESSION_HEAD = 52;

/** @type {number[]} */
export let tops = [];
/** @type {number[]} */
export let bottoms = [];
/** @type {number[]} The height of each day's column. */
export let heights = [];
/** @type {{title: string, rooms: number[], day: number, top: number, bottom: number}[]} */
export let bands = [];

/** @typedef {{from: number, to: number, day: number}} Spell Minutes since the day's midnight. */

/**
 * Makes the rows just high enough for the shorter lectures to show their titles. Days that stand side by side share
 * one axis of time.
 * @param {number} zoom
 */
export function measure(zoom) {
  const { slots, days, breaks, hasSessions } = store.seminar;
  const known = slots.flatMap((slot) => slot.minutes ?? []).sort((a, b) => a - b);
  const usual = known[known.length >> 1] ?? 60;
  const spells = spellsOfSlots(usual);
  const lengths = store.state.placed
    .map((at) => Math.min(spells[at.last].to - spells[at.slot].from, 3 * usual * (at.last - at.slot + 1)))
    .sort((a, b) => a - b);
  const scale = (zoom * SHORT_LECTURE) / Math.max(1, lengths[lengths.length >> 2] ?? Math.max(usual, 30));
  const pauses = breaks.flatMap((pause) => {
    const day = days.findLastIndex((_, number) => midnight(number) <= pause.from);
    return day < 0 ? [] : [{ ...pause, day, from: pause.from - midnight(day), to: pause.to - midnight(day) }];
  });
  const head = hasSessions && !store.week ? SESSION_HEAD : 0;
  [tops, bottoms, heights, bands] = [[], [], [], []];
  const numbers = days.map((_, day) => day);
  for (const together of store.week ? [numbers] : numbers.map((day) => [day])) {
    const rows = spells.filter(({ day }) => together.includes(day));
    const rests = pauses.filter(({ day }) => together.includes(day));
    const { above, below, height } = axis(rows, rests, head, (minutes) =>
      Math.max(LEAST_ROW, Math.round(Math.min(minutes, 3 * usual) * scale)),
    );
    for (const { slot, from, to } of rows) [tops[slot], bottoms[slot]] = [below[from], above[to]];
    for (const { slot, day, from } of rows.filter((row) => row.opens && row.slot > days[row.day].first)) {
      const bottom = head ? above[from] : below[from];
      if (!store.week) bands.push({ title: "", rooms: [], day, top: bottoms[slot - 1], bottom });
    }
    for (const rest of rests) bands.push({ ...rest, top: above[rest.from], bottom: above[rest.to] });
    for (const day of together) heights[day] = height;
  }
}

/** @param {number} day */
function midnight(day) {
  const { at = 0 } = store.seminar.slots[store.seminar.days[day].first];
  return Math.floor(at / A_DAY) * A_DAY;
}

/**
 * A slot without a time, or in an hour that the clock repeats, follows the one before it.
 * @param {number} usual
 */
function spellsOfSlots(usual) {
  const { slots, days } = store.seminar;
  return days.flatMap(({ first, last }, day) => {
    let to = 0;
    return slots.slice(first, last + 1).map(({ at = -Infinity, minutes, afterBreak }, step) => {
      const from = Math.max(to, at - midnight(day));
      const next = first + step < last ? slots[first + step + 1].at : undefined;
      to = from + Math.max(1, minutes ?? Math.min(usual, next === undefined ? usual : next - at));
      return { slot: first + step, day, from, to, opens: afterBreak || step === 0 };
    });
  });
}

/**
 * Gives each minute at which something starts or ends its place: above, and below any space that a new block needs.
 * Time without slots shrinks to a thin band.
 * @param {(Spell & {opens: boolean})[]} rows
 * @param {Spell[]} rests
 * @param {number} head
 * @param {(minutes: number) => number} pixels
 */
function axis(rows, rests, head, pixels) {
  const edges = [...new Set([...rows, ...rests].flatMap(({ from, to }) => [from, to]))].sort((a, b) => a - b);
  const openings = new Set(rows.filter((row) => row.opens).map((row) => row.from));
  /** @type {Record<number, number>[]} */
  const [above, below] = [{}, {}];
  let y = 0;
  edges.forEach((edge, number) => {
    const before = edges[number - 1];
    const filled = rows.some(({ from, to }) => from <= before && edge <= to);
    above[edge] = y += number === 0 ? 0 : filled ? pixels(edge - before) : BREAK;
    below[edge] = y += openings.has(edge) ? head || (filled && !store.week ? BREAK / 2 : 0) : 0;
  });
  return { above, below, height: y };
}

/**
 * @param {number} day
 * @param {number} y
 */
export function slotAt(day, y) {
  const { first, last } = store.seminar.days[day];
  let slot = first;
  while (slot < last && y >= bottoms[slot]) slot++;
  return slot;
}

/**
 * Returns the first and the last of the slots that a lecture could span from this one, on its day.
 * @param {number} slot
 */
export function blockOf(slot) {
  const { slots, days } = store.seminar;
  const opens = (/** @type {number} */ one) => slots[one].afterBreak || days.some((day) => day.first === one);
  let [first, last] = [slot, slot];
  while (!opens(first)) first--;
  while (last + 1 < slots.length && !opens(last + 1)) last++;
  return { first, last };
}

/**
 * Lays a node over some slots, up to the next break or the day's end.
 * @param {HTMLElement} node
 * @param {number} first
 * @param {number} last
 */
export function span(node, first, last) {
  let end = first;
  while (end < last && !store.seminar.slots[end + 1]?.afterBreak && tops[end + 1] > tops[end]) end++;
  node.style.top = `${tops[first]}px`;
  node.style.height = `${bottoms[end] - tops[first]}px`;
  return bottoms[end] - tops[first];
}
