"""The features of a reading."""

from collections.abc import Iterator, Mapping
from typing import Any

Value = str | bool | tuple[str, ...]


class Features(Mapping[str, Value]):
    """A read-only mapping from feature names to values. A feature with several values has a tuple."""

    __slots__ = ("_hash", "_values")

    def __init__(self, values: dict[str, Value]) -> None:
        self._values = values
        self._hash: int | None = None

    def __getitem__(self, name: str) -> Value:
        return self._values[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

    def __hash__(self) -> int:
        if self._hash is None:
            self._hash = hash(frozenset(self._values.items()))
        return self._hash

    def __repr__(self) -> str:
        return repr(self._values)

    def __reduce__(self) -> tuple[Any, ...]:
        return Features, (self._values,)


def json_features(features: Mapping[str, Any]) -> dict[str, Value]:
    return {name: tuple(value) if isinstance(value, list) else value for name, value in sorted(features.items())}
