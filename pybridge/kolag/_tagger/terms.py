"""The terms of a text for a search index, read off the best path: nouns, their compounds, and lemmas."""

import os
import re
from collections.abc import Collection, Iterable, Iterator
from functools import cache, lru_cache
from itertools import zip_longest
from typing import NamedTuple

from .._files.installation import DATA
from .._results.terms import Term
from .._text import cleaned
from .passage import Passage
from .steps import WITHIN
from .tagger import CAREFUL, Tagger

_NOUNS = ("NNG", "NNP")
_NUMBERS = ("SN", "NR")
_FOREIGN = ("SL", "SH")
_HEADS = (*_NOUNS, *_NUMBERS, *_FOREIGN, "XR", "NA")
_PREDICATES = ("VV", "VA")
_DERIVED = {"XSV": "VV", "XSA": "VA"}
#: Written solid before a noun or after a number, these are more often a part of it: 이어플러그, 3천만.
_MISREAD = ("MAG", "IC")
#: A model's name, a phone number or the like, which the tagger reads as several runs and marks.
_CODE = re.compile(
    r"[A-Za-z\d]+(?:(?:[-‐‑._&]|(?<=\d)[,·:)](?=\d))[A-Za-z\d]+)*"
    r"(?:(?<=[A-Za-z])(?:\+\+|#)(?![A-Za-z\d]))?"
)
#: A listed noun is a compound if its reading as several nouns scores at most this much less. 프로그램 is none.
_COMPOUND_MARGIN = 8000
_SHORTEST_PART = 2
_MOST_REMEMBERED = 20_000


class _Part(NamedTuple):
    """A morpheme, or several as one. Its offsets are into the clean text."""

    form: str
    start: int
    end: int
    tag: str
    #: What a headword adds to it.
    citation: str = ""


def _joined(parts: list[_Part], tag: str) -> _Part:
    return _Part("".join(part.form for part in parts), parts[0].start, parts[-1].end, tag)


def _morphemes(passage: Passage) -> Iterator[_Part]:
    """Less the suffixes of nouns that only inflect, such as the plural's."""
    for at in range(passage.size):
        if passage.step(at).gap == WITHIN:
            continue
        last = at
        while last + 1 < passage.size and passage.step(last + 1).gap == WITHIN:
            last += 1
        kind, span = passage.tagger.types[passage.type(at)], (passage.step(at).start, passage.step(last).end + 1)
        if kind.tag != "XSN" or kind.role != "inflection":
            yield _Part(passage.morpheme(at).form, span[0] >> 1, span[1] >> 1, kind.tag, kind.citation)


def _with_whole_codes(parts: list[_Part], clean: str) -> Iterator[_Part]:
    ends = {part.end for part in parts}
    done = 0
    for part in parts:
        code = part.tag in ("SL", "SN") and part.start >= done and _CODE.match(clean, part.start)
        if code and code.end() > part.end and code.end() in ends:
            done = code.end()
            yield _Part(code[0], *code.span(), "SL" if any(map(str.isalpha, code[0])) else "SN")
        elif part.end > done:
            yield part


class _Noun(NamedTuple):
    """A stem with its prefixes, and the suffixes or the counter after it."""

    stem: _Part
    suffixes: list[_Part]

    @property
    def whole(self) -> _Part:
        return _joined([self.stem, *self.suffixes], self.stem.tag)


class _Lexicon:
    """What the other readings of a noun say of it."""

    def __init__(self, tagger: Tagger) -> None:
        self._tagger = tagger
        self._readings = lru_cache(_MOST_REMEMBERED)(self._near_readings)

    def _near_readings(self, noun: str) -> list[list[_Part]]:
        scored = self._tagger.scored_alone(noun, False)
        return [list(_morphemes(passage)) for score, passage in scored if scored[0][0] - score <= _COMPOUND_MARGIN]

    def is_prefix(self, first: _Part, noun: _Part) -> bool:
        """Whether what was read as a noun of one syllable may be a prefix."""
        readings = self._readings(first.form + noun.form) if len(first.form) == 1 else []
        return any((parts[0].form, parts[0].tag) == (first.form, "XPN") for parts in readings)

    def parts(self, noun: str) -> list[_Part]:
        """The nouns within one that is listed whole: the words of an entry with spaces, or those of a compound."""
        if " " in noun:
            return [_Part(word[0], *word.span(), "NNG") for word in re.finditer("[^ ]+", noun)]
        for parts in self._readings(noun):
            nouns = all(part.tag in _NOUNS and len(part.form) >= _SHORTEST_PART for part in parts)
            if nouns and len(parts) > 1:
                return parts
        return []


