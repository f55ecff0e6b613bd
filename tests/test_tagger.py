"""The tagger against its specification, the Prolog analyser; and its table file."""

import json
import os
import random
import shutil
from concurrent.futures import ThreadPoolExecutor
from itertools import islice

import kolag
import pytest
from kolag._tagger.tagger import TABLING

LEMMAS = ["듣다", "살다", "빨갛다", "공부하다", "아니다", "돕다", "모르다", "친구", "그것", "나"]
WRITTEN = """
국립중앙박물관에서 재검토했다 사천삼백오십팔년 가르쳐주는 받으신듯하다 그렇잖은 고려케 생각건대 그건 내 이게
학교엔 호랑이예요 거야 학생이기때문이다 경제적인 산업화되었음을 갔댔어요 “책”을 3.14를 1,000원어치 學校에서 A형은
(주)한국 좋아ㅋㅋ #주말여행 @sample_user님 a@b.co로 https://example.com/a?b=1에서 www.a.kr. 5%가 "간다"며 6·25 ...
?! 😀를 C++# ㄱ과
"""
PIECES = [
    *"가는을이다요고한했먹어서학교에도만지나라게었들며기",
    "습니",
    "으",
    "1",
    "a",
    ".",
    ",",
    "“",
    "”",
    "(",
    "#",
    "學",
    "ㅋ",
]


def outline(reading):
    return reading.lemma, reading.morphemes, reading.features


def disagreements(analyzer, words):
    """The words whose sure readings differ. Each side keeps 64 at most."""
    found = {}
    for word in words:
        prolog = [outline(one) for one in analyzer.analyze(word)]
        tagged = [outline(one) for one in analyzer.tag(word)[0].readings if not one.guessed]
        if len(prolog) < 50 and set(prolog) != set(tagged):
            found[word] = set(prolog) ^ set(tagged)
    return found


def damaged(word, rng):
    at = rng.randrange(len(word))
    opened = chr(ord(word[at]) - (ord(word[at]) - ord("가")) % 28)
    middles = ["", word[at] * 2, opened, rng.choice(PIECES)]
    return word[:at] + rng.choice(middles) + word[at + 1 :] or word


@pytest.fixture(scope="module")
def generated():
    return [form.surface for lemma in LEMMAS for form in islice(kolag.paradigm(lemma).forms(), 0, 6000, 61)]


def test_generated_words(generated):
    assert len(generated) > 500
    assert disagreements(kolag, generated + WRITTEN.split()) == {}
    assert all(map(kolag.analyze, generated))


def test_damaged_words(generated):
    rng = random.Random(1995)
    words = [damaged(word, rng) for word in generated]
    assert disagreements(kolag, words) == {}
    assert 100 < sum(not kolag.analyze(word) for word in words) < len(words)


def test_random_words():
    rng = random.Random(1995)
    words = ["".join(rng.choices(PIECES, k=rng.randint(1, 5))) for _ in range(1000)]
    assert disagreements(kolag, words) == {}
    assert 100 < sum(not kolag.analyze(word) for word in words) < 900


def test_lees_grammar(lee):
    rng = random.Random(1995)
    words = [form.surface for lemma in ("부모", "잡다", "걷다") for form in lee.paradigm(lemma).forms()]
    assert disagreements(lee, words + [damaged(word, rng) for word in words]) == {}
    assert [str(word.readings[0]) for word in lee.tag("부모가 뷁 걸었다")] == [
        "부모/NNG+가/JKS",
        "뷁/NA",
        "걷/VV+었/EP+다/EF",
    ]


def test_a_users_words():
    analyzer = kolag.Analyzer()
    analyzer.add_word("뷃쮸", gloss="gadget")
    analyzer.add_word("돕", "VV", conjugation="regular", gloss="stack")
    analyzer.add_word("비타민B12", "NNP")
    words = ["뷃쮸가", "뷃쮸이", "학교뷃쮸", "뷃쮸했다", "돕아요", "도와요", "비타민B12를"]
    assert disagreements(analyzer, words) == {}
    assert [word.readings[0].morphemes[0].gloss for word in analyzer.tag("뷃쮸가 돕아요")] == ["gadget", "stack"]


def test_a_grammar_with_no_large_lexicon_prefers_its_own_readings(tmp_path):
    shutil.copytree(kolag.grammar_folder(), tmp_path, ignore=shutil.ignore_patterns("large"), dirs_exist_ok=True)
    [word] = kolag.Analyzer(grammar=tmp_path).tag("도왔어요")
    assert (word.readings[0].lemma, word.readings[0].guessed) == ("돕다", False)


