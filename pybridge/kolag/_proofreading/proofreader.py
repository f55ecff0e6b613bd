"""From the best path through a text to its findings: the sources propose, the judge weighs, the likeliest stand."""

import unicodedata
from collections.abc import Iterable, Iterator
from difflib import get_close_matches
from typing import Any

from .._native import direct, extension
from .._results import Finding
from .._tagger.pieces import searched
from .._tagger.steps import UNKNOWN
from .._tagger.tagger import Tagger
from .._text import Text
from .candidates import Candidate, Change, Origin, Scope, joined_reasons
from .choice import Choice, applied, are_sure, chosen, grouped
from .evidence import Vocabulary, gathered
from .judge import may_be_meant, probability
from .names import is_glossed
from .proposer import Proposer
from .sheet import PROOFREADING, Sheet

KINDS = ("spelling", "spacing", "grammar", "informal")
LANGUAGES = ("en", "ko")
#: The rules that no lexicon declares: a mistake that names none, and a word that is in no lexicon.
ILL_FORMED, UNKNOWN_WORD = "ill-formed", "unknown"
_UNKNOWN_REASONS = {"en": "{} is not a known word", "ko": "사전에 없는 낱말입니다: {}"}
MOST_SUGGESTIONS = 3
#: A correction is read again, since it may show another mistake. One that has not settled by then is dropped.
_MOST_ROUNDS = 4
#: A correction with the mistakes that it still had mended too, and the choices that mended them.
_Settled = tuple[str, list[Choice]]


@extension
class Proofreader:
    _tagger: Tagger
    _language: str
    _rules: dict[str, Any]
    _proposer: Proposer
    _ignored: frozenset[str]
    _unknown: bool

    def __init__(self, tagger: Tagger, language: str, ignore: Iterable[str] | str = (), unknown: bool = False) -> None:
        if language not in LANGUAGES:
            raise ValueError(f"the language of reasons is 'en' or 'ko', not {language!r}")
        self._tagger, self._language, self._rules = tagger, language, tagger.about["mistakes"]
        self._proposer = Proposer.of(tagger)
        self._ignored = self._rules_of(frozenset([ignore] if isinstance(ignore, str) else ignore))
        self._unknown = unknown and UNKNOWN_WORD not in self._ignored

    @property
    def key_rule(self) -> str | None:
        return self._proposer.facts.rule("by_key")

    def _rules_of(self, names: frozenset[str]) -> frozenset[str]:
        """These rules, and the rules of these kinds."""
        if not names:
            return names
        rules = [ILL_FORMED, UNKNOWN_WORD, *self._rules]
        for name in names.difference(KINDS, rules):
            nearest = get_close_matches(str(name), [*KINDS, *rules], 1, 0)[0]
            raise ValueError(f"unknown rule or kind {name!r}; did you mean {nearest!r}?")
        return frozenset(rule for rule in rules if rule in names or self._kind(rule) in names)

    @direct
    def _rule(self, candidate: Candidate) -> str:
        return candidate.rule if candidate.rule in self._rules else ILL_FORMED

    @direct
    def _kind(self, rule: str) -> str:
        kind: str = (
            self._rules[rule]["kind"] if rule in self._rules else "grammar" if rule == ILL_FORMED else "spelling"
        )
        return kind

    def findings(self, source: str) -> list[Finding]:
        found = []
        vocabulary = Vocabulary(source)
        for passage in self._tagger.passages(source, PROOFREADING):
            sheet = Sheet(self._tagger, searched(passage.text.clean), passage.path)
            mistakes = list(self._mistakes(sheet, passage.text, vocabulary))
            found += _merged(mistakes, self._unknown_words(sheet, passage.text)) if self._unknown else mistakes
        return found

    @direct
    def _choices(self, sheet: Sheet, start: int, end: int, vocabulary: Vocabulary) -> list[Choice]:
        """An ignored candidate still keeps worse accounts of its words away."""
        within = self._proposer.candidates(sheet, Scope(start, end, self._ignored))
        if not within:
            return []
        judged = []
        for one in within:
            evidence = gathered(sheet, one, self._proposer.usage, vocabulary)
            meant = may_be_meant(evidence, is_glossed(sheet.text, one.change.end))
            judged.append((probability(evidence), one._replace(doubtful=True) if meant else one))
        return [one for one in chosen(sheet.text, judged) if self._rule(one.candidate) not in self._ignored]

    @direct
    def _is_beyond_doubt(self, sheet: Sheet, change: Change) -> bool:
        """Whether no source questions a correction. The words further off could only tip a close call."""
        window = sheet.reread(change)
        return not self._proposer.candidates(window.sheet, Scope(window.start, window.end, self._ignored))

    def _settled(self, sheet: Sheet, first: Change, choices: list[Choice], vocabulary: Vocabulary) -> _Settled | None:
        written, change = sheet.text[first.start : first.end], first
        if first.text != written and are_sure(choices) and self._is_beyond_doubt(sheet, first):
            return first.text, []
        later: list[Choice] = []
        for _ in range(_MOST_ROUNDS):
            window = sheet.reread_in_clause(change)
            more = self._choices(window.sheet, window.start, window.end, vocabulary)
            if not more:
                return (change.text, later) if change.text != written else None
            later += more
            mended = applied(window.sheet.text, window.start, window.end, (one.least for one in more))
            if mended == written:
                # Two accounts undo each other. One that a fact gives for just these neighbours stands.
                return (first.text, []) if _are_misfits(choices) and not _are_misfits(later) else None
            change = change._replace(text=mended)
        return None

    def _mistakes(self, sheet: Sheet, text: Text, vocabulary: Vocabulary) -> Iterator[Finding]:
        for start, end, choices in grouped(sheet.text, self._choices(sheet, 0, len(sheet.text), vocabulary)):
            rivals = [one for one in choices[0].rivals if len(choices) == 1 and one.change.start >= start]
            ways = [[one.least for one in choices], *([one.change] for one in rivals)]
            changes = (Change(start, end, applied(sheet.text, start, end, way)) for way in ways[:MOST_SUGGESTIONS])
            settled = [found for change in changes if (found := self._settled(sheet, change, choices, vocabulary))]
            # A tab parts two columns, which are no phrase.
            if settled and "\t" not in text.clean[start:end]:
                first, last = text.span(start, end)
                # Both meanings of a listed misspelling are offered, even where the sentence would correct one.
                twins = [one.change for one in rivals if one.origin == Origin.LISTED_STEM]
                texts = [*(new for new, _ in settled), *(applied(sheet.text, start, end, [one]) for one in twins)]
                suggestions = tuple(dict.fromkeys(_as_written(text, Change(start, end, new)) for new in texts))
                kind, rule, reason, sure = self._account(choices + settled[0][1])
                yield Finding(
                    text.source[first:last], first, last, kind, rule, reason, suggestions[:MOST_SUGGESTIONS], sure
                )

    @direct
    def _account(self, choices: list[Choice]) -> tuple[str, str, str, bool]:
        """The kind, the rule and the reason of a finding, and whether it is sure."""
        first_of_kind: dict[str, Candidate] = {}
        sure = are_sure(choices)
        one: Choice
        for one in choices:
            first_of_kind.setdefault(self._kind(self._rule(one.candidate)), one.candidate)
            sure = sure and one.candidate.rule not in self._proposer.facts.unsure
        kind = min(first_of_kind, key=_lightness)
        rule = self._rule(first_of_kind[kind])
        reasons = [self._reason(candidate) for candidate in (first_of_kind[kind], *first_of_kind.values())]
        reason = joined_reasons(reasons, self._language)
        article = self._rules[rule]["article"] if rule in self._rules else ""
        return kind, rule, f"{reason} ({article})" if article else reason, sure

    @direct
    def _reason(self, candidate: Candidate) -> str:
        return (candidate.reason or self._rules[candidate.rule])[self._language]

    def _unknown_words(self, sheet: Sheet, text: Text) -> Iterator[Finding]:
        done = 0
        for at in range(sheet.size):
            start = sheet.starts[at] >> 1
            if sheet.entries[at] == UNKNOWN and start >= done:
                start, done, _ = sheet.widened(Change(start, start + 1, ""), parted=False)
                first, last = text.span(start, done)
                reason = _UNKNOWN_REASONS[self._language].format(sheet.text[start:done])
                yield Finding(text.source[first:last], first, last, self._kind(UNKNOWN_WORD), UNKNOWN_WORD, reason, ())


