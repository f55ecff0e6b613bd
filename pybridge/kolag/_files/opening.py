"""Opening a file: unpacking it, and naming a format that kolag cannot read."""

import importlib
import io
import os
import re
import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import PurePath
from typing import NamedTuple

from .._errors import DecodingError
from .decoding import BLOCK

STANDARD_INPUT = "-"
#: Is told how many more bytes of a file have been read.
Progress = Callable[[int], object]

# Each compression is named by its module in the standard library.
_COMPRESSIONS = {"gzip": rb"\x1f\x8b", "bz2": rb"BZh[1-9](?:1AY&SY|\x17rE8P)", "lzma": rb"\xfd7zXZ\0"}
_COMPRESSED_SUFFIXES = (".gz", ".bz2", ".xz")
#: Real text unpacks to a few times its size. A file may take this many times, or else this many bytes.
_MOST_EXPANSION, _FREE_BYTES = 200, 8 << 20
#: This much of a compressed file is tried first, so that a refusal comes before any work.
_TRIAL_BYTES = 1 << 18
_ZIP, _COMPOUND_FILE = b"PK\3\4", b"\xd0\xcf\x11\xe0"
_AS_TEXT, _AS_TABLE, _UNPACK = "save it as plain text", "save it as .xlsx or CSV", "unpack it first"
_SIGNATURES = {
    rb"%PDF-\d": f"a PDF document; {_AS_TEXT}",
    rb"HWP Document File": f"a Hangul (HWP) document; {_AS_TEXT}",
    rb"\{\\rtf": f"an RTF document; {_AS_TEXT}",
    rb"\x89PNG|\xff\xd8\xff|GIF8[79]a": "an image, not text",
    rb"PAR1\x15": f"a Parquet table; {_AS_TABLE}",
    rb"SQLite format 3\0": f"an SQLite database; {_AS_TABLE}",
    rb"\x28\xb5\x2f\xfd": f"compressed with Zstandard; {_UNPACK}",
    rb"7z\xbc\xaf": f"a 7-Zip archive; {_UNPACK}",
    rb"Rar!\x1a": f"a RAR archive; {_UNPACK}",
    rb"(?s:.{257})ustar[\0 ][ 0]": f"a tar archive; {_UNPACK}",
    rb"\x1f\x8b|\xfd7zXZ\0": f"compressed twice; {_UNPACK}",
}
# Formats that share a container, each told by the name of a member.
_ZIP_MEMBERS = {
    "ppt/presentation.xml": f"a PowerPoint presentation (.pptx); {_AS_TEXT}",
    "xl/workbook.bin": f"a binary Excel workbook (.xlsb); {_AS_TABLE}",
    "content.xml": f"an OpenDocument file; {_AS_TEXT}, .xlsx or CSV",
    "META-INF/container.xml": f"an EPUB book; {_AS_TEXT}",
}
_PACKAGES = {r"xl/workbook\.xml": "xlsx", r"(?i)word/[^/]+\.xml": "docx", r"Contents/content\.hpf": "hwpx"}
# A damaged container may not show its members.
_SUFFIXES = {
    ".hwp": f"a Hangul (HWP) document; {_AS_TEXT} or .hwpx",
    ".hwpx": "a damaged or password-protected Hangul (HWPX) document; save it again",
    ".doc": f"a Word document (.doc); {_AS_TEXT} or .docx",
    ".docx": "a damaged or password-protected Word document; save it again",
    ".ppt": f"a PowerPoint presentation (.ppt); {_AS_TEXT}",
    ".pptx": _ZIP_MEMBERS["ppt/presentation.xml"],
    ".xls": f"an old Excel workbook (.xls); {_AS_TABLE}",
    ".xlsx": f"a damaged or password-protected Excel workbook; {_AS_TABLE} again",
}


class Opened(NamedTuple):
    #: The file's name, for messages.
    name: str
    #: The unpacked bytes.
    stream: io.BufferedIOBase
    #: The name's ending in lower case, less that of a compression: ".csv" for a.CSV.gz.
    suffix: str
    #: "gzip", "bz2", "lzma" or None.
    compression: str | None
    #: "xlsx", "docx", "hwpx" or None.
    package: str | None


class _Damaged(DecodingError):
    """A compressed file cannot be unpacked."""


class _Reader(io.RawIOBase):
    """Passes on what `read` gives, without waiting for more."""

    def __init__(self, read: Callable[[int], bytes]) -> None:
        self._read = read

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: memoryview) -> int:  # type: ignore[override]
        data = self._read(len(buffer))
        buffer[: len(data)] = data
        return len(data)


