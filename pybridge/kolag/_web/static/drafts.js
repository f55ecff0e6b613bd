// The drafts that outlast their tabs. Each has a key in localStorage. A tab writes under its key only while that holds
// what the tab last saw there, and otherwise takes a new one, so that no tab overwrites the work of another.

import { attempt } from "./storage.js";

const PREFIX = "kolag-draft-";
const LATEST_KEY = "kolag-latest";

let held = { key: newKey(), text: null };

function newKey() {
  return `${PREFIX}${Date.now()}-${Math.random().toString(36).slice(2)}`;
}

/** The newest first. */
function all() {
  const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
  return keys.sort().reverse().map((key) => ({ key, text: localStorage.getItem(key) }));
}

function write(text) {
  const key = localStorage.getItem(held.key) === held.text ? held.key : newKey();
  if (text.trim()) localStorage.setItem(key, text);
  else localStorage.removeItem(key);
  held = { key, text: text.trim() ? text : null };
}

/** The text that was last edited in any tab. */
export const latest = () => attempt(() => localStorage.getItem(localStorage.getItem(LATEST_KEY))) ?? "";

/** The texts of the drafts that this tab does not show. */
export const others = () => attempt(() => all().flatMap(({ key, text }) => (key === held.key ? [] : [text]))) ?? [];

/** Make `text` this tab's draft, and leave the one that it had. Returns whether it is stored. */
export function hold(text) {
  const store = () => {
    held = all().find((one) => one.text === text) ?? { key: newKey(), text: null };
    if (held.text === null) write(text);
    return true;
  };
  return attempt(store) ?? !text.trim();
}

/** Store an edit of this tab's draft. Returns whether it is stored. */
export function save(text) {
  const store = () => {
    write(text);
    attempt(() => localStorage.setItem(LATEST_KEY, held.key));
    return true;
  };
  return attempt(store) ?? !text.trim();
}
