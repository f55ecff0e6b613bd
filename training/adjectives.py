"""List the adjectives in 하다 that the large lexicon also takes for verbs, and the roots of adverbs in 히."""

import argparse
import re
import textwrap
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path

import kolag

from benchmarks.corpora import rows

_HEADER = """\
% What a learners' dictionary says of words in 하다, where a corpus agrees. NOTICE credits both.
% training/adjectives.py writes this file.
"""
_PROFILE = re.compile(r"^profile\((\d+), .*attested: (\w+), .*derives: \[(.*?)\]", re.MULTILINE)
_WORDS = re.compile(r"^words\((nng|vv), -?\d+, (\d+), '(.*)'\)", re.MULTILINE)
_STEM = re.compile(r"^stem\((\w+), +(nng|vv),", re.MULTILINE)
_AS_ADJECTIVE = ("한", "하다", "하게", "하고", "히")
_AS_VERB = ("하는", "한다", "되는", "된", "되었다", "시키는", "시켰다")
_AS_NOUN = ("이", "을", "은", "의", "에")
#: The dictionary lacks rare homographs, such as the verb 수수하다. So the corpus must have a use this often, and
#: this many times as often as the other.
_LEAST_COUNT, _LEAD = 10, 25


class Evidence:
    def __init__(self, dictionary: Path, counts: Path) -> None:
        self._parts_of_speech = defaultdict(set)
        for headword, part_of_speech, *_ in rows(dictionary):
            self._parts_of_speech[headword].add(part_of_speech)
        self._counts = Counter({word: int(count) for word, count in rows(counts)})

    def _prevails(self, root: str, endings: Iterable[str], others: Iterable[str]) -> bool:
        own, other = (sum(self._counts[root + ending] for ending in some) for some in (endings, others))
        return own >= max(_LEAST_COUNT, _LEAD * other)

    def _roots(self) -> list[str]:
        """Those of two syllables or more that make an adjective with 하다, and nothing else."""
        adjectives = [word for word, parts in self._parts_of_speech.items() if parts == {"형용사"}]
        return sorted(root for word in adjectives if (root := word.removesuffix("하다")) != word and len(root) > 1)

    def adjective_roots(self) -> list[str]:
        return [root for root in self._roots() if self._prevails(root, _AS_ADJECTIVE, _AS_VERB)]

    def adverb_roots(self) -> list[str]:
        """Those that take 히, and are no nouns."""
        listed = self._parts_of_speech
        roots = [root for root in self._roots() if root + "히" in listed and root not in listed]
        return [root for root in roots if self._prevails(root, ["히"], _AS_NOUN)]


def _imported(file: Path) -> tuple[dict[str, tuple[str, list[str]]], set[str]]:
    """The `attested` and `derives` of each noun of the large lexicon that makes a verb, and its own verbs."""
    text = file.read_text(encoding="utf-8")
    profiles = {number: (known, some.split(", ")) for number, known, some in _PROFILE.findall(text) if "action" in some}
    words = [(tag, profile, form) for tag, profile, forms in _WORDS.findall(text) for form in forms.split()]
    nouns = {form: profiles[profile] for tag, profile, form in words if tag == "nng" and profile in profiles}
    return nouns, {form for tag, _, form in words if tag == "vv"}


def facts(evidence: Evidence, grammar: Path, output: Path) -> Iterator[str]:
    """A stem that another file lists is left as that file has it."""
    nouns, verbs = _imported(grammar / "large" / "words.pl")
    files = [file for file in (grammar / "words").glob("*.pl") if file.name != output.name]
    listed = {stem for file in files for stem in _STEM.findall(file.read_text(encoding="utf-8"))}
    yield "\n% These make an adjective, and no verb: 중요하다, never 중요한다.\n"
    for root in evidence.adjective_roots():
        if root in nouns and (root, "nng") not in listed:
            attested, derives = nouns[root]
            kept = ", ".join(["state", *[value for value in derives if value not in ("action", "state")]])
            yield f"stem({root}, nng, [attested: {attested}, derives: [{kept}]]).\n"
        if root + "하" in verbs and (root + "하", "vv") not in listed:
            yield f"excluded({root}하, vv).\n"
    yield "\n% These make an adverb with 히, and take no particle.\n"
    fact = f"class(adverb_root, [is: [{', '.join(evidence.adverb_roots())}]])."
    yield textwrap.fill(fact, 80, subsequent_indent="    ") + "\n"


def main() -> None:
    grammar = kolag.grammar_folder()
    parser = argparse.ArgumentParser(prog="python -m training.adjectives", description=__doc__)
    parser.add_argument("dictionary", type=Path, help="a TSV of headwords, each with its part of speech in Korean")
    parser.add_argument("counts", type=Path, help="a TSV of the words of a corpus, each with its count")
    parser.add_argument("-o", "--output", type=Path, default=grammar / "words" / "adjectives.pl", metavar="FILE")
    args = parser.parse_args()
    text = _HEADER + "".join(facts(Evidence(args.dictionary, args.counts), grammar, args.output))
    args.output.write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main()
