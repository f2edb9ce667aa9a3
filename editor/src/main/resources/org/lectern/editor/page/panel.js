// The side of the page: the selected lecture, what the search found, the broken rules, and the cost.
import { send } from "./api.js";
import { button, byId, count, element, fill } from "./dom.js";
import { goTo, reveal } from "./grid.js";
import { pickUpByKey } from "./keys.js";
import { bestFits, headOf, papersOf, sessionFields, sessionOf } from "./sessions.js";
import { isEditable, peopleOf, placeName, store, update } from "./store.js";

const MOST_LISTED = 100;
const MOST_TAGS = 6;

/** @type {Set<string>} The sources of cost that the user has folded or unfolded. */
const toggled = new Set();
/** @type {State | undefined} */
let drawnState;
let drawnSession = "";

export function drawPanel() {
  drawSelected();
  drawFound();
  if (drawnState !== store.state) {
    drawnState = store.state;
    drawBroken();
    drawNotes();
    drawCost();
  }
  for (const node of document.querySelectorAll(".finding.current")) {
    if (store.shown.length === 0) node.classList.remove("current");
  }
}

/**
 * A line that shows its lectures in the grid when it is clicked.
 * @param {string} key
 * @param {Finding} finding
 */
export function findingButton(key, finding) {
  const node = button(
    key,
    "finding",
    () => {
      const again = node.classList.contains("current");
      document.querySelector(".finding.current")?.classList.remove("current");
      node.classList.toggle("current", !again);
      update({ shown: again ? [] : finding.lectures });
      if (!again) reveal(finding.lectures);
    },
    element("span", "", finding.message),
    finding.cost !== undefined && element("b", "", finding.cost),
  );
  return node;
}

function drawSelected() {
  const { selected: lecture, state } = store;
  const session = store.wholeSession ? sessionOf(lecture) : undefined;
  if (session) return drawSession(session, lecture);
  drawnSession = "";
  if (lecture < 0) {
    fill(
      byId("selected"),
      element("p", "hint", "Drag a lecture to see where it can go. Click one to pin it or change its lecturer."),
      document.querySelector("#keys .legend")?.cloneNode(true),
    );
    return;
  }
  const { title, track, tags, audience, candidates, fixed } = store.seminar.lectures[lecture];
  const at = store.placed.get(lecture);
  const pinned = state.pinned.includes(lecture);
  const broken = state.broken.filter((finding) => finding.lectures.includes(lecture));
  const actions = element(
    "fieldset",
    "actions",
    at && candidates.some((person) => person !== at.lecturer) && lecturerChoice(at, candidates),
    (!at || state.broken.length > 0) &&
      button(
        "make-room",
        broken.length || !at ? "primary" : "",
        () => send("make-room", { lecture }),
        at ? "Make room for this" : "Find a place",
      ),
    at && button("pin", "", () => send("pin", { lecture }), pinned ? "Unpin" : "Pin"),
    button(
      "move",
      "",
      () => {
        goTo(lecture);
        pickUpByKey(lecture, false);
      },
      "Move",
    ),
    at && button("unplace", "", () => send("unplace", { lecture }), "Take out"),
  );
  actions.disabled = !isEditable();
  fill(
    byId("selected"),
    element(
      "div",
      "about",
      element("h2", "title", element("bdi", "", title)),
      element("p", "", at ? placeName(at) : "Not placed"),
      element(
        "p",
        "hint",
        [
          peopleOf(lecture),
          track,
          ...Object.values(tags)
            .flat()
            .filter((tag) => tag !== title)
            .slice(0, MOST_TAGS),
          audience !== undefined && `${audience} expected`,
          fixed && "pinned in the seminar",
        ]
          .filter(Boolean)
          .join(" · "),
      ),
      ...bestFits(lecture).map(({ session, words }) =>
        findingButton(words, { message: `${words}: ${session.title}`, lectures: papersOf(session) }),
      ),
    ),
    actions,
  );
}

/**
 * It is drawn only when it differs, so that a title is not lost while it is typed.
 * @param {Session} session
 * @param {number} lecture one of its papers
 */
function drawSession(session, lecture) {
  const picture = JSON.stringify([session, store.state.placed, isEditable()]);
  if (picture === drawnSession) return;
  drawnSession = picture;
  const move = () => {
    headOf(lecture)?.focus();
    pickUpByKey(lecture, true);
  };
  const actions = element("fieldset", "actions", ...sessionFields(session, lecture), button("move", "", move, "Move"));
  actions.disabled = !isEditable();
  const heading = element("h2", "title", `A session of ${count(papersOf(session).length, "paper")}`);
  fill(byId("selected"), element("div", "about", heading, element("p", "", placeName(session))), actions);
}

/**
 * @param {Placed} at
 * @param {number[]} candidates
 */
function lecturerChoice(at, candidates) {
  const choice = element(
    "select",
    "",
    ...candidates.map((person) => new Option(store.seminar.people[person], String(person))),
  );
  choice.dataset.key = "lecturer";
  choice.value = String(at.lecturer);
  choice.addEventListener("change", () =>
    send("drop", { lecture: at.lecture, lecturer: choice.value, room: at.room, slot: at.slot }),
  );
  return element("label", "", "Lecturer ", choice);
}

function drawFound() {
  const { found } = store;
  if (!found) return fill(byId("found"));
  fill(
    byId("found"),
    element("h2", "", "Found", element("span", "badge", String(found.length))),
    ...found.slice(0, MOST_LISTED).map((lecture) => {
      const at = store.placed.get(lecture);
      return button(
        `found ${lecture}`,
        "finding",
        () => {
          reveal([lecture]);
          goTo(lecture);
        },
        element(
          "span",
          "",
          store.seminar.lectures[lecture].title,
          element("small", "", at ? placeName(at) : "Not placed"),
        ),
      );
    }),
    more(found.length - MOST_LISTED),
  );
}

function drawBroken() {
  const { broken } = store.state;
  const mend = button("mend", "small", () => send("replan"), "Mend all");
  mend.title = "Mend every broken rule with the fewest moves";
  mend.disabled = !isEditable();
  fill(
    byId("broken"),
    element(
      "h2",
      "",
      "Broken rules",
      element("span", broken.length ? "badge warning" : "badge", String(broken.length)),
      broken.length > 0 && mend,
    ),
    ...broken.slice(0, MOST_LISTED).map((finding, number) => findingButton(`broken ${number}`, finding)),
    more(broken.length - MOST_LISTED),
  );
}

function drawNotes() {
  const { notes } = store.state;
  fill(
    byId("notes"),
    notes.length > 0 && element("h2", "", "Notes on the file", element("span", "badge", String(notes.length))),
    notes.length > 0 && element("div", "", ...notes.map((note) => element("p", "hint", note))),
  );
}

function drawCost() {
  const { cost, sources } = store.state;
  fill(
    byId("cost"),
    element("h2", "", "Cost", element("span", "total", cost)),
    ...sources.map((source) => {
      const summary = element("summary", "", element("span", "", source.name), element("b", "", source.cost));
      const details = element(
        "details",
        "",
        summary,
        ...source.charges.map((charge, number) => findingButton(`${source.name} ${number}`, charge)),
        more(source.count - source.charges.length),
      );
      summary.dataset.key = source.name;
      details.open = toggled.has(source.name) !== source.count <= 4;
      summary.addEventListener("click", () => toggled.delete(source.name) || toggled.add(source.name));
      return details;
    }),
  );
}

/** @param {number} number */
function more(number) {
  return number > 0 && element("p", "hint", `and ${number} more`);
}
