"""A sum of decision trees."""

from array import array
from typing import Any

from ..._native import Buffer, Ints, direct, extension, native

#: A node asks whether one input is above its number, and goes to `above` if it is, and else to the next node.
#: A leaf has -1 for its input, and gives its number.
_INPUT, _NUMBER, _ABOVE, NODE_SIZE = 0, 1, 2, 3
#: Numbers are whole, and count this many to the unit.
UNIT = 4096
_LARGEST = 100_000


@extension
class Forest:
    #: The first node of each tree, and then room for the inputs.
    _start: Any
    _trees: int
    _nodes: Ints

    def __init__(self, tables: Any, inputs: int) -> None:
        self._start, self._nodes = array("i", [*tables.numbers("roots"), *[0] * inputs]), tables.numbers("nodes")
        self._trees = len(self._start) - inputs

    @direct
    def total(self, evidence: Any) -> Any:
        work: Buffer = self._start[:]
        for at in range(len(evidence)):
            work[self._trees + at] = _scaled(evidence[at])
        return self._walked(work) / UNIT

    @native
    def _walked(self, work: Buffer) -> int:
        """All the trees are walked in step, so that none waits for the memory of another."""
        walking, total = self._trees, 0
        while walking:
            count, walking = walking, 0
            for tree in range(count):
                node: int = work[tree]
                asked: int = self._nodes[node + _INPUT]
                if asked < 0:
                    total += self._nodes[node + _NUMBER]
                    continue
                above: int = work[self._trees + asked] > self._nodes[node + _NUMBER]
                work[walking] = above * self._nodes[node + _ABOVE] + (1 - above) * (node + NODE_SIZE)
                walking += 1
        return total


@direct
def _scaled(value: float) -> int:
    """In units, rounded up, and within the range of a node's number."""
    exact: float = min(max(value, -_LARGEST), _LARGEST) * UNIT
    whole: int = int(exact)
    return whole + (exact > whole)
