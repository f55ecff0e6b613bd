"""Measure what goes through Prolog, in CPU time. Each result is one line of JSON, with the median of the rounds."""

import argparse
import json
import os
import resource
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from itertools import cycle, islice, pairwise
from pathlib import Path
from statistics import median
from typing import Any

import kolag

from .corpora import plain_lines

Figures = dict[str, float]
Calls = dict[str, list[Any]]

VERB_FORMS = [
    {"level": level, "tense": tense}
    for level in ("plain", "intimate", "polite", "deferential")
    for tense in ("present", "past", "future")
]
NOUN_FORMS = [{"case": case} for case in ("nominative", "accusative", "genitive", "instrumental", "comitative")]
#: A paradigm is printed for one word in so many.
WORDS_PER_PARADIGM = 100
QUERIES: dict[str, Callable[[Any], object]] = {
    "analyze": kolag.analyze,
    "join": kolag.join,
    "generate": lambda request: kolag.generate(request[0], **request[1]),
    "check": kolag.check,
    "check_ill_formed": lambda word: kolag.check(word).reason,
    "check_ill_formed_ok": lambda word: kolag.check(word).ok,
    "paradigm": lambda lemma: str(kolag.paradigm(lemma)),
}
COMMANDS = {
    "tag": ["tag", "line.txt"],
    "generate": ["generate", "돕다", "level=polite"],
    "analyze": ["analyze", "도왔다"],
    "check": ["check", "학교을"],
    "join": ["join", "돕/VV+었/EP+다/EF"],
    "paradigm": ["paradigm", "돕다"],
    "proofread": ["proofread", "line.txt"],
    "proofread_noun": ["proofread", "line.txt", "--lexicon", "noun.tsv"],
    "proofread_verb": ["proofread", "line.txt", "--lexicon", "verb.tsv"],
}
FILES = {"line.txt": "내일 하면 되요.\n", "noun.tsv": "뿅짝이\tNNG\n", "verb.tsv": "뿅짝거리다\tVV\n"}


def _succeeds(query: str, argument: object) -> bool:
    try:
        return bool(QUERIES[query](argument))
    except kolag.KolagError:
        return False


def _requests(readings: list[kolag.Reading]) -> Iterator[tuple[str, dict[str, str]]]:
    forms = {"VV": cycle(VERB_FORMS), "VA": cycle(VERB_FORMS), "NNG": cycle(NOUN_FORMS)}
    return ((one.lemma, next(forms[tag])) for one in readings if (tag := one.morphemes[0].tag) in forms)


def _calls(corpus: Path, count: int) -> Calls:
    """The arguments of each query. No word comes twice."""
    spelt = dict.fromkeys(
        word for line in islice(plain_lines(corpus), count) for word in line.split() if word.isalpha()
    )
    readings = list(islice((one for word in spelt for one in kolag.analyze(word, whole=True)[:1]), count))
    words = [one.surface for one in readings]
    morphemes = ([(part.form, part.tag) for part in one.morphemes] for one in readings)
    # A word that takes the last syllable of the next one.
    crossed = (word[:-1] + other[-1] for word, other in pairwise(words) if len(word) > 1)
    ill_formed = [word for word in islice(crossed, 2 + count // 5) if not kolag.analyze(word)]
    predicates = dict.fromkeys(one.lemma for one in readings if one.morphemes[0].tag in ("VV", "VA"))
    return {
        "analyze": words,
        "join": [one for one in morphemes if _succeeds("join", one)],
        "generate": [one for one in _requests(readings) if _succeeds("generate", one)],
        "check": words,
        "check_ill_formed": ill_formed,
        "check_ill_formed_ok": ill_formed,
        "paradigm": list(predicates)[: 2 + count // WORDS_PER_PARADIGM],
    }


def _print_rate(query: str, file: str) -> None:
    """The first half of the words only brings in the pages of the grammar."""
    arguments = json.loads(Path(file).read_text(encoding="utf-8"))[query]
    for half in arguments[: len(arguments) // 2], arguments[len(arguments) // 2 :]:
        start = time.process_time()
        for argument in half:
            QUERIES[query](argument)
    print(len(half) / (time.process_time() - start))


def _rates(file: Path) -> Figures:
    """Each query has a process of its own, which has seen none of the words."""
    code = "import sys, benchmarks.queries as q; q._print_rate(*sys.argv[1:])"
    root = Path(__file__).parent.parent
    printed = {name: subprocess.check_output([sys.executable, "-c", code, name, file], cwd=root) for name in QUERIES}
    return {f"{name}_per_s": float(rate) for name, rate in printed.items()}


def _seconds(arguments: list[str], folder: Path, **environment: str) -> float:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    command = [sys.executable, "-m", "kolag", *arguments]
    done = subprocess.run(command, cwd=folder, env=os.environ | environment, capture_output=True, text=True)
    if done.returncode > 1 or not done.stdout:
        raise SystemExit(f"kolag {arguments[0]} failed: {done.stderr}")
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def _starts(folder: Path) -> Figures:
    return {f"{name}_s": _seconds(arguments, folder) for name, arguments in COMMANDS.items()}


def _compiles(folder: Path) -> Figures:
    """From the sources to a first analysis, with an empty cache and then after an ending is added."""
    grammar = shutil.copytree(kolag.grammar_folder(), folder / "grammar")
    command = ["analyze", "--grammar", str(grammar), "도왔다"]
    first = _seconds(command, folder, KOLAG_CACHE=str(folder / "cache"))
    with (grammar / "grammar" / "endings.pl").open("a", encoding="utf-8") as endings:
        endings.write("affix(으니께, ec, [gloss: since, connective: reason, register: archaic]).\n")
    return {"compile_s": first, "recompile_s": _seconds(command, folder, KOLAG_CACHE=str(folder / "cache"))}


def _report(rounds: list[Figures]) -> None:
    print(json.dumps({name: round(median(one[name] for one in rounds), 3) for name in rounds[0]}), flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.queries", description=__doc__)
    parser.add_argument(
        "corpus", type=Path, help="text with a sentence on each line, or a tagged corpus; it may be .xz"
    )
    parser.add_argument("--words", type=int, default=8000, help="how many different words to take")
    parser.add_argument("--rounds", type=int, default=5)
    parser.add_argument(
        "--compile", action="store_true", help="also compile the grammar twice, which takes over a minute"
    )
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for file, text in (FILES | {"calls.json": json.dumps(_calls(args.corpus, args.words))}).items():
            (folder / file).write_text(text, encoding="utf-8")
        _report([_rates(folder / "calls.json") for _ in range(args.rounds)])
        # The first round fills the cache.
        _report([_starts(folder) for _ in range(args.rounds + 1)][1:])
        if args.compile:
            _report([_compiles(folder)])


if __name__ == "__main__":
    main()
