"""The spoken lines of SAMI (.smi) and SubStation Alpha (.ass, .ssa) subtitles.

SAMI is read as HTML. ASS is parsed here, since a fix needs offsets, and the events of pysubs2 have none.
"""

import re
from collections.abc import Iterator

from .prose import Malformed, Mark, Prose, Role, comment
from .tags import html_prose

_SYNC = re.compile(r"<sync\b", re.IGNORECASE)
_SAMI_SPACE = re.compile(r"(?P<break><br\s*/?>\s*)|&nbsp(?!;)", re.IGNORECASE)
_LINE = re.compile(r"(?<![^\r\n])[ \t]*(?:(?P<comment>;)|(?P<kind>Dialogue|Format):|(?P<section>\[))(?P<rest>[^\r\n]*)")
#: The text is the last of an event's fields, and may hold commas.
_USUAL_FIELDS = 10
_OVERRIDE = re.compile(r"\{[^{}]*\}|(?P<space>\\[Nnh])")
_TURNS_OFF = re.compile(r"\{(?:\\[bius]0|\\r|\\1?c)+\}")


def sami_prose(source: str) -> Prose:
    if not (first := _SYNC.search(source)):
        raise Malformed("expected a cue, as <SYNC Start=1000>", 0)
    spaces = [Mark(*one.span(), " ") for one in _SAMI_SPACE.finditer(source, first.start())]
    return html_prose(source, spaces)


def _override_marks(source: str, start: int, end: int) -> Iterator[Mark]:
    for found in _OVERRIDE.finditer(source, start, end):
        opens = not found["space"] and not _TURNS_OFF.fullmatch(found[0])
        yield Mark(*found.span(), " " if found["space"] else "", Role.OPENING if opens else Role.MARKUP)


def _ass_blocks(source: str) -> Iterator[Prose]:
    fields, has_events, in_events = _USUAL_FIELDS, False, False
    for line in _LINE.finditer(source):
        if line["comment"]:
            yield comment(source, *line.span())
        elif line["section"]:
            in_events = line["rest"].lower().startswith("events]")
            has_events |= in_events
        elif line["kind"] == "Format":
            fields = line["rest"].count(",") + 1 if in_events else fields
        elif len(parts := line["rest"].split(",", fields - 1)) < fields:
            raise Malformed(f"expected {fields} fields in a line of dialogue", line.start())
        else:
            start, has_events = line.end() - len(parts[-1]), True
            yield Prose.of(source, _override_marks(source, start, line.end()), start, line.end())
    if not has_events:
        raise Malformed("expected the section [Events]", 0)


def ass_prose(source: str) -> Prose:
    return Prose.joined(source, _ass_blocks(source))
