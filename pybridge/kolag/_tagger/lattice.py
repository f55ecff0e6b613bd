"""The lattice of a line: the few best paths that end at each place, and those that go on from the place at hand."""

from typing import NamedTuple

import cython

if not cython.compiled:
    from .._native import Const, Int, Void, ref
    from .automaton import INITIAL, Automaton
    from .steps import LINE, MISSING
    from .structs import Node, NodeArray, Place, PlaceArray, SourceArray, new_nodes, new_places, new_sources, overwrite

NEVER = cython.declare(Const, -(1 << 30))
#: The first nodes: the start of the line, a spare one for its end or for a word with no reading, and then a block
#: for each place that some path reaches. The blocks lie end to end, so that a long line stays in the processor's cache.
LINE_START = cython.declare(Const, 0)
SPARE = cython.declare(Const, 1)
_BLOCKS = cython.declare(Const, 2)


class Limits(NamedTuple):
    #: The most nodes that arrive at a place, and how far they may be behind its best.
    width: int
    beam: int
    doubt: int
    #: Whether paths that end alike give way to the best of them.
    merging: bool
    #: A longer word gets no reading.
    longest_word: int
    #: Unknown stems and missing spaces are tried only in a word that scores less than this without them,
    #: and less by so much again for each of its characters.
    suspect: int = 0
    leeway: int = 0
    #: Whether a frequent word takes its readings from the table.
    tabled: bool = False
    #: Whether the wider context then chooses again among each word's closest readings.
    reranked: bool = False
    #: What a whole morpheme, and its link to the one before, are taken to cost at the least. More prunes more.
    least_step: int = 3200
    least_link: int = 800
    #: The beam is so much wider inside a word that is tried with guesses, since a guess pays before it gains.
    slack: int = 0


@cython.cfunc
@cython.nogil
@cython.exceptval(check=False)
def _alike(node: Node, other: Node) -> bool:
    return node.key == other.key and node.shape == other.shape and node.head == other.head


