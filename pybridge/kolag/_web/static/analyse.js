// The Analyse view: a card for each word.

import { Call, byId, element, fill, korean, report } from "./common.js";
import { addressOf } from "./conjugate.js";
import { keepInTab, tab } from "./storage.js";
import { both, nameOf, say } from "./wording.js";

const EXAMPLE = "할머니께서 어제 공원을 걸으셨습니다. 저도 같이 가고 싶었어요!";
const MOST_CHARACTERS = 5_000;
const PUNCTUATION = ["SF", "SP", "SS", "SE", "SO"];
// The colour of a morpheme, by the first letter of its tag.
const FAMILIES = { N: "nominal", V: "predicate", J: "particle", E: "ending" };

const [passage, status] = ["passage", "analyse-status"].map(byId);
const call = new Call("analyze", MOST_CHARACTERS, status);

export function refresh() {
  if (passage.value.trim()) {
    call.ask({ text: passage.value }, (answer) => fill(byId("sentences"), answer?.sentences.map(sentenceView)));
  } else {
    call.cancel();
    report(status, "");
    fill(byId("sentences"));
  }
}

const sentenceView = ({ text, words }) =>
  element("article.sentence", {}, korean("h2", text), element("ol.words", {}, words.map(wordView)));

function wordView({ text, readings: [best, ...others] }) {
  const level = nameOf("level", best.features.level);
  const summary = element("summary", {}, say("otherReadings", others.length));
  return element(
    "li.word",
    {},
    element(
      "div.word-head",
      {},
      korean("h3", text),
      level && element("span.badge.level", {}, level),
      best.features.honorific && element("span.badge", {}, say("honorific")),
      best.guessed && element("span.badge.doubt", {}, say("guessed")),
    ),
    readingView(best),
    others.length && element("details", {}, summary, others.map(readingView)),
  );
}

function readingView({ table, features, morphemes }) {
  const parts = morphemes.filter((one) => !PUNCTUATION.includes(one.tag));
  const href = table && addressOf({ word: table, lemma: table, pos: features.pos, conjugation: features.conjugation });
  return [
    element("ol.morphemes", {}, parts.map(morphemeView)),
    table && element("a.link", { href }, say("tableOf", table)),
  ];
}

function morphemeView({ form, tag, wording }) {
  return element(
    `li.morpheme.${FAMILIES[tag[0]] ?? "other"}`,
    {},
    korean("b", form),
    element("span.meaning", {}, both(wording)[0]),
    element("small", { title: tag }, nameOf("tag", tag) ?? nameOf("tag", tag[0]) ?? tag),
  );
}

passage.value = tab.passage ?? "";
passage.addEventListener("input", () => {
  keepInTab({ passage: passage.value });
  call.later(refresh);
});
byId("analyse-example").addEventListener("click", () => {
  passage.value += (passage.value.trim() ? "\n" : "") + EXAMPLE;
  keepInTab({ passage: passage.value });
  refresh();
});
