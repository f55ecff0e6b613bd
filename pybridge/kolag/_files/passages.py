"""The one reader of running text, whatever file holds it."""

import json
import re
import warnings
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Mapping
from itertools import chain
from typing import NamedTuple

from .._errors import DecodingError
from .decoding import BLOCK, Decoder, Encoding, line_ends, line_starts, split_lines
from .opening import Opened, Progress, opened
from .records import Record, delimited_records, json_records, workbook_records
from .subtitles import SUBTITLES, subtitle_records

MARKDOWN = "markdown"
#: The formats whose passages, joined, are the whole file.
RUNNING_FORMATS = ("text", MARKDOWN)
SUBTITLE_FORMATS = ("srt", "vtt")
INPUT_FORMATS = (*RUNNING_FORMATS, "csv", "tsv", "xlsx", "jsonl", *SUBTITLE_FORMATS)
_SUFFIXES = {f".{name}": name for name in ("csv", "tsv", "jsonl", "srt", "vtt")} | {
    ".tab": "tsv",
    ".ndjson": "jsonl",
    ".json": "jsonl",
}
_MARKDOWN_SUFFIXES = (".md", ".markdown", ".mdx", ".qmd", ".rmd")
_MARKUP = {
    r"<!doctype html|<html": "HTML",
    r"<\?xml": "XML",
    r"<sami": "SAMI subtitles",
    r"\[script info\]": "SubStation Alpha subtitles",
}
_JSON_ARRAY = re.compile(r'\s*\[\s*\{\s*"')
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


class Passage(NamedTuple):
    """A row of a table, a cue of subtitles, or some whole lines of plain text."""

    #: The file's name, for messages.
    name: str
    #: The line or row on which it starts, from 1.
    line: int
    #: What to analyse. It is `original`, but with spaces for the line ends that are unwrapped, so offsets fit both.
    text: str
    #: The text as the file has it. The passages of a plain text, joined, are the whole file.
    original: str
    #: The row's other fields.
    fields: Mapping[str, object]
    #: One of INPUT_FORMATS.
    format: str
    #: As far as the file has shown it; while all is ASCII, it is UTF-8.
    encoding: Encoding
    #: In running text, how many characters of the file come before it, and how many of those are in its first line.
    offset: int = 0
    indent: int = 0

    def places(self, offsets: Iterable[int]) -> list[tuple[int, int]]:
        """The line of each offset into `text`, and its column from 1. In a table, the row and the place in the cell."""
        if self.format not in (*RUNNING_FORMATS, *SUBTITLE_FORMATS):
            return [(self.line, offset + 1) for offset in offsets]
        starts = [-self.indent, *line_starts(self.original)[1:]]
        lines = ((bisect_right(starts, offset) - 1, offset) for offset in offsets)
        return [(self.line + line, offset - starts[line] + 1) for line, offset in lines]


def _unwrapped(text: str) -> str:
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
    start = ""
    for piece in pieces:
        for line in split_lines(piece):
            if line.endswith(("\n", "\r")):
                yield start + line.rstrip("\r\n")
                start = ""
            else:
                start += line
    if start:
        yield start


def _is_json(start: str) -> bool:
    line = start.lstrip().partition("\n")[0].partition("\r")[0]
    if not line.startswith('{"'):
        return bool(_JSON_ARRAY.match(start))
    try:
        json.loads(line, strict=False)
    except (ValueError, RecursionError):
        # The first piece may stop short of the end of a long line.
        return len(line) > BLOCK // 2
    return True


def _detected_format(file: Opened, start: str, column: str | None) -> str:
    if file.suffix in _SUFFIXES:
        return _SUFFIXES[file.suffix]
    if file.suffix in _MARKDOWN_SUFFIXES:
        return MARKDOWN
    if SUBTITLES.match(start):
        return "vtt" if start.startswith("WEBVTT") else "srt"
    if _is_json(start) or (column and start.lstrip().startswith("{")):
        return "jsonl"
    if column:
        return "tsv" if "\t" in start.partition("\n")[0] else "csv"
    for opening, what in _MARKUP.items():
        if re.match(rf"\s*(?:{opening})", start, re.IGNORECASE):
            warnings.warn(f"{file.name}: this file is {what}, whose markup kolag takes for text", stacklevel=2)
    return "text"


def _records(name: str, kind: str, pieces: Iterable[str], options: ReadOptions) -> Iterator[Record]:
    if kind == "xlsx":
        raise DecodingError(f"{name}: this is not an Excel workbook")
    if kind == "jsonl":
        return json_records(name, _lines(pieces), options.column)
    if kind in ("csv", "tsv"):
        return delimited_records(name, _lines(pieces), options.column, "," if kind == "csv" else "\t")
    if options.column:
        raise DecodingError(f"{name}: --column is for tables and JSON, and this file is read as {kind}")
    if kind in RUNNING_FORMATS:
        return _plain_records(_paragraphs(pieces) if options.unwrap else pieces)
    return subtitle_records(name, _lines(pieces), voices=kind == "vtt")


def file_passages(file: Opened, options: ReadOptions) -> Iterator[Passage]:
    """The passages of an open file, as they arrive."""

    def passage(name: str, record: Record, kind: str, encoding: Encoding) -> Passage:
        text = _unwrapped(record.text) if options.unwrap else record.text
        return Passage(name, record.line, text, record.text, record.fields, kind, encoding, offset, indent)

    offset = indent = 0
    if file.is_workbook:
        for name, record in workbook_records(file, options.column):
            yield passage(name, record, "xlsx", Encoding())
        return
    decoder = Decoder(file.stream, file.name, options.encoding)
    pieces = decoder.pieces()
    if not (start := next(pieces, "")):
        return
    kind = options.format or _detected_format(file, start, options.column)
    for record in _records(file.name, kind, chain([start], pieces), options):
        yield passage(file.name, record, kind, decoder.encoding)
        if kind in RUNNING_FORMATS:
            last_line = max(record.text.rfind("\n"), record.text.rfind("\r")) + 1
            offset += len(record.text)
            indent = len(record.text) - last_line + (0 if last_line else indent)


def read_passages(path: str, options: ReadOptions, progress: Progress | None = None) -> Iterator[Passage]:
    """The passages of a file, or of standard input for "-", as they arrive."""
    with opened(path, progress) as file:
        yield from file_passages(file, options)
