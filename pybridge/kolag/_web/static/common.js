// What the views share: building elements, and asking the server.

import { say } from "./wording.js";

const TYPING_PAUSE_MS = 450;
const SLOW_MS = 300;
const PATIENCE_MS = 30_000;
const [FIRST_RETRY_MS, LAST_RETRY_MS] = [1000, 8000];
const TOO_LARGE = 413;
const UNAVAILABLE = [502, 503, 504];
const BYTES = "application/octet-stream";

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

/** Even the same text would be laid out again. */
export function report(status, message, isError = false) {
  if (status.textContent !== message) status.textContent = message;
  status.classList.toggle("error", isError);
}

/** Give a parent these children. Those that it has are in order, and stay as they are. */
export function update(parent, children) {
  const wanted = new Set(children);
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  let next = parent.firstChild;
  for (const child of children) {
    if (child === next) next = next.nextSibling;
    else parent.insertBefore(child, next);
  }
}

/** A call of the API, of which only the latest request counts. It is repeated until the server answers. */
export class Call {
  #pending = new AbortController();
  #timer;

  /** `limit` is the call's limit in characters, and `status` the element that tells of delays and errors. */
  constructor(name, limit, status, patienceMs = PATIENCE_MS) {
    Object.assign(this, { name, limit, status, patienceMs });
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

  /**
   * `show` gets the answer or null, then the problem if there is one, and whether the server gave no answer at all.
   * It is not called if another request has come since.
   */
  ask(fields, show, file) {
    this.cancel();
    this.#timer = setTimeout(() => report(this.status, say("working")), SLOW_MS);
    const line = JSON.stringify(fields);
    return this.#send(file ? new Blob([line, "\n", file]) : line, show, FIRST_RETRY_MS);
  }

  async #send(body, show, retryMs) {
    const pending = (this.#pending = new AbortController());
    const patience = AbortSignal.timeout(this.patienceMs);
    const silence = new Promise((resolve) => patience.addEventListener("abort", () => resolve(null)));
    const result = await Promise.race([this.#fetch(body, pending.signal).catch(() => null), silence]);
    if (pending.signal.aborted) return;
    this.cancel();
    const { answer = null, problem = "" } = result ?? { problem: say("unreachable") };
    if (!result) this.#timer = setTimeout(() => this.#send(body, show, Math.min(2 * retryMs, LAST_RETRY_MS)), retryMs);
    report(this.status, "");
    show(answer, problem, !result);
    if (problem) report(this.status, problem, true);
  }

  /** Null if the server is busy, or a proxy cannot reach it. */
  async #fetch(body, signal) {
    const headers = { "Content-Type": body instanceof Blob ? BYTES : "application/json" };
    const response = await fetch(`api/${this.name}`, { method: "POST", headers, body, signal });
    if (response.status === TOO_LARGE && this.limit) return { problem: say("tooLong", this.limit) };
    if (response.ok) return { answer: await (response.headers.get("Content-Type") === BYTES ? response.blob() : response.json()) };
    return UNAVAILABLE.includes(response.status) ? null : { problem: say("failed", await causeOf(response)) };
  }
}

const causeOf = (response) => response.json().then((answer) => answer.error, () => `HTTP ${response.status}`);
