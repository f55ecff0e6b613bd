"""The model: what a morpheme scores by itself, and after the ones before it.

A score is a sum over hashed features, in units of which 800 make a nat. Each
feature has two numbers. Its likelihood comes from counts, and those of a path
add up to its log probability. Its weight is what training has added to that.
Features are made of spellings, tags and traits, never of table numbers.
"""

from typing import Any

import cython

from . import steps
from .automaton import Automaton, Trie
from .steps import zeros

FIRST_SYLLABLE = cython.declare(cython.const[cython.int], 0xAC00)
FINALS = cython.declare(cython.const[cython.int], 28)
BLANK = cython.declare(cython.const[cython.int], 0x20)
TAB = cython.declare(cython.const[cython.int], 0x09)

UNKNOWN = cython.declare(cython.int, steps.UNKNOWN)
RUN = cython.declare(cython.int, steps.RUN)
SOLID = cython.declare(cython.int, steps.SOLID)
MISSING = cython.declare(cython.int, steps.MISSING)
SPACE = cython.declare(cython.int, steps.SPACE)
STRAY = cython.declare(cython.int, steps.STRAY)

# The templates of features. The first six have likelihoods. Each is a cache miss, so there are few.
MORPHEME = cython.declare(cython.const[cython.int], 1)
SYLLABLE = cython.declare(cython.const[cython.int], 2)
TAGS = cython.declare(cython.const[cython.int], 3)
MORPHEME_TAG = cython.declare(cython.const[cython.int], 4)
TAG_MORPHEME = cython.declare(cython.const[cython.int], 5)
MORPHEMES = cython.declare(cython.const[cython.int], 6)
SHAPE = cython.declare(cython.const[cython.int], 7)
NEXT_CHARACTER = cython.declare(cython.const[cython.int], 8)
SHAPE_TAG = cython.declare(cython.const[cython.int], 9)
SHAPE_MORPHEME = cython.declare(cython.const[cython.int], 10)
HEAD = cython.declare(cython.const[cython.int], 11)
EARLIER_HEAD = cython.declare(cython.const[cython.int], 12)
MISSING_SPACE = cython.declare(cython.const[cython.int], 13)

# A slot has 16 bits of its feature's hash, and a byte each for the likelihood and the weight.
# A feature lies in one of two neighbouring slots.
UNIT = cython.declare(cython.const[cython.int], 100)
WEIGHT_UNIT = cython.declare(cython.const[cython.int], 25)
ZERO = cython.declare(cython.const[cython.int], 128)
EMPTY = cython.declare(cython.const[cython.uint], 0x8080)
# The likelihood of a morpheme or a syllable is stored as its gain over this, so that a false hit does little harm.
FLOOR = cython.declare(cython.const[cython.int], -12800)
# What has not been counted: a stem, less a share of its cost in the large lexicon; an affix; a run; a syllable.
UNCOUNTED_STEM = cython.declare(cython.const[cython.int], -10000)
COST_DIVISOR = cython.declare(cython.const[cython.int], 2)
UNCOUNTED_AFFIX = cython.declare(cython.const[cython.int], -9600)
UNCOUNTED_RUN = cython.declare(cython.const[cython.int], -7200)
UNCOUNTED_SYLLABLE = cython.declare(cython.const[cython.int], -9600)
# A user's word is at least as likely as a fairly common one.
OWN_WORD = cython.declare(cython.const[cython.int], -5600)

# A shape tells lengths apart up to this, and the costs of uncounted stems in steps of 2 ** COST_STEP.
LONGEST_SHAPE = cython.declare(cython.const[cython.int], 5)
COST_STEP = cython.declare(cython.const[cython.int], 9)
# A run is known by its first few characters.
RUN_KEY = cython.declare(cython.const[cython.int], 3)
# The key, tag and shape of the edge of a line, and of a line that is a lone word.
EDGE = cython.declare(cython.const[cython.int], 1)
LONE = cython.declare(cython.const[cython.int], 2)

