"""The translations of a gettext catalogue (.po)."""

import re
from collections.abc import Iterator

from .json_strings import String, unescaped
from .messages import message
from .prose import Malformed, Prose, comment

_STRING = re.compile(r'"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"')
_ITEM = re.compile(
    rf"(?P<comment>#[^\r\n]*)"
    rf"|(?P<keyword>domain|msgctxt|msgid(?:_plural)?|msgstr(?:\s*\[\s*\d+\s*\])?)(?P<strings>(?:\s*{_STRING.pattern})+)"
)
_GAP = re.compile(r"[\s\ufeff\x1a]*")


def _items(source: str) -> Iterator[re.Match[str]]:
    at = 0
    while (gap := _GAP.match(source, at)) and gap.end() < len(source):
        if not (item := _ITEM.match(source, gap.end())):
            raise Malformed("expected a comment, or msgid or msgstr with a string in double quotes", gap.end())
        yield item
        at = item.end()


def _blocks(source: str) -> Iterator[Prose]:
    has_context = is_header = False
    #: Where a program is written in Korean, its messages are the keys of the catalogue.
    keys: list[Prose] = []
    for item in _items(source):
        if item["comment"]:
            yield comment(source, *item.span())
            continue
        parts = [String((), one.start() + 1, one.end() - 1) for one in _STRING.finditer(source, *item.span("strings"))]
        if item["keyword"] == "msgid":
            is_header = not has_context and all(part.start == part.end for part in parts)
        if item["keyword"].startswith("msgid"):
            keys.append(message(unescaped(source, parts)))
        elif item["keyword"].startswith("msgstr") and not is_header:
            translation = message(unescaped(source, parts))
            yield from [translation] if translation.text else (key.as_data() for key in keys)
            keys = []
        has_context = item["keyword"] == "msgctxt"


def catalogue_prose(source: str) -> Prose:
    return Prose.joined(source, _blocks(source))
