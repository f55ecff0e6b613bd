"""A text with a path through it, as words and morphemes."""

from collections.abc import Sequence
from sys import intern
from typing import Any, Final

from .._native import Ints, direct, extension, native, prefetch, result, text_at
from .._results.morphemes import Morpheme, MorphemeType
from .._results.words import Reading, Word, ranked_readings
from .._text import Text
from . import steps
from .automaton import Automaton, Trie
from .characters import BREAK, TAB, final_of
from .steps import END, ENTRY, FIELDS, GAP, LINE, MISSING, START, TYPE, Numbers

#: Where a type's record has these fields, and how many come before its features.
_TAG, _GLOSS, _FORM, _SURFACE, _FIXED_FIELDS = 0, 2, 7, 8, 9
#: What a type may do at the end of a sentence.
CLOSES, LEADS, FOLLOWS = 1, 2, 3


@result
class Look:
    """What a type shows. A class of stems has no form and no surface."""

    tag: str
    gloss: str
    form: str
    surface: Final[str]

    def __init__(self, record: str) -> None:
        fields: list[str] = record.split("\t", _FIXED_FIELDS)
        self.tag, self.gloss, self.form, self.surface = (
            intern(fields[_TAG]),
            fields[_GLOSS],
            fields[_FORM],
            fields[_SURFACE],
        )


@extension
class Spellings:
    """The strings of a tagger's morphemes. Those of a type are made when they are first needed."""

    _automaton: Automaton
    _types: Any
    _looks: list[Look | None]

    def __init__(self, automaton: Automaton, types: Any) -> None:
        self._automaton, self._types, self._looks = automaton, types, [None] * len(automaton.kinds)

    @direct
    def of_type(self, number: int) -> Look:
        found = self._looks[number]
        if found is None:
            found = self._looks[number] = Look(self._types.record(number))
        return found

    @native
    def expect(self, entry: int) -> None:
        if 0 <= entry < self._automaton.built_in:
            prefetch(self._automaton.words.entry_details[entry])

    @native
    def expect_detail(self, entry: int) -> None:
        if 0 <= entry < self._automaton.built_in:
            prefetch(self._automaton.words.details[self._automaton.words.entry_details[entry]])

    @direct
    def of_entry(self, entry: int) -> tuple[str, str] | None:
        """The form and the gloss of an entry that has its own."""
        own: bool = entry >= self._automaton.built_in
        words: Trie = self._automaton.own_words if own else self._automaton.words
        start: int = words.entry_details[entry - self._automaton.built_in if own else entry]
        if not start:
            return None
        middle, end = _found(words, start, TAB), _found(words, start, BREAK)
        return text_at(words.details, start, middle), text_at(words.details, middle + 1, end)

    @direct
    def named(self, path: Ints, text: str) -> tuple[list[str], list[str], bytes]:
        """The tag, the form and the doubt of each step of a flat path."""
        tags, forms, doubts = [], [], bytearray()
        for at in range(0, len(path), FIELDS):
            look = self.of_type(path[at + TYPE])
            form = look.form
            if not form:
                detail = self.of_entry(path[at + ENTRY]) if path[at + ENTRY] >= 0 else None
                form = stem_surface(text, path[at + START], path[at + END]) if detail is None else detail[0]
            tags.append(look.tag)
            forms.append(form)
            doubts.append(self._automaton.kinds[path[at + TYPE]].doubt)
        return tags, forms, bytes(doubts)


@direct
def stem_surface(text: str, start: int, end: int) -> str:
    """The syllables between two places, less a final consonant that belongs to the ending."""
    surface = text[start >> 1 : end >> 1]
    if end & 1:
        code: int = ord(text[end >> 1])
        surface += chr(code - final_of(code))
    return surface


@native
def _found(words: Trie, at: int, character: int) -> int:
    while words.details[at] != character:
        at += 1
    return at


