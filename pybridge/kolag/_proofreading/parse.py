"""A text with its best path, and some words of it read again. A step is a morpheme of the path."""

from typing import Any

import cython

from .._tagger.lattice import Limits
from .._tagger.passage import stem_surface
from .._tagger.tagger import SPACING, Tagger

if not cython.compiled:
    from .._native import Int, Ints
    from .._tagger.steps import END, ENTRY, FIELDS, GAP, LINE, MISSING, SPACE, START, TYPE
    from .._usage.network import Reading

#: A frequent word has the readings that the table keeps for it, and any other is searched with a wide beam.
PROOFREADING = SPACING._replace(tabled=True, width=6, beam=6000, suspect=-6400, leeway=2000)
#: A correction is likelier to be right than what was typed, so less is tried.
REREADING = PROOFREADING._replace(beam=4800, suspect=-8000, leeway=2400)
#: A word counts as at most so many steps or characters, so that time stays linear.
REACH = 16
#: No rule looks more words away than this.
CLAUSE = 6
#: The doubt of a step that is a guess, and the least doubt of one that is a mistake.
GUESS, MISTAKE = 1, 2
STOP = "SF"


@cython.final
@cython.dataclasses.dataclass
@cython.cclass
class Change:
    """Characters of a text, and what is to stand in their place."""

    start: Int
    end: Int
    text: str

    @cython.ccall
    def trimmed(self, whole: str) -> "Change":
        """Less what stays the same at its two ends."""
        start, end, new = self.start, self.end, self.text
        first: Int = 0
        last: Int = len(new)
        while start < end and first < last and whole[start] == new[first]:
            start, first = start + 1, first + 1
        while start < end and first < last and whole[end - 1] == new[last - 1]:
            end, last = end - 1, last - 1
        return Change(start, end, new[first:last])


@cython.final
@cython.dataclasses.dataclass
@cython.cclass
class Window:
    """Some characters in a reading of the words around them, and the log probability of that, 800 to the nat."""

    parse: "Parse"
    start: Int
    end: Int
    score: Int


