"""The steps of a parse, and the morphemes that rules name, as slots for the tagger's speller."""

from collections.abc import Mapping
from typing import Any

import cython

from .._tagger.speller import Shape, Speller
from .._tagger.tagger import Tagger

if not cython.compiled:
    from .._native import Int, Ints
    from .._tagger.steps import SPACE
    from .parse import MISTAKE, Change, Parse

_START_STATE = 1


@cython.final
@cython.cclass
class ParseSpeller:
    _tagger: Any
    _speller: Speller
    _identities: Ints
    _named: dict[tuple[str, str], list[int]]

    def __init__(self, tagger: Tagger, facts: Mapping[str, Any]) -> None:
        self._tagger, self._speller, self._named = tagger, tagger.speller, {}
        self._identities = tagger.rules().numbers("type_identities")
        for form, tag, identity in facts["affixes"]:
            self._named.setdefault((form, tag), []).append(identity)

    @cython.ccall
    def written(self, parse: Parse, at: Int) -> Shape:
        kind = parse.type(at)
        return Shape(kind, self._speller.affix(kind).surface if self._identities[kind] else parse.surface(at), 0)

    @cython.ccall
    def shapes(self, parse: Parse, at: Int) -> list[Shape]:
        """Every allomorph of a step's morpheme, right or wrong."""
        if self._identities[parse.type(at)]:
            return self._speller.allomorphs(self._identities[parse.type(at)])
        return self._speller.stems(parse.forms[at], parse.tags[at]) if parse.entry(at) >= 0 else []

    @cython.ccall
    def slot(self, parse: Parse, at: Int) -> list[Shape]:
        """A step as it is written, unless that is a mistake, and its standard allomorphs."""
        kept = [self.written(parse, at)] if parse.doubts[at] < MISTAKE else []
        return kept + self._speller.standard(self.shapes(parse, at))

    @cython.ccall
    def named(self, form: str, tags: list[str]) -> list[Shape]:
        """The standard allomorphs of a morpheme that a rule names."""
        shapes = [shape for tag in tags for shape in self._speller.stems(form, tag)]
        identities = [identity for tag in tags for identity in self._named.get((form, tag), ())]
        return self._speller.standard(shapes + [shape for one in identities for shape in self._speller.allomorphs(one)])

    def synonyms(self, kind: int) -> list[Shape]:
        """The standard affixes that have the tag and the features of this one."""
        types, wanted = self._tagger.types, self._tagger.types[kind]
        tagged = [other for other, tag in enumerate(self._tagger.tags) if tag == wanted.tag and self._identities[other]]
        alike = [self._speller.affix(other) for other in tagged if types[other].features == wanted.features]
        return self._speller.standard(alike)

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
        words[-1] += [self._speller.standard(self.shapes(parse, stop)) or self.slot(parse, stop)] if stop < end else []
        words[-1] += [self.slot(parse, at) for at in range(stop + 1, end)]
        spellings = [self._speller.spelt(slots) for slots in words if slots]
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
        spelling = self._speller.spelt([self.slot(parse, at) for at in range(first, stop)], state)
        if not spelling or not "가" <= spelling[0] <= "힣":
            return None
        return parse.widened(parse.start(first), parse.end(stop - 1), spelling)
