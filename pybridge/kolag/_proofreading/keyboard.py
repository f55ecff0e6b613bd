"""Hangul as the keys of the standard two-set keyboard, which are named by their Latin letters."""

import re
import unicodedata
from functools import cache

from .._native import direct, native
from .._tagger.steps import FINALS, FIRST_SYLLABLE, LAST_SYLLABLE

# The keys of each letter, in Unicode's order.
_INITIALS = list("rRseEfaqQtTdwWczxvg")
_VOWELS = "k o i O j p u P h hk ho hl y n nj np nl b m ml l".split()  # noqa: SIM905
_FINAL_KEYS = ["", *"r R rt s sw sg e f fr fa fq ft fx fv fg a q qt t T d w c z x v g".split()]  # noqa: SIM905
_FIRST_INITIAL, _FIRST_VOWEL, _BEFORE_FIRST_FINAL = 0x1100, 0x1161, 0x11A7
_ROWS = ("qwertyuiop", "asdfghjkl", "zxcvbnm")
CONSONANT_KEYS = "".join(_INITIALS)
VOWEL_KEYS = "".join(keys for keys in _VOWELS if len(keys) == 1)
#: In `marked_keys`, a final consonant has this added.
_AS_FINAL = 0x80
_UNMARKED = bytes(code % _AS_FINAL for code in range(2 * _AS_FINAL))


def _any_of(letters: list[str]) -> str:
    return "|".join(sorted(filter(None, letters), key=len, reverse=True))


_SYLLABLE_KEYS = re.compile(f"([{CONSONANT_KEYS}])({_any_of(_VOWELS)})((?:{_any_of(_FINAL_KEYS)})(?![{VOWEL_KEYS}]))?")


@native
def is_syllable(code: int) -> bool:
    return FIRST_SYLLABLE <= code <= LAST_SYLLABLE


def _as_final(keys: str) -> bytes:
    return bytes(ord(key) + _AS_FINAL for key in keys)


_OPEN_KEYS = [(initial + vowel).encode() for initial in _INITIALS for vowel in _VOWELS]
_PLAIN_FINALS = [keys.encode() for keys in _FINAL_KEYS]
_MARKED_FINALS = [_as_final(keys) for keys in _FINAL_KEYS]


@cache
def _letter_keys(character: str) -> bytes:
    code = ord(unicodedata.normalize("NFKD", character)[0])
    if 0 <= code - _FIRST_INITIAL < len(_INITIALS):
        return _INITIALS[code - _FIRST_INITIAL].encode()
    if 0 <= code - _FIRST_VOWEL < len(_VOWELS):
        return _VOWELS[code - _FIRST_VOWEL].encode()
    return _MARKED_FINALS[code - _BEFORE_FIRST_FINAL] if 0 < code - _BEFORE_FIRST_FINAL < FINALS else b"?"


@direct
def _typed(text: str, finals: list[bytes]) -> bytes:
    parts = []
    for character in text:
        code: int = ord(character)
        if is_syllable(code):
            parts.append(_OPEN_KEYS[(code - FIRST_SYLLABLE) // FINALS])
            parts.append(finals[(code - FIRST_SYLLABLE) % FINALS])
        else:
            keys = _letter_keys(character)
            parts.append(keys if finals is _MARKED_FINALS else unmarked_keys(keys))
    return b"".join(parts)


@direct
def keys_of(text: str) -> bytes:
    """The keys of syllables and letters. Anything else is a question mark."""
    return _typed(text, _PLAIN_FINALS)


@direct
def marked_keys(text: str) -> bytes:
    return _typed(text, _MARKED_FINALS)


@direct
def unmarked_keys(keys: bytes) -> bytes:
    return keys.translate(_UNMARKED)


@cache
def _syllable(keys: tuple[str, ...]) -> str:
    open_syllable = _INITIALS.index(keys[0]) * len(_VOWELS) + _VOWELS.index(keys[1])
    return chr(FIRST_SYLLABLE + open_syllable * len(_FINAL_KEYS) + _FINAL_KEYS.index(keys[2]))


def written_by(keys: bytes) -> str:
    """What these keys write. A key that joins no syllable stays a Latin letter."""
    return _SYLLABLE_KEYS.sub(lambda found: _syllable(found.groups("")), keys.decode())


@cache
def _finals_after(key: str) -> str:
    started = "" if key in VOWEL_KEYS else key
    return "".join(one for one in CONSONANT_KEYS if started + one in _FINAL_KEYS)


@cache
def _vowels_after(key: str) -> str:
    return VOWEL_KEYS if key in CONSONANT_KEYS else "".join(one for one in VOWEL_KEYS if key + one in _VOWELS)


def keys_between(before: str, after: str) -> str:
    """The keys that can be typed between these two in whole syllables. A space stands for the edge of the word."""
    if after not in VOWEL_KEYS:
        return _finals_after(before) + _vowels_after(before)
    return CONSONANT_KEYS + "".join(key for key in _vowels_after(before) if after in _vowels_after(key))


def neighbouring_keys(key: str) -> str:
    """The keys that touch this one. Each row lies half a key to the right of the one above it."""
    row = next(number for number, keys in enumerate(_ROWS) if key.lower() in keys)
    at = _ROWS[row].index(key.lower())
    places = [(row, at - 1), (row, at + 1), (row - 1, at), (row - 1, at + 1), (row + 1, at - 1), (row + 1, at)]
    return "".join(
        _ROWS[line][column] for line, column in places if 0 <= line < len(_ROWS) and 0 <= column < len(_ROWS[line])
    )
