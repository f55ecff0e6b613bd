"""The problems of the text that an editor holds, and their places as the editor counts them."""

import io
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from lsprotocol import types

from .._documents.edits import Edit, written
from .._documents.kinds import INPUT_FORMATS, OFFICE_FORMATS, SUFFIXES, TABLE_FORMATS
from .._documents.passages import ReadOptions
from .._documents.rewriting import Document
from .._files.decoding import line_starts
from .._files.opening import Opened, suffix_of
from .._project.checking import Problem, Project

#: The kinds that an editor's name for a language tells, where the file's name tells none.
_LANGUAGES = {name: name for name in INPUT_FORMATS if name not in (*OFFICE_FORMATS, *TABLE_FORMATS, "text", "json")}
_LANGUAGES |= {"jsonc": "json", "gfm": "markdown", "quarto": "markdown", "rmd": "markdown"}
_UNITS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}


class Buffer(NamedTuple):
    #: For a buffer with no file, a name in the workspace's folder.
    path: str
    text: str
    language: str | None
    #: What the editor counts columns in: "utf-8", "utf-16" or "utf-32".
    encoding: str


class Placed(NamedTuple):
    problem: Problem
    range: types.Range
    #: What applies each suggestion.
    edits: list[list[types.TextEdit]]


class Review(NamedTuple):
    problems: Sequence[Placed] = ()
    #: Whether many fixes may be applied unread, as --fix would.
    is_fixable: bool = False


class _Positions:
    """Each is counted on from the last, so a long line takes linear time."""

    def __init__(self, buffer: Buffer) -> None:
        self._text, self._starts = buffer.text, line_starts(buffer.text)
        self._codec, self._width = _UNITS[buffer.encoding]
        self._line = self._offset = self._column = 0

    def _units(self, start: int, end: int) -> int:
        return len(self._text[start:end].encode(self._codec, "surrogatepass")) // self._width

    def _position(self, offset: int) -> types.Position:
        if (line := bisect_right(self._starts, offset) - 1) != self._line:
            self._line, self._offset, self._column = line, self._starts[line], 0
        self._column += self._units(self._offset, offset) - self._units(offset, self._offset)
        self._offset = offset
        return types.Position(line, self._column)

    def range(self, start: int, end: int) -> types.Range:
        return types.Range(self._position(start), self._position(end))

    def edits(self, edits: Sequence[Edit], shift: int) -> list[types.TextEdit]:
        return [types.TextEdit(self.range(start + shift, end + shift), new) for start, end, new in edits]


def _document(buffer: Buffer) -> Document:
    suffix = suffix_of(buffer.path)
    # The cell of a notebook has the notebook's name, and holds Markdown.
    is_told = suffix not in SUFFIXES or (suffix, buffer.language) == (".ipynb", "markdown")
    options = ReadOptions("utf-8", _LANGUAGES.get(buffer.language or "") if is_told else None, exhaustive=True)
    data = io.BytesIO(buffer.text.encode("utf-8", "replace"))
    return Document(Opened(buffer.path, data, suffix, None, None), options)


def _placed(project: Project, buffer: Buffer, document: Document) -> Iterator[Placed]:
    positions, shift = _Positions(buffer), len(buffer.text) - len(document.text)
    for passage, problems, _ in project.checked(buffer.path, document.passages()):
        in_file = document.located(passage) if problems else None
        for problem in problems:
            assert in_file
            start, end = in_file.place(problem.finding.start, problem.finding.end)
            edits = [positions.edits(written(in_file, own), shift) for own in problem.edits]
            yield Placed(problem, positions.range(start + shift, end + shift), edits)


def review(project: Project, buffer: Buffer) -> Review:
    """The settings are read anew, since they may have been edited too."""
    project.forget_settings()
    if project.walker.is_excluded(buffer.path):
        return Review()
    document = _document(buffer)
    return Review(list(_placed(project, buffer, document)), not document.may_be_code)
