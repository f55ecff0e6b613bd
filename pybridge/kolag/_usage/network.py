"""A classifier over hashed features: some rows add up to a hidden layer, and others straight to the classes."""

from array import array
from typing import Any

import cython

if not cython.compiled:
    from .._native import CHECKED, Buffer, Bytes, Hash, Hashes, Int, prefetch, ref
    from .hashed import HALF

#: A weight counts this many to the unit.
WEIGHT_SCALE = 32


@cython.ccall
@cython.exceptval(check=False)
def row_of(key: Hash, rows: Hash) -> Int:
    return (key >> HALF) * rows >> HALF


@cython.final
@cython.cclass
class Network:
    _deep: Bytes
    _wide: Bytes
    #: From each hidden unit to each class.
    _output: Bytes
    _hidden: Int
    _classes: Int
    _zeros: Any

    def __init__(self, tables: Any) -> None:
        self._deep, self._wide, self._output = [tables.numbers(name, "b") for name in ("deep", "wide", "output")]
        self._hidden, self._classes = tables.numbers("shape")
        self._zeros = array("i", [0]) * (self._hidden + self._classes)

    @cython.ccall
    @cython.boundscheck(CHECKED)
    @cython.wraparound(False)
    def logits(self, keys: Hashes, deep: Int) -> list[float]:
        """The log odds of each class, but for a constant. So many of the first keys go to the hidden layer."""
        hidden, classes, scale = self._hidden, self._classes, float(WEIGHT_SCALE)
        deep_rows, wide_rows = len(self._deep) // hidden, len(self._wide) // classes
        sums: Buffer = self._zeros[:]
        for at in range(deep, len(keys)):
            prefetch(ref(self._wide[row_of(keys[at], wide_rows) * classes]))
        for at in range(deep):
            row = row_of(keys[at], deep_rows) * hidden
            for unit in range(hidden):
                sums[unit] += self._deep[row + unit]
        for at in range(deep, len(keys)):
            row = row_of(keys[at], wide_rows) * classes
            for one in range(classes):
                sums[hidden + one] += self._wide[row + one] * cython.cast(Int, scale)
        for unit in range(hidden):
            for one in range(classes if sums[unit] > 0 else 0):
                sums[hidden + one] += sums[unit] * self._output[unit * classes + one]
        return [sums[hidden + one] / (scale * scale) for one in range(classes)]
