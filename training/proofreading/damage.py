"""Right text, damaged as people damage it. Each method gives the ways to damage a parse, with their weights."""

import random
import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from itertools import islice
from math import exp
from typing import Any

from kolag._proofreading.candidates import Origin, Scope
from kolag._proofreading.parse import MISTAKE, Change, Parse
from kolag._proofreading.proposer import proposer_of
from kolag._proofreading.shapes import is_misspelling
from kolag._tagger.steps import MISSING, RUN, SOLID, SPACE
from kolag._tagger.tagger import Tagger
from kolag._usage.keyboard import CONSONANT_KEYS, UNMARKED, VOWEL_KEYS, keys_of, neighbouring_keys, written_by

from .slips import Slip
from .texts import parse_of

Ways = Iterator[tuple[float, Change]]
_WORD = re.compile(r"(?<![가-힣0-9])[가-힣]{2,}(?!\w)")
_LETTERS = {keys_of(letter).decode(): letter for letter in map(chr, range(ord("ㄱ"), ord("ㅣ") + 1))}
_KEYS = CONSONANT_KEYS + VOWEL_KEYS
#: How readily a space is put before a morpheme of each tag, or inside one.
_PARTED = {"XSV": 4, "XSA": 3, "VCP": 3, "XSN": 1.5, "JX": 0.6, "JKQ": 3, "JKB": 0.3, "VX": 2, "EC": 0.1, "EF": 0.1}
_CUT = {"VV": 1.5, "VA": 0.4, "MAG": 1, "NP": 2, "MM": 1, "NNG": 0.08, "EC": 0.8, "EF": 0.2, "ETM": 0.5}
_AFTER_SCRIPT = 6
#: A shape of this cost is made e times less often than one that costs nothing.
_MILD = 4000
_SHAPES_TRIED = 6
#: A counted slip is tried so many times as often as people make it.
_SLIPS_TRIED = 20
#: After so many uses, a mistake is made half as readily.
_SELDOM, _SOMETIMES, _OFTEN = 2, 4, 20
#: A word of more syllables than this loses one so often, beside a slip of one key.
_SHORT, _LOST_SYLLABLE = 3, 0.15
#: How readily each case particle is written for another.
_OTHER_CASES = {
    **dict.fromkeys(("을", "를"), (("이", "JKS", 0.3), ("에", "JKB", 0.07), ("의", "JKG", 0.01))),
    **dict.fromkeys(("이", "가"), (("을", "JKO", 0.25), ("에", "JKB", 0.02), ("의", "JKG", 0.02))),
    "에": (("에서", "JKB", 0.12), ("을", "JKO", 0.06), ("이", "JKS", 0.05), ("의", "JKG", 0.05)),
    "에서": (("에", "JKB", 0.4),),
    "에게": (("을", "JKO", 0.3),),
    "의": (("에", "JKB", 0.25),),
}
#: A text has those as the share of its words that are plain, to this power, and has at least the second share of them.
_PLAINNESS, _IN_OTHER_TEXT = 4, 0.12
#: How often each slip of the keys is made.
_KEY_SLIPS = {"neighbour": 30, "shift": 6, "swap": 14, "drop": 24, "add": 14, "other": 12}


