"""Compile the tagger and the proofreader with Cython.

Usage: python scripts/building/extensions.py FOLDER [PACKAGE ...] [--checked].

Each package of kolag that has a _compiled.pyx, or each that is named, gets its extension under FOLDER/kolag.
With --checked, every access to an array is tested against its bounds. What is compiled is kept in kolag's cache folder,
under a key of the sources and the compilers.
"""

import hashlib
import os
import re
import runpy
import shlex
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from contextlib import suppress
from importlib.metadata import version
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Distribution, Extension

PACKAGE = Path(__file__).parent.parent.parent / "pybridge" / "kolag"
CACHE = Path(runpy.run_path(str(PACKAGE / "_files" / "installation.py"))["cache_folder"](), "extensions")
FILES_KEPT = 12
#: Cython marks the code that runs once, at import. Optimising it would take a quarter of the C compiler's time.
PLAIN_START = '-DCYTHON_SMALL_CODE=__attribute__((cold,optimize("O0")))'


def _numbers(source: Path, checked: bool) -> dict[str, int]:
    """The constants of steps.py, and of a layout.py beside the source."""
    files = (PACKAGE / "_tagger" / "steps.py", *source.parent.glob("layout.py"))
    names = {name: value for file in files for name, value in runpy.run_path(str(file)).items()}
    return {"CHECKED": checked} | {name: one for name, one in names.items() if name.isupper() and isinstance(one, int)}


def _key(source: Path, numbers: dict[str, int]) -> str:
    compiler = os.environ.get("CC") or sysconfig.get_config_var("CC")
    tools = [sys.version, sysconfig.get_config_var("EXT_SUFFIX"), version("cython"), numbers]
    tools += [os.environ.get(name) for name in ("CFLAGS", "LDFLAGS", "ARCHFLAGS")]
    tools += [subprocess.check_output([*shlex.split(compiler), "--version"])] if compiler else []
    included = re.findall(r'^include "(.*)"', source.read_text(encoding="utf-8"), re.MULTILINE)
    files = [Path(__file__), source, *(source.parent / name for name in included)]
    return hashlib.sha256(b"".join([repr(tools).encode(), *map(Path.read_bytes, files)])).hexdigest()


def _compiled(name: str, source: Path, numbers: dict[str, int], scratch: str) -> Path:
    checked = numbers["CHECKED"]
    directives = {
        "language_level": 3,
        "infer_types": True,
        "auto_pickle": False,
        "wraparound": False,
        "cdivision": True,
    }
    # With `nonecheck`, Cython refuses `self.count += 1` where the GIL is released, so the tagger spells that out.
    directives |= dict.fromkeys(("boundscheck", "initializedcheck", "nonecheck"), checked)
    # Looking for warnings in generated code would take a sixth of the time.
    flags = [] if sys.platform == "win32" else ["-O1" if checked else "-O3", "-g0", "-w", PLAIN_START]
    extension = Extension(name, [str(source)], extra_compile_args=flags)
    options = {"build_dir": scratch, "compiler_directives": directives, "compile_time_env": numbers}
    distribution = Distribution({"ext_modules": cythonize([extension], quiet=True, force=True, **options)})
    command = distribution.get_command_obj("build_ext")
    command.build_lib = command.build_temp = scratch
    command.ensure_finalized()
    command.run()
    return Path(command.get_ext_fullpath(name))


def _put(file: Path, target: Path) -> None:
    """A program that has the old file loaded keeps it, and none sees half of the new one."""
    target.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=".", dir=target.parent) as scratch:
        os.replace(shutil.copy(file, scratch), target)


def _keep(file: Path, key: str) -> None:
    with suppress(OSError):
        _put(file, CACHE / key)
        for old in sorted(CACHE.glob("[!.]*"), key=os.path.getmtime)[:-FILES_KEPT]:
            old.unlink()


def build(package: str, target: Path, checked: bool) -> None:
    source = PACKAGE / package / "_compiled.pyx"
    numbers = _numbers(source, checked)
    key = _key(source, numbers)
    with tempfile.TemporaryDirectory() as scratch:
        file = CACHE / key
        if not file.is_file():
            print(f"kolag: compiling the package {package} to machine code.", file=sys.stderr)
            file = _compiled(f"kolag.{package}._compiled", source, numbers, scratch)
        _put(file, target / "kolag" / package / f"_compiled{sysconfig.get_config_var('EXT_SUFFIX')}")
        _keep(file, key)


def main(target: str, *arguments: str) -> None:
    named = [package for package in arguments if package != "--checked"]
    for package in named or [source.parent.name for source in PACKAGE.glob("*/_compiled.pyx")]:
        build(package, Path(target), "--checked" in arguments)


if __name__ == "__main__":
    main(*sys.argv[1:])
