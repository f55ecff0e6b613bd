"""kolag proofread: reporting mistakes, and correcting them in a patch or in place."""

import os
import sys
from argparse import Namespace
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from .._analyzer import Analyzer
from .._display.findings import finding_text, unified_diff
from .._display.formats import printable
from .._display.records import Record, Records
from .._errors import KolagError
from .._files.edits import Edit, corrections
from .._files.opening import STANDARD_INPUT
from .._files.passages import Passage
from .._files.prose import prose, unmasked
from .._files.rewriting import Document, replace_file, require_plain_file, require_writable
from .._results import Finding
from .inputs import files, listed, read_options

_COLUMNS = ("file", "line", "column", "start", "end", "text", "kind", "rule", "reason", "suggestions")


class Checked(NamedTuple):
    passage: Passage
    findings: list[Finding]

    def edits(self) -> list[Edit]:
        return [edit for finding in self.findings for edit in corrections(self.passage, finding)]


class Checker:
    """Finds the mistakes in the prose of a file."""

    def __init__(self, analyzer: Analyzer, ignore: Iterable[str], language: str = "en", unknown: bool = False) -> None:
        self._analyzer = analyzer
        self._options = {"ignore": listed(ignore), "language": language, "unknown": unknown}
        # An unknown rule is reported even if there is no text.
        self._findings("")

    def _findings(self, text: str) -> list[Finding]:
        findings = self._analyzer.proofread(text, **self._options)  # type: ignore[arg-type]
        return [finding for finding in map(unmasked, findings) if finding]

    def checked(self, passages: Iterable[Passage]) -> Iterator[Checked]:
        return (Checked(passage, self._findings(passage.text)) for passage in prose(passages))


class _Plan(NamedTuple):
    document: Document
    checked: list[Checked]
    revised: bytes


class Proofreading:
    """One run of the command. Each of its three ways returns how many findings are still in the files."""

    def __init__(self, analyzer: Analyzer, args: Namespace) -> None:
        self._args = args
        self._checker = Checker(analyzer, args.ignore, args.language, args.unknown)
        self._records = None if args.format == "text" else Records(args.format, _COLUMNS + ("fixed",) * args.fix)

    def report(self) -> int:
        count = 0
        for passages in files(self._args):
            for checked in self._checker.checked(passages):
                self._show(checked)
                count += len(checked.findings)
        self._end()
        return count

    def diff(self) -> int:
        count = 0
        for path in self._paths():
            plan = self._plan(path)
            _write_patch(plan.document, plan.revised)
            count += sum(len(checked.findings) for checked in plan.checked)
        return count

    def fix(self) -> int:
        """No file is written until all are known to take their corrections."""
        paths = self._paths()
        for path in paths:
            require_plain_file(path)
        plans = [self._plan(path) for path in paths]
        changed = [plan for plan in plans if plan.revised != plan.document.data]
        for plan in changed:
            require_writable(plan.document.path)
        for document, _, revised in changed:
            replace_file(document.path, document.data, revised)
        fixed: list[bool] = []
        for checked in (checked for plan in plans for checked in plan.checked):
            own = [bool(corrections(checked.passage, finding)) for finding in checked.findings]
            self._show(checked, own)
            fixed += own
        self._end()
        if fixed:
            print(f"kolag: fixed {sum(fixed)} of {len(fixed)}", file=sys.stderr)
        return fixed.count(False)

    def _paths(self) -> list[str]:
        """Each file once, by the first of its names."""
        paths: dict[str, str] = {}
        for path in self._args.files or [STANDARD_INPUT]:
            paths.setdefault(os.path.realpath(path), path)
        return list(paths.values())

    def _plan(self, path: str) -> _Plan:
        document = Document(path, read_options(self._args))
        checked = list(self._checker.checked(document.passages()))
        return _Plan(document, checked, document.revised([(one.passage, one.edits()) for one in checked]))

    def _show(self, checked: Checked, fixed: Sequence[bool] = ()) -> None:
        passage, findings = checked
        places = passage.places(finding.start for finding in findings) if findings else []
        found = list(zip(findings, places, strict=True))
        if self._records:
            records = [_record(passage, finding, place) for finding, place in found]
            if fixed:
                records = [{**record, "fixed": done} for record, done in zip(records, fixed, strict=True)]
            text = self._records.text(records, passage.fields)
        else:
            text = "".join(
                finding_text(f"{passage.name}:{line}:{column}", finding, passage.original)
                for finding, (line, column) in found
            )
        print(text, end="", flush=True)

    def _end(self) -> None:
        if self._records:
            print(self._records.end(), end="", flush=True)


def _record(passage: Passage, finding: Finding, place: tuple[int, int]) -> Record:
    span = passage.offset + finding.start, passage.offset + finding.end
    typed = passage.original[finding.start : finding.end]
    values = passage.name, *place, *span, typed, finding.kind, finding.rule, finding.reason, finding.suggestions
    return dict(zip(_COLUMNS, values, strict=True))


def _write_patch(document: Document, revised: bytes) -> None:
    """A patch holds the file's own bytes. A terminal gets its text."""
    if revised == document.data:
        return
    name, bom = document.encoding
    if sys.stdout.isatty():
        old, new = (data[len(bom) :].decode(name).encode() for data in (document.data, revised))
        text = unified_diff(document.path, old, new).decode(errors="replace")
        print(printable(text.replace("\r\n", "\n")), end="")
    elif "\n".encode(name) != b"\n":
        raise KolagError(f"{document.name}: patch cannot change a file in {name}; use --fix, or save it as UTF-8")
    else:
        sys.stdout.buffer.write(unified_diff(document.path, document.data, revised))
