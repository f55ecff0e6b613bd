"""A grammar's tables as typed arrays. They never change, and threads share them.

prolog/kolag/compile/tables.pl and trie.pl say what each array holds.
"""

from array import array
from collections.abc import Mapping, Sequence
from itertools import accumulate, chain
from typing import Any
from zlib import crc32

import cython

from .steps import Numbers, zeros
from .tables import Tables

KEY_MASK = 0x7FFFFFFF
DIRECT_LABELS = cython.declare(cython.const[cython.int], 0xD7A4)


def name_key(name: str) -> int:
    """The number by which the model knows a tag or a set of traits."""
    return crc32(name.encode()) & KEY_MASK


def _name_keys(text: str) -> Numbers:
    names = text.split("\n")
    keys = {name: name_key(name) for name in set(names)}
    return array("i", [keys[name] for name in names])


@cython.final
@cython.cclass
class Trie:
    def __init__(self, tables: Tables) -> None:
        self.labels = tables.numbers("labels")
        self.children = tables.numbers("children")
        self.entries = tables.numbers("entries")
        self.entry_types = tables.numbers("entry_types")
        self.entry_costs = tables.numbers("entry_costs")
        self.entry_details = tables.numbers("entry_details")
        self.details = tables.numbers("details")
        # Every walk starts at the root, which has thousands of children.
        self.firsts = zeros(DIRECT_LABELS)
        child: cython.int
        for child in range(self.children[0], self.children[1]):
            if self.labels[child] < DIRECT_LABELS:
                self.firsts[self.labels[child]] = child

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def child(self, node: cython.int, label: cython.int) -> cython.int:
        """The node that `label` leads to, or 0."""
        if node == 0 and label < DIRECT_LABELS:
            return self.firsts[label]
        low: cython.int = self.children[node]
        count: cython.int = self.children[node + 1] - low
        if count == 0:
            return 0
        while count > 1:
            half: cython.int = count >> 1
            low += half if self.labels[low + half] <= label else 0
            count -= half
        return low if self.labels[low] == label else 0

    def entries_of(self, surface: str) -> list[int]:
        node: cython.int = 0
        for character in surface:
            node = self.child(node, ord(character))
            if not node:
                return []
        return list(range(self.entries[node], self.entries[node + 1]))


@cython.final
@cython.cclass
class Automaton:
    """Entries are numbered through the built-in words, and then on through the user's own."""

    def __init__(
        self, rules: Tables, about: Mapping[str, Any], words: Sequence[Trie], scripts: Sequence[Sequence[int]]
    ) -> None:
        self.words = words[0]
        self.own_words: Any = words[1] if len(words) > 1 else None
        self.built_in = len(self.words.entry_types)
        self.unread = about["unread"]

        self.columns = rules.numbers("type_columns")
        self.transitions = rules.numbers("transitions")
        self.tags = _name_keys(rules.text("type_tags"))
        self.traits = _name_keys(rules.text("type_traits"))
        self.costs = rules.numbers("type_costs")
        self.doubts = rules.numbers("type_doubts")
        self.roles = rules.numbers("type_roles")
        self.listed = rules.numbers("type_listed")
        self.tallies = rules.numbers("type_tallies", "q")
        self.bias = about["bias"]
        self.overflow = about["overflow"]

        self.finals = rules.numbers("state_finals")
        self.endable = rules.numbers("state_endable")
        self.compounding = rules.numbers("state_compounding")
        self.silent_starts = rules.numbers("silent_starts")
        self.silent = rules.numbers("silent")
        self.masks = rules.numbers("masks", "B")

        self.syllable_kinds = rules.numbers("syllable_kinds")
        self.guessing = len(self.syllable_kinds) > 0
        self.unknown_starts = rules.numbers("unknown_starts")
        self.unknown = rules.numbers("unknown")
        self.script_starts = array("i", accumulate(map(len, scripts), initial=0))
        self.scripts = array("i", chain(*scripts))
