// What the server sends: see the package org.lectern.editor.view. Amounts are text, and everything else goes by position.

interface Seminar {
  title: string;
  days: { name: string; first: number; last: number }[];
  /** `at`, `from` and `to` count minutes on the seminar's clock, from some midnight. */
  slots: { id: string; name: string; date?: string; at?: number; minutes?: number; afterBreak: boolean }[];
  breaks: { title: string; from: number; to: number; rooms: number[] }[];
  rooms: { id: string; name: string; seats?: number }[];
  /** The stand-in of a lecture that names nobody has no name. */
  people: string[];
  lectures: Lecture[];
  /** Two papers, and how alike they are. */
  similar: [number, number, number][];
  hasSessions?: boolean;
  hasChairs?: boolean;
}

interface Lecture {
  id: string;
  title: string;
  track?: string;
  hue?: number;
  tags: Record<string, string[]>;
  candidates: number[];
  with: number[];
  audience?: number;
  fixed: boolean;
}

interface Placed {
  lecture: number;
  lecturer: number;
  room: number;
  slot: number;
  last: number;
  when: string;
  minutes?: number;
  people: string;
}

interface Finding {
  message: string;
  lectures: number[];
  cost?: string;
}

interface Session {
  room: number;
  /** The first of its block. */
  slot: number;
  title: string;
  /** Empty where it has none. */
  chair: string;
}

interface Format {
  name: string;
  ending: string;
  isPublic: boolean;
}

interface Outputs {
  formats: Format[];
  cautions: string[];
  /** What there can be one file for each of. */
  keys: string[];
  /** The schedules that changes can be counted from. */
  earlier: string[];
}

interface State {
  revision: number;
  edition: number;
  seminar?: Seminar;
  file: string;
  placed: Placed[];
  pinned: number[];
  cost: string;
  sources: { name: string; cost: string; count: number; charges: Finding[] }[];
  broken: Finding[];
  undo?: string;
  redo?: string;
  sessions: Session[];
  unsaved: boolean;
  /** How many lectures the schedule's file places. */
  saved: number;
  notes: string[];
  heldBack?: boolean;
  recoveryTrouble?: string;
  mistakes: string[];
  seminarChanged: boolean;
  solve?: {
    title: string;
    elapsed: number;
    limit: number;
    goal?: "UNPLACED" | "MOVES" | "COST";
    best?: string;
    bound?: string;
  };
  proposal?: { title: string; changes: { lecture: number; text: string }[]; costBefore: string; remark: string };
  notice?: { warning: boolean; title: string; lines: string[]; lectures: number[] };
}

/** What a drop would add to the cost, and the rule that it would break. */
interface Rating {
  extra: string;
  reason?: string;
}

/** Starts in one room that are rated alike. */
interface RatedRun extends Rating {
  first: number;
  last: number;
  lecturer: number;
  /** Whether the reason lies in the room, and not in the time. */
  ofRoom?: boolean;
}

interface Ratings {
  /** The slots that the lecture fills from each start. */
  lengths: number[];
  rooms: RatedRun[][];
  swaps: (Rating | null)[];
}

interface Preview {
  extra: string;
  broken: string[];
  sources: Record<string, string>;
}

/** Where a lecture in hand would go, and the lecture that it would swap with. */
interface Target {
  room: number;
  slot: number;
  swap?: number;
}

/** What has been picked up, and the seminar, the state and the grid for which it was rated. */
interface Hand {
  lecture: number;
  /** Whether the lecture's session comes with it. */
  whole: boolean;
  seminar: Seminar;
  revision?: number;
  litIn?: HTMLElement[][];
  ratings?: Ratings;
  target?: Target | "tray";
}

/** The lectures of one group, track or person. */
interface Week {
  kind: string;
  name: string;
  person?: number;
  has(lecture: number): boolean;
}

type Fields = Record<string, string | number | undefined>;
