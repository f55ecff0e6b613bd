import itertools

import kolag
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

LEMMAS = "가다 먹다 듣다 돕다 짓다 살다 모르다 쓰다 공부하다 예쁘다 빨갛다 덥다 없다 깨끗하다 아니다 자연스럽다"
LEVELS = ["plain", "intimate", "familiar", "blunt", "polite", "deferential"]


@pytest.mark.parametrize(
    ("lemma", "features", "forms"),
    [
        ("돕다", {"level": "polite", "tense": "past"}, ["도왔어요"]),
        ("먹다", {}, ["먹는다"]),
        ("예쁘다", {}, ["예쁘다"]),
        ("걷다", {"tense": "past"}, ["걸었다", "걷었다"]),
        ("걷다", {"tense": "past", "conjugation": "regular"}, ["걷었다"]),
        ("적다", {"pos": "adjective"}, ["적다"]),
        ("하다", {"tense": "past"}, ["했다", "하였다"]),
        ("하다", {"tense": "past", "contraction": "full"}, ["하였다"]),
        ("가다", {"level": "polite", "honorific": True}, ["가세요", "가셔요", "가시어요"]),
        ("가다", {"level": "deferential", "sentence_type": "imperative"}, ["가십시오", "갑시오"]),
        ("계시다", {"level": "deferential", "sentence_type": "imperative"}, ["계십시오"]),
        ("자다", {"honorific": True}, ["주무신다", "자신다"]),
        ("자다", {}, ["잔다"]),
        ("먹다", {"connective": "condition", "tense": "past"}, ["먹었으면"]),
        ("살다", {"function": "adnominal"}, ["사는"]),
        ("가다", {"quotation": "statement", "level": "polite"}, ["간대요"]),
        ("학생이다", {"level": "polite"}, ["학생이에요", "학생이어요"]),
        ("이다", {"level": "deferential", "pos": "copula"}, ["입니다"]),
        ("학교", {"case": "accusative"}, ["학교를"]),
        ("선생", {"case": "nominative", "referent": "honored", "honorific": True}, ["선생님께서"]),
        ("친구", {"number": "plural", "case": "dative", "focus": "topic"}, ["친구들에게는"]),
        ("나", {"case": "nominative"}, ["내가"]),
        ("뽀롱뽀롱", {"case": "nominative"}, ["뽀롱뽀롱이"]),
        ("뽀롱하다", {"pos": "adjective"}, ["뽀롱하다"]),
        ("뽀롭다", {"level": "polite"}, ["뽀로워요"]),
        ("뽀듣다", {"level": "polite", "conjugation": "regular"}, ["뽀듣어요"]),
        ("돕다", {"unimorph": "V;FIN;DECL;INFM+POL;PST"}, ["도왔어요"]),
        ("먹다", {"unimorph": "V;FIN;IMP;PL;1;FORM+POL"}, ["먹읍시다"]),
        ("작다", {"unimorph": "V;FIN;DECL;FORM;PRS"}, ["작다"]),
        ("책", {"unimorph": "N;ACC"}, ["책을"]),
    ],
)
def test_generate(lemma, features, forms):
    assert kolag.generate(lemma, **features) == forms


@pytest.mark.parametrize(
    ("lemma", "features", "reason"),
    [
        ("예쁘다", {"sentence_type": "imperative"}, "어라 attaches to a verb, but 예쁘다 is an adjective"),
        ("가다", {"sentence_type": "imperative", "tense": "past"}, "tense ending"),
        ("뵙다", {"level": "polite"}, "shortened stem"),
        ("학교", {"tense": "past"}, "is a noun"),
    ],
)
def test_an_impossible_request_gives_the_reason(lemma, features, reason):
    with pytest.raises(kolag.IllFormedError, match=reason):
        kolag.generate(lemma, **features)


