"""From the best path through a text to its findings: the sources propose, the judge weighs, the likeliest stand."""

import unicodedata
from collections.abc import Iterable
from difflib import get_close_matches
from typing import Any

import cython

from .._results import Finding
from .._tagger.pieces import searched
from .._tagger.tagger import Tagger
from .._text import Text

if not cython.compiled:
    from .._native import Int
    from .._tagger.steps import UNKNOWN
    from .candidates import Candidate, Origin, Scope
    from .choice import chosen, grouped
    from .evidence import Vocabulary
    from .judge import SAFE, is_sure, likely
    from .marks import is_prose
    from .parse import GUESS, PROOFREADING, Change, Parse, applied
    from .proposer import Proposer, proposer_of

KINDS = ("spelling", "spacing", "grammar", "punctuation", "informal")
#: The rules that no lexicon declares: a word in no lexicon that inflects as no name does, and any other such word.
ILL_FORMED, UNKNOWN_WORD = "ill-formed", "unknown"
_UNDECLARED = {
    ILL_FORMED: {"kind": "grammar", "en": "no verb is spelt as {} is", "ko": "이렇게 적는 용언은 없습니다: {}"},
    UNKNOWN_WORD: {"kind": "spelling", "en": "{} is not a known word", "ko": "사전에 없는 낱말입니다: {}"},
}
#: What parts two reasons in each language. Korean has no semicolon.
_BETWEEN_REASONS = {"en": "; ", "ko": ". "}
MOST_SUGGESTIONS = 3
#: A correction is read again, since it may show another mistake. One that has not settled by then is dropped.
_MOST_ROUNDS = 4


