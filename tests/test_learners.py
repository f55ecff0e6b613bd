"""The learner's table, glosses and their plain wording."""

import pickle
import re
import shutil
from collections import Counter

import kolag
import pytest

# 해요체 present, past, future and honorific; 합쇼체 and 해라체 present; -(으)니까; the present before a noun.
WORDS = """
가다 가요 갔어요 갈_거예요 가세요 갑니다 간다 가니까 가는
오다 와요 왔어요 올_거예요 오세요 옵니다 온다 오니까 오는
먹다 먹어요 먹었어요 먹을_거예요 먹으세요 먹습니다 먹는다 먹으니까 먹는
되다 돼요 됐어요 될_거예요 되세요 됩니다 된다 되니까 되는
쓰다 써요 썼어요 쓸_거예요 쓰세요 씁니다 쓴다 쓰니까 쓰는
살다 살아요 살았어요 살_거예요 사세요 삽니다 산다 사니까 사는
하다 해요* 했어요* 할_거예요 하세요 합니다 한다 하니까 하는
듣다 들어요* 들었어요* 들을_거예요* 들으세요* 듣습니다 듣는다 들으니까* 듣는
돕다 도와요* 도왔어요* 도울_거예요* 도우세요* 돕습니다 돕는다 도우니까* 돕는
짓다 지어요* 지었어요* 지을_거예요* 지으세요* 짓습니다 짓는다 지으니까* 짓는
모르다 몰라요* 몰랐어요* 모를_거예요 모르세요 모릅니다 모른다 모르니까 모르는
좋다 좋아요 좋았어요 좋을_거예요 좋으세요 좋습니다 좋다 좋으니까 좋은
없다 없어요 없었어요 없을_거예요 없으세요 없습니다 없다 없으니까 없는
춥다 추워요* 추웠어요* 추울_거예요* 추우세요* 춥습니다 춥다 추우니까* 추운*
그렇다 그래요* 그랬어요* 그럴_거예요* 그러세요* 그렇습니다 그렇다 그러니까* 그런*
아니다 아니에요 아니었어요 아닐_거예요 아니세요 아닙니다 아니다 아니니까 아닌
"""
PLACES = [
    ("기본 활용", "현재", "해요체"),
    ("기본 활용", "과거", "해요체"),
    ("기본 활용", "미래", "해요체"),
    ("주체 높임", "현재", "해요체"),
    ("기본 활용", "현재", "합쇼체"),
    ("기본 활용", "현재", "해라체"),
    ("연결형", "-(으)니까", ""),
    ("관형사형과 명사형", "현재", ""),
]


def table(lemma, homograph=0, **features):
    return {
        (section.title.korean, row.label.korean, column.korean): [form.text + "*" * form.irregular for form in cell]
        for section in kolag.paradigm(lemma, **features).sections
        for row in section.rows
        for column, cell in zip(section.columns, row.cells, strict=True)
        if section.homograph == homograph and cell
    }


@pytest.mark.parametrize("line", WORDS.strip().splitlines())
def test_common_and_irregular_words(line):
    lemma, *forms = line.split()
    found = table(lemma)
    assert [found[place][-1].replace(" ", "_") for place in PLACES] == forms


def test_the_rows_of_a_verb():
    found = table("먹다")
    assert found["기본 활용", "-니", "해라체"] == ["먹니"]
    assert found["주체 높임", "현재", "합쇼체"] == ["드십니다*", "잡수십니다*", "먹으십니다"]
    assert found["기본 활용", "의문", "해라체"] == ["먹냐"]
    assert found["부정", "안", "해요체"] == ["안 먹어요"]
    endings = ["-(으)ㄹ까요", "-(으)ㄹ게요", "-(으)ㄹ래요"]
    assert [found["추측과 의지", ending, "해요체"] for ending in endings] == [["먹을까요"], ["먹을게요"], ["먹을래요"]]
    assert table("공부하다")["관형사형과 명사형", "과거", ""] == ["공부한"]
    assert table("살다")["관형사형과 명사형", "-(으)ㅁ", ""] == ["삶"]


