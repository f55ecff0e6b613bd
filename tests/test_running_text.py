"""Text as people type it: readings, sentences, spaces and flat morphemes."""

import unicodedata

import kolag
import pytest
from hypothesis import given
from hypothesis import strategies as st


def best(text):
    return [word.readings[0] for word in kolag.tag(text)]


@pytest.mark.parametrize(
    ("text", "level"),
    [("숙제 했나요", "polite"), ("내가 할게", "intimate"), ("이거 맞죠", "polite"), ("내일 갈 거야", "intimate")],
)
def test_a_sentence_needs_no_mark_to_end_in_a_predicate(text, level):
    assert best(text)[-1].features.get("level") == level


@pytest.mark.parametrize(
    ("text", "position", "lemma"),
    [
        ("전화를 걸었다.", 1, "걸다"),
        ("공원을 천천히 걸었다.", 2, "걷다"),
        ("음악을 들었다.", 1, "듣다"),
        ("가방을 들었다.", 1, "들다"),
        ("비용이 생각했던 것보다 훨씬 더 많이 들었다.", 6, "들다"),
        ("개가 지나가던 아이의 다리를 갑자기 세게 물었다.", 6, "물다"),
        ("서울에서 혼자 사는 사람", 2, "살다"),
        ("시장에서 과일을 사는 사람", 2, "사다"),
        ("과일을 파는 가게", 1, "팔다"),
        ("삽으로 땅을 파는 일", 2, "파다"),
        ("내가 아는 사람", 1, "알다"),
        ("우는 아이를 달랬다.", 0, "울다"),
        ("안녕히 주무세요.", 1, "주무시다"),
        ("비만 치료", 0, "비만"),
        ("추진", 0, "추진"),
        ("고려대 교수", 0, "고려대"),
        ("내년도 예산", 0, "내년도"),
        ("가다", 0, "가다"),
        ("가게", 0, "가게"),
        ("좋아하지만", 0, "좋아하다"),
        ("가져가세요", 0, "가져가다"),
        ("미술관에서 만난 그 늙은 화가 이야기를 오래 들었다.", 4, "화가"),
        ("동생이 또 약속을 어겨서 나는 정말 화가 많이 났다.", 6, "화"),
        ("상의 단추를 잠그고 바지를 입었다.", 0, "상의"),
        ("노벨상을 받은 그는 이 상의 영광을 동료에게 돌렸다.", 4, "상"),
        ("그건 내 거 아냐.", 3, "아니다"),
        ("우물을 깊이 팔수록 물이 차가워졌다.", 2, "파다"),
    ],
)
def test_words_choose_among_homographs(text, position, lemma):
    assert best(text)[position].lemma == lemma
    if " " not in text:
        assert kolag.analyze(text)[0].lemma == lemma


@pytest.mark.parametrize(
    ("word", "reading"),
    [
        ("먹었어용", "먹/VV+었/EP+어요/EF"),
        ("좋앗어요", "좋/VA+았/EP+어요/EF"),
        ("휴무입니당", "휴무/NNG+이/VCP+ㅂ니다/EF"),
        ("재밌닼ㅋㅋ", "재밌/VA+다/EF+ㅋㅋ/SW"),
        ("먹었구요", "먹/VV+었/EP+고요/EF"),
        ("나두", "나/NP+도/JX"),
        ("걍", "그냥/MAG"),
    ],
)
def test_chat_spellings_are_guesses_with_the_standard_morphemes(word, reading):
    [found] = best(word)
    assert (str(found), found.guessed) == (reading, True)
    assert kolag.analyze(word) == []


@pytest.mark.parametrize(("text", "counter"), [("기온이 3도 올랐다", "도"), ("지하철 2호선을 탔다", "호선")])
def test_a_counter_follows_digits(text, counter):
    assert [m.form for m in kolag.morphemes(text, tags="NNB")] == [counter]


@pytest.mark.parametrize("noun", ["메서드", "번들러", "영국군"])
def test_nouns_of_edited_text_are_known(noun):
    assert kolag.analyze(noun + "도")[0].lemma == noun


def test_hashtags_and_mentions_are_one_morpheme():
    assert [m.form for m in kolag.morphemes("#주말여행#맛집 @sample_user C#")] == [
        "#주말여행",
        "#맛집",
        "@sample_user",
        "C",
        "#",
    ]


