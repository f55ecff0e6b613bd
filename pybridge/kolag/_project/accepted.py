"""The words that a project accepts as they are, with or without particles after them."""

import re
from collections.abc import Iterable, Iterator
from itertools import pairwise

from .._analyzer import Analyzer
from .._documents.edits import corrections
from .._documents.prose import NOUN
from .._results import Finding
from .._text import cleaned, placed

_SYLLABLES = re.compile("[가-힣]*")
#: A syllable in NFD is up to three characters.
_NFD_LENGTH = 3
_LONGEST_PARTICLES = 8


def _bound_tags(analyzer: Analyzer) -> list[str]:
    """Those of particles, the copula and the suffixes that follow a noun."""
    return analyzer._session.tagger.tags_in("particle", "after_noun")


def _are_particles(analyzer: Analyzer, tail: str) -> bool:
    """Whether a noun of any sound can be read with this after it."""
    readings, tags = analyzer.tag(NOUN + tail)[0].readings, _bound_tags(analyzer)
    return any(
        len(one.morphemes) > 1 and one.morphemes[0].end == len(NOUN) and one.morphemes[1].tag in tags
        for one in readings
    )


def without_particles(analyzer: Analyzer, word: str) -> str:
    """A word as it would be listed: 메소드 for 메소드를."""
    word = cleaned(word)
    bound = [last.end for last, one in pairwise(analyzer.morphemes(word)) if one.tag in _bound_tags(analyzer)]
    return word[: bound[0]] if bound and bound[0] and _are_particles(analyzer, word[bound[0] :]) else word


class AcceptedWords:
    def __init__(self, analyzer: Analyzer, words: Iterable[str]) -> None:
        self._analyzer = analyzer
        self._words = {" ".join(cleaned(word).split()) for word in words}
        self._lengths = sorted(set(map(len, self._words)))

    def excuse(self, text: str, finding: Finding) -> bool:
        """Whether a finding would change an accepted word. One that changes only its particle still holds."""
        if not self._words:
            return False
        edits = corrections(text, finding, finding.suggestions[0]) if finding.suggestions else []
        changes = [(start, end) for start, end, _ in edits] or [(finding.start, finding.end)]
        return any(
            (start < last and first < end) or start == end == last
            for first, last in self._places(text, finding)
            for start, end in changes
        )

    def _places(self, text: str, finding: Finding) -> Iterator[tuple[int, int]]:
        """Where the accepted words around a finding lie."""
        reach = _NFD_LENGTH * (self._lengths[-1] + _LONGEST_PARTICLES)
        around = placed(text, max(finding.start - reach, 0), min(finding.end + reach, len(text)))
        clean = around.clean
        for start in (at for at in range(len(clean)) if not (at and _SYLLABLES.fullmatch(clean[at - 1]))):
            ends = (start + length for length in self._lengths if start + length <= len(clean))
            for end in (end for end in ends if clean[start:end] in self._words):
                tail = _SYLLABLES.match(clean, end)
                if not (tail and tail[0]) or _are_particles(self._analyzer, tail[0]):
                    yield around.span(start, end)
