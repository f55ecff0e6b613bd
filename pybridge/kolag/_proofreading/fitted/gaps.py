"""How likely edited text is to have a space before each syllable: a logistic model of the characters around it.

The model reads a line as symbols. A syllable or a mark is one, and so is a run of digits or of another script.
No feature of a place says whether that place has a space.
"""

from array import array
from typing import Any

from ..._native import Buffer, Bytes, Hash, Hashes, direct, extension, native, prefetch
from ..._tagger.steps import FINALS, FIRST_SYLLABLE
from ..keyboard import is_syllable
from .hashed import HALF, NO_HASH, SPREAD, WHOLE

#: A weight counts this many to the nat, and is stored above the middle of a byte.
SCALE, MIDDLE, _BYTE = 24, 128, 0xFF
FEATURE_COUNT = 22
_BLANK, _BREAK, _DIGITS, _LETTERS = 0x20, 0x0A, 0x30, 0x41
# Line breaks stand on each side of the symbols, as far as a feature reaches.
_MARGIN = 3
_LONGEST_SIZE = 5


@native
def _mixed(first: Hash, second: Hash) -> Hash:
    state: Hash = (((first * SPREAD) & WHOLE) + second) & WHOLE
    return ((state ^ (state >> HALF)) * SPREAD) & WHOLE


