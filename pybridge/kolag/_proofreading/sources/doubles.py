"""A syllable or a word that is typed twice: 값을을, 할 수 수 있다."""

import re
from collections.abc import Iterator

from ..._native import compiled, direct
from ..candidates import Candidate, Change, Origin, Scope
from ..facts import Facts, any_holds
from ..fitted.usage import Usage
from ..sheet import Sheet

_LONGEST_DOUBLED = 3
_DOUBLED = re.compile(rf"([가-힣]{{1,{_LONGEST_DOUBLED}}})( ?)\1")
#: A doubled word that some text has is a slip only beside a word that is this many levels commoner.
_SINGLE_LEAD = 6


@direct
def _echoes(text: str, scope: Scope) -> list[re.Match[str]]:
    """The pattern is tried only at a syllable that comes again soon enough to be doubled."""
    found: list[re.Match[str]] = []
    for at in range(scope.start, scope.end):
        for later in range(at + 1, min(at + _LONGEST_DOUBLED + 2, len(text))):
            if text[at] == text[later] and not (found and at < found[-1].end()):
                echo = _DOUBLED.match(text, at, scope.end + 1)
                found += [echo] if echo else []
    return found


@compiled
class Doubles:
    def __init__(self, facts: Facts, usage: Usage) -> None:
        self._usage, self._rule = usage, facts.rule("by_doubling")
        self._repeatable = facts.tests("repeatable")

    def candidates(self, sheet: Sheet, scope: Scope) -> Iterator[Candidate]:
        for found in _echoes(sheet.text, scope):
            start, end = found.span()
            whole = found[2] or len(found[1]) > 1
            if not self._rule or (whole and any_holds(self._repeatable, sheet, sheet.step_at(start))):
                continue
            # What comes again is a whole word, and the first time it is one or more whole morphemes.
            if found[2] and (sheet.text[end : end + 1].isalnum() or sheet.starts[sheet.step_at(start)] != 2 * start):
                continue
            if found[2]:
                first, last = sheet.span(sheet.word_of(sheet.step_at(start)))[0], end
                change = Change(first, last, sheet.text[first : found.end(1)])
            else:
                change = sheet.widened(Change(start, end, found[1]), parted=False)
            if found[2] or self._is_likelier(change.text, sheet.text[change.start : change.end]):
                yield Candidate(change, self._rule, Origin.DOUBLED, len(found[2]))

    def _is_likelier(self, single: str, twice: str) -> bool:
        (edited, anywhere), (_, rival) = self._usage.levels(twice), self._usage.levels(single)
        return not edited and (not anywhere or rival > anywhere + _SINGLE_LEAD)
