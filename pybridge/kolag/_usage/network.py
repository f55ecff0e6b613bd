"""The context network: two LSTMs read a sentence from its two ends, and say at each place what they expect there.

A token is a morpheme's row in the network's table, with the flags below. Numbers are whole, so all machines agree.
"""

from array import array
from math import exp, tanh
from typing import Any

import cython

if not cython.compiled:
    from .._native import CHECKED, Buffer, Bytes, Const, Int, Ints, Levels, Void, Weights, add_products
    from .hashed import Hashed

#: The flags of a token: whether a space is before it, and whether it starts a sentence. A row counts for `ROW`.
SPACED = cython.declare(Const, 1)
OPENING = cython.declare(Const, 2)
ROW = cython.declare(Const, 4)
ROW_BITS = 16
#: The bits after the point: in a weight or a level, in a row's vector, and in the input of a curve.
FINE = cython.declare(Const, 10)
COARSE = cython.declare(Const, 5)
_CURVED = cython.declare(Const, 6)
UNITS = 1 << FINE, 1 << COARSE
_CURVE_END = cython.declare(Const, 511)
_LARGEST_LEVEL = cython.declare(Const, 32767)
#: What the commonest rows add to the gates is worked out only once.
_ROWS_KEPT = cython.declare(Const, 1024)
_NO_LEVEL, _NO_SUM = array("h", [0]), array("i", [0])
#: The tagger often tells these apart by the very word that may be wrong.
_SAME_TAG = {"NNG": "NN", "NNP": "NN"} | dict.fromkeys(("JKS", "JKC", "JKO", "JKG", "JKB", "JKV", "JKQ"), "JK")
#: By the first letter of their tags, the morphemes that may be typed for each other. The rest are one family.
_FAMILIES = {"V": b"1", "E": b"2", "J": b"3"}
#: The log share of all text of a morpheme that is too rare for a row of its own.
_RAREST = -17.5


def row_names(form: str, tag: str) -> tuple[str, str, str]:
    """A morpheme that is too rare for a row of its own has that of its last syllable, or else that of its tag."""
    tag = _SAME_TAG.get(tag, tag)
    return f"{form} {tag}", f"{form[-1:]}-{tag}", tag


@cython.ccall
def row_key(name: str) -> bytes:
    return b" " + name.encode(errors="replace")


@cython.ccall
def family(tag: str) -> bytes:
    """What follows a morpheme's keys, where the edit search looks for the commonest row that has them."""
    return _FAMILIES.get(tag[:1], b"0")


@cython.final
@cython.cclass
class Network:
    #: One more than the number of each row, by its key.
    rows: Hashed
    _known: dict[str, dict[str, int]]
    #: The sizes of a row's vector, of an LSTM's memory, of the hidden layer and of the output.
    width: Int
    memory: Int
    hidden: Int
    outputs: Int
    vectors: Bytes
    #: For each row, its log share of all text, and what it adds to its own log odds.
    shares: Weights
    priors: Weights
    #: Both LSTMs' weights on a vector and on their last output, then those of the hidden and the output layers.
    weights: Weights
    #: Each LSTM's biases without a space and with one, then those of the two layers.
    biases: Ints
    #: The logistic curve, then tanh.
    curves: Weights
    kept: Buffer
    is_kept: bytearray

    def __init__(self, tables: Any) -> None:
        self.rows, self._known = Hashed(tables, ROW_BITS), {}
        self.width, self.memory, self.hidden, self.outputs = tables.numbers("shape")
        self.vectors, self.biases = tables.numbers("vectors", "b"), tables.numbers("biases")
        self.shares, self.priors, self.weights = [tables.numbers(name, "h") for name in ("shares", "priors", "weights")]
        inputs = [(at + 0.5) / (1 << _CURVED) for at in range(-_CURVE_END - 1, _CURVE_END + 1)]
        curves = [1 / (1 + exp(-one)) for one in inputs] + [tanh(one) for one in inputs]
        self.curves = array("h", [round(one * (1 << FINE)) for one in curves])
        self.kept, self.is_kept = array("i", [0]) * (2 * _ROWS_KEPT * 4 * self.memory), bytearray(2 * _ROWS_KEPT)

    @cython.ccall
    def row(self, form: str, tag: str) -> Int:
        """A tag that the network does not know has the commonest row."""
        known = self._known.get(tag) or self._known.setdefault(tag, {})
        if (row := known.get(form)) is not None:
            return row
        for order, name in enumerate(row_names(form, tag)):
            if found := self.rows.get(row_key(name)):
                return found - 1 if order else known.setdefault(form, found - 1)
        return 0

    @cython.ccall
    def has_row(self, form: str, tag: str) -> bool:
        """Whether a morpheme that `row` was asked for has one of its own."""
        return form in self._known[tag]


