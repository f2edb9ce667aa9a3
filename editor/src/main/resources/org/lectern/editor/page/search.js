// Finds lectures by their titles, people, rooms, tracks and tags.
import { byId } from "./dom.js";
import { goTo, reveal } from "./grid.js";
import { peopleOf, store, update } from "./store.js";

/** @type {Record<string, string | undefined>} Letters that Unicode does not take apart, as people type them. */
const PLAIN = { ł: "l", ø: "o", ß: "ss", đ: "d", ð: "d", þ: "th", æ: "ae", œ: "oe", ı: "i", ħ: "h", ς: "σ" };
const search = /** @type {HTMLInputElement} */ (byId("search"));
/** @type {State | undefined} */
let searched;

search.addEventListener("input", () => {
  update({ found: matches(), shown: [] });
  if (store.found) reveal(store.found);
});
search.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && store.found?.length) goTo(store.found[0]);
});

/** Runs before anything is drawn, as a move changes what matches. */
export function searchAgain() {
  if (searched !== store.state) store.found = matches();
  searched = store.state;
}

/**
 * Case, accents and the shapes of quotation marks and dashes do not count.
 * @param {string} text
 */
function folded(text) {
  return text
    .replace(/[‘’‚ʼ´`]/g, "'")
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\p{M}/gu, "")
    .replace(/[“”„«»]/g, '"')
    .replace(/\p{Pd}/gu, "-")
    .replace(/\P{ASCII}/gu, (letter) => PLAIN[letter] ?? letter);
}

function matches() {
  const words = folded(search.value).split(/\s+/).filter(Boolean);
  if (words.length === 0) return undefined;
  return store.seminar.lectures.flatMap(({ id, title, track, tags }, lecture) => {
    const room = store.seminar.rooms[store.placed.get(lecture)?.room ?? -1]?.name;
    const text = folded([id, title, track, peopleOf(lecture), room, ...Object.values(tags).flat()].join(" "));
    return words.every((word) => text.includes(word)) ? [lecture] : [];
  });
}
