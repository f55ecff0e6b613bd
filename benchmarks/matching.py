"""When two analyses count as the same, though corpora and taggers cut and spell morphemes differently.

Upper-case tags are Sejong's, and lower-case ones KAIST's.
"""

import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache

from .systems import Analysis

_PREDICATE_SUFFIXES = ("XSV", "XSA", "xsv", "xsm")
_PRONOUN_SHAPES = {"내": "나", "네": "너", "제": "저", "것": "거"}
# Letters go by their Unicode names. Each pair is two spellings of one suffix, as 습니다 and ㅂ니다 are.
_ALTERNANTS = [
    (" SIOS PIEUP ", " PIEUP "),
    (" NIEUN NIEUN ", " NIEUN "),
    (" RIEUL RIEUL ", " RIEUL "),
    (" CIEUC YO ", " CIEUC I YO "),
    (" SIOS E YO ", " SIOS I EO YO "),
    (" E YO ", " EO YO "),
    (" YE YO ", " EO YO "),
]


def _letters(form: str) -> tuple[str, ...]:
    """The letters of a suffix, without the silent ㅇ, and with 아 and 여 at its start as 어."""
    names = [unicodedata.name(letter) for letter in unicodedata.normalize("NFD", form)]
    if names[:2] in (["HANGUL CHOSEONG IEUNG", f"HANGUL JUNGSEONG {vowel}"] for vowel in ("A", "YEO")):
        names[1] = "EO"
    return tuple(name.split()[-1] for name in names if name != "HANGUL CHOSEONG IEUNG")


@cache
def _levelled(letters: tuple[str, ...]) -> tuple[str, ...]:
    text = " ".join(["", *(letter for letter in letters if letter != "EU"), ""])
    for spelling, other in _ALTERNANTS:
        text = text.replace(spelling, other)
    return tuple(text.split())


def suffix_letters(forms: Iterable[str]) -> tuple[str, ...]:
    """The letters of a run of suffixes, the same for all its allomorphs and wherever it is cut."""
    return _levelled(tuple(letter for form in forms for letter in _levelled(_letters(form))))


def _without_marks(analysis: Analysis) -> Analysis:
    stripped = (("".join(char for char in form if char.isalnum()), tag) for form, tag in analysis)
    return [(form, tag.partition("-")[0]) for form, tag in stripped if form]


def _is_suffix(tag: str) -> bool:
    return tag[0].upper() in "EJ" and tag != "jp"


@dataclass
class _Lexeme:
    predicate: bool
    stem: str
    suffixes: tuple[str, ...] = ()

    def key(self) -> tuple[object, ...]:
        suffixes = self.suffixes
        while len(suffixes) > 1 and suffixes[0] in ("I", "EO"):
            suffixes = suffixes[1:]
        stem = self.stem if self.predicate else _PRONOUN_SHAPES.get(self.stem, self.stem)
        return self.predicate, stem, _levelled(suffixes)


def outline(analysis: Analysis) -> tuple[object, ...]:
    """The lexemes of a word, each with the letters of its suffixes. The copula counts among the suffixes.

    A noun compound is one stem. A compound or derived predicate is known by its last syllable.
    """
    lexemes: list[_Lexeme] = []
    for form, tag in _without_marks(analysis):
        bare = bool(lexemes) and not lexemes[-1].suffixes
        if _is_suffix(tag) or tag in ("VCP", "jp"):
            lexemes = lexemes or [_Lexeme(False, "")]
            lexemes[-1].suffixes += _levelled(_letters(form))
        elif tag[0] in "Vp" or tag in _PREDICATE_SUFFIXES:
            absorbs = bare or (bool(lexemes) and lexemes[-1].predicate and lexemes[-1].suffixes == ("EO",))
            lexemes[len(lexemes) - absorbs :] = [_Lexeme(True, form[-1])]
        elif bare and not lexemes[-1].predicate:
            lexemes[-1].stem += form
        else:
            lexemes.append(_Lexeme(False, form))
    return tuple(lexeme.key() for lexeme in lexemes)


def in_full(analysis: Analysis) -> tuple[object, ...]:
    """Every morpheme and tag. Only the allomorphs of a suffix, and the subtypes of MM and NNB, are made equal."""
    return tuple(
        (_levelled(_letters(form)) if _is_suffix(tag) else form, "MM" if tag.startswith("MM") else tag[:3])
        for form, tag in _without_marks(analysis)
    )
