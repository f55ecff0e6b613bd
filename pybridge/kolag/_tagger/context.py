"""The context of a word as a vector, and how well a reading fits it.

The search sees only a morpheme's neighbours and the last two stems. This sees the whole clause, and the stems beyond
it. Each feature of a context, and each of a reading, has a short vector. The fit is the product of the two sums.

A row has its feature's hash, and then the vector, a byte to a number. A feature lies in one of two neighbouring rows.
"""

from .._native import Buffer, Bytes, Ints, Long, direct, extension, native, prefetch, ref
from .automaton import ADJECTIVE, CASE, NOUN, OBJECT, STOP, VERB
from .lattice import Lattice, Node
from .scoring import hashed, mixed
from .steps import SPACE, Numbers, zeros
from .tables import Tables
from .twins import PAIR_CLUE, TwinClues

DIMENSIONS = 28
CHECK_SIZE, CHECK_BITS = 4, 31
ROW_SIZE = CHECK_SIZE + DIMENSIONS
#: The templates of a context's features, and then of a reading's.
_ALWAYS, _BEFORE, _AFTER, _TAGS_BEFORE, _TAGS_AFTER, _STEM_BEFORE, _STEM_AFTER, _NEXT_ENDING = range(20, 28)
_CASE_BEFORE, _ARGUMENT, _CASE_AFTER, _NEXT_PREDICATE, _TOPIC = range(28, 33)
_PART, _TAG_PAIR, _WHOLE = range(33, 36)

#: How many morphemes on each side count by their place, how many case particles count, and how many stems.
_NEIGHBOURS, _MOST_CASES, _TOPIC_STEMS = 3, 4, 8
#: What a feature weighs in a context. Each of N stems around weighs TOPIC_WEIGHTS // (N + TOPIC_PADDING).
FULL_WEIGHT, TOPIC_WEIGHTS, TOPIC_PADDING = 16, 128, 6
#: No feature lies more steps away than this.
_REACH = 48
#: No context has more features than this, and no reading has more that count.
_ROOM = 64


@native
def _check(template: int, first: int, second: int) -> int:
    return hashed(template, first, second, 0) >> 64 - CHECK_BITS


