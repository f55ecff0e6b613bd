"""Fit the model to labelled corpora, and write weights.bin and costs.pl."""

import argparse
import gc
import random
import sys
from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any
from zlib import crc32

import kolag
from kolag._tagger.model import Model
from kolag._tagger.steps import UNKNOWN
from kolag._tagger.tables import table_bytes
from kolag._tagger.tagger import Tagger

from benchmarks.corpora import sentences

from .counts import Counts
from .lines import Corpus, Labelled, Labeller, lines
from .simple import HEADER, simple_facts
from .slots import merged, packed
from .weights import Learner

SEED = 1995
FOLDS = 5
FOLD_FILE = "without-{}.bin"
SLOTS = 1 << 20
#: An unknown stem is counted by name if edited text has it this often.
TRUSTED = 2


def say(message: str) -> None:
    print(f"training: {message}", file=sys.stderr, flush=True)


def tagger_with(slots: Any) -> Tagger:
    session = kolag.Analyzer()._session
    return Tagger(session, session.types, [session.tables], Model(slots))


def untrained_tagger() -> Tagger:
    return tagger_with(packed(Learner().averaged(), 2))


def _trusted(labelled: Sequence[Labelled]) -> frozenset[tuple[str, str]]:
    labels = (word.label for sentence in labelled if not sentence.noisy for word in sentence.words if word.label)
    pairs = (pair for label in labels for pair in zip(label.paths[0], label.morphemes, strict=False))
    unknown = Counter(morpheme for step, morpheme in pairs if step.entry == UNKNOWN)
    return frozenset(morpheme for morpheme, count in unknown.items() if count >= TRUSTED)


def fold_of(words: Iterable[str]) -> int:
    """The fold of a sentence, which is the same in every step of training."""
    return crc32(" ".join(words).encode()) % FOLDS


def _folds(labelled: Sequence[Labelled]) -> list[list[Labelled]]:
    folds: list[list[Labelled]] = [[] for _ in range(FOLDS)]
    for sentence in random.Random(SEED).sample(labelled, len(labelled)):
        folds[fold_of(word.text for word in sentence.words)].append(sentence)
    return folds


def counted(tagger: Tagger, labelled: Sequence[Labelled]) -> Counts:
    counts, trusted, rng = Counts(tagger.known_tags), _trusted(labelled), random.Random(SEED)
    for fold, members in enumerate(_folds(labelled)):
        for line in lines(members, rng):
            counts.add(line, fold, trusted)
    return counts


def aligned(corpora: Sequence[Corpus]) -> list[Labelled]:
    """Edited text is aligned first, with no model. Its likelihoods then help to find guesses and mistakes."""
    labeller, tagger = Labeller(), untrained_tagger()
    edited = labeller.labelled(tagger, [corpus for corpus in corpora if not corpus.noisy])
    labelled = labeller.labelled(tagger_with(packed(counted(tagger, edited).features(), SLOTS)), corpora)
    words = [word for sentence in labelled for word in sentence.words]
    say(f"{sum(word.label is not None for word in words):,} of {len(words):,} words have a label")
    return labelled


def fitted(labelled: Sequence[Labelled], passes: int) -> tuple[list[Any], Counts]:
    """The slots with the counts of all the text, and then without those of each fold."""
    learner, rng = Learner(), random.Random(SEED)
    tagger = tagger_with(learner.slots)
    counts = counted(tagger, labelled)
    others = [counts.features(fold) for fold in range(FOLDS)]
    for number in range(passes):
        for fold, members in enumerate(_folds(labelled)):
            learner.start_from(others[fold])
            repeated = [sentence for sentence in members for _ in range(int(sentence.repeats + rng.random()))]
            rng.shuffle(repeated)
            wrong = sum(learner.learn(tagger, line) for line in lines(repeated, rng))
            say(f"pass {number + 1}, fold {fold + 1}: {wrong:,} misreadings")
    weights = learner.averaged()
    return [packed(merged(features, weights), SLOTS) for features in (counts.features(), *others)], counts


def save(folder: Path, name: str, data: bytes) -> None:
    folder.mkdir(exist_ok=True)
    # A running process has the old file mapped, so it must not be written over.
    (folder / f"{name}.part").write_bytes(data)
    (folder / f"{name}.part").replace(folder / name)


def _weight_file(slots: Any) -> bytes:
    return table_bytes({"slots": slots.astype("<u4").tobytes()})


def corpus(argument: str, noisy: bool) -> Corpus:
    path, star, repeats = argument.rpartition("*")
    return Corpus(sentences(Path(path if star else argument)), noisy, float(repeats) if star else 1)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m training.fit", description=__doc__)
    note = "PATH*N trains the weights on a corpus N times, or on that share of it; all of it is counted"
    parser.add_argument("--edited", nargs="+", required=True, metavar="PATH", help=f"standard text. {note}")
    parser.add_argument("--noisy", nargs="+", default=[], metavar="PATH", help="text as people type it")
    parser.add_argument("--passes", type=int, default=1)
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="FOLDER")
    parser.add_argument(
        "--folds", type=Path, metavar="FOLDER", help="also write here the model less each fold's counts"
    )
    args = parser.parse_args()
    # Millions of small objects stay alive throughout, and none is in a cycle.
    gc.disable()
    corpora = [corpus(name, False) for name in args.edited] + [corpus(name, True) for name in args.noisy]
    (slots, *without), counts = fitted(aligned(corpora), args.passes)
    save(args.output, "weights.bin", _weight_file(slots))
    for fold, others in enumerate(without if args.folds else ()):
        save(args.folds, FOLD_FILE.format(fold), _weight_file(others))
    save(args.output, "costs.pl", (HEADER + "".join(f"{fact}\n" for fact in simple_facts(counts))).encode())


if __name__ == "__main__":
    main()
