"""The edit search: a common word a few edits away from a rare one (머거요, 방볍, 없스빈다), or from one typed twice."""

import re
from collections.abc import Mapping
from math import inf
from operator import itemgetter
from typing import Any

import cython

from .._tagger.tagger import Tagger

if not cython.compiled:
    from .._native import Int, Void
    from .._tagger.steps import NAT, RUN, UNKNOWN
    from .._usage.hashed import Edit
    from .._usage.keyboard import (
        CONSONANT_KEYS,
        UNMARKED,
        VOWEL_KEYS,
        hangul_words,
        keys_between,
        keys_of,
        neighbouring_keys,
        written_by,
    )
    from .._usage.words import LEVEL_BITS, LEVEL_MASK, LEVELS_A_NAT, Usage
    from .candidates import Candidate, Origin, Scope
    from .parse import Change, Parse

#: No longer word is searched at all, or for two edits. Too many words are one syllable away from one of `_SHORT`.
_LONGEST_WORD, _LONGEST_TWICE_EDITED, _SHORT = 12, 6, 2
#: A word that edited text has, or that is above this level in all text, is no slip of the keys, or of the ear.
_RARE_BY_KEY, _RARE_BY_SOUND = 6, 8
#: What is proposed is this many levels commoner than what was typed, and above the least level.
_LEAD, _LEAST_LEVEL = 4, 3
#: So many words are proposed, if they are at most this many nats behind the likeliest.
_MOST_PROPOSED, _RIVALRY = 3, 2.5
#: The judge is not asked about a word with lower odds, in nats, if what was typed has a reading of known morphemes.
_LEAST_ODDS = -4
#: A typo makes the path assume a space at most so many syllables after it.
_TYPO_REACH = 2
_TWICE = re.compile(r"([가-힣]{1,3})( ?)\1")
#: A doubled word that some text has is a typo only beside a word that is this many levels commoner.
_SINGLE_LEAD = 6


@cython.cfunc
def _echoes(text: str, scope: Scope) -> list[re.Match[str]]:
    """The pattern is tried only at a syllable that comes again soon enough to be doubled."""
    found: list[re.Match[str]] = []
    for at in range(scope.start, scope.end):
        for later in range(at + 1, min(at + len("abc a"), len(text))):
            if text[at] == text[later] != " " and not (found and at < found[-1].end()):
                found += filter(None, [_TWICE.match(text, at, scope.end + 1)])
    return found