class _Reader:
    """Takes the morphemes of a passage in turn, and gathers the nouns that are written solid into a compound."""

    def __init__(self, lexicon: _Lexicon) -> None:
        self._lexicon = lexicon
        self._nouns: list[_Noun] = []
        self._prefixes: list[_Part] = []

    def terms(self, parts: list[_Part]) -> Iterator[_Part]:
        end = 0
        for part, following in zip_longest(parts, parts[1:]):
            if part.start > end:
                yield from self._compound()
            end = part.end
            yield from self._take(part._replace(tag=self._tag(part, following)))
        yield from self._compound()

    def _tag(self, part: _Part, following: _Part | None) -> str:
        before_noun = following and following.start == part.end and following.tag in _NOUNS
        if part.tag in _MISREAD and len(part.form) >= _SHORTEST_PART:
            if self._nouns and self._nouns[-1].stem.tag in _NUMBERS and not self._nouns[-1].suffixes:
                return "NR"
            return "NNG" if before_noun else part.tag
        is_first = part.tag in _NOUNS and before_noun and not self._nouns
        return "XPN" if is_first and following and self._lexicon.is_prefix(part, following) else part.tag

    def _take(self, part: _Part) -> Iterator[_Part]:
        last = self._nouns[-1] if self._nouns and not self._prefixes else None
        counted = last is not None and last.stem.tag in _NUMBERS
        if part.tag == "XPN":
            self._prefixes.append(part)
        elif last and counted and part.tag in _NUMBERS and not last.suffixes:
            self._nouns[-1] = _Noun(_joined([last.stem, part], last.stem.tag), [])
        elif last and (part.tag == "XSN" or (counted and part.tag == "NNB")):
            last.suffixes.append(part)
        elif part.tag in _HEADS:
            self._nouns.append(_Noun(_joined([*self._prefixes, part], part.tag), []))
            self._prefixes = []
        else:
            yield from self._compound()
            if part.tag in _PREDICATES:
                yield part._replace(form=part.form + part.citation)
            elif part.tag in _DERIVED and last:
                yield _joined([last.whole, part._replace(form=part.form + part.citation)], _DERIVED[part.tag])

    def _compound(self) -> Iterator[_Part]:
        nouns, self._nouns, self._prefixes = self._nouns, [], []
        if len(nouns) > 1:
            yield _joined([noun.whole for noun in nouns], nouns[-1].stem.tag)
        for noun in nouns:
            if noun.suffixes:
                yield noun.whole
            if noun.stem.tag != "XR":
                yield from self._with_parts(noun.stem)

    def _with_parts(self, noun: _Part) -> Iterator[_Part]:
        yield noun
        if noun.tag in _NOUNS and len(noun.form) == noun.end - noun.start >= 2 * _SHORTEST_PART:
            for part in self._lexicon.parts(noun.form):
                yield from self._with_parts(part._replace(start=noun.start + part.start, end=noun.start + part.end))


def listed_words(text: str) -> frozenset[str]:
    """The words of a list of stopwords, which has one on each line. A line that starts with # is a comment."""
    lines = (" ".join(line.split()) for line in cleaned(text).splitlines())
    return frozenset(line for line in lines if line and not line.startswith("#"))


@cache
def _usual_stopwords() -> frozenset[str]:
    with open(os.path.join(DATA, "lexicon", "words", "stopwords.txt"), encoding="utf-8") as file:
        return listed_words(file.read())


@lru_cache(8)
def _cleaned_words(words: frozenset[str]) -> Collection[str]:
    return frozenset(map(cleaned, words))


def terms(tagger: Tagger, text: str, stopwords: Iterable[str] | str | None) -> list[Term]:
    given = [stopwords] if isinstance(stopwords, str) else stopwords
    left_out = _usual_stopwords() if given is None else _cleaned_words(frozenset(given))
    if _Lexicon not in tagger.derived:
        tagger.derived[_Lexicon] = _Lexicon(tagger)
    found = []
    for passage in tagger.passages(text, CAREFUL):
        parts = list(_with_whole_codes(list(_morphemes(passage)), passage.text.clean))
        for part in _Reader(tagger.derived[_Lexicon]).terms(parts):
            if part.form not in left_out:
                found.append(Term(part.form, *passage.text.span(part.start, part.end), part.tag))
    return found
