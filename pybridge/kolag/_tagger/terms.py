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
    whole_tag: str = ""


class _Roles:
    """The tags that the lexicon's tags.pl gives each role."""

    def __init__(self, tagger: Tagger) -> None:
        self.nouns, self.numbers, self.predicates = map(tagger.tags_in, ("noun", "number", "predicate"))
        self.prefixes, self.suffixes, self.counters = map(tagger.tags_in, ("prefix", "noun_suffix", "counter"))
        self.misread = tagger.tags_in("misread")
        self.heads = [*tagger.tags_in("noun", "number", "foreign"), tagger.tags[tagger.about["unread"]]]


def _joined(parts: list[_Part], tag: str) -> _Part:
    return _Part("".join(part.form for part in parts), parts[0].start, parts[-1].end, tag)


def _morphemes(passage: Passage, roles: _Roles) -> Iterator[_Part]:
    """Less the suffixes of nouns that only inflect, such as the plural's."""
    for at in range(passage.size):
        if passage.step(at).gap == WITHIN:
            continue
        last = at
        while last + 1 < passage.size and passage.step(last + 1).gap == WITHIN:
            last += 1
        kind, span = passage.tagger.types[passage.type(at)], (passage.step(at).start, passage.step(last).end + 1)
        if kind.tag not in roles.suffixes or kind.role != "inflection":
            yield _Part(passage.morpheme(at).form, span[0] >> 1, span[1] >> 1, kind.tag, kind.citation, kind.whole_tag)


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
        self._tagger, self.roles = tagger, _Roles(tagger)
        self._readings = lru_cache(_MOST_REMEMBERED)(self._near_readings)

    def _near_readings(self, noun: str) -> list[list[_Part]]:
        scored = self._tagger.scored_alone(noun, False)
        near = [passage for score, passage in scored if scored[0][0] - score <= _COMPOUND_MARGIN]
        return [list(_morphemes(passage, self.roles)) for passage in near]

    def is_prefix(self, first: _Part, noun: _Part) -> bool:
        """Whether what was read as a noun of one syllable may be a prefix."""
        readings = self._readings(first.form + noun.form) if len(first.form) == 1 else []
        return any(parts[0].form == first.form and parts[0].tag in self.roles.prefixes for parts in readings)

    def parts(self, noun: str) -> list[_Part]:
        """The nouns within one that is listed whole: the words of an entry with spaces, or those of a compound."""
        if " " in noun:
            return [_Part(word[0], *word.span(), self.roles.nouns[0]) for word in re.finditer("[^ ]+", noun)]
        for parts in self._readings(noun):
            nouns = all(part.tag in self.roles.nouns and len(part.form) >= _SHORTEST_PART for part in parts)
            if nouns and len(parts) > 1:
                return parts
        return []


class _Reader:
    """Takes the morphemes of a passage in turn, and gathers the nouns that are written solid into a compound."""

    def __init__(self, lexicon: _Lexicon) -> None:
        self._lexicon, self._roles = lexicon, lexicon.roles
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
        before_noun = following and following.start == part.end and following.tag in self._roles.nouns
        if part.tag in self._roles.misread and len(part.form) >= _SHORTEST_PART:
            if self._nouns and self._nouns[-1].stem.tag in self._roles.numbers and not self._nouns[-1].suffixes:
                return self._roles.numbers[0]
            return self._roles.nouns[0] if before_noun else part.tag
        is_first = part.tag in self._roles.nouns and before_noun and not self._nouns
        is_prefix = is_first and following and self._lexicon.is_prefix(part, following)
        return self._roles.prefixes[0] if is_prefix else part.tag

    def _take(self, part: _Part) -> Iterator[_Part]:
        last = self._nouns[-1] if self._nouns and not self._prefixes else None
        counted = last is not None and last.stem.tag in self._roles.numbers
        if part.tag in self._roles.prefixes:
            self._prefixes.append(part)
        elif last and counted and part.tag in self._roles.numbers and not last.suffixes:
            self._nouns[-1] = _Noun(_joined([last.stem, part], last.stem.tag), [])
        elif last and (part.tag in self._roles.suffixes or (counted and part.tag in self._roles.counters)):
            last.suffixes.append(part)
        elif part.tag in self._roles.heads:
            self._nouns.append(_Noun(_joined([*self._prefixes, part], part.tag), []))
            self._prefixes = []
        else:
            yield from self._compound()
            if part.tag in self._roles.predicates:
                yield part._replace(form=part.form + part.citation)
            elif part.whole_tag and last:
                yield _joined([last.whole, part._replace(form=part.form + part.citation)], part.whole_tag)

    def _compound(self) -> Iterator[_Part]:
        nouns, self._nouns, self._prefixes = self._nouns, [], []
        if len(nouns) > 1:
            yield _joined([noun.whole for noun in nouns], nouns[-1].stem.tag)
        for noun in nouns:
            if noun.suffixes:
                yield noun.whole
            yield from self._with_parts(noun.stem)

    def _with_parts(self, noun: _Part) -> Iterator[_Part]:
        yield noun
        if noun.tag in self._roles.nouns and len(noun.form) == noun.end - noun.start >= 2 * _SHORTEST_PART:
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
    lexicon, found = tagger.derived[_Lexicon], []
    for passage in tagger.passages(text, CAREFUL):
        parts = list(_with_whole_codes(list(_morphemes(passage, lexicon.roles)), passage.text.clean))
        for part in _Reader(lexicon).terms(parts):
            if part.form not in left_out:
                found.append(Term(part.form, *passage.text.span(part.start, part.end), part.tag))
    return found