def test_a_new_compound_of_known_words_is_split():
    assert [m.form for m in kolag.morphemes("고양이도서관에 갔다", tags="NNG")] == ["고양이", "도서관"]


def test_a_run_on_word_is_read_as_its_words():
    spaced = "안녕하세요 고객님 주문하신 상품이 오늘 출발했으며 내일 오후에 도착할 예정입니다"
    solid = spaced.replace(" ", "")
    [reading] = best(solid)
    assert reading.guessed
    assert {"고객", "상품", "오늘", "내일", "예정"} <= {m.form for m in reading.morphemes}
    assert kolag.space(solid) == spaced


@pytest.mark.parametrize(
    ("text", "spaced"),
    [
        ("할수있다", "할 수 있다"),
        ("2억3천만원", "2억 3천만 원"),
        ("1억4400만원", "1억 4400만 원"),
        ("약2억3천만건의", "약 2억 3천만 건의"),
        ("3천만5천원", "3천만 5천 원"),
        ("1조2000억원", "1조 2000억 원"),
        ("3천5백원", "3천5백 원"),
        ("1만여명", "1만여 명"),
        ("3000원", "3000원"),
        ("비가 왔다.우산이없다", "비가 왔다. 우산이 없다"),
        ("사과를3개샀다", "사과를 3개 샀다"),
        ("사과5개주세요", "사과 5개 주세요"),
        ("2024년3월5일에만나요", "2024년 3월 5일에 만나요"),
        ("약5분걸려요", "약 5분 걸려요"),
        ("글쎄,,모르겠다,정말", "글쎄,, 모르겠다, 정말"),
        ("그는“가자”고 했다", "그는 “가자”고 했다"),
        ("내일은다시PC를 켠다", "내일은 다시 PC를 켠다"),
        ("LG전자의 A씨가 a,b를 썼다", "LG전자의 A씨가 a,b를 썼다"),
        ("화면을 다시 렌더링합니다", "화면을 다시 렌더링합니다"),
        ("여러분께 감사드립니다", "여러분께 감사드립니다"),
        ("제3회 대회에서 코로나19가 MP3처럼 1대1로", "제3회 대회에서 코로나19가 MP3처럼 1대1로"),
        ("국립중앙박물관에서  3.14를\r\nwww.a.kr에", "국립중앙박물관에서  3.14를\r\nwww.a.kr에"),
        (unicodedata.normalize("NFD", "밥을먹었다"), unicodedata.normalize("NFD", "밥을 먹었다")),
    ],
)
def test_space(text, spaced):
    assert kolag.space(text) == spaced


def test_space_takes_a_word_of_any_length():
    spaced = kolag.space("오늘은비가옵니다" * 1000)
    assert spaced.replace(" ", "") == "오늘은비가옵니다" * 1000
    assert spaced.count("오늘은 비가 옵니다") > 990


