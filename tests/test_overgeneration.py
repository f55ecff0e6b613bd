"""The grammar builds Korean and nothing else. The forms here are model-labelled."""

import itertools

import kolag
import pytest

IMPOSSIBLE = {
    "a particle after an ending": "먹으시지마저가 먹었겠으니까부터의 먹었지가 먹는데만 먹어야도 읽으면서를",
    "a clipped particle after an ending": "먹으시었었언요 읽었을깐커녕 읽었던질",
    "a second quotation": "먹었었겠냐냔 읽었느냐냐고 읽자라라고",
    "a tense that the ending refuses": "먹으셨으려고서 예뻤으려다 읽겠을까 읽었을수록 읽겠으려고 읽겠더라도록",
    "an adjective with an intention": "맛있으려고 예쁘려고 높고자",
    "particles out of their slots": "책과다가는커녕요 책밖에로 책조차만 책에서에 책도는 책까지부터 책만에게",
    "a person's suffix on a thing": "책님 책께 책께서 책에게 책들에게 의자한테 그것께서 학교께서",
    "respect for oneself": "저께서 나께서 저님 강아지께서",
    "a wrong contraction": "가아요 공부하어요 푸어 고마와요 추웁니다 아니였다 아니예요 고려도록",
    "a far-fetched compound": "친구이 친구과 집로 산로",
    "오 after a tense": "읽었으오 읽으셨으오만 읽겠으우",
    "a late particle on an ending": "읽으셔야만의 읽으시어부턴",
    "too much after a late particle": "학교와까지가 학교들에를요 학교까지만의 학교부터와는 학교에로부터",
    "a long chain after a nominal ending": "읽으시기까지로도 읽으시기부터밖에요 읽음까지와도 읽으시기만으로서",
    "요 after an ending of books": "읽거니와요 읽을뿐더러요 읽었건요 읽었으련만요 읽다시피요 읽었었어야요",
    "an afterword on a quotation": "읽겠다더군그래 읽었댔습니다그려 읽는다오마는 읽는다냐마는",
    "an old ending after a compound tense": "읽었었으리니라 읽었겠나이다 읽어야겠사옵니다 읽었사옵디다 읽었사옵소서",
    "a retrospective or rare ending after a compound tense": "읽었겠더니 읽었겠더이다 읽었었으리다 읽었겠을라고",
    "a past on a quoted guess or pluperfect": "읽겠더랬다 읽었겠댔어 읽었었댔는데",
    "speech after 시어": "읽으시어야겠다 읽으시었었다 읽으시었걸랑 읽으시었댔어 읽으시었는지조차 읽으시어다가",
    "a third particle after a compound one": "친구에게서부터요 친구에게까지만은 형님네에게서부터 형님네에까지만",
    "an old ender on the wrong class": "예쁘누 예쁘느뇨 먹으뇨 먹로고 예쁘누나 먹은지고 예쁜다손 예쁘사이다 먹런가",
    "an old ender in the wrong shape": "먹외다 가쇠다 먹을쏘냐요 먹오이다 먹사이다 먹니만치 딸으외다 읽었으외다",
    "a suffix on the wrong word": "뿐부로 책상분께 학습가 예쁘고프다 먹직하다 책께옵서",
    "률 for 율, and the reverse": "합격율 환률 백분률 성공율",
}
ORDINARY = """
    읽겠다고는 읽기만을 읽기에는 읽었길 읽느냐에는 읽는지조차 읽었다는데도 읽으면서까지도 읽어서라도
    읽으려다가 읽으려나 읽었겠지요 읽었었다고 읽어봤자 읽잖아요 읽더라고요 텐데요 있으려고 학생이라서
    읽으시었다 읽으시었다면 읽으시었는데 읽으셔야겠다 읽었었더랬다 읽겠댔어 형님네랑 형님네에서는 친구에게서부터는
    읽는다기보다는 읽었더라면 누군가에게 가옵소서
    책만으로는 책에서만큼은 책에서부터는 책뿐만이 책마다의 여기다가 친구에게로까지 선생님께서만이 강아지에게 뭘요 저들은
    좋다고들 함으로써만 읽고부터는 읽어야만이 되기까지의 지금까지와는 학교에까지도 우리끼리만의 나뿐만은 아니고서야
    읽는다네요 읽었다더라고요 읽는다뇨 그렇다면야 좋으라고 같으니라고 어렵나요 읽었겠냐며 읽어야겠다던데 읽어야겠구먼
    질척이는 마비시키다 노약자석 조카뻘 걔네들 큰다 능력치 예측치
    계세요 주무세요 드세요 아녜요 합격률 할인율 증가율 연구결과 생선구이 첼로를
    아낌없는 뜻깊은 수많은 사랑스러운 객관적인 투자금 레몬즙 영화평 유튜버 키오스크 챗봇 샤워실에서
"""


