// Dragging by mouse, pen or finger. A lecture that was picked up in another way follows the pointer until a click.
import { aim, drop, hand, moveTip, pickUp, placeAt, putBack, ratingsOf, swapOrPlace } from "./carry.js";
import { bottoms, slotAt, tops } from "./geometry.js";
import { cards, columns, lectureOf, scroller } from "./grid.js";
import { runAt } from "./places.js";
import { paperOfHead } from "./sessions.js";
import { dayOf, store, update } from "./store.js";

const DRAG_BEGINS = 8;
const SWAP_BEGINS = 20;
const SNAP = 16;
const EDGE = 48;

/** @type {{lecture: number, whole?: boolean, x: number, y: number, grip: number, dragging: boolean} | undefined} */
let press;
/** @type {PointerEvent | undefined} */
let latest;

export function listenToPointer() {
  addEventListener("pointerdown", (event) => {
    const lecture = lectureOf(event.target);
    if (event.button !== 0) return;
    const within = (/** @type {string} */ selector) =>
      event.target instanceof Element && event.target.closest(selector);
    if (hand && within(".column, #tray")) {
      press = { lecture, x: -Infinity, y: -Infinity, grip: 0, dragging: true };
      follow(event);
    } else if (hand) {
      // Scrolling, zooming and going to another day or view are ways to the place.
      if (!within("#grid, #days, #view, #smaller, #larger")) putBack();
    } else if (within(".session")) {
      const { clientX: x, clientY: y } = event;
      press = { lecture: paperOfHead(event.target), whole: true, x, y, grip: 0, dragging: false };
    } else if (lecture >= 0) {
      const grip = store.placed.has(lecture) ? event.clientY - cards[lecture].getBoundingClientRect().top : 0;
      press = { lecture, x: event.clientX, y: event.clientY, grip, dragging: false };
      ratingsOf(lecture);
    } else if (within(".columns")) {
      update({ selected: -1, wholeSession: false, shown: [] });
    }
  });
  addEventListener("pointermove", (event) => {
    if (press && !press.dragging && Math.hypot(event.clientX - press.x, event.clientY - press.y) > DRAG_BEGINS) {
      press.dragging = true;
      pickUp(press.lecture, press.whole ?? false).then(() => latest && follow(latest));
      requestAnimationFrame(scrollAtEdges);
    }
    follow(event);
  });
  addEventListener("pointerup", (event) => {
    if (press?.dragging) {
      follow(event);
      drop();
    }
    press = undefined;
  });
  addEventListener("pointercancel", () => {
    if (press?.dragging) putBack();
    press = undefined;
  });
  scroller.addEventListener("scroll", () => {
    if (press?.dragging && latest) follow(latest);
    if (hand) moveTip();
  });
}

/** @param {PointerEvent} event */
function follow(event) {
  latest = event;
  if (hand) aim(targetAt(event));
}

/** @param {PointerEvent} event */
function targetAt(event) {
  const under = document.elementFromPoint(event.clientX, event.clientY);
  const column = under?.closest(".column");
  if (!(column instanceof HTMLElement)) return under?.closest("#tray.takes") ? "tray" : undefined;
  const day = columns.findIndex((ofDay) => ofDay.includes(column));
  const room = columns[day].indexOf(column);
  const y = event.clientY - column.getBoundingClientRect().top;
  const other = store.placed.get(lectureOf(under));
  const swap =
    other && other.lecture !== hand?.lecture && !hand?.whole
      ? { room: other.room, slot: other.slot, swap: other.lecture }
      : swapOrPlace(room, slotAt(day, y));
  if (hand?.whole) return swap;
  if (swap.swap === undefined || event.shiftKey) return placeAt(room, startAt(day, room, y));
  // A click near a card's edge may slip onto the next card.
  return press && Math.hypot(event.clientX - press.x, event.clientY - press.y) < SWAP_BEGINS ? undefined : swap;
}

/**
 * Keeps the point at which the lecture was gripped under the pointer, and snaps to a start close by that breaks no rule.
 * Close to its own start it does not snap, as a small shift is then what the user means.
 * @param {number} day
 * @param {number} room
 * @param {number} y
 */
function startAt(day, room, y) {
  const { first, last } = store.seminar.days[day];
  const at = hand && store.placed.get(hand.lecture);
  const rows = at && press ? slotAt(dayOf(at.slot), tops[at.slot] + press.grip) - at.slot : 0;
  const slot = Math.max(first, slotAt(day, y) - rows);
  const ratings = hand?.ratings;
  const near = [0, 1, -1, 2, -2].map((step) => slot + step).filter((start) => start >= first && start <= last);
  const nudged = at && (store.week || at.room === room) && near.includes(at.slot);
  if (!ratings || nudged || bottoms[slot] - tops[slot] > SNAP) return slot;
  return near.find((start) => runAt(ratings, placeAt(room, start))?.reason === undefined) ?? slot;
}

function scrollAtEdges() {
  if (!press?.dragging || !latest) return;
  const box = scroller.getBoundingClientRect();
  const { clientX: x, clientY: y } = latest;
  const speed = (/** @type {number} */ before, /** @type {number} */ after) =>
    (Math.max(0, EDGE - after) - Math.max(0, EDGE - before)) / 2;
  if (x < box.right && y > box.top - EDGE)
    scroller.scrollBy(speed(x - box.left, box.right - x), speed(y - box.top, box.bottom - y));
  requestAnimationFrame(scrollAtEdges);
}
