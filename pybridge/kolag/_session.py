"""One analyzer on the Prolog side, and what Python remembers of its answers."""

import weakref
from array import array
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Literal, NamedTuple

from ._bridge.engine import Bridge
from ._text import cleaned

Value = str | bool | tuple[str, ...]
#: A reading before it is placed in a text: cost, left context, right context, whether guessed, and its path.
Candidate = tuple[int, int, int, bool, str]
#: Listing all of a word's readings takes more guesses in than choosing its best does.
Purpose = Literal["choosing", "listing"]

WORD_CACHE_SIZE = 30_000


class MorphemeType(NamedTuple):
    tag: str
    role: str
    gloss: str
    #: None for a stem, whose spelling is in the path.
    form: str | None
    surface: str
    syllables: int
    overlap: int


def _morpheme_type(line: str) -> tuple[str, MorphemeType]:
    number, tag, role, gloss, *affix = line.split("\t")
    if affix:
        return number, MorphemeType(tag, role, gloss, affix[0], affix[1], int(affix[2]), int(affix[3]))
    return number, MorphemeType(tag, role, gloss, None, "", 0, 0)


def candidates(line: str) -> list[Candidate]:
    fields = line.split("\t")
    return [
        (packed >> 33, packed >> 17 & 0xFFFF, packed >> 1 & 0xFFFF, packed & 1 == 1, path)
        for packed, path in zip(map(int, fields[:-1:2]), fields[1::2], strict=True)
    ]


def option_texts(options: Mapping[str, object]) -> list[str]:
    """Names and values in turn, as requests.pl reads them. None leaves an option out."""
    return [text for name, value in options.items() if value is not None for text in (cleaned(name), _text(value))]


def _text(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, list | tuple | set | frozenset):
        return ",".join(map(_text, value))
    return cleaned(str(value))


def json_features(features: Mapping[str, Any]) -> dict[str, Value]:
    return {name: tuple(value) if isinstance(value, list) else value for name, value in sorted(features.items())}


class _Types(dict[str, MorphemeType]):
    def __init__(self, bridge: Bridge, handle: str) -> None:
        self._bridge, self._handle = bridge, handle
        self._lines = {line[: line.index("\t")]: line for line in bridge.call("types", handle).split("\n")}

    def __missing__(self, number: str) -> MorphemeType:
        line = self._lines.get(number) or self._bridge.call("type", self._handle, number)
        self[number] = found = _morpheme_type(line)[1]
        return found


class _Connections(dict[int, Sequence[int]]):
    """For a right context, the cost of each left context across a space, plus a constant."""

    def __init__(self, bridge: Bridge, handle: str) -> None:
        self._bridge, self._handle = bridge, handle

    def __missing__(self, right: int) -> Sequence[int]:
        codes = self._bridge.call("across", self._handle, str(right))
        self[right] = row = array("H", ("\0" + codes).encode("utf-16"))[1:]
        return row


class Session:
    def __init__(self, bridge: Bridge, handle: str) -> None:
        self.bridge = bridge
        self.handle = handle
        weakref.finalize(self, bridge.dropped.append, handle)
        self.types = _Types(bridge, handle)
        self.connections = _Connections(bridge, handle)
        self.quoting = frozenset(self.call("quoting").splitlines())
        self._features = [line.split("\t") for line in self.call("features").splitlines()]
        self._values: dict[tuple[int, str], Value] = {}
        self._words: dict[Purpose, dict[str, list[Candidate]]] = {}
        self._described: dict[str, str] = {}

    def call(self, operation: str, *arguments: str) -> str:
        return self.bridge.call(operation, self.handle, *arguments)

    def json(self, operation: str, *arguments: str) -> Any:
        return self.bridge.json(operation, self.handle, *arguments)

    def add_words(self, arguments: Sequence[str]) -> None:
        try:
            self.call("add_words", *arguments)
        finally:
            self._words = {}

    def look_up(self, words: Sequence[str], purpose: Purpose) -> list[list[Candidate]]:
        """The readings of each word of a text, with one call for all the words not seen before."""
        caches = self._words
        known = caches.get(purpose)
        if known is None or len(known) > WORD_CACHE_SIZE:
            known = caches[purpose] = {}
        if new := list(dict.fromkeys([word for word in words if word not in known])):
            known.update(zip(new, map(candidates, self.call(purpose, " ".join(new)).split("\n")), strict=False))
        return [known[word] for word in words]

    def describe(self, paths: Iterable[str]) -> list[str]:
        """The lemma of each path, a tab, and its features as `features` reads them."""
        paths = list(paths)
        known = self._described
        if len(known) > WORD_CACHE_SIZE:
            known = self._described = {}
        if new := list(dict.fromkeys([path for path in paths if path not in known])):
            known.update(zip(new, self.call("describe", *new).split("\n"), strict=False))
        return [known[path] for path in paths]

    def feature_values(self) -> list[tuple[str, list[str]]]:
        """Each public feature with its values, less `none`."""
        return [(name, values[1:]) for name, *values in self._features]

    def features(self, packed: str) -> dict[str, Value]:
        values = self._values
        return {
            self._features[key[0]][0]: values[key] if key in values else self._value(*key)
            for key in enumerate(packed.split("\x1f")[:-1])
            if key[1] != "1"
        }

    def _value(self, index: int, field: str) -> Value:
        names = self._features[index][1:]
        chosen = tuple(name for bit, name in enumerate(names) if int(field) >> bit & 1) if names else (field,)
        value: Value = chosen if len(chosen) > 1 else {"true": True, "false": False}.get(chosen[0], chosen[0])
        self._values[index, field] = value
        return value
