"""The one reader of running text, whatever file holds it."""

import re
import warnings
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain
from typing import TYPE_CHECKING, NamedTuple

from .._errors import DecodingError
from .._files.decoding import BLOCK, Decoder, Encoding, line_ends, line_starts, split_lines
from .._files.opening import PACKAGES, Opened, Progress, opened
from .kinds import (
    OFFICE_FORMATS,
    RUNNING_FORMATS,
    SUBTITLE_FORMATS,
    TABLE_FORMATS,
    TEXT,
    detected_format,
    has_catalogue_name,
    is_catalogue,
    unparsed_markup,
)
from .prose import HANGUL
from .records import Locate, Record, delimited_records, holds_rows, json_records, workbook_records
from .subtitles import subtitle_records

if TYPE_CHECKING:
    from .office.package import Package

_BREAK = r"(?:\r\n|\r(?!\n)|\n)"
_ITEM = r"(?:[-*•·※○●□■▶]|\d{1,2}[.)])\s"
# A line end between two lines of text, unless the second is an item of a list.
_WRAP = re.compile(rf"(?<=\S)[^\S\r\n]*{_BREAK}(?=[^\S\r\n]*(?!{_ITEM})\S)")
_TO_BLANK_LINE = re.compile(rf".*[\r\n](?<!\r(?=\n))[^\S\r\n]*{_BREAK}", re.DOTALL)
_TO_STOP_AT_LINE_END = re.compile(rf".*[.?!][^\S\r\n]*{_BREAK}", re.DOTALL)
_LONGEST_PARAGRAPH = 16 * BLOCK


class ReadOptions(NamedTuple):
    #: None to detect it.
    encoding: str | None = None
    #: One of INPUT_FORMATS, or None to detect it.
    format: str | None = None
    #: The name of the column or key that holds the text, or its number from 1.
    column: str | None = None
    unwrap: bool = False
    #: Whether all the Korean is wanted, as in proofreading, and not only the text of each row.
    exhaustive: bool = False


class Passage(NamedTuple):
    """A row of a table, a cue of subtitles, a paragraph of an office document, or some whole lines of a text."""

    #: The file's name, for messages.
    name: str
    #: The line, row or paragraph on which it starts, from 1.
    line: int
    #: What to analyse. It is `original`, but with spaces for the line ends that are unwrapped, so offsets fit both.
    text: str
    #: The text as the file has it. The passages of a plain text, joined, are the whole file.
    original: str
    #: The row's other fields.
    fields: Mapping[str, object]
    #: One of INPUT_FORMATS, or "block" for a block of prose that is taken out of its markup.
    format: str
    #: As far as the file has shown it; while all is ASCII, it is UTF-8.
    encoding: Encoding
    #: In running text, how many characters of the file come before it, and how many of those are in its first line.
    offset: int = 0
    indent: int = 0
    #: Finds a row or a cue in its file.
    locate: Locate | None = None
    #: Whether a program may depend on its spelling, so that no finding in it is sure.
    is_data: bool = False
    #: The stretches of `original` that an office document marks to stay as they are.
    protected: Sequence[tuple[int, int]] = ()

    def places(self, offsets: Iterable[int]) -> list[tuple[int, int]]:
        """The line of each offset into `text`, and its column from 1. In a table, the row and the place in the cell."""
        if self.format not in (*RUNNING_FORMATS, *SUBTITLE_FORMATS):
            return [(self.line, offset + 1) for offset in offsets]
        starts = [-self.indent, *line_starts(self.original)[1:]]
        lines = ((bisect_right(starts, offset) - 1, offset) for offset in offsets)
        return [(self.line + line, offset - starts[line] + 1) for line, offset in lines]


def unwrapped(text: str) -> str:
    """The text with spaces for the line ends within its paragraphs."""
    return _WRAP.sub(lambda wrap: " " * len(wrap[0]), text)


def _paragraphs(pieces: Iterable[str]) -> Iterator[str]:
    """The same text, cut after blank lines or, where there are none, after a line that ends a sentence."""
    pending = ""
    try:
        for piece in pieces:
            pending += piece
            whole = _TO_BLANK_LINE.match(pending) or (len(pending) > BLOCK and _TO_STOP_AT_LINE_END.match(pending))
            if cut := whole.end() if whole else len(pending) * (len(pending) > _LONGEST_PARAGRAPH):
                yield pending[:cut]
                pending = pending[cut:]
    except DecodingError:
        yield pending
        raise
    if pending:
        yield pending


def _plain_records(pieces: Iterable[str]) -> Iterator[Record]:
    line = 1
    for piece in pieces:
        yield Record(line, piece, {})
        line += line_ends(piece)


