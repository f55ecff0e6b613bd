"""The proofreader leaves right text alone, and its suggestions keep their promises."""

import random
import subprocess
import sys
import unicodedata
from importlib import import_module

import kolag
import pytest

from benchmarks.proofreading import broken_promises

RIGHT = [
    "데이터는 힙에 둔다.",
    "이 메서드는 값을 돌려준다.",
    "남포시 인구가 늘었다.",
    "주소: 서울시 중앙로 12",
    "영국군이 그 섬에 상륙했다.",
    "그중 하나를 골랐다.",
    "도대체가 알 수 없는 일이다.",
    "모듈 사이의 결합도가 낮다.",
    "학교을(를) 고르십시오.",
    "{name}을 지우고 %1를 여십시오.",
    "학교(으)로 보냈습니다.",
    "그는 “좋다”라고 했다.",
    "누구누구를 부를까?",
    '그는 "안녕" 하고 말했다.',
    '그는 "좋다" 했다.',
    "받침에는 ㄱ과 ㄴ이 있다.",
    "비가 올듯하다.",
    "시속 78 km가 기록되었다.",
    "길이가 3 cm를 넘는다.",
    "쌀 5 kg을 샀다.",
    "중심 기압 950 hPa은 꽤 낮다.",
    "물 5 L를 붓는다.",
    "농도가 5 g/L를 넘는다.",
    "선분 CF'은 한 점에서 만난다.",
    '굵기는 3/8"를 쓴다.',
    "수수께끼를 푸는 데 보다 가까이 다가섰다.",
    "그 체계에 일종의 색인을 붙인다.",
    "이사하고 반년 만에 짐을 다 풀었다.",
    "그달 말에 이사를 했다.",
    "잠깐 나갔는데 그사이에 손님이 왔다.",
    "한차례 비가 왔다.",
    "역사에 다시없을 선수가 나왔다.",
    "변수 m을 지운다.",
    "그 거지는 씻은 지 오래다.",
    "용돈을 하루에 다 써버리기로 했다.",
    "2010년대생이 가장 많았다.",
    "1개월권과 4개월권을 판다.",
    "정부가 낸 개편안에는 빈틈이 있다.",
    "형제간의 정이 깊다.",
    "선주와 화물주 간의 다툼이 있었다.",
]
SENTENCES = """
우리는 지난 주말에 가까운 바닷가로 여행을 다녀왔다.
이 함수는 배열의 첫 번째 원소를 돌려줍니다.
비가 와서 경기를 미룰 수밖에 없었다.
선생님께서 숙제를 내일까지 내라고 하셨어요.
설정 파일을 고친 다음 서버를 다시 시작해야 합니다.
동생이 감기에 걸려서 며칠 동안 학교에 못 갔어.
정부는 내년부터 청년에게 주는 지원금을 늘리기로 했다.
사용자가 버튼을 누를 때마다 화면이 새로 그려집니다.
그 영화는 생각했던 것보다 훨씬 재미있었어요.
도서관에서 빌린 책 세 권을 아직 돌려주지 않았다.
이 방법은 간단하지만 메모리를 많이 사용합니다.
할머니는 아침마다 마당에 나가 꽃에 물을 주신다.
회의가 끝나는 대로 결과를 알려 드리겠습니다.
누구나 자기 생각을 자유롭게 말할 권리가 있다.
날씨가 추우니까 따뜻하게 입고 나가세요.
오류가 생기면 프로그램은 메시지를 출력하고 멈춥니다.
나도 그 사람이 어디에 사는지 몰라.
이번 시험은 어려웠지만 끝까지 포기하지 않았다.
"""
LINES = SENTENCES.strip().splitlines()


@pytest.mark.parametrize("text", RIGHT + LINES)
def test_right_text_has_no_finding(text):
    assert kolag.proofread(text) == []


@pytest.mark.parametrize(
    ("text", "right"),
    [
        ("방이 좁은데다 어둡기까지 하다.", "방이 좁은 데다 어둡기까지 하다."),
        ("React 를 배운다.", "React를 배운다."),
        ("거리가 78 km이 넘는다.", "거리가 78 km가 넘는다."),
        ("Foobar2x 를 배운다.", "Foobar2x를 배운다."),
        ('"사과" 를 먹었다.', '"사과"를 먹었다.'),
        ('"사과" 을 먹었다.', '"사과"를 먹었다.'),
    ],
)
def test_a_repair_keeps_every_morpheme_and_any_particle_that_may_be_right(text, right):
    assert kolag.correct(text, sure=False) == right