WORD = cython.declare(cython.const[cython.ulonglong], 0xFFFFFFFFFFFFFFFF)
ODD = cython.declare(cython.const[cython.ulonglong], 0x9E3779B97F4A7C15)
OTHER_ODD = cython.declare(cython.const[cython.ulonglong], 0xD6E8FEB86659FD93)


@cython.cfunc
@cython.inline
@cython.nogil
@cython.exceptval(check=False)
def mixed(key: cython.ulonglong, more: cython.ulonglong) -> cython.int:
    return cython.cast(cython.int, (((key * ODD + more) * OTHER_ODD) & WORD) >> 33)


@cython.cfunc
@cython.inline
@cython.nogil
@cython.exceptval(check=False)
def hashed(
    template: cython.ulonglong, first: cython.ulonglong, second: cython.ulonglong, third: cython.ulonglong
) -> cython.ulonglong:
    half: cython.ulonglong = (((first << 32) | second) * ODD + ((third << 8) | template) * OTHER_ODD) & WORD
    return ((half ^ (half >> 32)) * OTHER_ODD) & WORD


def feature(template: int, first: int, second: int = 0, third: int = 0) -> int:
    """The hash of a feature. Its top 16 bits go into the slot, and the bits from 20 up choose the slot."""
    return hashed(template, first, second, third)


def constants() -> dict[str, int]:
    """What training must know. Compiled constants cannot be imported."""
    templates = {"morpheme": MORPHEME, "syllable": SYLLABLE, "tags": TAGS, "morpheme_tag": MORPHEME_TAG}
    templates |= {"tag_morpheme": TAG_MORPHEME, "morphemes": MORPHEMES, "head": HEAD, "earlier_head": EARLIER_HEAD}
    scales = {"unit": UNIT, "weight_unit": WEIGHT_UNIT, "zero": ZERO, "floor": FLOOR}
    return {**templates, **scales, "edge": EDGE, "lone": LONE, "run_key": RUN_KEY}


def morpheme_key(form: str, tag: int) -> int:
    key: cython.int = tag
    for character in form:
        key = mixed(key, ord(character))
    return key


@cython.final
@cython.cclass
class Nodes:
    """The nodes of a lattice. Each is a morpheme at the end of one path, with a pointer back along it."""

    def __init__(self, size: int) -> None:
        self.size = size
        # The morpheme, its two places, the gap before it and the node before it.
        self.types = zeros(size)
        self.entries = zeros(size)
        self.starts = zeros(size)
        self.ends = zeros(size)
        self.gaps = zeros(size)
        self.backs = zeros(size)
        # What the model sees of it, and the keys of the last two stems up to it.
        self.keys = zeros(size)
        self.tags = zeros(size)
        self.shapes = zeros(size)
        self.heads = zeros(size)
        self.earlier_heads = zeros(size)
        # The path up to it. Its rank is its score, less what it must pay to go on.
        self.states = zeros(size)
        self.scores = zeros(size)
        self.ranks = zeros(size)
        self.tallies = zeros(size, "q")

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def copy(self, source: cython.int, target: cython.int) -> cython.void:
        self.types[target] = self.types[source]
        self.entries[target] = self.entries[source]
        self.starts[target] = self.starts[source]
        self.ends[target] = self.ends[source]
        self.gaps[target] = self.gaps[source]
        self.backs[target] = self.backs[source]
        self.keys[target] = self.keys[source]
        self.tags[target] = self.tags[source]
        self.shapes[target] = self.shapes[source]
        self.heads[target] = self.heads[source]
        self.earlier_heads[target] = self.earlier_heads[source]
        self.states[target] = self.states[source]
        self.scores[target] = self.scores[source]
        self.ranks[target] = self.ranks[source]
        self.tallies[target] = self.tallies[source]


