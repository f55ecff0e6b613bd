"""The context models: case particles by the frames of their predicates, and typos by the words beside them."""

import subprocess
from importlib import import_module

import kolag
import pytest


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("사진이 찍고 밥을 먹었어요.", "사진을 찍고 밥을 먹었어요."),
        ("친구를 선물을 줬다.", "친구에게 선물을 줬다."),
        ("어머니에 마음을 알았다.", "어머니의 마음을 알았다."),
        ("주말에 영화가 봤어요.", "주말에 영화를 봤어요."),
        ("날씨를 좋아서 산책을 했다.", "날씨가 좋아서 산책을 했다."),
    ],
)
def test_a_particle_that_does_not_suit_is_reported_but_never_changed_unread(wrong, right):
    assert (kolag.correct(wrong, sure=False), kolag.correct(wrong)) == (right, wrong)


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("승객에 음료를 나누어 주었다.", "승객에게 음료를 나누어 주었다."),
        ("편의점에 우유를 샀어요.", "편의점에서 우유를 샀어요."),
        ("유권자로써 한 표를 던졌다.", "유권자로서 한 표를 던졌다."),
        ("화분에 물을 주었다.", "화분에 물을 주었다."),
        ("부하에 전력을 보낸다.", "부하에 전력을 보낸다."),
        ("각 원소에 번호를 준다.", "각 원소에 번호를 준다."),
        ("대가는 임금으로써 지급한다.", "대가는 임금으로써 지급한다."),
        ("헐값에 집을 샀다.", "헐값에 집을 샀다."),
        ("편의점에 우유를 사러 갔다.", "편의점에 우유를 사러 갔다."),
    ],
)
def test_the_class_of_a_noun_decides_its_particle(wrong, right):
    assert kolag.correct(wrong, sure=False) == right


def test_a_run_of_words_gets_all_its_spaces():
    assert kolag.correct("별한개도 아깝다", sure=False) == "별 한 개도 아깝다"


def test_the_reason_names_the_frame():
    english, korean = (kolag.proofread("사진이 찍고 밥을 먹었어요.", language=one)[0] for one in ("en", "ko"))
    assert english.rule == "case"
    assert "찍다 takes an object with 을/를" in english.reason
    assert "‘찍다’의 목적어" in korean.reason


@pytest.mark.parametrize(
    "text",
    [
        "코끼리가 코가 길다.",
        "사진이 잘 찍혔다.",
        "엄마가 아이에게 밥을 먹였다.",
        "나는 냉면이 먹고 싶다.",
        "지수는 청소가 하기 싫어서 꾀를 부렸다.",
        "새로 나온 신간 두 권을 샀다.",
        "영덕에서 대게를 먹었다.",
        "나무가 올해 처음 꽃을 피웠다.",
        "동생이 어제 산 책을 내가 읽었다.",
        "그는 의사가 되었다.",
        "그가 고향으로 간 듯싶지 않냐?",
        "학교에 학생들이 많다.",
    ],
)
def test_double_subjects_passives_causatives_and_far_subjects_are_right(text):
    assert kolag.proofread(text) == []


