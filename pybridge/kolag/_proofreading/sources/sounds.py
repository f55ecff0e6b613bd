"""A particle that does not suit the sound of the digits, letters or quotation before it: 3를, KBS이, state을, "학교"을.

The grammar lets either shape follow them. Where their sound is certain, only one is right.
prolog/kolag/core/sounds.pl reads them in the same way.
"""

import re
from collections.abc import Iterator, Mapping

from ..._native import direct, extension
from ..._results import MorphemeType
from ..._tagger.steps import RUN, SPACE
from ..candidates import Candidate, Change, Origin, Scope
from ..facts import Facts, Test, any_holds
from ..sheet import Sheet
from ..speller import Speller

_QUOTE = "[\"'”’」』》〉]"
#: A number or a Latin word before Hangul, or any word that a quotation mark parts from Hangul.
#: After one of these signs, it is a placeholder or part of a name.
_HOST = re.compile(
    rf"(?<![A-Za-z0-9%$#@_\\{{,])([A-Za-z]+|[0-9][0-9.,]{{0,40}}|[가-힣](?={_QUOTE})){_QUOTE}?(?=[가-힣])"
)
#: Capitals that cannot be read as a word: one or two, or more with no vowel.
_SPELT_OUT = re.compile("[A-Z]{1,2}|[B-DF-HJ-NP-TV-XZ]+")
#: What it costs to know an English word only by its end, and how long such an end may be.
_BY_ITS_END, _LONGEST_END = 1600, 4
_QUOTED_NOUNS = ("NNG", "NNP")
_LAST_PART = re.compile("[A-Z]?[a-z]+$")
#: Up to so many letters after a quantity are the symbol of a unit: 950 hPa, 5 g/L.
_LONGEST_UNIT = 3
_QUANTITY = re.compile(r"[0-9] (?:[^\W\d]{1,3}/)?\Z")
#: What numbers a product or a sequel may be read in English, or as a Roman numeral: 넥서스 6는, 아레스 I과.
_SMALL_NUMBER, _ROMAN_NUMERAL = re.compile("[0-9]|10"), re.compile("[IVX]+")
_NUMBERED = ("NNP", "SL")
#: One of these that closes no quotation is read aloud, as a prime, inches or minutes.
_PRIMES = "\"'”’"
_OPENING_QUOTE = re.compile(r"(?<!\w)[\"'“‘]\S")
_LONGEST_QUOTATION = 200


@direct
def _hosts(sheet: Sheet, scope: Scope) -> list[re.Match[str]]:
    """The pattern is tried only in the words where the path has a suffix after another script."""
    found = []
    for at in range(1, sheet.size):
        if sheet.entries[at - 1] == RUN and sheet.entries[at] >= 0 and not sheet.gaps[at]:
            start, end = sheet.starts[at - 1] >> 1, sheet.starts[at] >> 1
            start = sheet.starts[at - 2] >> 1 if at > 1 and not sheet.gaps[at - 1] else start
            found += [host for host in _HOST.finditer(sheet.text, start, min(end + 1, scope.end)) if host.end() == end]
    return found


def _is_serial(sheet: Sheet, host: re.Match[str]) -> bool:
    at = sheet.step_at(host.start())
    if sheet.gaps[at] != SPACE:
        return False
    if _ROMAN_NUMERAL.fullmatch(host[1]):
        return sheet.tagger.stems[sheet.types[at - 1]] != 0 or sheet.tags[at - 1] in _NUMBERED
    return bool(_SMALL_NUMBER.fullmatch(host[1])) and sheet.tags[at - 1] in _NUMBERED


def _is_unit(text: str, host: re.Match[str]) -> bool:
    quantity = _QUANTITY.search(text, max(host.start() - len("1 mol/"), 0), host.start())
    return quantity is not None and host[1].isalpha() and len(host[1]) <= _LONGEST_UNIT


def _has_prime(text: str, host: re.Match[str]) -> bool:
    start = max(host.start() - _LONGEST_QUOTATION, 0)
    return host[0][-1] in _PRIMES and not _OPENING_QUOTE.search(text, start, host.end(1))


