"""A text with a path through it, as words and morphemes."""

from collections.abc import Sequence
from sys import intern
from typing import Any

import cython

from .._text import Text
from . import steps
from .steps import Numbers

if not cython.compiled:
    from .._native import Int, Ints, Object, Void, prefetch, ref, text_at
    from .._results.morphemes import Morpheme, MorphemeType, new_morpheme
    from .._results.words import Reading, Word, new_word, ranked_readings
    from .automaton import Automaton, Trie
    from .characters import BREAK, TAB
    from .steps import END, ENTRY, FIELDS, GAP, LINE, MISSING, START, TYPE
    from .syllables import final_of

#: Where a type's record has these fields, and how many come before its features.
_TAG, _GLOSS, _FORM, _SURFACE, _FIXED_FIELDS = 0, 2, 7, 8, 9


@cython.final
@cython.no_gc
@cython.freelist(256)
@cython.cclass
class TypeStrings:
    """What a type shows. A class of stems has no form and no surface."""

    tag: str
    gloss: str
    form: str
    surface = cython.declare(str, visibility="readonly")

    def __init__(self, tag: str, gloss: str, form: str, surface: str) -> None:
        self.tag, self.gloss, self.form, self.surface = intern(tag), intern(gloss), intern(form), intern(surface)


@cython.final
@cython.cclass
class Spellings:
    """The strings of a tagger's morphemes. Those of a type are made when they are first needed."""

    _automaton: Automaton
    _types: Any
    _strings: list[TypeStrings | None]
    #: Most types show the same as some other, and sharing keeps their strings in the processor's cache.
    _distinct: dict[tuple[str, str, str, str], TypeStrings]

    def __init__(self, automaton: Automaton, types: Any) -> None:
        self._automaton, self._types, self._strings = automaton, types, [None] * len(automaton.kinds)
        self._distinct = {}

    @cython.ccall
    def of_type(self, number: Int) -> TypeStrings:
        found = self._strings[number]
        if found is None:
            fields: list[str] = self._types.record(number).split("\t", _FIXED_FIELDS)
            shown = fields[_TAG], fields[_GLOSS], fields[_FORM], fields[_SURFACE]
            if shown not in self._distinct:
                self._distinct[shown] = TypeStrings(*shown)
            found = self._strings[number] = self._distinct[shown]
        return found

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def prefetch(self, entry: Int) -> Void:
        if 0 <= entry < self._automaton.built_in:
            prefetch(ref(self._automaton.words.entry_details[entry]))

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def prefetch_detail(self, entry: Int) -> Void:
        if 0 <= entry < self._automaton.built_in:
            prefetch(ref(self._automaton.words.details[self._automaton.words.entry_details[entry]]))

    @cython.ccall
    def of_entry(self, entry: Int) -> tuple[str, str] | None:
        """The form and the gloss of an entry that has its own."""
        own: bool = entry >= self._automaton.built_in
        words: Trie = self._automaton.own_words if own else self._automaton.words
        start: Int = words.entry_details[entry - self._automaton.built_in if own else entry]
        if not start:
            return None
        middle, end = _found(words, start, TAB), _found(words, start, BREAK)
        return text_at(words.details, start, middle), text_at(words.details, middle + 1, end)

    @cython.ccall
    def named(self, path: Ints, text: str) -> tuple[list[str], list[str], bytes]:
        """The tag, the form and the doubt of each step of a flat path."""
        tags, forms, doubts = [], [], bytearray()
        for at in range(0, len(path), FIELDS):
            strings = self.of_type(path[at + TYPE])
            form = strings.form
            if not form:
                detail = self.of_entry(path[at + ENTRY]) if path[at + ENTRY] >= 0 else None
                form = stem_surface(text, path[at + START], path[at + END]) if detail is None else detail[0]
            tags.append(strings.tag)
            forms.append(form)
            doubts.append(self._automaton.kinds[path[at + TYPE]].doubt)
        return tags, forms, bytes(doubts)


@cython.ccall
def stem_surface(text: str, start: Int, end: Int) -> str:
    """The syllables between two places, less a final consonant that belongs to the ending."""
    surface = text[start >> 1 : end >> 1]
    if end & 1:
        code: Int = ord(text[end >> 1])
        surface += chr(code - final_of(code))
    return surface


@cython.cfunc
@cython.nogil
@cython.exceptval(check=False)
def _found(words: Trie, at: Int, character: Int) -> Int:
    while words.details[at] != character:
        at += 1
    return at


