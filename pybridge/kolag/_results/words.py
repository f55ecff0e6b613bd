"""Readings, words and sentences."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple, Protocol

import cython

from .._errors import KolagError
from .._results.features import Features
from .._results.views import as_html

if not cython.compiled:
    from .._native import Int, Object
    from .morphemes import (
        Morpheme,
        MorphemeType,
        Step,
        first_lemma,
        is_guessed,
        path_text,
        step_from_json,
        whole_morphemes,
        word_features,
    )


class Grammar(Protocol):
    """What a reading asks of the analyzer that made it."""

    def ask_about(self, operation: str, path: str, options: Mapping[str, object]) -> Any: ...
    def json(self, operation: str, *arguments: str) -> Any: ...
    def all_readings(self, word: str) -> Sequence["Reading"]: ...


class Origin(Protocol):
    """Where readings come from. `at` says which one is meant."""

    @property
    def grammar(self) -> Grammar: ...
    def surface(self, at: int) -> str: ...
    def morphemes(self, at: int) -> tuple[Morpheme, ...]: ...
    def types(self, at: int) -> Sequence[MorphemeType | None]:
        """The type of each morpheme, and None wherever a space is missing."""


class _Unpickled(NamedTuple):
    """The origin of a reading from another process, whose types may have other numbers here."""

    grammar: Grammar
    word: str
    parts: tuple[Morpheme, ...]
    kinds: Sequence[MorphemeType | None]

    def surface(self, at: int) -> str:
        return self.word

    def morphemes(self, at: int) -> tuple[Morpheme, ...]:
        return self.parts

    def types(self, at: int) -> Sequence[MorphemeType | None]:
        return self.kinds


@cython.final
@cython.no_gc
@cython.freelist(256)
@cython.cclass
class Reading:
    """One way to read a word. Its parts are built when first asked for.

    >>> import kolag
    >>> reading = kolag.analyze("먹었습니다")[0]
    >>> reading.lemma, str(reading), reading.features["level"]
    ('먹다', '먹/VV+었/EP+습니다/EF', 'deferential')
    """

    _origin: Origin = cython.declare(Object, visibility="readonly")
    _at: Int
    _whole: bool
    _morphemes: tuple[Morpheme, ...] | None
    _kinds: Sequence[MorphemeType | None] | None

    def __init__(self, origin: Origin, at: Int, whole: bool) -> None:
        self._origin = origin
        self._at = at
        self._whole = whole
        self._morphemes = self._kinds = None

    @property
    def surface(self) -> str:
        """The word, in NFC."""
        return self._origin.surface(self._at)

    @property
    def guessed(self) -> bool:
        """True if the grammar does not vouch for the reading: an unknown stem, a misspelling, a missing space."""
        return is_guessed(self._types())

    @property
    def lemma(self) -> str:
        """The dictionary headword of the first lexeme: 걷다, 부모, 공부하다."""
        return first_lemma(self._types(), self._parts())

    @property
    def features(self) -> Features:
        """What the word's last lexeme is, and what the suffixes after it mean."""
        return word_features(self._types())

    @property
    def morphemes(self) -> tuple[Morpheme, ...]:
        morphemes = self._morphemes
        if morphemes is None:
            morphemes = self._origin.morphemes(self._at)
            if self._whole:
                morphemes = whole_morphemes(self._types(), morphemes)
            self._morphemes = morphemes
        return morphemes

    @property
    def derivation(self) -> tuple[Step, ...]:
        """Each application of `combine`, bridge vowels and ender slots included."""
        return tuple(map(step_from_json, self._ask("derivation", {})))

    @property
    def unimorph(self) -> str:
        """The features as UniMorph tags, as far as those go."""
        tags: str = self._ask("unimorph", {})
        return tags

    def inflect(self, **features: object) -> list[str]:
        """The same word with these features changed, and the others kept where they still can be.

        >>> import kolag
        >>> kolag.analyze("먹었습니다")[0].inflect(level="polite")
        ['먹었어요']
        """
        forms: list[str] = self._ask("inflect", features)
        return forms

    @cython.cfunc
    def _types(self) -> Sequence[MorphemeType | None]:
        if self._kinds is None:
            self._kinds = self._origin.types(self._at)
        return self._kinds

    @cython.ccall
    def _parts(self) -> tuple[Morpheme, ...]:
        """A morpheme for each type, whatever `whole` says."""
        return self._origin.morphemes(self._at) if self._whole else self.morphemes

    def _citation(self) -> str:
        """What a headword adds to the word's first predicate."""
        return next((kind.citation for kind in self._types() if kind and kind.citation), "")

    def _ask(self, operation: str, options: Mapping[str, object]) -> Any:
        return self._origin.grammar.ask_about(operation, self._live()._path(), options)

    def _path(self) -> str:
        return path_text(self._types(), self._parts())

    def _live(self) -> Any:
        if not isinstance(self._origin, _Unpickled):
            return self
        for live in self._origin.grammar.all_readings(self.surface):
            if live._outline() == self._outline():
                return live
        raise KolagError(f"the analyzer no longer reads {self.surface} as {self}")

    def _outline(self) -> tuple[object, ...]:
        return [(part.form, part.surface, part.tag) for part in self._parts()], self.features

    def _key(self) -> tuple[object, ...]:
        return self.surface, self.lemma, self.morphemes, self.features, self.guessed

    def __eq__(self, other: object) -> bool:
        return self._key() == other._key() if isinstance(other, Reading) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._key())

    def __reduce__(self) -> tuple[Any, ...]:
        return Reading, (_Unpickled(self._origin.grammar, self.surface, self._parts(), self._types()), 0, self._whole)

    def __str__(self) -> str:
        return "+".join(map(str, self.morphemes))

    def __repr__(self) -> str:
        return f"<Reading {self}{' (guessed)' if self.guessed else ''}>"

    def _repr_html_(self) -> str:
        return as_html(self)


