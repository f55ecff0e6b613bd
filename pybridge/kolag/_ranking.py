"""The best-path search over a sentence. Prolog supplies every reading and every cost."""

from collections.abc import Mapping, Sequence
from typing import Any

from ._session import Candidate

_EDGE = 1
_UNREACHED = 1 << 60
# A path this far behind is not extended. Its reading stays in the lattice, and is ranked low.
_BEAM = 6000


class Lattice:
    """The readings of each word of a sentence. `best` has the index of each word's reading on the cheapest path."""

    __slots__ = ("_arrivals", "_orders", "best", "columns")

    def __init__(self, columns: Sequence[list[Candidate]], connections: Mapping[int, Sequence[int]]) -> None:
        self.columns = columns
        self._orders: list[list[int]] | None = None
        # An arrival is the cost so far, the connections onward, the reading's index, and the arrival before it.
        self._arrivals: list[list[tuple[int, Sequence[int], int, Any]]] = []
        behind: list[tuple[int, Sequence[int], int, Any]] = [(0, connections[_EDGE], 0, None)]
        for column in columns:
            reached = []
            cheapest = _UNREACHED
            for index, (cost, left, right, _, _) in enumerate(column):
                least = _UNREACHED
                for arrival in behind:
                    score = arrival[0] + arrival[1][left]
                    if score < least:
                        least, before = score, arrival
                least += cost
                if least < cheapest:
                    cheapest = least
                reached.append((least, connections[right], index, before))
            self._arrivals.append(reached)
            cheapest += _BEAM
            behind = [arrival for arrival in reached if arrival[0] < cheapest] if len(reached) > 2 else reached
        last = min(behind, key=lambda arrival: arrival[0] + arrival[1][_EDGE])
        self.best = []
        while last[3]:
            self.best.append(last[2])
            last = last[3]
        self.best.reverse()

    def order(self, position: int) -> list[int]:
        """The indexes of a word's readings, by the cost of the cheapest path through each."""
        if self._orders is None:
            orders = []
            ahead = [(0, _EDGE)]
            for column, arrivals, best in zip(self.columns[::-1], self._arrivals[::-1], self.best[::-1], strict=True):
                onward = [min([cost + row[left] for cost, left in ahead]) for _, row, _, _ in arrivals]
                totals = sorted((index != best, cost + onward[index], index) for cost, _, index, _ in arrivals)
                orders.append([index for _, _, index in totals])
                ahead = [(rest + candidate[0], candidate[1]) for rest, candidate in zip(onward, column, strict=True)]
            self._orders = orders[::-1]
        return self._orders[position]
