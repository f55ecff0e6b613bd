"""From any form of a word to the words that it may be a form of, and to their tables."""

import re
from collections.abc import Iterator
from dataclasses import asdict
from functools import lru_cache
from typing import NamedTuple

from .._analyzer import Analyzer
from .._errors import KolagError
from .._results import Morpheme, Reading, Word
from .._results.paradigm import Homograph, Paradigm
from .fields import Json, Refusal

_MOST_CHOICES = 6
#: A table takes tenths of a second to spell, and a class asks for the same few.
_MOST_KEPT_TABLES = 256
#: The tags of stems that conjugate start with V.
_PREDICATE = "V"
_COPULA, _ADVERB, _NOUN_SUFFIX = "VCP", "MAG", "XSN"
_MARKS = ("SF", "SP", "SS", "SE", "SO", "SW")
_HANGUL = re.compile("[가-힣\u1100-\u11ff]")
_PARTS_OF_SPEECH = {"VV": "verb", "VA": "adjective", "VCN": "adjective", _COPULA: "copula"}


class Choice(NamedTuple):
    lemma: str
    gloss: str
    pos: str | None
    conjugation: str | None
    guessed: bool


class Conjugator:
    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer = analyzer
        self._table = lru_cache(_MOST_KEPT_TABLES)(self._spelt_table)

    def answer(self, typed: str, chosen: int) -> Json:
        word, readings = typed, self._readings(typed)
        if not any(_predicate(one) and not one.guessed and is_familiar(one) for one in readings):
            word = self._analyzer.correct(typed, sure=any(_is_listed_predicate(one) for one in readings))
        if word != typed:
            # 듣어요 is a form of 듣다, though 들어요 is one of 들다 too.
            meant = {one.lemma for one in readings if _predicate(one)}
            readings = sorted(self._readings(word), key=lambda one: one.lemma not in meant)
        choices = self._choices(readings)
        last = max(len(choices) - 1, 0)
        if not 0 <= chosen <= last:
            raise Refusal(f"'choice' must be from 0 to {last} for this word")
        return {
            "corrected": None if word == typed else word,
            "choices": [choice._asdict() for choice in choices],
            **(self._table(choices[chosen]) if choices else {"sections": [], "frames": []}),
        }

    def _readings(self, text: str) -> list[Reading]:
        """A phrase such as 안 먹어요 or 갈 수 있어요 stands for its first word that conjugates."""
        words = [word for word in self._analyzer.tag(text, whole=True) if _HANGUL.search(word.text)]
        heads = [word for word in words if _predicate(word.readings[0])]
        if len(words) > 1 and heads:
            if whole := self._split_verb(words[: words.index(heads[0]) + 1]):
                return whole
            return [heads[0].readings[0], *filter(_predicate, self._word_readings(heads[0].text))]
        return self._word_readings(words[0].text) if words else []

    def _split_verb(self, words: list[Word]) -> list[Reading]:
        """The readings of the last word with the noun that an adverb has parted from it: 공부 안 해요."""
        match words:
            case [*_, noun, adverb, verb] if adverb.readings[0].morphemes[0].tag == _ADVERB:
                readings = self._analyzer.analyze(noun.text + verb.text, whole=True)
                return [one for one in readings if self._parts_from(one.lemma, noun.text)]
        return []

    def _parts_from(self, lemma: str, noun: str) -> bool:
        try:
            return self._analyzer.generate(lemma, construction="negative")[0].split()[0] == noun
        except (KolagError, ValueError):
            return False

    def _word_readings(self, word: str) -> list[Reading]:
        readings = self._analyzer.analyze(word, whole=True) or self._analyzer.analyze(word, guess=True, whole=True)
        if readings and _is_listed_predicate(readings[0]) and not _is_bare_copula(readings[0]):
            # 지어요 can be a form of 지다, but that is mostly 져요. 안다 is a headword before it is a form of 알다.
            return sorted(readings, key=lambda one: (not self._is_usual_spelling(one), not _is_headword(one)))
        # In a text 입니다 is 'is this', 배우다 may be 'is an actor', and 화가 'anger'. Here the word itself is meant.
        has_copula = bool(readings and (stem := _predicate(readings[0])) and stem.tag == _COPULA)
        return sorted(readings, key=lambda one: not (_is_headword(one) or (has_copula and _is_bare_copula(one))))

    def _is_usual_spelling(self, reading: Reading) -> bool:
        if not (_is_listed_predicate(reading) and is_familiar(reading)):
            return False
        try:
            usual = reading.inflect()[0]
        except (KolagError, ValueError):
            return True
        return len(usual) >= len(reading.surface)

    def _choices(self, readings: list[Reading]) -> list[Choice]:
        found: dict[tuple[object, ...], Choice] = {}
        homographs = lru_cache(None)(self._homographs)
        for reading in readings:
            if found and not _worth_offering(reading):
                continue
            lemma = _headword(reading)
            fitting = list(_fitting(reading, lemma, homographs(lemma)))
            # A word that has no table is still the one meant.
            if not fitting and not found and (stem := _predicate(reading)):
                gloss = self._analyzer.wording(stem.gloss).english
                fitting = [Choice(lemma, gloss, _PARTS_OF_SPEECH.get(stem.tag), None, reading.guessed)]
            for choice in fitting:
                found.setdefault((choice.lemma, choice.pos, choice.conjugation), choice)
            if len(found) >= _MOST_CHOICES:
                break
        return list(found.values())[:_MOST_CHOICES]

    def _paradigm(self, lemma: str, **features: str | None) -> Paradigm | None:
        try:
            return self._analyzer.paradigm(lemma, full=False, **{name: one for name, one in features.items() if one})
        except (KolagError, ValueError):
            return None

    def _homographs(self, lemma: str) -> tuple[Homograph, ...]:
        paradigm = self._paradigm(lemma)
        return paradigm.homographs if paradigm else ()

    def _spelt_table(self, choice: Choice) -> Json:
        paradigm = self._paradigm(choice.lemma, pos=choice.pos, conjugation=choice.conjugation)
        sections = map(asdict, paradigm.sections if paradigm else ())
        return {
            "sections": [section for section in sections if section.pop("homograph") == 0],
            "frames": paradigm._shown_frames() if paradigm else (),
        }


