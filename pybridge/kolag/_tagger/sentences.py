"""Where sentences end within a line, read off the best path.

A sentence may end at a sentence ending, at a stop, or at one of the looser ends
of typed Korean, which lexicon/grammar/sentences.pl lists. The marks that follow go with
it, and the next word decides whether it really ends there.
"""

import re
import unicodedata
from array import array
from collections.abc import Mapping
from functools import cache
from typing import Any

import cython

if not cython.compiled:
    from .._native import Const, Int, Ints
    from .automaton import Automaton
    from .passage import Passage
    from .steps import LINE, MISSING, SOLID, SPACE, UNKNOWN
    from .syllables import is_syllable

#: What a tag may be to the splitter, a bit each. The lexicon gives the first seven to its tags.
_ENDER = cython.declare(Const, 1 << 0)
_NOMINAL = cython.declare(Const, 1 << 1)
_CONNECTIVE = cython.declare(Const, 1 << 2)
_PARTICLE = cython.declare(Const, 1 << 3)
_PREDICATE_PART = cython.declare(Const, 1 << 4)
_BOUND = cython.declare(Const, 1 << 5)
_UNFINISHED = cython.declare(Const, 1 << 6)
_STOP = cython.declare(Const, 1 << 7)
_TRAILING = cython.declare(Const, 1 << 8)
_SIGN = cython.declare(Const, 1 << 9)
_PAUSE = cython.declare(Const, 1 << 10)
_BRACKET = cython.declare(Const, 1 << 11)
_MARK = cython.declare(Const, 1 << 12)
_DIGITS = cython.declare(Const, 1 << 13)
_LETTERS = cython.declare(Const, 1 << 14)
_LISTED_ROLES = {
    "ender": _ENDER,
    "nominal": _NOMINAL,
    "connective": _CONNECTIVE,
    "particle": _PARTICLE,
    "predicate_part": _PREDICATE_PART,
    "bound": _BOUND,
    "unfinished": _UNFINISHED,
}
#: The tags of what is not Hangul.
MARKS = {"SF": _STOP, "SE": _TRAILING, "SW": _SIGN, "SP": _PAUSE, "SS": _BRACKET, "SO": 0}
_SCRIPT_ROLES = {tag: role | _MARK for tag, role in MARKS.items()} | {"SN": _DIGITS, "SL": _LETTERS, "SH": _LETTERS}

_ABBREVIATION = r"\W*(?:[\d.]+|(?:[A-Za-z]\.)*[A-Za-z]|Mr|Mrs|Ms|Dr|Prof|St|No|vs|etc|Inc|Co|Ltd|pp|(?:.\.)+.)\."
# A mark that opens and is closed only further on than this is taken for a stray one.
_LONGEST_QUOTATION = 400
_LONGEST_MARKER = cython.declare(Const, 4)
#: Footnote numbers, or a short aside, written solid with the end of a sentence.
_NOTES = r"(?:\[[^][]{1,8}\]|(?<!:)\([^()]{1,20}\))+(?=\s|$)"
_EMOTICON = "[\u3131-\u3163^★☆♡♥\u2600-\u27bf\U0001f300-\U0001faff]"
_DOTS = r"\.\.+|…+"
_OPENING = ("Ps", "Pi")
_pattern = cache(re.compile)


@cython.final
@cython.cclass
class Splitting:
    """The lexicon's facts on sentences."""

    #: The number of each type's tag, and the roles of each tag.
    tag_numbers: Ints
    roles: Ints
    #: The words that carry a sentence on.
    quoting: frozenset[str]
    _forms: dict[str, tuple[str, ...]]

    def __init__(self, automaton: Automaton, about: Mapping[str, Any]) -> None:
        roles = {tag: _SCRIPT_ROLES.get(tag, 0) for tag in automaton.tag_names}
        for role, bit in _LISTED_ROLES.items():
            for tag in roles.keys() & about["tag_roles"].get(role, ()):
                roles[tag] |= bit
        self.tag_numbers, self.roles = automaton.tag_numbers, array("i", roles.values())
        self.quoting = frozenset(about["quoting"])
        self._forms = {role: tuple(forms) for role, forms in about["splitting"].items()}

    @cython.ccall
    def forms(self, role: str) -> tuple[str, ...]:
        return self._forms.get(role, ())

    @cython.ccall
    def breaks(self, passage: Passage) -> list[int]:
        """The steps that start a sentence but no line."""
        splitter: Splitter = Splitter.__new__(Splitter)
        splitter.facts, splitter.passage, splitter.clean = self, passage, passage.clean
        splitter.quotations = None
        return splitter.breaks()


