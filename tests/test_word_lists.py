"""What the reader makes of each kind of word list. test_user_words.py loads lists into an analyzer."""

import openpyxl
import pytest
from kolag._word_lists.wordlist import read_word_list

pytestmark = pytest.mark.filterwarnings("error")


@pytest.fixture
def read(tmp_path):
    def words(text):
        (tmp_path / "list.txt").write_text(text, encoding="utf-8")
        return [(word.form, word.tag, word.properties) for word in read_word_list(tmp_path / "list.txt")]

    return words


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "뷃쮸 NNP\n치즈  김밥 고유명사\n뽀롱\tNNG",
            [("뷃쮸", "NNP", {}), ("치즈 김밥", "NNP", {}), ("뽀롱", "NNG", {})],
        ),
        ("뷃쮸/NNP\n", [("뷃쮸", "NNP", {})]),
        ("삼성 NP\tNNP\n", [("삼성 NP", "NNP", {})]),
        ('뷃쮸\tNNP\t"big\n뽀롱\tNNG\t5"\n', [("뷃쮸", "NNP", {"gloss": '"big'}), ("뽀롱", "NNG", {"gloss": '5"'})]),
        ('뷃쮸,NNP,"a ""big"",\nred one"\n', [("뷃쮸", "NNP", {"gloss": 'a "big",\nred one'})]),
        ('뜻,단어,품사\n"a\nb",뷃쮸,NNP\n', [("뷃쮸", "NNP", {"gloss": "a\nb"})]),
        ("#,단어,품사\n1,뷃쮸,부사\n", [("뷃쮸", "MAG", {})]),
        ("온,NR,100\n즈믄,NR,1000\n", [("온", "NR", {"gloss": "100"}), ("즈믄", "NR", {"gloss": "1000"})]),
    ],
)
def test_tables(read, text, expected):
    assert read(text) == expected


def test_kiwi(read):
    text = (
        "# mine\n뷃쮸\tNNP\t-2.5\n치즈 김밥\tNNP\t1\t# lunch\n뽀롱듣\tVV-I\n뽀롱웃\tVV-R\t\n뽀롱역\t뽀롱/NNP + 역/NNG\n"
    )
    assert read(text) == [
        ("뷃쮸", "NNP", {"cost": "2000"}),
        ("치즈 김밥", "NNP", {"cost": "-800"}),
        ("뽀롱듣", "VV", {"conjugation": "d"}),
        ("뽀롱웃", "VV", {"conjugation": "regular"}),
        ("뽀롱", "NNP", {}),
        ("역", "NNG", {}),
    ]


def test_mecab(read):
    text = (
        "뷃쮸,,,,NNP,인명,F,뷃쮸,*,*,*,*\n"
        "Zing,1786,3546,-900,NNP,*,T,징,*,*,*,*\n"
        '"1,2뽀롱",0,0,2953,NNG,*,T,일이뽀롱,Compound,*,*,*\n'
        "뽀롱역,,,,NNP+NNG,*,T,뽀롱역,Preanalysis,NNP,NNG,뽀롱/NNP/지명+역/NNG/*\n"
    )
    assert read(text) == [
        ("뷃쮸", "NNP", {}),
        ("Zing", "NNP", {"cost": "-900", "sound": "징"}),
        ("1,2뽀롱", "NNG", {}),
        ("뽀롱", "NNP", {}),
        ("역", "NNG", {}),
    ]


def test_kiwis_analyses_give_their_stems(read):
    text = "뷃쮸들\t뷃쮸/NNP__1 + 들/XSN\n뽀롱했다\t뽀롱/NNG + 하/XSV + 었/EP + 다/EF\t-1.0\n"
    assert read(text) == [("뷃쮸", "NNP", {}), ("뽀롱", "NNG", {"cost": "800"})]


def test_komoran(read):
    words = read("뷃쮸\n바람과 함께 뽀롱\tNNG\n치즈 김밥\n")
    assert words == [("뷃쮸", "NNP", {}), ("바람과 함께 뽀롱", "NNG", {}), ("치즈 김밥", "NNP", {})]


@pytest.mark.parametrize(
    ("row", "form"),
    [
        ("뽀롱역,뽀롱,역", "뽀롱역"),
        ("뽀롱역, 뽀롱 역", "뽀롱역"),
        ("1,000원뽀롱", "1,000원뽀롱"),
        ("너,나,뽀롱 너 나 뽀롱", "너,나,뽀롱"),
    ],
)
def test_nori_with_commas(read, row, form):
    assert read(row) == [(form, "NNG", {})]
    assert read(f"뷃쮸\n{row}\n뿅\n")[1] == (form, "NNG", {})


def test_nori(read):
    words = read("# mine\nc++\n뽀롱역 뽀롱 역\n집합명사 집합 명사\n치즈 김밥\n뷃쮸 # new\n")
    assert words == [(form, "NNG", {}) for form in ("c++", "뽀롱역", "집합명사", "치즈 김밥", "뷃쮸")]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("새 낱말 목록\n뷃쮸,NNP\n", "list.txt:1: took '새 낱말 목록' for a title"),
        ("뽀롱\nform\ttag\n뷃쮸\tNNP\n", "list.txt:1: took '뽀롱' for a title"),
        ("뷃쮸\tNNP\n#뽀롱\tNNP\n", "list.txt:2: took '#뽀롱' for a comment"),
        ("뷃쮸\tNNP\t5\n", "list.txt:1: took the number for a gloss"),
        ("뷃쮸\tNNP\t0.0\n봣다\t보/VV + 았/EP + 다/EF\n용\tEF\n", "list.txt: left out line 2, 3:"),
        ("뷃쮸,,,,NNP,*,F,뷃쮸,*,*,*,*\n봤,,,,VV+EP,*,T,봤,Inflect,VV,EP,보/VV/*+았/EP/*\n", "left out line 2:"),
    ],
)
def test_no_row_is_dropped_in_silence(read, text, message):
    with pytest.warns(UserWarning, match=message):
        assert [form for form, _, _ in read(text)] == ["뷃쮸"]


def test_every_sheet_of_a_workbook(tmp_path):
    book = openpyxl.Workbook()
    for row in (["번호", "단어", "품사", "cost"], [], [1, "뷃쮸", "고유명사", 100.0]):
        book.active.append(row)
    book.create_sheet("more").append(["뽀롱듣다", "VV"])
    book.save(tmp_path / "a.xlsx")
    assert [tuple(word) for word in read_word_list(tmp_path / "a.xlsx")] == [
        (f"{tmp_path}/a.xlsx[Sheet]", 3, "뷃쮸", "NNP", {"cost": "100"}),
        (f"{tmp_path}/a.xlsx[more]", 1, "뽀롱듣다", "VV", {}),
    ]
