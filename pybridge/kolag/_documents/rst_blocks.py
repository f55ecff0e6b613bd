"""The blocks of text in reStructuredText, as docutils parses them.

docutils knows the line of each block, but no offsets. Its states are extended here to note each block, and to run no
directive: one may read a file, and Sphinx has many more than docutils knows.

tree-sitter's grammar has offsets, but takes a table for a paragraph, and does not parse the content of a directive.
"""

import re
from collections.abc import Iterator, Sequence
from enum import Enum, auto
from typing import TYPE_CHECKING, Any, NamedTuple

from docutils import frontend, nodes, utils
from docutils.parsers.rst import Parser, states

from .prose import DEEPEST, too_deep

if TYPE_CHECKING:
    _State = Any
else:
    _State = object

#: Directives whose argument is prose too, those whose content alone is, and those that hold none. Any other holds data.
_ALL_PROSE = re.compile(
    "admonition|attention|caution|danger|error|hint|important|note|tip|warning|seealso|todo|topic|sidebar|rubric|"
    "epigraph|highlights|pull-quote|compound|centered|hlist|versionadded|versionchanged|versionremoved|deprecated|"
    "table|list-table|contents|replace|dropdown|card|grid-item-card"
)
_CONTENT_PROSE = re.compile(
    r"figure|container|only|ifconfig|tabs?|tab-set|tab-item|grid|grid-item|describe|option|envvar|confval|auto\w+|"
    r"(?:py|c|cpp|js|rst):\w+|module|class|exception|function|(?:class|static)?method|attribute|property|data|decorator"
)
_NO_PROSE = re.compile(
    "code|code-block|sourcecode|parsed-literal|literalinclude|include|raw|math|image|toctree|index|highlight|role|"
    "doctest|testcode|testoutput|testsetup|testcleanup|productionlist|graphviz|digraph|graph|mermaid|uml|plot|ipython"
)
_OPTION = re.compile(r":[\w-]+:(?:\s|$)")
_BORDER = re.compile(r"=+(?: +=+)+$")
#: docutils copies the rest of its lines at each list, so it gets about this many at a time.
_PIECE_LINES = 200
_DEEPEST = DEEPEST // 2


class Kind(Enum):
    PROSE = auto()
    DATA = auto()
    #: A line of a table, whose columns must stay where they are.
    ROW = auto()
    TITLE = auto()


class Block(NamedTuple):
    #: From 0.
    line: int
    #: Its lines, less their indents and the marks of lists.
    text: str
    kind: Kind


class _Notes:
    def __init__(self, starts: Sequence[int]) -> None:
        self.blocks: list[Block] = []
        self.starts, self.depth, self.kind = starts, 0, Kind.PROSE
        #: The state machines that are free to be used again.
        self.machines: list[object] = []


class _Noting(_State):  # type: ignore[misc]
    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.nested_sm_kwargs["state_classes"] = _STATES

    @property
    def _notes(self) -> _Notes:
        notes: _Notes = self.document.settings.notes
        return notes

    @property
    def nested_sm_cache(self) -> list[object]:
        return self._notes.machines

    def nested_parse(self, block: Any, input_offset: int, *arguments: Any, **options: Any) -> Any:
        notes = self._notes
        notes.depth += 1
        if notes.depth > _DEEPEST:
            raise too_deep("blocks", notes.starts[input_offset], _DEEPEST)
        end = super().nested_parse(block, input_offset, *arguments, **options)
        notes.depth -= 1
        return end

    def inline_text(self, text: str, lineno: int) -> tuple[list[nodes.Node], list[nodes.Node]]:
        self._notes.blocks.append(Block(lineno - 1, text, self._notes.kind))
        return [nodes.Text(text)], []

    def section(self, title: str, source: str, style: object, lineno: int, messages: object) -> None:
        self._notes.blocks.append(Block(lineno - 1, title, Kind.TITLE))

    def table(self, isolate_function: Any, parser_class: object) -> tuple[list[nodes.Node], bool]:
        machine = self.state_machine
        first, shift = machine.line_offset, machine.input_offset
        blank_finish = isolate_function()[2]
        rows = enumerate(machine.input_lines.data[first : machine.line_offset + 1], first + shift)
        pad = self.double_width_pad_char
        self._notes.blocks += [Block(line, row.replace(pad, ""), Kind.ROW) for line, row in rows]
        return [], blank_finish

    def explicit_construct(self, match: re.Match[str]) -> Any:
        for method, pattern in self.explicit.constructs:
            if method.__name__ == "directive" and (directive := pattern.match(match.string)):
                return self.directive(directive)
        return super().explicit_construct(match)

    def directive(self, match: re.Match[str], **_: object) -> tuple[list[nodes.Node], bool]:
        name, notes = match[1].lower(), self._notes
        lines, _indent, offset, blank_finish = self.state_machine.get_first_known_indented(match.end(), strip_top=False)
        if not _NO_PROSE.fullmatch(name):
            head = next((at for at, line in enumerate(lines) if at and not line.strip()), len(lines))
            options = next((at for at in range(head) if at and _OPTION.match(lines[at])), head)
            outer, has_prose = notes.kind, _CONTENT_PROSE.fullmatch(name)
            notes.kind = outer if has_prose or _ALL_PROSE.fullmatch(name) else Kind.DATA
            if not has_prose:
                self.nested_parse(lines[:options], offset, nodes.Element())
            self.nested_parse(lines[head:], offset + head, nodes.Element(), match_titles=True)
            notes.kind = outer
        return [], blank_finish


_STATES = tuple(type(state.__name__, (_Noting, state), {}) for state in states.state_classes)


def _pieces(lines: Sequence[str]) -> Iterator[tuple[int, int]]:
    """Each starts with a block at the margin, which is in no table and is not a literal one."""
    start, in_table, last = 0, False, ""
    for number, line in enumerate(lines):
        follows_blank = not lines[number - 1]
        if follows_blank and _BORDER.match(last) and lines[number - 2]:
            in_table = False
        is_free = follows_blank and line[:1].strip() and not in_table and not last.endswith("::")
        if is_free and number - start >= _PIECE_LINES:
            yield start, number
            start = number
        in_table, last = in_table or bool(_BORDER.match(line)), line or last
    yield start, len(lines)


def blocks_of(lines: Sequence[str], starts: Sequence[int]) -> list[Block]:
    """The lines have no tabs, and no spaces at their ends. `starts` has their offsets, for an error."""
    settings = frontend.get_default_settings(Parser)
    settings.report_level = settings.halt_level = utils.Reporter.SEVERE_LEVEL + 1
    settings.notes = notes = _Notes(starts)
    for start, end in _pieces(lines):
        machine: Any = states.RSTStateMachine(_STATES, "Body")
        machine.run(list(lines[start:end]), utils.new_document("", settings), start)
        notes.machines.clear()
    return notes.blocks
