"""The context of a word as a vector, and how well a reading fits it.

The search sees only a morpheme's neighbours and the last two stems. This sees the whole clause, and the stems beyond
it. Each feature of a context, and each of a reading, has a short vector. The fit is the product of the two sums.

A row has its feature's hash, and then the vector, a byte to a number. A feature lies in one of two neighbouring rows.
"""

import cython

from .steps import Numbers, zeros

if not cython.compiled:
    from .._native import Buffer, Bytes, Const, Int, Ints, Long, Void, prefetch, ref
    from .automaton import ADJECTIVE, CASE, NOUN, OBJECT, STOP, VERB
    from .homographs import HomographClues
    from .lattice import Lattice
    from .layout import (
        AFTER,
        ALWAYS,
        ARGUMENT,
        BEFORE,
        CASE_AFTER,
        CASE_BEFORE,
        CHECK_BITS,
        CHECK_SIZE,
        DIMENSIONS,
        FULL_WEIGHT,
        NEXT_ENDING,
        NEXT_PREDICATE,
        PAIR_CLUE,
        PART,
        ROW_SIZE,
        STEM_AFTER,
        STEM_BEFORE,
        TAG_PAIR,
        TAGS_AFTER,
        TAGS_BEFORE,
        TOPIC,
        TOPIC_PADDING,
        TOPIC_WEIGHTS,
        WHOLE,
    )
    from .scoring import hashed, mixed
    from .steps import SPACE
    from .structs import Node
    from .tables import Tables


#: How many morphemes on each side count by their place, how many case particles count, and how many stems.
_NEIGHBOURS = cython.declare(Const, 3)
_MOST_CASES = cython.declare(Const, 4)
_TOPIC_STEMS = cython.declare(Const, 8)
#: No feature lies more steps away than this.
_REACH = cython.declare(Const, 48)
#: No context has more features than this, and no reading has more that count.
_ROOM = cython.declare(Const, 64)


@cython.cfunc
@cython.nogil
@cython.exceptval(check=False)
def _check(template: Int, first: Int, second: Int) -> Int:
    return hashed(template, first, second, 0) >> 64 - CHECK_BITS


