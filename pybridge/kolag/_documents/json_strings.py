"""The strings of JSON, each in its place, and the prose of a nested file."""

import json
import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from .messages import escape_marks, message
from .prose import Malformed, Mark, Prose, comment

_STRING = r'"[^"\\]*(?:\\.[^"\\]*)*"?'
_COMMENT = r"//[^\r\n]*|/\*.*?(?:\*/|\Z)"
_TOKEN = re.compile(rf"(?P<string>{_STRING})|(?P<comment>{_COMMENT})|[][{{}},:]", re.DOTALL)
_LENIENCE = re.compile(rf"(?P<string>{_STRING})|{_COMMENT}|\x1a", re.DOTALL)
_TRAILING_COMMA = re.compile(rf"(?P<string>{_STRING})|,(?=\s*[]}}])", re.DOTALL)
# The keys whose values may name things. In a catalogue, noFile is a message too, so the value must look like a name.
_NAMING_KEY = re.compile(
    r"(?:^|[-_.$@])(?:id|key|slug|url|uri|href|src|link|path|file|filename|permalink|pattern|regex)s?$"
    r"|[a-z](?:Id|Key|Slug|Url|Path|File)s?$"
)
_NAME = re.compile(r"\S*[^\s.?!]")
#: Keys that only a schema has.
_SCHEMA_KEYS = {"$ref", "$defs", "enum"}
_LEAST_SHARE_OF_MESSAGES = 0.8

#: The keys and indices that lead to a value.
KeyPath = tuple[str | int, ...]


class String(NamedTuple):
    #: None for a comment.
    path: KeyPath | None
    #: Where it lies, less its quotation marks.
    start: int
    end: int


def parsed(source: str) -> Any:
    """JSON, which may have comments and trailing commas, as settings files do."""

    def blanked(found: re.Match[str]) -> str:
        return found["string"] or " " * len(found[0])

    try:
        try:
            return json.loads(source, strict=False)
        except json.JSONDecodeError:
            return json.loads(_TRAILING_COMMA.sub(blanked, _LENIENCE.sub(blanked, source)), strict=False)
    except json.JSONDecodeError as error:
        raise Malformed(f"this is not JSON: {error.msg}", error.pos) from None
    except (RecursionError, ValueError):
        raise Malformed("the JSON is nested too deeply, or has too long a number", 0) from None


def strings(source: str, start: int = 0, to_end: bool = False) -> Iterator[String]:
    """The string values and comments of the valid JSON value at an offset and, with `to_end`, the comments after it."""
    path: list[str | int] = []
    wants_key = False
    for token in _TOKEN.finditer(source, start):
        text = token[0]
        if token["comment"]:
            yield String(None, *token.span())
            continue
        if token["string"] and wants_key:
            path[-1] = json.loads(text, strict=False)
        elif token["string"]:
            yield String(tuple(path), token.start() + 1, token.end() - 1)
        elif text in "[{":
            path.append(0 if text == "[" else "")
        elif text in "]}":
            path.pop()
        elif text == "," and isinstance(path[-1], int):
            path[-1] += 1
        if not path and not to_end:
            return
        wants_key = text in "{," and isinstance(path[-1], str)


def unescaped(source: str, parts: Sequence[String]) -> Prose:
    """The text of some strings, run together."""
    marks = [mark for part in parts for mark in escape_marks(source, part.start, part.end)]
    marks += [Mark(one.end, following.start) for one, following in pairwise(parts)]
    return Prose.of(source, marks, parts[0].start, parts[-1].end)


def _is_note(path: KeyPath) -> bool:
    """Whether a value tells of a message, as under ARB's "@name" and Chrome's "placeholders"."""
    return str(path[0] if path else "").startswith("@") or (path[1:2] == ("placeholders",) and len(path) == 4)


def _is_in_record(path: KeyPath) -> bool:
    return any(isinstance(outer, int) and isinstance(inner, str) for outer, inner in pairwise(path))


def _leaves(document: object) -> Iterator[tuple[KeyPath, object]]:
    pending: list[tuple[KeyPath, object]] = [((), document)]
    while pending:
        path, value = pending.pop()
        if isinstance(value, dict | list):
            members = value.items() if isinstance(value, dict) else enumerate(value)
            pending += [((*path, key), member) for key, member in members]
        else:
            yield path, value


def holds_messages(source: str) -> bool:
    """Whether JSON has the shape of a catalogue: an object, and no schema, whose values are nearly all messages.

    JSON that is malformed may be one, and its fault is reported when it is read.
    """
    try:
        document = parsed(source)
    except Malformed:
        return not source.lstrip().startswith("[")
    leaves = [(path, isinstance(value, str)) for path, value in _leaves(document) if value is not None]
    return isinstance(document, dict) and are_messages(leaves, _LEAST_SHARE_OF_MESSAGES)


def are_messages(leaves: Sequence[tuple[KeyPath, bool]], least_share: float) -> bool:
    """Each leaf is the path to a value, and whether that is a string."""
    leaves = [(path, is_string) for path, is_string in leaves if not _is_note(path)]
    if any(_SCHEMA_KEYS.intersection(path[1:]) for path, _ in leaves):
        return False
    return sum(is_string and not _is_in_record(path) for path, is_string in leaves) >= len(leaves) * least_share


def is_message(path: KeyPath, text: str) -> bool:
    """Whether a string of a catalogue is for people to read, and is no name."""
    key = next((key for key in reversed(path) if isinstance(key, str)), "")
    return not (_is_note(path) or (_NAMING_KEY.search(key) and _NAME.fullmatch(text)))


def json_prose(source: str) -> Prose:
    def blocks() -> Iterator[Prose]:
        for string in strings(source, to_end=True):
            path, start, end = string
            if path is None:
                yield comment(source, start, end)
            elif (prose := message(unescaped(source, [string]))).text:
                yield prose if is_message(path, prose.text) else prose.as_data()

    parsed(source)
    return Prose.joined(source, blocks())
