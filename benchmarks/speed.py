"""Measure speed and memory beside the peers. Each result is one line of JSON, with the median of the rounds."""

import argparse
import filecmp
import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable
from pathlib import Path
from statistics import median

from .corpora import sentences
from .systems import SYSTEMS

Figures = dict[str, float]


def _probe(*arguments: str | Path) -> tuple[float, float, float]:
    """The seconds to the first line of output, the number on its last line, and the peak memory in MB."""
    start = time.perf_counter()
    command = [sys.executable, "-m", "benchmarks.probe", *arguments]
    with subprocess.Popen(command, stdout=subprocess.PIPE, cwd=Path(__file__).parent.parent) as process:
        assert process.stdout
        first = process.stdout.readline()
        ready = time.perf_counter() - start
        last = process.stdout.read() or first
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"{arguments[0]} did not run; the peers come with the extra [benchmarks]")
    return ready, float(last), usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def _tagging(system: str, once: Path, tenfold: Path, words: int) -> Figures:
    start, seconds, memory = _probe(system, once)
    _, longer, more = _probe(system, tenfold)
    return {
        "words_per_s": words / seconds,
        "start_s": start,
        "memory_mb": memory,
        "tenfold_time": longer / seconds,
        "tenfold_memory_mb": more,
    }


def _jobs(text: Path) -> Figures:
    seconds = {}
    for jobs in ("1", "2"):
        with text.with_name(jobs).open("wb") as output:
            start = time.perf_counter()
            subprocess.run([sys.executable, "-m", "kolag", "tag", "--jobs", jobs, text], stdout=output, check=True)
            seconds[jobs] = time.perf_counter() - start
    if not filecmp.cmp(text.with_name("1"), text.with_name("2"), shallow=False):
        raise SystemExit("one job and two jobs gave different output")
    return {"one_job_s": seconds["1"], "two_jobs_gain": seconds["1"] / seconds["2"]}


def _report(system: str, rounds: Iterable[Figures]) -> None:
    runs = list(rounds)
    medians = {name: round(median(run[name] for run in runs), 2) for name in runs[0]}
    print(json.dumps({"system": system, **medians}), flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.speed", description=__doc__)
    parser.add_argument("corpus", type=Path)
    parser.add_argument("--systems", nargs="+", choices=SYSTEMS, default=list(SYSTEMS))
    parser.add_argument("--rounds", type=int, default=3)
    args = parser.parse_args()
    text = "".join(sentence.text + "\n" for sentence in sentences(args.corpus))

    # This also builds the cache, which no measurement includes. It runs apart, because
    # a process starts with the peak memory of its parent.
    asking = [sys.executable, "-c", "import kolag; print(kolag.Analyzer().backend)"]
    label = "kolag over " + subprocess.check_output(asking, text=True).strip()
    with tempfile.TemporaryDirectory() as folder:
        once, tenfold = Path(folder, "once.txt"), Path(folder, "tenfold.txt")
        large = Path(folder, "large.txt")
        large.write_text(text * 40, encoding="utf-8")
        once.write_text(text, encoding="utf-8")
        tenfold.write_text(text * 10, encoding="utf-8")
        # The systems take turns, so that a slow spell of the machine falls on all of them.
        rounds = [
            {name: _tagging(name, once, tenfold, len(text.split())) for name in args.systems}
            for _ in range(args.rounds)
        ]
        for name in args.systems:
            _report(label if name == "kolag" else name, (one[name] for one in rounds))
        _report(label, ({"forms_per_s": _probe("forms")[1], **_jobs(large)} for _ in range(args.rounds)))


if __name__ == "__main__":
    main()
