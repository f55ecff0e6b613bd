import copy
import dataclasses
import pickle
import typing
import unicodedata

import kolag
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st


def best(text, **options):
    return [str(word.readings[0]) for word in kolag.tag(text, **options)]


@pytest.mark.parametrize(
    ("text", "position", "reading"),
    [
        ("가을 하늘이 높다.", 0, "가을/NNG"),
        ("대학로 근처에 산다.", 0, "대학로/NNP"),
        ("밤마다 외로워 운다.", 1, "외롭/VA+어/EC"),
        ("나는 학생이다.", 0, "나/NP+는/JX"),
        ("냄새가 나는 방", 1, "나/VV+는/ETM"),
        ("물이 얼음이 되었다.", 1, "얼음/NNG+이/JKC"),
        ("책을 읽고 있다.", 2, "있/VX+다/EF+./SF"),
        ("비가 왔다", 1, "오/VV+았/EP+다/EF"),
        ("밥을 먹었어", 1, "먹/VV+었/EP+어/EF"),
        ("1000원어치", 0, "1000/SN+원/NNB+어치/XSN"),
        ("사천삼백오십팔", 0, "사/NR+천/NR+삼/NR+백/NR+오/NR+십/NR+팔/NR"),
        ("3.14를 곱한다", 0, "3.14/SN+를/JKO"),
        ("“ABCD”라면서 웃었다.", 0, "“/SS+ABCD/SL+”/SS+이/VCP+라면서/EC"),
        ("https://example.com/a?b=1에서 받았다.", 0, "https://example.com/a?b=1/SL+에서/JKB"),
        ("👨\u200d👩\u200d👧를 보냈다.", 0, "👨\u200d👩\u200d👧/SW+를/JKO"),
        ("學校에서 배운다.", 0, "學校/NNG+에서/JKB"),
        ("값이 오르고 있다라는 소문", 2, "있/VX+다/EF+이/VCP+라는/ETM"),
        ("길을 아는데는 지도가 제일이다.", 1, "알/VV+는/ETM+데/NNB+는/JX"),
        ("경제정책을 세운다.", 0, "경제/NNG+정책/NNG+을/JKO"),
    ],
)
def test_best_in_context(text, position, reading):
    assert best(text)[position] == reading


@pytest.mark.parametrize(
    ("word", "lemma"),
    [
        ("주세요", "주다"),
        ("줍니다", "주다"),
        ("자요", "자다"),
        ("모여요", "모이다"),
        ("바다", "바다"),
        ("노래", "노래"),
        ("필요", "필요"),
        ("빨리", "빨리"),
    ],
)
def test_best_alone(word, lemma):
    assert kolag.analyze(word)[0].lemma == lemma


@pytest.mark.parametrize("word", ["심폐소생술을", "SK텔레콤은", "공무집행방해", "9일(현지시각)", "KB국민은행"])
def test_a_word_whose_later_morpheme_is_far_likelier_in_its_place_keeps_a_reading(word):
    assert "/NA" not in best(f"그는 {word} 말했다.")[1]


def test_a_question_mark_chooses_the_question():
    assert [kolag.tag(text)[0].readings[0].features["sentence_type"] for text in ("먹었어요.", "먹었어요?")] == [
        "declarative",
        "interrogative",
    ]


def test_an_unknown_stem_is_only_ever_a_guess():
    readings = kolag.tag("뷃쮸롱에게는 줬다.")[0].readings
    assert [m.form for m in readings[0].morphemes] == ["뷃쮸롱", "에게", "는"]
    assert all(reading.guessed for reading in readings)
    assert kolag.analyze("뷃쮸롱이") == []
    assert any(one.morphemes[-1].tag == "JKS" for one in kolag.analyze("뷃쮸롱이", guess=True))
    assert not kolag.check("뷃쮸롱이")


@pytest.mark.parametrize("word", ["학교을", "부모님님", "먹았다", "할수", "좋았던것같아요"])
def test_ranking_admits_nothing_that_the_grammar_rejects(word):
    assert all(reading.guessed for reading in kolag.tag(word)[0].readings)


@pytest.mark.parametrize("word", ["나는", "걸었다", "가는", "감기는"])
def test_every_reading_is_kept(word):
    assert {one for one in kolag.tag(word)[0].readings if not one.guessed} == set(kolag.analyze(word))


def test_whole_keeps_a_derived_verb_together():
    assert best("공부했다.") == ["공부/NNG+하/XSV+였/EP+다/EF+./SF"]
    assert best("“공부했다.”", whole=True) == ["“/SS+공부하/VV+였/EP+다/EF+./SF+”/SS"]
    assert {kolag.analyze("공부했다", whole=whole)[0].lemma for whole in (False, True)} == {"공부하다"}


@pytest.mark.parametrize(
    ("text", "numbers"),
    [
        ("비가 온다. 우산은? 없다!", [0, 0, 1, 2]),
        ("비가 온다\n우산이 없다", [0, 0, 1, 1]),
        ("2020. 3. 1. Dr. Kim이 왔다. 끝", [0, 0, 0, 0, 0, 0, 1]),
        ("“가자.” 하고 말했다. “응.” 그는 웃었다.", [0, 0, 0, 1, 2, 2]),
    ],
)
def test_sentences(text, numbers):
    assert [word.sentence for word in kolag.tag(text)] == numbers


