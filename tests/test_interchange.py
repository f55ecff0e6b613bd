"""The tags and tokens of other tools: UniMorph, MeCab-ko, Kiwi, Universal Dependencies and pandas."""

import kolag
import pytest
from hypothesis import given
from hypothesis import strategies as st
from kolag._display.conllu import ud_tokens


@pytest.mark.parametrize(
    ("lemma", "tags", "forms"),
    [
        ("먹다", "V;FIN;DECL;POL", {"먹어요", "먹습니다"}),
        ("먹다", "V.CVB;COND", {"먹으면", "먹어야"}),
        ("먹다", "V;V.PTCP;FUT", {"먹을"}),
        ("먹다", "V;IND;PST", {"먹었다"}),
        ("먹다", "V;PST;PRF", {"먹었었다"}),
        ("책", "N;SG;NOM", {"책이"}),
        ("책", "N;NOM;PL", {"책들이"}),
        ("서울", "PROPN;ACC", {"서울을"}),
        ("우리", "PRO;PL;ACC", {"우리를"}),
    ],
)
def test_every_unimorph_tag_takes_effect(lemma, tags, forms):
    assert set(kolag.generate(lemma, unimorph=tags)) == forms


@pytest.mark.parametrize(
    ("lemma", "features", "message"),
    [
        ("먹다", {"unimorph": "V;PST;FUT"}, "PST contradicts FUT"),
        ("먹다", {"unimorph": "V;FORM;INFM"}, "FORM contradicts INFM"),
        ("먹다", {"unimorph": "V;FIN;COND"}, "FIN contradicts COND"),
        ("먹다", {"unimorph": "V;PST", "tense": "future"}, "PST contradicts tense=future"),
        ("먹다", {"unimorph": "V;DECL;1"}, "1 has a meaning only with others"),
        ("먹다", {"unimorph": "V;NEG"}, "unknown UniMorph tag 'NEG'"),
        ("책", {"unimorph": "V"}, "no such word"),
        ("책", {"unimorph": "N;PST"}, "no form"),
    ],
)
def test_a_unimorph_tag_that_cannot_take_effect_raises(lemma, features, message):
    with pytest.raises(ValueError, match=message):
        kolag.generate(lemma, **features)


def test_a_named_feature_refines_the_tags():
    assert kolag.generate("먹다", unimorph="V.CVB", connective="or") == ["먹거나"]
    assert kolag.generate("먹다", unimorph="V;DECL;FORM", honorific=True)[-1] == "먹으신다"


@pytest.mark.parametrize(
    ("part", "words"),
    [
        ("V.CVB", "먹으면서 먹으면 먹거나 먹었지만 먹으므로 먹어도 먹으면서도"),
        ("V", "먹었더라 먹는구나 먹었었어요 먹읍시다 먹으십시오 먹었겠다"),
        ("V.PTCP", "먹던 먹은"),
        ("ADJ", "예쁘오 예뻤습니까"),
        ("N", "책들을 친구한테 책처럼 책까지도 선생님께서"),
    ],
)
def test_a_readings_tags_start_with_its_part_of_speech_and_give_it_back(part, words):
    for word in words.split():
        readings = [one for one in kolag.analyze(word) if one.unimorph.split(";")[0] == part]
        assert word in kolag.generate(readings[0].lemma, unimorph=readings[0].unimorph)


@pytest.mark.parametrize(
    ("morphemes", "word"),
    [
        ("(/SSO 책/NNG )/SSC ,/SC", "(책),"),
        ("3/SN 개/NNBC 를/JKO", "3개를"),
        ("5/SN %/SY", "5%"),
        ("묻/VV-I 어요/EF", "물어요"),
        ("묻/VV-R 어요/EF", "묻어요"),
        ("뽀롱굽/VV-I 어요/EF", "뽀롱구워요"),
        ("뽀롱롭/VA-R 아요/EF", "뽀롱롭아요"),
        ("사랑/NNG 스럽/XSA-I ᆫ/ETM", "사랑스러운"),
        ("먹/VV 었/EP 어/EF ᆼ/Z_CODA", "먹었어"),
        ("왔/VV+EP 습니다/EF", "왔습니다"),
        ("학생/NNG 입니다/VCP+EF", "학생입니다"),
    ],
)
def test_join_takes_the_tags_of_mecab_and_kiwi(morphemes, word):
    assert kolag.join([morpheme.split("/") for morpheme in morphemes.split()]) == [word]


def test_a_fused_form_that_is_in_no_word_is_refused():
    with pytest.raises(kolag.IllFormedError, match="makes no word"):
        kolag.join([("왔", "VV+EP"), ("는는", "EF")])


@pytest.mark.parametrize(
    ("text", "tokens"),
    [
        ("학교(41)", "학교/학교/NOUN (/(/PUNCT 41/41/NUM )/)/PUNCT"),
        ("“책”을", "“/“/PUNCT 책/책/NOUN ”/”/PUNCT 을/을/ADP"),
        ("학교(먹었다),", "학교/학교/NOUN (/(/PUNCT 먹었다/먹다/VERB )/)/PUNCT ,/,/PUNCT"),
        ("먹었다.가격은", "먹었다/먹다/VERB ././PUNCT 가격은/가격/NOUN"),
        ("6·25", "6·25/6·25/NUM"),
        ("5%가", "5%가/5%/NUM"),
        ("5km", "5km/5km/NOUN"),
        ("KBS가", "KBS가/KBS/NOUN"),
        ("don't", "don't/don't/X"),
        ("산업화되었다", "산업화되었다/산업화되다/VERB"),
    ],
)
def test_ud_tokens(text, tokens):
    (word,) = kolag.tag(text)
    assert [f"{text[one.start : one.end]}/{one.lemma}/{one.upos}" for one in ud_tokens(word)] == tokens.split()


def test_a_dropped_copula_does_not_take_the_mark_before_it():
    text = "‘학교’라는"
    assert [text[one.start : one.end] for one in ud_tokens(kolag.tag(text)[0])] == ["‘", "학교", "’", "라는"]


def test_a_noun_has_no_tense():
    token = ud_tokens(kolag.tag("학생이었습니다.")[0])[0]
    assert (token.upos, token.features) == ("NOUN", "Polite=Form")


@given(st.text("가책을먹었다(“”).,·-%6A' \u200b", max_size=12))
def test_tokens_cover_each_word(text):
    for word in kolag.tag(text):
        tokens = ud_tokens(word)
        assert [token.start for token in tokens] + [word.end] == [word.start] + [token.end for token in tokens]


@pytest.mark.parametrize("argument", ["비가 온다", None, 3, ["비가"], [[]]])
def test_to_pandas_wants_words(argument):
    with pytest.raises(TypeError, match=r"the words that tag\(\) returns"):
        kolag.to_pandas(argument)
