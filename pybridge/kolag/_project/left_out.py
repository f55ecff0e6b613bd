"""The Korean that a folder holds in files that are not checked."""

import re
from collections import Counter
from contextlib import suppress
from itertools import islice
from pathlib import Path

from .._documents.prose import HANGUL
from .._errors import DecodingError
from .._files.decoding import Decoder
from .._files.opening import opened, suffix_of

#: Documents that are too much work to look into, or that kolag cannot read.
_CLOSED = ".docx .hwpx .xlsx .hwp .doc .xls .ppt .pptx .odt .ods .odp .pdf .rtf .epub"
_KOREAN = re.compile(rf"{HANGUL.pattern}|\\u(?i:a[c-f]|[bc][0-9a-f]|d[0-7])[0-9a-fA-F]{{2}}")
#: About a megabyte.
_MOST_PIECES = 16


def is_closed(path: str) -> bool:
    return suffix_of(path) in _CLOSED.split()


def has_korean(path: str, encoding: str | None = None) -> bool:
    """Whether a file is text with Korean near its start, plain or escaped."""
    with suppress(OSError, DecodingError), opened(path) as file:
        pieces = islice(Decoder(file.stream, path, encoding).pieces(), 0 if file.package else _MOST_PIECES)
        return bool(_KOREAN.search("".join(pieces)))
    return False


class LeftOut:
    """How many files of each kind have Korean, and how many are documents that may have it."""

    def __init__(self, encoding: str | None) -> None:
        self.korean, self.closed = Counter[str](), Counter[str]()
        self._encoding = encoding

    def add(self, path: str, folder: str | None) -> None:
        """`folder` is the one for whose sake it is left out, if it is not for its kind."""
        kind = f"in {folder}/" if folder else suffix_of(path) or Path(path).name
        if is_closed(path):
            self.closed[kind] += 1
        elif has_korean(path, self._encoding):
            self.korean[kind] += 1