@pytest.mark.parametrize("form", ["NFC", "NFD"])
def test_offsets_through_contractions(form):
    text = unicodedata.normalize(form, "  나도\u00a0봤\u200b어요.")
    word = kolag.tag(text)[1]
    spans = [unicodedata.normalize("NFC", text[m.start : m.end]) for m in word.readings[0].morphemes]
    assert [m.form for m in word.readings[0].morphemes] == ["보", "았", "어요", "."]
    assert spans == ["봤", "봤", "어요", "."]


@pytest.mark.parametrize(
    "messy",
    [
        "\ufeff비가 왔어요.\r\n",
        "비가\u00a0왔어요.",
        "비\u200b가 \u200b 왔어요.\u200b",
        unicodedata.normalize("NFD", "비가 왔어요."),
    ],
)
def test_messy_text_reads_as_clean_text(messy):
    assert best(messy) == best("비가 왔어요.") == ["비/NNG+가/JKS", "오/VV+았/EP+어요/EF+./SF"]


@pytest.mark.parametrize(
    "word", ["'),halt.%", '"\\', "a\0b", "가\0나", "<b>가</b>", "X=[_|_]", "\ud800가", "😀", "[]", "0'"]
)
def test_syntax_in_a_word_is_data(word):
    [tagged] = kolag.tag(word)
    reading = tagged.readings[0]
    assert tagged.text == word
    assert {at for m in reading.morphemes for at in range(m.start, m.end)} == set(range(len(word)))
    assert reading.lemma and reading.derivation
    assert kolag.check(word).word == reading.surface


def test_the_length_limit():
    for unit in ("가", "국가", "이", "가,"):
        word = (unit * 256)[:256]
        assert kolag.tag(word)[0].readings[0].surface == word
        assert kolag.check(word).word == word
    with pytest.raises(ValueError, match="limit is 256"):
        kolag.analyze("가" * 257)
    [reading] = kolag.tag("가" * 100_000)[0].readings
    assert (reading.guessed, [m.tag for m in reading.morphemes]) == (True, ["NA"])


KOREAN = st.lists(st.sampled_from([*"가는을이다요고한했먹어서학교 .,'\"(1a\u200b\u1100\u1161\u11a8ㄴ學", "\n"])).map(
    "".join
)


@settings(max_examples=500)
@given(st.text(st.characters(codec=None)) | KOREAN)
def test_tag_never_raises_and_its_spans_slice_the_input(text):
    words = kolag.tag(text)
    invisible = "\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"
    assert [word.text for word in words] == [bare for one in text.split() if (bare := one.strip(invisible))]
    for word in words:
        assert text[word.start : word.end] == word.text
        for reading in word.readings:
            assert all(word.start <= m.start < m.end <= word.end for m in reading.morphemes)
            assert (reading.morphemes[0].start, reading.morphemes[-1].end) == (word.start, word.end)
        assert word.readings[0].lemma
        assert "edge" not in word.readings[0].features


def test_results_are_frozen_and_picklable():
    words = kolag.tag("걸었습니다.")
    reading = words[0].readings[0]
    for value in (words, kolag.analyze("걸었다"), kolag.check("학교을"), kolag.paradigm("돕다")):
        assert pickle.loads(pickle.dumps(value)) == value == copy.copy(value)
    revived = pickle.loads(pickle.dumps(reading))
    assert (revived.inflect(level="polite"), revived.derivation) == (["걸었어요"], reading.derivation)
    with pytest.raises(dataclasses.FrozenInstanceError):
        reading.morphemes[0].form = "x"
    with pytest.raises(AttributeError):
        reading.lemma = "x"
    with pytest.raises(TypeError):
        reading.features["level"] = "x"


@pytest.mark.parametrize("call", [kolag.tag, kolag.analyze, kolag.check, kolag.generate])
def test_bytes_are_refused(call):
    with pytest.raises(TypeError, match="expected a str"):
        call("가".encode())


def test_results_are_dataclasses():
    [sentence] = kolag.sentences("비가 왔다")
    word = sentence.words[0]
    morpheme = word.readings[0].morphemes[0]
    fields = {"form": "비", "surface": "비", "tag": "NNG", "gloss": morpheme.gloss, "start": 0, "end": 1}
    assert dataclasses.asdict(morpheme) == fields and kolag.Morpheme(**fields) == morpheme
    assert dataclasses.replace(word, sentence=3).sentence == 3
    assert dataclasses.asdict(sentence)["words"][0]["text"] == "비가"
    assert [(field.name, field.type) for field in dataclasses.fields(word)][:2] == [("text", str), ("start", int)]
    match word:
        case kolag.Word("비가", readings=[first, *_]):
            assert first == word.readings[0] and word.readings.index(first) == 0
        case _:
            pytest.fail("a word and its readings match patterns")


def test_names_that_are_imported_late_are_public_and_typed():
    assert all(getattr(kolag, name) for name in kolag.__all__) and set(kolag.__all__) <= set(dir(kolag))
    assert typing.get_type_hints(kolag.check)["return"] is kolag.Verdict
