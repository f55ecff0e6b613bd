"""The prose of reStructuredText. Each line of a block is looked up in its line of the source."""

import re
from collections.abc import Iterator
from itertools import pairwise

from docutils.utils import column_width

from .._files.decoding import LINE_END, line_starts
from .json_strings import is_message
from .messages import placeholder_marks
from .prose import BREAK, HANGUL, NOUN, Malformed, Mark, Prose, Role, comment, stand_in
from .rst_blocks import Block, Kind, blocks_of

_LITERAL = re.compile(r"``(?=\S).{1,2000}?(?<=\S)``(?!`)")
_EMPHASIS = re.compile(r"(?<![^\s(\[\"'])(\*\*?)[^\s*](?:[^*]*[^\s*])?(\1)(?![\w*])")
_FIELD = re.compile(r"\s*:(?P<name>[^:`\s][^:`]*):(?:\s|$)")
#: The fields of a page that name things.
_LABELS = ("tags", "category", "author", "authors")
_COMMENT = re.compile(r"\.\. +kolag:(?!:)")
_REFERENCE = re.compile(r"`([^`<>]+)`|<([^`<>]+)>`|(?<![\w.+-])([\w.+-]+)_\b")
_CELL_BORDER = re.compile(r" {2,}|(?<!\S)\|(?!\S)")
#: How much wider a title may grow by its fixes.
_GROWTH = 2


def _inline_marks(text: str) -> Iterator[Mark]:
    """Markup may run over a line end. It needs the spaces around it, so they are never reported."""
    text = text.replace("\n", " ")
    for literal in _LITERAL.finditer(text):
        yield stand_in(*literal.span())
    text = _LITERAL.sub(lambda literal: f"`{NOUN * (len(literal[0]) - 2)}`", text)
    yield from placeholder_marks(text)
    for found in _EMPHASIS.finditer(text):
        yield from (Mark(*found.span(1), "", Role.OPENING), Mark(*found.span(2)))


def _unchangeable(prose: Prose) -> Prose:
    """Its findings are reported, but a fix might move the end of the line."""
    letters = (at for span in prose.spans if span.role is Role.TEXT for at in range(span.start, span.end))
    return prose.reread(Mark(at, at + 1, prose.text[at]) for at in letters)


def _name(text: str) -> str:
    return " ".join(text.lower().split())


class _Reader:
    def __init__(self, source: str) -> None:
        self._source, self._starts = source, line_starts(source)
        #: A tab within a line counts as a space, so that offsets fit.
        self._lines = LINE_END.split(re.sub("[\t\v\f\0]", " ", source))
        self._names = {_name("".join(found)) for found in _REFERENCE.findall(source)}

    def blocks(self) -> Iterator[Prose]:
        indented = []
        for number, (line, written) in enumerate(zip(self._lines, LINE_END.split(self._source), strict=True)):
            indent = len(line) - len(line.lstrip(" "))
            indented.append((" " * len(written[:indent].expandtabs()) + line[indent:]).rstrip())
            if _COMMENT.match(line, indent):
                yield comment(self._source, self._starts[number] + indent, self._starts[number] + len(line))
        for block in blocks_of(indented, self._starts):
            if HANGUL.search(block.text) and f":{block.text}:" not in self._lines[block.line]:
                yield self._prose(block)

    def _text(self, block: Block) -> Prose:
        places = []
        for number, line in enumerate(block.text.split("\n"), block.line):
            if content := line.strip():
                if (column := self._lines[number].rfind(content)) < 0:
                    raise Malformed("cannot tell where this text lies", self._starts[number])
                places.append((start := self._starts[number] + column, start + len(content)))
        gaps = [Mark(one[1], following[0], "\n") for one, following in pairwise(places)]
        return Prose.of(self._source, gaps, places[0][0], places[-1][1])

    def _prose(self, block: Block) -> Prose:
        if block.kind is Kind.TITLE and block.text.strip() not in self._lines[block.line]:
            block = block._replace(line=block.line + 1)
        text = self._text(block)
        borders = _CELL_BORDER.finditer(text.text) if block.kind is Kind.ROW else ()
        prose = text.reread([*_inline_marks(text.text), *(Mark(*one.span(), BREAK) for one in borders)])
        line = self._lines[block.line]
        field = _FIELD.match(line)
        is_label = field and (field["name"].lower() in _LABELS or not is_message((field["name"].lower(),), text.text))
        is_named = block.kind is Kind.TITLE and _name(block.text) in self._names
        if block.kind is Kind.DATA or is_label or is_named:
            prose = prose.as_data()
        if block.kind is Kind.TITLE and column_width(line.rstrip()) + _GROWTH > len(
            self._lines[block.line + 1].rstrip()
        ):
            return _unchangeable(prose)
        return _unchangeable(prose) if block.kind is Kind.ROW else prose


def rst_prose(source: str) -> Prose:
    blocks = [block for block in _Reader(source).blocks() if block.spans]
    return Prose.joined(source, sorted(blocks, key=lambda block: block.spans[0].first))
