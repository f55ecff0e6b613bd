"""The paragraphs of one XML part, with the bytes that hold each piece of their text.

Word, DrawingML and Hangul all have paragraphs `p` of runs with text in `t`, so one reader serves them by local names.
"""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple
from xml.parsers import expat

from ..prose import BLANK

#: Properties, text that is deleted or has moved, equations, and what Hangul keeps for itself.
_UNREAD = ("pPr", "rPr", "del", "moveFrom", "oMath", "linesegarray", "secPr")
_CHARACTERS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "lineBreak": "\n", "nbSpace": " ", "fwSpace": " "}
_CHARACTERS |= {"noBreakHyphen": "-"}
#: What stands in a line as a word does: an equation, a symbol or a picture.
_CHARACTERS |= dict.fromkeys(("oMath", "equation", "sym", "symEx", "compose", "inline", "imagedata"), BLANK)
#: The second copy of a text box, for programs that do not know the first.
_FALLBACKS = ("Fallback", "default")
_ON = rb"""(?![^>]*val=["'](?:0|false|off|none)["'])[\s/>]"""
_PROTECTED = re.compile(rb"[<:](?:noProof|d?strike)" + _ON + rb"""|\s(?:noProof=["'](?:1|true)|strike=["'](?!no))""")
_LINED = re.compile(rb"[<:](?:u|highlight|bdr)" + _ON)


class Style(NamedTuple):
    #: Whether its text is struck out, or marked not to be checked.
    is_protected: bool = False
    #: Whether a space in it would show, as under a line.
    is_lined: bool = False


_PLAIN = Style()


class Role(Enum):
    ORDINARY = auto()
    #: One that may have a copy, which must change with it.
    ORIGINAL = auto()
    COPY = auto()
    #: The small text above or below a word: ruby, or 덧말.
    RUBY = auto()


@dataclass(slots=True)
class Run:
    """Its numbers are offsets into the part. Here, an element ends before its end tag, or after its only tag."""

    start: int
    style: Style
    #: Where the tracked insertion starts that holds it.
    insertion: int | None
    #: Whether it lies within another run, as the main text of ruby does.
    is_inner: bool = False
    properties: tuple[int, int] = (0, 0)
    end: int = 0


class Piece(NamedTuple):
    """Text between two tags."""

    #: Where it starts in its paragraph.
    at: int
    text: str
    #: Where it lies in the part, and where its element starts.
    start: int
    end: int
    tag: int
    run: Run


@dataclass(slots=True, eq=False)
class Paragraph:
    number: int
    role: Role
    #: The paragraph that holds its text box, note or table.
    holder: "Paragraph | None"
    start: int
    end: int = 0
    text: str = ""
    #: The text that can be changed.
    pieces: list[Piece] = field(default_factory=list)
    #: The stretches of its text in which no finding is sure.
    protected: list[tuple[int, int]] = field(default_factory=list)
    #: Where Hangul's record of its line breaks starts, and where that ends or has its end tag.
    layout: tuple[int, int] | None = None


class DoctypeError(ValueError):
    """No office program writes a DOCTYPE, whose entities could expand without end."""


@lru_cache(maxsize=1024)
def _style(properties: bytes) -> Style:
    current = properties.partition(b"rPrChange")[0]
    return Style(bool(_PROTECTED.search(current)), bool(_LINED.search(current)))


_Attributes = dict[str, str]
_Opener = Callable[[str, _Attributes], None]
_Closer = Callable[[str], None]


