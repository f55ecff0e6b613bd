"""A change that a source proposes, and what is then learnt of it."""

from collections.abc import Mapping
from enum import IntEnum
from typing import Any

import cython

if not cython.compiled:
    from .._native import Int
    from .._tagger.steps import SOLID
    from .parse import Change, Parse, Window


class Origin(IntEnum):
    """Where a candidate comes from. A guard may name one, in lower case, and the judge is fitted on the numbers."""

    WRONG_SHAPE = 0
    MISSPELLING = 1
    PARTICLE_SOUND = 2
    MISSING_SPACE = 3
    EXTRA_SPACE = 4
    # Each of the rest is exclusive.
    PHRASE = 5
    PATTERN = 6
    CONFUSABLE = 7
    CASE_PARTICLE = 8
    DOUBLING = 9
    SOUND_TYPO = 10
    KEY_TYPO = 11


@cython.final
@cython.dataclasses.dataclass
@cython.cclass
class Scope:
    """What is asked of a source: the candidates within these characters, less the mistakes of these rules."""

    start: Int
    end: Int
    ignored: frozenset[str]


@cython.final
@cython.dataclasses.dataclass(eq=False)
@cython.cclass
class Candidate:
    parse: Parse
    #: It covers the words that it concerns, without their marks. `least` has just the characters that differ.
    change: Change
    least: Change
    rule: str
    origin: Origin
    #: How seldom people make this mistake, 800 to the nat.
    cost: Int
    #: How much better the change suits the text around it, in nats, where its source has a model of that.
    fit: float
    #: How many more of a rule's cues speak for it than against it.
    cues: Int
    #: For a case particle, a number for the pair of the typed one and the proposed one.
    swap: Int
    #: Reasons in place of the rule's, each by language.
    reasons: list[Mapping[str, str]]
    #: Whether the lexicon states it for just these words, and whether it says that they are never right.
    stated: bool
    certain: bool
    #: Whether it explains its words better than any likelier candidate that does not: a listed phrase does.
    explains: bool
    #: Whether it accounts for its words by itself, and so allows no other change to them.
    exclusive: bool
    #: Other likely changes to the same words.
    rivals: list["Candidate"]
    #: Whether the writer may have meant what was typed, however likely the change is.
    doubtful: bool
    # The judge fills these in. `innocent` reads the typed words without the kind of fault that the change mends.
    corrected: Window | None
    innocent: Window | None
    evidence: Any
    times_commoner: float
    probability: float
    #: Whether a likely mistake is near, and whether this one is likely enough to report.
    beside: bool
    reported: bool

    def __init__(self, parse: Parse, change: Change, rule: str, origin: Origin) -> None:
        self.parse, self.change, self.rule, self.origin = parse, change, rule, origin
        self.least, self.reasons, self.rivals = change.trimmed(parse.text), [], []
        self.cost, self.fit, self.cues, self.swap, self.times_commoner, self.probability = 0, 0, 0, -1, 0, 0
        self.stated = self.certain = self.explains = self.doubtful = self.beside = self.reported = False
        self.exclusive = origin >= Origin.PHRASE
        self.corrected = self.innocent = self.evidence = None

    @cython.ccall
    def place_in(self, window: Window) -> Int:
        """The first character that the change concerns, in one reading of its words. That is no space."""
        place = window.start + self.least.start - self.change.start
        return min(place + window.parse.text.startswith(" ", place), window.end - 1)

    def headword(self) -> str:
        """The dictionary form of the morpheme that the change makes."""
        window = self.corrected or self.parse.reread(self.change)
        at = window.parse.step_at(self.place_in(window))
        # A phrase is listed under its noun, though only the particle may change.
        while self.origin == Origin.PHRASE and window.parse.gap(at) == SOLID and not window.parse.is_stem(at):
            at -= 1
        kind = window.parse.tagger.types[window.parse.type(at)]
        return f"{window.parse.forms[at]}{kind.citation}"
