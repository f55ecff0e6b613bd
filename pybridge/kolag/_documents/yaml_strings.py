"""The strings of YAML, each in its place."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

import yaml

from .json_strings import KeyPath, are_messages, is_message
from .messages import escape_marks, message
from .prose import DEEPEST, Malformed, Mark, Prose, comment, too_deep

#: An anchor, a tag and the header of a block come before a scalar's text.
_PROPERTIES = re.compile(r"(?:[&!]\S*\s+|#[^\r\n]*\s+)*")
_HEADER = re.compile(r"[^\r\n]*\s*")
_LINE_BREAK = re.compile(r"(?<![ \t])[ \t]*[\r\n]\s*")
_QUOTE = re.compile("''")
_COMMENT = re.compile(r"(?<!\S)#[^\r\n]*")
#: libyaml takes only ASCII in an anchor, as YAML 1.1 did. No other character is syntax, so it gets a letter for each.
_NO_SYNTAX = re.compile(r"[^\t\r\n -~]")
#: What is written with no quotation marks, and is no string.
_NUMBER_OR_FLAG = re.compile(r"[-+.]?\d[\d_.:-]*|true|false", re.IGNORECASE)
#: The keys that open a description of an API or of Kubernetes's objects, and that of a workflow's job.
_MANIFEST_KEYS = {("apiVersion",), ("openapi",), ("swagger",), ("jobs", "runs-on")}
#: Rails keeps the formats of numbers among its messages.
_LEAST_SHARE_OF_MESSAGES = 0.6


class _Scalar(NamedTuple):
    #: None for a key.
    path: KeyPath | None
    start: int
    end: int
    #: Its quotation mark, the sign of its block, or nothing.
    style: str
    #: With an x for each character beyond ASCII.
    value: str
    is_tagged: bool


def _events(source: str) -> Iterator[yaml.Event]:
    try:
        yield from yaml.parse(_NO_SYNTAX.sub("x", source.rstrip("\x1a")), yaml.CBaseLoader)
    except yaml.MarkedYAMLError as error:
        at = error.problem_mark.index if error.problem_mark else 0
        raise Malformed(f"this is not YAML: {error.problem}", at) from None


@lru_cache(maxsize=1)
def _scalars(source: str) -> list[_Scalar]:
    """An alias is not followed, so nothing expands."""
    scalars = []
    #: For each open collection, the key or index of its latest member, and whether that member is a key.
    path: list[str | int] = []
    at_key: list[bool] = []
    for event in _events(source):
        assert event.start_mark and event.end_mark
        if isinstance(event, yaml.CollectionEndEvent):
            del path[-1], at_key[-1]
        elif isinstance(event, yaml.NodeEvent) and path:
            if isinstance(path[-1], int):
                path[-1] += 1
            else:
                at_key[-1] = not at_key[-1]
                path[-1] = getattr(event, "value", "") if at_key[-1] else path[-1]
        if isinstance(event, yaml.ScalarEvent):
            place = event.start_mark.index, event.end_mark.index
            own = None if any(at_key) else tuple(path)
            scalars.append(_Scalar(own, *place, event.style or "", event.value, event.tag not in (None, "!")))
        elif isinstance(event, yaml.CollectionStartEvent):
            if len(path) == DEEPEST:
                raise too_deep("collections", event.start_mark.index)
            path.append(-1 if isinstance(event, yaml.SequenceStartEvent) else "")
            at_key.append(False)
    return scalars


def _text(source: str, scalar: _Scalar) -> Prose:
    properties = _PROPERTIES.match(source, scalar.start, scalar.end)
    assert properties
    start, end, style = properties.end(), scalar.end, scalar.style
    marks: list[Mark] = []
    if style in ("|", ">") and (header := _HEADER.match(source, start, end)):
        start = header.end()
    elif style:
        start, end = start + 1, end - 1
        quotes = (Mark(*one.span(), "'") for one in _QUOTE.finditer(source, start, end))
        marks += escape_marks(source, start, end) if style == '"' else quotes
    for gap in _LINE_BREAK.finditer(source, start, end):
        is_folded = style != "|" and max(gap[0].count("\n"), gap[0].count("\r")) == 1
        marks.append(Mark(*gap.span(), " " if is_folded else "\n"))
    return Prose.of(source, marks, start, end)


def holds_messages(source: str) -> bool:
    """YAML that is malformed may be a catalogue, and its fault is reported when it is read."""
    try:
        values = [one for one in _scalars(source) if one.path is not None and one.value]
    except Malformed:
        return True
    leaves = [(one.path or (), bool(one.style) or not _NUMBER_OR_FLAG.fullmatch(one.value)) for one in values]
    has_keys = all(path and isinstance(path[0], str) and path[::2] not in _MANIFEST_KEYS for path, _ in leaves)
    return has_keys and are_messages(leaves, _LEAST_SHARE_OF_MESSAGES)


def yaml_prose(source: str) -> Prose:
    def comments(start: int, end: int) -> Iterator[Prose]:
        return (comment(source, *one.span()) for one in _COMMENT.finditer(source, start, end))

    def blocks() -> Iterator[Prose]:
        done = 0
        for scalar in _scalars(source):
            yield from comments(done, scalar.start)
            done = scalar.end
            if scalar.path is not None and scalar.value:
                prose = message(_text(source, scalar))
                yield prose if is_message(scalar.path, prose.text) and not scalar.is_tagged else prose.as_data()
        yield from comments(done, len(source))

    return Prose.joined(source, blocks())
