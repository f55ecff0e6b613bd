"""The one place that turns the bytes of a file into text."""

import codecs
import io
import re
from collections.abc import Iterator
from typing import NamedTuple

from .._errors import DecodingError
from .detection import FOREIGN_ENCODINGS, TWO_WAYS, guessed_encoding

BLOCK = 1 << 16
#: A stretch with no space is cut after this many characters.
_LONGEST_PIECE = 2 * BLOCK
LINE_END = re.compile(r"\r\n?|\n")
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
_PAUSE = re.compile(r".*[.?!]\s|.*\s", re.DOTALL)
_LINE = re.compile(r"[^\r\n]*(?:\r\n?|\n)|[^\r\n]+")


class Encoding(NamedTuple):
    """How a file is written: `bom + text.encode(name)` gives its bytes back."""

    name: str = "utf-8"
    bom: bytes = b""


def line_ends(text: str) -> int:
    """How many lines end in a text, whether with LF, CRLF or CR."""
    return text.count("\n") + text.count("\r") - text.count("\r\n")


def line_starts(text: str) -> list[int]:
    """Where each line of a text starts, and where the next would after a last line end."""
    return [0, *(end.end() for end in LINE_END.finditer(text))]


def split_lines(text: str) -> list[str]:
    """The lines of a text, each with its line end."""
    return _LINE.findall(text)


class Decoder:
    """The text of a stream. `encoding` is the one given, or what the bytes so far have shown."""

    def __init__(self, stream: io.BufferedIOBase, name: str, encoding: str | None = None) -> None:
        self._stream, self._name = stream, name
        self.encoding = Encoding(encoding) if encoding else Encoding()
        self._settled = encoding is not None

    def _first_block(self) -> bytes:
        block = self._stream.read1(BLOCK)
        family = self.encoding.name.removesuffix("-sig") if self._settled else ""
        for mark, name in _MARKS.items():
            if block.startswith(mark) and name.startswith(family):
                self.encoding, self._settled = Encoding(name, mark), True
                return block[len(mark) :] or self._stream.read1(BLOCK)
        return block

    def _detect(self, block: bytes) -> None:
        name = guessed_encoding(block).name
        if language := FOREIGN_ENCODINGS.get(name):
            raise DecodingError(
                f"{self._name}: this is not Korean in UTF-8, UTF-16 or CP949, and may be {language}; "
                "save it as UTF-8, or give --encoding"
            )
        self.encoding, self._settled = Encoding(name), not TWO_WAYS.fullmatch(block)

    def _blocks(self) -> Iterator[str]:
        block, line = self._first_block(), 1
        decoder = codecs.getincrementaldecoder(self.encoding.name)()
        while True:
            if not self._settled and (not block.isascii() or (line == 1 and b"\0" in block)):
                if not block.endswith(b"\n") and b"\0" not in block:
                    block += self._stream.readline(BLOCK)
                self._detect(block)
                decoder = codecs.getincrementaldecoder(self.encoding.name)()
            try:
                text = decoder.decode(block, not block)
            except UnicodeDecodeError as error:
                good = error.object[: error.start].decode(error.encoding, "replace")
                yield good[: good.rfind("\n") + 1]
                raise DecodingError(
                    f"{self._name}:{line + line_ends(good)}: cannot decode the byte "
                    f"0x{error.object[error.start]:02X} as {error.encoding}; save the file as UTF-8, UTF-16 or CP949"
                ) from None
            if not block:
                return
            line += line_ends(text) - text.endswith("\r")
            yield text
            block = self._stream.read1(BLOCK)

    def pieces(self) -> Iterator[str]:
        """The text as it arrives, in pieces that end with a line or, in a very long line, at a pause."""
        pending = ""
        for text in self._blocks():
            pending += text
            # A CR at the very end may be the first half of a CRLF.
            cut = max(pending.rfind("\n"), pending.rfind("\r", 0, -1)) + 1
            if not cut and len(pending) > BLOCK and (pause := _PAUSE.match(pending, 0, len(pending) - 1)):
                cut = pause.end()
            elif not cut and len(pending) > _LONGEST_PIECE:
                cut = len(pending) - 1
            if cut:
                yield pending[:cut]
                pending = pending[cut:]
        if pending:
            yield pending
