"""The walk through the dictionary, which fills the lattice of one word.

The walk goes from place to place. The nodes that end at a place, and that are
within the beam of the best one, are its sources. Each morpheme that the text
goes on with is offered to each source, and the tables say which can take it.
"""

from .._native import Buffer, Hashes, extension, native, overwrite, ref
from .automaton import ENDED, INITIAL, LONG_BITS, Automaton, Trie
from .characters import TAB, Characters, final_of, is_syllable
from .lattice import LINE_START, NEVER, OFFERED, Lattice
from .offers import Offers
from .scoring import Scorer
from .steps import FIRST_SYLLABLE, LINE, MISSING, RUN, SOLID, SPACE, UNKNOWN, zeros
from .tables import WORD

_BEFORE_FIRST_FINAL = 0x11A7
#: In a word this long, an unknown stem may start and end at any syllable.
RUN_ON_WORD = 9
_LONGEST_UNKNOWN = 12
#: The rules tell unknown stems of one, two and more syllables apart.
_UNKNOWN_SIZES = 3
_MOST_SCOUTS = 16


@extension
class Walk:
    automaton: Automaton
    text: Characters
    scorer: Scorer
    lattice: Lattice
    offers: Offers
    #: These four are those of the Limits.
    longest_word: int
    suspect: int
    leeway: int
    slack: int

    #: What a missing space costs in the word at hand.
    _space_cost: int
    _run_on: bool
    #: Whether unknown stems and missing spaces are being tried.
    _guessing: bool
    #: A bit for each column of the transitions, which says whether any source can take a morpheme of that column.
    _takers: Hashes
    #: The node of the trie that the scout from each of a word's characters has reached.
    _scouts: Buffer

    def __init__(self, scorer: Scorer, lattice: Lattice) -> None:
        self.automaton, self.text, self.scorer, self.lattice = scorer.automaton, scorer.text, scorer, lattice
        self.offers = Offers(scorer, lattice)
        self._takers = zeros(self.automaton.row_size, "Q")
        self._scouts = zeros(_MOST_SCOUTS)

    @native
    def search_word(self, start: int, end: int, last: int) -> None:
        """Go on from the word that ends at the place `last`, through the characters of this one."""
        self._space_cost = self.scorer.missing_space_cost(start)
        self._run_on = end - start >= RUN_ON_WORD
        before = LINE_START if last < 0 else self.lattice.best_word_end(last)
        best = -1
        if end - start <= self.longest_word:
            self._scout(self.automaton.words, start, min(end - start, _MOST_SCOUTS))
            self._guessing = self.offers.doubt != 0 and ((self._run_on and not self.leeway) or not self.lattice.merging)
            best = self._fill_word(start, end, last, self._end_score(end))
            score = NEVER if best < 0 else self.lattice.nodes[best].score - self.lattice.nodes[before].score
            if self.offers.doubt and not self._guessing and self.is_suspect(score, end - start):
                best = self._guess(start, end, last)
        if best < 0:
            self._pass_through(before, start, end)

    @native
    def _guess(self, start: int, end: int, last: int) -> int:
        """Fill the word again, with guesses too. What the first filling reached sets the bar.

        That bar takes a path only to lose by going on. One whose later morpheme gains much is found without it.
        """
        self._guessing, bar = True, self._end_score(end)
        best = self._fill_word(start, end, last, bar)
        if self._end_score(end) < bar:
            self._guessing = False
            best = self._fill_word(start, end, last, NEVER)
        return best

    @native
    def _end_score(self, end: int) -> int:
        best = self.lattice.best_word_end(2 * end)
        return NEVER if best < 0 else self.lattice.nodes[best].score

    @native
    def _scout(self, words: Trie, start: int, size: int) -> None:
        """Go down the trie from all these characters in step, so that memory fetches at once what the walk reads."""
        for at in range(size):
            self._scouts[at] = words.child(0, self.text.codes[start + at])
        for depth in range(1, size + 1):
            for at in range(size + 1 - depth):
                node = self._scouts[at]
                if node:
                    words.expect_entries(node)
                    self._scouts[at] = words.child(node, self.text.codes[start + at + depth])

    @native
    def is_suspect(self, score: int, length: int) -> bool:
        """Whether a word scores so badly that guesses are tried."""
        return score < self.suspect - self.leeway * length

    @native
    def _fill_word(self, start: int, end: int, last: int, bar: int) -> int:
        """Find the nodes of a word that are within the beam of this score, and give its best end."""
        for place in range(2 * start, 2 * end + 1):
            self.lattice.clear(place, 2 * start, bar)
        self.lattice.inner_beam = self.lattice.beam + (self.slack if self._guessing else 0)
        self.offers.unspaced_end = -self._space_cost if self._guessing else NEVER
        for place in range(2 * start, 2 * end + 1):
            self.offers.place = place
            self.lattice.drop_sources()
            if place == 2 * start:
                self.lattice.add_word_starts(last, SPACE, 0)
            elif self.lattice.place(place).count:
                self._add_sources()
                if self._guessing and place & 1 == 0 and is_syllable(self.text.codes[place >> 1]):
                    self.lattice.add_word_starts(place, MISSING, self._space_cost)
            if self.lattice.source_count and place < 2 * end:
                self._offer_morphemes()
                self.offers.settle()
        return self.lattice.best_word_end(2 * end)

    @native
    def _pass_through(self, before: int, start: int, end: int) -> None:
        """A word that has no reading is one morpheme."""
        node, last = ref(self.lattice.nodes[OFFERED]), ref(self.lattice.nodes[before])
        node.type, node.entry, node.start, node.end = self.automaton.unread, RUN, 2 * start, 2 * end
        node.back, node.gap = before, LINE if before == LINE_START else SPACE
        node.state, node.score = ENDED, last.score
        self.scorer.likelihood(node)
        self.scorer.pass_heads(last, node)
        overwrite(ref(self.lattice.nodes[self.lattice.first(2 * end)]), node)
        self.lattice.place(2 * end).count = 1

    @native
    def _add_sources(self) -> None:
        """The nodes at this place, with those that silent morphemes add to them."""
        here = self.lattice.place(self.offers.place)
        node = self.lattice.first(self.offers.place)
        while node < self.lattice.stop(self.offers.place):
            if self.lattice.nodes[node].rank >= here.best_rank - self.lattice.inner_beam:
                state = self.lattice.nodes[node].state
                self.lattice.add_source(node, state, SOLID, 0)
                for at in range(self.automaton.silent_starts[state], self.automaton.silent_starts[state + 1]):
                    entry = self.automaton.silent[at]
                    kind = self.automaton.words.entry_types[entry]
                    self.offers.add(kind, entry, self.offers.place, self.lattice.source_count - 1)
                self.offers.settle()
            node += 1

    @native
    def _offer_morphemes(self) -> None:
        at = self.offers.place >> 1
        syllable = is_syllable(self.text.codes[at])
        if not syllable and not self.text.run_ends[at]:
            return
        self._find_takers()
        if self.automaton.has_own_words:
            self._offer_entries(self.automaton.own_words, 0, self.offers.place)
        self._offer_entries(self.automaton.words, 0, self.offers.place)
        if not syllable:
            script = self.text.run_scripts[at]
            for number in range(self.automaton.script_starts[script], self.automaton.script_starts[script + 1]):
                self.offers.add(self.automaton.scripts[number], RUN, 2 * self.text.run_ends[at], 0)
        elif self._guessing and self.offers.place & 1 == 0 and self._may_start_unknown(at):
            self._offer_unknown(at)

    @native
    def _find_takers(self) -> None:
        size = self.automaton.row_size
        for at in range(size):
            self._takers[at] = 0
        for source in range(self.lattice.source_count):
            state = self.lattice.sources[source].state
            if source == 0 or state != self.lattice.sources[source - 1].state:
                for at in range(size):
                    self._takers[at] = (self._takers[at] | self.automaton.allowed[state * size + at]) & WORD

    @native
    def _has_taker(self, number: int) -> bool:
        column = self.automaton.columns[number]
        return self._takers[column // LONG_BITS] >> column % LONG_BITS & 1 == 1

    @native
    def _offer_entries(self, words: Trie, node: int, place: int) -> None:
        """Walk a trie from a node along the text. The longest morphemes come first, and raise the bar for the rest.

        A morpheme may start with a final consonant, and may end before one.
        """
        code = self.text.codes[place >> 1]
        final = final_of(code) if is_syllable(code) else 0
        child = words.child(node, _BEFORE_FIRST_FINAL + final if place & 1 else code)
        if child:
            self._offer_entries(words, child, (place | 1) + 1)
            self._offer_node(words, child, (place | 1) + 1)
        if final and place & 1 == 0:
            child = words.child(node, code - final)
            if child:
                self._offer_node(words, child, place + 1)

    @native
    def _offer_node(self, words: Trie, node: int, end: int) -> None:
        first_entry = 0 if words is self.automaton.words else self.automaton.built_in
        for entry in range(words.entries[node], words.entries[node + 1]):
            if not self._has_taker(words.entry_types[entry]):
                continue
            if first_entry or not self.automaton.has_own_words or not self.is_replaced(entry, self.offers.place, end):
                self.offers.add(words.entry_types[entry], first_entry + entry, end, 0)

    @native
    def is_replaced(self, entry: int, start: int, end: int) -> bool:
        """Whether a word of the user's repeats this built-in stem, or replaces those of its form and tag."""
        number = self.automaton.words.entry_types[entry]
        kind = ref(self.automaton.kinds[number])
        if not kind.listed:
            return False
        node = self._surface_node(start, end)
        if node:
            for own in range(self.automaton.own_words.entries[node], self.automaton.own_words.entries[node + 1]):
                if self.automaton.own_words.entry_types[own] == number:
                    return True
        if self.automaton.words.entry_details[entry]:
            node = self._form_node(entry)
        if node:
            for own in range(self.automaton.own_words.entries[node], self.automaton.own_words.entries[node + 1]):
                own_kind = ref(self.automaton.kinds[self.automaton.own_words.entry_types[own]])
                if own_kind.replaces and own_kind.tag == kind.tag:
                    return True
        return False

    @native
    def _form_node(self, entry: int) -> int:
        """The node of the user's trie that the form of a built-in entry leads to, or 0."""
        node = 0
        at: int = self.automaton.words.entry_details[entry]
        while self.automaton.words.details[at] != TAB:
            node = self.automaton.own_words.child(node, self.automaton.words.details[at])
            if not node:
                break
            at += 1
        return node

    @native
    def _surface_node(self, start: int, end: int) -> int:
        """The node of the user's trie that the text between two places leads to, or 0."""
        node = 0
        for at in range(start >> 1, (end + 1) >> 1):
            node = self.automaton.own_words.child(node, self.scorer.character(at, end))
            if not node:
                break
        return node

    @native
    def _may_start_unknown(self, at: int) -> bool:
        return self.automaton.has_unknown_stems and (
            self._run_on or at == 0 or not is_syllable(self.text.codes[at - 1])
        )

    @native
    def _offer_unknown(self, start: int) -> None:
        """An unknown stem ends where the Hangul does, or where the masks let an affix follow it."""
        end = start
        while is_syllable(self.text.codes[end]) and end - start < _LONGEST_UNKNOWN:
            end += 1
            classes: int = _UNKNOWN_SIZES * self.automaton.syllable_kinds[self.text.codes[end - 1] - FIRST_SYLLABLE]
            classes += min(end - start, _UNKNOWN_SIZES) - 1
            following = self.text.codes[end]
            for at in range(self.automaton.unknown_starts[classes], self.automaton.unknown_starts[classes + 1]):
                number = self.automaton.unknown[at]
                if not self._has_taker(number):
                    continue
                state = self.automaton.after(INITIAL, number)
                if self._run_on or not is_syllable(following) or self.automaton.opens_affix(state, following, False):
                    self.offers.add(number, UNKNOWN, 2 * end, 0)
