"""The examples of Lee (1995), by their numbers."""

import kolag
import pytest

ACCEPTED = (
    "부모가 선생이 부모님께서는 부모만이 부모님만을 부모님께서만은 부모님에게만은 "
    "걸었다 걸으면 가면 잡으시면 잡았으면 잡으시었으면 부모 교수 부모님 부모님만이 부모님께서만 "
    "부모님에게만 잡으면 갔다"
)
REJECTED = (
    "선생가 부모님님 부모만께서 부모님께서만께서 부모님께서만만 걷었다 잡면 잡으시었으시면 "
    "부모이 걷으면 걸다 가으면 잡었다 잡 잡으 가시었으시면 잡으시었으시었으시면"
)
TENTATIVE_NIM = ("form: [terminal, honored], syllab: closed", "syllab: closed")


@pytest.mark.parametrize("word", ACCEPTED.split())
def test_accepted_with_one_reading(lee, word):
    assert [reading.surface for reading in lee.analyze(word)] == [word]


@pytest.mark.parametrize("word", REJECTED.split())
def test_rejected(lee, word):
    assert lee.analyze(word) == []
    assert not lee.check(word).ok


@pytest.mark.parametrize(
    ("word", "sem", "syllab"),
    [("부모", "parent", "open"), ("교수", "professor", "open"), ("선생", "teacher", "closed")],
)
def test_5_nominal_forms(lee, word, sem, syllab):
    [allomorph] = lee.allomorphs(word)
    assert allomorph.features == {"class": "n", "sem": sem, "form": ("terminal", "root"), "syllab": syllab}


def test_6_verbal_forms(lee):
    found = {one.surface: dict(one.features) for lemma in ("가다", "잡다", "걷다") for one in lee.allomorphs(lemma)}
    verb = {"class": "v", "stem": "root"}
    assert found == {
        "가": {**verb, "sem": "go", "bridge": "nul", "form": "bse", "syllab": "open"},
        "잡": {**verb, "sem": "catch", "bridge": ("u", "a"), "form": "bse", "syllab": "closed"},
        "걷": {**verb, "sem": "walk", "form": "bse", "syllab": "closed"},
        "걸": {**verb, "sem": "walk", "bridge": ("u", "e"), "form": "non_bse", "syllab": "d_liquid"},
    }


def test_10_the_bridge_opens_the_syllable(lee):
    steps = lee.analyze("걸으면")[0].derivation
    assert [step.surface for step in steps] == ["걸", "으", "면"]
    assert [step.features["syllab"] for step in steps[:2]] == ["d_liquid", "open"]


def test_14_the_tentative_nim_leaves_a_root(edited_lee):
    last = kolag.Analyzer(grammar=edited_lee(*TENTATIVE_NIM)).analyze("부모님")[0].derivation[-1]
    expected = {"class": "n", "sem": "parent", "syllab": "closed", "form": ("terminal", "root"), "hon": "referent"}
    assert last.features == expected


def test_12_the_loop_returns_and_the_depth_bound_reports_it(edited_lee):
    broken = kolag.Analyzer(grammar=edited_lee(*TENTATIVE_NIM))
    assert broken.check("부모님님님").ok
    with pytest.warns(kolag.DepthBoundWarning, match="bound of 4 steps"):
        assert broken.sample(["부모"], ["님"], depth=4) == ["부모", "부모님", "부모님님", "부모님님님"]
    with pytest.warns(kolag.DepthBoundWarning, match="bound of 12 steps"):
        assert "부모" + "님" * 11 in {form.surface for form in broken.paradigm("부모").forms()}
    with pytest.warns(kolag.DepthBoundWarning):
        assert broken.analyze("부모" + "님" * 12) == []


def test_15_raising_the_bound_adds_nothing(lee):
    assert lee.sample(["부모"], ["님"], depth=50) == ["부모", "부모님"]
    for lemma in ("부모", "잡다"):
        assert list(lee.paradigm(lemma).forms(depth=500)) == list(lee.paradigm(lemma).forms())


@pytest.mark.parametrize("roman", ["{.pwu.mo.man.i}", ".pwu.mo.man.i", "pwumo.man.i", "pwumomani"])
def test_20_successful_analysis(lee, roman):
    [reading] = lee.analyze(roman, roman=True)
    assert [morpheme.form for morpheme in reading.morphemes] == ["부모", "만", "이"]
    assert reading.features == {"class": "n", "sem": "parent", "gf": "sbj", "df": "exclusive"}


def test_21_longest_analysis(lee):
    verdict = lee.check(".pwu.mo.man.kkey.se", roman=True)
    assert (verdict.ok, verdict.longest, verdict.feature) == (False, "부모만", "form")
    assert lee.analyze(verdict.longest)[0].derivation[-1].features == {
        "class": "n",
        "sem": "parent",
        "form": ("terminal", "df_man"),
        "syllab": "closed",
        "df": "exclusive",
    }


@pytest.mark.parametrize(
    ("roman", "hangul"),
    [
        ("sensaeng.i", "선생이"),
        ("sensayng.i", "선생이"),
        ("kel.e.ss.ta", "걸었다"),
        ("cap-.u-si-.ess-.u-myen", "잡으시었으면"),
    ],
)
def test_yale(lee, roman, hangul):
    assert lee.analyze(roman, roman=True)[0].surface == hangul


def test_yale_out_and_bad_yale(lee):
    assert lee.romanize("부모만께서") == ".pwu.mo.man.kkey.se"
    with pytest.raises(ValueError, match="Yale"):
        lee.analyze("qqq", roman=True)


def test_22_and_25_one_entry_gives_tokens_that_inheritance_tells_apart(lee):
    assert [len(lee.allomorphs(form)) for form in ("만", "으")] == [1, 1]
    bridges = [step for step in lee.analyze("잡으시었으면")[0].derivation if step.surface == "으"]
    assert [step.features["stem"] for step in bridges] == ["root", "finite"]
    tokens = [lee.analyze(word)[0].derivation[-1].features for word in ("부모만", "부모님께서만")]
    assert [token.get("gf") for token in tokens] == [None, "sbj"]


def test_generation_runs_on_the_same_grammar(lee):
    assert lee.generate("걷다", tense="past") == ["걸었다"]
    assert lee.generate("선생", gf="sbj") == ["선생이"]
    assert lee.join([("잡", "VV"), ("시", "EP"), ("면", "EC")]) == ["잡으시면"]
