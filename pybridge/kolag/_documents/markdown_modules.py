"""The imports and exports of MDX. Some sites allow them in .md too."""

import re
from bisect import bisect_left

from markdown_it.rules_block import StateBlock

from .prose import HANGUL
from .tags import SCRIPT_LITERAL

_OPENING = re.compile(
    r"""import\s+(?:["'{*]|type\s|[^\s,]+\s*(?:,|from\s*["']))"""
    r"|export\s+(?:[{*]|(?:const|let|var|default|function|async|class|type|interface|enum)\b)"
)
# Where code may hold Korean words: literals, comments, regular expressions and JSX.
_FREE_TEXT = re.compile(rf"{SCRIPT_LITERAL}|//.*|/[^/]+/|<[\w>].*|`.*", re.DOTALL)
# In code, no name has another word straight after it, or ends with a stop.
_SENTENCE = re.compile(rf"{HANGUL.pattern}(?:[.!]\s*$|\s+(?!(?:from|as|in|of|extends|instanceof)\b)\w)")
# A line that ends with an operator goes on, also past a blank line.
_TOKEN = re.compile(
    rf"{SCRIPT_LITERAL}|//[^\n]*|(?:=>|[=,+?:&|])\s+|(?P<bracket>[{{[(])|(?P<end>\n[ \t]*(?=\n)|\Z)", re.DOTALL
)


def module_lines(state: StateBlock, line: int, end_line: int, silent: bool) -> bool:
    """They go on up to a blank line that is outside their brackets and strings."""
    source, at = state.src, state.bMarks[line]
    if state.level or not _OPENING.match(source, at):
        return False
    if _SENTENCE.search(_FREE_TEXT.sub("''", source[at : state.eMarks[line]])):
        return False
    while (found := _TOKEN.search(source, at)) and found["end"] is None:
        at = (found["bracket"] and state.env["tags"].expression_end(found.start())) or found.end()
    assert found
    state.line = min(bisect_left(state.eMarks, found.start()) + 1, end_line)
    return True