def test_a_loop_meets_the_depth_bound(edited_lee):
    looping = kolag.Analyzer(grammar=edited_lee("form: [terminal, honored], syllab: closed", "syllab: closed"))
    assert not looping.tag("부모님님님")[0].readings[0].guessed
    with pytest.warns(kolag.DepthBoundWarning):
        assert looping.tag("부모" + "님" * 12)[0].readings[0].guessed


def test_threads_give_the_same_result():
    texts = [f"{number}번째 학생이 왔다. 비가 오는데 우산이없어요" * 20 for number in range(60)]

    def tagged(text):
        return [str(word.readings[0]) for word in kolag.tag(text)]

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(tagged, texts)) == list(map(tagged, texts))


@pytest.mark.parametrize("between", [" ", "\n", ". "])
def test_a_long_text_is_cut_between_words(between):
    text = between.join(["학교에", "갔다"] * 6000)
    words = kolag.tag(text)
    assert [word.text for word in words] == text.split()
    assert all(text[word.start : word.end] == word.text for word in words)
    assert {word.readings[0].lemma for word in words} == {"학교", "가다"}
    assert sorted({word.sentence for word in words}) == list(range(words[-1].sentence + 1))


def test_tagging_does_not_start_prolog(python):
    kolag.tag("가")
    code = "import kolag, sys; print(kolag.tag('걸었다')[0].readings[0].features['tense'], *sys.modules)"
    tense, *modules = python("-c", code).stdout.split()
    assert tense == "past"
    assert not {"pyswip", "janus_swi"} & set(modules)


def copy_of_the_package(root, folder):
    """The package without its compiled modules, beside the checkout's data."""
    shutil.copytree(root / "pybridge", folder / "pybridge", ignore=shutil.ignore_patterns("*.so", "__pycache__"))
    for name in ("prolog", "lexicon", "model"):
        (folder / name).symlink_to(root / name)
    return {"PYTHONPATH": str(folder / "pybridge")}


def random_text(python, root, lines, env=None):
    done = python(root / "tests" / "random_text.py", lines, env=env)
    assert (done.returncode, done.stderr) == (0, "")
    return json.loads(done.stdout)


def test_plain_python_gives_the_same_result(python, root, tmp_path):
    kolag.tag("가")
    plain, usual = (random_text(python, root, 15, env) for env in (copy_of_the_package(root, tmp_path), None))
    assert plain["module"].endswith(".py")
    assert plain["results"] == usual["results"]


@pytest.mark.slow
def test_no_access_is_out_of_bounds(python, root, tmp_path):
    env = copy_of_the_package(root, tmp_path)
    built = python(root / "scripts" / "building" / "extensions.py", tmp_path / "pybridge", "--checked")
    assert built.returncode == 0, built.stderr
    checked, usual = (random_text(python, root, 5000, one) for one in (env, None))
    assert checked["module"].startswith(str(tmp_path)) and not checked["module"].endswith(".py")
    assert checked["results"] == usual["results"]


def test_scores_do_not_depend_on_earlier_text():
    def scored_paths(*words):
        tagger = kolag.Analyzer()._session.tagger
        return [tagger.search(word).last_word_records(TABLING, TABLING.beam) for word in words][-1]

    assert scored_paths("학생인간", "학생인가") == scored_paths("학생인가")


def test_a_damaged_model_is_named(python, root, tmp_path):
    env = copy_of_the_package(root, tmp_path)
    (tmp_path / "model").unlink()
    shutil.copytree(root / "model", tmp_path / "model")
    os.truncate(tmp_path / "model" / "weights.bin", 1000)
    done = python("-m", "kolag", "tag", stdin="가", env=env)
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert "weights.bin is missing or damaged" in done.stderr


def test_the_bridge_keeps_no_replies(python):
    code = """
import contextlib, gc, kolag, resource
def megabytes():
    gc.collect()
    return int(open("/proc/self/statm").read().split()[1]) * resource.getpagesize() / 1e6
def work(rounds):
    for _ in range(rounds):
        analyzer = kolag.Analyzer(grammar="lee1995")
        analyzer.tag("부모가")
        analyzer.romanize("가나다라" * 250)
        # The quickest long reply is the error that names an unknown operation.
        for _ in range(20):
            with contextlib.suppress(kolag.KolagError):
                analyzer._session.call("가나다라" * 500)
def growth():
    before = megabytes()
    work(100)
    return megabytes() - before
# The allocators grow for a while, and a leak goes on.
work(30)
print(any(growth() < 5 for _ in range(2)))
"""
    assert python("-c", code).stdout == "True\n"
