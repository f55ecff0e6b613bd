import gzip
import unicodedata
import uuid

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
        ("packed.tsv.gz", gzip.compress(TABLE.encode())),
        ("typed.txt", "뷃쮸 NNG gadget\n뽀롱듣다\tVV\teavesdrop\td\n".encode()),
        ("korean.csv", "번호,뜻,단어,품사,활용\n1,gadget,뷃쮸,일반 명사\n2,eavesdrop,뽀롱듣다,동사,ㄷ 불규칙".encode()),
        (
            "extra.csv",
            "id,word,pos,gloss,level,frequency\n1,뷃쮸,NNG,gadget,초급,12\n2,뽀롱듣,VV,eavesdrop,,3".encode(),
        ),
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
@pytest.mark.filterwarnings("ignore:.*for a title")
def test_every_way_to_save_a_list_gives_the_same_words(tmp_path, name, data):
    (tmp_path / name).write_bytes(data)
    assert words(kolag.Analyzer(lexicon=[tmp_path / name])) == EXPECTED


@pytest.mark.parametrize(
    ("name", "data", "message"),
    [
        ("a.tsv", "뷃쮸\tNNG\n뽀롱\tNNGG\n".encode(), r"a.tsv:2: unknown tag of a stem 'nngg'; did you mean 'nng'"),
        ("a.csv", "뷃쮸,NNG\n뽀롱\n".encode(), "a.csv:2: the row has no tag"),
        ("a.tsv", "뷃쮸\tNNG\n뽀\0롱\tNNG\n".encode(), "a.tsv:2: the row has a NUL"),
        ("a.tsv", "뷃쮸 NNGG\n".encode(), "a.tsv:1: unknown tag of a stem 'nngg'"),
        ("a.csv", "단어,뜻\n뷃쮸,물건\n".encode(), "a.csv:1: unknown tag of a stem '뜻'"),
        ("a.csv", "뷃쮸,,,,NNG,*,F,뷃쮸,*,*,*,*\n뽀롱,NNG\n".encode(), "a.csv:2: a row of MeCab-ko's has"),
        ("a.txt", "뷃쮸\tNNG\t0.0\n뽀롱\tNNG\t-1\n뿅\tNNG\tn/a".encode(), "a.txt:3: expected integer"),
        ("a.pdf", b"%PDF-1.7\n", "a.pdf: .* a PDF document"),
        ("a.tsv", "뽀롱\tVV\t\treuu\n".encode(), "a.tsv:1: .*conjugation 'reuu'; did you mean 'reu'"),
        ("a.tsv", "뽀롱\tNNG\t\t\tcheap\n".encode(), "a.tsv:1: expected integer"),
        ("a.tsv", "뽀롱\tNNG\t\t\t1.200\n".encode(), "a.tsv:1: expected integer"),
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


def test_a_column_that_names_a_feature_takes_effect(tmp_path):
    (tmp_path / "a.csv").write_text("id,form,tag,valency\n7,뽀롱듣,VV,nom_dat\n", encoding="utf-8")
    assert kolag.Analyzer(tmp_path / "a.csv").analyze("뽀롱듣고")[0].features["valency"] == "nom_dat"


def test_kiwis_marks_choose_the_conjugation(tmp_path):
    (tmp_path / "a.txt").write_text("뽀롱굽\tVV-I\t0.0\n뽀롱롭\tVA-R\n", encoding="utf-8")
    analyzer = kolag.Analyzer(tmp_path / "a.txt")
    assert [analyzer.generate(lemma, level="polite") for lemma in ("뽀롱굽다", "뽀롱롭다")] == [
        ["뽀롱구워요"],
        ["뽀롱롭아요"],
    ]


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


@pytest.mark.parametrize(
    "row", ["묻다,VV", "묻다,VV,ask", "묻다,VV,stick", "묻,NNG", "form,tag,valency\n묻다,VV,nom_dat"]
)
def test_a_row_that_names_no_class_takes_no_word_away(tmp_path, row):
    (tmp_path / "a.csv").write_text(row, encoding="utf-8")
    analyzer = kolag.Analyzer(tmp_path / "a.csv")
    for word, gloss in (("물으니", "ask"), ("묻으니", "bury")):
        assert gloss in [one.morphemes[0].gloss for one in analyzer.analyze(word)]
        assert gloss in [one.morphemes[0].gloss for one in analyzer.tag(word)[0].readings]
    assert {"물어요", "묻어요"} <= set(analyzer.generate("묻다", level="polite"))
    assert analyzer.proofread("길을 물으니 모른다고 했다. 땅에 묻으니 보이지 않았다.") == []


@pytest.mark.parametrize("gloss", ["", "help", "aid"])
def test_a_known_verb_keeps_its_conjugation(gloss):
    analyzer = kolag.Analyzer()
    analyzer.add_word("돕다", "VV", gloss=gloss)
    assert analyzer.generate("돕다", level="polite") == ["도와요"]
    assert analyzer.analyze("도와요")[0].morphemes[0].gloss == (gloss or "help")
    assert analyzer.correct("친구를 돕아요.", sure=False) == "친구를 도와요."


def test_a_known_word_is_not_doubled_and_its_misspellings_are_still_found():
    analyzer = kolag.Analyzer()
    for form, tag in (("며칠", "NNG"), ("학교", "NNG"), ("듣다", "VV")):
        analyzer.add_word(form, tag)
    for word in ("학교에", "들었다"):
        assert sorted(map(str, analyzer.analyze(word))) == sorted(map(str, kolag.analyze(word)))
        readings = [(str(one), one.morphemes[0].gloss, one.features) for one in analyzer.tag(word)[0].readings]
        assert all(readings.count(one) == 1 for one in readings)
    assert analyzer.correct("몇일 뒤에 갑니다.") == "며칠 뒤에 갑니다."


def test_a_word_that_names_its_class_replaces_the_built_in_one_of_its_form_and_tag():
    analyzer = kolag.Analyzer()
    analyzer.add_word("돕", "VV", conjugation="regular")
    assert analyzer.generate("돕다", level="polite") == ["돕아요"]
    assert not analyzer.check("도왔다").ok
    assert "돕다" not in [one.lemma for one in analyzer.tag("도왔다")[0].readings if not one.guessed]


def test_a_failed_addition_changes_nothing():
    analyzer = kolag.Analyzer()
    with pytest.raises(kolag.LexiconError, match=r"^unknown value of conjugation"):
        analyzer.add_word("뽀롱듣", "VV", conjugation="dd")
    assert analyzer.analyze("뽀롱듣고") == []


def test_a_list_is_compiled_once_for_each_state_of_it(tmp_path, python):
    ask = """import kolag, sys
one = kolag.Analyzer(sys.argv[1])
print(one.tag(sys.argv[2])[0].readings[0].lemma, "kolag._bridge.engine" in sys.modules)
kolag.generate("뿅짝굽다", conjugation="b", level="polite")
print(one.analyze(sys.argv[2])[0])"""
    file = tmp_path / "words.tsv"
    for conjugation, word in ("d", "뽀롱들었다"), ("regular", "뽀롱듣었다"):
        file.write_text(f"뽀롱듣다\tVV\t{uuid.uuid4()}\t{conjugation}\n", encoding="utf-8")
        printed = [python("-c", ask, file, word).stdout for _ in range(2)]
        assert printed == [f"뽀롱듣다 {started}\n뽀롱듣/VV+었/EP+다/EF\n" for started in (True, False)]


def test_a_word_added_later_changes_what_is_generated():
    analyzer = kolag.Analyzer()

    def forms(one):
        return one.generate("뽀롱듣다", level="polite"), one.join([("뽀롱듣", "VV"), ("어요", "EF")])

    assert forms(analyzer) == (["뽀롱들어요"], ["뽀롱들어요"])
    analyzer.add_word("뽀롱듣다", "VV", conjugation="regular")
    assert forms(analyzer) == (["뽀롱듣어요"], ["뽀롱듣어요"])
    assert forms(kolag.Analyzer()) == (["뽀롱들어요"], ["뽀롱들어요"])
