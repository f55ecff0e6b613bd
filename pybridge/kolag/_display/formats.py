"""Tagged sentences in each output format. docs/formats.md describes them."""

import csv
import io
import json
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from .._results import Features, Morpheme, Reading, Step, Word

CSV_COLUMNS = ("sentence", "start", "end", "word", "rank", "lemma", "morphemes", "features", "guessed")
#: The formats of results that are flat records, such as findings.
RECORD_FORMATS = ("jsonl", "json", "csv")
REPORT_FORMATS = ("text", *RECORD_FORMATS, "github", "sarif")
#: The other fields of the row that a sentence comes from.
Fields = Mapping[str, object]

_CONLLU_COMMENTS = ("sent_id", "text", "newdoc", "newpar")
# Control characters but the tab and the line feed, the marks that turn text round, and halves of a character.
_UNSAFE = re.compile("[\0-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")
# Those that JSON lets pass start with one of these in UTF-8.
_UNSAFE_BYTES = b"\x7f\xc2\xe2"
# Holds the place of a sentence's number, which a worker does not know. No output has this character otherwise.
_NUMBER = "\0"
_FORMULA = re.compile(r"\s*[-=+@]")
_NEGATIVE = re.compile(r"-\d+(?:\.\d+)?")
_encode = json.JSONEncoder(ensure_ascii=False, check_circular=False, allow_nan=False).encode


@dataclass(frozen=True)
class Layout:
    """How to write tagged text."""

    format: str = "table"
    every_reading: bool = False
    whole: bool = False
    #: The fields that get a column in CSV.
    columns: tuple[str, ...] = ()

    def header(self) -> str:
        if self.format == "csv":
            return csv_text([[*CSV_COLUMNS, *map(no_formula, renamed(self.columns, CSV_COLUMNS))]])
        return "[" if self.format == "json" else ""

    def footer(self) -> str:
        return "\n]\n" if self.format == "json" else ""

    def sentence(self, words: Sequence[Word], fields: Fields) -> str:
        """A sentence, still without its number. Its words have one space between them in the tagged text."""
        return FORMATS[self.format](self, words, fields)

    def numbered(self, sentence: str, number: int) -> str:
        """The sentence with its number, which counts from 0."""
        comma = "," if self.format == "json" and number else ""
        places = -1 if self.format == "csv" else 1
        return comma + sentence.replace(_NUMBER, str(number + (self.format == "conllu")), places)


def printable(text: str) -> str:
    """The text with U+FFFD for each character that a terminal would obey, but for tabs and line feeds."""
    return text if text.replace("\n", " ").replace("\t", " ").isprintable() else _UNSAFE.sub("\ufffd", text)


def dumps(value: object) -> str:
    """A row's field may be NaN or infinite. JSON has neither, so they are null."""
    try:
        text = _encode(value)
    except ValueError:
        text = _encode(json.loads(json.dumps(value), parse_constant=lambda _: None))
    return _escaped(text)


def _escaped(text: str) -> str:
    """JSON with an escape for each unsafe character."""
    return text if text.isprintable() else _UNSAFE.sub(lambda unsafe: f"\\u{ord(unsafe[0]):04x}", text)


def reading_json(reading: Reading) -> dict[str, object]:
    from .json_words import reading_object

    return reading_object(reading)


def step_json(step: Step) -> dict[str, object]:
    named = {"form": step.form, "surface": step.surface, "tag": step.tag, "gloss": step.gloss, "role": step.role}
    return {**named, "requires": dict(step.requires), "features": dict(step.features)}


def _field_text(value: object) -> str:
    return value if isinstance(value, str) else "" if value is None or value != value else dumps(value)


def renamed(names: Sequence[str], taken: Sequence[str]) -> Iterator[str]:
    """A field whose name the format uses itself gets `row_` before it."""
    for name in names:
        free = name
        while free in taken or (free != name and free in names):
            free = "row_" + free
        yield free


@lru_cache(maxsize=4096)
def _features_text(features: Features) -> str:
    from .tables import features_text

    return features_text(features)


