"""The least changes that turn a text into its correction, and leave the rest as it was typed."""

import re
import unicodedata
from collections.abc import Iterable
from difflib import SequenceMatcher
from typing import NamedTuple

from .._results import Finding
from .._text import placed
from .decoding import LINE_END
from .passages import Passage
from .prose import MASKED

_DECOMPOSED = re.compile("[\u1100-\u11ff]")


class Edit(NamedTuple):
    start: int
    end: int
    new: str


def edited(text: str, edits: Iterable[Edit]) -> str:
    """The edits come in order, and do not overlap."""
    parts, done = [], 0
    for start, end, new in edits:
        parts += [text[done:start], new]
        done = end
    return "".join([*parts, text[done:]])


def corrections(passage: Passage, finding: Finding) -> list[Edit]:
    """What applies a finding's first suggestion. There is nothing if it has none, or if a line end would be lost.

    A suggestion is clean text. The word keeps its NFD, its full-width letters and its invisible characters.
    """
    if not finding.suggestions:
        return []
    typed, right = placed(passage.text, finding.start, finding.end), finding.suggestions[0]
    form = "NFD" if _DECOMPOSED.search(finding.text) else "NFC"
    edits = []
    for change, first, last, since, until in SequenceMatcher(None, typed.clean, right, False).get_opcodes():
        if change == "equal":
            continue
        if first < last:
            start, end = typed.span(first, last)
        else:
            start = end = typed.span(0, first)[1] if first else finding.start
        edits.append(Edit(start, end, unicodedata.normalize(form, right[since:until])))  # type: ignore[arg-type]
    return [] if any(LINE_END.search(passage.original, edit.start, edit.end) for edit in edits) else edits


def added_spaces(text: str, spaced: str) -> list[Edit]:
    """Where `spaced` has a space that `text` lacks, except beside a mask."""
    edits, at = [], 0
    for word in spaced.split(" ")[:-1]:
        at += len(word)
        if text.startswith(" ", at):
            at += 1
        elif not MASKED.search(text, max(at - 1, 0), at + 1):
            edits.append(Edit(at, at, " "))
    return edits