@cython.final
@cython.dataclasses.dataclass(eq=False)
@cython.cclass
class Parse:
    """`text` is as the search takes it. Two steps share a syllable if the second is its final consonant."""

    tagger: Any
    text: str
    size: Int
    tags: list[str]
    forms: list[str]
    doubts: bytes
    #: The characters before which the path assumes a space.
    cuts: set[int]
    #: How the context network reads it, once that is asked.
    reading: Reading | None
    _path: Any
    _steps: Ints
    #: Whether each type is a stem, and whether it is a mark.
    _stems: bytes
    _marks: bytes
    _windows: dict[tuple[int, int, str], Window]

    def __init__(self, tagger: Tagger, text: str, path: Any) -> None:
        self.tagger, self.text, self.size, self._path, self._steps = tagger, text, len(path) // FIELDS, path, path
        self.tags, self.forms, self.doubts = tagger.spellings.named(path, text)
        self._stems, self._marks, self.reading = tagger.stems, tagger.marks, None
        self.cuts, self._windows = {self.start(at) for at in range(self.size) if self.gap(at) == MISSING}, {}

    @cython.ccall
    def type(self, at: Int) -> Int:
        return self._steps[at * FIELDS + TYPE]

    @cython.ccall
    def entry(self, at: Int) -> Int:
        return self._steps[at * FIELDS + ENTRY]

    @cython.ccall
    def gap(self, at: Int) -> Int:
        """What parts a step from the one before it. A line break follows the last."""
        return self._steps[at * FIELDS + GAP] if at < self.size else LINE

    @cython.ccall
    def start(self, at: Int) -> Int:
        return self._steps[at * FIELDS + START] >> 1

    @cython.ccall
    def end(self, at: Int) -> Int:
        return (self._steps[at * FIELDS + END] + 1) >> 1

    @cython.ccall
    def starts_at(self, at: Int, place: Int) -> bool:
        """Whether a step starts with the whole syllable at a place."""
        return self._steps[at * FIELDS + START] == 2 * place

    @cython.ccall
    def surface(self, at: Int) -> str:
        return stem_surface(self.text, self._steps[at * FIELDS + START], self._steps[at * FIELDS + END])

    @cython.ccall
    def is_stem(self, at: Int) -> bool:
        return self._stems[self.type(at)] != 0

    @cython.ccall
    def is_mark(self, at: Int) -> bool:
        return self._marks[self.type(at)] != 0

    @cython.ccall
    def step_at(self, place: Int) -> Int:
        """The step in which the character at a place starts, or else the one before it."""
        low: Int = 1
        high: Int = self.size
        while low < high:
            middle = (low + high) >> 1
            if self._steps[middle * FIELDS + START] <= 2 * place:
                low = middle + 1
            else:
                high = middle
        return low - 1

    @cython.ccall
    def steps_in(self, start: Int, end: Int) -> tuple[Int, Int]:
        """The first step that spells these characters, and the one after the last."""
        stop = min(self.step_at(max(start, end - 1)) + 1, self.size)
        while stop < self.size and (self.start(stop) < end or self.end(stop) == end):
            stop += 1
        return self.step_at(start), stop

    @cython.ccall
    def stem_in(self, start: Int, end: Int) -> str:
        """These characters, as far as the last of them that is in a stem."""
        first, stop = self.steps_in(start, end)
        while stop > first and not self.is_stem(stop - 1):
            stop -= 1
        return self.text[start : min(self.end(stop - 1), end) if stop > first else end]

    @cython.ccall
    def around(self, first: Int, stop: Int, words: Int) -> tuple[Int, Int]:
        """These steps with the rest of their words, and so many more on each side in the same sentence.

        A missing space parts words too.
        """
        least, most = max(first - (words + 1) * REACH, 0), stop + (words + 1) * REACH
        before, after = words, words
        while first > least and self.gap(first) != LINE and self.tags[first - 1] != STOP:
            before -= self.gap(first) >= MISSING
            if before < 0:
                break
            first -= 1
        while stop < most and self.gap(stop) != LINE and self.tags[stop - 1] != STOP:
            after -= self.gap(stop) >= MISSING
            if after < 0:
                break
            stop += 1
        return first, stop

    @cython.ccall
    def widened(self, start: Int, end: Int, new: str, parted: bool = True) -> Change:
        """A change, over the words that it touches. They end at a mark, and if `parted` at a missing space."""
        text, least = self.text, Change(start, end, new).trimmed(self.text)
        start, end, parted = least.start, least.end, parted and bool(self.cuts)
        spacing: bool = not (least.text + text[start:end]).strip()
        while start > 0 and text[start - 1].isalnum() and least.start - start < REACH:
            if parted and start in self.cuts and not (spacing and start == least.start):
                break
            start -= 1
        while end < len(text) and text[end].isalnum() and end - least.end < REACH:
            if parted and end in self.cuts and not (spacing and end == least.end):
                break
            end += 1
        return Change(start, end, text[start : least.start] + least.text + text[least.end : end])

    @cython.cfunc
    def _near(self, change: Change) -> tuple[Int, Int]:
        """The steps of a change, with the word on each side that a real space parts from it."""
        first, stop = self.steps_in(change.start, change.end)
        first, stop = self.around(first, stop, 0)
        before, after = self.around(first, stop, 1)
        return before if self.gap(first) == SPACE else first, after if self.gap(stop) == SPACE else stop

    @cython.ccall
    def as_read(self, change: Change, spaced: Int = -1) -> Window:
        """What a change would replace, as the path has it. With `spaced`, the space that it lacks there is put in."""
        first, stop = self._near(change)
        path, start = self._path[FIELDS * first : FIELDS * stop], self.start(first)
        path[GAP] = LINE
        if spaced >= 0:
            path[(self.step_at(spaced) - first) * FIELDS + GAP] = SPACE
        search = self.tagger.search(self.text[start : self.end(stop - 1)])
        return Window(self, change.start, change.end, search.log_probability(path, 2 * start, self.gap(stop) == LINE))

    @cython.ccall
    def reread(self, change: Change) -> Window:
        key = change.start, change.end, change.text
        if key not in self._windows:
            self._windows[key] = self.read_near(change, REREADING)
        return self._windows[key]

    @cython.ccall
    def read_near(self, change: Change, limits: Limits) -> Window:
        first, stop = self._near(change)
        return self._read(change, first, stop, limits)

    @cython.ccall
    def read_in_clause(self, change: Change) -> Window:
        """As the corrected text would be read, with all the words that any rule looks at."""
        first, stop = self.steps_in(change.start, change.end)
        first, stop = self.around(first, stop, CLAUSE)
        return self._read(change, first, stop, PROOFREADING)

    @cython.cfunc
    def _read(self, change: Change, first: Int, stop: Int, limits: Limits) -> Window:
        before = self.text[self.start(first) : change.start]
        line = before + change.text + self.text[change.end : self.end(stop - 1)]
        search = self.tagger.search_within(line, limits)
        path = search.best(limits, len(line))
        score = search.log_probability(path, 0, self.gap(stop) == LINE)
        return Window(Parse(self.tagger, line, path), len(before), len(before) + len(change.text), score)


def parsed(tagger: Tagger, plain: str, limits: Limits = PROOFREADING) -> Parse:
    """`plain` is as the search takes it."""
    return Parse(tagger, plain, tagger.search_within(plain, limits).best(limits, max(map(len, plain.split("\n")))))


@cython.ccall
def applied(text: str, start: Int, end: Int, changes: list[Change]) -> str:
    """These characters of a text, with changes that lie among them in order."""
    parts = []
    for change in changes:
        parts += [text[start : change.start], change.text]
        start = change.end
    return "".join([*parts, text[start:end]])
