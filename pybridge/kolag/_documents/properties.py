"""The values of Java's .properties. Pygments gives the tokens, with their offsets."""

from collections.abc import Iterator

from pygments.lexers.configs import PropertiesLexer
from pygments.token import Comment, Name, String, is_token_subtype

from .json_strings import is_message
from .messages import escape_marks, message
from .prose import Prose, comment


def _value(source: str, key: str, start: int, end: int) -> Prose:
    prose = message(Prose.of(source, escape_marks(source, start, end), start, end))
    return prose if is_message((key,), prose.text) else prose.as_data()


def _blocks(source: str) -> Iterator[Prose]:
    # The lexer knows only LF. A space at the start of a line means nothing, so it keeps the offsets.
    lines = source.replace("\r\n", "\n ").replace("\r", "\n") + "\n\n"
    key, start, is_past_key, is_continued = "", None, False, False
    for at, kind, text in PropertiesLexer().get_tokens_unprocessed(lines):
        if is_token_subtype(kind, Comment):
            yield comment(source, at, at + len(text))
        elif text == "\n":
            if start is not None:
                yield _value(source, key, start, min(at, len(source)))
            key, start, is_past_key = "", None, False
        elif is_token_subtype(kind, Name):
            key += text
        elif not is_token_subtype(kind, String):
            is_past_key = is_past_key or bool(key and not is_continued) or not text.isspace()
        elif not is_past_key:
            key += text
        elif start is None:
            start = at
        is_continued = text == "\\\n"


def properties_prose(source: str) -> Prose:
    return Prose.joined(source, _blocks(source))
