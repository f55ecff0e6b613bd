"""Changing the text in a file, and no other byte of it."""

import errno
import io
import json
import os
import re
import stat
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from itertools import zip_longest

from .._errors import KolagError
from .decoding import Decoder, line_starts
from .edits import Edit, edited
from .opening import STANDARD_INPUT, opened
from .passages import RUNNING_FORMATS, SUBTITLE_FORMATS, Passage, ReadOptions, file_passages

#: A passage with its edits, which may be none.
Revision = tuple[Passage, Sequence[Edit]]
_Spelling = Callable[[str], str]

_INSTEAD = "kolag correct prints the corrected text"
# The ways in which a format may write the text of a cell.
_CELL_SPELLINGS: tuple[_Spelling, ...] = (
    str,
    lambda text: text.replace('"', '""'),
    lambda text: text.replace('"', '""').replace("\n", "\r\n"),
)
_JSON_SPELLINGS: tuple[_Spelling, ...] = (
    lambda text: json.dumps(text, ensure_ascii=False)[1:-1],
    lambda text: json.dumps(text)[1:-1],
    lambda text: json.dumps(text)[1:-1].replace("/", "\\/"),
)
_CELL_EDGES = '"\t,;|\r\n'
# Python writes a syllable that EUC-KR lacks as letters after this filler, and hardly any program reads those.
_EUC_KR_FILLER = b"\xa4\xd4"


class Document:
    """A file of text that is held whole."""

    def __init__(self, path: str, options: ReadOptions) -> None:
        with opened(path) as file:
            if file.is_workbook or file.compression:
                what = "a workbook" if file.is_workbook else "a compressed file"
                raise KolagError(f"{file.name}: cannot change {what} byte for byte; {_INSTEAD}")
            self.data = file.stream.read()
        self.path, self.name, self._file, self._options = path, file.name, file, options
        decoder = Decoder(io.BytesIO(self.data), file.name, options.encoding)
        self._text = "".join(decoder.pieces())
        self._starts = [*line_starts(self._text), len(self._text)]
        self.encoding = decoder.encoding

    def passages(self) -> Iterator[Passage]:
        return file_passages(self._file._replace(stream=io.BytesIO(self.data)), self._options)

    def revised(self, revisions: Sequence[Revision]) -> bytes:
        """The file's bytes after the edits. `revisions` has all of its passages."""
        if not any(edits for _, edits in revisions):
            return self.data
        if self._encoded(self._text) != self.data:
            raise KolagError(f"{self.name}: writing it as {self.encoding.name} would change other bytes; {_INSTEAD}")
        edits: list[Edit] = []
        for passage, own in revisions:
            if own:
                self._require_encodable(passage, own)
                edits += self._in_file(passage, own, edits[-1].end if edits else 0)
        data = self._encoded(edited(self._text, edits))
        if revisions[0][0].format not in RUNNING_FORMATS:
            self._require_rows(data, revisions)
        return data

    def _encoded(self, text: str) -> bytes:
        return self.encoding.bom + text.encode(self.encoding.name)

    def _require_encodable(self, passage: Passage, edits: Sequence[Edit]) -> None:
        name = self.encoding.name
        for start, _, new in edits:
            with suppress(UnicodeEncodeError):
                if _EUC_KR_FILLER not in new.encode(name) or name != "euc_kr":
                    continue
            [(line, _)] = passage.places([start])
            raise KolagError(f"{self.name}:{line}: {name} cannot hold the correction {new}; save the file as UTF-8")

    def _in_file(self, passage: Passage, edits: Sequence[Edit], done: int) -> list[Edit]:
        """The same edits, with offsets into the file's text. None starts before `done`."""
        if passage.format in RUNNING_FORMATS:
            return [Edit(passage.offset + start, passage.offset + end, new) for start, end, new in edits]
        first, text = max(self._starts[passage.line - 1], done), passage.original
        if passage.format in SUBTITLE_FORMATS:
            return [self._in_cue(passage, edit, first) for edit in edits]
        spellings = _JSON_SPELLINGS if passage.format == "jsonl" else _CELL_SPELLINGS
        # An object of an indented array has its text some lines below its start.
        for last in (self._starts[min(passage.line, len(self._starts) - 1)], len(self._text)):
            for spell in spellings:
                if (at := self._cell(spell(text), first, last)) is not None:
                    return [
                        Edit(at + len(spell(text[:start])), at + len(spell(text[:end])), spell(new))
                        for start, end, new in edits
                    ]
        raise self._not_found(passage)

    def _cell(self, written: str, first: int, last: int) -> int | None:
        """Where a whole cell starts, if it does so between two offsets."""
        text, at = self._text, first - 1
        while (at := text.find(written, at + 1, last + len(written))) >= 0:
            end = at + len(written)
            if text[max(at - 1, 0) : at] in _CELL_EDGES and text[end : end + 1] in _CELL_EDGES:
                return at
        return None

    def _in_cue(self, passage: Passage, edit: Edit, first: int) -> Edit:
        """Markup lies between the spoken characters, so the edit is found by counting those that it starts at."""
        # An insertion is held by the character before it.
        start = edit.start - (0 < edit.start == edit.end)
        mark = passage.original[start : max(edit.end, start + 1)]
        word = re.compile(r"\S*").match(passage.original, start + len(mark))
        mark += word[0][:1] if word and mark.isspace() else ""
        at = first - 1
        for _ in re.finditer(f"(?={re.escape(mark)})", passage.original[: start + len(mark)]):
            if (at := self._text.find(mark, at + 1)) < 0:
                raise self._not_found(passage)
        return Edit(at + edit.start - start, at + edit.end - start, edit.new)

    def _require_rows(self, data: bytes, revisions: Sequence[Revision]) -> None:
        """Reading the new bytes must give each row its corrected text, and its other fields as they were."""
        options = self._options._replace(encoding=self.encoding.name, format=revisions[0][0].format)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            rows = list(file_passages(self._file._replace(stream=io.BytesIO(data)), options))
        for row, (old, edits) in zip_longest(rows[: len(revisions)], revisions):
            # Fields are compared as text, since NaN differs from itself.
            if not row or (row.original, repr(row.fields)) != (edited(old.original, edits), repr(old.fields)):
                raise self._not_found(old)

    def _not_found(self, passage: Passage) -> KolagError:
        return KolagError(f"{self.name}:{passage.line}: cannot tell which bytes hold this text; {_INSTEAD}")


