"""The report of an audit."""

from dataclasses import dataclass, field
from typing import Any

from .pictures import Picture
from .views import as_picture, as_text


@dataclass(frozen=True, slots=True)
class Entry:
    form: str
    tag: str
    #: The file and line of the fact.
    place: str


@dataclass(frozen=True, slots=True)
class Cycle:
    #: "simple repetition", "reversed order" or "non-adjacent recurrence".
    kind: str
    #: The shortest word that goes round twice.
    example: str
    entries: tuple[Entry, ...]


@dataclass(frozen=True, slots=True)
class StemClass:
    """The stem allomorphs that take the same suffix sequences, named by one of them."""

    stem: str
    surface: str
    tag: str
    sequences: int


@dataclass(frozen=True, slots=True)
class Audit:
    states: int
    edges: int
    cycles: tuple[Cycle, ...]
    #: The declared recursions, each with its limit.
    recursions: tuple[tuple[str, int], ...]
    unattachable: tuple[Entry, ...]
    #: For each state that can never end a word, the shortest way into it and its features.
    dead_states: tuple[tuple[str, str], ...]
    #: The length in steps and an example, without the declared recursions. None if there is a cycle.
    longest_chain: tuple[int, str] | None
    classes: tuple[StemClass, ...]
    _successions: tuple[tuple[str, str, bool], ...] = field(repr=False)

    @property
    def ok(self) -> bool:
        """True if only the declared recursions exist."""
        return not self.cycles

    def picture(self) -> Picture:
        """The suffix graph, with its cycles in red."""
        return as_picture(self)

    def __str__(self) -> str:
        return as_text(self)


def audit_from_json(report: dict[str, Any]) -> Audit:
    chain = report["longest_chain"]
    return Audit(
        report["states"],
        report["edges"],
        tuple(Cycle(c["kind"], c["example"], tuple(Entry(**e) for e in c["entries"])) for c in report["cycles"]),
        tuple((recursion["name"], recursion["limit"]) for recursion in report["recursions"]),
        tuple(Entry(**entry) for entry in report["unattachable"]),
        tuple((state["example"], state["features"]) for state in report["dead_states"]),
        chain and (chain["suffixes"], chain["example"]),
        tuple(StemClass(**one) for one in report["classes"]),
        tuple(map(tuple, report["graph"])),
    )
