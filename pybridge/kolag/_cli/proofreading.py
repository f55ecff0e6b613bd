"""kolag proofread: reporting mistakes, and correcting them in a patch or in place."""

import os
import sys
from argparse import Namespace
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress

from .. import __version__
from .._analyzer import Analyzer
from .._display.findings import Located, unified_diff
from .._display.formats import printable
from .._display.reports import report_in
from .._documents.kinds import INPUT_FORMATS, TABLE_FORMATS
from .._errors import KolagError
from .._files.opening import STANDARD_INPUT
from .._files.replacing import replace_file, require_writable
from .._project.left_out import LeftOut, has_korean, is_closed
from .._project.walking import Found
from .examining import Change, Event, Examiner, Failure, Questions, Source, error_text
from .inputs import ProgressBar, project_of, read_options
from .messages import counted, say
from .signals import STOPPING, signals_held

#: A worker pays for its start once it has about this many bytes to check.
_BYTES_PER_WORKER = 1 << 15
_DONE = {"fix": "fixed", "interactive": "fixed", "diff": "would fix", "track": "marked"}


def _usual_jobs(paths: Sequence[str]) -> int:
    """Every core that the process may use, if there is work for it beside the largest file."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    sizes = [0]
    for path in paths:
        with suppress(OSError):
            sizes.append(os.path.getsize(path))
    return min(cores, 1 + (sum(sizes) - max(sizes)) // _BYTES_PER_WORKER)


class Proofreading:
    """One run of the command."""

    def __init__(self, analyzer: Analyzer, args: Namespace) -> None:
        self._args, self._project = args, project_of(analyzer, args)
        self._mode = next((mode for mode in ("track", "interactive", "fix", "diff") if vars(args).get(mode)), "report")
        self._writes = self._mode not in ("report", "diff")
        options = read_options(args)._replace(exhaustive=True)
        self._examiner = Examiner(self._project, options, self._mode, args.unsure)
        self._report = report_in(args.format, self._writes, __version__)
        self._counts = Counter[str]()
        self._failed: set[str] = set()
        self._left_out = LeftOut(args.encoding)
        self._bar = ProgressBar()

    def run(self) -> tuple[bool, int]:
        """Whether a file failed or all the Korean was left out, and how many findings are still in the files."""
        sources = self._sources()
        # A fault in the settings would be that of every file under them.
        for source in sources:
            self._project.checker(source.path)
        with self._events(sources) as events:
            held = list(events) if self._writes else []
            for event in events:
                self._show(event)
        for event in self._fixed([one for one in held if not isinstance(one, Questions)]):
            self._show(event)
        if self._mode == "interactive":
            self._ask([one for one in held if isinstance(one, Questions)])
        print(self._report.end(), end="", flush=True)
        is_idle = self._tell_left_out(sources)
        if self._args.files and self._args.files != [STANDARD_INPUT]:
            say(self._summary(sources))
        return bool(self._failed) or is_idle, self._counts["found"] - self._counts["fixed"] * self._writes

    def _sources(self) -> list[Source]:
        """Each file once, by the first of its names. A folder gives its tables only to --column."""
        args, walker = self._args, self._project.walker
        formats = [one for one in INPUT_FORMATS if (one in TABLE_FORMATS) == bool(args.column)]
        formats = [args.input_format] if args.input_format else formats

        def unlisted(error: OSError) -> None:
            self._show(Failure(error.filename, error_text(error)))

        sources: dict[str, Source] = {}
        others: dict[str, Found] = {}
        for path in args.files or [STANDARD_INPUT]:
            is_file = path == STANDARD_INPUT or not os.path.isdir(path)
            if path == STANDARD_INPUT or not (args.force_exclude and walker.is_excluded(path)):
                for found in [Found(path, True)] if is_file else walker.files(path, formats, unlisted):
                    if found.is_checked:
                        sources.setdefault(os.path.realpath(found.path), Source(found.path, is_file))
                    else:
                        others[os.path.realpath(found.path)] = found
        for key in others.keys() - sources.keys():
            self._left_out.add(others[key].path, others[key].foreign)
        return list(sources.values())

    def _tell_left_out(self, sources: Sequence[Source]) -> bool:
        """Whether it was all the Korean there is, so that a clean result would mislead."""
        korean, closed = self._left_out.korean, self._left_out.closed
        for counts, what in ((korean, "with Korean"), (closed, "that may have Korean")):
            if counts:
                kinds = ", ".join(f"{counts[kind]:,} {kind}" for kind in sorted(counts))
                say(f"left out {counted(counts.total(), 'file')} {what}: {kinds}")
        # A file that is named may be a pipe, which cannot be read twice.
        checked = (
            not os.path.isfile(path) or is_closed(path) or has_korean(path, self._args.encoding) for path, _ in sources
        )
        is_idle = not (self._counts["found"] or any(checked)) if korean else bool(closed and not sources)
        if is_idle:
            say("no Korean was checked; name the files, give --column for tables, or leave them out with --exclude")
        return is_idle

    @contextmanager
    def _events(self, sources: Sequence[Source]) -> Iterator[Iterator[Event]]:
        examiner, paths = self._examiner, [source.path for source in sources]
        jobs = min(self._args.jobs or _usual_jobs(paths), len(sources))
        with ExitStack() as stack:
            if len(sources) == 1:
                stack.enter_context(self._bar.over_bytes(paths))
                yield examiner.events(sources[0], self._bar.advance)
                return
            stack.enter_context(self._bar.over_files(len(sources)))
            results: Iterator[Iterable[Event]] = map(examiner.events, sources)
            if jobs > 1 and STANDARD_INPUT not in paths:
                from .workers import mapped

                results = stack.enter_context(mapped(examiner.listed, sources, jobs))
            yield (event for events in self._bar.counted(results) for event in events)

    def _ask(self, files: Sequence[Questions]) -> None:
        from .interactive import Dialogue

        dialogue = Dialogue(self._project, self._examiner.options, files)
        for found in dialogue.run():
            self._counts.update(found=1, fixed=found.fixed)
        self._failed |= dialogue.failed

    def _fixed(self, events: Sequence[Event]) -> list[Event]:
        """Write the changes, and give what is then to be shown."""
        changes = [event for event in events if isinstance(event, Change)]
        changed, failures = _write(changes)
        unwritten = {change.path for change in changes}.difference(changed)
        shown = (event for event in events if not isinstance(event, Change))
        return [
            *(
                one._replace(fixed=False) if isinstance(one, Located) and one.path in unwritten else one
                for one in shown
            ),
            *failures,
        ]

    def _show(self, event: Event) -> None:
        self._bar.clear()
        if isinstance(event, Change):
            try:
                _write_patch(event)
            except KolagError as error:
                self._show(Failure(event.path, str(error)))
        elif isinstance(event, Failure):
            self._failed.add(event.path)
            say(event.message)
            print(self._report.failure(event.path, event.message), end="", flush=True)
        elif isinstance(event, Located):
            self._counts.update(found=1, sure=event.finding.sure, fixed=event.fixed)
            if not self._args.diff:
                print(self._report.finding(event), end="", flush=True)

    def _summary(self, sources: Sequence[Source]) -> str:
        counts = self._counts
        found = counted(counts["found"], "finding")
        if counts["found"] and self._mode in _DONE:
            found = f"{_DONE[self._mode]} {counts['fixed']:,} of {found}"
        elif counts["found"]:
            found += f", {counts['sure']:,} sure"
        files = counted(sum(source.path not in self._failed for source in sources), "file") + " checked"
        failed = f", {len(self._failed):,} failed" if self._failed else ""
        return f"{found}; {files}{failed}"


def _write(changes: Sequence[Change]) -> tuple[list[str], list[Failure]]:
    """The files that were changed, and the others. A failed write or a signal stops it, but never within a file."""
    changed: list[str] = []
    failures: list[Failure] = []
    has_failed = False
    with signals_held(STOPPING) as signals:
        for path, _, old, new in changes:
            try:
                require_writable(path)
                replace_file(path, old, new)
                changed.append(path)
            except (OSError, KolagError) as error:
                failures.append(Failure(path, error_text(error)))
                # These concern only one file, which is read-only, or was changed or removed meanwhile.
                has_failed = not isinstance(error, KolagError | PermissionError | FileNotFoundError)
            if has_failed or signals:
                say(f"stopped after changing {', '.join(changed) or 'no file'}")
                break
    return changed, failures


def _write_patch(change: Change) -> None:
    """A patch holds the file's own bytes. A terminal gets its text."""
    path, (encoding, bom), old, new = change
    if sys.stdout.isatty():
        old, new = (data[len(bom) :].decode(encoding).encode() for data in (old, new))
        print(printable(unified_diff(path, old, new).decode(errors="replace").replace("\r\n", "\n")), end="")
    elif "\n".encode(encoding) != b"\n":
        raise KolagError(f"{path}: patch cannot change a file in {encoding}; use --fix, or save it as UTF-8")
    else:
        sys.stdout.buffer.write(unified_diff(path, old, new))
