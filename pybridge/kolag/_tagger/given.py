"""Scoring a path that is given, as training and the ranking of a word's readings need."""

import cython

from .steps import Numbers, zeros

if not cython.compiled:
    from .._native import Const, Int, Ints, ref
    from .layout import WEIGHT_UNIT
    from .scoring import Scorer, make_edge
    from .steps import END, ENTRY, FIELDS, GAP, MISSING, START, TYPE
    from .structs import NodeArray, new_nodes

#: No step has more features than this.
_MOST_FEATURES = cython.declare(Const, 64)


@cython.final
@cython.cclass
class PathScorer:
    _scorer: Scorer
    #: These two are the last step and this one, in turn.
    _nodes: NodeArray

    def __init__(self, scorer: Scorer) -> None:
        self._scorer, self._nodes = scorer, new_nodes(2)

    @cython.ccall
    def score(self, path: Ints, origin: Int, ends_line: bool, learned: bool) -> Int:
        """`path` is flat. Its place `origin` is the start of the text. Without `learned`, this is a log probability."""
        lone: bool = ends_line
        for at in range(FIELDS, len(path), FIELDS):
            lone = lone and path[at + GAP] <= MISSING
        last, node = ref(self._nodes[0]), ref(self._nodes[1])
        make_edge(last, lone)
        total = 0
        self._scorer.weight_unit = WEIGHT_UNIT if learned else 0
        try:
            for at in range(0, len(path), FIELDS):
                node.type, node.entry, node.gap = path[at + TYPE], path[at + ENTRY], path[at + GAP]
                node.start, node.end = path[at + START] - origin, path[at + END] - origin
                total += self._scorer.step(last, node)
                last, node = node, last
            if ends_line:
                make_edge(node, lone)
                total += self._scorer.ending(last, node)
        finally:
            self._scorer.weight_unit = WEIGHT_UNIT
        return total

    def features(self, path: Numbers, ends_line: bool) -> Numbers:
        found = zeros(_MOST_FEATURES * (len(path) // FIELDS + 1), "Q")
        self._scorer.trace, self._scorer.tracing, self._scorer.traced = found, True, 0
        try:
            self.score(path, 0, ends_line, True)
        finally:
            self._scorer.tracing = False
        return found[: self._scorer.traced]
