"""A text with its best path, laid out for the sources: a list for each property of a step."""

from typing import Final

from .._native import direct, extension
from .._tagger.lattice import Limits
from .._tagger.passage import stem_surface
from .._tagger.steps import END, ENTRY, FIELDS, GAP, LINE, MISSING, SPACE, START, TYPE, Numbers
from .._tagger.tagger import SPACING, Tagger
from .candidates import Change

#: A frequent word has the readings that the table keeps for it, and any other is searched with a wide beam.
PROOFREADING = SPACING._replace(tabled=True, width=6, beam=6000, suspect=-6400, leeway=2000)
#: A correction is likelier to be right than what was typed, so less is tried.
REREADING = PROOFREADING._replace(beam=4800, suspect=-8000, leeway=2400)
#: No candidate and no window reaches further than this from a change, so that time stays linear.
REACH = 16
#: No source looks more words away than this.
CLAUSE = 6
STOP = "SF"


@extension
class Window:
    """Some characters of a sheet, or what is to replace them, read again with a word on each side."""

    sheet: Final["Sheet"]
    #: Where they lie in the new sheet.
    start: Final[int]
    end: Final[int]
    #: The log probability of the path, 800 to the nat.
    score: Final[int]

    def __init__(self, sheet: "Sheet", start: int, end: int, score: int) -> None:
        self.sheet, self.start, self.end, self.score = sheet, start, end, score


