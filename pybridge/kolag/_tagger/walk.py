"""The walk through the dictionary, which fills the lattice of one word.

The walk goes from place to place. The nodes that end at a place, and that are
within the beam of the best one, are its sources. Each morpheme that the text
goes on with is a candidate, and the tables say which sources can take it.

An unknown stem could end almost anywhere. It is tried only when the walk comes to
its end, where the listed morphemes have by then set a bar that few such stems pass.
"""

import cython

from .steps import zeros

if not cython.compiled:
    from .._native import WORD, Buffer, Const, Hashes, Int, Void, ref
    from .automaton import ENDED, INITIAL, LONG_BITS, Automaton, Trie
    from .candidates import Candidates
    from .characters import TAB, Characters
    from .lattice import LINE_START, NEVER, SPARE, Lattice
    from .scoring import Scorer
    from .steps import FIRST_SYLLABLE, LINE, MISSING, RUN, SOLID, SPACE, UNKNOWN
    from .structs import overwrite
    from .syllables import final_of, is_syllable

_BEFORE_FIRST_FINAL = cython.declare(Const, 0x11A7)
#: In a word this long, an unknown stem may start and end at any syllable.
RUN_ON_WORD = cython.declare(Const, 9)
_LONGEST_UNKNOWN = cython.declare(Const, 12)
#: The rules tell unknown stems of one, two and more syllables apart.
_UNKNOWN_SIZES = cython.declare(Const, 3)
_MOST_PREFETCHED = cython.declare(Const, 16)