def _are_misfits(choices: list[Choice]) -> bool:
    return all(one.candidate.origin == Origin.MISFIT for one in choices)


def _lightness(kind: str) -> tuple[bool, bool]:
    """A finding is named for the gravest of its mistakes."""
    return kind == "informal", kind == "spacing"


def _merged(mistakes: list[Finding], unknown: Iterable[Finding]) -> list[Finding]:
    """A word with a mistake is not reported as unknown too."""
    taken = {at for one in mistakes for at in range(one.start, one.end)}
    kept = []
    for one in unknown:
        if taken.isdisjoint(range(one.start, one.end)):
            kept.append(one)
            taken.update(range(one.start, one.end))
    return sorted([*mistakes, *kept], key=lambda one: one.start)


def _as_written(text: Text, change: Change) -> str:
    """A correction that keeps the writer's own characters where it changes none, and is decomposed if they are."""
    first, last = text.span(change.start, change.end)
    written = text.source[first:last]
    if written == text.clean[change.start : change.end]:
        return change.text
    start, end, new = change.trimmed(text.clean)
    before = text.source[first : text.span(change.start, start)[1]] if start > change.start else ""
    after = text.source[text.span(end, change.end)[0] : last] if end < change.end else ""
    decomposed = unicodedata.is_normalized("NFD", written)
    return before + (unicodedata.normalize("NFD", new) if decomposed else new) + after


def corrected(text: str, findings: Iterable[Finding]) -> str:
    changes = (Change(one.start, one.end, one.suggestions[0]) for one in findings if one.suggestions)
    return applied(text, 0, len(text), changes)
