"""Mending a labeller's faults, in corpora that were written for these tests."""

import pytest

from benchmarks.corpora import Sentence
from training.align import Aligner
from training.fit import untrained_tagger
from training.relabel.__main__ import relabel


@pytest.fixture(scope="module")
def aligner():
    return Aligner(untrained_tagger())


def corpus(*lines):
    """A line is a count and a sentence, whose words are written as spelling=form/TAG+form/TAG."""
    found = []
    for count, line in lines:
        spellings, labels = zip(*(word.split("=") for word in line.split()), strict=True)
        for _ in range(count):
            gold = [[tuple(part.split("/")) for part in label.split("+")] for label in labels]
            found.append(Sentence(" ".join(spellings), gold))
    return found


def labels(text, words):
    return {"+".join(map("/".join, sentence.gold[-1])) for sentence in text if sentence.text == words}


def test_a_rare_noun_that_stands_for_a_common_verb_is_replaced_and_a_real_noun_is_kept(aligner):
    text = corpus(
        (300, "알고=알/VV+고/EC"),
        (300, "먹는=먹/VV+는/ETM"),
        (30, "아는=아/NNG+는/JX"),
        (30, "노는=노/NNG+는/JX"),
        (300, "노를=노/NNG+를/JKO"),
        (300, "학교는=학교/NNG+는/JX"),
    )
    relabel(aligner, text)
    assert labels(text, "아는") == {"알/VV+는/ETM"}
    assert labels(text, "노는") == {"노/NNG+는/JX"}


def test_the_plain_words_of_two_homographs_decide_the_words_that_they_share(aligner):
    town, fruit = "서울에=서울/NNP+에/JKB", "과일을=과일/NNG+을/JKO"
    text = corpus(
        (30, f"{town} 살고=살/VV+고/EC"),
        (30, f"{fruit} 사고=사/VV+고/EC"),
        (10, f"{town} 사는=사/VV+는/ETM"),
        (10, f"{fruit} 사는=사/VV+는/ETM"),
    )
    relabel(aligner, text)
    assert labels(text, "서울에 사는") == {"살/VV+는/ETM"}
    assert labels(text, "과일을 사는") == {"사/VV+는/ETM"}


def test_anya_after_a_complement_is_the_negative_copula(aligner):
    text = corpus(*((1, f"{word} 아냐=알/VV+냐/EF") for word in ("거=거/NNB", "줄=줄/NNB", "예술을=예술/NNG+을/JKO")))
    relabel(aligner, text)
    assert labels(text, "거 아냐") == {"아니/VCN+야/EF"}
    assert labels(text, "줄 아냐") == labels(text, "예술을 아냐") == {"알/VV+냐/EF"}


def test_an_auxiliary_needs_a_predicate_before_it(aligner):
    text = corpus((1, "마음에=마음/NNG+에/JKB 드는=들/VX+는/ETM"), (1, "따지려=따지/VV+려/EC 드는=들/VX+는/ETM"))
    relabel(aligner, text)
    assert labels(text, "마음에 드는") == {"들/VV+는/ETM"}
    assert labels(text, "따지려 드는") == {"들/VX+는/ETM"}
