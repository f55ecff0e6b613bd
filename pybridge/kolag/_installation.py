"""Where kolag's own files are, and how to install a missing program on this system."""

import sys
from functools import cache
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


@cache
def data_folder() -> Path:
    """The folder with prolog/, lexicon/ and model/: inside an installed wheel, or the checkout."""
    package = Path(__file__).resolve().parent
    return package / "share" if (package / "share").is_dir() else package.parent.parent


def install_command(program: str) -> str:
    import shutil

    usual = {"darwin": "brew", "win32": "winget"}.get(sys.platform, "apt-get")
    manager = next((name for name in (usual, *_MANAGERS) if shutil.which(name)), usual)
    packages = _PACKAGES[program]
    return f"{_MANAGERS[manager]} {packages.get(manager, packages[''])}"
