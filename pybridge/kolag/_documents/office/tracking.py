"""Findings as Word's tracked changes, with their reasons as comments."""

import posixpath
import re
from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from datetime import datetime, timezone
from itertools import count
from pathlib import PurePosixPath
from typing import NamedTuple, TypeGuard
from xml.etree.ElementTree import fromstring

from ..._errors import DecodingError
from ..edits import Edit
from .fixing import (
    NOT_TEXT,
    Splice,
    copies,
    element_end,
    is_word_text,
    piece_number,
    placed_at,
    shared_out,
    spliced,
    tag_at,
    xml_text,
)
from .package import AUTHOR, Package, Part, Placed, relationships_of
from .paragraphs import Paragraph, Piece, Role

_NOTE = re.compile(rb"""<(?:\w+:)?(foot|end)note(?:Reference)?\s[^>]*?\bid=["'](-?\d+)""")
_ID = re.compile(rb"""(?<=:id=["'])-?\d+""")
_ROOT = re.compile(rb"<!--.*?-->|<\?.*?\?>|(?P<root><)", re.DOTALL)
_CONTENT_TYPES = "[Content_Types].xml"
_COMMENTS_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.comments+xml"
_NO_RELATIONSHIPS = b'<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"/>'
_NO_COMMENTS = b'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<w:comments xmlns:w="%s"/>'
_STRICT = b"http://purl.oclc.org/ooxml/"
_COMMENTS_RELATIONSHIP = {
    False: "http://schemas.openxmlformats.org/officeDocument/2006/relationships/comments",
    True: "http://purl.oclc.org/ooxml/officeDocument/relationships/comments",
}


class Remark(NamedTuple):
    """What is said of a stretch of a document's text, and the edits that are proposed for it."""

    start: int
    end: int
    edits: Sequence[Edit]
    lines: Sequence[str]


class _Cut(NamedTuple):
    """What replaces some text of a piece, or marks a place in it."""

    start: int
    end: int
    new: str = ""
    markup: bytes = b""


def _root(xml: bytes) -> re.Match[bytes]:
    return tag_at(xml, next(one.start() for one in _ROOT.finditer(xml) if one["root"]))


def _prefix(tag: re.Match[bytes]) -> bytes:
    return tag[1][: tag[1].rfind(b":") + 1]


def _namespace(xml: bytes) -> bytes:
    root = _root(xml)
    declared = re.search(rb"""xmlns:?%s\s*=\s*["']([^"']*)""" % re.escape(_prefix(root)[:-1]), root[0])
    return declared[1] if declared else b""


def _appended(tag: re.Match[bytes], end: int, content: bytes) -> Splice:
    """Content at the end of an element, which may have had only one tag."""
    if tag[0].endswith(b"/>"):
        return Splice(tag.end() - 2, tag.end(), b">%s</%s>" % (content, tag[1]))
    return Splice(end, end, content)


def _extended(xml: bytes, content: bytes) -> bytes:
    root = _root(xml)
    return spliced(xml, [_appended(root, xml.rfind(b"</" + root[1]), content)])


def _can_split(piece: int | None, paragraph: Paragraph) -> TypeGuard[int]:
    """LibreOffice drops ruby whose main text has a change or a comment."""
    return piece is not None and not paragraph.pieces[piece].run.is_inner


