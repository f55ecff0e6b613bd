"""Write lexicon/words/noun_classes.pl: the nouns for the living and for places, which the rules of case name."""

import argparse
import lzma
import re
import textwrap
from collections import Counter
from pathlib import Path

_HEADER = """\
% The classes of nouns that decide between 에, 에게 and 에서. training/noun_classes.py derives them from the topics of
% 한국어기초사전 and from the particles that Wikipedia puts after each noun; see NOTICE.
"""
#: The dictionary's topics for people, and for places where things are done.
_PEOPLE = re.compile(r"사람의 종류$|관계$|직업$|직위$|주체$|종교인$")
_PLACES = re.compile(r"(행위|활동|생활|관련|이용) 장소$|시설$|기관$|건물 종류$|주거 지역$")
#: A noun is for the living if it has 에게 so often, and so many times as often as 에, which any noun has before 대해.
_LEAST_USES, _TIMES_OFTENER = 8, 0.8
#: A noun of those topics is a place if it has 에서 so many times as often as 에게, and this share of the uses of 에.
_PLACE_LEAD, _PLACE_SHARE = 10, 0.3


def _rows(path: Path) -> list[list[str]]:
    with lzma.open(path, "rt", encoding="utf-8") as file:
        return [line.rstrip("\n").split("\t") for line in file]


def classes(words: list[list[str]], uses: Counter[str]) -> dict[str, set[str]]:
    """A noun of one syllable has too many homographs to be in any. Nor is one with a homograph living: 임금, 부하."""
    living, places, entries = set(), set(), Counter(row[0] for row in words if row[1] == "명사")
    for noun, part_of_speech, _, _, topic, _ in words:
        if part_of_speech == "명사" and re.fullmatch("[가-힣]{2,}", noun):
            to_whom, to_what, where = (uses[noun + particle] for particle in ("에게", "에", "에서"))
            # A name that is spelt like a noun has no plural: 유방, 조예.
            common = _PEOPLE.search(topic) or uses[noun + "들이"] + uses[noun + "들은"] >= _LEAST_USES
            if common and entries[noun] == 1 and to_whom >= max(_LEAST_USES, _TIMES_OFTENER * to_what):
                living.add(noun)
            elif _PLACES.search(topic) and where >= max(_PLACE_LEAD * to_whom, _PLACE_SHARE * to_what):
                places.add(noun)
    return {"living": living, "place": places}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("words", type=Path, help="dictionary-words.tsv.xz, whose fifth column is the topic")
    parser.add_argument("counts", type=Path, help="wikipedia-words.tsv.xz: a word and its count")
    parser.add_argument("output", type=Path)
    args = parser.parse_args()
    uses = Counter({word: int(count) for word, count in _rows(args.counts)})
    facts = [
        "\n    ".join([f"\nclass({name}, [tag: nng, is: [", *textwrap.wrap(", ".join(sorted(nouns)), 76)]) + "]]).\n"
        for name, nouns in classes(_rows(args.words), uses).items()
    ]
    args.output.write_text(_HEADER + "".join(facts), encoding="utf-8")


if __name__ == "__main__":
    main()
