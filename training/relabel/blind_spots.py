"""Words that Kiwi misreads whatever their context.

It overlooks a stem that has changed its shape, and makes do with a rare one: 아는 is the noun 아 with a particle, and
드세요 is 드세다. The counts give this away. The rare stem has the word far more often than its other words make likely.
"""

from benchmarks.matching import outline

from .words import NOUN, PREDICATES, Reading, Words

#: A wrong label has at least this count, and so many times its due. The right reading has so many times that due.
LEAST_COUNT, EXCESS, ODDS = 6, 3, 10
# These start a word only after a stray space, so their other words say nothing.
_BOUND_KINDS = ("VCP", "XSN", "XSV", "XSA")


def _has_changed_shape(word: str, reading: Reading) -> bool:
    """Whether the last syllable of the stem, and no other, is spelt otherwise in the word. A noun's seldom is."""
    form, kind = reading.stem
    return kind != NOUN and not word.startswith(form) and word.startswith(form[:-1])


def _may_replace(reading: Reading, label: Reading) -> bool:
    """Only the context can tell homographs apart, and two shapes of one stem need no telling."""
    if reading.stem.kind in PREDICATES and label.stem.kind in PREDICATES:
        return reading.suffixes != label.suffixes
    return outline([reading.stem]) != outline([label.stem])


def _replacement(words: Words, word: str, label: Reading) -> Reading | None:
    due, labels = words.due(word, label), words.labels[word]
    if not label.suffixes or label.stem.kind in _BOUND_KINDS or labels[label] < max(LEAST_COUNT, EXCESS * due):
        return None
    likely = [reading for reading in words.readings(word) if words.due(word, reading) >= ODDS * due]
    best = max(likely, key=lambda reading: (labels[reading], words.due(word, reading)), default=None)
    return best if best and _has_changed_shape(word, best) and _may_replace(best, label) else None


def blind_spots(words: Words) -> dict[tuple[str, Reading], Reading]:
    """For a word and a wrong label of it, the right reading."""
    pairs = [(word, label) for word, labels in words.labels.items() for label in labels]
    return {pair: right for pair in pairs if (right := _replacement(words, *pair))}
