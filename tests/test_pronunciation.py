"""Numbers in words, pronunciation and romanisation. The expected sounds are those that the standards give."""

import json
import random
import subprocess
import unicodedata

import kolag
import pytest

ALOUD = """
    6월 10일에 3명이 12,500원을 냈다 > 유월 십 일에 세 명이 만 이천오백 원을 냈다
    3분, 20번째, 1번째, 3시 10분 > 삼 분, 스무 번째, 첫 번째, 세 시 십 분
    10월 3월16일 06월 > 시월 삼월 십육 일 유월
    20살 21살 99마리 100명 0개 > 스무 살 스물한 살 아흔아홉 마리 백 명 영 개
    3개 3개월 3시간 13시 3달 3달러 3개국 > 세 개 삼 개월 세 시간 십삼 시 세 달 삼 달러 삼 개국
    제3장, 3번 출구, 20대, 차 3대를 > 제삼 장, 삼 번 출구, 이십 대, 차 세 대를
    1째 3째 12째 > 첫째 셋째 열두째
    3.14 0.5% -5℃ 1/5을 > 삼 점 일사 영 점 오 퍼센트 마이너스 오 도 오분의 일을
    $3 ₩1,000 3kg 5 km > 삼 달러 천 원 삼 킬로그램 오 킬로미터
    10000 110000 100000000 1234567890 > 만 십일만 일억 십이억 삼천사백오십육만 칠천팔백구십
    1만 원, 1억2천만원, 10여명 > 만 원, 일억 이천만 원, 십여 명
    2024-06-10에 09:05 12:00 3:2 > 이천이십사 년 유월 십 일에 아홉 시 오 분 열두 시 삼 대 이
    02-123-4567 1588-1234 007 > 공이 일이삼 사오육칠 일오팔팔 일이삼사 공공칠
    3~5명, 3~5만 원 > 세 명에서 다섯 명, 삼만에서 오만 원
    3을 2는 10이다 > 삼을 이는 십이다
    MP3 5G v1.2 x_1 > MP3 5G v1.2 x_1
"""
# By the article of 표준 발음법.
SAID = {
    5: "가져 가저, 다쳐 다처, 무늬 무니, 희망 히망, 협의 혀븨",
    9: "닦다 닥따, 키읔 키윽, 옷 옫, 있다 읻따, 덮다 덥따",
    10: "넋과 넉꽈, 앉다 안따, 여덟 여덜, 넓다 널따, 핥다 할따, 밟다 밥따, 밟는 밤는, 넓죽하다 넙쭈카다",
    11: "흙과 흑꽈, 맑다 막따, 젊다 점따, 읊고 읍꼬, 맑게 말께, 묽고 물꼬",
    12: "놓고 노코, 많고 만코, 닳지 달치, 각하 가카, 밝히다 발키다, 꽂히다 꼬치다, 놓는 논는, 뚫는 뚤른",
    13: "깎아 까까, 옷이 오시, 꽃을 꼬츨, 밭에 바테, 덮이다 더피다, 싫어도 시러도",
    14: "넋이 넉씨, 앉아 안자, 닭을 달글, 값을 갑쓸, 없어 업써",
    15: "밭_아래 바_다래, 맛없다 마덥따, 겉옷 거돋, 헛웃음 허두슴, 값어치 가버치, 맛있다 마싣따",
    16: "디귿이 디그시, 키읔을 키으글, 피읖에 피으베",
    17: "굳이 구지, 밭이 바치, 미닫이 미다지, 닫히다 다치다",
    18: "먹는 멍는, 국물 궁물, 옷맵시 온맵씨, 앞마당 암마당, 밥_먹는다 밤_멍는다",
    19: "담력 담녁, 강릉 강능, 막론 망논, 협력 혐녁",
    20: "난로 날로, 신라 실라, 칼날 칼랄, 의견란 의견난, 생산량 생산냥, 결단력 결딴녁, 입원료 이붠뇨",
    23: "국밥 국빱, 옆집 엽찝, 꽃다발 꼳따발",
    24: "신을_신고_간다 시늘_신꼬_간다, 경찰에_신고 경차레_신고, 더듬지 더듬찌, 닮고 담꼬, 안기다 안기다",
    25: "넓게 널께, 훑소 훌쏘, 여덟도 여덜도",
    26: "갈등 갈뜽, 발전 발쩐, 물질 물찔, 일시 일씨, 몰상식 몰쌍식, 허허실실 허허실실, 알제리 알제리",
    27: "할_것을 할_꺼슬, 만날_사람 만날_싸람, 할수록 할쑤록, 할지라도 할찌라도, 길을_가다 기를_가다",
    28: "문고리 문꼬리, 눈동자 눈똥자, 산새 산쌔, 길가 길까, 발바닥 발빠닥, 술잔 술짠, 등불 등뿔, 강줄기 강쭐기",
    29: "솜이불 솜니불, 꽃잎 꼰닙, 영업용 영엄뇽, 송별연 송벼련, 서울역 서울력, 할_일 할_릴, 옷_입다 온_닙따",
    30: "콧날 콘날, 깻잎 깬닙, 나뭇잎 나문닙",
}
ROMAN = """구미 gumi, 백암 baegam, 합덕 hapdeok, 월곶 wolgot, 벚꽃 beotkkot, 설악 seorak, 칠곡 chilgok, 울릉 ulleung,
    대관령 daegwallyeong, 광희문 gwanghuimun, 백마 baengma, 종로 jongno, 왕십리 wangsimni, 별내 byeollae, 신라 silla,
    학여울 hangnyeoul, 알약 allyak, 해돋이 haedoji, 같이 gachi, 굳히다 guchida, 좋고 joko, 잡혀 japyeo, 묵호 mukho,
    집현전 jiphyeonjeon, 압구정 apgujeong, 낙동강 nakdonggang, 팔당 paldang, 샛별 saetbyeol, 울산 ulsan,
    신문로 sinmunno"""
