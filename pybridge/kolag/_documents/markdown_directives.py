"""The directives of MyST, in fences of colons or backticks. Their name says whether they hold prose or code."""

import re

from markdown_it.rules_block import StateBlock

from .prose import as_data

_OPENING = re.compile(
    r"(?P<fence>:{3,}|`{3,}|~{3,})[ \t]*"
    r"(?:\{(?P<name>[A-Za-z][\w:-]*)\}|(?P<bare>mermaid|math|plantuml|code-block)(?![\w-]))(?P<argument>[^\n]*)"
)
#: The argument of these is prose too.
_TITLED = re.compile(
    r"admonition|attention|caution|danger|error|hint|important|note|seealso|tip|warning|todo|topic|sidebar|margin"
    r"|aside|dropdown|toggle|(?:grid-item-)?card|tab-item|(?:list-)?table|rubric|exercise|prf:\w+"
)
_UNTITLED = re.compile(
    r"figure|image|epigraph|pull-quote|highlights|div|container|compound|only|grid(?:-item)?|tab-set|solution"
    r"|version(?:added|changed|removed)|deprecated"
)
_CODE = re.compile(
    r"(?:source)?code(?:-block|-cell)?|(?:literal)?include|parsed-literal|raw(?:-cell)?|eval(?:-rst)?|math|mermaid"
    r"|graphviz|(?:plant)?uml|toctree|doctest|test(?:code|output|setup)|ipython3?|jupyter-execute|auto\w+"
)
_OPTION = re.compile(r":[\w-]+:(?:\s|$)")
_PROSE_OPTION = re.compile(r"[ \t]*:?(?:caption|alt|title):[ \t]+")


def _text(state: StateBlock, line: int) -> str:
    return state.src[state.bMarks[line] + state.tShift[line] : state.eMarks[line]].rstrip()


def _add_prose(state: StateBlock, line: int, text: str) -> None:
    token = state.push("inline", "", 0)
    token.map, token.content = [line, line + 1], text


def _end(state: StateBlock, fence: str, first: int, end_line: int) -> tuple[int, int]:
    """Where the content ends, and the line after the block. As a fence does, it ends with the list that holds it."""
    for line in range(first, end_line):
        if (text := _text(state, line)) and state.sCount[line] < state.blkIndent:
            return line, line
        if text.startswith(fence) and not text.strip(fence[0]) and state.sCount[line] - state.blkIndent < 4:
            return line, line + 1
    return end_line, end_line


def _options(state: StateBlock, first: int, end: int) -> range:
    """The lines of the options, which each start with a colon, or lie between two rules."""
    if first < end and _text(state, first) == "---":
        return range(first, next((line + 1 for line in range(first + 1, end) if _text(state, line) == "---"), first))
    return range(first, next((line for line in range(first, end) if not _OPTION.match(_text(state, line))), end))


def directive(state: StateBlock, line: int, end_line: int, silent: bool) -> bool:
    """An unknown one is code between backticks, as Quarto's {python} is. Between colons, it is read as data."""
    if state.is_code_block(line) or not (opening := _OPENING.match(_text(state, line))):
        return False
    fence, name = opening["fence"], (opening["name"] or opening["bare"]).lower()
    is_prose = _TITLED.fullmatch(name) or _UNTITLED.fullmatch(name)
    if not is_prose and fence[0] != ":":
        return False
    if silent:
        return True
    end, following = _end(state, fence, line + 1, end_line)
    if not _CODE.fullmatch(name):
        state.push("directive_open", "div", 1)
        if not _UNTITLED.fullmatch(name):
            _add_prose(state, line, opening["argument"])
        options = _options(state, line + 1, end)
        for number in options:
            if option := _PROSE_OPTION.match(text := _text(state, number)):
                _add_prose(state, number, text[option.end() :])
        line_max, state.lineMax = state.lineMax, end
        state.md.block.tokenize(state, options.stop, end)
        state.lineMax = line_max
        state.push("directive_close", "div", -1)
        if not is_prose:
            state.env["data"].append(as_data(state.bMarks[line], state.eMarks[end - 1]))
    state.line = following
    return True
