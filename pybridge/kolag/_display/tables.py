"""Results as aligned text for a terminal."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice, zip_longest
from typing import TYPE_CHECKING

from .._results import Reading, Step, Value, Verdict
from .._results.wording import gloss_wording

if TYPE_CHECKING:
    from .._results import Audit
    from .._results.paradigm import Cell, Homograph, Paradigm, TableForm, TableSection

IRREGULAR_NOTE = "* the stem changes irregularly"
FRAMES_TITLE = "Case frames 격틀, of every sense and homograph"
LEARNER_NOTE = "* irregular 불규칙: the stem changes, or another word is used"
_CONTROLS = dict.fromkeys([*range(32), *range(127, 160)], "\ufffd")
_ASCII_OR_HANGUL = re.compile("[ -~ㄱ-ㅣ가-힣]*")


def _widths(cells: Sequence[str]) -> list[int]:
    if _ASCII_OR_HANGUL.fullmatch("".join(cells)):
        # A character of one byte takes one cell, and one of three bytes two.
        return [(len(cell) + len(cell.encode())) // 2 for cell in cells]
    from wcwidth import wcswidth  # It is slow to import, and few tables need it.

    return [_widths([cell])[0] if _ASCII_OR_HANGUL.fullmatch(cell) else max(wcswidth(cell), 0) for cell in cells]


def _padded(cells: Sequence[str]) -> list[str]:
    widths = _widths(cells)
    widest = max(widths)
    return [cell + " " * (widest - width) for cell, width in zip(cells, widths, strict=True)]


def table(rows: Iterable[Sequence[str]], indent: str = "") -> str:
    """Columns aligned by their width on screen, where a Hangul syllable takes two cells."""
    columns = [
        cells if "".join(cells).isprintable() else [cell.translate(_CONTROLS) for cell in cells]
        for cells in zip_longest(*rows, fillvalue="")
    ]
    lines = map("  ".join, zip(*map(_padded, columns[:-1]), *columns[-1:], strict=True))
    return "\n".join([(indent + line).rstrip() for line in lines])


def value_text(value: Value) -> str:
    return "|".join(value) if isinstance(value, tuple) else str(value).lower() if isinstance(value, bool) else value


def features_text(features: Mapping[str, Value]) -> str:
    return " ".join(f"{name}={value_text(value)}" for name, value in features.items())


def interlinear(reading: Reading) -> list[list[str]]:
    """Rows for the surfaces, the forms if any differs, the tags and the glosses."""
    morphemes = reading.morphemes
    surfaces, forms = [m.surface or "∅" for m in morphemes], [m.form for m in morphemes]
    rows = [surfaces, forms] if surfaces != forms else [forms]
    return [*rows, [m.tag for m in morphemes], [m.gloss for m in morphemes]]


def plain_words(reading: Reading) -> list[str]:
    """Each morpheme's gloss in plain English; empty where the gloss is plain already."""
    pairs = ((m.gloss, gloss_wording(reading._origin.grammar, m.gloss).english) for m in reading.morphemes)
    return [wording if wording != gloss else "" for gloss, wording in pairs]


def readings_text(readings: Sequence[Reading], derivations: bool = False) -> str:
    blocks = []
    for number, reading in enumerate(readings, 1):
        lines = [
            table([[f"{number}.", reading.surface, f"lemma {reading.lemma}", "(guessed)" * reading.guessed]]),
            table(filter(any, interlinear(reading)), "    "),
            table([[features_text(reading.features)]], "    "),
        ]
        explained = zip(reading.morphemes, plain_words(reading), strict=True)
        if key := dict.fromkeys(f"{morpheme.gloss}: {words}" for morpheme, words in explained if words):
            lines.append(table([["; ".join(key)]], "    "))
        if derivations:
            lines += ["", steps_text(reading.derivation, "    ")]
        blocks.append("\n".join(lines))
    return "\n\n".join(blocks)


def steps_text(steps: Iterable[Step], indent: str = "") -> str:
    rows = []
    for step in steps:
        name = step.tag if step.role not in ("bridge", "slot") else step.role
        rows += [
            [step.surface or "∅", name, "after", features_text(step.requires)],
            ["", "", "gives", features_text(step.features)],
        ]
    return table(rows, indent)


def verdict_text(verdict: Verdict) -> str:
    if verdict.ok:
        return table([[f"{verdict.word}: well-formed"]])
    rows = [["reason", verdict.reason or ""]]
    if verdict.longest:
        rows.append(["longest", verdict.longest])
    if verdict.suggestions:
        rows.append(["try", ", ".join(verdict.suggestions)])
    return table([[f"{verdict.word}: ill-formed"]]) + "\n" + table(rows, "  ")


