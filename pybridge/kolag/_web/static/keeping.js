// Keeps the text of the Proofread view: in its tab, and among the browser's drafts. Lists the other drafts.

import { byId, element, fill } from "./common.js";
import * as drafts from "./drafts.js";
import { keepInTab, tab } from "./storage.js";

const TITLE_CHARACTERS = 60;

const [draft, warning, shelf] = ["draft", "not-kept", "other-drafts"].map(byId);

const remember = () => keepInTab({ draft: draft.value, caret: draft.selectionEnd });

/** Another tab may have changed or emptied the stored draft that this one shows. */
function hold() {
  warning.hidden = drafts.hold(draft.value);
  const others = drafts.others();
  shelf.hidden = !others.length;
  fill(shelf.querySelector("ol"), others.map((text) => element("li", {}, opener(text))));
}

function opener(text) {
  const onclick = () => {
    draft.value = text;
    hold();
    draft.dispatchEvent(new InputEvent("input"));
    draft.focus();
  };
  return element("button.link", { lang: "ko", onclick }, text.trim().slice(0, TITLE_CHARACTERS));
}

draft.value = tab.draft ?? drafts.latest();
draft.selectionStart = draft.selectionEnd = tab.caret ?? draft.value.length;
remember();

draft.addEventListener("input", () => {
  remember();
  warning.hidden = drafts.save(draft.value);
});
for (const name of ["pageshow", "storage"]) addEventListener(name, hold);
addEventListener("beforeunload", (event) => {
  remember();
  if (!warning.hidden) event.preventDefault();
});
hold();
