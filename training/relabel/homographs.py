"""Homographs: predicates that some word may be either of, as 사는 may be 사다 or 살다.

Kiwi gives one of them nearly all of some such words. The plain words, which can be only one of them, are beyond doubt:
샀다, 살고. So naive Bayes learns from those what surrounds each, and then judges the shared words.

Kiwi's label counts too, for what it is worth. That, and each one's share, are estimated by expectation-maximisation
among the words that start alike. A label that never varies turns out to be worth nothing.
"""

import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any

import numpy as np

from benchmarks.corpora import Sentence
from benchmarks.matching import suffix_letters

from .clues import clues
from .words import ADJECTIVE, PREDICATES, Place, Reading, Stem, Token, Words, tokens_of

#: A homograph needs so many plain words.
LEAST_PLAIN = 10
#: Clues repeat each other, so they count for this share. The count of each is padded.
TRUST, CLUE_PADDING = 0.6, 1
#: The shares that plain words suggest weigh as much as this many shared words, and each label has this many by chance.
SHARE_PADDING, LABEL_PADDING = 10, 0.5
ROUNDS = 30
#: A label is only replaced by a homograph that is at least this likely.
LEAST_BELIEF = 0.65
# What surrounds 그렇게 belongs to the predicate after it.
_ADVERBIAL = suffix_letters(["게"])
_FINAL_H = unicodedata.lookup("HANGUL JONGSEONG HIEUH")


def _is_open(form: str) -> bool:
    return "JUNGSEONG" in unicodedata.name(unicodedata.normalize("NFD", form)[-1])


def _may_be_homographs(form: str, other: str) -> bool:
    """They meet where one loses or changes its last consonant. Others, such as 뵈 and 보이, are mostly one word."""
    longest = max(len(form), len(other))
    return form == other or any(len(one) == longest and not _is_open(one) for one in (form, other))


def _clues_can_tell(token: Token, reading: Reading) -> bool:
    """An adjective before its noun stands among another verb's arguments. And 그렇다 stands anywhere at all."""
    if token.reading.stem.kind == ADJECTIVE:
        return token.tags[-1] != "ETM" or reading.stem.kind == ADJECTIVE
    return not unicodedata.normalize("NFD", reading.stem.form).endswith(_FINAL_H)


def _normalised(rows: Any) -> Any:
    return rows / rows.sum(-1, keepdims=True)


def _beliefs(evidence: Any, labels: Any, due: Any) -> Any:
    """How likely each homograph is in each word, given its clues, its label, and the shares that are due."""
    given = np.eye(labels.max() + 1)[labels]
    shares, beliefs = due, _normalised(evidence * due)
    for _ in range(ROUNDS):
        shares = _normalised(beliefs.sum(0) + SHARE_PADDING * due)
        labelling = _normalised(beliefs.T @ given + LABEL_PADDING * given.mean(0))
        beliefs = _normalised(evidence * shares * labelling.T[labels])
    return beliefs


class Homographs:
    def __init__(self, words: Words, sentences: Sequence[Sentence]) -> None:
        self._words, self._sentences = words, sentences
        self._rivals = cache(self._find_rivals)
        self._plain: dict[str, list[Place]] = defaultdict(list)
        self._shared: list[tuple[Place, Token]] = []
        self._clues = cache(self._count_clues)
        self._kinds: dict[str, Counter[str]] = defaultdict(Counter)
        for number, sentence in enumerate(sentences):
            for at, token in enumerate(tokens_of(sentence)):
                if token and token.tags[0] in PREDICATES and token.reading.suffixes:
                    self._add(Place(number, at), token)

    def _add(self, place: Place, token: Token) -> None:
        stem, suffixes = token.reading
        if self._rivals(token.word, token.reading) != {stem.form}:
            self._shared.append((place, token))
        elif suffixes != _ADVERBIAL:
            self._plain[stem.form].append(place)
            self._kinds[stem.form][stem.kind] += 1

    def _find_rivals(self, word: str, label: Reading) -> frozenset[str]:
        """The forms of the predicates that a word may be, with the suffixes of its label."""
        stems = (stem for stem, suffixes in self._words.readings(word) if suffixes == label.suffixes)
        return frozenset(
            form for form, kind in stems if kind in PREDICATES and _may_be_homographs(form, label.stem.form)
        )

    def _clues_at(self, place: Place) -> list[str]:
        return clues(self._sentences[place.sentence].gold, place.word)

    def _count_clues(self, form: str) -> Counter[str]:
        return Counter(clue for place in self._plain[form] for clue in self._clues_at(place))

    def _evidence(self, forms: Sequence[str], place: Place) -> Any:
        """The likelihood of a word's clues under each homograph, against that under them all."""
        sizes = np.array([len(self._plain[form]) for form in forms])
        seen = np.array([[self._clues(form)[clue] for form in forms] for clue in self._clues_at(place)], float)
        seen = seen.reshape(-1, len(forms))
        expected = (seen / sizes).mean(1, keepdims=True) * sizes
        nats = TRUST * np.log((seen + CLUE_PADDING) / (expected + CLUE_PADDING)).sum(0)
        return np.exp(nats - nats.max())

    def _reading(self, token: Token, form: str) -> Reading:
        """Where a form is both a verb and an adjective, it is the commoner one that the word can be."""
        readings = (Reading(Stem(form, kind), token.reading.suffixes) for kind in PREDICATES)
        possible = (reading for reading in readings if reading in self._words.readings(token.word))
        return max(possible, key=lambda reading: self._kinds[form][reading.stem.kind])

    def _groups(self) -> dict[tuple[tuple[str, ...], str], list[tuple[Place, Token]]]:
        """The shared words under their homographs and their start, which has the first syllable of their ending."""
        groups = defaultdict(list)
        for place, token in self._shared:
            rivals = self._rivals(token.word, token.reading)
            if forms := sorted(form for form in rivals if len(self._plain[form]) >= LEAST_PLAIN):
                groups[tuple(forms), token.word[: min(map(len, forms)) + 1]].append((place, token))
        return groups

    def mended(self) -> Iterator[tuple[Place, Reading]]:
        """Each shared word whose label has the wrong homograph, with the right reading."""
        for (forms, _), members in self._groups().items():
            first = members[0][1]
            kinds = [self._reading(first, form) for form in forms]
            due = [self._kinds[one.stem.form][one.stem.kind] * self._words.suffix_share(one) for one in kinds]
            evidence = np.array([self._evidence(forms, place) for place, _ in members])
            _, labels = np.unique([token.reading.stem.form for _, token in members], return_inverse=True)
            beliefs = _beliefs(evidence, labels, _normalised(np.array(due) + np.finfo(float).eps))
            for (place, token), belief in zip(members, beliefs, strict=True):
                form = forms[belief.argmax()]
                if form != token.reading.stem.form and belief.max() >= LEAST_BELIEF:
                    reading = self._reading(token, form)
                    if _clues_can_tell(token, reading):
                        yield place, reading
