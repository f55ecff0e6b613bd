"""What corpora show: how often a word is written, where spaces fall, and what company a word keeps."""

import json
from functools import cache
from math import log
from typing import Final

from ..._errors import SetupError
from ..._files.installation import data_folder
from ..._native import direct, extension
from ..._tagger.tables import DamagedError, Tables
from ..keyboard import keys_of
from .gaps import Gaps
from .hashed import BITS, Hashed

#: A word has two levels: in edited text, and above that in all text. Level 0 is never, and 1 is once.
LEVEL_BITS = BITS // 2
LEVEL_MASK = (1 << LEVEL_BITS) - 1
LEVELS_A_NAT = 1.5
#: An association is stored above this middle value, and counts so many to the nat.
NEUTRAL, ASSOCIATION_SCALE = 1 << BITS - 1, 32


def level(count: float) -> int:
    return min(1 + round(LEVELS_A_NAT * log(count)), LEVEL_MASK) if count >= 1 else 0


def model_tables(name: str) -> Tables:
    path = data_folder() / "model" / name
    try:
        return Tables.mapped(path)
    except (OSError, DamagedError):
        raise SetupError(f"the model {path} is missing or damaged; install kolag again") from None


def association_key(word: str) -> bytes:
    return f"{word}\t".encode()


@extension
class Usage:
    #: Words, by their keys.
    words: Final[Hashed]
    gaps: Final[Gaps]
    _associations: Hashed
    #: The syllables that most words have.
    syllables: Final[str]
    #: The commonest ends of words, which stand for all that a stem may take.
    _ends: list[bytes]

    def __init__(self, tables: Tables, company: Tables) -> None:
        self.words = Hashed(tables.numbers("words"))
        self.gaps = Gaps(tables.numbers("gaps", "b"))
        self._associations = Hashed(company.numbers("associations"))
        self.syllables = tables.text("syllables")
        self._ends = [keys_of(end) for end in json.loads(tables.text("ends"))]

    @direct
    def levels(self, word: str) -> tuple[int, int]:
        """How common a word is in edited text, and in all text."""
        value = self.words.get(keys_of(word))
        return value & LEVEL_MASK, value >> LEVEL_BITS

    @direct
    def stem_level(self, stem: str) -> int:
        """How common the commonest word is that a stem makes."""
        return max(self.words.after(keys_of(stem), self._ends), default=0) >> LEVEL_BITS

    @direct
    def association(self, word: str, company: list[bytes]) -> float:
        """How much likelier, in nats, this company is beside a confusable word than elsewhere."""
        values = self._associations.after(association_key(word), company)
        return (sum(values) - NEUTRAL * len(values)) / ASSOCIATION_SCALE


@cache
def shipped_usage() -> Usage:
    return Usage(model_tables("usage.bin"), model_tables("company.bin"))
