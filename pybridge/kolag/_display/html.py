"""Results as HTML for a notebook. All text is escaped."""

from collections.abc import Iterable
from html import escape
from typing import TYPE_CHECKING

from .._results import Reading, Verdict
from .tables import (
    FRAMES_TITLE,
    IRREGULAR_NOTE,
    LEARNER_NOTE,
    grids,
    has_irregular,
    homograph_title,
    interlinear,
    plain_words,
    value_text,
)

if TYPE_CHECKING:
    from .._results.paradigm import Cell, Paradigm, TableForm, TableSection

_CELL = "text-align:left;padding:2px 10px;white-space:nowrap;background:none"
_MATRIX = "border:solid currentColor;border-width:0 2px;border-radius:6px;border-collapse:separate;font-size:85%"


def _table(rows: Iterable[Iterable[str]], style: str = "") -> str:
    body = "".join("<tr>" + "".join(f'<td style="{_CELL}">{cell}</td>' for cell in row) + "</tr>" for row in rows)
    return f'<table style="margin:0 0 8px;width:auto;{style}">{body}</table>'


def reading_html(reading: Reading) -> str:
    first, *others = ([escape(text) for text in row] for row in interlinear(reading))
    if any(plain := plain_words(reading)):
        others.append([f"<i>{escape(words)}</i>" for words in plain])
    glossed = _table([[f"<b>{text}</b>" for text in first], *others])
    matrix = _table(([escape(name), escape(value_text(value))] for name, value in reading.features.items()), _MATRIX)
    title = f"<b>{escape(reading.surface)}</b> · {escape(reading.lemma)}{' · <i>guessed</i>' * reading.guessed}"
    return f'<div>{title}</div><div style="display:flex;gap:24px;align-items:start">{glossed}{matrix}</div>'


def verdict_html(verdict: Verdict) -> str:
    if verdict.ok:
        return f"<p>✓ <b>{escape(verdict.word)}</b> is well-formed.</p>"
    rest = escape(verdict.word.removeprefix(verdict.longest))
    word = f'{escape(verdict.longest)}<u style="color:#c0392b">{rest}</u>'
    hint = f"<br>Try <b>{escape(', '.join(verdict.suggestions))}</b>." if verdict.suggestions else ""
    return f"<p>✗ <b>{word}</b>: {escape(verdict.reason or '')}.{hint}</p>"


def _cell_html(cell: "str | Cell") -> str:
    if isinstance(cell, str):
        return f"<b>{escape(cell)}</b>"
    return _marked("<br>".join(map(escape, cell.forms)), cell.irregular)


def _marked(html: str, irregular: bool) -> str:
    return f'<span style="color:#c0392b">{html}*</span>' if irregular else html


def _form_html(form: "TableForm") -> str:
    said = f" <small>[{escape(form.pronunciation)}]</small>" if form.pronunciation else ""
    return _marked(escape(form.text), form.irregular) + said


def _section_html(section: "TableSection") -> str:
    columns = [str(column) for column in section.columns]
    rows = [["", "", *map(_cell_html, columns)]] if any(columns) else []
    for row in section.rows:
        cells = ("<br>".join(map(_form_html, cell)) for cell in row.cells)
        rows.append([_cell_html(row.label.english), escape(row.label.korean), *cells])
    notes = "".join(f"<p>{escape(note.english)}<br>{escape(note.korean)}</p>" for note in section.notes)
    return f"<h5>{escape(str(section.title))}</h5>{_table(rows)}{notes}"


def paradigm_html(paradigm: "Paradigm") -> str:
    parts = []
    for number, homograph in enumerate(paradigm.homographs):
        parts.append(f"<h4>{escape(homograph_title(paradigm.lemma, homograph))}</h4>")
        if sections := paradigm._shown_sections(number):
            parts += [*map(_section_html, sections), *[f"<p>{LEARNER_NOTE}</p>"] * has_irregular(sections)]
            continue
        cells = [cell for cell in paradigm.cells if cell.homograph == number]
        parts += (_table(map(_cell_html, row) for row in grid) for grid in grids(cells))
        if any(cell.irregular for cell in cells):
            parts.append(f"<p>{IRREGULAR_NOTE}</p>")
    if frames := paradigm._shown_frames():
        parts.append(f"<h4>{FRAMES_TITLE}</h4>{_table([escape(frame)] for frame in frames)}")
    return "".join(parts)
