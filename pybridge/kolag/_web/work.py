"""Work that stops when nobody waits for it any more. A thread cannot be stopped from outside, so it stops itself."""

import re
from collections.abc import Callable, Iterator
from contextvars import ContextVar
from dataclasses import replace
from threading import Event
from typing import TypeVar

from .._results import Finding

_Result = TypeVar("_Result")

#: The most characters that are proofread at one go. The rest of a piece is evidence for each word, so it is not small.
_PIECE = 10_000
_PAUSE = re.compile(r".*\n|.*[.?!]\s|.*\s", re.DOTALL)
_abandoned: ContextVar[Event] = ContextVar("abandoned")


class Abandoned(Exception):
    """The client has gone."""


def run_unless(abandoned: Event, work: Callable[[], _Result]) -> _Result:
    _abandoned.set(abandoned)
    go_on()
    return work()


def go_on() -> None:
    """Raise Abandoned if the client has gone."""
    if (abandoned := _abandoned.get(None)) and abandoned.is_set():
        raise Abandoned


def _pieces(text: str) -> Iterator[tuple[int, str]]:
    start = 0
    while len(text) - start > _PIECE:
        pause = _PAUSE.match(text, start + _PIECE // 2, start + _PIECE)
        end = pause.end() if pause else start + _PIECE
        yield start, text[start:end]
        start = end
    yield start, text[start:]


def findings_in(text: str, proofread: Callable[[str], list[Finding]]) -> list[Finding]:
    found = []
    for start, piece in _pieces(text):
        found += [replace(one, start=start + one.start, end=start + one.end) for one in proofread(piece)]
        go_on()
    return found
