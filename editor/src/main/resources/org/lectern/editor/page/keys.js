// All that the pointer can do, by keyboard.
import { save, send } from "./api.js";
import { aim, drop, hand, pickUp, placeAt, putBack, revealTarget, swapOrPlace } from "./carry.js";
import { byId } from "./dom.js";
import { blockOf, slotAt, tops } from "./geometry.js";
import { cards, goTo, lectureOf } from "./grid.js";
import { bestRuns } from "./places.js";
import { headOf, paperOfHead, papersOf } from "./sessions.js";
import { dayOf, isEditable, isInView, store, update } from "./store.js";

/** @type {Record<string, [number, number] | undefined>} Steps in rooms and in slots. */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
/** @type {Record<string, number | undefined>} */
const PAGES = { PageUp: -1, PageDown: 1 };
/** @type {Record<string, string | undefined>} */
const ON_LECTURE = { p: "pin", m: "make-room", Delete: "unplace", Backspace: "unplace" };
/** @type {Record<string, string | undefined>} The fields of the side panel. */
const FIELDS = { l: "lecturer", t: "title", c: "chair" };

/** The place that the arrows have reached. On a long lecture it may be later than the start that a swap takes. */
let cursor = { room: 0, slot: 0 };

export function listenToKeys() {
  addEventListener("keydown", (event) => {
    const key = keyOf(event);
    const typing = event.target instanceof HTMLInputElement;
    const choosing = event.target instanceof HTMLSelectElement;
    let done = false;
    if (event.ctrlKey || event.metaKey) done = withControl(key, event.shiftKey, typing);
    else if (event.altKey || document.querySelector(":popover-open")) return;
    else if (hand) done = inHand(key, event.shiftKey);
    else if (key === "Escape") goBack(event.target);
    else if (!typing && !choosing) done = atRest(key, event.target);
    if (done) event.preventDefault();
  });
}

/**
 * On a layout without Latin letters, a shortcut goes by where its key lies.
 * @param {KeyboardEvent} event
 */
function keyOf({ key = "", code }) {
  if (code === "Slash" && key === ".") return "/";
  if (key.length > 1) return key;
  return (/\P{ASCII}/u.test(key) && /^Key.$/.test(code) ? code[3] : key).toLowerCase();
}

/** @param {EventTarget | null} focused */
function goBack(focused) {
  if (focused instanceof Element && focused.closest("#selected, #view")) {
    if (focused instanceof HTMLInputElement) focused.value = focused.defaultValue;
    if (store.wholeSession) headOf(store.selected)?.focus();
    else goTo(store.selected);
  } else if (store.state.proposal && !(focused instanceof HTMLInputElement)) {
    send("dismiss");
  } else {
    update({ shown: [], refusal: undefined, doubtfulSave: false });
  }
}

/**
 * @param {number} lecture
 * @param {boolean} whole whether its session comes with it
 */
export function pickUpByKey(lecture, whole) {
  const { room = 0, slot = 0 } = store.placed.get(lecture) ?? {};
  pickUp(lecture, whole);
  if (hand) carryTo({ room, slot }, true);
}

/**
 * Takes what is in hand to the same time on another day.
 * @param {number} day
 * @param {boolean} [withoutSwap]
 */
export function carryToDay(day, withoutSwap = false) {
  carryTo({ room: cursor.room, slot: slotAt(day, tops[cursor.slot] ?? 0) }, withoutSwap);
}

/**
 * @param {string} key
 * @param {boolean} shift
 * @param {boolean} typing
 */
function withControl(key, shift, typing) {
  const action =
    key === "s"
      ? "save"
      : typing
        ? undefined
        : key === "y" || (key === "z" && shift)
          ? "redo"
          : key === "z"
            ? "undo"
            : undefined;
  if (action === "save" && document.activeElement?.closest("#selected")) headOf(store.selected)?.focus();
  if (action && isEditable()) void (action === "save" ? save() : send(action));
  return action !== undefined;
}

/**
 * @param {string} key
 * @param {boolean} shift
 */
