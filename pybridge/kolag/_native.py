"""The names that compiled modules use, as plain Python has them. _native.pxi has them in C.

A package's `_compiled.pyx` includes its modules, which are in Cython's pure Python mode.
"""

import os
import sys
from importlib import import_module
from importlib.util import find_spec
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
#: Arrays to write to: of 32 bits, of hashes, and of 16 bits. Then arrays to read: of 16 bits with a sign, and of 8, 16,
#: 32 and 64 bits.
Buffer: TypeAlias = Any
Hashes: TypeAlias = Any
Levels: TypeAlias = Any
Weights: TypeAlias = Any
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


def utf8_at(data: Bytes, start: int, end: int) -> str:
    """The same for an array of bytes."""
    return str(data[start:end], "utf-8")


def byte_from(data: Bytes, start: int, byte: int) -> int:
    """Where an array next has this byte, or its length if nowhere."""
    return next((at for at in range(start, len(data)) if data[at] == byte), len(data))


def same_bytes(data: Bytes, one: int, other: int, size: int) -> bool:
    """Whether an array has the same `size` bytes at two places."""
    return bool(data[one : one + size] == data[other : other + size])


def add_products(sums: Buffer, rows: int, weights: Weights, first: int, levels: Levels, start: int, size: int) -> None:
    """Add a matrix times a vector to some sums. The matrix has a multiple of four rows."""
    vector = levels[start : start + size].tolist()
    for row in range(rows):
        sums[row] += sum(map(int.__mul__, weights[first + row * size : first + (row + 1) * size], vector))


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
    name = f"{package}._compiled"
    if find_spec(name):
        sys.modules.update(dict.fromkeys(included_modules(package), import_module(name)))
