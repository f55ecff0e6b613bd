"""The prose of a text: all but its URLs and, in Markdown, its code, link targets and tags.

What is no prose is masked character for character, so offsets fit the text as it is written.
"""

import re
from collections.abc import Container, Iterable, Iterator
from dataclasses import replace
from itertools import groupby

from .._errors import SetupError
from .._results import Finding
from .decoding import split_lines
from .passages import MARKDOWN, Passage

#: Stands for each character that is skipped.
_BLANK = "\ufffc"
#: Ends a mask that a particle may follow. This rare Hanja is read as a noun of unknown sound, which takes any.
_NOUN = "\u3400"
MASKED = re.compile(f"[{_BLANK}{_NOUN}]+")
_URL = r"""(?:(?<![A-Za-z])[A-Za-z]{2,16}://|(?<![A-Za-z])www\.|mailto:)[^\s<>"`]+"""
_URLS = re.compile(_URL)
_IN_PARENTHESES = r"(?:[^()\\]|\\.|\((?:[^()]|\([^()]*\))*\))*"
_INLINE = re.compile(
    rf"""
      (?P<escape>\\.)
    | (?P<ticks>`+)(?!`).+?(?<!`)(?P=ticks)(?!`)
    | (?P<stray>`+)
    | <!--.*?-->
    | <(?P<element>code|pre|kbd|samp|tt|script|style)\b.*?</(?P=element)\s*>
    | </[A-Za-z][^<>]*>
    | (?P<opening><[A-Za-z](?:[^<>"']|"[^"]*"|'[^']*')*>)
    | \]\((?:<[^<>\n]*>)?{_IN_PARENTHESES}\)
    | \[\[[^][\n]*\]\]
    | \[\^[^][\s]*\]
    | \[(?=(?P<label>[^][]+)\](?!\())
    | {_URL}
    """,
    re.VERBOSE | re.DOTALL | re.IGNORECASE,
)
_FRONT_MATTER = re.compile(r"(---|\+\+\+)[ \t]*[\r\n]+[\w\"'-]+ *[:=].*?[\r\n]\1[ \t]*(?=[\r\n]|\Z)", re.DOTALL)
_IN_LINE = re.compile(r"[^\r\n]+")
_PROSE_BLOCKS = ("inline", "html_block")


def _mask(text: str) -> str:
    return _IN_LINE.sub(lambda line: _BLANK * len(line[0]), text)


def _noun_mask(text: str) -> str:
    return _mask(text[:-1]) + _NOUN


def _inline_prose(block: str, labels: Container[str]) -> str:
    """`labels` has those of the link definitions. A reference to one must stay as it is spelt."""
    from markdown_it.common.utils import normalizeReference

    parts, done, at = [], 0, 0
    while found := _INLINE.search(block, at):
        start, at = found.span()
        if found["label"] and normalizeReference(found["label"]) in labels:
            at = found.end("label") + 1
        elif found["label"] or found["escape"] or found["stray"]:
            continue
        skipped = block[start:at]
        parts += [block[done:start], _mask(skipped) if found["opening"] else _noun_mask(skipped)]
        done = at
    return "".join([*parts, block[done:]])


def _markdown_prose(text: str) -> str:
    try:
        from markdown_it import MarkdownIt
    except ImportError:
        raise SetupError("markdown-it-py is missing. Install it with: pip install markdown-it-py") from None
    if front := _FRONT_MATTER.match(text):
        return _mask(front[0]) + _markdown_prose(text[front.end() :])
    # The parser knows the lines of each block, but no places within them.
    found: dict[str, Container[str]] = {}
    tokens = MarkdownIt("commonmark").enable("table").disable("inline").parse(text, found)
    lines, parts, done = split_lines(text), [], 0
    for first, end in (token.map for token in tokens if token.map and token.type in _PROSE_BLOCKS):
        # The cells of a table's row share their line.
        if first >= done:
            block = _inline_prose("".join(lines[first:end]), found.get("references", ()))
            parts += [_mask("".join(lines[done:first])), block]
            done = end
    return "".join([*parts, _mask("".join(lines[done:]))])


def _with_masks(text: str, prose: str) -> str:
    """`text` may have spaces where `prose` still has the line ends that are unwrapped."""
    parts, done = [], 0
    for run in MASKED.finditer(prose):
        parts += [text[done : run.start()], run[0]]
        done = run.end()
    return "".join([*parts, text[done:]])


def _whole_document(passages: list[Passage]) -> Passage:
    original, text = "".join(one.original for one in passages), "".join(one.text for one in passages)
    return passages[0]._replace(text=_with_masks(text, _markdown_prose(original)), original=original)


def unmasked(finding: Finding) -> Finding | None:
    """What a finding says of the prose alone, if anything. It may start with the mask that its suffix follows."""
    if finding.text.startswith(_NOUN):
        suffixes = (one[1:] for one in finding.suggestions if one.startswith(_NOUN) and one[1:2].strip())
        finding = replace(finding, text=finding.text[1:], start=finding.start + 1, suggestions=tuple(suffixes))
        if not finding.suggestions or finding.text[:1].isspace():
            return None
    return None if MASKED.search(finding.text) else finding


def prose(passages: Iterable[Passage]) -> Iterator[Passage]:
    """The passages of one file, with a mask in `text` over what is no prose. Markdown comes as one passage."""
    for is_markdown, group in groupby(passages, lambda passage: passage.format == MARKDOWN):
        if is_markdown:
            yield _whole_document(list(group))
        else:
            yield from (one._replace(text=_URLS.sub(lambda url: _noun_mask(url[0]), one.text)) for one in group)