def _counted(stream: io.BufferedIOBase, progress: Progress | None) -> io.BufferedReader:
    def read(size: int) -> bytes:
        data = stream.read1(size)
        if progress:
            progress(len(data))
        return data

    return io.BufferedReader(_Reader(read), BLOCK)


def _require_modest(name: str, packed: int, unpacked: int) -> None:
    if unpacked > max(packed * _MOST_EXPANSION, _FREE_BYTES):
        raise DecodingError(f"{name}: the file unpacks to more than the limit of {_MOST_EXPANSION} times its size")


class _Unpacker:
    def __init__(self, stream: io.BufferedIOBase, name: str, compression: str) -> None:
        self._stream, self._name = stream, name
        self.packed = self._unpacked = 0
        self._inner = importlib.import_module(compression).open(_Reader(self._read_packed))

    def _read_packed(self, size: int) -> bytes:
        data = self._stream.read(size)
        self.packed += len(data)
        return data

    def read(self, size: int) -> bytes:
        try:
            data: bytes = self._inner.read1(size)
        except Exception as error:  # each module has exceptions of its own
            raise _Damaged(f"{self._name}: the compressed file is damaged or cut short: {error}") from None
        self._unpacked += len(data)
        _require_modest(self._name, self.packed, self._unpacked)
        return data


def _try_unpacking(path: str, compression: str) -> None:
    """Damage is left to be reported in its turn, after the text before it."""
    with open(path, "rb") as file:
        unpacker = _Unpacker(file, path, compression)
        with suppress(_Damaged):
            while unpacker.packed < _TRIAL_BYTES and unpacker.read(BLOCK):
                pass


def _unreadable(name: str, what: str) -> DecodingError:
    return DecodingError(f"{name}: kolag cannot read this file, which is {what}")


def _package(data: io.BytesIO, name: str, suffix: str) -> str:
    """Which of the packages that kolag reads an archive is."""
    import zipfile

    try:
        archive = zipfile.ZipFile(data)
    except (zipfile.BadZipFile, NotImplementedError):
        raise _unreadable(name, _SUFFIXES.get(suffix, "a damaged ZIP archive")) from None
    members = set(archive.namelist())
    if package := next((kind for part, kind in _PACKAGES.items() for one in members if re.fullmatch(part, one)), None):
        # zipfile reads no more of a member than the size that it declares.
        _require_modest(name, data.getbuffer().nbytes, sum(member.file_size for member in archive.infolist()))
        return package
    known = (what for member, what in _ZIP_MEMBERS.items() if member in members)
    raise _unreadable(name, next(known, _SUFFIXES.get(suffix, f"a ZIP archive; {_UNPACK}")))


def _foreign_format(head: bytes, suffix: str) -> str | None:
    if head.startswith(_COMPOUND_FILE):
        return _SUFFIXES.get(suffix, f"a Hangul (HWP) or Microsoft Office document; {_AS_TEXT}")
    return next((what for signature, what in _SIGNATURES.items() if re.match(signature, head)), None)


def suffix_of(path: str) -> str:
    name = PurePath(path.lower())
    return PurePath(name.stem).suffix if name.suffix in _COMPRESSED_SUFFIXES else name.suffix


@contextmanager
def opened(path: str, progress: Progress | None = None) -> Iterator[Opened]:
    """A file, or standard input for "-". Its first bytes tell how it is compressed, whatever its name."""
    with ExitStack() as stack:
        if path != STANDARD_INPUT:
            name, stream = path, _counted(stack.enter_context(open(path, "rb")), progress)
        elif sys.stdin:
            name, stream = "standard input", _counted(sys.stdin.buffer, progress)  # type: ignore[arg-type]
        else:
            raise DecodingError("standard input is closed; give a file")
        head, suffix = stream.peek(), suffix_of(path)
        compression = next((module for module, mark in _COMPRESSIONS.items() if re.match(mark, head)), None)
        if compression:
            if path != STANDARD_INPUT and os.path.isfile(path):
                _try_unpacking(path, compression)
            stream = io.BufferedReader(_Reader(_Unpacker(stream, name, compression).read), BLOCK)
            head = stream.peek()
        if head.startswith(_ZIP):
            archive = io.BytesIO(stream.read())
            yield Opened(name, archive, suffix, compression, _package(archive, name, suffix))
        elif what := _foreign_format(head, suffix):
            raise _unreadable(name, what)
        else:
            yield Opened(name, stream, suffix, compression, None)
