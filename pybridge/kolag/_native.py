"""The names that compiled modules use, as plain Python has them. _native.pxi has them in C.

A package's `_compiled.pyx` includes its modules, which are in Cython's pure Python mode.
"""

import os
import sys
from collections.abc import Callable
from importlib import import_module
from typing import Any, TypeAlias, TypeVar

#: Whole numbers: as wide as an index, and the same as a constant; then of 64 bits, with a sign and without.
Int: TypeAlias = int
Const: TypeAlias = int
Long: TypeAlias = int
Hash: TypeAlias = int
#: Code masks a Hash with this, as C does by itself.
WORD = 0xFFFFFFFFFFFFFFFF
#: What a C function returns that has no result. To Cython, None is an object.
Void: TypeAlias = None
#: For `cython.declare`: any object.
Object: Any = object
#: Arrays to write to: of 32 bits, and of hashes. Then arrays to read: of 8, 16, 32 and 64 bits.
Buffer: TypeAlias = Any
Hashes: TypeAlias = Any
Bytes: TypeAlias = Any
Shorts: TypeAlias = Any
Ints: TypeAlias = Any
Longs: TypeAlias = Any
#: For `cython.boundscheck`. A build with --checked makes it true.
CHECKED = False

_T = TypeVar("_T")


def ref(member: _T) -> _T:
    """A member of an array itself, where C would make a copy."""
    return member


def prefetch(member: int) -> None:
    """Start to fetch the `ref` of a member from memory."""


def text_at(codes: Ints, start: int, end: int) -> str:
    """The text that these members of an array of code points spell."""
    return "".join(map(chr, codes[start:end]))


def has_extension() -> bool:
    return "kolag._tagger._compiled" in sys.modules


def included_modules(package: str) -> list[str]:
    """The full names of the modules that a package's `_compiled.pyx` includes."""
    top, folder = os.path.dirname(os.path.dirname(__file__)), package.replace(".", os.sep)
    with open(os.path.join(top, folder, "_compiled.pyx"), encoding="utf-8") as source:
        files = [line.split('"')[1] for line in source if line.startswith("include ")]
    paths = [os.path.normpath(os.path.join(folder, file)) for file in files]
    return [path.removesuffix(".py").replace(os.sep, ".") for path in paths if path.endswith(".py")]


def use_extension(package: str) -> None:
    """Put a package's extension, if it was built, in the place of each module that it includes."""
    use_joined(f"{package}._compiled", included_modules(package))


def use_joined(name: str, modules: list[str]) -> None:
    try:
        extension = import_module(name)
    except ModuleNotFoundError as error:
        if error.name != name:
            raise
    else:
        sys.modules.update(dict.fromkeys(modules, extension))


# The rest is for scripts/building/joining.py, which makes one Cython source of the proofreader's modules.

PROOFREADER = tuple(
    f"_proofreading.{name}"
    for name in """keyboard fitted.hashed fitted.gaps fitted.forest fitted.usage candidates sheet facts speller company
    sources.shapes sources.sounds sources.phrases sources.misfits sources.spaces sources.confusables sources.doubles
    sources.slips proposer names evidence judge choice proofreader""".split()  # noqa: SIM905
)
_F = TypeVar("_F", bound=Callable[..., Any])


def native(function: _F) -> _F:
    """A C function. It runs without the GIL, so it makes no object, and only joined modules can call it."""
    return function


def direct(function: _F) -> _F:
    """A function that joined modules call as C does, and others as usual."""
    return function


def compiled(code: _F) -> _F:
    """An ordinary function or class, whose annotations the compiler takes for C types."""
    return code


def extension(kind: type[_T]) -> type[_T]:
    """A class with C fields, which only joined modules can see, unless they are Final."""
    return kind
