"""What results say of a grammar's types, read from its tables as it is needed."""

import json
from collections.abc import Callable, Sequence
from typing import Any

from .._results import Features, MorphemeType, Value
from .._results.morphemes import word_features
from .tables import Lines, Tables

#: The set of a feature that has no value.
_NONE = "1"
_TRUTHS: dict[str, Value] = {"true": True, "false": False}
_MOST_REMEMBERED = 20_000


class Types(dict[int, MorphemeType]):
    """`fetch` gets the record of a type that was made after the tables. types.pl has the layout of a record."""

    def __init__(self, rules: Tables, fetch: Callable[[int], str]) -> None:
        self.about: dict[str, Any] = json.loads(rules.text("about"))
        self._records = Lines(rules.sections["type_records"])
        self._fetch = fetch
        self._declared = {str(index): (index, name, values) for index, name, values in self.about["features"]}
        self._features: dict[tuple[str, str], tuple[int, str, Value | None]] = {}
        self._combined: dict[tuple[int, ...], Features] = {}

    def record(self, number: int) -> str:
        return self._records.line(number) if number < self._records.count else self._fetch(number)

    def __missing__(self, number: int) -> MorphemeType:
        tag, role, gloss, citation, starts, guessed, mistake, form, surface, *stated = self.record(number).split("\t")
        features = tuple(map(self._feature, zip(stated[::2], stated[1::2], strict=True)))
        self[number] = found = MorphemeType(
            tag, role, gloss, citation, starts == "1", guessed == "1", mistake, form, surface, features, number
        )
        return found

    def _feature(self, stated: tuple[str, str]) -> tuple[int, str, Value | None]:
        if stated not in self._features:
            (index, name, values), field = self._declared[stated[0]], stated[1]
            chosen = tuple(value for bit, value in enumerate(values) if int(field) >> bit & 1) if values else (field,)
            value = None if field == _NONE else chosen if len(chosen) != 1 else _TRUTHS.get(chosen[0], chosen[0])
            self._features[stated] = index, name, value
        return self._features[stated]

    def features_of(self, types: Sequence[MorphemeType]) -> Features:
        numbers = tuple([kind.number for kind in types])
        found = self._combined.get(numbers)
        if found is None:
            if len(self._combined) > _MOST_REMEMBERED:
                self._combined.clear()
            found = self._combined[numbers] = word_features(types)
        return found

    def feature_values(self) -> list[tuple[str, list[str]]]:
        """Each public feature with its values, less `none`."""
        return [(name, values[1:]) for _, name, values in self.about["features"]]
