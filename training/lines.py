"""Labelled sentences, and the lines of training text that are made of them."""

import multiprocessing
import random
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from kolag._results.morphemes import word_features
from kolag._tagger.steps import RUN
from kolag._tagger.tagger import Tagger

from benchmarks.corpora import Sentence

from .align import Aligner, Analysis, Label

#: How often a sentence loses its final mark, is joined by the next one, or is written without spaces.
BARE, JOINED, UNSPACED = 0.3, 0.35, 0.08
#: How often a line that has its spaces lacks the one before a bound noun, and any other one.
BEFORE_BOUND_NOUN, ELSEWHERE = 0.1, 0.004
#: How often a word is also a line of its own. An auxiliary seldom is: 줍니다 with no verb before it means 'gives'.
LONE, LONE_AUXILIARY = 0.03, 0.003
_CHUNK = 2000


class Corpus(NamedTuple):
    sentences: Sequence[Sentence]
    #: Whether it is typed as people type, mistakes included.
    noisy: bool
    #: How often the weights are trained on each sentence in a pass, on average.
    repeats: float


class Word(NamedTuple):
    text: str
    label: Label | None


class Labelled(NamedTuple):
    words: tuple[Word, ...]
    noisy: bool
    repeats: float


class Line(NamedTuple):
    words: list[Word]
    spaced: bool
    #: The numbers of the words that have lost the space before them.
    solid: frozenset[int] = frozenset()


_Key = tuple[str, Analysis, bool]
_aligner: Aligner


def _label(key: _Key) -> Label | None:
    return _aligner.label(*key)


class Labeller:
    """Aligns each distinct word once. A word that found no label is tried again with the next tagger."""

    def __init__(self) -> None:
        self._words: dict[_Key, Word] = {}

    def labelled(self, tagger: Tagger, corpora: Sequence[Corpus]) -> list[Labelled]:
        global _aligner
        _aligner = Aligner(tagger)
        keyed = [
            (
                [(word, tuple(gold), corpus.noisy) for word, gold in zip(text.split(), ended(golds), strict=True)],
                corpus,
            )
            for corpus in corpora
            for text, golds in corpus.sentences
        ]
        distinct = dict.fromkeys(key for keys, _ in keyed for key in keys)
        new = [key for key in distinct if key not in self._words or self._words[key].label is None]
        with multiprocessing.get_context("fork").Pool() as pool:
            for key, label in zip(new, pool.imap(_label, new, _CHUNK), strict=True):
                self._words[key] = Word(key[0], label and _by_final_mark(tagger, key[0], label))
        return [Labelled(tuple(map(self._words.__getitem__, keys)), one.noisy, one.repeats) for keys, one in keyed]


def ended(golds: Sequence[Sequence[tuple[str, str]]]) -> Sequence[Sequence[tuple[str, str]]]:
    """The ending of a sentence's last word is a final one where the grammar allows, as in the Sejong corpus."""
    last = list(golds[-1]) if len(golds) > 1 else []
    for at, (form, tag) in reversed(list(enumerate(last))):
        if tag == "EC":
            return [*golds[:-1], [*last[:at], (form, "EF"), *last[at + 1 :]]]
        if tag == "SP" or not tag.startswith("S"):
            break
    return golds


def _by_final_mark(tagger: Tagger, word: str, label: Label) -> Label:
    """No corpus says which endings ask a question, but a mark after them does."""
    if "?" not in word and not word.endswith((".", "!")):
        return label
    features = (word_features([tagger.types[step.type] for step in path]) for path in label.paths)
    asking = [one.get("sentence_type") == "interrogative" for one in features]
    fitting = tuple(path for path, asks in zip(label.paths, asking, strict=True) if asks == ("?" in word))
    return Label(fitting or label.paths, label.morphemes)


@cache
def bare(word: Word) -> Word:
    """A word without the stop at its end."""
    if not word.label or len(word.label.morphemes) < 2 or word.label.morphemes[-1][1] != "SF":
        return word
    text = word.text.removesuffix(word.label.morphemes[-1][0])
    paths = tuple(dict.fromkeys(path[:-1] for path in word.label.paths if path[-1].entry == RUN))
    return Word(text, Label(paths, word.label.morphemes[:-1]))


def _lone_share(label: Label) -> float:
    return LONE_AUXILIARY if label.morphemes[0][1] == "VX" else LONE


def lines(sentences: Sequence[Labelled], rng: random.Random) -> Iterator[Line]:
    """Sentences as people type them: some with no mark, several to a line, or with some spaces or all left out."""
    words: list[Word] = []
    for sentence in sentences:
        own = list(sentence.words)
        if rng.random() < BARE:
            own[-1] = bare(own[-1])
        yield from (Line([bare(word)], True) for word in own if word.label and rng.random() < _lone_share(word.label))
        words += own
        if (own[-1] == sentence.words[-1] and not own[-1].text.endswith((".", "?", "!"))) or rng.random() >= JOINED:
            yield _spaced_at_random(words, rng)
            words = []


def _loses_space(first_tag: str, rng: random.Random) -> bool:
    """Whether a writer leaves out the space before a word that starts with this tag."""
    return rng.random() < (BEFORE_BOUND_NOUN if first_tag == "NNB" else ELSEWHERE)


def _spaced_at_random(words: list[Word], rng: random.Random) -> Line:
    spaced = rng.random() >= UNSPACED or not all(word.label for word in words)
    solid = (
        number
        for number, (before, word) in enumerate(pairwise(words), 1)
        if before.label and word.label and _meet_in_hangul(before.text, word.text)
        if not spaced or _loses_space(word.label.morphemes[0][1], rng)
    )
    return Line(words, spaced, frozenset(solid))


def _meet_in_hangul(word: str, following: str) -> bool:
    return "가" <= word[-1:] <= "힣" and "가" <= following[:1] <= "힣"
