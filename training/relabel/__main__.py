"""Mend Kiwi's labels in some corpora. They are read together, since it takes much text to see a fault."""

import argparse
import gc
import json
from collections.abc import Iterator, Sequence
from pathlib import Path

from benchmarks.corpora import Sentence, sentences

from ..align import Aligner
from ..fit import save, say, untrained_tagger
from .auxiliaries import mend_auxiliaries
from .blind_spots import blind_spots
from .homographs import Homographs
from .negations import mend_negations
from .words import Place, Reading, Words, tokens_of


def _misread(words: Words, text: Sequence[Sentence]) -> Iterator[tuple[Place, Reading]]:
    right = blind_spots(words)
    for number, sentence in enumerate(text):
        for at, token in enumerate(tokens_of(sentence)):
            if token and (token.word, token.reading) in right:
                yield Place(number, at), right[token.word, token.reading]


def _replace(words: Words, text: Sequence[Sentence], changes: Sequence[tuple[Place, Reading]]) -> None:
    for (number, at), reading in changes:
        token = tokens_of(text[number])[at]
        assert token
        text[number].gold[at] = [*words.analysis(token, reading), *token.marks]


def relabel(aligner: Aligner, text: Sequence[Sentence]) -> None:
    """A word that was no predicate until its blind spot was mended may be a homograph, so those come second."""
    for sentence in text:
        mend_auxiliaries(sentence)
        mend_negations(sentence)
    words = Words(aligner, text)
    misread = list(_misread(words, text))
    _replace(words, text, misread)
    words = Words(aligner, text)
    homographs = list(Homographs(words, text).mended())
    _replace(words, text, homographs)
    say(f"{len(misread):,} words were in a blind spot, and {len(homographs):,} had the wrong homograph")


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m training.relabel", description=__doc__)
    parser.add_argument("corpora", nargs="+", type=Path, metavar="PATH", help="the output of training.label")
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="FOLDER", help="each keeps its name here")
    args = parser.parse_args()
    gc.disable()
    corpora = {path.name: sentences(path) for path in args.corpora}
    relabel(Aligner(untrained_tagger()), [sentence for corpus in corpora.values() for sentence in corpus])
    for name, corpus in corpora.items():
        records = (json.dumps(sentence._asdict(), ensure_ascii=False) + "\n" for sentence in corpus)
        save(args.output, name, "".join(records).encode())


if __name__ == "__main__":
    main()
