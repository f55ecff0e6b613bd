"""Tagged sentences in each output format. docs/formats.md describes them."""

import csv
import io
import json
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from .._results import Reading, Step, Word
from .conllu import conllu
from .tables import features_text, table

CSV_COLUMNS = ("sentence", "start", "end", "word", "rank", "lemma", "morphemes", "features", "guessed")


@dataclass(frozen=True)
class Layout:
    """How to write tagged text."""

    format: str = "table"
    every_reading: bool = False
    whole: bool = False

    @property
    def needs_features(self) -> bool:
        return self.format != "morphemes"

    def shown(self, word: Word) -> Sequence[Reading]:
        return word.readings if self.every_reading else [word.readings[0]]

    def header(self) -> str:
        return {"csv": ",".join(CSV_COLUMNS) + "\n", "json": "["}.get(self.format, "")

    def footer(self) -> str:
        return "\n]\n" if self.format == "json" else ""

    def sentence(self, words: Sequence[Word]) -> str:
        return FORMATS[self.format](self, words)


def dumps(value: object) -> str:
    return json.dumps(value, ensure_ascii=False)


def reading_json(reading: Reading) -> dict[str, object]:
    morphemes = [
        {"form": m.form, "surface": m.surface, "tag": m.tag, "gloss": m.gloss, "start": m.start, "end": m.end}
        for m in reading.morphemes
    ]
    return {
        "surface": reading.surface,
        "lemma": reading.lemma,
        "morphemes": morphemes,
        "features": dict(reading.features),
        "guessed": reading.guessed,
    }


def step_json(step: Step) -> dict[str, object]:
    named = {"form": step.form, "surface": step.surface, "tag": step.tag, "gloss": step.gloss, "role": step.role}
    return {**named, "requires": dict(step.requires), "features": dict(step.features)}


def _jsonl(layout: Layout, words: Sequence[Word]) -> str:
    described = [
        {"text": word.text, "start": word.start, "end": word.end, "readings": [*map(reading_json, layout.shown(word))]}
        for word in words
    ]
    text = " ".join(word.text for word in words)
    return dumps({"sentence": words[0].sentence, "text": text, "words": described}) + "\n"


def _json(layout: Layout, words: Sequence[Word]) -> str:
    return ("," if words[0].sentence else "") + "\n" + _jsonl(layout, words)[:-1]


def _morphemes(layout: Layout, words: Sequence[Word]) -> str:
    return " ".join("|".join(dict.fromkeys(map(str, layout.shown(word)))) for word in words) + "\n"


def _ranked(layout: Layout, words: Sequence[Word]) -> Iterator[tuple[Word, int, Reading]]:
    return ((word, rank, reading) for word in words for rank, reading in enumerate(layout.shown(word), 1))


def _table(layout: Layout, words: Sequence[Word]) -> str:
    rows = [
        [word.text if rank == 1 else "", one.lemma + "?" * one.guessed, str(one), features_text(one.features)]
        for word, rank, one in _ranked(layout, words)
    ]
    return table(rows) + "\n\n"


def _no_formula(text: str) -> str:
    return "'" + text if text.startswith(("=", "+", "-", "@")) else text


def _csv(layout: Layout, words: Sequence[Word]) -> str:
    out = io.StringIO()
    writer = csv.writer(out, lineterminator="\n")
    for word, rank, one in _ranked(layout, words):
        text, lemma, morphemes = (
            _no_formula(cell.replace("\0", "\ufffd")) for cell in (word.text, one.lemma, str(one))
        )
        features, guessed = features_text(one.features), str(one.guessed).lower()
        writer.writerow([word.sentence, word.start, word.end, text, rank, lemma, morphemes, features, guessed])
    return out.getvalue()


FORMATS: dict[str, Callable[[Layout, Sequence[Word]], str]] = {
    "table": _table,
    "jsonl": _jsonl,
    "json": _json,
    "conllu": lambda _, words: conllu(words),
    "morphemes": _morphemes,
    "csv": _csv,
}
