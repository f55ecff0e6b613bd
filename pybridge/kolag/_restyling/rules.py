"""The matcher of the rules of speech levels, as prolog/kolag/compile/restyling_table.pl lays them out."""

from collections.abc import Container, Mapping, Sequence
from itertools import groupby
from operator import itemgetter
from typing import Any, NamedTuple

from .._proofreading.parse import Parse
from .._proofreading.patterns import Description

#: How often each description may hold, and the description. The nearest to the last found morpheme comes first.
Row = Sequence[tuple[str, Description]]


class Sentence(NamedTuple):
    """The steps of a parse that a pattern may look at."""

    parse: Parse
    first: int
    stop: int

    def after(self, row: Row, at: int, onwards: int) -> set[int]:
        """Where a row that starts at a step may leave off. `onwards` is 1, or -1 to go backwards."""
        parse, first, stop = self
        places = {at}
        for times, description in row:
            if times == "start":
                places &= {first - 1}
            elif times in ("one", "maybe"):
                moved = {one + onwards for one in places if first <= one < stop and description.holds(parse, one)}
                places = moved if times == "one" else moved | places
            else:
                for one in list(places):
                    while first <= one < stop and description.holds(parse, one) == (times == "any"):
                        one += onwards
                        if one in places:
                            break
                        places.add(one)
            if not places:
                break
        return places


class Pattern(NamedTuple):
    found: Row
    #: Whether each looks back, whether it is to be met or to fail, and its row.
    conditions: Sequence[tuple[bool, bool, Row]]

    def before(self, sentence: Sentence, at: int, last: int) -> int | None:
        """The step before those that it finds, from `at` backwards. `last` is the last that its rule finds."""
        places = sentence.after(self.found, at, -1)
        if not places:
            return None
        before = min(places)
        for back, wanted, row in self.conditions:
            if bool(sentence.after(row, before, -1) if back else sentence.after(row, last + 1, 1)) != wanted:
                return None
        return before

    def may_end_at(self, parse: Parse, at: int) -> bool:
        for times, description in self.found:
            if description.holds(parse, at):
                return True
            if times == "one":
                break
        return False


class Rule(NamedTuple):
    pattern: Pattern
    #: The rows of its speech act: what each asks besides, and its changes in the order in which they are tried.
    rows: Sequence[tuple[Pattern, Sequence[Any]]]


class Rules:
    """Rules in their order. Those that may fit at a morpheme are listed when it is first met."""

    def __init__(self, rules: Sequence[Rule], forms: Container[str]) -> None:
        """`forms` has every form that a description names."""
        self._rules, self._forms = rules, forms
        self._listed: dict[tuple[int, str], list[Rule]] = {}

    def may_fit(self, parse: Parse, at: int) -> list[Rule]:
        form = parse.forms[at]
        key = parse.type(at), form if form in self._forms else ""
        if key not in self._listed:
            self._listed[key] = [rule for rule in self._rules if rule.pattern.may_end_at(parse, at)]
        return self._listed[key]

    def fitting(self, sentence: Sentence, at: int) -> tuple[int, Sequence[Any]] | None:
        """The first step that the first fitting rule finds, and its changes."""
        for pattern, rows in self.may_fit(sentence.parse, at):
            if (before := pattern.before(sentence, at, at)) is not None:
                for act, changes in rows:
                    if (earlier := act.before(sentence, before, at)) is not None:
                        return earlier + 1, changes
        return None


class Table:
    """The rules of a grammar, by the level that they lead to."""

    def __init__(self, stated: Mapping[str, Any]) -> None:
        self._descriptions = [Description(row, stated["type_sets"]) for row in stated["descriptions"]]
        forms = {form for named, others, *_ in stated["descriptions"] for form in named + others}
        #: The level of each name.
        self.levels: dict[str, str] = dict(stated["levels"])
        self.ends = Rules([Rule(self._pattern(one), [(Pattern((), ()), ())]) for one in stated["ends"]], forms)
        self.enders, self.words = (
            {level: Rules(self._rules(stated["rules"], scope, level), forms) for level in set(self.levels.values())}
            for scope in ("ender", "word")
        )

    def _row(self, elements: Sequence[Any]) -> Row:
        return [(times, self._descriptions[number]) for times, number in elements]

    def _pattern(self, stated: Sequence[Any]) -> Pattern:
        found, sides = stated
        return Pattern(self._row(found), [(side == "previous", wanted, self._row(row)) for side, wanted, row in sides])

    def _rules(self, stated: Sequence[Any], scope: str, level: str) -> list[Rule]:
        own = (one[1:] for one in stated if one[0] == scope and level in one[3])
        return [
            Rule(self._pattern(pattern), [(self._pattern(act), changes[level]) for _, act, changes in rows])
            for pattern, rows in groupby(own, itemgetter(0))
        ]
