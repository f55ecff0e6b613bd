"""Count what the syllable masks save: dictionary accesses and candidates for a word's first stem, by word length."""

import argparse
import re
from collections import defaultdict
from pathlib import Path
from statistics import fmean

import kolag

from .corpora import sentences

_LONGEST = 7


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.masks", description=__doc__)
    parser.add_argument("corpus", type=Path)
    by_length = defaultdict(list)
    for text, _ in sentences(parser.parse_args().corpus):
        for word in text.split():
            if re.fullmatch("[가-힣]+", word):
                by_length[min(len(word), _LONGEST)].append(word)
    groups = {f"{length}{'+' * (length == _LONGEST)}": by_length[length] for length in sorted(by_length)}
    groups["all"] = [word for words in by_length.values() for word in words]

    analyzer = kolag.Analyzer()
    print("| syllables | words | accesses, off | on | candidates, off | on |\n|---|--:|--:|--:|--:|--:|")
    for name, words in groups.items():
        counts = [analyzer._session.json("effort", masks, *words) for masks in ("off", "on")]
        means = (f"{fmean(pair[column] for pair in pairs):.2f}" for column in (0, 1) for pairs in counts)
        print("|", " | ".join([name, f"{len(words):,}", *means]), "|")


if __name__ == "__main__":
    main()