@cython.final
@cython.cclass
class Proofreader:
    _tagger: Any
    _language: str
    _mistakes: dict[str, Any]
    _proposer: Proposer
    _ignored: frozenset[str]
    _unknown: bool

    def __init__(self, tagger: Tagger, language: str, ignore: Iterable[str] | str = (), unknown: bool = False) -> None:
        if language not in _BETWEEN_REASONS:
            raise ValueError(f"the language of reasons is 'en' or 'ko', not {language!r}")
        self._tagger, self._language, self._mistakes = tagger, language, tagger.about["mistakes"]
        self._proposer, names = proposer_of(tagger), frozenset([ignore] if isinstance(ignore, str) else ignore)
        rules = self._mistakes | _UNDECLARED if names else {}
        for name in names.difference(KINDS, rules):
            nearest = get_close_matches(str(name), [*KINDS, *rules], 1, 0)[0]
            raise ValueError(f"unknown rule or kind {name!r}; did you mean {nearest!r}?")
        self._ignored = names and names.union([rule for rule, one in rules.items() if one["kind"] in names])
        self._unknown = unknown

    @cython.ccall
    def findings(self, source: str, vocabulary: Vocabulary | None = None) -> list[Finding]:
        """`vocabulary` is that of the whole text, if this is a part of one."""
        found: list[Finding] = []
        words = vocabulary or Vocabulary(source)
        for passage in self._tagger.passages(source, PROOFREADING):
            parse = Parse(self._tagger, searched(passage.text.clean), passage.path)
            groups = grouped(parse.text, self._choices(parse, 0, len(parse.text), words, None))
            mistakes = [one for group in groups if (one := self._finding(parse, passage.text, group, words))]
            found += self._with_unknown_words(mistakes, parse, passage.text) if GUESS in parse.doubts else mistakes
        return found

    def corrected(self, source: str, sure: bool) -> str:
        """One change may make another sure, so each line that changes is read again."""
        vocabulary = Vocabulary(source)
        lines = with_suggestions(source, self.findings(source, vocabulary), sure).split("\n")
        for number, line in enumerate(source.split("\n")):
            for _ in range(_MOST_ROUNDS):
                if line != lines[number]:
                    line = lines[number]
                    lines[number] = with_suggestions(line, self.findings(line, vocabulary), sure)
        return "\n".join(lines)

    @cython.cfunc
    def _choices(
        self, parse: Parse, start: Int, end: Int, vocabulary: Vocabulary, mended: Candidate | None
    ) -> list[Candidate]:
        """An ignored candidate still keeps worse accounts of its words away."""
        candidates = self._proposer.candidates(parse, Scope(start, end, self._ignored)) if parse.size else []
        judged = likely(candidates, self._proposer.rules, self._proposer.usage, vocabulary, mended)
        return [one for one in chosen(judged) if one.rule not in self._ignored]

    @cython.cfunc
    def _settled(
        self, choices: list[Candidate], first: Change, vocabulary: Vocabulary
    ) -> tuple[str, list[Candidate]] | None:
        """A correction with the mistakes that it still has mended too, and the choices that mend them."""
        parse = choices[0].parse
        written, change = parse.text[first.start : first.end], first
        # If no source questions a safe correction beside its neighbours, words further off could only tip a close call.
        if min([one.probability for one in choices]) >= SAFE and not choices[0].rivals:
            window = parse.reread(first)
            if not self._proposer.candidates(window.parse, Scope(window.start, window.end, self._ignored)):
                return first.text, []
        later: list[Candidate] = []
        for _ in range(_MOST_ROUNDS):
            window = parse.read_in_clause(change)
            more = self._choices(window.parse, window.start, window.end, vocabulary, choices[0])
            if not more:
                return change.text, later
            later += more
            change = Change(first.start, first.end, applied(window.parse.text, window.start, window.end, _least(more)))
            if change.text == written:
                # Two accounts undo each other. The one that the lexicon states for more of the words stands.
                return (first.text, []) if _authority(choices) > _authority(later) else None
        return None

    @cython.cfunc
    def _finding(
        self, parse: Parse, text: Text, group: tuple[int, int, list[Candidate]], vocabulary: Vocabulary
    ) -> Any:
        start, end, choices = group
        rivals = [one for one in choices[0].rivals if len(choices) == 1 and one.change.start >= start]
        texts: list[str] = []
        later: list[Candidate] = []
        for way in [choices, *[[one] for one in rivals]]:
            change = Change(start, end, applied(parse.text, start, end, _least(way)))
            # Both meanings of a listed misspelling are offered, even where the sentence would correct one.
            second_meaning = way is not choices and way[0].origin == Origin.MISSPELLING
            settled = (change.text, []) if second_meaning and texts else self._settled(way, change, vocabulary)
            if settled and settled[0] != parse.text[start:end]:
                later = later if texts else settled[1]
                texts.append(_as_written(text, Change(start, end, settled[0])))
                # Another way to the same correction is no rival: 몇 일, for 몇일.
                if len(texts) > 1 and texts[-1] == texts[0]:
                    choices[0].rivals.remove(way[0])
        # A tab parts two columns, which are no phrase.
        if not texts or "\t" in text.clean[start:end]:
            return None
        first, last = text.span(start, end)
        kind, rule, reason = self._account(choices + later)
        suggestions, sure = (
            tuple(dict.fromkeys(texts))[:MOST_SUGGESTIONS],
            is_sure(choices + later, self._proposer.rules),
        )
        return Finding(text.source[first:last], first, last, kind, rule, reason, suggestions, sure)

    @cython.cfunc
    def _account(self, choices: list[Candidate]) -> tuple[str, str, str]:
        """The kind, the rule and the reason of a finding. It is named for the gravest of its mistakes."""
        first_of_kind: dict[str, Candidate] = {}
        for one in choices:
            first_of_kind.setdefault(self._mistakes[one.rule]["kind"], one)
        kind = min(first_of_kind, key=_lightness)
        rule, named = first_of_kind[kind].rule, [first_of_kind[kind], *first_of_kind.values()]
        reasons = [reason[self._language] for one in named for reason in one.reasons or [self._mistakes[one.rule]]]
        reason, article = _BETWEEN_REASONS[self._language].join(dict.fromkeys(reasons)), self._mistakes[rule]["article"]
        reason = f"{reason} ({article})" if article else reason
        return kind, rule, reason.replace("{word}", first_of_kind[kind].headword()) if "{word}" in reason else reason

    def _with_unknown_words(self, mistakes: list[Finding], parse: Parse, text: Text) -> list[Finding]:
        """A word with a mistake is not reported as unknown too."""
        found, taken = mistakes.copy(), {at for one in mistakes for at in range(one.start, one.end)}
        for at in range(parse.size):
            if parse.entry(at) != UNKNOWN:
                continue
            word = parse.widened(parse.start(at), parse.start(at) + 1, "", False)
            typed = parse.text[word.start : word.end]
            wrong = self._tagger.types[parse.type(at)].citation and not self._proposer.usage.value(typed)
            # A word that has a candidate has its own rule, though that may be ignored.
            wrong = wrong and not self._proposer.candidates(parse, Scope(word.start, word.end, frozenset()))
            rule = ILL_FORMED if wrong and is_prose(parse.text, word, word) else UNKNOWN_WORD
            first, last = text.span(word.start, word.end)
            if (
                (self._unknown or rule == ILL_FORMED)
                and rule not in self._ignored
                and taken.isdisjoint(range(first, last))
            ):
                taken.update(range(first, last))
                kind, reason = _UNDECLARED[rule]["kind"], _UNDECLARED[rule][self._language].format(typed)
                found.append(Finding(text.source[first:last], first, last, kind, rule, reason, ()))
        return sorted(found, key=lambda one: one.start)


@cython.cfunc
def _least(choices: list[Candidate]) -> list[Change]:
    return [one.least for one in choices]


@cython.cfunc
def _authority(choices: list[Candidate]) -> int:
    return min([2 if one.origin == Origin.PATTERN else one.origin == Origin.PHRASE for one in choices])


def _lightness(kind: str) -> tuple[bool, bool, bool]:
    return kind == "informal", kind == "punctuation", kind == "spacing"


@cython.cfunc
def _as_written(text: Text, change: Change) -> str:
    """A correction that keeps the writer's own characters where it changes none, and is decomposed if they are."""
    first, last = text.span(change.start, change.end)
    written = text.source[first:last]
    if written == text.clean[change.start : change.end]:
        return change.text
    least = change.trimmed(text.clean)
    before = text.source[first : text.span(change.start, least.start)[1]] if least.start > change.start else ""
    after = text.source[text.span(least.end, change.end)[0] : last] if least.end < change.end else ""
    decomposed = unicodedata.is_normalized("NFD", written)
    return before + (unicodedata.normalize("NFD", least.text) if decomposed else least.text) + after


def with_suggestions(text: str, findings: Iterable[Finding], sure: bool = False) -> str:
    """A text with the first suggestion of each finding, or of each that is sure."""
    kept = [one for one in findings if one.suggestions and (one.sure or not sure)]
    return applied(text, 0, len(text), [Change(one.start, one.end, one.suggestions[0]) for one in kept])
