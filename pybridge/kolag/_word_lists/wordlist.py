"""Users' word lists: kolag's own tables and facts, and the dictionaries of Kiwi, MeCab-ko, KOMORAN and nori."""

import gc
import re
import warnings
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import lru_cache
from itertools import takewhile
from pathlib import Path

from .._errors import DecodingError, LexiconError
from .._files.decoding import Decoder
from .._files.opening import Opened, opened
from .._files.rows import DELIMITERS, Row, declared_delimiter, split_rows
from .._files.workbooks import sheets
from .._tagger.store import grammar_files
from .._text import cleaned
from .entries import PLAIN_TAG, Entry, Facts, Foreign, entry, is_analysis, is_mecab, score_cost, tag_name

_COLUMNS = ("form", "tag", "gloss", "conjugation", "cost", "sound")
# What an entry of any grammar may have besides its features.
_SETTINGS = ("citation", "doubtful", "honorific_of", "mistake", "on_request", "rank", "recursion")
_NAMES = {
    **dict.fromkeys(("word", "stem", "lemma", "단어", "형태", "표제어", "어간", "낱말", "어휘", "표층형"), "form"),
    **dict.fromkeys(("pos", "품사", "태그", "품사태그", "partofspeech"), "tag"),
    **dict.fromkeys(("meaning", "뜻"), "gloss"),
    **dict.fromkeys(("class", "활용"), "conjugation"),
}
_ASCII_TAG = re.compile("[A-Za-z_]+(?:-[IRir])?")
# A word and its tag in one cell, with a space or a slash between them. A slip in the tag is left to be reported.
_TYPED = re.compile(rf"(.+?)(?: +|/)((?i:{PLAIN_TAG.pattern})|(?:NN|V[VA])[A-Z]*)(?: +(.*))?")
_NUMBER = re.compile(r"[-+−]?(?:\d+[.,]?\d*|[.,]\d+)(?:[eE][-+]?\d+)?")
_COUNTING_NUMBER = re.compile(r"[1-9][\d,]*")
_VALUE = re.compile(r"[A-Za-z_, ]+")
_FEATURE = re.compile(r"^\s*feature\(\s*'?(\w+)'?\s*,\s*\w+\s*,\s*(text\b)?", re.MULTILINE)
_PARTING_COMMA = re.compile(r"(?<!\d),|,(?!\d)")
_ODD_SPACE = re.compile(r"[^\S\n\t ]")
_NUMERALS = ("NR", "MM")
_SAMPLE_ROWS = 200
# A header is looked for among this many rows. Those above it are titles.
_TOP_ROWS = 20
_NEAR_MISS = 0.85


def _plain(text: str) -> str:
    return _ODD_SPACE.sub(" ", cleaned(text).replace("\r\n", "\n").replace("\r", "\n")).removesuffix("\x1a")


def _text(file: Opened) -> str:
    if file.package:
        raise DecodingError(
            f"{file.name}: kolag cannot read words from this .{file.package} file; save it as plain text"
        )
    return _plain("".join(Decoder(file.stream, file.name).pieces()))


def source_text(path: Path) -> str:
    """A lexicon file as clean text with plain spaces and line ends."""
    try:
        with opened(_file_name(path)) as file:
            return _text(file)
    except (DecodingError, OSError) as error:
        raise _unreadable(path, error) from None


def _file_name(path: Path) -> str:
    """Standard input holds the text, so a list that is named "-" is a file."""
    return "./-" if str(path) == "-" else str(path)


def _unreadable(path: Path, error: Exception) -> LexiconError:
    return LexiconError(f"{path}: {error.strerror}" if isinstance(error, OSError) else str(error))


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Rows hold no cycles, and looking for some among 100,000 of them would take half of the time."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


