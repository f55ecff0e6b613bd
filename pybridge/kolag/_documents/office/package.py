"""The parts of a Word or Hangul document that hold text, and the archive around them."""

import codecs
import io
import posixpath
import re
import warnings
import zipfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from copy import copy
from functools import cached_property, partial
from pathlib import PurePosixPath
from typing import NamedTuple
from urllib.parse import unquote
from xml.etree.ElementTree import fromstring

from ..._errors import DecodingError, KolagError
from ..prose import BLANK, HANGUL, Mark, Prose
from ..records import Record
from .paragraphs import Paragraph, Role, Style, fixed_stretches, read_paragraphs

#: Who makes tracked changes. Its comments quote mistakes, so they are not checked.
AUTHOR = "kolag"
#: Of all the parts with text, unpacked.
_MOST_MEGABYTES = 256
_HANGUL_PART = re.compile(r"Contents/(section|masterpage)\d+\.xml|Chart/(chart)\d+\.xml")
_HANGUL_BODY, _HANGUL_STYLES = "Contents/section0.xml", "Contents/header.xml"
#: The relationships that lead from one part of a Word document to more text.
_WORD_KINDS = ("footnotes", "endnotes", "comments", "header", "footer", "chart", "chartUserShapes")
#: SmartArt has its text in its data, and again in a drawing of that.
_DIAGRAM_ROLES = {"diagramData": Role.ORIGINAL, "diagramDrawing": Role.COPY}
#: Text that is in no paragraph, after the name of its element.
_APART = {
    "WordArt": (b"textpath", re.compile(rb"""textpath\b[^>]*?\sstring="([^"]*)""")),
    "글맵시": (b"textart", re.compile(rb"""textart\b[^>]*?\stext="([^"]*)""")),
    "the data of a chart": (b"chartSpace", re.compile(rb"[<:]v>([^<]+)")),
}
_DECLARED_ENCODING = re.compile(rb"""<\?xml[^>]*encoding=["']([\w.-]+)""")
_UTF16 = {codecs.BOM_UTF16_LE: "utf-16-le", codecs.BOM_UTF16_BE: "utf-16-be"}
_ENFORCED = re.compile(rb"""[<:]documentProtection\s[^>]*enforcement=["'](?:1|true|on)["']""")


class Part(NamedTuple):
    member: str
    #: "body", or the relationship that leads to it, such as "footer".
    kind: str
    #: In UTF-8, whatever the archive has.
    xml: bytes
    paragraphs: list[Paragraph]


class Placed(NamedTuple):
    """A paragraph with text, and where that starts in the text of the document."""

    offset: int
    part: Part
    paragraph: Paragraph


def _encoding(data: bytes) -> str:
    declared = _DECLARED_ENCODING.match(data)
    return _UTF16.get(data[:2]) or (declared[1].decode() if declared else "utf-8")


def _located(placed: Placed, source: str, _: Sequence[int]) -> Prose:
    offset, _part, paragraph = placed
    marks = [Mark(start, end, paragraph.text[start:end]).shifted(offset) for start, end in fixed_stretches(paragraph)]
    return Prose.of(source, marks, offset, offset + len(paragraph.text))


