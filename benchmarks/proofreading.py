"""Measure the proofreader on sentences, and look for broken promises. Each result is one line of JSON."""

import argparse
import json
import re
import sys
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from difflib import SequenceMatcher
from pathlib import Path
from statistics import fmean

import kolag

from .corpora import plain_lines, rows

Figures = dict[str, float]
#: Characters of a sentence, and what stands in their place.
Edit = tuple[int, int, str]
#: These rules take out a morpheme that is there twice, that has no place there, or that a stray key made.
_DELETING = {"doubled", "second-suffix", "key", "honorific"}


def _letters(text: str) -> str:
    return re.sub(r"[^\w ]", "", text)


def _edits(written: str, mended: str) -> Iterator[Edit]:
    """The runs of words that differ in more than their marks. A space that both sentences keep ends a run."""
    start = new_start = 0
    blocks = SequenceMatcher(None, written + " ", mended + " ", autojunk=False).get_matching_blocks()
    for old, new, size in blocks:
        for space in re.finditer(" ", (written + " ")[old : old + size]):
            end, new_end = old + space.start(), new + space.start()
            if _letters(written[start:end]) != _letters(mended[new_start:new_end]):
                yield start, end, mended[new_start:new_end]
            start, new_start = end + 1, new_end + 1


def _with(text: str, edits: Iterable[Edit]) -> str:
    for start, end, new in sorted(edits, reverse=True):
        text = text[:start] + new + text[end:]
    return text


def _touching(edits: Iterable[Edit], start: int, end: int) -> list[Edit]:
    return [edit for edit in edits if edit[0] < end and start < edit[1]]


def corrections(path: Path) -> Figures:
    """Rows of a sentence and its correction, which is the same if the sentence is right."""
    outcomes: dict[str, list[bool]] = defaultdict(list)
    for written, mended, *_ in rows(path):
        findings, wanted = kolag.proofread(written), list(_edits(written, mended))
        proposed = {(one.start, one.end, next(iter(one.suggestions), one.text)): one.sure for one in findings}
        outcomes["kept"] += [not findings] * (written == mended)
        for edit in wanted:
            ours = _touching(proposed, *edit[:2])
            theirs = _touching(wanted, min(one[0] for one in [edit, *ours]), max(one[1] for one in [edit, *ours]))
            fixed = bool(ours) and _with(written, ours) == _with(written, theirs)
            sure = bool(ours) and all(proposed[one] for one in ours)
            outcomes["caught"].append(bool(ours))
            outcomes["fixed"].append(fixed)
            outcomes["fixed_surely"].append(fixed and sure)
            outcomes["sure_right"] += [fixed] * sure
    return {name: 100 * fmean(values) for name, values in outcomes.items() if values}


def clean(path: Path) -> Figures:
    """Rows that start with a sentence that has no mistake."""
    texts = [row[0] for row in rows(path)]
    findings, words = [one for text in texts for one in kolag.proofread(text)], len(" ".join(texts).split())
    return {
        "alarms_per_1000": 1000 * len(findings) / words,
        "sure_per_1000": 1000 * sum(one.sure for one in findings) / words,
    }


def _morphemes(text: str, start: int, end: int) -> list[str]:
    found = (one for word in kolag.tag(text) for one in word.readings[0].morphemes)
    return [one.surface for one in found if start <= one.start < end]


def broken_promises(text: str) -> Iterator[str]:
    """A suggestion differs from its text, does not just delete a morpheme, and is not reported in its turn."""
    findings = kolag.proofread(text)
    for finding in findings:
        for suggestion in finding.suggestions:
            shown = f"{finding.text} -> {suggestion}"
            if suggestion == finding.text:
                yield f"the same: {shown}"
            parts = _morphemes(text, finding.start, finding.end)
            single = (at for at, part in enumerate(parts) if 2 * part not in finding.text)
            shorter = ("".join(parts[:at] + parts[at + 1 :]) for at in single)
            if finding.rule not in _DELETING and " " not in finding.text and suggestion in shorter:
                yield f"deletes a morpheme: {shown}"
            start, end = finding.start, finding.start + len(suggestion)
            again = kolag.proofread(_with(text, [(start, finding.end, suggestion)]))
            if any(start <= one.start and one.end <= end for one in again):
                yield f"reported again: {shown}"


def promises(path: Path) -> Figures:
    """Any text. Each broken promise goes to standard error."""
    lines = list(plain_lines(path))
    broken = [message for line in lines for message in broken_promises(line)]
    print(*broken, sep="\n", file=sys.stderr)
    return {"lines": len(lines), "broken": len(broken)}


_MEASURES: list[Callable[[Path], Figures]] = [corrections, clean, promises]


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.proofreading", description=__doc__)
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
