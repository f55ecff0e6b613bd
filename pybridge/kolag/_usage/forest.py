"""A sum of decision trees."""

from array import array
from collections.abc import Sequence
from typing import Any

import cython

if not cython.compiled:
    from .._native import CHECKED, Buffer, Int, Ints

#: Numbers are whole, and count this many to the unit.
UNIT = 4096
_LARGEST = 100_000


@cython.final
@cython.cclass
class Forest:
    """A node is three numbers: an input, a bound, and the node that follows if the input is above that.

    Or else the next node follows. A leaf has -1 for its input, and gives its bound.
    """

    _roots: Any
    _nodes: Ints

    def __init__(self, tables: Any) -> None:
        self._roots, self._nodes = array("i", tables.numbers("roots")), tables.numbers("nodes")

    @cython.ccall
    @cython.boundscheck(CHECKED)
    @cython.wraparound(False)
    def total(self, inputs: Sequence[float]) -> float:
        """All the trees are walked in step, so that none waits for the memory of another."""
        trees, unit, largest = len(self._roots), float(UNIT), float(_LARGEST)
        work: Buffer = self._roots + array("i", [0]) * len(inputs)
        value: float
        for at, value in enumerate(inputs):
            value = min(max(value, -largest), largest) * unit
            whole = cython.cast(Int, value)
            work[trees + at] = whole + (value > whole)
        walking, total = trees, 0.0
        while walking:
            count, walking = walking, 0
            for tree in range(count):
                node = work[tree]
                if self._nodes[node] < 0:
                    total += self._nodes[node + 1]
                    continue
                above: Int = work[trees + self._nodes[node]] > self._nodes[node + 1]
                work[walking] = above * self._nodes[node + 2] + (1 - above) * (node + 3)
                walking += 1
        return total / unit
