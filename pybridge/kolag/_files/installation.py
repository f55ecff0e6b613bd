"""Where kolag's own files are, and how to install a missing program on this system."""

import os
import sys
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from pathlib import Path

_MANAGERS = {
    "apt-get": "sudo apt-get install",
    "dnf": "sudo dnf install",
    "pacman": "sudo pacman -S",
    "brew": "brew install",
    "winget": "winget install",
}
_PACKAGES = {
    "SWI-Prolog": {"apt-get": "swi-prolog-nox", "dnf": "pl", "winget": "SWI-Prolog.SWI-Prolog", "": "swi-prolog"},
    "Graphviz": {"apt-get": "graphviz fonts-nanum", "winget": "Graphviz.Graphviz", "": "graphviz"},
}
_CACHE_VARIABLES = {"KOLAG_CACHE": "", "XDG_CACHE_HOME": "kolag", "LOCALAPPDATA": "kolag", "HOME": ".cache/kolag"}

_PACKAGE = os.path.dirname(os.path.dirname(os.path.realpath(__file__)))
_SHARE = os.path.join(_PACKAGE, "share")
#: The folder with prolog/, lexicon/ and model/: inside an installed wheel, or the checkout.
DATA = _SHARE if os.path.isdir(_SHARE) else os.path.dirname(os.path.dirname(_PACKAGE))


def data_folder() -> "Path":
    """DATA as a Path. The start of the tagger does without pathlib, which is slow to import."""
    from pathlib import Path

    return Path(DATA)


def cache_folder() -> str:
    folders = (os.path.join(base, below) for name, below in _CACHE_VARIABLES.items() if (base := os.environ.get(name)))
    return os.path.normpath(next(folders, ".kolag-cache"))


def install_command(program: str) -> str:
    import shutil

    usual = {"darwin": "brew", "win32": "winget"}.get(sys.platform, "apt-get")
    manager = next((name for name in (usual, *_MANAGERS) if shutil.which(name)), usual)
    packages = _PACKAGES[program]
    return f"{_MANAGERS[manager]} {packages.get(manager, packages[''])}"