@pytest.mark.parametrize(
    ("features", "message"),
    [
        ({"levle": "polite"}, "did you mean 'level'"),
        ({"level": "polit"}, "did you mean 'polite'"),
        ({"unimorph": "V;PSTT"}, "did you mean 'PST'"),
        ({"contraction": "tiny"}, "contraction must be"),
    ],
)
def test_a_bad_feature_names_the_nearest(features, message):
    with pytest.raises(ValueError, match=message) as raised:
        kolag.generate("가다", **features)
    assert not isinstance(raised.value, kolag.IllFormedError)


def test_unimorph_out():
    words = ("도왔어요", "먹으십시오", "먹으면", "책을")
    expected = ["V;FIN;DECL;INFM+POL;PST", "V;FIN;IMP;2;FORM+POL+ELEV;PRS", "V.CVB;NFIN;COND;PRS", "N;ACC"]
    assert [sorted(kolag.analyze(word)[0].unimorph.split(";")) for word in words] == [
        sorted(tags.split(";")) for tags in expected
    ]


def test_inflect_keeps_what_it_can():
    walked = kolag.analyze("걸었습니다")[0]
    assert walked.inflect(level="polite") == ["걸었어요"]
    assert walked.inflect(tense="present") == ["걷습니다"]
    assert walked.inflect(connective="condition") == ["걸었으면"]
    assert walked.inflect(sentence_type="propositive") == ["걸읍시다"]
    assert kolag.analyze("친구들이")[0].inflect(case="accusative") == ["친구들을"]
    assert kolag.analyze("가르쳐주는")[0].inflect(function="final", level="deferential") == ["가르쳐줍니다"]
    with pytest.raises(kolag.IllFormedError):
        kolag.analyze("예뻐요")[0].inflect(sentence_type="imperative")


def test_join_takes_any_allomorph_and_what_analysis_returns():
    for past, ender in itertools.product(["었", "았", "였", "ㅆ"], ["습니다", "ㅂ니다", "\u11b8니다", "-ㅂ니다"]):
        assert kolag.join([("잡", "VV"), (past, "EP"), (ender, "EF")]) == ["잡았습니다"]
    for word in ("부모님께서만은", "도왔어요.", "1000원어치를", "URL을", "먹는다던가"):
        assert word in kolag.join(kolag.analyze(word)[0].morphemes)
    assert kolag.join([("깨끗", "XR"), ("하", "XSA"), ("네", "EF"), ("요", "JX")]) == ["깨끗하네요"]
    assert kolag.join([("듣", "VV-I"), ("고", "EC"), ("싶", "VX"), ("다", "EF")]) == ["듣고 싶다"]


@pytest.mark.parametrize(
    "row",
    [
        "강물 으로 강물로",
        " 집 로 집으로",
        " 학교 을 학교를",
        " 책 를 책을",
        " 책 와 책과",
        " 나 가 내가",
        " 學校 을 學校를",
        " 1 를 1을",
        " 2 을 2를",
        "\n    7 으로 7로",
        " 3 로 3으로",
        " 10 가 10이",
        " 2000 는 2000은",
        " 3.14 이 3.14가",
        " 50% 이 50%가",
        " 5kg 를 5kg을",
        " URL 를 URL을",
        "\n    API 을 API를",
        " Python 가 Python이",
        " Google 으로 Google로",
        " Java 은 Java는",
        " 총수량(비고) 가 총수량(비고)이",
        "\n    사과(3) 을 사과(3)를",
        " “책” 는 “책”은",
        " (책) 를 (책)을",
        " 책 을(를) 책을",
        " 물 (으)로 물로",
        " 집 로는 집으로는",
        "\n    학교 이에요 학교예요",
        " 책 예요 책이에요",
        " 학교 입니다 학교입니다",
        " 책 라고 책이라고",
        " 책 에서 책에서",
    ],
)
def test_attach(row):
    word, particle, attached = row.split()
    assert kolag.attach(word, particle) == attached


