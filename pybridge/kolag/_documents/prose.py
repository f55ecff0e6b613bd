"""The one shape of every document: its prose, as spans that each have their place in the source."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Sequence
from enum import Enum, auto
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple

#: Stands for what must keep the spaces around it, such as a URL.
BLANK = "\ufffc"
#: Stands for what a particle may follow, such as code. This rare Hanja is read as a noun of unknown sound.
NOUN = "\u3400"
MASK = re.compile(f"[{BLANK}{NOUN}]")
#: Parts two blocks of prose.
BREAK = "\n\n"
HANGUL = re.compile("[가-힣\u1100-\u11ff\u3131-\u318e]")
#: How many levels of markup may lie within each other.
DEEPEST = 100


class Role(Enum):
    #: Prose, as it is written.
    TEXT = auto()
    #: A letter that is written as an escape. It may be replaced by another.
    ESCAPE = auto()
    #: Markup that belongs to the text after it. A space that is put in goes before it.
    OPENING = auto()
    #: Any other markup.
    MARKUP = auto()
    #: What is read as something that it does not say. No finding may rest on it.
    STAND_IN = auto()
    COMMENT = auto()
    #: The start of a heading whose text makes its anchor.
    HEADING = auto()
    #: Text that a program may depend on. It is read, and may hold other marks, but no finding in it is sure.
    DATA = auto()


EDITABLE = (Role.TEXT, Role.ESCAPE)


class Mark(NamedTuple):
    """A stretch of a source that is not plain prose, and what is read in its place."""

    start: int
    end: int
    read: str = ""
    role: Role = Role.MARKUP

    def shifted(self, by: int) -> "Mark":
        return Mark(self.start + by, self.end + by, self.read, self.role)


class Span(NamedTuple):
    #: Where it lies in the prose.
    start: int
    end: int
    #: Where it lies in the source.
    first: int
    last: int
    role: Role

    def moved(self, by: int) -> "Span":
        return Span(self.start + by, self.end + by, self.first, self.last, self.role)


class Prose:
    """`text` is what a reader sees of `source`. The spans cover it in order, and those of most markup are empty.

    `data` has the stretches of the source that are marked as data.
    """

    def __init__(self, text: str, source: str, spans: Sequence[Span], data: Iterable[tuple[int, int]] = ()) -> None:
        self.text, self.source, self.spans, self.data = text, source, spans, sorted(data)
        self._starts = [span.start for span in spans]

    @classmethod
    def of(cls, source: str, marks: Iterable[Mark] = (), start: int = 0, end: int | None = None) -> "Prose":
        """The prose of a stretch of a source. Of marks that overlap, the earlier and longer one holds."""
        texts: list[str] = []
        spans: list[Span] = []

        def add(read: str, first: int, last: int, role: Role) -> None:
            at = spans[-1].end if spans else 0
            texts.append(read)
            spans.append(Span(at, at + len(read), first, last, role))

        done, end, data = start, len(source) if end is None else end, []
        for mark in sorted(marks, key=lambda mark: (mark.start, mark.end > mark.start, -mark.end)):
            if mark.role is Role.DATA:
                data.append((mark.start, mark.end))
                continue
            if done < mark.start:
                add(source[done : mark.start], done, mark.start, Role.TEXT)
            if done <= mark.start or done < mark.end:
                add(mark.read, max(mark.start, done), mark.end, mark.role)
                done = mark.end
        if done < end:
            add(source[done:end], done, end, Role.TEXT)
        return cls("".join(texts), source, spans, data)

    @classmethod
    def joined(cls, source: str, blocks: Iterable["Prose"]) -> "Prose":
        """Blocks of one source, with a break after each."""
        texts: list[str] = []
        spans: list[Span] = []
        data: list[tuple[int, int]] = []
        at = 0
        for block in blocks:
            data += block.data
            if block.spans:
                spans += [span.moved(at) for span in block.spans]
                texts += [block.text, BREAK]
                at += len(block.text) + len(BREAK)
                spans.append(Span(at - len(BREAK), at, spans[-1].last, spans[-1].last, Role.MARKUP))
        return cls("".join(texts), source, spans, data)

    def reread(self, marks: Iterable[Mark]) -> "Prose":
        """The prose of this prose, as of the Markdown in a string of JSON. The marks point into `text`."""
        if not (marks := list(marks)) or not self.text:
            return self
        inner, spans = Prose.of(self.text, marks), []
        for span in inner.spans:
            outer = self._within(span.first, span.last)
            if span.role is Role.TEXT:
                spans += [one.moved(span.start - span.first) for one in outer]
            else:
                spans += [one.moved(span.start - one.start) for one in outer if one.start == one.end]
                spans.append(Span(span.start, span.end, *self.place(span.first, span.last), span.role))
        trailing = self.spans[bisect_left(self._starts, len(self.text)) :]
        spans += [one.moved(len(inner.text) - one.start) for one in trailing]
        return Prose(inner.text, self.source, spans, [*self.data, *(self.place(*one) for one in inner.data)])

    def as_data(self) -> "Prose":
        return self.reread([as_data(0, len(self.text))])

    @cached_property
    def _data_ends(self) -> list[int]:
        return [0, *accumulate((last for _, last in self.data), max)]

    def is_data(self, start: int, end: int) -> bool:
        """Whether any of some characters lies in data."""
        first, last = self.place(start, end)
        return first < self._data_ends[bisect_left(self.data, (last, 0))]

    def _within(self, start: int, end: int) -> Iterator[Span]:
        """The spans of a stretch, cut to fit it, with the empty ones at its start."""
        if start == end:
            return
        for span in self.spans[min(bisect_left(self._starts, start), self.index(start)) : self.index(end - 1) + 1]:
            left, right = max(start - span.start, 0), max(span.end - end, 0)
            first, last = (span.first + left, span.last - right) if span.role is Role.TEXT else (span.first, span.last)
            yield Span(span.start + left, span.end - right, first, last, span.role)

    def index(self, at: int) -> int:
        """The number of the span that holds a character."""
        return bisect_right(self._starts, at) - 1

    def under(self, start: int, end: int) -> Sequence[Span]:
        """The spans that hold some characters, and the markup between them."""
        return self.spans[self.index(start) : self.index(end - 1) + 1]

    def place(self, start: int, end: int) -> tuple[int, int]:
        """Where some characters lie in the source."""
        if start == len(self.text):
            return (self.spans[-1].last,) * 2
        head = self.spans[self.index(start)]
        first = head.first + (start - head.start) * (head.role is Role.TEXT)
        if start == end:
            return first, first
        tail = self.spans[self.index(end - 1)]
        return first, tail.last - (tail.end - end) * (tail.role is Role.TEXT)


def stand_in(start: int, end: int, read: str = BLANK) -> Mark:
    return Mark(start, end, read, Role.STAND_IN)


def as_data(start: int, end: int) -> Mark:
    return Mark(start, end, "", Role.DATA)


def escape(start: int, end: int, read: str) -> Mark:
    """Only an escaped Korean letter may be changed. Any other escape is there for a reason."""
    return Mark(start, end, read, Role.ESCAPE if HANGUL.fullmatch(read) else Role.MARKUP)


def comment(source: str, start: int, end: int) -> Prose:
    """A comment as a block of its own."""
    return Prose.of(source, [Mark(start, end, "", Role.COMMENT)], start, end)


def outside(blocks: Iterable[tuple[int, int]], length: int) -> Iterator[Mark]:
    """A break for all that lies outside some blocks, which come in order."""
    done = 0
    for start, end in [*blocks, (length, length)]:
        yield Mark(done, start, BREAK)
        done = end


class Malformed(Exception):
    """A source breaks the rules of its kind, or a limit, at the offset `at`."""

    def __init__(self, cause: str, at: int) -> None:
        super().__init__(cause)
        self.at = at


def too_deep(what: str, at: int, limit: int = DEEPEST) -> Malformed:
    return Malformed(f"{what} are nested beyond the limit of {limit} levels", at)