@pytest.mark.parametrize(
    "text",
    [
        "그는 《나는 빠리의 택시운전사》를 읽었다.",
        "계간 《사람의문학》에 시를 실었다.",
        "경기는 크리스탈 팰리스에서 열렸다.",
        "디지틀조선일보는 기사를 냈다.",
        "오늘은 4과 연습 문제를 푼다.",
        "수원은 K리그1으로 승격했다.",
        "느릅나무과 나무가 자란다.",
        "ㅈ중학교 관계자가 말했다.",
        "목판은 한 번 파면 고치기 어렵다.",
        "대학생 이 모 양이 다쳤다.",
        "운전자 도 모 씨가 다쳤다.",
        "아기를 업거나 안을 수 있다.",
        "몸이 안 개운한 것이 비가 오려나 보다.",
        "나는 그런 이야기를 오래 들어 왔다.",
        "남들이 그러하듯 이 사람도 떠났다.",
        "회사 이 건물은 작년에 지었다.",
        "(7) 가 보면 안다.",
        "교육과학기술부 인가 국내 소재 학교에서 뽑는다.",
        "그는 감각적 인지는 사유의 과정이 없다고 보았다.",
        "소속 도 참여관이 되었다.",
        "넥서스 6는 가을에 나왔다.",
        "NASA는 아레스 I과 아레스 V를 만들었다.",
        "이 운영 체제는 Mac OS X을 닮았다.",
        "안와상융기(眼窩上隆起)가 발달했다.",
        '인도네시아부드러운털쥐("Rattus adustus")는 쥐의 하나다.',
        "역사와 승강장 사이는 구름다리가 잇고 있다.",
        "허물어진 것을 새롭게 고쳐지은 것이다.",
        "범죄 완성 전에 자기 의사로써 행위를 중지했다.",
        "굿 다운로더 행사에서 만났다.",
        "손님이 줄어서 우리 가게도 장사가 잘 안된다.",
        "친구의 얼굴이 안되어 보여서 밥을 샀다.",
        "감독은 말다툼을 한 두 선수를 불렀다.",
        "합치기로 한 두 회사가 만났다.",
        "주인이 없고 경비가 빈 틈을 노렸다.",
    ],
)
def test_what_may_be_a_title_a_name_or_another_word_is_not_changed_unread(text):
    assert kolag.correct(text) == text


@pytest.mark.parametrize(
    "text",
    [
        "제1조(목적) 이 법은 국민의 권리를 보호한다.",
        "산소가 많고 (중략) 이 분자들이 모인다.",
        "물질을 만든다.[1] 이 작은 분자들이 모인다.",
        "설정 > 이 기기 정보를 연다.",
        "1) 이 파일은 지우지 마세요.",
        "(3) 만 19세 이상이어야 한다.",
        "[참고] 보다 자세한 내용은 문서에 있다.",
        "[단독 보도] 도 넘은 장난에 주민들이 화났다.",
    ],
)
def test_a_word_that_is_spelt_like_a_particle_keeps_its_space_after_a_mark(text):
    assert kolag.proofread(text) == []


@pytest.mark.parametrize(
    ("text", "right"),
    [
        ("파이썬(Python) 이 설치되어 있어야 한다.", "파이썬(Python)이 설치되어 있어야 한다."),
        ("학교(School) 에 간다.", "학교(School)에 간다."),
        ("그림 (1) 은 구조를 보여 준다.", "그림 (1)은 구조를 보여 준다."),
        ("'사랑' 이 무엇인지 모른다.", "'사랑'이 무엇인지 모른다."),
    ],
)
def test_a_particle_after_a_mark_is_still_joined(text, right):
    assert kolag.correct(text, sure=False) == right


def test_a_word_that_only_a_space_made_wrong_is_joined_and_not_spelt_again():
    assert [one.suggestions for one in kolag.proofread("아직 돌려주지  않 았다.")] == [("않았다",)]


def test_a_mistake_in_a_title_is_still_reported():
    [finding] = kolag.proofread("《케잌을 굽는 날》을 읽었다.")
    assert (finding.suggestions[0], finding.sure) == ("케이크를", False)


def test_a_stem_that_the_text_uses_again_is_no_slip_of_the_keys():
    assert kolag.correct("다른 방볍이 없다.", sure=False) == "다른 방법이 없다."
    assert kolag.proofread("다른 방볍이 없다.\n\n이 방볍을 쓰자.") == []


def test_a_misspelling_with_two_meanings_gets_both_and_is_not_sure():
    [finding] = kolag.proofread("포인터가 가르키는 값")
    assert set(finding.suggestions) == {"가리키는", "가르치는"}
    assert not finding.sure


def test_only_sure_findings_are_applied_on_request():
    text = "숙제가 다 됬다. 잘 먹었어용. 감기 빨리 낳으세요."
    assert [one.sure for one in kolag.proofread(text)] == [True, False, False]
    assert kolag.correct(text) == "숙제가 다 됐다. 잘 먹었어용. 감기 빨리 낳으세요."
    assert kolag.correct(text, sure=False) == "숙제가 다 됐다. 잘 먹었어요. 감기 빨리 나으세요."


