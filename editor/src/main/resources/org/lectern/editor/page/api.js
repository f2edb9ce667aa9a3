// Talks to the server. Addresses are relative, so each carries the secret.
import { receive, store, update } from "./store.js";

const POLL_MILLIS = 500;

/** @type {Promise<unknown>} Changes go one after another, so that quick keys each see the state of the last. */
let queue = Promise.resolve();
/** @type {Set<string>} The actions that are on their way, and that a double click must not ask for twice. */
const pending = new Set();
const ONCE = ["improve", "replan", "make-room", "accept", "dismiss", "take-in"];

/** @param {Fields} fields */
function form(fields) {
  const { revision, edition } = store.state;
  const all = Object.entries({ ...(revision >= 0 && { revision, edition }), ...fields });
  return new URLSearchParams(
    all.filter(([, value]) => value !== undefined).map(([name, value]) => [name, String(value)]),
  );
}

/**
 * Returns nothing where the state has moved on, or the server has gone. The next poll tells which.
 * @template T
 * @param {"places" | "preview" | "outputs" | "chairs"} what
 * @param {Fields} fields
 * @returns {Promise<T | undefined>}
 */
export async function ask(what, fields) {
  const response = await fetch(`${what}?${form(fields)}`).catch(() => undefined);
  return response?.ok ? response.json() : undefined;
}

/**
 * @param {string} action
 * @param {Fields} [fields]
 */
export function send(action, fields = {}) {
  const { edition } = store.state;
  if (pending.has(action)) return queue;
  if (ONCE.includes(action)) pending.add(action);
  queue = queue
    .then(async () => {
      if (edition !== store.state.edition) return update({ refusal: "The seminar had changed meanwhile." });
      const response = await fetch(action, { method: "POST", body: form(fields) }).catch(() => undefined);
      if (response?.ok) {
        store.refusal = undefined;
        receive(await response.json());
      } else {
        update({ refusal: await response?.text() });
        await refresh();
      }
    })
    .finally(() => pending.delete(action));
  return queue;
}

/** Asks first where the file would lose a quarter of its lectures or more. */
export async function save() {
  await queue;
  const { placed, saved } = store.state;
  if (saved - placed.length >= Math.max(2, saved / 4)) update({ doubtfulSave: true });
  else await send("save");
}

async function refresh() {
  const response = await fetch(`state?${form({})}`).catch(() => undefined);
  if (response?.status === 200) receive(await response.json());
  else if (store.connected !== Boolean(response?.ok)) update({ connected: !store.connected });
}

/** Keeps up with the solver, other tabs and the seminar's file. */
export async function poll() {
  try {
    await refresh();
  } finally {
    setTimeout(poll, POLL_MILLIS);
  }
}

/**
 * @param {Fields} fields
 * @param {string} ending of the name to save it under
 */
export async function download(fields, ending) {
  const response = await fetch(`download?${form(fields)}`).catch(() => undefined);
  if (!response?.ok) return update({ refusal: await response?.text() });
  const link = document.createElement("a");
  link.href = URL.createObjectURL(await response.blob());
  link.download = store.state.file.replace(/(\.schedule)?\.json$/i, "") + ending;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
