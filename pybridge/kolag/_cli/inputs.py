"""The options of every command that reads text, and the passages that they select."""

import argparse
import codecs
import os
import sys
import warnings
from collections.abc import Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from .._analyzer import Analyzer
from .._documents.kinds import INPUT_FORMATS
from .._files.decoding import BLOCK

# Every command declares its options here, and only some read documents.
if TYPE_CHECKING:
    from .._documents.passages import Passage, ReadOptions
    from .._project.checking import Project

_Item = TypeVar("_Item")

_SECONDS_BEFORE_BAR = 0.5
# A file that is read at one go would show a full bar at once.
_LEAST_BYTES_FOR_BAR = BLOCK


def _encoding(name: str) -> str:
    try:
        "".encode(name)
    except LookupError:
        raise argparse.ArgumentTypeError(f"unknown encoding {name!r}") from None
    return codecs.lookup(name).name


def add_input_options(parser: argparse.ArgumentParser, takes_words: bool = False) -> None:
    """Let a command read files. They are its arguments or, if those are words, the values of --input."""
    kinds = "Text, Markdown, HTML, notebooks, .po, JSON, tables, subtitles, .docx, .hwpx or .hwp; also .gz, .bz2, .xz."
    group = parser.add_argument_group("input", kinds)
    if takes_words:
        parser.add_argument("words", nargs="*", metavar="WORD", help="default: the words of the input")
        group.add_argument(
            "-i", "--input", dest="files", action="append", default=[], metavar="FILE", help="default: standard input"
        )
    else:
        parser.add_argument("files", nargs="*", metavar="FILE", help="default: standard input")
    group.add_argument("--column", metavar="NAME|N", help="the column with the text; default: text, or a lone one")
    group.add_argument("--input-format", choices=INPUT_FORMATS, help="default: by the file's name and first line")
    group.add_argument("--encoding", type=_encoding, help="default: detect UTF-8, UTF-16 or CP949")
    group.add_argument("--unwrap", action="store_true", help="join the lines of each hard-wrapped paragraph")


def read_options(args: argparse.Namespace) -> "ReadOptions":
    from .._documents.passages import ReadOptions

    return ReadOptions(args.encoding, args.input_format, args.column, args.unwrap)


def project_of(analyzer: Analyzer, args: argparse.Namespace) -> "Project":
    from .._project.checking import Options, Project
    from .._project.settings import Settings

    given = vars(args)
    flags = Settings(
        ignore=tuple(listed(args.ignore)),
        words=tuple(args.accepted),
        lexicon=tuple(args.lexicon),
        exclude=tuple(given.get("exclude", ())),
        language=given.get("language"),
        level=given.get("level"),
    )
    unknown, unwrap = given.get("unknown", False), given.get("unwrap", False)
    folders = tuple(Path(os.path.abspath(path)) for path in given.get("files", ()) if os.path.isdir(path))
    restyling = given.get("restyling", False)
    return Project(analyzer, Options(flags, unknown, unwrap, args.grammar, args.backend, folders, restyling))


class ProgressBar:
    """It shows on a terminal, once the work has taken a while."""

    def __init__(self) -> None:
        self._bar: Any = None

    def over_bytes(self, paths: Sequence[str]) -> AbstractContextManager[None]:
        """There is none while the terminal is busy with the output."""
        sizes = [os.path.getsize(path) if os.path.isfile(path) else 0 for path in paths]
        if sys.stdout.isatty() or (all(sizes) and sum(sizes) < _LEAST_BYTES_FOR_BAR):
            return nullcontext()
        return self._shown(total=sum(sizes) if all(sizes) else None, unit="B", unit_scale=True)

    def over_files(self, count: int) -> AbstractContextManager[None]:
        return self._shown(total=count, unit="file")

    @contextmanager
    def _shown(self, **options: Any) -> Iterator[None]:
        if not (sys.stderr and sys.stderr.isatty()):
            yield
            return
        from tqdm import tqdm

        show = warnings.showwarning

        def warn(*arguments: Any, **named: Any) -> None:
            self.clear()
            show(*arguments, **named)

        # Its thread would be running when workers are forked.
        tqdm.monitor_interval = 0
        with (
            warnings.catch_warnings(),
            tqdm(delay=_SECONDS_BEFORE_BAR, leave=False, miniters=1, **options) as self._bar,
        ):
            warnings.showwarning = warn
            yield

    def advance(self, count: int) -> None:
        if self._bar is not None:
            self._bar.update(count)

    def counted(self, items: Iterable[_Item]) -> Iterator[_Item]:
        for item in items:
            yield item
            self.advance(1)

    def clear(self) -> None:
        """Make way for a line of output. The bar comes back as it advances."""
        if self._bar is not None:
            self._bar.clear()


def files(args: argparse.Namespace) -> Iterator[tuple[str, Iterator["Passage"]]]:
    """Each of a command's files, with its passages."""
    from .._documents.passages import read_passages
    from .._files.opening import STANDARD_INPUT

    options, paths, bar = read_options(args), args.files or [STANDARD_INPUT], ProgressBar()
    # A missing file is reported before any work is done.
    for path in paths:
        if path != STANDARD_INPUT:
            os.stat(path)
    with bar.over_bytes(paths):
        yield from ((path, read_passages(path, options, bar.advance)) for path in paths)


def passages(args: argparse.Namespace) -> Iterator["Passage"]:
    """The passages of all of a command's files, for tagging."""
    from .._documents.reading import without_markup

    return (passage for _, file in files(args) for passage in without_markup(file, args.unwrap))


def listed(values: Iterable[str]) -> list[str]:
    """The names that a repeatable option was given. Commas may part them too."""
    return [name.strip() for value in values for name in value.split(",")]