def test_attach_to_a_phrase_and_to_nothing():
    assert kolag.attach("서울 시청", "가") == "서울 시청이"
    for word, particle in [("", "가"), ("!!!", "가"), ("책", "뿅")]:
        with pytest.raises(kolag.IllFormedError):
            kolag.attach(word, particle)


def test_paradigm_table():
    cells = {tuple(sorted(cell.features.items())): cell for cell in kolag.paradigm("돕다").cells}
    polite = cells[("level", "polite"), ("sentence_type", "declarative"), ("tense", "past")]
    deferential = cells[("level", "deferential"), ("sentence_type", "declarative"), ("tense", "present")]
    assert (polite.forms, polite.irregular) == (("도왔어요",), True)
    assert (deferential.forms, deferential.irregular) == (("돕습니다",), False)
    assert not any(cell.features.get("sentence_type") == "imperative" for cell in kolag.paradigm("예쁘다").cells)
    assert {"책이", "책을", "책으로", "책들"} <= {form for cell in kolag.paradigm("책").cells for form in cell.forms}
    assert [one.gloss for one in kolag.paradigm("걷다").homographs] == ["walk", "roll up"]


@pytest.fixture(scope="module")
def eaten():
    return list(kolag.paradigm("먹다").forms())


def test_a_verb_has_thousands_of_suffix_sequences_and_raising_the_bound_adds_none(eaten):
    surfaces = [form.surface for form in eaten]
    assert len(set(surfaces)) >= 5500
    assert {"먹었습니다", "먹으시었겠더라", "먹기에는", "먹는다던가"} <= set(surfaces)
    assert [form.surface for form in kolag.paradigm("먹다").forms(depth=1000)] == surfaces


def test_forms_can_be_narrowed(eaten):
    narrowed = [form.surface for form in kolag.paradigm("먹다", level="blunt", tense="past").forms()]
    wanted = {"level": "blunt", "tense": "past"}.items()
    assert "먹었소" in narrowed
    assert narrowed == [form.surface for form in eaten if wanted <= form.features.items()]


def analyses_back(form, lemma, features):
    return any(one.lemma == lemma and features.items() <= one.features.items() for one in kolag.analyze(form))


@settings(max_examples=300)
@given(
    st.sampled_from(LEMMAS.split()),
    st.fixed_dictionaries(
        {
            "level": st.sampled_from(LEVELS),
            "sentence_type": st.sampled_from(["declarative", "interrogative"]),
            "tense": st.sampled_from(["present", "past", "future", "pluperfect"]),
        },
        optional={"honorific": st.booleans()},
    ),
    st.sampled_from([None, "full", "short"]),
)
def test_a_generated_form_analyses_back(lemma, features, contraction):
    suppletive = {"드시다", "잡수시다"} if lemma == "먹다" and features.get("honorific") else set()
    for form in kolag.generate(lemma, contraction=contraction, **features):
        assert any(analyses_back(form, one, features) for one in {lemma, *suppletive})


@pytest.mark.parametrize("lemma", ["듣다", "빨갛다", "친구"])
def test_a_streamed_form_analyses_back(lemma):
    for form in itertools.islice(kolag.paradigm(lemma).forms(), 0, None, 211):
        assert analyses_back(form.surface, lemma, form.features), form


def test_a_marked_stem_that_cannot_take_a_particle_is_refused_with_the_reason():
    with pytest.raises(kolag.IllFormedError, match="묻다 is a verb"):
        kolag.join([("묻", "VV-R"), ("을", "JKO")])


@pytest.mark.parametrize(
    ("usual", "rare"),
    [("먹었어요", "먹것다"), ("먹었다", "먹잡니까"), ("먹으십시오", "먹읍시오"), ("먹겠습니다", "먹음에서")],
)
def test_a_usual_form_streams_before_a_rare_one(eaten, usual, rare):
    surfaces = [form.surface for form in eaten]
    assert surfaces.index(usual) < surfaces.index(rare)