class _Reader:
    def __init__(self, xml: bytes, role: Role, styles: Mapping[str, Style], skipped_author: str) -> None:
        self.paragraphs: list[Paragraph] = []
        self._xml, self._styles, self._skipped_author = xml, styles, skipped_author
        self._roles, self._counts = [role], dict.fromkeys((True, False), 0)
        #: The open paragraphs, each with its text so far. The first takes what is in none.
        self._open: list[tuple[Paragraph, list[str]]] = [(Paragraph(0, role, None, 0), [])]
        self._lengths = [0]
        self._runs = [Run(0, _PLAIN, None)]
        self._insertions: list[int | None] = [None]
        #: For each open content control, whether Word would put its old text back.
        self._bound = [False]
        self._is_deleted = False
        self._tag = self._text_start = -1
        self._text: list[str] = []
        self._skipped, self._skipped_start, self._depth = "", 0, 0
        self._openers: dict[str, _Opener | None] = {}
        self._closers: dict[str, _Closer | None] = {}
        self._parser = expat.ParserCreate("utf-8")
        self._parser.StartDoctypeDeclHandler = self._doctype
        self._parser.StartCdataSectionHandler = lambda: self._data("")
        self._parser.StartElementHandler, self._parser.EndElementHandler = self._start, self._end
        self._parser.Parse(xml, True)

    def _doctype(self, *_: object) -> None:
        raise DoctypeError("it has a DOCTYPE")

    def _learn(self, name: str) -> None:
        local = name.rpartition(":")[2]
        opener: _Opener | None = None
        closer: _Closer | None = None
        if local in _UNREAD:
            opener = self._skip
        elif local in _CHARACTERS:
            opener = self._character
        elif local in ("t", "mainText"):
            opener, closer = self._open_text, self._close_text
        elif local == "p":
            opener, closer = self._open_paragraph, self._close_paragraph
        elif local in ("r", "run"):
            opener, closer = self._open_run, self._close_run
        elif local in ("rt", "subText"):
            opener, closer = self._open_ruby, self._close_ruby
        elif local in ("Choice", "case", *_FALLBACKS):
            opener, closer = self._open_alternative, self._close_alternative
        elif local in ("ins", "moveTo", "sdt"):
            opener, closer = self._open_wrapper, self._close_wrapper
        elif local in ("deleteBegin", "deleteEnd", "dataBinding", "dropDownList", "pos", "autoNum", "comment"):
            opener = self._note
        self._openers[name], self._closers[name] = opener, closer

    def _start(self, name: str, attributes: _Attributes) -> None:
        if self._text:
            self._flush()
        if name not in self._openers:
            self._learn(name)
        if opener := self._openers[name]:
            opener(name, attributes)

    def _end(self, name: str) -> None:
        if self._text:
            self._flush()
        if closer := self._closers[name]:
            closer(name)

    def _skip(self, name: str, attributes: _Attributes) -> None:
        self._character(name, attributes)
        self._skipped, self._skipped_start, self._depth = name, self._parser.CurrentByteIndex, 1
        self._parser.StartElementHandler, self._parser.EndElementHandler = self._start_skipped, self._end_skipped

    def _start_skipped(self, name: str, _: _Attributes) -> None:
        if name == self._skipped:
            self._depth += 1

    def _end_skipped(self, name: str) -> None:
        if name != self._skipped:
            return
        self._depth -= 1
        if self._depth:
            return
        self._parser.StartElementHandler, self._parser.EndElementHandler = self._start, self._end
        place = self._skipped_start, self._parser.CurrentByteIndex
        if name.endswith("rPr"):
            self._runs[-1].properties, self._runs[-1].style = place, _style(self._xml[place[0] : place[1]])
        elif name.endswith("linesegarray"):
            self._open[-1][0].layout = place

    def _add(self, text: str) -> bool:
        """What a fallback has outside paragraphs of its own repeats the text before it."""
        paragraph, texts = self._open[-1]
        if self._is_deleted or (self._roles[-1] is Role.COPY and paragraph.role is not Role.COPY):
            return False
        texts.append(text)
        self._lengths[-1] += len(text)
        return True

    def _character(self, name: str, _: _Attributes) -> None:
        if text := _CHARACTERS.get(name.rpartition(":")[2]):
            self._add(text)

    def _note(self, name: str, attributes: _Attributes) -> None:
        local = name.rpartition(":")[2]
        if local in ("deleteBegin", "deleteEnd"):
            self._is_deleted = local == "deleteBegin"
        elif local in ("dataBinding", "dropDownList"):
            self._bound[-1] = True
        elif local == "comment":
            if attributes.get(name.removesuffix(local) + "author") == self._skipped_author:
                self._skip(name, attributes)
        elif attributes.get("treatAsChar") == "1" or not attributes.get("numType", "NOTE").endswith("NOTE"):
            self._add(BLANK)

    def _open_text(self, *_: object) -> None:
        self._tag, self._parser.CharacterDataHandler = self._parser.CurrentByteIndex, self._data

    def _close_text(self, _: str) -> None:
        self._parser.CharacterDataHandler = None

    def _data(self, text: str) -> None:
        if self._parser.CharacterDataHandler:
            if not self._text:
                self._text_start = self._parser.CurrentByteIndex
            self._text.append(text)

    def _flush(self) -> None:
        text, at, run, paragraph = "".join(self._text), self._lengths[-1], self._runs[-1], self._open[-1][0]
        self._text.clear()
        if not (text and self._add(text)):
            return
        if not self._bound[-1]:
            paragraph.pieces.append(Piece(at, text, self._text_start, self._parser.CurrentByteIndex, self._tag, run))
        if self._bound[-1] or run.style.is_protected or paragraph.role is Role.RUBY:
            paragraph.protected.append((at, at + len(text)))

    def _push(self, number: int, role: Role) -> None:
        holder = self._open[-1][0] if len(self._open) > 1 else None
        self.paragraphs.append(paragraph := Paragraph(number, role, holder, self._parser.CurrentByteIndex))
        self._open.append((paragraph, []))
        self._lengths.append(0)
        self._insertions.append(None)

    def _open_paragraph(self, *_: object) -> None:
        is_copy = self._roles[-1] is Role.COPY
        self._counts[is_copy] += 1
        self._push(self._counts[is_copy], self._roles[-1])

    def _close_paragraph(self, _: str) -> None:
        paragraph, texts = self._open.pop()
        paragraph.text, paragraph.end = "".join(texts), self._parser.CurrentByteIndex
        self._lengths.pop()
        self._insertions.pop()

    def _open_ruby(self, name: str, _: _Attributes) -> None:
        self._push(self._open[-1][0].number, Role.COPY if self._roles[-1] is Role.COPY else Role.RUBY)
        if name.endswith("subText"):
            self._open_text()

    def _close_ruby(self, name: str) -> None:
        self._close_text(name)
        self._close_paragraph(name)

    def _open_run(self, _: str, attributes: _Attributes) -> None:
        style = self._styles.get(attributes.get("charPrIDRef", ""), _PLAIN)
        is_inner = self._runs[-1].start > self._open[-1][0].start
        self._runs.append(Run(self._parser.CurrentByteIndex, style, self._insertions[-1], is_inner))
        self._insertions.append(None)

    def _close_run(self, _: str) -> None:
        self._runs.pop().end = self._parser.CurrentByteIndex
        self._insertions.pop()

    def _open_alternative(self, name: str, _: _Attributes) -> None:
        is_copy = name.endswith(_FALLBACKS) or self._roles[-1] is Role.COPY
        self._roles.append(Role.COPY if is_copy else Role.ORIGINAL)

    def _close_alternative(self, _: str) -> None:
        self._roles.pop()

    def _open_wrapper(self, name: str, _: _Attributes) -> None:
        self._insertions.append(None if name.endswith("sdt") else self._parser.CurrentByteIndex)
        self._bound.append(self._bound[-1])

    def _close_wrapper(self, _: str) -> None:
        self._insertions.pop()
        self._bound.pop()


def read_paragraphs(xml: bytes, role: Role, styles: Mapping[str, Style], skipped_author: str) -> list[Paragraph]:
    """Those of a part in UTF-8. One in a text box or a note comes after the paragraph that holds it.

    `styles` are Hangul's character shapes by their numbers. The comments of `skipped_author` are not read.
    """
    return _Reader(xml, role, styles, skipped_author).paragraphs


def fixed_stretches(paragraph: Paragraph) -> Iterator[tuple[int, int]]:
    """The stretches of its text that are no pieces, such as tabs."""
    ends = [0, *(piece.at + len(piece.text) for piece in paragraph.pieces)]
    starts = [*(piece.at for piece in paragraph.pieces), len(paragraph.text)]
    return ((end, start) for end, start in zip(ends, starts, strict=True) if end < start)
