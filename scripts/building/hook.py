"""The build hook: import the large lexicon, compile the tagger and the grammar, and put them inside the wheel.

Without a C compiler the tagger stays plain Python. Without SWI-Prolog the grammar compiles on first use.
"""

import compileall
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

HERE = Path(__file__).parent
SHARED = ("prolog", "lexicon", "model")
EXTENSIONS = (".so", ".pyd")


def _extensions(folder: Path) -> list[Path]:
    return [file for file in (folder / "kolag").rglob("*") if file.suffix in EXTENSIONS]


def _search_path(first: Path) -> str:
    return os.pathsep.join(filter(None, [str(first), os.environ.get("PYTHONPATH")]))


class KolagHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self._scratch = Path(tempfile.mkdtemp())
        if self.target_name != "wheel":
            return
        root, editable = Path(self.root), version == "editable"
        target = root / "pybridge" if editable else self._scratch
        for stale in _extensions(target):
            stale.unlink()
        command = [sys.executable, str(HERE / "extensions.py"), str(target)]
        with subprocess.Popen(command) as compiler:
            sys.path.insert(0, str(HERE.parent / "importer"))
            from large_lexicon import build

            build(root)
        if compiler.returncode:
            self.app.display_warning("kolag: the tagger could not be compiled, and will run as plain Python")
            for part in _extensions(target):
                part.unlink()
        if editable:
            # pip does this for a wheel. Without it, every start may compile the sources again.
            compileall.compile_dir(target, quiet=1)
            return
        files = {str(file): file.relative_to(target).as_posix() for file in _extensions(target)}
        build_data.update(pure_python=not files, infer_tag=bool(files))
        files |= {name: f"kolag/share/{name}" for name in SHARED}
        files |= {str(file): f"kolag/share/compiled/{file.name}" for file in self._compiled_grammar(root, target)}
        build_data["force_include"].update(files)

    def _compiled_grammar(self, root: Path, built: Path) -> list[Path]:
        folder = self._scratch / "compiled"
        command = ["swipl", "-f", "none", "-g", "write_tables", "-t", "halt", "prolog/kolag/bridge/package.pl"]
        environment = os.environ | {"KOLAG_CACHE": str(folder)}
        if not shutil.which("swipl") or subprocess.run(command, cwd=root, env=environment, check=False).returncode:
            self.app.display_warning("kolag: SWI-Prolog did not run, so the grammar will compile on first use")
            return []
        # The package is laid out as it will be installed, and finishes the tables with its own code.
        finishing = [sys.executable, str(HERE / "finishing.py"), str(folder), *["--words"] * bool(_extensions(built))]
        shutil.copytree(root / "pybridge", built, dirs_exist_ok=True, ignore=shutil.ignore_patterns("*.so", "*.pyd"))
        shutil.copytree(root / "model", built / "kolag" / "share" / "model")
        subprocess.run(finishing, env=environment | {"PYTHONPATH": _search_path(built)}, check=True)
        return list(folder.iterdir())

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        shutil.rmtree(self._scratch)
