"""A table file: flat arrays behind a header with a checksum. prolog/kolag/compile/table_file.pl has the layout.

SHA-1 takes longer than all the rest of loading the tagger. So a file that Python writes has the second format,
and ends in Fletcher's sums of all that is before them. Compiled code tests those, and plain Python the SHA-1.
"""

import mmap
import os
from array import array
from collections.abc import Mapping
from typing import Any

import cython

if not cython.compiled:
    from .._native import WORD, Bytes, Const, Hash, Ints

MAGIC, SUMMED_MAGIC = b"KOLAGTB1", b"KOLAGTB2"
#: Where the checksum and the sections start, and the size of the sums.
_CHECKSUM, _BODY, _SUMS = 8, 48, 16
_NAME, _HEAD, _ALIGNMENT = 20, 24, 8
_LINE_FEED = cython.declare(Const, 0x0A)


class DamagedError(Exception):
    """The file is cut short, altered or of another format."""


def _checksum(body: bytes | memoryview) -> bytes:
    import hashlib

    return hashlib.sha1(body, usedforsecurity=False).hexdigest().encode()


@cython.ccall
def _sums(numbers: Ints) -> bytes:
    plain: Hash = 0
    weighted: Hash = 0
    for at in range(len(numbers)):
        plain = (plain + numbers[at]) & WORD
        weighted = (weighted + plain) & WORD
    return array("Q", [plain, weighted]).tobytes()


def _sound_body(view: memoryview) -> memoryview:
    summed = view[:_CHECKSUM] == SUMMED_MAGIC
    end = len(view) - _SUMS * summed
    if end < _BODY or end % _ALIGNMENT or not (summed or view[:_CHECKSUM] == MAGIC):
        raise DamagedError
    if summed and cython.compiled:
        sound = view[end:] == _sums(view[:end].cast("i"))
    else:
        sound = view[_CHECKSUM:_BODY] == _checksum(view[_BODY:end])
    if not sound:
        raise DamagedError
    return view[_BODY:end]


class Tables:
    """Nothing is read before the checksum holds, because the compiled tagger checks no bounds."""

    def __init__(self, data: bytes | mmap.mmap, path: str = "") -> None:
        self.path = path
        view = _sound_body(memoryview(data))
        self.checksum = data[_CHECKSUM:_BODY].decode("latin-1")
        self.sections = {}
        at = 0
        while at < len(view):
            size = int.from_bytes(view[at + _NAME : at + _HEAD], "little")
            self.sections[str(view[at : at + _NAME], "ascii").rstrip()] = view[at + _HEAD : at + _HEAD + size]
            at += _HEAD + len(_padding(size)) + size

    @classmethod
    def mapped(cls, path: str | os.PathLike[str]) -> "Tables":
        with open(path, "rb") as file:
            if not os.fstat(file.fileno()).st_size:
                raise DamagedError
            return cls(mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ), os.fspath(path))

    def __contains__(self, name: str) -> bool:
        return name in self.sections

    def numbers(self, name: str, code: Any = "i") -> Any:
        """A section as a sequence of numbers, of the type that `code` names in the array module."""
        section = self.sections[name]
        return section.cast(code) if section else array(code)

    def text(self, name: str, encoding: str = "utf-8") -> str:
        return str(self.sections[name], encoding)


@cython.ccall
def line_starts(text: Bytes) -> list[int]:
    """Where each line of a section starts, and where one more would. The section is cast to signed bytes."""
    return [0, *[at + 1 for at in range(len(text)) if text[at] == _LINE_FEED], len(text) + 1]


def _padding(size: int) -> bytes:
    return bytes(-size % _ALIGNMENT)


def table_bytes(sections: Mapping[str, bytes | memoryview]) -> bytes:
    body = b"".join(
        name.encode().ljust(_NAME) + len(data).to_bytes(_HEAD - _NAME, "little") + data + _padding(len(data))
        for name, data in sections.items()
    )
    whole = SUMMED_MAGIC + _checksum(body) + body
    return whole + _sums(memoryview(whole).cast("i"))