def _jsonl(layout: Layout, words: Sequence[Word], fields: Fields) -> str:
    from .json_words import sentence_object

    data = sentence_object(words, layout.every_reading)
    members = str(data[1:-1], "utf-8")
    if any(map(data.__contains__, _UNSAFE_BYTES)):
        members = _escaped(members)
    # A field may hold half a character, which only `dumps` can write.
    others = f', "fields": {dumps(fields)}' if fields else ""
    return f'{{"sentence": {_NUMBER}, {members}{others}}}\n'


def _json(layout: Layout, words: Sequence[Word], fields: Fields) -> str:
    return "\n" + _jsonl(layout, words, fields)[:-1]


def _conllu(_: Layout, words: Sequence[Word], fields: Fields) -> str:
    from .conllu import conllu

    return f"# sent_id = {_NUMBER}\n" + printable(conllu(words, _comments(fields) if fields else {}))


def _comments(fields: Fields) -> dict[str, str]:
    names = renamed([re.sub(r"[\s=]+", "_", name) for name in fields], _CONLLU_COMMENTS)
    return dict(zip(names, (" ".join(_field_text(value).split()) for value in fields.values()), strict=True))


def _morphemes(layout: Layout, words: Sequence[Word], _: Fields) -> str:
    if layout.every_reading:
        return printable(" ".join(["|".join(dict.fromkeys(map(str, word.readings))) for word in words])) + "\n"
    line = " ".join([str(word.readings[0]) for word in words])
    return printable(line if line.count(" ") < len(words) else _with_entries_once(words)) + "\n"


def _with_entries_once(words: Sequence[Word]) -> str:
    """An entry with spaces is a morpheme of each of its words, whose surfaces add up to it."""
    groups: list[list[Morpheme]] = []
    spelt = ""
    for word in words:
        first, *rest = morphemes = word.readings[0].morphemes
        goes_on = groups and groups[-1][-1].form == first.form and len(spelt) < len(first.form.replace(" ", ""))
        if goes_on and " " in first.form:
            groups[-1] += rest
            spelt = rest[-1].surface if rest else spelt + first.surface
        else:
            groups.append(list(morphemes))
            spelt = morphemes[-1].surface
    return " ".join("+".join(map(str, group)) for group in groups)


def _ranked(layout: Layout, words: Sequence[Word]) -> list[tuple[Word, int, Reading]]:
    if not layout.every_reading:
        return [(word, 1, word.readings[0]) for word in words]
    return [(word, rank, reading) for word in words for rank, reading in enumerate(word.readings, 1)]


def _table(layout: Layout, words: Sequence[Word], _: Fields) -> str:
    from .tables import table

    rows = [
        [word.text if rank == 1 else "", one.lemma + "?" * one.guessed, str(one), _features_text(one.features)]
        for word, rank, one in _ranked(layout, words)
    ]
    return printable(table(rows)) + "\n\n"


def no_formula(text: str) -> str:
    return "'" + text if _FORMULA.match(text) else text


def field_cell(value: object) -> str:
    text = _field_text(value).replace("\r\n", "\n")
    return text if _NEGATIVE.fullmatch(text) else no_formula(text)


def csv_text(rows: Iterable[Sequence[object]]) -> str:
    out = io.StringIO()
    # Python 3.10's writer refuses a NUL, so the cells are made printable first.
    csv.writer(out, lineterminator="\n").writerows(
        [printable(cell) if isinstance(cell, str) and not cell.isprintable() else cell for cell in row] for row in rows
    )
    return out.getvalue()


def _csv(layout: Layout, words: Sequence[Word], fields: Fields) -> str:
    origin = words[0].start
    kept = csv_text([["", *(field_cell(fields.get(name)) for name in layout.columns)]]) if layout.columns else "\n"
    rows = (
        [
            word.start - origin,
            word.end - origin,
            no_formula(word.text),
            rank,
            no_formula(one.lemma),
            no_formula(str(one)),
            _features_text(one.features),
            "true" if one.guessed else "false",
        ]
        for word, rank, one in _ranked(layout, words)
    )
    # A word holds no line end, so each line here is a row.
    return "".join([f"{_NUMBER},{row}{kept}" for row in csv_text(rows).split("\n")[:-1]])


FORMATS: dict[str, Callable[[Layout, Sequence[Word], Fields], str]] = {
    "table": _table,
    "jsonl": _jsonl,
    "json": _json,
    "conllu": _conllu,
    "morphemes": _morphemes,
    "csv": _csv,
}
