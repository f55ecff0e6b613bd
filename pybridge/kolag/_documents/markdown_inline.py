"""The markup within a block of Markdown. markdown-it's own rules find it, and each is traced to learn where."""

import re
import unicodedata
from collections.abc import Callable, Iterator, Mapping
from string import punctuation
from typing import Any

from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token

from .prose import BREAK, HANGUL, NOUN, Malformed, Mark, Role, as_data, stand_in
from .tags import Tags

_Rule = Callable[[StateInline, bool], bool]

# What sites add to Markdown, and links that CommonMark does not take, such as those with a space in the target.
_EXTENSION = re.compile(
    r"""
      (?P<wiki>\[\[[^][|\n]*(?:\|(?P<alias>[^][\n]*))?\]\])
    | (?P<attributes>\{[#.:][^{}\n]*\})
    | (?P<variable>\{[^{}\n]*\})
    | (?P<container>(?<![^\n ]):{3,}[ ]*[A-Za-z-]*)
    | (?P<target>\]\((?:[^()\n]|\([^()\n]*\))*\))
    | (?P<label>\]\[[^][\n]*\])
    """,
    re.VERBOSE,
)
# Korean with a space in it, and nothing that a path or a template has.
_PHRASE = re.compile(rf"(?=.*{HANGUL.pattern} +\S)(?!.*(?:[/#=|]|\.[A-Za-z]))")
_UNCLOSED_NOTE = re.compile(r"\[\^[^][\s]*\[")
_MATHS_END = {"\\(": r"\\\)", "\\[\n": r"\\\]", "\\[ ": r"\\\]"}


class _Trace:
    """What the rules have found in one block."""

    def __init__(self, text: str, mdx: bool) -> None:
        self.text, self.mdx, self.tags = text, mdx, Tags(text, mdx)
        self.marks: list[Mark] = []
        #: The marks of emphasis. Only at the end of the block does a token tell whether it has a partner.
        self.delimiters: list[tuple[int, int, Token]] = []


def _site_marks(found: re.Match[str]) -> list[Mark]:
    start, end = found.span()
    # In GitHub's wikis, it is the page that comes second.
    if found["alias"]:
        return [as_data(start, end), Mark(start, found.start("alias"), "", Role.OPENING), Mark(end - 2, end)]
    if found["wiki"]:
        return [stand_in(start, end, NOUN)]
    # A label that has a definition is taken with its link. One in Latin letters may be defined in another file.
    if found["label"] and HANGUL.search(found[0]):
        return []
    if (found["variable"] or found["target"]) and _PHRASE.match(found[0]):
        return [as_data(start, end)]
    if found["variable"]:
        return [stand_in(start, end)]
    return [Mark(start, end, BREAK if found["container"] else "" if found["attributes"] else "]")]


def _extension(trace: _Trace, start: int) -> list[Mark]:
    """The marks of what starts at an offset. The last of them ends with it."""
    text = trace.text
    if text[start] in "<{&" and not text.startswith(("{#", "{:", "{."), start) and (mark := trace.tags.at(start)):
        return [mark]
    for opening, closing in _MATHS_END.items():
        if text.startswith(opening, start) and (end := trace.tags.end_of(closing, start)):
            return [stand_in(start, end)]
    if found := _EXTENSION.match(text, start):
        return _site_marks(found)
    # The rule of footnotes would look for its end again from each of these.
    if _UNCLOSED_NOTE.match(text, start):
        return [Mark(start, start + 1, text[start])]
    if trace.mdx and text[start] == "{":
        raise Malformed("{ opens an expression that is never closed; in text, write \\{", start)
    return []


def _extension_rule(state: StateInline, silent: bool) -> bool:
    trace: _Trace = state.env["trace"]
    if state.src is not trace.text or state.src[state.pos] not in "<{&[]:\\":
        return False
    if not (marks := _extension(trace, state.pos)):
        return False
    end = marks[-1].end
    # A link to the wiki looks like two brackets around a link's text.
    if end > state.posMax or (state.src[state.pos] == "[" and state.src.startswith("(", end)):
        return False
    trace.marks += marks * (not silent)
    state.pos = end
    return True


