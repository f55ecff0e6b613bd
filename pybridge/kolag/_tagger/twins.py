"""What each feature of a context says between two stems that a word may start with: 걷다 and 걸다, 화가 and 화.

The vectors are too short to remember a word that was seen beside one twin a few times. This table can.
A slot has a check, and below that a weight in favour of the twin with the lower hash. Training drops what collides.
"""

from .._native import Shorts, extension, native, prefetch
from .scoring import hashed
from .tables import Tables

_TWIN_CLUE = 36
#: Each pair of twins has a weight for this clue, which no context has. So one look passes over any other two stems.
PAIR_CLUE = 0
TWIN_WEIGHT_BITS, TWIN_CHECK_BITS = 6, 10
#: The number in a slot that stands for no weight, and what each step from there scores.
TWIN_ZERO, TWIN_UNIT = 32, 80
_TWIN_WEIGHTS, _TWIN_CHECKS = 0x3F, 0x3FF


@native
def _clue_hash(stem: int, twin: int, clue: int) -> int:
    return hashed(_TWIN_CLUE, min(stem, twin), max(stem, twin), clue) >> 33


def twin_clue(stem: int, twin: int, clue: int) -> int:
    """The hash of a clue between two stems. Its low bits are the check, and the others choose the slot."""
    return _clue_hash(stem, twin, clue)


@extension
class TwinClues:
    _slots: Shorts
    _last: int

    def __init__(self, tables: Tables) -> None:
        self._slots = tables.numbers("twins", "H")
        self._last = len(self._slots) - 1

    @native
    def expect(self, stem: int, twin: int, clue: int) -> None:
        prefetch(self._slots[_clue_hash(stem, twin, clue) >> TWIN_CHECK_BITS & self._last])

    @native
    def lead(self, stem: int, twin: int, clue: int) -> int:
        """The score by which a feature of the context favours a stem over its twin."""
        found = _clue_hash(stem, twin, clue)
        slot: int = self._slots[found >> TWIN_CHECK_BITS & self._last]
        if slot >> TWIN_WEIGHT_BITS != found & _TWIN_CHECKS:
            return 0
        weight = TWIN_UNIT * ((slot & _TWIN_WEIGHTS) - TWIN_ZERO)
        return weight if stem < twin else -weight
