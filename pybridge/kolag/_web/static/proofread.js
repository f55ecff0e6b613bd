// The Proofread view. The text is in a plain textarea, which no script changes while someone types, so input methods
// and undo work as usual. The underlines are drawn on an unseen copy of the text behind it. An open file is shown in
// that copy alone, and the draft waits.

import { showBubble } from "./bubble.js";
import { Call, byId, element, korean, report, update } from "./common.js";
import { apply } from "./editing.js";
import * as file from "./file.js";
import "./keeping.js";
import { keepInTab, tab } from "./storage.js";
import { draw } from "./underlines.js";
import { language, nameOf, say } from "./wording.js";

const EXAMPLE = `선생님, 안녕하세요? 시험이 몇일 남았어요?
저는 학교을 좋아하고, 이제 한국어로 편지도 쓸수 있어요.

숙제는 내일 내도 되요? 앞으로 더 열심히 할께요.`;
const MOST_CHARACTERS = 50_000;
const MOST_CARDS = 200;
const [MOST_ACCEPTED, MOST_ACCEPTED_LENGTH] = [500, 40];
const DOUBLE_TAP_MS = 400;
// A reason ends with its source in brackets.
const SOURCE = /^(.*) \(([^()]+)\)$/s;

const [draft, underlines, status] = ["draft", "underlines", "proofread-status"].map(byId);
const more = element("li.quiet");
const call = new Call("proofread", MOST_CHARACTERS, status);
/** The texts of the findings that the writer ignores. The server knows them with other particles too. */
const ignored = new Set(tab.ignored);
/** All that was found, and what of it is shown. Their `from` and `to` are offsets into `drawn`. */
let found = [];
let findings = [];
let drawn = draft.value;
/** Where the fixes of an open file lie in it. */
let fixed = [];
/** The finding whose bubble is open. */
let opened;
/** Whether the page itself is editing the draft. */
let isFixing = false;
/** When a button last acted, and whether the latest single click did that. */
let actedAt = -Infinity;
let clickActed = false;

const field = () => (file.isOpen() ? underlines : draft);
const buttonsOf = (finding) => [...(finding?.item?.querySelectorAll("button") ?? [])];
const isSure = (finding) => finding.sure && finding.suggestions.length > 0;
/** In a file, markup may be in the way. */
const canApply = (finding, rank) => !finding.edits || finding.edits[rank]?.length > 0;
const sureFixes = () => findings.filter((one) => isSure(one) && canApply(one, 0)).map((one) => [one, 0]);
const identity = (one) => JSON.stringify([one.from, one.to, one.text, one.reason, one.suggestions, one.sure, one.accepted]);

export function refresh() {
  const accept = [...ignored].filter((word) => word.length <= MOST_ACCEPTED_LENGTH).slice(-MOST_ACCEPTED);
  const [text, fields] = [draft.value, { language: language(), accept }];
  call.cancel();
  if (file.isOpen()) {
    file.check(fields, showFile);
  } else if (text.trim()) {
    call.ask({ text, ...fields }, (answer, _, isLost) => isLost || showAnswer(answer));
  } else {
    show([]);
    report(status, say("proofreadIdle"));
  }
}

/** A finding that was there before keeps its card. */
function showAnswer(answer) {
  const known = new Map(found.map((one) => [identity(one), one]));
  const all = (answer?.findings ?? []).map((one) => ({ ...one, from: one.utf16_start, to: one.utf16_end }));
  show(all.map((one) => known.get(identity(one)) ?? one));
  reportCount();
}

function showFile() {
  const view = file.view();
  [drawn, fixed] = [view.text, view.fixes];
  show(view.findings);
  if (view.isChecked) reportCount();
}

function reportCount() {
  const none = found.length || fixed.length ? "onlyIgnored" : "noFinding";
  report(status, say([none, "oneFinding"][findings.length] ?? "findings", findings.length));
}

function show(all) {
  const again = (old) => old && findings.find((one) => one.from === old.from && one.text === old.text);
  const focused = findings.find((one) => one.item?.contains(document.activeElement));
  const button = buttonsOf(focused).indexOf(document.activeElement);
  found = all;
  findings = found.filter((one) => !one.accepted && !ignored.has(one.text));
  for (const one of findings) one.look = `mark.${one.kind}${isSure(one) ? "" : ".unsure"}`;
  draw(drawn, [...findings, ...fixed].sort((one, other) => one.from - other.from));
  const rest = findings.length - MOST_CARDS;
  const items = findings.slice(0, MOST_CARDS).map((one) => (one.item ??= element("li", {}, card(one))));
  report(more, say("moreFindings", Math.max(rest, 0)));
  update(byId("findings"), rest > 0 ? [...items, more] : items);
  byId("fix-all").hidden = !sureFixes().length;
  byId("ignored").hidden = found.length === findings.length;
  report(byId("ignored-count"), say("ignored", found.length - findings.length));
  buttonsOf(again(focused))[button]?.focus({ preventScroll: true });
  if (again(opened) !== opened || !opened?.marks[0].classList.contains("open")) openBubble(again(opened));
}

/** Until the server has answered, findings move with the text, and those that an edit touched go. */
function follow(edits) {
  let [next, shift] = [0, 0];
  const kept = found.filter((one) => {
    for (; edits[next]?.to < one.from; next++) shift += edits[next].text.length - (edits[next].to - edits[next].from);
    const isTouched = edits[next]?.from <= one.to;
    Object.assign(one, { from: one.from + shift, to: one.to + shift });
    return !isTouched;
  });
  drawn = draft.value;
  openBubble();
  show(kept);
}