@extension
class Passage:
    """The origin of the readings of a path. A word is known by the number of its first step.

    `tagger` is the Tagger that found the path. A step starts a word if its gap is a space or more.
    """

    tagger: Final[Any]
    text: Final[Text]
    path: Final[Numbers]
    size: Final[int]
    _numbers: Ints
    _clean: str
    _offset: int
    _places: Sequence[tuple[int, int]] | None
    _spellings: Spellings

    def __init__(self, tagger: Any, text: Text, path: Numbers) -> None:
        self.tagger, self.text, self.path = tagger, text, path
        self._numbers = path
        self.size = len(self._numbers) // FIELDS
        self._clean, self._offset, self._places = text.clean, text.offset, text.places
        self._spellings = tagger.spellings

    @property
    def grammar(self) -> Any:
        return self.tagger.grammar

    @native
    def _field(self, at: int, field: int) -> int:
        return self._numbers[at * FIELDS + field]

    @direct
    def word_end(self, at: int) -> int:
        """The step after the last one of a word."""
        at += 1
        while at < self.size and self._field(at, GAP) <= MISSING:
            at += 1
        return at

    def word_start(self, at: int) -> int:
        """The first step of the word that a step is in."""
        while self._field(at, GAP) <= MISSING:
            at -= 1
        return at

    def type(self, at: int) -> int:
        return self._field(at, TYPE)

    def step(self, at: int) -> steps.Step:
        return steps.Step(*self.path[at * FIELDS : (at + 1) * FIELDS])

    def steps(self, first: int, end: int) -> list[steps.Step]:
        return [self.step(at) for at in range(first, end)]

    def span(self, first: int, end: int) -> tuple[int, int]:
        """The characters of the clean text that these steps cover."""
        return self._field(first, START) >> 1, self._field(end - 1, END) >> 1

    def surface(self, at: int) -> str:
        start, end = self.span(at, self.word_end(at))
        return self._clean[start:end]

    def types(self, at: int) -> Sequence[MorphemeType | None]:
        found: list[MorphemeType | None] = []
        for step in range(at, self.word_end(at)):
            if self._field(step, GAP) == MISSING:
                found.append(None)
            found.append(self.tagger.types[self._field(step, TYPE)])
        return found

    def morphemes(self, at: int) -> tuple[Morpheme, ...]:
        return tuple([self.morpheme(step) for step in range(at, self.word_end(at))])

    def rivals(self, at: int, whole: bool) -> list[Reading]:
        return [Reading(rival, 0, whole) for rival in self.tagger.rivals(self, at)]

    @direct
    def morpheme(self, step: int) -> Morpheme:
        look = self._spellings.of_type(self._field(step, TYPE))
        gloss, form, surface = look.gloss, look.form, look.surface
        start, end, entry = self._field(step, START), self._field(step, END), self._field(step, ENTRY)
        if not form:
            form = surface = stem_surface(self._clean, start, end)
            detail = self._spellings.of_entry(entry) if entry >= 0 else None
            if detail is not None:
                form, gloss = detail[0], gloss or detail[1]
        # A silent morpheme lies in the syllable before it.
        first = self._source_start((start - 1) >> 1 if start == end else start >> 1)
        return Morpheme(form, surface, look.tag, gloss, first, self._source_end((end + 1) >> 1))

    @direct
    def _source_start(self, start: int) -> int:
        return self._offset + start if self._places is None else self._places[start][0]

    @direct
    def _source_end(self, end: int) -> int:
        return self._offset + end if self._places is None else self._places[end - 1][1]

    def words(self, breaks: list[int], sentence: int, whole: bool) -> list[Word]:
        """`sentence` is the number of the first. Another starts with each line, and at each step among `breaks`."""
        source = self.text.source
        number, passed, at = sentence - 1, 0, 0
        found = []
        for step in range(self.size):
            self._spellings.expect(self._field(step, ENTRY))
        while at < self.size:
            end = self.word_end(at)
            self._spellings.expect_detail(self._field(at, ENTRY))
            number += self._field(at, GAP) == LINE
            while passed < len(breaks) and breaks[passed] <= at:
                number += 1
                passed += 1
            start, stop = (
                self._source_start(self._field(at, START) >> 1),
                self._source_end(self._field(end - 1, END) >> 1),
            )
            text = source[start:stop] if self._places else self._clean[start - self._offset : stop - self._offset]
            found.append(Word(text, start, stop, number, ranked_readings(self, at, whole)))
            at = end
        return found

    def last_steps(self, parts: bytes, marks: bytes) -> list[int]:
        """The steps that close a sentence, are marks or have no suffix after them, and are not last in their line.

        `parts` says what each type does. One that FOLLOWS closes a sentence only after one that LEADS.
        """
        found = []
        for step in range(self.size):
            kind = self._field(step, TYPE)
            follows = parts[kind] == FOLLOWS and step > 0 and parts[self._field(step - 1, TYPE)] == LEADS
            if not ((parts[kind] == CLOSES or follows) and self._line_goes_on(step, marks)):
                continue
            if self._field(step + 1, GAP) or marks[self._field(step + 1, TYPE)] or marks[kind]:
                found.append(step)
        return found

    def steps_after(self, gap: int) -> list[int]:
        return [step for step in range(self.size) if self._field(step, GAP) == gap]

    @direct
    def _line_goes_on(self, step: int, marks: bytes) -> bool:
        """Whether anything but these types follows a step in its line."""
        step += 1
        while step < self.size and self._field(step, GAP) != LINE:
            if not marks[self._field(step, TYPE)]:
                return True
            step += 1
        return False