@pytest.mark.parametrize("kind", IMPOSSIBLE)
def test_what_is_not_korean_is_refused(kind):
    assert [word for word in IMPOSSIBLE[kind].split() if kolag.analyze(word)] == []


def test_long_but_ordinary_words_are_accepted():
    assert [word for word in ORDINARY.split() if not kolag.analyze(word)] == []


@pytest.mark.parametrize(
    ("word", "morphemes"),
    [
        ("그렇고말고", "그렇/VA+고말고/EF"),
        ("톰보고", "톰/NNP+보고/JKB"),
        ("있게그려", "있/VV+게/EF+그려/JX"),
        ("있었더니만큼", "있/VA+었/EP+더니만큼/EC"),
        ("없으니만치", "없/VA+으니만치/EC"),
        ("딸이외다", "딸/NNG+이/VCP+외다/EF"),
        ("있누", "있/VA+누/EF"),
        ("1일부로", "1/SN+일/NNB+부/XSN+로/JKB"),
        ("담당자분", "담당자/NNG+분/XSN"),
        ("이건데요", "이거/NP+이/VCP+ㄴ데요/EF"),
        ("뭐냐면요", "뭐/NP+이/VCP+냐면/EC+요/JX"),
        ("했더랬어요", "하/VV+였/EP+더랬/EP+어요/EF"),
        ("간다니깐요", "가/VV+ㄴ다니깐요/EF"),
        ("괬다", "괴/VV+었/EP+다/EF"),
        ("갖다줘", "갖다주/VV+어/EF"),
    ],
)
def test_a_rare_form_is_read_with_no_guess(word, morphemes):
    assert morphemes in map(str, kolag.analyze(word))


def test_the_endings_of_stories_verse_and_scripture_are_accepted():
    words = """
        읽느뇨 높으뇨 읽더뇨 꿈이런가 잊을쏘냐 흐르누나 사람이로고 가엾은지고 좋을시고 읽을진저 읽을지니라 읽으려마
        읽잖수 읽었수 읽었소이다 왕이로소이다 읽더이다 읽으리이까 읽으사이다 읽었쇠다 읽읍시다그려 읽겠도다 읽을까마는
        읽은즉슨 읽을지니 읽을진댄 읽기로선들 높다손 읽는다손 읽느니만치 임금께옵서 읽으옵시고 보고픈 먹음직한 수집가가
    """
    assert [word for word in words.split() if not kolag.analyze(word)] == []


@pytest.mark.parametrize(
    ("word", "lemma"),
    [
        ("모르겠어서", "모르다"),
        ("예쁘려고", "예쁘다"),
        ("의자에게", "의자"),
        ("좋구만", "좋다"),
        ("과학만으로서는", "과학"),
        ("통해서보다는", "통하다"),
    ],
)
def test_a_marginal_chain_is_read_as_a_guess_and_never_generated(word, lemma):
    assert not kolag.check(word)
    assert any(one.lemma == lemma and one.guessed for one in kolag.tag(word)[0].readings)
    assert word not in {form.surface for form in kolag.paradigm(lemma).forms()}


