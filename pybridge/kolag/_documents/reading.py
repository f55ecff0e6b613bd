"""The prose of a passage, whatever its kind."""

import re
from collections.abc import Iterable, Iterator
from importlib import import_module
from itertools import groupby

from .._errors import DecodingError
from .._files.decoding import line_ends
from .addresses import address_marks
from .kinds import (
    DATA_FORMATS,
    LIMITED_FORMATS,
    MARKDOWN_FORMATS,
    MOST_CHARACTERS,
    STRUCTURED_FORMATS,
    TEXT,
    is_catalogue,
)
from .passages import Passage, unwrapped
from .prose import BLANK, HANGUL, MASK, Malformed, Mark, Prose, Role

# Plain text may be the source of any program, so any usual mark opens a comment.
_COMMENT = re.compile(r"(?:<!--|/\*|//|--|\.\.|[#%;])[ \t]*kolag:[^\r\n]*")
_MAY_BE_KOREAN = re.compile(rf"{HANGUL.pattern}|\\[uU][13a-dA-D]|&#")
_PARAGRAPH = re.compile(r"\S(?:[^\r\n]|(?:\r\n?|\n)(?![ \t]*[\r\n]))*")
#: The module and the function that read each of STRUCTURED_FORMATS.
_READERS = {
    "html": "tags.html_prose",
    "ipynb": "notebooks.notebook_prose",
    "po": "gettext.catalogue_prose",
    "json": "json_strings.json_prose",
    "rst": "rst.rst_prose",
    "latex": "latex.latex_prose",
    "yaml": "yaml_strings.yaml_prose",
    "properties": "properties.properties_prose",
    "xml": "xml_text.xml_prose",
    "strings": "apple_strings.strings_prose",
    "sami": "styled_subtitles.sami_prose",
    "ass": "styled_subtitles.ass_prose",
}


def _parsed(kind: str, source: str) -> Prose:
    """Each parser is imported when it is needed, so that plain text starts quickly."""
    if kind in MARKDOWN_FORMATS:
        from .markdown import markdown_marks

        return Prose.of(source, markdown_marks(source, mdx=kind == "mdx"))
    if kind in STRUCTURED_FORMATS:
        module, _, name = _READERS[kind].partition(".")
        prose: Prose = getattr(import_module(f".{module}", __package__), name)(source)
        return prose
    comments = _COMMENT.finditer(source) if kind == TEXT and "kolag:" in source else ()
    return Prose.of(source, [Mark(*comment.span(), "", Role.COMMENT) for comment in comments])


def _markup_read(passage: Passage) -> Prose:
    try:
        return _parsed(passage.format, passage.original)
    except Malformed as error:
        raise DecodingError(f"{passage.name}:{passage.places([error.at])[0][0]}: {error}") from None


def _within_limit(parts: Iterable[Passage]) -> Iterator[Passage]:
    for part in parts:
        if part.format in LIMITED_FORMATS and part.offset + len(part.original) > MOST_CHARACTERS:
            raise DecodingError(f"{part.name}: the file is over the limit of {MOST_CHARACTERS:,} characters; split it")
        yield part


def _wholes(passages: Iterable[Passage]) -> Iterator[Passage]:
    """A document that is parsed comes as one passage."""
    for is_parsed, group in groupby(passages, lambda one: one.format in (*MARKDOWN_FORMATS, *STRUCTURED_FORMATS)):
        if is_parsed:
            parts = list(_within_limit(group))
            original = "".join([part.original for part in parts])
            yield parts[-1]._replace(line=1, text=original, original=original, offset=0, indent=0)
        else:
            yield from group


def with_prose(passages: Iterable[Passage], unwrap: bool = False) -> Iterator[tuple[Passage, Prose]]:
    """The passages of one file, each with its prose, whose source is the passage's `original`."""
    for passage in _wholes(passages):
        # A repository has many files in other languages, and a fault in one of them hides no Korean.
        is_read = passage.format == TEXT or _MAY_BE_KOREAN.search(passage.original)
        prose = _markup_read(passage) if is_read else Prose.of(passage.original, end=0)
        if prose.text and passage.format in DATA_FORMATS and passage.format != "json":
            passage = passage._replace(is_data=not is_catalogue(passage.name, passage.original))
        prose = prose.reread(address_marks(prose.text))
        yield passage, Prose(unwrapped(prose.text), prose.source, prose.spans, prose.data) if unwrap else prose


def without_markup(passages: Iterable[Passage], unwrap: bool = False) -> Iterator[Passage]:
    """The passages of one file, for tagging. A structured document gives each block of its prose as a row."""
    for is_structured, group in groupby(passages, lambda one: one.format in STRUCTURED_FORMATS):
        if not is_structured:
            yield from group
            continue
        for whole in _wholes(group):
            prose, line, done = _markup_read(whole), 1, 0
            for block in _PARAGRAPH.finditer(prose.text):
                start = prose.place(*block.span())[0]
                line, done = line + line_ends(whole.original[done:start]), start
                text = MASK.sub(BLANK, block[0].rstrip())
                yield Passage(whole.name, line, unwrapped(text) if unwrap else text, text, {}, "block", whole.encoding)
