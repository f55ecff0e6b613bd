"""The least changes that turn a text into its correction, and where they fall among markup and escapes."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import replace
from difflib import SequenceMatcher
from itertools import groupby
from typing import AnyStr, NamedTuple

from .._files.decoding import LINE_END
from .._results import Finding
from .._text import placed
from .prose import EDITABLE, MASK, NOUN, Prose, Role, Span

_DECOMPOSED = re.compile("[\u1100-\u11ff]")
# What may mean something in the syntax of a file.
_SYNTAX = re.compile(r"""[\\"'`<>&*_|{}\[\],;\t\r\n]""")


class Edit(NamedTuple):
    start: int
    end: int
    new: str


def edited(text: AnyStr, edits: Iterable[tuple[int, int, AnyStr]]) -> AnyStr:
    """The edits come in order, and do not overlap."""
    parts, done = [], 0
    for start, end, new in edits:
        parts += [text[done:start], new]
        done = end
    parts.append(text[done:])
    return text[:0].join(parts)


def corrections(text: str, finding: Finding, suggestion: str) -> list[Edit]:
    """What applies a suggestion. The word keeps its NFD, its full-width letters and its invisible characters."""
    typed, right = placed(text, finding.start, finding.end), placed(suggestion, 0, len(suggestion)).clean
    decomposed = _DECOMPOSED.search(text, finding.start, finding.end)
    edits = []
    for change, first, last, since, until in SequenceMatcher(None, typed.clean, right, False).get_opcodes():
        if change == "equal":
            continue
        # What stands before a word may be code, after which nothing can be put in.
        if not last and typed.clean and right[since:until].strip():
            last, until = 1, until + 1
        if first < last:
            start, end = typed.span(first, last)
        else:
            start = end = typed.span(0, first)[1] if first else finding.start
        edits.append(Edit(start, end, unicodedata.normalize("NFD" if decomposed else "NFC", right[since:until])))
    return edits


def added_spaces(text: str, spaced: str) -> list[Edit]:
    """Where `spaced` has a space that `text` lacks, except beside a mask."""
    edits, at = [], 0
    for word in spaced.split(" ")[:-1]:
        at += len(word)
        if text.startswith(" ", at):
            at += 1
        elif not MASK.search(text, max(at - 1, 0), at + 1):
            edits.append(Edit(at, at, " "))
    return edits


def written(prose: Prose, edits: Iterable[Edit]) -> list[Edit]:
    """The same edits in the source. There are none if one of them would take away markup or a line end."""
    found: list[Edit] = []
    for edit in edits:
        own = _replacement(prose, edit) if edit.start < edit.end else _insertion(prose, edit)
        if not own or (_SYNTAX.search(edit.new) and prose.text != prose.source):
            return []
        found += own
    return [] if any(LINE_END.search(prose.source, start, end) for start, end, _ in found) else found


def _spelt(new: str, prose: Prose, span: Span) -> str:
    """New letters are escaped as those of the span are."""
    if span.role is not Role.ESCAPE:
        return new
    sample = prose.source[span.first : span.last]
    digits = "X" if re.search("[A-F]", sample) else "x"
    if sample.startswith("\\"):
        pattern = f"\\u{{:04{digits}}}"
    else:
        pattern = f"&#x{{:{digits}}};" if "x" in sample.lower() else "&#{};"
    return "".join([letter if letter.isascii() else pattern.format(ord(letter)) for letter in new])


def _replacement(prose: Prose, edit: Edit) -> list[Edit]:
    start, end, new = edit
    under = prose.under(start, end)
    if all(span.role in EDITABLE for span in under):
        before = prose.index(start) - 1
        is_whole = (start, end) == (under[0].start, under[-1].end)
        # Emphasis with nothing in it would show its marks.
        if not new and is_whole and before >= 0 and prose.spans[before].role is Role.OPENING:
            return []
        return [Edit(*prose.place(start, end), _spelt(new, prose, under[0]))]
    if len(new) != end - start or len(new) == 1:
        return []
    letters = [_replacement(prose, Edit(at, at + 1, letter)) for at, letter in enumerate(new, start)]
    return [one[0] for one in letters] if all(letters) else []


def _insertion(prose: Prose, edit: Edit) -> list[Edit]:
    """It goes after the markup that closes, and before the markup that opens: **할** 수, 할 **수**."""
    at, number = edit.start, prose.index(max(edit.start - 1, 0))
    before = prose.spans[number]
    if before.role not in EDITABLE:
        return []
    place = prose.place(at - 1, at)[1] if at else prose.place(0, 0)[0]
    while at == before.end and number + 1 < len(prose.spans):
        number += 1
        span = prose.spans[number]
        if span.start < span.end or span.role is Role.OPENING:
            place = span.first if span.role in (*EDITABLE, Role.OPENING) else place
            break
    return [Edit(place, place, _spelt(edit.new, prose, before))]


def is_cut(prose: Prose, finding: Finding) -> bool:
    """Whether markup lies within a finding."""
    return any(span.role not in EDITABLE for span in prose.under(finding.start, finding.end))


def rests_on_stand_in(prose: Prose, finding: Finding) -> bool:
    """The sound of a stand-in is not known, so all that can be said of one is that its particle stands apart."""
    under = prose.under(finding.start, finding.end)
    read = {prose.text[span.start : span.end] for span in under if span.role is Role.STAND_IN}
    closed = "".join(finding.text.split())
    return bool(read) and (read != {NOUN} or finding.suggestions[:1] != (closed,))


def narrowed(prose: Prose, finding: Finding) -> Finding:
    """A finding that markup cuts, less its parts that do not change, if one part is left: in **학교**을, 을."""
    if not finding.suggestions or not is_cut(prose, finding):
        return finding
    edits = written(prose, corrections(prose.text, finding, finding.suggestions[0]))
    for start, end in _uncut(prose, finding) if edits else ():
        first, last = prose.place(start, end)
        head, tail = prose.text[finding.start : start], prose.text[end : finding.end]
        fitting = [one for one in finding.suggestions if one.startswith(head) and one[len(head) :].endswith(tail)]
        if first <= edits[0].start and edits[-1].end <= last and finding.suggestions[0] in fitting:
            suggestions = tuple(one[len(head) : len(one) - len(tail)] for one in fitting)
            return replace(finding, text=prose.text[start:end], start=start, end=end, suggestions=suggestions)
    return finding


def _uncut(prose: Prose, finding: Finding) -> Iterator[tuple[int, int]]:
    for is_editable, group in groupby(prose.under(finding.start, finding.end), lambda span: span.role in EDITABLE):
        if is_editable:
            spans = list(group)
            yield max(spans[0].start, finding.start), min(spans[-1].end, finding.end)
