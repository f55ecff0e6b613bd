"""The table of frequent words: the few paths through each that the walk finds in some context.

Replaying them takes only the features that reach into the neighbouring words. tabling.py makes the table.

    buckets   pairs of a word's check and the start of its record in `records`; a word lies in the first free pair
    record    the word's second check; in one number its length, how many paths follow, and how many of those come
              before the unlikely guesses
    path      in one number, what it scores within the word and how many steps follow; the shape of its last step
    step      its type, end and gap in one number; its entry; its key
"""

from .._native import Hash, Ints, extension, native, prefetch, ref, struct, structs
from .automaton import ENDED, KEY_MASK, Trie
from .characters import Characters, final_of, is_syllable
from .lattice import NEVER, Lattice, Node
from .scoring import ODD, Scorer, make_edge
from .steps import SPACE, UNKNOWN, zeros
from .tables import WORD, Tables
from .walk import RUN_ON_WORD, Walk

_SECOND_CHECK, _SIZES, RECORD_HEAD = range(3)
_SCORE_AND_STEPS, _LAST_SHAPE, _PATH_HEAD = range(3)
_PACKED, _STEP_ENTRY, _STEP_KEY, _STEP_SIZE = range(4)
#: Each size in the head of a record or a path has this many bits.
_SIZE_BITS, _SIZE_MASK = 8, 0xFF
_LENGTH, _PATH_COUNT, _PLAIN_COUNT = range(3)
#: A packed step has its gap in the lowest bits, then its end as a place within the word, and then its type.
_GAP_BITS, _END_BITS = 1, 7
LONGEST_TABLED = (1 << _END_BITS - 1) - 1
_NUMBERS_PER_CACHE_LINE = 16
_FULLEST_BUCKETS = 0.75
#: A guess that came this near to being the best reading is always replayed.
_CLOSE_GUESS = 0


@struct
class Span:
    """A word of the line."""

    hash: Hash
    start: int
    end: int
    #: Where its record starts, or 0.
    record: int


@native
def word_hash(text: Characters, start: int, end: int) -> Hash:
    found: Hash = 0
    for at in range(start, end):
        found = ((found + text.codes[at]) * ODD) & WORD
        found ^= found >> 32
    return found


@native
def _first_check(whole: Hash) -> int:
    return whole >> 33


@native
def _second_check(whole: Hash) -> int:
    return whole & KEY_MASK


@extension
class FrequentWords:
    _buckets: Ints
    _mask: int
    records: Ints

    def __init__(self, tables: Tables) -> None:
        self._buckets, self.records = tables.numbers("buckets"), tables.numbers("records")
        self._mask = len(self._buckets) - 2

    @native
    def expect(self, word: Span) -> None:
        prefetch(self._buckets[_second_check(word.hash) & self._mask])

    @native
    def find(self, word: Span) -> None:
        """Set a word's record, which is not known to be its own before `holds` says so."""
        at = _second_check(word.hash) & self._mask
        while self._buckets[at + 1] and self._buckets[at] != _first_check(word.hash):
            at = (at + 2) & self._mask
        word.record = self._buckets[at + 1]
        prefetch(self.records[word.record])
        prefetch(self.records[word.record + _NUMBERS_PER_CACHE_LINE])

    @native
    def size(self, word: Span, which: int) -> int:
        return self.records[word.record + _SIZES] >> _SIZE_BITS * which & _SIZE_MASK

    @native
    def step_count(self, path: int) -> int:
        return self.records[path + _SCORE_AND_STEPS] & _SIZE_MASK

    @native
    def holds(self, word: Span) -> bool:
        same_length = self.size(word, _LENGTH) == word.end - word.start
        return same_length and self.records[word.record + _SECOND_CHECK] == _second_check(word.hash)


@native
def _has_entry_at(words: Trie, text: Characters, at: int) -> bool:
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


