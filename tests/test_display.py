"""Pictures, HTML and DataFrames."""

from xml.etree import ElementTree

import kolag
import pytest

HOSTILE = '<script>"&\\N]]>\0'


def texts(picture):
    return ["".join(node.itertext()) for node in ElementTree.fromstring(picture.svg).findall(".//{*}text")]


def test_a_tree_shows_the_requirement_that_stopped_a_dead_end(lee):
    shown = texts(lee.tree("부모만께서"))
    assert {"부모", "만", "께서", "needs form root/honored/plural; has terminal/df_man"} <= set(shown)
    assert "✓" in str(lee.tree("부모만이")) and "✓" not in str(lee.tree("부모만께서"))


def test_a_tree_marks_the_best_reading_and_puts_it_first():
    best = kolag.analyze("걸었습니다")[0].derivation
    picture = kolag.tree("걸었습니다")
    lines = str(picture).splitlines()
    assert [number for number, line in enumerate(lines) if line.endswith("✓ best")] == [len(best)]
    assert best[0].gloss in lines[1] and sum(line.endswith("✓") for line in lines) > 0
    assert texts(picture).count("✓ best") == 1
    assert "best" not in str(kolag.tree("학교을"))


@pytest.mark.parametrize("word", ["나는", "가시겠어요", "가르쳐주셨겠습니까", "학생이었었겠지만요뷃"])
def test_a_tree_stays_narrow(word):
    assert float(ElementTree.fromstring(kolag.tree(word).svg).get("width").removesuffix("pt")) < 650


def test_a_lattice_marks_the_best_path():
    picture = kolag.lattice("나는 간다.")
    assert {"나 + 는", "날 + 는", "NP JX"} <= set(texts(picture))
    assert {"I + TOP", "fly + ADN.PRS", "go + DECL"} <= set(texts(picture))
    best = [line for line in str(picture).splitlines() if "*" in line]
    assert best == ["  * 나/NP+는/JX  I + TOP", "  * 가/VV+ㄴ다/EF+./SF  go + DECL"]


def test_the_suffix_graph(lee):
    assert {"님", "께서", "으"} <= set(texts(lee.audit().picture()))


@pytest.mark.parametrize("draw", [kolag.lattice, kolag.tree])
def test_pictures_escape_their_text(draw):
    picture = draw(HOSTILE)
    assert "<script>" not in picture.svg + picture.dot
    assert any("script" in text for text in texts(picture))


def test_saving(tmp_path, lee):
    for name, start in [("a.png", b"\x89PNG"), ("a.svg", b"<?xml"), ("a.dot", b"digraph")]:
        lee.tree("부모가").save(tmp_path / name)
        assert (tmp_path / name).read_bytes().startswith(start)
    with pytest.raises(ValueError, match="must end in"):
        lee.tree("부모가").save(tmp_path / "a.doc")


def test_without_graphviz(monkeypatch, lee):
    monkeypatch.setenv("PATH", "")
    picture = lee.tree("부모가")
    assert picture.dot.startswith("digraph")
    with pytest.raises(kolag.SetupError, match=r"Graphviz is missing. Install it with: .*graphviz"):
        _ = picture.svg


def test_html():
    assert all(part in kolag.analyze("걸었다")._repr_html_() for part in ("walk", "PST", "tense", "past"))
    assert "학교를" in kolag.check("학교을")._repr_html_()
    table = kolag.paradigm("돕다")._repr_html_()
    assert "도와요*" in table and "돕습니다 <small>[돕씀니다]<" in table and "해요체" in table and "돕소" not in table
    assert "돕소" in kolag.paradigm("돕다", full=True)._repr_html_()
    assert "formal statement" in kolag.analyze("먹습니다")[0]._repr_html_()
    for result in (kolag.tag(HOSTILE)[0].readings[0], kolag.check(HOSTILE + "뷃"), kolag.paradigm("<script>")):
        assert "<script>" not in result._repr_html_()


def test_pandas():
    words = kolag.to_pandas(kolag.tag("비가 왔어요."))
    assert words[["text", "lemma", "start"]].values.tolist() == [["비가", "비", 0], ["왔어요.", "오다", 3]]
    assert words.level.dropna().tolist() == ["polite"]
    assert kolag.to_pandas([]).empty
    forms = kolag.paradigm("돕다").to_pandas()
    assert forms.query("level == 'polite' and tense == 'past'").form.unique().tolist() == ["도왔어요"]
