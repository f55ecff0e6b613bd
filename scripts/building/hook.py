"""The build hook: import the large lexicon, compile the tagger and the grammar, and put them inside the wheel.

Without a C compiler the tagger stays plain Python. Without SWI-Prolog the grammar compiles on first use.
What is already in kolag's cache folder is not compiled again.
"""

import compileall
import gc
import json
import os
import shutil
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

HERE = Path(__file__).parent
SHARED = ("prolog", "lexicon", "model")
TAGGER = "_tagger"
EXTENSIONS = (".so", ".pyd")


def _extensions(folder: Path) -> list[Path]:
    return [file for file in (folder / "kolag").rglob("*") if file.suffix in EXTENSIONS]


def _stage(root: Path, folder: Path) -> None:
    """Lay the package out as it will be installed, with no extensions."""
    shutil.copytree(root / "pybridge", folder, ignore=shutil.ignore_patterns(*(f"*{end}" for end in EXTENSIONS)))
    for name in SHARED:
        shutil.copytree(root / name, folder / "kolag" / "share" / name)


def _import_dictionaries(root: Path) -> None:
    sys.path.insert(0, str(HERE.parent / "importer"))
    from large_lexicon import build

    # It makes millions of tuples and no cycle, so collecting would only take time.
    gc.disable()
    try:
        build(root)
    finally:
        gc.enable()


def _compile_extensions(folder: Path, *packages: str) -> bool:
    command = [sys.executable, str(HERE / "extensions.py"), str(folder), *packages]
    return not subprocess.run(command, check=False).returncode


def _compiled_grammar(staged: Path) -> list[str]:
    path = os.pathsep.join(filter(None, [str(staged), os.environ.get("PYTHONPATH")]))
    command = [sys.executable, str(HERE / "grammar.py")]
    done = subprocess.run(command, env=os.environ | {"PYTHONPATH": path}, stdout=subprocess.PIPE, check=False)
    return [] if done.returncode else json.loads(done.stdout)


class KolagHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self._scratch = Path(tempfile.mkdtemp())
        if self.target_name != "wheel":
            return
        root = Path(self.root)
        extensions, grammar = self._build(root)
        if version == "editable":
            for stale in _extensions(root / "pybridge"):
                stale.unlink()
            for file, name in extensions.items():
                shutil.copy(file, root / "pybridge" / name)
            # pip does this for a wheel. Without it, every start may compile the sources again.
            compileall.compile_dir(root / "pybridge", quiet=1)
            return
        build_data.update(pure_python=not extensions, infer_tag=bool(extensions))
        build_data["force_include"] |= extensions
        build_data["force_include"] |= {name: f"kolag/share/{name}" for name in SHARED}
        build_data["force_include"] |= {file: f"kolag/share/compiled/{Path(file).name}" for file in grammar}

    def _build(self, root: Path) -> tuple[dict[str, str], list[str]]:
        """The extensions with their names in a wheel, and the files of the compiled grammar."""
        built, staged = self._scratch / "built", self._scratch / "staged"
        others = {source.parent.name for source in root.glob("pybridge/kolag/*/_compiled.pyx")} - {TAGGER}
        # The extensions take one core, and about as long as the lexicon, the grammar and its table take on another.
        with ThreadPoolExecutor(1) as compiler:
            tagger = compiler.submit(_compile_extensions, built, TAGGER)
            every = compiler.submit(lambda: tagger.result() and _compile_extensions(built, *others))
            self.app.display_info("kolag: importing the dictionaries.")
            _import_dictionaries(root)
            _stage(root, staged)
            grammar = _compiled_grammar(staged)
            if grammar and tagger.result():
                # With its extension, the tagger also makes the table of frequent words.
                shutil.copytree(built / "kolag" / TAGGER, staged / "kolag" / TAGGER, dirs_exist_ok=True)
                grammar = _compiled_grammar(staged)
        if not grammar:
            self.app.display_warning("kolag: the grammar could not be compiled now, and will be on first use.")
        if not every.result():
            self.app.display_warning("kolag: the C compiler failed, so kolag will run as plain Python, and slowly.")
            return {}, grammar
        return {str(file): file.relative_to(built).as_posix() for file in _extensions(built)}, grammar

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        shutil.rmtree(self._scratch)
