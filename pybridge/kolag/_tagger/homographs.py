"""What each feature of a context says between homographs, two stems that a word may start with:
걷다 and 걸다, 화가 and 화.

The vectors are too short to remember a word that was seen beside one of them a few times. This table can.
A slot has a check, and below that a weight in favour of the stem with the lower hash. Training drops what collides.
"""

import cython

if not cython.compiled:
    from .._native import Int, Shorts, Void, prefetch, ref
    from .layout import CLUE_CHECK_BITS, CLUE_CHECKS, CLUE_UNIT, CLUE_WEIGHT_BITS, CLUE_WEIGHTS, CLUE_ZERO, HOMOGRAPH
    from .scoring import hashed
    from .tables import Tables


@cython.cfunc
@cython.nogil
@cython.exceptval(check=False)
def _clue_hash(stem: Int, other: Int, clue: Int) -> Int:
    return hashed(HOMOGRAPH, min(stem, other), max(stem, other), clue) >> 33


def homograph_clue(stem: Int, other: Int, clue: Int) -> int:
    """The hash of a clue between two stems. Its low bits are the check, and the others choose the slot."""
    return _clue_hash(stem, other, clue)


@cython.final
@cython.cclass
class HomographClues:
    _slots: Shorts
    _last: Int

    def __init__(self, tables: Tables) -> None:
        self._slots = tables.numbers("homographs", "H")
        self._last = len(self._slots) - 1

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def prefetch(self, stem: Int, other: Int, clue: Int) -> Void:
        prefetch(ref(self._slots[_clue_hash(stem, other, clue) >> CLUE_CHECK_BITS & self._last]))

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def lead(self, stem: Int, other: Int, clue: Int) -> Int:
        """The score by which a feature of the context favours a stem over its homograph."""
        found = _clue_hash(stem, other, clue)
        slot: Int = self._slots[found >> CLUE_CHECK_BITS & self._last]
        if slot >> CLUE_WEIGHT_BITS != found & CLUE_CHECKS:
            return 0
        weight = CLUE_UNIT * ((slot & CLUE_WEIGHTS) - CLUE_ZERO)
        return weight if stem < other else -weight
