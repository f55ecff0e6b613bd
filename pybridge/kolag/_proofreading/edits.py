"""The weighted edit search: the words of a table that are a slip of the keys or of the ear from a typed one."""

from collections.abc import Mapping
from typing import Any

import cython

from .._tagger.tagger import Tagger

if not cython.compiled:
    from .._native import Int
    from .._usage.hashed import Edit, Hashed
    from .._usage.keyboard import CONSONANT_KEYS, UNMARKED, VOWEL_KEYS, keys_between, keys_of, neighbouring_keys
    from .candidates import Origin

#: Too many words are one syllable away from one of this length.
SHORT = 2


@cython.final
@cython.cclass
class Edits:
    """A search gives hits: the keys of a word, the edit that leads to it, and its value in the table."""

    #: By the first of their marked keys, the edits of letters.
    _by_sound: list[list[tuple[bytes, Edit]]]
    #: The cost and the rule of each way to mistype that the lexicon states.
    strokes: dict[str, tuple[int, str]]
    #: By two keys in a row, the edits at the first that are near and far, and those between the two.
    _by_keys: dict[int, tuple[list[Edit], list[Edit], list[Edit]]]
    _syllables: list[Edit]

    def __init__(self, tagger: Tagger, facts: Mapping[str, Any], syllables: str) -> None:
        self._by_sound, self._by_keys = [[] for _ in UNMARKED], {}
        mistakes, of_keys = tagger.about["mistakes"], {rule for _, _, rule in facts["mistyped"]}
        for wrong, right, rule in facts["typos"]:
            typed = keys_of(wrong, True)
            origin = Origin.KEY_TYPO if rule in of_keys else Origin.SOUND_TYPO
            edit = Edit(len(typed), keys_of(right), mistakes[rule]["cost"], rule, origin)
            self._by_sound[typed[0]].append((typed, edit))
        self.strokes = {stroke: (mistakes[rule]["cost"] + cost, rule) for stroke, cost, rule in facts["mistyped"]}
        self._syllables = self._edits("syllable", 0, [keys_of(one).decode() for one in syllables])

    @cython.cfunc
    def _edits(self, stroke: str, size: Int, rights: Any) -> list[Edit]:
        cost, rule = self.strokes.get(stroke, (0, ""))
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

    @cython.cfunc
    def _sound_edits(self, marked: bytes, at: Int) -> list[Edit]:
        return [edit for typed, edit in self._by_sound[marked[at]] if marked.startswith(typed, at)]

    @cython.ccall
    def near(
        self, words: Hashed, typed: str, right: Int, slip: bool, end: bytes = b""
    ) -> list[tuple[bytes, Edit, int]]:
        """The words one edit away. So many keys at the start are taken to be right.

        For a `slip`, no key is struck for a far one. In the table, `end` follows the keys of a word.
        """
        marked, keys = keys_of(typed, True), keys_of(typed) + end
        edged: bytes = b" " + keys[: len(marked)] + b" "
        hits: list[tuple[bytes, Edit, int]] = []
        for at in range(right, len(marked) + 1):
            near, far, between = self._of_keys(edged[at], edged[at + 1])
            words.near(keys, at, between, hits)
            if at > right:
                words.near(keys, at - 1, near + self._sound_edits(marked, at - 1), hits)
                words.near(keys, at - 1, [] if slip else far, hits)
        # The right keys, of which the input method made other syllables.
        if min(typed) <= "ㅣ" and (value := words.get(keys)):
            hits += [(keys, edit, value) for edit in self._edits("swapped", 0, [""])]
        return [(hit[0][: -len(end)], hit[1], hit[2]) for hit in hits] if end else hits

    @cython.ccall
    def by_syllable(self, words: Hashed, typed: str, right: Int) -> list[tuple[bytes, Edit, int]]:
        """The words with a syllable more or less, or with two in another order. Too many are near a short word."""
        syllables, keys, at = [keys_of(one).decode() for one in typed], keys_of(typed), 0
        hits: list[tuple[bytes, Edit, int]] = []
        for number in range(1, len(typed) if len(typed) > SHORT else 0):
            at += len(syllables[number - 1])
            if at > right:
                this, following = syllables[number], "".join(syllables[number + 1 : number + 2])
                edits = self._edits("extra_syllable", len(this), [""])
                edits += self._edits(
                    "swapped_syllables", len(this + following), [following + this] if following else []
                )
                words.near(keys, at, edits, hits)
                words.near(keys, at, self._syllables, hits)
        return hits

    @cython.ccall
    def finished(self, words: Hashed, typed: str) -> list[tuple[bytes, Edit, int]]:
        """The words that have one more syllable at the end."""
        keys = keys_of(typed)
        hits: list[tuple[bytes, Edit, int]] = []
        words.near(keys, len(keys), self._syllables, hits)
        return hits

    @cython.ccall
    def twice_by_sound(self, words: Hashed, typed: str) -> list[tuple[bytes, Edit, int]]:
        keys, marked, hits = keys_of(typed), keys_of(typed, True), []
        edits = [self._sound_edits(marked, at) for at in range(len(keys))]
        first: Edit
        last: Edit
        for at in range(len(keys)):
            for last in edits[at]:
                once: bytes = keys[:at] + last.new + keys[at + last.size :]
                found: list[tuple[bytes, Edit, int]] = []
                for earlier in range(at):
                    words.near(once, earlier, edits[earlier], found)
                for both, first, value in found:
                    hits.append((both, Edit(0, b"", first.cost + last.cost, first.rule, first.origin), value))
        return hits