class Package:
    """`kind` is one of OFFICE_FORMATS. For "hwp", `data` is its conversion to HWPX."""

    def __init__(self, name: str, kind: str, data: bytes) -> None:
        self.name, self.kind, self._data = name, kind, data
        #: The XML of the members that have changed or are new.
        self._changed: dict[str, bytes] = {}
        with self._sound():
            self._archive = zipfile.ZipFile(io.BytesIO(data))
            self._members = {unquote(member).lower(): member for member in self._archive.namelist()}
            kinds = self._word_parts() if kind == "docx" else self._hangul_parts()
            if sum(self._archive.getinfo(member).file_size for member in kinds) > _MOST_MEGABYTES << 20:
                raise DecodingError(f"{name}: its text and markup are over the limit of {_MOST_MEGABYTES} MB")
            self._styles = self._hangul_styles() if kind != "docx" else {}
            order = sorted(kinds, key=lambda member: (kinds[member] != "body", len(member), member))
            self.parts = [self._part(member, kinds[member]) for member in order]
        for part in self.parts:
            for what, (element, pattern) in _APART.items():
                if element in part.xml and HANGUL.search(b"".join(pattern.findall(part.xml)).decode()):
                    warnings.warn(f"{self.name_of(part)}: left out the Korean in {what}", stacklevel=2)

    @contextmanager
    def _sound(self) -> Iterator[None]:
        try:
            yield
        except (KolagError, MemoryError):
            raise
        except Exception as error:  # zipfile passes on whatever a bad offset, name or stream raises
            cause = error.args[0] if isinstance(error, KeyError) else error
            raise DecodingError(f"{self.name}: the document is damaged or password-protected: {cause}") from None

    def member(self, name: str) -> str | None:
        """The name as the archive spells it, if it has that member."""
        return self._members.get(unquote(name).lower())

    def xml(self, member: str) -> bytes:
        with self._sound():
            if member in self._changed:
                return self._changed[member]
            data = self._archive.read(member)
            return data.decode(_encoding(data)).encode()

    def related(self, member: str) -> Iterator[tuple[str, str]]:
        """The kind of each relationship of a part, or of the package for "", and the member that it leads to."""
        if listing := self.member(relationships_of(member)):
            for one in fromstring(self.xml(listing).decode()):
                target = posixpath.join("/", posixpath.dirname(member), one.get("Target", ""))
                target = posixpath.normpath(target).lstrip("/")
                yield one.get("Type", "").rpartition("/")[2], self.member(target) or target

    def _word_parts(self) -> dict[str, str]:
        pending = [dict(self.related("")).get("officeDocument", "word/document.xml")]
        kinds = {pending[0]: "body"}
        for member in pending:
            for kind, part in self.related(member):
                if kind == "aFChunk":
                    message = f"{self.name}: left out {part}, a document within it; save it again in Word"
                    warnings.warn(message, stacklevel=2)
                elif kind in (*_WORD_KINDS, *_DIAGRAM_ROLES) and part not in kinds:
                    kinds[part] = kind
                    pending.append(part)
        return kinds

    def _hangul_parts(self) -> dict[str, str]:
        found = filter(None, map(_HANGUL_PART.fullmatch, self._archive.namelist()))
        if not (kinds := {one[0]: one[1] or one[2] for one in found}):
            raise DecodingError(f"{self.name}: the document is damaged: it has no text part")
        return kinds | {_HANGUL_BODY: "body"}

    def _hangul_styles(self) -> dict[str, Style]:
        header = self.member(_HANGUL_STYLES)
        shapes = fromstring(self.xml(header).decode()).iterfind(".//{*}charPr") if header else ()
        return {
            shape.get("id", ""): Style(
                # Some files have 3D for no line.
                any(line.get("shape") not in ("NONE", "3D") for line in shape.iterfind("{*}strikeout")),
                any(line.get("type") != "NONE" for line in shape.iterfind("{*}underline")),
            )
            for shape in shapes
        }

    def _part(self, member: str, kind: str) -> Part:
        xml, role = self.xml(member), _DIAGRAM_ROLES.get(kind, Role.ORDINARY)
        return Part(member, kind, xml, read_paragraphs(xml, role, self._styles, AUTHOR))

    def name_of(self, part: Part) -> str:
        return self.name if part.kind == "body" else f"{self.name}[{PurePosixPath(part.member).stem}]"

    @property
    def protection(self) -> str | None:
        """Why it must not be changed."""
        if any(member.startswith("_xmlsignatures/") for member in self._members):
            return "a change would void its signature"
        with self._sound():
            settings = [member for kind, member in self.related(self.parts[0].member) if kind == "settings"]
        if any(self.member(member) and _ENFORCED.search(self.xml(member)) for member in settings):
            return "its editing is restricted; stop the protection in Word"
        return None

    @cached_property
    def placed(self) -> list[Placed]:
        found, offset = [], 0
        for part in self.parts:
            for paragraph in part.paragraphs:
                if paragraph.role is not Role.COPY and paragraph.text.replace(BLANK, "").strip():
                    found.append(Placed(offset, part, paragraph))
                    offset += len(paragraph.text) + 1
        return found

    @property
    def text(self) -> str:
        """Each paragraph, with a line end after it."""
        return "".join([one.paragraph.text + "\n" for one in self.placed])

    def records(self) -> Iterator[tuple[str, Record, Sequence[tuple[int, int]]]]:
        """Each paragraph, numbered among all those of its part, with that part's name and its protected stretches."""
        names = {part.member: self.name_of(part) for part in self.parts}
        for placed in self.placed:
            _, part, paragraph = placed
            record = Record(paragraph.number, paragraph.text, {}, partial(_located, placed))
            yield names[part.member], record, paragraph.protected

    def changed(self, members: Mapping[str, bytes]) -> "Package":
        """The package with other XML in some members. Those with text are read again, which proves them sound."""
        new = copy(self)
        new._changed = self._changed | dict(members)
        vars(new).pop("placed", None)
        with self._sound():
            new.parts = [new._part(one.member, one.kind) if one.member in members else one for one in self.parts]
        return new

    def packed(self) -> bytes:
        """The archive. Its members keep their order, times and compression, and the others their bytes."""
        if not self._changed:
            return self._data
        with self._sound(), zipfile.ZipFile(data := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
            archive.comment = self._archive.comment
            for info in self._archive.infolist():
                content = self._archive.read(info)
                if info.filename in self._changed:
                    content = self._changed[info.filename].decode().encode(_encoding(content), "xmlcharrefreplace")
                archive.writestr(copy(info), content)
            for member in sorted(self._changed.keys() - self._members.values()):
                archive.writestr(member, self._changed[member])
        return data.getvalue()


def relationships_of(member: str) -> str:
    folder, name = posixpath.split(member)
    return posixpath.join(folder, "_rels", f"{name}.rels")
