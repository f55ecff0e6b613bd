"""Pronunciation and romanisation, by the table that Prolog compiles from the lexicon's junctures and sound changes."""

import json
import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, lru_cache
from typing import Any

from .._errors import LexiconError
from .._results import Morpheme
from .._tagger.tables import Tables
from .places import NONE, Place, WordParts, phrases

_MOST_REMEMBERED = 50_000
_LETTERS = ("final", "initial", "vowel")

#: A field, whether it must have one of the values or none, and the values.
_Condition = tuple[str, bool, frozenset[str]]
#: The final consonant before a place, and the consonant and the vowel after it. Each may be empty.
_Letters = tuple[str, str, str]


class Pronouncer:
    def __init__(self, tables: Tables) -> None:
        table = json.loads(tables.text("pronunciation"))
        if not table["changes"]:
            raise LexiconError("the grammar has no sound_change/3 fact, so it cannot pronounce")
        self.parts = WordParts(table["parts"])
        self._junctures = [(name, _conditions(rows)) for name, rows in table["junctures"]]
        self._changes = [(name, _conditions(rows), pairs) for name, rows, pairs in table["changes"]]
        self._unromanized = [(name, _conditions(rows)) for name, rows in table["unromanized"]]
        self._roman = dict(reversed(table["romanized"]))
        self._spelling = re.compile("|".join(map(re.escape, sorted(self._roman, key=len, reverse=True))) or "(?!)")
        self._said = lru_cache(_MOST_REMEMBERED)(self._say)
        self._changed = lru_cache(_MOST_REMEMBERED)(self._change)
        self._possible = cache(self._possible_junctures)

    def pronounced(self, text: str, morphemes: Iterable[Morpheme]) -> str:
        """The cleaned `text`, whose morphemes these are, as it is said."""
        characters = list(text)
        for offsets, places in self._phrases(text, morphemes, False):
            for at, start, end in zip(offsets, places, places[1:], strict=False):
                characters[at] = _syllable(start[-2:], end.partition(".")[0])
        return "".join(characters)

    def romanized(self, text: str, morphemes: Iterable[Morpheme]) -> str:
        characters = list(text)
        for offsets, places in self._phrases(text, morphemes, True):
            spellings = [self._spelling.sub(lambda letters: self._roman[letters[0]], place) for place in places]
            for at, spelling in zip(offsets, spellings, strict=False):
                characters[at] = spelling
            characters[offsets[-1]] += spellings[-1]
        return "".join(characters)

    def _phrases(self, text: str, morphemes: Iterable[Morpheme], roman: bool) -> Iterator[tuple[list[int], list[str]]]:
        """The offsets of each phrase's syllables, and its places as they are said. A romanised word stands alone."""
        for start, end, places in phrases(text, morphemes, self.parts, across_spaces=not roman):
            syllables = text[start:end].replace(" ", "")
            sides = zip(places, ["", *syllables], [*syllables, ""], strict=True)
            said = [self._said(place, last, following, roman) for place, last, following in sides]
            yield [at for at in range(start, end) if text[at] != " "], said

    def _say(self, place: Place, last: str, following: str, roman: bool) -> str:
        letters = letters_of(last)[2], *letters_of(following)[:2]
        names: set[str] = set()
        fields: dict[str, Any] = {
            "at": (place.at,),
            "listed": (place.listed,),
            "size": (place.size,),
            "left": (place.left.lower(),),
            "right": (place.right.lower(),),
            "before": (place.before,),
            "after": (place.after,),
            "ends": [place.before[at:] for at in range(len(place.before))],
            "starts": [place.after[: at + 1] for at in range(len(place.after))],
            "juncture": names,
        }
        for name, conditions in self._possible(letters, place.at):
            for field, wanted, values in conditions:
                if values.isdisjoint(fields[field]) is wanted:
                    break
            else:
                names.add(name)
        return self._changed(letters, frozenset(names), roman)

    def _possible_junctures(self, letters: _Letters, at: str) -> list[tuple[str, list[_Condition]]]:
        """The junctures that these leave possible, each with its other conditions."""
        known = {field: letter or NONE for field, letter in zip(_LETTERS, letters, strict=True)} | {"at": at}
        return [
            (name, [condition for condition in conditions if condition[0] not in known])
            for name, conditions in self._junctures
            if all((known[field] in values) is wanted for field, wanted, values in conditions if field in known)
        ]

    def _change(self, letters: _Letters, junctures: frozenset[str], roman: bool) -> str:
        def hold(conditions: Sequence[_Condition]) -> bool:
            return all(values.isdisjoint(junctures) is not wanted for _, wanted, values in conditions)

        unwritten = {name for name, conditions in self._unromanized if roman and hold(conditions)}
        said = "{}.{}{}".format(*letters)
        for name, conditions, pairs in self._changes:
            if name not in unwritten and hold(conditions):
                said = next((said.replace(old, new, 1) for old, new in pairs if old in said), said)
        return said


def _conditions(rows: Iterable[Sequence[Any]]) -> list[_Condition]:
    return [(field, bool(wanted), frozenset(values)) for field, wanted, values in rows]


@cache
def letters_of(syllable: str) -> _Letters:
    """The initial consonant, the vowel and the final consonant, as lone letters."""
    names = [unicodedata.name(jamo).split()[-1] for jamo in unicodedata.normalize("NFD", syllable)]
    initial, vowel, final, *_ = *[unicodedata.lookup(f"HANGUL LETTER {name}") for name in names], "", "", ""
    return initial, vowel, final


@cache
def _syllable(start: str, final: str) -> str:
    places = zip(("CHOSEONG", "JUNGSEONG", "JONGSEONG"), start + final, strict=False)
    jamo = [unicodedata.lookup(unicodedata.name(letter).replace("LETTER", place)) for place, letter in places]
    return unicodedata.normalize("NFC", "".join(jamo))
