"""What proofread does to one file, in the command's own process or in a worker."""

import warnings
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from typing import TYPE_CHECKING, NamedTuple

from .._display.findings import Located, change_text, excerpt
from .._documents.edits import Edit
from .._documents.kinds import OFFICE_FORMATS, RUNNING_FORMATS
from .._documents.passages import Passage, ReadOptions, read_passages
from .._documents.rewriting import Document, OfficeDocument, UnchangeableError, require_plain_file
from .._errors import KolagError, SetupError
from .._files.decoding import Encoding
from .._files.opening import PACKAGES, STANDARD_INPUT, Progress
from .._files.replacing import require_writable
from .._project.checking import Problem, Project
from .._project.choices import Choice, choices

if TYPE_CHECKING:
    from .._documents.office.package import Package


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


class Question(NamedTuple):
    located: Located
    problem: Problem
    #: What applies each suggestion.
    edits: Sequence[Sequence[Edit]]

    @property
    def path(self) -> str:
        return self.located.path

    @property
    def can_apply(self) -> bool:
        return bool(self.edits and self.edits[0])


class Questions(NamedTuple):
    """The findings of a file that can be changed, for the writer to decide."""

    path: str
    data: bytes
    questions: Sequence[Question]


Event = Located | Change | Failure | Questions


def error_text(error: Exception) -> str:
    return f"{error.filename}: {error.strerror}" if isinstance(error, OSError) and error.filename else str(error)


def _located(path: str, passage: Passage, problems: Sequence[Problem]) -> Iterator[Located]:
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
    #: "report", "diff", "fix", "track" or "interactive".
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
                yield from self._work(source.path)
            except UnchangeableError as refusal:
                yield from self._refused(source, str(refusal), progress)
        except SetupError:
            raise
        except (OSError, KolagError, ValueError) as error:
            yield Failure(source.path, error_text(error))

    def _findings(self, path: str, progress: Progress | None) -> Iterator[Located]:
        for checked in self.project.checked(path, read_passages(path, self.options, progress)):
            yield from _located(path, checked.passage, checked.problems)

    def _refused(self, source: Source, reason: str, progress: Progress | None) -> Iterator[Event]:
        """The file is still checked. It is no failure that a folder holds one, such as a workbook."""
        found = [] if source.path == STANDARD_INPUT else list(self._findings(source.path, progress))
        if source.is_named:
            yield Failure(source.path, reason)
        elif found:
            warnings.warn(reason, stacklevel=1)
        yield from found

    def _work(self, path: str) -> Iterator[Event]:
        if self.mode != "diff":
            require_plain_file(path)
        document = Document.to_change(path, self.options)
        package = document.package if isinstance(document, OfficeDocument) else None
        if self.mode == "diff" and package:
            raise UnchangeableError(f"{document.name}: a patch cannot change {PACKAGES[package.kind]}; use --fix")
        if self.mode == "track":
            if not package or package.kind != "docx":
                raise UnchangeableError(f"{path}: only a .docx file can take tracked changes; use --interactive")
            return self._tracked(document, package)
        return self._questions(document) if self.mode == "interactive" else self._revision(path, document)

    def _choices(self, document: Document) -> Iterator[tuple[Located, Choice]]:
        for _, group in groupby(choices(self.project, document), lambda choice: id(choice.passage)):
            own = list(group)
            yield from zip(_located(document.name, own[0].passage, [one.problem for one in own]), own, strict=True)

    def _questions(self, document: Document) -> Iterator[Event]:
        """What would stop the file from being written is found before any question is asked."""
        if questions := [Question(located, one.problem, one.edits) for located, one in self._choices(document)]:
            try:
                require_writable(document.name)
                document.revised([])
            except (OSError, KolagError):
                yield from (question.located for question in questions)
                raise
            yield Questions(document.name, document.data, questions)

    def _tracked(self, document: Document, package: "Package") -> Iterator[Event]:
        from .._documents.office.tracking import Remark, tracked

        found, remarks = list(self._choices(document)), []
        for _, (_, (finding, *_), start, end, edits) in found:
            doubt = " (unsure)" if finding.suggestions and not finding.sure else ""
            lines = [f"{change_text(finding)} [{finding.rule}]{doubt}", finding.reason]
            remarks.append(Remark(start, end, edits[0] if edits else (), lines))
        if remarks and (new := tracked(package, remarks).packed()) != document.data:
            yield Change(document.name, document.encoding, document.data, new)
        yield from (located._replace(fixed=True) for located, _ in found)

    def _revision(self, path: str, first: Document) -> Iterator[Event]:
        """It reports what each pass fixed, and what the last one to fix anything left."""
        document, (found, edits) = first, self._pass(first)
        for later in reversed(range(self.project.passes)):
            if not edits:
                break
            document = document.revised(edits)
            more, edits = self._pass(document) if later else ([], [])
            if edits:
                found = sorted([*(one for one in found if one.fixed), *more], key=lambda one: (one.name, one.begins))
        if document.data != first.data:
            yield Change(path, first.encoding, first.data, document.data)
        yield from found

    def _pass(self, document: Document) -> tuple[list[Located], list[Edit]]:
        found: list[Located] = []
        edits: list[Edit] = []
        for located, choice in self._choices(document):
            own = choice.edits[0] if choice.problem.fix(self.unsure) else ()
            edits += own
            found.append(located._replace(fixed=bool(own)))
        return found, edits
