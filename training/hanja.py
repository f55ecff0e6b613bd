"""Find how each Hanja is read, and write lexicon/words/hanja.pl."""

import argparse
import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable
from pathlib import Path

import kolag

from benchmarks.corpora import plain_lines, rows

HANJA = "\u3400-\u9fff\uf900-\ufaff"
#: A reading must be seen this often. A headword of the dictionary counts as that many.
LEAST_COUNT = 3
_GLOSSED = re.compile(f"(?<![가-힣])([가-힣]+)\\(([{HANJA}]+)[),]")
_HEADER = """\
% How each Hanja is most often read at the end of a word. NOTICE credits the text.
% training/hanja.py writes this file. To give another reading, state it as pronounced(hanja, Character, Sound).
"""


def readings(words: Iterable[tuple[str, str]]) -> dict[str, str]:
    """The reading of each character, from words in Hangul and in Hanja. One at a word's end counts double."""
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for hangul, written in words:
        hanja = unicodedata.normalize("NFC", written)
        if len(hangul) == len(hanja):
            for syllable, character in [*zip(hangul, hanja, strict=True), (hangul[-1], hanja[-1])][::-1]:
                counts[character][syllable] += 1
    best = {character: found.most_common(1)[0] for character, found in counts.items()}
    return {character: syllable for character, (syllable, count) in best.items() if count >= LEAST_COUNT}


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m training.hanja", description=__doc__)
    parser.add_argument("dictionary", type=Path, help="headwords, with their origins in the third column")
    parser.add_argument("text", type=Path, help="text that gives Hanja in brackets: 이순신(李舜臣)")
    parser.add_argument("-o", "--output", type=Path, default=kolag.grammar_folder() / "words" / "hanja.pl")
    args = parser.parse_args()
    listed = [(row[0], row[2]) for row in rows(args.dictionary) if re.fullmatch(f"[{HANJA}]+", row[2])]
    glossed = {pair for line in plain_lines(args.text) for pair in _GLOSSED.findall(line)}
    by_sound = defaultdict(list)
    for character, syllable in sorted(readings([*listed * LEAST_COUNT, *sorted(glossed)]).items()):
        by_sound[syllable].append(character)
    facts = [f"hanja({sound}, '{''.join(characters)}').\n" for sound, characters in sorted(by_sound.items())]
    args.output.write_text(_HEADER + "".join(facts), encoding="utf-8")


if __name__ == "__main__":
    main()
