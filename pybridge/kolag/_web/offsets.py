"""Python counts code points, while browsers and LanguageTool count UTF-16 units."""

import re
from bisect import bisect_left

_TWO_UNITS = re.compile("[\U00010000-\U0010ffff]")


class Utf16:
    """The offsets of one text."""

    def __init__(self, text: str) -> None:
        self._wide = [found.start() for found in _TWO_UNITS.finditer(text)]

    def offset(self, code_points: int) -> int:
        return code_points + bisect_left(self._wide, code_points)


def utf16_length(text: str) -> int:
    return len(text) + len(_TWO_UNITS.findall(text))
