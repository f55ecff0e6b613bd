import pickle
from dataclasses import asdict

import kolag
import pytest


@pytest.mark.parametrize(
    ("word", "suggestion", "feature", "reason"),
    [
        ("학교을", "학교를", "syllab", "학교 ends in a vowel"),
        ("강물으로", "강물로", "syllab", "other than ㄹ"),
        ("돕아요", "도와요", "joins", "ㅂ-irregular"),
        ("듣어요", "들어요", "joins", "ㄷ-irregular"),
        ("짓어요", "지어요", "joins", "ㅅ-irregular"),
        ("모르어요", "몰라요", "joins", "르-irregular"),
        ("만들습니다", "만듭니다", "syllab", "ㄹ of 만들다 drops"),
        ("만들으면", "만들면", "joins", "no bridge vowel"),
        ("먹면서", "먹으면서", "joins", "needs the bridge vowel"),
        ("먹았다", "먹었다", "harmony", "ㅏ or ㅗ"),
        ("가는다", "간다", "syllab", "가 ends in a vowel"),
        ("예쁜다", "예쁘다", "class", "is an adjective"),
        ("부모님님", "부모님", "form", "honorific already"),
        ("부모만께서", "부모께서만", "class", "cannot follow 부모만"),
        ("잡으시었으시면", "잡으셨으면", "class", "tense ending"),
        ("반가왔다", "반가웠다", None, "워"),
        ("사겨", "사귀어", None, "no contracted spelling"),
        ("됬다", "됐다", None, "contracts to 돼"),
        ("학생예요", "학생이에요", None, "only after a vowel"),
        ("학생이였다", "학생이었다", None, "이 already"),
        ("할수", "할 수", None, "space"),
        ("먹고싶다", "먹고 싶다", None, "separate words"),
        ("먹지않다", "먹지 않다", None, "separate words"),
        ("할수있다", "할 수 있다", None, "bound noun"),
        ("합격율", "합격률", None, "율 and 열 only after a vowel or ㄴ"),
        ("환률", "환율", None, "율 and 열 only after a vowel or ㄴ"),
        ("學校을", "學校를", "syllab", "ends in a vowel"),
        ("먹고싶지않아요", "먹고 싶지 않아요", None, "separate words"),
    ],
)
def test_reason_and_suggestion(word, suggestion, feature, reason):
    verdict = kolag.check(word)
    assert not verdict
    assert (verdict.suggestions[:1], verdict.feature) == ((suggestion,), feature)
    assert reason in verdict.reason
    assert all(kolag.check(part).ok for one in verdict.suggestions for part in one.split())


@pytest.mark.parametrize(
    ("word", "longest"), [("부모만께서", "부모만"), ("학교을", "학교"), ("학교를", "학교를"), ("뷃뷃", "")]
)
def test_longest(word, longest):
    assert kolag.check(word).longest == longest


def test_a_well_formed_word():
    assert kolag.check("도와요") == kolag.Verdict("도와요", True, "도와요", None, None, ())


@pytest.mark.parametrize(
    ("word", "reason"), [("뷃쮸를", "not a known word"), ("", "empty"), ("비가 온다", "more than one word")]
)
def test_no_near_miss(word, reason):
    verdict = kolag.check(word)
    assert (verdict.ok, verdict.suggestions) == (False, ())
    assert reason in verdict.reason


def test_a_verdict_that_is_explained_later_is_like_any_other():
    plain = kolag.Verdict(**asdict(kolag.check("학교을")))
    assert plain.suggestions == ("학교를",)
    assert kolag.check("학교을") == plain == kolag.check("학교을") != kolag.check("돕아요")
    assert (repr(kolag.check("학교을")), hash(kolag.check("학교을"))) == (repr(plain), hash(plain))
    assert pickle.loads(pickle.dumps(kolag.check("학교을"))) == plain
    assert kolag.check("학교을")._repr_html_() == plain._repr_html_()


def test_a_word_that_is_added_does_not_change_an_earlier_verdict():
    analyzer = kolag.Analyzer()
    earlier = analyzer.check("뷃쮸를")
    analyzer.add_word("뷃쮸")
    assert analyzer.check("뷃쮸를")
    assert (earlier.ok, earlier.reason) == (False, "뷃쮸를 is not a known word")


def test_prolog_starts_only_when_the_reason_is_read(python):
    ask = (
        "import kolag; from kolag._bridge import STARTED; verdict = kolag.check('학교을');"
        "print(verdict.ok, STARTED.is_set(), verdict.feature, STARTED.is_set())"
    )
    assert python("-c", ask).stdout == "False False syllab True\n"
