"""The lattice of a line, and the best path through it.

The search goes from place to place. The nodes that end at a place, and that are
within the beam of the best one, are its sources. Each morpheme that the text
goes on with is offered to each source, and the tables say which can take it.
"""

from array import array
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import cython

from . import steps
from .automaton import Automaton, Trie
from .scoring import Nodes, Scorer
from .steps import Numbers, Step, zeros

FIRST_SYLLABLE = cython.declare(cython.const[cython.int], 0xAC00)
LAST_SYLLABLE = cython.declare(cython.const[cython.int], 0xD7A3)
FINALS = cython.declare(cython.const[cython.int], 28)
BEFORE_FIRST_FINAL = cython.declare(cython.const[cython.int], 0x11A7)
# A mask has a byte for each open syllable, and then for each final consonant.
OPEN_SYLLABLES = cython.declare(cython.const[cython.int], 399)
MASK_SIZE = cython.declare(cython.const[cython.int], 426)
BLANK = cython.declare(cython.const[cython.int], 0x20)
BREAK = cython.declare(cython.const[cython.int], 0x0A)
TAB = cython.declare(cython.const[cython.int], 0x09)

UNKNOWN = cython.declare(cython.int, steps.UNKNOWN)
RUN = cython.declare(cython.int, steps.RUN)
SOLID = cython.declare(cython.int, steps.SOLID)
MISSING = cython.declare(cython.int, steps.MISSING)
SPACE = cython.declare(cython.int, steps.SPACE)
LINE = cython.declare(cython.int, steps.LINE)
STRAY = cython.declare(cython.int, steps.STRAY)
FIELDS = cython.declare(cython.int, steps.FIELDS)

# The state after a word that has no reading, and the one that starts a word.
ENDED = cython.declare(cython.const[cython.int], 0)
START = cython.declare(cython.const[cython.int], 1)
# The bit of a tally that the depth bound sets.
DEPTH_BIT = cython.declare(cython.const[cython.longlong], 512)
# The first nodes: the start of the line, the morpheme on offer, and then a block for each place.
EDGE = cython.declare(cython.const[cython.int], 0)
OFFERED = cython.declare(cython.const[cython.int], 1)
BLOCKS = cython.declare(cython.const[cython.int], 2)
NEVER = cython.declare(cython.const[cython.int], -(1 << 30))

# A missing space costs less in a longer word, whose writer is likelier to be leaving spaces out.
DEAREST_SPACE = cython.declare(cython.const[cython.int], 3600)
SHORT_WORD = cython.declare(cython.const[cython.int], 4)
SPACE_DISCOUNT = cython.declare(cython.const[cython.int], 250)
# In a word this long, an unknown stem may start and end at any syllable.
RUN_ON_WORD = cython.declare(cython.const[cython.int], 9)
LONGEST_UNKNOWN = cython.declare(cython.const[cython.int], 12)
# The rules tell unknown stems of one, two and more syllables apart.
UNKNOWN_SIZES = cython.declare(cython.const[cython.int], 3)
# What a morpheme's link to the one before it costs at the least, as a rule, and what a whole morpheme does.
LEAST_LINK = cython.declare(cython.const[cython.int], 800)
LEAST_STEP = cython.declare(cython.const[cython.int], 3200)
MOST_FEATURES = 64

#: How doubtful a morpheme may be: not at all; a guess, an unknown stem or a missing space; or a mistake too.
SURE, GUESSES, MISTAKES = 0, 1, 3


class Limits(NamedTuple):
    #: The most nodes that arrive at a place, and how far they may be behind its best.
    width: int
    beam: int
    doubt: int
    #: Whether paths that end alike give way to the best of them.
    merging: bool
    #: A longer word gets no reading.
    longest_word: int
    #: Unknown stems and missing spaces are tried only in a word that scores less than this without them.
    suspect: int = 0


@cython.cfunc
@cython.inline
@cython.nogil
@cython.exceptval(check=False)
def is_syllable(code: cython.int) -> cython.bint:
    return FIRST_SYLLABLE <= code <= LAST_SYLLABLE


