// A lecture or a whole session in hand, whether the pointer or the keys have picked it up.
import { ask, send } from "./api.js";
import { byId, element, fill, signed } from "./dom.js";
import { blockOf, span } from "./geometry.js";
import { cards, columnAt, columns, reveal } from "./grid.js";
import { bestRoom, light, overlay, runAt, swapWith, toneOf, unlight, wordsOf } from "./places.js";
import { headOf, papersOf, sessionAt, sessionOf } from "./sessions.js";
import { isEditable, isInView, placeName, store, update } from "./store.js";

const PREVIEW_DELAY_MILLIS = 70;
const REST_MILLIS = 120;
const MOST_TOLD = 2;

/** @type {Hand | undefined} */
export let hand;
const outline = element("div");
const tip = byId("tip");
let previewTimer = 0;
let restTimer = 0;
/** @type {{key: string, ratings: Promise<Ratings | undefined>} | undefined} */
let lastAsked;

/** Keeps the hand through a new state or a new grid where it can, and says why where it cannot. */
export function drawHand() {
  if (!hand) return;
  const { lecture, whole, seminar, revision, litIn } = hand;
  if (seminar !== store.seminar || !isEditable() || (whole && (store.week || !sessionOf(lecture)))) {
    putBack();
    const cause = seminar !== store.seminar ? "seminar" : "timetable";
    update({ refusal: `The ${cause} changed meanwhile, so “${seminar.lectures[lecture].title}” was put back.` });
  } else if (revision !== store.state.revision || litIn !== columns) {
    rate(hand);
  }
}

/**
 * Asks once for each lecture and state, so that asking ahead saves time when the drag begins.
 * @param {number} lecture
 */
export function ratingsOf(lecture) {
  const key = `${lecture} ${store.state.revision}`;
  if (lastAsked?.key !== key) {
    lastAsked = { key, ratings: ask("places", { lecture }) };
    lastAsked.ratings.then((ratings) => ratings ?? (lastAsked = undefined));
  }
  return lastAsked.ratings;
}

/**
 * Asks ahead for a lecture on which the pointer or the focus has come to rest.
 * @param {number} lecture -1 for none
 */
export function restOn(lecture) {
  clearTimeout(restTimer);
  if (lecture >= 0) restTimer = setTimeout(() => !hand && isEditable() && ratingsOf(lecture), REST_MILLIS);
}

/**
 * @param {number} lecture
 * @param {boolean} whole whether its session comes with it
 */
export async function pickUp(lecture, whole) {
  if (!isEditable() || columns.flat().length === 0) return;
  putBack();
  const began = performance.now();
  if (!whole) ratingsOf(lecture);
  if (store.selected !== lecture || store.wholeSession !== whole || store.shown.length)
    update({ selected: lecture, wholeSession: whole, shown: [] });
  hand = { lecture, whole, seminar: store.seminar };
  await rate(hand);
  requestAnimationFrame(() => setTimeout(() => performance.measure("places", { start: began })));
}

/** @param {Hand} held */
async function rate(held) {
  const { lecture, whole } = held;
  const [revision, litIn] = ([held.revision, held.litIn] = [store.state.revision, columns]);
  const isCurrent = () => hand === held && held.revision === revision && held.litIn === litIn;
  const session = whole ? sessionOf(lecture) : undefined;
  held.ratings = undefined;
  release();
  for (const one of session ? papersOf(session) : [lecture]) cards[one].dataset.held = "";
  byId("tray").classList.toggle("takes", !whole && store.placed.has(lecture));
  if (session) return rateSessions(lecture, session, isCurrent);
  const ratings = await ratingsOf(lecture);
  if (!isCurrent() || !ratings) return;
  held.ratings = ratings;
  light(ratings, lecture);
  show();
}

/**
 * Prices the move to each block of each room, the nearest first.
 * @param {number} lecture
 * @param {Session} session
 * @param {() => boolean} isCurrent
 */
async function rateSessions(lecture, session, isCurrent) {
  const { slots, rooms } = store.seminar;
  const targets = [...new Set(slots.map((_, slot) => blockOf(slot).first))]
    .sort((a, b) => Math.abs(a - session.slot) - Math.abs(b - session.slot))
    .flatMap((slot) => rooms.map((_, room) => ({ room, slot })));
  for (const target of targets.filter((one) => sessionAt(one) !== session)) {
    /** @type {Preview | undefined} */
    const preview = await ask("preview", fieldsOf(lecture, target));
    if (!isCurrent() || !preview) return;
    const rating = { extra: preview.extra, reason: preview.broken[0] };
    const words = (sessionAt(target) ? "⇄ " : "") + wordsOf(rating);
    const place = element("div", `swap whole ${toneOf(rating)}`, element("span", "", words));
    span(place, target.slot, blockOf(target.slot).last);
    columnAt(target).classList.add("lit");
    overlay(columnAt(target), place);
  }
}

function release() {
  for (const card of document.querySelectorAll("[data-held]")) card.removeAttribute("data-held");
  unlight();
  byId("tray").classList.remove("takes");
}