@cython.final
@cython.cclass
class Reading:
    """What the LSTMs remember beside each of some tokens. After `expect`, it gives the odds at one of them."""

    tokens: list[int]
    network: Network
    #: By slot and direction, an LSTM's output and its memory. A token's slot is one more than its place.
    _states: Levels
    _levels: Levels
    _sums: Buffer
    #: The outputs at each token, once they are asked for, and the token that was last.
    _expected: Buffer
    _is_expected: bytearray
    _at: Int

    def __init__(self, network: Network, tokens: list[int], outer: "Reading | None", first: Int, stop: Int) -> None:
        """With `outer`, the tokens stand in place of some of that one's."""
        self.network, self.tokens, self._at, size = network, tokens, -1, 2 * network.memory
        self._states = _NO_LEVEL * (2 * size * (len(tokens) + 2))
        self._levels, self._sums = _NO_LEVEL * (size + network.hidden), _NO_SUM * (2 * size)
        self._expected, self._is_expected = _NO_SUM * (network.outputs * len(tokens)), bytearray(len(tokens))
        if outer is not None:
            self._continue(outer, first, stop)
        for at in range(len(tokens) - 1):
            self._step(0, at, self._before(at))
        for at in range(len(tokens) - 1, 0, -1):
            self._step(1, at, self._after(at))

    @cython.cfunc
    def _continue(self, outer: "Reading", first: Int, stop: Int) -> Void:
        size = 2 * self.network.memory
        before, after, last = outer._before(first), outer._after(stop - 1), len(self._states) - size
        for unit in range(size):
            self._states[unit], self._states[last + unit] = outer._states[before + unit], outer._states[after + unit]

    @cython.cfunc
    def _before(self, at: Int) -> Int:
        token: Int = self.tokens[at]
        return 0 if token & OPENING else at * 4 * self.network.memory

    @cython.cfunc
    def _after(self, at: Int) -> Int:
        token: Int = self.tokens[at + 1] if at + 1 < len(self.tokens) else 0
        return (4 * (len(self.tokens) + 1 if token & OPENING else at + 2) + 2) * self.network.memory

    @cython.cfunc
    @cython.boundscheck(CHECKED)
    @cython.wraparound(False)
    @cython.initializedcheck(False)
    @cython.nonecheck(False)
    def _step(self, direction: Int, at: Int, source: Int) -> Void:
        network = self.network
        token: Int = self.tokens[at]
        row, width, memory, gates = token // ROW, network.width, network.memory, 4 * network.memory
        weights, kept = direction * gates * (width + memory), (2 * row + direction) * gates
        # The C compiler keeps these in registers, as it could not an attribute.
        sums: Buffer = self._sums
        states: Levels = self._states
        known: Buffer = network.kept
        biases: Ints = network.biases
        curves: Weights = network.curves
        if row < _ROWS_KEPT and network.is_kept[2 * row + direction]:
            for unit in range(gates):
                sums[unit] = known[kept + unit]
        else:
            for unit in range(width):
                self._levels[unit] = network.vectors[row * width + unit] * (1 << FINE - COARSE)
            for unit in range(gates):
                sums[unit] = 0
            add_products(sums, gates, network.weights, weights, self._levels, 0, width)
            if row < _ROWS_KEPT:
                for unit in range(gates):
                    known[kept + unit] = sums[unit]
                network.is_kept[2 * row + direction] = True
        add_products(sums, gates, network.weights, weights + gates * width, states, source, memory)
        first, target = (2 * direction + (token & SPACED)) * gates, (2 * (at + 1) + direction) * 2 * memory
        for unit in range(gates):
            sums[unit] = _on_curve((sums[unit] + biases[first + unit]) >> FINE)
        bent = 2 * (_CURVE_END + 1)
        for unit in range(memory):
            cell: Int = curves[sums[unit]] * curves[bent + sums[2 * memory + unit]]
            cell = (cell + curves[sums[memory + unit]] * states[source + memory + unit]) >> FINE
            states[target + memory + unit] = min(max(cell, -_LARGEST_LEVEL), _LARGEST_LEVEL)
            states[target + unit] = (curves[sums[3 * memory + unit]] * curves[bent + _on_curve(cell)]) >> FINE

    @cython.ccall
    @cython.boundscheck(CHECKED)
    @cython.wraparound(False)
    @cython.initializedcheck(False)
    @cython.nonecheck(False)
    def expect(self, at: Int) -> Void:
        self._at = at
        if self._is_expected[at]:
            return
        network, before, after = self.network, self._before(at), self._after(at)
        memory, hidden, outputs = network.memory, network.hidden, network.outputs
        weights, biases = 8 * memory * (network.width + memory), 16 * memory
        for unit in range(memory):
            self._levels[unit], self._levels[memory + unit] = self._states[before + unit], self._states[after + unit]
        for unit in range(hidden):
            self._sums[unit] = network.biases[biases + unit]
        add_products(self._sums, hidden, network.weights, weights, self._levels, 0, 2 * memory)
        for unit in range(hidden):
            self._levels[unit] = min(max(self._sums[unit] >> FINE, 0), _LARGEST_LEVEL)
        for unit in range(outputs):
            self._sums[unit] = network.biases[biases + hidden + unit]
        add_products(self._sums, outputs, network.weights, weights + 2 * memory * hidden, self._levels, 0, hidden)
        for unit in range(outputs):
            self._expected[at * outputs + unit] = self._sums[unit] >> FINE
        self._is_expected[at] = True

    @cython.ccall
    @cython.boundscheck(CHECKED)
    @cython.wraparound(False)
    def suits(self, row: Int) -> float:
        """How much likelier a row is at the place than in all text, in nats."""
        network, total = self.network, cython.cast(Int, 0)
        for unit in range(network.width):
            total += network.vectors[row * network.width + unit] * self._expected[self._at * network.outputs + unit]
        return ((total >> COARSE) + network.priors[row]) / float(1 << FINE)

    @cython.ccall
    def odds(self, row: Int) -> float:
        """The log probability of a row at the place."""
        return self.suits(row) + self.network.shares[row] / float(1 << FINE)

    @cython.ccall
    def odds_of(self, form: str, tag: str) -> float:
        row = self.network.row(form, tag)
        return self.odds(row) if self.network.has_row(form, tag) else self.suits(row) + _RAREST

    @cython.ccall
    def row(self, at: Int) -> Int:
        token: Int = self.tokens[at]
        return token // ROW

    @cython.ccall
    def particles(self) -> list[float]:
        """The log odds of each case particle at the place, but for a constant."""
        start, stop = self._at * self.network.outputs + self.network.width, (self._at + 1) * self.network.outputs
        return [self._expected[at] / float(1 << FINE) for at in range(start, stop)]


@cython.cfunc
@cython.inline
@cython.exceptval(check=False)
def _on_curve(level: cython.int) -> cython.int:
    return min(max(level >> FINE - _CURVED, -_CURVE_END - 1), _CURVE_END) + _CURVE_END + 1
