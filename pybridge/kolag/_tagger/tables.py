"""A table file: flat arrays behind a header with a checksum. prolog/kolag/compile/table_file.pl has the layout."""

import hashlib
import mmap
from array import array
from collections.abc import Mapping
from pathlib import Path
from typing import Any

MAGIC = b"KOLAGTB1"
_BODY = len(MAGIC) + 40
_NAME, _HEAD, _ALIGNMENT = 20, 24, 8


class DamagedError(Exception):
    """The file is cut short, altered or of another format."""


def _checksum(body: bytes | memoryview) -> bytes:
    return hashlib.sha1(body, usedforsecurity=False).hexdigest().encode()


class Tables:
    """Nothing is read before the checksum holds, because the compiled tagger checks no bounds."""

    def __init__(self, data: bytes | mmap.mmap) -> None:
        view = memoryview(data)
        if view[:_BODY] != MAGIC + _checksum(view[_BODY:]):
            raise DamagedError
        self._sections = {}
        at = _BODY
        while at < len(view):
            size = int.from_bytes(view[at + _NAME : at + _HEAD], "little")
            self._sections[str(view[at : at + _NAME], "ascii").rstrip()] = view[at + _HEAD : at + _HEAD + size]
            at += _HEAD + size + -size % _ALIGNMENT

    @classmethod
    def mapped(cls, path: Path) -> "Tables":
        with path.open("rb") as file:
            if not path.stat().st_size:
                raise DamagedError
            return cls(mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ))

    def __contains__(self, name: str) -> bool:
        return name in self._sections

    def numbers(self, name: str, code: Any = "i") -> Any:
        """A section as a sequence of numbers, of the type that `code` names in the array module."""
        section = self._sections[name]
        return section.cast(code) if section else array(code)

    def text(self, name: str, encoding: str = "utf-8") -> str:
        return str(self._sections[name], encoding)


def table_bytes(sections: Mapping[str, bytes]) -> bytes:
    body = b"".join(
        name.encode().ljust(_NAME) + len(data).to_bytes(_HEAD - _NAME, "little") + data + bytes(-len(data) % _ALIGNMENT)
        for name, data in sections.items()
    )
    return MAGIC + _checksum(body) + body
