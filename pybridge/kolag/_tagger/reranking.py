"""Choosing again among the closest readings of each word, now that its context is known.

The reranker goes back along the best path. At each word it weighs the other nodes that end there: by their scores, with
what the next word scores after them, and by how well they fit the context.
"""

from array import array
from typing import Any

import cython

if not cython.compiled:
    from .._native import Const, Int, Long, Void, ref
    from .context import Context
    from .lattice import LINE_START, NEVER, SPARE, Lattice
    from .scoring import Scorer
    from .steps import SPACE
    from .structs import Node

#: A reading that is further behind than this is no rival.
_MARGIN = cython.declare(Const, 4000)


@cython.final
@cython.cclass
class Reranker:
    context: Context
    _scorer: Scorer
    _lattice: Lattice
    #: The word after the one at hand: its first node, or the edge of the line, and the keys of its first two stems.
    _next: Int
    _stem: Int
    _second_stem: Int
    #: The steps of the chain that lie in the word at hand.
    _first: Int
    _end: Int

    def __init__(self, scorer: Scorer, lattice: Lattice, vectors: Any) -> None:
        self._scorer, self._lattice, self.context = scorer, lattice, Context(lattice)
        self.context.vectors = vectors

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def reranked(self, last: Int) -> Int:
        """Change the path that ends with this node, and give its new end. The spare node is the line's edge."""
        edge = ref(self._lattice.nodes[SPARE])
        edge.back = last
        if self._start(last):
            while self._current() != LINE_START:
                self._find_steps()
                self._lattice.nodes[self._next].back = self._winner(self._current())
                self._step_back()
        return edge.back

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _start(self, last: Int) -> bool:
        """Make a path the chain of the context, if there is room for it."""
        size, node = 0, last
        while node != LINE_START:
            size, node = size + 1, self._lattice.nodes[node].back
        if size > len(self.context.chain):
            return False
        self.context.size = self._first = size
        for at in range(size - 1, -1, -1):
            self.context.chain[at], last = last, self._lattice.nodes[last].back
        self._next, self._stem, self._second_stem = SPARE, 0, 0
        return True

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _current(self) -> Int:
        """The last node of the word at hand."""
        return self._lattice.nodes[self._next].back

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _find_steps(self) -> Void:
        self._end = self._first
        self._first = max(self._end - 1, 0)
        while self._first > 0 and self.context.step(self._first).gap < SPACE:
            self._first = self._first - 1

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _step_back(self) -> Void:
        self._stem = self._second_stem = 0
        while True:
            self._next = self._current()
            node = ref(self._lattice.nodes[self._next])
            if self._scorer.automaton.kinds[node.type].is_stem:
                self._stem, self._second_stem = node.key, self._stem
            if node.gap >= SPACE:
                return

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _in_place(self, number: Int) -> Int:
        """The score of the line with a word that ends with this node, less what all its readings share."""
        node, following = ref(self._lattice.nodes[number]), ref(self._lattice.nodes[self._next])
        return node.score + self._scorer.across_space(node, following, self._stem, self._second_stem)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _has_own_word(self, node: Node) -> bool:
        while node.entry < self._scorer.automaton.built_in and node.gap < SPACE:
            node = ref(self._lattice.nodes[node.back])
        return node.entry >= self._scorer.automaton.built_in

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _is_rival(self, number: Int, current: Int) -> bool:
        """The context can only tell readings apart that have different morphemes."""
        if number == current or not self._lattice.ends_word(number):
            return False
        # The vectors learnt from sentences with a final mark, so they do not judge how a line ends without one.
        if self._next == SPARE and self._lattice.nodes[number].tag != self._lattice.nodes[current].tag:
            return False
        if self._lattice.nodes[number].score < self._lattice.nodes[current].score - self._lattice.beam:
            return False
        return self.context.signature(number) != self.context.signature(current)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _winner(self, current: Int) -> Int:
        """A user's word keeps the place that the search gave it."""
        node = ref(self._lattice.nodes[current])
        if self._scorer.automaton.has_own_words and self._has_own_word(node):
            return current
        winner, score = current, NEVER
        most: Long = 0
        weighed = False
        for rival in range(self._lattice.first(node.end), self._lattice.stop(node.end)):
            if not self._is_rival(rival, current):
                continue
            if score == NEVER:
                score = self._in_place(current)
            lead: Long = self._in_place(rival) - score
            if lead < -_MARGIN:
                continue
            if not weighed:
                self.context.prefetch_reading(current)
                self.context.prefetch_reading(rival)
                self.context.describe(self._first, self._end)
                self.context.add_up()
                most, weighed = self.context.fit(current), True
            lead += self.context.homograph_lead(rival, current)
            total = lead * self.context.vectors.divisor + self.context.fit(rival)
            if total > most:
                winner, most = rival, total
        return winner

    def rivals(self, last: Int) -> list[Any]:
        """For each word from the last: where it ends, its context's near features and its topic, and its readings.

        A reading has its lead over the best, its features, and its flat path. The best comes first.
        """
        found: list[Any] = []
        self._lattice.nodes[SPARE].back = last
        if not self._start(last):
            return found
        while self._current() != LINE_START:
            self._find_steps()
            current = self._current()
            end, score = self._lattice.nodes[current].end, self._in_place(current)
            readings = [self._reading(current, 0)]
            for rival in range(self._lattice.first(end), self._lattice.stop(end)):
                if self._is_rival(rival, current) and self._in_place(rival) - score >= -_MARGIN:
                    readings.append(self._reading(rival, self._in_place(rival) - score))
            self.context.describe(self._first, self._end)
            found.append((end >> 1, self.context.near.packed(), self.context.topic.packed(), readings))
            self._step_back()
        return found

    def _reading(self, last: Int, lead: Int) -> tuple[int, bytes, Any]:
        self.context.describe_reading(last)
        path: list[int] = []
        node = ref(self._lattice.nodes[last])
        while True:
            path[:0] = node.type, node.entry, node.start, node.end, node.gap
            if node.gap >= SPACE:
                return lead, self.context.reading.packed(), array("i", path)
            node = ref(self._lattice.nodes[node.back])