@cython.final
@cython.cclass
class Typos:
    _usage: Usage
    #: By the first of their marked keys, the edits of letters.
    _by_sound: list[list[tuple[bytes, Edit]]]
    #: The cost and the rule of each way to mistype that the lexicon states.
    _strokes: dict[str, tuple[int, str]]
    #: By two keys in a row, the edits at the first and those between them.
    _by_keys: dict[int, tuple[list[Edit], list[Edit]]]
    _syllables: list[Edit]

    def __init__(self, tagger: Tagger, facts: Mapping[str, Any], usage: Usage) -> None:
        self._usage, self._by_sound, self._by_keys = usage, [[] for _ in UNMARKED], {}
        mistakes = tagger.about["mistakes"]
        for wrong, right, rule in facts["typos"]:
            typed = keys_of(wrong, True)
            edit = Edit(len(typed), keys_of(right), mistakes[rule]["cost"], rule, Origin.SOUND_TYPO)
            self._by_sound[typed[0]].append((typed, edit))
        self._strokes = {stroke: (mistakes[rule]["cost"] + cost, rule) for stroke, cost, rule in facts["mistyped"]}
        self._syllables = self._edits("syllable", 0, [keys_of(one).decode() for one in usage.syllables])

    @cython.cfunc
    def _edits(self, stroke: str, size: Int, rights: Any) -> list[Edit]:
        cost, rule = self._strokes.get(stroke, (0, ""))
        origin = Origin.KEY_TYPO
        return [Edit(size, right.encode(), cost, rule, origin) for right in rights] if rule else []

    @cython.cfunc
    def _of_keys(self, first: Int, second: Int) -> tuple[list[Edit], list[Edit]]:
        pair = first * len(UNMARKED) + second
        if pair not in self._by_keys:
            key, following, edits = chr(first), chr(second), []
            if key.isalpha():
                kin = VOWEL_KEYS if key in VOWEL_KEYS else CONSONANT_KEYS
                near = [one for one in neighbouring_keys(key) + key.swapcase() if one in CONSONANT_KEYS + VOWEL_KEYS]
                edits = self._edits("neighbour", 1, near) + self._edits("added", 1, [""])
                edits += self._edits("other_key", 1, [one for one in kin if one != key and one not in near])
            if key == following:
                edits += self._edits("repeated", 1, [""])
            elif following.isalpha():
                edits += self._edits("swapped", 2, [following + key])
            self._by_keys[pair] = edits, self._edits("dropped", 0, keys_between(key, following))
        return self._by_keys[pair]

    @cython.ccall
    def propose(self, parse: Parse, scope: Scope, found: list[Candidate]) -> Void:
        if "doubled" in self._strokes:
            for twice in _echoes(parse.text, scope):
                self._propose_once(parse, twice, found)
        for start, end in hangul_words(parse.text, scope.start, scope.end, _LONGEST_WORD):
            edited, anywhere = self._usage.levels(parse.text[start:end])
            if anywhere <= _RARE_BY_SOUND and edited <= (parse.entry(parse.step_at(start)) == UNKNOWN):
                self._propose_near(parse, start, end, anywhere, found)

    @cython.cfunc
    def _propose_once(self, parse: Parse, twice: re.Match[str], found: list[Candidate]) -> Void:
        start, end = twice.span()
        at = parse.step_at(start)
        if twice[2]:
            # What comes again is a whole word, and the first time it is one or more whole morphemes.
            first = parse.start(parse.around(at, at + 1, 0)[0])
            change = Change(first, end, parse.text[first : twice.end(1)])
            likely: bool = parse.starts_at(at, start) and not parse.text[end : end + 1].isalnum()
        else:
            change = parse.widened(start, end, twice[1], False)
            edited, anywhere = self._usage.levels(parse.text[change.start : change.end])
            likely = not edited and (not anywhere or self._usage.levels(change.text)[1] > anywhere + _SINGLE_LEAD)
        if likely:
            found.append(candidate := Candidate(parse, change, self._strokes["doubled"][1], Origin.DOUBLING))
            candidate.cost, candidate.least = len(twice[2]), Change(start, end, twice[1])

    @cython.cfunc
    def _propose_near(self, parse: Parse, start: Int, end: Int, level: Int, found: list[Candidate]) -> Void:
        word = parse.text[start:end]
        first, stop = parse.steps_in(start, end)
        # A letter with a particle is the name of that letter, and one before a noun may stand for a name: ㅈ중학교.
        letter: bool = parse.entry(first) == RUN and parse.type(first) != parse.tagger.about["unread"]
        if letter and True not in [parse.is_stem(at) for at in range(first + 1, stop)]:
            return
        guessed: bool = True in [parse.doubts[at] > 0 or parse.entry(at) < 0 for at in range(first, stop)]
        cuts = [parse.start(at) - start for at in range(first + 1, stop) if parse.gap(at)]
        stem = parse.stem_in(start, end)
        known = self._usage.stem_level(stem)
        # An unusual form of a common stem is a typo only of a word that is common.
        plausible: bool = not guessed and not cuts and known > _RARE_BY_SOUND and len(stem) > 1
        if plausible and level:
            return
        # The keys seldom slip twice in the same way, so a word that some text has is tried only if it is a guess.
        right = (
            ""
            if guessed
            else word
            if level
            else word[: max(cuts[0] - _TYPO_REACH, 0)]
            if cuts
            else stem[:-1] * plausible
        )
        words = self._common(self._near(word, level, right), _RARE_BY_KEY if plausible else level, "")
        if not words and 1 < len(stem) < len(word) and not known:
            words = self._common(self._near(stem, level, ""), level, word[len(stem) :])
        if not words and (guessed or cuts) and len(word) <= _LONGEST_TWICE_EDITED:
            words = self._common(self._twice_by_sound(word), level, "")
        if not words and guessed and not level and len(word) > _SHORT:
            hits: list[tuple[bytes, Edit, int]] = []
            for size in range(1, len(word)):
                self._usage.words.near(keys_of(word), len(keys_of(word[:size])), self._syllables, hits)
            words = self._common(hits, _RARE_BY_KEY, "")
        edit: Edit
        for number, (odds, meant, edit) in enumerate(words[:_MOST_PROPOSED]):
            if odds >= max(words[0][0] - _RIVALRY, -inf if guessed or cuts else _LEAST_ODDS):
                found.append(candidate := Candidate(parse, Change(start, end, meant), edit.rule, edit.origin))
                rival = words[0][0] if number else words[1][0] if len(words) > 1 else odds - 2 * _RIVALRY
                candidate.cost, candidate.fit, candidate.doubtful = edit.cost, odds - rival, letter

    @cython.cfunc
    def _sound_edits(self, marked: bytes, at: Int) -> list[Edit]:
        return [edit for typed, edit in self._by_sound[marked[at]] if marked.startswith(typed, at)]

    @cython.cfunc
    def _near(self, typed: str, level: Int, right: str) -> list[tuple[bytes, Edit, int]]:
        """The words one edit away. The keys of `right`, with which `typed` starts, are taken to be well struck."""
        marked, keys, words = keys_of(typed, True), keys_of(typed), self._usage.words
        hits: list[tuple[bytes, Edit, int]] = []
        for at in range(len(keys)):
            words.near(keys, at, self._sound_edits(marked, at), hits)
        if level > _RARE_BY_KEY:
            return hits
        edged: bytes = b" " + keys + b" "
        first = len(keys_of(right))
        for at in range(first, len(keys) + (first < len(keys))):
            at_key, between = self._of_keys(edged[at], edged[at + 1])
            words.near(keys, at, between, hits)
            if at > first:
                words.near(keys, at - 1, at_key, hits)
        # The right keys, of which the input method made other syllables.
        if (value := words.get(keys)) and min(typed) <= "ㅣ":
            hits += [(keys, edit, value) for edit in self._edits("swapped", 0, [""])]
        return hits

    @cython.cfunc
    def _twice_by_sound(self, typed: str) -> list[tuple[bytes, Edit, int]]:
        keys, marked, hits = keys_of(typed), keys_of(typed, True), []
        edits = [self._sound_edits(marked, at) for at in range(len(keys))]
        first: Edit
        last: Edit
        for at in range(len(keys)):
            for last in edits[at]:
                once: bytes = keys[:at] + last.new + keys[at + last.size :]
                found: list[tuple[bytes, Edit, int]] = []
                for earlier in range(at):
                    self._usage.words.near(once, earlier, edits[earlier], found)
                for both, first, value in found:
                    hits.append((both, Edit(0, b"", first.cost + last.cost, first.rule, first.origin), value))
        return hits

    @cython.cfunc
    def _common(self, hits: list[tuple[bytes, Edit, int]], level: Int, end: str) -> list[tuple[float, str, Edit]]:
        """The hits that are common enough, each with its log odds, from the likeliest to the first that is no rival."""
        common = []
        edit: Edit
        for keys, edit, value in hits:
            edited: Int = value & LEVEL_MASK
            anywhere: Int = value >> LEVEL_BITS
            if (edited or anywhere > _LEAST_LEVEL) and max(anywhere, edited + _LEAD) >= level + _LEAD:
                common.append((max(anywhere, edited + _LEAD) / LEVELS_A_NAT - edit.cost / NAT, keys, edit))
        common.sort(key=itemgetter(0), reverse=True)
        words: list[tuple[float, str, Edit]] = []
        for odds, keys, edit in common:
            meant = written_by(keys) + end
            if not min(meant).isascii() and meant not in [word[1] for word in words]:
                words.append((odds, meant, edit))
                if odds < words[0][0] - _RIVALRY or len(words) > _MOST_PROPOSED:
                    break
        return words
