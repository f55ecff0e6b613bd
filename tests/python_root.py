"""A root folder with this Python and the libraries that every Linux has: no shell, no compiler and no Prolog."""

import os
import re
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path

PYTHON = os.path.realpath(sys.executable)
_BASE_LIBRARIES = ("libstdc++.so.6", "libgcc_s.so.1", "libz.so.1")
# The modules for terminals and windows would bring libraries that the wheel must bring itself.
_LEFT_OUT = ("site-packages", "test", "config-*", "*.opt-?.pyc", "_curses*", "readline.*", "_tkinter.*")
# The mounts live in a namespace of their own, so they end with the command.
_ENTER = (
    'mount --rbind /proc "$0/proc" && mount --rbind /dev "$0/dev" && '
    'exec env -i LANG=C.UTF-8 HOME=/nowhere KOLAG_CACHE=/dev/null/unwritable /usr/sbin/chroot "$0" "$@"'
)


def make_root(root):
    standard = sysconfig.get_path("stdlib")
    shutil.copytree(standard, f"{root}{standard}", ignore=shutil.ignore_patterns(*_LEFT_OUT))
    shutil.copytree("/usr/lib/locale/C.utf8", root / "usr/lib/locale/C.utf8")
    base = [f"/usr/lib/{sysconfig.get_config_var('MULTIARCH')}/{name}" for name in _BASE_LIBRARIES]
    linked = subprocess.run(["ldd", PYTHON, *base, *root.rglob("*.so")], capture_output=True, text=True).stdout
    system = Path(base[0]).parent
    # Before glibc 2.34 these were apart from libc, and older wheels still name them.
    base += [system / name for name in ("libpthread.so.0", "libdl.so.2", "librt.so.1", "libutil.so.1")]
    for file in {PYTHON, *base, "/etc/ld.so.cache", *re.findall(r"(/\S+) \(0x", linked)}:
        Path(f"{root}{file}").parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(file, f"{root}{file}")
    for name in ("proc", "dev", "tmp"):
        (root / name).mkdir(exist_ok=True)
    return root


def inside(root, *command):
    """The command line that runs a command there."""
    rights = ["--map-root-user"] if os.geteuid() else []
    return ["unshare", *rights, "--mount", "sh", "-c", _ENTER, root, *command]
