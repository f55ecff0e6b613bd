"""The paragraphs of Word (.docx) and Hangul (.hwpx) documents."""

import posixpath
import re
import warnings
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import PurePosixPath
from urllib.parse import unquote
from xml.etree.ElementTree import Element, ParseError, parse

from .._errors import DecodingError
from .._files.opening import Opened
from .records import Record

_HANGUL_PART = re.compile(r"Contents/(?:section|masterpage)\d+\.xml")
#: The relationships that lead from the body of a Word document to its other text.
_WORD_PARTS = ("footnotes", "endnotes", "comments", "header", "footer")
#: Properties, text that is deleted or has moved, the second copy of a text box, ruby and equations.
_UNREAD = {"pPr", "rPr", "del", "moveFrom", "Fallback", "rt", "oMath"}
_CHARACTERS = {"tab": "\t", "br": "\n", "cr": "\n", "lineBreak": "\n", "nbSpace": " ", "fwSpace": " "}
_CHARACTERS |= {"noBreakHyphen": "-", "oMath": "\ufffc", "equation": "\ufffc", "sym": "\ufffc"}


class _Paragraphs:
    """Gathers the text of each paragraph. One in a text box or a note comes after the paragraph that holds it."""

    def __init__(self) -> None:
        self.texts: list[list[str]] = []
        self._is_deleted = False

    def read(self, element: Element, paragraph: list[str]) -> None:
        # The names are the same in each version's namespace.
        name = element.tag.rpartition("}")[2]
        if name in ("deleteBegin", "deleteEnd"):
            self._is_deleted = name == "deleteBegin"
        self._add(paragraph, _CHARACTERS.get(name))
        if name in _UNREAD:
            return
        if name == "p":
            self.texts.append(paragraph := [])
        self._add(paragraph, element.text if name == "t" else None)
        for child in element:
            self.read(child, paragraph)
            self._add(paragraph, child.tail if name == "t" else None)

    def _add(self, paragraph: list[str], text: str | None) -> None:
        if text and not self._is_deleted:
            paragraph.append(text)


def _related(archive: zipfile.ZipFile, part: str) -> Iterator[tuple[str, str]]:
    """The kind of each relationship of a part, or of the package for "", and the member that it leads to."""
    members = {unquote(name).lower(): name for name in archive.namelist()}
    folder, name = posixpath.split(part)
    if listing := members.get(unquote(posixpath.join(folder, "_rels", f"{name}.rels")).lower()):
        for one in parse(archive.open(listing)).getroot():
            target = posixpath.normpath(posixpath.join("/", folder, one.get("Target", ""))).lstrip("/")
            yield one.get("Type", "").rpartition("/")[2], members.get(unquote(target).lower(), target)


def _word_parts(archive: zipfile.ZipFile, name: str) -> tuple[str, set[str]]:
    body = dict(_related(archive, "")).get("officeDocument", "word/document.xml")
    related = list(_related(archive, body))
    for kind, part in related:
        if kind == "aFChunk":
            warnings.warn(f"{name}: left out {part}, a document within it; save it again in Word", stacklevel=2)
    return body, {part for kind, part in related if kind in _WORD_PARTS}


def _hangul_parts(archive: zipfile.ZipFile, name: str) -> tuple[str, set[str]]:
    if not (parts := set(filter(_HANGUL_PART.fullmatch, archive.namelist()))):
        raise DecodingError(f"{name}: the document is damaged: it has no text part")
    return (body := "Contents/section0.xml"), parts - {body}


def office_records(file: Opened) -> Iterator[tuple[str, Record]]:
    """Each paragraph that has text, numbered among all those of its part, with a name for that part."""
    try:
        archive = zipfile.ZipFile(file.stream)
        body, others = (_word_parts if file.package == "docx" else _hangul_parts)(archive, file.name)
        for part in [body, *sorted(others, key=lambda part: (len(part), part))]:
            paragraphs = _Paragraphs()
            paragraphs.read(parse(archive.open(part)).getroot(), [])
            name = file.name if part == body else f"{file.name}[{PurePosixPath(part).stem}]"
            texts = enumerate(map("".join, paragraphs.texts), 1)
            yield from ((name, Record(number, text, {})) for number, text in texts if text.strip())
    except (ParseError, zipfile.BadZipFile, zlib.error, EOFError, LookupError, RuntimeError) as error:
        cause = "its elements are nested too deeply" if isinstance(error, RecursionError) else error
        raise DecodingError(f"{file.name}: the document is damaged or password-protected: {cause}") from None
