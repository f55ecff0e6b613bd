"""A table from strings of bytes to small numbers. It keeps no string, only a fingerprint of each.

The hash of a key is a polynomial in its bytes, so that of an edited key takes a few steps however long the key is.
"""

from array import array
from collections.abc import Mapping
from functools import cache
from typing import Any

import cython

if not cython.compiled:
    from .._native import CHECKED, WORD, Const, Hash, Int, Ints, Longs, Void, prefetch, ref

#: A slot has a fingerprint above a value, usually of this many bits. An empty slot is 0, so no value is.
BITS = 10
HALF = cython.declare(Const, 32)
_LOW_HALF = cython.declare(Hash, 0xFFFFFFFF)
#: The base of the polynomial, and a number that spreads a hash over all the bits.
_BASE = cython.declare(Hash, 0xD6E8FEB86659FD93)
_SPREAD = cython.declare(Hash, 0x9E3779B97F4A7C15)
#: The share of the slots that are taken, and how many keys share 64 bits of the Bloom filter.
_FULLEST, _KEYS_A_BLOCK = 0.72, 7


@cython.cfunc
@cython.boundscheck(CHECKED)
@cython.wraparound(False)
def _hashed(data: bytes, start: Int, end: Int) -> Hash:
    total: Hash = 0
    for at in range(end - 1, start - 1, -1):
        byte: Hash = data[at]
        total = (total * _BASE + byte) & WORD
    return total


@cython.cfunc
def _finished(state: Hash) -> Hash:
    return ((state ^ (state >> HALF)) * _SPREAD) & WORD


@cython.cfunc
def mixed(first: Hash, second: Hash) -> Hash:
    return _finished((first * _SPREAD + second) & WORD)


@cython.cfunc
def _bloom_bits(key: Hash) -> Hash:
    one: Hash = 1
    return one << (key >> 10 & 63) | one << (key >> 16 & 63) | one << (key >> 22 & 63)


@cython.final
@cython.dataclasses.dataclass(eq=False)
@cython.cclass
class Edit:
    """A change at some place in a key: how many bytes go, those that come, its cost, and its rule and origin."""

    size: Int
    new: bytes
    cost: Int
    rule: str
    origin: Any
    #: The hash of the new bytes, and the factor by which the bytes after them move.
    hash: Hash
    shift: Hash

    def __init__(self, size: Int, new: bytes, cost: Int, rule: str, origin: Any) -> None:
        self.size, self.new, self.cost, self.rule, self.origin = size, new, cost, rule, origin
        self.hash, self.shift = _hashed(new, 0, len(new)), _power(len(new) - size)

    @cython.cfunc
    def hash_of(self, key: bytes, at: Int, head: Hash, tail: Hash, power: Hash) -> Hash:
        """Of a key that is edited at a place, from the hashes of its two sides and the factor of that place."""
        rest = (tail - _hashed(key, at, min(at + self.size, len(key)))) * self.shift
        return (head + power * (self.hash + rest)) & WORD


@cache
def _power(exponent: int) -> int:
    return pow(int(_BASE), exponent, 1 << 64)


@cython.final
@cython.cclass
class Hashed:
    """Most keys that are sought are not there, and the filter says so without a search of the slots."""

    _slots: Ints
    _filter: Longs
    _mask: Hash

    def __init__(self, tables: Any, bits: int = BITS) -> None:
        self._mask = (1 << bits) - 1
        self._slots, self._filter = tables.numbers("slots"), tables.numbers("filter", "q")

    @cython.cfunc
    @cython.exceptval(check=False)
    @cython.boundscheck(CHECKED)
    @cython.wraparound(False)
    def _value(self, unfinished: Hash) -> Int:
        key = _finished(unfinished)
        block: Hash = self._filter[(key >> HALF) * len(self._filter) >> HALF]
        if block & _bloom_bits(key) != _bloom_bits(key):
            return 0
        at: Int = (key >> HALF) * len(self._slots) >> HALF
        while self._slots[at]:
            slot: Hash = self._slots[at]
            if (slot ^ key) & _LOW_HALF <= self._mask:
                return slot & self._mask
            at = at + 1 if at + 1 < len(self._slots) else 0
        return 0

    @cython.ccall
    def get(self, key: bytes) -> Int:
        """The value of a key, or 0."""
        return self._value(_hashed(key, 0, len(key)))

    @cython.ccall
    def after(self, start: bytes, ends: list[bytes]) -> list[int]:
        """The values of the keys that go on from `start` with each of these ends, less those that are not there."""
        head = _hashed(start, 0, len(start))
        power: Hash = _power(len(start))
        return [value for end in ends if (value := self._value((head + power * _hashed(end, 0, len(end))) & WORD))]

    @cython.ccall
    @cython.boundscheck(CHECKED)
    def near(self, key: bytes, at: Int, edits: list[Edit], found: list[tuple[bytes, Edit, int]]) -> Void:
        """Add the keys of the table that an edit at this place makes of a key, each with its edit and its value."""
        head, power = _hashed(key, 0, at), cython.cast(Hash, 1)
        for _ in range(at):
            power = (power * _BASE) & WORD
        tail = _hashed(key, at, len(key))
        # All the blocks of the filter are sent for before the first is read.
        for edit in edits:
            made = _finished(edit.hash_of(key, at, head, tail, power))
            prefetch(ref(self._filter[(made >> HALF) * len(self._filter) >> HALF]))
        for edit in edits:
            if value := self._value(edit.hash_of(key, at, head, tail, power)):
                found.append((key[:at] + edit.new + key[at + edit.size :], edit, value))


def hashed_sections(values: Mapping[bytes, int], bits: int = BITS) -> dict[str, bytes]:
    """The sections of a table with these values."""
    slots, blocks = (
        array("I", [0]) * int(len(values) / _FULLEST + 1),
        array("Q", [0]) * (len(values) // _KEYS_A_BLOCK + 1),
    )
    for name, value in values.items():
        key = _finished(_hashed(name, 0, len(name)))
        at: Int = (key >> HALF) * len(slots) >> HALF
        while slots[at]:
            at = (at + 1) % len(slots)
        slots[at] = (key & _LOW_HALF) >> bits << bits | value
        blocks[(key >> HALF) * len(blocks) >> HALF] |= _bloom_bits(key)
    return {"slots": slots.tobytes(), "filter": blocks.tobytes()}
