"""Text that the lexicon lists as wrong wherever it starts a word: 더이상, 그 동안, 몇 일."""

from collections.abc import Iterator, Mapping

from ..._native import Long, compiled, direct, extension
from ..._results import MorphemeType
from ..._tagger.steps import MISSING, SPACE
from ..candidates import Candidate, Change, Origin, Scope
from ..facts import Facts, Test
from ..keyboard import is_syllable
from ..sheet import Sheet

#: Phrases are looked up by the codes of their first two characters. In a phrase of one, the second is 0.
_CODE_BITS = 21


@direct
def _key(text: str, start: int, size: int) -> Long:
    first: Long = ord(text[start])
    second: Long = ord(text[start + 1]) if size > 1 and start + 1 < len(text) else 0
    return first << _CODE_BITS | second


@compiled
def _cuts_a_stem(sheet: Sheet, start: int, end: int) -> bool:
    """Whether a phrase ends inside a later stem of words that are right as they stand: 그 거지, 써버리다."""
    steps = sheet.steps_in(start, end + 1)
    at = sheet.step_at(end - 1)
    if sheet.starts[at] <= 2 * start or sheet.ends[at] <= 2 * end + 1:
        return False
    is_stem = sheet.tagger.types[sheet.types[at]].role in ("stem", "auxiliary")
    return is_stem and not any(sheet.doubts[step] or sheet.gaps[step] == MISSING for step in steps)


@extension
class Phrases:
    _types: Mapping[int, MorphemeType]
    _phrases: dict[int, list[tuple[str, str, str]]]
    _clauses: list[tuple[Test, Test]]

    def __init__(self, facts: Facts) -> None:
        self._types = facts.tagger.types
        self._clauses = [(facts.test(case), facts.test(ending)) for case, ending in facts.rows("own_clause")]
        self._phrases = {}
        for wrong, right, rule in sorted(facts.rows("miswritten"), key=lambda row: -len(row[0])):
            self._phrases.setdefault(_key(wrong, 0, len(wrong)), []).append((wrong, right, rule))

    @direct
    def _matches(self, text: str, scope: Scope) -> list[tuple[int, tuple[str, str, str]]]:
        found = []
        phrase: tuple[str, str, str]
        for start in range(scope.start, scope.end):
            if text[start] != " " and not (start and (is_syllable(ord(text[start - 1])) or text[start - 1].isalnum())):
                for phrase in self._phrases.get(_key(text, start, 2)) or self._phrases.get(_key(text, start, 1)) or ():
                    if text.startswith(phrase[0], start):
                        found.append((start, phrase))
        return found

    def candidates(self, sheet: Sheet, scope: Scope) -> Iterator[Candidate]:
        done = -1
        for start, (wrong, right, rule) in self._matches(sheet.text, scope):
            if start > done and not _cuts_a_stem(sheet, start, start + len(wrong)):
                change = sheet.widened(Change(start, start + len(wrong), right), parted=False)
                if self._ends_a_morpheme(sheet, change, start + len(right)):
                    doubtful = " " in wrong and self._ends_a_clause(sheet, start, start + len(wrong))
                    yield Candidate(change, rule, Origin.PHRASE, doubtful=doubtful)
                    done = start

    def _ends_a_clause(self, sheet: Sheet, start: int, end: int) -> bool:
        """Whether the first of a phrase's words may be the predicate of the word before it."""
        word = sheet.word_of(sheet.step_at(start))
        if sheet.gaps[word.start] != SPACE or sheet.ends[word.stop - 1] >= 2 * end:
            return False
        return any(
            case.holds(sheet, word.start - 1) and ending.holds(sheet, word.stop - 1) for case, ending in self._clauses
        )

    def _ends_a_morpheme(self, sheet: Sheet, change: Change, end: int) -> bool:
        """Whether the right text would not run into a longer stem, as 그중 does in 그 중요한."""
        if end >= change.start + len(change.text):
            return True
        window = sheet.reread(change)
        place = window.start + end - change.start
        at = window.sheet.step_at(place)
        kind = self._types[window.sheet.types[at]]
        return window.sheet.gaps[at] == 0 and kind.role != "stem" and not window.sheet.doubts[at]