class _Markup:
    """Writes Word's elements for one part. `numbers` gives those that no annotation has."""

    def __init__(self, xml: bytes, numbers: Iterator[int], date: str) -> None:
        self._xml, self._numbers, self._date = xml, numbers, date
        self._declaration = b"" if _prefix(_root(xml)) == b"w:" else b' xmlns:w="%s"' % _namespace(xml)

    def element(self, name: str, content: bytes = b"", attributes: str = "") -> bytes:
        start = b"<w:%s%s%s" % (name.encode(), self._declaration, attributes.encode())
        return b"%s>%s</w:%s>" % (start, content, name.encode()) if content else start + b"/>"

    def text(self, text: str, name: str = "t") -> bytes:
        return self.element(name, xml_text(text), ' xml:space="preserve"')

    def signed(self, name: str, content: bytes, number: int | None = None) -> bytes:
        signature = f' w:id="{number or next(self._numbers)}" w:author="{AUTHOR}" w:date="{self._date}"'
        return self.element(name, content, signature)

    def comment(self, number: int, lines: Sequence[str]) -> bytes:
        runs = [self.element("r", self.text(line)) for line in lines]
        runs[0] = self.element("r", self.element("annotationRef")) + runs[0]
        return self.signed("comment", b"".join(self.element("p", run) for run in runs), number)

    def anchor(self, number: int) -> tuple[bytes, bytes]:
        """What goes before and after the text of a comment."""
        start, end, reference = (
            self.element(f"comment{name}", attributes=f' w:id="{number}"')
            for name in ("RangeStart", "RangeEnd", "Reference")
        )
        return start, end + self.element("r", reference)

    def _renumbered(self, markup: bytes) -> bytes:
        return _ID.sub(lambda _: b"%d" % next(self._numbers), markup)

    def split(self, piece: Piece, cuts: Sequence[_Cut]) -> Splice:
        """The piece as runs with the formatting of its own, and its changes among them."""
        xml, run = self._xml, piece.run
        opening = tag_at(xml, run.start)
        content = element_end(xml, *run.properties) if run.properties[0] else opening.end()
        head, tail = xml[run.start : content], b"</%s>" % opening[1]
        # Word does not put one insertion within another, so that of another author is parted.
        outer = tag_at(xml, run.insertion) if run.insertion else None

        def as_run(text: str, name: str = "t") -> bytes:
            return self._renumbered(head) + self.text(text, name) + tail if text else b""

        def apart(markup: bytes) -> bytes:
            return b"</%s>%s%s" % (outer[1], markup, self._renumbered(outer[0])) if outer else markup

        parts, done = [], 0
        for start, end, new, markup in sorted(cuts, key=lambda cut: cut.start):
            parts += [as_run(piece.text[done:start]), markup]
            if start < end:
                parts.append(self.signed("del", as_run(piece.text[start:end], "delText")))
            if new:
                parts.append(apart(self.signed("ins", as_run(new))))
            done = max(done, end)
        parts.append(as_run(piece.text[done:]))
        first, last = piece.tag, tag_at(xml, piece.end).end()
        is_first, is_last = not xml[content:first].strip(), not xml[last : run.end].strip()
        return Splice(
            run.start if is_first else first,
            tag_at(xml, run.end).end() if is_last else last,
            b"".join([b"" if is_first else tail, *parts, b"" if is_last else self._renumbered(head)]),
        )


class _Hosts:
    """Where the body takes a comment on other text.

    Word takes none in a header, a footer, another comment or a drawing, and LibreOffice 7.4 cannot open a document
    that has one in a note.
    """

    def __init__(self, package: Package) -> None:
        self._name, self._body = package.name, package.parts[0]
        self._marks = {mark.groups(): mark.start() for mark in _NOTE.finditer(self._body.xml)}
        self._notes = {part.member: list(_NOTE.finditer(part.xml)) for part in package.parts[1:]}

    def of(self, part: Part, paragraph: Paragraph) -> Paragraph:
        """The paragraph with its text box or with its note's mark, or else the first."""
        if not (paragraphs := self._body.paragraphs):
            raise DecodingError(f"{self._name}: the document is damaged: its body has no paragraph")
        if part is not self._body:
            notes = self._notes[part.member]
            begun = bisect_right(notes, paragraph.start, key=lambda note: note.start())
            mark = self._marks.get(notes[begun - 1].groups(), 0) if begun else 0
            paragraph = paragraphs[max(0, bisect_right(paragraphs, mark, key=lambda one: one.start) - 1)]
        while paragraph.holder:
            paragraph = paragraph.holder
        return paragraph


