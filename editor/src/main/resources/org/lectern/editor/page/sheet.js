// The empty grid: rooms across and days below each other, or one week with its days across.
import { element } from "./dom.js";
import { bands, heights, span, tops } from "./geometry.js";
import { shortName, store } from "./store.js";

const LEAST_BETWEEN_LABELS = 30;

/** Returns the grid's nodes, and its columns by day and then by room. A week has one column a day. */
export function makeSheet() {
  const { days, rooms } = store.seminar;
  const numbers = days.map((_, day) => day);
  const columns = numbers.map((day) => (store.week ? [column(day)] : rooms.map((_, room) => column(day, room))));
  const headings = store.week
    ? numbers.map((day) => element("div", "", shortName(day)))
    : rooms.map(({ name, seats }) =>
        element("div", "", element("bdi", "", name), seats !== undefined && element("small", "", `${seats} seats`)),
      );
  const sections = store.week
    ? [section("", numbers, columns.flat())]
    : days.map(({ name }, day) => section(name, [day], columns[day]));
  const sheet = element("div", "sheet", element("div", "headings", element("div", "corner"), ...headings), ...sections);
  sheet.style.setProperty("--columns", String(headings.length));
  return { sheet, columns };
}

/**
 * @param {number} day
 * @param {number} [room]
 */
function column(day, room) {
  const own = bands.filter(
    (band) => band.day === day && (room === undefined ? band.rooms.length === 0 : band.rooms.includes(room)),
  );
  const node = element("div", "column", ...own.map(bandOf));
  if (room === undefined) node.dataset.day = String(day);
  else node.dataset.room = store.seminar.rooms[room].id;
  node.style.height = `${heights[day]}px`;
  return node;
}

/** @param {(typeof bands)[number]} band */
function bandOf({ title, top, bottom }) {
  const node = element("div", "band", element("span", "", title));
  node.style.top = `${top}px`;
  node.style.height = `${bottom - top}px`;
  return node;
}

/**
 * @param {string} name
 * @param {number[]} days
 * @param {HTMLElement[]} columns
 */
function section(name, days, columns) {
  const across = store.week ? [] : bands.filter((band) => band.day === days[0] && band.rooms.length === 0);
  return element(
    "section",
    "day",
    name !== "" && element("h2", "", element("span", "", name)),
    element("div", "columns", ...timeAxis(days), ...across.map(bandOf), ...columns),
  );
}

/** @param {number[]} numbers the days that share the axis */
function timeAxis(numbers) {
  const labels = element("div", "times");
  const lines = element("div", "lines");
  const { slots, days } = store.seminar;
  const shared = numbers
    .flatMap((day) => Array.from({ length: days[day].last - days[day].first + 1 }, (_, step) => days[day].first + step))
    .sort((a, b) => tops[a] - tops[b]);
  let labelled = -Infinity;
  for (const slot of shared) {
    const { id, name, at, afterBreak, minutes = 60 } = slots[slot];
    const round = minutes > 10 || /[03]0$/.test(name) || afterBreak || slot === shared[0];
    const shown = round && tops[slot] - labelled >= LEAST_BETWEEN_LABELS;
    const line = lines.appendChild(element("div", shown ? "line" : ""));
    line.dataset.slot = id;
    span(line, slot, slot);
    if (shown) {
      labelled = tops[slot];
      // Without times, one day's ids would be wrong for the days beside it.
      const text = store.week && at === undefined ? String(labels.childElementCount + 1) : name;
      labels.appendChild(element("div", "", text)).style.top = `${tops[slot]}px`;
    }
  }
  return [lines, labels];
}
