"""The values of Apple's .strings.

They are parsed here, since a fix needs offsets, and dotstrings gives only the line of an entry.
"""

import re
from collections.abc import Iterator

from .json_strings import is_message
from .messages import escape_marks, message
from .prose import Malformed, Mark, Prose, comment

_TOKEN = re.compile(
    r"""
      (?P<comment>//[^\r\n]*|/\*.*?\*/)
    | (?P<string>"[^"\\]*(?:\\.[^"\\]*)*"|'[^'\\]*(?:\\.[^'\\]*)*')
    | (?P<word>[\w$.:-][\w$/.:-]*)
    | (?P<sign>[=;])
    | [\s\ufeff\x1a]+
    """,
    re.VERBOSE | re.DOTALL,
)
_CODE = re.compile(r"\\(?:U(?P<code>[0-9A-Fa-f]{4})|.)", re.DOTALL)
#: For the signs and strings of an entry so far, what may come next. A key with no value is its own.
_NEXT = {"": "s", "s": "=;", "s=": "s", "s=s": ";"}
_EXPECTED = 'expected a comment, or "key" = "value";'


def _value(source: str, start: int, end: int) -> Prose:
    """kolag writes an escape with a small u, which Apple does not read. So a letter after a capital one stays."""
    codes = (one for one in _CODE.finditer(source, start, end) if one["code"])
    marks = [Mark(*one.span(), chr(int(one["code"], 16))) for one in codes]
    return message(Prose.of(source, [*marks, *escape_marks(source, start, end)], start, end))


def _blocks(source: str) -> Iterator[Prose]:
    at, entry, key = 0, "", (0, 0)
    while at < len(source):
        if not (token := _TOKEN.match(source, at)):
            raise Malformed(_EXPECTED, at)
        if token["comment"]:
            yield comment(source, *token.span())
        elif token.lastgroup:
            if (part := token["sign"] or "s") not in _NEXT[entry]:
                raise Malformed(_EXPECTED, at)
            place = (at + 1, token.end() - 1) if token["string"] else token.span()
            entry += part
            if entry == "s":
                key = place
            elif entry == "s=s":
                prose = _value(source, *place)
                yield prose if token["string"] and is_message((source[slice(*key)],), prose.text) else prose.as_data()
            elif entry == "s;":
                yield _value(source, *key).as_data()
            entry = "" if part == ";" else entry
        at = token.end()
    if entry:
        raise Malformed(_EXPECTED, key[0])


def strings_prose(source: str) -> Prose:
    return Prose.joined(source, _blocks(source))