@cython.final
@cython.cclass
class Scorer:
    """Scores nodes over one text. With `tracing` on, it lists the features that it looks up."""

    def __init__(self, automaton: Automaton, slots: Any) -> None:
        self.automaton = automaton
        self.slots = slots
        self.mask = len(slots) - 2
        self.nodes = Nodes(1)
        self.text: Any = zeros(1)
        self.weight_unit = WEIGHT_UNIT
        self.tracing = False
        self.trace = zeros(1, "Q")
        self.traced = 0

    def use_weights(self, learned: bool) -> None:
        """Without the learned weights, scores are likelihoods alone."""
        self.weight_unit = WEIGHT_UNIT if learned else 0

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def slot(self, template: cython.int, first: cython.int, second: cython.int, third: cython.int) -> cython.uint:
        whole: cython.ulonglong = hashed(template, first, second, third)
        if self.tracing:
            self.trace[self.traced] = whole
            self.traced = self.traced + 1
        check: cython.uint = cython.cast(cython.uint, whole >> 48)
        one: cython.uint = self.slots[(whole >> 20) & self.mask]
        other: cython.uint = self.slots[((whole >> 20) & self.mask) + 1]
        # With no branch here, the processor fetches the slots of many features at once.
        return EMPTY ^ ((one ^ EMPTY) * (one >> 16 == check)) ^ ((other ^ EMPTY) * (other >> 16 == check))

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def weight(self, template: cython.int, first: cython.int, second: cython.int, third: cython.int) -> cython.int:
        found: cython.int = self.slot(template, first, second, third) & 0xFFFF
        return UNIT * ((found >> 8) - ZERO) + self.weight_unit * ((found & 0xFF) - ZERO)

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def character(self, node: cython.int, at: cython.int) -> cython.int:
        """A character of a node's surface. The last one lacks a final consonant that belongs to the next morpheme."""
        code: cython.int = self.text[at]
        return code - (code - FIRST_SYLLABLE) % FINALS if 2 * at + 1 == self.nodes.ends[node] else code

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def form_key(self, node: cython.int) -> cython.int:
        """As `morpheme_key`, for the form in the node's entry, or else for its surface."""
        key: cython.int = self.nodes.tags[node]
        entry: cython.int = self.nodes.entries[node]
        at: cython.int
        if entry >= self.automaton.built_in:
            at = self.automaton.own_words.entry_details[entry - self.automaton.built_in]
            if at:
                return detail_key(self.automaton.own_words, at, key)
        elif entry >= 0 and self.automaton.words.entry_details[entry]:
            return detail_key(self.automaton.words, self.automaton.words.entry_details[entry], key)
        first: cython.int = self.nodes.starts[node] >> 1
        end: cython.int = (self.nodes.ends[node] + 1) >> 1
        for at in range(first, min(end, first + RUN_KEY) if entry == RUN else end):
            key = mixed(key, self.character(node, at))
        return key

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def likelihood(self, node: cython.int) -> cython.int:
        """The likelihood of a node's morpheme, given its tag. This also sets its key, tag and shape.

        To the other features, the uncounted morphemes of a tag are all one.
        """
        kind: cython.int = self.nodes.types[node]
        entry: cython.int = self.nodes.entries[node]
        self.nodes.tags[node] = self.automaton.tags[kind]
        self.nodes.keys[node] = self.form_key(node)
        found: cython.int = self.slot(MORPHEME, self.nodes.keys[node], 0, 0) & 0xFFFF
        gain: cython.int = UNIT * ((found >> 8) - ZERO)
        score: cython.int = FLOOR + gain
        rarity: cython.int = 0
        if entry >= self.automaton.built_in:
            score = max(score, OWN_WORD) - self.automaton.own_words.entry_costs[entry - self.automaton.built_in]
        elif gain <= 0:
            rarity = 1
            if entry == UNKNOWN:
                score = self.unknown_likelihood(node)
            elif entry == RUN:
                score = UNCOUNTED_RUN
            elif self.automaton.roles[kind]:
                cost: cython.int = max(self.automaton.words.entry_costs[entry], 0)
                score = UNCOUNTED_STEM - cost // COST_DIVISOR
                rarity += cost >> COST_STEP
            else:
                score = UNCOUNTED_AFFIX
        if rarity:
            self.nodes.keys[node] = self.nodes.tags[node]
        size: cython.int = min((self.nodes.ends[node] - self.nodes.starts[node] + 1) >> 1, LONGEST_SHAPE)
        shape: cython.int = mixed(self.automaton.tags[kind], self.automaton.traits[kind])
        self.nodes.shapes[node] = mixed(shape, rarity * (LONGEST_SHAPE + 1) + size)
        return score + (0 if rarity else self.weight_unit * ((found & 0xFF) - ZERO)) - self.automaton.costs[kind]

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def unknown_likelihood(self, node: cython.int) -> cython.int:
        score: cython.int = 0
        at: cython.int
        for at in range(self.nodes.starts[node] >> 1, self.nodes.ends[node] >> 1):
            found: cython.int = self.slot(SYLLABLE, self.text[at], 0, 0) & 0xFFFF
            gain: cython.int = UNIT * ((found >> 8) - ZERO)
            score += (FLOOR + gain if gain > 0 else UNCOUNTED_SYLLABLE) + self.weight_unit * ((found & 0xFF) - ZERO)
        return score

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def own(self, node: cython.int) -> cython.int:
        """What a node's morpheme scores in its place, besides its likelihood, whatever stands before it."""
        following: cython.int = self.nodes.ends[node] >> 1
        # The text ends in line breaks.
        while self.text[following] == BLANK:
            following += 1
        score: cython.int = self.weight(SHAPE, self.nodes.shapes[node], 0, 0)
        return score + self.weight(NEXT_CHARACTER, self.nodes.keys[node], self.text[following], 0)

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def spaced(self, node: cython.int) -> cython.bint:
        """Whether a node starts a word. A suffix after a space too many scores as it would without the space."""
        if self.nodes.gaps[node] == SPACE:
            return self.automaton.doubts[self.nodes.types[node]] != STRAY
        return self.nodes.gaps[node] != SOLID

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def link(self, node: cython.int) -> cython.int:
        """What a node scores after the one before it, by the features that have likelihoods."""
        back: cython.int = self.nodes.backs[node]
        spaced: cython.int = self.spaced(node)
        key: cython.int = self.nodes.keys[node]
        tag: cython.int = self.nodes.tags[node]
        last_key: cython.int = self.nodes.keys[back]
        last_tag: cython.int = self.nodes.tags[back]
        score: cython.int = self.weight(TAGS, last_tag, tag, spaced) + self.weight(MORPHEME_TAG, last_key, tag, spaced)
        return score + self.weight(TAG_MORPHEME, last_tag, key, spaced) + self.weight(MORPHEMES, last_key, key, spaced)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def refined_link(self, node: cython.int) -> cython.int:
        """What the other features add to `link`. This also sets the node's heads."""
        back: cython.int = self.nodes.backs[node]
        spaced: cython.int = self.spaced(node)
        key: cython.int = self.nodes.keys[node]
        tag: cython.int = self.nodes.tags[node]
        last_shape: cython.int = self.nodes.shapes[back]
        score: cython.int = self.weight(SHAPE_TAG, last_shape, tag, spaced)
        score += self.weight(SHAPE_MORPHEME, last_shape, key, spaced)
        if self.nodes.gaps[node] == MISSING:
            score += self.weight(MISSING_SPACE, self.nodes.tags[back], tag, 0)
        self.nodes.heads[node] = self.nodes.heads[back]
        self.nodes.earlier_heads[node] = self.nodes.earlier_heads[back]
        if self.automaton.roles[self.nodes.types[node]]:
            score += self.weight(HEAD, self.nodes.heads[back], key, 0)
            score += self.weight(EARLIER_HEAD, self.nodes.earlier_heads[back], key, 0)
            self.nodes.heads[node] = key
            self.nodes.earlier_heads[node] = self.nodes.heads[back]
        return score

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def make_edge(self, node: cython.int, lone: cython.bint) -> cython.void:
        """Make a node the start or the end of a line."""
        key: cython.int = LONE if lone else EDGE
        self.nodes.types[node] = 0
        self.nodes.keys[node] = key
        self.nodes.tags[node] = key
        self.nodes.shapes[node] = key
        self.nodes.heads[node] = key
        self.nodes.earlier_heads[node] = key


@cython.cfunc
@cython.nogil
@cython.exceptval(check=False)
def detail_key(words: Trie, at: cython.int, key: cython.int) -> cython.int:
    while words.details[at] != TAB:
        key = mixed(key, words.details[at])
        at += 1
    return key