@_collector_paused()
def read_word_list(path: Path, grammar: Path | None = None) -> Facts | list[Entry]:
    """The words of a list. The features that the folder `grammar` declares tell which columns are of use."""
    try:
        with opened(_file_name(path)) as file:
            name = cleaned(file.name)
            if file.package == "xlsx":
                tables = [
                    (cleaned(title), [(line, [_plain(cell) for cell in cells]) for line, cells in rows])
                    for title, rows in sheets(file)
                ]
            elif file.suffix == ".pl":
                return Facts(name, _text(file))
            else:
                delimiter, rows = _delimited_rows(_text(file))
                return list(_text_words(name, _filled(name, rows), delimiter, grammar))
    except (DecodingError, OSError) as error:
        raise _unreadable(path, error) from None
    words = [_table_words(name, _filled(name, rows), grammar, alone=len(tables) == 1) for name, rows in tables]
    return [word for table in words for word in table]


@lru_cache
def _is_tag(cell: str) -> bool:
    return bool(_ASCII_TAG.fullmatch(tag_name(cell))) or is_analysis(cell)


def _has_plain_tag(cells: Sequence[str]) -> bool:
    return len(cells) > 1 and any(PLAIN_TAG.fullmatch(tag_name(cell.strip(' "'))) for cell in cells)


def _is_row(cells: Sequence[str]) -> bool:
    """A tag after a quotation mark may belong to the row whose quoted cell ends there."""
    return _has_plain_tag(list(takewhile(lambda cell: '"' not in cell, cells)))


def _header(cells: Sequence[str]) -> list[str] | None:
    typed = cells[0].split() if len(cells) == 1 else cells
    names = [_NAMES.get(cell.lower().replace(" ", ""), cell.lower()) for cell in typed]
    return names if {"form", "tag"} <= set(names) else None


def _delimited_rows(text: str) -> tuple[str, list[Row]]:
    lines = text.split("\n")
    sample = [line for line in lines[: _SAMPLE_ROWS * 5] if line.strip() and line[0] != "#"][:_SAMPLE_ROWS]

    def merit(delimiter: str) -> tuple[int, int]:
        rows = [[cell.strip(' "') for cell in line.split(delimiter)] for line in sample if delimiter in line]
        return sum(_has_plain_tag(row) or _is_tag(row[1]) or bool(_header(row)) for row in rows), len(rows)

    if delimiter := declared_delimiter(lines[0]):
        lines[0] = ""
    delimiter = delimiter or max(DELIMITERS, key=merit)
    return delimiter, list(split_rows(lines, delimiter, _is_row))


def _filled(name: str, rows: Iterable[Row]) -> list[Row]:
    """The rows that are neither blank nor comments, without the empty cells at their ends."""
    filled = []
    for line, untrimmed in rows:
        cells = list(map(str.strip, untrimmed))
        if "\0" in "".join(cells):
            raise LexiconError(f"{name}:{line}: the row has a NUL character, so the file may be damaged")
        while cells and not cells[-1]:
            cells.pop()
        if cells and (not cells[0].startswith("#") or (cells[0] == "#" and _header(cells))):
            filled.append((line, cells))
        elif cells and cells[0][1:2].strip("# ") and _has_plain_tag(cells):
            warnings.warn(f"{name}:{line}: took '{cells[0]}' for a comment, as it starts with #", stacklevel=2)
    return filled


def _is_compound(words: Sequence[str]) -> bool:
    """Whether a row is nori's compound noun, followed by its parts."""
    return len(words) == 1 or all(part in words[0] for part in words[1:])


def _retyped(cells: list[str]) -> list[str]:
    """The cells of a row that was typed with spaces for tabs."""
    if len(cells) > 1 and (_is_tag(cells[1]) or is_mecab(cells)):
        return cells
    typed = None if cells[0].isalpha() else _TYPED.fullmatch(cells[0])
    if not typed or (" " in cells[0] and _is_compound(cells[0].split())):
        return cells
    return [*filter(None, typed.groups()), *cells[1:]]


