"""Tagging passages as a stream, in one process or several."""

import re
import warnings
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack
from dataclasses import replace
from functools import partial
from itertools import chain, count, groupby
from operator import attrgetter

from .._analyzer import Analyzer
from .._display.formats import Layout
from .._documents.passages import Passage
from .._text import cleaned

#: Texts that end at line ends, each with the other fields of its row.
Batch = list[tuple[str, dict[str, object]]]

# Rows are gathered up to this many characters before they go to a worker.
_LEAST_BATCH = 8000
# In sentences. A larger piece would need fresh pages of memory each time.
_WRITTEN_AT_ONCE = 16
_SPACE = r"[^\S\n\r\v\f\x85\u2028\u2029]"
_UNEVEN_SPACE = re.compile(rf"{_SPACE}{{2,}}|(?! ){_SPACE}")


def _batches(passages: Iterable[Passage], least: int) -> Iterator[Batch]:
    batch: Batch = []
    size = 0
    try:
        for passage in passages:
            batch.append((passage.text, dict(passage.fields)))
            size += len(passage.text) + 1
            if size > least:
                yield batch
                batch, size = [], 0
    except (OSError, ValueError):
        yield batch
        raise
    if batch:
        yield batch


def _sentences(analyzer: Analyzer, layout: Layout, batch: Batch) -> list[str]:
    """With its spaces evened out, a text holds each sentence just as it is written out."""
    written = []
    for text, fields in batch:
        words = analyzer.tag(_UNEVEN_SPACE.sub(" ", cleaned(text)), whole=layout.whole)
        waiting = deque([list(group) for _, group in groupby(words, attrgetter("sentence"))])
        # What a sentence's readings build is freed before the next, which keeps the processor's cache for the tables.
        del words
        while waiting:
            written.append(layout.sentence(waiting.popleft(), fields))
    return written


def _with_known_fields(passages: Iterable[Passage], columns: Iterable[str]) -> Iterator[Passage]:
    known = set(columns)
    for passage in passages:
        for name in passage.fields:
            if name not in known:
                known.add(name)
                message = f"left out the field {name!r}, as CSV has only those of the first row; use --format jsonl"
                warnings.warn(f"{passage.name}:{passage.line}: {message}", stacklevel=2)
        yield passage


def write_tagged(
    analyzer: Analyzer, layout: Layout, passages: Iterator[Passage], jobs: int, write: Callable[[str], object]
) -> None:
    """Write the output piece by piece, as the passages arrive."""
    if first := next(passages, None):
        passages = chain([first], passages)
        if layout.format == "csv":
            layout = replace(layout, columns=tuple(first.fields))
            passages = _with_known_fields(passages, layout.columns)
    work = partial(_sentences, analyzer, layout)
    header, number = layout.header(), 0
    with ExitStack() as stack:
        if jobs == 1 or not first:
            results: Iterator[list[str]] = map(work, _batches(passages, 0))
        else:
            from .workers import mapped

            # Whatever must be compiled first is compiled once, here.
            analyzer.tag(".")
            results = stack.enter_context(mapped(work, _batches(passages, _LEAST_BATCH), jobs))
        for sentences in results:
            for start in range(0, max(len(sentences), 1), _WRITTEN_AT_ONCE):
                some = sentences[start : start + _WRITTEN_AT_ONCE]
                write(header + "".join(map(layout.numbered, some, count(number))))
                header, number = "", number + len(some)
    write(header + layout.footer())
