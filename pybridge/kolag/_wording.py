"""Plain words for the abbreviations in glosses. The lexicon has the words."""

from dataclasses import dataclass
from weakref import WeakKeyDictionary

from ._results.words import Grammar


@dataclass(frozen=True, slots=True)
class Label:
    """The same thing said in two languages."""

    english: str
    korean: str

    def __str__(self) -> str:
        return f"{self.english} {self.korean}".strip()


_tables: WeakKeyDictionary[Grammar, dict[str, Label]] = WeakKeyDictionary()


def gloss_wording(session: Grammar, gloss: str) -> Label:
    """The wording of the whole gloss, or else of each of its parts. A part that has none stays as it is."""
    if not isinstance(gloss, str):
        raise TypeError(f"expected a gloss as a str, not {type(gloss).__name__}")
    if (table := _tables.get(session)) is None:
        table = _tables[session] = {key: Label(english, korean) for key, english, korean in session.json("wordings")}
    if gloss in table:
        return table[gloss]
    parts = gloss.split(".")
    if not any(part in table for part in parts):
        return Label(gloss, gloss)
    labels = [table.get(part, Label(part, part)) for part in parts]
    return Label(", ".join(label.english for label in labels), ", ".join(label.korean for label in labels))
