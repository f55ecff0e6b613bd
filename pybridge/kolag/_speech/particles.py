"""The shape of a particle after a text, from the tables. prolog/kolag/generation/attach.pl is the specification."""

import json
import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from .._errors import IllFormedError
from .._tagger.sounds import Sounds
from .._tagger.speller import Shape
from .._tagger.steps import FIRST_SYLLABLE, RUN
from .._tagger.syllables import is_syllable
from .._tagger.tagger import LONGEST_WORD, Tagger
from .._text import cleaned

_MOST_REMEMBERED = 10_000
#: Any shape of a particle may follow a word in Latin letters.
_ANY_SOUND = "X"
#: The tables list unknown nouns of one, two and more syllables.
_SIZES = 3

#: The type and the surface of each allomorph of a stem.
_Host = tuple[tuple[int, str], ...]


class _Reading(NamedTuple):
    #: One shape of the particle, written in full, and the types of its suffixes.
    shape: str
    kinds: list[int]


class Particles:
    def __init__(self, tagger: Tagger) -> None:
        self._tagger, tables = tagger, tagger.rules()
        self._sounds = Sounds(tables)
        self._identities, self._kinds = tables.numbers("type_identities"), tables.numbers("syllable_kinds")
        unknown, starts = tables.numbers("unknown"), tables.numbers("unknown_starts")
        self._nouns: list[_Host] = [((unknown[start], ""),) for start in starts[1:-1:_SIZES]]
        table = json.loads(tagger.tries[0].text("particles"))
        self._tags, self._lookalikes = frozenset(table["tags"]), frozenset(table["lookalikes"])
        self._pronouns: dict[str, _Host] = {form: tuple(map(tuple, shapes)) for form, shapes in table["pronouns"]}
        self.fitted = lru_cache(_MOST_REMEMBERED)(self._fit)
        self._spelt = lru_cache(_MOST_REMEMBERED)(self._spell)
        self._readings = lru_cache(_MOST_REMEMBERED)(self._read)
        self._heard = lru_cache(_MOST_REMEMBERED)(self._hear)

    def attached(self, word: str, particle: str) -> str:
        """`word` is as the caller has it, and `particle` is cleaned."""
        if len(particle) > LONGEST_WORD:
            raise ValueError(f"the word has {len(particle)} characters, and the limit is {LONGEST_WORD}")
        if " " in particle:
            raise ValueError(f"'{particle}' is more than one word")
        clean = cleaned(word).strip()
        if clean in self._pronouns and (whole := self._spelt(self._pronouns[clean], particle)):
            return word.rstrip() + whole[len(clean) :] if whole.startswith(clean) else whole
        host = self.host(clean)
        if host is None:
            raise IllFormedError(f"cannot tell how '{clean}' is read aloud")
        shape = self._spelt(host, particle)
        if shape is None:
            raise IllFormedError(f"{particle} is not a particle that can follow {clean}")
        return word.rstrip() + shape

    def host(self, text: str) -> _Host | None:
        """A silent noun that takes the particles that the cleaned `text` does, if its sound is known."""
        if text and self._nouns and is_syllable(last := ord(text[-1])):
            kind: int = self._kinds[last - FIRST_SYLLABLE]
            return self._nouns[kind]
        return self._heard(text[-LONGEST_WORD:])

    def _hear(self, text: str) -> _Host | None:
        if listed := self._listed(text):
            return listed
        if self._nouns and (syllable := self._sounds.likeliest(self._sounds.spoken(text))):
            return self.host(syllable)
        return next(filter(None, (self._listed(text[at:]) for at in range(1, len(text)))), None)

    def _listed(self, word: str) -> _Host:
        """A listed word in another script has a sound of its own."""
        return tuple((kind, "") for kind in self._tagger.stem_types(word))

    def _read(self, particle: str) -> list[_Reading]:
        """Each reading as suffixes, the likeliest first."""
        tagger, readings = self._tagger, []
        for shape, other in _notations(particle):
            for passage in tagger.ranked_alone(_ANY_SOUND + shape, False):
                host, *steps = passage.steps(0, passage.size)
                kinds = [step.type for step in steps]
                if (
                    kinds
                    and (host.entry, host.end) == (RUN, 2 * len(_ANY_SOUND))
                    and all(self._identities[kind] and not tagger.types[kind].starts_word for kind in kinds)
                    and any(spelling.startswith(other) for spelling in self._spellings(((host.type, ""),), kinds))
                ):
                    readings.append(_Reading(shape, kinds))
        return readings

    def _spell(self, host: _Host, particle: str) -> str | None:
        """The host's surface with the usual shape of the particle."""
        return next((one for _, kinds in self._readings(particle) for one in self._spellings(host, kinds)), None)

    def plain_readings(self, text: str) -> list[_Reading]:
        """The readings as a particle or the copula with its endings. In a template, other text is a word: {시}부산."""
        types = self._tagger.types
        return [
            reading
            for reading in ([] if text in self._lookalikes else self._readings(text))
            if types[reading.kinds[0]].tag.lower() in self._tags
            and all(types[kind].role == "inflection" for kind in reading.kinds[1:])
        ]

    def _fit(self, host: _Host, text: str) -> str | None:
        """Only the start changes: a particle, or the copula with the suffix after it. A right shape never grows."""
        for shape, kinds in self.plain_readings(text):
            free = 1 if self._tagger.types[kinds[0]].role == "inflection" else 2
            if spellings := self._spellings(host, kinds, free):
                return shape if shape in spellings and len(shape) <= len(spellings[0]) else spellings[0]
        return None

    def _spellings(self, host: _Host, kinds: Sequence[int], free: int = LONGEST_WORD) -> list[str]:
        """Every standard spelling that leaves the host's last syllable alone, the usual one first.

        Only the first `free` suffixes may change their shape.
        """
        speller = self._tagger.speller
        slots = [[speller.shape(*one) for one in host], *(self._slot(kind, at < free) for at, kind in enumerate(kinds))]
        return [text for text in speller.spellings(slots) if all(is_syllable(ord(one)) for one in text)]

    def _slot(self, kind: int, is_free: bool) -> list[Shape]:
        speller = self._tagger.speller
        shapes = speller.standard(speller.allomorphs(self._identities[kind]))
        return [shape for shape in shapes if is_free or shape.surface == speller.affix(kind).surface]


def _notations(particle: str) -> Iterator[tuple[str, str]]:
    """A shape that is written in full, with how another starts: 는 and 은 in 은(는), 로 and 으 in (으)로."""
    match re.split("[()/]", particle):
        case [shape]:
            yield shape, ""
        case [other, shape]:
            yield shape, other
        case ["", other, rest]:
            yield from ((rest, other), (other + rest, other))
        case [other, start, rest] | ["", other, start, rest]:
            yield start + rest, other
