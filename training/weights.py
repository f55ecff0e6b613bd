"""The weights: averaged passive-aggressive training, on top of the likelihoods.

The likelihoods in use while a fold is trained come from the other folds. So the
weights learn what to do about the words and pairs that counts have not seen.
"""

from collections import Counter
from collections.abc import Iterable
from typing import Any

import numpy as np
from kolag._tagger.search import Search
from kolag._tagger.tagger import Tagger

from .lines import Line
from .misreadings import Fault, Misreading, misreadings
from .slots import Features, merged, packed, set_weight

SLOTS = 1 << 24
#: The right path should lead by this.
MARGIN = 600
#: How far a weight may move at a time. The corpora disagree on details, so those teach little.
LARGEST_STEPS = {Fault.FEATURES: 100, Fault.DETAIL: 8, Fault.OUTLINE: 60, Fault.SPACES: 20}
#: The model keeps this share of each weight. At full strength they fit the corpora's errors, and spacing suffers.
KEPT = 0.5


class Learner:
    """`slots` is the table that the tagger reads. Training changes it in place."""

    def __init__(self) -> None:
        slots: Any = np.zeros(SLOTS + 1, np.uint32)
        self.slots, self._view = slots, slots.data
        self._starts: dict[int, float] = {}
        self._weights: dict[int, float] = {}
        #: The sum of each change times the number of lines before it, and how many changes there were.
        self._delays: dict[int, float] = {}
        self._changes: Counter[int] = Counter()
        self._lines = 0

    def start_from(self, counted: Features) -> None:
        rows = np.flatnonzero(counted.weights)
        self._starts = dict(zip(counted.hashes[rows].tolist(), counted.weights[rows].tolist(), strict=True))
        self.slots[:] = packed(merged(counted, self._features(self._weights.values())), SLOTS)

    def averaged(self) -> Features:
        lines = max(self._lines, 1)
        means = (weight - self._delays[feature] / lines for feature, weight in self._weights.items())
        return self._features(KEPT * mean for mean in means)

    def _features(self, values: Iterable[float]) -> Features:
        weights = np.fromiter(values, float)
        changes = np.array([self._changes[feature] for feature in self._weights])
        hashes = np.array(list(self._weights), np.uint64)
        importance = np.abs(weights) * changes / LARGEST_STEPS[Fault.OUTLINE]
        return Features(hashes, np.zeros(len(weights)), weights, importance)

    def learn(self, tagger: Tagger, line: Line) -> int:
        """Learn from a line. The result is the number of places where it was read wrongly."""
        self._lines += 1
        search, found = misreadings(tagger, line)
        for misreading in found:
            self._update(search, misreading)
        return len(found)

    def _update(self, search: Search, misreading: Misreading) -> None:
        """A right path that scores higher was lost to the beam, and that is no fault of the weights."""
        fault, right, found, ends_line = misreading
        deficit = search.score(found, ends_line) - search.score(right, ends_line)
        if deficit < 0:
            return
        difference: Counter[int] = Counter(search.features(right, ends_line))
        difference.subtract(search.features(found, ends_line))
        changed = [(feature, count) for feature, count in difference.items() if count]
        step = min((MARGIN + deficit) / max(sum(count * count for _, count in changed), 1), LARGEST_STEPS[fault])
        for feature, count in changed:
            weight = self._weights[feature] = self._weights.get(feature, 0) + step * count
            self._delays[feature] = self._delays.get(feature, 0) + step * count * self._lines
            self._changes[feature] += 1
            set_weight(self._view, feature, self._starts.get(feature, 0) + weight)
