"""The lexicon's facts about mistakes, as prolog/kolag/compile/proofreading.pl lays them out."""

import json
from collections.abc import Mapping
from typing import Any, Final

from .._native import direct, extension
from .._tagger.steps import LINE, MISSING, SOLID
from .._tagger.tagger import Tagger
from .sheet import STOP, Sheet

#: What a fact has in place of a rule, where a space is left to the writer.
OPTIONAL = "optional"


@extension
class Test:
    """Conditions on one morpheme. An empty field asks nothing."""

    forms: Final[frozenset[str]]
    tags: Final[frozenset[str]]
    _other_forms: frozenset[str]
    #: A 1 or a 0 for each type, from unification.
    _types: str
    _places: list[str]

    def __init__(self, row: Mapping[str, Any], types: str) -> None:
        self.forms, self.tags = frozenset(row["is"]), frozenset(row["tags"])
        self._other_forms, self._types, self._places = frozenset(row["is_not"]), types, row["at"]

    @direct
    def holds(self, sheet: Sheet, at: int) -> bool:
        if (self.tags and sheet.tags[at] not in self.tags) or (self.forms and sheet.forms[at] not in self.forms):
            return False
        if sheet.forms[at] in self._other_forms or (self._types and self._types[sheet.types[at]] == "0"):
            return False
        for place in self._places:  # noqa: SIM110
            if not _is_at(sheet, at, place):
                return False
        return True


@direct
def _is_at(sheet: Sheet, at: int, place: str) -> bool:
    if place in ("word_start", "word_inside"):
        # Where the path assumes a space, a morpheme is at both places.
        starts = sheet.gaps[at] > MISSING or bool(sheet.tagger.marks[sheet.types[at - 1]])
        return sheet.gaps[at] == MISSING or starts == (place == "word_start")
    after = at + 1
    if after == sheet.size or sheet.gaps[after] == LINE or sheet.tags[after] == STOP:
        return True
    return place == "word_end" and (sheet.gaps[after] != SOLID or bool(sheet.tagger.marks[sheet.types[after]]))


@direct
def any_holds(tests: list[Test], sheet: Sheet, at: int) -> bool:
    test: Test
    for test in tests:  # noqa: SIM110
        if test.holds(sheet, at):
            return True
    return False


class Facts:
    def __init__(self, tagger: Tagger) -> None:
        self.tagger = tagger
        #: The rules by name, each with its kind, cost, article and reasons.
        self.rules: Mapping[str, Mapping[str, Any]] = tagger.about["mistakes"]
        self._rows: dict[str, list[Any]] = json.loads(tagger.rules().text("proofreading"))
        #: The rules that a writer may break on purpose, as chat spelling does.
        self.unsure = {
            *self._rows["unsure"],
            *(name for name, rule in self.rules.items() if rule["kind"] == "informal"),
        }

    def rows(self, name: str) -> list[Any]:
        return self._rows[name]

    def rule(self, name: str) -> str | None:
        """The rule that a fact such as `by_key` names. An older grammar has none."""
        return next(iter(self._rows[name]), None)

    def tests(self, name: str) -> list[Test]:
        """Those of the facts that name one morpheme each."""
        return [self.test(row) for row in self._rows[name]]

    def test(self, row: Mapping[str, Any]) -> Test:
        return Test(row, "" if row["set"] is None else self._rows["type_sets"][row["set"]])


def own_reason(row: Mapping[str, Any]) -> Mapping[str, str] | None:
    return {"en": row["en"], "ko": row["ko"]} if "en" in row else None
