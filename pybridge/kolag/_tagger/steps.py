"""A path through a text, as the search returns it, and the constants that the tagger and the proofreader share.

A place is twice the index of a character, or one more for the point before its final consonant.
"""

from array import array
from collections.abc import Iterable
from itertools import chain
from typing import Any, NamedTuple, TypeAlias

#: An array of whole numbers. Compiled code sees it as a memory view.
Numbers: TypeAlias = Any

#: The entry of a stem that is in no dictionary, and of a run of another script.
UNKNOWN, RUN = -1, -2
#: What parts a morpheme from the one before it: nothing, a space that is missing, a space, or a line break.
#: The later words of an entry with spaces are steps of their own, and have WITHIN.
SOLID, MISSING, SPACE, LINE, WITHIN = range(5)
#: How doubtful a morpheme may be: not at all; a guess, an unknown stem or a missing space; or a mistake too.
SURE, GUESSES, MISTAKES = 0, 1, 3
#: The doubt of a suffix that follows a space too many.
STRAY = 3
#: Costs and scores count this many to the nat.
NAT = 800
FIRST_SYLLABLE, LAST_SYLLABLE = 0xAC00, 0xD7A3
#: A syllable has one of this many final consonants, the first of which is none.
FINALS = 28


class Step(NamedTuple):
    type: int
    entry: int
    start: int
    end: int
    gap: int


#: Where a flat path has each field of a step, and how many numbers a step takes.
TYPE, ENTRY, START, END, GAP, FIELDS = range(6)


def flat(path: Iterable[Step]) -> Numbers:
    return array("i", chain.from_iterable(path))


def shifted(path: list[Step], characters: int, gap: int) -> list[Step]:
    """The path further on in a text, after this gap."""
    moved = [
        Step(kind, entry, start + 2 * characters, end + 2 * characters, own) for kind, entry, start, end, own in path
    ]
    moved[0] = moved[0]._replace(gap=gap)
    return moved


def zeros(size: int, code: str = "i") -> Numbers:
    return array(code, [0]) * size
