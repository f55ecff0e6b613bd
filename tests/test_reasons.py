"""A reason is true of the word, and names no feature of the grammar."""

import re
import subprocess
import unicodedata

import kolag
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

NOUNS = ["학교", "책", "강물", "친구", "선생님", "사람들", "합격", "할인", "학교에서", "책을"]
VERBS = {
    "먹": "먹다",
    "잡": "잡다",
    "만들": "만들다",
    "돕": "돕다",
    "듣": "듣다",
    "모르": "모르다",
    "기다리": "기다리다",
}
ADJECTIVES = {"예쁘": "예쁘다", "높": "높다", "춥": "춥다", "빨갛": "빨갛다"}
STARTS = [*NOUNS, *VERBS, *ADJECTIVES, "먹었", "잡겠", "먹으시", "먹는데", "맛있"]
SUFFIXES = "은 는 이 가 을 를 과 와 로 으로 어요 아요 았다 었다 습니다 으면 면 는다 니까 님 들 께서 으려고 자 율 률 만"
INTERNAL = re.compile(r"\b(syllab|joins|harmony|slots|derives|clips|denotes|lacks|requires|none|true)\b|[{}_]")
FINALS = "ㄱㄲㄳㄴㄵㄶㄷㄹㄺㄻㄼㄽㄾㄿㅀㅁㅂㅄㅅㅆㅇㅈㅊㅋㅌㅍㅎ"


def final(word):
    """The consonant that closes the last syllable, or ""."""
    letters = unicodedata.normalize("NFD", word[-1])
    return FINALS[ord(letters[2]) - 0x11A8] if len(letters) == 3 else ""


SOUNDS = {
    "a vowel": lambda last: not last,
    "a consonant": bool,
    "a consonant other than ㄹ": lambda last: last not in ("", "ㄹ"),
    "a consonant other than ㄴ": lambda last: last not in ("", "ㄴ"),
    "ㄹ": lambda last: last == "ㄹ",
    "ㄴ": lambda last: last == "ㄴ",
}


def sound_fails(wanted, word, found):
    last = final(word)
    described = last == found[-1] if found.startswith("the consonant") else SOUNDS[found](last)
    return described and not any(SOUNDS[one](last) for one in wanted.split(" or "))


def kind_fails(wanted, lemma, found):
    if (lemma in VERBS.values() and found != "a verb") or (lemma in ADJECTIVES.values() and found != "an adjective"):
        return False
    return found not in wanted.split(" or ")


def irregular(lemma, letter):
    name = {"ㅂ": "b", "ㄷ": "d", "ㅅ": "s", "ㅎ": "h", "르": "reu", "러": "reo", "우": "u"}[letter]
    return any(one.features["conjugation"].startswith(name) for one in kolag.paradigm(lemma).homographs)


CLAIMS = {
    r"follows (.+), but (\S+) ends in (.+)$": sound_fails,
    r"attaches to (.+), but (\S+) is (.+)$": kind_fails,
    r"(\S+) is (.)-irregular": irregular,
    r"(\S+) ends in a vowel": lambda word: not final(word),
    r"(\S+) ends in a consonant, so": final,
    r"the ㄹ of (\S+)다": lambda stem: final(stem) == "ㄹ",
    r"the tense ending of (\S+)": lambda word: final(word) == "ㅆ",
    r"(\S+) is plural already": lambda word: word.endswith("들"),
    r"(\S+) is honorific already": lambda word: word.endswith(("님", "시", "셔")),
}


@settings(max_examples=400)
@given(st.sampled_from(STARTS), st.sampled_from(SUFFIXES.split()))
def test_what_a_reason_says_of_a_damaged_word_is_true(start, suffix):
    verdict = kolag.check(start + suffix)
    if not verdict.ok:
        assert not INTERNAL.search(verdict.reason), verdict
        for pattern, holds in CLAIMS.items():
            if claim := re.search(pattern, verdict.reason):
                assert holds(*claim.groups()), verdict


@pytest.mark.parametrize(
    ("word", "reason"),
    [
        ("책께서", "께서 is for people, and 책 is not a person"),
        ("잡았아요", "a tense ending is followed by 어, never by 아"),
    ],
)
def test_the_reason(word, reason):
    assert kolag.check(word).reason == reason


def test_a_reason_for_one_sense_of_a_suffix_says_so():
    with pytest.raises(kolag.IllFormedError, match="in this sense, 겠 follows a tense ending such as 었"):
        kolag.generate("가다", level="polite", modality="conjecture")


@pytest.mark.parametrize("word", ["학교을", "부모만께서", "먹습니", "돕아요", "책께서", "먹았다"])
def test_the_tree_gives_a_plain_reason_and_then_the_feature_that_failed(word):
    ends = [line.partition("✗ ")[2] for line in str(kolag.tree(word)).splitlines() if "✗" in line]
    clashes = [end for end in ends if not end.startswith("nothing fits")]
    assert clashes
    for end in clashes:
        reason, _, clash = end.partition(" [")
        assert not INTERNAL.search(reason) and re.fullmatch(r"(the end )?needs \w+ \S+; has \S+]", clash)


def test_the_tree_names_the_sound_that_a_particle_needs():
    assert "[needs syllab consonant; has open]" in str(kolag.tree("학교을"))


def test_two_korean_reasons_are_two_sentences():
    for reason in (kolag.check("할수잇다", language="ko").reason, kolag.proofread("할수잇다", language="ko")[0].reason):
        assert "니다. " in reason and ";" not in reason


def test_reasons_in_korean(root):
    command = ["swipl", "--on-error=status", "-g", "consult('test_reasons.plt'), run_tests", "-t", "halt"]
    folder = root / "tests" / "prolog"
    done = subprocess.run(command, capture_output=True, encoding="utf-8", stdin=subprocess.DEVNULL, cwd=folder)
    assert done.returncode == 0, done.stdout + done.stderr
