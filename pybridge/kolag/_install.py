"""How to install a missing program on this system."""

import shutil
import sys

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


def install_command(program: str) -> str:
    usual = {"darwin": "brew", "win32": "winget"}.get(sys.platform, "apt-get")
    manager = next((name for name in (usual, *_MANAGERS) if shutil.which(name)), usual)
    packages = _PACKAGES[program]
    return f"{_MANAGERS[manager]} {packages.get(manager, packages[''])}"
