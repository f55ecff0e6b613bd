"""The lattice of a line: the few best paths that end at each place, and those that go on from the place at hand."""

from typing import NamedTuple

from .._native import Long, direct, extension, native, overwrite, ref, struct, structs
from .automaton import INITIAL, Automaton
from .steps import LINE, MISSING

NEVER = -(1 << 30)
#: The first nodes: the start of the line, the morpheme on offer, and then a block for each place.
LINE_START, OFFERED, _BLOCKS = range(3)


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


@struct
class Node:
    """A morpheme at the end of one path. It fills one line of the processor's cache."""

    #: The steps of the word so far, and the recursions that it has used.
    tally: Long
    #: The fields of its Step, and the number of the node before it.
    type: int
    entry: int
    start: int
    end: int
    gap: int
    back: int
    #: What the model sees of it, and the keys of the last two stems up to it.
    key: int
    tag: int
    shape: int
    head: int
    earlier_head: int
    #: The path up to it. Its rank is its score, less what it must pay to go on.
    state: int
    score: int
    rank: int


@struct
class Source:
    """A node as something to go on from: within its word, or after a gap."""

    node: int
    state: int
    gap: int
    score: int


@struct
class Place:
    count: int
    best_rank: int


@native
def _alike(node: Node, other: Node) -> bool:
    return node.key == other.key and node.shape == other.shape and node.head == other.head


@extension
class Lattice:
    automaton: Automaton
    nodes: list[Node]
    _places: list[Place]
    #: The place where the line starts.
    _origin: int
    width: int
    beam: int
    #: The beam inside the word at hand.
    inner_beam: int
    merging: bool
    least_step: int

    sources: list[Source]
    source_count: int
    best_source: int

    def __init__(self, automaton: Automaton) -> None:
        self.automaton = automaton
        self.nodes, self._places, self.sources = structs(Node, 1), structs(Place, 1), structs(Source, 1)

    @direct
    def make_room(self, longest_line: int) -> None:
        places = 2 * longest_line + 2
        # A block has as much room again for the silent morphemes that follow its arrivals.
        size = _BLOCKS + places * 2 * self.width
        if len(self.nodes) < size:
            self.nodes = structs(Node, size + size // 2)
        if len(self._places) < places:
            self._places = structs(Place, 2 * places)
        if len(self.sources) < 4 * self.width:
            self.sources = structs(Source, 4 * self.width)

    @native
    def start_line(self, start: int, end: int) -> None:
        self._origin = 2 * start
        for at in range(2 * (end - start) + 1):
            self._places[at].count, self._places[at].best_rank = 0, NEVER

    @native
    def place(self, place: int) -> Place:
        return ref(self._places[place - self._origin])

    @native
    def first(self, place: int) -> int:
        """The number of the first node that ends at a place."""
        return _BLOCKS + (place - self._origin) * 2 * self.width

    @native
    def stop(self, place: int) -> int:
        """The number after that of the last one."""
        return self.first(place) + self.place(place).count

    @native
    def ends_word(self, node: int) -> bool:
        return self.automaton.finals[self.nodes[node].state] != 0

    @native
    def best_word_end(self, place: int) -> int:
        """The best node that ends a word at this place, or -1."""
        best = -1
        for node in range(self.first(place), self.stop(place)):
            if self.ends_word(node) and (best < 0 or self.nodes[node].score > self.nodes[best].score):
                best = node
        return best

    @native
    def clear(self, place: int, word_start: int, bar: int) -> None:
        """Drop the nodes at a place, except those of an entry with spaces that starts in an earlier word."""
        first, kept = self.first(place), 0
        for node in range(first, self.stop(place)):
            if self.nodes[node].start < word_start:
                overwrite(ref(self.nodes[first + kept]), ref(self.nodes[node]))
                kept += 1
        self.place(place).count, self.place(place).best_rank = kept, bar

    @native
    def keep(self, offered: Node) -> None:
        """Put a node among those at its end, in place of a worse twin or of the worst.

        A silent morpheme ends at the place being left. The nodes there are sources already, and none may be replaced.
        """
        there = self.place(offered.end)
        first, stop = self.first(offered.end), self.stop(offered.end)
        settled = offered.end == offered.start
        target, worst = stop, first
        for number in range(first, stop):
            node = ref(self.nodes[number])
            if self.merging and _alike(node, offered) and node.state == offered.state:
                if node.rank >= offered.rank:
                    return
                if not settled:
                    target = number
            if node.rank < self.nodes[worst].rank:
                worst = number
        if target == stop:
            if there.count < (2 * self.width if settled else self.width):
                there.count += 1
            elif settled or self.nodes[worst].rank >= offered.rank:
                return
            else:
                target = worst
        overwrite(ref(self.nodes[target]), offered)
        there.best_rank = max(there.best_rank, offered.rank)
        # A path only loses by going on, so one that has come less far must also stay within the beam of this one.
        for place in range(offered.start + 1, offered.end):
            self.place(place).best_rank = max(self.place(place).best_rank, offered.rank + self.least_step)

    @native
    def drop_sources(self) -> None:
        self.source_count, self.best_source = 0, NEVER

    @native
    def add_source(self, node: int, state: int, gap: int, cost: int) -> None:
        source = ref(self.sources[self.source_count])
        source.node, source.state, source.gap, source.score = node, state, gap, self.nodes[node].score - cost
        self.source_count = self.source_count + 1
        self.best_source = max(self.best_source, source.score)

    @native
    def add_word_starts(self, place: int, gap: int, cost: int) -> None:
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

    @native
    def _add_word_start(self, number: int, gap: int, cost: int) -> None:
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
