"""Measure sentence splitting, spacing and proofreading. Each result is one line of JSON."""

import argparse
import json
import re
from collections import defaultdict
from collections.abc import Callable
from pathlib import Path
from statistics import fmean

import kolag

from .corpora import plain_lines, rows

Figures = dict[str, float]


def _solid(text: str) -> str:
    return re.sub(r"\s", "", text)


def _spaces(text: str) -> set[int]:
    """How many other characters stand before each space."""
    return {len(_solid(text[: space.start()])) for space in re.finditer(r"\s+", text.strip())}


def sentences(path: Path) -> Figures:
    """A sentence on each line, and an empty line after each paragraph."""
    outcomes = []
    for paragraph in re.split(r"\n\n+", path.read_text(encoding="utf-8").strip()):
        cut = {_solid(sentence.text) for sentence in kolag.sentences(paragraph.replace("\n", " "))}
        outcomes += [_solid(line) in cut for line in paragraph.splitlines()]
    return {"exact": 100 * fmean(outcomes)}


def unspaced(path: Path) -> Figures:
    """A corpus, whose spaces are taken out and put back."""
    pairs = [(_spaces(text), _spaces(kolag.space(_solid(text)))) for text in plain_lines(path)]
    shared = sum(len(written & restored) for written, restored in pairs)
    return {"f1": 200 * shared / sum(len(written) + len(restored) for written, restored in pairs)}


def mistakes(path: Path) -> Figures:
    """Rows of a word, its group, and its corrections with | between them, or - if it is right."""
    outcomes = defaultdict(list)
    for word, group, corrections in rows(path):
        findings = kolag.proofread(word)
        if corrections == "-":
            outcomes[f"{group}_kept"].append(not findings)
        else:
            first = findings[0].suggestions[:1] if len(findings) == 1 else ()
            outcomes[f"{group}_caught"].append(bool(findings))
            outcomes[f"{group}_fixed"].append(not set(first).isdisjoint(corrections.split("|")))
    return {name: 100 * fmean(values) for name, values in outcomes.items()}


def edited(path: Path) -> Figures:
    """Text that should have no mistake."""
    text = "\n".join(plain_lines(path))
    return {"alarms_per_1000": 1000 * len(kolag.proofread(text)) / len(text.split())}


_MEASURES: list[Callable[[Path], Figures]] = [sentences, unspaced, mistakes, edited]


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.writing", description=__doc__)
    for measure in _MEASURES:
        parser.add_argument(f"--{measure.__name__}", nargs="+", type=Path, default=[], help=measure.__doc__)
    args = parser.parse_args()
    jobs = [(measure, path) for measure in _MEASURES for path in getattr(args, measure.__name__)]
    if not jobs:
        parser.error("name at least one test set")
    for measure, path in jobs:
        figures = {name: round(value, 2) for name, value in measure(path).items()}
        print(json.dumps({"system": "kolag", "file": path.name, **figures}), flush=True)


if __name__ == "__main__":
    main()
