"""Measure accuracy on the public test sets. Each result is one line of JSON."""

import argparse
import json
import re
from collections.abc import Callable, Iterable
from pathlib import Path
from statistics import fmean

from .corpora import rows, sentences
from .matching import in_full, outline
from .systems import SYSTEMS, System

Figures = dict[str, float]


def _percent(outcomes: Iterable[object]) -> float:
    return 100 * fmean(map(bool, outcomes))


def tagging(system: System, path: Path) -> Figures:
    words = [
        (gold, readings)
        for text, analyses in sentences(path)
        for word, gold, readings in zip(text.split(), analyses, system.readings(text), strict=True)
        if gold and re.search("[가-힣]", word)
    ]
    outlines = [(outline(gold), [outline(one) for one in readings]) for gold, readings in words]
    figures = {
        "best": _percent(gold == found[0] for gold, found in outlines),
        "among": _percent(gold in found for gold, found in outlines),
        "readings": fmean(len(set(found)) for _, found in outlines),
    }
    if words[0][0][0][1].isupper():
        figures["exact"] = _percent(in_full(gold) == in_full(readings[0]) for gold, readings in words)
    return figures


def homographs(system: System, path: Path) -> Figures:
    """Each object has a sentence as `text`, and as `gold` the analysis of one word in it."""
    cases = map(json.loads, path.read_text(encoding="utf-8").splitlines())
    firsts = ((case["gold"], [readings[0] for readings in system.readings(case["text"])]) for case in cases)
    return {"best": _percent(outline(gold) in map(outline, found) for gold, found in firsts)}


def conjugation(path: Path) -> Figures:
    import kolag

    first, complete = [], []
    for stem, ending, required, optional in rows(path):
        try:
            forms = kolag.join([stem.split("/"), ending.split("/")])
        except ValueError:
            forms = []
        right = f"{required} {optional}".split()
        first.append(forms and forms[0] in right)
        complete.append(set(forms).issuperset(required.split()) and set(forms).issubset(right))
    return {"first": _percent(first), "complete": _percent(complete)}


def unimorph(path: Path) -> Figures:
    import kolag

    results = []
    for lemma, form, tags in rows(path):
        try:
            results.append((form, kolag.generate(lemma, unimorph=tags)))
        except ValueError:
            results.append((form, []))
    return {
        "among": _percent(form in forms for form, forms in results),
        "forms": fmean(len(forms) for _, forms in results),
    }


def wellformed(path: Path) -> Figures:
    import kolag

    words = rows(path)
    return {
        "accepted": _percent(kolag.check(word) for word, label, *_ in words if label == "good"),
        "rejected": _percent(not kolag.check(word) for word, label, *_ in words if label == "bad"),
    }


def levels(path: Path) -> Figures:
    import kolag

    results = [
        (level, [one.features["level"] for one in kolag.tag(text)[-1].readings if "level" in one.features])
        for text, level, *_ in rows(path)
    ]
    unmarked = [(level, kolag.tag(text.rstrip(".?!"))[-1]) for text, level, *_ in rows(path)]
    return {
        "best": _percent(found and found[0] == level for level, found in results),
        "among": _percent(level in found for level, found in results),
        "levels": fmean(len(set(found)) for _, found in results),
        "bare": _percent(last.readings[0].features.get("level") == level for level, last in unmarked),
    }


def restyle(path: Path) -> Figures:
    import kolag

    results = [
        (text, cell.split("|"), kolag.restyle(text, level))
        for text, *cells in rows(path)
        for level, cell in zip(("deferential", "polite", "intimate", "plain"), cells, strict=False)
        if cell != "-"
    ]
    return {
        "converted": _percent(made in wanted for text, wanted, made in results if text not in wanted),
        "kept": _percent(made == text for text, wanted, made in results if text in wanted),
    }


def pronunciation(path: Path) -> Figures:
    import kolag

    results = [(kind, kolag.pronounce(word) in sounds.split("|")) for word, sounds, kind in rows(path)]
    return {wanted: _percent(right for kind, right in results if kind == wanted) for wanted in dict(results)}


#: Each with the columns of its set.
_KOLAG_ONLY: dict[Callable[[Path], Figures], str] = {
    conjugation: "stem/TAG, ending/TAG, required spellings, optional spellings",
    unimorph: "lemma, form, UniMorph tags",
    wellformed: "word, 'good' or 'bad'",
    levels: "sentence, speech level",
    pronunciation: "word, its pronunciations with bars between, 'headword' or 'form'",
    restyle: "sentence, then its accepted forms in 합쇼체, 해요체, 해체 and 해라체 with bars between, or '-'",
}


def _report(system: str, path: Path, figures: Figures) -> None:
    rounded = {name: round(value, 2) for name, value in figures.items()}
    print(json.dumps({"system": system, "file": path.name, **rounded}), flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.accuracy", description=__doc__)
    parser.add_argument("--tagging", nargs="+", type=Path, default=[], metavar="CORPUS")
    parser.add_argument("--homographs", nargs="+", type=Path, default=[], metavar="JSONL")
    parser.add_argument("--systems", nargs="+", choices=SYSTEMS, default=list(SYSTEMS), help="for these two")
    for measure, columns in _KOLAG_ONLY.items():
        parser.add_argument(f"--{measure.__name__}", type=Path, metavar="TSV", help=columns)
    args = parser.parse_args()
    tables = [(measure, path) for measure in _KOLAG_ONLY if (path := getattr(args, measure.__name__))]
    texts = [(measure, path) for measure in (tagging, homographs) for path in getattr(args, measure.__name__)]
    if not tables and not texts:
        parser.error("name at least one test set")
    for name in args.systems if texts else []:
        system = SYSTEMS[name]()
        for compare, path in texts:
            _report(name, path, compare(system, path))
    for measure, path in tables:
        _report("kolag", path, measure(path))


if __name__ == "__main__":
    main()
