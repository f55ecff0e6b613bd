// The Proofread view. The text is in a plain textarea, which no script changes while someone types, so input methods
// and undo work as usual. The underlines are drawn on an unseen copy of the text behind it.

import { Call, byId, element, fill, korean, report } from "./common.js";
import { apply } from "./editing.js";
import "./keeping.js";
import { keepInTab, tab } from "./storage.js";
import { language, nameOf, say } from "./wording.js";

const EXAMPLE = `선생님, 안녕하세요? 시험이 몇일 남았어요?
저는 학교을 좋아하고, 이제 한국어로 편지도 쓸수 있어요.

숙제는 내일 내도 되요? 앞으로 더 열심히 할께요.`;
const MOST_CHARACTERS = 50_000;
const MOST_CARDS = 200;
const [MOST_ACCEPTED, MOST_ACCEPTED_LENGTH] = [500, 40];
const BUBBLE_GAP_PX = 6;
const DOUBLE_TAP_MS = 400;
// A reason ends with its source in brackets.
const SOURCE = /^(.*) \(([^()]+)\)$/s;

const [draft, underlines, bubble, status] = ["draft", "underlines", "bubble", "proofread-status"].map(byId);
const call = new Call("proofread", MOST_CHARACTERS, status);
/** The texts of the findings that the writer ignores. The server knows them with other particles too. */
const ignored = new Set(tab.ignored);
/** All that was found, and what of it is shown. Their `from` and `to` are offsets into `drawn`. */
let found = [];
let findings = [];
let drawn = draft.value;
/** When a button last acted, and whether the latest single click did that. */
let actedAt = -Infinity;
let clickActed = false;

const buttonsOf = (finding) => [...(finding?.item?.querySelectorAll("button") ?? [])];
const fixOf = ({ from, to }, text) => ({ from, to, text });
const isSure = (finding) => finding.sure && finding.suggestions.length > 0;

export function refresh() {
  const text = draft.value;
  if (!text.trim()) {
    call.cancel();
    show([]);
    report(status, say("proofreadIdle"));
    return;
  }
  const accept = [...ignored].filter((word) => word.length <= MOST_ACCEPTED_LENGTH).slice(-MOST_ACCEPTED);
  call.ask({ text, language: language(), accept }, (answer) => {
    show((answer?.findings ?? []).map((one) => ({ ...one, from: one.utf16_start, to: one.utf16_end })));
    const none = found.length ? "onlyIgnored" : "noFinding";
    report(status, say([none, "oneFinding"][findings.length] ?? "findings", findings.length));
  });
}

function show(all) {
  const again = (old) => old && findings.find((one) => one.from === old.from && one.text === old.text);
  const opened = findings.find((one) => one.mark.classList.contains("open"));
  const focused = findings.find((one) => one.item?.contains(document.activeElement));
  const button = buttonsOf(focused).indexOf(document.activeElement);
  found = all;
  findings = found.filter((one) => !one.accepted && !ignored.has(one.text));
  drawn = draft.value;
  drawUnderlines();
  const rest = findings.length - MOST_CARDS;
  const items = findings.slice(0, MOST_CARDS).map((one) => (one.item = element("li", {}, card(one))));
  fill(byId("findings"), items, rest > 0 && element("li.quiet", {}, say("moreFindings", rest)));
  byId("fix-all").hidden = !findings.some(isSure);
  byId("ignored").hidden = found.length === findings.length;
  byId("ignored-count").textContent = say("ignored", found.length - findings.length);
  buttonsOf(again(focused))[button]?.focus({ preventScroll: true });
  openBubble(again(opened));
}

function drawUnderlines() {
  let done = 0;
  const pieces = findings.map((finding) => {
    const before = drawn.slice(done, finding.from);
    finding.mark = element(`mark.${finding.kind}${isSure(finding) ? "" : ".unsure"}`, {}, drawn.slice(finding.from, finding.to));
    done = finding.to;
    return [before, finding.mark];
  });
  // The last line break keeps an empty last line from collapsing.
  fill(underlines, pieces, `${drawn.slice(done)}\n`);
}

/** Until the server has answered, findings move with the text, and those that the edit touched go. */
function followEdit() {
  const text = draft.value;
  // An input method that ends a syllable changes nothing. New cards now would lose the click that ended it.
  if (text === drawn) return;
  const shorter = Math.min(text.length, drawn.length);
  let head = 0;
  let tail = 0;
  while (head < shorter && text[head] === drawn[head]) head++;
  while (head + tail < shorter && text.at(-1 - tail) === drawn.at(-1 - tail)) tail++;
  const shift = text.length - drawn.length;
  const before = found.filter((one) => one.to < head);
  const after = found.filter((one) => one.from > drawn.length - tail);
  for (const one of after) Object.assign(one, { from: one.from + shift, to: one.to + shift });
  drawn = text;
  openBubble(null);
  if (before.length + after.length < found.length) show([...before, ...after]);
  else drawUnderlines();
  call.later(refresh);
}

function card(finding) {
  const [, reason = finding.reason, source] = finding.reason.match(SOURCE) ?? [];
  const wrong = { lang: "ko", "aria-label": say("showInText", finding.text), onclick: () => select(finding) };
  const fixes = finding.suggestions.map((text, rank) => {
    const onclick = action(() => edit([fixOf(finding, text)]));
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
    else (next?.querySelector(".primary, .link") ?? draft).focus({ preventScroll: true });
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

function edit(edits) {
  apply(edits);
  refresh();
}

function select(finding) {
  draft.focus({ preventScroll: true });
  draft.setSelectionRange(finding.from, finding.to);
  finding.mark.scrollIntoView({ block: "center" });
  openBubble(finding);
}

function openBubble(finding) {
  underlines.querySelector(".open")?.classList.remove("open");
  bubble.hidden = !finding;
  fill(bubble, finding && card(finding));
  if (!finding) return;
  finding.mark.classList.add("open");
  const [mark, frame] = [finding.mark, byId("editor")].map((one) => one.getBoundingClientRect());
  bubble.style.top = `${mark.bottom - frame.top + BUBBLE_GAP_PX}px`;
  bubble.style.left = `${Math.max(0, Math.min(mark.left - frame.left, frame.width - bubble.offsetWidth))}px`;
}

draft.addEventListener("input", followEdit);
draft.addEventListener("click", () => {
  const { selectionStart: start, selectionEnd: end } = draft;
  openBubble(findings.find((one) => one.from <= start && end <= one.to));
});
byId("editor").addEventListener("keydown", (event) => {
  if (event.key !== "Escape" || event.isComposing) return;
  draft.focus({ preventScroll: true });
  openBubble(null);
});
document.addEventListener("pointerdown", (event) => event.target.closest("#editor") || openBubble(null));
for (const name of ["mousedown", "click"]) document.addEventListener(name, dropSecondClick, { capture: true });
byId("findings").addEventListener("keydown", (event) => {
  if (event.repeat && ["Enter", " "].includes(event.key)) event.preventDefault();
});
byId("fix-all").addEventListener("click", action(() => edit(findings.filter(isSure).map((one) => fixOf(one, one.suggestions[0])))));
byId("stop-ignoring").addEventListener("click", action(() => setIgnored([])));
byId("proofread-example").addEventListener("click", () => {
  const end = draft.value.length;
  edit([{ from: end, to: end, text: (draft.value.trim() ? "\n\n" : "") + EXAMPLE }]);
  draft.selectionStart = draft.value.length;
});
drawUnderlines();