def _nori_words(name: str, rows: Sequence[Row]) -> Iterator[Entry]:
    if len(rows) > 1 and _NAMES.get(heading := rows[0][1][0].lower(), heading) == "form":
        rows = _below_titles(name, rows, 1)
    for line, cells in rows:
        if len(cells) > 1 and not _is_compound(cells):
            raise _lacking(name, line, "tag")
        words = " ".join(cells).partition(" #")[0].split()
        yield Entry(name, line, words[0] if _is_compound(words) else " ".join(words), "NNG", {})


def _lacking(name: str, line: int, column: str) -> LexiconError:
    return LexiconError(f"{name}:{line}: the row has no {column}; a row is a word, then a tag such as NNG")


def _below_titles(name: str, rows: Sequence[Row], count: int) -> Sequence[Row]:
    for line, cells in rows[:count]:
        title = " ".join(filter(None, cells))
        warnings.warn(f"{name}:{line}: took '{title}' for a title; a word needs a tag", stacklevel=2)
    return rows[count:]


def _nori_row(cells: list[str]) -> list[str]:
    """nori parts only at spaces, so a comma may lie within a word. Some lists have one after the compound instead."""
    row = ",".join(cells)
    if len(cells) > 1 and _is_compound(words := " ".join(cells).split()):
        return [" ".join(words)]
    if len(cells) > 1 and len(words := row.split()) > 1 and _is_compound(words):
        return [row]
    return cells if _PARTING_COMMA.search(row) else [row]


def _text_words(name: str, rows: Sequence[Row], delimiter: str, grammar: Path | None) -> Iterator[Entry]:
    """In the lists of nori and KOMORAN, a row need not have a tag."""
    if not any(_header(cells) for _, cells in rows[:_TOP_ROWS]):
        if delimiter == "," and not any(_has_plain_tag(cells) or is_mecab(cells) for _, cells in rows):
            rows = [(line, _nori_row(cells)) for line, cells in rows]
        elif delimiter == "\t" and max((len(cells) for _, cells in rows), default=0) == 2:
            rows = [(line, _retyped(cells)) for line, cells in rows]
            if any(_has_plain_tag(cells) for _, cells in rows):
                rows = [(line, [*cells, "NNP"] if len(cells) == 1 else cells) for line, cells in rows]
    return _table_words(name, rows, grammar, alone=True)


def _table_words(name: str, rows: Sequence[Row], grammar: Path | None, alone: bool) -> Iterator[Entry]:
    for at, (_, cells) in enumerate(rows[:_TOP_ROWS]):
        if header := _header(cells):
            body = _below_titles(name, rows, at)[1:]
            if header[:2] == ["form", "tag"]:
                body = [(line, _retyped(cells)) for line, cells in body]
            return _column_words(name, body, _used_columns(header, body, grammar))
        if _has_plain_tag(cells):
            break
    rows = [(line, _retyped(cells)) for line, cells in rows]
    tagged = (at for at, (_, cells) in enumerate(rows) if len(cells) > 1 and (_is_tag(cells[1]) or is_mecab(cells)))
    if next(tagged, None) is None:
        if rows and not alone:
            warnings.warn(f"{name}: left out the sheet, which has no tags", stacklevel=2)
            return iter(())
        if sum(len(cells) > 1 for _, cells in rows) * 2 < len(rows):
            return _nori_words(name, rows)
    rows = _below_titles(name, rows, next((at for at, (_, cells) in enumerate(rows) if len(cells) > 1), 0))
    if rows and (is_mecab(rows[0][1]) or _is_kiwi(name, rows)):
        return _foreign_words(name, rows)
    return _column_words(name, rows, _COLUMNS)


