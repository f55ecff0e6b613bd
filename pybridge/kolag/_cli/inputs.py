"""The options of every command that reads text, and the passages that they select."""

import argparse
import codecs
import os
import sys
from collections.abc import Iterable, Iterator
from itertools import chain

from .._files.decoding import BLOCK
from .._files.opening import STANDARD_INPUT
from .._files.passages import INPUT_FORMATS, Passage, ReadOptions, read_passages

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
    kinds = "Text, Markdown, CSV, TSV, .xlsx, JSON Lines, .srt or .vtt; also .gz, .bz2, .xz."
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


def read_options(args: argparse.Namespace) -> ReadOptions:
    return ReadOptions(args.encoding, args.input_format, args.column, args.unwrap)


def files(args: argparse.Namespace) -> Iterator[Iterator[Passage]]:
    """The passages of each of a command's files. A progress bar shows if the terminal is not busy with the output."""
    options = read_options(args)
    paths = args.files or [STANDARD_INPUT]
    # A missing file is reported before any work is done.
    sizes = [os.stat(path).st_size if path != STANDARD_INPUT else 0 for path in paths]
    is_small = all(sizes) and sum(sizes) < _LEAST_BYTES_FOR_BAR
    if is_small or sys.stdout.isatty() or not (sys.stderr and sys.stderr.isatty()):
        yield from (read_passages(path, options) for path in paths)
        return
    from tqdm import tqdm

    total = sum(sizes) if all(sizes) else None
    with tqdm(total=total, unit="B", unit_scale=True, delay=_SECONDS_BEFORE_BAR, leave=False) as bar:
        yield from (read_passages(path, options, bar.update) for path in paths)


def passages(args: argparse.Namespace) -> Iterator[Passage]:
    """The passages of all of a command's files."""
    return chain.from_iterable(files(args))


def listed(values: Iterable[str]) -> list[str]:
    """The names that a repeatable option was given. Commas may part them too."""
    return [name.strip() for value in values for name in value.split(",")]
