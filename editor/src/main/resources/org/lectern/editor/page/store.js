// What the page knows: the server's last state, and what this tab has selected.

export const store = {
  /** @type {Seminar} */
  seminar: { title: "", days: [], slots: [], breaks: [], rooms: [], people: [], lectures: [], similar: [] },
  /** @type {State} */
  state: {
    revision: -1,
    edition: -1,
    file: "",
    placed: [],
    pinned: [],
    cost: "0",
    sources: [],
    broken: [],
    sessions: [],
    unsaved: false,
    saved: 0,
    notes: [],
    mistakes: [],
    seminarChanged: false,
  },
  /** @type {Map<number, Placed>} */
  placed: new Map(),
  selected: -1,
  /** Whether it is the selected lecture's session that is meant. */
  wholeSession: false,
  /** @type {Week | undefined} Whose week is shown, in place of all rooms. */
  week: undefined,
  /** @type {number[]} The lectures of the finding that was clicked. */
  shown: [],
  /** @type {number[] | undefined} The lectures that match the search. */
  found: undefined,
  /** @type {string | undefined} Why the last request was refused. */
  refusal: undefined,
  /** Whether a save of far fewer lectures waits to be confirmed. */
  doubtfulSave: false,
  connected: true,
};

/** @type {(() => void)[]} */
const listeners = [];

/** @param {() => void} listener */
export function onChange(listener) {
  listeners.push(listener);
}

/** @param {Partial<typeof store>} changes */
export function update(changes) {
  Object.assign(store, changes);
  for (const listener of listeners) listener();
}

/** @param {State} state */
export function receive(state) {
  if (state.revision < store.state.revision) return;
  update({
    state,
    placed: new Map(state.placed.map((at) => [at.lecture, at])),
    connected: true,
    ...(state.revision !== store.state.revision && { shown: [], doubtfulSave: false }),
    ...(state.seminar &&
      state.edition !== store.state.edition && {
        seminar: state.seminar,
        selected: -1,
        wholeSession: false,
      }),
  });
}

/** While the solver works, or its proposal waits, the timetable is not the user's to change. */
export function isEditable() {
  return store.connected && !store.state.solve && !store.state.proposal;
}

/** @param {number} lecture */
export function peopleOf(lecture) {
  const { candidates, with: others } = store.seminar.lectures[lecture];
  const name = (/** @type {number} */ person) => store.seminar.people[person];
  return (
    store.placed.get(lecture)?.people ??
    [candidates.map(name).join(" or "), ...others.map(name)].filter(Boolean).join(", ")
  );
}

/**
 * Returns those who give a lecture, or who might if it has no place.
 * @param {number} lecture
 */
export function attendees(lecture) {
  const { candidates, with: others } = store.seminar.lectures[lecture];
  const at = store.placed.get(lecture);
  return [...new Set([...(at ? [at.lecturer] : candidates), ...others])];
}

/**
 * Returns whether the grid has a place for a lecture.
 * @param {number} lecture
 */
export function isInView(lecture) {
  return store.week?.has(lecture) ?? true;
}

/** @param {number} slot */
export function dayOf(slot) {
  return store.seminar.days.findIndex((day) => slot <= day.last);
}

/** @param {number} day */
export function shortName(day) {
  const { name, first } = store.seminar.days[day];
  return store.seminar.slots[first].date ?? (name || `Part ${day + 1}`);
}

/** @param {{room: number, slot: number, when?: string}} at */
export function placeName(at) {
  const { days, slots, rooms } = store.seminar;
  return `${slots[at.slot].date ?? days[dayOf(at.slot)].name} ${at.when ?? slots[at.slot].name}, ${rooms[at.room].name}`.trim();
}
