"""Opening a file: unpacking it, and naming a format that kolag cannot read."""

import importlib
import io
import os
import re
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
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
_HWP_MARK = b"HWP Document File"
_AS_TEXT, _AS_TABLE, _UNPACK = "save it as plain text", "save it as .xlsx or CSV", "unpack it first"
_SIGNATURES = {
    rb"%PDF-\d": f"a PDF document; {_AS_TEXT}",
    _HWP_MARK: "a document of Hangul 97 or earlier; save it as .hwpx",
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
_PACKAGE_PARTS = {r"xl/workbook\.xml": "xlsx", r"(?i)word/[^/]+\.xml": "docx", r"Contents/content\.hpf": "hwpx"}
# A damaged container may not show its members.
_SUFFIXES = {
    ".hwp": "a damaged or protected Hangul (HWP) document; save it again",
    ".hwpx": "a damaged or password-protected Hangul (HWPX) document; save it again",
    ".doc": f"a Word document (.doc); {_AS_TEXT} or .docx",
    ".docx": "a damaged or password-protected Word document; save it again",
    ".ppt": f"a PowerPoint presentation (.ppt); {_AS_TEXT}",
    ".pptx": _ZIP_MEMBERS["ppt/presentation.xml"],
    ".xls": f"an old Excel workbook (.xls); {_AS_TABLE}",
    ".xlsx": f"a damaged or password-protected Excel workbook; {_AS_TABLE} again",
}
#: The kinds that are told by their content, and are no plain text.
PACKAGES = {
    "xlsx": "an Excel workbook",
    "docx": "a Word document",
    "hwpx": "a Hangul (HWPX) document",
    "hwp": "a Hangul (HWP) document",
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
    #: One of PACKAGES, or None.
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


def _package(data: bytes, name: str, suffix: str) -> str:
    """Which of the packages that kolag reads an archive is."""
    import zipfile

    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
    except (zipfile.BadZipFile, NotImplementedError, ValueError, OverflowError):
        raise _unreadable(name, _SUFFIXES.get(suffix, "a damaged ZIP archive")) from None
    members = set(archive.namelist())
    kinds = (kind for part, kind in _PACKAGE_PARTS.items() for one in members if re.fullmatch(part, one))
    if package := next(kinds, None):
        # zipfile reads no more of a member than the size that it declares.
        _require_modest(name, len(data), sum(member.file_size for member in archive.infolist()))
        return package
    known = (what for member, what in _ZIP_MEMBERS.items() if member in members)
    raise _unreadable(name, next(known, _SUFFIXES.get(suffix, f"a ZIP archive; {_UNPACK}")))


def _compound_package(data: bytes, name: str, suffix: str) -> str:
    """Microsoft Office's older formats have the same container as Hangul's, and may hold one of its documents."""
    if _HWP_MARK in data and (suffix.startswith(".hwp") or suffix not in _SUFFIXES):
        return "hwp"
    raise _unreadable(name, _SUFFIXES.get(suffix, f"a Microsoft Office document; {_AS_TEXT}"))


def _foreign_format(head: bytes, suffix: str) -> str | None:
    is_damaged = suffix[1:] in PACKAGES and b"\0\0\0" in head
    named = (what for signature, what in _SIGNATURES.items() if re.match(signature, head))
    return next(named, _SUFFIXES[suffix] if is_damaged else None)


def suffix_of(path: str) -> str:
    name = PurePath(path.lower())
    return PurePath(name.stem).suffix if name.suffix in _COMPRESSED_SUFFIXES else name.suffix


def _unpacked(name: str, stream: io.BufferedReader, suffix: str, is_file: bool) -> Opened:
    head = stream.peek()
    compression = next((module for module, mark in _COMPRESSIONS.items() if re.match(mark, head)), None)
    if compression:
        if is_file:
            _try_unpacking(name, compression)
        stream = io.BufferedReader(_Reader(_Unpacker(stream, name, compression).read), BLOCK)
        head = stream.peek()
    if head.startswith((_ZIP, _COMPOUND_FILE)):
        package = (_package if head.startswith(_ZIP) else _compound_package)(data := stream.read(), name, suffix)
        return Opened(name, io.BytesIO(data), suffix, compression, package)
    if what := _foreign_format(head, suffix):
        raise _unreadable(name, what)
    return Opened(name, stream, suffix, compression, None)


def opened_bytes(name: str, data: bytes) -> Opened:
    """A file that is held in memory."""
    return _unpacked(name, _counted(io.BytesIO(data), None), suffix_of(name), False)


@contextmanager
def opened(path: str, progress: Progress | None = None) -> Iterator[Opened]:
    """A file, or standard input for "-". Its first bytes tell how it is compressed, whatever its name."""
    if path != STANDARD_INPUT:
        with open(path, "rb") as file:
            yield _unpacked(path, _counted(file, progress), suffix_of(path), os.path.isfile(path))
    elif sys.stdin:
        yield _unpacked("standard input", _counted(sys.stdin.buffer, progress), "", False)  # type: ignore[arg-type]
    else:
        raise DecodingError("standard input is closed; give a file")
