"""The table of kolag._tagger.homographs: naive Bayes between each two stems that a word may start with."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any, NamedTuple

import numpy as np
from kolag._tagger.homographs import homograph_clue
from kolag._tagger.layout import CHECK_BITS, CLUE_CHECK_BITS, CLUE_UNIT, CLUE_WEIGHT_BITS, CLUE_ZERO, PAIR_CLUE
from kolag._tagger.steps import NAT
from scipy.sparse import csr_matrix, vstack

from .rivals import NOUNS, PREDICATES, WRONG, Rivals

SLOTS = 1 << 19
#: Clues repeat each other, so they count for this share. The count of each is padded.
TRUST, PADDING = 0.85, 1.0
#: Two stems are homographs if this many words may be either. If one is a noun, each must also be right so often.
LEAST_MEETINGS, LEAST_WINS = 8, 2
#: No pair keeps more clues than this.
MOST_CLUES = 4096
_HASHES = 1 << CHECK_BITS


class _Weights(NamedTuple):
    """Parallel arrays, with a row for each clue between two homographs."""

    lows: Any
    highs: Any
    clues: Any
    steps: Any
    importance: Any


class _Counts:
    """The contexts of all the words that start with one of some stems, or only the topics of those."""

    def __init__(self, corpora: Sequence[Rivals], stems: Any, topics_only: bool) -> None:
        words = [(one, np.flatnonzero((one.classes > 0) & np.isin(one.stems, stems))) for one in corpora]
        self._contexts = vstack([_clues(one, topics_only)[rows] for one, rows in words], "csr")
        self._stems = np.concatenate([one.stems[rows] for one, rows in words])
        self.around = cache(self._around)

    def _around(self, stem: int) -> tuple[int, Any, Any]:
        """How often a stem occurs, the clues that it has, and the count of each."""
        words = np.flatnonzero(self._stems == stem)
        return len(words), *np.unique(self._contexts[words].indices, return_counts=True)


def _clues(corpus: Rivals, topics_only: bool) -> Any:
    clues, sizes = corpus.context, corpus.context_sizes
    if topics_only:
        clues, sizes = clues[corpus.by_part(False, True)], corpus.topic_sizes
    starts = np.concatenate([[0], np.cumsum(sizes, dtype=np.int64)])
    return csr_matrix((np.ones(len(clues), bool), clues, starts), (len(sizes), _HASHES))


def _stems_of(corpora: Sequence[Rivals], stem_class: int) -> Any:
    return np.unique(np.concatenate([one.stems[one.classes == stem_class] for one in corpora]))


def _tally(firsts: Any, seconds: Any) -> dict[tuple[int, int], int]:
    pairs, counts = np.unique(np.stack([firsts, seconds], 1)[firsts != seconds], axis=0, return_counts=True)
    return dict(zip(map(tuple, pairs.tolist()), counts.tolist(), strict=True))


def _predicate_homographs(corpora: Sequence[Rivals]) -> dict[tuple[int, int], int]:
    """How often each two predicates start a word's best reading and one of its rivals. The lower is first."""
    counts = np.concatenate([one.reading_counts for one in corpora])
    rivals = np.concatenate([one.reading_stems() for one in corpora])
    bests: Any = np.repeat(rivals[(np.cumsum(counts) - counts)[counts > 0]], counts[counts > 0])
    predicates = _stems_of(corpora, PREDICATES)
    kept = np.isin(bests, predicates) & np.isin(rivals, predicates)
    met = _tally(np.minimum(bests, rivals)[kept], np.maximum(bests, rivals)[kept])
    return {pair: count for pair, count in met.items() if count >= LEAST_MEETINGS}


def _noun_homographs(corpora: Sequence[Rivals]) -> dict[tuple[int, int], int]:
    """Each noun with a stem that is right where it is wrong, and how often the rarer of the two is right.

    Most rivals of a noun are never right, and the search needs no help against those.
    """
    rights = np.concatenate([np.repeat(one.stems * (one.classes > 0), one.reading_counts) for one in corpora])
    rivals = np.concatenate([one.reading_stems() for one in corpora])
    nouns = _stems_of(corpora, NOUNS)
    kept = np.concatenate([one.grades == WRONG for one in corpora]) & (np.isin(rights, nouns) | np.isin(rivals, nouns))
    wins = _tally(rights[kept], rivals[kept])
    both = {pair: (count, wins.get(pair[::-1], 0)) for pair, count in wins.items() if 0 < pair[0] < pair[1]}
    return {pair: min(two) for pair, two in both.items() if min(two) >= LEAST_WINS and sum(two) >= LEAST_MEETINGS}


def _weights(counts: _Counts, low: int, high: int, meetings: int) -> _Weights:
    """A clue is judged by how far its count with each homograph exceeds what their mean rate would give."""
    sizes, own_clues, own_counts = zip(counts.around(low), counts.around(high), strict=True)
    clues = np.union1d(*own_clues)
    seen: Any = np.zeros((len(clues), 2))
    for side in range(2):
        seen[np.searchsorted(clues, own_clues[side]), side] = own_counts[side]
    rates = (seen / sizes).mean(1)
    nats = np.log((seen + PADDING) / (np.outer(rates, sizes) + PADDING)) @ [TRUST, -TRUST]
    steps = np.clip(np.rint(nats * NAT / CLUE_UNIT), -CLUE_ZERO, CLUE_ZERO - 1).astype(int)
    importance = np.abs(steps) * rates * np.sqrt(meetings)
    kept = np.argsort(-importance, kind="stable")[: min(np.count_nonzero(steps), MOST_CLUES)]
    return _Weights(np.full(len(kept), low), np.full(len(kept), high), clues[kept], steps[kept], importance[kept])


def _all_weights(corpora: Sequence[Rivals], homographs: dict[tuple[int, int], int], nouns: bool) -> Iterator[_Weights]:
    """The neighbours of a noun depend on its particle, which its homograph lacks. So only its topic counts."""
    counts = _Counts(corpora, np.array(list(homographs)), nouns)
    return (_weights(counts, low, high, meetings) for (low, high), meetings in homographs.items())


def _put(slots: Any, low: int, high: int, clue: int, steps: int) -> None:
    slot, check = divmod(homograph_clue(low, high, clue), 1 << CLUE_CHECK_BITS)
    slots[slot % SLOTS] = check << CLUE_WEIGHT_BITS | steps + CLUE_ZERO


def homograph_table(corpora: Sequence[Rivals]) -> Any:
    """The most important clue of each slot has it, unless the mark of a pair needs it."""
    slots: Any = np.full(SLOTS, CLUE_ZERO, "<u2")
    predicates, nouns = _predicate_homographs(corpora), _noun_homographs(corpora)
    if parts := [*_all_weights(corpora, predicates, False), *_all_weights(corpora, nouns, True)]:
        *columns, importance = map(np.concatenate, zip(*parts, strict=True))
        for row in np.argsort(importance, kind="stable"):
            _put(slots, *(int(column[row]) for column in columns))
    homographs = nouns | predicates
    for low, high in sorted(homographs, key=homographs.__getitem__):
        _put(slots, low, high, PAIR_CLUE, 1)
    return slots
