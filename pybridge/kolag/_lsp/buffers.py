"""The problems of the text that an editor holds, and their places as the editor counts them."""

import io
from bisect import bisect_right
from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

from lsprotocol import types

from .._documents.edits import Edit
from .._documents.kinds import INPUT_FORMATS, OFFICE_FORMATS, SUFFIXES, TABLE_FORMATS
from .._documents.passages import ReadOptions
from .._documents.rewriting import Document
from .._files.decoding import line_starts
from .._files.opening import Opened, suffix_of
from .._project.checking import Problem, Project
from .._project.choices import choices
from .fixing import settled, sure_edits

#: The kinds that an editor's name for a language tells, where the file's name tells none.
_LANGUAGES = {name: name for name in INPUT_FORMATS if name not in (*OFFICE_FORMATS, *TABLE_FORMATS, "text", "json")}
_LANGUAGES |= {"jsonc": "json", "gfm": "markdown", "quarto": "markdown", "rmd": "markdown"}
_LANGUAGES |= {"restructuredtext": "rst", "tex": "latex", "jproperties": "properties", "java-properties": "properties"}
#: Any other language is taken for code.
_PLAIN_LANGUAGES = ("", "text", "plaintext", "gitcommit", "git-commit", "mail")
_UNITS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}


class Buffer(NamedTuple):
    #: For a buffer with no file, a name in the workspace's folder.
    path: str
    text: str
    language: str | None
    #: What the editor counts columns in: "utf-8", "utf-16" or "utf-32".
    encoding: str
    #: Whether it holds only a part of its file, as the cell of a notebook does.
    is_part: bool


class Placed(NamedTuple):
    problem: Problem
    range: types.Range
    #: What applies each suggestion.
    edits: list[list[types.TextEdit]]


class Review(NamedTuple):
    problems: Sequence[Placed] = ()
    #: Gives the edits that --fix would make, if it would make any. It checks the text again, so it waits to be asked.
    fix_all: Callable[[], list[types.TextEdit]] | None = None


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


def _document(buffer: Buffer) -> tuple[Document, bool]:
    """The document, and whether it is all prose or markup that kolag parses."""
    suffix, language = suffix_of(buffer.path), buffer.language or ""
    # The cell of a notebook has the notebook's name, and so has the script that Jupytext shows in its place.
    if suffix == ".ipynb" and (buffer.is_part or language in ("markdown", "python")):
        suffix = ""
    kind = None if suffix in SUFFIXES else _LANGUAGES.get(language)
    data = io.BytesIO(buffer.text.encode("utf-8", "replace"))
    document = Document(Opened(buffer.path, data, suffix, None, None), ReadOptions("utf-8", kind, exhaustive=True))
    is_prose = suffix in SUFFIXES or bool(kind) or language in _PLAIN_LANGUAGES
    return document, is_prose and not document.may_be_code


def review(project: Project, buffer: Buffer) -> Review:
    """The settings are read anew, since they may have been edited too."""
    project.forget_settings()
    if project.walker.is_excluded(buffer.path):
        return Review()
    document, is_prose = _document(buffer)
    positions, shift = _Positions(buffer), len(buffer.text) - len(document.text)
    found = list(choices(project, document))
    problems = [
        Placed(problem, positions.range(start + shift, end + shift), [positions.edits(own, shift) for own in edits])
        for _, problem, start, end, edits in found
    ]
    sure = sure_edits(found)
    if not (sure and is_prose):
        return Review(problems)
    return Review(problems, cache(lambda: positions.edits(settled(project, document, sure), shift)))
