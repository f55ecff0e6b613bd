"""What corpora show: how often a word is written, beside which others, and where spaces fall."""

import json
from functools import cache
from math import log

import cython

from .._errors import SetupError
from .._files.installation import data_folder
from .._tagger.tables import DamagedError, Tables

if not cython.compiled:
    from .._native import Int
    from .._tagger.syllables import is_syllable
    from .gaps import Gaps
    from .hashed import BITS, Hashed
    from .keyboard import keys_of

#: A word has two levels: in edited text, and above that in all text. Level 0 is never, and 1 is once.
LEVEL_BITS = BITS // 2
LEVEL_MASK = (1 << LEVEL_BITS) - 1
LEVELS_A_NAT = 1.5
_LONGEST_NEIGHBOUR, LONGEST_ENDING = 12, 3
#: How many keys are the start of a word and its end, and what stands for a mark, another script or the edge of a line.
_HEAD, _TAIL, NO_WORD = 5, 4, b"?"


def level_of(count: float) -> int:
    return min(1 + round(LEVELS_A_NAT * log(count)), LEVEL_MASK) if count >= 1 else 0


@cython.ccall
def pair_keys(left: bytes, right: bytes) -> tuple[bytes, bytes]:
    """Two words in a row are known by the start of the second, with the start of the first and with its end."""
    return left[:_HEAD] + b" " + right[:_HEAD], left[-_TAIL:] + b"-" + right[:_HEAD]


@cache
def model_tables(name: str) -> Tables:
    path = data_folder() / "model" / name
    try:
        return Tables.mapped(path)
    except (OSError, DamagedError):
        raise SetupError(f"the model {path} is missing or damaged; install kolag again") from None


@cython.final
@cython.cclass
class Usage:
    #: Words, by their keys.
    words: Hashed
    #: The last syllables of words, with the level of how many words end so.
    endings: Hashed
    _pairs: Hashed
    gaps: Gaps
    #: The syllables that most words have.
    syllables: str
    #: The commonest ends of words, which stand for all that a stem may take.
    _ends: list[bytes]

    def __init__(self) -> None:
        tables = model_tables("usage.bin")
        self.words, self.gaps = Hashed(tables), Gaps(tables.numbers("gaps", "b"))
        self._pairs, self.endings = Hashed(model_tables("pairs.bin")), Hashed(model_tables("endings.bin"))
        self.syllables, self._ends = tables.text("syllables"), [keys_of(end) for end in json.loads(tables.text("ends"))]

    @cython.ccall
    def value(self, word: str) -> Int:
        """Both levels of a word. A letter that joins no syllable has the keys of one that does, but is no word."""
        for character in word:
            if "ㄱ" <= character <= "ㅣ":
                return 0
        return self.words.get(keys_of(word))

    @cython.ccall
    def levels(self, word: str) -> tuple[Int, Int]:
        """How common a word is in edited text, and in all text."""
        value = self.value(word)
        return value & LEVEL_MASK, value >> LEVEL_BITS

    @cython.ccall
    def stem_level(self, stem: str) -> Int:
        """How common the commonest word is that a stem makes."""
        return max(self.words.after(keys_of(stem), self._ends) or [0]) >> LEVEL_BITS

    @cython.ccall
    def pair_levels(self, left: bytes, right: bytes) -> tuple[Int, Int]:
        """How common each of `pair_keys` is, for the keys of two words."""
        if left == NO_WORD:
            return 0, 0
        starts, joint = pair_keys(left, right)
        return 0 if right == NO_WORD else self._pairs.get(starts), self._pairs.get(joint)

    @cython.ccall
    def support(self, before: bytes, word: bytes, after: bytes) -> Int:
        """How well a word is attested between two others, in levels."""
        first, second = self.pair_levels(before, word)
        third, fourth = self.pair_levels(word, after)
        return first + second + third + fourth


@cython.ccall
def keys_beside(text: str, start: Int, end: Int) -> tuple[bytes, bytes]:
    """The keys of the words that a space parts from some characters."""
    first = last = cython.cast(Int, 0)
    while first < _LONGEST_NEIGHBOUR and start - first > 1 and is_syllable(ord(text[start - first - 2])):
        first += 1
    while last < _LONGEST_NEIGHBOUR and end + last + 1 < len(text) and is_syllable(ord(text[end + last + 1])):
        last += 1
    before = keys_of(text[start - first - 1 : start - 1]) if first and text[start - 1] == " " else NO_WORD
    return before, keys_of(text[end + 1 : end + last + 1]) if last and text[end] == " " else NO_WORD
