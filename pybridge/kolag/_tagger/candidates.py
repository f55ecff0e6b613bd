"""The candidate morphemes at one place, and the nodes that they make with the sources that can take them.

Scoring one waits for memory several times. So they are gathered, and go through each stage together.
"""

import cython

if not cython.compiled:
    from .._native import Const, Int, Long, Void, ref
    from .automaton import Automaton
    from .characters import BLANK, Characters
    from .lattice import NEVER, Lattice
    from .scoring import Scorer
    from .steps import MISSING, SOLID, STRAY
    from .structs import Candidate, CandidateArray, Kind, Node, NodeArray, Source, new_candidates, new_nodes
    from .syllables import is_syllable

#: The bit of a tally that the depth bound sets.
_DEPTH_BIT = cython.declare(Const, 512)
_MOST_WAITING = cython.declare(Const, 64)


@cython.cfunc
@cython.nogil
@cython.exceptval(check=False)
def _same_morpheme(node: Node, other: Node) -> bool:
    return node.entry == other.entry and node.type == other.type and node.end == other.end


@cython.final
@cython.cclass
class Candidates:
    """A node that waits has the score of its source, and for its rank what it loses by going on."""

    _automaton: Automaton
    _text: Characters
    _scorer: Scorer
    _lattice: Lattice
    _waiting: CandidateArray
    _waiting_count: Int
    _nodes: NodeArray
    _node_count: Int
    #: These two are those of the Limits.
    doubt: Int
    least_link: Int
    #: The place being left, and what a word loses by ending where no space is: NEVER, unless that is being tried.
    place: Int
    unspaced_end: Int
    #: Whether the depth bound has cut a path short.
    cut_short: bool

    def __init__(self, scorer: Scorer, lattice: Lattice) -> None:
        self._automaton, self._text, self._scorer, self._lattice = scorer.automaton, scorer.text, scorer, lattice
        self._waiting, self._nodes = new_candidates(_MOST_WAITING), new_nodes(_MOST_WAITING)
        self._waiting_count, self._node_count, self.cut_short = 0, 0, False

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def add(self, number: Int, entry: Int, end: Int, first_source: Int) -> Void:
        """Add a morpheme of this type, for the sources from this one on."""
        candidate = ref(self._waiting[self._waiting_count])
        candidate.type, candidate.entry, candidate.end, candidate.first_source = number, entry, end, first_source
        for at in range(first_source, self._lattice.source_count):
            self._automaton.prefetch(self._lattice.sources[at].state, number)
        self._waiting_count = self._waiting_count + 1
        if self._waiting_count == _MOST_WAITING:
            self.settle()

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def settle(self) -> Void:
        """Put the nodes that the candidates make into the lattice, unless they fall outside the beam."""
        for at in range(self._waiting_count):
            self._make_nodes(ref(self._waiting[at]))
        self._waiting_count = 0
        self._score_nodes()

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def _make_nodes(self, candidate: Candidate) -> Void:
        kind, end = ref(self._automaton.kinds[candidate.type]), candidate.end
        if kind.doubt > self.doubt or self.is_hopeless(self._lattice.best_source - kind.cost, end):
            return
        for at in range(candidate.first_source, self._lattice.source_count):
            source = ref(self._lattice.sources[at])
            state = self._automaton.after(source.state, candidate.type)
            if not state or (kind.doubt == STRAY and source.gap == MISSING):
                continue
            node, loss = ref(self._nodes[self._node_count]), self._onward(state, end)
            if loss == NEVER or not self._tally(node, kind, source):
                continue
            node.type, node.entry, node.start, node.end = candidate.type, candidate.entry, self.place, end
            node.back, node.gap, node.state, node.score, node.rank = source.node, source.gap, state, source.score, loss
            self._node_count = self._node_count + 1
            if self._node_count == _MOST_WAITING:
                self._score_nodes()

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _score_nodes(self) -> Void:
        for at in range(self._node_count):
            if self._starts_morpheme(at):
                self._scorer.prefetch_likelihood(ref(self._nodes[at]))
        self._add_likelihoods()
        self._add_links()
        self._node_count = 0

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _starts_morpheme(self, at: Int) -> bool:
        return at == 0 or not _same_morpheme(ref(self._nodes[at]), ref(self._nodes[at - 1]))

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def _add_likelihoods(self) -> Void:
        likelihood = 0
        for at in range(self._node_count):
            node = ref(self._nodes[at])
            if self._starts_morpheme(at):
                likelihood = self._scorer.recalled_likelihood(node)
                self._scorer.prefetch_own(node)
            else:
                same = ref(self._nodes[at - 1])
                node.key, node.tag, node.shape = same.key, same.tag, same.shape
            node.score += likelihood
            if not self.is_hopeless(node.score + node.rank, node.end):
                self._scorer.prefetch_links(ref(self._lattice.nodes[node.back]), node)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _add_links(self) -> Void:
        own = NEVER
        for at in range(self._node_count):
            node = ref(self._nodes[at])
            if self._starts_morpheme(at):
                own = NEVER
            if self.is_hopeless(node.score + node.rank, node.end):
                continue
            if own == NEVER:
                own = self._scorer.own(node)
            last = ref(self._lattice.nodes[node.back])
            node.score += own + self._scorer.link(last, node) + self._scorer.refined_link(last, node)
            node.rank += node.score
            if node.rank >= self._lattice.place(node.end).best_rank - self._lattice.inner_beam:
                self._lattice.keep(node)

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def is_hopeless(self, rank: Int, end: Int) -> bool:
        """Whether a node that has this rank before its link is scored will fall outside the beam."""
        return rank - self.least_link < self._lattice.place(end).best_rank - self._lattice.inner_beam

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def _onward(self, state: Int, place: Int) -> Int:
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

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def _tally(self, node: Node, kind: Kind, source: Source) -> bool:
        """Tally a candidate, and say whether the word stays within its limits. A run starts a new count."""
        node.tally = kind.tally
        if kind.listed and not is_syllable(self._text.codes[self.place >> 1]):
            node.tally = 0
        elif source.gap == SOLID:
            node.tally += self._lattice.nodes[source.node].tally
        excess: Long = (node.tally + self._automaton.bias) & self._automaton.overflow
        if excess == _DEPTH_BIT:
            self.cut_short = True
        return excess == 0