@extension
class Replay:
    """Fills the lattice of a word from its record.

    The last node of each path goes to the word's end, and the others into the blocks of its other places.
    """

    table: FrequentWords
    _walk: Walk
    _scorer: Scorer
    _lattice: Lattice
    #: The next node that is free for a step which does not end its path.
    _free: int
    #: The path at hand: its first and its last node, and the keys of its first two stems, or 0.
    _first: int
    _last: int
    _stem: int
    _second_stem: int
    #: The two sides of a space, for `expect`.
    _ends: list[Node]

    def __init__(self, walk: Walk) -> None:
        self._walk, self._scorer, self._lattice = walk, walk.scorer, walk.lattice
        self.table = None  # type: ignore[assignment]
        self._ends = structs(Node, 2)
        make_edge(ref(self._ends[0]), False)

    @native
    def expect(self, before: Span, word: Span) -> None:
        """Start to fetch the features between two words. A word's first morpheme is taken for its last stem."""
        last, first = ref(self._ends[0]), ref(self._ends[1])
        lefts, rights = self.table.size(before, _PLAIN_COUNT), self.table.size(word, _PLAIN_COUNT)
        last.end, last.earlier_head, first.gap = 2 * before.end, last.head, SPACE
        at = before.record + RECORD_HEAD
        for _ in range(lefts):
            last.shape = self.table.records[at + _LAST_SHAPE]
            last.head = self.table.records[at + _PATH_HEAD + _STEP_KEY]
            at = self._next_path(at)
            self._name(last, at - _STEP_SIZE)
            if lefts > 1:
                self._scorer.expect_own(last)
            other = word.record + RECORD_HEAD
            for _right in range(rights if lefts > 1 or rights > 1 else 0):
                self._name(first, other + _PATH_HEAD)
                self._scorer.expect_links(last, first)
                other = self._next_path(other)

    @native
    def _next_path(self, at: int) -> int:
        return at + _PATH_HEAD + _STEP_SIZE * self.table.step_count(at)

    @native
    def _name(self, node: Node, step: int) -> None:
        """Give a node the morpheme of the step whose record starts here."""
        node.type = self.table.records[step + _PACKED] >> _GAP_BITS + _END_BITS
        node.entry, node.key = self.table.records[step + _STEP_ENTRY], self.table.records[step + _STEP_KEY]
        node.tag = self._scorer.automaton.kinds[node.type].tag

    @native
    def fill_word(self, word: Span, last: int) -> bool:
        """False if the table does not have the word, or if a user's word bears on it."""
        if not self.table.holds(word) or (self._scorer.automaton.has_own_words and self._meets_own_word(word)):
            return False
        self._lattice.drop_sources()
        self._lattice.add_word_starts(last, SPACE, 0)
        count = self.table.size(word, _PATH_COUNT)
        self._free = self._lattice.first(2 * word.start)
        at, best = word.record + RECORD_HEAD, NEVER
        for number in range(count):
            plain_are_done = number == self.table.size(word, _PLAIN_COUNT)
            if plain_are_done and not self._walk.is_suspect(best - self._lattice.best_source, word.end - word.start):
                break
            score: int = self.table.records[at + _SCORE_AND_STEPS] >> _SIZE_BITS
            at = self._lay_out(at, word, self._lattice.first(2 * word.end) + number)
            # Only differences matter, so what has no rival is not scored.
            if count > 1:
                score += self._before_next_word()
            self._join(score, count > 1 or self._lattice.source_count > 1)
            self._lattice.place(2 * word.end).count = number + 1
            best = max(best, self._lattice.nodes[self._last].score)
        return True

    @native
    def _meets_own_word(self, word: Span) -> bool:
        for place in range(2 * word.start, 2 * word.end + 1):
            if self._lattice.place(place).count:
                return True
        for start in range(word.start, word.end):
            if _has_entry_at(self._scorer.automaton.own_words, self._scorer.text, start):
                return True
        # The user's word may also replace one whose surface here is not its form.
        at = word.record + RECORD_HEAD
        for _ in range(self.table.size(word, _PATH_COUNT)):
            size = self.table.step_count(at)
            at += _PATH_HEAD
            for _step in range(size):
                entry = self.table.records[at + _STEP_ENTRY]
                if entry >= 0 and self._walk.is_replaced(entry, 0, 0):
                    return True
                at += _STEP_SIZE
        return False

    @native
    def _lay_out(self, at: int, word: Span, last: int) -> int:
        """Make the nodes of the path whose record starts here. The result is where the next one starts."""
        size = self.table.step_count(at)
        self._first, self._last = self._free if size > 1 else last, last
        self._free = self._free + size - 1
        self._stem = self._second_stem = 0
        self._lattice.nodes[last].shape = self.table.records[at + _LAST_SHAPE]
        self._lattice.nodes[last].state = ENDED
        at += _PATH_HEAD
        start = 2 * word.start
        for step in range(size):
            node = ref(self._lattice.nodes[self._first + step if step < size - 1 else last])
            packed = self.table.records[at + _PACKED]
            self._name(node, at)
            node.gap, node.back = packed & (1 << _GAP_BITS) - 1, self._first + step - 1
            node.start, node.end = start, 2 * word.start + (packed >> _GAP_BITS & (1 << _END_BITS) - 1)
            self._note_stem(node)
            start = node.end
            at += _STEP_SIZE
        return at

    @native
    def _note_stem(self, node: Node) -> None:
        """Give the path's last node the heads that it has within the word."""
        if not self._scorer.automaton.kinds[node.type].is_stem:
            return
        last = ref(self._lattice.nodes[self._last])
        if not self._stem:
            self._stem = node.key
        else:
            self._second_stem, last.earlier_head = self._second_stem or node.key, last.head
        last.head = node.key

    @native
    def _before_next_word(self) -> int:
        node = ref(self._lattice.nodes[self._last])
        score = self._scorer.before_next(node)
        while node.start == node.end:
            node = ref(self._lattice.nodes[node.back])
            score += self._scorer.before_next(node)
        return score

    @native
    def _after(self, before: Node) -> int:
        return self._scorer.across_space(before, ref(self._lattice.nodes[self._first]), self._stem, self._second_stem)

    @native
    def _join(self, own_score: int, scored: bool) -> None:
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

    def path_record(self, last: int, start: int) -> tuple[int, ...]:
        """The record of the path that the walk has found from the place `start` to a node."""
        self._first, self._last, self._stem, self._second_stem = last, last, 0, 0
        numbers: tuple[int, ...] = ()
        while True:
            node = ref(self._lattice.nodes[self._first])
            gap = node.gap if node.start > start else 0
            numbers = ((node.type << _END_BITS | node.end - start) << _GAP_BITS | gap, node.entry, node.key, *numbers)
            if self._scorer.automaton.kinds[node.type].is_stem:
                self._stem, self._second_stem = node.key, self._stem
            if node.start <= start:
                break
            self._first = node.back
        before = ref(self._lattice.nodes[node.back])
        score = self._lattice.nodes[last].score - before.score - self._after(before) - self._before_next_word()
        return (score * (1 << _SIZE_BITS) + len(numbers) // _STEP_SIZE, self._lattice.nodes[last].shape, *numbers)


def steps_in_record(path: tuple[int, ...]) -> int:
    return (len(path) - _PATH_HEAD) // _STEP_SIZE


def _has_guess(path: tuple[int, ...]) -> bool:
    """Whether a path has a missing space or an unknown stem, which the walk tries only in a word that scores badly."""
    spaces = [packed & (1 << _GAP_BITS) - 1 for packed in path[_PATH_HEAD + _PACKED :: _STEP_SIZE]]
    return any(spaces) or UNKNOWN in path[_PATH_HEAD + _STEP_ENTRY :: _STEP_SIZE]


def table_sections(words: dict[tuple[int, int], dict[tuple[int, ...], int]]) -> dict[str, bytes]:
    """`words` has each word under its hash and length: the records of its paths, with how near the best each came."""
    buckets, records = zeros(2 << int(len(words) / _FULLEST_BUCKETS).bit_length()), zeros(RECORD_HEAD)
    for (whole, length), paths in words.items():
        at = _second_check(whole) & len(buckets) - 2
        while buckets[at + 1]:
            at = (at + 2) & len(buckets) - 2
        buckets[at], buckets[at + 1] = _first_check(whole), len(records)
        guesses = [path for path in paths if length < RUN_ON_WORD and paths[path] > _CLOSE_GUESS and _has_guess(path)]
        sizes = (len(paths) - len(guesses) << _SIZE_BITS | len(paths)) << _SIZE_BITS | length
        records.extend((_second_check(whole), sizes))
        for path in sorted(paths, key=guesses.__contains__):
            records.extend(path)
    records.extend(zeros(_NUMBERS_PER_CACHE_LINE))
    return {"buckets": buckets.tobytes(), "records": records.tobytes()}
