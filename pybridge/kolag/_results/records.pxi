# The frozen dataclasses of morphemes.py and words.py as C types, which are smaller and several times as quick to make.
# Cython's own dataclasses would import `dataclasses` at the start, which makes it a seventh longer. They also
# do not pickle, raise no FrozenInstanceError, and give their fields the names of C types.

from cpython.object cimport PyObject_GenericSetAttr

from functools import cache
from typing import get_type_hints


@cache
def _as_dataclass(kind):
    from dataclasses import make_dataclass

    return make_dataclass(kind.__name__, get_type_hints(kind).items(), frozen=True)


class _OfTheDataclass:
    """A class attribute that `dataclasses` looks for."""

    def __init__(self, name):
        self._name = name

    def __get__(self, instance, kind):
        return getattr(_as_dataclass(kind), self._name)


def _refuse_change(field):
    from dataclasses import FrozenInstanceError

    raise FrozenInstanceError(f"cannot assign to field {field!r}")


cdef class Record:
    __dataclass_fields__ = _OfTheDataclass("__dataclass_fields__")
    __dataclass_params__ = _OfTheDataclass("__dataclass_params__")

    cdef tuple _values(self):
        return tuple([getattr(self, name) for name in self.__match_args__])

    def __setattr__(self, name, value):
        if name in self.__match_args__:
            _refuse_change(name)
        PyObject_GenericSetAttr(self, name, value)

    def __delattr__(self, name):
        _refuse_change(name)

    def __eq__(self, other):
        return self._values() == (<Record>other)._values() if type(self) is type(other) else NotImplemented

    def __hash__(self):
        return hash(self._values())

    def __repr__(self):
        fields = [f"{name}={getattr(self, name)!r}" for name in self.__match_args__]
        return f"{type(self).__qualname__}({', '.join(fields)})"

    def __reduce__(self):
        return type(self), self._values()

    def __setstate__(self, values):
        """Plain Python pickles a record so."""
        self.__init__(*values)

    def __replace__(self, **changes):
        return type(self)(**dict(zip(self.__match_args__, self._values())) | changes)


@cython.no_gc
cdef class Morpheme(Record):
    """`start` and `end` are offsets into the caller's string. Morphemes that share a syllable overlap."""

    cdef readonly object form, surface, tag, gloss
    cdef readonly Int start, end
    __annotations__ = dict(form="str", surface="str", tag="str", gloss="str", start="int", end="int")
    __match_args__ = tuple(__annotations__)

    def __init__(self, form, surface, tag, gloss, Int start, Int end):
        self.form, self.surface, self.tag, self.gloss, self.start, self.end = form, surface, tag, gloss, start, end

    def __str__(self):
        return f"{self.form}/{self.tag}"


@cython.no_gc
cdef class Step(Record):
    """An allomorph, with what it requires of the word before it.

    In a derivation, `features` are those of the word up to and including it; elsewhere they are its own.
    """

    cdef readonly object form, surface, tag, gloss, role, requires, features
    __annotations__ = dict(
        form="str", surface="str", tag="str", gloss="str", role="str", requires="Features", features="Features"
    )
    __match_args__ = tuple(__annotations__)

    def __init__(self, form, surface, tag, gloss, role, requires, features):
        self.form, self.surface, self.tag, self.gloss = form, surface, tag, gloss
        self.role, self.requires, self.features = role, requires, features


@cython.no_gc
cdef class MorphemeType(Record):
    """What the grammar says of an affix or of a class of stems."""

    cdef readonly str tag, role, gloss, citation, mistake, form, surface, features_key, whole_tag
    cdef readonly bint starts_word, guessed
    cdef readonly tuple features
    cdef readonly Int number
    __match_args__ = (
        "tag", "role", "gloss", "citation", "starts_word", "guessed", "mistake", "form", "surface", "features",
        "features_key", "number", "whole_tag",
    )

    def __init__(
        self, tag, role, gloss, citation, starts_word, guessed, mistake, form, surface, features, features_key, number,
        whole_tag,
    ):
        self.tag, self.role, self.gloss, self.citation = tag, role, gloss, citation
        self.starts_word, self.guessed, self.mistake, self.form, self.surface = starts_word, guessed, mistake, form, surface
        self.features, self.features_key, self.number, self.whole_tag = features, features_key, number, whole_tag


@cython.no_gc
cdef class Word(Record):
    """A whitespace-separated word. `text` is the caller's string from `start` to `end`."""

    cdef readonly object text, readings
    cdef readonly Int start, end, sentence
    __annotations__ = dict(text="str", start="int", end="int", sentence="int", readings="Sequence[Reading]")
    __match_args__ = tuple(__annotations__)

    def __init__(self, text, Int start, Int end, Int sentence, readings):
        self.text, self.start, self.end, self.sentence, self.readings = text, start, end, sentence, readings


@cython.no_gc
cdef class Sentence(Record):
    """`text` is the caller's string from `start` to `end`."""

    cdef readonly object text, words
    cdef readonly Int start, end
    __annotations__ = dict(text="str", start="int", end="int", words="tuple[Word, ...]")
    __match_args__ = tuple(__annotations__)

    def __init__(self, text, Int start, Int end, words):
        self.text, self.start, self.end, self.words = text, start, end, words


cdef inline Morpheme new_morpheme(form, surface, tag, gloss, Int start, Int end):
    cdef Morpheme new = Morpheme.__new__(Morpheme)
    new.form, new.surface, new.tag, new.gloss, new.start, new.end = form, surface, tag, gloss, start, end
    return new


cdef inline Word new_word(text, Int start, Int end, Int sentence, readings):
    cdef Word new = Word.__new__(Word)
    new.text, new.start, new.end, new.sentence, new.readings = text, start, end, sentence, readings
    return new