def _link_marks(state: StateInline, start: int) -> list[Mark]:
    is_image = state.src[start] == "!"
    first, end = start + 1 + is_image, state.pos
    last = state.md.helpers.parseLinkLabel(state, first - 1, False)
    # Here the text is the label of a definition too, and must stay as it is spelt.
    if last < 0 or state.src[last:end] in ("]", "][]"):
        return [stand_in(start, end, NOUN)]
    if not is_image:
        return [Mark(start, first, "", Role.OPENING), Mark(last, end)]
    described = [mark.shifted(first) for mark in inline_marks(state.src[first:last], state.md, state.env)]
    return [Mark(start, first, BREAK), *described, Mark(last, end, BREAK)]


def _record(name: str, state: StateInline, start: int) -> None:
    trace: _Trace = state.env["trace"]
    end = state.pos
    if name in ("link", "image"):
        trace.marks += _link_marks(state, start)
    elif name in ("emphasis", "strikethrough"):
        delimiters = []
        for token in reversed(state.tokens):
            delimiters.append((end - len(token.content), end, token))
            if (end := end - len(token.content)) <= start:
                break
        trace.delimiters += reversed(delimiters)
    elif name == "autolink" or (name == "backticks" and state.src[start:end].strip("`")):
        trace.marks.append(stand_in(start, end, NOUN))
    elif name == "math_inline":
        trace.marks.append(stand_in(start, end))
    elif name == "footnote_ref":
        trace.marks.append(Mark(start, end))
    elif name == "escape" and state.src[start + 1 : end].strip() in punctuation:
        trace.marks.append(Mark(start, start + 1))


def trace_inline_rules(parser: MarkdownIt) -> None:
    def traced(name: str, rule: _Rule) -> _Rule:
        def run(state: StateInline, silent: bool) -> bool:
            start = state.pos
            matched = rule(state, silent)
            # The rule of images parses their text apart, with offsets of its own.
            if matched and not silent and state.src is state.env["trace"].text:
                _record(name, state, start)
            return matched

        return run

    ruler = parser.inline.ruler
    for name, rule in zip(ruler.get_active_rules(), ruler.getRules(""), strict=True):
        if name not in ("text", "newline"):
            ruler.at(name, traced(name, rule))
    ruler.after("text", "extension", _extension_rule)


def _is_letter(character: str) -> bool:
    return unicodedata.category(character)[0] not in "PS"


def _emphasis_marks(trace: _Trace) -> Iterator[Mark]:
    text, delimiters = trace.text, trace.delimiters
    for number, (start, end, token) in enumerate(delimiters):
        if token.type == "text" and token.content:
            continue
        # Of the two marks of strong emphasis, the outer one is left as empty text.
        following = delimiters[number + 1][2].type if number + 1 < len(delimiters) else ""
        is_outer = token.type == "text"
        opens = (following == "strong_open" and delimiters[number + 1][0] == end) if is_outer else token.nesting > 0
        yield Mark(start, end, "", Role.OPENING if opens else Role.MARKUP)
        # Without the space beside it, **(학교)** 를 or _학교_ 를 would be no emphasis.
        width = 1 + is_outer
        inside, space, beyond = (start + width, start - 1, start - 2) if opens else (end - width - 1, end, end + 1)
        if space >= 0 and text[space : space + 1] == " ":
            meets_another = beyond >= 0 and text[beyond : beyond + 1] in ("*", "_", "~")
            if text[start] == "_" or meets_another or not _is_letter(text[inside]):
                yield stand_in(space, space + 1, " ")


def _struck_marks(trace: _Trace) -> Iterator[Mark]:
    """What is struck out is meant to stay wrong."""
    opened = []
    for start, end, token in trace.delimiters:
        if token.type == "s_open":
            opened.append(start)
        elif token.type == "s_close" and opened:
            yield stand_in(opened.pop(), end, NOUN)


def inline_marks(text: str, parser: MarkdownIt, env: Mapping[str, Any]) -> list[Mark]:
    trace = _Trace(text, env["mdx"])
    parser.inline.parse(text, parser, {**env, "trace": trace}, [])
    return [*trace.marks, *_emphasis_marks(trace), *_struck_marks(trace)]
