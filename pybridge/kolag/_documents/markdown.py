"""The blocks of prose in Markdown and MDX, as sites really have them.

markdown-it knows the lines of each block and its content, but no offsets. So each line of content is looked up in its
line of the source.
"""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any

from markdown_it import MarkdownIt
from markdown_it.common.utils import normalizeReference
from markdown_it.rules_block import StateBlock
from markdown_it.token import Token
from mdit_py_plugins.admon import admon_plugin
from mdit_py_plugins.amsmath import amsmath_plugin
from mdit_py_plugins.deflist import deflist_plugin
from mdit_py_plugins.dollarmath import dollarmath_plugin
from mdit_py_plugins.footnote import footnote_plugin

from .._files.decoding import line_starts
from .front_matter import front_matter
from .markdown_directives import directive
from .markdown_inline import inline_marks, trace_inline_rules
from .markdown_modules import module_lines
from .prose import BREAK, HANGUL, Malformed, Mark, Role, outside
from .tags import DATA_TAG, Tags

#: A quotation takes one level, and a list two.
_DEEPEST = 100
# A link's definition whose target CommonMark does not take, such as a template's tag, or a path with a space.
_DEFINITION = r"\[(?!\^)(?P<label>[^][\n]+)\]:[ \t]*(?:\{[{%]|[A-Za-z0-9_.:-]*/.*\.[a-z]+[ \t]*$)"
# MyST's name for the block after it.
_TARGET = r"\([^()\n]+\)=[ \t]*$"
_NAMING_LINE = re.compile(rf"^[ \t]*(?:{_DEFINITION}|{_TARGET}).*", re.MULTILINE)
# The content of a tab in MkDocs is indented as that of an admonition is.
_TAB = re.compile(r'^([ \t]*)===(?=[+!]? +")', re.MULTILINE)
_WORTH_READING = re.compile(rf"{HANGUL.pattern}|&#|kolag:|{DATA_TAG.pattern}")


def _long_markup(state: StateBlock, line: int, end_line: int, silent: bool) -> bool:
    """A comment, script, tag or expression that starts a line is one block up to its end, whatever it holds.

    This takes the place of CommonMark's HTML blocks, in which sites go on reading Markdown, and so fences.
    """
    start = state.bMarks[line] + state.tShift[line]
    if not state.src.startswith(("<", "{"), start) or state.is_code_block(line):
        return False
    mark = state.env["tags"].at(start)
    if not mark or not line < (last := bisect_left(state.eMarks, mark.end)) < end_line:
        return False
    if not silent:
        token = state.push("inline", "", 0)
        token.map, token.content = [line, last + 1], state.getLines(line, last + 1, state.blkIndent, False)
        state.line = last + 1
    return True


@cache
def _parser(mdx: bool) -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"maxNesting": _DEEPEST}).enable(["table", "strikethrough"])
    parser.use(admon_plugin).use(deflist_plugin).use(amsmath_plugin)
    parser.use(footnote_plugin, inline=False, move_to_end=False, always_match_refs=True)
    parser.use(dollarmath_plugin, allow_space=False, allow_digits=False, allow_blank_lines=False, double_inline=True)
    parser.block.ruler.before("table", "module_lines", module_lines)
    parser.block.ruler.before("table", "directive", directive, {"alt": ["paragraph", "reference", "blockquote"]})
    parser.block.ruler.before("table", "long_markup", _long_markup, {"alt": ["paragraph", "reference", "blockquote"]})
    parser.disable(["html_block", "html_inline", "entity", "inline", "text_join", "fragments_join", *["code"] * mdx])
    trace_inline_rules(parser)
    return parser


class _Lines:
    """Finds the content of each block in the source. The blocks must come in order."""

    def __init__(self, source: str) -> None:
        self._source, self._done = source, 0
        self.starts = [*line_starts(source), len(source)]

    def places(self, token: Token, is_cell: bool) -> Iterator[tuple[int, int]]:
        assert token.map
        for number, line in enumerate(token.content.split("\n"), token.map[0]):
            if content := line.strip().replace("|", "\\|") if is_cell else line.strip():
                find = self._source.find if is_cell else self._source.rfind
                # A plug-in may make up a title, which the source does not have.
                if (start := find(content, max(self.starts[number], self._done), self.starts[number + 1])) >= 0:
                    self._done = start + len(content)
                    yield start, self._done


def _block_marks(source: str, lines: Sequence[tuple[int, int]], parser: MarkdownIt, env: dict[str, Any]) -> list[Mark]:
    """The marks of quotations and lists at the start of its lines are blanked, so that offsets fit the source."""
    first = done = lines[0][0]
    parts, marks = [], []
    for start, end in lines:
        parts += [re.sub("[^\n]", " ", source[done:start]), source[start:end]]
        marks += [Mark(done, start, "\n" * source.count("\n", done, start))] * (done < start)
        done = end
    try:
        return marks + [mark.shifted(first) for mark in inline_marks("".join(parts), parser, env)]
    except Malformed as error:
        raise Malformed(str(error), first + error.at) from None


def markdown_marks(text: str, mdx: bool = False) -> list[Mark]:
    # markdown-it would change these, and with them the offsets.
    source = text.replace("\r\n", " \n").replace("\r", "\n").replace("\0", "\ufffd")
    end, blocks, marks = front_matter(source)
    body = re.sub("[^\n]", " ", source[:end]) + _TAB.sub(r"\1!!!", source[end:])
    parser, lines = _parser(mdx), _Lines(source)
    env: dict[str, Any] = {"tags": Tags(body, mdx), "mdx": mdx, "data": []}
    naming = list(_NAMING_LINE.finditer(body))
    env["references"] = {normalizeReference(one["label"]): {"href": "", "title": ""} for one in naming if one["label"]}
    marks += [Mark(*one.span(), BREAK) for one in naming]
    opening = ""
    for token in parser.parse(body, env):
        if token.level >= _DEEPEST - 1 and token.map:
            cause = f"blocks are nested beyond the limit of {_DEEPEST} levels, of which a list takes two"
            raise Malformed(cause, lines.starts[token.map[0]])
        if token.type == "inline" and token.map:
            places = list(lines.places(token, opening in ("th_open", "td_open")))
            if places and _WORTH_READING.search(token.content):
                blocks.append((places[0][0], places[-1][1]))
                marks += [Mark(places[0][0], places[0][0], "", Role.HEADING)] * (opening == "heading_open")
                marks += _block_marks(source, places, parser, env)
        opening = token.type
    return [*outside(blocks, len(source)), *marks, *env["data"], *env["tags"].data_marks(marks)]