@cython.final
@cython.cclass
class Lattice:
    automaton: Automaton
    nodes: NodeArray
    _places: PlaceArray
    #: The place where the line starts.
    _origin: Int
    #: The first node that is in no block.
    _free: Int
    width: Int
    beam: Int
    #: The beam inside the word at hand.
    inner_beam: Int
    merging: bool
    least_step: Int

    sources: SourceArray
    source_count: Int
    best_source: Int

    def __init__(self, automaton: Automaton) -> None:
        self.automaton = automaton
        self.nodes, self._places, self.sources = new_nodes(1), new_places(1), new_sources(1)

    @cython.ccall
    def make_room(self, longest_line: Int) -> None:
        places = 2 * longest_line + 2
        # A block has as much room again for the silent morphemes that follow its arrivals.
        size = _BLOCKS + places * 2 * self.width
        if len(self.nodes) < size:
            self.nodes = new_nodes(size + size // 2)
        if len(self._places) < places:
            self._places = new_places(2 * places)
        if len(self.sources) < 4 * self.width:
            self.sources = new_sources(4 * self.width)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def start_line(self, start: Int, end: Int) -> Void:
        self._origin, self._free = 2 * start, _BLOCKS
        for at in range(2 * (end - start) + 1):
            self._places[at].first, self._places[at].count, self._places[at].best_rank = 0, 0, NEVER

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def reserve(self, count: Int) -> Int:
        """The first of so many new nodes. A word may take as many as its places would have in their blocks."""
        self._free = self._free + count
        return self._free - count

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def reach(self, place: Int) -> Place:
        """A place, with its block."""
        there = self.place(place)
        if not there.first:
            there.first = self.reserve(2 * self.width)
        return there

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def place(self, place: Int) -> Place:
        return ref(self._places[place - self._origin])

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def first(self, place: Int) -> Int:
        """The number of the first node that ends at a place."""
        return self.place(place).first

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def stop(self, place: Int) -> Int:
        """The number after that of the last one."""
        return self.first(place) + self.place(place).count

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def ends_word(self, node: Int) -> bool:
        return self.automaton.finals[self.nodes[node].state] != 0

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def best_word_end(self, place: Int) -> Int:
        """The best node that ends a word at this place, or -1."""
        best = -1
        for node in range(self.first(place), self.stop(place)):
            if self.ends_word(node) and (best < 0 or self.nodes[node].score > self.nodes[best].score):
                best = node
        return best

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def clear(self, place: Int, word_start: Int, bar: Int) -> Void:
        """Drop the nodes at a place, except those of an entry with spaces that starts in an earlier word."""
        first, kept = self.first(place), 0
        for node in range(first, self.stop(place)):
            if self.nodes[node].start < word_start:
                overwrite(ref(self.nodes[first + kept]), ref(self.nodes[node]))
                kept += 1
        self.place(place).count, self.place(place).best_rank = kept, bar

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def keep(self, new: Node) -> Void:
        """Put a node among those at its end, in place of a worse one that is alike, or of the worst.

        A silent morpheme ends at the place being left. The nodes there are sources already, and none may be replaced.
        """
        there = self.reach(new.end)
        first, stop = self.first(new.end), self.stop(new.end)
        settled: bool = new.end == new.start
        target, worst = stop, first
        for number in range(first, stop):
            node = ref(self.nodes[number])
            if self.merging and _alike(node, new) and node.state == new.state:
                if node.rank >= new.rank:
                    return
                if not settled:
                    target = number
            if node.rank < self.nodes[worst].rank:
                worst = number
        if target == stop:
            if there.count < (2 * self.width if settled else self.width):
                there.count += 1
            elif settled or self.nodes[worst].rank >= new.rank:
                return
            else:
                target = worst
        # The first of equal paths wins. An unknown stem comes late, but stands before the morphemes that start later.
        while target > first and self.nodes[target - 1].start > new.start:
            overwrite(ref(self.nodes[target]), ref(self.nodes[target - 1]))
            target -= 1
        overwrite(ref(self.nodes[target]), new)
        there.best_rank = max(there.best_rank, new.rank)
        # A path only loses by going on, so one that has come less far must also stay within the beam of this one.
        for place in range(new.start + 1, new.end):
            self.place(place).best_rank = max(self.place(place).best_rank, new.rank + self.least_step)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def drop_sources(self) -> Void:
        self.source_count, self.best_source = 0, NEVER

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def add_source(self, node: Int, state: Int, gap: Int, cost: Int) -> Void:
        source = ref(self.sources[self.source_count])
        source.node, source.state, source.gap, source.score = node, state, gap, self.nodes[node].score - cost
        self.source_count = self.source_count + 1
        self.best_source = max(self.best_source, source.score)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def add_word_starts(self, place: Int, gap: Int, cost: Int) -> Void:
        """The whole words that end at a place, as sources of a new word. The place before the line is -1."""
        if place < 0:
            self.add_source(LINE_START, INITIAL, LINE, 0)
            return
        best = self.best_word_end(place)
        if best < 0:
            return
        least = self.nodes[best].score - self.beam
        if gap == MISSING:
            least = max(least, self.place(place).best_rank + cost - self.inner_beam)
        for node in range(self.first(place), self.stop(place)):
            if self.ends_word(node) and self.nodes[node].score >= least:
                self._add_word_start(node, gap, cost)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _add_word_start(self, number: Int, gap: Int, cost: Int) -> Void:
        """The next word does not see states, so words that end alike otherwise give way to the best of them."""
        node = ref(self.nodes[number])
        for at in range(self.source_count if self.merging else 0):
            source = ref(self.sources[at])
            if source.gap == gap and _alike(ref(self.nodes[source.node]), node):
                if node.score - cost > source.score:
                    source.node, source.score = number, node.score - cost
                    self.best_source = max(self.best_source, source.score)
                return
        self.add_source(number, INITIAL, gap, cost)