class Damage:
    def __init__(self, tagger: Tagger, chance: random.Random, slips: Mapping[Slip, float]) -> None:
        proposer = proposer_of(tagger)
        self._usage, self._chance, self._speller, facts = proposer.usage, chance, proposer.speller, proposer.facts
        self._slips = [(wrong, right) for wrong, right, _ in facts["typos"]]
        self._costs = tagger.rules().numbers("type_costs")
        self._rivals: dict[str, list[tuple[list[str], list[Any]]]] = {}
        for rule in facts["rules"]:
            if "cues" in rule and rule["action"] == "respell":
                [form], _, tags, *_ = facts["descriptions"][rule["pattern"][1][0]]
                self._rivals.setdefault(form, []).append((tags, rule["parts"]))
        retyping = [rule for rule in facts["rules"] if rule["action"] == "retype" and "cues" not in rule]
        changes = [("text" in rule, wrong, right) for rule in retyping for wrong, right in rule["parts"]]
        self._phrases = {right: wrong for listed, wrong, right in changes if listed and " " in wrong + right}
        self._phrase = re.compile(rf"(?<!\w)(?:{'|'.join(map(re.escape, self._phrases)) or '(?!)'})")
        self._retypings = sorted({(wrong, right) for listed, wrong, right in changes if right and not listed})
        self._proposer = proposer
        self._counted: dict[bytes, list[tuple[Slip, float]]] = {}
        for slip, rate in slips.items():
            self._counted.setdefault(slip[0], []).append((slip, rate))
        #: What has been damaged often is passed over, so that rare words have their turn.
        self._used: Counter[str] = Counter()

    def one(self, ways: Callable[[Parse], Ways], parse: Parse) -> Change | None:
        found = [
            (weight, change) for weight, change in ways(parse) if change.text != parse.text[change.start : change.end]
        ]
        weights = [weight for weight, _ in found]
        return self._chance.choices(found, weights)[0][1] if self._chance.random() < sum(weights) else None

    def _is_due(self, name: str, patience: int) -> bool:
        due = self._chance.random() < patience / (patience + self._used[name])
        self._used[name] += due
        return due

    def missing_space(self, parse: Parse) -> Ways:
        """Unedited text shows which pairs people run together."""
        for at in range(1, parse.size):
            place = parse.start(at)
            if parse.gap(at) == SPACE and parse.text[place - 2].isalnum() and "가" <= parse.text[place] <= "힣":
                change = parse.widened(place - 1, place, "")
                bound = parse.tags[at] in ("NNB", "VX") or parse.tags[at - 1] in ("MM", "NR", "SL")
                level = self._usage.levels(change.text)[1]
                yield (1 + 5 * bound + level * level / 4) / 60, change

    def run_on(self, parse: Parse) -> Ways:
        for words in re.finditer(r"(?<!\S)[가-힣]+(?: [가-힣]+){2,4}", parse.text):
            yield 1, Change(*words.span(), words[0].replace(" ", ""))

    def extra_space(self, parse: Parse) -> Ways:
        for at in range(parse.size):
            start, end = parse.start(at), parse.end(at)
            if parse.gap(at) == SOLID and start < end and parse.starts_at(at, start) and parse.entry(at) >= 0:
                weight = _PARTED.get(parse.tags[at], 0.05 * parse.tags[at].startswith("J"))
                if parse.entry(at - 1) == RUN and parse.tags[at][0] in "JVX":
                    weight = _AFTER_SCRIPT
                if parse.tags[at] != "VX" or parse.forms[at] == "지":
                    yield weight / 20, Change(start, start, " ")
                if parse.tags[at] in ("JKO", "JKS") and (other := self._other_shapes(parse, at)):
                    yield weight / 100, Change(start, end, " " + other[0])
            if parse.gap(at) == MISSING and parse.tags[at - 1] in ("NNG", "NNP") and parse.forms[at] in ("하", "되"):
                yield 1, Change(start, start, " ")
            for place in range(start + 1, end) if parse.tags[at] in _CUT else ():
                halves = parse.widened(place, place, " ").text.split()
                if min(self._usage.levels(half)[0] for half in halves) > 2:
                    yield _CUT[parse.tags[at]] / 20, Change(place, place, " ")

    def _wrong_shapes(self, parse: Parse, listed: bool) -> Iterator[tuple[Change, str]]:
        """Some words of a parse in a wrong shape, each with its misspelt stem, or else its rule."""
        speller, tagger = self._speller, parse.tagger
        for at in self._chance.sample(range(parse.size), parse.size):
            wrong = [one for one in speller.shapes(parse, at) if tagger.doubts[one.type] == MISTAKE]
            for shape in self._chance.sample(wrong, min(len(wrong), _SHAPES_TRIED)):
                kind = tagger.types[shape.type]
                rare = self._chance.random() > exp(-self._costs[shape.type] / _MILD)
                if not rare and is_misspelling(kind, shape.surface, parse.forms[at]) == listed:
                    word = range(*parse.around(at, at + 1, 0))
                    if spelling := tagger.speller.spelt(
                        [[shape] if step == at else speller.slot(parse, step) for step in word]
                    ):
                        change = Change(parse.start(word[0]), parse.end(word[-1]), spelling)
                        yield change, shape.surface if listed else kind.mistake

    def shape(self, parse: Parse) -> Ways:
        due = ((1, change) for change, rule in self._wrong_shapes(parse, False) if self._is_due(rule, _SOMETIMES))
        return islice(due, 1)

    def common_shape(self, parse: Parse) -> Ways:
        """The wrong shapes that unedited text shows people to write: 되요, 됬다, 할께요."""
        for change, mistake in self._wrong_shapes(parse, False):
            edited, anywhere = self._usage.levels(change.text)
            if anywhere and not edited and self._is_due(f"common {mistake}", _OFTEN):
                yield 1, change
                return

    def misspelling(self, parse: Parse) -> Ways:
        return islice(
            ((1, change) for change, stem in self._wrong_shapes(parse, True) if self._is_due(stem, _SELDOM)), 1
        )

    def particle(self, parse: Parse) -> Ways:
        for at in range(1, parse.size):
            if parse.tags[at - 1] in ("SL", "SN", "SS") and parse.tags[at].startswith("J") and parse.gap(at) == SOLID:
                yield from ((1, Change(parse.start(at), parse.end(at), one)) for one in self._other_shapes(parse, at))

    def _other_shapes(self, parse: Parse, at: int) -> list[str]:
        surfaces = {one.surface for one in self._speller.slot(parse, at) if one.surface >= "가"}
        return sorted(surfaces - {parse.surface(at)})

    def phrase(self, parse: Parse) -> Ways:
        for found in self._phrase.finditer(parse.text):
            if self._is_due(found[0], _SELDOM):
                yield 1, Change(*found.span(), self._phrases[found[0]])

    def confusion(self, parse: Parse) -> Ways:
        for at, form in enumerate(parse.forms):
            for tags, parts in self._rivals.get(form, ()):
                if parse.tags[at] in tags and self._is_due(form + parts[0][0], _SELDOM):
                    change = self._speller.respelt(parse, at, at + 1, parts)
                    yield from [(1, change)] if change else []

    def pattern(self, parse: Parse) -> Ways:
        """What a rule retypes, put back where that rule or another then finds it."""
        for wrong, right in self._retypings:
            if (at := parse.text.find(right)) >= 0 and self._chance.random() < _OFTEN / (_OFTEN + self._used[wrong]):
                damaged = parse_of(parse.tagger, parse.text[:at] + wrong + parse.text[at + len(right) :])
                words = damaged.widened(at, at + len(wrong), right)
                found = self._proposer.candidates(damaged, Scope(words.start, words.end, frozenset()))
                if any(one.origin == Origin.PATTERN and one.change == words for one in found):
                    self._used[wrong] += 1
                    yield 1, Change(at, at + len(right), wrong)

    def case(self, parse: Parse) -> Ways:
        """Learners make most of these, and they write with plain words."""
        words = _WORD.findall(parse.text)
        plain = sum(self._usage.levels(word)[0] > 1 for word in words) / max(len(words), 1)
        share = max(plain**_PLAINNESS, _IN_OTHER_TEXT)
        for at in range(1, parse.size):
            if parse.tags[at].startswith("JK") and parse.gap(at) == SOLID and not parse.is_mark(at - 1):
                for form, tag, weight in _OTHER_CASES.get(parse.forms[at], ()):
                    if self._chance.random() < weight * share and (
                        change := self._speller.respelt(parse, at, at + 1, [[form, [tag]]])
                    ):
                        yield 1, change

    def genitive(self, parse: Parse) -> Ways:
        """Natives write it as it sounds, in any text."""
        for at in range(1, parse.size):
            if parse.tags[at] == "JKG" and parse.forms[at] == "의" and not parse.is_mark(at - 1):
                yield 1, Change(parse.start(at), parse.end(at), "에")

    def _word(self, parse: Parse) -> re.Match[str] | None:
        words = list(_WORD.finditer(parse.text))
        return self._chance.choices(words, [len(word[0]) for word in words])[0] if words else None

    def doubling(self, parse: Parse) -> Ways:
        if word := self._word(parse):
            yield 3, Change(word.end(), word.end(), word[0][-1])
            at = self._chance.randrange(*word.span())
            yield 1, Change(at, at, parse.text[at])
            yield 0.5, Change(word.end(), word.end(), " " + word[0][-1])
            yield 0.5 * (len(word[0]) <= 3), Change(word.end(), word.end(), " " + word[0])

    def sound_typo(self, parse: Parse) -> Ways:
        if word := self._word(parse):
            letters = unicodedata.normalize("NFD", word[0])
            for _ in range(1 + (self._chance.random() < 0.1)):
                slips = [(wrong, right) for wrong, right in self._slips if right in letters]
                for wrong, right in (
                    self._chance.choices(slips, [len(right) ** 2 for _, right in slips]) if slips else ()
                ):
                    at = self._chance.choice([found.start() for found in re.finditer(right, letters)])
                    letters = letters[:at] + wrong + letters[at + len(right) :]
            if _WORD.fullmatch(typed := unicodedata.normalize("NFC", letters)):
                yield 1, Change(*word.span(), typed)

    def counted_typo(self, parse: Parse) -> Ways:
        """The slips that people are seen to make, as often as they do."""
        for word in _WORD.finditer(parse.text):
            keys = b" " + keys_of(word[0], True)
            for at in range(1, len(keys) + 1):
                for (_, wrong, right), rate in self._counted.get(keys[at - 1 : at], ()):
                    if keys.startswith(right, at) and self._chance.random() < rate * _SLIPS_TRIED:
                        typed = written_by((keys[1:at] + wrong + keys[at + len(right) :]).translate(UNMARKED))
                        yield from [(1, Change(*word.span(), typed))] if _WORD.fullmatch(typed) else []

    def run_on_typo(self, parse: Parse) -> Ways:
        """A typo in a word that is run together with the one before or after it."""
        ways = self._chance.choice([self.sound_typo, self.counted_typo, self.counted_typo, self.key_typo])
        if typo := self.one(ways, parse):
            text, (start, end, new) = parse.text, (typo.start, typo.end, typo.text)
            if re.fullmatch("[가-힣] ", text[max(start - 2, 0) : start]):
                yield 1, Change(start - 1, end, new)
            if re.fullmatch(" [가-힣]", text[end : end + 2]):
                yield 1, Change(start, end + 1, new)

    def key_typo(self, parse: Parse) -> Ways:
        """A writer sees most slips that leave a loose letter, and mends them."""
        if word := self._word(parse):
            if len(word[0]) > _SHORT:
                at = self._chance.randrange(word.start() + 1, word.end() - 1)
                yield _LOST_SYLLABLE, Change(at, at + 1, "")
                yield _LOST_SYLLABLE, Change(word.end() - 1, word.end(), "")
                yield _LOST_SYLLABLE / 2, Change(at, at, self._chance.choice(self._chance.choice(parse.text.split())))
                yield _LOST_SYLLABLE / 5, Change(at, at + 2, parse.text[at : at + 2][::-1])
            keys = keys_of(word[0]).decode()
            at = self._chance.randrange(len(keys))
            [slip] = self._chance.choices(list(_KEY_SLIPS), list(_KEY_SLIPS.values()))
            key, kin = keys[at], VOWEL_KEYS if keys[at] in VOWEL_KEYS else CONSONANT_KEYS
            near = self._chance.choice(neighbouring_keys(key))
            struck = {"neighbour": near, "shift": key.swapcase(), "drop": "", "other": self._chance.choice(kin)}
            struck |= {
                "add": key + self._chance.choice(near + key + self._chance.choice(_KEYS)),
                "swap": keys[at + 1 : at + 2] + key,
            }
            keys = keys[:at] + struck[slip] + keys[at + 1 + (slip == "swap") :]
            if all(key in _KEYS for key in keys):
                typed = "".join(_LETTERS.get(one, one) for one in written_by(keys.encode()))
                yield 1 if _WORD.fullmatch(typed) else 0.12, Change(*word.span(), typed)
