// The choice between all rooms and the week of one group, track or person, and each person's load.
import { button, byId, count, element, fill } from "./dom.js";
import { attendees, store, update } from "./store.js";

const MOST_LISTED = 300;
const choice = /** @type {HTMLSelectElement} */ (byId("view"));
/** @type {Week[]} */
let weeks = [];
/** @type {Seminar | undefined} */
let listedFor;
/** @type {State | undefined} */
let countedFor;
const load = element("details");

choice.addEventListener("change", () => update({ week: weeks[Number(choice.value)] }));
load.addEventListener("toggle", drawLoad);
byId("load").append(load);

/** Runs before the grid is drawn, as a changed seminar may no longer have the week that was shown. */
export function drawWeeks() {
  if (listedFor !== store.seminar) listWeeks();
  choice.value = String(store.week ? weeks.indexOf(store.week) : -1);
  if (countedFor !== store.state) drawLoad();
}

function listWeeks() {
  const { lectures, people } = (listedFor = store.seminar);
  /** @type {Map<string, Set<string>>} */
  const values = new Map();
  const tagsOf = (/** @type {Lecture} */ { track, tags }) => ({ ...tags, ...(track && { track: [track] }) });
  for (const [tag, own] of lectures.flatMap((lecture) => Object.entries(tagsOf(lecture))))
    for (const value of own) values.set(tag, (values.get(tag) ?? new Set()).add(value));
  const byName = (/** @type {Week} */ a, /** @type {Week} */ b) =>
    a.name.localeCompare(b.name, "en", { numeric: true });
  /** @type {Week[][]} */
  const kinds = [
    ...[...values].map(([kind, names]) =>
      [...names].map((name) => ({
        kind,
        name,
        has: (/** @type {number} */ lecture) =>
          Object.entries(tagsOf(lectures[lecture])).some(([tag, own]) => tag === kind && own.includes(name)),
      })),
    ),
    people.flatMap((name, person) =>
      name ? { kind: "person", name, person, has: (/** @type {number} */ one) => attendees(one).includes(person) } : [],
    ),
  ].filter((ofKind) => ofKind.length > 0);
  weeks = kinds.flatMap((ofKind) => ofKind.sort(byName));
  store.week = weeks.find(({ kind, name }) => kind === store.week?.kind && name === store.week.name);
  let number = 0;
  fill(
    choice,
    new Option("All rooms", "-1"),
    ...kinds.map((ofKind) => {
      const group = element("optgroup", "", ...ofKind.map(({ name }) => new Option(name, String(number++))));
      group.label = `The week of one ${ofKind[0].kind}`;
      return group;
    }),
  );
}

/** The heaviest comes first. Those with nothing are listed too, as they are the ones to give more. */
function drawLoad() {
  const { placed } = (countedFor = store.state);
  const loads = store.seminar.people.map(() => ({ lectures: 0, minutes: 0 }));
  for (const at of placed) {
    for (const person of attendees(at.lecture)) {
      loads[person].lectures++;
      loads[person].minutes += at.minutes ?? 0;
    }
  }
  const rows = weeks
    .flatMap((week) => (week.person === undefined ? [] : { week, ...loads[week.person] }))
    .sort((a, b) => b.minutes - a.minutes || b.lectures - a.lectures);
  const summary = element("summary", "", element("span", "", "Load"), element("b", "", count(rows.length, "person")));
  summary.dataset.key = "load";
  fill(
    load,
    summary,
    ...rows
      .slice(0, load.open ? MOST_LISTED : 0)
      .map(({ week, lectures, minutes }) =>
        button(
          `load ${week.person}`,
          "finding",
          () => update({ week: store.week === week ? undefined : week }),
          element("span", "", week.name),
          element("b", "", count(lectures, "lecture") + (minutes ? `, ${hours(minutes)}` : "")),
        ),
      ),
    rows.length > MOST_LISTED && element("p", "hint", `and ${rows.length - MOST_LISTED} more`),
  );
}

/** @param {number} minutes */
function hours(minutes) {
  return [minutes >= 60 && `${Math.floor(minutes / 60)} h`, minutes % 60 && `${minutes % 60} min`]
    .filter(Boolean)
    .join(" ");
}
