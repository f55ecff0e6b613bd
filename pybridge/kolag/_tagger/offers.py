"""The morphemes on offer at one place, and the nodes that they make with the sources that can take them.

Scoring one waits for memory several times. So they are gathered, and go through each stage together.
"""

from .._native import Long, extension, native, ref, struct, structs
from .automaton import Automaton, Kind
from .characters import BLANK, Characters, is_syllable
from .lattice import NEVER, Lattice, Node, Source
from .scoring import Scorer
from .steps import MISSING, SOLID, STRAY

#: The bit of a tally that the depth bound sets.
_DEPTH_BIT = 512
_MOST_WAITING = 64


@struct
class Offer:
    type: int
    entry: int
    end: int
    first_source: int


@native
def _same_morpheme(node: Node, other: Node) -> bool:
    return node.entry == other.entry and node.type == other.type and node.end == other.end


@extension
class Offers:
    """A node that waits has the score of its source, and for its rank what it loses by going on."""

    _automaton: Automaton
    _text: Characters
    _scorer: Scorer
    _lattice: Lattice
    _offers: list[Offer]
    _offer_count: int
    _nodes: list[Node]
    _count: int
    #: These two are those of the Limits.
    doubt: int
    least_link: int
    #: The place being left, and what a word loses by ending where no space is: NEVER, unless that is being tried.
    place: int
    unspaced_end: int
    #: Whether the depth bound has cut a path short.
    cut_short: bool

    def __init__(self, scorer: Scorer, lattice: Lattice) -> None:
        self._automaton, self._text, self._scorer, self._lattice = scorer.automaton, scorer.text, scorer, lattice
        self._offers, self._nodes = structs(Offer, _MOST_WAITING), structs(Node, _MOST_WAITING)
        self._offer_count, self._count, self.cut_short = 0, 0, False

    @native
    def add(self, number: int, entry: int, end: int, first_source: int) -> None:
        """Offer a morpheme of this type to the sources from this one on."""
        offer = ref(self._offers[self._offer_count])
        offer.type, offer.entry, offer.end, offer.first_source = number, entry, end, first_source
        for at in range(first_source, self._lattice.source_count):
            self._automaton.expect(self._lattice.sources[at].state, number)
        self._offer_count = self._offer_count + 1
        if self._offer_count == _MOST_WAITING:
            self.settle()

    @native
    def settle(self) -> None:
        """Put the nodes that the offers make into the lattice, unless they fall outside the beam."""
        for at in range(self._offer_count):
            self._make_nodes(ref(self._offers[at]))
        self._offer_count = 0
        self._score_nodes()

    @native
    def _make_nodes(self, offer: Offer) -> None:
        kind, end = ref(self._automaton.kinds[offer.type]), offer.end
        if kind.doubt > self.doubt or self._is_hopeless(self._lattice.best_source - kind.cost, end):
            return
        for at in range(offer.first_source, self._lattice.source_count):
            source = ref(self._lattice.sources[at])
            state = self._automaton.after(source.state, offer.type)
            if not state or (kind.doubt == STRAY and source.gap == MISSING):
                continue
            node, loss = ref(self._nodes[self._count]), self._onward(state, end)
            if loss == NEVER or not self._tally(node, kind, source):
                continue
            node.type, node.entry, node.start, node.end = offer.type, offer.entry, self.place, end
            node.back, node.gap, node.state, node.score, node.rank = source.node, source.gap, state, source.score, loss
            self._count = self._count + 1
            if self._count == _MOST_WAITING:
                self._score_nodes()

    @native
    def _score_nodes(self) -> None:
        for at in range(self._count):
            if self._starts_morpheme(at):
                self._scorer.expect_likelihood(ref(self._nodes[at]))
        self._add_likelihoods()
        self._add_links()
        self._count = 0

    @native
    def _starts_morpheme(self, at: int) -> bool:
        return at == 0 or not _same_morpheme(ref(self._nodes[at]), ref(self._nodes[at - 1]))

    @native
    def _add_likelihoods(self) -> None:
        likelihood = 0
        for at in range(self._count):
            node = ref(self._nodes[at])
            if self._starts_morpheme(at):
                likelihood = self._scorer.recalled_likelihood(node)
                self._scorer.expect_own(node)
            else:
                twin = ref(self._nodes[at - 1])
                node.key, node.tag, node.shape = twin.key, twin.tag, twin.shape
            node.score += likelihood
            if not self._is_hopeless(node.score + node.rank, node.end):
                self._scorer.expect_links(ref(self._lattice.nodes[node.back]), node)

    @native
    def _add_links(self) -> None:
        own = NEVER
        for at in range(self._count):
            node = ref(self._nodes[at])
            if self._starts_morpheme(at):
                own = NEVER
            if self._is_hopeless(node.score + node.rank, node.end):
                continue
            if own == NEVER:
                own = self._scorer.own(node)
            last = ref(self._lattice.nodes[node.back])
            node.score += own + self._scorer.link(last, node) + self._scorer.refined_link(last, node)
            node.rank += node.score
            if node.rank >= self._lattice.place(node.end).best_rank - self._lattice.inner_beam:
                self._lattice.keep(node)

    @native
    def _is_hopeless(self, rank: int, end: int) -> bool:
        """Whether a node that has this rank before its link is scored will fall outside the beam."""
        return rank - self.least_link < self._lattice.place(end).best_rank - self._lattice.inner_beam

    @native
    def _onward(self, state: int, place: int) -> int:
        """The least that a word in this state loses by going on from this place, as a score."""
        code = self._text.codes[place >> 1]
        if code <= BLANK:
            return 0 if self._automaton.endable[state] else NEVER
        if not is_syllable(code) or self._automaton.opens_affix(state, code, place & 1 == 1):
            return 0
        if place & 1:
            return NEVER
        if self._automaton.compounding[state]:
            return 0
        return self.unspaced_end if self._automaton.endable[state] else NEVER

    @native
    def _tally(self, node: Node, kind: Kind, source: Source) -> bool:
        """Tally the morpheme on offer, and say whether the word stays within its limits. A run starts a new count."""
        node.tally = kind.tally
        if kind.listed and not is_syllable(self._text.codes[self.place >> 1]):
            node.tally = 0
        elif source.gap == SOLID:
            node.tally += self._lattice.nodes[source.node].tally
        excess: Long = (node.tally + self._automaton.bias) & self._automaton.overflow
        if excess == _DEPTH_BIT:
            self.cut_short = True
        return excess == 0
