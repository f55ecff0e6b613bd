"""The structures of the search in plain Python. structs.pxi has the same in C, where an `int` has 32 bits.

A structure lives in an array, and `ref` takes it from there. The fields of a new one are not set.
"""

from typing import TypeAlias

from .._native import Hash, Long


class Kind:
    """A type: an affix, or a class of stems. The model knows its tag and its traits by their keys."""

    tally: Long
    tag: int
    traits: int
    cost: int
    doubt: int
    group: int
    is_stem: int
    #: Whether it is a class of the dictionary.
    listed: int
    #: Whether a user's stem of this class takes the place of the built-in ones of its form and tag.
    replaces: int


class Node:
    """A morpheme at the end of one path. It fills one line of the processor's cache."""

    #: The steps of the word so far, and the recursions that it has used.
    tally: Long
    #: The fields of its Step, and the number of the node before it.
    type: int
    entry: int
    start: int
    end: int
    gap: int
    back: int
    #: What the model sees of it, and the keys of the last two stems up to it.
    key: int
    tag: int
    shape: int
    head: int
    earlier_head: int
    #: The path up to it. Its rank is its score, less what it must pay to go on.
    state: int
    score: int
    rank: int


class Source:
    """A node as something to go on from: within its word, or after a gap."""

    node: int
    state: int
    gap: int
    score: int


class Place:
    #: The number of the first node that ends here, or 0 while the place has no block.
    first: int
    count: int
    best_rank: int
    #: The score of its best source, once the walk has left it.
    best_source: int


class Memo:
    """What `likelihood` found for an entry."""

    entry: int
    key: int
    shape: int
    score: int


class Candidate:
    type: int
    entry: int
    end: int
    first_source: int


class Span:
    """A word of the line."""

    hash: Hash
    start: int
    end: int
    #: Where its record starts, or 0.
    record: int


KindArray: TypeAlias = list[Kind]
NodeArray: TypeAlias = list[Node]
SourceArray: TypeAlias = list[Source]
PlaceArray: TypeAlias = list[Place]
MemoArray: TypeAlias = list[Memo]
CandidateArray: TypeAlias = list[Candidate]
SpanArray: TypeAlias = list[Span]


def new_kinds(size: int) -> KindArray:
    return [Kind() for _ in range(size)]


def new_nodes(size: int) -> NodeArray:
    return [Node() for _ in range(size)]


def new_sources(size: int) -> SourceArray:
    return [Source() for _ in range(size)]


def new_places(size: int) -> PlaceArray:
    return [Place() for _ in range(size)]


def new_memos(size: int) -> MemoArray:
    return [Memo() for _ in range(size)]


def new_candidates(size: int) -> CandidateArray:
    return [Candidate() for _ in range(size)]


def new_spans(size: int) -> SpanArray:
    return [Span() for _ in range(size)]


def overwrite(target: Node, source: Node) -> None:
    vars(target).update(vars(source))
