"""How well morphemes suit their sentence, by the context network."""

from functools import cache

import cython

if not cython.compiled:
    from .._native import Int
    from .._tagger.steps import LINE, SOLID
    from .._usage.network import OPENING, ROW, SPACED, Network, Reading
    from .._usage.words import model_tables
    from .parse import STOP, Parse, Window


@cache
def context_network() -> Network:
    return Network(model_tables("context.bin"))


@cython.ccall
def opens_sentence(parse: Parse, at: Int) -> bool:
    return parse.gap(at) == LINE or (parse.gap(at) != SOLID and parse.tags[at - 1] == STOP)


@cython.cfunc
def _tokens(parse: Parse, first: Int, stop: Int, opening: Int) -> list[int]:
    network: Network = context_network()
    return [
        ROW * network.row(parse.forms[at], parse.tags[at])
        + SPACED * (parse.gap(at) != SOLID)
        + opening * opens_sentence(parse, at)
        for at in range(first, stop)
    ]


@cython.ccall
def expecting(parse: Parse, at: Int) -> Reading:
    """The network's reading of a parse, at a step."""
    if parse.reading is None:
        parse.reading = Reading(context_network(), _tokens(parse, 0, parse.size, OPENING), None, 0, 0)
    parse.reading.expect(at)
    return parse.reading


@cython.ccall
def suiting(parse: Parse, at: Int) -> float:
    """How much likelier a step's morpheme is in its sentence than in all text, in nats."""
    reading = expecting(parse, at)
    return reading.suits(reading.row(at))


@cython.ccall
def lead_of(parse: Parse, at: Int, form: str, tag: str) -> float:
    """How much better, in nats, another morpheme would suit the place of a step."""
    reading = expecting(parse, at)
    return reading.suits(reading.network.row(form, tag)) - suiting(parse, at)


@cython.ccall
def contrast(typed: Window, corrected: Window) -> tuple[float, float, float]:
    """How well the morphemes that a change takes away suit the sentence, how well those it brings, and its log odds."""
    parse, other = typed.parse, corrected.parse
    first, stop = parse.steps_in(typed.start, typed.end)
    start, end = other.steps_in(corrected.start, corrected.end)
    if parse.forms[first:stop] == other.forms[start:end]:
        return 0, 0, 0
    while min(stop - first, end - start) > 1 and parse.forms[first] == other.forms[start]:
        first, start = first + 1, start + 1
    while min(stop - first, end - start) > 1 and parse.forms[stop - 1] == other.forms[end - 1]:
        stop, end = stop - 1, end - 1
    old = expecting(parse, first)
    new = Reading(old.network, _tokens(other, start, end, 0), old, first, stop)
    old_suits, old_odds = _totals(old, parse, first, stop, 0)
    new_suits, new_odds = _totals(new, other, start, end, start)
    return old_suits, new_suits, new_odds - old_odds


@cython.cfunc
def _totals(reading: Reading, parse: Parse, first: Int, stop: Int, origin: Int) -> tuple[float, float]:
    """How well some steps suit their places, and their log odds there. The reading starts at the step `origin`."""
    suits = odds = 0.0
    for at in range(first, stop):
        reading.expect(at - origin)
        suits += reading.suits(reading.row(at - origin))
        odds += reading.odds_of(parse.forms[at], parse.tags[at])
    return suits, odds
