"""The model: what a morpheme scores by itself, and after the ones before it.

A score is a sum over hashed features, in units of which 800 make a nat. Each
feature has two numbers. Its likelihood comes from counts, and those of a path
add up to its log probability. Its weight is what training has added to that.
Features are made of spellings, tags and traits, never of table numbers.
"""

from typing import Any

import cython

if not cython.compiled:
    from .._native import WORD, Const, Hash, Hashes, Int, Ints, Void, prefetch, ref
    from .automaton import Automaton, Trie
    from .characters import BLANK, TAB, Characters
    from .layout import (
        CHECK_SHIFT,
        EARLIER_HEAD,
        EDGE,
        EMPTY,
        FLOOR,
        HEAD,
        INDEX_SHIFT,
        LONE,
        MISSING_SPACE,
        MORPHEME,
        MORPHEME_TAG,
        MORPHEMES,
        NEXT_CHARACTER,
        RUN_KEY,
        SHAPE,
        SHAPE_MORPHEME,
        SHAPE_TAG,
        SYLLABLE,
        TAG_MORPHEME,
        TAGS,
        UNIT,
        WEIGHT_UNIT,
        ZERO,
    )
    from .steps import LINE, MISSING, RUN, SOLID, SPACE, STRAY, UNKNOWN
    from .structs import MemoArray, Node, new_memos
    from .syllables import final_of

# What has not been counted: a stem, less a share of its cost in the large lexicon; an affix; a run; a syllable.
_UNCOUNTED_STEM = cython.declare(Const, -10000)
_COST_DIVISOR = cython.declare(Const, 2)
_UNCOUNTED_AFFIX = cython.declare(Const, -9600)
_UNCOUNTED_RUN = cython.declare(Const, -7200)
_UNCOUNTED_SYLLABLE = cython.declare(Const, -9600)
# A user's word is at least as likely as a fairly common one.
_OWN_WORD = cython.declare(Const, -5600)
# A missing space costs less in a longer word, whose writer is likelier to be leaving spaces out.
_DEAREST_SPACE = cython.declare(Const, 3600)
_SHORT_WORD = cython.declare(Const, 4)
_SPACE_DISCOUNT = cython.declare(Const, 250)

# A shape tells lengths apart up to this, and the costs of uncounted stems in steps of 2 ** _COST_STEP.
_LONGEST_SHAPE = cython.declare(Const, 5)
_COST_STEP = cython.declare(Const, 9)

#: How many entries a scorer remembers. It is a power of two.
_REMEMBERED = cython.declare(Const, 4096)

# These fill 64 bits. They have a sign because Cython writes them in decimal, where C has no larger literal.
ODD = cython.declare(cython.const[Hash], -0x61C8864680B583EB)
_OTHER_ODD = cython.declare(cython.const[Hash], -0x2917014799A6026D)


@cython.cfunc
@cython.nogil
@cython.exceptval(check=False)
def mixed(key: Hash, more: Hash) -> Int:
    return (((key * ODD + more) * _OTHER_ODD) & WORD) >> 33


@cython.cfunc
@cython.nogil
@cython.exceptval(check=False)
def hashed(template: Hash, first: Hash, second: Hash, third: Hash) -> Hash:
    half = (((first << 32) | second) * ODD + ((third << 8) | template) * _OTHER_ODD) & WORD
    return ((half ^ (half >> 32)) * _OTHER_ODD) & WORD


def feature(template: Int, first: Int, second: Int = 0, third: Int = 0) -> int:
    """The hash of a feature. Its top bits go into the slot, and those from INDEX_SHIFT up choose the slot."""
    return hashed(template, first, second, third)


@cython.ccall
def morpheme_key(form: str, tag: Int) -> Int:
    key = tag
    for character in form:
        key = mixed(key, ord(character))
    return key


@cython.cfunc
@cython.nogil
@cython.exceptval(check=False)
def _detail_key(words: Trie, at: Int, key: Int) -> Int:
    while words.details[at] != TAB:
        key = mixed(key, words.details[at])
        at += 1
    return key


@cython.cfunc
@cython.nogil
@cython.exceptval(check=False)
def make_edge(node: Node, lone: bool) -> Void:
    """Make a node the start or the end of a line."""
    node.type, node.gap, node.score = 0, LINE, 0
    node.key = node.tag = node.shape = node.head = node.earlier_head = LONE if lone else EDGE


