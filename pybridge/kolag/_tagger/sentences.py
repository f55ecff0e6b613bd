"""Where sentences end within a line, read off the best path."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence

from .passage import Passage
from .steps import LINE, SOLID, Step

_ENDER, _STOP, _ELLIPSIS, _PAUSE, _PAIRED, _AUXILIARY = "EF", "SF", "SE", "SP", "SS", "VX"
MARKS = frozenset({_STOP, _ELLIPSIS, _PAUSE, _PAIRED, "SO", "SW"})
_ABBREVIATION = r"\W*(?:[\d.]+|(?:[A-Za-z]\.)*[A-Za-z]|Mr|Mrs|Ms|Dr|Prof|St|No|vs|etc|Inc|Co|Ltd|pp)\."
_QUOTATION = r"""“[^“”]*”|‘[^‘’]*’|「[^「」]*」|『[^『』]*』|《[^《》]*》|〈[^〈〉]*〉|\([^()]*\)|\[[^][]*]|"[^"]*"|(?<![A-Za-z])'[^']*'"""
# A mark that opens and is closed only further on than this is taken for a stray one.
_LONGEST_QUOTATION = 400
_OPENING = ("Ps", "Pi")


class Splitter:
    def __init__(self, tags: Sequence[str], quoting: Iterable[str]) -> None:
        """`tags` has the tag of each type. `quoting` has the words that carry a sentence on."""
        self._tags = tags
        self._ends = bytes(tag in (_ENDER, _STOP, _ELLIPSIS) for tag in self._tags)
        self._marks = bytes(tag in MARKS for tag in self._tags)
        self._quoting = frozenset(quoting)

    def breaks(self, passage: Passage) -> list[int]:
        """The steps that start a sentence but no line."""
        found: list[int] = []
        following = 0
        for at in passage.steps_of(self._ends):
            if at >= following and passage.line_goes_on(at, self._marks):
                tail = list(self._tail(passage, at))
                following = at + len(tail)
                if self._parts(passage, at, tail):
                    found.append(following)
        return found

    def _tail(self, passage: Passage, at: int) -> Iterator[Step]:
        """A step, and the marks and emoji after it that belong to its sentence."""
        yield from passage.steps(at, at + 1)
        while self._marks[(step := passage.steps(at + 1, at + 2)[0]).type] and not self._opens(passage, at + 1):
            yield step
            at += 1

    def _opens(self, passage: Passage, at: int) -> bool:
        """Whether a mark belongs to what follows it."""
        step = passage.steps(at, at + 1)[0]
        clean, start = passage.text.clean, step.start >> 1
        if unicodedata.category(clean[start]) in _OPENING or clean[start] == "<":
            return True
        if step.gap == SOLID:
            return clean[start] in "\"'" and clean.count(clean[start], clean.rfind("\n", 0, start) + 1, start) % 2 == 0
        marks_alone = all(self._marks[part.type] for part in passage.steps(at, passage.word_end(at)))
        return not marks_alone or clean[start] in "#@-*•·▶■○※"

    def _parts(self, passage: Passage, at: int, tail: list[Step]) -> bool:
        """Whether a sentence ends with this tail."""
        clean, tags = passage.text.clean, [self._tags[step.type] for step in tail]
        following = at + len(tail)
        after = passage.steps(following, following + 1)[0]
        after_tag, end = self._tags[after.type], tail[-1].end >> 1
        if after.gap == LINE or _PAUSE in tags or self._in_quotation(clean, end):
            return False
        if after.gap == SOLID and not self._starts_sentence(passage, at, after):
            return False
        if tags[0] != _ENDER and not self._is_stop(passage, at, tail):
            return False
        if _STOP in tags and _PAIRED not in tags and after_tag[0] != "J":
            return passage.surface(following).rstrip(",") not in self._quoting or "." in clean[tail[0].start >> 1 : end]
        return (
            after_tag != _AUXILIARY
            and after_tag[0] != "J"
            and passage.surface(following).rstrip(",") not in self._quoting
        )

    def _starts_sentence(self, passage: Passage, at: int, after: Step) -> bool:
        """Whether a morpheme that is written solid with a mark is a word, and neither a suffix nor part of a name."""
        kind = passage.tagger.types[after.type]
        before = self._tags[passage.steps(max(at - 1, 0), at + 1)[0].type]
        in_hangul = self._tags[passage.steps(at, at + 1)[0].type] == _ENDER or before[0] != "S"
        return bool(in_hangul and kind.starts_word and kind.role in ("stem", "symbol") and kind.tag != "SN")

    def _is_stop(self, passage: Passage, at: int, tail: list[Step]) -> bool:
        """Whether a mark that follows no sentence ending ends a sentence: dots that trail off and abbreviations do not."""
        clean = passage.text.clean
        start, end = passage.span(passage.word_start(at), at + 1)
        mark = clean[tail[0].start >> 1 : end]
        return not re.fullmatch(r"\.\.+|…+", mark) and not re.fullmatch(_ABBREVIATION, clean[start:end])

    def _in_quotation(self, clean: str, at: int) -> bool:
        start, line_end = clean.rfind("\n", 0, at) + 1, clean.find("\n", at)
        for quoted in re.compile(_QUOTATION).finditer(clean, start, line_end if line_end >= 0 else len(clean)):
            if quoted.end() > at:
                return quoted.start() < at and len(quoted[0]) <= _LONGEST_QUOTATION
        return False
