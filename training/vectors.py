"""Fit the reranker's vectors to labelled corpora, and write vectors.bin.

Two tasks share the vectors. One is to choose among a word's closest readings. The other is to tell each noun and
predicate from others by its context, so that 걷는 teaches what surrounds 걷다, and that then decides 걸어.
The file also has the table of training.homographs.
"""

import argparse
import gc
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from kolag._tagger.layout import CHECK_BITS, CHECK_SIZE, DIMENSIONS, FULL_WEIGHT, ROW_SIZE
from kolag._tagger.steps import NAT
from kolag._tagger.tables import Tables, table_bytes
from scipy.sparse import csr_matrix, vstack

from .fit import FOLD_FILE, FOLDS, SEED, corpus, save, say, tagger_with
from .homographs import homograph_table
from .rivals import CLOSE, NOUNS, PREDICATES, Collector, Rivals

#: Each bucket has two rows. A feature needs this count to get one.
BUCKETS, LEAST_COUNT = 110_000, 4
PASSES, BATCH, NEGATIVES = 3, 8192, 192
RATE, FIRST_SIZE, FIRST_SQUARES = 0.1, 0.03, 0.1
#: What a nat of the search's score counts for between rivals.
TRUST = 0.8
#: Telling stems apart repeats much that the search knows. So a product counts so many times as much in that task.
STEM_SCALE = 2.5
#: How often each noun and each predicate is told apart in a pass. Most homographs are predicates.
STEM_REPEATS = {NOUNS: 1, PREDICATES: 2}
#: How much it matters that a reading is exact, besides having the right outline.
DETAIL = 0.5
#: The share of features that training hides each time, so that no one of them is relied on.
DROPOUT = 0.15
_CLIPPED = 99.99
# With this before them, the rows start on a line of the processor's cache.
_ALIGNING_BYTES = 32


def chosen_features(corpora: Sequence[Rivals]) -> Any:
    """The hash in each row, or 0. Where more than two features want a bucket, the commonest have it."""
    parts = [np.unique(part, return_counts=True) for one in corpora for part in (one.context, one.features, one.stems)]
    hashes, rows = np.unique(np.concatenate([hashes for hashes, _ in parts]), return_inverse=True)
    counts = np.bincount(rows, np.concatenate([counts for _, counts in parts]))
    hashes, counts = hashes[counts >= LEAST_COUNT], counts[counts >= LEAST_COUNT]
    order = np.lexsort((-counts, _buckets(hashes)))
    hashes, buckets = hashes[order], _buckets(hashes[order])
    ranks = np.arange(len(hashes)) - np.searchsorted(buckets, buckets)
    checks: Any = np.zeros(2 * BUCKETS, np.int32)
    checks[(2 * buckets + ranks)[ranks < 2]] = hashes[ranks < 2]
    return checks


def _buckets(hashes: Any) -> Any:
    return (hashes.astype(np.int64) * BUCKETS >> CHECK_BITS).astype(np.int32)


def _rows(checks: Any, hashes: Any) -> tuple[Any, Any]:
    """The row of each feature, and whether it has one."""
    rows = 2 * _buckets(hashes)
    rows += checks[rows] != hashes
    return rows, checks[rows] == hashes


def _matrix(checks: Any, hashes: Any, sizes: Any, weights: Any = 1) -> Any:
    rows, found = _rows(checks, hashes)
    starts = np.concatenate([[0], np.cumsum(sizes, dtype=np.int64)])
    matrix = csr_matrix((found.astype(np.float32) * weights, rows, starts), (len(sizes), len(checks)))
    matrix.eliminate_zeros()
    return matrix


class Data(NamedTuple):
    """The words of all the corpora. `contexts` and `readings` have a column for each row of the table."""

    contexts: Any
    readings: Any
    stems: Any
    classes: Any
    reading_counts: Any
    first_readings: Any
    leads: Any
    grades: Any
    #: How often a pass chooses among the rivals of each word.
    repeats: Any


def joined(corpora: Sequence[Rivals], repeats: Sequence[float], checks: Any) -> Data:
    contexts = vstack([_matrix(checks, one.context, one.context_sizes, one.weights()) for one in corpora], "csr")
    readings = vstack([_matrix(checks, one.features, one.feature_sizes) for one in corpora], "csr")
    names = ("stems", "classes", "reading_counts", "leads", "grades")
    hashes, classes, counts, leads, grades = (np.concatenate([getattr(one, name) for one in corpora]) for name in names)
    stems, found = _rows(checks, hashes)
    each: Any = np.repeat(repeats, [len(one.stems) for one in corpora])
    return Data(contexts, readings, stems, classes * found, counts, np.cumsum(counts) - counts, leads, grades, each)


def _shares(scores: Any, starts: Any, owners: Any) -> Any:
    """The softmax of each word's scores."""
    powers = np.exp(scores - np.maximum.reduceat(scores, starts)[owners])
    return powers / np.add.reduceat(powers, starts)[owners]


