"""Hangul as the keys of the standard two-set keyboard, which are named by their Latin letters."""

import re
import unicodedata
from functools import cache

import cython

if not cython.compiled:
    from .._native import Int
    from .._tagger.steps import FINALS, FIRST_SYLLABLE
    from .._tagger.syllables import final_of, is_syllable

# The keys of each letter, in Unicode's order.
_INITIALS = list("rRseEfaqQtTdwWczxvg")
_VOWELS = "k o i O j p u P h hk ho hl y n nj np nl b m ml l".split()  # noqa: SIM905
_FINAL_KEYS = ["", *"r R rt s sw sg e f fr fa fq ft fx fv fg a q qt t T d w c z x v g".split()]  # noqa: SIM905
_FIRST_INITIAL, _FIRST_VOWEL, _BEFORE_FIRST_FINAL = 0x1100, 0x1161, 0x11A7
_ROWS = ("qwertyuiop", "asdfghjkl", "zxcvbnm")
CONSONANT_KEYS = "".join(_INITIALS)
VOWEL_KEYS = "".join([keys for keys in _VOWELS if len(keys) == 1])
#: Where keys are marked, a final consonant has this added. `UNMARKED` is the table that translates them back.
_AS_FINAL = 0x80
UNMARKED = bytes([code % _AS_FINAL for code in range(2 * _AS_FINAL)])

_OPEN_KEYS = [(initial + vowel).encode() for initial in _INITIALS for vowel in _VOWELS]
_PLAIN_FINALS = [keys.encode() for keys in _FINAL_KEYS]
_MARKED_FINALS = [bytes([key + _AS_FINAL for key in keys]) for keys in _PLAIN_FINALS]
_ANY_VOWEL, _ANY_FINAL = ["|".join(sorted(keys, key=len, reverse=True)) for keys in (_VOWELS, _FINAL_KEYS)]
_SYLLABLE_KEYS = re.compile(f"([{CONSONANT_KEYS}])({_ANY_VOWEL})({_ANY_FINAL})(?![{VOWEL_KEYS}])|(.)")


@cython.ccall
def hangul_words(text: str, start: Int, stop: Int, longest: Int) -> list[tuple[int, int]]:
    """The spans of the runs of syllables and letters in a span that end a word and follow no digit."""
    found = []
    while start < stop:
        end = start
        while end < len(text) and (is_syllable(ord(text[end])) or "ㄱ" <= text[end] <= "ㅣ"):
            end += 1
        if 0 < end - start <= longest and end <= stop and not (end < len(text) and text[end].isalnum()):
            found += (
                [] if start and (text[start - 1].isdigit() or is_syllable(ord(text[start - 1]))) else [(start, end)]
            )
        start = end + 1
    return found


@cache
def _letter_keys(character: str) -> bytes:
    code = ord(unicodedata.normalize("NFKD", character)[0])
    if 0 <= code - _FIRST_INITIAL < len(_INITIALS):
        return _INITIALS[code - _FIRST_INITIAL].encode()
    if 0 <= code - _FIRST_VOWEL < len(_VOWELS):
        return _VOWELS[code - _FIRST_VOWEL].encode()
    return _MARKED_FINALS[code - _BEFORE_FIRST_FINAL] if 0 < code - _BEFORE_FIRST_FINAL < FINALS else b"?"


@cython.ccall
def keys_of(text: str, marked: bool = False) -> bytes:
    """The keys of syllables and letters. Anything else is a question mark."""
    opens: list[bytes] = _OPEN_KEYS
    finals: list[bytes] = _MARKED_FINALS if marked else _PLAIN_FINALS
    parts = []
    for character in text:
        code: Int = ord(character)
        if is_syllable(code):
            parts.append(opens[(code - FIRST_SYLLABLE) // FINALS])
            parts.append(finals[final_of(code)])
        else:
            parts.append(_letter_keys(character).translate(None if marked else UNMARKED))
    return b"".join(parts)


@cache
def _written(initial: str, vowel: str, final: str, loose: str) -> str:
    if loose:
        return loose
    return chr(FIRST_SYLLABLE + _OPEN_KEYS.index((initial + vowel).encode()) * FINALS + _FINAL_KEYS.index(final))


@cython.ccall
def written_by(keys: bytes) -> str:
    """What these keys write. A key that joins no syllable stays a Latin letter."""
    return "".join([_written(*parts) for parts in _SYLLABLE_KEYS.findall(keys.decode())])


def keys_between(before: str, after: str) -> str:
    """The keys that can be typed between these two in whole syllables. A space stands for the edge of the word."""
    vowels = [key for key in VOWEL_KEYS if before in CONSONANT_KEYS or before + key in _VOWELS]
    if after in VOWEL_KEYS:
        return CONSONANT_KEYS + "".join([key for key in vowels if key + after in _VOWELS])
    started = "" if before in VOWEL_KEYS else before
    return "".join([key for key in CONSONANT_KEYS if started + key in _FINAL_KEYS] + vowels)


def neighbouring_keys(key: str) -> str:
    """The keys that touch this one. Each row lies half a key to the right of the one above it."""
    [(row, at)] = [(row, keys.index(key.lower())) for row, keys in enumerate(_ROWS) if key.lower() in keys]
    places = [(row, at - 1), (row, at + 1), (row - 1, at), (row - 1, at + 1), (row + 1, at - 1), (row + 1, at)]
    return "".join([_ROWS[line][column : column + 1] for line, column in places if 0 <= line < len(_ROWS)])
