"""A rare word that one slip, of the ear or of the keys, makes of a common one: 머거요, 방볍, 없스빈다."""

from collections.abc import Iterator
from operator import itemgetter
from typing import NamedTuple

from ..._native import direct, extension
from ..._tagger.steps import NAT, RUN, UNKNOWN
from ..candidates import Candidate, Change, Origin, Scope
from ..facts import Facts
from ..fitted.hashed import Edit
from ..fitted.usage import LEVEL_BITS, LEVEL_MASK, LEVELS_A_NAT, Usage
from ..keyboard import (
    CONSONANT_KEYS,
    VOWEL_KEYS,
    is_syllable,
    keys_between,
    keys_of,
    marked_keys,
    neighbouring_keys,
    unmarked_keys,
    written_by,
)
from ..sheet import Sheet

_LONGEST_WORD = 12
_FIRST_LETTER, _LAST_LETTER = 0x3131, 0x3163
_ALL_KEYS = CONSONANT_KEYS + VOWEL_KEYS
#: What stands for a key at the edge of a word, and the size of a key.
_EDGE, _KEY_BITS = 0x20, 8
# What each slip of the keys costs beside its rule.
_SWAPPED, _NEIGHBOUR, _REPEATED, _DROPPED, _ADDED, _OTHER_KEY, _SYLLABLE = -800, 0, 200, 400, 1200, 2400, 3200
#: A word that edited text has, or that is above this level in all text, is no slip of the keys, or of the ear.
_RARE_BY_KEY, _RARE_BY_SOUND = 6, 8
#: What is proposed is this many levels commoner than what was typed, and above the least level.
_LEAD, _LEAST_LEVEL = 4, 3
_LONGEST_TWICE_SLIPPED = 6
#: Too many words are one syllable away from a word of this length.
_SHORT = 2
_MOST_CANDIDATES = 3
_SLIP_REACH = 2
#: More keys than any word has.
_EVERY_KEY = 1000
#: A rival is proposed beside the likeliest if it is at most this many nats behind.
_RIVALRY = 2.5


class _Fault(NamedTuple):
    cost: int
    rule: str
    origin: Origin


@direct
def _is_hangul(code: int) -> bool:
    return is_syllable(code) or _FIRST_LETTER <= code <= _LAST_LETTER


@direct
def _goes_on(text: str, at: int) -> bool:
    return _is_hangul(ord(text[at])) or text[at].isdigit()


@direct
def _before_first_cut(sheet: Sheet, start: int) -> int:
    """How many syllables of a word are too far before its first missing space to have caused that by a slip."""
    at: int = start + 1
    while at < len(sheet.text) and at not in sheet.cuts:
        at += 1
    return max(at - start - _SLIP_REACH, 0)


