"""The edit search: a near word that is commoner (방볍, 머거요) or suits its neighbours better (비 대문에)."""

import re
from collections.abc import Mapping
from operator import itemgetter
from typing import Any

import cython

from .._tagger.tagger import Tagger

if not cython.compiled:
    from .._native import Int, Void
    from .._tagger.steps import NAT, RUN, SOLID
    from .._usage.hashed import Edit, Hashed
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
    from .._usage.words import LEVEL_BITS, LEVEL_MASK, LEVELS_A_NAT, LONGEST_ENDING, NO_WORD, Usage, keys_beside
    from .candidates import Candidate, Origin, Scope
    from .parse import Change, Parse

#: No longer word is searched at all, or for two edits. Too many words are one syllable away from one of `_SHORT`.
_LONGEST_WORD, _LONGEST_TWICE_EDITED, _SHORT = 12, 6, 2
#: A guess is searched up to the first level in all text, and no word above the second.
_RARE, _VERY_COMMON = 8, 16
#: A level in edited text is worth so many more in all text. What only other text has is proposed above the least level.
_EDITED_LEAD, _LEAST_LEVEL = 4, 3
#: What a level of a pair of words is worth, in nats, and the most that its pairs are expected to add.
_SUPPORT, _MOST_SUPPORT = 0.4, 9.0
#: The judge is asked about a word from these odds over the typed one: if the path doubts that, and else if it is
#: seen in some text, or in none. Two edits may be so much less likely.
_IF_DOUBTED, _IF_SEEN, _IF_UNSEEN, _SECOND_EDIT = -7.5, -1.0, -2.5, 5.0
#: The least odds of an ending, whose level counts the words that have it.
_IF_ENDING = -4.5
#: So many words are proposed, if they are at most this many nats behind the likeliest.
_MOST_PROPOSED, _RIVALRY = 3, 2.5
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
    #: By two keys in a row, the edits at the first that are near and far, and those between the two.
    _by_keys: dict[int, tuple[list[Edit], list[Edit], list[Edit]]]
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
    def _of_keys(self, first: Int, second: Int) -> tuple[list[Edit], list[Edit], list[Edit]]:
        pair = first * len(UNMARKED) + second
        if pair not in self._by_keys:
            key, following, edits, far = chr(first), chr(second), [], []
            if key.isalpha():
                kin = VOWEL_KEYS if key in VOWEL_KEYS else CONSONANT_KEYS
                near = [one for one in neighbouring_keys(key) + key.swapcase() if one in CONSONANT_KEYS + VOWEL_KEYS]
                edits = self._edits("neighbour", 1, near) + self._edits("added", 1, [""])
                far = self._edits("other_key", 1, [one for one in kin if one != key and one not in near])
                # Two keys make one vowel.
                far += self._edits("other_key", 2, kin if key in VOWEL_KEYS and following in VOWEL_KEYS else "")
            if key == following:
                edits += self._edits("repeated", 1, [""])
            elif following.isalpha():
                edits += self._edits("swapped", 2, [following + key])
            self._by_keys[pair] = edits, far, self._edits("dropped", 0, keys_between(key, following))
        return self._by_keys[pair]

    @cython.ccall
    def propose(self, parse: Parse, scope: Scope, found: list[Candidate]) -> Void:
        if "doubled" in self._strokes:
            for twice in _echoes(parse.text, scope):
                self._propose_once(parse, twice, found)
        for start, end in hangul_words(parse.text, scope.start, scope.end, _LONGEST_WORD):
            if self._is_suspect(parse, start, end):
                self._propose_near(parse, start, end, found)

    @cython.cfunc
    def _is_suspect(self, parse: Parse, start: Int, end: Int) -> bool:
        """Whether a word is unseen, or a rare guess, or no text has it beside either of its neighbours."""
        edited, anywhere = self._usage.levels(parse.text[start:end])
        if not anywhere + edited or (anywhere <= _RARE and edited <= 1 and parse.doubts[parse.step_at(start)]):
            return True
        if anywhere > _VERY_COMMON or (end - start == 1 and edited):
            return False
        before, after = keys_beside(parse.text, start, end)
        if before == after == NO_WORD:
            return not edited and anywhere <= _RARE
        keys = keys_of(parse.text[start:end])
        left, right = self._usage.pair_levels(before, keys), self._usage.pair_levels(keys, after)
        return left[0] + right[0] == 0 and not (left[1] and right[1])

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
    def _propose_near(self, parse: Parse, start: Int, end: Int, found: list[Candidate]) -> Void:
        word, usage = parse.text[start:end], self._usage
        first, stop = parse.steps_in(start, end)
        # A letter with a particle is the name of that letter, and one before a noun may stand for a name: ㅈ중학교.
        letter: bool = parse.entry(first) == RUN and parse.type(first) != parse.tagger.about["unread"]
        if letter and True not in [parse.is_stem(at) for at in range(first + 1, stop)]:
            return
        doubted: bool = True in [parse.doubts[at] or parse.entry(at) < 0 for at in range(first, stop)]
        doubted = doubted or True in [parse.gap(at) != SOLID for at in range(first + 1, stop)]
        keys, beside, stem = keys_of(word), keys_beside(parse.text, start, end), parse.stem_in(start, end)
        value, known = usage.value(word), usage.stem_level(stem)
        least = self._odds(keys, value, beside) + (_IF_DOUBTED if doubted else _IF_SEEN if value else _IF_UNSEEN)
        # An unseen form of a long and common stem has its typo near the end. A seen word is only a slip away.
        right = len(keys_of(stem[:-1])) if not doubted and not value and known > _RARE and len(stem) > _SHORT else 0
        hits = self._near(word, right, bool(value) and not doubted)
        hits += (
            self._by_syllable(word, right, parse.entry(stop - 1) < 0)
            if value >> LEVEL_BITS <= _LEAST_LEVEL + 2 * doubted
            else []
        )
        words = self._likeliest(hits, beside, least, "", "")
        if not words and not value and 1 < len(stem) < len(word) and known <= _LEAST_LEVEL + 1:
            words = self._likeliest(self._near(stem, 0, False), (beside[0], NO_WORD), least, "", word[len(stem) :])
        if not words and doubted and not value:
            words = self._by_ending(word)
        if not words and doubted and len(word) <= _LONGEST_TWICE_EDITED:
            words = self._likeliest(self._twice_by_sound(word), beside, least - _SECOND_EDIT, "", "")
        edit: Edit
        for number, (odds, meant, edit) in enumerate(words[:_MOST_PROPOSED]):
            if odds >= words[0][0] - _RIVALRY:
                found.append(candidate := Candidate(parse, Change(start, end, meant), edit.rule, edit.origin))
                rival = words[0][0] if number else words[1][0] if len(words) > 1 else odds - 2 * _RIVALRY
                candidate.cost, candidate.fit, candidate.doubtful = edit.cost, odds - rival, letter

    @cython.cfunc
    def _sound_edits(self, marked: bytes, at: Int) -> list[Edit]:
        return [edit for typed, edit in self._by_sound[marked[at]] if marked.startswith(typed, at)]

    @cython.cfunc
    def _near(self, typed: str, right: Int, slip: bool, table: Hashed | None = None) -> list[tuple[bytes, Edit, int]]:
        """The words one edit away, each with its edit and its levels. So many keys at the start are taken to be right.

        For a `slip`, no key is struck for a far one.
        """
        marked, keys, words = keys_of(typed, True), keys_of(typed), table or self._usage.words
        edged: bytes = b" " + keys + b" "
        hits: list[tuple[bytes, Edit, int]] = []
        for at in range(right, len(keys) + 1):
            near, far, between = self._of_keys(edged[at], edged[at + 1])
            words.near(keys, at, between, hits)
            if at > right:
                words.near(keys, at - 1, near + self._sound_edits(marked, at - 1), hits)
                words.near(keys, at - 1, [] if slip else far, hits)
        # The right keys, of which the input method made other syllables.
        if min(typed) <= "ㅣ" and (value := words.get(keys)):
            hits += [(keys, edit, value) for edit in self._edits("swapped", 0, [""])]
        return hits

    @cython.cfunc
    def _by_syllable(self, typed: str, right: Int, unfinished: bool) -> list[tuple[bytes, Edit, int]]:
        """The words with a syllable more or less, or with two in another order. Too many are near a short word."""
        syllables, keys, at = [keys_of(one).decode() for one in typed], keys_of(typed), 0
        hits: list[tuple[bytes, Edit, int]] = []
        for number in range(1, len(typed) if len(typed) > _SHORT else 0):
            at += len(syllables[number - 1])
            if at > right:
                this, following = syllables[number], "".join(syllables[number + 1 : number + 2])
                edits = self._edits("extra_syllable", len(this), [""])
                edits += self._edits(
                    "swapped_syllables", len(this + following), [following + this] if following else []
                )
                self._usage.words.near(keys, at, edits, hits)
                self._usage.words.near(keys, at, self._syllables, hits)
        if unfinished and len(typed) > _SHORT:
            self._usage.words.near(keys, len(keys), self._syllables, hits)
        return hits

    @cython.cfunc
    def _by_ending(self, word: str) -> list[tuple[float, str, Edit]]:
        """No text has every form of a stem. So the end of a word is set against the ends of all words: 선배처런."""
        endings, nowhere = self._usage.endings, (NO_WORD, NO_WORD)
        for size in range(min(len(word) - 1, LONGEST_ENDING), 1, -1):
            keys = keys_of(word[-size:])
            if endings.get(keys):
                break
            hits = self._near(word[-size:], 0, True, endings)
            endings.near(keys, len(keys), self._syllables, hits)
            if words := self._likeliest(hits, nowhere, _IF_ENDING, word[:-size], ""):
                return words
        return []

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
    def _odds(self, keys: bytes, value: Int, beside: tuple[bytes, bytes]) -> float:
        """How likely a word is between its neighbours, in nats, but for a constant."""
        edited, anywhere = value & LEVEL_MASK, value >> LEVEL_BITS
        level: Int = max(anywhere, edited + _EDITED_LEAD) if edited else anywhere
        return level / LEVELS_A_NAT + _SUPPORT * self._usage.support(beside[0], keys, beside[1])

    @cython.cfunc
    def _likeliest(
        self, hits: list[tuple[bytes, Edit, int]], beside: tuple[bytes, bytes], least: float, start: str, end: str
    ) -> list[tuple[float, str, Edit]]:
        """The hits from these odds up, each with its odds, from the likeliest to the first that is no rival."""
        likely_hits = []
        edit: Edit
        value: Int
        for keys, edit, value in hits:
            most = max(value >> LEVEL_BITS, value & LEVEL_MASK) / float(LEVELS_A_NAT) + _MOST_SUPPORT
            if (value & LEVEL_MASK or value >> LEVEL_BITS > _LEAST_LEVEL) and most - edit.cost / float(NAT) >= least:
                odds = self._odds(keys, value, beside) - edit.cost / float(NAT)
                likely_hits += [(odds, keys, edit)] if odds >= least else []
        likely_hits.sort(key=itemgetter(0), reverse=True)
        words: list[tuple[float, str, Edit]] = []
        for odds, keys, edit in likely_hits:
            meant = start + written_by(keys) + end
            if not min(meant).isascii() and meant not in [word[1] for word in words]:
                words.append((odds, meant, edit))
                if odds < words[0][0] - _RIVALRY or len(words) > _MOST_PROPOSED:
                    break
        return words