@pytest.mark.parametrize(
    ("lemma", "features", "first"),
    [
        ("먹다", {"level": "polite", "honorific": True}, "드세요"),
        ("마시다", {"level": "polite", "honorific": True}, "드세요"),
        ("자다", {"level": "polite", "honorific": True}, "주무세요"),
        ("있다", {"level": "polite", "honorific": True}, "계세요"),
        ("하다", {"function": "adnominal", "tense": "past"}, "한"),
        ("나", {"number": "plural"}, "우리"),
        ("저", {"number": "plural", "case": "nominative"}, "저희가"),
        ("친구", {"case": "ablative"}, "친구에게서"),
        ("도서관", {"case": "ablative"}, "도서관에서"),
        ("도서관", {"case": "locative"}, "도서관에"),
        ("나무", {"case": "dative"}, "나무에"),
        ("아니다", {"connective": "cause"}, "아니라서"),
        ("학생이다", {"connective": "cause"}, "학생이라서"),
    ],
)
def test_the_usual_form_comes_first(lemma, features, first):
    assert kolag.generate(lemma, **features)[0] == first


def reading(word, morphemes):
    return next(one for one in kolag.analyze(word) if str(one) == morphemes)


def test_inflecting_finds_the_usual_form():
    assert reading("거예요", "거/NNB+이/VCP+에요/EF").inflect(level="deferential")[0] == "겁니다"
    assert reading("나는", "나/NP+는/JX").inflect(number="plural") == ["우리는"]


@pytest.mark.parametrize(
    ("word", "lemma", "features"),
    [
        ("계세요", "계시다", {"level": "polite", "honorific": True}),
        ("주무세요", "주무시다", {"level": "polite", "sentence_type": "imperative"}),
        ("아녜요", "아니다", {"level": "polite"}),
        ("도서관에서", "도서관", {"case": "locative"}),
        ("좋아하지만", "좋아하다", {"connective": "but"}),
        ("가져가세요", "가져가다", {"honorific": True}),
        ("좋았음", "좋다", {"function": "final", "register": "colloquial"}),
    ],
)
def test_the_right_reading_is_there(word, lemma, features):
    assert any(one.lemma == lemma and features.items() <= one.features.items() for one in kolag.analyze(word))


@pytest.mark.parametrize(
    ("morphemes", "word"),
    [
        ("읽/VV 으십시오/EF", "읽으십시오"),
        ("살/VV 으십시다/EF", "사십시다"),
        ("듣/VV 으셔요/EF", "들으셔요"),
        ("하/VV 여야만/EC", "해야만"),
        ("읽/VV 음에도/EC", "읽음에도"),
        ("학교/NNG 에서부터/JX", "학교에서부터"),
        ("읽/VV 더/EP 라/EF", "읽더라"),
    ],
)
def test_join_takes_an_ending_however_a_dictionary_cuts_it(morphemes, word):
    assert kolag.join([tuple(one.split("/")) for one in morphemes.split()])[0] == word


def test_join_refuses_a_chain_that_is_not_korean():
    for morphemes in ([("읽", "VV"), ("었", "EP"), ("으십시오", "EF")], [("예쁘", "VA"), ("으려고", "EC")]):
        with pytest.raises(kolag.IllFormedError):
            kolag.join(morphemes)


def test_the_common_forms_come_first_from_every_shape_of_the_stem():
    first = {form.surface for form in itertools.islice(kolag.paradigm("돕다").forms(), 300)}
    assert {"돕는다", "도와요", "도우면", "도왔다", "돕습니다"} <= first
    assert not {"돕나이다", "도우시었겠더라"} & first


def test_a_paradigm_does_not_run_away():
    assert len({form.surface for form in kolag.paradigm("먹다").forms()}) < 12000
    assert len({form.surface for form in kolag.paradigm("책").forms()}) < 2000
