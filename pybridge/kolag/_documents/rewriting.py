"""Changing the text in a file, and no other byte of it."""

import io
import os
import stat
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from functools import cached_property
from itertools import pairwise
from typing import TYPE_CHECKING

from .._errors import KolagError
from .._files.decoding import Decoder, Encoding, line_ends, line_starts
from .._files.detection import guessed_encoding
from .._files.opening import PACKAGES, STANDARD_INPUT, Opened, opened, opened_bytes
from .edits import Edit, edited
from .kinds import TEXT, detected_format, may_be_code
from .passages import Passage, ReadOptions, file_passages, office_package, office_passages
from .prose import Prose

if TYPE_CHECKING:
    from .office.package import Package

_INSTEAD = "kolag correct prints the corrected text"
# Python writes a syllable that EUC-KR lacks as letters after this filler, and hardly any program reads those.
_EUC_KR_FILLER = b"\xa4\xd4"


class UnchangeableError(KolagError):
    """A file can be read, but its kind cannot be changed safely."""


class Document:
    """A file of text that is held whole. Edits point into its `text`."""

    def __init__(self, file: Opened, options: ReadOptions) -> None:
        self.name, self._data, self._file, self._options = file.name, file.stream.read(), file, options
        decoder = Decoder(io.BytesIO(self._data), file.name, options.encoding)
        self.text = "".join(decoder.pieces())
        self.encoding = decoder.encoding

    @staticmethod
    def to_change(path: str, options: ReadOptions, data: bytes | None = None) -> "Document":
        """A file of any kind that can be changed. It is read from `path`, unless its bytes are given."""
        if data is not None:
            return _changeable(opened_bytes(path, data), options)
        with opened(path) as file:
            return _changeable(file, options)

    @property
    def data(self) -> bytes:
        return self._data

    @property
    def may_be_code(self) -> bool:
        named, column = self._options.format, self._options.column
        is_text = not named and detected_format(self._file.suffix, self.text, column) == TEXT
        return is_text and may_be_code(self.name, self.text)

    @cached_property
    def line_starts(self) -> list[int]:
        return line_starts(self.text)

    def passages(self) -> Iterator[Passage]:
        return file_passages(self._file._replace(stream=io.BytesIO(self.data)), self._options)

    def located(self, passage: Passage) -> Prose:
        """A passage's `original`, with the file's text as its source."""
        if passage.locate:
            found = passage.locate(self.text, self.line_starts)
        else:
            found = Prose.of(self.text, (), passage.offset, passage.offset + len(passage.original))
        if found.text != passage.original:
            raise KolagError(f"{self.name}:{passage.line}: cannot tell which bytes hold this text; {_INSTEAD}")
        return found

    def revised(self, edits: Sequence[Edit]) -> "Document":
        """The file after some edits of its text."""
        if (
            self.encoding.name == "cp949"
            and not self._options.encoding
            and guessed_encoding(self.data) != ("cp949", True)
        ):
            raise KolagError(f"{self.name}: too little shows that this is Korean; if it is, give --encoding cp949")
        if self._encoded(self.text) != self.data:
            raise KolagError(f"{self.name}: writing it as {self.encoding.name} would change other bytes; {_INSTEAD}")
        for edit in edits:
            self._require_encodable(edit)
        data = io.BytesIO(self._encoded(edited(self.text, edits)))
        return Document(self._file._replace(stream=data), self._options._replace(encoding=self.encoding.name))

    def _encoded(self, text: str) -> bytes:
        return self.encoding.bom + text.encode(self.encoding.name)

    def _require_encodable(self, edit: Edit) -> None:
        name = self.encoding.name
        with suppress(UnicodeEncodeError):
            if _EUC_KR_FILLER not in edit.new.encode(name) or name != "euc_kr":
                return
        line = line_ends(self.text[: edit.start]) + 1
        raise KolagError(f"{self.name}:{line}: {name} cannot hold the correction {edit.new}; save the file as UTF-8")


class OfficeDocument(Document):
    """A Word or Hangul document. Its `text` has each paragraph on a line, and only the text of runs can change."""

    def __init__(self, package: "Package", options: ReadOptions) -> None:
        self.name, self.package, self._options = package.name, package, options
        self.text, self.encoding = package.text, Encoding()

    @cached_property
    def data(self) -> bytes:
        return self.package.packed()

    @property
    def may_be_code(self) -> bool:
        return False

    def passages(self) -> Iterator[Passage]:
        return office_passages(self.package, self._options)

    def revised(self, edits: Sequence[Edit]) -> "OfficeDocument":
        from .office.fixing import fixed

        return OfficeDocument(fixed(self.package, edits), self._options)


def _changeable(file: Opened, options: ReadOptions) -> Document:
    if file.compression or file.package == "xlsx":
        what = "a compressed file" if file.compression else "a workbook"
        raise UnchangeableError(f"{file.name}: cannot change {what} byte for byte; {_INSTEAD}")
    if file.package == "hwp":
        raise UnchangeableError(
            f"{file.name}: cannot change {PACKAGES['hwp']}; in Hangul, save it as .hwpx "
            "(파일 > 다른 이름으로 저장하기), and fix that"
        )
    if file.package:
        package = office_package(file, options)
        if package.protection:
            raise UnchangeableError(f"{file.name}: will not change the document, since {package.protection}")
        return OfficeDocument(package, options)
    if (document := Document(file, options)).may_be_code:
        raise UnchangeableError(
            f"{file.name}: will not change what may be source code, or markup that kolag does not parse; "
            "if it is all prose, give --input-format text"
        )
    return document


def corrected_bytes(name: str, data: bytes, edits: Iterable[Edit], options: ReadOptions | None = None) -> bytes:
    """A file of any kind that can be changed, after edits of the `text` that `Document.to_change` gives for it."""
    document, ordered = Document.to_change(name, options or ReadOptions(), data), sorted(edits, key=lambda one: one[:2])
    if not ordered:
        return data
    places = [0, *(at for edit in ordered for at in edit[:2]), len(document.text)]
    if any(later < earlier for earlier, later in pairwise(places)):
        raise ValueError(f"{name}: the changes overlap, or lie outside the text")
    return document.revised(ordered).data


def require_plain_file(path: str) -> None:
    if path == STANDARD_INPUT or not stat.S_ISREG(os.stat(path).st_mode):
        name = "standard input" if path == STANDARD_INPUT else path
        raise KolagError(f"{name}: only a file can be changed in place; {_INSTEAD}")
