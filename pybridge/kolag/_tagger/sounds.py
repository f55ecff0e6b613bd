"""How a text ends when it is read aloud, by the table that Prolog compiles from prolog/kolag/core/sounds.pl."""

import json
import re
from functools import cached_property
from typing import Literal, NamedTuple

from .tables import Tables

Certainty = Literal["sure", "likely", "guess"]


class Ending(NamedTuple):
    #: The syllables that the text may end in, the likeliest first. 2/5 has two: it is a fraction, or a date.
    syllables: tuple[str, ...]
    #: Whether the text is read in no other way. A particle is never wrong after a guess.
    certainty: Certainty


class _Rule(NamedTuple):
    backwards: re.Pattern[str]
    source: Literal["whole", "ending", "itself"]
    kind: str


class Sounds:
    def __init__(self, tables: Tables) -> None:
        table = self._table = json.loads(tables.text("sounds"))
        self._reach: int = table["reach"]
        self._listed: dict[tuple[str, str], str] = {(kind, key): syllable for kind, key, syllable in table["listed"]}
        #: For the sound of digits, letters or a sign, the type of a noun that ends in it.
        self.nouns: dict[str, int] = dict(table["nouns"])

    # The patterns take long to compile, and many callers never ask for a sound.
    @cached_property
    def _readings(self) -> list[list[_Rule]]:
        return [[_Rule(re.compile(regex), *rest) for regex, *rest in rules] for rules in self._table["readings"]]

    @cached_property
    def _rules(self) -> list[_Rule]:
        return [rule for rules in self._readings for rule in rules]

    @cached_property
    def _certainties(self) -> list[tuple[Certainty, _Rule]]:
        return [(name, _Rule(re.compile(regex), *rest)) for name, (regex, *rest) in self._table["certainties"]]

    @cached_property
    def _remark(self) -> re.Pattern[str]:
        return re.compile(self._table["skipped"][0])

    @cached_property
    def _unread(self) -> re.Pattern[str]:
        return re.compile(self._table["skipped"][1])

    def ending(self, text: str, end: int | None = None) -> Ending | None:
        """How the cleaned `text` sounds up to `end`. Signs with no reading are passed over, and may leave nothing."""
        end = len(text) if end is None else end
        backwards = text[max(end - self._reach, 0) : end][::-1]
        for skipped in range(len(backwards)):
            rest = backwards[skipped:]
            for rules in self._readings:
                if sounds := [sound for rule in rules if (sound := self._sound(rule, rest)) is not None]:
                    return Ending(tuple(dict.fromkeys(sounds)), self._certainty(rest))
            if self._unread.match(rest):
                break
        return None

    def likeliest(self, text: str) -> str | None:
        """The first syllable that `ending` gives, found sooner."""
        backwards = text[: -self._reach - 1 : -1]
        for skipped in range(len(backwards)):
            rest = backwards[skipped:]
            for rule in self._rules:
                if rule.backwards.match(rest) and (sound := self._sound(rule, rest)):
                    return sound
            if self._unread.match(rest):
                break
        return None

    def spoken(self, text: str) -> str:
        """The cleaned `text` without the remarks in brackets at its end, as long as what is left has a sound."""
        while (remark := self._remark.match(text[::-1])) and self.likeliest(shorter := text[: -remark.end()]):
            text = shorter
        return text

    def _certainty(self, backwards: str) -> Certainty:
        return next((name for name, rule in self._certainties if self._sound(rule, backwards) is not None), "guess")

    def _sound(self, rule: _Rule, backwards: str) -> str | None:
        if not (match := rule.backwards.match(backwards)):
            return None
        key = "".join(match.groups())[::-1].replace(",", "").lower()
        if rule.source == "itself":
            return key
        keys = [key] if rule.source == "whole" else [key[at:] for at in range(len(key) + 1)]
        return next((self._listed[rule.kind, one] for one in keys if (rule.kind, one) in self._listed), None)
