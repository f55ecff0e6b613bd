// The Conjugate view: the learner's table of whatever word a form belongs to.

import { Call, byId, element, fill, korean, report } from "./common.js";
import { both, inEnglish, nameOf, say } from "./wording.js";

const EXAMPLES = ["도와요", "걸어요", "몰랐습니다", "예쁘다", "학생이에요"];
const MOST_CHARACTERS = 40;

const [input, status, paradigm] = ["word", "conjugate-status", "paradigm"].map(byId);
const call = new Call("conjugate", MOST_CHARACTERS, status);
const VIEW = "#/conjugate";
/** What tells a word's lemmas apart. */
const TRAITS = ["lemma", "pos", "conjugation"];
/** The word on show, the traits of the lemma that was asked for, and which of its lemmas has them. */
let shown = null;

/** The address of a table. It lies in the fragment, which a browser does not send to the server. */
export function addressOf(fields) {
  const stated = ["word", ...TRAITS].filter((name) => fields[name]).map((name) => [name, fields[name]]);
  return `${VIEW}?${new URLSearchParams(stated)}`;
}

export const address = () => (shown ? addressOf(shown) : VIEW);

export function refresh() {
  const examples = EXAMPLES.map((word) => element("button.link", { type: "button", lang: "ko", onclick: () => goTo({ word }) }, word));
  fill(byId("word-examples"), say("forExample"), examples);
  if (shown) ask(shown.choice);
  else follow();
}

function goTo(fields) {
  if (location.hash === addressOf(fields)) follow();
  else location.hash = addressOf(fields);
}

/** Show what the address names. */
function follow() {
  const [view, query] = location.hash.split("?");
  if (view !== VIEW) return;
  const fields = Object.fromEntries(new URLSearchParams(query));
  input.value = fields.word ?? "";
  shown = input.value.trim() ? fields : null;
  if (shown) return ask(0);
  call.cancel();
  report(status, "");
  fill(paradigm);
}

function ask(choice) {
  shown.choice = choice;
  call.ask({ word: shown.word, choice }, (answer) => {
    const meant = answer?.choices.findIndex((one) => TRAITS.every((name) => !shown[name] || shown[name] === one[name]));
    if (meant > 0 && meant !== choice) return ask(meant);
    const wasChoosing = paradigm.contains(document.activeElement);
    fill(paradigm, answer?.choices.length && paradigmView(answer));
    if (wasChoosing) paradigm.querySelector("[aria-pressed=true]")?.focus();
    if (answer) report(status, notes(answer).filter(Boolean).join(" "));
  });
}

function notes({ corrected, choices, sections }) {
  const chosen = choices[shown.choice];
  if (!chosen) return [say("noWord")];
  return [
    corrected && say("corrected", corrected),
    chosen.guessed && sections.length && say("unknownWord"),
    !sections.length && say("noTable"),
  ];
}

function paradigmView({ corrected, choices, sections, frames }) {
  const { lemma, gloss, pos, conjugation } = choices[shown.choice];
  const typed = (corrected ?? shown.word).normalize().replace(/[.?!]+$/, "");
  const forms = sections.flatMap((section) => section.rows.flatMap((row) => row.cells.flat()));
  const badges = [nameOf("pos", pos), nameOf("conjugation", conjugation)];
  return [
    choices.length > 1 && element("div.choices", {}, element("span", {}, say("ambiguous")), choices.map(choiceView)),
    element(
      "div.headword",
      {},
      korean("h2", lemma),
      element("span.gloss", { lang: "en" }, inEnglish(gloss)),
      badges.map((name) => name && element("span.badge", {}, name)),
      sections.length && element("button.print", { onclick: () => print() }, say("print")),
    ),
    element(
      "p.legend",
      {},
      forms.some((form) => form.irregular) && element("span", {}, element("b.irregular", {}, "* "), say("irregular")),
      forms.some((form) => form.text === typed) && element("span.typed", {}, say("typedForm")),
    ),
    element("div.tables", {}, sections.map((section) => sectionView(section, typed)), frames.length && framesView(frames)),
  ];
}

function choiceView(choice, at) {
  const attributes = { "aria-pressed": at === shown.choice, onclick: () => goTo({ ...choice, word: shown.word }) };
  const traits = [nameOf("pos", choice.pos), nameOf("conjugation", choice.conjugation)].filter(Boolean).join(", ");
  return element("button", attributes, korean("b", choice.lemma), " ", inEnglish(choice.gloss) || traits);
}

function labelView(label) {
  const [first, second] = both(label);
  return [first || second, " ", first && second && second !== first && element("small", {}, second)];
}

function sectionView({ title, columns, rows, notes }, typed) {
  const isGrid = columns.length > 1;
  const heads = columns.map((label) => element("th", { scope: "col" }, labelView(label)));
  const cellView = (forms, at) =>
    element("td", { "data-column": both(columns[at])[0] }, forms.map((form) => formView(form, typed)));
  const rowView = ({ label, cells }) => element("tr", {}, element("th", { scope: "row" }, labelView(label)), cells.map(cellView));
  const noteView = (note) => element("tr", {}, element("td.note", { colspan: columns.length + 1 }, both(note)[0]));
  return element(
    `table.${isGrid ? "grid" : "list"}`,
    {},
    element("caption", {}, labelView(title)),
    isGrid && element("thead", {}, element("tr", {}, element("td"), heads)),
    element("tbody", {}, rows.map(rowView)),
    notes.length && element("tfoot", {}, notes.map(noteView)),
  );
}

function framesView(frames) {
  const rows = frames.map((frame) => element("tr", {}, korean("td", frame)));
  return element("table.list.frames", {}, element("caption", {}, say("frames")), element("tbody", {}, rows));
}

function formView({ text, irregular, pronunciation }, typed) {
  const form = korean("span.form", text);
  form.classList.toggle("irregular", irregular);
  form.classList.toggle("typed", text === typed);
  return [form, pronunciation && korean("small.said", `[${pronunciation}]`)];
}

byId("lookup").addEventListener("submit", (event) => {
  event.preventDefault();
  if (input.value.trim()) return goTo({ word: input.value.trim() });
  call.cancel();
  report(status, say("blankWord"));
  input.focus();
});
addEventListener("hashchange", follow);
