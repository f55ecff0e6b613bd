"""LanguageTool's annotated text: what is checked, and where that lies among the client's markup."""

from bisect import bisect_right
from collections.abc import Iterable
from dataclasses import replace
from itertools import takewhile
from typing import NamedTuple

from .._results import Finding
from .fields import Refusal, field, json_object
from .offsets import Utf16


class Part(NamedTuple):
    #: What the client's document has here, and what is checked in its place.
    source: str
    read: str
    is_markup: bool


def annotated_parts(data: str) -> list[Part]:
    document = json_object(data, "'data'")
    if ("text" in document) == ("annotation" in document):
        raise Refusal("'data' must have either 'annotation' or 'text'")
    return list(map(_part, [document] if "text" in document else field(document, "annotation", list)))


def _part(item: object) -> Part:
    if not isinstance(item, dict) or (item.get("text") is None) == (item.get("markup") is None):
        raise Refusal("each item of 'annotation' must be an object with either 'text' or 'markup'")
    if item.get("text") is None:
        return Part(field(item, "markup", str), field(item, "interpretAs", str, ""), True)
    text = field(item, "text", str)
    return Part(text, text, False)


class _Placed(NamedTuple):
    #: Where the part starts in the checked text, and in the client's document.
    start: int
    source_start: int
    part: Part


class Document:
    def __init__(self, parts: Iterable[Part]) -> None:
        self._placed: list[_Placed] = []
        start = source_start = 0
        for part in parts:
            if part.source or part.read:
                self._placed.append(_Placed(start, source_start, part))
                start, source_start = start + len(part.read), source_start + len(part.source)
        #: The text to check.
        self.text = "".join(placed.part.read for placed in self._placed)
        self._units = Utf16("".join(placed.part.source for placed in self._placed))

    def span(self, finding: Finding) -> tuple[int, int]:
        """Where a finding lies in the client's document, in UTF-16 units."""
        under = self._under(finding)
        first, last = under[0], under[-1]
        start = first.source_start + (0 if first.part.is_markup else finding.start - first.start)
        end = last.source_start + (len(last.part.source) if last.part.is_markup else finding.end - last.start)
        return self._units.offset(start), self._units.offset(end)

    def fitted(self, finding: Finding) -> Finding | None:
        """The finding, such that no suggestion overwrites markup: in <b>학교</b>을 only 을 is replaced.

        None if it rests on a word that only stands in for markup.
        """
        markup = self._markup(finding)
        if any(part.read.strip() for part in markup):
            return None
        if not markup:
            return finding
        narrow = (one for one in _narrowed(finding) if not self._markup(one))
        return next(narrow, replace(finding, suggestions=()))

    def _markup(self, finding: Finding) -> list[Part]:
        return [placed.part for placed in self._under(finding) if placed.part.is_markup]

    def _under(self, finding: Finding) -> list[_Placed]:
        first, last = (
            bisect_right(self._placed, at, key=lambda placed: placed.start) - 1
            for at in (finding.start, finding.end - 1)
        )
        return self._placed[first : last + 1]


def _narrowed(finding: Finding) -> list[Finding]:
    """The finding cut down to what its suggestions change: all of them, or else the first alone."""
    text, narrowed = finding.text, []
    for suggestions in (finding.suggestions, finding.suggestions[:1]) if finding.suggestions else ():
        # One character stays, since a client cannot underline a mere insertion.
        head = min(_shared_start([text, *suggestions]), len(text) - 1)
        tail = min(_shared_start([one[head:][::-1] for one in (text, *suggestions)]), len(text) - head - 1)
        kept, *changed = (one[head : len(one) - tail] for one in (text, *suggestions))
        start, end = finding.start + head, finding.end - tail
        narrowed.append(replace(finding, text=kept, start=start, end=end, suggestions=tuple(changed)))
    return narrowed


def _shared_start(texts: list[str]) -> int:
    return sum(1 for _ in takewhile(lambda column: len(set(column)) == 1, zip(*texts, strict=False)))
