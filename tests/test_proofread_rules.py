"""Each source of candidates finds its kind of mistake, and each rule of the lexicon its example."""

import ast
import re

import kolag
import pytest
from kolag._proofreading.proposer import proposer_of
from kolag._usage.keyboard import keys_of, written_by

MISTAKES = {
    "a space too many": [
        "이 도구를 [사용 합니다>사용합니다].",
        "[이 것은>이것은] 책이다.",
        "예제를 [살펴 봅시다>살펴봅시다].",
        "[그 동안>그동안] 고마웠습니다.",
        "연습을 [할 수록>할수록] 는다.",
        "가진 것은 [이것 뿐이다>이것뿐이다].",
        "[30일 간>30일간] 보관합니다.",
        "오늘이 [몇 일이에요>며칠이에요]?",
        "화면이 다시 [렌더링 됩니다>렌더링됩니다].",
        "화면이 다시 [렌더링 된>렌더링된] 뒤에 부른다.",
    ],
    "a missing space": [
        "[첫번째>첫 번째] 문제를 풀었다.",
        "[더이상>더 이상] 기다릴 수 없다.",
        "동생이 집에 가고 [싶어한다>싶어 한다].",
        "그러면 [안됩니다>안 됩니다].",
        "[DOM요소를>DOM 요소를] 찾는다.",
    ],
    "a slip of the keys": [
        "이름을 [입럭한다>입력한다].",
        "다른 [방볍이>방법이] 없다.",
        "문제가 [없스빈다>없습니다].",
        "코드를 [컴팡ㄹ하기>컴파일하기] 전에 저장한다.",
        "그 [값을을>값을] 돌려준다.",
        "누구나 할 [수 수>수] 있다.",
    ],
    "a loanword, or the particle after an English word": [
        "이 [메소드를>메서드를] 호출한다.",
        "새 [디렉토리를>디렉터리를] 만든다.",
        "[state을>state를] 바꾼다.",
        "[Albums이>Albums가] 비어 있다.",
        "[최대값을>최댓값을] 구한다.",
    ],
    "what only the sentence shows": [
        "감기 빨리 [낳으세요>나으세요].",
        "그 책을 [읽는데>읽는 데] 한 시간이 걸렸다.",
    ],
    "agreement": [
        "사과 [둘>두] 개 주세요.",
        "오늘은 [안 공부해요>공부 안 해요].",
        "[친구에>친구에게] 선물을 줬다.",
        "커피 [나오셨습니다>나왔습니다].",
    ],
    "a near miss": [
        "그 아이는 [슬기롭는다>슬기롭다].",
        "[선생님님>선생님]",
        "[부모만께서>부모께서만] 아신다.",
        "어디로 [가겠시어요>가시겠어요]?",
    ],
}
MARKED = re.compile(r"\[(.*)>(.*)\]")
RULES = [rule for rule in proposer_of(kolag.Analyzer()._session.tagger).facts["rules"] if "example" in rule]


def examples(*actions):
    return list(dict.fromkeys((rule["names"][0], *rule["example"]) for rule in RULES if rule["action"] in actions))


@pytest.mark.parametrize("marked", [one for some in MISTAKES.values() for one in some])
def test_a_mistake_is_mended_and_its_correction_left_alone(marked):
    wrong, right = MARKED.sub(r"\1", marked), MARKED.sub(r"\2", marked)
    assert (kolag.correct(wrong, sure=False), kolag.proofread(right)) == (right, [])


def test_a_particle_of_the_wrong_shape_is_found_where_it_reads_as_a_noun():
    assert kolag.correct("친구과 영화를 봤다.", sure=False) == "친구와 영화를 봤다."
    assert kolag.proofread("그는 요리과 교수다.") == []


@pytest.mark.parametrize(("rule", "wrong", "right"), examples("respell", "retype", "suit"))
def test_the_example_of_a_rule_that_proposes(rule, wrong, right):
    assert (kolag.correct(wrong, sure=False), kolag.proofread(right)) == (right, [])
    assert rule in {finding.rule for finding in kolag.proofread(wrong)}


