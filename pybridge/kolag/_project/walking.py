"""The files of a folder, less what git ignores and what the settings exclude."""

import os
from collections.abc import Callable, Container, Iterable, Iterator, Sequence
from contextlib import suppress
from functools import cache, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from .._documents.kinds import SUFFIXES, TEXT, is_catalogue, may_be_code
from .._text import cleaned
from .settings import Settings

if TYPE_CHECKING:
    from pathspec import GitIgnoreSpec

_VERSION_CONTROL = (".git", ".hg", ".svn", ".jj")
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


def _read_patterns(folder: Path, file: Path) -> list[_Patterns]:
    try:
        return [_Patterns(folder, tuple(file.read_text("utf-8-sig", "replace").splitlines()))]
    except OSError:
        return []


@cache
def _personal_ignore_file(root: Path) -> Path:
    import subprocess

    with suppress(OSError):
        command = ["git", "config", "--path", "core.excludesFile"]
        if name := subprocess.run(command, cwd=root, capture_output=True, check=False).stdout.strip():
            return root / os.fsdecode(name)
    return Path(os.environ.get("XDG_CONFIG_HOME") or os.path.expanduser("~/.config"), "git", "ignore")


def repository_of(folder: Path) -> Path | None:
    return next((one for one in (folder, *folder.parents) if os.path.exists(one / ".git")), None)


def _outer_patterns(folder: Path) -> list[_Patterns]:
    """What git ignores in a folder because of the files above it. The later patterns win."""
    if not (root := repository_of(folder)):
        return []
    files = [(root, _personal_ignore_file(root)), (root, root / ".git" / "info" / "exclude")]
    files += [(one, one / ".gitignore") for one in reversed(folder.parents) if one.is_relative_to(root)]
    return [patterns for base, file in files for patterns in _read_patterns(base, file)]


def _is_ignored(path: Path, is_folder: bool, ignored: Sequence[_Patterns]) -> bool:
    verdicts = (patterns.verdict(path, is_folder) for patterns in reversed(ignored))
    return next((verdict for verdict in verdicts if verdict is not None), False)


class Walker:
    """`settings` gives those of a folder. `exclude` has more patterns, which start from the current folder."""

    def __init__(self, settings: Callable[[Path], Settings], exclude: Iterable[str] = ()) -> None:
        self._settings, self._exclude = settings, tuple(exclude)

    def _exclusions(self, path: Path) -> list[_Patterns]:
        settings = self._settings(path.parent)
        here = Path.cwd() if Path.cwd() in path.parents else Path(path.anchor)
        own = [_Patterns(settings.path.parent, settings.exclude)] if settings.path else []
        return [*own, _Patterns(here, self._exclude)]

    def is_excluded(self, name: str) -> bool:
        """Whether a walk from above would leave out a file or a folder because of `exclude`."""
        path = Path(os.path.abspath(name))
        steps = (path, *path.parents)
        return any(_is_ignored(one, os.path.isdir(one), self._exclusions(one)) for one in steps)

    def files(self, folder: str, formats: Container[str], on_error: Callable[[OSError], object]) -> Iterator[str]:
        """The files of these formats, in order. As git does, it follows no symbolic link.

        A folder that is asked for is walked, even if it is itself ignored or excluded.
        """
        top = Path(os.path.abspath(folder))
        outer = _outer_patterns(top)
        lifted = [patterns for patterns in self._exclusions(top) if patterns.verdict(top, True)]
        inherited = {top: [] if _is_ignored(top, True, outer) else outer}
        for name, folders, files in os.walk(folder, onerror=on_error):
            here = Path(os.path.abspath(name))
            ignored = inherited.pop(here) + _read_patterns(here, here / ".gitignore")
            unwanted = ignored, [one for one in self._exclusions(here / ".gitignore") if one not in lifted]
            folders[:] = sorted(
                one for one in folders if one not in _VERSION_CONTROL and _is_kept(here / one, unwanted)
            )
            inherited |= {here / one: ignored for one in folders}
            word_lists = set(map(os.path.normpath, self._settings(here).lexicon))
            for file in sorted(files):
                if (
                    _has_format(file, formats)
                    and _is_kept(here / file, unwanted)
                    and str(here / file) not in word_lists
                    and (not file.lower().endswith(".json") or is_catalogue(str(here / file)))
                ):
                    yield os.path.join(name, file).removeprefix(os.path.join(os.curdir, ""))


def files_in(folder: Path, formats: Container[str]) -> Iterator[str]:
    """The files of these formats in a folder itself."""
    return (str(file) for file in folder.glob("*") if _has_format(file.name, formats) and file.is_file())


def _has_format(name: str, formats: Container[str]) -> bool:
    kind = SUFFIXES.get(os.path.splitext(name)[1].lower(), "")
    return kind in formats and not name.startswith(_SHADOWS) and not (kind == TEXT and may_be_code(name))


def _is_kept(path: Path, unwanted: Iterable[Sequence[_Patterns]]) -> bool:
    is_folder = os.path.isdir(path)
    if os.path.islink(path) or not (is_folder or os.path.isfile(path)):
        return False
    return not any(_is_ignored(path, is_folder, patterns) for patterns in unwanted)
