"""The one place that turns the bytes of a file into text."""

import codecs
import io
import re
from collections.abc import Iterator
from pathlib import Path

from .._errors import DecodingError

_BLOCK = 1 << 16
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_HANGUL = re.compile("[가-힣\u1100-\u11ff]")
_ORDINARY = re.compile("[가-힣\u1100-\u11ff\t\n\r -~]")
_PAUSE = re.compile(r".*[.?!]\s|.*\s", re.DOTALL)


def _unmarked_utf16(block: bytes) -> str | None:
    if b"\0" not in block:
        return None
    scores = {}
    for name in ("utf-16-le", "utf-16-be"):
        text = block.decode(name, "replace")
        scores[name] = len(_ORDINARY.findall(text)) / len(text) if re.search(r"\s", text) else 0
    best = max(scores, key=scores.__getitem__)
    return best if scores[best] > 0.7 else None


def _eight_bit(block: bytes) -> str:
    """Broken UTF-8 is still UTF-8, so that its error is reported and not read as other letters."""
    text = codecs.getincrementaldecoder("utf-8")("replace").decode(block)
    if "\ufffd" not in text or len(_HANGUL.findall(text)) * 2 >= text.count("\ufffd"):
        return "utf-8"
    # CP949 gives some syllable for most pairs of bytes. Real text keeps mostly to those of EUC-KR.
    syllables = _HANGUL.findall(block.decode("cp949", "replace"))
    common = sum(min(syllable.encode("cp949")) >= 0xA1 for syllable in syllables)
    return "cp949" if common * 2 >= len(syllables) else "utf-8"


def _blocks(stream: io.BufferedIOBase, name: str, encoding: str | None) -> Iterator[str]:
    decoder = None
    line, first = 1, True
    while True:
        block = stream.read1(_BLOCK)
        if first and not encoding:
            marked = (codec for mark, codec in _MARKS.items() if block.startswith(mark))
            encoding = next(marked, None) or _unmarked_utf16(block)
        first = False
        if not encoding and not block.isascii():
            if not block.endswith(b"\n"):
                block += stream.readline(_BLOCK)
            encoding = _eight_bit(block)
        if encoding and not decoder:
            decoder = codecs.getincrementaldecoder(encoding)()
        try:
            text = decoder.decode(block, not block) if decoder else block.decode("ascii")
        except UnicodeDecodeError as error:
            good = error.object[: error.start].decode(error.encoding, "replace")
            yield good[: good.rfind("\n") + 1]
            line += good.count("\n")
            raise DecodingError(
                f"{name}:{line}: cannot decode the byte 0x{error.object[error.start]:02X} as {error.encoding}; "
                "save the file as UTF-8, UTF-16 or CP949"
            ) from None
        if not block:
            return
        line += text.count("\n")
        yield text


def read_pieces(stream: io.BufferedIOBase, name: str, encoding: str | None = None) -> Iterator[str]:
    """The text as it arrives, in pieces that end with a line or, in a very long line, at a pause."""
    pending = ""
    for text in _blocks(stream, name, encoding):
        pending += text
        cut = max(pending.rfind("\n"), pending.rfind("\r")) + 1
        if not cut and len(pending) > _BLOCK and (pause := _PAUSE.match(pending)):
            cut = pause.end()
        if cut:
            yield pending[:cut]
            pending = pending[cut:]
    if pending:
        yield pending


def read_text(path: Path) -> str:
    with path.open("rb") as stream:
        return "".join(_blocks(stream, str(path), None))
