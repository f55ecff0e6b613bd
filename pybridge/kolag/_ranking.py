"""The best-path search over a sentence. Prolog supplies every reading and every cost."""

from collections.abc import Mapping, Sequence
from typing import Any

from ._session import Candidate, Session

#: The cheapest way to a reading: its cost so far, the connections onward, the reading, and the arrival before it.
Arrival = tuple[int, Sequence[int], Any, Any]

_EDGE = 1
_UNREACHED = 1 << 60
# A path this far behind is not extended. Its reading stays in the lattice, and is ranked low.
_BEAM = 6000


def _arrivals(columns: Sequence[list[Candidate]], connections: Mapping[int, Sequence[int]]) -> list[list[Arrival]]:
    """An arrival for each reading of each word."""
    arrivals = []
    behind: list[Arrival] = [(0, connections[_EDGE], None, None)]
    for column in columns:
        reached = []
        cheapest = _UNREACHED
        for candidate in column:
            left = candidate[1]
            least = _UNREACHED
            for arrival in behind:
                score = arrival[0] + arrival[1][left]
                if score < least:
                    least, before = score, arrival
            least += candidate[0]
            if least < cheapest:
                cheapest = least
            reached.append((least, connections[candidate[2]], candidate, before))
        arrivals.append(reached)
        cheapest += _BEAM
        behind = [arrival for arrival in reached if arrival[0] < cheapest] if len(reached) > 2 else reached
    return arrivals


class Ranking:
    """The readings of a sentence's words in context. `best` has each word's reading on the cheapest path."""

    __slots__ = ("_others", "_session", "_words", "best")

    def __init__(self, session: Session, words: Sequence[str], columns: Sequence[list[Candidate]]) -> None:
        self._session, self._words = session, words
        self._others: list[list[Candidate]] | None = None
        last = min(_arrivals(columns, session.connections)[-1], key=lambda arrival: arrival[0] + arrival[1][_EDGE])
        self.best: list[Candidate] = []
        while last[3]:
            self.best.append(last[2])
            last = last[3]
        self.best.reverse()

    def others(self, position: int) -> list[Candidate]:
        """A word's other readings, by the cost of the cheapest path through each."""
        if self._others is None:
            columns = self._session.look_up(self._words, "listing")
            others = []
            ahead = [(0, _EDGE)]
            for arrivals, best in zip(
                _arrivals(columns, self._session.connections)[::-1], self.best[::-1], strict=True
            ):
                onward = [(min([cost + row[left] for cost, left in ahead]), one) for _, row, one, _ in arrivals]
                totals = sorted((arrival[0] + rest, one) for arrival, (rest, one) in zip(arrivals, onward, strict=True))
                others.append([one for _, one in totals if one[4] != best[4]])
                ahead = [(rest + one[0], one[1]) for rest, one in onward]
            self._others = others[::-1]
        return self._others[position]
