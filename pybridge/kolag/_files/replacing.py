"""Replacing a file at one stroke."""

import errno
import os
import stat
from contextlib import suppress

from .._errors import KolagError

#: The kernel makes these from the content, so the old ones would not fit.
_SEALS = ("security.ima", "security.evm")


def require_writable(path: str) -> None:
    """The new file is made beside the old one, so the folder must be writable too. A missing file is named as such."""
    target = os.path.realpath(path)
    for name, place in ((path, target), (os.path.dirname(target),) * 2):
        if not os.access(place, os.W_OK):
            os.stat(name)
            raise PermissionError(errno.EACCES, os.strerror(errno.EACCES), name)


def _attributes(path: str) -> dict[str, bytes]:
    try:
        return {name: os.getxattr(path, name) for name in os.listxattr(path) if name not in _SEALS}
    except OSError as error:
        if error.errno != errno.ENOTSUP:
            raise
        return {}


def _copy_attributes(source: str, draft: str) -> None:
    """The ACL is one of them. shutil.copystat would pass over a failure, and leave an ACL that the folder gave."""
    wanted, given = _attributes(source), _attributes(draft)
    for name in given.keys() - wanted.keys():
        os.removexattr(draft, name)
    # The ACL goes last, since it may take away the right to set the others.
    for name, value in sorted(wanted.items() - given.items(), key=lambda one: one[0].startswith("system.")):
        os.setxattr(draft, name, value)


def replace_file(path: str, old: bytes, new: bytes) -> None:
    """Replace a file, or the one that it links to, at one stroke.

    It keeps its mode, on Linux its ACL and extended attributes, and if it may, its owner.
    """
    import tempfile

    target = os.path.realpath(path)
    draft = None
    try:
        handle, draft = tempfile.mkstemp(prefix=".kolag-", dir=os.path.dirname(target))
        with open(handle, "wb") as file:
            file.write(new)
            file.flush()
            os.fsync(handle)
        status = os.stat(target)
        with suppress(OSError, AttributeError):
            os.chown(draft, -1, status.st_gid)
            os.chown(draft, status.st_uid, -1)
        if hasattr(os, "listxattr"):
            _copy_attributes(target, draft)
        os.chmod(draft, stat.S_IMODE(status.st_mode))
        with open(target, "rb") as current:
            if current.read() != old:
                raise KolagError(f"{path}: the file changed while it was being read, so it is left as it is")
        os.replace(draft, target)
    except OSError as error:
        raise OSError(error.errno, error.strerror, path) from None
    finally:
        if draft:
            with suppress(FileNotFoundError):
                os.unlink(draft)
