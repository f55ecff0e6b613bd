"""A text with a path through it, as words and morphemes.

Tagging makes many small objects, so this module is compiled, and it fills their slots itself.
"""

from collections.abc import Sequence
from typing import Any

import cython

from .._results import Morpheme, MorphemeType, Reading, Word
from .._results.words import RankedReadings
from .._text import Text
from . import steps
from .steps import Numbers, Step

FIRST_SYLLABLE = cython.declare(cython.const[cython.int], 0xAC00)
FINALS = cython.declare(cython.const[cython.int], 28)
FIELDS = cython.declare(cython.int, steps.FIELDS)
TYPE = cython.declare(cython.int, Step._fields.index("type"))
ENTRY = cython.declare(cython.int, Step._fields.index("entry"))
START = cython.declare(cython.int, Step._fields.index("start"))
END = cython.declare(cython.int, Step._fields.index("end"))
GAP = cython.declare(cython.int, Step._fields.index("gap"))
MISSING = cython.declare(cython.int, steps.MISSING)
LINE = cython.declare(cython.int, steps.LINE)

_new = object.__new__
# This sets a slot of a frozen class. Compiled code calls Python's C function for it.
if not cython.compiled:
    globals()["PyObject_GenericSetAttr"] = object.__setattr__


@cython.cfunc
@cython.inline
def fill(frozen: object, name: str, value: object) -> cython.void:
    PyObject_GenericSetAttr(frozen, name, value)  # type: ignore[name-defined]  # noqa: F821


