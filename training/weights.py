"""The weights: averaged passive-aggressive training, on top of the likelihoods.

The likelihoods in use while a fold is trained come from the other folds. So the
weights learn what to do about the words and pairs that counts have not seen.
"""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np
from kolag._tagger.search import GUESSES, Search
from kolag._tagger.steps import FIELDS, LINE, MISSING, SPACE, Step, shifted
from kolag._tagger.tagger import TAGGING, Tagger

from .align import Path
from .lines import Line
from .slots import Features, merged, packed, set_weight

SLOTS = 1 << 24
#: The right path should lead by this. No weight moves by more than a step at a time.
MARGIN, LARGEST_STEP = 1200, 60
# Mistakes keep the costs that the lexicon gives them.
_LIMITS = TAGGING._replace(doubt=GUESSES)
_CONTEXT = 4
#: A word, its start in the line and the gap before it.
_Placed = tuple[Any, int, int]


def _joins(before: str, word: str) -> bool:
    return "가" <= before[-1] <= "힣" and "가" <= word[0] <= "힣"


class Learner:
    """`slots` is the table that the tagger reads. Training changes it in place."""

    def __init__(self) -> None:
        slots: Any = np.zeros(SLOTS, np.uint32)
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
        return self._features(weight - self._delays[feature] / lines for feature, weight in self._weights.items())

    def _features(self, values: Iterable[float]) -> Features:
        weights = np.fromiter(values, float)
        changes = np.array([self._changes[feature] for feature in self._weights])
        hashes = np.array(list(self._weights), np.uint64)
        return Features(hashes, np.zeros(len(weights)), weights, np.abs(weights) * changes / LARGEST_STEP)

    def learn(self, tagger: Tagger, line: Line) -> int:
        """Learn from a line. The result is the number of its words that were read wrongly."""
        self._lines += 1
        text, starts, gaps = "", [], []
        for word in line.words:
            gaps.append(LINE if not text else SPACE if line.spaced or not _joins(text, word.text) else MISSING)
            text += " " * (gaps[-1] == SPACE)
            starts.append(len(text))
            text += word.text
        search = tagger.search(text)
        numbers = search.best(_LIMITS, len(text))
        found = list(zip(*(numbers[field::FIELDS] for field in range(FIELDS)), strict=True))
        wrong = 0
        for first, end, words in _misread(found, zip(line.words, starts, gaps, strict=True)):
            before = _steps(found[max(first - _CONTEXT, 0) : first])
            right = before[:]
            for word, start, gap in words:
                right += _likeliest(search, right, [shifted(list(path), start, gap) for path in word.label.paths])
            after = _steps(found[end : end + _CONTEXT])
            pair = (right + after, before + _steps(found[first:end]) + after)
            self._update(search, pair, end + _CONTEXT >= len(found))
            wrong += len(words)
        return wrong

    def _update(self, search: Search, pair: tuple[list[Step], list[Step]], ends_line: bool) -> None:
        """A right path that scores higher was lost to the beam, and that is no fault of the weights."""
        right, found = pair
        deficit = search.score(found, ends_line) - search.score(right, ends_line)
        if deficit < 0:
            return
        difference: Counter[int] = Counter(search.features(right, ends_line))
        difference.subtract(search.features(found, ends_line))
        changed = [(feature, count) for feature, count in difference.items() if count]
        step = min((MARGIN + deficit) / max(sum(count * count for _, count in changed), 1), LARGEST_STEP)
        for feature, count in changed:
            weight = self._weights[feature] = self._weights.get(feature, 0) + step * count
            self._delays[feature] = self._delays.get(feature, 0) + step * count * self._lines
            self._changes[feature] += 1
            set_weight(self._view, feature, self._starts.get(feature, 0) + weight)


def _misread(found: list[Any], words: Iterable[_Placed]) -> Iterator[tuple[int, int, list[_Placed]]]:
    """Each run of words that were read wrongly, after its first step and the one that follows its last."""
    run: list[_Placed] = []
    first = at = 0
    for word, start, gap in words:
        own = at
        while at < len(found) and found[at][3] <= 2 * (start + len(word.text)):
            at += 1
        if word.label and not _among(found[own:at], word.label.paths, start, gap):
            first = first if run else own
            run.append((word, start, gap))
        elif run:
            yield first, own, run
            run = []
    if run:
        yield first, at, run


def _steps(rows: Iterable[Any]) -> list[Step]:
    return list(map(Step._make, rows))


def _among(steps: list[Any], paths: tuple[Path, ...], start: int, gap: int) -> bool:
    if not steps or steps[0][-1] != gap:
        return False
    own: list[Any] = [
        (kind, entry, first - 2 * start, end - 2 * start, apart) for kind, entry, first, end, apart in steps
    ]
    own[0] = (*own[0][:-1], LINE)
    return tuple(own) in paths


def _likeliest(search: Search, before: list[Step], paths: list[list[Step]]) -> list[Step]:
    context = before[-_CONTEXT:]
    return paths[0] if len(paths) == 1 else max(paths, key=lambda path: search.score(context + path, False))