@cython.final
@cython.cclass
class Search:
    """The buffers of one thread. Load a text, and then ask for paths through it."""

    automaton: Automaton
    scorer: Scorer
    nodes: Nodes
    #: The text, and for each character that starts a run of another script, where that ends and its script.
    text: cython.int[::1]
    run_ends: cython.int[::1]
    run_scripts: cython.int[::1]
    length: cython.int

    width: cython.int
    beam: cython.int
    doubt: cython.int
    merging: cython.bint
    longest_word: cython.int
    suspect: cython.int

    #: The place where the line starts. From there on, the number of nodes at each place, and their best rank.
    origin: cython.int
    lone: cython.bint
    counts: cython.int[::1]
    best_ranks: cython.int[::1]
    #: The place being left, and what a missing space costs in its word.
    place: cython.int
    space_cost: cython.int
    run_on: cython.bint
    #: Whether unknown stems and missing spaces are being tried.
    guessing: cython.bint

    source_count: cython.int
    best_source: cython.int
    source_nodes: cython.int[::1]
    source_states: cython.int[::1]
    source_scores: cython.int[::1]
    source_gaps: cython.int[::1]

    path: cython.int[::1]
    written: cython.int
    #: Whether the depth bound has cut a path short since the text was loaded.
    cut_short = cython.declare(cython.bint, visibility="readonly")

    def __init__(self, automaton: Automaton, slots: Any) -> None:
        self.automaton = automaton
        self.scorer = Scorer(automaton, slots)
        self.nodes = self.scorer.nodes
        self.counts = self.best_ranks = self.source_nodes = self.path = zeros(1)

    def load(self, text: str, runs: Iterable[tuple[int, int, int]]) -> None:
        """`text` has only spaces and line feeds for white space. A run is its start, its end and its script."""
        self.length = len(text)
        self.text = self.scorer.text = array("i", (text + "\n\n").encode("utf-32-le"))
        self.run_ends, self.run_scripts = zeros(self.length + 1), zeros(self.length + 1)
        start: cython.int
        for start, end, script in runs:
            self.run_ends[start], self.run_scripts[start] = end, script
        self.cut_short = False

    @cython.cfunc
    def prepare(self, limits: Limits, longest_line: cython.int) -> cython.void:
        self.width, self.beam, self.doubt, self.merging, self.longest_word, self.suspect = limits
        places: cython.int = 2 * longest_line + 2
        # A block has as much room again for the silent morphemes that follow its arrivals.
        self.make_room(BLOCKS + places * 2 * self.width)
        if len(self.counts) < places:
            self.counts, self.best_ranks = zeros(2 * places), zeros(2 * places)
        if len(self.source_nodes) < 4 * self.width:
            self.source_nodes, self.source_states = zeros(4 * self.width), zeros(4 * self.width)
            self.source_scores, self.source_gaps = zeros(4 * self.width), zeros(4 * self.width)

    @cython.cfunc
    def make_room(self, size: cython.int) -> cython.void:
        if self.nodes.size < size:
            self.nodes = self.scorer.nodes = Nodes(size + size // 2)

    def best(self, limits: Limits, longest_line: int) -> Numbers:
        """The best path through each line, flat and end to end. The GIL is released meanwhile."""
        self.prepare(limits, longest_line)
        room: cython.int = FIELDS * (self.length + 2)
        while True:
            found = zeros(room)
            self.path = memoryview(found)
            with cython.nogil:
                self.search_lines()
            if self.written <= room:
                return found[: self.written]
            room = self.written

    def every(self, limits: Limits) -> list[list[Step]]:
        """The paths through a text of one word that the limits leave."""
        self.prepare(limits, self.length)
        last: cython.int = self.search_line(0, self.length)
        if last < 0:
            return []
        first: cython.int = self.block(last)
        found = range(first, first + self.counts[last - self.origin])
        return [self.steps_to(node) for node in found if self.automaton.finals[self.nodes.states[node]]]

    @cython.cfunc
    def steps_to(self, node: cython.int) -> list[Step]:
        nodes: Nodes = self.nodes
        found = []
        while node != EDGE:
            found.append(
                Step(nodes.types[node], nodes.entries[node], nodes.starts[node], nodes.ends[node], nodes.gaps[node])
            )
            node = nodes.backs[node]
        return found[::-1]

    def score(self, path: Sequence[Step], ends_line: bool, learned: bool = True) -> int:
        """What a path scores from the start of a line. Without `learned`, that is its log probability."""
        self.make_room(BLOCKS + len(path) + 1)
        nodes: Nodes = self.nodes
        self.scorer.use_weights(learned)
        self.lone = ends_line and max([step.gap for step in path[1:]], default=SOLID) <= MISSING
        self.scorer.make_edge(EDGE, self.lone)
        total: cython.int = 0
        back: cython.int = EDGE
        node: cython.int
        for node, step in enumerate(path, BLOCKS):
            nodes.types[node], nodes.entries[node], nodes.starts[node], nodes.ends[node], nodes.gaps[node] = step
            nodes.backs[node], back = back, node
            total += self.scorer.likelihood(node)
            total += self.scorer.own(node) + self.scorer.link(node) + self.scorer.refined_link(node)
            if nodes.gaps[node] == MISSING:
                total -= self.missing_space_cost(nodes.starts[node] >> 1)
        if ends_line:
            total += self.ending(back)
        self.scorer.use_weights(True)
        return total

    def features(self, path: Sequence[Step], ends_line: bool) -> Numbers:
        """The hashes of the features that `score` adds up."""
        self.scorer.trace = found = zeros(MOST_FEATURES * (len(path) + 1), "Q")
        self.scorer.tracing, self.scorer.traced = True, 0
        self.score(path, ends_line)
        self.scorer.tracing = False
        return found[: self.scorer.traced]

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def search_lines(self) -> cython.void:
        self.written = 0
        start: cython.int = 0
        while start < self.length:
            end: cython.int = start
            while self.text[end] != BREAK:
                end += 1
            last: cython.int = self.search_line(start, end)
            if last >= 0:
                self.write_path(self.best_ending(last))
            start = end + 1

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def search_line(self, start: cython.int, end: cython.int) -> cython.int:
        """Fill the lattice. The result is the place where the last word ends, or -1 if there is none."""
        self.origin = 2 * start
        at: cython.int
        for at in range(2 * (end - start) + 1):
            self.counts[at] = 0
            self.best_ranks[at] = NEVER
        self.lone = self.word_count(start, end) == 1
        self.scorer.make_edge(EDGE, self.lone)
        self.nodes.scores[EDGE] = 0
        last: cython.int = -1
        at = start
        while at < end:
            if self.text[at] == BLANK:
                at += 1
            else:
                last = self.search_word(at, last)
                at = last >> 1
        return last

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def word_count(self, start: cython.int, end: cython.int) -> cython.int:
        count: cython.int = 0
        at: cython.int
        for at in range(start, end):
            count += self.text[at] > BLANK >= self.text[at + 1]
        return count

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def search_word(self, start: cython.int, last: cython.int) -> cython.int:
        """Go on from the word that ends at the place `last`, to the place where this one ends."""
        end: cython.int = start
        while self.text[end] > BLANK:
            end += 1
        self.space_cost = self.missing_space_cost(start)
        self.run_on = end - start >= RUN_ON_WORD
        before: cython.int = EDGE if last < 0 else self.best_word_end(last)
        best: cython.int = -1
        if end - start <= self.longest_word:
            self.guessing = self.doubt and (self.run_on or not self.merging)
            best = self.fill_word(start, end, last)
            in_doubt: cython.bint = best < 0 or self.nodes.scores[best] - self.nodes.scores[before] < self.suspect
            if self.doubt and in_doubt and not self.guessing:
                self.guessing = True
                best = self.fill_word(start, end, last)
        if best < 0:
            self.pass_through(before, start, end)
        return 2 * end

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def fill_word(self, start: cython.int, end: cython.int, last: cython.int) -> cython.int:
        """Find the nodes of a word, and give its best end. What an earlier filling reached sets the bar."""
        best: cython.int = self.best_word_end(2 * end)
        bar: cython.int = NEVER if best < 0 else self.nodes.scores[best]
        place: cython.int
        for place in range(2 * start, 2 * end + 1):
            self.clear(place, 2 * start)
            self.best_ranks[place - self.origin] = bar
        for place in range(2 * start, 2 * end + 1):
            self.place = place
            self.source_count, self.best_source = 0, NEVER
            if place == 2 * start:
                self.add_word_starts(last, SPACE, 0)
            elif self.counts[place - self.origin]:
                self.add_sources()
                if self.guessing and place & 1 == 0 and is_syllable(self.text[place >> 1]):
                    self.add_word_starts(place, MISSING, self.space_cost)
            if self.source_count and place < 2 * end:
                self.offer_morphemes()
        return self.best_word_end(2 * end)

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def clear(self, place: cython.int, word_start: cython.int) -> cython.void:
        """Drop the nodes at a place, except those of an entry with spaces that starts in an earlier word."""
        first: cython.int = self.block(place)
        kept: cython.int = 0
        node: cython.int
        for node in range(first, first + self.counts[place - self.origin]):
            if self.nodes.starts[node] < word_start:
                self.nodes.copy(node, first + kept)
                kept += 1
        self.counts[place - self.origin] = kept

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def missing_space_cost(self, at: cython.int) -> cython.int:
        longest: cython.int = SHORT_WORD + DEAREST_SPACE // SPACE_DISCOUNT
        start: cython.int = at
        end: cython.int = at
        while start > 0 and self.text[start - 1] > BLANK and end - start < longest:
            start -= 1
        while self.text[end] > BLANK and end - start < longest:
            end += 1
        return DEAREST_SPACE - SPACE_DISCOUNT * max(end - start - SHORT_WORD, 0)

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def block(self, place: cython.int) -> cython.int:
        return BLOCKS + (place - self.origin) * 2 * self.width

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def add_source(self, node: cython.int, state: cython.int, gap: cython.int, cost: cython.int) -> cython.void:
        self.source_nodes[self.source_count] = node
        self.source_states[self.source_count] = state
        self.source_gaps[self.source_count] = gap
        self.source_scores[self.source_count] = self.nodes.scores[node] - cost
        self.source_count = self.source_count + 1
        self.best_source = max(self.best_source, self.nodes.scores[node] - cost)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def add_sources(self) -> cython.void:
        """The nodes at this place, with those that silent morphemes add to them."""
        first: cython.int = self.block(self.place)
        node: cython.int = first
        at: cython.int
        while node < first + self.counts[self.place - self.origin]:
            if self.nodes.ranks[node] >= self.best_ranks[self.place - self.origin] - self.beam:
                state: cython.int = self.nodes.states[node]
                self.add_source(node, state, SOLID, 0)
                for at in range(self.automaton.silent_starts[state], self.automaton.silent_starts[state + 1]):
                    entry: cython.int = self.automaton.silent[at]
                    self.offer(self.automaton.words.entry_types[entry], entry, self.place, self.source_count - 1)
            node += 1

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def add_word_starts(self, place: cython.int, gap: cython.int, cost: cython.int) -> cython.void:
        """The whole words that end at `place`, as sources of a new word."""
        if place < 0:
            self.add_source(EDGE, START, LINE, 0)
            return
        best: cython.int = self.best_word_end(place)
        if best < 0:
            return
        least: cython.int = self.nodes.scores[best] - self.beam
        if gap == MISSING:
            least = max(least, self.best_ranks[place - self.origin] + cost - self.beam)
        node: cython.int
        for node in range(self.block(place), self.block(place) + self.counts[place - self.origin]):
            if self.automaton.finals[self.nodes.states[node]] and self.nodes.scores[node] >= least:
                self.add_word_start(node, gap, cost)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def add_word_start(self, node: cython.int, gap: cython.int, cost: cython.int) -> cython.void:
        """The next word does not see states, so words that end alike otherwise give way to the best of them."""
        source: cython.int
        for source in range(self.source_count if self.merging else 0):
            if self.source_gaps[source] == gap and self.alike(self.source_nodes[source], node):
                if self.nodes.scores[node] - cost > self.source_scores[source]:
                    self.source_nodes[source], self.source_scores[source] = node, self.nodes.scores[node] - cost
                    self.best_source = max(self.best_source, self.source_scores[source])
                return
        self.add_source(node, START, gap, cost)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def best_word_end(self, place: cython.int) -> cython.int:
        best: cython.int = -1
        node: cython.int
        for node in range(self.block(place), self.block(place) + self.counts[place - self.origin]):
            if self.automaton.finals[self.nodes.states[node]] and (
                best < 0 or self.nodes.scores[node] > self.nodes.scores[best]
            ):
                best = node
        return best

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def offer_morphemes(self) -> cython.void:
        at: cython.int = self.place >> 1
        syllable: cython.bint = is_syllable(self.text[at])
        if not syllable and not self.run_ends[at]:
            return
        if self.automaton.own_words is not None:
            self.offer_entries(self.automaton.own_words, 0, self.place)
        self.offer_entries(self.automaton.words, 0, self.place)
        kind: cython.int
        if not syllable:
            script: cython.int = self.run_scripts[at]
            for kind in range(self.automaton.script_starts[script], self.automaton.script_starts[script + 1]):
                self.offer(self.automaton.scripts[kind], RUN, 2 * self.run_ends[at], 0)
        elif self.guessing and self.place & 1 == 0 and (self.run_on or at == 0 or not is_syllable(self.text[at - 1])):
            self.offer_unknown()

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def offer_entries(self, words: Trie, node: cython.int, place: cython.int) -> cython.void:
        """Walk a trie from a node along the text. The longest morphemes come first, and raise the bar for the rest.

        A morpheme may start with a final consonant, and may end before one.
        """
        code: cython.int = self.text[place >> 1]
        final: cython.int = (code - FIRST_SYLLABLE) % FINALS if is_syllable(code) else 0
        child: cython.int = words.child(node, BEFORE_FIRST_FINAL + final if place & 1 else code)
        if child:
            self.offer_entries(words, child, (place | 1) + 1)
            self.offer_node(words, child, (place | 1) + 1)
        if final and place & 1 == 0:
            child = words.child(node, code - final)
            if child:
                self.offer_node(words, child, place + 1)

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def offer_node(self, words: Trie, node: cython.int, end: cython.int) -> cython.void:
        first_entry: cython.int = 0 if words is self.automaton.words else self.automaton.built_in
        entry: cython.int
        for entry in range(words.entries[node], words.entries[node + 1]):
            if first_entry or self.automaton.own_words is None or not self.replaced(entry, end):
                self.offer(words.entry_types[entry], first_entry + entry, end, 0)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def replaced(self, entry: cython.int, end: cython.int) -> cython.bint:
        """Whether the user has a word of the form and tag of this built-in stem."""
        kind: cython.int = self.automaton.words.entry_types[entry]
        if not self.automaton.listed[kind]:
            return False
        node: cython.int = 0
        at: cython.int = self.automaton.words.entry_details[entry]
        if at:
            while self.automaton.words.details[at] != TAB:
                node = self.automaton.own_words.child(node, self.automaton.words.details[at])
                if not node:
                    return False
                at += 1
        else:
            self.nodes.ends[OFFERED] = end
            for at in range(self.place >> 1, (end + 1) >> 1):
                node = self.automaton.own_words.child(node, self.scorer.character(OFFERED, at))
                if not node:
                    return False
        for at in range(self.automaton.own_words.entries[node], self.automaton.own_words.entries[node + 1]):
            if self.automaton.tags[self.automaton.own_words.entry_types[at]] == self.automaton.tags[kind]:
                return True
        return False

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def offer_unknown(self) -> cython.void:
        """An unknown stem ends where the Hangul does, or where the masks let an affix follow it."""
        if not self.automaton.guessing:
            return
        start: cython.int = self.place >> 1
        end: cython.int = start
        at: cython.int
        while is_syllable(self.text[end]) and end - start < LONGEST_UNKNOWN:
            end += 1
            classes: cython.int = UNKNOWN_SIZES * self.automaton.syllable_kinds[self.text[end - 1] - FIRST_SYLLABLE]
            classes += min(end - start, UNKNOWN_SIZES) - 1
            for at in range(self.automaton.unknown_starts[classes], self.automaton.unknown_starts[classes + 1]):
                kind: cython.int = self.automaton.unknown[at]
                state: cython.int = self.automaton.transitions[self.automaton.columns[kind] + START]
                if self.run_on or not is_syllable(self.text[end]) or self.opens_affix(state, 2 * end):
                    self.offer(kind, UNKNOWN, 2 * end, 0)

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def opens_affix(self, state: cython.int, place: cython.int) -> cython.bint:
        number: cython.int = self.text[place >> 1] - FIRST_SYLLABLE
        unit: cython.int = OPEN_SYLLABLES + number % FINALS - 1 if place & 1 else number // FINALS
        return self.automaton.masks[state * MASK_SIZE + unit] != 0

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def onward(self, state: cython.int, place: cython.int) -> cython.int:
        """The least that a word in this state loses by going on from this place, as a score."""
        code: cython.int = self.text[place >> 1]
        if code <= BLANK:
            return 0 if self.automaton.endable[state] else NEVER
        if not is_syllable(code) or self.opens_affix(state, place):
            return 0
        if place & 1:
            return NEVER
        if self.automaton.compounding[state]:
            return 0
        return -self.space_cost if self.guessing and self.automaton.endable[state] else NEVER

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def offer(self, kind: cython.int, entry: cython.int, end: cython.int, first_source: cython.int) -> cython.void:
        """Add a node for each source that can take this morpheme, unless it falls outside the beam."""
        hope: cython.int = self.best_source - self.automaton.costs[kind] - LEAST_LINK
        if self.automaton.doubts[kind] > self.doubt or hope < self.best_ranks[end - self.origin] - self.beam:
            return
        column: cython.int = self.automaton.columns[kind]
        likelihood: cython.int = NEVER
        own: cython.int = NEVER
        source: cython.int
        for source in range(first_source, self.source_count):
            state: cython.int = self.automaton.transitions[column + self.source_states[source]]
            if not state or (self.automaton.doubts[kind] == STRAY and self.source_gaps[source] == MISSING):
                continue
            loss: cython.int = self.onward(state, end)
            if loss == NEVER or not self.count(kind, source):
                continue
            if likelihood == NEVER:
                self.describe(kind, entry, end)
                likelihood = self.scorer.likelihood(OFFERED)
            needed: cython.int = self.best_ranks[end - self.origin] - self.beam - loss
            score: cython.int = self.source_scores[source] + likelihood
            if score - LEAST_LINK < needed:
                continue
            self.nodes.backs[OFFERED] = self.source_nodes[source]
            self.nodes.gaps[OFFERED] = self.source_gaps[source]
            score += self.scorer.link(OFFERED)
            if score < needed:
                continue
            if own == NEVER:
                own = self.scorer.own(OFFERED)
            score += own + self.scorer.refined_link(OFFERED)
            if score >= needed:
                self.nodes.states[OFFERED] = state
                self.nodes.scores[OFFERED] = score
                self.nodes.ranks[OFFERED] = score + loss
                self.keep(end)

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def describe(self, kind: cython.int, entry: cython.int, end: cython.int) -> cython.void:
        self.nodes.types[OFFERED] = kind
        self.nodes.entries[OFFERED] = entry
        self.nodes.starts[OFFERED] = self.place
        self.nodes.ends[OFFERED] = end

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def count(self, kind: cython.int, source: cython.int) -> cython.bint:
        """Tally the morpheme on offer, and say whether the word stays within its limits. A run starts a new count."""
        tally: cython.longlong = self.automaton.tallies[kind]
        if self.automaton.listed[kind] and not is_syllable(self.text[self.place >> 1]):
            tally = 0
        elif self.source_gaps[source] == SOLID:
            tally += self.nodes.tallies[self.source_nodes[source]]
        self.nodes.tallies[OFFERED] = tally
        excess: cython.longlong = (tally + self.automaton.bias) & self.automaton.overflow
        if excess == DEPTH_BIT:
            self.cut_short = True
        return excess == 0

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def keep(self, end: cython.int) -> cython.void:
        """Put the node on offer among those at its end, in place of a worse twin or of the worst.

        At the place being left, nodes are sources already, and none may be replaced.
        """
        first: cython.int = self.block(end)
        count: cython.int = self.counts[end - self.origin]
        rank: cython.int = self.nodes.ranks[OFFERED]
        settled: cython.bint = end == self.place
        target: cython.int = first + count
        worst: cython.int = first
        node: cython.int
        for node in range(first, first + count):
            if self.merging and self.alike(node, OFFERED) and self.nodes.states[node] == self.nodes.states[OFFERED]:
                if self.nodes.ranks[node] >= rank:
                    return
                if not settled:
                    target = node
            if self.nodes.ranks[node] < self.nodes.ranks[worst]:
                worst = node
        if target == first + count:
            if count < (2 * self.width if settled else self.width):
                self.counts[end - self.origin] = count + 1
            elif settled or self.nodes.ranks[worst] >= rank:
                return
            else:
                target = worst
        self.nodes.copy(OFFERED, target)
        self.best_ranks[end - self.origin] = max(self.best_ranks[end - self.origin], rank)
        # A path only loses by going on, so one that has come less far must also stay within the beam of this one.
        for node in range(self.place + 1 - self.origin, end - self.origin):
            self.best_ranks[node] = max(self.best_ranks[node], rank + LEAST_STEP)

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def alike(self, node: cython.int, other: cython.int) -> cython.bint:
        return (
            self.nodes.keys[node] == self.nodes.keys[other]
            and self.nodes.shapes[node] == self.nodes.shapes[other]
            and self.nodes.heads[node] == self.nodes.heads[other]
        )

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def pass_through(self, before: cython.int, start: cython.int, end: cython.int) -> cython.void:
        """A word that has no reading is one morpheme."""
        self.place = 2 * start
        self.describe(self.automaton.unread, RUN, 2 * end)
        self.scorer.likelihood(OFFERED)
        self.nodes.backs[OFFERED] = before
        self.nodes.gaps[OFFERED] = LINE if before == EDGE else SPACE
        self.scorer.refined_link(OFFERED)
        self.nodes.states[OFFERED] = ENDED
        self.nodes.scores[OFFERED] = self.nodes.scores[before]
        self.nodes.copy(OFFERED, self.block(2 * end))
        self.counts[2 * end - self.origin] = 1

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def ending(self, node: cython.int) -> cython.int:
        """What it scores to end the line after a node."""
        self.scorer.make_edge(OFFERED, self.lone)
        self.nodes.backs[OFFERED] = node
        self.nodes.gaps[OFFERED] = LINE
        return self.scorer.link(OFFERED) + self.scorer.refined_link(OFFERED)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def best_ending(self, place: cython.int) -> cython.int:
        best: cython.int = self.best_word_end(place)
        most: cython.int = NEVER
        node: cython.int
        for node in range(self.block(place), self.block(place) + self.counts[place - self.origin]):
            if self.automaton.finals[self.nodes.states[node]]:
                score: cython.int = self.nodes.scores[node] + self.ending(node)
                if score > most:
                    best, most = node, score
        return best

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def write_path(self, last: cython.int) -> cython.void:
        """Add the steps that lead to a node to `path`. If they do not fit, only count them."""
        node: cython.int = last
        while node != EDGE:
            self.written = self.written + FIELDS
            node = self.nodes.backs[node]
        at: cython.int = self.written
        node = last
        while node != EDGE and self.written <= self.path.shape[0]:
            at -= FIELDS
            self.path[at] = self.nodes.types[node]
            self.path[at + 1] = self.nodes.entries[node]
            self.path[at + 2] = self.nodes.starts[node]
            self.path[at + 3] = self.nodes.ends[node]
            self.path[at + 4] = self.nodes.gaps[node]
            node = self.nodes.backs[node]