ASK = """
:- use_module(library(http/json)).
ask :-
    maplist([Stream]>>set_stream(Stream, encoding(utf8)), [user_input, user_output]),
    kolag_grammar:open_grammar(standard, G),
    json_read_dict(user_input, Questions),
    forall(member(Question, Questions), ( answer(G, Question, Answer), writeln(Answer) )).
answer(_, Text, Spoken) :- string(Text), !, read_aloud(Text, Spoken).
answer(G, Rows, Sounds) :-
    findall(Tag-Surface, ( member([Name, Surface], Rows), atom_string(Tag, Name) ), Morphemes),
    kolag_pronounce:morphemes_pronounced(G, Morphemes, Sounds).
"""
NUMBERS = dict(line.strip().split(" > ") for line in ALOUD.strip().splitlines())


def pairs(text):
    return dict([word.replace("_", " ") for word in pair.split()] for pair in text.split(","))


@pytest.fixture
def prolog(root, tmp_path):
    def ask(questions):
        (tmp_path / "ask.pl").write_text(ASK, encoding="utf-8")
        command = ["swipl", "-g", "ask", "-t", "halt", root / "prolog" / "kolag.pl", tmp_path / "ask.pl"]
        return subprocess.run(command, input=json.dumps(questions), capture_output=True, encoding="utf-8").stdout

    return lambda questions: ask(questions).splitlines()


@pytest.mark.parametrize("text", NUMBERS)
def test_numbers_in_words(text):
    assert kolag.read_aloud(text) == NUMBERS[text]


def test_a_number_with_no_name_is_read_by_its_digits():
    assert kolag.read_aloud("12" * 3000) == "일이" * 3000


@pytest.mark.parametrize(
    ("morphemes", "joined"),
    [
        ("셋/NR 개/NNB", "세 개"),
        ("스물/NR 살/NNB", "스무 살"),
        ("스물/NR 하나/NR 명/NNB", "스물한 명"),
        ("셋/NR 이/JKS", "셋이"),
    ],
)
def test_join_counts(morphemes, joined):
    assert kolag.join(one.split("/") for one in morphemes.split()) == [joined]


@pytest.mark.parametrize("article", SAID)
def test_the_standard_pronunciation(article):
    said = pairs(SAID[article])
    assert {text: kolag.pronounce(text) for text in said} == said


