"""A text as the search reads it: its characters, and its runs of those that are not Hangul syllables.

Runs are cut as prolog/kolag/core/tokens.pl cuts them.
"""

import re
from collections.abc import Iterable

import cython

from .steps import zeros

if not cython.compiled:
    from .._native import Buffer, Const, Int
    from .syllables import is_syllable

TAB = cython.declare(Const, 0x09)
BREAK = cython.declare(Const, 0x0A)
BLANK = cython.declare(Const, 0x20)
_HASH_SIGN = cython.declare(Const, ord("#"))
_AT_SIGN = cython.declare(Const, ord("@"))
_POINT = cython.declare(Const, ord("."))
_COMMA = cython.declare(Const, ord(","))
_LAST_ASCII = cython.declare(Const, ord("~"))

#: The common Hanja, which no normalisation changes.
_FIRST_HANJA = cython.declare(Const, 0x4E00)
_LAST_HANJA = cython.declare(Const, 0x9FFF)

#: The numbers of the scripts. Each mark that the lexicon lists is a script too, and has a later one.
_OTHER = cython.declare(Const, 0)
_LATIN = cython.declare(Const, 1)
_HANJA = cython.declare(Const, 2)
_JAMO = cython.declare(Const, 3)
_NUMBER = cython.declare(Const, 4)
_HASHTAG = cython.declare(Const, 5)
_FIRST_MARK = cython.declare(Const, 6)
_SCRIPT_NAMES = ("other", "latin", "hanja", "jamo", "number", "hashtag")
_PAIRED = "()[]{}'\""
_TAG_OR_MENTION = "#[A-Za-z_\uac00-\ud7a3][0-9A-Za-z_\uac00-\ud7a3]*|@[A-Za-z_][0-9A-Za-z_]*"
# A URL or a mail address runs on through ASCII, but does not end in punctuation.
_ADDRESS = r".(?:[!#-&*-;=?-Z\\^-z|~]*[#-&*+\-/0-9=@-Z\\^-z|~])?"


@cython.cfunc
@cython.nogil
@cython.exceptval(check=False)
def _is_digit(code: Int) -> bool:
    return 0x30 <= code <= 0x39 or 0xFF10 <= code <= 0xFF19


@cython.cfunc
@cython.nogil
@cython.exceptval(check=False)
def _is_latin(code: Int) -> bool:
    """Greek, Cyrillic and kana count too."""
    if 0x41 <= code <= 0x5A or 0x61 <= code <= 0x7A or 0xFF21 <= code <= 0xFF3A or 0xFF41 <= code <= 0xFF5A:
        return True
    return (0xC0 <= code <= 0x52F and code not in (0xD7, 0xF7)) or 0x1E00 <= code <= 0x1FFF or 0x3041 <= code <= 0x30FA


@cython.cfunc
@cython.nogil
@cython.exceptval(check=False)
def _script_by_range(code: Int) -> Int:
    if _is_digit(code):
        return _NUMBER
    if _is_latin(code):
        return _LATIN
    if 0x3400 <= code <= 0x9FFF or 0xF900 <= code <= 0xFAFF or 0x20000 <= code <= 0x323AF:
        return _HANJA
    return _JAMO if 0x3131 <= code <= 0x3163 else _OTHER


@cython.ccall
def is_ordinary(text: str) -> bool:
    """A quick test that passes most text, and none that `cleaned` or `searched` would change."""
    for character in text:
        code: Int = ord(character)
        plain: bool = is_syllable(code) or BLANK <= code <= _LAST_ASCII or _FIRST_HANJA <= code <= _LAST_HANJA
        if not (plain or _script_by_range(code) == _JAMO or character in "\n‘’“”·…「」『』〈〉《》"):
            return False
    return True


def _is_address(text: str) -> bool:
    return "://" in text or text.startswith("www.") or (text.count("@") == 1 and "." in text.partition("@")[2])


class Scripts:
    """`classes` has the stem classes of each script, by its number. `marks` has the script of each listed mark."""

    def __init__(self, listed: Iterable[tuple[str | int, int]]) -> None:
        classes: dict[str | int, list[int]] = {name: [] for name in _SCRIPT_NAMES}
        for script, kind in listed:
            classes.setdefault(script, []).append(kind)
        self.classes = list(classes.values())
        self.marks = {script: number for number, script in enumerate(classes) if number >= _FIRST_MARK}


@cython.final
@cython.cclass
class Characters:
    """Two line breaks follow the last of `codes`."""

    codes: Buffer
    #: For each character that starts a run, where that ends and its script. For any other, the end is 0.
    run_ends: Buffer
    run_scripts: Buffer
    length = cython.declare(Int, visibility="readonly")
    _text: str
    _marks: dict[str | int, int]
    _has_hashtags: bool

    def __init__(self, scripts: Scripts) -> None:
        self.codes = zeros(1)
        self.length = 0
        self._marks, self._has_hashtags = scripts.marks, bool(scripts.classes[_HASHTAG])

    @cython.ccall
    def load(self, text: str) -> None:
        """`text` has only spaces and line feeds for white space."""
        self._text, self.length = text, len(text)
        if len(self.codes) < self.length + 2:
            room = 2 * self.length + 2
            self.codes, self.run_ends, self.run_scripts = zeros(room), zeros(room), zeros(room)
        for at in range(self.length):
            self.codes[at], self.run_ends[at] = ord(text[at]), 0
        self.codes[self.length] = self.codes[self.length + 1] = BREAK
        self.run_ends[self.length] = 0
        at = 0
        while at < self.length:
            at = self._add_run(at) if self._is_in_run(at) else at + 1

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _is_in_run(self, at: Int) -> bool:
        return self.codes[at] > BLANK and not is_syllable(self.codes[at])

    @cython.ccall
    def _script(self, at: Int) -> Int:
        return self._marks.get(self.codes[at]) or _script_by_range(self.codes[at])

    @cython.ccall
    def _add_run(self, start: Int) -> Int:
        """Note the run that starts here, and return its end."""
        script, end = _HASHTAG, self._hashtag_end(start)
        if not end:
            script = self._script(start)
            end = self._run_end(start, script)
        self.run_ends[start], self.run_scripts[start] = end, script
        if script == _LATIN and self.codes[end] == _HASH_SIGN:  # C# with a particle has no hashtag
            self.run_ends[end], self.run_scripts[end] = end + 1, self._script(end)
            end += 1
        return end

    @cython.ccall
    def _hashtag_end(self, start: Int) -> Int:
        if not self._has_hashtags or self.codes[start] not in (_HASH_SIGN, _AT_SIGN):
            return 0
        found = re.compile(_TAG_OR_MENTION).match(self._text, start)
        return found.end() if found else 0

    @cython.ccall
    def _run_end(self, start: Int, script: Int) -> Int:
        end = start + 1
        if script == _NUMBER:
            while _is_digit(self.codes[end + (self.codes[end] in (_POINT, _COMMA))]):
                end += 1
            return end
        if script >= _FIRST_MARK and self._text[start] in _PAIRED:
            return end
        while self._is_in_run(end) and self._script(end) == script and not self._hashtag_end(end):
            end += 1
        if script == _LATIN and BLANK < self.codes[end] <= _LAST_ASCII:
            address = re.compile(_ADDRESS).match(self._text, start)
            if address and _is_address(address[0]):
                return address.end()
        return end

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def word_end(self, start: Int) -> Int:
        while self.codes[start] > BLANK:
            start += 1
        return start

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def next_visible(self, at: Int) -> Int:
        """The first character from here on that is not a space."""
        while self.codes[at] == BLANK:
            at += 1
        return self.codes[at]
