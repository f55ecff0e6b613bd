"""What corpora show: how often a word is written, and where spaces fall."""

import json
from functools import cache
from math import log

import cython

from .._errors import SetupError
from .._files.installation import data_folder
from .._tagger.tables import DamagedError, Tables

if not cython.compiled:
    from .._native import Int
    from .gaps import Gaps
    from .hashed import BITS, Hashed
    from .keyboard import keys_of

#: A word has two levels: in edited text, and above that in all text. Level 0 is never, and 1 is once.
LEVEL_BITS = BITS // 2
LEVEL_MASK = (1 << LEVEL_BITS) - 1
LEVELS_A_NAT = 1.5


def level_of(count: float) -> int:
    return min(1 + round(LEVELS_A_NAT * log(count)), LEVEL_MASK) if count >= 1 else 0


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
    gaps: Gaps
    #: The syllables that most words have.
    syllables: str
    #: The commonest ends of words, which stand for all that a stem may take.
    _ends: list[bytes]

    def __init__(self) -> None:
        tables = model_tables("usage.bin")
        self.words, self.gaps = Hashed(tables), Gaps(tables.numbers("gaps", "b"))
        self.syllables, self._ends = tables.text("syllables"), [keys_of(end) for end in json.loads(tables.text("ends"))]

    @cython.ccall
    def levels(self, word: str) -> tuple[Int, Int]:
        """How common a word is in edited text, and in all text."""
        value = self.words.get(keys_of(word))
        return value & LEVEL_MASK, value >> LEVEL_BITS

    @cython.ccall
    def stem_level(self, stem: str) -> Int:
        """How common the commonest word is that a stem makes."""
        return max(self.words.after(keys_of(stem), self._ends) or [0]) >> LEVEL_BITS
