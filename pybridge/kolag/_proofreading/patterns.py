"""The matcher of the lexicon's patterns, as prolog/kolag/compile/rule_tables.pl lays them out."""

from typing import Any

import cython

if not cython.compiled:
    from .._native import Int
    from .._tagger.steps import LINE, UNKNOWN
    from .candidates import Candidate
    from .marks import is_at
    from .parse import CLAUSE, GUESS, MISTAKE, Parse


@cython.final
@cython.cclass
class Description:
    """Conditions on one morpheme. An empty field asks nothing."""

    forms: frozenset[str]
    tags: frozenset[str]
    _other_forms: frozenset[str]
    #: A 1 or a 0 for each type, from unification.
    _types: str
    _places: list[str]
    _statuses: list[str]
    _sizes: list[int]

    def __init__(self, row: list[Any], type_sets: list[str]) -> None:
        forms, others, tags, types, self._places, self._statuses, self._sizes = row
        self.forms, self._other_forms, self.tags = frozenset(forms), frozenset(others), frozenset(tags)
        self._types = "" if types is None else type_sets[types]

    @cython.ccall
    def holds(self, parse: Parse, at: Int) -> bool:
        if (self.tags and parse.tags[at] not in self.tags) or (self.forms and parse.forms[at] not in self.forms):
            return False
        if (self._other_forms and parse.forms[at] in self._other_forms) or (
            self._types and self._types[parse.type(at)] == "0"
        ):
            return False
        if self._statuses and _status(parse, at) not in self._statuses:
            return False
        if self._sizes and parse.end(at) - parse.start(at) not in self._sizes:
            return False
        for place in self._places:  # noqa: SIM110
            if not is_at(parse, at, place):
                return False
        return True


@cython.cfunc
def _status(parse: Parse, at: Int) -> str:
    doubt = parse.doubts[at]
    if parse.entry(at) == UNKNOWN:
        return "unknown"
    return "mistaken" if doubt >= MISTAKE else "guessed" if doubt == GUESS else "known"


@cython.final
@cython.cclass
class Pattern:
    """Morphemes in a row, of which some are found and the others are beside those, and conditions further off."""

    row: list[Description]
    #: How many of the row come before those that are found, and how many are found.
    previous: Int
    found: Int
    #: The name of each, its number, whether it is to be met or to fail, and its own pattern.
    _conditions: list[tuple[str, Any, bool, Any]]

    def __init__(self, written: list[Any], descriptions: list[Description]) -> None:
        previous, found, following, conditions = written
        self.row = [descriptions[number] for number in previous + found + following]
        self.previous, self.found = len(previous), len(found)
        self._conditions = [
            (name, number, wanted, inner and Pattern(inner, descriptions)) for name, number, wanted, inner in conditions
        ]

    @cython.ccall
    def holds(self, parse: Parse, at: Int, place: Int = -1, candidate: Candidate | None = None) -> bool:
        """`at` is the first step to find. A pattern about a change also gets its character, and its candidate."""
        first = at - self.previous
        if first < 0 or first + len(self.row) > parse.size:
            return False
        for step in range(first, first + len(self.row)):
            if not self.row[step - first].holds(parse, step) or (step > first and parse.gap(step) == LINE):
                return False
        inner: Pattern | None
        for where, number, wanted, inner in self._conditions:
            if where == "commoner":
                met: bool = candidate is not None and candidate.times_commoner >= number
            elif inner is None:
                met = not parse.starts_at(at, place)
            elif where in ("becomes", "also"):
                met = candidate is not None and inner._holds_in_other_reading(candidate, where)
            else:
                low, high = self._reach(parse, at, where, number, inner.found)
                while low < high and not inner.holds(parse, low):
                    low += 1
                met = low < high
            if met != wanted:
                return False
        return True

    @cython.cfunc
    def _holds_in_other_reading(self, candidate: Candidate, where: str) -> bool:
        window = candidate.corrected if where == "becomes" else candidate.innocent
        if window is None:
            return False
        place = candidate.place_in(window)
        return self.holds(window.parse, window.parse.step_at(place), place, candidate)

    @cython.cfunc
    def _reach(self, parse: Parse, at: Int, where: str, words: Int, size: Int) -> tuple[Int, Int]:
        """The steps at which a condition's own pattern, which finds so many, may start."""
        first, stop = at - self.previous, at - self.previous + len(self.row)
        if where == "earlier":
            return parse.around(first, stop, CLAUSE)[0], first
        if where == "later":
            return stop, parse.around(first, stop, CLAUSE)[1]
        if where == "previous":
            return at - size, at - size + (parse.gap(at) != LINE)
        if where == "next":
            return at + self.found, at + self.found + (parse.gap(at + self.found) != LINE)
        outer = parse.around(at, at + self.found, abs(words))
        inner = parse.around(at, at + self.found, max(abs(words) - 1, 0))
        return inner[1] if words > 0 else outer[0], inner[0] if words < 0 else outer[1]
