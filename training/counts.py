"""The likelihoods: a model of morpheme pairs, estimated from counts.

log P(morpheme, gap | the one before) is a sum of five terms. Two are plain
estimates: of the tag and gap after the tag before, and of the morpheme given its
tag. Each of the others corrects the terms before it for one more piece of
context, by the ratio of a count to the count that those terms expect.
"""

from array import array
from collections import Counter
from collections.abc import Iterable
from typing import Any

import numpy as np
from kolag._tagger import layout
from kolag._tagger.automaton import name_key
from kolag._tagger.layout import FLOOR, RUN_KEY
from kolag._tagger.scoring import feature, morpheme_key
from kolag._tagger.steps import MISSING, NAT, RUN, UNKNOWN

from .align import Label
from .lines import Line
from .slots import Features, merged

# A count is discounted by this. It and its expectation are then padded, the more as the expectation grows to one.
DISCOUNT, LEAST_PADDING, MORE_PADDING = 0.6, 0.1, 0.5
# A correction is kept if it is at least this many nats. That of a pair needs this count, seen or expected.
LEAST_CORRECTION, LEAST_PAIRS = 0.3, 2
# Pairs that never occurred are sought among this many of the commonest morphemes.
COMMONEST = 600
TAG_PADDING = 0.2
# Where slots are short, a morpheme's own count weighs as much as this many of a pair.
MORPHEME_IMPORTANCE = 1000
# Stems seen at most this often stand for the unknown ones, whose syllables are counted.
RARE = 2
# How much of the association between two stems a weight starts with, and how many pairs that takes.
ASSOCIATION, LEAST_ASSOCIATIONS = 0.4, 2
_EDGE, _LONE = 0, 1
_EDGE_KEYS = {"edge": layout.EDGE, "lone": layout.LONE}
_NAME_TAGS = ("NNG", "NNP")
_STEM_TAGS = ("NNG", "NNP", "NNB", "NP", "NR", "VV", "VA", "VCN", "MM", "MAG", "MAJ", "IC", "SL", "SH", "SN")
_PREDICATE_TAGS = ("VV", "VA")


class Counts:
    """Each morpheme of some lines, with the one before it, its gap, and the two stems before it."""

    def __init__(self, tags: Iterable[str]) -> None:
        #: A form and a tag for each number. An empty form stands for all the unknown stems of a tag.
        self.morphemes = [("", "edge"), ("", "lone"), *(("", tag) for tag in sorted(tags))]
        self._numbers = {morpheme: number for number, morpheme in enumerate(self.morphemes)}
        self._labels: dict[Label, list[tuple[int, bool, bool]]] = {}
        self._rows = array("i")
        self._syllables: Counter[str] = Counter()
        self.words: Counter[tuple[int, ...]] = Counter()

    def _number(self, form: str, tag: str) -> int:
        number = self._numbers.setdefault((form, tag), len(self.morphemes))
        if number == len(self.morphemes):
            self.morphemes.append((form, tag))
        return number

    def _counted(self, label: Label, trusted: frozenset[tuple[str, str]]) -> list[tuple[int, bool, bool]]:
        """For each morpheme its number, whether a space is missing before it, and whether it is a stem."""
        if label not in self._labels:
            self._labels[label] = found = []
            for step, (form, tag) in zip(label.paths[0], label.morphemes, strict=False):
                if step.entry == UNKNOWN and (form, tag) not in trusted:
                    self._syllables.update(form)
                    form = ""
                form = form[:RUN_KEY] if step.entry == RUN else form
                found.append((self._number(form, tag), step.gap == MISSING, tag in _STEM_TAGS))
        return self._labels[label]

    def add(self, line: Line, fold: int, trusted: frozenset[tuple[str, str]]) -> None:
        """Only the unknown stems in `trusted` are counted by name: the others may be misspellings."""
        edge = _LONE if len(line.words) == 1 else _EDGE
        last = head = earlier = edge
        for word in line.words:
            if word.label is None:
                last = head = earlier = -1
                continue
            counted = self._counted(word.label, trusted)
            for at, (number, missing, stem) in enumerate(counted):
                self._rows.extend((fold, last, number, missing or at == 0, head, earlier))
                last = number
                head, earlier = (number, head) if stem else (head, earlier)
            if not any(missing for _, missing, _ in counted):
                self.words[tuple([number for number, _, _ in counted])] += 1
        self._rows.extend((fold, last, edge, True, -1, -1))

    def features(self, left_out: int | None = None) -> Features:
        """The likelihoods from all the lines but those of one fold."""
        rows = np.frombuffer(self._rows, np.int32).reshape(-1, 6).astype(np.int64)
        return _Estimate(self, rows[rows[:, 0] != left_out]).features()

    def syllables(self, totals: Any) -> dict[str, float]:
        """The log probability of each syllable in an unknown stem."""
        counts = self._syllables.copy()
        for (form, tag), total in zip(self.morphemes, totals, strict=True):
            if tag in _NAME_TAGS and 0 < total <= RARE:
                counts.update(form)
        total = counts.total()
        return {one: float(np.log(count / total)) for one, count in sorted(counts.items()) if "가" <= one <= "힣"}


