"""The text of each row of a corpus, with the row's other fields: tables and JSON."""

import json
import re
import warnings
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from itertools import chain, islice
from typing import NamedTuple

from .._errors import DecodingError
from .._files.opening import Opened
from .._files.rows import DELIMITERS, Row, declared_delimiter, quoted_cell, split_rows
from .._files.workbooks import sheets
from .._text import cleaned
from .prose import HANGUL, Mark, Prose

_DEFAULT_COLUMN = "text"
# A header is looked for among this many rows. Those above it are titles.
_TOP_ROWS = 20
# What a first cell looks like when it names its column. Any other is text, which must not be lost.
_HEADING = re.compile(r"[A-Za-z_][A-Za-z0-9_]*|텍스트|문장|본문|내용|원문|제목|리뷰|댓글|단어")
_JSON_GAP = re.compile(r"[\s\ufeff\x1a]*")
_JSON_PADDING = " \t\ufeff\x1a"
_IN_QUOTES = re.compile(r'""|\r\n?')

#: Given the text of a file and where each of its lines starts, gives a record's text with its place in the file.
Locate = Callable[[str, Sequence[int]], Prose]


class Record(NamedTuple):
    line: int
    text: str
    fields: dict[str, object]
    locate: Locate | None = None


def _locate_cell(line: int, cells: Sequence[str], source: str, starts: Sequence[int]) -> Prose:
    """`cells` are those of a row, up to the one that is wanted."""
    at = starts[line - 1]
    for cell in cells:
        found, end = Prose.of(source, (), at, at + len(cell)), at + len(cell)
        if quoted := quoted_cell(source, at):
            escapes = _IN_QUOTES.finditer(source, *quoted.span(1))
            marks = [Mark(*one.span(), '"' if one[0] == '""' else "\n") for one in escapes]
            if (inner := Prose.of(source, marks, *quoted.span(1))).text == cell:
                found, end = inner, quoted.end()
        at = end + 1
    return found


def _locate_string(place: tuple[int, int], key: str | None, source: str, starts: Sequence[int]) -> Prose:
    """`place` is the line and column of a row. Of keys that are alike, the last holds."""
    from .json_strings import strings, unescaped

    line, column = place
    found = [one for one in strings(source, starts[line - 1] + column) if one.path == (() if key is None else (key,))]
    return unescaped(source, found[-1:]) if found else Prose.of(source, end=0)


def _key(name: str) -> str:
    return " ".join(cleaned(name).split()).casefold()


def _named(names: Sequence[str], column: str | None) -> int | None:
    """Where the column is. An exact name wins over one that differs in case or spacing."""
    wanted = column or _DEFAULT_COLUMN
    if wanted in names:
        return names.index(wanted)
    keys = list(map(_key, names))
    return keys.index(_key(wanted)) if _key(wanted) in keys else None


def _numbered(column: str | None, width: int) -> int | None:
    if column is None:
        return 0 if width == 1 else None
    return int(column) - 1 if column.isdecimal() and 1 <= int(column) <= width else None


def _no_column(place: str, names: Iterable[str], column: str | None) -> DecodingError:
    shown = ", ".join(repr(name[:30]) for name in names)
    problem = f"there is no column {column!r}" if column else f"no column is named {_DEFAULT_COLUMN!r}"
    return DecodingError(f"{place}: {problem}; give --column one of {shown} or a number, or --input-format text")


def _width(cells: Sequence[str]) -> int:
    return next((count for count in range(len(cells), 0, -1) if cells[count - 1].strip()), 0)


def _distinct(header: Sequence[str]) -> list[str]:
    """A column with no name, or with that of an earlier one, is known by its number."""
    names: list[str] = []
    for number, cell in enumerate(header, 1):
        name = cleaned(cell).strip()
        names.append(name if name and name not in names else f"{name or 'column'}_{number}")
    return names


def _lone_column(top: list[Row]) -> int | None:
    """The column of a sheet whose other columns hold no more than a note each."""
    counts = Counter(at for _, cells in top for at, cell in enumerate(cells) if cell.strip())
    columns = [at for at, count in counts.items() if count > 1]
    return columns[0] if columns == [min(counts)] else None


