"""Spelling a word from its morphemes, with the allomorphs and the transitions that Prolog compiled."""

import unicodedata
from collections.abc import Mapping
from typing import Any

import cython

from .._tagger.tagger import Tagger

if not cython.compiled:
    from .._native import Int, Ints
    from .._tagger.steps import SPACE
    from .parse import GUESS, MISTAKE, Change, Parse

_START_STATE = 1
#: A spelling keeps as many of the writer's allomorphs as it can, and so the writer's contractions.
_CHANGED = 1000


@cython.final
@cython.dataclasses.dataclass
@cython.cclass
class Shape:
    """An allomorph. A final consonant at the start of its surface joins the syllable before it."""

    type: Int
    surface: str
    cost: Int


@cython.final
@cython.cclass
class Speller:
    """A slot is a list of the shapes that may stand at one place of a word."""

    _tagger: Any
    _identities: Ints
    _ranks: Ints
    _finals: Ints
    _doubts: bytes
    _named: dict[tuple[str, str], list[int]]
    #: By identity, the types of an affix, and by type, the shapes of those that have been needed.
    _siblings: dict[int, list[int]]
    _affixes: dict[int, Shape]
    #: The allomorphs of each form, and the types of the user's words that take the place of listed ones.
    _stems: dict[str, str]
    _replacing: set[int]

    def __init__(self, tagger: Tagger, facts: Mapping[str, Any]) -> None:
        self._tagger, tables = tagger, tagger.rules()
        self._identities, self._ranks = tables.numbers("type_identities"), tables.numbers("type_ranks")
        self._finals, self._doubts = tables.numbers("state_finals"), tagger.doubts
        self._named, self._siblings, self._affixes, self._stems = {}, {}, {}, {}
        for form, tag, identity in facts["affixes"]:
            self._named.setdefault((form, tag), []).append(identity)
        for kind in range(len(self._identities)):
            self._siblings.setdefault(self._identities[kind], []).append(kind)
        for line in [line for trie in tagger.tries for line in trie.text("spellings").split("\n")]:
            form, _, shapes = line.partition("\t")
            self._stems[form] = f"{self._stems[form]}\t{shapes}".strip("\t") if form in self._stems else shapes
        self._replacing = {kind for trie in tagger.tries[1:] for kind in trie.numbers("replacing_types")}

    @cython.cfunc
    def _affix(self, kind: Int) -> Shape:
        if kind not in self._affixes:
            surface = self._tagger.spellings.of_type(kind).surface
            if surface and "LETTER" in (name := unicodedata.name(surface[0])):
                surface = unicodedata.lookup(name.replace("LETTER", "JONGSEONG")) + surface[1:]
            self._affixes[kind] = Shape(kind, surface, _CHANGED + self._ranks[kind])
        return self._affixes[kind]

    @cython.cfunc
    def _stem_shapes(self, form: str, tag: str) -> list[Shape]:
        fields = self._stems[form].split("\t") if self._stems.get(form) else []
        listed = [(int(kind), surface) for kind, surface in zip(fields[::2], fields[1::2], strict=True)]
        tags = self._tagger.tags
        shapes = [Shape(kind, surface, _CHANGED + self._ranks[kind]) for kind, surface in listed if tags[kind] == tag]
        return [one for one in shapes if one.type in self._replacing] or shapes

    @cython.cfunc
    def _standard(self, shapes: list[Shape]) -> list[Shape]:
        """A doubtful stem may be spelt, since a rule or the writer named it. A doubtful affix may not."""
        return [one for one in shapes if self._doubts[one.type] < (GUESS if self._identities[one.type] else MISTAKE)]

    @cython.ccall
    def written(self, parse: Parse, at: Int) -> Shape:
        kind = parse.type(at)
        return Shape(kind, self._affix(kind).surface if self._identities[kind] else parse.surface(at), 0)

    @cython.ccall
    def shapes(self, parse: Parse, at: Int) -> list[Shape]:
        """Every allomorph of a step's morpheme, right or wrong."""
        if self._identities[parse.type(at)]:
            return [self._affix(kind) for kind in self._siblings[self._identities[parse.type(at)]]]
        return self._stem_shapes(parse.forms[at], parse.tags[at]) if parse.entry(at) >= 0 else []

    @cython.ccall
    def slot(self, parse: Parse, at: Int) -> list[Shape]:
        """A step as it is written, unless that is a mistake, and its standard allomorphs."""
        kept = [self.written(parse, at)] if parse.doubts[at] < MISTAKE else []
        return kept + self._standard(self.shapes(parse, at))

    @cython.ccall
    def named(self, form: str, tags: list[str]) -> list[Shape]:
        """The standard allomorphs of a morpheme that a rule names."""
        shapes = [shape for tag in tags for shape in self._stem_shapes(form, tag)]
        identities = [identity for tag in tags for identity in self._named.get((form, tag), ())]
        return self._standard(shapes + [self._affix(kind) for one in identities for kind in self._siblings[one]])

    def synonyms(self, kind: int) -> list[Shape]:
        """The standard affixes that have the tag and the features of this one."""
        types, wanted = self._tagger.types, self._tagger.types[kind]
        tagged = [other for other, tag in enumerate(self._tagger.tags) if tag == wanted.tag and self._identities[other]]
        return self._standard([self._affix(other) for other in tagged if types[other].features == wanted.features])

    @cython.ccall
    def spelt(self, slots: list[list[Shape]], state: Int = _START_STATE) -> str | None:
        """The usual spelling of a word with one shape of each slot, if the grammar has one."""
        best: dict[int, tuple[int, str]] = {state: (0, "")}
        moved = self._tagger.moved
        for slot in slots:
            reached: dict[int, tuple[int, str]] = {}
            for before, (cost, text) in best.items():
                for shape in slot:
                    after = moved(before, shape.type)
                    if after and (after not in reached or cost + shape.cost < reached[after][0]):
                        reached[after] = cost + shape.cost, text + shape.surface
            best = reached
        whole = [(cost, order, text) for order, (end, (cost, text)) in enumerate(best.items()) if self._finals[end]]
        return unicodedata.normalize("NFC", min(whole)[2]) if whole else None

    @cython.ccall
    def respelt(self, parse: Parse, first: Int, stop: Int, parts: list[Any]) -> Change | None:
        """The words of these steps, with other parts in their place: the number of one, a morpheme, or a space."""
        start, end = parse.around(first, stop, 0)
        words = [[self.slot(parse, at) for at in range(start, first)]]
        for part in parts:
            if part is None:
                words.append([])
            else:
                words[-1].append(self.slot(parse, first + part - 1) if isinstance(part, int) else self.named(*part))
        # The writer's allomorph of the next step suited another morpheme.
        words[-1] += [self._standard(self.shapes(parse, stop)) or self.slot(parse, stop)] if stop < end else []
        words[-1] += [self.slot(parse, at) for at in range(stop + 1, end)]
        spellings = [self.spelt(slots) for slots in words if slots]
        if None in spellings or (parse.gap(start) < SPACE and not words[0]):
            return None
        return parse.widened(parse.start(start), parse.end(end - 1), " ".join(filter(None, spellings)))

    @cython.ccall
    def follows(self, parse: Parse, at: Int, noun: Int) -> bool:
        """Whether a step is heard, and may follow a noun of this type as it is written."""
        moved = self._tagger.moved
        return parse.start(at) < parse.end(at) and moved(moved(_START_STATE, noun), parse.type(at)) != 0

    @cython.ccall
    def after_noun(self, parse: Parse, first: Int, noun: Int) -> Change | None:
        """The suffixes from a step on, as they are spelt after a noun of this type, unless they are so already."""
        if self.follows(parse, first, noun):
            return None
        state, stop = self._tagger.moved(_START_STATE, noun), parse.around(first, first + 1, 0)[1]
        spelling = self.spelt([self.slot(parse, at) for at in range(first, stop)], state)
        if not spelling or not "가" <= spelling[0] <= "힣":
            return None
        return parse.widened(parse.start(first), parse.end(stop - 1), spelling)