@pytest.mark.parametrize("text", [text for _, text, _ in examples("allow", "spaced", "solid")])
def test_what_a_rule_allows_has_no_finding(text):
    assert kolag.proofread(text) == []


@pytest.mark.parametrize("text", [text for _, text, _ in examples("unsure")])
def test_what_a_guard_leaves_to_the_writer_is_not_changed(text):
    assert kolag.correct(text) == text


@pytest.mark.parametrize(
    "text",
    [
        "언니가 어제 아기를 낳았어요.",
        "좋은 생각 하세요.",
        "내가 어제 간 데.",
        "그런 생각 하지 마.",
        "무슨 말 하는 거야?",
        "책을 읽는데 전화가 왔다.",
        "우리 둘 다 늦었다.",
        "학교에 선물을 보냈다.",
        "사장님이 나오셨습니다.",
        "이 상은 친구가 받았다.",
        "어려운 공부 하느라 고생했다.",
        "여름 방학에 국제공항에 갔다.",
    ],
)
def test_the_same_words_are_right_elsewhere(text):
    assert kolag.proofread(text) == []


@pytest.mark.parametrize(
    ("text", "keys"), [("없습니다", b"djqttmqslek"), ("왜 읽까", b"dho?dlfrRk"), ("컴팡ㄹ", b"zjavkdf")]
)
def test_the_keys_of_a_text(text, keys):
    assert keys_of(text) == keys


def test_every_syllable_is_what_its_keys_write():
    syllables = "".join(map(chr, range(ord("가"), ord("힣") + 1)))
    assert written_by(keys_of(syllables)) == syllables


@pytest.mark.parametrize(
    ("fact", "message"),
    [
        ("miswritten(nowhere, [가 -> 나]).", "unknown mistake 'nowhere'"),
        (
            "mistake(m, [kind: spelling, cost: 0, article: '', wrong: 가, right: 나, en: x, ko: y]). "
            "miswritten(m, [가]).",
            "wrong -> right",
        ),
        ("rule(optional, [[at: middle], []], solid).", "unknown place 'middle'"),
        ("class(counter, [is: 개]). rule(any, [countre], allow).", "unknown class 'countre'; did you mean 'counter'"),
        ("class(one, [other]). class(other, [one]).", "stated in terms of itself"),
        ("rule(any, [[]], alow).", "unknown action 'alow'; did you mean 'allow'"),
        ("rule(extra_spaces, [[]], allow).", "did you mean 'extra_space'"),
        ("rule(any, [next([])], allow).", "needs a morpheme to find"),
        ("rule('word-spacing', [[]], spaced).", "does not suit this pattern"),
        ("rule('word-spacing', [[]], respell([2])).", "expected the number of a found morpheme"),
        ("rule('word-spacing', [[], becomes([])], respell([1])).", "unknown part of a pattern 'becomes'"),
        ("typo('word-spacing', [neighbor: 0]).", "did you mean 'neighbour'"),
    ],
)
def test_a_bad_fact_is_named(edited_lee, fact, message):
    with pytest.raises(kolag.KolagError, match=message):
        kolag.Analyzer(grammar=edited_lee(new=f"\n{fact}\n"))


def test_the_proofreader_names_no_morpheme(root):
    """Outside its comments, its only Hangul is the two ends of a range, and the reasons for unknown words."""
    found = []
    for file in (root / "pybridge" / "kolag" / "_proofreading").rglob("*.py"):
        tree = ast.parse(file.read_text(encoding="utf-8"))
        comments = {id(node.value) for node in ast.walk(tree) if isinstance(node, ast.Expr)}
        texts = [node.value for node in ast.walk(tree) if isinstance(node, ast.Constant) and id(node) not in comments]
        found += [word for text in texts if isinstance(text, str) for word in re.findall("[각-힢]+", text)]
    assert found == ["이렇게", "적는", "용언은", "없습니다", "사전에", "없는", "낱말입니다"]