@cython.final
@cython.cclass
class Scorer:
    """Scores nodes over one text. With `tracing` on, it lists the features that it looks up."""

    automaton: Automaton
    text: Characters
    _slots: Ints
    _mask: Hash
    #: With 0 for this, scores are likelihoods alone.
    weight_unit: Int
    tracing: bool
    trace: Hashes
    traced: Int
    _remembered: MemoArray
    _remembers: bool

    def __init__(self, automaton: Automaton, text: Characters, slots: Any) -> None:
        self.automaton, self.text = automaton, text
        self._slots, self._mask = memoryview(slots).cast("B").cast("i"), len(slots) - 2
        self.weight_unit, self.tracing = WEIGHT_UNIT, False
        # Training changes its slots as it goes.
        self._remembers, self._remembered = memoryview(slots).readonly, new_memos(_REMEMBERED)
        for at in range(_REMEMBERED):
            self._remembered[at].entry = UNKNOWN

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def _slot(self, template: Int, first: Int, second: Int, third: Int) -> Int:
        """The two bytes of a feature."""
        whole = hashed(template, first, second, third)
        if self.tracing:
            self.trace[self.traced] = whole
            self.traced = self.traced + 1
        check: Int = whole >> CHECK_SHIFT
        at: Int = (whole >> INDEX_SHIFT) & self._mask
        one, other = self._slots[at], self._slots[at + 1]
        # With no branch here, the processor fetches the slots of many features at once.
        in_one: bool = one >> 16 & 0xFFFF == check
        in_other: bool = other >> 16 & 0xFFFF == check
        found = ((one ^ EMPTY) * in_one) ^ ((other ^ EMPTY) * in_other)
        return (found ^ EMPTY) & 0xFFFF

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def _prefetch(self, template: Int, first: Int, second: Int, third: Int) -> Void:
        prefetch(ref(self._slots[(hashed(template, first, second, third) >> INDEX_SHIFT) & self._mask]))

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def prefetch_likelihood(self, node: Node) -> Void:
        """These three start to fetch those slots of a later call that are seldom in the processor's cache."""
        if self._remembered[node.entry & _REMEMBERED - 1].entry != node.entry:
            node.tag = self.automaton.kinds[node.type].tag
            self._prefetch(MORPHEME, self._form_key(node), 0, 0)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def prefetch_own(self, node: Node) -> Void:
        self._prefetch(NEXT_CHARACTER, node.key, self.text.next_visible(node.end >> 1), 0)

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def prefetch_links(self, last: Node, node: Node) -> Void:
        spaced = self._is_spaced(node)
        self._prefetch(MORPHEME_TAG, last.key, node.tag, spaced)
        self._prefetch(TAG_MORPHEME, last.tag, node.key, spaced)
        self._prefetch(MORPHEMES, last.key, node.key, spaced)
        self._prefetch(SHAPE_TAG, last.shape, node.tag, spaced)
        self._prefetch(SHAPE_MORPHEME, last.shape, node.key, spaced)
        if self.automaton.kinds[node.type].is_stem:
            self._prefetch(HEAD, last.head, node.key, 0)
            self._prefetch(EARLIER_HEAD, last.earlier_head, node.key, 0)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _learned(self, slot: Int) -> Int:
        return self.weight_unit * ((slot & 0xFF) - ZERO)

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def weight(self, template: Int, first: Int, second: Int, third: Int) -> Int:
        slot = self._slot(template, first, second, third)
        return UNIT * ((slot >> 8) - ZERO) + self._learned(slot)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def character(self, at: Int, end: Int) -> Int:
        """A character of a morpheme that ends at a place. The last one may leave its final consonant to the next."""
        code = self.text.codes[at]
        return code - final_of(code) if 2 * at + 1 == end else code

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def _form_key(self, node: Node) -> Int:
        """As `morpheme_key`, for the form in the node's entry, or else for its surface."""
        key: Int = node.tag
        if node.entry >= self.automaton.built_in:
            detail = self.automaton.own_words.entry_details[node.entry - self.automaton.built_in]
            if detail:
                return _detail_key(self.automaton.own_words, detail, key)
        elif node.entry >= 0 and self.automaton.words.entry_details[node.entry]:
            return _detail_key(self.automaton.words, self.automaton.words.entry_details[node.entry], key)
        first, end = node.start >> 1, (node.end + 1) >> 1
        for at in range(first, min(end, first + RUN_KEY) if node.entry == RUN else end):
            key = mixed(key, self.character(at, node.end))
        return key

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def likelihood(self, node: Node) -> Int:
        """The likelihood of a node's morpheme, given its tag. This also sets its key, tag and shape.

        To the other features, the uncounted morphemes of a tag are all one.
        """
        kind = ref(self.automaton.kinds[node.type])
        node.tag = kind.tag
        node.key = self._form_key(node)
        slot = self._slot(MORPHEME, node.key, 0, 0)
        gain = UNIT * ((slot >> 8) - ZERO)
        score, rarity = FLOOR + gain, 0
        if node.entry >= self.automaton.built_in:
            score = max(score, _OWN_WORD) - self.automaton.own_words.entry_costs[node.entry - self.automaton.built_in]
        elif gain <= 0:
            rarity = 1
            if node.entry == UNKNOWN:
                score = self._unknown_likelihood(node)
            elif node.entry == RUN:
                score = _UNCOUNTED_RUN
            elif kind.is_stem:
                cost: Int = max(self.automaton.words.entry_costs[node.entry], 0)
                score = _UNCOUNTED_STEM - cost // _COST_DIVISOR
                rarity += cost >> _COST_STEP
            else:
                score = _UNCOUNTED_AFFIX
        if rarity:
            node.key = node.tag
        size: Int = min((node.end - node.start + 1) >> 1, _LONGEST_SHAPE)
        node.shape = mixed(mixed(kind.tag, kind.traits), rarity * (_LONGEST_SHAPE + 1) + size)
        return score + (0 if rarity else self._learned(slot)) - kind.cost

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def recalled_likelihood(self, node: Node) -> Int:
        """As `likelihood`. The same few affixes and short stems are candidates in word after word."""
        # With a final consonant cut off at both ends, an entry is a syllable shorter than usual, and has another shape.
        if node.entry < 0 or node.start & node.end & 1 or not self._remembers:
            return self.likelihood(node)
        known = ref(self._remembered[node.entry & _REMEMBERED - 1])
        if known.entry != node.entry:
            known.score = self.likelihood(node)
            known.entry, known.key, known.shape = node.entry, node.key, node.shape
        node.key, node.shape, node.tag = known.key, known.shape, self.automaton.kinds[node.type].tag
        return known.score

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _unknown_likelihood(self, node: Node) -> Int:
        score = 0
        for at in range(node.start >> 1, node.end >> 1):
            score += self.syllable_likelihood(at)
        return score

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def syllable_likelihood(self, at: Int) -> Int:
        """What a character adds to the likelihood of an unknown stem."""
        slot = self._slot(SYLLABLE, self.text.codes[at], 0, 0)
        gain = UNIT * ((slot >> 8) - ZERO)
        return (FLOOR + gain if gain > 0 else _UNCOUNTED_SYLLABLE) + self._learned(slot)

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def own(self, node: Node) -> Int:
        """What a node's morpheme scores in its place, besides its likelihood, whatever stands before it."""
        return self.weight(SHAPE, node.shape, 0, 0) + self.before_next(node)

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def before_next(self, node: Node) -> Int:
        return self.weight(NEXT_CHARACTER, node.key, self.text.next_visible(node.end >> 1), 0)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _is_spaced(self, node: Node) -> bool:
        """Whether a node starts a word. A suffix after a space too many scores as it would without the space."""
        if node.gap == SPACE:
            return self.automaton.kinds[node.type].doubt != STRAY
        return node.gap != SOLID

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def link(self, last: Node, node: Node) -> Int:
        """What a node scores after the one before it, by the features that have likelihoods."""
        spaced = self._is_spaced(node)
        score = self.weight(TAGS, last.tag, node.tag, spaced) + self.weight(MORPHEME_TAG, last.key, node.tag, spaced)
        score += self.weight(TAG_MORPHEME, last.tag, node.key, spaced)
        return score + self.weight(MORPHEMES, last.key, node.key, spaced)

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def shape_link(self, last: Node, node: Node) -> Int:
        spaced = self._is_spaced(node)
        score = self.weight(SHAPE_TAG, last.shape, node.tag, spaced)
        score += self.weight(SHAPE_MORPHEME, last.shape, node.key, spaced)
        return score + self.weight(MISSING_SPACE, last.tag, node.tag, 0) if node.gap == MISSING else score

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def pass_heads(self, last: Node, node: Node) -> bool:
        """Set a node's heads, and say whether it is a stem."""
        if self.automaton.kinds[node.type].is_stem:
            node.head, node.earlier_head = node.key, last.head
            return True
        node.head, node.earlier_head = last.head, last.earlier_head
        return False

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def after_heads(self, last: Node, stem: Int) -> Int:
        return self.weight(HEAD, last.head, stem, 0) + self.weight(EARLIER_HEAD, last.earlier_head, stem, 0)

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def refined_link(self, last: Node, node: Node) -> Int:
        """What the other features add to `link`. This also sets the node's heads."""
        score = self.shape_link(last, node)
        return score + self.after_heads(last, node.key) if self.pass_heads(last, node) else score

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def step(self, last: Node, node: Node) -> Int:
        """All that a node scores after another. This sets what the model sees of it."""
        score = self.likelihood(node)
        score += self.own(node) + self.link(last, node) + self.refined_link(last, node)
        return score - self.missing_space_cost(node.start >> 1) if node.gap == MISSING else score

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def across_space(self, last: Node, first: Node, stem: Int, second_stem: Int) -> Int:
        """What a word scores by the features that see the word before. Its first two stems have these keys, or 0."""
        score = self.link(last, first) + self.shape_link(last, first)
        if stem:
            score += self.after_heads(last, stem)
        return score + self.weight(EARLIER_HEAD, last.head, second_stem, 0) if second_stem else score

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def ending(self, last: Node, edge: Node) -> Int:
        """What it scores to end the line after a node."""
        return self.link(last, edge) + self.shape_link(last, edge)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def missing_space_cost(self, at: Int) -> Int:
        longest = _SHORT_WORD + _DEAREST_SPACE // _SPACE_DISCOUNT
        start, end = at, at
        while start > 0 and self.text.codes[start - 1] > BLANK and end - start < longest:
            start -= 1
        while self.text.codes[end] > BLANK and end - start < longest:
            end += 1
        return _DEAREST_SPACE - _SPACE_DISCOUNT * max(end - start - _SHORT_WORD, 0)
