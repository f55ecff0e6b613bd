// What the views share: building elements, and asking the server.

import { say } from "./wording.js";

const TYPING_PAUSE_MS = 450;
const SLOW_MS = 300;
const TOO_LARGE = 413;

export const byId = (id) => document.getElementById(id);

/** A string among the children becomes a text node, never markup. An empty child is left out. */
export function element(name, attributes = {}, ...children) {
  const [tag, ...classes] = name.split(".");
  const made = document.createElement(tag);
  if (classes.length) made.className = classes.join(" ");
  for (const [key, value] of Object.entries(attributes)) {
    if (key.startsWith("on")) made.addEventListener(key.slice(2), value);
    else made.setAttribute(key, value);
  }
  fill(made, children);
  return made;
}

export function fill(parent, ...children) {
  const fragment = new DocumentFragment();
  for (const child of children.flat(Infinity)) if (child) fragment.append(child);
  parent.replaceChildren(fragment);
}

export const korean = (name, ...children) => element(name, { lang: "ko" }, children);

export function report(status, message, isError = false) {
  status.textContent = message;
  status.classList.toggle("error", isError);
}

/** A call of the API, of which only the latest request counts. */
export class Call {
  #pending = new AbortController();
  #timer;

  /** `limit` is the call's limit in characters, and `status` the element that tells of delays and errors. */
  constructor(name, limit, status) {
    Object.assign(this, { name, limit, status });
  }

  cancel() {
    clearTimeout(this.#timer);
    this.#pending.abort();
  }

  /** Run `action` once typing pauses. */
  later(action) {
    this.cancel();
    this.#timer = setTimeout(action, TYPING_PAUSE_MS);
  }

  /** `show` gets the answer, or null after an error. It is not called if another request has come since. */
  async ask(fields, show) {
    this.cancel();
    const { signal } = (this.#pending = new AbortController());
    this.#timer = setTimeout(() => report(this.status, say("working")), SLOW_MS);
    const { answer = null, problem = "" } = await this.#fetch(fields, signal);
    if (signal.aborted) return;
    clearTimeout(this.#timer);
    report(this.status, "");
    show(answer);
    if (problem) report(this.status, problem, true);
  }

  async #fetch(fields, signal) {
    try {
      const headers = { "Content-Type": "application/json" };
      const response = await fetch(`api/${this.name}`, { method: "POST", headers, body: JSON.stringify(fields), signal });
      if (response.status === TOO_LARGE) return { problem: say("tooLong", this.limit) };
      const answer = await response.json();
      return response.ok ? { answer } : { problem: say("failed", answer.error) };
    } catch {
      return { problem: say("unreachable") };
    }
  }
}
