"""Which files of a folder are checked: by their kind, by their folder, and by what the settings exclude."""

import os
from collections.abc import Callable, Container, Iterable, Iterator, Sequence
from contextlib import suppress
from functools import cache, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from .._documents.kinds import SUFFIXES, TEXT, is_data, may_be_code
from .._text import cleaned
from .listing import OnError, is_foreign, listed_files
from .settings import Settings

if TYPE_CHECKING:
    from pathspec import GitIgnoreSpec

#: What Word keeps beside an open document, and macOS beside a copied file.
_SHADOWS = ("~$", "._")


@lru_cache
def _spec(patterns: tuple[str, ...]) -> "GitIgnoreSpec":
    from pathspec import GitIgnoreSpec

    valid = []
    for pattern in map(cleaned, patterns):
        # git passes over a pattern that is malformed.
        with suppress(ValueError):
            GitIgnoreSpec.from_lines([pattern])
            valid.append(pattern)
    return GitIgnoreSpec.from_lines(valid)


class _Patterns(NamedTuple):
    """Patterns as .gitignore has them, and the folder that they start from."""

    folder: Path
    lines: tuple[str, ...]

    def verdict(self, path: Path, is_folder: bool) -> bool | None:
        """True if they leave a path out, False if they take it back in, and None if they do not name it."""
        if not self.lines or self.folder not in path.parents:
            return None
        return _spec(self.lines).check_file(cleaned(path.relative_to(self.folder).as_posix()) + "/" * is_folder).include


def _is_ignored(path: Path, is_folder: bool, ignored: Sequence[_Patterns]) -> bool:
    verdicts = (patterns.verdict(path, is_folder) for patterns in reversed(ignored))
    return next((verdict for verdict in verdicts if verdict is not None), False)


class Found(NamedTuple):
    path: str
    is_checked: bool
    #: The name of the foreign folder that it is in.
    foreign: str | None = None


class Walker:
    """`settings` gives those of a folder. `exclude` has more patterns, which start from the current folder."""

    def __init__(self, settings: Callable[[Path], Settings], exclude: Iterable[str] = ()) -> None:
        self._settings, self._exclude = settings, tuple(exclude)

    def _exclusions(self, path: Path, ruling: Path | None = None) -> list[_Patterns]:
        """They are those of the path's own folder, unless another is said to rule."""
        settings = self._settings(ruling or path.parent)
        here = Path.cwd() if Path.cwd() in path.parents else Path(path.anchor)
        own = [_Patterns(settings.path.parent, settings.exclude)] if settings.path else []
        return [*own, _Patterns(here, self._exclude)]

    def is_excluded(self, name: str) -> bool:
        """Whether a walk from above would leave out a file or a folder because of `exclude`."""
        path = Path(os.path.abspath(name))
        steps = (path, *path.parents)
        return any(_is_ignored(one, os.path.isdir(one), self._exclusions(one)) for one in steps)

    def files(self, folder: str, formats: Container[str], on_error: OnError) -> Iterator[Found]:
        """The files that may hold prose, in order. A folder that is asked for is walked, even if it is excluded."""
        top = Path(os.path.abspath(folder))
        lifted = [patterns for patterns in self._exclusions(top) if patterns.verdict(top, True)]

        @cache
        def foreign_folder(here: Path) -> str | None:
            return None if here == top else foreign_folder(here.parent) or (here.name if is_foreign(here) else None)

        @cache
        def is_wanted(path: Path, is_folder: bool) -> bool:
            """It asks from the top down, so the settings in an excluded folder are never read."""
            if path == top:
                return True
            if not is_wanted(path.parent, True):
                return False
            patterns = self._exclusions(path, top if foreign_folder(path.parent) else None)
            return not _is_ignored(path, is_folder, [one for one in patterns if one not in lifted])

        for path in listed_files(top, on_error):
            if path.name.startswith(_SHADOWS) or not is_wanted(path, False):
                continue
            name = os.path.join(folder, path.relative_to(top)).removeprefix(os.path.join(os.curdir, ""))
            is_prose = _has_format(path.name, formats) and not is_data(str(path))
            if foreign := foreign_folder(path.parent):
                yield from [Found(name, False, foreign)] * is_prose
            elif not self._is_for_kolag(path) and (is_prose or not path.name.startswith(".")):
                yield Found(name, is_prose)

    def _is_for_kolag(self, path: Path) -> bool:
        settings = self._settings(path.parent)
        return path == settings.path or str(path) in map(os.path.normpath, settings.lexicon)


def files_in(folder: Path, formats: Container[str], is_deep: bool) -> Iterator[str]:
    """The files of these formats, whatever the settings exclude, in a folder itself or at any depth."""
    files = listed_files(folder, lambda _: None) if is_deep else filter(Path.is_file, folder.glob("*"))
    return (str(file) for file in files if _has_format(file.name, formats))


def _has_format(name: str, formats: Container[str]) -> bool:
    kind = SUFFIXES.get(os.path.splitext(name)[1].lower(), "")
    return kind in formats and not name.startswith(_SHADOWS) and not (kind == TEXT and may_be_code(name))
