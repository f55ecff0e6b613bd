"""The model: what a morpheme scores by itself, and after the ones before it.

A score is a sum over hashed features, in units of which 800 make a nat. Each
feature has two numbers. Its likelihood comes from counts, and those of a path
add up to its log probability. Its weight is what training has added to that.
Features are made of spellings, tags and traits, never of table numbers.
"""

from typing import Any

from .._native import Hash, Hashes, Ints, direct, extension, native, prefetch, ref, struct, structs
from .automaton import Automaton, Trie
from .characters import BLANK, TAB, Characters, final_of
from .lattice import Node
from .steps import LINE, MISSING, RUN, SOLID, SPACE, STRAY, UNKNOWN
from .tables import WORD

#: The templates of features. The first six have likelihoods. Each is a cache miss, so there are few.
MORPHEME, SYLLABLE, TAGS, MORPHEME_TAG, TAG_MORPHEME, MORPHEMES = range(1, 7)
SHAPE, NEXT_CHARACTER, SHAPE_TAG, SHAPE_MORPHEME, HEAD, EARLIER_HEAD, MISSING_SPACE = range(7, 14)

# A slot has 16 bits of its feature's hash, and a byte each for the likelihood and the weight.
# A feature lies in its home slot or in the next. The homes are a power of two in number, and one more slot follows.
CHECK_SHIFT, INDEX_SHIFT = 48, 20
UNIT, WEIGHT_UNIT = 100, 25
ZERO = 128
EMPTY = ZERO << 8 | ZERO
#: The likelihood of a morpheme or a syllable is stored as its gain over this, so that a false hit does little harm.
FLOOR = -12800
# What has not been counted: a stem, less a share of its cost in the large lexicon; an affix; a run; a syllable.
_UNCOUNTED_STEM, _COST_DIVISOR = -10000, 2
_UNCOUNTED_AFFIX, _UNCOUNTED_RUN, _UNCOUNTED_SYLLABLE = -9600, -7200, -9600
# A user's word is at least as likely as a fairly common one.
_OWN_WORD = -5600
# A missing space costs less in a longer word, whose writer is likelier to be leaving spaces out.
_DEAREST_SPACE, _SHORT_WORD, _SPACE_DISCOUNT = 3600, 4, 250

# A shape tells lengths apart up to this, and the costs of uncounted stems in steps of 2 ** _COST_STEP.
_LONGEST_SHAPE, _COST_STEP = 5, 9
#: A run is known by its first few characters.
RUN_KEY = 3
#: The key, tag and shape of the edge of a line, and of a line that is a lone word.
EDGE, LONE = 1, 2

#: How many entries a scorer remembers. It is a power of two.
_REMEMBERED = 4096

ODD, _OTHER_ODD = 0x9E3779B97F4A7C15, 0xD6E8FEB86659FD93


@native
def mixed(key: Hash, more: Hash) -> int:
    return (((key * ODD + more) * _OTHER_ODD) & WORD) >> 33


@native
def hashed(template: Hash, first: Hash, second: Hash, third: Hash) -> Hash:
    half = (((first << 32) | second) * ODD + ((third << 8) | template) * _OTHER_ODD) & WORD
    return ((half ^ (half >> 32)) * _OTHER_ODD) & WORD


def feature(template: int, first: int, second: int = 0, third: int = 0) -> int:
    """The hash of a feature. Its top bits go into the slot, and those from INDEX_SHIFT up choose the slot."""
    return hashed(template, first, second, third)


@direct
def morpheme_key(form: str, tag: int) -> int:
    key = tag
    for character in form:
        key = mixed(key, ord(character))
    return key


@native
def _detail_key(words: Trie, at: int, key: int) -> int:
    while words.details[at] != TAB:
        key = mixed(key, words.details[at])
        at += 1
    return key


@native
def make_edge(node: Node, lone: bool) -> None:
    """Make a node the start or the end of a line."""
    node.type, node.gap, node.score = 0, LINE, 0
    node.key = node.tag = node.shape = node.head = node.earlier_head = LONE if lone else EDGE


@struct
class Remembered:
    """What `likelihood` found for an entry."""

    entry: int
    key: int
    shape: int
    score: int


