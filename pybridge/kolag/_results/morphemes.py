"""Morphemes, and what a word's morphemes add up to."""

from collections.abc import Iterable, Sequence
from typing import Any

import cython

from .._results.features import Features, Value, json_features

_LEXEME_ROLES = ("stem", "derivation")
_MOST_SUMS = 20_000


if not cython.compiled:  # records.pxi has these in C
    from dataclasses import dataclass

    from .._native import Int

    @dataclass(frozen=True, slots=True)
    class Morpheme:
        """`start` and `end` are offsets into the caller's string. Morphemes that share a syllable overlap."""

        form: str
        surface: str
        tag: str
        gloss: str
        start: int
        end: int

        def __str__(self) -> str:
            return f"{self.form}/{self.tag}"

    @dataclass(frozen=True, slots=True)
    class Step:
        """An allomorph, with what it requires of the word before it.

        In a derivation, `features` are those of the word up to and including it; elsewhere they are its own.
        """

        form: str
        surface: str
        tag: str
        gloss: str
        role: str
        requires: Features
        features: Features

    @dataclass(frozen=True, slots=True)
    class MorphemeType:
        """What the grammar says of an affix or of a class of stems."""

        tag: str
        role: str
        gloss: str
        #: What a headword adds to it.
        citation: str
        starts_word: bool
        guessed: bool
        mistake: str
        #: Both are empty for a stem, whose spelling is its own.
        form: str
        surface: str
        #: The place, name and value of each feature that it sets. None clears one.
        features: tuple[tuple[int, str, Value | None], ...]
        #: The same as one string, which many types share.
        features_key: str
        number: int
        #: The tag of the stem that it makes with those before it, if `whole` joins them.
        whole_tag: str

    #: In C, this spares the cost of a call.
    new_morpheme = Morpheme


def step_from_json(fields: list[Any]) -> Step:
    form, surface, tag, gloss, role, requires, features = fields
    return Step(form, surface, tag, gloss, role, Features(json_features(requires)), Features(json_features(features)))


@cython.final
@cython.cclass
class _Sum:
    """The features of a word so far. Words with equal features share one, so that each step is worked out once."""

    #: As a type has them, less those that are cleared.
    stated: tuple[Any, ...]
    features: Features
    _next: dict[str, Any]

    def __init__(self, stated: tuple[Any, ...]) -> None:
        self.stated, self._next = stated, {}
        self.features = Features({name: value for _, name, value in stated})

    @cython.cfunc
    def plus(self, kind: MorphemeType) -> Any:
        found = self._next.get(kind.features_key)
        if found is None:
            latest = {feature[0]: feature for feature in self.stated + kind.features}
            found = self._next[kind.features_key] = _sum(
                tuple([one for one in sorted(latest.values()) if one[2] is not None])
            )
        return found


_sums: dict[object, _Sum] = {}


@cython.cfunc
def _sum(stated: tuple[Any, ...]) -> _Sum:
    found = _sums.get(stated)
    if found is None:
        if len(_sums) > _MOST_SUMS:
            _sums.clear()
        found = _sums[stated] = _Sum(stated)
    return found


@cython.ccall
def word_features(types: Iterable[MorphemeType | None]) -> Features:
    """Each morpheme overwrites what it states, and the word inherits the rest."""
    total: _Sum = _sum(())
    for kind in types:
        if kind is not None:
            total = total.plus(kind)
    return total.features


@cython.ccall
def is_guessed(types: Iterable[MorphemeType | None]) -> bool:
    kind: MorphemeType | None
    for kind in types:  # noqa: SIM110  (a generator costs more than the test)
        if kind is None or kind.guessed:
            return True
    return False


@cython.ccall
def first_lemma(types: Iterable[MorphemeType | None], morphemes: tuple[Morpheme, ...]) -> str:
    """The headword of the first lexeme, as items_lemma/3 has it. A word of marks alone is its own lemma.

    Among `types`, None stands for a missing space, which ends the word.
    """
    kinds: list[MorphemeType] = []
    for kind in types:
        if kind is None:
            break
        kinds.append(kind)
    first: Int = 0
    while first < len(kinds) and kinds[first].role == "symbol":
        first += 1
    if first == len(kinds) or (first and not kinds[first].starts_word):
        return "".join([morphemes[at].form for at in range(len(kinds)) if kinds[at].role == "symbol"])
    last, lemma = first, morphemes[first].form
    while not kinds[last].citation and last + 1 < len(kinds) and kinds[last + 1].role in _LEXEME_ROLES:
        last += 1
        lemma += morphemes[last].form
    return lemma + kinds[last].citation


def path_text(types: Iterable[MorphemeType | None], morphemes: Iterable[Morpheme]) -> str:
    """A path as prolog/kolag/analysis/paths.pl writes it. Among `types`, None stands for a missing space."""
    parts = iter(morphemes)
    fields = []
    for kind in types:
        fields.append(str(kind.number if kind else 0))
        if kind and (part := next(parts)) and not kind.form:
            fields += [part.form, part.surface]
    return "\t".join(fields)


def whole_morphemes(types: Sequence[MorphemeType | None], morphemes: Sequence[Morpheme]) -> tuple[Morpheme, ...]:
    """A derived verb or adjective as one morpheme. Among `types`, None stands for a missing space."""
    merged: list[Morpheme] = []
    parts = iter(morphemes)
    lexeme = 0
    for kind in types:
        if kind:
            merged.append(next(parts))
            if kind.whole_tag and lexeme < len(merged) - 1:
                merged[lexeme:] = [_merged(merged[lexeme:], kind.whole_tag)]
        if not kind or kind.role not in _LEXEME_ROLES:
            lexeme = len(merged)
    return tuple(merged)


@cython.wraparound(True)
def _merged(parts: list[Morpheme], tag: str) -> Morpheme:
    first, last = parts[0], parts[-1]
    form, surface = "".join(part.form for part in parts), "".join(part.surface for part in parts)
    gloss = "-".join(part.gloss for part in parts) if all(part.gloss for part in parts) else ""
    return Morpheme(form, surface, tag, gloss, first.start, last.end)
