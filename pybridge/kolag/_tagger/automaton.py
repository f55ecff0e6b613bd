"""A grammar's tables as typed arrays. They never change, and threads share them.

prolog/kolag/compile/tables.pl and trie.pl say what each array holds.
"""

from array import array
from collections.abc import Mapping, Sequence
from itertools import accumulate, chain
from typing import Any
from zlib import crc32

import cython

from .steps import zeros

if not cython.compiled:
    from .._native import Buffer, Bytes, Const, Hash, Int, Ints, Long, Longs, Object, Shorts, Void, prefetch, ref
    from .characters import Scripts
    from .steps import FINALS, FIRST_SYLLABLE, LAST_SYLLABLE
    from .structs import KindArray, new_kinds
    from .tables import Lines, Tables

KEY_MASK = cython.declare(Const, 0x7FFFFFFF)
LONG_BITS = cython.declare(Const, 64)
#: The state after a word that has no reading, and the one that starts a word.
ENDED = cython.declare(Const, 0)
INITIAL = cython.declare(Const, 1)
#: The roles of tags by which a clause is read.
UNGROUPED = cython.declare(Const, 0)
NOUN = cython.declare(Const, 1)
VERB = cython.declare(Const, 2)
ADJECTIVE = cython.declare(Const, 3)
OBJECT = cython.declare(Const, 4)
CASE = cython.declare(Const, 5)
STOP = cython.declare(Const, 6)
_GROUPS = {
    "noun": NOUN,
    "verb": VERB,
    "adjective": ADJECTIVE,
    "object_marker": OBJECT,
    "case_marker": CASE,
    "stop": STOP,
}
# The masks have a row of bits for each open syllable, and then for each final consonant.
_OPEN_SYLLABLES = cython.declare(Const, 399)
_BYTE_BITS = cython.declare(Const, 8)


def name_key(name: str) -> int:
    """The number by which the model knows a tag or a set of traits."""
    return crc32(name.encode()) & KEY_MASK


@cython.final
@cython.cclass
class Trie:
    _firsts: Buffer
    _labels: Ints
    _children: Ints
    replacing_types: list[int]
    entries: Ints
    entry_types = cython.declare(Ints, visibility="readonly")
    entry_costs: Ints
    entry_details: Ints
    details: Ints

    def __init__(self, tables: Tables) -> None:
        self.replacing_types = list(tables.numbers("replacing_types")) if "replacing_types" in tables else []
        self._labels = tables.numbers("labels")
        self._children = tables.numbers("children")
        self.entries = tables.numbers("entries")
        self.entry_types = tables.numbers("entry_types")
        self.entry_costs = tables.numbers("entry_costs")
        self.entry_details = tables.numbers("entry_details")
        self.details = tables.numbers("details")
        # Every walk starts at the root, which has thousands of children.
        self._firsts = zeros(LAST_SYLLABLE + 1)
        for child in range(self._children[0], self._children[1]):
            if self._labels[child] <= LAST_SYLLABLE:
                self._firsts[self._labels[child]] = child

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def child(self, node: Int, label: Int) -> Int:
        """The node that `label` leads to, or 0."""
        if node == 0 and label <= LAST_SYLLABLE:
            return self._firsts[label]
        low = self._children[node]
        count = self._children[node + 1] - low
        if count == 0:
            return 0
        while count > 1:
            half = count >> 1
            low += half if self._labels[low + half] <= label else 0
            count -= half
        prefetch(ref(self._children[low]))
        prefetch(ref(self.entries[low]))
        return low if self._labels[low] == label else 0

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def prefetch_entries(self, node: Int) -> Void:
        entry = self.entries[node]
        if entry < self.entries[node + 1]:
            prefetch(ref(self.entry_types[entry]))
            prefetch(ref(self.entry_details[entry]))
            prefetch(ref(self.entry_costs[entry]))

    def entries_of(self, surface: str) -> list[int]:
        node = 0
        for character in surface:
            node = self.child(node, ord(character))
            if not node:
                return []
        return list(range(self.entries[node], self.entries[node + 1]))