def test_the_copula_is_shown_after_a_consonant_and_after_a_vowel():
    found = table("이다")
    assert found["기본 활용", "현재", "해요체"] == ["학생이에요", "친구예요"]
    assert found["기본 활용", "현재", "해체"] == ["학생이야", "친구야"]
    assert found["기본 활용", "과거", "해요체"] == ["학생이었어요", "친구였어요"]
    assert found["부정", "현재", "해요체"] == ["학생이 아니에요", "친구가 아니에요"]
    assert table("의사이다")["부정", "과거", "합쇼체"] == ["의사가 아니었습니다"]


def test_an_honorific_word_stands_in_only_where_it_means_the_same():
    found = table("죽다")
    assert found["주체 높임", "과거", "해요체"][0] == "돌아가셨어요*"
    assert [
        place for place, forms in found.items() if place[1] in ("명령", "금지", "-지 말다") and "돌아" in str(forms)
    ] == []
    assert kolag.generate("죽다", level="deferential", sentence_type="imperative")[0] == "죽으십시오"


def test_the_two_words_that_are_spelt_alike_are_negated_apart():
    exist, stay = table("있다"), table("있다", homograph=1)
    assert (exist["부정", "안", "해요체"], stay["부정", "안", "해요체"]) == (["없어요*"], ["안 있어요"])
    assert exist["주체 높임", "현재", "해요체"] == ["계세요*", "있으세요"]
    assert stay["기본 활용", "현재", "해라체"] == ["있는다"]


def test_a_form_that_sounds_impolite_has_a_note():
    paradigm = kolag.paradigm("먹다")
    [note] = [note for section in paradigm.sections for note in section.notes]
    assert "먹으시다" in note.english and note.english in str(paradigm) and note.korean in paradigm._repr_html_()


@pytest.mark.parametrize(
    ("lemma", "heads"),
    [
        ("이다", ["이다 'am, is, are'  copula", "이다 'carry on the head'  verb"]),
        ("공부하다", ["공부하다, from 공부 'study'  verb 동사, 여-irregular"]),
        ("그렇다", ["그렇다 'be so'  adjective 형용사, ㅎ-irregular ㅎ 불규칙"]),
        ("먹다", ["먹다 'eat'  verb 동사, regular 규칙 활용, takes an object 타동사"]),
    ],
)
def test_the_head_of_a_table_is_in_plain_words(lemma, heads):
    text = str(kolag.paradigm(lemma))
    assert [head for head in heads if head not in text] == [] and not re.search("COP|=| [+] ", text)


def test_an_adjective_lacks_the_rows_of_a_verb():
    rows = {row for _, row, _ in table("예쁘다")}
    assert "안" in rows and not rows & {"명령", "청유", "못", "-지 말다", "-고 싶다", "-(으)ㄹ게요", "-(으)려고"}


def test_a_noun_has_its_particles():
    found = table("서울")
    assert (found["조사", "이/가", ""], found["조사", "(으)로", ""]) == (["서울이"], ["서울로"])


def test_features_hold_for_every_cell():
    found = table("가다", level="해요체", tense="past")
    assert found["부정", "안", "해요체"] == ["안 갔어요"]
    assert {column for _, _, column in found} == {"해요체"} and "현재" not in {row for _, row, _ in found}


def test_the_full_table_is_one_option_away(cli):
    short, full = kolag.paradigm("돕다"), kolag.paradigm("돕다", full=True)
    assert re.search("polite 해요체 +intimate 해체 +deferential 합쇼체 +plain 해라체", str(short))
    assert "돕소" not in str(short) and "돕소" in str(full) and short.cells == full.cells
    assert str(pickle.loads(pickle.dumps(full))) == str(full) == cli("paradigm", "돕다", "--full").stdout.rstrip()
    assert "돕소" in str(kolag.paradigm("돕다", level="하오체"))


