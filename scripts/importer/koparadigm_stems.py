"""Read KoParadigm's stems and name their conjugation classes as lexicon/grammar/features.pl does."""

from pathlib import Path
from typing import NamedTuple

import openpyxl

ADJECTIVE_CLASSES = {1, 7, 8, 9, 11, 12, 13, *range(31, 47)}
COPULA_CLASSES = {10, 14}
IRREGULAR_CLASSES = {
    "d": (19, 20),
    "b": (21, 22, 34, 35),
    "s": (23, 24, 36),
    "h": (8, 37, 38, 39, 40),
    "reu": (25, 26, 45, 46),
    "reo": (6, 13),
    "yeo": (3, 9),
    "ae": (5,),
}
CONJUGATIONS = {number: name for name, numbers in IRREGULAR_CLASSES.items() for number in numbers}


class Stem(NamedTuple):
    form: str
    tag: str
    conjugation: str


def read_stems(workbook: Path) -> list[Stem]:
    book = openpyxl.load_workbook(workbook, read_only=True)
    rows = [(str(row[1]), int(str(row[2]))) for row in book["Verbs"].iter_rows(min_row=2, values_only=True) if row[1]]
    book.close()
    return sorted(
        {
            Stem(form, "VA" if number in ADJECTIVE_CLASSES else "VV", CONJUGATIONS.get(number, "regular"))
            for form, number in rows
            if number not in COPULA_CLASSES
        }
    )
