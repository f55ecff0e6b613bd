"""The table of frequent words: the few paths through each that the walk finds in some context.

Replaying them takes only the features that reach into the neighbouring words. tabling.py makes the table.

    buckets   pairs of a word's check and the start of its record in `records`; a word lies in the first free pair
    record    the word's second check; in one number its length, how many paths follow, and how many of those come
              before the unlikely guesses
    path      in one number, what it scores within the word and how many steps follow; the shape of its last step
    step      its type, end and gap in one number; its entry; its key
"""

import cython

from .steps import zeros

if not cython.compiled:
    from .._native import WORD, Const, Hash, Int, Ints, Void, prefetch, ref
    from .automaton import ENDED, KEY_MASK, Trie
    from .characters import Characters
    from .lattice import NEVER, Lattice
    from .layout import (
        END_BITS,
        GAP_BITS,
        LAST_SHAPE,
        PATH_COUNT,
        PATH_HEAD,
        PLAIN_COUNT,
        RECORD_HEAD,
        RECORD_SIZES,
        SCORE_AND_STEPS,
        SECOND_CHECK,
        SIZE_BITS,
        SIZE_MASK,
        STEP_ENTRY,
        STEP_KEY,
        STEP_PACKED,
        STEP_SIZE,
        WORD_LENGTH,
    )
    from .scoring import ODD, Scorer, make_edge
    from .steps import SPACE, UNKNOWN
    from .structs import Node, NodeArray, Span, new_nodes
    from .syllables import final_of, is_syllable
    from .tables import Tables
    from .walk import RUN_ON_WORD, Walk

_NUMBERS_PER_CACHE_LINE = cython.declare(Const, 16)
_FULLEST_BUCKETS = 0.75
#: A guess that came this near to being the best reading is always replayed.
_CLOSE_GUESS = cython.declare(Const, 0)


@cython.cfunc
@cython.nogil
@cython.exceptval(check=False)
def word_hash(text: Characters, start: Int, end: Int) -> Hash:
    found: Hash = 0
    for at in range(start, end):
        found = ((found + text.codes[at]) * ODD) & WORD
        found ^= found >> 32
    return found


@cython.cfunc
@cython.nogil
@cython.exceptval(check=False)
def _first_check(whole: Hash) -> Int:
    return whole >> 33


@cython.cfunc
@cython.nogil
@cython.exceptval(check=False)
def _second_check(whole: Hash) -> Int:
    return whole & KEY_MASK


@cython.final
@cython.cclass
class FrequentWords:
    _buckets: Ints
    _mask: Int
    records: Ints

    def __init__(self, tables: Tables) -> None:
        self._buckets, self.records = tables.numbers("buckets"), tables.numbers("records")
        self._mask = len(self._buckets) - 2

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def prefetch(self, word: Span) -> Void:
        prefetch(ref(self._buckets[_second_check(word.hash) & self._mask]))

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def find(self, word: Span) -> Void:
        """Set a word's record, which is not known to be its own before `holds` says so."""
        at = _second_check(word.hash) & self._mask
        while self._buckets[at + 1] and self._buckets[at] != _first_check(word.hash):
            at = (at + 2) & self._mask
        word.record = self._buckets[at + 1]
        prefetch(ref(self.records[word.record]))
        prefetch(ref(self.records[word.record + _NUMBERS_PER_CACHE_LINE]))

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def size(self, word: Span, which: Int) -> Int:
        return self.records[word.record + RECORD_SIZES] >> SIZE_BITS * which & SIZE_MASK

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def step_count(self, path: Int) -> Int:
        return self.records[path + SCORE_AND_STEPS] & SIZE_MASK

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def holds(self, word: Span) -> bool:
        same_length: bool = self.size(word, WORD_LENGTH) == word.end - word.start
        return same_length and self.records[word.record + SECOND_CHECK] == _second_check(word.hash)


@cython.cfunc
@cython.nogil
@cython.exceptval(check=False)
def _has_entry_at(words: Trie, text: Characters, at: Int) -> bool:
    node = 0
    while at < text.length:
        code = text.codes[at]
        opened = words.child(node, code - final_of(code)) if is_syllable(code) else 0
        if opened and words.entries[opened] < words.entries[opened + 1]:
            return True
        node = words.child(node, code)
        if not node:
            return False
        if words.entries[node] < words.entries[node + 1]:
            return True
        at += 1
    return False


