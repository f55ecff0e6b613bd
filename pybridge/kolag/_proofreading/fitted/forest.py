"""A sum of decision trees."""

from array import array
from typing import Any

from ..._native import Buffer, Floats, Ints, direct, extension, native

#: A node asks whether one input is above its number, and goes to `above` if it is, and else to the next node.
#: A leaf has -1 for its input, and gives its number.
_INPUT, _NUMBER, _ABOVE, NODE_SIZE = 0, 1, 2, 3
#: Numbers are whole, and count this many to the unit.
UNIT = 4096


@extension
class Forest:
    _roots: Any
    _nodes: Ints

    def __init__(self, tables: Any) -> None:
        self._roots, self._nodes = array("i", tables.numbers("roots")), tables.numbers("nodes")

    @direct
    def total(self, evidence: Any) -> Any:
        return self._walked(array("f", evidence), self._roots[:]) / UNIT

    @native
    def _walked(self, values: Floats, nodes: Buffer) -> int:
        """All the trees are walked in step, so that none waits for the memory of another."""
        walking: int = len(nodes)
        total: int = 0
        while walking:
            count, walking = walking, 0
            for tree in range(count):
                node: int = nodes[tree]
                if self._nodes[node + _INPUT] < 0:
                    total += self._nodes[node + _NUMBER]
                    continue
                above: int = values[self._nodes[node + _INPUT]] * UNIT > self._nodes[node + _NUMBER]
                nodes[walking] = above * self._nodes[node + _ABOVE] + (1 - above) * (node + NODE_SIZE)
                walking += 1
        return total
