"""The table of kolag._tagger.twins: naive Bayes between each two predicates that a word may be."""

from collections.abc import Sequence
from functools import cache
from typing import Any, NamedTuple

import numpy as np
from kolag._tagger.context import CHECK_BITS
from kolag._tagger.steps import NAT
from kolag._tagger.twins import TWIN_CHECK_BITS, TWIN_UNIT, TWIN_WEIGHT_BITS, TWIN_ZERO, twin_clue
from scipy.sparse import csr_matrix, vstack

from .contests import PREDICATES, Contests

SLOTS = 1 << 19
#: Clues repeat each other, so they count for this share. The count of each is padded.
TRUST, PADDING = 0.85, 1.0
_HASHES = 1 << CHECK_BITS


class _Weights(NamedTuple):
    """Parallel arrays, with a row for each clue between two twins."""

    lows: Any
    highs: Any
    clues: Any
    steps: Any
    importance: Any


class _Counts:
    """The contexts of all predicates."""

    def __init__(self, corpora: Sequence[Contests]) -> None:
        self._contexts = vstack([self._of_predicates(one) for one in corpora], "csr")
        self._stems = np.concatenate([one.stems[one.classes == PREDICATES] for one in corpora])
        self.around = cache(self._around)

    @staticmethod
    def _of_predicates(corpus: Contests) -> Any:
        starts = np.concatenate([[0], np.cumsum(corpus.context_sizes, dtype=np.int64)])
        every = csr_matrix((np.ones(len(corpus.context), bool), corpus.context, starts), (len(corpus.stems), _HASHES))
        return every[np.flatnonzero(corpus.classes == PREDICATES)]

    def _around(self, stem: int) -> tuple[int, Any, Any]:
        """How often a stem occurs, the clues that it has, and the count of each."""
        words = np.flatnonzero(self._stems == stem)
        return len(words), *np.unique(self._contexts[words].indices, return_counts=True)


def _weights(counts: _Counts, low: int, high: int, meetings: int) -> _Weights:
    """A clue is judged by how far its count with each twin exceeds what their mean rate would give."""
    sizes, own_clues, own_counts = zip(counts.around(low), counts.around(high), strict=True)
    clues = np.union1d(*own_clues)
    seen: Any = np.zeros((len(clues), 2))
    for twin in range(2):
        seen[np.searchsorted(clues, own_clues[twin]), twin] = own_counts[twin]
    rates = (seen / sizes).mean(1)
    nats = np.log((seen + PADDING) / (np.outer(rates, sizes) + PADDING)) @ [TRUST, -TRUST]
    steps = np.clip(np.rint(nats * NAT / TWIN_UNIT), -TWIN_ZERO, TWIN_ZERO - 1).astype(int)
    kept = steps != 0
    importance = (np.abs(steps) * rates * np.sqrt(meetings))[kept]
    return _Weights(np.full(kept.sum(), low), np.full(kept.sum(), high), clues[kept], steps[kept], importance)


def twin_table(corpora: Sequence[Contests], pairs: Any, meetings: Any) -> Any:
    """The slots for these pairs of stems, which are rivals so often. The most important clue of each slot has it."""
    slots: Any = np.full(SLOTS, TWIN_ZERO, "<u2")
    counts = _Counts(corpora)
    parts = [_weights(counts, low, high, met) for (low, high), met in zip(pairs, meetings, strict=True) if low < high]
    if parts:
        weights = _Weights(*map(np.concatenate, zip(*parts, strict=True)))
        for row in np.argsort(weights.importance, kind="stable"):
            clue = twin_clue(int(weights.lows[row]), int(weights.highs[row]), int(weights.clues[row]))
            slot, check = divmod(clue, 1 << TWIN_CHECK_BITS)
            slots[slot % SLOTS] = check << TWIN_WEIGHT_BITS | weights.steps[row] + TWIN_ZERO
    return slots
