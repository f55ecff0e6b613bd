import unicodedata

import kolag
import pytest

TABLE = "뷃쮸\tNNG\tgadget\n뽀롱듣다\tVV\teavesdrop\td\n"


def words(analyzer):
    readings = (analyzer.analyze(word) for word in ("뷃쮸를", "뽀롱들었다"))
    return [(one[0].lemma, one[0].morphemes[0].gloss) for one in readings if one]


EXPECTED = [("뷃쮸", "gadget"), ("뽀롱듣다", "eavesdrop")]


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("plain.tsv", TABLE.encode()),
        ("bom.tsv", TABLE.encode("utf-8-sig")),
        ("unicode.txt", TABLE.replace("\n", "\r\n").encode("utf-16")),
        ("unmarked.txt", TABLE.encode("utf-16-le")),
        ("windows.csv", TABLE.replace("\t", ",").encode("cp949")),
        ("mac.tsv", unicodedata.normalize("NFD", TABLE).encode()),
        ("semicolon.csv", ("sep=;\n" + TABLE.replace("\t", ";").lower()).encode()),
        ("titled.csv", ("My words,,,\n,,,\nWord,POS,Gloss,Conjugation\n\n" + TABLE.replace("\t", ", ")).encode()),
        ("reordered.csv", "품사,단어,활용,뜻,메모\nNNG,뷃쮸,,gadget,x\nVV,뽀롱듣,d,eavesdrop,\n".encode()),
        (
            "pandas.csv",
            "form,tag,gloss,class,cost,remarks\n뷃쮸,NNG,gadget,,100.0,x\n뽀롱듣,VV,eavesdrop,d,,\n".encode(),
        ),
        (
            "facts.pl",
            "stem(뷃쮸, nng, [gloss: gadget]).\nstem(뽀롱듣, 'VV', [gloss: eavesdrop, conjugation: d]).".encode(),
        ),
    ],
)
def test_every_way_to_save_a_list_gives_the_same_words(tmp_path, name, data):
    (tmp_path / name).write_bytes(data)
    assert words(kolag.Analyzer(lexicon=[tmp_path / name])) == EXPECTED


@pytest.mark.parametrize(
    ("name", "data", "message"),
    [
        ("a.tsv", "뷃쮸\tNNG\n뽀롱\tNNGG\n".encode(), r"a.tsv:2: unknown tag of a stem 'nngg'; did you mean 'nng'"),
        ("a.tsv", "뷃쮸\tNNG\n뽀롱\n".encode(), "a.tsv:2: the row has no tag"),
        ("a.tsv", "뷃쮸\n뽀롱\n".encode(), "a.tsv:1: the row has no tag"),
        ("a.tsv", "뽀롱\tVV\t\treuu\n".encode(), "a.tsv:1: .*conjugation 'reuu'; did you mean 'reu'"),
        ("a.tsv", "뽀롱\tNNG\t\t\tcheap\n".encode(), "a.tsv:1: expected integer"),
        ("a.tsv", "뽀롱\tNNG\t\t\t1.200\n".encode(), "a.tsv:1: expected integer"),
        ("a.tsv", "뽀 롱\tNNG\n".encode(), "a.tsv:1: .*contains a space"),
        ("a.tsv", "form\ttag\tglos\n뽀롱\tNNG\tx\n".encode(), "a.tsv:2: unknown feature 'glos'; did you mean 'gloss'"),
        ("a.tsv", "뷃쮸\tNNG\n".encode() + b"\xff\xff\tNNG\n", "a.tsv:2: cannot decode the byte 0xFF"),
        ("a.pl", "stem(뷃쮸, nng, []).\nstem(뽀롱, nng, [\n".encode(), r"a.pl:\d: syntax error"),
        ("a.pl", "\nstem(뽀롱, nng, [gloss: Gadget]).".encode(), "a.pl:2: Gadget reads as a variable"),
        ("a.pl", "word(뽀롱).".encode(), "a.pl:1: expected stem"),
    ],
)
def test_a_bad_list_gives_file_line_and_cause(tmp_path, name, data, message):
    (tmp_path / name).write_bytes(data)
    with pytest.raises(kolag.LexiconError, match=message):
        kolag.Analyzer(lexicon=[tmp_path / name])
    assert words(kolag.Analyzer()) == []


def test_a_missing_list():
    with pytest.raises(kolag.LexiconError, match=r"nowhere\.tsv: No such file"):
        kolag.Analyzer(lexicon="nowhere.tsv")


@pytest.mark.parametrize("text", [":- tell('{}').", "?- tell('{}').", "stem(a, nng, []) :- tell('{}')."])
def test_no_directive_runs(tmp_path, text):
    (tmp_path / "a.pl").write_text(text.format(tmp_path / "ran"))
    with pytest.raises(kolag.LexiconError, match="facts only"):
        kolag.Analyzer(lexicon=[tmp_path / "a.pl"])
    assert not (tmp_path / "ran").exists()


def test_an_added_word_works_at_once_and_only_in_its_analyzer():
    mine, other = kolag.Analyzer(), kolag.Analyzer()
    assert mine.tag("뷃쮸를")[0].readings[0].guessed
    mine.add_word("뷃쮸", gloss="gadget")
    mine.add_word("뽀롱듣다", "VV", gloss="eavesdrop", conjugation="d")
    assert (words(mine), words(other), words(kolag)) == (EXPECTED, [], [])
    assert not mine.tag("뷃쮸를")[0].readings[0].guessed
    assert mine.generate("뽀롱듣다", level="polite") == ["뽀롱들어요"]
    assert [mine.check(word).ok for word in ("뷃쮸가", "뷃쮸이", "뷃쮸했다", "학교뷃쮸", "뽀롱듣어")] == [
        True,
        False,
        True,
        True,
        False,
    ]


def test_a_word_in_several_scripts_takes_particles_by_its_sound():
    analyzer = kolag.Analyzer()
    analyzer.add_word("비타민B12", "NNP")
    analyzer.add_word("C#", "NNP", sound="샵")
    assert [str(analyzer.analyze(word)[0]) for word in ("비타민B12를", "C#을")] == [
        "비타민B12/NNP+를/JKO",
        "C#/NNP+을/JKO",
    ]


def test_a_word_replaces_the_built_in_one_of_its_form_and_tag():
    analyzer = kolag.Analyzer()
    analyzer.add_word("돕", "VV", conjugation="regular")
    assert analyzer.generate("돕다", level="polite") == ["돕아요"]
    assert not analyzer.check("도왔다").ok


def test_a_failed_addition_changes_nothing():
    analyzer = kolag.Analyzer()
    with pytest.raises(kolag.LexiconError, match=r"^unknown value of conjugation"):
        analyzer.add_word("뽀롱듣", "VV", conjugation="dd")
    assert analyzer.analyze("뽀롱듣고") == []