@pytest.mark.parametrize(
    "sentences",
    [
        ["기호 ( 는 연다.", " 내용을 쓴다.", " 기호 ) 는 닫는다."],
        ["기호 [는 연다.", " 내용을 쓴다.", " 기호 ]는 닫는다."],
        ["기호 ( 뒤에 쓴다.", " 기호 ) 앞에도 쓴다."],
        ["그 일 ( 비가 왔다. 나는 몰랐다. ) 때문이다."],
        ["배송이 정말 빠릅니다", " 포장도 꼼꼼했어요"],
        ["어제 다녀왔음", " 사람이 너무 많았음"],
        ["먹을래?😀", " 나는 배고파."],
        ["정말 좋아요 ㅋㅋ", " 또 올게요"],
        ["신제품을 내놓는다.", "가격은 미정이다."],
        ["그는 “비가 온다. 우산을 챙겨라.” 하고 말했다.", " 나는 웃었다."],
        ["비가 오나 보다.", " 집에 갈까 싶다."],
        ["원주율은 3.14이고 Dr. Kim은 U.S.에 산다."],
        ["비가 왔다．", " 눈이 온다．"],
        ["제목", "\n\n본문이다."],
        ["가. 서류를 낸다.", " 나. 면접을 본다."],
        ["절차는 다음과 같다.", " 가. 서류 제출", " 나. 면접", " 다. 발표"],
        ["① 서류를 낸다.", " ② 면접을 본다."],
        ["조건은 (1) 나이, (2) 학력이다."],
        ["2024. 1. 2. 개정된 법이다."],
        ["누구야?", " 나.", " 문 열어."],
        ["자.", " 이제 시작하자."],
        ["비가 왔다", "우산이 없어서 뛰었다"],
        ["하루 종일 왔다갔다 했다."],
        ["그는 (어제 왔다.", " 오늘 갔다.", " 1) 내일 온다."],
        ["시험을 망쳤어요 :(", " 그래도 웃는다.", " 내일은 잘하자 :)"],
        ['화면은 5" 크기다.', ' 그는 "작다"고 했다.'],
        ["학교에 가다 친구를 만났다"],
        ["집에 갔다 다시 왔다"],
        ["불을 켰다 껐다"],
        ["일을 시작했다 중단했다"],
        ["영화를 봤다", " 결말이 슬펐다"],
    ],
)
def test_sentences(sentences):
    text = "".join(sentences)
    found = kolag.sentences(text)
    assert [one.text for one in found] == [one.strip() for one in sentences]
    for number, sentence in enumerate(found):
        assert text[sentence.start : sentence.end] == sentence.text
        assert [(word.text, word.sentence) for word in sentence.words] == [
            (one, number) for one in sentence.text.split()
        ]
    starts = {word.start: word.sentence for sentence in found for word in sentence.words}
    assert [(word.text, word.sentence) for word in kolag.tag(text)] == [
        (word.text, starts[word.start]) for word in kolag.tag(text)
    ]


def test_full_width_characters_and_direction_marks_read_as_plain_text():
    text = "\u202bＡＢＣ는\u202c ３개다．"
    assert list(map(str, best(text))) == list(map(str, best("ABC는 3개다.")))
    assert [text[m.start : m.end] for m in kolag.morphemes(text, tags=["SL", "SN", "SF"])] == ["ＡＢＣ", "３", "．"]
    assert [kolag.attach("ＵＲＬ", "를"), kolag.attach("３", "를")] == ["ＵＲＬ을", "３을"]


def test_morphemes():
    assert [str(m) for m in kolag.morphemes("비가 왔다")] == ["비/NNG", "가/JKS", "오/VV", "았/EP", "다/EF"]
    assert [m.form for m in kolag.morphemes("서울에서 공부했다", tags=("nnp", "VV"), whole=True)] == ["서울", "공부하"]
    with pytest.raises(ValueError, match="unknown tag 'NOUN'"):
        kolag.morphemes("비", tags=["NOUN"])


def test_an_entry_with_a_space_matches_across_words():
    analyzer = kolag.Analyzer()
    analyzer.add_word("치즈 돈가스", "NNP")
    text = "치즈 돈가스를 먹었다"
    assert [(m.form, m.tag, m.start, m.end) for m in analyzer.morphemes(text)[:2]] == [
        ("치즈 돈가스", "NNP", 0, 6),
        ("를", "JKO", 6, 7),
    ]
    assert [word.readings[0].lemma for word in analyzer.tag(text)] == ["치즈 돈가스", "치즈 돈가스", "먹다"]
    assert analyzer.morphemes("치즈돈가스를")[0].form == "치즈 돈가스"
    assert analyzer.morphemes("치즈 케이크를")[0].form == "치즈"


@given(st.lists(st.sampled_from([*"가는을다요했먹어학교 .?'\"“”(1aㅋ\u200b\u1100\u1161\n😀", "습니다"])).map("".join))
def test_nothing_is_lost(text):
    assert kolag.space(text).replace(" ", "") == text.replace(" ", "")
    kept = "".join(sentence.text for sentence in kolag.sentences(text))
    assert "".join(kept.replace("\u200b", "").split()) == "".join(text.replace("\u200b", "").split())


@pytest.mark.parametrize("call", [kolag.sentences, kolag.space, kolag.morphemes, kolag.proofread, kolag.correct])
def test_bytes_are_refused(call):
    with pytest.raises(TypeError, match="expected a str"):
        call("가".encode())


@pytest.mark.parametrize("morphemes", ["먹/VV+다/EF", None, 3, [3], [("먹", 3)]])
def test_join_names_a_wrong_type(morphemes):
    with pytest.raises(TypeError, match="expected"):
        kolag.join(morphemes)