class _Tracker:
    def __init__(self, package: Package) -> None:
        self._package, self._body, self._copies = package, package.parts[0], copies(package)
        taken = {int(number) for part in package.parts for number in _ID.findall(part.xml)}
        # LibreOffice 7.4 can mix up the notes if a comment has a lower number than they do.
        last_note = max([0, *(int(number) for _, number in _NOTE.findall(self._body.xml))])
        self._numbers = (number for number in count(last_note + 1) if number not in taken)
        date = datetime.now(timezone.utc).strftime("%Y-%m-%dT%H:%M:%SZ")
        known = next((part for part in package.parts if part.kind == "comments"), None)
        self._comments_member = known.member if known else self._free_member()
        self._comments_xml = known.xml if known else _NO_COMMENTS % _namespace(self._body.xml)
        self._has_comments = bool(known)
        parts = {part.member: part.xml for part in package.parts} | {self._comments_member: self._comments_xml}
        self._markup = {member: _Markup(xml, self._numbers, date) for member, xml in parts.items()}
        own = (one for one in fromstring(self._comments_xml.decode()) if AUTHOR in one.attrib.values())
        self._said = Counter("".join(one.itertext()) for one in own)
        self._comments: list[bytes] = []
        self._cuts: defaultdict[tuple[str, Paragraph, int], list[_Cut]] = defaultdict(list)
        self._hosts = _Hosts(package)
        self._loose: defaultdict[Paragraph, list[bytes]] = defaultdict(list)

    def _free_member(self) -> str:
        folder = posixpath.dirname(self._body.member)
        names = (posixpath.join(folder, f"comments{number or ''}.xml") for number in count())
        return next(name for name in names if not self._package.member(name))

    def add(self, remark: Remark) -> None:
        placed = offset, part, paragraph = placed_at(self._package, remark.start)
        shares, lines = self._shares(placed, remark.edits), [NOT_TEXT.sub(" ", line) for line in remark.lines]
        if part is not self._body:
            lines[0] = f"[{PurePosixPath(part.member).stem}] {lines[0]}"
        # What could only be a comment the last time is found again.
        if not shares and self._said["".join(lines)]:
            self._said["".join(lines)] -= 1
            return
        self._comments.append(self._markup[self._comments_member].comment(number := next(self._numbers), lines))
        first, last = (piece_number(paragraph, at - offset) for at in (remark.start, remark.end - 1))
        opening, closing = self._markup[self._body.member].anchor(number)
        if part is self._body and not paragraph.holder and _can_split(first, paragraph) and _can_split(last, paragraph):
            start = remark.start - offset - paragraph.pieces[first].at
            end = remark.end - offset - paragraph.pieces[last].at
            shares = [(first, _Cut(start, start, markup=opening)), *shares, (last, _Cut(end, end, markup=closing))]
        else:
            self._loose[self._hosts.of(part, paragraph)].append(opening + closing)
        self._keep(placed, shares)
        if paragraph in self._copies:
            copy = Placed(offset, *self._copies[paragraph])
            self._keep(copy, self._shares(copy, remark.edits))

    def _shares(self, placed: Placed, edits: Sequence[Edit]) -> list[tuple[int, _Cut]]:
        """There are none where Word tracks no changes."""
        offset, part, paragraph = placed
        if part.kind == "comments" or paragraph.role is Role.RUBY or not is_word_text(self._package, part, paragraph):
            return []
        shares = [shared_out(part.xml, paragraph, Edit(start - offset, end - offset, new)) for start, end, new in edits]
        cuts = [(piece, _Cut(*share)) for own in shares for piece, share in own]
        return cuts if all(shares) and all(_can_split(piece, paragraph) for piece, _ in cuts) else []

    def _keep(self, placed: Placed, cuts: Sequence[tuple[int, _Cut]]) -> None:
        for piece, cut in cuts:
            self._cuts[placed.part.member, placed.paragraph, piece].append(cut)

    def _registered(self) -> dict[str, bytes]:
        """The lists of the package, with a new part for comments."""
        package, member = self._package, self._comments_member
        listing = package.member(relationships_of(self._body.member))
        links = package.xml(listing) if listing else _NO_RELATIONSHIPS
        name = next(one for number in count(1) if (one := f"rId{number}").encode() not in links)
        kind = _COMMENTS_RELATIONSHIP[_namespace(self._body.xml).startswith(_STRICT)]
        link = f'Relationship Id="{name}" Type="{kind}" Target="{posixpath.basename(member)}"'
        override = f'Override PartName="/{member}" ContentType="{_COMMENTS_TYPE}"'
        types = package.member(_CONTENT_TYPES) or _CONTENT_TYPES
        lists = [(listing or relationships_of(self._body.member), links, link), (types, package.xml(types), override)]
        return {one: _extended(xml, b"<%s%s/>" % (_prefix(_root(xml)), entry.encode())) for one, xml, entry in lists}

    def result(self) -> Package:
        if not self._comments:
            return self._package
        sources = {part.member: part.xml for part in self._package.parts}
        splices: defaultdict[str, list[Splice]] = defaultdict(list)
        for (member, paragraph, piece), cuts in self._cuts.items():
            splices[member].append(self._markup[member].split(paragraph.pieces[piece], cuts))
        for paragraph, anchors in self._loose.items():
            opening = tag_at(self._body.xml, paragraph.start)
            splices[self._body.member].append(_appended(opening, paragraph.end, b"".join(anchors)))
        members = {member: spliced(sources[member], own) for member, own in splices.items()}
        members[self._comments_member] = _extended(self._comments_xml, b"".join(self._comments))
        return self._package.changed(members if self._has_comments else members | self._registered())


def tracked(package: Package, remarks: Sequence[Remark]) -> Package:
    """A Word document with a comment for each remark, and its edits as tracked changes. They come in order."""
    tracker = _Tracker(package)
    for remark in remarks:
        tracker.add(remark)
    return tracker.result()
