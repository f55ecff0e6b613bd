"""Titles and names, which are spelt as their owners please."""

import re

from .._native import direct
from .._tagger.steps import SPACE, UNKNOWN
from .sheet import Sheet

_OPENERS, _CLOSERS = "《〈「『≪", "》〉」』≫"
_TITLE_BRACKETS = dict(zip(_OPENERS, _CLOSERS, strict=True))
_LAST_OPENER = re.compile(rf"([{_OPENERS}])[^{_OPENERS}{_CLOSERS}]*\Z")
_LONGEST_TITLE = 30
_GLOSS = re.compile("[가-힣]{0,20}\\([\"'“‘]?[A-Za-z\u4e00-\u9fff]")
_NAME, _NOUN = "NNP", "NNG"


@direct
def is_in_title(text: str, start: int, end: int) -> bool:
    opener = _LAST_OPENER.search(text, max(end - _LONGEST_TITLE - 1, 0), start)
    return opener is not None and _TITLE_BRACKETS[opener[1]] in text[end : opener.start() + _LONGEST_TITLE + 2]


@direct
def is_glossed(text: str, at: int) -> bool:
    """Whether the word at a place has its original after it, as a name or a term does: 안와상융기(眼窩上隆起)."""
    return _GLOSS.match(text, at) is not None


@direct
def is_in_name(sheet: Sheet, at: int) -> bool:
    """Whether a noun is written solid with another, or has a name right beside it: 다이나믹듀오, 크리스탈 팰리스."""
    if sheet.tags[at] not in (_NAME, _NOUN):
        return False
    return (at > 0 and _joins(sheet, at - 1, sheet.gaps[at])) or (
        at + 1 < sheet.size and _joins(sheet, at + 1, sheet.gaps[at + 1])
    )


@direct
def _joins(sheet: Sheet, other: int, gap: int) -> bool:
    named = sheet.tags[other] == _NAME or (sheet.tags[other] == _NOUN and sheet.entries[other] == UNKNOWN)
    return (named and gap <= SPACE) or (sheet.tags[other] == _NOUN and gap < SPACE)