@extension
class Slips:
    """The note of each edit is its fault."""

    _usage: Usage
    _rule: str
    _cost: int
    #: By the first of their marked keys.
    _by_sound: dict[int, list[tuple[bytes, Edit]]]
    _by_key: dict[int, list[Edit]]
    _dropped: dict[str, Edit]
    _syllables: list[Edit]
    #: By two keys in a row, the slips at the first and those between them.
    _pairs: dict[int, tuple[list[Edit], list[Edit]]]

    def __init__(self, facts: Facts, usage: Usage) -> None:
        self._usage, self._by_sound, self._pairs = usage, {}, {}
        for wrong, right, rule in facts.tagger.about["slips"]:
            typed, meant = (marked_keys("".join(map(chr, letters))) for letters in (wrong, right))
            slip = Edit(len(typed), unmarked_keys(meant), _Fault(facts.rules[rule]["cost"], rule, Origin.SOUND_SLIP))
            self._by_sound.setdefault(typed[0], []).append((typed, slip))
        self._rule = facts.rule("by_key") or ""
        self._cost = facts.rules[self._rule]["cost"] if self._rule else 0
        self._dropped = {key: self._of_keys(0, key, _DROPPED) for key in _ALL_KEYS}
        self._by_key = {ord(key): list(self._mistyped(key)) for key in _ALL_KEYS}
        self._syllables = [self._of_keys(0, keys_of(one).decode(), _SYLLABLE) for one in usage.syllables]

    def _of_keys(self, size: int, right: str, cost: int) -> Edit:
        return Edit(size, right.encode(), _Fault(self._cost + cost, self._rule, Origin.KEY_SLIP))

    def _mistyped(self, key: str) -> Iterator[Edit]:
        near = neighbouring_keys(key) + key.swapcase()
        kin = VOWEL_KEYS if key in VOWEL_KEYS else CONSONANT_KEYS
        for other in _ALL_KEYS.replace(key, ""):
            if other in near or other in kin:
                yield self._of_keys(1, other, _NEIGHBOUR if other in near else _OTHER_KEY)
        yield self._of_keys(1, "", _ADDED)

    @direct
    def _key_slips(self, keys: bytes, first: int) -> list[tuple[bytes, _Fault, int]]:
        """The words that a slip at this key or a later one makes into these keys."""
        wrong: list[list[Edit]] = [[]] * first
        dropped = [*wrong, self._of_pair(keys[first - 1] if first else _EDGE, keys[first])[1]]
        for at in range(first, len(keys)):
            at_key, between = self._of_pair(keys[at], keys[at + 1] if at + 1 < len(keys) else _EDGE)
            wrong.append(at_key)
            dropped.append(between)
        return self._usage.words.near(keys, wrong) + self._usage.words.near(keys, dropped)

    @direct
    def _of_pair(self, key: int, following: int) -> tuple[list[Edit], list[Edit]]:
        pair = key << _KEY_BITS | following
        if pair not in self._pairs:
            self._pairs[pair] = self._slips_of_pair(chr(key), chr(following))
        return self._pairs[pair]

    def _slips_of_pair(self, first: str, second: str) -> tuple[list[Edit], list[Edit]]:
        twist = self._of_keys(1, "", _REPEATED) if first == second else self._of_keys(2, second + first, _SWAPPED)
        between = [self._dropped[key] for key in keys_between(first, second)]
        return [*self._by_key.get(ord(first), ()), *([twist] if second in _ALL_KEYS else [])], between

    @direct
    def _sound_slips(self, marked: bytes) -> list[list[Edit]]:
        return [
            [slip for typed, slip in self._by_sound.get(marked[at], ()) if marked.startswith(typed, at)]
            for at in range(len(marked))
        ]

    def candidates(self, sheet: Sheet, scope: Scope) -> Iterator[Candidate]:
        for start, end, level in self._rare_words(sheet, scope):
            yield from self._mended(sheet, start, end, level)

    @direct
    def _rare_words(self, sheet: Sheet, scope: Scope) -> list[tuple[int, int, int]]:
        """The span and the level of each that is Hangul to its end, and follows no digit."""
        text, found = sheet.text, []
        start: int = scope.start
        while start < scope.end:
            end: int = start
            while end < len(text) and _is_hangul(ord(text[end])):
                end += 1
            whole = not (end < len(text) and text[end].isalnum()) and not (start and _goes_on(text, start - 1))
            if whole and 0 < end - start <= _LONGEST_WORD and end <= scope.end:
                value: int = self._usage.words.get(keys_of(text[start:end]))
                unknown = value & LEVEL_MASK == 1 and sheet.entries[sheet.step_at(start)] == UNKNOWN
                if value >> LEVEL_BITS <= _RARE_BY_SOUND and (unknown or not value & LEVEL_MASK):
                    found.append((start, end, value >> LEVEL_BITS))
            start = end + 1
        return found

    def _mended(self, sheet: Sheet, start: int, stop: int, level: int) -> Iterator[Candidate]:
        steps, word = sheet.steps_in(start, stop), sheet.text[start:stop]
        first, end = steps.start, steps.stop
        # A letter with a particle is the name of that letter, and one before a noun may stand for a name: ㅈ중학교.
        letter = sheet.entries[first] == RUN and sheet.types[first] != sheet.tagger.about["unread"]
        if letter and not any(sheet.tagger.stems[kind] for kind in sheet.types[first + 1 : end]):
            return
        guessed = any(sheet.doubts[first:end]) or min(sheet.entries[first:end]) < 0
        doubtful = guessed or any(sheet.gaps[first + 1 : end])
        stem = sheet.stem_in(start, stop)
        known = self._usage.stem_level(stem)
        # An unusual form of a common stem is a slip only of a word that is common.
        plausible = not doubtful and known > _RARE_BY_SOUND and len(stem) > 1
        if plausible and level:
            return
        # The keys seldom slip twice in the same way, so a word that some text has is tried only if it is a guess.
        sure_keys = len(keys_of(stem[:-1])) if plausible else 0 if guessed or not level else _EVERY_KEY
        if doubtful and not guessed and not level:
            sure_keys = len(keys_of(word[: _before_first_cut(sheet, start)]))
        found = self._words(self._near(word, level, sure_keys), _RARE_BY_KEY if plausible else level, "")
        if not found and 1 < len(stem) < len(word) and not known:
            found = self._words(self._near(stem, level, 0), level, word[len(stem) :])
        if not found and doubtful and len(word) <= _LONGEST_TWICE_SLIPPED:
            found = self._twice(word, level)
        if not found and guessed and not level and self._rule and len(word) > _SHORT:
            found = self._with_syllable(word)
        seen = {word}
        for odds, meant, slip in found:
            if meant not in seen and len(seen) <= _MOST_CANDIDATES and odds >= found[0][0] - _RIVALRY:
                seen.add(meant)
                lead = odds - next((other for other, text, _ in found if text != meant), odds - 2 * _RIVALRY)
                yield Candidate(Change(start, stop, meant), slip.rule, slip.origin, slip.cost, lead, doubtful=letter)

    @direct
    def _near(self, typed: str, level: int, sure_keys: int) -> list[tuple[bytes, _Fault, int]]:
        """So many keys at the start of the word are taken to be right."""
        marked = marked_keys(typed)
        keys = unmarked_keys(marked)
        hits = self._usage.words.near(keys, self._sound_slips(marked))
        if self._rule and level <= _RARE_BY_KEY:
            if sure_keys < len(keys):
                hits += self._key_slips(keys, sure_keys)
            if (value := self._usage.words.get(keys)) and written_by(keys) != typed:
                hits.append((keys, self._of_keys(0, "", _SWAPPED).note, value))
        return hits

    def _with_syllable(self, typed: str) -> list[tuple[float, str, _Fault]]:
        """The common words that have one more syllable inside them."""
        keys = keys_of(typed)
        starts = {len(keys_of(typed[:size])) for size in range(1, len(typed))}
        slips = [self._syllables if at in starts else [] for at in range(len(keys))]
        return self._words(self._usage.words.near(keys, slips), _RARE_BY_KEY, "")

    def _twice(self, typed: str, level: int) -> list[tuple[float, str, _Fault]]:
        marked = marked_keys(typed)
        keys, slips = unmarked_keys(marked), self._sound_slips(marked)
        hits = []
        for at, lasts in enumerate(slips):
            for last in lasts:
                once = keys[:at] + last.new + keys[at + last.size :]
                for both, first, value in self._usage.words.near(once, slips[:at]):
                    hits.append((both, first._replace(cost=first.cost + last.note.cost), value))
        return self._words(hits, level, "")

    def _words(self, hits: list[tuple[bytes, _Fault, int]], level: int, end: str) -> list[tuple[float, str, _Fault]]:
        """The hits that are common enough, each with its log odds, from the likeliest to the first that is no rival."""
        common = []
        value: int
        for keys, slip, value in hits:
            edited, anywhere = value & LEVEL_MASK, value >> LEVEL_BITS
            if (edited or anywhere > _LEAST_LEVEL) and max(anywhere, edited + _LEAD) >= level + _LEAD:
                common.append((max(anywhere, edited + _LEAD) / LEVELS_A_NAT - slip.cost / NAT, keys, slip))
        found: list[tuple[float, str, _Fault]] = []
        for odds, keys, slip in sorted(common, key=itemgetter(0), reverse=True):
            meant = written_by(keys)
            if not any(map(str.isascii, meant)):
                found.append((odds, meant + end, slip))
                if odds < found[0][0] - _RIVALRY:
                    break
        return found
