"""What results say of a grammar's types, read from its tables as it is needed."""

import json
from collections.abc import Callable
from typing import Any

from .._results import MorphemeType, Value
from .tables import Lines, Tables

#: The set of a feature that has no value.
_NONE = "1"
_Feature = tuple[int, str, Value | None]
_TRUTHS: dict[str, Value] = {"true": True, "false": False}


class Types(dict[int, MorphemeType]):
    """`fetch` gets the record of a type that was made after the tables. types.pl has the layout of a record."""

    def __init__(self, rules: Tables, fetch: Callable[[int], str]) -> None:
        self.about: dict[str, Any] = json.loads(rules.text("about"))
        self._records = Lines(rules.sections["type_records"])
        self._fetch, self._whole_tags = fetch, dict(self.about["whole_tags"])
        self._declared = {str(index): (index, name, values) for index, name, values in self.about["features"]}
        self._stated: dict[tuple[str, ...], tuple[tuple[_Feature, ...], str]] = {}

    def record(self, number: int) -> str:
        return self._records.line(number) if number < self._records.count else self._fetch(number)

    def __missing__(self, number: int) -> MorphemeType:
        tag, role, gloss, citation, starts, guessed, mistake, form, surface, *stated = self.record(number).split("\t")
        features, key = self._features(tuple(stated))
        starts_word, is_guess, whole = starts == "1", guessed == "1", self._whole_tags.get(tag, "")
        self[number] = found = MorphemeType(
            tag, role, gloss, citation, starts_word, is_guess, mistake, form, surface, features, key, number, whole
        )
        return found

    def _features(self, stated: tuple[str, ...]) -> tuple[tuple[_Feature, ...], str]:
        if stated not in self._stated:
            features = tuple(map(self._feature, stated[::2], stated[1::2]))
            self._stated[stated] = features, repr(features)
        return self._stated[stated]

    def _feature(self, number: str, field: str) -> _Feature:
        index, name, values = self._declared[number]
        bits = int(field) if values else 0
        chosen = tuple([value for bit, value in enumerate(values) if bits >> bit & 1]) if values else (field,)
        return (
            index,
            name,
            None if field == _NONE else chosen if len(chosen) != 1 else _TRUTHS.get(chosen[0], chosen[0]),
        )

    def feature_values(self) -> list[tuple[str, list[str]]]:
        """Each public feature with its values, less `none`."""
        return [(name, values[1:]) for _, name, values in self.about["features"]]
