"""Time `kolag proofread` on one text as .txt, .docx and .hwpx. It prints JSON."""

import argparse
import io
import json
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator, Sequence
from itertools import cycle, islice
from pathlib import Path

import docx
import hwpx

from .corpora import plain_lines
from .repository import WORDS_PER_PAGE, timed

SENTENCES_PER_PARAGRAPH = 5
#: Word starts a run wherever the script changes or the writer went back, so real documents have many.
WORDS_PER_RUN = 3


def _paragraphs(sentences: Iterator[str], words: int) -> Iterator[str]:
    while words > 0:
        yield (paragraph := " ".join(islice(sentences, SENTENCES_PER_PARAGRAPH)))
        words -= len(paragraph.split())


def _runs(paragraph: str) -> list[str]:
    words = [f"{word} " for word in paragraph.split()]
    return ["".join(words[at : at + WORDS_PER_RUN]) for at in range(0, len(words), WORDS_PER_RUN)]


def _word(paragraphs: Sequence[str]) -> bytes:
    document = docx.Document()
    last = document.add_paragraph()
    for text in paragraphs:
        paragraph = last.insert_paragraph_before()
        for run in _runs(text):
            paragraph.add_run(run).font.name = "맑은 고딕"
    document.save(data := io.BytesIO())
    return data.getvalue()


def _hangul(paragraphs: Sequence[str]) -> bytes:
    document = hwpx.HwpxDocument.new()
    for text in paragraphs:
        document.add_paragraph(text)
    return bytes(document.to_bytes())


WRITERS: dict[str, Callable[[Sequence[str]], bytes]] = {
    "txt": lambda paragraphs: "\n\n".join(paragraphs).encode(),
    "docx": _word,
    "hwpx": _hangul,
}


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.documents", description=__doc__)
    parser.add_argument("corpus", type=Path, help="text with a sentence on each line; it may be .xz")
    parser.add_argument("--pages", type=int, nargs="+", default=[200, 2000])
    parser.add_argument("--kinds", nargs="+", choices=WRITERS, default=list(WRITERS))
    parser.add_argument("--change", choices=("fix", "track"), help="time this option of proofread")
    args = parser.parse_args()
    # Whatever must be compiled first is not timed.
    subprocess.run([sys.executable, "-c", "import kolag; kolag.proofread('가')"], check=True)
    with tempfile.TemporaryDirectory() as folder:
        for pages in args.pages:
            paragraphs = list(_paragraphs(cycle(plain_lines(args.corpus)), pages * WORDS_PER_PAGE))
            for kind in args.kinds:
                Path(folder, name := f"text.{kind}").write_bytes(WRITERS[kind](paragraphs))
                command = ["-m", "kolag", "proofread", name, *([f"--{args.change}"] if args.change else [])]
                print(json.dumps({"kind": kind, "pages": pages, **timed("kolag", command, folder)}), flush=True)


if __name__ == "__main__":
    main()
