"""What a sentence says about the predicate in one of its words, whichever ending that has."""

from collections.abc import Iterator, Sequence
from itertools import islice, pairwise

from benchmarks.systems import Analysis

#: How many stems on each side are clues, and how many particles before the word.
_STEMS, _PARTICLES = 8, 4
_STEM_TAGS = ("NN", "NP", "VV", "VA", "MAG", "XR", "SL")
_PREDICATE_TAGS = ("VV", "VA", "VX", "XSV", "XSA")


def _stems(morphemes: Sequence[tuple[str, str]]) -> list[str]:
    return list(islice((form + tag[0] for form, tag in morphemes if tag.startswith(_STEM_TAGS)), _STEMS))


def _arguments(before: Sequence[tuple[str, str]], adnominal: bool) -> Iterator[str]:
    """`before` has the nearest morpheme first. A noun beyond another predicate may belong to that.

    The object of an adnominal may be the noun after it, so a subject just before it says nothing: 내가 준 돈.
    """
    place, found = "own", 0
    for (form, tag), (noun, _) in pairwise(before):
        if tag == "SF" or found == _PARTICLES:
            return
        if tag.startswith(_PREDICATE_TAGS):
            place = "far"
        elif tag[0] == "J" and tag not in ("JKG", "JC"):
            case = form if tag == "JKB" else tag
            yield from (f"argument {noun} {case}", f"noun {noun} {place}")
            if not (adnominal and tag == "JKS"):
                yield f"case {case} {place}"
            found += 1


def clues(gold: Sequence[Analysis], at: int) -> list[str]:
    before = [morpheme for word in gold[:at] for morpheme in word][::-1]
    after = [morpheme for word in gold[at + 1 :] for morpheme in word]
    left, right = _stems(before), _stems(after)
    found = [f"before {form} {tag}" for form, tag in before[:1] if tag[0] != "J"]
    found += [f"left {stem}" for stem in left[:2]] + [f"right {stem}" for stem in right[:1]]
    arguments = _arguments(before, any(tag == "ETM" for _, tag in gold[at]))
    return list(dict.fromkeys([*found, *arguments, *left, *right]))