@cython.final
@cython.cclass
class Walk:
    automaton: Automaton
    text: Characters
    scorer: Scorer
    lattice: Lattice
    candidates: Candidates
    #: These four are those of the Limits.
    longest_word: Int
    suspect: Int
    leeway: Int
    slack: Int

    #: The place where the word at hand starts, and where the one before it ends.
    _start: Int
    _last: Int
    #: What a missing space costs in the word at hand.
    _space_cost: Int
    _run_on: bool
    #: Whether unknown stems and missing spaces are being tried.
    _guessing: bool
    #: A bit for each column of the transitions, which says whether any source can take a morpheme of that column.
    _allowed: Hashes
    #: The node of the trie that `_prefetch_entries` has reached from each of a word's characters.
    _reached: Buffer

    def __init__(self, scorer: Scorer, lattice: Lattice) -> None:
        self.automaton, self.text, self.scorer, self.lattice = scorer.automaton, scorer.text, scorer, lattice
        self.candidates = Candidates(scorer, lattice)
        self._allowed = zeros(self.automaton.row_size, "Q")
        self._reached = zeros(_MOST_PREFETCHED)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def search_word(self, start: Int, end: Int, last: Int) -> Void:
        """Go on from the word that ends at the place `last`, through the characters of this one."""
        self._start, self._last = 2 * start, last
        self._space_cost = self.scorer.missing_space_cost(start)
        self._run_on = end - start >= RUN_ON_WORD
        before = LINE_START if last < 0 else self.lattice.best_word_end(last)
        best = -1
        if end - start <= self.longest_word:
            self._prefetch_entries(self.automaton.words, start, min(end - start, _MOST_PREFETCHED))
            self._guessing = self.candidates.doubt != 0 and (
                (self._run_on and not self.leeway) or not self.lattice.merging
            )
            best = self._fill_word(end, self._end_score(end))
            score = NEVER if best < 0 else self.lattice.nodes[best].score - self.lattice.nodes[before].score
            if self.candidates.doubt and not self._guessing and self.is_suspect(score, end - start):
                best = self._guess(end)
        if best < 0:
            self._pass_through(before, start, end)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _guess(self, end: Int) -> Int:
        """Fill the word again, with guesses too. What the first filling reached sets the bar.

        That bar takes a path only to lose by going on. One whose later morpheme gains much is found without it.
        """
        self._guessing, bar = True, self._end_score(end)
        best = self._fill_word(end, bar)
        if self._end_score(end) < bar:
            self._guessing = False
            best = self._fill_word(end, NEVER)
        return best

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _end_score(self, end: Int) -> Int:
        best = self.lattice.best_word_end(2 * end)
        return NEVER if best < 0 else self.lattice.nodes[best].score

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _prefetch_entries(self, words: Trie, start: Int, size: Int) -> Void:
        """Go down the trie from all these characters in step, so that memory fetches at once what the walk reads."""
        for at in range(size):
            self._reached[at] = words.child(0, self.text.codes[start + at])
        for depth in range(1, size + 1):
            for at in range(size + 1 - depth):
                node = self._reached[at]
                if node:
                    words.prefetch_entries(node)
                    self._reached[at] = words.child(node, self.text.codes[start + at + depth])

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def is_suspect(self, score: Int, length: Int) -> bool:
        """Whether a word scores so badly that guesses are tried."""
        return score < self.suspect - self.leeway * length

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _fill_word(self, end: Int, bar: Int) -> Int:
        """Find the nodes of a word that are within the beam of this score, and give its best end."""
        for place in range(self._start, 2 * end + 1):
            self.lattice.clear(place, self._start, bar)
        self.lattice.inner_beam = self.lattice.beam + (self.slack if self._guessing else 0)
        self.candidates.unspaced_end = -self._space_cost if self._guessing else NEVER
        for place in range(self._start, 2 * end + 1):
            if self._guessing and place & 1 == 0 and self.automaton.has_unknown_stems:
                self._add_unknown_stems(place >> 1)
            self._find_sources(place, True)
            self.lattice.place(place).best_source = self.lattice.best_source
            if self.lattice.source_count and place < 2 * end:
                self._add_candidates()
                self.candidates.settle()
        return self.lattice.best_word_end(2 * end)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _pass_through(self, before: Int, start: Int, end: Int) -> Void:
        """A word that has no reading is one morpheme."""
        node, last = ref(self.lattice.nodes[SPARE]), ref(self.lattice.nodes[before])
        node.type, node.entry, node.start, node.end = self.automaton.unread, RUN, 2 * start, 2 * end
        node.back, node.gap = before, LINE if before == LINE_START else SPACE
        node.state, node.score = ENDED, last.score
        self.scorer.likelihood(node)
        self.scorer.pass_heads(last, node)
        there = self.lattice.reach(2 * end)
        overwrite(ref(self.lattice.nodes[there.first]), node)
        there.count = 1

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _find_sources(self, place: Int, is_new: bool) -> Void:
        """Go to a place. At the first visit, silent morphemes add to its nodes."""
        self.candidates.place = place
        self.lattice.drop_sources()
        if place == self._start:
            self.lattice.add_word_starts(self._last, SPACE, 0)
            return
        here = self.lattice.place(place)
        node = here.first
        while node < here.first + here.count:
            if self.lattice.nodes[node].rank >= here.best_rank - self.lattice.inner_beam:
                self.lattice.add_source(node, self.lattice.nodes[node].state, SOLID, 0)
                if is_new:
                    self._add_silent(self.lattice.nodes[node].state)
            node += 1
        if self._guessing and place & 1 == 0 and is_syllable(self.text.codes[place >> 1]):
            self.lattice.add_word_starts(place, MISSING, self._space_cost)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _add_silent(self, state: Int) -> Void:
        """The silent morphemes that follow the latest source."""
        for at in range(self.automaton.silent_starts[state], self.automaton.silent_starts[state + 1]):
            entry = self.automaton.silent[at]
            kind = self.automaton.words.entry_types[entry]
            self.candidates.add(kind, entry, self.candidates.place, self.lattice.source_count - 1)
        self.candidates.settle()

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _add_candidates(self) -> Void:
        at = self.candidates.place >> 1
        syllable = is_syllable(self.text.codes[at])
        if not syllable and not self.text.run_ends[at]:
            return
        self._find_allowed()
        if self.automaton.has_own_words:
            self._add_entries(self.automaton.own_words, 0, self.candidates.place)
        self._add_entries(self.automaton.words, 0, self.candidates.place)
        if not syllable:
            script = self.text.run_scripts[at]
            for number in range(self.automaton.script_starts[script], self.automaton.script_starts[script + 1]):
                self.candidates.add(self.automaton.scripts[number], RUN, 2 * self.text.run_ends[at], 0)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _find_allowed(self) -> Void:
        size = self.automaton.row_size
        for at in range(size):
            self._allowed[at] = 0
        for source in range(self.lattice.source_count):
            state = self.lattice.sources[source].state
            if source == 0 or state != self.lattice.sources[source - 1].state:
                for at in range(size):
                    self._allowed[at] = (self._allowed[at] | self.automaton.allowed[state * size + at]) & WORD

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _is_allowed(self, number: Int) -> bool:
        column = self.automaton.columns[number]
        return self._allowed[column // LONG_BITS] >> column % LONG_BITS & 1 == 1

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _add_entries(self, words: Trie, node: Int, place: Int) -> Void:
        """Walk a trie from a node along the text. The longest morphemes come first, and raise the bar for the rest.

        A morpheme may start with a final consonant, and may end before one.
        """
        code = self.text.codes[place >> 1]
        final = final_of(code) if is_syllable(code) else 0
        child = words.child(node, _BEFORE_FIRST_FINAL + final if place & 1 else code)
        if child:
            self._add_entries(words, child, (place | 1) + 1)
            self._add_node(words, child, (place | 1) + 1)
        if final and place & 1 == 0:
            child = words.child(node, code - final)
            if child:
                self._add_node(words, child, place + 1)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _add_node(self, words: Trie, node: Int, end: Int) -> Void:
        first_entry = 0 if words is self.automaton.words else self.automaton.built_in
        for entry in range(words.entries[node], words.entries[node + 1]):
            if not self._is_allowed(words.entry_types[entry]):
                continue
            replaceable: bool = self.automaton.has_own_words and not first_entry
            if not (replaceable and self.is_replaced(entry, self.candidates.place, end)):
                self.candidates.add(words.entry_types[entry], first_entry + entry, end, 0)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def is_replaced(self, entry: Int, start: Int, end: Int) -> bool:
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

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _form_node(self, entry: Int) -> Int:
        """The node of the user's trie that the form of a built-in entry leads to, or 0."""
        node = 0
        at: Int = self.automaton.words.entry_details[entry]
        while self.automaton.words.details[at] != TAB:
            node = self.automaton.own_words.child(node, self.automaton.words.details[at])
            if not node:
                break
            at += 1
        return node

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _surface_node(self, start: Int, end: Int) -> Int:
        """The node of the user's trie that the text between two places leads to, or 0."""
        node = 0
        for at in range(start >> 1, (end + 1) >> 1):
            node = self.automaton.own_words.child(node, self.scorer.character(at, end))
            if not node:
                break
        return node

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _add_unknown_stems(self, end: Int) -> Void:
        """Those that end before this character. Unless the word runs on, one starts only where the Hangul does."""
        start, likelihood = end, 0
        while start > max(self._start >> 1, end - _LONGEST_UNKNOWN) and is_syllable(self.text.codes[start - 1]):
            start -= 1
            likelihood += self.scorer.syllable_likelihood(start)
            best = self.lattice.place(2 * start).best_source
            may_start: bool = self._run_on or start == 0 or not is_syllable(self.text.codes[start - 1])
            if may_start and best != NEVER and not self.candidates.is_hopeless(best + likelihood, 2 * end):
                self._find_sources(2 * start, False)
                self._find_allowed()
                self._add_unknown(start, end)
                self.candidates.settle()

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _add_unknown(self, start: Int, end: Int) -> Void:
        """An unknown stem ends where the Hangul does, or where the masks let an affix follow it."""
        classes: Int = _UNKNOWN_SIZES * self.automaton.syllable_kinds[self.text.codes[end - 1] - FIRST_SYLLABLE]
        classes += min(end - start, _UNKNOWN_SIZES) - 1
        following = self.text.codes[end]
        for at in range(self.automaton.unknown_starts[classes], self.automaton.unknown_starts[classes + 1]):
            number = self.automaton.unknown[at]
            if not self._is_allowed(number):
                continue
            state = self.automaton.after(INITIAL, number)
            if self._run_on or not is_syllable(following) or self.automaton.opens_affix(state, following, False):
                self.candidates.add(number, UNKNOWN, 2 * end, 0)