@cython.collection_type("sequence")
@cython.final
@cython.no_gc
@cython.freelist(256)
@cython.cclass
class RankedReadings:
    """A word's readings in context. Most callers want only the first, so the rest are found when asked for.

    The origin of the best reading has a method `rivals`, which finds them.
    """

    _best: Reading
    _all: tuple[Reading, ...] | None

    def __init__(self, best: Reading) -> None:
        self._best = best
        self._all = None

    def _ranked(self) -> tuple[Reading, ...]:
        if self._all is None:
            best = self._best
            origin: Any = best._origin
            self._all = (best, *origin.rivals(best._at, best._whole))
        return self._all

    def __getitem__(self, index: int | slice) -> Reading | tuple[Reading, ...]:
        return self._best if index == 0 else self._ranked()[index]

    def __iter__(self) -> Iterator[Reading]:
        return iter(self._ranked())

    def __reversed__(self) -> Iterator[Reading]:
        return reversed(self._ranked())

    def index(self, value: object, start: Int = 0, stop: int | None = None) -> int:
        return self._ranked().index(value, start, len(self) if stop is None else stop)

    def count(self, value: object) -> int:
        return self._ranked().count(value)

    def __len__(self) -> int:
        return len(self._ranked())

    def __eq__(self, other: object) -> bool:
        return self._ranked() == tuple(other) if isinstance(other, Sequence) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._ranked())

    def __reduce__(self) -> tuple[Any, ...]:
        return tuple, (self._ranked(),)

    def __repr__(self) -> str:
        return repr(self._ranked())


Sequence.register(RankedReadings)


@cython.ccall
def ranked_readings(origin: Origin, at: Int, whole: bool) -> Any:
    """As RankedReadings(Reading(origin, at, whole)), without the cost of two calls."""
    best: Reading = Reading.__new__(Reading)
    best._origin, best._at, best._whole, best._morphemes, best._kinds = origin, at, whole, None, None
    readings: RankedReadings = RankedReadings.__new__(RankedReadings)
    readings._best, readings._all = best, None
    return readings


class Readings(list[Reading]):
    """A plain list that draws itself in a notebook."""

    def _repr_html_(self) -> str:
        return "".join(reading._repr_html_() for reading in self) or "<p>No reading.</p>"


if not cython.compiled:  # records.pxi has these in C
    from dataclasses import dataclass

    @dataclass(frozen=True, slots=True)
    class Word:
        """A whitespace-separated word. `text` is the caller's string from `start` to `end`."""

        text: str
        start: int
        end: int
        #: The number of the sentence that it starts in, from 0.
        sentence: int
        #: The best in context first. There is always one.
        readings: Sequence[Reading]

    @dataclass(frozen=True, slots=True)
    class Sentence:
        """`text` is the caller's string from `start` to `end`."""

        text: str
        start: int
        end: int
        #: Where no space follows a sentence, the word is cut there.
        words: tuple[Word, ...]

    #: In C, this spares the cost of a call.
    new_word = Word