def _is_kiwi(name: str, rows: Sequence[Row]) -> bool:
    """Kiwi's third column is a score, and kolag's a gloss. Counting numbers alone may be glosses: 하나, NR, 1."""
    # A row of Kiwi's may end with a comment.
    if any(len(cells) > 3 and not cells[3].startswith("#") for _, cells in rows):
        return False
    thirds = Counter(cells[2] for _, cells in rows if len(cells) > 2 and not cells[2].startswith("#"))
    numbers = set(filter(_NUMBER.fullmatch, thirds))
    # A few cells that are no numbers are slips, and are reported as such.
    if thirds and sum(thirds[number] for number in numbers) * 2 <= thirds.total():
        return False
    tags = {cells[1] for _, cells in rows if len(cells) > 1}
    if not all(map(_COUNTING_NUMBER.fullmatch, numbers)) or any("/" in tag or "-" in tag for tag in tags):
        return True
    numbered = (line for line, cells in rows if cells[2:] and cells[2] in numbers and cells[1].upper() not in _NUMERALS)
    if numbers and (line := next(numbered, 0)):
        warnings.warn(f"{name}:{line}: took the number for a gloss; write a score with a point, as 5.0", stacklevel=2)
    return False


def _foreign_words(name: str, rows: Sequence[Row]) -> Iterator[Entry]:
    foreign, mecab = Foreign(name), is_mecab(rows[0][1])
    for line, cells in rows:
        if mecab and not is_mecab(cells):
            raise LexiconError(f"{name}:{line}: a row of MeCab-ko's has a word, three numbers or blanks, and a tag")
        if len(cells) < 2 or not cells[0] or not (mecab or cells[1]):
            raise _lacking(name, line, "tag" if cells[0] else "form")
        yield from foreign.mecab(line, cells) if mecab else foreign.kiwi(line, cells)
    foreign.warn()


def _declared_features(grammar: Path) -> dict[str, bool]:
    """Each feature of a grammar, and whether its value may be any text."""
    texts = (source_text(Path(path)) for path in grammar_files(str(grammar)))
    return {name: bool(free) for text in texts for name, free in _FEATURE.findall(text)}


def _used_columns(header: Sequence[str], rows: Sequence[Row], grammar: Path | None) -> list[str]:
    """The header, with "" for each column that kolag has no use for.

    A near miss of a known name stays, so that the engine reports it.
    """
    from difflib import get_close_matches

    if set(header) <= set(_COLUMNS):
        return list(header)
    features = _declared_features(grammar) if grammar else {}

    def is_used(at: int, column: str) -> bool:
        if column in (*_COLUMNS, *_SETTINGS) or features.get(column):
            return True
        if column == "score":
            return "cost" not in header
        if column not in features and get_close_matches(column, _COLUMNS[2:], 1, _NEAR_MISS):
            return True
        # A column such as level or frequency is the user's own if it holds no names of values.
        return bool(get_close_matches(column, features, 1, _NEAR_MISS)) and any(
            at < len(cells) and _VALUE.fullmatch(cells[at]) for _, cells in rows
        )

    return [column if is_used(at, column) else "" for at, column in enumerate(header)]


@lru_cache
def _heads_tags(cell: str) -> bool:
    """A header may be repeated, where lists were joined."""
    return _NAMES.get(cell.lower(), cell.lower()) == "tag"


def _column_words(name: str, rows: Iterable[Row], columns: Sequence[str]) -> Iterator[Entry]:
    for line, cells in rows:
        if len(cells) > len(columns):
            raise LexiconError(f"{name}:{line}: the row has {len(cells)} cells, but there are {len(columns)} columns")
        fields = {column: cell for column, cell in zip(columns, cells, strict=False) if column and cell}
        form, tag = fields.pop("form", ""), fields.pop("tag", "")
        if not form or not tag:
            raise _lacking(name, line, "tag" if form else "form")
        if _heads_tags(tag) and _header(cells):
            continue
        if "score" in fields:
            fields["cost"] = score_cost(fields.pop("score"))
        for column, value in fields.items():
            if column != "gloss":
                fields[column] = value.lower()
        yield entry(name, line, form, tag, fields)