@cython.final
@cython.cclass
class Automaton:
    """Entries are numbered through the built-in words, and then on through the user's own."""

    words = cython.declare(Trie, visibility="readonly")
    own_words = cython.declare(Trie, visibility="readonly")
    #: Without words of the user's, `own_words` is `words` again.
    has_own_words = cython.declare(bool, visibility="readonly")
    built_in = cython.declare(Int, visibility="readonly")
    #: The type of a word that has no reading.
    unread: Int
    kinds: KindArray
    #: The tags, and which of them each type has.
    tag_names: list[str] = cython.declare(Object, visibility="readonly")
    tag_numbers = cython.declare(Ints, visibility="readonly")
    #: Each type's column of the transitions.
    columns: Ints
    _transitions: Shorts
    allowed: Longs
    #: How many longs a state has in `allowed`.
    row_size: Int
    bias: Long
    overflow: Long

    finals: Ints
    endable: Ints
    compounding: Ints
    silent_starts: Ints
    silent: Ints
    _masks: Bytes

    has_unknown_stems: bool
    syllable_kinds: Ints
    unknown_starts: Ints
    unknown: Ints
    script_starts: Ints
    scripts: Ints

    def __init__(self, rules: Tables, about: Mapping[str, Any], words: Sequence[Trie], scripts: Scripts) -> None:
        self.words, self.own_words, self.has_own_words = words[0], words[len(words) - 1], len(words) > 1
        self.built_in = len(self.words.entry_types)
        self.unread, self.bias, self.overflow = about["unread"], about["bias"], about["overflow"]
        self._read_kinds(rules, about["tag_roles"])
        number: Int
        for number in self.own_words.replacing_types:
            self.kinds[number].replaces = 1

        self.finals = rules.numbers("state_finals")
        self._transitions, self.allowed = rules.numbers("transitions", "H"), rules.numbers("allowed", "q")
        self.row_size = len(self.allowed) // len(self.finals)
        self.endable = rules.numbers("state_endable")
        self.compounding = rules.numbers("state_compounding")
        self.silent_starts = rules.numbers("silent_starts")
        self.silent = rules.numbers("silent")
        self._masks = rules.numbers("masks", "b")

        self.syllable_kinds = rules.numbers("syllable_kinds")
        self.has_unknown_stems = len(self.syllable_kinds) > 0
        self.unknown_starts = rules.numbers("unknown_starts")
        self.unknown = rules.numbers("unknown")
        self.script_starts = array("i", accumulate(map(len, scripts.classes), initial=0))
        self.scripts = array("i", chain(*scripts.classes))

    def _read_kinds(self, rules: Tables, tag_roles: Mapping[str, list[str]]) -> None:
        tallies: Longs = rules.numbers("type_tallies", "q")
        self.columns = rules.numbers("type_columns")
        self.tag_names, self.tag_numbers = Lines(rules.sections["type_tags"]).numbered()
        trait_names, numbers = Lines(rules.sections["type_traits"]).numbered()
        trait_numbers: Ints = numbers
        tags: Ints = array("i", map(name_key, self.tag_names))
        traits: Ints = array("i", map(name_key, trait_names))
        costs: Ints = rules.numbers("type_costs")
        doubts: Ints = rules.numbers("type_doubts")
        roles: Ints = rules.numbers("type_roles")
        listed: Ints = rules.numbers("type_listed")
        grouped = {tag: group for role, group in _GROUPS.items() for tag in tag_roles.get(role, ())}
        groups: Ints = array("i", [grouped.get(tag, UNGROUPED) for tag in self.tag_names])
        self.kinds = new_kinds(len(self.columns))
        for at in range(len(self.columns)):
            kind = ref(self.kinds[at])
            kind.tally, kind.tag, kind.traits = tallies[at], tags[self.tag_numbers[at]], traits[trait_numbers[at]]
            kind.cost, kind.doubt, kind.is_stem, kind.listed = costs[at], doubts[at], roles[at], listed[at]
            kind.group, kind.replaces = groups[self.tag_numbers[at]], 0

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _transition(self, state: Int, kind: Int) -> Int:
        return state * self.row_size * LONG_BITS + self.columns[kind]

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def prefetch(self, state: Int, kind: Int) -> Void:
        prefetch(ref(self._transitions[self._transition(state, kind)]))
        prefetch(ref(self.kinds[kind].doubt))

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def after(self, state: Int, kind: Int) -> Int:
        """The state that a morpheme of this type leads to, or 0 if it cannot follow."""
        return self._transitions[self._transition(state, kind)]

    def moved(self, state: Int, kind: Int) -> int:
        return self.after(state, kind)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def opens_affix(self, state: Int, syllable: Int, at_final: bool) -> bool:
        """Whether an affix can start with this syllable, or with its final consonant."""
        number = syllable - FIRST_SYLLABLE
        unit = _OPEN_SYLLABLES + number % FINALS - 1 if at_final else number // FINALS
        bit: Hash = unit * len(self.finals) + state
        return self._masks[bit // _BYTE_BITS] >> bit % _BYTE_BITS & 1 == 1
