"""A wrong shape that the lexicon lists and the path took, spelt again: 되요, 학교을, 케잌."""

import re
from collections.abc import Iterator, Mapping, Set
from typing import Any
from unicodedata import normalize

from ..._native import extension
from ..._results import MorphemeType
from ..._tagger.steps import Numbers, flat
from ..._tagger.tagger import SPACING, Tagger
from ..candidates import Candidate, Change, Origin, Scope, joined_reasons
from ..company import company, word_key
from ..facts import Facts, Test, any_holds
from ..fitted.usage import Usage
from ..sheet import Sheet
from ..speller import GUESS, MISTAKE, Slot, Speller

_LANGUAGES = ("en", "ko")
#: Editors miss a mistake too, so a word at this level in the corpora may still be one.
_SEEN_ONCE = 1
_PUZZLE = re.compile(r"(?<!\w)[가-힣]{2,8}(?!\w)")
#: No word scores so little that unknown stems and missing spaces are tried, unless it has no other reading.
_WITHOUT_UNKNOWN = SPACING._replace(suspect=-(1 << 28))


def is_listed(kind: MorphemeType, surface: str, form: str) -> bool:
    """Whether a wrong shape is a misspelt stem. A rule of conjugation changes only the last syllable."""
    return not kind.form and (not kind.citation or surface[:-1] != form[:-1])


def _as_mistake(tagger: Tagger, word: str) -> Sheet | None:
    """The best reading of a word that has a wrong shape, and no other doubt."""
    search, doubts = tagger.search(word), tagger.doubts
    paths = [
        path
        for path in search.every(_WITHOUT_UNKNOWN)
        if {doubts[step.type] for step in path} - {0} == {MISTAKE} and not any(step.gap for step in path[1:])
    ]
    return Sheet(tagger, word, flat(max(paths, key=lambda path: search.score(path, True)))) if paths else None


