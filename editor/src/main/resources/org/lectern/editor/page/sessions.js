// The heads of sessions, with their titles and chairs. A session goes by one of its papers, and so follows a move.
import { ask, send } from "./api.js";
import { element, fill } from "./dom.js";
import { blockOf, SESSION_HEAD, tops } from "./geometry.js";
import { columnAt, columns } from "./grid.js";
import { store } from "./store.js";

const FITS = ["Fits best", "Fits second best", "Fits third best"];
const LONGEST_TITLE = 200;

/** @type {Map<string, HTMLElement>} */
const heads = new Map();
/** @type {unknown[]} */
let drawnFor = [];

/** @param {{room: number, slot: number}} at */
function keyOf({ room, slot }) {
  return `${room} ${blockOf(slot).first}`;
}

/** @param {number} lecture */
export function sessionOf(lecture) {
  const at = store.placed.get(lecture);
  return at && sessionAt(at);
}

/** @param {{room: number, slot: number}} at */
export function sessionAt(at) {
  const { first } = blockOf(at.slot);
  return store.state.sessions.find((session) => session.room === at.room && session.slot === first);
}

/** @param {Session} session */
export function papersOf({ room, slot }) {
  const { last } = blockOf(slot);
  return store.state.placed
    .filter((at) => at.room === room && slot <= at.slot && at.slot <= last)
    .map((at) => at.lecture);
}

/** @param {number} lecture */
export function headOf(lecture) {
  const at = store.placed.get(lecture);
  return at && heads.get(keyOf(at));
}

/**
 * Returns a paper of the session whose head holds this node, or -1.
 * @param {EventTarget | null} node
 */
export function paperOfHead(node) {
  const head = node instanceof Element ? node.closest(".session") : null;
  return head instanceof HTMLElement ? Number(head.dataset.paper) : -1;
}

export function drawSessions() {
  const now = [store.state, columns, store.wholeSession && store.selected];
  if (now.every((part, number) => part === drawnFor[number])) return;
  drawnFor = now;
  const shown = new Map(store.week ? [] : store.state.sessions.map((session) => [keyOf(session), session]));
  for (const [key, head] of heads) if (!shown.has(key) && heads.delete(key)) head.remove();
  for (const [key, session] of shown) {
    const head = heads.get(key) ?? element("div");
    const chosen = store.wholeSession && sessionOf(store.selected) === session;
    const chair = session.chair ? `Chair: ${session.chair}` : store.seminar.hasChairs ? "No chair" : "";
    heads.set(key, head);
    head.className = chosen ? "session selected" : "session";
    head.tabIndex = chosen ? 0 : -1;
    head.dataset.paper = String(papersOf(session)[0]);
    head.title = [session.title, chair].filter(Boolean).join("\n");
    head.setAttribute("role", "button");
    head.style.top = `${tops[session.slot] - SESSION_HEAD}px`;
    head.style.height = `${SESSION_HEAD}px`;
    fill(
      head,
      element("h3", "", element("bdi", "", session.title || "Session")),
      element("p", session.chair ? "" : "warning", chair),
    );
    const column = columnAt(session);
    if (head.parentElement !== column) column.append(head);
  }
}

/**
 * Returns the sessions whose other papers are most like this one, the best first.
 * @param {number} lecture
 */
export function bestFits(lecture) {
  /** @type {Map<Session, number>} */
  const fits = new Map();
  for (const [one, other, strength] of store.seminar.similar) {
    const session = (one === lecture || other === lecture) && sessionOf(one + other - lecture);
    if (session) fits.set(session, (fits.get(session) ?? 0) + strength);
  }
  return [...fits]
    .sort((a, b) => b[1] - a[1])
    .slice(0, FITS.length)
    .map(([session], rank) => ({ session, words: FITS[rank] }));
}

/**
 * Marks the heads of those sessions, and returns the marks.
 * @param {number} lecture
 */
export function markBestFits(lecture) {
  return bestFits(lecture).flatMap(
    ({ session, words }) => heads.get(keyOf(session))?.appendChild(element("span", "fit", words)) ?? [],
  );
}

/**
 * Returns the fields that change a session's title and its chair.
 * @param {Session} session
 * @param {number} lecture one of its papers
 */
export function sessionFields(session, lecture) {
  const title = element("input");
  title.dataset.key = "title";
  title.defaultValue = session.title;
  title.maxLength = LONGEST_TITLE;
  title.placeholder = "Empty: Lectern suggests one";
  title.addEventListener("change", () => send("session", { lecture, title: title.value }));
  const chair = element("select", "", new Option(session.chair || "No chair", session.chair));
  ask("chairs", { lecture }).then((/** @type {string[] | undefined} */ free = []) =>
    chair.append(...free.filter((name) => name !== session.chair).map((name) => new Option(name, name))),
  );
  chair.dataset.key = "chair";
  chair.addEventListener("change", () => send("session", { lecture, chair: chair.value }));
  return [element("label", "", "Title ", title), store.seminar.hasChairs && element("label", "", "Chair ", chair)];
}
