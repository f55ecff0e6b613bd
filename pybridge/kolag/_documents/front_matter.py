"""The front matter of a page, in YAML, TOML or JSON. Only its titles and summaries are prose.

It is read line by line, since a site's templates often make it invalid in its own language.
"""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from .json_strings import strings
from .messages import escape_marks, placeholder_marks
from .prose import Mark, Role

_KEYS = ("title", "subtitle", "linkTitle", "sidebar_label", "description", "summary", "excerpt", "abstract")
_FENCED = re.compile(
    r"\s*(?P<fence>---|\+\+\+|;;;)(?P<language>[a-z]*)[ \t]*\n(?P<body>.*?)^(?:(?P=fence)|\.\.\.)[ \t]*$",
    re.DOTALL | re.MULTILINE,
)
# A page may also start with a rule, and have another further down.
_LOOKS_LIKE_DATA = re.compile(r"(?:[ \t]*(?:#.*)?\n)*(?:\Z|[ \t]*(?:[{%]|[^\s:#][^:\n]*:\s|[\w.-]+ *[:=]))")
_FIELD = re.compile(
    rf"""
    ^["']?(?i:{"|".join(_KEYS)})["']?[ \t]*[:=](?:[ \t]*\n(?=[ \t]))?[ \t]*(?:[&!]\S+[ \t]+)?
    (?: "{{3}}(?P<long_escaped>(?:[^\\]|\\.)*?)"{{3}}
      | '{{3}}(?P<long>.*?)'{{3}}
      | "(?P<escaped>(?:[^"\\]|\\.)*)"
      | '(?P<quoted>(?:[^']|'')*)'
      | [|>][^\n]*(?P<block>(?:\n(?:[ \t][^\n]*|(?=\n)))*)
      | (?![\w-]+:\s)(?P<plain>[^\s"'\[{{*\#](?:[^\n\#]|(?<=\S)\#|\n(?=[ \t]))*)
    )
    """,
    re.VERBOSE | re.MULTILINE | re.DOTALL,
)
_COMMENT = re.compile(r"(?<!\S)#[ \t]*kolag:[^\n]*")
_TABLE = re.compile(r"^\[", re.MULTILINE)
_JSON_OBJECT = re.compile(r'\s*(?=\{\s*")')


class FrontMatter(NamedTuple):
    end: int
    #: Where its prose and its comments lie, in order.
    blocks: list[tuple[int, int]]
    marks: list[Mark]


def _json_values(source: str, start: int) -> Iterator[tuple[int, int, bool]]:
    return ((one.start, one.end, True) for one in strings(source, start) if one.path in [(key,) for key in _KEYS])


def _json_end(source: str, start: int) -> int | None:
    with suppress(ValueError, RecursionError):
        return json.JSONDecoder(strict=False).raw_decode(source, start)[1]
    return None


def _values(source: str, fenced: re.Match[str]) -> Iterator[tuple[int, int, bool]]:
    """Where each value lies, and whether it may hold escapes."""
    start, end = fenced.span("body")
    if (opening := _JSON_OBJECT.match(source, start, end)) and _json_end(source[:end], opening.end()):
        yield from _json_values(source, opening.end())
        return
    table = _TABLE.search(source, start, end)
    for field in _FIELD.finditer(source, start, table.start() if table else end):
        assert field.lastgroup
        yield *field.span(field.lastgroup), field.lastgroup.endswith("escaped")


def front_matter(source: str) -> FrontMatter:
    """The lines of `source` end with LF."""
    source = source.replace("\u00a0", " ")
    fenced, comments = _FENCED.match(source), []
    if fenced and (fenced["fence"] != "---" or fenced["language"] or _LOOKS_LIKE_DATA.match(fenced["body"])):
        end, values = fenced.end(), list(_values(source, fenced))
        comments = [one.span() for one in _COMMENT.finditer(source, 0, end)]
    elif (opening := _JSON_OBJECT.match(source)) and (end := _json_end(source, opening.end()) or 0):
        values = list(_json_values(source, opening.end()))
    else:
        return FrontMatter(0, [], [])
    blocks = [(start, stop) for start, stop, _ in values]
    comments = [one for one in comments if not any(start <= one[0] < stop for start, stop in blocks)]
    marks = [Mark(*comment, "", Role.COMMENT) for comment in comments]
    for start, stop, has_escapes in values:
        marks += escape_marks(source, start, stop) if has_escapes else ()
        marks += [mark.shifted(start) for mark in placeholder_marks(source[start:stop])]
    return FrontMatter(end, sorted(blocks + comments), marks)