def homograph_title(lemma: str, homograph: "Homograph") -> str:
    """A grammar that has no words for its features shows their names."""
    base = f", from {homograph.base}" if homograph.base else ""
    meaning = f" '{homograph.meaning}'" if homograph.meaning else ""
    kind = ", ".join(map(str, homograph.labels)) or features_text(homograph.features)
    return f"{lemma}{base}{meaning}  {kind}"


def grids(cells: Sequence["Cell"]) -> Iterator[list[list["str | Cell"]]]:
    """The finite forms by speech level against sentence type and tense, then the other forms as a list."""
    axes = ("level", "sentence_type", "tense")
    finite = {tuple(str(cell.features[axis]) for axis in axes): cell for cell in cells if "level" in cell.features}
    if finite:
        levels, kinds, tenses = (list(dict.fromkeys(key[at] for key in finite)) for at in range(3))
        rows: list[list[str | Cell]] = [
            [kind, tense, *(finite.get((level, kind, tense), "") for level in levels)]
            for kind in kinds
            for tense in tenses
            if any((level, kind, tense) in finite for level in levels)
        ]
        yield [["", "", *levels], *rows]
    if others := [cell for cell in cells if "level" not in cell.features]:
        yield [[features_text(cell.features), cell] for cell in others]


def _cell_text(cell: "str | Cell", most: int | None) -> str:
    return cell if isinstance(cell, str) else ", ".join(cell.forms[:most]) + "*" * cell.irregular


def _form_lines(form: "TableForm") -> list[str]:
    return [form.text + "*" * form.irregular, *[f"[{form.pronunciation}]"] * bool(form.pronunciation)]


def _section_text(section: "TableSection") -> str:
    """Each further form of a cell goes on a line of its own, to keep the columns narrow."""
    rows = [["", "", *map(str, section.columns)]] if any(map(str, section.columns)) else []
    for row in section.rows:
        cells = ([line for form in cell for line in _form_lines(form)] for cell in row.cells)
        rows += map(list, zip_longest([row.label.english], [row.label.korean], *cells, fillvalue=""))
    notes = (table([[note.english], [note.korean]], "  ") for note in section.notes)
    return "\n".join([table([[str(section.title)]]), table(rows, "  "), *notes])


def has_irregular(sections: Iterable["TableSection"]) -> bool:
    return any(form.irregular for section in sections for row in section.rows for cell in row.cells for form in cell)


def paradigm_text(paradigm: "Paradigm") -> str:
    """The grid has room for the usual spelling only. A grammar that declares no cells gets a list of forms."""
    blocks = []
    for number, homograph in enumerate(paradigm.homographs):
        blocks.append(homograph_title(paradigm.lemma, homograph))
        if sections := paradigm._shown_sections(number):
            blocks += [*map(_section_text, sections), *[LEARNER_NOTE] * has_irregular(sections)]
            continue
        cells = [cell for cell in paradigm.cells if cell.homograph == number]
        for grid in grids(cells):
            blocks.append(table([_cell_text(cell, 1 if len(row) > 2 else None) for cell in row] for row in grid))
        if any(cell.irregular for cell in cells):
            blocks.append(IRREGULAR_NOTE)
        if not cells:
            blocks.append(table([form.surface, features_text(form.features)] for form in islice(paradigm.forms(), 200)))
    if frames := paradigm._shown_frames():
        blocks.append("\n".join([FRAMES_TITLE, table(([frame] for frame in frames), "  ")]))
    return "\n\n".join(blocks)


def audit_text(audit: "Audit") -> str:
    limits = ", ".join(f"{name} ≤ {limit}" for name, limit in audit.recursions) or "none"
    blocks = [f"{audit.states:,} states, {audit.edges:,} edges. Declared recursions: {limits}."]
    if audit.ok:
        blocks.append("No loop: every cycle passes through a declared recursion.")
    for cycle in audit.cycles:
        entries = table([[entry.form, entry.tag, entry.place] for entry in cycle.entries], "  ")
        blocks.append(f"Loop, {cycle.kind}: {cycle.example}\n{entries}")
    for title, rows in (
        ("Entries that can never attach", [[entry.form, entry.tag, entry.place] for entry in audit.unattachable]),
        ("States that can never end a word", [list(state) for state in audit.dead_states]),
    ):
        blocks.append(f"{title}: {len(rows)}\n{table(rows, '  ')}".rstrip())
    if audit.longest_chain:
        blocks.append("Longest suffix chain: {} steps, as in {}".format(*audit.longest_chain))
    if audit.classes:
        classes = [[f"{one.sequences:>9,}", one.tag, one.stem, one.surface] for one in audit.classes]
        blocks.append(
            "Suffix sequences for each stem class:\n" + table([["sequences", "tag", "stem", "as"], *classes], "  ")
        )
    return "\n\n".join(blocks)
