"""The terms of a text, as a search index needs them."""

import json
import pickle
import unicodedata

import kolag
import pytest
from sklearn.feature_extraction.text import TfidfVectorizer


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("학생들이 길을 걸었다.", "학생 길 걷다"),
        ("깨끗한 방에서 공부하고 있었어요", "깨끗하다 방 공부 공부하다"),
        ("그것은 아주 빨리 할 수 없는 것이다", ""),
        ("경제적 효율성", "경제적 경제 효율성 효율"),
        ("불합격 통보", "불합격 통보"),
        ("시험에 불합격했다", "시험 불합격 불합격하다"),
        ("통보를 받았다. 비정규직 신제품", "통보 받다 비정규직 신제품"),
        ("대한항공이", "대한항공 대한 항공"),
        ("국립중앙박물관에서", "국립중앙박물관 국립 중앙 박물관"),
        ("프로그램과 아르바이트", "프로그램 아르바이트"),
        ("이어플러그를 샀다", "이어플러그 이어 플러그 사다"),
        ("https://example.com/a?b=1에서", "https://example.com/a?b=1"),
        ("010-1234-5678로, 02)123-4567로", "010-1234-5678 02)123-4567"),
        ("SM-G991N과 GPT-4o와 C++", "SM-G991N GPT-4o C++"),
        ("갤럭시S23을", "갤럭시S23 갤럭시 S23"),
        ("2억3천만원", "2억3천만원 2억3천만"),
        ("사과\n나무", "사과 나무"),
        ("", ""),
    ],
)
def test_terms(text, expected):
    assert kolag.terms(text) == expected.split()


@pytest.mark.parametrize("form", ["NFC", "NFD"])
def test_offsets_point_into_the_callers_string(form):
    text = unicodedata.normalize(form, "비\n대한항공에 갔다")
    found = [(one.text, unicodedata.normalize("NFC", text[one.start : one.end])) for one in kolag.terms(text)]
    assert found == [("비", "비"), ("대한항공", "대한항공"), ("대한", "대한"), ("항공", "항공"), ("가다", "갔")]


def test_stopwords_replace_the_usual_ones():
    assert kolag.terms("비가 오는 경우") == ["비", "오다"]
    assert kolag.terms("비가 오는 경우", stopwords=()) == ["비", "오다", "경우"]
    assert kolag.terms("비가 오는 경우", stopwords=unicodedata.normalize("NFD", "오다")) == ["비", "경우"]


def test_an_entry_with_a_space_is_one_compound():
    analyzer = kolag.Analyzer()
    analyzer.add_word("치즈 돈가스", "NNP")
    assert analyzer.terms("치즈 돈가스를") == ["치즈 돈가스", "치즈", "돈가스"]


def test_a_term_pickles():
    [term] = pickle.loads(pickle.dumps(kolag.terms("또 먹었다")))
    assert (term.text, term.start, term.end, term.tag) == ("먹다", 2, 3, "VV")


@pytest.mark.parametrize("own", [False, True])
def test_a_fitted_vectoriser_pickles(own):
    tokenizer = kolag.Analyzer().terms if own else kolag.terms
    fitted = TfidfVectorizer(tokenizer=tokenizer, token_pattern=None, ngram_range=(1, 2))
    documents = fitted.fit_transform(["박물관에 갔다.", "길을 걸었다."])
    assert "길 걷다" in fitted.get_feature_names_out()
    museum, walk = (documents @ pickle.loads(pickle.dumps(fitted)).transform(["걷는 길"]).T).toarray()
    assert museum == 0 < walk


def test_the_command(run, tmp_path):
    text = "비가 오는 경우\n\n대한항공"
    assert run("terms", text).text == "비 오다\n\n대한항공 대한 항공\n"
    (tmp_path / "stop.txt").write_bytes("# mine\r\n오다\r\n대한\r\n항공 \r\n".encode("cp949"))
    assert run("terms --stopwords stop.txt", text).text == "비 경우\n\n대한항공\n"
    last = json.loads(run("terms -f jsonl", text).text.splitlines()[-1])
    assert [last[key] for key in ("line", "column", "text", "tag")] == [3, 3, "항공", "NNG"]
