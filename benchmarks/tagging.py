"""Time each way of tagging beside the one that it should keep up with. A line of JSON gives its share of that pace.

The two take turns, and a figure is the median over the rounds, by processor time.
"""

import argparse
import json
import os
import resource
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path
from statistics import median

import kolag

from .corpora import plain_lines
from .systems import SYSTEMS

Work = Callable[[], object]
#: The shortest program that gets an answer from each system.
FIRST_ANSWERS = {
    "kolag": "import kolag; kolag.tag('비가 왔다.')[0].readings[0].morphemes",
    "mecab": "import mecab_ko; mecab_ko.Tagger().parse('비가 왔다.')",
    "kiwi": "import kiwipiepy; kiwipiepy.Kiwi(num_workers=1, load_multi_dict=False).tokenize('비가 왔다.')",
}


def _clock() -> float:
    children = resource.getrusage(resource.RUSAGE_CHILDREN)
    return time.process_time() + children.ru_utime + children.ru_stime


def _seconds(work: Work) -> float:
    start = _clock()
    work()
    return _clock() - start


def _each(call: Callable[[str], object], lines: Sequence[str]) -> None:
    for line in lines:
        call(line)


def _python(*arguments: str) -> None:
    subprocess.run([sys.executable, *arguments], stdout=subprocess.DEVNULL, check=True)


def _comparisons(lines: Sequence[str], file: str, peer: str) -> Iterator[tuple[str, Work, str, Work]]:
    tag, command = partial(_each, kolag.tag, lines), partial(_python, "-m", "kolag", "tag", file, "--format")
    yield "one line", partial(kolag.tag, " ".join(lines)), "lines", partial(kolag.tag, "\n".join(lines))
    for call in (kolag.sentences, kolag.morphemes):
        yield call.__name__, partial(_each, call, lines), "tag", tag
    for name in ("table", "jsonl", "conllu"):
        yield f"--format {name}", partial(command, name), "--format morphemes", partial(command, "morphemes")
    ours, theirs = (partial(_each, SYSTEMS[name]().best, lines) for name in ("kolag", peer))
    yield "tag, with its morphemes", ours, peer, theirs
    ours, theirs = (
        partial(_python, "-c", f"{FIRST_ANSWERS[name]}; import os; os._exit(0)") for name in ("kolag", peer)
    )
    yield "start", ours, peer, theirs


def _sample(corpus: Path, words: int) -> Iterator[str]:
    for line in dict.fromkeys(plain_lines(corpus)):
        if words <= 0:
            return
        words -= len(line.split())
        yield line


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.tagging", description=__doc__)
    parser.add_argument(
        "corpus", type=Path, help="text with a sentence on each line, or a tagged corpus; it may be .xz"
    )
    parser.add_argument("--words", type=int, default=80_000, help="the size of the text")
    parser.add_argument("--peer", choices=SYSTEMS, default="mecab")
    parser.add_argument("--rounds", type=int, default=7)
    args = parser.parse_args()
    lines = list(_sample(args.corpus, args.words))
    # This builds the cache.
    kolag.tag("가")
    with tempfile.TemporaryDirectory() as folder:
        file = os.path.join(folder, "text.txt")
        Path(file).write_text("".join(f"{line}\n" for line in lines), encoding="utf-8")
        for name, work, other_name, other in _comparisons(lines, file, args.peer):
            times = [(_seconds(work), _seconds(other)) for _ in range(args.rounds)]
            seconds, pace = median(own for own, _ in times), median(theirs / own for own, theirs in times)
            row = {"measure": name, "seconds": round(seconds, 3), "against": other_name, "pace": round(pace, 2)}
            print(json.dumps(row), flush=True)


if __name__ == "__main__":
    main()
