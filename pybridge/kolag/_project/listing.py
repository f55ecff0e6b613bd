"""The files of a folder that git does not ignore. Within a repository git lists them, and elsewhere rignore does."""

import os
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path

#: What package managers and build tools fill with the work of others, or with copies.
_FOREIGN_FOLDERS = (
    *("node_modules", "bower_components", "jspm_packages", "Pods", "vendor", "third_party", "third-party"),
    *("venv", "site-packages", "__pypackages__", "__pycache__", "__MACOSX", "_build", "_site", "dist"),
)
#: A virtual environment or a cache may have any name.
_FOREIGN_MARKS = ("pyvenv.cfg", "CACHEDIR.TAG")
#: git sets these for a hook, and they would hold for any other repository too.
_HOOK_VARIABLES = ("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE")
_IGNORED, _NOT_IGNORED = 0, 1
_UNLISTED = re.compile("could not open directory '(.*)': (.*)")
_UNDECODED = re.compile("[\udc80-\udcff]")

OnError = Callable[[OSError], object]


def repository_of(folder: Path) -> Path | None:
    return next((one for one in (folder, *folder.parents) if os.path.exists(one / ".git")), None)


def is_foreign(folder: Path) -> bool:
    """Whether a folder is hidden, or holds dependencies or a build."""
    is_named = folder.name.startswith(".") or folder.name in _FOREIGN_FOLDERS
    return is_named or any(os.path.exists(folder / mark) for mark in _FOREIGN_MARKS)


def _git(folder: Path, *arguments: str) -> tuple[int | None, bytes, bytes]:
    """The exit status, which is None without git, and the two outputs."""
    import subprocess

    # A repository's own settings may name a program to run as the monitor.
    command = ["git", "-c", "core.fsmonitor=", *arguments]
    environment = {name: value for name, value in os.environ.items() if name not in _HOOK_VARIABLES} | {"LC_ALL": "C"}
    try:
        done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, check=False)
    except OSError:
        return None, b"", b""
    return done.returncode, done.stdout, done.stderr


def _listed_by_git(folder: Path, on_error: OnError) -> set[Path]:
    _, names, complaints = _git(folder, "ls-files", "-z", "--cached", "--others", "--exclude-standard")
    for name, cause in _UNLISTED.findall(os.fsdecode(complaints)):
        on_error(OSError(0, cause, name))
    return {folder / os.fsdecode(name) for name in names.split(b"\0") if name}


def _unignored(folder: Path, inherits: bool) -> Iterator[Path]:
    import rignore

    entries = rignore.walk(
        folder,
        ignore_hidden=False,
        read_ignore_files=False,
        read_parents_ignores=inherits,
        read_global_git_ignore=inherits,
        require_git=inherits,
        overrides=[f"!{name}/" for name in (".*", *_FOREIGN_FOLDERS)],
    )
    while True:
        with suppress(OSError, ValueError):
            yield from entries
            return


def _walked(folder: Path, inherits: bool, on_error: OnError) -> Iterator[Path]:
    """rignore gives no name that is not UTF-8, as one from a Korean ZIP file is, so it only says what to pass over."""
    unignored = set(_unignored(folder, inherits))

    def is_kept(path: Path) -> bool:
        return path in unignored or bool(_UNDECODED.search(str(path)))

    for name, folders, files in os.walk(folder, onerror=on_error):
        here = Path(name)
        folders[:] = [one for one in folders if is_kept(here / one) and not is_foreign(here / one)]
        yield from filter(is_kept, (here / one for one in files))


def listed_files(folder: Path, on_error: OnError) -> list[Path]:
    """Those under an absolute folder, each before the folders beside it. No link is followed, and no submodule entered.

    The folder itself is walked even if it is ignored. Only git lists files in the foreign folders under it.
    """
    is_inside = repository_of(folder) is not None
    status = _git(folder, "check-ignore", "--quiet", ".")[0] if is_inside else None
    if status == _NOT_IGNORED:
        found = _listed_by_git(folder, on_error)
    else:
        found = set(_walked(folder, is_inside and status != _IGNORED, on_error))
    files = (one for one in found if os.path.isfile(one) and not os.path.islink(one))
    return sorted(files, key=lambda one: (one.parent.parts, one.name))
