"""Titles and names, which are spelt as their owners please."""

import re

from .._native import direct
from .._tagger.steps import SPACE, UNKNOWN
from .sheet import Sheet

_OPENERS, _CLOSERS = "《〈「『≪", "》〉」』≫"
_TITLE_BRACKETS = dict(zip(_OPENERS, _CLOSERS, strict=True))
_LAST_OPENER = re.compile(rf"([{_OPENERS}])[^{_OPENERS}{_CLOSERS}]*\Z")
_LONGEST_TITLE = 30
_NAME, _NOUN = "NNP", "NNG"


@direct
def is_in_title(text: str, start: int, end: int) -> bool:
    opener = _LAST_OPENER.search(text, max(end - _LONGEST_TITLE - 1, 0), start)
    return opener is not None and _TITLE_BRACKETS[opener[1]] in text[end : opener.start() + _LONGEST_TITLE + 2]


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
