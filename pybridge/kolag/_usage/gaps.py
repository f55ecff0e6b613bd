"""The context model of spaces: how likely edited text is to have one before each syllable, from the characters near it.

It is a logistic model, and reads a line as symbols. A syllable or a mark is one, and so is a run of digits or of
another script. No feature of a place says whether that place has a space.
"""

from array import array
from typing import Any

import cython

if not cython.compiled:
    from .._native import CHECKED, Bytes, Const, Hash, Hashes, Int, Void
    from .._tagger.syllables import final_of, is_syllable
    from .hashed import HALF, mixed

#: A weight counts this many to the nat, and is stored above the middle of a byte.
SCALE, MIDDLE, FEATURE_COUNT = 24, 128, 22
_ZERO = array("Q", [0])
_BREAK = cython.declare(Hash, 0x0A)
# Line breaks stand on each side of the symbols, as far as a feature reaches.
_MARGIN = cython.declare(Const, 3)
_LONGEST_SIZE = cython.declare(Const, 5)
#: No corpus has a longer head or tail than this often enough to matter.
_LONGEST_PART = cython.declare(Const, 12)


@cython.final
@cython.cclass
class Line:
    """The symbols of a text. A head runs from a symbol back to its word's start, and a tail on to its end."""

    count: Int
    symbols: Hashes
    #: Where each symbol stands in the text, and whether a space is before it.
    places: Hashes
    spaced: Hashes
    #: The keys of the features of the place that was last described.
    keys: Hashes

    def __init__(self, text: str) -> None:
        room = len(text) + 2 * _MARGIN + 1
        store: Hashes = memoryview(_ZERO * (3 * room + FEATURE_COUNT))
        self.symbols, self.places = store[:room], store[room : 2 * room]
        self.spaced, self.keys = store[2 * room : 3 * room], store[3 * room :]
        for at in range(room):
            self.symbols[at] = _BREAK
        self.count = _MARGIN
        spaced: bool = True
        for at, character in enumerate(text):
            symbol: Hash = ord(character)
            run: bool = not is_syllable(symbol) and (character.isdigit() or character.isalpha())
            if run:
                symbol = ord("0") if character.isdigit() else ord("A")
            if character != " " and (spaced or not run or symbol != self.symbols[self.count - 1]):
                self.symbols[self.count], self.places[self.count], self.spaced[self.count] = symbol, at, spaced
                self.count += 1
            spaced = character in " \n"

    @cython.cfunc
    def is_judged(self, at: Int) -> bool:
        return is_syllable(self.symbols[at]) and self.symbols[at - 1] != _BREAK

    @cython.cfunc
    @cython.boundscheck(CHECKED)
    @cython.wraparound(False)
    def describe(self, at: Int, size: Hash) -> Void:
        """Find the slots, in a table of this size, of the features of the place before a symbol."""
        first, last = at - 1, at
        while not self.spaced[first] and is_syllable(self.symbols[first]) and at - first < _LONGEST_PART:
            first -= 1
        while not self.spaced[last + 1] and is_syllable(self.symbols[last + 1]) and last - at < _LONGEST_PART:
            last += 1
        head: Hash = 0
        tail: Hash = 0
        for other in range(first, at):
            head = mixed(head, self.symbols[other])
        for other in range(last, at - 1, -1):
            tail = mixed(tail, self.symbols[other])
        left, right = self.symbols[at - 1], self.symbols[at]
        two_left, two_right = mixed(self.symbols[at - 2], left), mixed(right, self.symbols[at + 1])
        final: Hash = final_of(left) if is_syllable(left) else left
        head_size, tail_size = min(at - first, _LONGEST_SIZE), min(last + 1 - at, _LONGEST_SIZE)
        self.keys[0], self.keys[1], self.keys[2], self.keys[3] = left, right, two_left, two_right
        self.keys[4], self.keys[5] = mixed(left, right), mixed(two_left, two_right)
        self.keys[6], self.keys[7] = mixed(two_left, right), mixed(left, two_right)
        self.keys[8], self.keys[9] = mixed(self.symbols[at - 3], two_left), mixed(two_right, self.symbols[at + 2])
        self.keys[10], self.keys[11], self.keys[12], self.keys[13] = head, tail, mixed(head, right), mixed(left, tail)
        self.keys[14], self.keys[15] = mixed(final, right), mixed(final, tail)
        self.keys[16], self.keys[17] = mixed(head_size, right), mixed(left, tail_size)
        self.keys[18], self.keys[19] = mixed(self.symbols[first - 1], head), mixed(tail, self.symbols[last + 1])
        self.keys[20], self.keys[21] = mixed(head_size, tail_size), mixed(head_size, two_right)
        for feature in range(len(self.keys)):
            self.keys[feature] = (mixed(feature + 1, self.keys[feature]) >> HALF) * size >> HALF

    def features(self, slots: int) -> tuple[Any, Any]:
        """For training: the places that are judged, and the slots of the features of each, end to end."""
        places, found = array("i"), array("i")
        for at in range(_MARGIN, self.count):
            if self.is_judged(at):
                self.describe(at, slots)
                places.append(self.places[at])
                found.extend([self.keys[feature] for feature in range(len(self.keys))])
        return places, found


@cython.final
@cython.dataclasses.dataclass(eq=False)
@cython.cclass
class Gaps:
    weights: Bytes

    @cython.ccall
    @cython.boundscheck(CHECKED)
    @cython.wraparound(False)
    def doubts(self, text: str, start: Hash, end: Hash, least: Int) -> dict[int, int]:
        """The log odds that a space or the lack of one is wrong, from `least` up, before each syllable of a span."""
        line, found = Line(text), {}
        middle: Int = MIDDLE * FEATURE_COUNT
        for at in range(_MARGIN, line.count):
            if start <= line.places[at] < end and line.is_judged(at):
                line.describe(at, len(self.weights))
                odds = -middle
                for feature in range(len(line.keys)):
                    odds += self.weights[line.keys[feature]] & 0xFF
                odds = -odds if line.spaced[at] else odds
                if odds >= least:
                    found[line.places[at]] = odds
        return found