def test_a_grammar_that_lays_out_no_learners_table_prints_the_full_one(root, tmp_path):
    ignored = shutil.ignore_patterns("large", "constructions.pl", "korean_names.pl", "glosses")
    folder = shutil.copytree(root / "lexicon", tmp_path / "grammar", ignore=ignored)
    cells = (folder / "teaching" / "paradigms.pl").read_text(encoding="utf-8").partition("% The learner's table")[0]
    (folder / "teaching" / "paradigms.pl").write_text(cells, encoding="utf-8")
    analyzer = kolag.Analyzer(grammar=folder)
    assert analyzer.paradigm("돕다").sections == () and "돕소" in str(analyzer.paradigm("돕다"))
    assert analyzer.wording("PST") == kolag.Label("PST", "PST")


@pytest.mark.parametrize(
    ("word", "gloss"), [("엄마가", "mum"), ("커피를", "coffee"), ("가방에", "bag"), ("힘들어요", "be tough")]
)
def test_common_words_have_glosses(word, gloss):
    assert gloss in {reading.derivation[0].gloss for reading in kolag.analyze(word)}


def test_no_stem_is_glossed_twice(root):
    text = "".join(path.read_text(encoding="utf-8") for path in root.glob("lexicon/glosses/*.pl"))
    counts = Counter(re.findall(r"^gloss\((\S+), (\w+),", text, re.MULTILINE))
    assert len(counts) > 3000 and max(counts.values()) == 1


def test_wording():
    assert kolag.wording("AH.IND.DECL") == kolag.Label("formal statement", "합쇼체 평서형")
    assert kolag.wording("eat.HON").english == "eat, respectful"
    assert kolag.wording("No.") == kolag.Label("No.", "No.")
    with pytest.raises(TypeError, match="expected a gloss"):
        kolag.wording(None)


def test_the_command_explains_its_glosses(cli):
    assert "PST: past; AH.IND.DECL: formal statement" in cli("analyze", "먹었습니다").stdout


def test_every_abbreviation_has_a_wording(root):
    text = "".join(
        path.read_text(encoding="utf-8") for name in ("grammar", "words") for path in root.glob(f"lexicon/{name}/*.pl")
    )
    glosses = set(re.findall(r"gloss: '([^']*\b(?:[A-Z]{2,}|Q)\b[^']*)'", text))
    assert "PST" in glosses
    assert [gloss for gloss in glosses if re.search(r"[A-Z]{2}|\bQ\b", kolag.wording(gloss).english)] == []


def table_texts(lemma):
    sections = kolag.paradigm(lemma).sections
    return [form.text for section in sections for row in section.rows for cell in row.cells for form in cell]


@pytest.mark.parametrize(
    ("lemma", "right", "wrong"),
    [
        ("저이다", "제가 아니에요", "저희가 아니에요"),
        ("않다", "않아요", "안 않아요"),
        ("이거", "이게", "이거가"),
        ("그거이다", "그게 아니에요", "그거가 아니에요"),
    ],
)
def test_a_table_has_what_speakers_say(lemma, right, wrong):
    texts = table_texts(lemma)
    assert any(text.endswith(right) for text in texts) and wrong not in texts


@pytest.mark.parametrize(
    ("lemma", "parts"),
    [("늦다", ["adjective", "verb"]), ("너무", ["adverb"]), ("아주", ["adverb"]), ("어제", ["noun"])],
)
def test_a_paradigm_has_the_familiar_homographs(lemma, parts):
    assert [one.features["pos"] for one in kolag.paradigm(lemma).homographs] == parts


@pytest.mark.parametrize("lemma", ["사랑하다", "떡볶이", "없어지다", "가능성", "씩씩하다", "골고루"])
def test_a_learners_word_has_a_meaning(lemma):
    assert kolag.paradigm(lemma).homographs[0].meaning


def test_the_table_shows_case_frames():
    paradigm, frame = kolag.paradigm("공부하다"), "A가 B를 공부하다"
    assert frame in paradigm.frames and frame in str(paradigm) and frame in paradigm._repr_html_()


def test_a_frame_that_a_wider_one_covers_is_left_out():
    assert kolag.paradigm("주다").frames == ("A가 B에/B에게/B로 C를 주다",)


@pytest.mark.parametrize(("lemma", "features"), [("학생", {}), ("이다", {"pos": "copula"})])
def test_a_noun_and_the_copula_show_no_frames(lemma, features):
    assert "격틀" not in str(kolag.paradigm(lemma, **features))
