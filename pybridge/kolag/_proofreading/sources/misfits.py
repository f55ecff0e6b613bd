"""Morphemes that do not suit their neighbours: 사과 둘 개, 안 공부해요, 읽는데 한 시간이 걸렸다."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, Final

from ..._native import direct, extension
from ..._tagger.steps import LINE, SPACE
from ..candidates import Candidate, Change, Origin, Scope
from ..facts import Facts, Test, own_reason
from ..sheet import CLAUSE, Sheet
from ..speller import Slot, Speller

_FAR_TESTS = {"earlier": (0, True), "later": (1, True), "not_earlier": (0, False), "not_later": (1, False)}


@extension
class _Misfit:
    row: Final[Mapping[str, Any]]
    #: The tests of consecutive steps, and which of those are to change.
    tests: Final[list[Test]]
    found: range
    far: list[tuple[Test, int, bool]]

    def __init__(self, facts: Facts, row: Mapping[str, Any]) -> None:
        self.row = row
        self.tests = [facts.test(test) for name in ("before", "found", "after") for test in row.get(name, ())]
        self.found = range(len(row.get("before", ())), len(self.tests) - len(row.get("after", ())))
        self.far = [(facts.test(row[name]), *_FAR_TESTS[name]) for name in _FAR_TESTS if name in row]

    @direct
    def holds_from(self, sheet: Sheet, first: int) -> bool:
        if first < 0 or first + len(self.tests) > sheet.size:
            return False
        for number in range(len(self.tests)):
            test: Test = self.tests[number]
            if not test.holds(sheet, first + number) or (number and sheet.gaps[first + number] == LINE):
                return False
        return True

    def match(self, sheet: Sheet, first: int) -> range | None:
        """The steps to change, if the tests of those further off hold too."""
        end = first + len(self.tests)
        sides = sheet.around(range(first, end), CLAUSE) if self.far else ()
        if all(any(test.holds(sheet, at) for at in sides[side]) == wanted for test, side, wanted in self.far):
            return range(first + self.found.start, first + self.found.stop)
        return None


def _rarest(tests: Sequence[Test]) -> int:
    """The test that should hold least often: that of a stem with few and long forms."""

    def breadth(test: Test) -> float:
        affix = not test.tags or any(tag[0] in "JE" for tag in test.tags)
        return sum((1 + 9 * affix) / len(form) ** 2 for form in test.forms) or float("inf")

    return min(range(len(tests)), key=lambda number: breadth(tests[number]))


@extension
class Misfits:
    _speller: Speller
    #: Each misfit stands under the forms of one of its tests, with that test's number.
    _by_form: dict[str, list[tuple[_Misfit, int]]]
    #: These are tried at every step.
    _formless: list[_Misfit]

    def __init__(self, facts: Facts, speller: Speller) -> None:
        self._speller, self._by_form, self._formless = speller, {}, []
        for misfit in (_Misfit(facts, row) for row in facts.rows("misfit")):
            anchor = _rarest(misfit.tests)
            for form in misfit.tests[anchor].forms:
                self._by_form.setdefault(form, []).append((misfit, anchor))
            if not misfit.tests[anchor].forms:
                self._formless.append(misfit)

    @direct
    def _holding(self, sheet: Sheet) -> list[tuple[_Misfit, int]]:
        """The misfits whose consecutive tests hold, each with its first step."""
        found = []
        misfit: _Misfit
        anchor: int
        for at in range(sheet.size):
            for misfit, anchor in self._by_form.get(sheet.forms[at], ()):
                if misfit.holds_from(sheet, at - anchor):
                    found.append((misfit, at - anchor))
        for misfit in self._formless:
            found += [(misfit, at) for at in range(sheet.size) if misfit.holds_from(sheet, at)]
        return found

    def candidates(self, sheet: Sheet, scope: Scope) -> Iterator[Candidate]:
        for misfit, first in self._holding(sheet):
            if steps := misfit.match(sheet, first):
                row = misfit.row
                change = _retyped(sheet, steps, *row["text"]) if "text" in row else self._respelt(sheet, steps, row)
                if change and change.text != sheet.text[change.start : change.end]:
                    yield Candidate(sheet.widened(change), row["rule"], Origin.MISFIT, reason=own_reason(row))

    def _respelt(self, sheet: Sheet, found: range, row: Mapping[str, Any]) -> Change | None:
        speller = self._speller
        first, end = sheet.word_of(found[0]).start, sheet.word_of(found[-1]).stop
        words: list[list[Slot]] = [[speller.slot(sheet, at) for at in range(first, found.start)]]
        for part in row["morphemes"]:
            if part is None:
                words.append([])
            else:
                words[-1].append(
                    speller.slot(sheet, found[part - 1]) if isinstance(part, int) else speller.named(*part)
                )
        words[-1] += [speller.slot(sheet, at) for at in range(found.stop, end)]
        spellings = [speller.spelt(slots) for slots in words if slots]
        if None in spellings or (sheet.gaps[first] < SPACE and not words[0]):
            return None
        return Change(*sheet.span(range(first, end)), " ".join(filter(None, spellings)))


def _retyped(sheet: Sheet, found: range, old: str, new: str) -> Change | None:
    at = sheet.text.rfind(old, *sheet.span(found))
    return Change(at, at + len(old), new) if at >= 0 else None
