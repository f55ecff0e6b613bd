// The Restyle view: a text in another speech level, with its changes marked.

import { Call, byId, element, fill, report } from "./common.js";
import { keepInTab, tab } from "./storage.js";
import { nameOf, say } from "./wording.js";

const EXAMPLE = "나는 어제 친구를 만났다. 친구가 “같이 가자”라고 했다. 날씨가 좋지 않다. 우산을 챙겨라.";
const MOST_CHARACTERS = 50_000;
const LEVELS = ["deferential", "polite", "intimate", "plain"];

const [original, status, restyled, copy] = ["original", "restyle-status", "restyled", "copy"].map(byId);
const call = new Call("restyle", MOST_CHARACTERS, status);
let level = LEVELS.includes(tab.level) ? tab.level : "polite";

const buttons = LEVELS.map((value) => element("button", { value, onclick: () => choose(value) }));
fill(byId("levels"), buttons);

function choose(chosen) {
  level = chosen;
  keepInTab({ level });
  refresh();
}

export function refresh() {
  for (const button of buttons) {
    button.textContent = nameOf("level", button.value);
    button.setAttribute("aria-pressed", button.value === level);
  }
  const text = original.value;
  if (text.trim()) return call.ask({ text, level }, (answer) => show(text, answer));
  call.cancel();
  report(status, "");
  show(text, null);
}

function show(text, answer) {
  copy.hidden = !answer;
  if (!answer) return fill(restyled);
  const { changes } = answer;
  const between = (at) => text.slice(changes[at - 1]?.utf16_end ?? 0, changes[at]?.utf16_start);
  const parts = changes.map((change, at) => [between(at), element("ins", { title: change.old }, change.new)]);
  fill(restyled, parts, between(changes.length));
  report(status, say(["noChange", "oneChange"][changes.length] ?? "changes", changes.length));
}

// A page that is not served over HTTPS or from this computer has no clipboard.
copy.addEventListener("click", async () => {
  try {
    await navigator.clipboard.writeText(restyled.textContent);
    report(status, say("copied"));
  } catch {
    getSelection().selectAllChildren(restyled);
    report(status, say("notCopied"));
  }
});

original.value = tab.original ?? "";
original.addEventListener("input", () => {
  keepInTab({ original: original.value });
  copy.hidden = true;
  call.later(refresh);
});
byId("restyle-example").addEventListener("click", () => {
  original.value += (original.value.trim() ? "\n" : "") + EXAMPLE;
  keepInTab({ original: original.value });
  refresh();
});
