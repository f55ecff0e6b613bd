"""The context model of words: how strongly a confusable word goes with the morphemes near it."""

import cython

if not cython.compiled:
    from .._native import Int
    from .._usage.hashed import BITS, Hashed
    from .._usage.words import model_tables
    from .parse import Parse

#: How many words on each side count.
_NEAR_WORDS = 5
_CONTENT = frozenset(["NNG", "NNP", "NNB", "NP", "NR", "VV", "VA", "VX", "VCN", "MAG", "MM"])
#: An association is stored above this middle value, and counts so many to the nat.
NEUTRAL, ASSOCIATION_SCALE = 1 << BITS - 1, 32


@cython.ccall
def word_key(form: str, tag: str) -> bytes:
    """Tags that start alike count as one, since the tagger often takes a wrong word's verb for an adjective."""
    return f"{form}{tag[0]}\t".encode()


@cython.ccall
def collocates(parse: Parse, at: Int) -> list[bytes]:
    """The stems near a step, the stem of the word before it, and the morphemes on its two sides."""
    first, stop = parse.around(at, at + 1, _NEAR_WORDS)
    forms, tags = parse.forms, parse.tags
    earlier = [forms[step] for step in range(first, at) if tags[step] in _CONTENT]
    names = {*earlier, *[forms[step] for step in range(at + 1, stop) if tags[step] in _CONTENT]}
    names.add("<" + (forms[at - 1] if first < at else ""))
    names.add("<<" + (earlier[-1] if earlier else ""))
    names.add(">" + (forms[at + 1] if at + 1 < stop else ""))
    names.add(">>" + (forms[at + 2] if at + 2 < stop else ""))
    return [name.encode() for name in names]


@cython.final
@cython.cclass
class Collocations:
    _associations: Hashed

    def __init__(self) -> None:
        self._associations = Hashed(model_tables("collocations.bin"))

    @cython.ccall
    def forms_near(self, parse: Parse, at: Int) -> set[str]:
        first, stop = parse.around(at, at + 1, _NEAR_WORDS)
        return set(parse.forms[first:at] + parse.forms[at + 1 : stop])

    @cython.ccall
    def lead(self, parse: Parse, at: Int, form: str, tag: str) -> float:
        """How much better, in nats, another morpheme would suit the place of a step."""
        names = collocates(parse, at)
        own = self._associations.after(word_key(parse.forms[at], parse.tags[at]), names)
        other = self._associations.after(word_key(form, tag), names)
        return (sum(other) - sum(own) - NEUTRAL * (len(other) - len(own))) / ASSOCIATION_SCALE
