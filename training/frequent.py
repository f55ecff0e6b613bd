"""List the frequent words of some corpora, and write frequent.bin. Each grammar makes its table of words from that."""

import argparse
import zlib
from collections import Counter
from collections.abc import Iterable
from math import sqrt
from pathlib import Path

from kolag._tagger.characters import is_ordinary
from kolag._tagger.tables import Tables, table_bytes
from kolag._tagger.tagger import Tagger

from benchmarks.corpora import plain_lines

from .fit import save, tagger_with

WORDS = 190_000
#: The contexts are the commonest words that end in each of this many of the commonest tags.
CONTEXTS = 6
_WORDS_FOR_CONTEXTS = 2000


def _commonest(corpora: Iterable[Path]) -> list[tuple[str, float]]:
    """A large corpus counts for more than a small one, but less than its size says."""
    weights: dict[str, float] = {}
    for path in corpora:
        counts = Counter(word for line in plain_lines(path) for word in line.split())
        scale = 1 / sqrt(counts.total())
        for word in filter(is_ordinary, counts):
            weights[word] = weights.get(word, 0) + counts[word] * scale
    return sorted(weights.items(), key=lambda pair: -pair[1])[:WORDS]


def _contexts(tagger: Tagger, words: Iterable[tuple[str, float]]) -> list[str]:
    totals: dict[str, float] = {}
    commonest: dict[str, str] = {}
    for word, weight in words:
        for passage in tagger.passages(word):
            tag = tagger.tags[passage.type(passage.size - 1)]
            totals[tag] = totals.get(tag, 0) + weight
            commonest.setdefault(tag, word)
    return [commonest[tag] for tag in sorted(totals, key=lambda tag: -totals[tag])[:CONTEXTS]]


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m training.frequent", description=__doc__)
    parser.add_argument("corpora", nargs="+", type=Path, metavar="PATH", help="text, labelled or not")
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="FOLDER", help="it must have weights.bin")
    args = parser.parse_args()
    words = _commonest(args.corpora)
    tagger = tagger_with(Tables.mapped(args.output / "weights.bin").numbers("slots", "I"))
    listed = zlib.compress("\n".join(word for word, _ in words).encode(), zlib.Z_BEST_COMPRESSION)
    contexts = " ".join(_contexts(tagger, words[:_WORDS_FOR_CONTEXTS]))
    save(args.output, "frequent.bin", table_bytes({"words": listed, "contexts": contexts.encode()}))


if __name__ == "__main__":
    main()
