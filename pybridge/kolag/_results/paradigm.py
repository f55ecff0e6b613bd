"""A word's table of forms, and the stream of all its forms."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Protocol

from .features import Features, json_features
from .views import as_frame, as_html, as_text
from .wording import Label, gloss_wording, value_labels
from .words import Grammar, Reading


class Generator(Grammar, Protocol):
    """What a paradigm asks of the analyzer that made it."""

    def call(self, operation: str, *arguments: str) -> str: ...
    def form(self, surface: str, path: str) -> Reading: ...
    def pronounced_with(self, text: str, reading: Reading) -> str: ...


@dataclass(frozen=True, slots=True)
class Homograph:
    """One of the words that a lemma names: 걷다 is both 'walk' and 'roll up'."""

    gloss: str
    features: Features
    #: The gloss in plain words. For a derived word it is that of `base`, the word that it is made from.
    meaning: str = field(default="", compare=False)
    base: str = field(default="", compare=False)
    #: Its features in plain words.
    labels: tuple[Label, ...] = field(default=(), compare=False)


@dataclass(frozen=True, slots=True)
class Cell:
    #: An index into `Paradigm.homographs`.
    homograph: int
    features: Features
    #: The usual spelling first.
    readings: tuple[Reading, ...]

    @property
    def forms(self) -> tuple[str, ...]:
        return tuple(reading.surface for reading in self.readings)

    @property
    def irregular(self) -> bool:
        """True if a stem of an irregular class has changed its shape here."""
        return _irregular(self.readings[0])


def _irregular(reading: Reading) -> bool:
    stems = [morpheme for morpheme in reading.morphemes if morpheme.tag[0] in "VX"]
    changed = bool(stems) and stems[-1].surface != stems[-1].form
    return changed and reading.features.get("conjugation") not in (None, "regular")


@dataclass(frozen=True, slots=True)
class TableForm:
    """A word or phrase of the learner's table, in its usual spelling."""

    text: str
    #: True if a stem of an irregular class has changed its shape, or another word stands in: 드세요, 몰라요.
    irregular: bool
    #: How it is said, in Hangul. Empty if it is said as it is spelt.
    pronunciation: str = field(default="", compare=False)


@dataclass(frozen=True, slots=True)
class TableRow:
    label: Label
    #: One for each column. A cell may be empty, and has a form for each word that says it: 주무세요, 자세요.
    cells: tuple[tuple[TableForm, ...], ...]


@dataclass(frozen=True, slots=True)
class TableSection:
    """One grid of the learner's table. A list is a grid of one column, whose label is empty."""

    #: An index into `Paradigm.homographs`.
    homograph: int
    title: Label
    columns: tuple[Label, ...]
    rows: tuple[TableRow, ...]
    #: What a learner should know before using these forms.
    notes: tuple[Label, ...] = ()


class Paradigm:
    """The forms of a lemma. Print it, or show it in a notebook, for the table."""

    def __init__(self, session: Generator, lemma: str, options: list[str], full: bool = False) -> None:
        self._session, self._lemma, self._options, self._full = session, lemma, options, full
        self._found = session.json("paradigm", lemma, *options)

    @property
    def lemma(self) -> str:
        return self._lemma

    @property
    def homographs(self) -> tuple[Homograph, ...]:
        return tuple(map(self._homograph, self._found))

    def _homograph(self, found: dict[str, Any]) -> Homograph:
        features = Features(json_features(found["features"]))
        meaning = gloss_wording(self._session, found["meaning"]).english
        return Homograph(found["gloss"], features, meaning, found["base"], value_labels(self._session, features))

    @property
    def cells(self) -> tuple[Cell, ...]:
        return self._cells

    @cached_property
    def _cells(self) -> tuple[Cell, ...]:
        return tuple(
            Cell(number, Features(json_features(features)), tuple(self._session.form(*form) for form in forms))
            for number, features, forms in self._session.json("cells", self._lemma, *self._options)
        )

    @property
    def sections(self) -> tuple[TableSection, ...]:
        """The learner's table. It is empty if the grammar lays out none for this word and these features."""
        return self._sections

    @cached_property
    def _sections(self) -> tuple[TableSection, ...]:
        found = self._session.json("sections", self._lemma, *self._options)
        return tuple(
            TableSection(number, Label(*title), _labels(columns), tuple(map(self._row, rows)), _labels(notes))
            for number, title, columns, rows, notes in found
        )

    @property
    def frames(self) -> tuple[str, ...]:
        """The case frames of a predicate, such as "A가 B를 찍다". They are those of all its senses and homographs."""
        return tuple(self._session.json("frames", self._lemma))

    def _shown_frames(self) -> tuple[str, ...]:
        """Frames are listed by spelling, so the copula 이다 would get those of 이다 'carry on the head'."""
        has_frames = any(one.features.get("pos") in ("verb", "adjective") for one in self.homographs)
        return self.frames if has_frames and not self._full else ()

    def _row(self, row: list[Any]) -> TableRow:
        label, cells = row
        return TableRow(Label(*label), tuple(tuple(self._table_form(*form) for form in cell) for cell in cells))

    def _table_form(self, text: str, whose: str, verb: str, path: str) -> TableForm:
        reading = self._session.form(verb, path)
        said = self._session.pronounced_with(text, reading)
        return TableForm(text, whose != "own" or _irregular(reading), said if said != text else "")

    def _shown_sections(self, homograph: int) -> list[TableSection]:
        """What to show of a homograph; nothing if its full table is to be shown."""
        return [] if self._full else [section for section in self.sections if section.homograph == homograph]

    def forms(self, *, depth: int | None = None) -> Iterator[Reading]:
        """Stream every inflected form of every homograph, as a reading with its features.

        The common forms come first. A spelling comes once for each of its readings.
        `depth` replaces the grammar's depth bound.
        """
        bound = depth_text(depth)
        roots = [root for one in self._found for root in one["roots"]]
        bands = range(1, self._found[0]["bands"] + 1)
        return (form for band in bands for root in roots for form in self._root_forms(root, bound, band))

    def _root_forms(self, root: str, bound: str, band: int) -> Iterator[Reading]:
        session = self._session
        cursor = "start"
        while batch := session.call("forms", root, bound, str(band), cursor, *self._options):
            inflections = ""
            for line in batch[1:].split("\n"):
                surface, tab, inflections = line.partition("\t")
                yield session.form(surface, root + tab + inflections)
            cursor = inflections

    def to_pandas(self) -> Any:
        """The table as a DataFrame, with a row for each spelling."""
        return as_frame(self)

    def __reduce__(self) -> tuple[Any, ...]:
        return Paradigm, (self._session, self._lemma, self._options, self._full)

    def __eq__(self, other: object) -> bool:
        return self.cells == other.cells if isinstance(other, Paradigm) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._lemma)

    def __repr__(self) -> str:
        return f"<Paradigm of {self._lemma}>"

    def __str__(self) -> str:
        return as_text(self)

    def _repr_html_(self) -> str:
        return as_html(self)


def _labels(pairs: list[list[str]]) -> tuple[Label, ...]:
    return tuple(Label(*pair) for pair in pairs)


def depth_text(depth: int | None) -> str:
    if depth is None:
        return ""
    if isinstance(depth, bool) or not isinstance(depth, int) or not 1 <= depth <= 1000:
        raise ValueError(f"depth must be a whole number from 1 to 1000, not {depth!r}")
    return str(depth)
