"""A real word where its lookalike would suit the sentence better: 감기 빨리 낳으세요."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from ..._native import extension
from ..candidates import Candidate, Change, Origin, Scope
from ..company import NEAR, company, word_key
from ..facts import Facts, own_reason
from ..fitted.usage import Usage
from ..sheet import Sheet
from ..speller import MISTAKE, Speller

#: A rival is proposed if it has more cues, or the sentence favours it by this many nats, where a cue counts as `_CUE`.
_LEAST_FIT, _CUE = 1.0, 1.5
#: A noun that is out of place may be read as a verb: 낮을 가린다. Its rival needs a lead of so many cues.
_CUES_AGAINST_READING = 2
_COMMON_NOUN, _PREDICATES = "NNG", ("VV", "VA")


class _Word(NamedTuple):
    form: str
    tags: list[str]
    cues: frozenset[str]


def _is_read_as(word: _Word, tag: str) -> bool:
    return any(own[0] == tag[0] for own in word.tags)


def _may_be_misread(word: _Word, tag: str) -> bool:
    return tag in _PREDICATES and _COMMON_NOUN in word.tags


def _respelt(sheet: Sheet, at: int, form: str) -> Change | None:
    """The word of a step, with other syllables in its place."""
    start, end = sheet.span(range(at, at + 1))
    return sheet.widened(Change(start, end, form)) if sheet.text[start:end] == sheet.forms[at] else None


@extension
class Confusables:
    _speller: Speller
    _usage: Usage
    _by_form: dict[str, list[tuple[_Word, _Word, Mapping[str, Any]]]]

    def __init__(self, facts: Facts, speller: Speller, usage: Usage) -> None:
        self._speller, self._usage, self._by_form = speller, usage, {}
        for row in facts.rows("confusable"):
            words = [_Word(form, tags, frozenset(cues)) for form, tags, cues in row["words"]]
            for word in words:
                self._by_form.setdefault(word.form, []).extend((word, one, row) for one in words if one is not word)

    def candidates(self, sheet: Sheet, scope: Scope) -> Iterator[Candidate]:
        steps = sheet.steps_in(scope.start, scope.end)
        at: int
        for at in range(steps.start, steps.stop):
            pairs = self._by_form.get(sheet.forms[at])
            if pairs and 2 * scope.start <= sheet.starts[at] < 2 * scope.end and sheet.doubts[at] < MISTAKE:
                yield from self._rivals(sheet, at, pairs)

    def _rivals(
        self, sheet: Sheet, at: int, pairs: list[tuple[_Word, _Word, Mapping[str, Any]]]
    ) -> Iterator[Candidate]:
        tag = sheet.tags[at]
        pairs = [pair for pair in pairs if _is_read_as(pair[0], tag) or _may_be_misread(pair[0], tag)]
        if not pairs:
            return
        around = company(sheet, at)
        before, after = sheet.around(range(at, at + 1), NEAR)
        near = {*sheet.forms[before.start : at], *sheet.forms[at + 1 : after.stop]}
        own = self._usage.association(word_key(sheet.forms[at], tag), around)
        for word, rival, row in pairs:
            fit = self._usage.association(word_key(rival.form, rival.tags[0]), around) - own
            cues = len(near & rival.cues) - len(near & word.cues)
            change = None
            if not _is_read_as(word, tag):
                change = _respelt(sheet, at, rival.form) if cues >= _CUES_AGAINST_READING else None
            elif cues > 0 or fit + _CUE * cues > _LEAST_FIT:
                change = self.swapped(sheet, at, rival.form, rival.tags)
            if change:
                yield Candidate(change, row["rule"], Origin.CONFUSABLE, 0, fit, cues, own_reason(row))

    def swapped(self, sheet: Sheet, at: int, form: str, tags: list[str]) -> Change | None:
        """The word of a step, with another morpheme in its place."""
        steps = sheet.word_of(at)
        other = [shape for tag in tags for shape in self._speller.named(form, tag)]
        spelling = self._speller.spelt(other if step == at else self._speller.slot(sheet, step) for step in steps)
        start, end = sheet.span(steps)
        return sheet.widened(Change(start, end, spelling)) if spelling and spelling != sheet.text[start:end] else None