def _correction(seen: Any, expected: Any) -> Any:
    padding = LEAST_PADDING + MORE_PADDING * expected / (1 + expected)
    return np.log((np.maximum(seen - DISCOUNT, 0) + padding) / (expected + padding))


def _table(shape: tuple[int, ...], *indexes: Any) -> Any:
    return np.bincount(np.ravel_multi_index(indexes, shape), minlength=int(np.prod(shape))).reshape(shape)


def _features(template: int, columns: Iterable[Any], nats: Any, counts: Any, learned: bool = False) -> Features:
    hashes = np.array(
        [feature(template, *row) for row in zip(*(one.tolist() for one in columns), strict=True)], np.uint64
    )
    scores, none = NAT * nats, np.zeros(len(nats))
    likelihoods, weights = (none, scores) if learned else (scores, none)
    return Features(hashes, likelihoods, weights, np.abs(nats) * counts)


class _Estimate:
    def __init__(self, counts: Counts, rows: Any) -> None:
        self._counts, self._rows = counts, rows
        names = list(dict.fromkeys(tag for _, tag in counts.morphemes))
        self._tag_keys = np.array([_EDGE_KEYS.get(name) or name_key(name) for name in names])
        self._tags = np.array([names.index(tag) for _, tag in counts.morphemes])
        keys = zip(counts.morphemes, self._tag_keys[self._tags].tolist(), strict=True)
        self._keys = np.array([morpheme_key(form, key) for (form, _), key in keys])
        self._predicates = np.array([tag in _PREDICATE_TAGS for _, tag in counts.morphemes])
        self._stems = np.array([bool(form) and tag in _STEM_TAGS for form, tag in counts.morphemes])
        self._named = np.array([bool(form) or tag.islower() for form, tag in counts.morphemes])
        self._totals = np.bincount(rows[:, 2], minlength=len(self._tags))
        self._given_tag = self._totals / np.maximum(np.bincount(self._tags, self._totals), 1)[self._tags]

    def features(self) -> Features:
        return merged(
            *self._single(),
            *self._paired(),
            self._associated(layout.HEAD, 4),
            self._associated(layout.EARLIER_HEAD, 5),
        )

    def _single(self) -> list[Features]:
        floor = FLOOR / NAT
        seen = np.flatnonzero((self._totals > 0) & self._named)
        gains = np.maximum(np.log(self._given_tag[seen] * (1 - DISCOUNT / self._totals[seen])) - floor, 0.2)
        syllables = self._counts.syllables(self._totals)
        codes, nats = np.array(list(map(ord, syllables))), np.array(list(syllables.values()))
        # A morpheme that lost its slot would be an unknown one to all its other features.
        return [
            _features(layout.MORPHEME, [self._keys[seen]], gains, MORPHEME_IMPORTANCE * self._totals[seen]),
            _features(layout.SYLLABLE, [codes], nats - floor, np.inf),
        ]

    def _paired(self) -> list[Features]:
        _, last, this, gap, _, _ = self._rows[self._rows[:, 1] >= 0].T
        tags, keys, tag_keys = self._tags, self._keys, self._tag_keys
        size, tag_count = len(tags), len(tag_keys)

        by_tags = _table((tag_count, tag_count, 2), tags[last], tags[this], gap)
        after_tag = (by_tags + TAG_PADDING) / (by_tags + TAG_PADDING).sum((1, 2), keepdims=True)
        a, b, spaced = np.nonzero(after_tag)
        found = [_features(layout.TAGS, [tag_keys[a], tag_keys[b], spaced], np.log(after_tag[a, b, spaced]), np.inf)]

        by_last = _table((size, tag_count, 2), last, tags[this], gap)
        expected = by_last.sum((1, 2), keepdims=True) * after_tag[tags]
        nats = self._kept(by_last, expected) * self._named[:, None, None]
        a, b, spaced = cells = np.nonzero(nats)
        found.append(
            _features(layout.MORPHEME_TAG, [keys[a], tag_keys[b], spaced], nats[cells], (by_last + expected)[cells])
        )

        by_this = _table((tag_count, size, 2), tags[last], this, gap)
        expected = by_tags[:, tags] * self._given_tag[None, :, None]
        nats = self._kept(by_this, expected) * self._named[None, :, None]
        a, b, spaced = cells = np.nonzero(nats)
        found.append(
            _features(layout.TAG_MORPHEME, [tag_keys[a], keys[b], spaced], nats[cells], (by_this + expected)[cells])
        )

        shape, common = (size, size, 2), np.argsort(-self._totals, kind="stable")[:COMMONEST]
        never = np.ravel_multi_index(np.meshgrid(common, common, [0, 1]), shape).ravel()
        pairs, rows = np.unique(
            np.concatenate([np.ravel_multi_index((last, this, gap), shape), never]), return_inverse=True
        )
        seen = np.bincount(rows[: len(last)], minlength=len(pairs))
        a, b, spaced = np.array(np.unravel_index(pairs, shape))
        expected = by_last[a, tags[b], spaced] * self._given_tag[b] * np.exp(nats[tags[a], b, spaced])
        nats = (
            self._kept(seen, expected) * (np.maximum(seen, expected) >= LEAST_PAIRS) * self._named[a] * self._named[b]
        )
        kept = np.flatnonzero(nats)
        found.append(
            _features(
                layout.MORPHEMES, [keys[a[kept]], keys[b[kept]], spaced[kept]], nats[kept], (seen + expected)[kept]
            )
        )
        return found

    def _kept(self, seen: Any, expected: Any) -> Any:
        nats = _correction(seen, expected)
        return nats * (np.abs(nats) >= LEAST_CORRECTION)

    def _associated(self, template: int, column: int) -> Features:
        """Starting weights for which stems go with which predicates. They tell 걸다 from 걷다."""
        head, this = self._rows[:, column], self._rows[:, 2]
        rows = (head >= 0) & self._stems[head] & self._stems[this]
        head, this, size = head[rows], this[rows], len(self._tags)
        pairs, seen = np.unique(head * size + this, return_counts=True)
        a, b = np.divmod(pairs, size)
        expected = np.bincount(head, minlength=size)[a] * np.bincount(this, minlength=size)[b] / max(len(this), 1)
        nats = self._kept(seen, expected) * (seen >= LEAST_ASSOCIATIONS) * (self._predicates[a] | self._predicates[b])
        kept = np.flatnonzero(nats)
        columns = [self._keys[a[kept]], self._keys[b[kept]]]
        return _features(template, columns, ASSOCIATION * nats[kept], seen[kept], learned=True)