def _parts(reading: Reading) -> list[Morpheme]:
    return [part for part in reading.morphemes if part.tag not in _MARKS] or list(reading.morphemes)


def _predicate(reading: Reading) -> Morpheme | None:
    return next((one for one in reading.morphemes if one.tag.startswith(_PREDICATE)), None)


def _headword(reading: Reading) -> str:
    """The lemma of the part that conjugates: 학생이다 for 학생이에요, whose own lemma is 학생. 선생님 keeps its 님."""
    stem, parts = _predicate(reading), _parts(reading)
    if stem is None and reading.features.get("referent"):
        suffix = next((one.form for one in parts if one.tag == _NOUN_SUFFIX), "")
        return reading.lemma + suffix * reading.surface.startswith(reading.lemma + suffix)
    if stem is None or stem is parts[0]:
        return reading.lemma
    before = parts[: parts.index(stem)] if stem.tag == _COPULA or reading.guessed else []
    return "".join(part.form for part in (*before, stem)) + reading._citation()


def conjugating_word(reading: Reading) -> str | None:
    """The headword whose table has this form, if it conjugates."""
    if stem := _predicate(reading):
        return _headword(reading) if stem.tag == _COPULA else reading.lemma
    return reading.lemma if reading._citation() else None


def is_familiar(reading: Reading) -> bool:
    """Whether every morpheme that is written in Hangul has a gloss."""
    return all(one.gloss or not _HANGUL.search(one.form) for one in reading._parts())


def _is_listed_predicate(reading: Reading) -> bool:
    return _predicate(reading) is _parts(reading)[0] and not reading.guessed


def _is_headword(reading: Reading) -> bool:
    is_whole = len(_parts(reading)) == 1 or _is_listed_predicate(reading)
    return is_whole and reading.lemma == reading.surface and is_familiar(reading) and not reading.guessed


def _is_bare_copula(reading: Reading) -> bool:
    return _parts(reading)[0].tag == _COPULA


def _worth_offering(reading: Reading) -> bool:
    """Almost any form is also some rare noun, or a compound of nouns. Only a verb or a common word is a real rival."""
    first = _parts(reading)[0]
    if stem := _predicate(reading):
        return stem is first and bool(first.gloss or not reading.guessed)
    return bool(first.gloss) and first.form == reading.lemma


def _fitting(reading: Reading, lemma: str, homographs: tuple[Homograph, ...]) -> Iterator[Choice]:
    """The homographs that can have this form: 걸어요 is 걷다 'walk', but not 걷다 'roll up'."""
    stem = _predicate(reading)
    wanted = {name: reading.features.get(name) for name in ("pos", "conjugation")}
    # A reading's features are those of its last stem, which may be an auxiliary.
    if stem and sum(part.tag.startswith(_PREDICATE) for part in reading.morphemes) > 1:
        wanted = {"pos": _PARTS_OF_SPEECH.get(stem.tag)}
    for homograph in homographs:
        features = {name: value for name, value in homograph.features.items() if isinstance(value, str)}
        if all(value in (None, features.get(name)) for name, value in wanted.items()):
            gloss = f"from {homograph.base} '{homograph.meaning}'" if homograph.base else homograph.meaning
            yield Choice(lemma, gloss, features.get("pos"), features.get("conjugation"), reading.guessed)
