"""What the judge learns from: the candidates of right, damaged and corrected text, each known to be right or wrong."""

import random
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from kolag._proofreading.candidates import Origin, Scope
from kolag._proofreading.evidence import Evidence, Vocabulary, gather
from kolag._proofreading.parse import MISTAKE, Change, Parse, applied
from kolag._proofreading.proposer import proposer_of
from kolag._tagger.tagger import Tagger
from rapidfuzz.distance import Levenshtein

from .damage import Damage
from .slips import Slip
from .texts import parse_of

#: For each kind of damage: how many mistakes a text is taken to have in 1,000 words, and how many examples to make.
DAMAGE = {
    "missing_space": (7.0, 16_000),
    "run_on": (0.4, 1500),
    "extra_space": (5.0, 14_000),
    "shape": (1.6, 4000),
    "common_shape": (2.0, 2500),
    "misspelling": (2.0, 4000),
    "particle": (0.8, 2500),
    "phrase": (1.5, 2000),
    "pattern": (1.0, 1500),
    "confusion": (0.6, 6000),
    "case": (3.0, 9000),
    "genitive": (0.5, 2500),
    "doubling": (0.3, 1200),
    "sound_typo": (1.2, 8000),
    "key_typo": (2.4, 16_000),
    "counted_typo": (2.4, 16_000),
    "run_on_typo": (0.8, 6000),
}
_OF_SHAPES = ("shape", "common_shape")
#: The share of damaged words that stand alone, as a word does that a user checks.
_ALONE = 0.15
#: How many lines on each side make the text that a line is in, for the half that are in one.
_NEIGHBOURS = 5
#: How many words on each side of the damage are kept.
_CONTEXT = 6
_MOST_DAMAGED = 40_000
_WORD = re.compile(r"(?<!\S)[가-힣]{2,}(?![^\s.,?!])")


class Example(NamedTuple):
    evidence: Evidence
    right: bool
    #: The corpus or the kind of damage.
    group: str
    #: The typed words and their replacement, by which labels.tsv knows them, and for a reader, their line.
    change: tuple[str, str]
    line: str


def _clause(parse: Parse, change: Change) -> tuple[int, int]:
    """As much of a line as any rule looks at."""
    at = parse.step_at(change.start)
    first, stop = parse.around(at, at + 1, _CONTEXT)
    return parse.start(first), parse.end(stop - 1)


class Examples:
    def __init__(self, tagger: Tagger, slips: Mapping[Slip, float]) -> None:
        self._tagger, self._proposer, self._chance = tagger, proposer_of(tagger), random.Random(0)
        self._damage = Damage(tagger, self._chance, slips)

    def of_pair(self, wrong: str, right: str, group: str, around: str = "") -> Iterator[Example]:
        """A candidate is right if it lies on a shortest way from the one text to the other."""
        parse, vocabulary = parse_of(self._tagger, wrong), Vocabulary(f"{wrong}\n{around}")
        solid = right.replace(" ", "")
        distance = Levenshtein.distance(wrong, right)
        differs = Change(0, len(wrong), right).trimmed(wrong)
        candidates = self._proposer.candidates(parse, Scope(0, len(wrong), frozenset())) if parse.size else []
        if wrong != right:
            # A corrected sentence may have other mistakes, which nobody marked.
            candidates = [
                one for one in candidates if differs.start <= one.change.end and one.change.start <= differs.end
            ]
        gather(candidates, self._proposer.usage, vocabulary)
        for candidate in candidates:
            start, end, new = candidate.change.start, candidate.change.end, candidate.change.text
            changed = applied(wrong, 0, len(wrong), [candidate.change])
            good = Levenshtein.distance(wrong, changed) + Levenshtein.distance(changed, right) == distance
            good = (
                good and (candidate.origin < Origin.CONFUSABLE or new.replace(" ", "") in solid)
            ) or changed == right
            # A wrong shape may be mended to either a contraction or its full form.
            good = good or (candidate.origin == Origin.WRONG_SHAPE and group in _OF_SHAPES)
            if not self._proposer.rules.guard("allow", candidate):
                yield Example(candidate.evidence, good, group, (wrong[start:end], new), wrong)

    def _around(self, lines: Sequence[str], at: int) -> str:
        near = [*lines[max(at - _NEIGHBOURS, 0) : at], *lines[at + 1 : at + 1 + _NEIGHBOURS]]
        return "\n".join(near) if at % 2 else ""

    def of_right(self, lines: Sequence[str], group: str) -> Iterator[Example]:
        for at, line in enumerate(lines):
            yield from self.of_pair(line, line, group, self._around(lines, at))
            for word in _WORD.findall(line):
                if self._chance.random() < _ALONE / 2:
                    yield from self.of_pair(word, word, group)

    def of_damaged(self, lines: Sequence[str]) -> tuple[list[Example], dict[str, int]]:
        """The examples, and how many mistakes of each kind were made."""
        examples: list[Example] = []
        made = dict.fromkeys(DAMAGE, 0)
        for at in self._chance.sample(range(len(lines)), min(len(lines), _MOST_DAMAGED)):
            right, parse = lines[at], parse_of(self._tagger, lines[at])
            if max(parse.doubts, default=0) >= MISTAKE:
                continue
            for kind in (kind for kind, (_, wanted) in DAMAGE.items() if made[kind] < wanted):
                if change := self._damage.one(getattr(self._damage, kind), parse):
                    made[kind] += 1
                    alone = self._chance.random() < _ALONE and kind not in ("confusion", "pattern", "case", "genitive")
                    words = parse.widened(change.start, change.end, change.text)
                    start, end = (words.start, words.end) if alone else _clause(parse, change)
                    start, end = min(start, change.start), max(end, change.end)
                    around = "" if alone else self._around(lines, at)
                    examples += self.of_pair(applied(right, start, end, [change]), right[start:end], kind, around)
        return examples, made
