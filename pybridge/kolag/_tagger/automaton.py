"""A grammar's tables as typed arrays. They never change, and threads share them.

prolog/kolag/compile/tables.pl and trie.pl say what each array holds.
"""

from array import array
from collections.abc import Mapping, Sequence
from itertools import accumulate, chain
from typing import Any, Final
from zlib import crc32

from .._native import Buffer, Bytes, Ints, Long, Longs, Shorts, extension, native, prefetch, ref, struct, structs
from .characters import Scripts
from .steps import FINALS, FIRST_SYLLABLE, LAST_SYLLABLE, zeros
from .tables import Tables

KEY_MASK = 0x7FFFFFFF
LONG_BITS = 64
#: The state after a word that has no reading, and the one that starts a word.
ENDED, INITIAL = 0, 1
#: The groups of tags by which a clause is read.
UNGROUPED, NOUN, VERB, ADJECTIVE, OBJECT, CASE, STOP = range(7)
_GROUPS = {
    NOUN: "NNG NNP",
    VERB: "VV XSV",
    ADJECTIVE: "VA VCN VCP XSA",
    OBJECT: "JKO",
    CASE: "JKS JKC JKB JX",
    STOP: "SF",
}
# A mask has a byte for each open syllable, and then for each final consonant.
_OPEN_SYLLABLES, _MASK_SIZE = 399, 426


def name_key(name: str) -> int:
    """The number by which the model knows a tag or a set of traits."""
    return crc32(name.encode()) & KEY_MASK


def _name_keys(text: str) -> Ints:
    names = text.split("\n")
    keys = {name: name_key(name) for name in set(names)}
    return array("i", map(keys.__getitem__, names))


@extension
class Trie:
    _firsts: Buffer
    _labels: Ints
    _children: Ints
    replacing_types: list[int]
    entries: Ints
    entry_types: Final[Ints]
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

    @native
    def child(self, node: int, label: int) -> int:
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
        prefetch(self._children[low])
        prefetch(self.entries[low])
        return low if self._labels[low] == label else 0

    @native
    def expect_entries(self, node: int) -> None:
        entry = self.entries[node]
        if entry < self.entries[node + 1]:
            prefetch(self.entry_types[entry])
            prefetch(self.entry_details[entry])
            prefetch(self.entry_costs[entry])

    def entries_of(self, surface: str) -> list[int]:
        node = 0
        for character in surface:
            node = self.child(node, ord(character))
            if not node:
                return []
        return list(range(self.entries[node], self.entries[node + 1]))


@struct
class Kind:
    """A type: an affix, or a class of stems. The model knows its tag and its traits by their keys."""

    tally: Long
    tag: int
    traits: int
    cost: int
    doubt: int
    group: int
    is_stem: int
    #: Whether it is a class of the dictionary.
    listed: int
    #: Whether a user's stem of this class takes the place of the built-in ones of its form and tag.
    replaces: int


@extension
class Automaton:
    """Entries are numbered through the built-in words, and then on through the user's own."""

    words: Final[Trie]
    own_words: Final[Trie]
    #: Without words of the user's, `own_words` is `words` again.
    has_own_words: Final[bool]
    built_in: Final[int]
    #: The type of a word that has no reading.
    unread: int
    kinds: list[Kind]
    #: Each type's column of the transitions.
    columns: Ints
    _transitions: Shorts
    allowed: Longs
    #: How many longs a state has in `allowed`.
    row_size: int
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
        self._read_kinds(rules)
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

    def _read_kinds(self, rules: Tables) -> None:
        tallies: Longs = rules.numbers("type_tallies", "q")
        self.columns = rules.numbers("type_columns")
        tags: Ints = _name_keys(rules.text("type_tags"))
        traits: Ints = _name_keys(rules.text("type_traits"))
        costs: Ints = rules.numbers("type_costs")
        doubts: Ints = rules.numbers("type_doubts")
        roles: Ints = rules.numbers("type_roles")
        listed: Ints = rules.numbers("type_listed")
        groups = {name_key(tag): group for group, names in _GROUPS.items() for tag in names.split()}
        self.kinds = structs(Kind, len(self.columns))
        for at in range(len(self.columns)):
            kind = ref(self.kinds[at])
            kind.tally, kind.tag, kind.traits = tallies[at], tags[at], traits[at]
            kind.cost, kind.doubt, kind.is_stem, kind.listed = costs[at], doubts[at], roles[at], listed[at]
            kind.group, kind.replaces = groups.get(kind.tag, UNGROUPED), 0

    @native
    def _transition(self, state: int, kind: int) -> int:
        return state * self.row_size * LONG_BITS + self.columns[kind]

    @native
    def expect(self, state: int, kind: int) -> None:
        prefetch(self._transitions[self._transition(state, kind)])
        prefetch(self.kinds[kind].doubt)

    @native
    def after(self, state: int, kind: int) -> int:
        """The state that a morpheme of this type leads to, or 0 if it cannot follow."""
        return self._transitions[self._transition(state, kind)]

    def moved(self, state: int, kind: int) -> int:
        return self.after(state, kind)

    @native
    def opens_affix(self, state: int, syllable: int, at_final: bool) -> bool:
        """Whether an affix can start with this syllable, or with its final consonant."""
        number = syllable - FIRST_SYLLABLE
        unit = _OPEN_SYLLABLES + number % FINALS - 1 if at_final else number // FINALS
        return self._masks[state * _MASK_SIZE + unit] != 0
