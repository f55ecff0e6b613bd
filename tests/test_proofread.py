import re
import unicodedata
from itertools import pairwise

import kolag
import pytest
from hypothesis import given
from hypothesis import strategies as st

RULES = re.findall(
    r"^mistake\('?([\w-]+)'?, \[kind: (\w+),.*? article: '(.*?)',\s+wrong: '(.*?)',\s+right: '(.*?)'",
    "".join(file.read_text(encoding="utf-8") for file in sorted(kolag.grammar_folder().glob("mistakes/*.pl"))),
    re.MULTILINE | re.DOTALL,
)
CORRECTIONS = """
되요>돼요 않되요>안_돼요 됬다>됐다 뵈요>봬요 돼고>되고 할께요>할게요 먹을께요>먹을게요 할껄>할걸 갈꺼야>갈_거야
몇일>며칠 친구이였다>친구이었다 책이였다>책이었다 아니였다>아니었다 아니예요>아니에요 책이예요>책이에요
가수에요>가수예요 왠만하면>웬만하면 어떻해>어떡해 괜찬아요>괜찮아요 먹을려고>먹으려고 없읍니다>없습니다 갔슴>갔음
앉으십시요>앉으십시오 고마와요>고마워요 돕아요>도와요 책를>책을 집로>집으로 친구과>친구와 머거요>먹어요
감사함니다>감사합니다 역활>역할 설겆이>설거지 케잌>케이크 컨셉>콘셉트 뺴면>빼면 합격율>합격률 깨끗히>깨끗이
바다물>바닷물 할수있다>할_수_있다 안먹어요>안_먹어요 두명>두_명 먹고싶다>먹고_싶다 3를>3을 KBS이>KBS가
먹었어용>먹었어요
"""
PAIRS = [pair.replace("_", " ").split(">") for pair in CORRECTIONS.split()]


def test_every_rule_has_examples():
    assert len(RULES) == len(kolag.Analyzer()._session.tagger.about["mistakes"]) > 30


@pytest.mark.parametrize(("rule", "kind", "article", "wrong", "right"), RULES, ids=[rule[0] for rule in RULES])
def test_the_examples_of_a_rule(rule, kind, article, wrong, right):
    findings = kolag.proofread(wrong)
    assert {(finding.rule, finding.kind) for finding in findings} == {(rule, kind)}
    assert re.search(re.escape(article).replace(r"\{word\}", "[ㄱ-힣 ]+"), findings[0].reason)
    assert (kolag.correct(wrong, sure=False), kolag.proofread(right)) == (right, [])
    assert kolag.proofread(wrong, ignore=rule) == kolag.proofread(wrong, ignore=[kind]) == []
    assert not re.search("[a-z]{3}", kolag.proofread(wrong, language="ko")[0].reason)


@pytest.mark.parametrize(("wrong", "right"), PAIRS)
def test_proofread_and_check_agree(wrong, right):
    [finding], verdict = kolag.proofread(wrong), kolag.check(wrong)
    assert (finding.text, finding.suggestions[0]) == (wrong, right)
    assert (verdict.ok, verdict.suggestions) == (False, finding.suggestions)
    assert verdict.feature or verdict.reason == finding.reason
    assert len(finding.suggestions) <= 3
    assert all(kolag.check(word).ok for suggestion in finding.suggestions for word in suggestion.split())


@pytest.mark.parametrize(
    "text",
    [
        "쌀 한 되를 샀다.",
        "아이를 안아요.",
        "선을 잇고 있다.",
        "그 학교는 국어과 교사를 뽑는다.",
        "대화로써 문제를 풀었다.",
        "먹던 밥을 남겼다.",
        "친구가 내일 온대요.",
        "뷃쮸롱 씨가 김민석과 왔다.",
        "여름방학에 국립중앙박물관을 가 보았다.",
        "NASA가 3을 골랐다.",
        "도와주세요.",
    ],
)
def test_right_text_is_left_alone(text):
    assert kolag.proofread(text) == []


@pytest.mark.parametrize(
    ("text", "found", "right"),
    [
        ("학교 에서 만나요.", "학교 에서", "학교에서 만나요."),
        ("저는 학생 입니다.", "학생 입니다", "저는 학생입니다."),
        ("밥을 먹었 습니다.", "먹었 습니다", "밥을 먹었습니다."),
        ("“그러면 되요!” 하고 말했다.", "되요", "“그러면 돼요!” 하고 말했다."),
        ("😀 몇일\r\n걸려요?", "몇일", "😀 며칠\r\n걸려요?"),
    ],
)
def test_a_finding_covers_its_words_and_no_mark(text, found, right):
    [finding] = kolag.proofread(text)
    assert finding.text == text[finding.start : finding.end] == found
    assert kolag.correct(text, sure=False) == right


def test_offsets_point_into_decomposed_text():
    start, wrong = (unicodedata.normalize("NFD", part) for part in ("제가 ", "할께요"))
    assert kolag.correct(start + wrong + ".", sure=False) == start + unicodedata.normalize("NFD", "할게요.")


def test_an_unknown_word_is_a_finding_only_on_request():
    [finding] = kolag.proofread("뷃쮸롱이 왔다.", unknown=True)
    assert (finding.text, finding.rule, finding.suggestions) == ("뷃쮸롱이", "unknown", ())


def test_a_users_word_is_no_mistake():
    analyzer = kolag.Analyzer()
    assert analyzer.proofread("컨셉을 정했다")
    analyzer.add_word("컨셉")
    assert analyzer.proofread("컨셉을 정했다") == []


def test_bad_options():
    with pytest.raises(ValueError, match="did you mean 'informal'"):
        kolag.proofread("가", ignore=["informel"])
    with pytest.raises(ValueError, match="'en' or 'ko'"):
        kolag.proofread("가", language="fr")


@given(
    st.lists(st.sampled_from([*" .,“”(3A\n\u200b😀ㅋ", "되요", "에서", "학교", "를", "입니다", "할수", "머거"])).map(
        "".join
    )
)
def test_findings_are_in_order_and_slice_the_text(text):
    findings = kolag.proofread(text)
    assert all(text[one.start : one.end] == one.text not in one.suggestions for one in findings)
    assert all(first.end <= second.start for first, second in pairwise(findings))


def test_the_manual_lists_every_rule(root):
    manual = (root / "docs" / "proofreading.md").read_text(encoding="utf-8")
    rows = dict(re.findall(r"^\| `(\w+)` \|.*\| (.*) \|$", manual.partition("## Rules")[2], re.MULTILINE))
    listed = {(rule.strip("`"), kind) for kind, rules in rows.items() for rule in rules.split(", ")}
    assert listed == {(rule, kind) for rule, kind, *_ in RULES}