def _lines(pieces: Iterable[str]) -> Iterator[str]:
    """Whole lines without their ends, even where a piece stops short of one."""
    start: list[str] = []
    for piece in pieces:
        for line in split_lines(piece):
            if line.endswith(("\n", "\r")):
                yield "".join([*start, line.rstrip("\r\n")])
                start = []
            else:
                start.append(line)
    if start:
        yield "".join(start)


def _json_format(name: str, pieces: Iterator[str], options: ReadOptions) -> tuple[str, bool, Iterator[str]]:
    """Whether a .json file is a table or a nested document, whether it is data, and its pieces again."""
    if options.column:
        return options.format or "jsonl", False, pieces
    if has_catalogue_name(name):
        text = "".join(pieces)
        pieces = iter([text])
        if is_catalogue(name, text):
            return "json", False, pieces
    seen: list[str] = []

    def remembered() -> Iterator[str]:
        for piece in pieces:
            seen.append(piece)
            yield piece

    is_table = not options.format and holds_rows(_lines(remembered()), options.exhaustive)
    return "jsonl" if is_table else "json", True, chain(seen, pieces)


def _records(name: str, kind: str, pieces: Iterable[str], options: ReadOptions) -> Iterator[Record]:
    if kind in PACKAGES:
        raise DecodingError(f"{name}: this is not {PACKAGES[kind]}")
    if kind == "jsonl":
        return json_records(name, _lines(pieces), options.column)
    if kind in ("csv", "tsv"):
        return delimited_records(name, _lines(pieces), options.column, "," if kind == "csv" else "\t")
    if options.column:
        raise DecodingError(f"{name}: --column is for tables and JSON, and this file is read as {kind}")
    if kind in RUNNING_FORMATS:
        return _plain_records(_paragraphs(pieces) if options.unwrap else pieces)
    return subtitle_records(name, _lines(pieces), voices=kind == "vtt")


def office_package(file: Opened, options: ReadOptions) -> "Package":
    from .office.package import Package

    if options.column:
        raise DecodingError(f"{file.name}: --column is for tables and JSON, and this file is read as {file.package}")
    if file.package == "hwp":
        from .office.hwp import as_hwpx

        return Package(file.name, "hwp", as_hwpx(file.name, file.stream.read()))
    return Package(file.name, str(file.package), file.stream.read())


def office_passages(package: "Package", options: ReadOptions) -> Iterator[Passage]:
    for name, (line, original, fields, locate), protected in package.records():
        text = unwrapped(original) if options.unwrap else original
        yield Passage(name, line, text, original, fields, package.kind, Encoding(), locate=locate, protected=protected)


def _passages(file: Opened, options: ReadOptions) -> Iterator[Passage]:
    def passage(name: str, record: Record, kind: str, encoding: Encoding) -> Passage:
        text = unwrapped(record.text) if options.unwrap else record.text
        return Passage(
            name, record.line, text, record.text, record.fields, kind, encoding, offset, indent, record.locate, is_data
        )

    offset, indent, is_data = 0, 0, False
    if file.package in OFFICE_FORMATS:
        yield from office_passages(office_package(file, options), options)
        return
    if file.package:
        for name, record in workbook_records(file, options.column):
            yield passage(name, record, file.package, Encoding())
        return
    decoder = Decoder(file.stream, file.name, options.encoding)
    pieces = decoder.pieces()
    if not (start := next(pieces, "")):
        return
    kind, pieces = options.format or detected_format(file.suffix, start, options.column), chain([start], pieces)
    if kind == "json" or (kind == "jsonl" and not options.format and start.lstrip().startswith("[")):
        kind, is_data, pieces = _json_format(file.name, pieces, options)
    if not options.format and kind == TEXT and (markup := unparsed_markup(start)):
        warnings.warn(f"{file.name}: this file is {markup}, whose markup kolag takes for text", stacklevel=2)
    for record in _records(file.name, kind, pieces, options):
        yield passage(file.name, record, kind, decoder.encoding)
        if kind in RUNNING_FORMATS:
            last_line = max(record.text.rfind("\n"), record.text.rfind("\r")) + 1
            offset += len(record.text)
            indent = len(record.text) - last_line + (0 if last_line else indent)


def file_passages(file: Opened, options: ReadOptions) -> Iterator[Passage]:
    """The passages of an open file, as they arrive."""
    told: set[str] = set()
    for passage in _passages(file, options):
        if options.exhaustive and not options.column and passage.format in TABLE_FORMATS:
            for column, value in passage.fields.items():
                if column not in told and HANGUL.search(str(value)):
                    told.add(column)
                    message = f"left out the Korean in the column {column!r}; give --column to check it"
                    warnings.warn(f"{passage.name}:{passage.line}: {message}", stacklevel=2)
        yield passage


def read_passages(path: str, options: ReadOptions, progress: Progress | None = None) -> Iterator[Passage]:
    """The passages of a file, or of standard input for "-", as they arrive."""
    with opened(path, progress) as file:
        yield from file_passages(file, options)
