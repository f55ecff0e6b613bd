"""The kinds of document, and how each is told."""

import json
import os
import re
from pathlib import PurePath

from .._errors import DecodingError
from .._files.decoding import BLOCK, Decoder
from .subtitles import SUBTITLES

TEXT = "text"
MARKDOWN_FORMATS = ("markdown", "mdx")
#: The formats that are parsed whole. Only the prose of these is ever read.
STRUCTURED_FORMATS = ("html", "ipynb", "po", "json")
#: The formats whose passages, joined, are the whole file.
RUNNING_FORMATS = (TEXT, *MARKDOWN_FORMATS, *STRUCTURED_FORMATS)
TABLE_FORMATS = ("csv", "tsv", "xlsx", "jsonl")
SUBTITLE_FORMATS = ("srt", "vtt")
OFFICE_FORMATS = ("docx", "hwpx", "hwp")
INPUT_FORMATS = (*RUNNING_FORMATS, *TABLE_FORMATS, *SUBTITLE_FORMATS, *OFFICE_FORMATS)
SUFFIXES = {f".{name}": name for name in INPUT_FORMATS} | {
    ".txt": TEXT,
    **dict.fromkeys((".md", ".qmd", ".rmd"), "markdown"),
    **dict.fromkeys((".htm", ".xhtml"), "html"),
    ".arb": "json",
    ".tab": "tsv",
    ".ndjson": "jsonl",
}
_MARKUP = {
    r"<\?xml": "XML",
    r"<sami": "SAMI subtitles",
    r"\[script info\]": "SubStation Alpha subtitles",
    r"\\documentclass": "LaTeX",
}
_HTML = re.compile(r"\s*(?:<!doctype html|<html)", re.IGNORECASE)
_JSON_ARRAY = re.compile(r'\s*\[\s*\{\s*"')
# Any ending that looks like one, and names such as .bashrc and Makefile.
_CODE_NAME = re.compile(r"\.(?!te?xt$)[a-z][a-z0-9+_-]*$|^[a-z]+file$|^cmakelists\.txt$", re.IGNORECASE)
# A script, a manual page, a tag, or a brace that opens data.
_CODE_START = re.compile(r'#!|\.\\"|\.TH |\s*(?:<[?!]?[A-Za-z][^<>]*>|\{\s*")')
_KOREAN = r"ko(?:[-_](?:kr|kore))?"
_LOCALES = r"(?:_?locales?|i18n|l10n|intl|translations?)"
_CATALOGUE_PATH = re.compile(
    rf"""
      \.arb$
    | (?: /(?:{_KOREAN}|kr|kor|korean) | \.{_KOREAN} | /{_KOREAN}\.[^/]+
        | /(?:{_LOCALES}|messages|strings)(?:[-_]{_KOREAN})? | /(?:app|lang)[-_]{_KOREAN}
        | /(?:{_KOREAN}|{_LOCALES})/[^/]+
        | /(?:{_LOCALES}|langs?|languages|messages)/(?:{_KOREAN}|kr)/.+
      )\.json$
    """,
    re.VERBOSE,
)
_DATA_PATH = re.compile(rf"/(?:(?:test)?data(?:sets?)?|_*fixtures_*|corpus|corpora)/(?:{_KOREAN}/)?[^/]+\.json$")


def _is_json(start: str) -> bool:
    line = start.lstrip().partition("\n")[0].partition("\r")[0]
    if not line.startswith('{"'):
        return bool(_JSON_ARRAY.match(start))
    try:
        json.loads(line, strict=False)
    except (ValueError, RecursionError):
        # The first piece may stop short of the end of a long line.
        return len(line) > BLOCK // 2
    return True


def detected_format(suffix: str, start: str, column: str | None) -> str:
    """By the ending of a file's name, or else by how its text starts."""
    if (named := SUFFIXES.get(suffix, TEXT)) not in (TEXT, "xlsx", *OFFICE_FORMATS):
        return named
    if SUBTITLES.match(start):
        return "vtt" if start.startswith("WEBVTT") else "srt"
    if _is_json(start) or (column and start.lstrip().startswith("{")):
        return "jsonl"
    if column:
        return "tsv" if "\t" in start.partition("\n")[0] else "csv"
    return "html" if _HTML.match(start) and not _CODE_NAME.search(suffix) else TEXT


def has_catalogue_name(path: str) -> bool:
    """Whether a file is named or placed as i18next, vue-i18n, FormatJS, Chrome or Flutter would have its messages."""
    whole = PurePath(os.path.abspath(path)).as_posix().lower()
    return bool(_CATALOGUE_PATH.search(whole)) and not _DATA_PATH.search(whole)


def is_catalogue(path: str, text: str | None = None) -> bool:
    """Whether a JSON file is a message catalogue, by both its name and its shape. Any other JSON is data.

    The file is read unless its text is given. If it cannot be, its name decides.
    """
    from .json_strings import holds_messages

    if not has_catalogue_name(path):
        return False
    if text is None:
        try:
            with open(path, "rb") as file:
                text = "".join(Decoder(file, path).pieces())
        except (OSError, DecodingError):
            return True
    return holds_messages(text)


def unparsed_markup(start: str) -> str | None:
    """The name of the markup that a text starts with, if kolag does not parse it."""
    return next((what for opening, what in _MARKUP.items() if re.match(rf"\s*{opening}", start, re.IGNORECASE)), None)


def may_be_code(path: str, start: str = "") -> bool:
    """Whether a file that is read as text may be source code or markup."""
    return bool(_CODE_NAME.search(PurePath(path).name) or _CODE_START.match(start) or unparsed_markup(start))
