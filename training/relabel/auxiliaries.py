"""Kiwi takes 드는 and 만드는 for auxiliaries wherever they stand. But an auxiliary needs a predicate before it."""

from collections.abc import Sequence

from benchmarks.corpora import Sentence

from .words import VERB, tokens_of


def _is_plain_argument(word: Sequence[tuple[str, str]]) -> bool:
    """Whether a word ends in a case particle or is an adverb, and has no ending, bound noun or quotation in it."""
    tags = [tag for _, tag in word]
    if not tags or any(tag.startswith(("E", "NNB", "SS", "XR")) for tag in tags):
        return False
    return tags[-1] in ("JKS", "JKO", "JKB", "MAG")


def mend_auxiliaries(sentence: Sentence) -> None:
    """Make a main verb of each auxiliary that has changed its shape and follows an argument."""
    for before, gold, token in zip(sentence.gold, sentence.gold[1:], tokens_of(sentence)[1:], strict=False):
        if token and token.tags[0] == "VX" and not token.word.startswith(gold[0][0]) and _is_plain_argument(before):
            gold[0] = gold[0][0], VERB
