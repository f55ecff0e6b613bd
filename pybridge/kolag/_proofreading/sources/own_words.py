"""Signs that what is spelt like a suffix is a word of its own, which needs the space before it."""

import unicodedata

from ..._tagger.steps import LINE, SPACE
from ..sheet import STOP, Sheet

_DETERMINER, _MODIFYING = "MM", "ETM"
#: The tags that a noun phrase may start with, and those that make a word a verb or an adjective.
_PHRASE_STARTS = frozenset(["NNG", "NNP", "NNB", "NR", "SN", "SL", "SH", "XPN", "SS", _DETERMINER])
_OF_VERBS, _OF_ADJECTIVES = frozenset(["VV", "XSV"]), frozenset(["VA", "XSA"])
#: Unicode's categories of the marks that open and close a bracket.
_OPENS, _CLOSES = "Ps", "Pe"
#: A label has at most so many words. One that nothing opens has at most so many characters.
_LABEL_WORDS, _BARE_LABEL = 4, len("12)")


def follows_label(sheet: Sheet, at: int) -> bool:
    """Whether all that stands before a step in its sentence is one bracket: (1), 1), [참고]."""
    before = sheet.around(range(at, at + 1), _LABEL_WORDS)[0]
    if not before or (sheet.gaps[before.start] != LINE and sheet.tags[before.start - 1] != STOP):
        return False
    start, end = sheet.span(before)
    kinds = [unicodedata.category(character) for character in sheet.text[start:end]]
    opened = kinds[0] == _OPENS if _OPENS in kinds else len(kinds) <= _BARE_LABEL
    return opened and kinds[-1] == _CLOSES and kinds.count(_CLOSES) == 1


def determines(sheet: Sheet, at: int, joined_tag: str) -> bool:
    """Whether a step is a determiner before its noun: 이 법은. The 한 of 사용 한 파일, which makes a verb, is not."""
    if sheet.tags[at] != _DETERMINER or joined_tag in _OF_VERBS | _OF_ADJECTIVES:
        return False
    if at + 1 == sheet.size or sheet.gaps[at + 1] != SPACE:
        return False
    tags = sheet.tags[at + 1 : sheet.word_of(at + 1).stop]
    if _OF_ADJECTIVES.isdisjoint(tags):
        return tags[0] in _PHRASE_STARTS and _OF_VERBS.isdisjoint(tags)
    return tags[-1] == _MODIFYING
