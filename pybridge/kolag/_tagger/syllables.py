"""The arithmetic of Hangul syllables. Any extension may include this."""

import cython

if not cython.compiled:
    from .._native import Int
    from .steps import FINALS, FIRST_SYLLABLE, LAST_SYLLABLE


@cython.ccall
@cython.nogil
@cython.exceptval(check=False)
def is_syllable(code: Int) -> bool:
    return FIRST_SYLLABLE <= code <= LAST_SYLLABLE


@cython.ccall
@cython.nogil
@cython.exceptval(check=False)
def final_of(syllable: Int) -> Int:
    return (syllable - FIRST_SYLLABLE) % FINALS
