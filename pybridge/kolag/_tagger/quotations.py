"""The pairs of quotation marks and brackets in a line, within which no sentence ends."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from functools import cache

_BRACKETS = dict(zip("“‘「『《〈[", "”’」』》〉]", strict=True))


@cache
def _quotation() -> re.Pattern[str]:
    """Each branch starts with its mark, so that the search skips all other characters."""
    branches = [
        *(f"\\{one}[^\\{one}\\{other}]*\\{other}" for one, other in _BRACKETS.items()),
        # Neither a smiley nor the marker of a list's item is half of a pair.
        r"\((?<!:\()[^()]*(?<![:^])(?<![.?!] \w)\)",
        # A straight mark touches what it encloses, and is no inch sign or apostrophe.
        r'"(?<!\d")[^" ][^"]*(?<! )"',
        r"'(?<![A-Za-z\d]')[^' ][^']*(?<! )'",
    ]
    return re.compile("|".join(branches))


class Quotations:
    """Those of a text. The pairs of a line are found once, however many of its places are asked about in turn."""

    def __init__(self, text: str) -> None:
        self._text = text
        self._line = range(0)
        #: Where each outermost pair of the line starts and ends.
        self._bounds: list[int] = []

    def around(self, at: int) -> Iterator[re.Match[str]]:
        """The pairs that a place lies between, the outermost first."""
        if at not in self._line:
            start, end = self._text.rfind("\n", 0, at) + 1, self._text.find("\n", at)
            self._line = range(start, (end if end >= 0 else len(self._text)) + 1)
            pairs = _quotation().finditer(self._text, start, self._line[-1])
            self._bounds = [bound for pair in pairs for bound in pair.span()]
        passed = bisect_right(self._bounds, at)
        start = self._bounds[passed - 1] if passed % 2 else at
        while start < at and (pair := _quotation().search(self._text, start, self._line[-1])) and pair.start() < at:
            if pair.end() > at:
                yield pair
            start = pair.end() if pair.end() <= at else pair.start() + 1
