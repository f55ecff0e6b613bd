"""Morphemes, and what a word's morphemes add up to."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import cython

from .._results.features import Features, Value, json_features

_WHOLE_TAGS = {"XSV": "VV", "XSA": "VA"}
_LEXEME_ROLES = ("stem", "derivation")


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

    #: In C, this spares the cost of a call.
    new_morpheme = Morpheme


class MorphemeType(NamedTuple):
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
    number: int


def step_from_json(fields: list[Any]) -> Step:
    form, surface, tag, gloss, role, requires, features = fields
    return Step(form, surface, tag, gloss, role, Features(json_features(requires)), Features(json_features(features)))


def word_features(types: Iterable[MorphemeType]) -> Features:
    """Each morpheme overwrites what it states, and the word inherits the rest."""
    stated = {feature[0]: feature for kind in types for feature in kind.features}
    return Features({name: value for _, name, value in sorted(stated.values()) if value is not None})


@cython.ccall
def first_lemma(types: Sequence[Any], morphemes: tuple[Morpheme, ...]) -> str:
    """The headword of the first lexeme, as items_lemma/3 has it. A word of marks alone is its own lemma.

    Among `types`, None stands for a missing space, which ends the word.
    """
    size: Int = types.index(None) if None in types else len(types)
    first: Int = 0
    while first < size and types[first].role == "symbol":
        first += 1
    if first == size or (first and not types[first].starts_word):
        return "".join([morphemes[at].form for at in range(size) if types[at].role == "symbol"])
    last, lemma = first, morphemes[first].form
    while not types[last].citation and last + 1 < size and types[last + 1].role in _LEXEME_ROLES:
        last += 1
        lemma += morphemes[last].form
    citation: str = types[last].citation
    return lemma + citation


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
            if kind.tag in _WHOLE_TAGS and lexeme < len(merged) - 1:
                merged[lexeme:] = [_merged(merged[lexeme:])]
        if not kind or kind.role not in _LEXEME_ROLES:
            lexeme = len(merged)
    return tuple(merged)


@cython.wraparound(True)
def _merged(parts: list[Morpheme]) -> Morpheme:
    first, last = parts[0], parts[-1]
    form, surface = "".join(part.form for part in parts), "".join(part.surface for part in parts)
    gloss = "-".join(part.gloss for part in parts) if all(part.gloss for part in parts) else ""
    return Morpheme(form, surface, _WHOLE_TAGS[last.tag], gloss, first.start, last.end)