@extension
class Scorer:
    """Scores nodes over one text. With `tracing` on, it lists the features that it looks up."""

    automaton: Automaton
    text: Characters
    _slots: Ints
    _mask: Hash
    #: With 0 for this, scores are likelihoods alone.
    weight_unit: int
    tracing: bool
    trace: Hashes
    traced: int
    _remembered: list[Remembered]
    _remembers: bool

    def __init__(self, automaton: Automaton, text: Characters, slots: Any) -> None:
        self.automaton, self.text = automaton, text
        self._slots, self._mask = memoryview(slots).cast("B").cast("i"), len(slots) - 2
        self.weight_unit, self.tracing = WEIGHT_UNIT, False
        # Training changes its slots as it goes.
        self._remembers, self._remembered = memoryview(slots).readonly, structs(Remembered, _REMEMBERED)
        for at in range(_REMEMBERED):
            self._remembered[at].entry = UNKNOWN

    @native
    def _slot(self, template: int, first: int, second: int, third: int) -> int:
        """The two bytes of a feature."""
        whole = hashed(template, first, second, third)
        if self.tracing:
            self.trace[self.traced] = whole
            self.traced = self.traced + 1
        check: int = whole >> CHECK_SHIFT
        at: int = (whole >> INDEX_SHIFT) & self._mask
        one, other = self._slots[at], self._slots[at + 1]
        # With no branch here, the processor fetches the slots of many features at once.
        found = ((one ^ EMPTY) * (one >> 16 & 0xFFFF == check)) ^ ((other ^ EMPTY) * (other >> 16 & 0xFFFF == check))
        return (found ^ EMPTY) & 0xFFFF

    @native
    def _expect(self, template: int, first: int, second: int, third: int) -> None:
        prefetch(self._slots[(hashed(template, first, second, third) >> INDEX_SHIFT) & self._mask])

    @native
    def expect_likelihood(self, node: Node) -> None:
        """These three start to fetch those slots of a later call that are seldom in the processor's cache."""
        if self._remembered[node.entry & _REMEMBERED - 1].entry != node.entry:
            node.tag = self.automaton.kinds[node.type].tag
            self._expect(MORPHEME, self._form_key(node), 0, 0)

    @native
    def expect_own(self, node: Node) -> None:
        self._expect(NEXT_CHARACTER, node.key, self.text.next_visible(node.end >> 1), 0)

    @native
    def expect_links(self, last: Node, node: Node) -> None:
        spaced = self._is_spaced(node)
        self._expect(MORPHEME_TAG, last.key, node.tag, spaced)
        self._expect(TAG_MORPHEME, last.tag, node.key, spaced)
        self._expect(MORPHEMES, last.key, node.key, spaced)
        self._expect(SHAPE_TAG, last.shape, node.tag, spaced)
        self._expect(SHAPE_MORPHEME, last.shape, node.key, spaced)
        if self.automaton.kinds[node.type].is_stem:
            self._expect(HEAD, last.head, node.key, 0)
            self._expect(EARLIER_HEAD, last.earlier_head, node.key, 0)

    @native
    def _learned(self, slot: int) -> int:
        return self.weight_unit * ((slot & 0xFF) - ZERO)

    @native
    def weight(self, template: int, first: int, second: int, third: int) -> int:
        slot = self._slot(template, first, second, third)
        return UNIT * ((slot >> 8) - ZERO) + self._learned(slot)

    @native
    def character(self, at: int, end: int) -> int:
        """A character of a morpheme that ends at a place. The last one may leave its final consonant to the next."""
        code = self.text.codes[at]
        return code - final_of(code) if 2 * at + 1 == end else code

    @native
    def _form_key(self, node: Node) -> int:
        """As `morpheme_key`, for the form in the node's entry, or else for its surface."""
        key: int = node.tag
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

    @native
    def likelihood(self, node: Node) -> int:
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
                cost: int = max(self.automaton.words.entry_costs[node.entry], 0)
                score = _UNCOUNTED_STEM - cost // _COST_DIVISOR
                rarity += cost >> _COST_STEP
            else:
                score = _UNCOUNTED_AFFIX
        if rarity:
            node.key = node.tag
        size: int = min((node.end - node.start + 1) >> 1, _LONGEST_SHAPE)
        node.shape = mixed(mixed(kind.tag, kind.traits), rarity * (_LONGEST_SHAPE + 1) + size)
        return score + (0 if rarity else self._learned(slot)) - kind.cost

    @native
    def recalled_likelihood(self, node: Node) -> int:
        """As `likelihood`. The same few affixes and short stems are offered in word after word."""
        if node.entry < 0 or not self._remembers:
            return self.likelihood(node)
        known = ref(self._remembered[node.entry & _REMEMBERED - 1])
        if known.entry != node.entry:
            known.score = self.likelihood(node)
            known.entry, known.key, known.shape = node.entry, node.key, node.shape
        node.key, node.shape, node.tag = known.key, known.shape, self.automaton.kinds[node.type].tag
        return known.score

    @native
    def _unknown_likelihood(self, node: Node) -> int:
        score = 0
        for at in range(node.start >> 1, node.end >> 1):
            slot = self._slot(SYLLABLE, self.text.codes[at], 0, 0)
            gain = UNIT * ((slot >> 8) - ZERO)
            score += (FLOOR + gain if gain > 0 else _UNCOUNTED_SYLLABLE) + self._learned(slot)
        return score

    @native
    def own(self, node: Node) -> int:
        """What a node's morpheme scores in its place, besides its likelihood, whatever stands before it."""
        return self.weight(SHAPE, node.shape, 0, 0) + self.before_next(node)

    @native
    def before_next(self, node: Node) -> int:
        return self.weight(NEXT_CHARACTER, node.key, self.text.next_visible(node.end >> 1), 0)

    @native
    def _is_spaced(self, node: Node) -> bool:
        """Whether a node starts a word. A suffix after a space too many scores as it would without the space."""
        if node.gap == SPACE:
            return self.automaton.kinds[node.type].doubt != STRAY
        return node.gap != SOLID

    @native
    def link(self, last: Node, node: Node) -> int:
        """What a node scores after the one before it, by the features that have likelihoods."""
        spaced = self._is_spaced(node)
        score = self.weight(TAGS, last.tag, node.tag, spaced) + self.weight(MORPHEME_TAG, last.key, node.tag, spaced)
        score += self.weight(TAG_MORPHEME, last.tag, node.key, spaced)
        return score + self.weight(MORPHEMES, last.key, node.key, spaced)

    @native
    def shape_link(self, last: Node, node: Node) -> int:
        spaced = self._is_spaced(node)
        score = self.weight(SHAPE_TAG, last.shape, node.tag, spaced)
        score += self.weight(SHAPE_MORPHEME, last.shape, node.key, spaced)
        return score + self.weight(MISSING_SPACE, last.tag, node.tag, 0) if node.gap == MISSING else score

    @native
    def pass_heads(self, last: Node, node: Node) -> bool:
        """Set a node's heads, and say whether it is a stem."""
        if self.automaton.kinds[node.type].is_stem:
            node.head, node.earlier_head = node.key, last.head
            return True
        node.head, node.earlier_head = last.head, last.earlier_head
        return False

    @native
    def after_heads(self, last: Node, stem: int) -> int:
        return self.weight(HEAD, last.head, stem, 0) + self.weight(EARLIER_HEAD, last.earlier_head, stem, 0)

    @native
    def refined_link(self, last: Node, node: Node) -> int:
        """What the other features add to `link`. This also sets the node's heads."""
        score = self.shape_link(last, node)
        return score + self.after_heads(last, node.key) if self.pass_heads(last, node) else score

    @native
    def step(self, last: Node, node: Node) -> int:
        """All that a node scores after another. This sets what the model sees of it."""
        score = self.likelihood(node)
        score += self.own(node) + self.link(last, node) + self.refined_link(last, node)
        return score - self.missing_space_cost(node.start >> 1) if node.gap == MISSING else score

    @native
    def across_space(self, last: Node, first: Node, stem: int, second_stem: int) -> int:
        """What a word scores by the features that see the word before. Its first two stems have these keys, or 0."""
        score = self.link(last, first) + self.shape_link(last, first)
        if stem:
            score += self.after_heads(last, stem)
        return score + self.weight(EARLIER_HEAD, last.head, second_stem, 0) if second_stem else score

    @native
    def ending(self, last: Node, edge: Node) -> int:
        """What it scores to end the line after a node."""
        return self.link(last, edge) + self.shape_link(last, edge)

    @native
    def missing_space_cost(self, at: int) -> int:
        longest = _SHORT_WORD + _DEAREST_SPACE // _SPACE_DISCOUNT
        start, end = at, at
        while start > 0 and self.text.codes[start - 1] > BLANK and end - start < longest:
            start -= 1
        while self.text.codes[end] > BLANK and end - start < longest:
            end += 1
        return _DEAREST_SPACE - _SPACE_DISCOUNT * max(end - start - _SHORT_WORD, 0)