@extension
class Sheet:
    """`text` is as the search takes it. `starts` and `ends` are places, as in steps.py."""

    tagger: Final[Tagger]
    text: Final[str]
    size: Final[int]
    types: Final[list[int]]
    entries: Final[list[int]]
    starts: Final[list[int]]
    ends: Final[list[int]]
    gaps: Final[list[int]]
    tags: Final[list[str]]
    forms: Final[list[str]]
    doubts: Final[bytes]
    #: The characters before which the path assumes a space.
    cuts: Final[set[int]]
    _path: Numbers
    _windows: dict[tuple[Change, Limits], Window]

    def __init__(self, tagger: Tagger, text: str, path: Numbers) -> None:
        self.tagger, self.text, self.size, self._path = tagger, text, len(path) // FIELDS, path
        numbers: list[int] = path.tolist()
        self.types, self.entries, self.gaps = numbers[TYPE::FIELDS], numbers[ENTRY::FIELDS], numbers[GAP::FIELDS]
        self.starts, self.ends = numbers[START::FIELDS], numbers[END::FIELDS]
        self.tags, self.forms, self.doubts = tagger.spellings.named(path, text)
        self.cuts, self._windows = set(), {}
        for at in range(self.size):
            if self.gaps[at] == MISSING:
                self.cuts.add(self.starts[at] >> 1)

    @direct
    def surface(self, at: int) -> str:
        return stem_surface(self.text, self.starts[at], self.ends[at])

    @direct
    def step_at(self, character: int) -> int:
        """The last step that starts at or before a character."""
        return max(self._steps_to(2 * character) - 1, 0)

    @direct
    def _steps_to(self, place: int) -> int:
        """How many steps start at or before a place."""
        low: int = 0
        high: int = self.size
        while low < high:
            middle: int = (low + high) >> 1
            start: int = self.starts[middle]
            if start <= place:
                low = middle + 1
            else:
                high = middle
        return low

    @direct
    def steps_in(self, start: int, end: int) -> range:
        """The steps that spell these characters."""
        first, stop = self.step_at(start), self._steps_to(2 * end - 1)
        # A silent morpheme belongs to the syllable before it.
        while stop < self.size and self.ends[stop] == 2 * end:
            stop += 1
        return range(first, stop)

    @direct
    def word_of(self, at: int) -> range:
        """The steps of the word that a step is in. A missing space parts words too."""
        first, end = at, at + 1
        while not self.gaps[first] and at - first < REACH:
            first -= 1
        while end < self.size and not self.gaps[end] and end - at < REACH:
            end += 1
        return range(first, end)

    @direct
    def span(self, steps: range) -> tuple[int, int]:
        return self.starts[steps[0]] >> 1, (self.ends[steps[-1]] + 1) >> 1

    @direct
    def stem_in(self, start: int, end: int) -> str:
        """These characters, as far as the last of them that is in a stem."""
        stems: bytes = self.tagger.stems
        for at in reversed(self.steps_in(start, end)):
            if stems[self.types[at]]:
                return self.text[start : min((self.ends[at] + 1) >> 1, end)]
        return self.text[start:end]

    @direct
    def around(self, steps: range, words: int) -> tuple[range, range]:
        """The steps before and after these, as far as so many other words, in the same sentence."""
        first: int = steps.start
        passed: int = 0
        least = max(first - words * REACH, 0)
        while first > least and self.gaps[first] != LINE and self.tags[first - 1] != STOP:
            passed += self.gaps[first] >= MISSING
            if passed > words:
                break
            first -= 1
        end: int = steps.stop
        passed = 0
        most = min(end + words * REACH, self.size)
        while end < most and self.gaps[end] != LINE and self.tags[end - 1] != STOP:
            passed += self.gaps[end] >= MISSING
            if passed > words:
                break
            end += 1
        return range(first, steps.start), range(steps.stop, end)

    @direct
    def widened(self, change: Change, parted: bool = True) -> Change:
        """The same change, over the words that it touches. They end at a mark, and if `parted` at a missing space."""
        text, cuts = self.text, self.cuts if parted else set()
        first: int
        last: int
        first, last, new = change.trimmed(text)
        start, end, space = first, last, not new.strip() and not text[first:last].strip()
        while start > 0 and text[start - 1].isalnum() and first - start < REACH:
            if start in cuts and not (space and start == first):
                break
            start -= 1
        while end < len(text) and text[end].isalnum() and end - last < REACH:
            if end in cuts and not (space and end == last):
                break
            end += 1
        return Change(start, end, text[start:first] + new + text[last:end])

    @direct
    def reread(self, change: Change, limits: Limits = REREADING) -> Window:
        key = change, limits
        if key not in self._windows:
            self._windows[key] = self._read(change, limits, 1)
        return self._windows[key]

    def reread_in_clause(self, change: Change) -> Window:
        """As the corrected text would be read, with all the words that any source looks at."""
        return self._read(change, PROOFREADING, CLAUSE)

    @direct
    def _window(self, start: int, end: int, words: int) -> tuple[int, int, bool]:
        """These characters with so many words on each side, and whether the line ends there."""
        text, least, most = self.text, max(start - words * REACH, 0), min(end + words * REACH, len(self.text))
        start, end = self._word_start(start, least), self._word_end(end, most)
        for _ in range(words):
            if start > least and text[start - 1] == " ":
                start = self._word_start(start - 1, least)
            if end < most and text[end] == " ":
                end = self._word_end(end + 1, most)
        return start, end, end == len(text) or text[end] == "\n"

    @direct
    def _word_start(self, at: int, least: int) -> int:
        while at > least and self.text[at - 1] not in " \n":
            at -= 1
        return at

    @direct
    def _word_end(self, at: int, most: int) -> int:
        while at < most and self.text[at] not in " \n":
            at += 1
        return at

    @direct
    def _read(self, change: Change, limits: Limits, words: int) -> Window:
        first, last, ends_line = self._window(change.start, change.end, words)
        line = self.text[first : change.start] + change.text + self.text[change.end : last]
        search = self.tagger.search_within(line, limits)
        path = search.best(limits, len(line))
        sheet, score = Sheet(self.tagger, line, path), search.log_probability(path, 0, ends_line)
        return Window(sheet, change.start - first, change.start - first + len(change.text), score)

    @direct
    def score(self, start: int, end: int) -> int:
        """What the window of these characters scores as it stands. The path is at hand, unless that cuts a word."""
        first, last, ends_line = self._window(start, end, 1)
        steps = self.steps_in(first, last)
        if self.gaps[steps.start] < SPACE or self.span(steps) != (first, last) or self.text[last : last + 1].strip():
            return self.reread(Change(start, end, self.text[start:end])).score
        path = self._path[FIELDS * steps.start : FIELDS * steps.stop]
        return self.tagger.search(self.text[first:last]).log_probability(path, 2 * first, ends_line)

    @direct
    def is_alone(self, steps: range) -> bool:
        """Whether these steps are in the only word of their line."""
        before, after = self.around(steps, 1)
        return SPACE not in self.gaps[before.start : after.stop]


def read(tagger: Tagger, plain: str, limits: Limits = PROOFREADING) -> Sheet:
    """The sheet of a text that is as the search takes it."""
    return Sheet(tagger, plain, tagger.search_within(plain, limits).best(limits, max(map(len, plain.split("\n")))))