@extension
class Sounds:
    _types: Mapping[int, MorphemeType]
    _speller: Speller
    _rule: str
    _like_noun: list[Test]
    #: By the kind of text, the class of a noun that ends as each text is read.
    _classes: dict[str, dict[str, int]]

    def __init__(self, facts: Facts, speller: Speller) -> None:
        self._types, self._speller, self._rule = facts.tagger.types, speller, facts.rule("by_sound") or ""
        self._like_noun = facts.tests("like_noun")
        self._classes = {kind: {} for kind in ("digit", "zeros", "letter", "word", "english", "english_end")}
        for kind, text, noun in facts.rows("sounds"):
            self._classes.setdefault(kind, {}).setdefault(text, noun)

    def candidates(self, sheet: Sheet, scope: Scope) -> Iterator[Candidate]:
        for host in _hosts(sheet, scope) if self._rule else ():
            at = sheet.step_at(host.end())
            if not sheet.tagger.stems[sheet.types[at]] and (state := self._state(sheet, host)):
                # Most particles are right as they are written.
                if self._types[sheet.types[at]].role != "inflection" or self._suits(sheet, at, state):
                    continue
                suffixes = range(at, sheet.word_of(at).stop)
                spelling = self._speller.spelt((self._speller.slot(sheet, step) for step in suffixes), state)
                start, end = sheet.span(suffixes)
                if spelling and spelling != sheet.text[start:end] and "가" <= spelling[0] <= "힣":
                    guessed = host[1].isascii() and host[1].isalpha() and not self._word_class(host[1])
                    change = sheet.widened(Change(start, end, spelling))
                    doubtful = _is_serial(sheet, host) or (host[1][0].isdigit() and self._may_be_meant(sheet, host, at))
                    yield Candidate(change, self._rule, Origin.PARTICLE_SOUND, _BY_ITS_END * guessed, doubtful=doubtful)

    def _may_be_meant(self, sheet: Sheet, number: re.Match[str], at: int) -> bool:
        """Digits that end a name may be read in English: K리그1으로. And the particle may be a counter: 4과."""
        ends_name = sheet.text[max(number.start() - 1, 0) : number.start()].isalpha()
        return ends_name or any_holds(self._like_noun, sheet, at)

    def _suits(self, sheet: Sheet, at: int, state: int) -> bool:
        return bool(sheet.starts[at] < sheet.ends[at] and sheet.tagger.moved(state, sheet.types[at]))

    def _state(self, sheet: Sheet, host: re.Match[str]) -> int:
        """The state of a noun that ends as the host does, or 0 if that is not known."""
        text = host[1]
        if text.isascii() and _has_prime(sheet.text, host):
            return 0
        if text.isascii() and _is_unit(sheet.text, host):
            noun = self._classes["word"].get(text.lower())
        elif text.isascii():
            noun = self._number_class(text) if text[0].isdigit() else self._word_class(text) or self._end_class(text)
        else:
            last = sheet.step_at(host.start())
            noun = sheet.types[last] if sheet.tags[last] in _QUOTED_NOUNS else None
        return self._speller.state_after(noun) if noun else 0

    def _end_class(self, word: str) -> int | None:
        """A unit is read by its name even with no quantity. One letter may then as well be a variable."""
        if len(word) > 1 and word in self._classes["word"]:
            return self._classes["word"][word]
        ends = self._classes["english_end"]
        found = (ends.get(word[at:]) for at in range(max(len(word) - _LONGEST_END, 1), len(word)))
        return next(filter(None, found), None)

    def _number_class(self, number: str) -> int | None:
        digits = number.replace(",", "").lstrip("0") or "0"
        zeros = 0 if "." in digits or digits == "0" else len(digits) - len(digits.rstrip("0"))
        powers = [int(power) for power in self._classes["zeros"] if int(power) <= zeros]
        return self._classes["zeros"][str(max(powers))] if powers else self._classes["digit"].get(digits[-1])

    def _word_class(self, word: str) -> int | None:
        if _SPELT_OUT.fullmatch(word):
            letters = self._classes["letter"]
            return letters.get(word[-1].lower(), letters.get(""))
        last = _LAST_PART.search(word)
        return self._classes["english"].get((last[0] if last else word).lower())