def require_plain_file(path: str) -> None:
    if path == STANDARD_INPUT or not stat.S_ISREG(os.stat(path).st_mode):
        name = "standard input" if path == STANDARD_INPUT else path
        raise KolagError(f"{name}: only a file can be changed in place; {_INSTEAD}")


def require_writable(path: str) -> None:
    """The new file is made beside the old one, so the folder must be writable too."""
    target = os.path.realpath(path)
    for name, place in ((path, target), (os.path.dirname(target),) * 2):
        if not os.access(place, os.W_OK):
            raise PermissionError(errno.EACCES, os.strerror(errno.EACCES), name)


def replace_file(path: str, old: bytes, new: bytes) -> None:
    """Replace a file, or the one that it links to, at one stroke. It keeps its mode and, if it may, its owner."""
    import tempfile

    target = os.path.realpath(path)
    handle, draft = tempfile.mkstemp(prefix=".kolag-", dir=os.path.dirname(target))
    try:
        with open(handle, "wb") as file:
            file.write(new)
            file.flush()
            os.fsync(handle)
        status = os.stat(target)
        with suppress(OSError, AttributeError):
            os.chown(draft, -1, status.st_gid)
            os.chown(draft, status.st_uid, -1)
        os.chmod(draft, stat.S_IMODE(status.st_mode))
        with open(target, "rb") as current:
            if current.read() != old:
                raise KolagError(f"{path}: the file changed while it was being read, so it is left as it is")
        os.replace(draft, target)
    except OSError as error:
        raise OSError(error.errno, error.strerror, path) from None
    finally:
        with suppress(FileNotFoundError):
            os.unlink(draft)
