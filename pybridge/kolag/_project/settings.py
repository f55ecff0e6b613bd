"""The settings of a project: kolag.toml, or [tool.kolag] in pyproject.toml."""

import os
import re
import sys
from collections.abc import Iterable
from difflib import get_close_matches
from pathlib import Path
from typing import Any, NamedTuple

from .._errors import KolagError
from .._files.decoding import Decoder

OWN_FILE, SHARED_FILE = "kolag.toml", "pyproject.toml"
_LISTS = ("ignore", "words", "lexicon", "exclude")
_LANGUAGES = ("en", "ko")


class SettingsError(KolagError):
    """A settings file is at fault. The message gives the file, the line and the cause."""


class Settings(NamedTuple):
    ignore: tuple[str, ...] = ()
    words: tuple[str, ...] = ()
    lexicon: tuple[str, ...] = ()
    exclude: tuple[str, ...] = ()
    language: str | None = None
    level: str | None = None
    #: The file that holds them.
    path: Path | None = None

    def error(self, quoted: str, cause: object) -> SettingsError:
        """An error on the first line of the file that has this text."""
        assert self.path
        text = settings_text(self.path)
        table = max(text.find("[tool.kolag"), 0)
        found = re.compile(rf"^[^#\n]*(?<![\w-]){re.escape(quoted)}(?![\w-])", re.MULTILINE).search(text, table)
        line = text.count("\n", 0, found.start() if found else table) + 1
        return SettingsError(f"{shown_path(self.path)}:{line}: {cause}")


def shown_path(path: Path) -> str:
    return str(path).removeprefix(os.path.join(os.getcwd(), ""))


def nearest_name(name: str, names: Iterable[str]) -> str:
    return get_close_matches(name, list(names), 1, 0)[0]


def settings_text(path: Path) -> str:
    with open(path, "rb") as file:
        return "".join(Decoder(file, shown_path(path)).pieces())


def _table(path: Path) -> Any:
    """The table of settings, or None if the file has none."""
    if sys.version_info >= (3, 11):
        import tomllib
    else:
        import tomli as tomllib

    if path.name == SHARED_FILE and b"kolag" not in path.read_bytes().replace(b"\0", b""):
        return None
    try:
        document = tomllib.loads(settings_text(path))
    except (ValueError, RecursionError) as error:
        if isinstance(error, KolagError):
            raise SettingsError(error) from None
        line = re.search(r"\(at line (\d+)", str(error))
        raise SettingsError(f"{shown_path(path)}:{line[1] if line else 1}: this is not TOML: {error}") from None
    tools = document.get("tool")
    table = tools.get("kolag") if isinstance(tools, dict) else None
    # A table that is copied from pyproject.toml keeps its heading.
    return table if path.name == SHARED_FILE or (table is not None and len(document) == 1) else document


def _validated(table: object, path: Path) -> Settings:
    settings = Settings(path=path)
    if not isinstance(table, dict):
        raise settings.error("kolag", "tool.kolag must be a table")
    lists: dict[str, Any] = {}
    for key, value in table.items():
        if key in _LISTS:
            values = [value] if isinstance(value, str) else value
            if not isinstance(values, list) or not all(isinstance(one, str) and one.strip() for one in values):
                raise settings.error(key, f"{key!r} must be a list of strings, none of them empty")
            lists[key] = tuple(values)
        elif key == "level":
            if not isinstance(value, str):
                raise settings.error(key, f"'level' must be the name of a speech level, not {value!r}")
        elif key != "language":
            nearest = nearest_name(key, [*_LISTS, "language", "level"])
            raise settings.error(key, f"unknown setting {key!r}; did you mean {nearest!r}?")
        elif value not in _LANGUAGES:
            raise settings.error(key, f"the language of reasons is 'en' or 'ko', not {value!r}")
    settings = settings._replace(**lists)
    lexicon = tuple(os.path.join(path.parent, name) for name in settings.lexicon)
    for name, found in zip(settings.lexicon, lexicon, strict=True):
        if not os.path.isfile(found):
            raise settings.error(name, f"there is no word list {name!r}")
    return settings._replace(lexicon=lexicon, language=table.get("language"), level=table.get("level"))


class SettingsFinder:
    """Reads each settings file once."""

    def __init__(self) -> None:
        self._found: dict[Path, Settings] = {}

    def of_folder(self, folder: Path) -> Settings:
        """The nearest settings in or above an absolute folder."""
        if folder not in self._found:
            self._found[folder] = self._read(folder)
        return self._found[folder]

    def _read(self, folder: Path) -> Settings:
        for path in (folder / OWN_FILE, folder / SHARED_FILE):
            if os.path.isfile(path) and (table := _table(path)) is not None:
                return _validated(table, path)
        return Settings() if folder == folder.parent else self.of_folder(folder.parent)

    def of_file(self, path: str) -> Settings:
        """Standard input, whose name is "-", has those of the current folder."""
        return self.of_folder(Path(os.path.abspath(path)).parent)
