"""What the reranker sees of labelled text: each word's context, its closest readings, and which of them are right."""

from array import array
from collections.abc import Iterable, Sequence
from functools import cache
from typing import Any, NamedTuple

import numpy as np
from kolag._tagger.layout import CHECK_SIZE, FULL_WEIGHT, TOPIC_PADDING, TOPIC_WEIGHTS
from kolag._tagger.passage import Passage
from kolag._tagger.pieces import LONGEST_LINE, searched
from kolag._tagger.steps import FIELDS, GAP, MISSING
from kolag._tagger.tagger import CAREFUL, Tagger
from kolag._text import alone, is_clean

from benchmarks.corpora import Sentence
from benchmarks.matching import outline

from .align import Analysis, tokens, with_roots_joined
from .fit import fold_of
from .lines import ended

#: A reading is wrong, has the right stems and suffixes, or is right in every morpheme and tag.
WRONG, CLOSE, EXACT = range(3)
NOUNS, PREDICATES = 1, 2
_CLASSES = {"NNG": NOUNS, "NNP": NOUNS, "NNB": NOUNS, "VV": PREDICATES, "VA": PREDICATES}


class Lists:
    """Lists of numbers, end to end."""

    def __init__(self) -> None:
        self.data, self.sizes = bytearray(), array("B")

    def add(self, packed: bytes) -> None:
        self.data += packed
        self.sizes.append(len(packed) // CHECK_SIZE)

    def arrays(self) -> tuple[Any, Any]:
        return np.frombuffer(self.data, np.int32), np.frombuffer(self.sizes, np.uint8)


class Rivals(NamedTuple):
    """The words of a corpus. Features are hashes, and lie end to end."""

    context: Any
    context_sizes: Any
    #: How many of a word's features are the stems around it. They come last.
    topic_sizes: Any
    #: The feature of a word's first morpheme, and its class: NOUNS, PREDICATES or 0.
    stems: Any
    classes: Any
    #: How many readings a word has. It has none unless one is more right than another.
    reading_counts: Any
    features: Any
    feature_sizes: Any
    leads: Any
    grades: Any

    def weights(self) -> Any:
        """The weight of each feature of the contexts."""
        topic = TOPIC_WEIGHTS // (self.topic_sizes.astype(np.int32) + TOPIC_PADDING) / FULL_WEIGHT
        return self.by_part(np.float32(1), topic.astype(np.float32))

    def by_part(self, near: Any, topic: Any) -> Any:
        """For each feature of the contexts, one of these two. Either may be an array with a value for each word."""
        sizes = np.stack([self.context_sizes - self.topic_sizes, self.topic_sizes], 1)
        values = np.stack([np.broadcast_to(one, len(sizes)) for one in (near, topic)], 1)
        return np.repeat(values.ravel(), sizes.ravel())

    def reading_stems(self) -> Any:
        """The feature of each reading's first morpheme."""
        return self.features[np.cumsum(self.feature_sizes, dtype=np.int64) - 1]


@cache
def _views(analysis: Analysis) -> tuple[object, object]:
    return outline(list(analysis)), tokens(analysis)


@cache
def _grade(analysis: Analysis, gold: Analysis) -> int:
    """KAIST's tags, which are in lower case, only tell the outline."""
    (shape, parts), (gold_shape, gold_parts) = _views(analysis), _views(with_roots_joined(gold))
    return WRONG if shape != gold_shape else EXACT if parts == gold_parts and gold[0][1].isupper() else CLOSE


def _has_unlikely_cut(path: Any, analysis: Analysis) -> bool:
    """People often leave out the space before a bound noun. A label that needs any other may be Kiwi's error."""
    return any(gap == MISSING and tag != "NNB" for gap, (_, tag) in zip(path[GAP::FIELDS], analysis, strict=False))


class Collector:
    """A sentence is read by the tagger of its fold. One that has not counted it errs as it will on new text."""

    def __init__(self, taggers: Sequence[Tagger]) -> None:
        self._taggers = taggers
        self._analyses: dict[tuple[str, bytes], Analysis] = {}
        self._context, self._features = Lists(), Lists()
        self._words, self._readings = array("i"), array("i")

    def collected(self, sentences: Iterable[Sentence]) -> Rivals:
        for text, golds in sentences:
            if len(text) <= LONGEST_LINE and is_clean(text) and searched(text) == text:
                words = self._taggers[fold_of(text.split())].search(text).rivals(CAREFUL)[::-1]
                for word, gold, seen in zip(text.split(), ended(golds), words, strict=False):
                    if gold:
                        self._add(text, word, tuple(gold), seen)
        words, readings = np.array(self._words).reshape(-1, 4).T, np.array(self._readings).reshape(-1, 2).T
        return Rivals._make([*self._context.arrays(), *words, *self._features.arrays(), *readings])

    def _add(self, text: str, word: str, gold: Analysis, seen: Any) -> None:
        _, near, topic, readings = seen
        analyses = [self._analysis(text, word, features, path) for _, features, path in readings]
        grades = [_grade(analysis, gold) for analysis in analyses]
        best = grades.index(max(grades))
        has_rivals = min(grades) < grades[best]
        stem_class = _CLASSES.get(analyses[best][0][1], 0) if grades[best] else 0
        if not (has_rivals or stem_class) or _has_unlikely_cut(readings[best][2], analyses[best]):
            return
        self._context.add(near + topic)
        stem = int.from_bytes(readings[best][1][-CHECK_SIZE:], "little")
        self._words.extend((len(topic) // CHECK_SIZE, stem, stem_class, len(readings) * has_rivals))
        for (lead, features, _), grade in zip(readings if has_rivals else (), grades, strict=False):
            self._features.add(features)
            self._readings.extend((lead, grade))

    def _analysis(self, text: str, word: str, features: bytes, path: Any) -> Analysis:
        found = self._analyses.get((word, features))
        if found is None:
            morphemes = Passage(self._taggers[0], alone(text), path).morphemes(0)
            found = self._analyses[word, features] = tuple([(part.form, part.tag) for part in morphemes])
        return found
