"""Users' word lists, as the arguments of the add_words operation."""

import csv
import io
import re
import warnings
from collections.abc import Iterator, Mapping
from pathlib import Path

from .._errors import DecodingError, LexiconError
from .._text import cleaned
from .decoding import read_text

_COLUMNS = ("form", "tag", "gloss", "conjugation", "cost", "sound")
_NAMES = {
    **dict.fromkeys(("word", "stem", "lemma", "단어", "형태", "표제어", "어간"), "form"),
    **dict.fromkeys(("pos", "품사", "태그"), "tag"),
    **dict.fromkeys(("meaning", "뜻"), "gloss"),
    **dict.fromkeys(("class", "활용"), "conjugation"),
    **dict.fromkeys(("note", "notes", "comment", "comments", "remark", "remarks", "비고", "메모"), ""),
}
_TAG = re.compile("[A-Za-z_]+|품사|태그")


def source_text(path: Path) -> str:
    """A lexicon file as clean text with plain spaces and line ends."""
    try:
        text = cleaned(read_text(path))
    except DecodingError as error:
        raise LexiconError(str(error)) from None
    except OSError as error:
        raise LexiconError(f"{path}: {error.strerror}") from error
    return re.sub(r"[^\S\n\t]", " ", re.sub("\r\n?", "\n", text)).removesuffix("\x1a")


def word_arguments(name: str, line: int, form: str, tag: str, properties: Mapping[str, str]) -> list[str]:
    settings = [text for pair in properties.items() for text in pair]
    return ["row", name, str(line), form, tag, str(len(settings)), *settings]


def file_arguments(path: Path) -> list[str]:
    name, text = cleaned(str(path)), source_text(path)
    if path.suffix.lower() == ".pl":
        return ["facts", name, text]
    return [argument for word in _table_words(name, text) for argument in word]


def _rows(name: str, text: str, delimiter: str) -> list[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)
    rows = []
    try:
        for row in reader:
            cells = [cell.strip() for cell in row]
            if any(cells) and not cells[0].startswith(("#", "sep=")):
                rows.append((reader.line_num, cells))
    except csv.Error as error:
        raise LexiconError(f"{name}:{reader.line_num}: cannot read the row: {error}") from None
    return rows


def _delimiter(text: str) -> str:
    def tagged_rows(delimiter: str) -> int:
        rows = (line.split(delimiter) for line in text.splitlines()[:200])
        return sum(any(_TAG.fullmatch(cell.strip(' "')) for cell in row[1:3]) for row in rows)

    return max("\t;,", key=tagged_rows)


def _header(cells: list[str]) -> list[str] | None:
    names = [_NAMES.get(cell.lower(), cell.lower()) for cell in cells]
    return names if {"form", "tag"} <= set(names) else None


def _table_words(name: str, text: str) -> Iterator[list[str]]:
    rows = _rows(name, text, _delimiter(text))
    body = next((at for at, (_, cells) in enumerate(rows) if sum(map(bool, cells)) > 1), 0)
    header = _header(rows[body][1]) if rows else None
    for line, cells in rows[:body]:
        if not header and " " not in (title := "".join(cells)):
            warnings.warn(f"{name}:{line}: took '{title}' for a title; a word needs a tag", stacklevel=2)
    columns = header or list(_COLUMNS)
    for line, cells in rows[body + bool(header) :]:
        if _header(cells):
            continue
        if any(cells[len(columns) :]):
            raise LexiconError(f"{name}:{line}: the row has more cells than the columns {', '.join(columns)}")
        fields = {column: cell for column, cell in zip(columns, cells, strict=False) if column and cell}
        if missing := {"form", "tag"} - set(fields):
            raise LexiconError(f"{name}:{line}: the row has no {min(missing)}; a row is a word, then a tag such as NNG")
        form, tag = fields.pop("form"), fields.pop("tag")
        settings = {key: value if key == "gloss" else value.lower() for key, value in fields.items()}
        yield word_arguments(name, line, form, tag, settings)
