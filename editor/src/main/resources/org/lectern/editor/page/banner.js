// What the solver, the files and the server have to say.
import { send } from "./api.js";
import { button, byId, count, element, fill } from "./dom.js";
import { goTo } from "./grid.js";
import { findingButton } from "./panel.js";
import { store, update } from "./store.js";

const GOALS = { UNPLACED: "left out", MOVES: "moved", COST: "cost" };

// A solve's banner is kept, and only its figures change, so that a click on Stop is never lost to a new rendering.
const solveTitle = element("span");
const solveFigures = element("p");
const solveProgress = element("progress");
const solving = element(
  "div",
  "banner",
  element(
    "h2",
    "",
    solveTitle,
    button("stop", "", () => send("stop"), "Stop"),
  ),
  solveFigures,
  solveProgress,
);
solveFigures.setAttribute("aria-live", "off");
let drawn = "";

export function drawBanners() {
  const { state, connected, refusal, doubtfulSave } = store;
  if (state.solve) drawSolve(state.solve);
  const picture = JSON.stringify([state.revision, connected, refusal, doubtfulSave]);
  if (picture === drawn) return;
  drawn = picture;
  const close = () => button("dismiss", "", () => send("dismiss"), "Close");
  const { notice, proposal } = state;
  const hadFocus = byId("banners").contains(document.activeElement);
  fill(
    byId("banners"),
    !connected &&
      banner(true, "Lectern has stopped", [
        "Your work is kept. Run lectern edit again, and open the address that it prints.",
      ]),
    refusal !== undefined &&
      banner(
        true,
        "Not done",
        [refusal],
        button("refusal", "", () => update({ refusal: undefined }), "Close"),
      ),
    doubtfulSave &&
      banner(
        true,
        "Save far fewer lectures?",
        [`${state.file} has ${count(state.saved, "lecture")} placed, and would be left with ${state.placed.length}.`],
        button("keep", "primary", () => update({ doubtfulSave: false }), "Do not save"),
        button("save anyway", "", () => send("save"), "Save anyway"),
      ),
    state.recoveryTrouble !== undefined &&
      banner(true, "Unsaved work would be lost if Lectern stopped", [state.recoveryTrouble]),
    state.mistakes.length > 0 &&
      banner(
        true,
        `The seminar's file ${state.heldBack ? "may have" : "has"} a mistake, so its last good state stays`,
        state.mistakes,
        state.heldBack === true && button("take-in", "", () => send("take-in"), "Take it in anyway"),
      ),
    state.seminarChanged &&
      !state.solve &&
      !proposal &&
      banner(
        false,
        "The seminar has changed",
        [
          `The timetable now has ${count(state.broken.length, "broken rule")} and ${count(store.seminar.lectures.length - state.placed.length, "unplaced lecture")}. A re-plan moves as few as it can.`,
          ...state.notes,
        ],
        button("replan", "primary", () => send("replan"), "Re-plan"),
        close(),
      ),
    notice &&
      banner(
        notice.warning,
        notice.title || "Note",
        [
          ...notice.lines,
          ...(notice.lectures.length
            ? [
                findingButton("conflict", {
                  message: `Show the ${count(notice.lectures.length, "lecture").replace(/^1 /, "")}`,
                  lectures: notice.lectures,
                }),
              ]
            : []),
        ],
        !proposal && close(),
      ),
    state.solve && solving,
    proposal && proposalBanner(proposal),
  );
  const answer = byId("banners").querySelector(`[data-key="accept"], [data-key="keep"]`);
  if (answer instanceof HTMLElement && !(document.activeElement instanceof HTMLInputElement)) answer.focus();
  else if (hadFocus && !byId("banners").contains(document.activeElement)) goTo(store.selected, true);
}

/**
 * @param {boolean} warning
 * @param {string} title
 * @param {(string | Node)[]} lines
 * @param {...(Node | false)} buttons
 */
function banner(warning, title, lines, ...buttons) {
  return element(
    "div",
    warning ? "banner warning" : "banner",
    element("h2", "", element("span", "", title), ...buttons),
    element("div", "body", ...lines.map((line) => (typeof line === "string" ? element("p", "", line) : line))),
  );
}

/** @param {NonNullable<State["solve"]>} solve */
function drawSolve({ title, elapsed, limit, goal, best, bound }) {
  solveTitle.textContent = `${title}: the solver is at work`;
  solveProgress.max = Math.max(1, limit);
  solveProgress.value = elapsed;
  const figure =
    !goal || best === undefined
      ? "Searching"
      : `Best so far: ${goal === "COST" ? `cost ${best}` : `${best} ${GOALS[goal]}`}`;
  const proved = best !== undefined && Number(bound) > 0 ? `, and no less than ${bound} is possible` : "";
  solveFigures.textContent = `${figure}${proved}. ${Math.round(elapsed / 1000)} of at most ${Math.round(limit / 1000)} s.`;
}

/** @param {NonNullable<State["proposal"]>} proposal */
function proposalBanner({ title, changes, costBefore, remark }) {
  const { cost } = store.state;
  const price = cost === costBefore ? `The cost stays ${cost}.` : `The cost goes from ${costBefore} to ${cost}.`;
  const lines = changes.map(({ lecture, text }) => {
    const line = findingButton(`change ${lecture}`, {
      message: store.seminar.lectures[lecture].title,
      lectures: [lecture],
    });
    line.firstElementChild?.append(element("small", "", text));
    return line;
  });
  return banner(
    false,
    title,
    [`${count(changes.length, "lecture")} would change. ${price} ${remark}`, ...lines],
    button("accept", "primary", () => send("accept"), "Accept"),
    button("discard", "", () => send("dismiss"), "Discard"),
  );
}
