"""Time `kolag proofread` on a folder of Markdown, beside two other programs on the same files. It prints JSON."""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from itertools import cycle
from pathlib import Path

from .corpora import plain_lines

WORDS_PER_PAGE = 500
PAGES_PER_FOLDER = 50
#: The sentences of a page go into these in turn.
BLOCKS = (
    "## {}",
    "{} **{}** `kolag tag` {}",
    "- {}\n- [{}](../0/1.md#top)",
    "{}\n{}\n\n```sh\nkolag proofread docs\n```",
    "| a | b |\n|---|---|\n| {} | {} |",
    "> {} <https://example.org/a>",
)
_EACH_PAGE = "import pathlib, sys; {}; [work(page.read_text('utf-8')) for page in pathlib.Path().rglob('*.md')]"
PROGRAMS = {
    "kolag": ["-m", "kolag", "proofread", "."],
    "kolag-one-core": ["-m", "kolag", "proofread", "--jobs", "1", "."],
    "markdown-it": ["-c", _EACH_PAGE.format("import markdown_it; work = markdown_it.MarkdownIt('js-default').render")],
    "mecab": ["-c", _EACH_PAGE.format("import mecab_ko; work = mecab_ko.Tagger().parse")],
}


def _page(sentences: Iterator[str]) -> str:
    blocks, words = ["---\ntitle: 문서\nweight: 1\n---"], 0
    for block in cycle(BLOCKS):
        if words >= WORDS_PER_PAGE:
            break
        own = [next(sentences) for _ in range(block.count("{}"))]
        blocks.append(block.format(*own))
        words += sum(len(sentence.split()) for sentence in own)
    return "\n\n".join(blocks) + "\n"


def timed(name: str, arguments: Sequence[str], folder: str) -> dict[str, float]:
    start, before = time.perf_counter(), os.times()
    done = subprocess.run([sys.executable, *arguments], cwd=folder, capture_output=True, text=True)
    # kolag exits with 1 if it has findings.
    if done.returncode > name.startswith("kolag"):
        raise SystemExit(f"{name} did not run; the peers come with the extra [benchmarks]\n{done.stderr}")
    after = os.times()
    busy = after.children_user + after.children_system - before.children_user - before.children_system
    return {"seconds": round(time.perf_counter() - start, 1), "cpu_seconds": round(busy, 1)}


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.repository", description=__doc__)
    parser.add_argument("corpus", type=Path, help="text with a sentence on each line; it may be .xz")
    parser.add_argument("--pages", type=int, default=1000)
    parser.add_argument("--systems", nargs="+", choices=PROGRAMS, default=list(PROGRAMS))
    args = parser.parse_args()
    sentences = cycle(plain_lines(args.corpus))
    # Whatever must be compiled first is not timed.
    subprocess.run([sys.executable, "-c", "import kolag; kolag.proofread('가')"], check=True)
    with tempfile.TemporaryDirectory() as folder:
        for number in range(args.pages):
            page = Path(folder, str(number // PAGES_PER_FOLDER), f"{number}.md")
            page.parent.mkdir(exist_ok=True)
            page.write_text(_page(sentences), encoding="utf-8")
        for name in args.systems:
            times = timed(name, PROGRAMS[name], folder)
            print(json.dumps({"system": name, "pages": args.pages, **times}), flush=True)


if __name__ == "__main__":
    main()