@extension
class Line:
    """The symbols of a text. A part of a word runs from a symbol back to the word's start, or on to its end."""

    count: int
    symbols: Hashes
    #: Where each symbol stands in the text, and whether a space is before it.
    places: Hashes
    spaced: Hashes
    #: The hashes and the sizes of the parts that end and that start at each symbol.
    heads: Hashes
    head_sizes: Hashes
    tails: Hashes
    tail_sizes: Hashes
    #: The keys of the features of the place at hand, and the slots of those of each place that has been described.
    keys: Hashes
    slots: Hashes

    def __init__(self, text: str) -> None:
        room: int = len(text) + 2 * _MARGIN + 1
        store: Hashes = memoryview(NO_HASH * ((7 + FEATURE_COUNT) * room + FEATURE_COUNT))
        self.symbols, self.places, self.spaced = store[:room], store[room : 2 * room], store[2 * room : 3 * room]
        self.heads, self.head_sizes = store[3 * room : 4 * room], store[4 * room : 5 * room]
        self.tails, self.tail_sizes = store[5 * room : 6 * room], store[6 * room : 7 * room]
        self.keys, self.slots = store[7 * room : 7 * room + FEATURE_COUNT], store[7 * room + FEATURE_COUNT :]
        self.read(text)
        self.hash_parts()

    @direct
    def read(self, text: str) -> None:
        at: int
        for at in range(len(self.symbols)):
            self.symbols[at] = _BREAK
        self.count = _MARGIN
        spaced: bool = True
        for at, character in enumerate(text):
            symbol: Hash = ord(character)
            if symbol == _BLANK:
                spaced = True
                continue
            if not is_syllable(symbol):
                symbol = _DIGITS if character.isdigit() else _LETTERS if character.isalpha() else symbol
            run: bool = symbol in (_DIGITS, _LETTERS)
            if spaced or not run or symbol != self.symbols[self.count - 1]:
                self.symbols[self.count], self.places[self.count], self.spaced[self.count] = symbol, at, spaced
                self.count = self.count + 1
            spaced = symbol == _BREAK

    @native
    def hash_parts(self) -> None:
        at: int
        for at in range(_MARGIN, self.count):
            fresh: bool = self.spaced[at] or not is_syllable(self.symbols[at])
            self.heads[at] = _mixed(0 if fresh else self.heads[at - 1], self.symbols[at])
            self.head_sizes[at] = 1 if fresh else self.head_sizes[at - 1] + 1
        for at in range(self.count - 1, _MARGIN - 1, -1):
            last: bool = self.spaced[at + 1] or not is_syllable(self.symbols[at + 1])
            self.tails[at] = _mixed(0 if last else self.tails[at + 1], self.symbols[at])
            self.tail_sizes[at] = 1 if last else self.tail_sizes[at + 1] + 1

    @direct
    def symbols_before(self, place: Hash) -> int:
        at: int = _MARGIN
        while at < self.count and self.places[at] < place:
            at += 1
        return at

    @native
    def is_judged(self, at: int) -> bool:
        return is_syllable(self.symbols[at]) and self.symbols[at - 1] != _BREAK

    @native
    def describe(self, at: int, size: Hash) -> None:
        """Find the slots, in a table of this size, of the features of the place before a symbol."""
        left: Hash = self.symbols[at - 1]
        right: Hash = self.symbols[at]
        two_left: Hash = _mixed(self.symbols[at - 2], left)
        two_right: Hash = _mixed(right, self.symbols[at + 1])
        head: Hash = self.heads[at - 1]
        tail: Hash = self.tails[at]
        final: Hash = (left - FIRST_SYLLABLE) % FINALS if is_syllable(left) else left
        head_size: int = self.head_sizes[at - 1]
        tail_size: int = self.tail_sizes[at]
        before: Hash = self.symbols[at - 1 - head_size]
        after: Hash = self.symbols[at + tail_size]
        head_size, tail_size = min(head_size, _LONGEST_SIZE), min(tail_size, _LONGEST_SIZE)
        self.keys[0], self.keys[1], self.keys[2], self.keys[3] = left, right, two_left, two_right
        self.keys[4], self.keys[5] = _mixed(left, right), _mixed(two_left, two_right)
        self.keys[6], self.keys[7] = _mixed(two_left, right), _mixed(left, two_right)
        self.keys[8], self.keys[9] = _mixed(self.symbols[at - 3], two_left), _mixed(two_right, self.symbols[at + 2])
        self.keys[10], self.keys[11] = head, tail
        self.keys[12], self.keys[13] = _mixed(head, right), _mixed(left, tail)
        self.keys[14], self.keys[15] = _mixed(final, right), _mixed(final, tail)
        self.keys[16], self.keys[17] = _mixed(head_size, right), _mixed(left, tail_size)
        self.keys[18], self.keys[19] = _mixed(before, head), _mixed(tail, after)
        self.keys[20], self.keys[21] = _mixed(head_size, tail_size), _mixed(head_size, two_right)
        feature: int
        for feature in range(FEATURE_COUNT):
            self.slots[at * FEATURE_COUNT + feature] = (_mixed(feature + 1, self.keys[feature]) >> HALF) * size >> HALF

    def features(self, slots: int) -> tuple[Any, Any]:
        """For training: the places that are judged, and the slots of the features of each, end to end."""
        at: int
        judged = [at for at in range(_MARGIN, self.count) if self.is_judged(at)]
        found = array("i", [0]) * (FEATURE_COUNT * len(judged))
        numbers: Buffer = found
        written: int = 0
        feature: int
        for at in judged:
            self.describe(at, slots)
            for feature in range(FEATURE_COUNT):
                numbers[written + feature] = self.slots[at * FEATURE_COUNT + feature]
            written += FEATURE_COUNT
        return array("i", [self.places[at] for at in judged]), found


@extension
class Gaps:
    weights: Bytes

    def __init__(self, weights: Any) -> None:
        self.weights = weights

    @direct
    def doubts(self, text: str, start: int, end: int, least: int) -> dict[int, int]:
        """The log odds that a space or the lack of one is wrong, from `least` up, before each syllable of a span."""
        line: Line = Line(text)
        first, last = line.symbols_before(start), line.symbols_before(end)
        for at in range(first, last):
            self._expect(line, at)
        found = {}
        for at in range(first, last):
            if line.is_judged(at):
                odds = self._odds(line, at)
                if odds >= least:
                    found[line.places[at]] = odds
        return found

    @native
    def _expect(self, line: Line, at: int) -> None:
        if line.is_judged(at):
            line.describe(at, len(self.weights))
            for feature in range(at * FEATURE_COUNT, (at + 1) * FEATURE_COUNT):
                prefetch(self.weights[line.slots[feature]])

    @native
    def _odds(self, line: Line, at: int) -> int:
        odds: int = -MIDDLE * FEATURE_COUNT
        for feature in range(at * FEATURE_COUNT, (at + 1) * FEATURE_COUNT):
            odds += self.weights[line.slots[feature]] & _BYTE
        return -odds if line.spaced[at] else odds