def _heading(name: str, top: list[Row], column: str | None, is_sheet: bool) -> tuple[list[str], int, list[Row]]:
    """The names of the columns, which of them holds the text, and the rows of `top` that hold data."""
    width = max(_width(cells) for _, cells in top)
    for count, (_, cells) in enumerate(top):
        # A number names a column only in the first row, as in a table from pandas; further down it is data.
        if (at := _named(cells, column)) is not None and not (column and column.isdecimal() and count):
            for line, title in top[:count]:
                warnings.warn(f"{name}:{line}: took '{' '.join(title).strip()}' for a title", stacklevel=2)
            return _distinct(cells[:width]), at, top[count + 1 :]
    first = top[0][1]
    if (at := _lone_column(top) if is_sheet and not column and width > 1 else _numbered(column, width)) is None:
        line, widest = next(row for row in top if _width(row[1]) == width)
        raise _no_column(f"{name}:{line}", widest[:width], column)
    if at < len(first) and _HEADING.fullmatch(cleaned(first[at]).strip()):
        return _distinct([*first, *[""] * (width - len(first))]), at, top[1:]
    return _distinct([""] * width), at, top


def _filled(rows: Iterable[Row]) -> Iterator[Row]:
    return (row for row in rows if "".join(row[1]).strip(" \t\x1a"))


def _table_records(name: str, rows: Iterable[Row], column: str | None, is_sheet: bool = False) -> Iterator[Record]:
    """A row may have a note to the right of the named columns. In CSV, the first rows must have room for it."""
    filled = _filled(rows)
    top = list(islice(filled, _TOP_ROWS))
    if not top:
        return
    names, at, first_rows = _heading(name, top, column, is_sheet)
    room = max(len(names), min(len(cells) for _, cells in top))
    for line, cells in chain(first_rows, filled):
        if len(cells) > len(names) and _width(cells) > len(names):
            if not is_sheet and _width(cells) > room:
                raise DecodingError(
                    f"{name}:{line}: the row has {_width(cells)} cells, but the table has {len(names)} "
                    "columns; put a text that holds the delimiter in double quotes"
                )
            names = _distinct([*names, *[""] * (_width(cells) - len(names))])
        cells += [""] * (len(names) - len(cells))
        fields: dict[str, object] = dict(zip(names, cells, strict=False))
        del fields[names[at]]
        yield Record(line, cells[at], fields, partial(_locate_cell, line, cells[: at + 1]))


def _delimiter(top: list[str], column: str | None, usual: str) -> str:
    """The delimiter that sets the column's name apart, or else one that cuts every row alike."""

    def merit(delimiter: str) -> tuple[bool, bool, bool, bool]:
        rows = [cells for _, cells in split_rows(top, delimiter) if "".join(cells).strip()]
        header = next((cells for cells in rows if _named(cells, column) is not None), [])
        width, count = Counter(map(len, rows)).most_common(1)[0] if rows else (0, 0)
        # Sentences in a lone column hold commas by chance, but hardly one of the other delimiters in every row.
        fits = bool(header) and all(_width(cells) <= len(header) for cells in rows)
        return len(header) > 1, fits, width > 1 and count * 2 > len(rows), delimiter == usual

    return max(DELIMITERS, key=merit)


def delimited_records(name: str, lines: Iterator[str], column: str | None, usual: str) -> Iterator[Record]:
    """The rows of CSV or TSV. `usual` is the delimiter that the file's name suggests."""
    top = list(islice(lines, _TOP_ROWS))
    if top and (delimiter := declared_delimiter(top[0])):
        top[0] = ""
    else:
        delimiter = _delimiter(top, column, usual)
    # TSV is often written with no quoting. A text holds no tab, so a line with all of a row's tabs is a row.
    tabs = max((line.count("\t") for line in top), default=0) if delimiter == "\t" else 0
    rows = split_rows(chain(top, lines), delimiter, lambda cells: 0 < tabs < len(cells) and _opens_row(cells))
    return _table_records(name, rows, column)


def _opens_row(cells: list[str]) -> bool:
    """The last line of a quoted first cell has all the tabs too, but its first cell ends with the closing mark."""
    return not (cells[0].endswith('"') and cells[0].count('"') % 2)