@cython.final
@cython.cclass
class Passage:
    """The origin of the readings of a path. A word is known by the number of its first step.

    `tagger` is the Tagger that found the path. A step starts a word if its gap is a space or more.
    """

    tagger = cython.declare(object, visibility="readonly")
    text = cython.declare(object, visibility="readonly")
    path = cython.declare(object, visibility="readonly")
    size = cython.declare(cython.int, visibility="readonly")
    numbers: cython.int[::1]
    clean: str
    offset: cython.Py_ssize_t
    places: object
    kinds: object
    details: object

    def __init__(self, tagger: Any, text: Text, path: Numbers) -> None:
        self.tagger, self.text, self.path = tagger, text, path
        self.numbers = path
        self.size = len(path) // FIELDS
        _, self.clean, self.offset, self.places = text
        self.kinds, self.details = tagger.types, tagger.details

    @property
    def grammar(self) -> Any:
        return self.tagger.grammar

    @cython.ccall
    def word_end(self, at: cython.int) -> cython.int:
        """The step after the last one of a word."""
        at += 1
        while at < self.size and self.numbers[at * FIELDS + GAP] <= MISSING:
            at += 1
        return at

    def word_start(self, at: cython.int) -> int:
        """The first step of the word that a step is in."""
        while self.numbers[at * FIELDS + GAP] <= MISSING:
            at -= 1
        return at

    @cython.ccall
    def type(self, at: cython.int) -> cython.int:
        return self.numbers[at * FIELDS + TYPE]

    def step(self, at: cython.int) -> Step:
        return Step(*self.path[at * FIELDS : (at + 1) * FIELDS])

    def steps(self, first: cython.int, end: cython.int) -> list[Step]:
        return [self.step(at) for at in range(first, end)]

    def span(self, first: cython.int, end: cython.int) -> tuple[int, int]:
        """The characters of the clean text that these steps cover."""
        return self.numbers[first * FIELDS + START] >> 1, self.numbers[(end - 1) * FIELDS + END] >> 1

    def surface(self, at: cython.int) -> str:
        start, end = self.span(at, self.word_end(at))
        return self.clean[start:end]

    def types(self, at: cython.int) -> Sequence[MorphemeType | None]:
        found: list[MorphemeType | None] = []
        step: cython.int
        for step in range(at, self.word_end(at)):
            if self.numbers[step * FIELDS + GAP] == MISSING:
                found.append(None)
            found.append(self.kinds[self.numbers[step * FIELDS + TYPE]])  # type: ignore[index]
        return found

    def morphemes(self, at: cython.int) -> tuple[Morpheme, ...]:
        step: cython.int
        found = []
        for step in range(at, self.word_end(at)):
            found.append(self.morpheme(step))
        return tuple(found)

    def rivals(self, at: int, whole: bool) -> list[Reading]:
        return [Reading(rival, 0, whole) for rival in self.tagger.rivals(self, at)]

    @cython.ccall
    def morpheme(self, step: cython.int) -> Any:
        kind: Any = self.kinds[self.numbers[step * FIELDS + TYPE]]  # type: ignore[index]
        start: cython.int = self.numbers[step * FIELDS + START]
        end: cython.int = self.numbers[step * FIELDS + END]
        form, surface, gloss = kind.form, kind.surface, kind.gloss
        if not form:
            form = surface = self.stem_surface(start, end)
            entry: cython.int = self.numbers[step * FIELDS + ENTRY]
            if entry >= 0 and (detail := self.details[entry]):  # type: ignore[index]
                form, gloss = detail[0], gloss or detail[1]
        # A silent morpheme lies in the syllable before it.
        first: cython.int = (start - 1) >> 1 if start == end else start >> 1
        morpheme = _new(Morpheme)
        fill(morpheme, "form", form)
        fill(morpheme, "surface", surface)
        fill(morpheme, "tag", kind.tag)
        fill(morpheme, "gloss", gloss)
        fill(morpheme, "start", self.source_start(first))
        fill(morpheme, "end", self.source_end((end + 1) >> 1))
        return morpheme

    @cython.cfunc
    def stem_surface(self, start: cython.int, end: cython.int) -> str:
        surface = self.clean[start >> 1 : end >> 1]
        if end & 1:
            code: cython.int = ord(self.clean[end >> 1])
            surface += chr(code - (code - FIRST_SYLLABLE) % FINALS)
        return surface

    @cython.cfunc
    def source_start(self, start: cython.int) -> Any:
        return self.offset + start if self.places is None else self.places[start][0]  # type: ignore[index]

    @cython.cfunc
    def source_end(self, end: cython.int) -> Any:
        return self.offset + end if self.places is None else self.places[end - 1][1]  # type: ignore[index]

    def words(self, breaks: Sequence[int], sentence: int, whole: bool) -> list[Word]:
        """`sentence` is the number of the first. Another starts with each line, and at each step among `breaks`."""
        source: str = self.text.source
        number: cython.Py_ssize_t = sentence - 1
        passed: cython.int = 0
        found = []
        at: cython.int = 0
        while at < self.size:
            end: cython.int = self.word_end(at)
            number += self.numbers[at * FIELDS + GAP] == LINE
            while passed < len(breaks) and breaks[passed] <= at:
                number += 1
                passed += 1
            reading = _new(Reading)
            reading._origin, reading._at, reading._whole, reading._morphemes = self, at, whole, None
            readings = _new(RankedReadings)
            readings._best, readings._all = reading, None
            start = self.source_start(self.numbers[at * FIELDS + START] >> 1)
            stop = self.source_end(self.numbers[(end - 1) * FIELDS + END] >> 1)
            word = _new(Word)
            fill(word, "text", source[start:stop])
            fill(word, "start", start)
            fill(word, "end", stop)
            fill(word, "sentence", number)
            fill(word, "readings", readings)
            found.append(word)
            at = end
        return found

    def last_steps(self, wanted: bytes, marks: bytes) -> list[int]:
        """The steps of a wanted type that are marks or have no suffix after them, and are not last in their line."""
        found = []
        step: cython.int
        for step in range(self.size):
            if wanted[self.numbers[step * FIELDS + TYPE]] and self.line_goes_on(step, marks):
                after: cython.int = (step + 1) * FIELDS
                if self.numbers[after + GAP] or marks[self.numbers[after + TYPE]] or marks[self.type(step)]:
                    found.append(step)
        return found

    def steps_after(self, gap: cython.int) -> list[int]:
        found = []
        step: cython.int
        for step in range(self.size):
            if self.numbers[step * FIELDS + GAP] == gap:
                found.append(step)
        return found

    @cython.cfunc
    def line_goes_on(self, step: cython.int, marks: bytes) -> cython.bint:
        """Whether anything but these types follows a step in its line."""
        step += 1
        while step < self.size and self.numbers[step * FIELDS + GAP] != LINE:
            if not marks[self.numbers[step * FIELDS + TYPE]]:
                return True
            step += 1
        return False
