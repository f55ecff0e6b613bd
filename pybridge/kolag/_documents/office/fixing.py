"""Edits of a document's text, made in the runs that hold it."""

import re
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from html import escape
from typing import NamedTuple

from ..._errors import KolagError
from ..edits import Edit, edited
from .package import Package, Part, Placed
from .paragraphs import Paragraph, Piece, Role

TAG = re.compile(rb"""</?([^\s/>]+)(?:[^"'>]|"[^"]*"|'[^']*')*>""")
#: What a space must follow: the mark of a note, or the end of a link, a field or a content control.
_CLOSING = re.compile(
    rb"""(?:foot|end)noteReference|</\w*:?(?:hyperlink|fldSimple|sdt|ruby|dutmal|(?:foot|end)Note)>|fieldEnd"""
    rb"""|fldCharType=["']end"""
)
#: What XML cannot hold, or a run holds only as an element.
NOT_TEXT = re.compile("[\0-\x1f\ud800-\udfff\ufffe\uffff]")
_SPACE_ATTRIBUTE = re.compile(rb"""\sxml:space\s*=\s*["']\w*["']""")


class Splice(NamedTuple):
    start: int
    end: int
    new: bytes


def spliced(xml: bytes, splices: Iterable[Splice]) -> bytes:
    return edited(xml, sorted(splices, key=lambda one: one[:2]))


def tag_at(xml: bytes, start: int) -> re.Match[bytes]:
    found = TAG.match(xml, start)
    assert found
    return found


def element_end(xml: bytes, start: int, end: int) -> int:
    """The offset after an element, given where the reader has it start and end."""
    opening = tag_at(xml, start)
    return opening.end() if opening[0].endswith(b"/>") else tag_at(xml, end).end()


def xml_text(text: str) -> bytes:
    return escape(text, quote=False).encode()


def placed_at(package: Package, offset: int) -> Placed:
    return package.placed[bisect_right(package.placed, offset, key=lambda one: one.offset) - 1]


def piece_number(paragraph: Paragraph, at: int) -> int | None:
    """Of the piece that holds a character."""
    number = bisect_right(paragraph.pieces, at, key=lambda piece: piece.at) - 1
    return number if number >= 0 and at < paragraph.pieces[number].at + len(paragraph.pieces[number].text) else None


def _host(xml: bytes, paragraph: Paragraph, edit: Edit) -> int | None:
    """New letters join those before them. So does a space, unless that would underline it or part a note's mark."""
    before, after = piece_number(paragraph, edit.start - 1), piece_number(paragraph, edit.start)
    if before is None or after is None:
        return after if before is None else before
    left, right = paragraph.pieces[before], paragraph.pieces[after]
    is_closed = left.run.style.is_lined or _CLOSING.search(xml, left.end, right.start)
    return after if edit.new.isspace() and is_closed else before


def shared_out(xml: bytes, paragraph: Paragraph, edit: Edit) -> list[tuple[int, Edit]]:
    """An edit of a paragraph as edits of its pieces, each with the number of its piece. Empty if it cannot be made.

    Each piece gets as many letters as it loses, and the last gets the rest, so that each keeps its formatting.
    """
    start, end, new = edit
    shares: list[tuple[int, Edit]] = []
    while not shares or start < end:
        number = piece_number(paragraph, start) if start < end else _host(xml, paragraph, edit)
        if number is None or NOT_TEXT.search(new):
            return []
        piece = paragraph.pieces[number]
        stop = min(end, piece.at + len(piece.text))
        own, new = (new, "") if stop == end else (new[: stop - start], new[stop - start :])
        shares.append((number, Edit(start - piece.at, stop - piece.at, own)))
        start = stop
    return shares


def copies(package: Package) -> dict[Paragraph, tuple[Part, Paragraph]]:
    """The copy of each paragraph that has one. Those with the same text are paired in their order."""
    found: dict[Role, defaultdict[tuple[str, str], list[tuple[Part, Paragraph]]]]
    found = {Role.ORIGINAL: defaultdict(list), Role.COPY: defaultdict(list)}
    for part in package.parts:
        scope = "" if part.kind.startswith("diagram") else part.member
        for paragraph in part.paragraphs:
            if paragraph.role in found:
                found[paragraph.role][scope, paragraph.text].append((part, paragraph))
    pairs = (zip(originals, found[Role.COPY][key], strict=False) for key, originals in found[Role.ORIGINAL].items())
    return {original: other for alike in pairs for (_, original), other in alike}


def _piece_splices(xml: bytes, piece: Piece, text: str, is_word: bool) -> Iterator[Splice]:
    tag = tag_at(xml, piece.tag)
    # Word drops the spaces at the ends of a text, unless it is told to keep them.
    if is_word and text != text.strip() and b"preserve" not in tag[0]:
        yield Splice(*tag.span(), _SPACE_ATTRIBUTE.sub(b"", tag[0])[:-1] + b' xml:space="preserve">')
    yield Splice(piece.start, piece.end, xml_text(text))


def is_word_text(package: Package, part: Part, paragraph: Paragraph) -> bool:
    """Whether a paragraph is Word's own, and not that of a drawing."""
    is_drawn = part.kind.startswith(("diagram", "chart")) or part.xml.startswith(b"<a:", paragraph.start)
    return package.kind == "docx" and not is_drawn


def _splices(package: Package, part: Part, paragraph: Paragraph, edits: Sequence[Edit]) -> Iterator[Splice]:
    by_piece: defaultdict[int, list[Edit]] = defaultdict(list)
    for edit in edits:
        if not (shares := shared_out(part.xml, paragraph, edit)):
            raise KolagError(f"{package.name_of(part)}:{paragraph.number}: only the text of runs can be changed")
        for number, share in shares:
            by_piece[number].append(share)
    for number, shares_of_piece in by_piece.items():
        piece = paragraph.pieces[number]
        text = edited(piece.text, shares_of_piece)
        yield from _piece_splices(part.xml, piece, text, is_word_text(package, part, paragraph))
    # Hangul would crowd the new text into the old lines. Without their record, it breaks the lines again.
    if paragraph.layout and any(len(new) != end - start for start, end, new in edits):
        yield Splice(paragraph.layout[0], element_end(part.xml, *paragraph.layout), b"")


def fixed(package: Package, edits: Sequence[Edit]) -> Package:
    """The package after some edits of its text, which come in order."""
    by_paragraph: dict[Paragraph, tuple[Part, list[Edit]]] = {}
    for start, end, new in edits:
        offset, part, paragraph = placed_at(package, start)
        by_paragraph.setdefault(paragraph, (part, []))[1].append(Edit(start - offset, end - offset, new))
    for original, (part, paragraph) in copies(package).items():
        if original in by_paragraph:
            by_paragraph[paragraph] = part, by_paragraph[original][1]
    splices: defaultdict[str, list[Splice]] = defaultdict(list)
    for paragraph, (part, own) in by_paragraph.items():
        splices[part.member] += _splices(package, part, paragraph, own)
    return package.changed(
        {part.member: spliced(part.xml, splices[part.member]) for part in package.parts if part.member in splices}
    )
