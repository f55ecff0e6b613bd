"""Flat records, such as findings or sentences, as JSON Lines, JSON or CSV."""

import warnings
from collections.abc import Iterable, Mapping, Sequence

from .formats import Fields, csv_text, dumps, field_cell, no_formula, renamed

Record = Mapping[str, object]


class Records:
    """Writes one output, piece by piece. Each record has the keys in `columns`."""

    def __init__(self, format: str, columns: Sequence[str]) -> None:
        self._format, self._columns = format, columns
        self._started = False
        #: The fields that have a column in CSV, and all that have been seen.
        self._kept: tuple[str, ...] = ()
        self._seen: set[str] = set()

    def text(self, records: Iterable[Record], fields: Fields) -> str:
        """The records of one row, which has these other fields."""
        if self._format == "csv":
            return self._csv(records, fields)
        lines = [dumps({**record, "fields": fields} if fields else record) for record in records]
        if self._format == "jsonl" or not lines:
            return "".join([line + "\n" for line in lines])
        opening, self._started = ",\n" if self._started else "[\n", True
        return opening + ",\n".join(lines)

    def end(self) -> str:
        if self._format == "json":
            return "\n]\n" if self._started else "[]\n"
        return self.text((), {})

    def _csv(self, records: Iterable[Record], fields: Fields) -> str:
        rows: list[Sequence[object]] = []
        if not self._started:
            self._started, self._kept, self._seen = True, tuple(fields), set(fields)
            rows.append([*self._columns, *map(no_formula, renamed(self._kept, self._columns))])
        for name in [name for name in fields if name not in self._seen]:
            self._seen.add(name)
            message = f"left out the field {name!r}, as CSV has only those of the first row; use --format jsonl"
            warnings.warn(message, stacklevel=2)
        kept = [field_cell(fields.get(name)) for name in self._kept]
        rows += [[*(_cell(record[name]) for name in self._columns), *kept] for record in records]
        return csv_text(rows)


def _cell(value: object) -> str:
    return field_cell("|".join(value) if isinstance(value, tuple) else value)
