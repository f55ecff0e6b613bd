"""The calls that take a whole file. Each stands alone, and a file's name never leads to the disk."""

import re
import warnings
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import asdict
from threading import Lock
from typing import NamedTuple

from .._analyzer import Analyzer
from .._documents.edits import Edit
from .._documents.kinds import RUNNING_FORMATS
from .._documents.passages import Passage, ReadOptions, file_passages
from .._documents.rewriting import Document, UnchangeableError, corrected_bytes
from .._errors import KolagError, SetupError
from .._files.opening import opened_bytes
from .._project.checking import Checked, Checker, Options, Project
from .._project.choices import Choice, choices
from .._project.settings import Settings
from .api import accepted_forms, span
from .fields import (
    MOST_FILE_BYTES,
    MOST_FILE_CHARACTERS,
    MOST_NAME,
    Json,
    Refusal,
    allow_only,
    field,
    json_object,
    limited,
    strings,
    too_large,
)
from .offsets import Utf16
from .work import go_on

#: The readers tell by warnings what they leave out, and a process can collect those for only one thread at a time.
_READING = Lock()


class _Upload(NamedTuple):
    fields: Json
    name: str
    data: bytes

    @property
    def path(self) -> str:
        """At the root, since a folder's name may tell a kind of file, and the server's own must not."""
        return f"/{self.name}"


def _upload(body: bytes, *names: str) -> _Upload:
    line, _, data = body.partition(b"\n")
    fields = json_object(line, "the first line")
    allow_only(fields, "name", *names)
    name = re.split(r"[/\\]", limited(field(fields, "name", str), "name", MOST_NAME))[-1]
    if not name:
        raise Refusal("'name' must name a file")
    if len(data) > MOST_FILE_BYTES:
        raise too_large(name, MOST_FILE_BYTES, "bytes")
    return _Upload(fields, name, data)


@contextmanager
def _refusing(upload: _Upload) -> Iterator[None]:
    try:
        yield
    except SetupError:
        raise
    except (KolagError, ValueError) as error:
        raise Refusal(str(error).replace(upload.path, upload.name)) from None


@contextmanager
def _noting(notes: list[str]) -> Iterator[None]:
    with _READING, warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", UserWarning)
        yield
    notes += [str(one.message) for one in caught if one.category is UserWarning]


class _LoneFile(Project):
    """A project with no settings and no other files. `notes` says what is not checked, or cannot be changed."""

    def __init__(self, analyzer: Analyzer, language: str) -> None:
        super().__init__(analyzer, options := Options(Settings(language=language)))
        self._checker = Checker(analyzer, options)
        self.notes: list[str] = []

    def checked(self, path: str, passages: Iterable[Passage], is_off: bool = False) -> Iterator[Checked]:
        """All is read first, so that a refusal comes before any work."""
        read, size = [], 0
        with _noting(self.notes):
            for passage in passages:
                read.append(passage)
                _require_short(size := size + len(passage.original))
        for one in self._checker.checked(read, False, lambda: (), is_off):
            go_on()
            yield one

    def review(self, upload: _Upload, options: ReadOptions) -> tuple[str, list[Choice]]:
        """The text of a file, and its findings."""
        try:
            with _noting(self.notes):
                document = Document.to_change(upload.path, options, upload.data)
        except UnchangeableError as refusal:
            self.notes.append(str(refusal))
            return _as_read(self.checked(upload.path, file_passages(opened_bytes(upload.path, upload.data), options)))
        _require_short(len(document.text))
        return document.text, sorted(choices(self, document), key=lambda one: one.start)


def _require_short(characters: int) -> None:
    if characters > MOST_FILE_CHARACTERS:
        raise too_large("the text of the file", MOST_FILE_CHARACTERS, "characters")


def _as_read(checked: Iterable[Checked]) -> tuple[str, list[Choice]]:
    """The text of a file that cannot be changed, with a line for each row or paragraph, and its findings."""
    parts, found, size = [], [], 0
    for passage, problems, _ in checked:
        found += [Choice(passage, one, size + one.finding.start, size + one.finding.end, ()) for one in problems]
        parts.append(passage.original + "\n" * (passage.format not in RUNNING_FORMATS))
        size += len(parts[-1])
    return "".join(parts), found


def _edit(item: object) -> Edit:
    if not isinstance(item, dict):
        raise Refusal("each item of 'edits' must be an object")
    return Edit(field(item, "start", int), field(item, "end", int), field(item, "text", str))


class FileApi:
    """The body of each call is a line of JSON, and then the file."""

    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer = analyzer

    def calls(self) -> list[Callable[[bytes], Json | bytes]]:
        return [self.proofread_file, self.correct_file]

    def proofread_file(self, body: bytes) -> Json:
        upload = _upload(body, "language", "accept", "column")
        project = _LoneFile(self._analyzer, field(upload.fields, "language", str, "en"))
        words = accepted_forms(self._analyzer, strings(upload.fields, "accept"))
        accepts = Checker(self._analyzer, Options(Settings(words=words))).accepts
        options = ReadOptions(column=field(upload.fields, "column", str, "") or None, exhaustive=True)
        with _refusing(upload):
            text, found = project.review(upload, options)
        units = Utf16(text)
        findings = [
            asdict(one.problem.finding)
            | span(one.start, one.end, units)
            | {"accepted": accepts(one.problem)}
            | {"edits": [[{**span(start, end, units), "text": new} for start, end, new in own] for own in one.edits]}
            for one in found
        ]
        notes = [note.replace(upload.path, upload.name) for note in dict.fromkeys(project.notes)]
        return {"text": text, "findings": findings, "notes": notes}

    def correct_file(self, body: bytes) -> bytes:
        upload = _upload(body, "edits")
        edits = list(map(_edit, field(upload.fields, "edits", list)))
        with _refusing(upload), _noting([]):
            # The writer has seen the text, which settles any doubt of its encoding.
            is_cp949 = Document.to_change(upload.path, ReadOptions(), upload.data).encoding.name == "cp949"
            return corrected_bytes(upload.path, upload.data, edits, ReadOptions("cp949" if is_cp949 else None))
