"""Put Debian's SWI-Prolog into an unpacked wheel, with its licences: python scripts/building/bundle.py FOLDER.

The wheel gets the program, the core library, and those files of SWI-Prolog's packages that kolag loads.
auditwheel then adds libswipl and the other shared libraries that these need.
"""

import re
import shutil
import subprocess
import sys
from collections.abc import Iterable
from pathlib import Path

HERE = Path(__file__).resolve().parent
SWIPL = ("/usr/bin/swipl", "-q", "-f", "none", "--no-packs")
#: Every manylinux system has their libraries, so auditwheel leaves them out.
ASSUMED_PACKAGES = {"libc6", "libgcc-s1", "libstdc++6", "zlib1g"}
#: Of SWI-Prolog, of GMP, and of the rest, which are permissive.
LICENCES = "BSD-2-Clause AND LGPL-3.0-or-later AND LicenseRef-bundled"
INDEX_HEADER = """\
kolag/share/swipl and kolag.libs hold files of these packages, with only their names and search paths changed.
Each package's terms are beside this file. `apt-get source SOURCE=VERSION` fetches its source, and
https://snapshot.debian.org keeps every version of Debian's. A shared library may be replaced by your own build of it.

"""


def _lines(*command: object) -> list[str]:
    return subprocess.check_output(list(map(str, command)), cwd=HERE.parent.parent, text=True).splitlines()


def _flag(name: str) -> Path:
    return Path(*_lines(*SWIPL, "-g", f"current_prolog_flag({name}, Path), write(Path)", "-t", "halt")).resolve()


def _package_of(pattern: object) -> str:
    return _lines("dpkg-query", "--search", pattern)[0].partition(": ")[0]


def _copy(file: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    shutil.copy(file, target)


def home_files(home: Path) -> set[Path]:
    core = map(Path, _lines("dpkg-query", "--listfiles", _package_of(home / "boot.prc")))
    files = {
        file for file in core if file.parent == home or (home / "library" in file.parents and file.suffix == ".pl")
    }
    files |= {file for file in map(Path, _lines(*SWIPL, HERE / "used_files.pl")) if home in file.parents}
    files |= {file.with_name("INDEX.pl") for file in files}
    return {file for file in files if file.is_file()}


def packages_behind(binaries: Iterable[Path]) -> set[str]:
    """The packages of these files, and of the libraries that they link to."""
    binaries = list(binaries)
    libraries = set(re.findall(r"=> \S*(/[^/\s]+/[^/\s]+) ", "\n".join(_lines("ldd", *binaries))))
    packages = map(_package_of, [*binaries, *(f"*{library}" for library in libraries)])
    return {package for package in packages if package.partition(":")[0] not in ASSUMED_PACKAGES}


def add_licences(packages: set[str], information: Path) -> None:
    folder = information / "licenses" / "bundled"
    for name in (package.partition(":")[0] for package in packages):
        terms = Path("/usr/share/doc", name, "copyright")
        _copy(terms, folder / f"{name}.copyright")
        for cited in map(Path, re.findall(r"/usr/share/common-licenses/[\w.-]*\w", terms.read_text(encoding="utf-8"))):
            _copy(cited, folder / cited.name)
    row = "${Package}, from ${source:Package}=${source:Version}\n"
    rows = _lines("dpkg-query", "--show", f"--showformat={row}", *sorted(packages))
    (folder / "README").write_text(INDEX_HEADER + "\n".join(rows) + "\n", encoding="utf-8")
    listed = "".join(f"\nLicense-File: bundled/{file.name}" for file in sorted(folder.iterdir()))
    metadata = information / "METADATA"
    text = re.sub("\nLicense-Expression: .*", rf"\g<0> AND {LICENCES}{listed}", metadata.read_text("utf-8"), count=1)
    metadata.write_text(text, encoding="utf-8")


def bundle(wheel: Path) -> None:
    share = wheel / "kolag" / "share"
    if not any(share.glob("compiled/*.words-*")) or not any(wheel.glob("kolag/*/_compiled.*.so")):
        sys.exit("kolag: the build compiled only a part of kolag, which is too little for this wheel.")
    home, program = _flag("home"), _flag("executable")
    files = home_files(home)
    for file in files:
        _copy(file, share / "swipl" / file.relative_to(home))
    _copy(program, share / "swipl" / "bin" / "swipl")
    [information] = wheel.glob("*.dist-info")
    add_licences(packages_behind([program, *(file for file in files if file.suffix == ".so")]), information)


if __name__ == "__main__":
    bundle(Path(sys.argv[1]))
