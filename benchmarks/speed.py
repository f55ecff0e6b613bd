"""Measure speed and memory beside the peers. Each result is one line of JSON, with the median of the rounds."""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable
from pathlib import Path
from statistics import median
from typing import NamedTuple

from .corpora import plain_lines
from .systems import SYSTEMS

Figures = dict[str, float]
#: The unspaced text has this many characters, in lines of this length.
UNSPACED, UNSPACED_LINE = 20_000, 250
#: Prolog's queries are timed on about this many words of the text, or on all of a shorter one.
QUERY_WORDS = 4400


class Run(NamedTuple):
    start_s: float
    seconds: float
    memory_mb: float


class Sample(NamedTuple):
    path: Path
    words: int


def _probe(task: str, system: str, text: Sample) -> Run:
    start = time.perf_counter()
    command = [sys.executable, "-m", "benchmarks.probe", task, system, str(text.path)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, cwd=Path(__file__).parent.parent) as process:
        assert process.stdout
        process.stdout.readline()
        ready = time.perf_counter() - start
        seconds = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"{system} did not run; the peers come with the extra [benchmarks]")
    return Run(ready, float(seconds), usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3))


def _tagging(system: str, texts: dict[str, Sample]) -> Figures:
    once, tenfold, unspaced, doubled = (
        _probe("tag", system, texts[n]) for n in ("once", "tenfold", "unspaced", "doubled")
    )
    return {
        "words_per_s": texts["once"].words / once.seconds,
        "start_s": once.start_s,
        "memory_mb": once.memory_mb,
        "tenfold_time": tenfold.seconds / once.seconds,
        "tenfold_memory_mb": tenfold.memory_mb,
        "unspaced_s": unspaced.seconds,
        "unspaced_memory_mb": unspaced.memory_mb,
        "twice_unspaced_time": doubled.seconds / unspaced.seconds,
    }


def _kolag_alone(texts: dict[str, Sample]) -> Figures:
    one, two = (_probe(f"threads{count}", "kolag", texts["tenfold"]).seconds for count in (1, 2))
    samples = {"analyze": texts["short"], "check": texts["short"], "proofread": texts["once"]}
    rates = {f"{task}_words_per_s": text.words / _probe(task, "kolag", text).seconds for task, text in samples.items()}
    return {"two_threads_gain": one / two, **rates}


def _write_samples(corpus: str, words: str, folder: str) -> None:
    """No line comes twice in a sample."""
    lines, count = [], 0
    for line in dict.fromkeys(plain_lines(Path(corpus))):
        if count < 10 * int(words):
            lines.append(line)
            count += len(line.split())
    solid = "".join("".join(lines).split())
    samples = {"tenfold": lines, "once": lines[::10], "short": lines[:: max(count // QUERY_WORDS, 10)]}
    for name, size in (("unspaced", UNSPACED), ("doubled", 2 * UNSPACED)):
        samples[name] = [solid[at : at + UNSPACED_LINE] for at in range(0, min(size, len(solid)), UNSPACED_LINE)]
    for name, sample in samples.items():
        Path(folder, name).write_text("".join(f"{line}\n" for line in sample), encoding="utf-8")


def _report(system: str, rounds: Iterable[Figures]) -> None:
    runs = list(rounds)
    medians = {name: round(median(run[name] for run in runs), 3) for name in runs[0]}
    print(json.dumps({"system": system, **medians}), flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.speed", description=__doc__)
    parser.add_argument("corpus", help="text with a sentence on each line, or a tagged corpus; it may be .xz")
    parser.add_argument("--words", default="22000", help="the size of the text; the corpus should have ten times that")
    parser.add_argument("--systems", nargs="+", choices=SYSTEMS, default=list(SYSTEMS))
    parser.add_argument("--rounds", type=int, default=5)
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        # This also builds the cache. It runs apart, because a process starts with the peak memory of its parent.
        code = "import sys, kolag, benchmarks.speed as s; s._write_samples(*sys.argv[1:]); kolag.tag('가')"
        command = [sys.executable, "-c", f"{code}; print(kolag.Analyzer().backend)", args.corpus, args.words, folder]
        label = "kolag over " + subprocess.check_output(command, text=True).strip()
        texts = {path.name: Sample(path, len(path.read_bytes().split())) for path in Path(folder).iterdir()}
        # The systems take turns, so that a slow spell of the machine falls on all of them.
        rounds = [{name: _tagging(name, texts) for name in args.systems} for _ in range(args.rounds)]
        for name in args.systems:
            _report(label if name == "kolag" else name, (one[name] for one in rounds))
        _report(label, (_kolag_alone(texts) for _ in range(args.rounds)))


if __name__ == "__main__":
    main()
