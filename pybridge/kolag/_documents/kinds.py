"""The kinds of document, and how each is told."""

import json
import os
import re
from pathlib import PurePath

from .._errors import DecodingError
from .._files.decoding import BLOCK, Decoder

TEXT = "text"
MARKDOWN_FORMATS = ("markdown", "mdx")
#: The formats whose files may be at most MOST_CHARACTERS long.
LIMITED_FORMATS = ("rst", "latex", "yaml", "properties", "xml", "strings", "sami", "ass")
MOST_CHARACTERS = 5_000_000
#: The formats that are parsed whole. Only the prose of these is ever read.
STRUCTURED_FORMATS = ("html", "ipynb", "po", "json", *LIMITED_FORMATS)
#: The formats that hold data, unless the file is a message catalogue.
DATA_FORMATS = ("json", "yaml", "properties", "xml")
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
    ".yml": "yaml",
    **dict.fromkeys((".tex", ".ltx"), "latex"),
    ".smi": "sami",
    ".ssa": "ass",
    ".tab": "tsv",
    ".ndjson": "jsonl",
}
_MARKUP = {r"<\?xml": "XML", r"\\documentclass": "LaTeX"}
_OPENING = re.compile(
    r"\s*(?:(?P<html><!doctype html|<html)|(?P<sami><sami)|(?P<ass>\[script info\])|(?P<latex>\\documentclass))",
    re.IGNORECASE,
)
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
      )\.(?:json|ya?ml|properties)$
    | (?: _{_KOREAN} | /[^/]*(?:messages?|bundle|labels|strings) | /messages/[^/]+ )\.properties$
    | /(?: values-(?:b\+)?ko(?:[-+][^/]*)?/[^/]+ | values/[^/]*(?:strings|plurals)[^/]* | strings )\.xml$
    """,
    re.VERBOSE,
)
_DATA_PATH = re.compile(
    rf"/(?:(?:test)?data(?:sets?)?|_*fixtures_*|corpus|corpora)/(?:{_KOREAN}/)?[^/]+\.(?:json|ya?ml|properties|xml)$"
)
#: Settings that come in a copy for each language or country.
_SETTINGS_PATH = re.compile(
    r"/\.github/.*\.ya?ml$|/donottranslate[^/]*\.xml$|/config/i18n\.ya?ml$|/(?:_[^/]*|(?:config|application|bootstrap|mkdocs|"
    r"(?:docker-)?compose|values|params|menus|languages|hugo)(?:[-_.][^/]*)?)\.(?:ya?ml|properties)$"
)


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
    from .subtitles import SUBTITLES

    if (named := SUFFIXES.get(suffix, TEXT)) not in (TEXT, "xlsx", *OFFICE_FORMATS):
        return named
    if SUBTITLES.match(start):
        return "vtt" if start.startswith("WEBVTT") else "srt"
    if _is_json(start) or (column and start.lstrip().startswith("{")):
        return "jsonl"
    if column:
        return "tsv" if "\t" in start.partition("\n")[0] else "csv"
    opening = None if _CODE_NAME.search(suffix) else _OPENING.match(start)
    return (opening and opening.lastgroup) or TEXT


def _named_format(path: str) -> str | None:
    return SUFFIXES.get(os.path.splitext(path)[1].lower())


def has_catalogue_name(path: str) -> bool:
    """Whether a file is named or placed as i18next, Chrome, Flutter, Rails, Java or Android would have it."""
    whole = PurePath(os.path.abspath(path)).as_posix().lower()
    return bool(_CATALOGUE_PATH.search(whole)) and not (_DATA_PATH.search(whole) or _SETTINGS_PATH.search(whole))


def is_catalogue(path: str, text: str | None = None) -> bool:
    """Whether a file of one of DATA_FORMATS is a message catalogue, by both its name and its shape.

    The file is read unless its text is given. If it cannot be, its name decides.
    """
    if not has_catalogue_name(path):
        return False
    if (kind := _named_format(path)) == "properties":
        return True
    if text is None:
        try:
            with open(path, "rb") as file:
                text = "".join(Decoder(file, path).pieces())
        except (OSError, DecodingError):
            return True
    if kind in LIMITED_FORMATS and len(text) > MOST_CHARACTERS:
        return True
    if kind == "yaml":
        from .yaml_strings import holds_messages
    elif kind == "xml":
        from .xml_text import holds_messages
    else:
        from .json_strings import holds_messages
    return holds_messages(text)


def is_data(path: str) -> bool:
    """Whether a file is named as one of DATA_FORMATS, and is no message catalogue."""
    return _named_format(path) in DATA_FORMATS and not is_catalogue(path)


def unparsed_markup(start: str) -> str | None:
    """The name of the markup that a text starts with, if kolag does not parse it."""
    return next((what for opening, what in _MARKUP.items() if re.match(rf"\s*{opening}", start, re.IGNORECASE)), None)


def may_be_code(path: str, start: str = "") -> bool:
    """Whether a file that is read as text may be source code or markup."""
    return bool(_CODE_NAME.search(PurePath(path).name) or _CODE_START.match(start) or unparsed_markup(start))
