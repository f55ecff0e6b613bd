"""The strings of Android's resources, and the text of any other XML."""

import html
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple
from xml.parsers import expat

from .json_strings import is_message
from .messages import escape_marks, message
from .prose import BREAK, DEEPEST, Malformed, Mark, Prose, Role, as_data, comment, escape, stand_in, too_deep

#: The elements that hold messages, each with those around it.
_MESSAGES = (("resources", "string"), ("resources", "plurals", "item"), ("resources", "string-array", "item"))
#: The name of an array whose items a preference stores.
_STORED = re.compile(r"(?:^|_)values?$|[a-z]Values?$")
_ATTRIBUTE = re.compile(r"""=\s*(?:"([^"]*)"|'([^']*)')""")
#: Android drops a quotation mark that is not escaped.
_QUOTE = re.compile('"')


class _Event(NamedTuple):
    #: "start", "end", "text", "comment" or "other". It lasts until the next event.
    kind: str
    at: int
    name: str
    attributes: Mapping[str, str]


@lru_cache(maxsize=1)
def _events(source: str) -> list[_Event]:
    """With a default handler, expat expands no entity of the file's own."""
    data, parser = source.rstrip("\x1a").encode(), expat.ParserCreate("utf-8")
    events: list[_Event] = []
    done = depth = 0

    def offset(byte: int) -> int:
        return (events[-1].at if events else 0) + len(data[done:byte].decode(errors="ignore"))

    def note(kind: str, name: str = "", attributes: Mapping[str, str] | None = None) -> None:
        nonlocal done, depth
        events.append(_Event(kind, offset(parser.CurrentByteIndex), name, attributes or {}))
        done, depth = parser.CurrentByteIndex, depth + (kind == "start") - (kind == "end")
        if depth > DEEPEST:
            raise too_deep("elements", events[-1].at)

    parser.StartElementHandler = lambda name, attributes: note("start", name, attributes)
    parser.EndElementHandler = lambda name: note("end", name)
    parser.CharacterDataHandler = lambda text: note("text", text)
    parser.CommentHandler = lambda _: note("comment")
    parser.DefaultHandler = lambda text: note("other", text)
    try:
        parser.Parse(data, True)
    except expat.ExpatError as error:
        raise Malformed(f"this is not XML: {expat.ErrorString(error.code)}", offset(parser.ErrorByteIndex)) from None
    return [*events, _Event("other", len(source), "", {})]


def _text_marks(source: str, event: _Event, end: int) -> Iterator[Mark]:
    if event.kind == "text":
        if source.startswith("&", event.at) and source[event.at : end] != event.name:
            yield escape(event.at, end, html.unescape(source[event.at : end]))
    elif event.kind == "other" and event.name.startswith("&"):
        yield stand_in(event.at, end)
    elif event.name == "br":
        yield Mark(event.at, end, "\n")
    elif event.name == "li":
        yield Mark(event.at, end, BREAK)
    else:
        role = {"start": Role.OPENING, "comment": Role.COMMENT}.get(event.kind, Role.MARKUP)
        yield Mark(event.at, end, "", role)


def _string(source: str, events: list[_Event], holders: list[_Event]) -> Prose:
    """`events` run from the first within a message to its end tag. `holders` are its element and those around it."""
    marks: list[Mark] = []
    placeholders = []
    for event, following in pairwise(events):
        marks += _text_marks(source, event, following.at)
        if event.kind == "start" and event.name.endswith(":g"):
            placeholders.append(event.at)
        elif event.kind == "end" and event.name.endswith(":g"):
            marks.append(stand_in(placeholders.pop(), following.at))
    text = Prose.of(source, marks, events[0].at, events[-1].at)
    quotes = [Mark(*one.span()) for one in _QUOTE.finditer(text.text)]
    prose = message(text.reread([*escape_marks(text.text, 0, len(text.text)), *quotes]))
    name = holders[1].attributes.get("name", "")
    is_fixed = any(one.attributes.get("translatable") == "false" for one in holders)
    is_stored = holders[1].name == "string-array" and _STORED.search(name)
    return prose if is_message((name,), prose.text) and not is_fixed and not is_stored else prose.as_data()


def _data(source: str, marks: list[Mark], start: int, end: int) -> Prose:
    return message(Prose.of(source, [*marks, as_data(start, end)], start, end))


def _blocks(source: str) -> Iterator[Prose]:
    events = _events(source)
    opened: list[_Event] = []
    #: The number of the first event within the message that is open, and how deep its element lies.
    first = depth = 0
    #: The text since the last tag, outside a message.
    marks: list[Mark] = []
    start = 0
    for number, (event, following) in enumerate(pairwise(events)):
        if not depth and event.kind in ("text", "other"):
            marks += _text_marks(source, event, following.at)
            continue
        if not depth:
            yield _data(source, marks, start, event.at)
            marks = []
            if event.kind == "comment":
                yield comment(source, event.at, following.at)
            for value in _ATTRIBUTE.finditer(source, event.at, following.at) if event.kind == "start" else ():
                yield _data(source, [], *value.span(value.lastindex or 0))
        start = following.at
        if event.kind == "start":
            opened.append(event)
            if tuple(one.name for one in opened[:4]) in _MESSAGES:
                first, depth = number + 1, len(opened)
        elif event.kind == "end":
            if len(opened) == depth:
                yield _string(source, events[first : number + 1], opened)
                depth = 0
            opened.pop()


def holds_messages(source: str) -> bool:
    """XML that is malformed may be Android's, and its fault is reported when it is read."""
    with suppress(Malformed):
        return next(event.name for event in _events(source) if event.kind == "start") == "resources"
    return "<resources" in source


def xml_prose(source: str) -> Prose:
    return Prose.joined(source, _blocks(source))