@cython.final
@cython.cclass
class Passage:
    """The origin of the readings of a path. A word is known by the number of its first step.

    `tagger` is the Tagger that found the path. A step starts a word if its gap is a space or more.
    """

    tagger: Any = cython.declare(Object, visibility="readonly")
    text: Text = cython.declare(Object, visibility="readonly")
    path: Numbers = cython.declare(Object, visibility="readonly")
    size = cython.declare(Int, visibility="readonly")
    _numbers: Ints
    clean: str
    _offset: Int
    _places: Sequence[tuple[int, int]] | None
    _spellings: Spellings

    def __init__(self, tagger: Any, text: Text, path: Numbers) -> None:
        self.tagger, self.text, self.path = tagger, text, path
        self._numbers = path
        self.size = len(self._numbers) // FIELDS
        self.clean, self._offset, self._places = text.clean, text.offset, text.places
        self._spellings = tagger.spellings

    @property
    def grammar(self) -> Any:
        return self.tagger.grammar

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _field(self, at: Int, field: Int) -> Int:
        return self._numbers[at * FIELDS + field]

    @cython.ccall
    def word_end(self, at: Int) -> Int:
        """The step after the last one of a word."""
        at += 1
        while at < self.size and self._field(at, GAP) <= MISSING:
            at += 1
        return at

    @cython.ccall
    def word_start(self, at: Int) -> Int:
        """The first step of the word that a step is in."""
        while self._field(at, GAP) <= MISSING:
            at -= 1
        return at

    @cython.ccall
    def step_from(self, place: Int) -> Int:
        """The first step that starts in the character at a place of the clean text, or later."""
        low: Int = 0
        high: Int = self.size
        while low < high:
            middle = (low + high) >> 1
            if self.start(middle) < place:
                low = middle + 1
            else:
                high = middle
        return low

    @cython.ccall
    def type(self, at: Int) -> Int:
        return self._field(at, TYPE)

    @cython.ccall
    def entry(self, at: Int) -> Int:
        return self._field(at, ENTRY)

    @cython.ccall
    def gap(self, at: Int) -> Int:
        return self._field(at, GAP)

    @cython.ccall
    def start(self, at: Int) -> Int:
        """The character of the clean text in which a step starts."""
        return self._field(at, START) >> 1

    @cython.ccall
    def end(self, at: Int) -> Int:
        """The first character that it does not finish."""
        return self._field(at, END) >> 1

    def step(self, at: Int) -> steps.Step:
        return steps.Step(*self.path[at * FIELDS : (at + 1) * FIELDS])

    def steps(self, first: Int, end: Int) -> list[steps.Step]:
        return [self.step(at) for at in range(first, end)]

    @cython.ccall
    def surface(self, at: Int) -> str:
        return self.clean[self.start(at) : self.end(self.word_end(at) - 1)]

    def types(self, at: Int) -> Sequence[MorphemeType | None]:
        types = self.tagger.types
        found: list[MorphemeType | None] = []
        for step in range(at, self.word_end(at)):
            if self._field(step, GAP) == MISSING:
                found.append(None)
            found.append(types[self._field(step, TYPE)])
        return found

    def morphemes(self, at: Int) -> tuple[Morpheme, ...]:
        end = self.word_end(at)
        # Most words are this short, and need no list.
        if end <= at + 2:
            return (self.morpheme(at),) if end == at + 1 else (self.morpheme(at), self.morpheme(at + 1))
        return tuple([self.morpheme(step) for step in range(at, end)])

    def every_morpheme(self) -> list[Morpheme]:
        for step in range(self.size):
            self._spellings.prefetch(self._field(step, ENTRY))
        for step in range(self.size):
            self._spellings.prefetch_detail(self._field(step, ENTRY))
        return [self.morpheme(step) for step in range(self.size)]

    def rivals(self, at: Int, whole: bool) -> list[Reading]:
        return [Reading(rival, 0, whole) for rival in self.tagger.rivals(self, at)]

    @cython.ccall
    def morpheme(self, step: Int) -> Morpheme:
        strings = self._spellings.of_type(self._field(step, TYPE))
        gloss, form, surface = strings.gloss, strings.form, strings.surface
        start, end, entry = self._field(step, START), self._field(step, END), self._field(step, ENTRY)
        if not form:
            form = surface = stem_surface(self.clean, start, end)
            detail = self._spellings.of_entry(entry) if entry >= 0 else None
            if detail is not None:
                form, gloss = detail[0], gloss or detail[1]
        # A silent morpheme lies in the syllable before it.
        first = self._source_start((start - 1) >> 1 if start == end else start >> 1)
        return new_morpheme(form, surface, strings.tag, gloss, first, self._source_end((end + 1) >> 1))

    @cython.ccall
    def _source_start(self, start: Int) -> Int:
        return self._offset + start if self._places is None else self._places[start][0]

    @cython.ccall
    def _source_end(self, end: Int) -> Int:
        return self._offset + end if self._places is None else self._places[end - 1][1]

    def words(self, breaks: list[int], sentence: Int, whole: bool) -> list[Word]:
        """`sentence` is the number of the first. Another starts with each line, and at each step among `breaks`."""
        source = self.text.source
        number, passed, at = sentence - 1, 0, 0
        found = []
        for step in range(self.size):
            self._spellings.prefetch(self._field(step, ENTRY))
        while at < self.size:
            end = self.word_end(at)
            self._spellings.prefetch_detail(self._field(at, ENTRY))
            number += self._field(at, GAP) == LINE
            while passed < len(breaks) and breaks[passed] <= at:
                number += 1
                passed += 1
            start, stop = self._source_start(self.start(at)), self._source_end(self.end(end - 1))
            text = source[start:stop] if self._places else self.clean[start - self._offset : stop - self._offset]
            found.append(new_word(text, start, stop, number, ranked_readings(self, at, whole)))
            at = end
        return found

    def steps_after(self, gap: Int) -> list[int]:
        return [step for step in range(self.size) if self._field(step, GAP) == gap]
