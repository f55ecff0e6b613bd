"""Spelling a word from its morphemes, with the allomorphs and the transitions that Prolog compiled."""

import unicodedata
from collections.abc import Sequence
from operator import itemgetter
from typing import Any

import cython

if not cython.compiled:
    from .._native import Const, Int, Ints
    from .automaton import INITIAL, Automaton
    from .passage import Spellings
    from .steps import GUESSES, SURE
    from .tables import Tables

#: A shape that the writer typed costs nothing, so a spelling keeps as many of those as it can.
_CHANGED = cython.declare(Const, 1000)


@cython.final
@cython.cclass
class Shape:
    """An allomorph. A final consonant at the start of its surface joins the syllable before it."""

    type = cython.declare(Int, visibility="readonly")
    surface = cython.declare(str, visibility="readonly")
    cost = cython.declare(Int, visibility="readonly")

    def __init__(self, kind: Int, surface: str, cost: Int) -> None:
        self.type, self.surface, self.cost = kind, surface, cost


@cython.final
@cython.cclass
class Speller:
    """A slot is a list of the shapes that may stand at one place of a word. An affix's allomorphs share an identity."""

    _automaton: Automaton
    _spellings: Spellings
    _tries: Sequence[Tables]
    _identities: Ints
    _ranks: Ints
    #: The shapes of the affixes that have been needed, by type and by identity.
    _affixes: dict[int, Shape]
    _allomorphs: dict[int, list[Shape]]
    #: The allomorphs of each stem's form, once one has been needed.
    _stems: dict[str, str]

    def __init__(self, automaton: Automaton, spellings: Spellings, rules: Tables, tries: Sequence[Tables]) -> None:
        self._automaton, self._spellings, self._tries = automaton, spellings, tries
        self._identities, self._ranks = rules.numbers("type_identities"), rules.numbers("type_ranks")
        self._affixes, self._allomorphs, self._stems = {}, {}, {}

    @cython.ccall
    def shape(self, kind: Int, surface: str) -> Shape:
        return Shape(kind, surface, _CHANGED + self._ranks[kind])

    @cython.ccall
    def affix(self, kind: Int) -> Shape:
        if kind not in self._affixes:
            surface = self._spellings.of_type(kind).surface
            if surface and "LETTER" in (name := unicodedata.name(surface[0])):
                surface = unicodedata.lookup(name.replace("LETTER", "JONGSEONG")) + surface[1:]
            self._affixes[kind] = self.shape(kind, surface)
        return self._affixes[kind]

    def allomorphs(self, identity: Int) -> list[Shape]:
        """Those of an affix, right or wrong."""
        if identity not in self._allomorphs:
            kinds = [kind for kind in range(len(self._identities)) if self._identities[kind] == identity]
            self._allomorphs[identity] = [self.affix(kind) for kind in kinds]
        return self._allomorphs[identity]

    def stems(self, form: str, tag: str) -> list[Shape]:
        """Those of a stem, right or wrong. A user's word may take the place of the listed ones."""
        self._stems = self._stems or self._read_stems()
        fields = self._stems[form].split("\t") if self._stems.get(form) else []
        shapes: list[Shape] = []
        replacing: list[Shape] = []
        for at in range(0, len(fields), 2):
            kind: Int = int(fields[at])
            if self._automaton.tag_names[self._automaton.tag_numbers[kind]] == tag:
                (replacing if self._automaton.kinds[kind].replaces else shapes).append(self.shape(kind, fields[at + 1]))
        return replacing or shapes

    def _read_stems(self) -> dict[str, str]:
        stems: dict[str, str] = {}
        for line in [line for trie in self._tries for line in trie.text("spellings").split("\n")]:
            form, _, shapes = line.partition("\t")
            stems[form] = f"{stems[form]}\t{shapes}".strip("\t") if form in stems else shapes
        return stems

    def standard(self, shapes: list[Shape]) -> list[Shape]:
        """A doubtful stem may be spelt, since a rule or the writer named it. A doubtful affix may not."""
        return [shape for shape in shapes if self._is_standard(shape.type)]

    @cython.cfunc
    def _is_standard(self, kind: Int) -> bool:
        return self._automaton.kinds[kind].doubt <= (SURE if self._identities[kind] else GUESSES)

    def spelt(self, slots: list[list[Shape]], state: Int = INITIAL) -> str | None:
        """The usual spelling of a word with one shape of each slot, if the grammar has one."""
        found = self.spellings(slots, state, False)
        return found[0] if found else None

    @cython.ccall
    def spellings(self, slots: list[list[Shape]], state: Int = INITIAL, every: bool = True) -> list[str]:
        """The usual one comes first. Without `every`, only the best way to each state goes on, so time is linear."""
        best: dict[object, tuple[int, str, int]] = {state: (0, "", state)}
        shape: Shape
        for slot in slots:
            reached: dict[object, Any] = {}
            for cost, text, before in best.values():
                for shape in slot:
                    after = self._automaton.after(before, shape.type)
                    key: object = (after, text + shape.surface) if every else after
                    if after and (key not in reached or cost + shape.cost < reached[key][0]):
                        reached[key] = cost + shape.cost, text + shape.surface, after
            best = reached
        ranked = sorted(best.values(), key=itemgetter(0))
        return [unicodedata.normalize("NFC", text) for _, text, end in ranked if self._may_end(end)]

    @cython.cfunc
    def _may_end(self, state: Int) -> bool:
        return self._automaton.finals[state] != 0