@cython.final
@cython.cclass
class Vectors:
    _checks: Ints
    _numbers: Bytes
    _buckets: Int
    #: A product of a context and a reading is this many times its score.
    divisor: Int
    homographs: HomographClues

    def __init__(self, tables: Tables) -> None:
        self._checks, self._numbers = tables.numbers("rows"), tables.numbers("rows", "b")
        self._buckets, self.divisor = len(self._numbers) // (2 * ROW_SIZE), tables.numbers("divisor")[0]
        self.homographs = HomographClues(tables)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _first_row(self, check: Int) -> Int:
        spread: Long = check
        return (spread * self._buckets >> CHECK_BITS) * 2 * ROW_SIZE

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def prefetch(self, check: Int) -> Void:
        """The two rows fill a line of the processor's cache, but need not start one."""
        row = self._first_row(check)
        prefetch(ref(self._numbers[row]))
        prefetch(ref(self._numbers[row + 2 * ROW_SIZE - 1]))

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def find(self, check: Int) -> Int:
        """Where the vector of a feature starts, or 0 if it has none."""
        row = self._first_row(check)
        if self._checks[row // CHECK_SIZE] == check:
            return row + CHECK_SIZE
        return row + ROW_SIZE + CHECK_SIZE if self._checks[(row + ROW_SIZE) // CHECK_SIZE] == check else 0

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def number(self, at: Int) -> Int:
        return self._numbers[at]


@cython.final
@cython.cclass
class FeatureList:
    """The hashes of some features."""

    checks: Buffer
    _array: Numbers
    count: Int

    def __init__(self) -> None:
        self.checks = self._array = zeros(_ROOM)
        self.count = 0

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def add(self, template: Int, first: Int, second: Int) -> Void:
        if self.count < _ROOM:
            self.checks[self.count] = _check(template, first, second)
            self.count = self.count + 1

    def packed(self) -> bytes:
        return self._array[: self.count].tobytes()


@cython.final
@cython.cclass
class Context:
    """Describes a word by the best path around it, which `chain` has as the numbers of its nodes."""

    vectors: Vectors
    _lattice: Lattice
    chain: Buffer
    size: Int
    #: The features that count in full; the stems around and the far nouns, whose weights add up to less; and
    #: those of a reading.
    near: FeatureList
    topic: FeatureList
    reading: FeatureList
    _sum: Buffer

    def __init__(self, lattice: Lattice) -> None:
        self._lattice, self.chain, self._sum = lattice, zeros(1), zeros(DIMENSIONS)
        self.near, self.topic, self.reading = FeatureList(), FeatureList(), FeatureList()

    @cython.ccall
    def make_room(self, size: Int) -> None:
        if len(self.chain) < size:
            self.chain = zeros(2 * size)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def step(self, at: Int) -> Node:
        return ref(self._lattice.nodes[self.chain[at]])

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _key(self, at: Int) -> Int:
        return self.step(at).key if 0 <= at < self.size else 0

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _tag(self, at: Int) -> Int:
        return self.step(at).tag if 0 <= at < self.size else 0

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _group(self, at: Int) -> Int:
        return self._lattice.automaton.kinds[self.step(at).type].group if 0 <= at < self.size else STOP

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def describe(self, first: Int, end: Int) -> Void:
        """List the features of the word that has these steps of the chain."""
        self.near.count = self.topic.count = 0
        self.near.add(ALWAYS, 0, 0)
        for distance in range(_NEIGHBOURS):
            self.near.add(BEFORE, self._key(first - 1 - distance), distance)
            self.near.add(AFTER, self._key(end + distance), distance)
        self.near.add(TAGS_BEFORE, self._tag(first - 1), self._tag(first - 2))
        self.near.add(TAGS_AFTER, self._tag(end), self._tag(end + 1))
        last = end
        while last + 1 < min(self.size, end + _REACH) and self.step(last + 1).gap < SPACE:
            last += 1
        self.near.add(NEXT_ENDING, self._key(last), 0)
        self._add_stems(first - 1, -1, STEM_BEFORE)
        self._add_stems(end, 1, STEM_AFTER)
        self._add_arguments(first - 1)
        self._add_rest_of_clause(end)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _add_stems(self, start: Int, direction: Int, nearest: Int) -> Void:
        found, at = 0, start
        while 0 <= at < self.size and found < _TOPIC_STEMS and (at - start) * direction < _REACH:
            if self._group(at) in (NOUN, VERB, ADJECTIVE) and self._key(at) != self._tag(at):
                if not found:
                    self.near.add(nearest, self._key(at), 0)
                self.topic.add(TOPIC, self._key(at), 0)
                found += 1
            at += direction

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _add_arguments(self, start: Int) -> Void:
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
                self.near.add(CASE_BEFORE, self._key(at), beyond_clause)
                if beyond_clause:
                    self.topic.add(ARGUMENT, self._key(at - 1), self._tag(at))
                else:
                    self.near.add(ARGUMENT, self._key(at - 1), self._tag(at))
                found += 1
            at -= 1

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _add_rest_of_clause(self, start: Int) -> Void:
        """The predicate after a word, and the cases that it has already."""
        found, at = 0, start
        while self._group(at) not in (STOP, VERB, ADJECTIVE) and at - start < _REACH:
            if self._group(at) in (OBJECT, CASE) and found < _MOST_CASES:
                self.near.add(CASE_AFTER, self._key(at), 0)
                found += 1
            at += 1
        self.near.add(NEXT_PREDICATE, self._key(at), 0)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def describe_reading(self, last: Int) -> Void:
        """List the features of the word that ends with a node. The last of them is its first morpheme."""
        self.reading.count = 0
        self.reading.add(WHOLE, self.signature(last), 0)
        node = ref(self._lattice.nodes[last])
        following = 0
        while True:
            self.reading.add(TAG_PAIR, node.tag, following)
            self.reading.add(PART, node.key, 0)
            if node.gap >= SPACE:
                return
            following, node = node.tag, ref(self._lattice.nodes[node.back])

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def signature(self, last: Int) -> Int:
        """A number that differs between readings with different morphemes."""
        node = ref(self._lattice.nodes[last])
        found: Int = node.key
        while node.gap < SPACE:
            node = ref(self._lattice.nodes[node.back])
            found = mixed(found, node.key)
        return found

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def add_up(self) -> Void:
        """Make the vector of the context that was last described."""
        for at in range(self.near.count):
            self.vectors.prefetch(self.near.checks[at])
        for at in range(self.topic.count):
            self.vectors.prefetch(self.topic.checks[at])
        for at in range(DIMENSIONS):
            self._sum[at] = 0
        self._add_rows(self.near, FULL_WEIGHT)
        self._add_rows(self.topic, TOPIC_WEIGHTS // (self.topic.count + TOPIC_PADDING))

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def _add_rows(self, features: FeatureList, weight: Int) -> Void:
        for at in range(features.count):
            row = self.vectors.find(features.checks[at])
            if row:
                for dimension in range(DIMENSIONS):
                    self._sum[dimension] += weight * self.vectors.number(row + dimension)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def prefetch_reading(self, last: Int) -> Void:
        self.describe_reading(last)
        for at in range(self.reading.count):
            self.vectors.prefetch(self.reading.checks[at])

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def fit(self, last: Int) -> Long:
        """The product of the context that was last added up and the reading that ends with a node."""
        self.prefetch_reading(last)
        total: Long = 0
        for at in range(self.reading.count):
            row = self.vectors.find(self.reading.checks[at])
            if row:
                for dimension in range(DIMENSIONS):
                    total += self._sum[dimension] * self.vectors.number(row + dimension)
        return total

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _first_node(self, last: Int) -> Node:
        """That of the word that ends with a node."""
        node = ref(self._lattice.nodes[last])
        while node.gap < SPACE:
            node = ref(self._lattice.nodes[node.back])
        return node

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def homograph_lead(self, last: Int, other: Int) -> Int:
        """The score by which the context favours one reading over another, if they start with homographs."""
        first: Node = self._first_node(last)
        second: Node = self._first_node(other)
        stem, rival = _check(PART, first.key, 0), _check(PART, second.key, 0)
        if stem == rival or not self.vectors.homographs.lead(stem, rival, PAIR_CLUE):
            return 0
        lead = self._told_by(self.topic, stem, rival)
        return lead if self._is_noun(first) or self._is_noun(second) else lead + self._told_by(self.near, stem, rival)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _is_noun(self, node: Node) -> bool:
        return self._lattice.automaton.kinds[node.type].group == NOUN

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _told_by(self, features: FeatureList, stem: Int, rival: Int) -> Int:
        for at in range(features.count):
            self.vectors.homographs.prefetch(stem, rival, features.checks[at])
        total = 0
        for at in range(features.count):
            total += self.vectors.homographs.lead(stem, rival, features.checks[at])
        return total
