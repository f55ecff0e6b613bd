// A file that is open in the Proofread view. Its bytes never change here. The page keeps the fixes that are chosen, and
// the server makes the corrected file from both.

import { Call, byId, element, fill, report } from "./common.js";
import { say } from "./wording.js";

const MOST_MEGABYTES = 32;
const PATIENCE_MS = 300_000;
const LINK_LIFE_MS = 60_000;

const [section, picker, status, column] = ["proofread", "file-picker", "file-status", "column"].map(byId);
const checking = new Call("proofread_file", null, byId("proofread-status"), PATIENCE_MS);
const correcting = new Call("correct_file", null, status, PATIENCE_MS);

/** `steps` has the fixes of each action, and `saved` the last step that was downloaded. */
let file = null;
let listener;

const editsOf = (fixes) => fixes.flatMap((fix) => fix.edits);
const byStart = (one, other) => one.utf16_start - other.utf16_start;
const chosen = () => file.steps.flat().sort(byStart);
const isUnsaved = () => file?.steps.length > 0 && file.steps.at(-1) !== file.saved;
const mayLeave = () => !isUnsaved() || confirm(say("discardFixes", file.name));

export const isOpen = () => file !== null;

/** `changed` is told whether the file must be checked anew. */
export function watch(changed) {
  listener = changed;
}

/** If the file cannot be checked, `done` is not called, and the findings of an earlier check stay. */
export function check(fields, done) {
  const asked = { name: file.name, column: file.column, ...fields };
  checking.ask(asked, (answer, problem) => {
    const { notes } = Object.assign(file, answer, { isChecked: Boolean(answer) });
    fill(byId("file-notes"), notes.map((note) => element("li", {}, note)));
    byId("columns").hidden = !file.column && ![problem, ...notes].some((one) => one.includes("--column"));
    if (answer) done();
  }, file.bytes);
}

/** The text with the chosen fixes, where those lie in it, and the findings that are left. */
export function view() {
  const fixes = chosen();
  const starts = new Set(fixes.map((fix) => fix.utf16_start));
  const findings = file.findings.filter((one) => !starts.has(one.utf16_start));
  const edits = editsOf(fixes);
  const parts = edits.map((one, at) => file.text.slice(edits[at - 1]?.utf16_end ?? 0, one.utf16_start) + one.text);
  let shift = 0;
  for (const one of [...fixes, ...findings].sort(byStart)) {
    one.from = one.utf16_start + shift;
    for (const edit of one.isFix ? one.edits : []) shift += edit.text.length - (edit.utf16_end - edit.utf16_start);
    one.to = one.utf16_end + shift;
  }
  byId("file-actions").hidden = !fixes.length;
  const text = parts.join("") + file.text.slice(edits.at(-1)?.utf16_end ?? 0);
  return { text, findings, fixes, isChecked: file.isChecked };
}

/** Each choice is a finding, and the rank of its suggestion. */
export function choose(choices) {
  const fixOf = ([{ utf16_start, utf16_end, edits }, rank]) => {
    return { utf16_start, utf16_end, edits: edits[rank], isFix: true, look: "ins" };
  };
  revise(() => file.steps.push(choices.map(fixOf)));
}

function revise(change) {
  change();
  correcting.cancel();
  report(status, "");
  listener(false);
}

const undo = () => revise(() => file.steps.pop());

function hold(opened) {
  file = opened;
  for (const call of [checking, correcting]) call.cancel();
  report(status, "");
  section.classList.toggle("has-file", isOpen());
  byId("underlines").ariaHidden = !isOpen();
  byId("file-name").textContent = file?.name;
  byId("columns").hidden = true;
  column.value = "";
  fill(byId("file-notes"));
  listener(true);
}

async function open(picked) {
  if (picked.size > MOST_MEGABYTES * 1e6) return report(status, `${picked.name}: ${say("fileTooLarge", MOST_MEGABYTES)}`, true);
  // A copy, since the browser no longer reads a file once it has been saved again.
  const data = await picked.arrayBuffer().catch(() => null);
  if (!data) return report(status, say("unreadable", picked.name), true);
  if (mayLeave()) hold({ name: picked.name, bytes: new Blob([data]), text: "", findings: [], notes: [], steps: [] });
}

function download() {
  const edits = editsOf(chosen()).map(({ start, end, text }) => ({ start, end, text }));
  correcting.ask({ name: file.name, edits }, (corrected) => {
    if (!corrected) return;
    const href = URL.createObjectURL(corrected);
    element("a", { href, download: file.name }).click();
    setTimeout(() => URL.revokeObjectURL(href), LINK_LIFE_MS);
    file.saved = file.steps.at(-1);
  }, file.bytes);
}

byId("open-file").addEventListener("click", () => picker.click());
picker.addEventListener("change", async () => {
  if (picker.files.length) await open(picker.files[0]);
  picker.value = "";
});
for (const name of ["dragover", "drop"]) {
  addEventListener(name, (event) => {
    if (section.hidden || !event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    if (event.dataTransfer.files.length > 1) report(status, say("oneFile"), true);
    else if (name === "drop") open(event.dataTransfer.files[0]);
  });
}
byId("columns").addEventListener("submit", (event) => {
  event.preventDefault();
  file.column = column.value.trim() || undefined;
  listener(true);
});
byId("download").addEventListener("click", download);
byId("undo").addEventListener("click", () => {
  undo();
  if (!file.steps.length) byId("underlines").focus({ preventScroll: true });
});
addEventListener("keydown", (event) => {
  const isUndo = event.code === "KeyZ" && (event.ctrlKey || event.metaKey) && !event.shiftKey;
  if (!isUndo || !isOpen() || section.hidden || event.target === column) return;
  // The browser would undo an edit of the hidden draft.
  event.preventDefault();
  undo();
});
byId("close-file").addEventListener("click", () => {
  if (!mayLeave()) return;
  hold(null);
  byId("open-file").focus();
});
addEventListener("beforeunload", (event) => isUnsaved() && event.preventDefault());