export function putBack() {
  hand = undefined;
  release();
  show();
}

/** @param {Target | "tray" | undefined} target */
export function aim(target) {
  if (hand && JSON.stringify(target) !== JSON.stringify(hand.target)) {
    hand.target = target;
    show();
  }
}

/**
 * Returns the target at a start in a column. For a session that is the whole block.
 * @param {number} room which a week's column does not have
 * @param {number} slot
 * @returns {Target}
 */
export function placeAt(room, slot) {
  if (hand?.whole) return { room, slot: blockOf(slot).first };
  return { room: hand && store.week ? bestRoom(hand.ratings, hand.lecture, slot) : room, slot };
}

/**
 * Returns the target at a place: a swap where another lecture runs there.
 * @param {number} room
 * @param {number} slot
 * @returns {Target}
 */
export function swapOrPlace(room, slot) {
  const other = store.state.placed.find(
    (at) =>
      at.slot <= slot &&
      slot <= at.last &&
      at.lecture !== hand?.lecture &&
      (store.week ? isInView(at.lecture) : at.room === room),
  );
  return other && !hand?.whole ? { room: other.room, slot: other.slot, swap: other.lecture } : placeAt(room, slot);
}

export function revealTarget() {
  outline.scrollIntoView({ block: "nearest", inline: "nearest" });
  moveTip();
}

export async function drop() {
  if (!hand) return;
  const { lecture, whole, target } = hand;
  const request = target && target !== "tray" ? fieldsOf(lecture, target) : undefined;
  putBack();
  if (request) await send("drop", request);
  else if (target === "tray") await send("unplace", { lecture });
  if (cards[lecture]?.isConnected === false) reveal([lecture]);
  (whole ? headOf(lecture) : cards[lecture])?.focus({ preventScroll: true });
}

/**
 * @param {number} lecture
 * @param {Target} target
 */
function fieldsOf(lecture, target) {
  const rated = hand?.ratings && runAt(hand.ratings, target)?.lecturer;
  return {
    lecture,
    lecturer: rated ?? store.placed.get(lecture)?.lecturer ?? store.seminar.lectures[lecture].candidates[0],
    ...target,
    ...(hand?.whole && { whole: 1 }),
  };
}

function show() {
  clearTimeout(previewTimer);
  byId("tray").classList.toggle("aimed", hand?.target === "tray");
  if (!hand?.target || hand.target === "tray") {
    outline.remove();
    tip.hidden = true;
    return;
  }
  const { lecture, whole, target, ratings } = hand;
  const rating = ratings && (target.swap === undefined ? runAt(ratings, target) : swapWith(ratings, target.swap));
  outline.className = `outline ${rating ? toneOf(rating) : ""}`;
  fill(outline, element("h3", "", (whole ? sessionOf(lecture) : store.seminar.lectures[lecture])?.title));
  span(
    outline,
    target.slot,
    whole ? blockOf(target.slot).last : target.slot + (ratings?.lengths[target.slot] ?? 1) - 1,
  );
  columnAt(target).append(outline);
  tell(target, rating ? { extra: rating.extra, broken: rating.reason ? [rating.reason] : [], sources: {} } : undefined);
  previewTimer = setTimeout(async () => {
    /** @type {Preview | undefined} */
    const preview = await ask("preview", fieldsOf(lecture, target));
    if (preview && hand?.target === target) tell(target, preview);
  }, PREVIEW_DELAY_MILLIS);
}

/**
 * @param {Target} target
 * @param {Preview} [preview]
 */
function tell(target, preview) {
  const { broken = [], sources = {} } = preview ?? {};
  const other = hand?.whole
    ? sessionAt(target) !== sessionOf(hand.lecture) && sessionAt(target)
    : store.seminar.lectures[target.swap ?? -1];
  fill(
    tip,
    element("b", "", placeName(target)),
    other && element("p", "", `Swap with “${other.title}”`),
    ...broken.slice(0, MOST_TOLD).map((line) => element("p", "warning", line)),
    broken.length > MOST_TOLD && element("p", "warning", `and ${broken.length - MOST_TOLD} more`),
    preview &&
      (preview.extra !== "0" || broken.length === 0) &&
      element("p", "", preview.extra === "0" ? "Free, at the same cost" : `Cost ${signed(preview.extra)}`),
    ...Object.entries(sources).map(([name, extra]) => element("p", "hint", `${signed(extra)} ${name}`)),
  );
  tip.hidden = false;
  moveTip();
}

/** Beside the target, on whichever side has room. */
export function moveTip() {
  const box = outline.getBoundingClientRect();
  const left = box.right + tip.offsetWidth + 12 < innerWidth ? box.right + 6 : box.left - tip.offsetWidth - 6;
  tip.style.left = `${Math.max(6, left)}px`;
  tip.style.top = `${Math.max(6, Math.min(box.top, innerHeight - tip.offsetHeight - 6))}px`;
}