@pytest.mark.parametrize(
    ("ignore", "right"), [((), "먹고 싶었다"), ("spacing", "먹고싶었다"), ("spelling", "먹고 싶엇다")]
)
def test_each_mistake_of_a_word_is_ignored_by_itself(ignore, right):
    assert kolag.correct("밥을 먹고싶엇다.", ignore=ignore, sure=False) == f"밥을 {right}."


def test_a_correction_keeps_the_writers_characters():
    wrong, right = (
        unicodedata.normalize("NFD", text) for text in ("제가 할께요. 나도 할수 있다.", "제가 할게요. 나도 할 수 있다.")
    )
    assert kolag.correct(wrong, sure=False) == right
    assert kolag.correct("３를 더한다.", sure=False) == "３을 더한다."


def damaged(line, chance):
    """A space lost or added, a letter changed, or a syllable doubled."""
    letters = unicodedata.normalize("NFD", line)
    at, place = chance.randrange(len(letters)), chance.randrange(1, len(line))
    ways = [
        line[:place] + line[place:].replace(" ", "", chance.randint(1, 3)),
        line[:place] + " " + line[place:],
        line[:place] + line[place - 1 :],
        letters[:at] + chr(ord(letters[at]) + chance.choice([-1, 1])) + letters[at + 1 :],
    ]
    return unicodedata.normalize("NFC", chance.choice(ways))


def test_promises_hold_on_thousands_of_damaged_lines():
    chance = random.Random(17)
    lines = {damaged(damaged(line, chance), chance) for line in LINES for _ in range(170)}
    assert sum(bool(kolag.proofread(line)) for line in lines) > 1500
    assert [message for line in sorted(lines) for message in broken_promises(line)] == []


def test_work_grows_in_step_with_the_text(monkeypatch):
    """The characters that are searched stand for the time."""
    tagger, searched = kolag.Analyzer()._session.tagger, []
    search = type(tagger).search
    monkeypatch.setattr(type(tagger), "search", lambda self, text: searched.append(len(text)) or search(self, text))
    chance = random.Random(17)
    for size in (12, 600):
        work = []
        for length in (2400, 9600):
            words = ("".join(chance.choices("이가지기어아", k=size)) for _ in range(length // size))
            searched.clear()
            kolag.proofread(" ".join(words))
            work.append(sum(searched) / length)
        assert 1 <= work[1] < 1.5 * work[0] < 300


def test_no_prolog_engine_is_started():
    program = (
        "import sys, kolag; assert kolag.correct('돕아요. 사용 합니다. 방볍이 없다.').split()[0] == '도와요.';"
        "assert not {'pyswip', 'janus_swi'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", program], check=True)


@pytest.mark.parametrize("name", ["usage.bin", "ngrams.bin", "context.bin", "judge.bin"])
def test_a_damaged_model_is_named(name, root, tmp_path, monkeypatch):
    usage = sys.modules[import_module("kolag._usage.words").model_tables.__module__]

    (tmp_path / "model").mkdir()
    (tmp_path / "model" / name).write_bytes((root / "model" / name).read_bytes()[:-9])
    monkeypatch.setattr(usage, "data_folder", lambda: tmp_path)
    with pytest.raises(kolag.SetupError, match=f"{name} is missing or damaged"):
        usage.model_tables.__wrapped__(name)


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("그러면 안 되요.", "그러면 안 돼요."),
        ("저는 학교을 다닙니다.", "저는 학교를 다닙니다."),
        ("몇일 뒤에 만나요.", "며칠 뒤에 만나요."),
        ("어제 밥을 먹엇다.", "어제 밥을 먹었다."),
        ("제가 할께요.", "제가 할게요."),
        ("설정 파일을 사용 합니다.", "설정 파일을 사용합니다."),
        ("《토지》를 읽고 케잌을 먹었다.", "《토지》를 읽고 케이크를 먹었다."),
        ("막연한 걱정으로 안절부절 못하는 상태다.", "막연한 걱정으로 안절부절못하는 상태다."),
        ("결과는 3를 넘는다.", "결과는 3을 넘는다."),
        ("그는 'SNS'을 즐긴다.", "그는 'SNS'를 즐긴다."),
        ("오피스 2010는 봄에 나왔다.", "오피스 2010은 봄에 나왔다."),
        ("도무지 이해가 안된다.", "도무지 이해가 안 된다."),
        ("도서관에 가면 빈 자리가 없다.", "도서관에 가면 빈자리가 없다."),
        ("계획이 갑자기 바뀌였다.", "계획이 갑자기 바뀌었다."),
    ],
)
def test_a_plain_mistake_is_sure(wrong, right):
    assert kolag.correct(wrong) == right
