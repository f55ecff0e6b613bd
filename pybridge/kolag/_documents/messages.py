"""The strings of programs: their escapes and their placeholders."""

import re
from collections.abc import Iterator

from .prose import BLANK, BREAK, HANGUL, Mark, Prose, Role, escape, stand_in
from .tags import Tags

_ESCAPE = re.compile(
    r"\\u(?P<high>[dD][89abAB][0-9A-Fa-f]{2})\\u(?P<low>[dD][c-fC-F][0-9A-Fa-f]{2})"
    r"|\\u(?P<code>[0-9A-Fa-f]{4})|(?P<bytes>(?:\\[0-7]{1,3}|\\x[0-9A-Fa-f]{2})+)"
    r"|(?P<joint>\\(?:\r\n?|\n)[ \t]*)|\\(?P<letter>.)",
    re.DOTALL,
)
_LETTERS = {"n": "\n", "r": "\r", "t": "\t", "b": "\b", "f": "\f", "a": "\a", "v": "\v"}
_MARKUP = re.compile(
    r"""
      (?P<choice>\{\s*\w+\s*,\s*(?:plural|select|selectordinal)\s*,)
    | (?P<java_choice>\{\d+\s*,\s*choice\s*,[^#<{}]*[#<])
    | (?P<placeholder>
          \$?\{[^{}\n]*\}
        | %\#@\w+@ | %(?:\([^()\s]*\)|<\w+>|\d+\$)?[-+#0,']*(?:\d+|\*)?(?:\.(?:\d+|\*))?[hlLzjtT]{0,2}[A-Za-z@]
        | %L?\d+ | %\{[^{}]*\} | \$t\([^()]*\) | \$[A-Za-z0-9_]+\$? | \$\w+\$? | @(?:\.[a-z]+)?:[\w.-]+
        | (?<![\w:]):[a-z][A-Za-z0-9_]*(?![\w:+.-]{0,40}:`)
        | (?<![A-Za-z0-9])[&_](?=[가-힣])[가-힣]+
      )
    | (?P<titled>(?::[\w:+.-]{1,40}:)?`(?P<title>[^`<\n]*[^`<\s])\s+<[^`<>\n]+>`(?:__?)?)
    | (?P<code>(?::[\w:+.-]{1,40}:)?`+[^`\n]+`+(?:__?)?)
    | (?P<reference>(?<![^\s(])(?:\|[^\s|][^|\n]*(?<!\s)\|_{0,2}|\[[^][\s]+\]_|[^\W_]+__?)(?=[\s\\.,:;)]|\Z))
    | (?P<needed_space>(?<=[^\s*][*])[ ]|(?<=\*\*)[ ]|[ ](?=\*+[^\s*]))
    | (?P<escaped_space>(?<=[`*_|])\\[ ]|\\[ ](?=[`*|:\[]))
    | (?P<numbered></?\d+>)
    | (?P<target>\]\([^()\s]*\)|\]\[[^][\s]*\])
    | [<{}&]
    """,
    re.VERBOSE,
)
_SELECTOR = re.compile(r"\s*(?:offset:\d+\s+)?=?\w+\s*\{")


def escape_marks(source: str, start: int, end: int) -> Iterator[Mark]:
    """The backslash escapes of JSON, YAML, TOML, Java and gettext."""
    for found in _ESCAPE.finditer(source, start, end):
        if found["bytes"]:
            yield stand_in(*found.span())
        elif found["joint"]:
            # A space at the start of the next line would be dropped.
            yield Mark(*found.span(), "", Role.OPENING)
        elif found["high"]:
            yield escape(*found.span(), bytes.fromhex(found["high"] + found["low"]).decode("utf-16-be"))
        elif found["code"]:
            yield escape(*found.span(), chr(int(found["code"], 16)))
        else:
            yield Mark(*found.span(), _LETTERS.get(found["letter"], found["letter"]))


def placeholder_marks(text: str) -> Iterator[Mark]:
    """The placeholders of printf, Qt, Python and ICU, and a message's tags. ICU's plurals and choices hold prose.

    A message may be reStructuredText, whose markup needs the spaces around it.
    """
    tags, at, open_choices = Tags(text), 0, 0
    while found := _MARKUP.search(text, at):
        start, at = found.span()
        if found["choice"] or (found[0] == "}" and open_choices):
            selector = _SELECTOR.match(text, at)
            open_choices += bool(found["choice"]) - (not selector)
            mark: Mark | None = Mark(start, selector.end() if selector else at, BREAK)
        elif found["java_choice"]:
            mark = Mark(start, at, BREAK)
        elif found["titled"] and (text[start] == ":" or text[at - 1] == "_"):
            yield stand_in(start, found.start("title"), f"{BLANK} ")
            mark = stand_in(found.end("title"), at, f" {BLANK}")
        elif found["placeholder"] or found["titled"] or found["code"] or found["reference"]:
            mark = stand_in(start, at)
        elif found["needed_space"]:
            mark = stand_in(start, at, " ")
        elif found["escaped_space"]:
            mark = Mark(start, at)
        elif found["numbered"]:
            mark = Mark(start, at, "", Role.MARKUP if "/" in found[0] else Role.OPENING)
        elif found["target"]:
            mark = Mark(start, at, "]")
        else:
            mark = tags.at(start) if found[0] != "}" else None
        if mark:
            yield mark
            at = mark.end


def message(string: Prose) -> Prose:
    """The prose of a string whose escapes have been read. There is none if it holds no Korean."""
    if not HANGUL.search(string.text):
        return Prose.of(string.source, end=0)
    marks = list(placeholder_marks(string.text))
    return string.reread([*marks, *Tags(string.text).data_marks(marks)])
