// The Conjugate view: the learner's table of whatever word a form belongs to.

import { Call, byId, element, fill, korean, report } from "./common.js";
import { both, nameOf, say } from "./wording.js";

const EXAMPLES = ["도와요", "걸어요", "몰랐습니다", "예쁘다", "학생이에요"];
const MOST_CHARACTERS = 40;

const [input, status, paradigm] = ["word", "conjugate-status", "paradigm"].map(byId);
const call = new Call("conjugate", MOST_CHARACTERS, status);
/** The word on show, and which of its lemmas. */
let shown = null;

export function refresh() {
  const examples = EXAMPLES.map((word) => element("button.link", { type: "button", lang: "ko", onclick: () => lookUp(word) }, word));
  fill(byId("word-examples"), say("forExample"), examples);
  if (shown) ask(shown.word, shown.choice);
}

/** Show the table of a form. `isMeant` may pick one of its lemmas. */
export function lookUp(word, isMeant) {
  input.value = word;
  ask(word, 0, isMeant);
}

function ask(word, choice, isMeant = () => false) {
  shown = { word, choice };
  call.ask({ word, choice }, (answer) => {
    const meant = answer?.choices.findIndex(isMeant);
    if (meant > 0) return ask(word, meant);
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

function paradigmView({ corrected, choices, sections }) {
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
      element("span.gloss", { lang: "en" }, gloss),
      badges.map((name) => name && element("span.badge", {}, name)),
      sections.length && element("button.print", { onclick: () => print() }, say("print")),
    ),
    element(
      "p.legend",
      {},
      forms.some((form) => form.irregular) && element("span", {}, element("b.irregular", {}, "* "), say("irregular")),
      forms.some((form) => form.text === typed) && element("span.typed", {}, say("typedForm")),
    ),
    element("div.tables", {}, sections.map((section) => sectionView(section, typed))),
  ];
}

function choiceView({ lemma, gloss, pos }, at) {
  const attributes = { "aria-pressed": at === shown.choice, onclick: () => ask(shown.word, at) };
  return element("button", attributes, korean("b", lemma), " ", gloss || nameOf("pos", pos));
}

function labelView(label) {
  const [first, second] = both(label);
  return [first || second, " ", first && second !== first && element("small", {}, second)];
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

function formView({ text, irregular, pronunciation }, typed) {
  const form = korean("span.form", text);
  form.classList.toggle("irregular", irregular);
  form.classList.toggle("typed", text === typed);
  return [form, pronunciation && korean("small.said", `[${pronunciation}]`)];
}

byId("lookup").addEventListener("submit", (event) => {
  event.preventDefault();
  if (input.value.trim()) ask(input.value.trim(), 0);
});
