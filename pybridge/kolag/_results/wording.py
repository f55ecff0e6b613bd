"""Plain words for the abbreviations in glosses. The lexicon has the words."""

from collections.abc import Mapping
from dataclasses import dataclass
from weakref import WeakKeyDictionary

from .words import Grammar


@dataclass(frozen=True, slots=True)
class Label:
    """The same thing said in two languages."""

    english: str
    korean: str

    def __str__(self) -> str:
        return f"{self.english} {self.korean}".strip()


_tables: WeakKeyDictionary[Grammar, dict[str, Label]] = WeakKeyDictionary()


def _table(session: Grammar) -> dict[str, Label]:
    if (table := _tables.get(session)) is None:
        table = _tables[session] = {key: Label(english, korean) for key, english, korean in session.json("wordings")}
    return table


def value_labels(session: Grammar, features: Mapping[str, object]) -> tuple[Label, ...]:
    """The wording of each value that has one, in the lexicon's order."""
    listed = ((name, value if isinstance(value, tuple) else (value,)) for name, value in features.items())
    keys = {f"{name}={value}" for name, values in listed for value in values}
    return tuple(label for key, label in _table(session).items() if key in keys)


def gloss_wording(session: Grammar, gloss: str) -> Label:
    """The wording of the whole gloss, or else of each of its parts. A part that has none stays as it is."""
    if not isinstance(gloss, str):
        raise TypeError(f"expected a gloss as a str, not {type(gloss).__name__}")
    table = _table(session)
    if gloss in table:
        return table[gloss]
    parts = gloss.split(".")
    if not any(part in table for part in parts):
        return Label(gloss, gloss)
    labels = [table.get(part, Label(part, part)) for part in parts]
    return Label(", ".join(label.english for label in labels), ", ".join(label.korean for label in labels))