def test_the_official_romanisation():
    written = pairs(ROMAN)
    assert {text: kolag.romanize(text, system="revised") for text in written} == written
    assert kolag.romanize("옷 입다, 2번!", "revised") == "ot ipda, 2beon!"
    assert kolag.romanize("신라") == kolag.romanize("신라", "yale") != "silla"
    with pytest.raises(ValueError, match="'yale' or 'revised'"):
        kolag.romanize("신라", "mccune")


def test_other_text_stays_and_decomposed_text_reads_alike():
    assert kolag.pronounce("") == ""
    assert kolag.pronounce("옷.\r\n\t입다  ㅋㅋ ok 😀 16") == "옫.\r\n\t입따  ㅋㅋ ok 😀 심뉵"
    assert kolag.pronounce(unicodedata.normalize("NFD", "꽃\u200b잎이 맑다")) == "꼰니피 막따"


def test_the_learners_table_says_the_form_that_it_spelt():
    forms = [
        form for part in kolag.paradigm("신다").sections for row in part.rows for cell in row.cells for form in cell
    ]
    said = {form.text: form.pronunciation for form in forms}
    assert [said[text] for text in ("신고", "신을 거예요", "신는다")] == ["신꼬", "시늘 꺼예요", ""]


def test_a_grammar_without_these_facts(lee):
    for call in (lee.read_aloud, lee.pronounce, lambda text: lee.romanize(text, "revised")):
        with pytest.raises(kolag.LexiconError, match="the grammar has no"):
            call("부모")


@pytest.mark.parametrize(
    ("fact", "cause"),
    [
        ("juncture(a, [finals: ㄱ]).", "final"),
        ("sound_change(a, [nowhere], ['ㄱ.' -> 'ㅇ.']).", "nowhere"),
        ("aloud([n: digts], [n]).", "digts"),
        ("aloud([n: digit], [sino(m)]).", "label"),
        ("text_pattern(a, [a]). aloud([a], []).", "defined by itself"),
        ("word_parts(tense, '산새').", "hyphen"),
    ],
)
def test_a_bad_fact_is_named(edited_lee, fact, cause):
    with pytest.raises(kolag.LexiconError, match=rf"entries.pl:\d+: .*{cause}"):
        kolag.Analyzer(grammar=edited_lee(new=fact))


def test_python_reads_numbers_as_prolog_does(prolog):
    pick, pieces = random.Random(1), [*"0012369,.:/-~ %$만천제명시월대번째을a", "10", "2024", "000", "kg", "개월"]
    texts = [*NUMBERS, *("".join(pick.choices(pieces, k=pick.randint(1, 8))) for _ in range(1000))]
    assert dict(zip(texts, prolog(texts), strict=True)) == {text: kolag.read_aloud(text) for text in texts}


def tagged(text):
    """The tags and surfaces of a text's best reading, with a final consonant as Prolog has it."""
    rows = []
    for word in kolag.tag(text):
        rows.append(["space", " "])
        for one in word.readings[0].morphemes:
            surface = one.surface
            if surface and "LETTER" in (name := unicodedata.name(surface[0])):
                surface = unicodedata.lookup(name.replace("LETTER", "JONGSEONG")) + surface[1:]
            rows.append([one.tag.lower(), surface])
    return rows[1:]


def test_python_pronounces_as_prolog_does(prolog):
    pick, words = random.Random(1), [text for examples in SAID.values() for text in pairs(examples)]
    texts = [*words, *(pick.choice(["", " ", ", "]).join(pick.choices(words, k=3)) for _ in range(300))]
    assert dict(zip(texts, prolog([*map(tagged, texts)]), strict=True)) == {
        text: kolag.pronounce(text) for text in texts
    }


def test_the_commands(cli):
    assert cli("read-aloud", stdin="3명\n6월\n").stdout == "세 명\n유월\n"
    assert cli("pronounce", "--input-format", "html", stdin="<p><b>꽃잎</b>이</p>\n").stdout.strip() == "꼰니피"
    assert json.loads(cli("romanize", "--system", "revised", "-f", "jsonl", stdin="신라").stdout)["text"] == "silla"
