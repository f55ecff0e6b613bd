// The page's own edits of the draft. Each is one step of the browser's undo, and leaves the caret by the text it was at.

import { byId, element } from "./common.js";

const MOST_STEPS = 200;

const draft = byId("draft");
/** For each edit, the text and the caret that undo and redo lead to. */
const steps = [];

/** Where an offset is after the edits. One inside an edit goes to its end. */
function moved(offset, edits) {
  let shift = 0;
  for (const { from, to, text } of edits) {
    if (offset <= from) break;
    shift += text.length - (Math.min(offset, to) - from);
  }
  return offset + shift;
}

/** `edits` are `{from, to, text}`, in the order of the draft. The draft gets the focus, and no selection. */
export function apply(edits) {
  const before = { text: draft.value, caret: draft.selectionEnd };
  const { scrollX, scrollY } = window;
  const [from, to] = [edits[0].from, edits.at(-1).to];
  const text = edits.map((one, at) => before.text.slice(edits[at - 1]?.to ?? from, one.from) + one.text).join("");
  draft.focus({ preventScroll: true });
  draft.setSelectionRange(from, to);
  const wanted = before.text.slice(0, from) + text + before.text.slice(to);
  // Only these old commands make an edit that can be undone. Chromium's insertText lays the page out for each line.
  if (text.includes("\n")) document.execCommand("insertHTML", false, element("div", {}, text).innerHTML);
  if (draft.value === before.text) document.execCommand("insertText", false, text);
  if (draft.value !== wanted) {
    draft.value = wanted;
    draft.dispatchEvent(new InputEvent("input"));
  }
  const after = { text: draft.value, caret: moved(before.caret, edits) };
  draft.setSelectionRange(after.caret, after.caret);
  scrollTo(scrollX, scrollY);
  if (steps.push({ historyUndo: before, historyRedo: after }) > MOST_STEPS) steps.shift();
}

// The browser selects what an undo brings back, and the next key would delete it.
draft.addEventListener("input", ({ inputType }) => {
  const reached = steps.findLast((step) => step[inputType]?.text === draft.value)?.[inputType];
  if (reached) draft.setSelectionRange(reached.caret, reached.caret);
});
