"""The answers of LanguageTool's HTTP API, version 2."""

import re
from bisect import bisect_right
from collections.abc import Mapping, Sequence
from datetime import date
from functools import partial
from pathlib import Path
from typing import NamedTuple

from .. import __version__
from .._analyzer import Analyzer, Language
from .._documents.prose import Prose
from .._results import Finding, Sentence
from .fields import MOST_PROOFREAD, Json, Refusal, field, limited
from .markup import annotated_prose, fitted
from .offsets import Utf16, utf16_length
from .work import findings_in

Parameters = Mapping[str, str]

_KOREAN = {"name": "Korean", "code": "ko-KR"}
LANGUAGES = [{"name": "Korean", "code": "ko", "longCode": "ko-KR"}]
_KOREAN_CODE = re.compile(r"ko\b|ko_", re.IGNORECASE)
_SOFTWARE = {
    "name": "kolag",
    "version": __version__,
    "buildDate": date.fromtimestamp(Path(__file__).stat().st_mtime).isoformat(),
    "apiVersion": 1,
    "premium": False,
    "status": "",
}
#: The rule for words that no lexicon lists. It is off until a client enables it.
_UNKNOWN_WORD = "unknown"
#: The characters on each side of a match: in its context, and at most in its sentence.
_CONTEXT_REACH, _SENTENCE_REACH = 40, 300
_CUT = "..."
_MODES = {"all": True, "batch": True, "allButTextLevelOnly": True, "textLevelOnly": False}


class _Category(NamedTuple):
    id: str
    issue_type: str
    names: Mapping[str, str]


_CATEGORIES = {
    "spelling": _Category("TYPOS", "misspelling", {"en": "Spelling", "ko": "맞춤법"}),
    "spacing": _Category("COMPOUNDING", "whitespace", {"en": "Spacing", "ko": "띄어쓰기"}),
    "grammar": _Category("GRAMMAR", "grammar", {"en": "Grammar", "ko": "문법"}),
    "punctuation": _Category("PUNCTUATION", "whitespace", {"en": "Punctuation", "ko": "문장 부호"}),
    "informal": _Category("COLLOQUIALISMS", "register", {"en": "Informal", "ko": "구어·통신어"}),
}


class _Selection:
    """The rules that a client wants. It may name those of any language, so an unknown name is no error.

    Some clients put ids in capitals, so case does not count.
    """

    def __init__(self, parameters: Parameters) -> None:
        def names(parameter: str) -> set[str]:
            return {name.strip().lower() for name in parameters.get(parameter, "").split(",")} - {""}

        self.rules, self._categories = names("enabledRules"), names("enabledCategories")
        self._disabled_rules, self._disabled_categories = names("disabledRules"), names("disabledCategories")
        self._only = parameters.get("enabledOnly", "").lower() in ("true", "yes")
        if self._only and not self.rules and not self._categories:
            raise Refusal("'enabledOnly' needs 'enabledRules' or 'enabledCategories'")

    def wants(self, finding: Finding) -> bool:
        category = _CATEGORIES[finding.kind].id.lower()
        if finding.rule.lower() in self._disabled_rules:
            return False
        if finding.rule.lower() in self.rules:
            return True
        return category not in self._disabled_categories and (not self._only or category in self._categories)


def check(analyzer: Analyzer, parameters: Parameters, accept_language: str) -> Json:
    code = field(parameters, "language", str)
    if code != "auto" and not _KOREAN_CODE.match(code):
        raise Refusal(f"{code!r} is not a language that this server checks; use 'ko', 'ko-KR' or 'auto'")
    document, selection = _document(parameters), _Selection(parameters)
    language: Language = "ko" if _KOREAN_CODE.match(parameters.get("motherTongue") or accept_language) else "en"
    proofread = partial(analyzer.proofread, language=language, unknown=_UNKNOWN_WORD in selection.rules)
    findings = findings_in(document.text, proofread) if _checks_sentences(parameters) else []
    kept = [narrow for one in findings if selection.wants(one) and (narrow := fitted(document, one))]
    sentences, units = analyzer.sentences(document.text) if kept else [], Utf16(document.source)
    return {
        "software": _SOFTWARE,
        "warnings": {"incompleteResults": False},
        "language": _KOREAN | {"detectedLanguage": _KOREAN | {"confidence": 1.0}},
        "matches": [_match(one, document, units, language) | {"sentence": _sentence(one, sentences)} for one in kept],
    }


def _checks_sentences(parameters: Parameters) -> bool:
    """A client may ask apart for the rules of sentences and those of whole texts. kolag's are all of the first sort."""
    mode = parameters.get("mode", "all")
    if mode not in _MODES:
        raise Refusal(f"'mode' must be 'all', 'allButTextLevelOnly' or 'textLevelOnly', not {mode!r}")
    return _MODES[mode]


def _document(parameters: Parameters) -> Prose:
    if ("text" in parameters) == ("data" in parameters):
        raise Refusal("give either 'text' or 'data'")
    text = parameters.get("text")
    document = annotated_prose(parameters["data"]) if text is None else Prose.of(text)
    limited(document.text, "text", MOST_PROOFREAD)
    return document


def _match(finding: Finding, document: Prose, units: Utf16, language: Language) -> Json:
    start, end = map(units.offset, document.place(finding.start, finding.end))
    category = _CATEGORIES[finding.kind]
    name = category.names[language]
    return {
        "message": finding.reason,
        "shortMessage": name,
        "offset": start,
        "length": end - start,
        "replacements": [{"value": suggestion} for suggestion in finding.suggestions],
        "context": _context(finding, document.text),
        "type": {"typeName": "Other"},
        "rule": {
            "id": finding.rule,
            "description": f"{name}: {finding.rule}",
            "issueType": category.issue_type,
            "category": {"id": category.id, "name": name},
        },
        "ignoreForIncompleteSentence": False,
        "contextForSureMatch": 0,
    }


def _context(finding: Finding, text: str) -> Json:
    first, last = max(finding.start - _CONTEXT_REACH, 0), finding.end + _CONTEXT_REACH
    before = _CUT * (first > 0) + text[first : finding.start]
    shown = before + text[finding.start : last] + _CUT * (last < len(text))
    return {
        "text": re.sub("[\r\n\t]", " ", shown),
        "offset": utf16_length(before),
        "length": utf16_length(finding.text),
    }


def _sentence(finding: Finding, sentences: Sequence[Sentence]) -> str:
    """A very long sentence is cut, or the answer would grow with the square of its length."""
    sentence = sentences[max(bisect_right(sentences, finding.start, key=lambda one: one.start) - 1, 0)]
    start, end = finding.start - sentence.start, finding.end - sentence.start
    return sentence.text[max(start - _SENTENCE_REACH, 0) : end + _SENTENCE_REACH]
