"""Compile the tagger and the proofreader with Cython.

Usage: python scripts/building/extensions.py FOLDER [PACKAGE ...] [--checked].

Each package of kolag that has a _compiled.pyx, or each that is named, gets its extension under FOLDER/kolag.
With --checked, every access to an array is tested against its bounds.
"""

import runpy
import sys
import tempfile
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Distribution, Extension

PACKAGE = Path(__file__).parent.parent.parent / "pybridge" / "kolag"


def _numbers(file: Path) -> dict[str, int]:
    names = runpy.run_path(str(file))
    return {name: value for name, value in names.items() if name.isupper() and isinstance(value, int)}


def translated(name: str, source: Path, scratch: str, checked: bool) -> list[Extension]:
    """An extension as C. The numbers of steps.py, and of a layout.py beside the source, are written into it."""
    numbers: dict[str, int] = {"CHECKED": checked}
    for file in (PACKAGE / "_tagger" / "steps.py", *source.parent.glob("layout.py")):
        numbers |= _numbers(file)
    directives = {
        "language_level": 3,
        "infer_types": True,
        "auto_pickle": False,
        "wraparound": False,
        "cdivision": True,
    }
    # With `nonecheck`, Cython refuses `self.count += 1` where the GIL is released, so the tagger spells that out.
    directives |= dict.fromkeys(("boundscheck", "initializedcheck", "nonecheck"), checked)
    flags = [] if sys.platform == "win32" else ["-O1" if checked else "-O3", "-g0"]
    extension = Extension(name, [str(source)], extra_compile_args=flags)
    options = {"build_dir": scratch, "compiler_directives": directives, "compile_time_env": numbers}
    return list(cythonize([extension], quiet=True, force=True, **options))


def main(target: str, *arguments: str) -> None:
    checked = "--checked" in arguments
    named = {f"kolag.{package}._compiled" for package in arguments if package != "--checked"}
    sources = {f"kolag.{file.parent.name}._compiled": file for file in sorted(PACKAGE.glob("*/_compiled.pyx"))}
    with tempfile.TemporaryDirectory() as scratch:
        extensions = [one for name in named or sources for one in translated(name, sources[name], scratch, checked)]
        command = Distribution({"ext_modules": extensions}).get_command_obj("build_ext")
        command.build_lib, command.build_temp, command.force, command.parallel = target, scratch, True, True
        command.ensure_finalized()
        command.run()


if __name__ == "__main__":
    main(*sys.argv[1:])
