"""Label raw text with Kiwi, as weak supervision. The output is a .jsonl corpus whose labels are model-made."""

import argparse
import json
import random
import sys
from pathlib import Path

from benchmarks.corpora import plain_lines
from benchmarks.systems import Kiwi

SEED = 1995
#: The one of Kiwi's models that sees distant words. It is slower than the default, and better at homographs.
MODEL = "cong-global"


def sampled_lines(path: Path, words: int | None) -> list[str]:
    """The distinct lines of a file in a fixed random order, up to about this many words."""
    lines = sorted(set(plain_lines(path)))
    random.Random(SEED).shuffle(lines)
    count = 0
    for number, line in enumerate(lines):
        count += line.count(" ") + 1
        if words and count > words:
            return lines[:number]
    return lines


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m training.label", description=__doc__)
    parser.add_argument("text", type=Path, help="one sentence a line; it may be compressed with xz")
    parser.add_argument("--words", type=int, metavar="N", help="label a sample of about N words")
    args = parser.parse_args()
    kiwi = Kiwi(MODEL)
    for line in sampled_lines(args.text, args.words):
        sys.stdout.write(json.dumps({"text": line, "gold": kiwi.analyses(line)}, ensure_ascii=False) + "\n")


if __name__ == "__main__":
    main()
