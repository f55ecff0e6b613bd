"""The changes of speech level as a new text, and as findings beside the proofreader's."""

from bisect import bisect_right
from collections.abc import Iterable
from operator import attrgetter

from .._documents.edits import Edit, corrections, edited
from .._proofreading import Proofreader
from .._results import Finding
from .._tagger.tagger import Tagger
from .._text import is_clean
from .restyler import restyler_of

RULE, KIND = "speech-level", "grammar"
_REASONS = {"en": "the sentence is not in the {0} level ({1})", "ko": "{1}가 아닌 문장입니다"}


def level_findings(tagger: Tagger, text: str, level: str, language: str = "en", sure: bool = False) -> list[Finding]:
    """A finding for each word that changes."""
    restyler = restyler_of(tagger)
    names = restyler.names(level)
    reason = _REASONS[language].format(names[0], (names[1:] or names)[0])
    return [
        Finding(text[one.start : one.end], one.start, one.end, KIND, RULE, reason, (one.text,), sure)
        for one in restyler.changes(text, level)
    ]


def with_changes(text: str, findings: Iterable[Finding]) -> str:
    """A word keeps its NFD and its invisible characters."""
    edits: list[Edit] = []
    for one in findings:
        [new] = one.suggestions
        edits += [Edit(one.start, one.end, new)] if is_clean(one.text) else corrections(text, one, new)
    return edited(text, edits)


def findings_in_level(
    tagger: Tagger, text: str, language: str, ignore: Iterable[str] | str, unknown: bool, level: str | None
) -> list[Finding]:
    """The proofreader's findings, with those of a level if one is given. A mistake in a word comes first."""
    ignored = {ignore} if isinstance(ignore, str) else set(ignore)
    mistakes = Proofreader(tagger, language, ignored - {RULE}, unknown).findings(text)
    if level is None:
        return mistakes
    found = level_findings(tagger, "" if ignored & {RULE, KIND} else text, level, language)
    ends = [one.end for one in mistakes]

    def is_apart(finding: Finding) -> bool:
        following = bisect_right(ends, finding.start)
        return following == len(mistakes) or mistakes[following].start >= finding.end

    return sorted([*mistakes, *filter(is_apart, found)], key=attrgetter("start"))
