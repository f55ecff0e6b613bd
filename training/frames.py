"""Write lexicon/words/frames.pl: the predicates of a dictionary, in classes by the case particles that they take."""

import argparse
import lzma
import re
import textwrap
from collections.abc import Iterator
from pathlib import Path

_HEADER = """\
% The case frames of predicates. A frame lists the particles that one sense takes, with a slash between alternatives.
% training/frames.py derives these classes from 한국어기초사전; see NOTICE. Add your own in another file.

"""
_PREDICATES = ("동사", "형용사")
#: Each particle in the shape that follows a consonant.
_PARTICLES = {"이": "이", "가": "이", "을": "을", "를": "을", "와": "과", "과": "과", "로": "으로", "으로": "으로"}
_PARTICLES |= {particle: particle for particle in ("에", "에서", "에게", "보다")}
_ARGUMENT = re.compile(r"[0-9]([가-힣/]+)")


def frame_of(pattern: str) -> str:
    """The frame of a sentence pattern such as `1이 2에/에게 3을 주다`. A clause is no part of it."""
    slots = ([_PARTICLES[one] for one in slot.split("/") if one in _PARTICLES] for slot in _ARGUMENT.findall(pattern))
    return " ".join("/".join(sorted(set(slot))) for slot in slots if slot)


def facts(rows: list[list[str]]) -> Iterator[str]:
    classes: dict[str, set[str]] = {}
    for headword, part_of_speech, *_, patterns in rows:
        if part_of_speech in _PREDICATES and re.fullmatch("[가-힣]+다", headword):
            for frame in filter(None, map(frame_of, patterns.split("|"))):
                classes.setdefault(frame, set()).add(headword[:-1])
    for frame, stems in sorted(classes.items(), key=lambda pair: (-len(pair[1]), pair[0])):
        listed = " \\c\n    ".join(textwrap.wrap(" ".join(sorted(stems)), 70))
        yield f"frame('{frame}', '{listed}').\n"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("words", type=Path, help="dictionary-words.tsv.xz: headword, part of speech, ..., patterns")
    parser.add_argument("output", type=Path)
    args = parser.parse_args()
    with lzma.open(args.words, "rt", encoding="utf-8") as file:
        rows = [line.rstrip("\n").split("\t") for line in file]
    args.output.write_text(_HEADER + "".join(facts(rows)), encoding="utf-8")


if __name__ == "__main__":
    main()
