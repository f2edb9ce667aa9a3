// Everything that leaves the editor, after a word on what is wrong with the timetable.
import { ask, download } from "./api.js";
import { button, byId, count, element, fill } from "./dom.js";
import { store } from "./store.js";

const MOST_TOLD = 3;
const menu = byId("formats");

menu.addEventListener("beforetoggle", () => fill(menu));
menu.addEventListener("toggle", async () => {
  /** @type {Outputs | undefined} */
  const outputs = menu.matches(":popover-open") ? await ask("outputs", {}) : undefined;
  if (outputs) draw(outputs);
  else menu.hidePopover();
});

/** @param {Outputs} outputs */
function draw({ formats, cautions, keys, earlier }) {
  const { broken, placed } = store.state;
  const unplaced = store.seminar.lectures.filter((_, lecture) => !store.placed.has(lecture));
  const flawed = broken.length > 0 || placed.length < store.seminar.lectures.length;
  const open = formats.filter((format) => format.isPublic);
  const key = choice("key", keys);
  const ending = choice(
    "ending",
    open.map((format) => format.ending),
  );
  const since = choice("since", ["", ...earlier]);
  since.options[0].text = "No earlier schedule";
  const file = (/** @type {Format} */ { name, ending }) => output(ending, name, () => ({ ending, since: since.value }));
  const forOthers = element(
    "fieldset",
    "",
    element("h2", "", "For everyone"),
    ...open.map(file),
    element("h2", "", "For each group or person"),
    element("label", "", "One file for each", key, "as", ending),
    output(".zip", "All these files", () => ({ ending: ending.value, each: key.value, since: since.value })),
    output("-notices.csv", "Notices to each person", () => ({ ending: "-notices.csv", since: since.value })),
  );
  const anyway = element("input");
  anyway.type = "checkbox";
  anyway.dataset.key = "anyway";
  anyway.addEventListener("change", () => (forOthers.disabled = !anyway.checked));
  forOthers.disabled = flawed;
  fill(
    menu,
    (flawed || cautions.length > 0) &&
      element(
        "div",
        "cautions",
        ...told(
          count(broken.length, "broken rule"),
          broken.map((one) => one.message),
        ),
        ...told(
          count(unplaced.length, "unplaced lecture"),
          unplaced.map((one) => one.title),
        ),
        ...cautions.map((caution) => element("p", "", caution)),
        flawed && element("label", "", anyway, "Publish anyway"),
      ),
    element("label", "", "Mark changes since", since),
    forOthers,
    element("h2", "", "For the organiser"),
    ...formats.filter((format) => !format.isPublic).map(file),
  );
}

/**
 * @param {string} heading
 * @param {string[]} lines
 */
function told(heading, lines) {
  if (lines.length === 0) return [];
  const shown =
    lines.length > MOST_TOLD ? [...lines.slice(0, MOST_TOLD), `and ${lines.length - MOST_TOLD} more`] : lines;
  return [element("h2", "", heading), ...shown.map((line) => element("p", "", line))];
}

/**
 * @param {string} key
 * @param {string[]} values
 */
function choice(key, values) {
  const node = element("select", "", ...values.map((value) => new Option(value, value)));
  node.dataset.key = key;
  return node;
}

/**
 * @param {string} ending
 * @param {string} name
 * @param {() => Fields} fields
 */
function output(ending, name, fields) {
  const hint = element("small", "", ending.replace(/^-\w+/, ""));
  const action = async () => {
    const [asked, usual] = [fields(), hint.textContent];
    if (node.ariaBusy) return;
    [node.ariaBusy, hint.textContent] = ["true", "Writing…"];
    await download(
      asked,
      asked.each ? `-by-${asked.each}.zip` : ending.startsWith(".") ? `-timetable${ending}` : ending,
    );
    [node.ariaBusy, hint.textContent] = [null, usual];
  };
  const node = button(ending, "finding", action, element("span", "", name), hint);
  return node;
}