class Trainer:
    """Adagrad, with one rate for each row."""

    def __init__(self, data: Data) -> None:
        self._data, self._rng = data, np.random.default_rng(SEED)
        self.vectors = self._rng.normal(0, FIRST_SIZE, (data.contexts.shape[1], DIMENSIONS)).astype(np.float32)
        self._squares: Any = np.full(len(self.vectors), FIRST_SQUARES, np.float32)

    def _batches(self, words: Any) -> list[Any]:
        return np.array_split(self._rng.permutation(words), -(-len(words) // BATCH)) if len(words) else []

    def one_pass(self) -> None:
        data = self._data
        times = (data.repeats + self._rng.random(len(data.repeats))).astype(int) * (data.reading_counts > 0)
        choices = self._batches(np.repeat(np.arange(len(times)), times))
        tasks: list[tuple[Callable[[Any], None], Any]] = [(self._choose, batch) for batch in choices]
        for number in np.unique(data.classes[data.classes > 0]):
            words: Any = np.repeat(np.flatnonzero(data.classes == number), STEM_REPEATS[number])
            tasks += [(self._tell_apart, batch) for batch in self._batches(words)]
        for at in self._rng.permutation(len(tasks)):
            task, words = tasks[at]
            task(words)

    def _contexts(self, words: Any) -> Any:
        contexts = self._data.contexts[words]
        contexts.data *= (self._rng.random(contexts.nnz, np.float32) >= DROPOUT) / np.float32(1 - DROPOUT)
        return contexts

    def _choose(self, words: Any) -> None:
        data, contexts = self._data, self._contexts(words)
        counts = data.reading_counts[words]
        starts = np.cumsum(counts) - counts
        owners: Any = np.repeat(np.arange(len(words)), counts)
        numbers = (data.first_readings[words] - starts)[owners] + np.arange(len(owners))
        readings, grades = data.readings[numbers], data.grades[numbers]
        around, own = (contexts @ self.vectors)[owners], readings @ self.vectors
        scores = TRUST * data.leads[numbers] / NAT + np.einsum("ij,ij->i", around, own)
        best = grades == np.maximum.reduceat(grades, starts)[owners]
        close, exact = (_shares(np.where(right, scores, -np.inf), starts, owners) for right in (grades >= CLOSE, best))
        pulls = (close - _shares(scores, starts, owners) + DETAIL * (exact - close)).astype(np.float32)[:, None]
        self._move(
            vstack([contexts, readings], "csr"), np.vstack([np.add.reduceat(pulls * own, starts), pulls * around])
        )

    def _tell_apart(self, words: Any) -> None:
        """The other stems are those of other words of the batch, so a product comes to be their mutual information."""
        contexts, stems = self._contexts(words), self._data.stems[words]
        around, own, others = contexts @ self.vectors, self.vectors[stems], self.vectors[stems[:NEGATIVES]]
        scores = np.hstack([np.einsum("ij,ij->i", around, own)[:, None], around @ others.T]) * np.float32(STEM_SCALE)
        shares = np.exp(scores - scores.max(1, keepdims=True))
        shares /= shares.sum(1, keepdims=True)
        pulls, pushes = 1 - shares[:, :1], shares[:, 1:]
        named = self._named(np.concatenate([stems, stems[:NEGATIVES]]))
        changes = np.vstack([pulls * own - pushes @ others, pulls * around, -pushes.T @ around])
        self._move(vstack([contexts, named], "csr"), changes)

    def _named(self, rows: Any) -> Any:
        ones: Any = np.ones(len(rows), np.float32)
        return csr_matrix((ones, rows, np.arange(len(rows) + 1)), (len(rows), len(self.vectors)))

    def _move(self, uses: Any, changes: Any) -> None:
        """Each row of `uses` says which vectors one of the changes is for."""
        used: Any = np.zeros(len(self.vectors), bool)
        used[uses.indices] = True
        rows, places = np.flatnonzero(used), np.cumsum(used, dtype=np.int32) - 1
        steps = csr_matrix((uses.data, places[uses.indices], uses.indptr), (len(changes), len(rows))).T @ changes
        self._squares[rows] += np.einsum("ij,ij->i", steps, steps) / DIMENSIONS
        self.vectors[rows] += steps * (RATE / np.sqrt(self._squares[rows]))[:, None]


def vector_file(checks: Any, vectors: Any, homographs: Any) -> bytes:
    largest = np.iinfo(np.int8).max
    unit = np.percentile(np.abs(vectors), _CLIPPED) / largest
    rows: Any = np.zeros((len(checks), ROW_SIZE), np.int8)
    rows[:, :CHECK_SIZE] = checks.astype("<i4").view(np.int8).reshape(-1, CHECK_SIZE)
    rows[:, CHECK_SIZE:] = np.clip(np.rint(vectors / unit), -largest, largest) * (checks != 0)[:, None]
    divisor = round(FULL_WEIGHT * TRUST / NAT / unit**2).to_bytes(_ALIGNING_BYTES, "little")
    return table_bytes({"divisor": divisor, "rows": rows.tobytes(), "homographs": homographs.tobytes()})


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m training.vectors", description=__doc__)
    parser.add_argument("corpora", nargs="+", metavar="PATH", help="PATH*N counts N times in the choice of readings")
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="FOLDER", help="it must have weights.bin")
    parser.add_argument("--folds", type=Path, metavar="FOLDER", help="that of training.fit")
    args = parser.parse_args()
    gc.disable()
    files = [
        args.folds / FOLD_FILE.format(fold) if args.folds else args.output / "weights.bin" for fold in range(FOLDS)
    ]
    taggers = [tagger_with(Tables.mapped(file).numbers("slots", "I")) for file in files]
    corpora, repeats = [], []
    for name in args.corpora:
        sentences, _, times = corpus(name, False)
        corpora.append(Collector(taggers).collected(sentences))
        repeats.append(times)
    checks = chosen_features(corpora)
    trainer = Trainer(joined(corpora, repeats, checks))
    for number in range(PASSES):
        trainer.one_pass()
        say(f"vectors: pass {number + 1} of {PASSES}")
    save(args.output, "vectors.bin", vector_file(checks, trainer.vectors, homograph_table(corpora)))


if __name__ == "__main__":
    main()