@cython.final
@cython.cclass
class Replay:
    """Fills the lattice of a word from its record. Only the last node of each path is at a place."""

    table: FrequentWords
    _walk: Walk
    _scorer: Scorer
    _lattice: Lattice
    #: The path at hand: its first and its last node, and the keys of its first two stems, or 0.
    _first: Int
    _last: Int
    _stem: Int
    _second_stem: Int
    #: The two sides of a space, for `prefetch`.
    _ends: NodeArray

    def __init__(self, walk: Walk) -> None:
        self._walk, self._scorer, self._lattice = walk, walk.scorer, walk.lattice
        self.table = None  # type: ignore[assignment]
        self._ends = new_nodes(2)
        make_edge(ref(self._ends[0]), False)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def prefetch(self, before: Span, word: Span) -> Void:
        """Start to fetch the features between two words. A word's first morpheme is taken for its last stem."""
        last, first = ref(self._ends[0]), ref(self._ends[1])
        lefts, rights = self.table.size(before, PLAIN_COUNT), self.table.size(word, PLAIN_COUNT)
        last.end, last.earlier_head, first.gap = 2 * before.end, last.head, SPACE
        at = before.record + RECORD_HEAD
        for _ in range(lefts):
            last.shape = self.table.records[at + LAST_SHAPE]
            last.head = self.table.records[at + PATH_HEAD + STEP_KEY]
            at = self._next_path(at)
            self._name(last, at - STEP_SIZE)
            if lefts > 1:
                self._scorer.prefetch_own(last)
            other = word.record + RECORD_HEAD
            for _right in range(rights if lefts > 1 or rights > 1 else 0):
                self._name(first, other + PATH_HEAD)
                self._scorer.prefetch_links(last, first)
                other = self._next_path(other)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _next_path(self, at: Int) -> Int:
        return at + PATH_HEAD + STEP_SIZE * self.table.step_count(at)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _name(self, node: Node, step: Int) -> Void:
        """Give a node the morpheme of the step whose record starts here."""
        node.type = self.table.records[step + STEP_PACKED] >> GAP_BITS + END_BITS
        node.entry, node.key = self.table.records[step + STEP_ENTRY], self.table.records[step + STEP_KEY]
        node.tag = self._scorer.automaton.kinds[node.type].tag

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def fill_word(self, word: Span, last: Int) -> bool:
        """False if the table does not have the word, or if a user's word bears on it."""
        if not self.table.holds(word) or (self._scorer.automaton.has_own_words and self._meets_own_word(word)):
            return False
        self._lattice.drop_sources()
        self._lattice.add_word_starts(last, SPACE, 0)
        count = self.table.size(word, PATH_COUNT)
        self._lattice.place(2 * word.end).first = self._lattice.reserve(count)
        at, best = word.record + RECORD_HEAD, NEVER
        for number in range(count):
            plain_are_done: bool = number == self.table.size(word, PLAIN_COUNT)
            if plain_are_done and not self._walk.is_suspect(best - self._lattice.best_source, word.end - word.start):
                break
            score: Int = self.table.records[at + SCORE_AND_STEPS] >> SIZE_BITS
            at = self._lay_out(at, word, self._lattice.first(2 * word.end) + number)
            # Only differences matter, so what has no rival is not scored.
            if count > 1:
                score += self._before_next_word()
            self._join(score, count > 1 or self._lattice.source_count > 1)
            self._lattice.place(2 * word.end).count = number + 1
            best = max(best, self._lattice.nodes[self._last].score)
        return True

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _meets_own_word(self, word: Span) -> bool:
        for place in range(2 * word.start, 2 * word.end + 1):
            if self._lattice.place(place).count:
                return True
        for start in range(word.start, word.end):
            if _has_entry_at(self._scorer.automaton.own_words, self._scorer.text, start):
                return True
        # The user's word may also replace one whose surface here is not its form.
        at = word.record + RECORD_HEAD
        for _ in range(self.table.size(word, PATH_COUNT)):
            size = self.table.step_count(at)
            at += PATH_HEAD
            for _step in range(size):
                entry = self.table.records[at + STEP_ENTRY]
                if entry >= 0 and self._walk.is_replaced(entry, 0, 0):
                    return True
                at += STEP_SIZE
        return False

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _lay_out(self, at: Int, word: Span, last: Int) -> Int:
        """Make the nodes of the path whose record starts here. The result is where the next one starts."""
        size = self.table.step_count(at)
        self._first, self._last = self._lattice.reserve(size - 1) if size > 1 else last, last
        self._stem = self._second_stem = 0
        self._lattice.nodes[last].shape = self.table.records[at + LAST_SHAPE]
        self._lattice.nodes[last].state = ENDED
        at += PATH_HEAD
        start = 2 * word.start
        for step in range(size):
            node = ref(self._lattice.nodes[self._first + step if step < size - 1 else last])
            packed = self.table.records[at + STEP_PACKED]
            self._name(node, at)
            node.gap, node.back = packed & (1 << GAP_BITS) - 1, self._first + step - 1
            node.start, node.end = start, 2 * word.start + (packed >> GAP_BITS & (1 << END_BITS) - 1)
            self._note_stem(node)
            start = node.end
            at += STEP_SIZE
        return at

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _note_stem(self, node: Node) -> Void:
        """Give the path's last node the heads that it has within the word."""
        if not self._scorer.automaton.kinds[node.type].is_stem:
            return
        last = ref(self._lattice.nodes[self._last])
        if not self._stem:
            self._stem = node.key
        else:
            self._second_stem, last.earlier_head = self._second_stem or node.key, last.head
        last.head = node.key

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _before_next_word(self) -> Int:
        node = ref(self._lattice.nodes[self._last])
        score = self._scorer.before_next(node)
        while node.start == node.end:
            node = ref(self._lattice.nodes[node.back])
            score += self._scorer.before_next(node)
        return score

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _after(self, before: Node) -> Int:
        return self._scorer.across_space(before, ref(self._lattice.nodes[self._first]), self._stem, self._second_stem)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _join(self, own_score: Int, scored: bool) -> Void:
        """Hang the path at hand on the source that suits it best."""
        first, last = ref(self._lattice.nodes[self._first]), ref(self._lattice.nodes[self._last])
        first.gap = self._lattice.sources[0].gap
        best = NEVER
        for at in range(self._lattice.source_count):
            source = ref(self._lattice.sources[at])
            score = source.score + (self._after(ref(self._lattice.nodes[source.node])) if scored else 0)
            if score > best:
                best, first.back = score, source.node
        before = ref(self._lattice.nodes[first.back])
        last.score = best + own_score
        if not self._stem:
            last.head, last.earlier_head = before.head, before.earlier_head
        elif not self._second_stem:
            last.earlier_head = before.head

    def path_record(self, last: Int, start: Int) -> tuple[int, ...]:
        """The record of the path that the walk has found from the place `start` to a node."""
        self._first, self._last, self._stem, self._second_stem = last, last, 0, 0
        numbers: tuple[int, ...] = ()
        while True:
            node = ref(self._lattice.nodes[self._first])
            gap = node.gap if node.start > start else 0
            numbers = ((node.type << END_BITS | node.end - start) << GAP_BITS | gap, node.entry, node.key, *numbers)
            if self._scorer.automaton.kinds[node.type].is_stem:
                self._stem, self._second_stem = node.key, self._stem
            if node.start <= start:
                break
            self._first = node.back
        before = ref(self._lattice.nodes[node.back])
        score = self._lattice.nodes[last].score - before.score - self._after(before) - self._before_next_word()
        return (score * (1 << SIZE_BITS) + len(numbers) // STEP_SIZE, self._lattice.nodes[last].shape, *numbers)


def steps_in_record(path: tuple[int, ...]) -> int:
    return (len(path) - PATH_HEAD) // STEP_SIZE


def _has_guess(path: tuple[int, ...]) -> bool:
    """Whether a path has a missing space or an unknown stem, which the walk tries only in a word that scores badly."""
    spaces = [packed & (1 << GAP_BITS) - 1 for packed in path[PATH_HEAD + STEP_PACKED :: STEP_SIZE]]
    return any(spaces) or UNKNOWN in path[PATH_HEAD + STEP_ENTRY :: STEP_SIZE]


def table_sections(words: dict[tuple[int, int], dict[tuple[int, ...], int]]) -> dict[str, bytes]:
    """`words` has each word under its hash and length: the records of its paths, with how near the best each came."""
    buckets, records = zeros(2 << int(len(words) / _FULLEST_BUCKETS).bit_length()), zeros(RECORD_HEAD)
    for (whole, length), paths in words.items():
        at = _second_check(whole) & len(buckets) - 2
        while buckets[at + 1]:
            at = (at + 2) & len(buckets) - 2
        buckets[at], buckets[at + 1] = _first_check(whole), len(records)
        guesses = [path for path in paths if length < RUN_ON_WORD and paths[path] > _CLOSE_GUESS and _has_guess(path)]
        sizes = (len(paths) - len(guesses) << SIZE_BITS | len(paths)) << SIZE_BITS | length
        records.extend((_second_check(whole), sizes))
        for path in sorted(paths, key=guesses.__contains__):
            records.extend(path)
    records.extend(zeros(_NUMBERS_PER_CACHE_LINE))
    return {"buckets": buckets.tobytes(), "records": records.tobytes()}
