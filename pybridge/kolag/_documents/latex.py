"""The prose of LaTeX.

pylatexenc gives the tokens. They are paired here, since its parser recurses, and trips on a definition that opens an
environment. A command's arguments are known only by its name, so those of an unknown one are data.

tree-sitter's grammar comes to Python in a pack that downloads it at run time.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from pylatexenc.latexwalker import LatexWalker
from pylatexenc.macrospec import LatexContextDb

from . import latex_names as names
from .prose import BLANK, BREAK, DEEPEST, NOUN, Malformed, Mark, Prose, Role, as_data, stand_in, too_deep

#: The start of a token, with enough text to hold it. The walker copies all that it is given at each environment.
_SPECIAL = re.compile(r"%[^\r\n]*|[\\{}$&~\[\]][^\r\n]{0,100}")
#: Commands whose argument is not tokenised: between any two like signs, or in braces.
_VERBATIM = re.compile(
    r"\\(?:verb\*?|Verb|lstinline|mint(?:inline)?(?=[\[{])|url|path|nolinkurl|(?P<link>href))(?![A-Za-z])"
    r"(?:\[[^][\r\n]{0,200}\])?(?:(?<=mintinline)\{\w+\}|(?<=mint)\{\w+\}|(?<=\])\{\w+\}(?=[^\w\s]))?"
    r"(?:\{(?:[^{}\r\n]|\{[^{}\r\n]*\})*\}|(?P<sign>[^\s{])[^\r\n]{0,2000}?(?P=sign))"
)
_BEFORE_ARGUMENT = re.compile(r"\*?(?:<[\d,+|-]+>)?(?:[ \t]*(?:%[^\r\n]*)?(?:\r\n?|\n)?[ \t]*)")
_PARAMETERS = re.compile(r"\s*\\(?:[A-Za-z@가-힣]+|.)[^{}\r\n]{0,80}(?=\{)")
_AFTER_COMMENT = re.compile(r"(?:\r\n?|\n)[ \t]*(?![\s%])")
_THEOREM = re.compile(r"\\newtheorem\*?\{([^{}]+)\}")
_MATHS = {"$": "$", "$$": "$$", "\\(": "\\)", "\\[": "\\]"}


class _Token(NamedTuple):
    #: As pylatexenc names it, or "verbatim", or "link" for the address of \href.
    kind: str
    name: str
    start: int
    end: int


def _tokens(source: str) -> Iterator[_Token]:
    """All but plain text."""
    context, at = LatexContextDb(), 0
    while found := _SPECIAL.search(source, at):
        start = found.start()
        if verbatim := _VERBATIM.match(source, start):
            token = _Token("link" if verbatim["link"] else "verbatim", "", *verbatim.span())
        else:
            read = LatexWalker(found[0] + " ", context).get_token(0, include_brace_chars=[("[", "]")])
            token = _Token(read.tok, read.arg, start, min(start + read.len - len(read.post_space), found.end()))
        if token.kind == "begin_environment" and token.name.rstrip("*") in names.VERBATIM_ENVIRONMENTS:
            if (end := source.find(closing := f"\\end{{{token.name}}}", token.end)) < 0:
                raise Malformed(f"{source[start : token.end]} is never closed", start)
            token = _Token("verbatim", token.name, start, end + len(closing))
        yield token
        at = token.end


def _pairs(source: str, tokens: list[_Token], prose_environments: set[str]) -> dict[int, int]:
    """Where each group, optional argument, formula and environment ends, by where it starts."""
    ends: dict[int, int] = {}
    opened: list[_Token] = []
    #: For each group that is open, its last bracket that is not closed. A bracket need not be.
    brackets: dict[int, int] = {}
    for token in tokens:
        kind, name, start, end = token
        inner = opened[-1] if opened else _Token("", "", -1, -1)
        is_environment = kind.endswith("environment") and name.rstrip("*") not in prose_environments
        if kind == "brace_open" and name == "[":
            brackets[inner.start] = start
        elif kind == "brace_close" and name == "]":
            if inner.start in brackets:
                ends[brackets.pop(inner.start)] = end
        elif kind == "brace_close":
            # A definition may open what it does not close.
            while opened and (one := opened.pop()):
                if one.kind == "brace_open":
                    ends[one.start] = end
                    break
        elif kind.startswith("math") and (inner.kind, inner.name, name) == ("mathmode_inline", "$", "$$"):
            ends[opened.pop().start] = start + 1
            opened.append(inner._replace(start=start + 1))
        elif kind.startswith("math") and inner.kind.startswith("math") and _MATHS[inner.name] == name:
            ends[opened.pop().start] = end
        elif kind == "end_environment":
            if (inner.kind, inner.name) == ("begin_environment", name):
                ends[opened.pop().start] = end
        elif kind == "brace_open" or is_environment or (kind.startswith("math") and name in _MATHS):
            opened.append(token)
            if len(opened) > DEEPEST:
                raise too_deep("groups", start)
    if opened:
        raise Malformed(f"{source[opened[-1].start : opened[-1].end]} is never closed", opened[-1].start)
    return ends


class _Reader:
    def __init__(self, source: str) -> None:
        self._source, self._tokens = source, list(_tokens(source))
        self._prose_environments = {*names.PROSE_ENVIRONMENTS, *_THEOREM.findall(source)}
        self._ends = _pairs(source, self._tokens, self._prose_environments)

    def marks(self) -> Iterator[Mark]:
        """Marks may lie within others, and the outer one holds."""
        source = self._source
        for kind, name, start, end in self._tokens:
            if kind == "macro":
                yield from self._command(name, start, end)
            elif kind == "link":
                yield from self._arguments("i", start, end)
            elif kind == "begin_environment":
                yield from self._environment(name.rstrip("*"), start, end)
            elif kind == "comment":
                yield Mark(start, end, "", Role.COMMENT)
                # A comment takes its line end with it, but one on a line of its own follows a line end.
                if joint := _AFTER_COMMENT.match(source, end):
                    yield stand_in(*joint.span(), " ")
            elif kind == "verbatim":
                yield Mark(start, end, BREAK) if name else stand_in(start, end, NOUN)
            elif kind.startswith("math"):
                yield stand_in(start, self._ends.get(start, end), NOUN if name in ("$", "\\(") else BLANK)
                if name == "$$" and start + 1 in self._ends:
                    yield stand_in(start + 1, self._ends[start + 1], NOUN)
            elif kind == "end_environment" or name == "&":
                yield Mark(start, end, BREAK)
            elif name == "~":
                yield stand_in(start, end, " ")
            elif name in ("{", "}"):
                yield Mark(start, end, "", Role.OPENING if name == "{" else Role.MARKUP)

    def _argument(self, at: int, brackets: str, is_tight: bool = False) -> tuple[int, int] | None:
        """The group or the optional argument that comes next."""
        gap = _BEFORE_ARGUMENT.match(self._source, at)
        assert gap
        is_there = gap.end() in self._ends and self._source[gap.end()] in brackets
        return (gap.end(), self._ends[gap.end()]) if is_there and not (is_tight and gap[0][-1:].isspace()) else None

    def _arguments(self, pattern: str, start: int, at: int, read: str = "") -> Iterator[Mark]:
        """The marks of a command that ends at an offset. `pattern` is one of those that latex_names explains."""
        for wanted in pattern:
            while wanted != "o" and (option := self._argument(at, "[")):
                at = option[1]
            if not (argument := self._argument(at, "[" if wanted == "o" else "{")):
                continue
            first, at = argument
            if wanted == "i":
                yield Mark(start, first + 1, "", Role.OPENING)
            elif wanted in "bod":
                yield Mark(start, first + 1, BREAK)
                yield from [as_data(first, at)] * (wanted == "d")
            start, read = (start, read) if wanted == "s" else (at - 1, "" if wanted == "i" else BREAK)
        yield Mark(start, at, read, Role.MARKUP if read in ("", BREAK) else Role.STAND_IN)

    def _command(self, name: str, start: int, end: int) -> Iterator[Mark]:
        source = self._source
        if name in names.DEFINITIONS and (parameters := _PARAMETERS.match(source, end)):
            yield from self._unknown(start, parameters.end(), BREAK)
        elif name in names.COMMANDS:
            pattern, read = names.COMMANDS[name]
            yield from self._arguments(pattern, start, end + source.startswith("*", end), read)
        elif not name.isalpha():
            yield stand_in(start, end, " " if name in names.SPACES else name if name in "%&#$_{}" else BLANK)
        else:
            yield from self._unknown(start, end, BLANK)

    def _unknown(self, start: int, end: int, read: str) -> Iterator[Mark]:
        yield stand_in(start, end, read)
        while argument := self._argument(end, "{["):
            first, last = argument
            yield from (stand_in(end, first + 1, f" {BLANK}"), as_data(first, last), stand_in(last - 1, last, BLANK))
            end = last

    def _environment(self, name: str, start: int, end: int) -> Iterator[Mark]:
        if name in names.OPAQUE_ENVIRONMENTS:
            yield stand_in(start, self._ends.get(start, end), f" {BLANK} ")
            return
        yield Mark(start, end, BREAK)
        if name not in self._prose_environments:
            yield as_data(start, self._ends.get(start, end))
        while argument := self._argument(end, "{[", is_tight=True):
            first, last = argument
            yield from (Mark(end, first + 1, BREAK), Mark(last - 1, last, BREAK))
            # Options such as label=표 and a list's label may be named elsewhere.
            yield from [as_data(first, last)] * (self._source.find("=", first, last) >= 0)
            end = last


def latex_prose(source: str) -> Prose:
    return Prose.of(source, _Reader(source).marks())