@extension
class Shapes:
    _types: Mapping[int, MorphemeType]
    _rules: Mapping[str, Mapping[str, Any]]
    _speller: Speller
    _usage: Usage
    _costs: Numbers
    _like_noun: list[Test]
    #: By the stem that a reading shows, the misspellings that may mean another, with that other.
    _twins: dict[str, list[tuple[str, str]]]

    def __init__(self, facts: Facts, speller: Speller, usage: Usage) -> None:
        self._types, self._rules, self._speller, self._usage = facts.tagger.types, facts.rules, speller, usage
        self._costs = facts.tagger.rules().numbers("type_costs")
        self._like_noun, self._twins = facts.tests("like_noun"), {}
        for wrong, right, other in facts.rows("twins"):
            self._twins.setdefault(right, []).append((wrong, other))

    def candidates(self, sheet: Sheet, scope: Scope) -> Iterator[Candidate]:
        if MISTAKE in sheet.doubts:
            yield from self._taken(sheet, scope.ignored)
        for start, end in self._puzzles(sheet, scope) if GUESS in sheet.doubts or sheet.cuts else ():
            word = _as_mistake(sheet.tagger, sheet.text[start:end])
            for candidate in self._taken(word, scope.ignored) if word else ():
                first, last, text = candidate.change
                yield candidate._replace(change=Change(start + first, start + last, text))

    def _puzzles(self, sheet: Sheet, scope: Scope) -> Iterator[tuple[int, int]]:
        """The words that the path guesses at or takes for two, though they may have a wrong shape: 그슬습니다."""
        starts = {sheet.starts[at] >> 1 for at in range(sheet.size) if sheet.doubts[at] == GUESS}
        for word in _PUZZLE.finditer(sheet.text, scope.start, scope.end + 1):
            start, end = word.span()
            cut = not sheet.cuts.isdisjoint(range(start, end))
            if start in starts or cut:
                edited, anywhere = self._usage.levels(word[0])
                if edited <= _SEEN_ONCE and not (cut and anywhere > _SEEN_ONCE):
                    yield start, end

    def _taken(self, sheet: Sheet, ignored: Set[str]) -> Iterator[Candidate]:
        at = sheet.doubts.find(MISTAKE)
        while at >= 0:
            word = sheet.word_of(at)
            wrong = [step for step in word if sheet.doubts[step] == MISTAKE]
            yield from self._mended(
                sheet, word, [one for one in wrong if self._rule(sheet, one) not in ignored] or wrong
            )
            at = sheet.doubts.find(MISTAKE, word.stop)

    def _rule(self, sheet: Sheet, at: int) -> str:
        return self._types[sheet.types[at]].mistake

    def _mended(self, sheet: Sheet, word: range, wrong: list[int]) -> Iterator[Candidate]:
        speller = self._speller
        kept = (at for at in word if sheet.doubts[at] >= MISTAKE and at not in wrong)
        slots = [speller.slot(sheet, at) for at in word]
        for at in kept:
            slots[at - word.start] = [speller.written(sheet, at)]
        first = wrong[0] - word.start
        spellings = map(speller.spelt, self._repairs(sheet, wrong[-1], slots, wrong[-1] - word.start))
        if not (spelling := next(filter(None, spellings), None)):
            return
        candidate = self._candidate(sheet, wrong, Change(*sheet.span(word), spelling))
        form, tag = sheet.forms[wrong[0]], sheet.tags[wrong[0]]
        for misspelling, other in self._twins.get(form, ()):
            if normalize("NFD", sheet.surface(wrong[0])).startswith(normalize("NFD", misspelling)[:-1]):
                around = company(sheet, wrong[0])
                own, rival = (self._usage.association(word_key(one, tag), around) for one in (form, other))
                candidate = candidate._replace(origin=Origin.LISTED_STEM, fit=own - rival)
                if spelling := speller.spelt([*slots[:first], speller.named(other, tag), *slots[first + 1 :]]):
                    yield candidate._replace(change=sheet.widened(Change(*sheet.span(word), spelling)), fit=rival - own)
        yield candidate

    def _repairs(self, sheet: Sheet, at: int, slots: list[Slot], place: int) -> Iterator[list[Slot]]:
        """The same morphemes. Or else the wrong one goes if it is doubled, comes earlier, or gives way to its like."""
        yield slots
        kind = self._types[sheet.types[at]]
        if not kind.form:
            return
        # The writer's contractions were made for another order.
        slots = [[shape for shape in slot if shape.cost] or slot for slot in slots]
        before, after = slots[:place], slots[place + 1 :]
        earlier = [self._types[sheet.types[step]] for step in range(at - place, at)]
        if any(one.tag == kind.tag and (one.form == kind.form or one.tag.startswith("J")) for one in earlier):
            yield before + after
        for start in range(place - 1, 0, -1):
            yield [*before[:start], slots[place], *before[start:], *after]
        yield [*before, self._speller.synonyms(sheet.types[at]), *after]

    def _candidate(self, sheet: Sheet, wrong: list[int], change: Change) -> Candidate:
        """Chat spelling is the fault only if there is no other."""
        names = list(dict.fromkeys(self._rule(sheet, at) for at in wrong))
        rules = [self._rules.get(name, dict.fromkeys(_LANGUAGES, name)) for name in names]
        main = next((name for name, rule in zip(names, rules, strict=True) if rule.get("kind") != "informal"), names[0])
        reason = {language: joined_reasons((rule[language] for rule in rules), language) for language in _LANGUAGES}
        listed = is_listed(self._types[sheet.types[wrong[0]]], sheet.surface(wrong[0]), sheet.forms[wrong[0]])
        cost = sum(self._costs[sheet.types[at]] for at in wrong)
        origin = Origin.LISTED_STEM if listed else Origin.SHAPE
        doubtful = any_holds(self._like_noun, sheet, wrong[0])
        return Candidate(sheet.widened(change), main, origin, cost, reason=reason, doubtful=doubtful)
