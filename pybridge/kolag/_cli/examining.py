"""What proofread does to one file, in the command's own process or in a worker."""

import warnings
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from .._display.findings import Located, excerpt
from .._documents.edits import Edit, written
from .._documents.kinds import OFFICE_FORMATS, RUNNING_FORMATS
from .._documents.passages import ReadOptions, read_passages
from .._documents.rewriting import Document, OfficeDocument, UnchangeableError, require_plain_file
from .._errors import KolagError, SetupError
from .._files.decoding import Encoding
from .._files.opening import PACKAGES, STANDARD_INPUT, Progress
from .._project.checking import Checked, Project


class Source(NamedTuple):
    path: str
    #: Whether the command line names it, and not only its folder.
    is_named: bool


class Change(NamedTuple):
    path: str
    encoding: Encoding
    old: bytes
    new: bytes


class Failure(NamedTuple):
    path: str
    message: str


Event = Located | Change | Failure


def error_text(error: Exception) -> str:
    return f"{error.filename}: {error.strerror}" if isinstance(error, OSError) and error.filename else str(error)


def _located(path: str, checked: Checked) -> Iterator[Located]:
    passage, problems, _ = checked
    places = passage.places(at for one in problems for at in (one.finding.start, one.finding.end)) if problems else []
    has_line = passage.format not in ("xlsx", *OFFICE_FORMATS)
    for (finding, *_), begins, ends in zip(problems, places[::2], places[1::2], strict=True):
        yield Located(
            path=path,
            name=passage.name,
            finding=replace(finding, start=passage.offset + finding.start, end=passage.offset + finding.end),
            begins=begins,
            ends=ends if passage.format in RUNNING_FORMATS else None,
            has_line=has_line,
            excerpt=excerpt(passage.original, finding),
            fields=passage.fields,
        )


class Examiner(NamedTuple):
    project: Project
    options: ReadOptions
    #: "report", "diff" or "fix".
    mode: str
    unsure: bool

    def listed(self, source: Source) -> Iterable[Event]:
        """The events as a worker sends them."""
        return list(self.events(source))

    def events(self, source: Source, progress: Progress | None = None) -> Iterator[Event]:
        """The findings of a file, its new bytes if they are wanted, and what went wrong."""
        try:
            if self.mode == "report":
                yield from self._findings(source.path, progress)
                return
            try:
                yield from self._revision(source.path)
            except UnchangeableError as refusal:
                yield from self._refused(source, str(refusal), progress)
        except SetupError:
            raise
        except (OSError, KolagError, ValueError) as error:
            yield Failure(source.path, error_text(error))

    def _findings(self, path: str, progress: Progress | None) -> Iterator[Located]:
        for checked in self.project.checked(path, read_passages(path, self.options, progress)):
            yield from _located(path, checked)

    def _refused(self, source: Source, reason: str, progress: Progress | None) -> Iterator[Event]:
        """The file is still checked. It is no failure that a folder holds one, such as a workbook."""
        found = [] if source.path == STANDARD_INPUT else list(self._findings(source.path, progress))
        if source.is_named:
            yield Failure(source.path, reason)
        elif found:
            warnings.warn(reason, stacklevel=1)
        yield from found

    def _revision(self, path: str) -> Iterator[Event]:
        """It reports what each pass fixed, and what the last one to fix anything left."""
        if self.mode == "fix":
            require_plain_file(path)
        first = document = Document.to_change(path, self.options)
        if self.mode == "diff" and isinstance(first, OfficeDocument):
            raise UnchangeableError(f"{first.name}: a patch cannot change {PACKAGES[first.package.kind]}; use --fix")
        found, edits = self._pass(path, document)
        for later in reversed(range(self.project.passes)):
            if not edits:
                break
            document = document.revised(edits)
            more, edits = self._pass(path, document) if later else ([], [])
            if edits:
                found = sorted([*(one for one in found if one.fixed), *more], key=lambda one: (one.name, one.begins))
        if document.data != first.data:
            yield Change(path, first.encoding, first.data, document.data)
        yield from found

    def _pass(self, path: str, document: Document) -> tuple[list[Located], list[Edit]]:
        found: list[Located] = []
        edits: list[Edit] = []
        for checked in self.project.checked(path, document.passages()):
            fixes = [problem.fix(self.unsure) for problem in checked.problems]
            if any(fixes):
                in_file = document.located(checked.passage)
                fixes = [written(in_file, own) for own in fixes]
            edits += [edit for own in fixes for edit in own]
            found += [one._replace(fixed=bool(own)) for one, own in zip(_located(path, checked), fixes, strict=True)]
        return found, edits
