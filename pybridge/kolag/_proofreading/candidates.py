"""What a source proposes."""

from collections.abc import Iterable, Mapping
from enum import IntEnum
from typing import Final, NamedTuple

from .._native import direct, extension


class Origin(IntEnum):
    """The kind of fact behind a candidate. The judge is fitted on these numbers."""

    SHAPE = 0
    LISTED_STEM = 1
    PARTICLE_SOUND = 2
    MISSING_SPACE = 3
    EXTRA_SPACE = 4
    # Each of the rest accounts for its words by itself, and allows no other change to them.
    PHRASE = 5
    MISFIT = 6
    CONFUSABLE = 7
    DOUBLED = 8
    SOUND_SLIP = 9
    KEY_SLIP = 10


class Change(NamedTuple):
    """Characters of a sheet, and what is to stand in their place."""

    start: int
    end: int
    text: str

    def trimmed(self, whole: str) -> "Change":
        """Less what stays the same at its two ends."""
        return _trimmed(whole, self.start, self.end, self.text)


@direct
def _trimmed(whole: str, start: int, end: int, new: str) -> Change:
    first: int = 0
    last: int = len(new)
    while start < end and first < last and whole[start] == new[first]:
        start, first = start + 1, first + 1
    while start < end and first < last and whole[end - 1] == new[last - 1]:
        end, last = end - 1, last - 1
    return Change(start, end, new[first:last])


@extension
class Scope:
    """What is asked of a source."""

    #: Candidates outside these characters are of no use.
    start: Final[int]
    end: Final[int]
    #: The rules that are off. A candidate that mends several mistakes leaves theirs.
    ignored: Final[frozenset[str]]

    def __init__(self, start: int, end: int, ignored: frozenset[str] = frozenset()) -> None:
        self.start, self.end, self.ignored = start, end, ignored


class Candidate(NamedTuple):
    #: It covers the words that it concerns, without their marks.
    change: Change
    rule: str
    origin: Origin
    #: How seldom people make this mistake, 800 to the nat.
    cost: int = 0
    #: How much better the change suits the text around it, in nats, where its source has a model of that.
    fit: float = 0
    #: How many more of the lexicon's cues speak for it than against it.
    cues: int = 0
    #: By language, a reason in place of the rule's.
    reason: Mapping[str, str] | None = None
    #: Whether the writer may have meant what was typed, however likely the change is.
    doubtful: bool = False
    #: Whether it joins two words, of which the first has a wrong shape only while it stands alone: 않 았다.
    explains_shape: bool = False


def joined_reasons(reasons: Iterable[str], language: str) -> str:
    """Each reason once. Korean has no semicolon, so there they are sentences."""
    return (". " if language == "ko" else "; ").join(dict.fromkeys(reasons))
