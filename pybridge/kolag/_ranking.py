"""The best-path search over a sentence. Prolog supplies every reading and every cost."""

from collections.abc import Mapping, Sequence

from ._session import Candidate

_EDGE = 1
_UNREACHED = 1 << 60


def ranked(lattice: Sequence[list[Candidate]], connections: Mapping[int, Sequence[int]]) -> list[list[Candidate]]:
    """Order each word's readings by the cost of the cheapest path through them."""
    arrivals = []
    behind = [(0, connections[_EDGE])]
    for column in lattice:
        reached = []
        for cost, left, right, _, _ in column:
            best = _UNREACHED
            for score, row in behind:
                score += row[left]
                if score < best:
                    best = score
            reached.append((best + cost, connections[right]))
        arrivals.append(reached)
        behind = reached

    ordered = []
    ahead = [(0, _EDGE)]
    for column in reversed(lattice):
        totals, leaving = [], []
        for candidate, (arrival, row) in zip(column, arrivals.pop(), strict=True):
            best = _UNREACHED
            for score, left in ahead:
                score += row[left]
                if score < best:
                    best = score
            totals.append(arrival + best)
            leaving.append((best + candidate[0], candidate[1]))
        ahead = leaving
        if len(column) > 1:
            column = [column[at] for at in sorted(range(len(column)), key=totals.__getitem__)]
        ordered.append(column)
    ordered.reverse()
    return ordered
