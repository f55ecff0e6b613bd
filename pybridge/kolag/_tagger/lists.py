"""The markers of a list that runs on in a line: 1. and 2., (a) and (b), or the lexicon's letters."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from .syllables import is_syllable

_CIRCLED = "\u2460-\u24e9\u2776-\u2793\u3200-\u321b\u3260-\u327b"
_MARKER = re.compile(rf"(?:(\(?)(\d{{1,2}}|\w)([.)])|([{_CIRCLED}]))(?= +\S)")
_STOPS = (".", "?", "!", ":")


class Marker(NamedTuple):
    start: int
    end: int
    #: Whether it starts a sentence, though the one before may have no ending.
    parts: bool


class _Candidate(NamedTuple):
    start: int
    end: int
    #: Markers of one list have the same series and marks, and numbers that follow each other.
    style: str
    number: int
    #: Whether it may also be a word.
    doubtful: bool


class ListFinder:
    """A letter of `opening` marks an item at the start of a line. One of `later` does so only beside another marker."""

    def __init__(self, opening: Iterable[str], later: Iterable[str]) -> None:
        self._opening = list(opening)
        self._letters = [*self._opening, *later]

    def _candidates(self, text: str, starts: Iterable[int]) -> Iterator[_Candidate]:
        for found in filter(None, (_MARKER.match(text, start) for start in starts)):
            before, name, after = (found[1], found[2], found[3]) if found[2] else ("", found[4], "")
            if name in self._letters:
                yield _Candidate(*found.span(), f"{before}letter{after}", self._letters.index(name), after == ".")
            elif name.isdecimal():
                yield _Candidate(*found.span(), f"{before}number{after}", int(name), False)
            elif not is_syllable(ord(name)):
                yield _Candidate(*found.span(), f"{before}{after}", ord(name), False)

    def markers(self, text: str, starts: Iterable[int]) -> Iterator[Marker]:
        """Those among the words that start at these places."""
        candidates = list(self._candidates(text, starts))
        last_starts = {(one.style, one.number): one.start for one in candidates}
        accepted: set[tuple[str, int]] = set()
        for start, end, style, number, doubtful in candidates:
            before = text[text.rfind("\n", 0, start) + 1 : start].rstrip()
            follows = (style, number - 1) in accepted
            leads = last_starts.get((style, number + 1), -1) > start
            if not before:
                marks = not doubtful or follows or leads or number < len(self._opening)
            elif before.endswith(_STOPS):
                # The numbers of a date follow each other's stops: 2024. 1. 2.
                marks = (not doubtful or follows or leads) and not before[-2:-1].isdigit()
            else:
                marks = follows and not style.endswith(")") and not before.endswith(",")
            if marks:
                accepted.add((style, number))
                yield Marker(start, end, bool(before) and (follows or leads))
