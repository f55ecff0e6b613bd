"""Textbook patterns of several words, and the Korean names of values."""

import subprocess

import kolag
import pytest

# A lemma, its constructions, the usual form, and any features but level=polite.
FORMS = """
먹다 future 먹을_거예요
살다 future 살_거예요
듣다 future 들을_거야 level=intimate
돕다 future 도울_겁니다 level=deferential
짓다 future 지을_것이다 level=plain
가다 future 갈_겁니까 level=deferential sentence_type=interrogative
가다 future 갔을_거예요 tense=past
가다 future 가실_거예요 honorific=true
가다 future 가셨을_거예요 honorific=true tense=past
가다 future 갈_것이에요 contraction=full
자다 future 주무실_거예요 honorific=true
빨갛다 future 빨갈_거예요
학생이다 future 학생일_거예요
먹다 negative 안_먹어요
가다 negative 안_가셨어요 honorific=true tense=past
공부하다 negative 공부_안_해요
청소하다 negative 청소_안_해요
일하다 negative 일_안_했어요 tense=past
좋아하다 negative 안_좋아해요
피곤하다 negative 안_피곤해요
있다 negative 없어요
맛있다 negative 맛없어요
알다 negative 몰랐습니다 level=deferential tense=past
있다 negative 안_계십니다 level=deferential honorific=true pos=verb
있다 negative 없으십니다 level=deferential honorific=true pos=adjective
운동하다 inability 운동_못_해요
듣다 inability 못_들었어요 tense=past
알다 inability 몰라요
먹다 long_negative 먹지_않는다 level=plain
예쁘다 long_negative 예쁘지_않다 level=plain
가다 long_negative 가지_않으세요 honorific=true
가다 long_inability 가지_못했어요 tense=past
가다 prohibitive 가지_마세요 honorific=true
가다 prohibitive 가지_마 level=intimate
가다 prohibitive 가지_마십시오 level=deferential
가다 prohibitive 가지_맙시다 level=deferential sentence_type=propositive
읽다 progressive 읽고_있었어요 tense=past
읽다 progressive 읽고_있다 level=plain
읽다 progressive 읽고_있어라 level=plain sentence_type=imperative
읽다 progressive 읽고_계십니다 level=deferential honorific=true
보다 want 보고_싶다 level=plain
가다 want 가고_싶으세요 honorific=true
먹다 want 드시고_싶으세요 honorific=true
만들다 can 만들_수_있어요
걷다 cannot 걸을_수_없었어요 tense=past
오다 can 오실_수_있어요 honorific=true
부르다 must 불러야_돼요
가다 must 가셔야_됩니다 level=deferential honorific=true
눕다 may 누워도_돼요
입다 try 입어_보세요 honorific=true sentence_type=imperative
하다 try 해_볼게요 nuance=promise
쓰다 favour 써_주세요 honorific=true sentence_type=imperative
돕다 favour 도와주세요 honorific=true sentence_type=imperative
먹다 want,negative 안_먹고_싶어요
먹다 long_negative,want 먹고_싶지_않아요
공부하다 future,negative 공부_안_할_거예요
알다 future,negative 모를_거예요
가다 want,try 가_보고_싶어요
가다 미래 갔을_겁니다 level=합쇼체 tense=과거
"""


@pytest.mark.parametrize("line", FORMS.strip().splitlines())
def test_the_usual_form(line):
    lemma, names, form, *pairs = line.split()
    features = {"level": "polite"} | dict(pair.split("=") for pair in pairs)
    assert kolag.generate(lemma, construction=names.split(","), **features)[0] == form.replace("_", " ")


def test_a_negator_conjugates_only_as_the_word_that_it_negates():
    assert kolag.generate("먹다", construction="long_negative", function="adnominal") == ["먹지 않는"]
    assert kolag.generate("작다", construction="long_negative", function="adnominal") == ["작지 않은"]


def test_a_prohibitive_need_not_end_the_sentence():
    assert kolag.generate("가다", construction="prohibitive", connective="and") == ["가지 말고"]


def test_a_homograph_out_of_use_comes_last_and_only_on_request():
    assert kolag.paradigm("이해하다").homographs[0].features["pos"] == "verb"
    assert "안 이해해요" not in kolag.generate("이해하다", construction="negative", level="polite")
    assert "중요 안 해요" not in kolag.generate("중요하다", construction="negative", level="polite")


@pytest.mark.parametrize(
    ("lemma", "features", "why"),
    [
        ("예쁘다", {"construction": "want"}, "want needs pos=verb"),
        ("예쁘다", {"construction": "inability"}, "inability needs pos=verb"),
        ("책", {"construction": "future"}, "no form with construction=future"),
        ("없다", {"construction": "negative"}, "no such phrase"),
        ("있다", {"construction": "progressive"}, "no such phrase"),
        ("가다", {"construction": "negative", "sentence_type": "imperative"}, "negative needs sentence_type"),
        ("가다", {"construction": "negative", "mood": "requestive"}, "negative needs mood"),
        ("가다", {"construction": "prohibitive", "sentence_type": "declarative"}, "prohibitive needs sentence_type"),
        ("가다", {"construction": "prohibitive", "tense": "past"}, "tense=past"),
        ("가다", {"construction": ["negative", "inability"]}, "do not combine"),
        ("가다", {"construction": ["prohibitive", "future"]}, "no such phrase"),
    ],
)
def test_rejections(lemma, features, why):
    with pytest.raises(kolag.IllFormedError, match=why):
        kolag.generate(lemma, **features)


def test_an_unknown_name_gets_the_nearest(lee):
    with pytest.raises(ValueError, match="unknown construction 'futur'; did you mean 'future'"):
        kolag.generate("가다", construction="futur")
    with pytest.raises(ValueError, match="did you mean '해요체'"):
        kolag.generate("가다", level="해요채")
    with pytest.raises(ValueError, match="unknown construction 'future'"):
        lee.generate("가다", construction="future")


def test_korean_names_serve_every_request():
    assert kolag.generate("먹다", level="합쇼체", sentence_type="의문문", tense="과거") == ["먹었습니까"]
    assert kolag.analyze("갔다")[0].inflect(level="해요체")[0] == "갔어요"
    assert kolag.paradigm("가다", level="해요체").cells == kolag.paradigm("가다", level="polite").cells != ()


def test_plain_prolog(root):
    goal = "atom_codes(Eat, [0xBA39, 0xB2E4]), once(generate(Eat, [construction(future), level(polite)], Form))"
    command = ["swipl", "-q", "-g", f"{goal}, atom_codes(Form, Codes), print(Codes)", "-t", "halt"]
    printed = subprocess.run([*command, root / "prolog" / "kolag.pl"], capture_output=True, text=True).stdout
    assert printed == str([*map(ord, "먹을 거예요")]).replace(" ", "")


@pytest.mark.parametrize(
    ("fact", "cause"),
    [
        ("construction(soon, [adverb: 곧]).", "needs an order"),
        ("construction(soon, [order: 1, adverbs: 곧]).", "did you mean 'adverb'"),
        ("auxiliary(soon, [], [가/vv]).", "unknown construction 'soon'"),
        ("separable(일하다, 말).", "does not begin with"),
        ("table_columns(some, [polite = []]).", "expected a label"),
    ],
)
def test_a_bad_fact_is_blamed(edited_lee, fact, cause):
    with pytest.raises(kolag.LexiconError, match=rf"entries.pl:\d+: .*{cause}"):
        kolag.Analyzer(grammar=edited_lee(new=fact))
