"""A table from strings of bytes to small numbers. It keeps no string, only a fingerprint of each."""

from array import array
from collections.abc import Mapping
from typing import Any, Final

from ..._native import Hash, Hashes, Ints, compiled, direct, extension, native, prefetch

#: A slot has a fingerprint above a value of this many bits. An empty slot is 0, so no value is.
BITS = 10
_VALUE_MASK = (1 << BITS) - 1
HALF, _LOW_HALF, WHOLE = 32, 0xFFFFFFFF, 0xFFFFFFFFFFFFFFFF
# The constants of the FNV-1a hash, and one that spreads its last bytes over all the bits.
_BASIS, _PRIME, SPREAD = 0xCBF29CE484222325, 0x100000001B3, 0x9E3779B97F4A7C15
_FULLEST = 0.72
#: An array of hashes is made by repeating this.
NO_HASH = array("Q", [0])


@direct
def _continued(state: Hash, data: bytes, start: int, end: int) -> Hash:
    for at in range(start, end):
        byte: Hash = data[at]
        state = ((state ^ byte) * _PRIME) & WHOLE
    return state


@native
def _finished(state: Hash) -> Hash:
    return ((state ^ (state >> HALF)) * SPREAD) & WHOLE


@extension
class Edit:
    """A change at some place in a key: how many bytes go, those that come, and a note for the caller."""

    size: Final[int]
    new: Final[bytes]
    note: Final[Any]

    def __init__(self, size: int, new: bytes, note: Any) -> None:
        self.size, self.new, self.note = size, new, note


@extension
class Hashed:
    """Where many keys are sought, all their slots are fetched from memory before the first is read."""

    _slots: Ints
    _size: Hash

    def __init__(self, slots: Any) -> None:
        self._slots, self._size = slots, len(slots)

    @native
    def _expect(self, key: Hash) -> None:
        prefetch(self._slots[((key >> HALF) * self._size) >> HALF])

    @native
    def _value(self, key: Hash) -> int:
        at: Hash = ((key >> HALF) * self._size) >> HALF
        while self._slots[at]:
            slot: Hash = self._slots[at]
            if (slot ^ key) & _LOW_HALF <= _VALUE_MASK:
                return slot & _VALUE_MASK
            at = at + 1 if at + 1 < self._size else 0
        return 0

    @direct
    def get(self, key: bytes) -> int:
        """The value of a key, or 0."""
        return self._value(_finished(_continued(_BASIS, key, 0, len(key))))

    @direct
    def after(self, start: bytes, ends: list[bytes]) -> list[int]:
        """The values of the keys that go on from `start` with each of these ends, less those that are not there."""
        state: Hash = _continued(_BASIS, start, 0, len(start))
        end: bytes
        for end in ends:
            self._expect(_finished(_continued(state, end, 0, len(end))))
        found = []
        for end in ends:
            value: int = self._value(_finished(_continued(state, end, 0, len(end))))
            if value:
                found.append(value)
        return found

    @direct
    def near(self, key: bytes, edits: list[list[Edit]]) -> list[tuple[bytes, Any, int]]:
        """The keys of the table that one edit makes of this one, each with the note of its edit and its value.

        `edits` has a list for each place in the key.
        """
        here: list[Edit]
        edit: Edit
        hashes: Hashes = NO_HASH * (sum(map(len, edits)) + 1)
        count: int = 0
        for at in range(len(edits)):
            here, state = edits[at], _continued(_BASIS, key, 0, at)
            for edit in here:
                hashes[count] = _edited(state, edit, key, at)
                self._expect(hashes[count])
                count += 1
        found, count = [], 0
        for at in range(len(edits)):
            here = edits[at]
            for number in range(len(here)):
                value: int = self._value(hashes[count + number])
                if value:
                    edit = here[number]
                    found.append((key[:at] + edit.new + key[at + edit.size :], edit.note, value))
            count += len(here)
        return found


@direct
def _edited(state: Hash, edit: Edit, key: bytes, at: int) -> Hash:
    """The hash of a key with an edit at this place. `state` is that of the bytes before it."""
    return _finished(_continued(_continued(state, edit.new, 0, len(edit.new)), key, at + edit.size, len(key)))


@compiled
def slots_of(values: Mapping[bytes, int]) -> Any:
    """The slots of a table with these values."""
    size: Hash = int(len(values) / _FULLEST) + 1
    slots = array("I", [0]) * size
    for name, value in values.items():
        key: Hash = _finished(_continued(_BASIS, name, 0, len(name)))
        at: Hash = ((key >> HALF) * size) >> HALF
        while slots[at]:
            at = (at + 1) % size
        slots[at] = (key & _LOW_HALF) >> BITS << BITS | value
    return slots
