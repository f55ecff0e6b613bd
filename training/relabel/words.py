"""The words of labelled text: their labels, their readings in the grammar, and how often each reading is due."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from benchmarks.corpora import Sentence
from benchmarks.matching import suffix_letters

from ..align import Aligner, Analysis

VERB, ADJECTIVE, NOUN = "VV", "VA", "NNG"
PREDICATES = (VERB, ADJECTIVE)
_CLASSES = {"VX": VERB, "VCN": ADJECTIVE, "NNP": NOUN, "NR": NOUN}
_FINAL_MARKS = ("SF", "SP")
#: What is added to the count of a stem and to that of some suffixes, since the text may lack them by chance.
_STEM_PADDING, _SUFFIX_PADDING = 0.3, 0.1


class Place(NamedTuple):
    sentence: int
    word: int


class Stem(NamedTuple):
    form: str
    #: One tag for all that take the same suffixes.
    kind: str


class Reading(NamedTuple):
    """A stem with the letters of its suffixes, however those are cut and tagged."""

    stem: Stem
    suffixes: tuple[str, ...]


class Token(NamedTuple):
    """A labelled word, less the marks at its end."""

    word: str
    reading: Reading
    tags: tuple[str, ...]
    marks: Analysis


def _plain(tag: str) -> str:
    return tag.partition("-")[0]


def _reading(analysis: Analysis) -> Reading | None:
    (form, tag), *rest = analysis
    if not all(after[0] in "EJ" or after == "VCP" for _, after in rest):
        return None
    return Reading(Stem(form, _CLASSES.get(_plain(tag), _plain(tag))), suffix_letters(form for form, _ in rest))


@cache
def token(word: str, gold: Analysis) -> Token | None:
    """None unless the word is one stem in Hangul, with or without suffixes."""
    end = len(gold)
    while end and gold[end - 1][1] in _FINAL_MARKS:
        end -= 1
        word = word.removesuffix(gold[end][0])
    reading = _reading(gold[:end]) if end and all("가" <= letter <= "힣" for letter in word) else None
    return reading and Token(word, reading, tuple(_plain(tag) for _, tag in gold[:end]), gold[end:])


def tokens_of(sentence: Sentence) -> list[Token | None]:
    return [token(word, tuple(gold)) for word, gold in zip(sentence.text.split(), sentence.gold, strict=True)]


def _fitness(analysis: Analysis, old: Token) -> tuple[int, ...]:
    """A main verb is best. Without an old ending to go by, the marks say whether the ending is final."""
    tags = [_plain(tag) for _, tag in analysis]
    ends_sentence = any(tag == "SF" for _, tag in old.marks)
    return tags[0] != "VX", tags[-1] == old.tags[-1], (tags[-1] == "EF") == ends_sentence, -len(tags)


class Words:
    def __init__(self, aligner: Aligner, sentences: Iterable[Sentence]) -> None:
        self._aligner = aligner
        self._analyses: dict[str, dict[Reading, list[Analysis]]] = {}
        #: How often each word is labelled with each reading.
        self.labels: dict[str, Counter[Reading]] = defaultdict(Counter)
        self._stems: Counter[Stem] = Counter()
        self._suffixes: Counter[tuple[str, tuple[str, ...]]] = Counter()
        self._kinds: Counter[str] = Counter()
        for found, count in Counter(one for sentence in sentences for one in tokens_of(sentence)).items():
            if found:
                stem, suffixes = found.reading
                self.labels[found.word][found.reading] += count
                self._stems[stem] += count
                self._suffixes[stem.kind, suffixes] += count
                self._kinds[stem.kind] += count

    def readings(self, word: str) -> dict[Reading, list[Analysis]]:
        """The grammar's readings of a word that have suffixes, each with the ways to cut and tag it."""
        if word not in self._analyses:
            found = self._analyses[word] = {}
            for analysis in self._aligner.analyses(word):
                if (reading := _reading(analysis)) and reading.suffixes:
                    found.setdefault(reading, []).append(analysis)
        return self._analyses[word]

    def analysis(self, old: Token, reading: Reading) -> Analysis:
        """The way to cut and tag a word's new reading that keeps most of its old tags."""
        return max(self.readings(old.word)[reading], key=lambda one: _fitness(one, old))

    def suffix_share(self, reading: Reading, left_out: int = 0) -> float:
        """The share of the stems of its kind that have a reading's suffixes."""
        stem, suffixes = reading
        return (self._suffixes[stem.kind, suffixes] - left_out + _SUFFIX_PADDING) / (self._kinds[stem.kind] + 1)

    def due(self, word: str, reading: Reading) -> float:
        """How often a word should have a reading, by how often other words have its stem and its suffixes."""
        own = self.labels[word][reading]
        return (self._stems[reading.stem] - own + _STEM_PADDING) * self.suffix_share(reading, own)
