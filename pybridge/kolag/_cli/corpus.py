"""Tagging files as a stream, in one process or several."""

import io
import multiprocessing
import signal
import sys
from collections import deque
from collections.abc import Container, Iterable, Iterator, Sequence
from concurrent.futures import Future, ProcessPoolExecutor
from contextlib import nullcontext
from itertools import islice
from pathlib import Path

from tqdm import tqdm

from .._analyzer import Analyzer
from .._display.formats import Layout
from .._files.decoding import read_pieces
from .._text import cleaned, plain_tokens, sentences

#: The number of a batch's first sentence, and its sentences as clean words with one space between them.
Batch = tuple[int, list[str]]

_BATCH = 200
_worker_analyzer: Analyzer


class _Counted(io.RawIOBase):
    def __init__(self, stream: io.BufferedIOBase, bar: "tqdm[None]") -> None:
        self._stream, self._bar = stream, bar

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: memoryview) -> int:  # type: ignore[override]
        count = self._stream.readinto1(buffer)
        self._bar.update(count)
        return count


def read_files(names: Sequence[str], encoding: str | None, progress: bool) -> Iterator[str]:
    """The text of the files, in pieces. "-" is standard input."""
    sizes = [Path(name).stat().st_size if name != "-" else 0 for name in names]
    total = sum(sizes) if all(sizes) else None
    with tqdm(
        total=total, unit="B", unit_scale=True, delay=0.5, leave=False, disable=None if progress else True
    ) as bar:
        for name in names:
            with nullcontext(sys.stdin.buffer) if name == "-" else open(name, "rb") as stream:
                counted = io.BufferedReader(_Counted(stream, bar))  # type: ignore[arg-type]
                yield from read_pieces(counted, "standard input" if name == "-" else name, encoding)


def _batches(pieces: Iterable[str], quoting: Container[str]) -> Iterator[Batch]:
    number = 0
    for piece in pieces:
        split = (" ".join([token.clean for token in sentence]) for sentence in sentences(cleaned(piece), quoting))
        while batch := list(islice(split, _BATCH)):
            yield number, batch
            number += len(batch)


def _written(analyzer: Analyzer, layout: Layout, batch: Batch) -> str:
    number, texts = batch
    tagged = list(analyzer._tagged(map(plain_tokens, texts), layout.whole, number))
    if layout.needs_features:
        analyzer._session.describe(one._path for words in tagged for word in words for one in layout.shown(word))
    return "".join(map(layout.sentence, tagged))


def _start_worker(analyzer: Analyzer) -> None:
    global _worker_analyzer
    _worker_analyzer = analyzer
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def _work(layout: Layout, batch: Batch) -> str:
    return _written(_worker_analyzer, layout, batch)


def tagged_text(analyzer: Analyzer, layout: Layout, pieces: Iterable[str], jobs: int) -> Iterator[str]:
    """The output for each batch, in order. Only a few batches are in memory at a time."""
    batches = _batches(pieces, analyzer._session.quoting)
    if jobs == 1:
        yield from (_written(analyzer, layout, batch) for batch in batches)
        return
    pool = ProcessPoolExecutor(jobs, multiprocessing.get_context("spawn"), _start_worker, (analyzer,))
    pending: deque[Future[str]] = deque()
    try:
        try:
            for batch in batches:
                pending.append(pool.submit(_work, layout, batch))
                while pending and (len(pending) > 4 * jobs or pending[0].done()):
                    yield pending.popleft().result()
        except (OSError, ValueError):
            # What was read before a bad file or byte is still written, as it is with one job.
            yield from (future.result() for future in pending)
            raise
        yield from (future.result() for future in pending)
    finally:
        pool.shutdown(cancel_futures=True)