function followTyping() {
  const text = draft.value;
  // An input method that ends a syllable changes nothing. New cards now would lose the click that ended it.
  if (text === drawn || isFixing || file.isOpen()) return;
  const shorter = Math.min(text.length, drawn.length);
  let head = 0;
  let tail = 0;
  while (head < shorter && text[head] === drawn[head]) head++;
  while (head + tail < shorter && text.at(-1 - tail) === drawn.at(-1 - tail)) tail++;
  follow([{ from: head, to: drawn.length - tail, text: text.slice(head, text.length - tail) }]);
  call.later(refresh);
}

function card(finding) {
  const [, reason = finding.reason, source] = finding.reason.match(SOURCE) ?? [];
  const wrong = { lang: "ko", "aria-label": say("showInText", finding.text), onclick: () => select(finding) };
  const fixes = finding.suggestions.map((text, rank) => {
    if (!canApply(finding, rank)) return korean("b", text);
    const onclick = action(() => fix([[finding, rank]]));
    return element(rank ? "button" : "button.primary", { lang: "ko", "aria-label": say("replaceWith", text), onclick }, text);
  });
  const onclick = action(() => setIgnored([...ignored, finding.text]));
  const kind = nameOf("kind", finding.kind);
  return element(
    `div.card.${finding.kind}`,
    {},
    element(
      "div.fixes",
      {},
      element("button.wrong", wrong, finding.text),
      fixes.length && element("span.quiet", { "aria-hidden": true }, "→"),
      fixes,
      element("span.kind", {}, isSure(finding) ? kind : say("unsure", kind)),
    ),
    element("p.reason", {}, reason),
    element("div.source", {}, korean("span", source), element("button.link", { onclick }, say("ignore"))),
  );
}

/**
 * The handler of a button that changes the findings. Someone who works through the list by keyboard goes on to the
 * card that has moved up. Anyone else is back in the text, but a tap in the list does not call up a phone's keyboard.
 */
function action(act) {
  return (event) => {
    const items = byId("findings").children;
    const place = [...items].indexOf(event.target.closest("li"));
    const byKeyboard = !event.detail && event.target.matches(":focus-visible");
    const byTap = event.pointerType === "touch";
    if (byTap && event.timeStamp - actedAt < DOUBLE_TAP_MS) return;
    actedAt = event.timeStamp;
    clickActed = true;
    act();
    const next = byKeyboard && place >= 0 ? items[Math.min(place, items.length - 1)] : null;
    if (byTap && place >= 0) draft.blur();
    else (next?.querySelector(".primary, .link") ?? field()).focus({ preventScroll: true });
  };
}

/** The second half of a double click would land on whatever has taken the place of the button. */
function dropSecondClick(event) {
  if (event.detail < 2) {
    clickActed = false;
  } else if (clickActed) {
    event.preventDefault();
    event.stopPropagation();
  }
}

function setIgnored(texts) {
  ignored.clear();
  for (const text of texts) ignored.add(text);
  keepInTab({ ignored: texts });
  show(found);
  refresh();
}

/** Each choice is a finding, and the rank of its suggestion. */
function fix(choices) {
  if (file.isOpen()) file.choose(choices);
  else edit(choices.map(([{ from, to, suggestions }, rank]) => ({ from, to, text: suggestions[rank] })));
}

function edit(edits) {
  isFixing = true;
  apply(edits);
  isFixing = false;
  follow(edits);
  refresh();
}

function select(finding) {
  field().focus({ preventScroll: true });
  if (!file.isOpen()) draft.setSelectionRange(finding.from, finding.to);
  finding.marks[0].scrollIntoView({ block: "center" });
  openBubble(finding);
}

function openBubble(finding) {
  opened = finding;
  showBubble(finding?.marks, finding && card(finding));
}

file.watch((isNew) => {
  openBubble();
  if (file.isOpen()) showFile();
  else {
    [drawn, fixed] = [draft.value, []];
    show([]);
  }
  if (!isNew) return;
  report(status, "");
  refresh();
});
draft.addEventListener("input", followTyping);
draft.addEventListener("click", () => {
  const { selectionStart: start, selectionEnd: end } = draft;
  openBubble(findings.find((one) => one.from <= start && end <= one.to));
});
underlines.addEventListener("click", ({ target }) => openBubble(findings.find((one) => one.marks.includes(target))));
byId("editor").addEventListener("keydown", (event) => {
  if (event.key !== "Escape" || event.isComposing) return;
  field().focus({ preventScroll: true });
  openBubble();
});
document.addEventListener("pointerdown", (event) => event.target.closest("#editor") || openBubble());
for (const name of ["mousedown", "click"]) document.addEventListener(name, dropSecondClick, { capture: true });
byId("findings").addEventListener("keydown", (event) => {
  if (event.repeat && ["Enter", " "].includes(event.key)) event.preventDefault();
});
byId("fix-all").addEventListener("click", action(() => fix(sureFixes())));
byId("stop-ignoring").addEventListener("click", action(() => setIgnored([])));
byId("proofread-example").addEventListener("click", () => {
  const end = draft.value.length;
  edit([{ from: end, to: end, text: (draft.value.trim() ? "\n\n" : "") + EXAMPLE }]);
  draft.selectionStart = draft.value.length;
});
draw(drawn, []);