@cython.final
@cython.cclass
class Splitter:
    """Finds the breaks of one passage."""

    facts: Splitting
    passage: Passage
    clean: str
    #: The Quotations, once they are needed.
    quotations: Any
    #: The steps of the markers of lists.
    _in_markers: set[int]

    @cython.cfunc
    def _is(self, at: Int, roles: Int) -> bool:
        return self.facts.roles[self.facts.tag_numbers[self.passage.type(max(at, 0))]] & roles != 0

    @cython.cfunc
    def _has_form(self, at: Int, role: str) -> bool:
        return self.passage.morpheme(at).form in self.facts.forms(role)

    @cython.cfunc
    def breaks(self) -> list[int]:
        candidates = [at for at in range(self.passage.size) if self._is_candidate(at)]
        if not candidates:
            return candidates
        self._in_markers = set()
        found = set(self._list_items())
        following: Int = 0
        for at in candidates:
            if at >= following and at not in self._in_markers and self._may_end(at):
                following = self._after_tail(at)
                if following < self.passage.size and self._parts(at, following):
                    found.add(following)
        return sorted(found)

    @cython.cfunc
    def _is_candidate(self, at: Int) -> bool:
        """Whether a step may close a sentence, is a mark or has no suffix after it, and is not last in its line."""
        after_connective: bool = self._is(at, _PARTICLE) and at > 0 and self._is(at - 1, _CONNECTIVE)
        if not (after_connective or self._is(at, _ENDER | _NOMINAL | _STOP | _TRAILING | _SIGN)):
            return False
        if not self._line_goes_on(at):
            return False
        if self.passage.gap(at + 1) == SOLID and not self._is(at + 1, _MARK) and not self._is(at, _MARK):
            return False
        if self._is(at, _NOMINAL):
            return self._has_form(at, "nominal") or self._has_form(at, "nominal_or_noun")
        return not after_connective or self._has_form(at, "after_connective")

    @cython.cfunc
    def _line_goes_on(self, at: Int) -> bool:
        """Whether anything but marks follows a step in its line."""
        for step in range(at + 1, self.passage.size):
            if self.passage.gap(step) == LINE:
                return False
            if not self._is(step, _MARK):
                return True
        return False

    @cython.cfunc
    def _list_items(self) -> list[int]:
        """Note the steps of the markers of lists, and give those of them that start a sentence."""
        words = {self.passage.start(at): at for at in range(self.passage.size) if self._may_be_marker(at)}
        if not words:
            return []
        from .lists import ListFinder

        lists, items = ListFinder(self.facts.forms("first_markers"), self.facts.forms("later_markers")), []
        for marker in lists.markers(self.clean, words):
            first: Int = words[marker.start]
            self._in_markers.update(range(first, self.passage.word_end(first)))
            if marker.parts and self.passage.gap(first) != LINE and not self._in_quotation(marker.start):
                items.append(first)
        return items

    @cython.cfunc
    def _may_be_marker(self, at: Int) -> bool:
        """Whether a step starts a short word that does not end in Hangul."""
        if self.passage.gap(at) not in (SPACE, LINE):
            return False
        end = self.passage.end(self.passage.word_end(at) - 1)
        return end - self.passage.start(at) <= _LONGEST_MARKER and not is_syllable(ord(self.clean[end - 1]))

    @cython.cfunc
    def _may_end(self, at: Int) -> bool:
        if self._is(at, _ENDER):
            return not self._connects(at) and not self._quotes(at)
        if self._is(at, _NOMINAL | _PARTICLE):
            return not self._has_form(at, "nominal_or_noun") or self._is(at - 1, _PREDICATE_PART)
        form = self.passage.morpheme(at).form
        if self._is(at, _SIGN) and not _pattern(_EMOTICON).match(form):
            return False
        if not self._is(at, _STOP) or _pattern(_DOTS).fullmatch(form):
            return at > 0 and not self._is(at - 1, _PARTICLE | _UNFINISHED | _MARK | _DIGITS | _LETTERS)
        start = self.passage.start(self.passage.word_start(at))
        return not _pattern(_ABBREVIATION).fullmatch(self.clean[start : self.passage.end(at)])

    @cython.cfunc
    def _connects(self, at: Int) -> bool:
        """Whether an ending with no mark after it is rather the connective that is spelt the same."""
        ambiguous: bool = not self._is(at + 1, _MARK) and self._has_form(at, "connective")
        return ambiguous and self.passage.tagger.boundaries.goes_on(self.passage, at + 1)

    @cython.cfunc
    def _quotes(self, at: Int) -> bool:
        """Whether an ending is that of a word which carries a sentence on after a quotation."""
        first = self.passage.word_start(at)
        return self._is(first - 1, _BRACKET) and self.passage.surface(first) in self.facts.quoting

    @cython.cfunc
    def _after_tail(self, at: Int) -> Int:
        """The step after the marks, emoji and notes that follow this one and belong to its sentence."""
        notes_end: Int = 0
        for step in range(at, self.passage.size):
            start, gap = self.passage.start(step), self.passage.gap(step)
            if gap == SOLID and self.clean[start : start + 1] in "[(":
                notes = _pattern(_NOTES).match(self.clean, start)
                notes_end = notes.end() if notes else notes_end
            marking: bool = self._is(step, _MARK) and gap != LINE and not self._opens(step)
            if step in self._in_markers or (step > at and not marking and start >= notes_end):
                return step
        return self.passage.size

    @cython.cfunc
    def _opens(self, at: Int) -> bool:
        """Whether a mark belongs to what follows it."""
        clean, start = self.clean, self.passage.start(at)
        mark: str = clean[start]
        if start and clean.startswith(":(", start - 1):
            return False
        if unicodedata.category(mark) in _OPENING or mark == "<":
            return True
        if self.passage.gap(at) == SOLID:
            return mark in "\"'" and clean.count(mark, clean.rfind("\n", 0, start) + 1, start) % 2 == 0
        for step in range(at, self.passage.word_end(at)):
            if not self._is(step, _MARK):
                return True
        return mark in "#@-–*•·▶■○※"

    @cython.cfunc
    def _parts(self, at: Int, following: Int) -> bool:
        """Whether a sentence ends with the steps from `at` up to `following`."""
        end, gap = self.passage.end(following - 1), self.passage.gap(following)
        if gap == LINE or self._is(following - 1, _PAUSE) or self._is(following, _PARTICLE) or self._in_quotation(end):
            return False
        if gap <= MISSING and not self._starts_sentence(at, following):
            return False
        paired = [step for step in range(at, following) if self._is(step, _BRACKET)]
        if "." in self.clean[self.passage.start(at) : end] and not paired:
            return True
        return not self._is(following, _BOUND) and self.passage.surface(following).rstrip(",") not in self.facts.quoting

    @cython.cfunc
    def _starts_sentence(self, at: Int, following: Int) -> bool:
        """Whether a morpheme with no space before it is a word, and neither a suffix nor part of a name or a phrase."""
        kind = self.passage.tagger.types[self.passage.type(following)]
        if not kind.starts_word or kind.role not in ("stem", "symbol") or self._is(following, _DIGITS):
            return False
        if following == at + 1 and not self._is(at, _MARK):
            known: bool = self.passage.entry(following) != UNKNOWN and len(self.passage.surface(following)) > 1
            ends_so: bool = self.passage.morpheme(at).form.endswith(self.facts.forms("unspaced"))
            return ends_so or (known and self._has_form(at, "unspaced_before_word"))
        return self._is(at, _ENDER) or not self._is(at - 1, _MARK | _DIGITS | _LETTERS)

    @cython.cfunc
    def _in_quotation(self, at: Int) -> bool:
        """Whether this place in the clean text lies between a pair of marks."""
        if self.quotations is None:
            from .quotations import Quotations

            self.quotations = Quotations(self.clean)
        for pair in self.quotations.around(at):
            if not self._is_mentioned(pair.start(), pair.end() - 1):
                return len(pair[0]) <= _LONGEST_QUOTATION
        return False

    @cython.cfunc
    def _is_mentioned(self, opening: Int, closing: Int) -> bool:
        """Whether a text speaks of the marks: the first takes a particle, or the second is a word in mid-sentence."""
        following = self.passage.step_from(opening + 1)
        if following < self.passage.size and self._is(following, _PARTICLE):
            return True
        return self.clean[closing - 1] == " " and not self._is(self.passage.step_from(closing) - 1, _ENDER | _MARK)