@extension
class Vectors:
    _checks: Ints
    _numbers: Bytes
    _buckets: int
    #: A product of a context and a reading is this many times its score.
    divisor: int
    twins: TwinClues

    def __init__(self, tables: Tables) -> None:
        self._checks, self._numbers = tables.numbers("rows"), tables.numbers("rows", "b")
        self._buckets, self.divisor = len(self._numbers) // (2 * ROW_SIZE), tables.numbers("divisor")[0]
        self.twins = TwinClues(tables)

    @native
    def _first_row(self, check: int) -> int:
        spread: Long = check
        return (spread * self._buckets >> CHECK_BITS) * 2 * ROW_SIZE

    @native
    def expect(self, check: int) -> None:
        prefetch(self._numbers[self._first_row(check)])

    @native
    def find(self, check: int) -> int:
        """Where the vector of a feature starts, or 0 if it has none."""
        row = self._first_row(check)
        if self._checks[row // CHECK_SIZE] == check:
            return row + CHECK_SIZE
        return row + ROW_SIZE + CHECK_SIZE if self._checks[(row + ROW_SIZE) // CHECK_SIZE] == check else 0

    @native
    def number(self, at: int) -> int:
        return self._numbers[at]


@extension
class FeatureList:
    """The hashes of some features."""

    checks: Buffer
    _array: Numbers
    count: int

    def __init__(self) -> None:
        self.checks = self._array = zeros(_ROOM)
        self.count = 0

    @native
    def add(self, template: int, first: int, second: int) -> None:
        if self.count < _ROOM:
            self.checks[self.count] = _check(template, first, second)
            self.count = self.count + 1

    def packed(self) -> bytes:
        return self._array[: self.count].tobytes()


@extension
class Context:
    """Describes a word by the best path around it, which `chain` has as the numbers of its nodes."""

    vectors: Vectors
    _lattice: Lattice
    chain: Buffer
    size: int
    #: The features that count in full; the stems around and the far nouns, whose weights add up to less; and
    #: those of a reading.
    near: FeatureList
    topic: FeatureList
    reading: FeatureList
    _sum: Buffer

    def __init__(self, lattice: Lattice) -> None:
        self._lattice, self.chain, self._sum = lattice, zeros(1), zeros(DIMENSIONS)
        self.near, self.topic, self.reading = FeatureList(), FeatureList(), FeatureList()

    @direct
    def make_room(self, size: int) -> None:
        if len(self.chain) < size:
            self.chain = zeros(2 * size)

    @native
    def step(self, at: int) -> Node:
        return ref(self._lattice.nodes[self.chain[at]])

    @native
    def _key(self, at: int) -> int:
        return self.step(at).key if 0 <= at < self.size else 0

    @native
    def _tag(self, at: int) -> int:
        return self.step(at).tag if 0 <= at < self.size else 0

    @native
    def _group(self, at: int) -> int:
        return self._lattice.automaton.kinds[self.step(at).type].group if 0 <= at < self.size else STOP

    @native
    def describe(self, first: int, end: int) -> None:
        """List the features of the word that has these steps of the chain."""
        self.near.count = self.topic.count = 0
        self.near.add(_ALWAYS, 0, 0)
        for distance in range(_NEIGHBOURS):
            self.near.add(_BEFORE, self._key(first - 1 - distance), distance)
            self.near.add(_AFTER, self._key(end + distance), distance)
        self.near.add(_TAGS_BEFORE, self._tag(first - 1), self._tag(first - 2))
        self.near.add(_TAGS_AFTER, self._tag(end), self._tag(end + 1))
        last = end
        while last + 1 < min(self.size, end + _REACH) and self.step(last + 1).gap < SPACE:
            last += 1
        self.near.add(_NEXT_ENDING, self._key(last), 0)
        self._add_stems(first - 1, -1, _STEM_BEFORE)
        self._add_stems(end, 1, _STEM_AFTER)
        self._add_arguments(first - 1)
        self._add_rest_of_clause(end)

    @native
    def _add_stems(self, start: int, direction: int, nearest: int) -> None:
        found, at = 0, start
        while 0 <= at < self.size and found < _TOPIC_STEMS and (at - start) * direction < _REACH:
            if self._group(at) in (NOUN, VERB, ADJECTIVE) and self._key(at) != self._tag(at):
                if not found:
                    self.near.add(nearest, self._key(at), 0)
                self.topic.add(_TOPIC, self._key(at), 0)
                found += 1
            at += direction

    @native
    def _add_arguments(self, start: int) -> None:
        """The case particles before a word, with their nouns. An object in its own clause makes it a verb.

        A noun beyond another predicate may belong to that, so it counts for less. But no adjective has an object.
        """
        found, at = 0, start
        beyond_verb = beyond_predicate = 0
        while self._group(at) != STOP and found < _MOST_CASES and start - at < _REACH:
            group = self._group(at)
            if group == VERB:
                beyond_verb = beyond_predicate = 1
            elif group == ADJECTIVE:
                beyond_predicate = 1
            elif group in (OBJECT, CASE):
                beyond_clause = beyond_verb if group == OBJECT else beyond_predicate
                self.near.add(_CASE_BEFORE, self._key(at), beyond_clause)
                if beyond_clause:
                    self.topic.add(_ARGUMENT, self._key(at - 1), self._tag(at))
                else:
                    self.near.add(_ARGUMENT, self._key(at - 1), self._tag(at))
                found += 1
            at -= 1

    @native
    def _add_rest_of_clause(self, start: int) -> None:
        """The predicate after a word, and the cases that it has already."""
        found, at = 0, start
        while self._group(at) not in (STOP, VERB, ADJECTIVE) and at - start < _REACH:
            if self._group(at) in (OBJECT, CASE) and found < _MOST_CASES:
                self.near.add(_CASE_AFTER, self._key(at), 0)
                found += 1
            at += 1
        self.near.add(_NEXT_PREDICATE, self._key(at), 0)

    @native
    def describe_reading(self, last: int) -> None:
        """List the features of the word that ends with a node. The last of them is its first morpheme."""
        self.reading.count = 0
        self.reading.add(_WHOLE, self.signature(last), 0)
        node = ref(self._lattice.nodes[last])
        following = 0
        while True:
            self.reading.add(_TAG_PAIR, node.tag, following)
            self.reading.add(_PART, node.key, 0)
            if node.gap >= SPACE:
                return
            following, node = node.tag, ref(self._lattice.nodes[node.back])

    @native
    def signature(self, last: int) -> int:
        """A number that differs between readings with different morphemes."""
        node = ref(self._lattice.nodes[last])
        found: int = node.key
        while node.gap < SPACE:
            node = ref(self._lattice.nodes[node.back])
            found = mixed(found, node.key)
        return found

    @native
    def add_up(self) -> None:
        """Make the vector of the context that was last described."""
        for at in range(self.near.count):
            self.vectors.expect(self.near.checks[at])
        for at in range(self.topic.count):
            self.vectors.expect(self.topic.checks[at])
        for at in range(DIMENSIONS):
            self._sum[at] = 0
        self._add_rows(self.near, FULL_WEIGHT)
        self._add_rows(self.topic, TOPIC_WEIGHTS // (self.topic.count + TOPIC_PADDING))

    @native
    def _add_rows(self, features: FeatureList, weight: int) -> None:
        for at in range(features.count):
            row = self.vectors.find(features.checks[at])
            if row:
                for dimension in range(DIMENSIONS):
                    self._sum[dimension] += weight * self.vectors.number(row + dimension)

    @native
    def expect_reading(self, last: int) -> None:
        self.describe_reading(last)
        for at in range(self.reading.count):
            self.vectors.expect(self.reading.checks[at])

    @native
    def fit(self, last: int) -> Long:
        """The product of the context that was last added up and the reading that ends with a node."""
        self.expect_reading(last)
        total: Long = 0
        for at in range(self.reading.count):
            row = self.vectors.find(self.reading.checks[at])
            if row:
                for dimension in range(DIMENSIONS):
                    total += self._sum[dimension] * self.vectors.number(row + dimension)
        return total

    @native
    def _first_node(self, last: int) -> Node:
        """That of the word that ends with a node."""
        node = ref(self._lattice.nodes[last])
        while node.gap < SPACE:
            node = ref(self._lattice.nodes[node.back])
        return node

    @native
    def twin_lead(self, last: int, other: int) -> int:
        """The score by which the context favours one reading over another, if they start with twins."""
        first: Node = self._first_node(last)
        second: Node = self._first_node(other)
        stem, twin = _check(_PART, first.key, 0), _check(_PART, second.key, 0)
        if stem == twin or not self.vectors.twins.lead(stem, twin, PAIR_CLUE):
            return 0
        lead = self._told_by(self.topic, stem, twin)
        return lead if self._is_noun(first) or self._is_noun(second) else lead + self._told_by(self.near, stem, twin)

    @native
    def _is_noun(self, node: Node) -> bool:
        return self._lattice.automaton.kinds[node.type].group == NOUN

    @native
    def _told_by(self, features: FeatureList, stem: int, twin: int) -> int:
        for at in range(features.count):
            self.vectors.twins.expect(stem, twin, features.checks[at])
        total = 0
        for at in range(features.count):
            total += self.vectors.twins.lead(stem, twin, features.checks[at])
        return total