function inHand(key, shift) {
  const { days, rooms, slots } = store.seminar;
  const arrow = ARROWS[key];
  const page = PAGES[key] ?? (store.week && arrow?.[0]);
  if (page) {
    carryToDay(clamp(dayOf(cursor.slot) + page, days.length), shift);
  } else if (arrow) {
    const { first, last } = hand?.whole ? blockOf(cursor.slot) : { first: cursor.slot, last: cursor.slot };
    const slot = (arrow[1] > 0 ? last : first) + arrow[1];
    carryTo({ room: clamp(cursor.room + arrow[0], rooms.length), slot: clamp(slot, slots.length) }, shift);
  } else if (key === "n") {
    goToNextAllowed();
  } else if (key === " " || key === "Enter") {
    if (shift) aim(placeAt(cursor.room, cursor.slot));
    drop();
  } else if (key === "Escape" || key === "Tab") {
    putBack();
  }
  return key !== "Tab" && !/^F\d/.test(key);
}

/**
 * @param {string} key
 * @param {EventTarget | null} focused
 */
function atRest(key, focused) {
  const whole = paperOfHead(focused) >= 0;
  const lecture = whole ? paperOfHead(focused) : lectureOf(focused);
  const page = PAGES[key];
  const arrow = ARROWS[key];
  const action = ON_LECTURE[key];
  const field = FIELDS[key];
  if (key === "/" || (key === "Backspace" && store.found)) byId("search").focus();
  else if (key === "v") byId("view").focus();
  else if (lecture < 0) return false;
  else if (key === " " || key === "Enter") pickUpByKey(lecture, whole);
  else if (key === "s") (whole ? cards[lecture] : headOf(lecture))?.focus();
  else if (field) focusOnField(field, lecture);
  else if (action && !whole) send(action, { lecture });
  else if (page || arrow) step(lecture, whole, page, arrow);
  else return false;
  return true;
}

/**
 * @param {string} field
 * @param {number} lecture
 */
function focusOnField(field, lecture) {
  if (field !== "lecturer") headOf(lecture)?.focus();
  const node = byId("selected").querySelector(`[data-key="${field}"]`);
  if (node instanceof HTMLElement) node.focus();
  if (node instanceof HTMLInputElement) node.select();
}

/**
 * Goes to the next lecture, or to the next session. Up and down stay in the column. Left and right go to the nearest
 * column that has one, and there to the nearest.
 * @param {number} lecture
 * @param {boolean} whole
 * @param {number} [page]
 * @param {[number, number]} [arrow]
 */
function step(lecture, whole, page, [across, down] = [0, 0]) {
  const stops = whole
    ? store.state.sessions.flatMap((session) => store.placed.get(papersOf(session)[0]) ?? [])
    : store.state.placed.filter((one) => isInView(one.lecture));
  const at = stops.find((one) => one.lecture === lecture);
  if (!at) return;
  const x = (/** @type {Placed} */ one) => (store.week ? dayOf(one.slot) - dayOf(at.slot) : one.room - at.room);
  const y = (/** @type {Placed} */ one) => Math.abs(store.week ? tops[one.slot] - tops[at.slot] : one.slot - at.slot);
  const inColumn = stops.filter((one) => x(one) === 0).sort((a, b) => a.slot - b.slot);
  const next = page
    ? stops.find((one) => dayOf(one.slot) === dayOf(at.slot) + page)
    : down
      ? inColumn[inColumn.indexOf(at) + down]
      : stops.filter((one) => x(one) * across > 0).sort((a, b) => (x(a) - x(b)) * across || y(a) - y(b))[0];
  if (next) (whole ? headOf(next.lecture) : cards[next.lecture])?.focus();
}

function goToNextAllowed() {
  if (!hand?.ratings) return;
  const allowed = (store.week ? [bestRuns(hand.ratings, hand.lecture)] : hand.ratings.rooms)
    .flatMap((runs, room) =>
      runs
        .filter((run) => run.reason === undefined)
        .map((run) => ({ ...placeAt(room, run.first), extra: Number(run.extra) })),
    )
    .sort((a, b) => a.extra - b.extra || a.slot - b.slot);
  const at = hand && store.placed.get(hand.lecture);
  const others = allowed.filter((place) => place.room !== at?.room || place.slot !== at.slot);
  const next =
    others[(others.findIndex((place) => place.room === cursor.room && place.slot === cursor.slot) + 1) % others.length];
  if (next) carryTo({ room: next.room, slot: next.slot }, true);
}

/**
 * @param {{room: number, slot: number}} place
 * @param {boolean} withoutSwap
 */
function carryTo(place, withoutSwap) {
  cursor = place;
  aim(withoutSwap ? placeAt(place.room, place.slot) : swapOrPlace(place.room, place.slot));
  revealTarget();
}

/**
 * @param {number} position
 * @param {number} size
 */
function clamp(position, size) {
  return Math.max(0, Math.min(size - 1, position));
}
