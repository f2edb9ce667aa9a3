// Wires the page up, and draws the toolbar.
import { poll, save, send } from "./api.js";
import { drawBanners } from "./banner.js";
import { drawHand, hand, restOn } from "./carry.js";
import { button, byId, fill } from "./dom.js";
import { cards, columns, drawGrid, lectureOf, scroller, zoomBy } from "./grid.js";
import { carryToDay, listenToKeys } from "./keys.js";
import { drawPanel } from "./panel.js";
import { listenToPointer } from "./pointer.js";
import "./publish.js";
import { searchAgain } from "./search.js";
import { drawSessions, paperOfHead } from "./sessions.js";
import { isEditable, onChange, shortName, store, update } from "./store.js";
import { drawWeeks } from "./weeks.js";

const ZOOM_STEP = 1.25;
/** @type {Seminar | undefined} */
let drawnSeminar;
/** @type {State["proposal"]} */
let revealed;

function drawToolbar() {
  const { state, seminar } = store;
  document.title = `${state.unsaved ? "• " : ""}${seminar.title} – Lectern`;
  enable("undo", state.undo !== undefined, `Undo: ${state.undo ?? "nothing"}`);
  enable("redo", state.redo !== undefined, `Redo: ${state.redo ?? "nothing"}`);
  enable("improve", true, "Solve again around the pinned lectures");
  enable("download", true, "The timetable as it stands, in every format");
  enable("save", true, `Save to ${state.file}`);
  byId("save").textContent = state.unsaved || !isEditable() ? "Save" : "Saved";
  byId("save").classList.toggle("primary", state.unsaved);
  byId("days").classList.toggle("unused", store.week !== undefined);
  if (drawnSeminar === seminar) return;
  drawnSeminar = seminar;
  byId("title").textContent = seminar.title;
  const days = seminar.days.map((_, number) => button(`day ${number}`, "", () => goToDay(number), shortName(number)));
  fill(byId("days"), ...(days.length > 1 ? days : []));
}

/**
 * @param {string} id
 * @param {boolean} enabled
 * @param {string} hint
 */
function enable(id, enabled, hint) {
  byId(id).toggleAttribute("disabled", !enabled || !isEditable());
  byId(id).title = hint;
}

/** @param {number} day */
function goToDay(day) {
  if (hand) carryToDay(day);
  const section = columns[day][0]?.closest("section");
  const headings = scroller.querySelector(".headings")?.clientHeight ?? 0;
  scroller.scrollTo({ top: (section?.offsetTop ?? 0) - headings });
}

onChange(() => {
  searchAgain();
  drawWeeks();
  drawToolbar();
  drawGrid();
  drawSessions();
  drawHand();
  drawPanel();
  drawBanners();
  const { proposal } = store.state;
  if (proposal && !revealed) cards[proposal.changes[0].lecture].scrollIntoView({ block: "nearest", inline: "nearest" });
  revealed = proposal;
  if (performance.getEntriesByName("ready").length === 0)
    requestAnimationFrame(() => setTimeout(() => performance.mark("ready")));
});
for (const action of ["undo", "redo", "improve"]) byId(action).addEventListener("click", () => send(action));
byId("save").addEventListener("click", save);
byId("smaller").addEventListener("click", () => zoomBy(1 / ZOOM_STEP));
byId("larger").addEventListener("click", () => zoomBy(ZOOM_STEP));
addEventListener("focusin", (event) => {
  const lecture = lectureOf(event.target);
  const selected = Math.max(lecture, paperOfHead(event.target));
  const wholeSession = lecture < 0;
  if (selected >= 0 && (selected !== store.selected || wholeSession !== store.wholeSession))
    update({ selected, wholeSession });
  restOn(lecture);
});
addEventListener("pointerover", (event) => restOn(lectureOf(event.target)));
listenToPointer();
listenToKeys();
poll();
