"""Kiwi never reads 아냐 as 아니야: it takes it for 알다 or for an interjection. After a complement it is neither."""

from benchmarks.corpora import Sentence

from .words import tokens_of

_WORD, _RIGHT = "아냐", [("아니", "VCN"), ("야", "EF")]
_COMPLEMENT_ENDS = ("NNB", "NNG", "JKS", "JKC", "JX")
#: The bound noun of 할 줄 아냐, which is 알다.
_KNOWING = ("줄", "NNB")


def mend_negations(sentence: Sentence) -> None:
    for before, gold, token in zip(sentence.gold, sentence.gold[1:], tokens_of(sentence)[1:], strict=False):
        if token and token.word == _WORD and before and before[-1][1] in _COMPLEMENT_ENDS and _KNOWING not in before:
            gold[:] = [*_RIGHT, *token.marks]