def test_prolog_knows_the_frames(root):
    refused = "\\+ case_frame(학교, _), \\+ case_frame(예쁘다, [_, [을]])"
    goal = f"forall(case_frame(찍다, F), (print(F), nl)), {refused}, writeln(ok)"
    program = "set_stream(user_output, encoding(utf8)), set_stream(user_input, encoding(utf8)), read(G), G"
    command = ["swipl", "-g", program, "-t", "halt", root / "prolog" / "kolag.pl"]
    printed = subprocess.run(command, input=f"{goal}.", capture_output=True, encoding="utf-8", timeout=600).stdout
    assert {"[[이],[을]]", "ok"} <= set(printed.splitlines())


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("함수에 전될되는 값이다.", "함수에 전달되는 값이다."),
        ("나도 선배처런 되고 싶다.", "나도 선배처럼 되고 싶다."),
        ("친구가 숙제를 돠줍니다.", "친구가 숙제를 도와줍니다."),
        ("네, 알겟스빈다.", "네, 알겠습니다."),
        ("모양의 변헝 없이 쓴다.", "모양의 변형 없이 쓴다."),
        ("오ㄹ해 여름은 덥다.", "올해 여름은 덥다."),
        ("숙제를 거으ㅣ 다 했다.", "숙제를 거의 다 했다."),
        ("결과는 동일지만 방법은 다르다.", "결과는 동일하지만 방법은 다르다."),
        ("제가 먼저 하겠습니.", "제가 먼저 하겠습니다."),
        ("비 대문에 길이 막혔다.", "비 때문에 길이 막혔다."),
        ("두 신간 동안 기다렸다.", "두 시간 동안 기다렸다."),
        ("대게 그렇다.", "대개 그렇다."),
        ("조건을 갗췄으면서 떨어졌다.", "조건을 갖췄으면서 떨어졌다."),
        ("타임쉐어링 방식을 쓴다.", "타임셰어링 방식을 쓴다."),
        ("결말이 나쁘지읺았어.", "결말이 나쁘지 않았어."),
        ("끝나고 시간땨우기 좋다.", "끝나고 시간 때우기 좋다."),
        ("방이 좁은 것 갔아요.", "방이 좁은 것 같아요."),
        ("소재와 반전이 볼반함", "소재와 반전이 볼만함"),
        ("유명한 화사에서 만들었다.", "유명한 회사에서 만들었다."),
    ],
)
def test_a_typo_is_mended(wrong, right):
    assert kolag.correct(wrong, sure=False) == right


@pytest.mark.parametrize(
    "text", ["대문에 편지가 꽂혀 있다.", "이번 달 신간 소설을 읽었다.", "뷃쮸롱처럼 해 봐.", "이 영화는 망작이다."]
)
def test_the_same_letters_are_right_elsewhere(text):
    assert kolag.proofread(text) == []


def test_an_unknown_verb_is_reported_with_no_suggestion_and_an_unknown_noun_is_not():
    [finding] = kolag.proofread("그가 밥을 뷃쮸뿛었습니다.")
    assert (finding.text, finding.rule, finding.suggestions, finding.sure) == (
        "뷃쮸뿛었습니다",
        "ill-formed",
        (),
        False,
    )
    assert (
        kolag.proofread("그가 밥을 뷃쮸뿛었습니다.", ignore="ill-formed") == kolag.proofread("그는 뷃쮸뿛입니다.") == []
    )


def test_a_particle_is_not_judged_by_a_verb_that_is_itself_wrong():
    assert [one.suggestions[0] for one in kolag.proofread("배추를 소금물에 저렸다.")] == ["절였다"]


def test_a_sentence_is_read_apart_from_the_one_before_it():
    wrong = "어머니에 마음을 알았다."
    alone = [(one.text, one.suggestions) for one in kolag.proofread(wrong)]
    assert alone == [("어머니에", ("어머니의",))]
    assert [(one.text, one.suggestions) for one in kolag.proofread(f"비가 온다. {wrong}\n눈도 온다.")] == alone


@pytest.mark.parametrize(
    ("typed", "meant", "slip"),
    [("방볍", "방법", (b"q", b"u", b"j")), ("개", "깨", (b" ", b"r", b"R")), ("저오", "저도", (b"j", b"d", b"e"))],
)
def test_a_slip_is_the_keys_that_differ_with_the_one_before(typed, meant, slip):
    assert import_module("kolag._usage.words").slip_of(typed, meant) == slip


def test_the_reason_for_a_phrase_names_its_noun():
    [finding] = kolag.proofread("이 점을 염두해두고 읽자.")
    assert finding.reason.endswith("(표준국어대사전 ‘염두’)")


def test_a_finding_is_as_sure_after_another_line():
    assert kolag.correct("몇일 뒤\n몇일 뒤\n\n몇일 뒤") == "며칠 뒤\n며칠 뒤\n\n며칠 뒤"
