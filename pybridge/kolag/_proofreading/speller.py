"""Spelling a word from its morphemes, with the allomorphs and the transitions that Prolog compiled."""

import unicodedata
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from .._native import direct, extension
from .._tagger.steps import Numbers
from .._tagger.tagger import Tagger
from .facts import Facts
from .sheet import Sheet

#: The doubt of a guess, and the least doubt of a mistake.
GUESS, MISTAKE = 1, 2
_START_STATE = 1
#: A spelling keeps as many of the writer's allomorphs as it can, and so the writer's contractions.
_CHANGED = 1000


class Shape(NamedTuple):
    type: int
    #: A final consonant at its start is one that joins the syllable before it.
    surface: str
    cost: int = 0


#: The allomorphs that may stand at one place of a word.
Slot = Sequence[Shape]


def _joining(surface: str) -> str:
    name = unicodedata.name(surface[0]) if surface else ""
    return unicodedata.lookup(name.replace("LETTER", "JONGSEONG")) + surface[1:] if "LETTER" in name else surface


@extension
class Speller:
    _tagger: Tagger
    _identities: Numbers
    _ranks: Numbers
    _finals: Numbers
    _doubts: bytes
    _named: dict[tuple[str, str], list[int]]
    #: By identity, the types of an affix, and the shapes of those that have been needed.
    _siblings: dict[int, list[int]]
    _affixes: dict[int, Slot]
    #: The allomorphs of each form, and the types of the user's words that take the place of listed ones.
    _stems: dict[str, str]
    _replacing: set[int]

    def __init__(self, facts: Facts) -> None:
        self._tagger = tagger = facts.tagger
        self._identities = tagger.rules().numbers("type_identities")
        self._ranks = tagger.rules().numbers("type_ranks")
        self._finals = tagger.rules().numbers("state_finals")
        self._doubts, self._named, self._siblings, self._affixes = tagger.doubts, {}, {}, {}
        for form, tag, identity in facts.rows("affixes"):
            self._named.setdefault((form, tag), []).append(identity)
        for kind, identity in enumerate(self._identities):
            if identity:
                self._siblings.setdefault(identity, []).append(kind)
        lines = (line for tables in tagger.tries for line in tables.text("spellings").split("\n"))
        self._stems = {}
        for form, _, shapes in (line.partition("\t") for line in lines):
            self._stems[form] = f"{self._stems.get(form, '')}\t{shapes}".strip("\t")
        self._replacing = {kind for tables in tagger.tries[1:] for kind in tables.numbers("replacing_types")}

    @direct
    def affix_shapes(self, identity: int) -> Slot:
        if identity not in self._affixes:
            self._affixes[identity] = [self._affix_shape(kind) for kind in self._siblings[identity]]
        return self._affixes[identity]

    def _affix_shape(self, kind: int) -> Shape:
        return Shape(kind, _joining(self._tagger.spellings.of_type(kind).surface), _CHANGED + self._ranks[kind])

    def _stem_shapes(self, form: str, tag: str) -> Slot:
        fields = self._stems[form].split("\t") if self._stems.get(form) else []
        listed = zip(map(int, fields[::2]), fields[1::2], strict=True)
        tags = self._tagger.tags
        shapes = [Shape(kind, surface, _CHANGED + self._ranks[kind]) for kind, surface in listed if tags[kind] == tag]
        return [one for one in shapes if one.type in self._replacing] or shapes

    def _standard(self, shapes: Iterable[Shape]) -> list[Shape]:
        """A doubtful stem may be spelt, since a fact or the writer named it. A doubtful affix may not."""
        return [one for one in shapes if self._doubts[one.type] < (GUESS if self._identities[one.type] else MISTAKE)]

    def written(self, sheet: Sheet, at: int) -> Shape:
        kind = sheet.types[at]
        return Shape(
            kind,
            _joining(self._tagger.spellings.of_type(kind).surface) if self._identities[kind] else sheet.surface(at),
        )

    def shapes(self, sheet: Sheet, at: int) -> Slot:
        """Every allomorph of a step's morpheme, right or wrong."""
        identity = self._identities[sheet.types[at]]
        if identity:
            return self.affix_shapes(identity)
        return self._stem_shapes(sheet.forms[at], sheet.tags[at]) if sheet.entries[at] >= 0 else []

    def slot(self, sheet: Sheet, at: int) -> Slot:
        """A step as it is written, unless that is a mistake, and its standard allomorphs."""
        kept = [self.written(sheet, at)] if sheet.doubts[at] < MISTAKE else []
        return kept + self._standard(self.shapes(sheet, at))

    def named(self, form: str, tag: str) -> Slot:
        """The standard allomorphs of a morpheme that a fact names."""
        affixes = (shape for identity in self._named.get((form, tag), ()) for shape in self.affix_shapes(identity))
        return self._standard([*self._stem_shapes(form, tag), *affixes])

    def synonyms(self, kind: int) -> Slot:
        """The standard affixes that have the tag and the features of this one."""
        types, wanted = self._tagger.types, self._tagger.types[kind]
        tagged = (other for other, tag in enumerate(self._tagger.tags) if tag == wanted.tag and self._identities[other])
        return self._standard(self._affix_shape(other) for other in tagged if types[other].features == wanted.features)

    def spelt(self, slots: Iterable[Slot], state: int = _START_STATE) -> str | None:
        """The usual spelling of a word with one shape of each slot, if the grammar has one."""
        best = {state: (0, "")}
        moved = self._tagger.moved
        for slot in slots:
            reached: dict[int, tuple[int, str]] = {}
            for before, (cost, text) in best.items():
                for shape in slot:
                    after = moved(before, shape.type)
                    if after and (after not in reached or cost + shape.cost < reached[after][0]):
                        reached[after] = cost + shape.cost, text + shape.surface
            best = reached
        whole = [spelling for end, spelling in best.items() if self._finals[end]]
        return unicodedata.normalize("NFC", min(whole, key=lambda one: one[0])[1]) if whole else None

    def state_after(self, kind: int) -> int:
        """The state of a word that has only a stem of this type."""
        return self._tagger.moved(_START_STATE, kind)
