"""The mistakes of everyday writing that grammar decides, and the right text that is nearest to each."""

import re

import kolag
import pytest

MISTAKES = {
    "learners' forms": [
        "거기에 [갈레면>가려면] 버스를 타세요.",
        "바람을 [막을래야>막으려야] 막을 수 없다.",
        "밥을 [먹었서>먹어서] 배가 불러요.",
        "어제 친구가 [왔서요>왔어요].",
        "날씨가 [좋서>좋아서] 산책했어요.",
        "스트레스를 [풀는>푸는] 방법이 있다.",
        "서울에 [살는>사는] 친구가 있다.",
        "집이 [멀니까>머니까] 일찍 가요.",
        "밥을 [먹러>먹으러] 가요.",
        "비가 [왔니까>왔으니까] 안 가요.",
        "한국어를 [공부하요>공부해요].",
        "바람이 [불습니다>붑니다].",
        "저도 [알압니다>압니다].",
        "그 사람은 [친절습니다>친절합니다].",
        "오늘은 [더은>더운] 날씨다.",
        "친구를 [사궜다>사귀었다].",
    ],
    "an adjective as a verb": [
        "이것이 [중요한다>중요하다].",
        "문제가 [심각한다>심각하다].",
        "가장 [중요하는>중요한] 것은 건강이다.",
        "그것은 쉽지는 [않는>않은] 일이다.",
        "건강하지 [못하는>못한] 사람이 많다.",
    ],
    "what sounds alike": [
        "도착하는 [데로>대로] 연락할게.",
        "잘 [먹을런지>먹을는지] 모르겠다.",
        "에어컨을 [키고>켜고] 잤다.",
        "문을 잠근 [체>채] 잤다.",
    ],
    "names and digits": [
        "[한예슬씨가>한예슬 씨가] 나온다.",
        "[김교수가>김 교수가] 왔다.",
        "[2020년3월5일에>2020년 3월 5일에] 왔다.",
        "[약30명이>약 30명이] 왔다.",
        "[제대로된>제대로 된] 영화다.",
        "값이 [null예요>null이에요].",
        "값이 [null였다>null이었다].",
    ],
    "marks": ["정말 [좋다 !>좋다!]", "[사과,배,감을>사과, 배, 감을] 샀다.", "[됬다.그리고>됐다. 그리고] 갔다."],
}
RIGHT = [
    "내 마음을 누가 알는지.",
    "길이 두 갈래면 왼쪽으로 가라.",
    "콩을 맷돌에 갈고 있다.",
    "뇌물을 수수한 혐의다.",
    "그는 늘 감사하는 사람이다.",
    "사람이 없는 데로 갔다.",
    "네가 원하는 데로 가자.",
    "그가 왔던가 안 왔던가?",
    "못 본 체 지나갔다.",
    "안전이 중요하다.",
    "고은 시인이 왔다.",
    "약속에 늦지 않는 사람이다.",
    "나무가 크지 않는다.",
    "몇 년도에 왔어요?",
    "일 년도 안 됐다.",
    "답은 2예요.",
    "제3장을 본다.",
    "1대1로 비겼다.",
    "금리를 인하하겠다고 밝혔다.",
    "피하 조직을 살핀다.",
    "예수님을 믿는다.",
    "호박씨를 깐다.",
    "아시아선수권에서 이겼다.",
    "서울시장이 왔다.",
    "값은 3.14이고 1,000원이다.",
    "좋다...그리고 갔다.",
    "좋다..그리고 갔다.",
    "좋다 ... 그리고 갔다.",
    "좋다.^^",
    "좋다 ㅠ.ㅠ",
    "좋다.ㅋㅋ",
    "감사합니다.hwp를 연다.",
    "파일 .gitignore를 연다.",
    "사용자.이름을 읽는다.",
    "http://example.org/가,나",
    "구분자는 , 이다.",
    "뭐?라고 했다.",
]
MARKED = re.compile(r"\[(.*)>(.*)\]")


@pytest.mark.parametrize("marked", [one for some in MISTAKES.values() for one in some])
def test_a_mistake_is_mended_and_its_correction_left_alone(marked):
    wrong, right = MARKED.sub(r"\1", marked), MARKED.sub(r"\2", marked)
    assert (kolag.correct(wrong, sure=False), kolag.proofread(right)) == (right, [])


@pytest.mark.parametrize("text", RIGHT)
def test_right_text_has_no_finding(text):
    assert kolag.proofread(text) == []


def test_marks_are_a_kind_that_can_be_ignored():
    assert kolag.correct("할수 있다.그리고 갔다 .", ignore="punctuation") == "할 수 있다.그리고 갔다 ."


def test_the_reason_for_a_saisiot_has_the_sino_korean_exceptions():
    for language in ("en", "ko"):
        [finding] = kolag.proofread("등교길이 멀다.", language=language)
        assert all(word in finding.reason for word in ("곳간", "셋방", "숫자", "찻간", "툇간", "횟수"))
