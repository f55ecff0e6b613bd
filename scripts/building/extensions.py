"""Compile the tagger and the proofreader with Cython.

Usage: python scripts/building/extensions.py FOLDER [--checked].

The modules land under FOLDER/kolag. With --checked, every access to an array is tested against its bounds.
"""

import runpy
import sys
import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path

from Cython.Build import cythonize
from joining import Joiner
from setuptools import Distribution, Extension

PACKAGE = Path(__file__).parent.parent.parent / "pybridge" / "kolag"
_AS_IN_PYTHON = "# cython: boundscheck=True, wraparound=True, cdivision=False\n"
_AS_IN_C = ("cython.boundscheck(False)", "cython.wraparound(False)", "cython.cdivision(True)")


def compile_files(sources: Mapping[str, Path], target: Path, checked: bool) -> None:
    """`sources` has the file of each module."""
    directives = {"language_level": 3, "wraparound": False, "cdivision": True}
    # With `nonecheck`, Cython refuses `self.count += 1` where the GIL is released, so the tagger spells that out.
    directives |= dict.fromkeys(("boundscheck", "initializedcheck", "nonecheck"), checked)
    flags = [] if sys.platform == "win32" else ["-O1" if checked else "-O3", "-g0"]
    modules = [Extension(name, [str(source)], extra_compile_args=flags) for name, source in sources.items()]
    with tempfile.TemporaryDirectory() as scratch:
        options = {"build_dir": scratch, "include_path": [str(PACKAGE.parent)], "compiler_directives": directives}
        build = Distribution({"ext_modules": cythonize(modules, quiet=True, force=True, **options)})
        command = build.get_command_obj("build_ext")
        command.build_lib, command.build_temp, command.force, command.parallel = str(target), scratch, True, True
        build.run_command("build_ext")


def _joined(modules: Sequence[str], for_native: Sequence[str] = ()) -> str:
    joiner = Joiner((f"kolag.{module}" for module in modules), for_native)
    joiner.learn_constants(PACKAGE / "_tagger" / "steps.py", "kolag._tagger.steps")
    for module in modules:
        joiner.add(PACKAGE / f"{module.replace('.', '/')}.py", f"kolag.{module}")
    return joiner.source()


def main(target: str, *flags: str) -> None:
    listed, checked = runpy.run_path(str(PACKAGE / "_native.py")), "--checked" in flags
    texts = {
        listed["EXTENSION"]: _joined(listed["JOINED"]),
        listed["PROOFREADER_EXTENSION"]: _AS_IN_PYTHON + _joined(listed["PROOFREADER"], () if checked else _AS_IN_C),
    }
    with tempfile.TemporaryDirectory() as scratch:
        sources = {f"kolag.{name}": Path(scratch, f"{name.replace('.', '')}.pyx") for name in texts}
        for file, text in zip(sources.values(), texts.values(), strict=True):
            file.write_text(text, encoding="utf-8")
        compile_files(sources, Path(target), checked)


if __name__ == "__main__":
    main(*sys.argv[1:])
