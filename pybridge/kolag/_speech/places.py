"""The places of a text where two syllables meet, as prolog/kolag/generation/pronounce.pl describes them."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from .._results import Morpheme

NONE = "none"
#: No fact looks further into a morpheme than this.
_REACH = 12
_WORD, _PHRASE = re.compile("[가-힣]+"), re.compile("[가-힣]+(?: [가-힣]+)*")


class Place(NamedTuple):
    """The lexicon's pronunciation.pl describes these fields. At the edge of a phrase, those of one side are NONE."""

    at: str
    listed: str
    size: str
    left: str
    before: str
    right: str
    after: str


class WordParts:
    """The places within words that the lexicon lists, by the two syllables that meet there."""

    def __init__(self, rows: Iterable[Sequence[str]]) -> None:
        self.by_pair: dict[str, list[tuple[str, str, str]]] = {}
        for row in rows:
            self.add(*row)

    def add(self, left: str, right: str, kind: str) -> None:
        words = self.by_pair.setdefault(left[-1] + right[0], [])
        words.append((left, right, kind))
        words.sort(key=lambda word: -len(word[0] + word[1]))


def phrases(
    text: str, morphemes: Iterable[Morpheme], parts: WordParts, across_spaces: bool
) -> Iterator[tuple[int, int, list[Place]]]:
    """Where each run of Hangul starts and ends, with the place before each of its syllables, and after the last."""
    # For each character, the morpheme that it starts in, and the one that it ends in.
    openers: list[Morpheme | None] = [None] * (len(text) + 1)
    closers = openers.copy()
    for morpheme in morphemes:
        if morpheme.surface:
            start, end = morpheme.start, morpheme.end
            closers[start:end] = [morpheme] * (end - start)
            start += openers[start] is not None
            openers[start:end] = [morpheme] * (end - start)

    def starts_morpheme(at: int) -> bool:
        return at == 0 or openers[at] is not closers[at - 1]

    def listed(at: int) -> str:
        for left, right, kind in parts.by_pair.get(text[at - 1 : at + 1], ()):
            if (
                text.endswith(left, 0, at)
                and text.startswith(right, at)
                and (starts_morpheme(at - len(left)) or (starts_morpheme(at + len(right)) and not starts_morpheme(at)))
            ):
                return kind
        return NONE

    for phrase in (_PHRASE if across_spaces else _WORD).finditer(text):
        first, stop = phrase.span()
        places = []
        kind, size, left, before, closer = "edge", "one", NONE, NONE, None
        for at in range(first, stop):
            opener = openers[at]
            if opener is None:
                kind = "space"
                continue
            if not kind:
                kind = "inside" if opener is closer else "morpheme"
            offset = len(opener.surface) - (opener.end - at)
            after = opener.surface[offset : offset + _REACH]
            known = listed(at) if kind in ("inside", "morpheme") else NONE
            places.append(Place(kind, known, size, left, before, opener.tag, after))
            closer = closers[at] or opener
            offset = len(closer.surface) - (closer.end - at) + 1
            left, before = closer.tag, closer.surface[max(offset - _REACH, 0) : offset]
            kind, size = "", "one" if kind in ("edge", "space") else "more"
        yield first, stop, [*places, Place("edge", NONE, size, left, before, NONE, NONE)]
