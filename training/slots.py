"""The model's hash table, as kolag._tagger.scoring reads it."""

from typing import Any, NamedTuple

import numpy as np
from kolag._tagger.layout import CHECK_SHIFT, EMPTY, INDEX_SHIFT, UNIT, WEIGHT_UNIT, ZERO


class Features(NamedTuple):
    """Parallel arrays. Likelihoods and weights are scores. Where slots are short, the least important features go."""

    hashes: Any
    likelihoods: Any
    weights: Any
    importance: Any


def merged(*parts: Features) -> Features:
    """One row for each hash, with the sums of its rows."""
    hashes, *columns = (np.concatenate(column) for column in zip(*parts, strict=True))
    distinct, rows = np.unique(hashes, return_inverse=True)
    return Features(distinct, *(np.bincount(rows, column, len(distinct)) for column in columns))


def _byte(scores: Any, unit: int) -> Any:
    return (np.clip(np.rint(scores / unit), -ZERO, ZERO - 1) + ZERO).astype(np.uint32)


class _Runs:
    """Runs of slots that features tie together. A run has room until it has as many features as slots."""

    def __init__(self, size: int) -> None:
        self._towards_first, self._full = list(range(size)), bytearray(size)

    def _first(self, slot: int) -> int:
        links = self._towards_first
        while links[slot] != slot:
            links[slot] = links[links[slot]]
            slot = links[slot]
        return slot

    def admits(self, home: int) -> bool:
        """Take a feature that may lie in this slot or the next, if those taken before can make room."""
        left, right = self._first(home), self._first(home + 1)
        if self._full[left] and self._full[right]:
            return False
        self._full[left] = left == right or self._full[left] or self._full[right]
        self._towards_first[right] = left
        return True


def packed(features: Features, size: int) -> Any:
    """A table with `size` homes, a power of two, and one slot more. It has the most important features that fit."""
    values = _byte(features.likelihoods, UNIT) << 8 | _byte(features.weights, WEIGHT_UNIT)
    values |= (features.hashes >> np.uint64(CHECK_SHIFT)).astype(np.uint32) << 16
    homes = (features.hashes >> np.uint64(INDEX_SHIFT)).astype(np.int64) & (size - 1)
    rows = np.flatnonzero(values & 0xFFFF != EMPTY)
    rows = rows[np.argsort(-features.importance[rows], kind="stable")]
    rows = rows[np.fromiter(map(_Runs(size + 1).admits, homes[rows].tolist()), bool)]
    rows = rows[np.argsort(homes[rows], kind="stable")]
    # Each feature lies at its home, or else just after the one before it.
    ranks = np.arange(len(rows))
    slots: Any = np.full(size + 1, EMPTY, np.uint32)
    slots[np.maximum.accumulate(homes[rows] - ranks) + ranks] = values[rows]
    return slots


def set_weight(slots: Any, feature: int, weight: float) -> None:
    """Change a feature's weight in place, if it has a slot or one is free."""
    check, home = feature >> CHECK_SHIFT, feature >> INDEX_SHIFT & (len(slots) - 2)
    for at in (home, home + 1):
        slot = slots[at]
        if slot >> 16 == check or slot == EMPTY:
            byte = min(max(round(weight / WEIGHT_UNIT), -ZERO), ZERO - 1) + ZERO
            slots[at] = check << 16 | slot & 0xFF00 | byte
            return
