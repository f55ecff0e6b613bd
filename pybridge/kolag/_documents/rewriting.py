"""Changing the text in a file, and no other byte of it."""

import io
import os
import stat
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cached_property

from .._errors import KolagError
from .._files.decoding import Decoder, line_ends, line_starts
from .._files.detection import guessed_encoding
from .._files.opening import STANDARD_INPUT, Opened, opened
from .edits import Edit, edited
from .kinds import TEXT, detected_format, may_be_code
from .passages import Passage, ReadOptions, file_passages
from .prose import Prose

_INSTEAD = "kolag correct prints the corrected text"
_PACKAGES = {"xlsx": "a workbook", "docx": "a Word document", "hwpx": "a Hangul document"}
# Python writes a syllable that EUC-KR lacks as letters after this filler, and hardly any program reads those.
_EUC_KR_FILLER = b"\xa4\xd4"


class UnchangeableError(KolagError):
    """A file can be read, but its kind cannot be changed safely."""


class Document:
    """A file of text that is held whole."""

    def __init__(self, file: Opened, options: ReadOptions) -> None:
        self.name, self.data, self._file, self._options = file.name, file.stream.read(), file, options
        decoder = Decoder(io.BytesIO(self.data), file.name, options.encoding)
        self.text = "".join(decoder.pieces())
        self.encoding = decoder.encoding

    @classmethod
    def to_change(cls, path: str, options: ReadOptions) -> "Document":
        with opened(path) as file:
            if file.package or file.compression:
                what = _PACKAGES[file.package] if file.package else "a compressed file"
                raise UnchangeableError(f"{file.name}: cannot change {what} byte for byte; {_INSTEAD}")
            document = cls(file, options)
        if document.may_be_code:
            raise UnchangeableError(
                f"{file.name}: will not change what may be source code, or markup that kolag does not parse; "
                "if it is all prose, give --input-format text"
            )
        return document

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


def require_plain_file(path: str) -> None:
    if path == STANDARD_INPUT or not stat.S_ISREG(os.stat(path).st_mode):
        name = "standard input" if path == STANDARD_INPUT else path
        raise KolagError(f"{name}: only a file can be changed in place; {_INSTEAD}")