def workbook_records(file: Opened, column: str | None) -> Iterator[tuple[str, Record]]:
    """The rows of every sheet that has the column, each with the name of its sheet."""
    tables = [(name, list(islice(_filled(rows), _TOP_ROWS)), rows) for name, rows in sheets(file)]
    naming = {name for name, top, _ in tables if any(_named(cells, column) is not None for _, cells in top)}
    for name, top, rest in tables:
        if name in naming or not naming or (column and column.isdecimal()):
            yield from ((name, record) for record in _table_records(name, chain(top, rest), column, True))
        elif top:
            message = f"{name}: left out the sheet, which has no column {column or _DEFAULT_COLUMN!r}"
            warnings.warn(message, stacklevel=2)


def _json_key(place: str, row: dict[str, object], column: str | None) -> str:
    names = list(row)
    # A lone key holds the text only if it holds a string.
    width = len(names) if column or all(isinstance(value, str) for value in row.values()) else 0
    if (at := _named(names, column)) is None and (at := _numbered(column, width)) is None:
        raise _no_column(place, names, column)
    return names[at]


def _json_record(name: str, place: tuple[int, int], value: object, column: str | None) -> Record:
    line = place[0]
    if isinstance(value, str):
        return Record(line, value, {}, partial(_locate_string, place, None))
    if not isinstance(value, dict):
        raise DecodingError(f"{name}:{line}: expected a JSON object or string for each row")
    key = column if column and column in value else _json_key(f"{name}:{line}", value, column)
    text = value.pop(key)
    if isinstance(text, dict | list):
        raise DecodingError(f"{name}:{line}: {key!r} holds a JSON array or object, not a text")
    # pandas writes a missing text as null or NaN.
    return Record(line, "" if text is None or text != text else str(text), value, partial(_locate_string, place, key))


def _parsed(name: str, line: int, text: str) -> object:
    try:
        return json.loads(text, strict=False)
    except json.JSONDecodeError as error:
        raise DecodingError(f"{name}:{line + error.lineno - 1}: this is not JSON: {error.msg}") from None
    except (RecursionError, ValueError):
        raise DecodingError(f"{name}:{line}: the JSON is nested too deeply, or has too long a number") from None


def _document_values(name: str, first: int, text: str) -> Iterator[tuple[tuple[int, int], object]]:
    """The items of one array, or one object, each with its line and column."""
    document = _parsed(name, first, text)
    if not isinstance(document, list):
        yield (first, 0), document
        return
    decoder, line, line_start, start, end = json.JSONDecoder(strict=False), first, 0, 0, 0
    for value in document:
        # Each item follows the opening bracket or a comma.
        gap = _JSON_GAP.match(text, text.index("," if end else "[", end) + 1)
        assert gap
        line_start = text.rfind("\n", start, gap.end()) + 1 or line_start
        line, start = line + text.count("\n", start, gap.end()), gap.end()
        end = decoder.raw_decode(text, start)[1]
        yield (line, start - line_start), value


def _json_values(name: str, lines: Iterator[str]) -> Iterator[tuple[tuple[int, int], object]]:
    first = True
    for number, line in enumerate(lines, 1):
        if text := line.strip(_JSON_PADDING):
            if first and (text.startswith("[") or text == "{"):
                whole = "\n".join([" " * line.index(text) + text, *lines]).rstrip("\x1a")
                yield from _document_values(name, number, whole)
                return
            first = False
            yield (number, 0), _parsed(name, number, text)


def json_records(name: str, lines: Iterator[str], column: str | None) -> Iterator[Record]:
    """The rows of JSON Lines, or of one JSON array."""
    for place, value in _json_values(name, lines):
        if isinstance(value, dict) and value and (column is None or column.isdecimal()):
            # The first object settles the key, since a later one may lack it or have another order.
            column = _json_key(f"{name}:{place[0]}", value, column)
        yield _json_record(name, place, value, column)


def holds_rows(lines: Iterator[str], exhaustive: bool) -> bool:
    """Whether JSON is a table: a value on each line, an array of rows, or an object with Korean only in its text.

    With `exhaustive`, an array too must have Korean only in its texts.
    """
    filled = (line for line in lines if line.strip(_JSON_PADDING))
    top = list(islice(filled, 2))
    with suppress(DecodingError):
        if len(top) > 1 and isinstance(_parsed("", 1, top[0].strip(_JSON_PADDING)), dict | str):
            return True
    try:
        records = list(json_records("", chain(top, filled), None))
    except DecodingError:
        return False
    is_array = "".join(top).lstrip(_JSON_PADDING).startswith("[")
    return (is_array and not exhaustive) or not any(HANGUL.search(str(record.fields)) for record in records)
