"""Grammar folders of format version 1 open whole.

Each archive of old_grammars/ is lexicon/ at the commit that it is named for, and the file beside it has a user's facts.
"""

import shutil
import tarfile

import kolag
import pytest

RELEASES = ["5633b9d", "617a49f", "434eb50"]
#: The first large lexicon gave each profile its connection costs.
LARGE = "profile(1, [context: 1-1, attested: yes]).\nwords(nng, 3000, 1, '뿅뿅이 쨍그리').\n"
ENDER = "category(ender, [tag: ef, after: [class: n]]). affix(슈, ender, [form: terminal])."


@pytest.fixture(scope="module")
def opened(root, tmp_path_factory):
    analyzers = {}

    def analyzer(release):
        if release not in analyzers:
            folder, old = tmp_path_factory.mktemp(release), root / "tests" / "old_grammars"
            with tarfile.open(old / f"{release}.tar.xz") as archive:
                archive.extractall(folder, filter="data")
            for earlier in RELEASES[: RELEASES.index(release) + 1]:
                shutil.copy(old / f"{earlier}.pl", folder / f"added_{earlier}.pl")
            (folder / "large").mkdir()
            (folder / "large" / "words.pl").write_text(LARGE, encoding="utf-8")
            before = {file: file.read_bytes() for file in folder.rglob("*.pl")}
            analyzers[release] = kolag.Analyzer(grammar=folder)
            assert {file: file.read_bytes() for file in folder.rglob("*.pl")} == before
        return analyzers[release]

    return analyzer


@pytest.mark.parametrize("release", RELEASES)
def test_words_are_read_as_before(opened, release):
    readings = {
        "도왔습니다": "돕/VV+았/EP+습니다/EF",
        "학교에서는": "학교/NNG+에서/JKB+는/JX",
        "뽀드라우니께": "뽀드랍/VA+니께/EC",
        "뾰드라우니께": "뽀드랍/VA+니께/EC",
        "뷁쮸꺼정꺼정": "뷁쮸/NNG+꺼정/JX+꺼정/JX",
        "쨍그리가": "쨍그리/NNG+가/JKS",
        "☞": "☞/SP",
    }
    analyze = opened(release).analyze
    assert [word for word, reading in readings.items() if reading not in map(str, analyze(word))] == []
    assert [word for word in ("돕아요", "학교을", "뿅뿅이가", "뷁쮸꺼정꺼정꺼정", "뷁쮸버텀") if analyze(word)] == []


@pytest.mark.parametrize("release", RELEASES)
def test_forms_are_made_as_before(opened, release):
    analyzer = opened(release)
    assert (
        analyzer.generate("듣다", dialect="southern") == analyzer.generate("듣다", unimorph="LGSPEC9") == ["들으니께"]
    )
    assert analyzer.attach("500₩", "를") == "500₩을"


@pytest.mark.parametrize("release", RELEASES)
def test_a_mistake_that_is_only_a_reason_keeps_it(opened, release):
    verdict = opened(release).check("뷁쮸버텀")
    assert (verdict.ok, verdict.reason) == (False, "the particle is spelt 부터")


def test_with_no_facts_about_spaces_every_missing_one_is_a_mistake(opened):
    verdict = opened("5633b9d").check("학교에갔다")
    assert (verdict.reason, verdict.suggestions) == ("these are separate words, and take a space", ("학교에 갔다",))


@pytest.mark.parametrize("release", RELEASES)
def test_spaces_go_where_they_did(opened, release):
    assert opened(release).space("사과5개를샀다.책을3권") == "사과 5개를 샀다. 책을 3권"


@pytest.mark.parametrize("release", RELEASES)
def test_an_ender_with_no_stop_still_ends_a_sentence(opened, release):
    assert [one.text for one in opened(release).sentences("비가 왔습니다 눈도 옵니다")] == [
        "비가 왔습니다",
        "눈도 옵니다",
    ]


def test_an_old_category_splits_by_its_tag(edited_lee):
    folder = edited_lee(new=ENDER)
    (folder / "manifest.pl").unlink()
    assert len(kolag.Analyzer(grammar=folder).sentences("부모슈 부모슈")) == 2


def test_an_ender_is_still_read_as_a_connective(opened):
    assert len(opened("434eb50").sentences("집에 갔다 다시 왔다")) == 1


@pytest.mark.parametrize("release", RELEASES[1:])
def test_the_facts_for_learners_hold(opened, release):
    analyzer = opened(release)
    assert analyzer.generate("먹다", construction="습관", level="polite")[0] == "먹고 또 봐요"
    assert analyzer.generate("듣다", dialect="남부") == ["들으니께"]
    assert analyzer.join([("뷁쮸", "OWN"), ("을", "JKO")]) == ["뷁쮸를"]
    assert analyzer.wording("DIAL").korean == "방언"
    assert analyzer.analyze("퓨뜩")[0].morphemes[0].gloss == "flash"
    [section] = [one for one in analyzer.paradigm("뽀드랍다").sections if one.title.english == "Dialect"]
    assert section.rows[0].cells[0][0].text == "뽀드라우니께"
    assert [note.english for note in section.notes] == ["Heard in the south."] * (release == "434eb50")


def test_the_vocabulary_and_the_english_words_hold(opened):
    assert opened("434eb50").analyze("뚫훍송을")
    assert opened("434eb50").attach("quux", "를") == "quux을"


FOUND_SINCE_617A49F = [
    ("뷁쭈를 샀다", "own", "뷁쮸를 샀다"),
    ("꿍올을 샀다", "own", "꿍얼을 샀다"),
    ("학쿄에 갔다", "own", "학교에 갔다"),
    ("데이터센터에 갔다", "own-space", "데이터 센터에 갔다"),
    ("3를 썼다", "own", "3을 썼다"),
    ("학교 에서 놀았다", "space-before-suffix", "학교에서 놀았다"),
    ("일이 잘 됬다", "doe-dwae", "일이 잘 됐다"),
]
FOUND_SINCE_434EB50 = [
    ("뷁쮸 나라에 갔다", "own", "뷁쮸 왕국에 갔다"),
    ("퓨뜩을 먹었다", "own-doubt", "꿍얼을 먹었다"),
    ("데이터 센터의 보완이 좋다", "own", "데이터 센터의 보안이 좋다"),
    ("데이터 량이 많다", "own-space", "데이터량이 많다"),
    ("데이 터를 읽었다", "own-space", "데이터를 읽었다"),
    ("quux를 샀다", "own", "quux을 샀다"),
]


@pytest.mark.parametrize(
    ("release", "text", "rule", "meant"),
    [
        *((release, *row) for release in RELEASES[1:] for row in FOUND_SINCE_617A49F),
        *(("434eb50", *row) for row in FOUND_SINCE_434EB50),
    ],
)
def test_mistakes_are_found_as_before(opened, release, text, rule, meant):
    analyzer = opened(release)
    assert [finding.rule for finding in analyzer.proofread(text)] == [rule]
    assert analyzer.correct(text, sure=False) == meant
    assert analyzer.proofread(meant) == []


def test_a_rule_that_is_never_sure_stays_so(opened):
    assert [finding.sure for finding in opened("434eb50").proofread("퓨뜩을 먹었다")] == [False]


OLD_FACTS = """prefer([tag: noun], 100).
affix(두, particle, [after: [form: root], form: terminal, context_tag: jx, mistake: 'the particle is spelt 도']).
"""


def test_an_old_file_in_a_new_folder_says_its_version(edited_lee):
    folder = edited_lee()
    (folder / "mine.pl").write_text(OLD_FACTS, encoding="utf-8")
    with pytest.raises(kolag.LexiconError, match=r"mine.pl:1: prefer/2 .* start its file with format_version\(1\)"):
        kolag.Analyzer(grammar=folder)
    (folder / "mine.pl").write_text(f"format_version(1).\n{OLD_FACTS}", encoding="utf-8")
    assert kolag.Analyzer(grammar=folder).check("부모두").reason == "the particle is spelt 도"


def test_a_later_version_is_refused(edited_lee):
    folder = edited_lee()
    (folder / "manifest.pl").write_text("format_version(3).")
    with pytest.raises(kolag.LexiconError, match=r"manifest.pl:1: .* reads format versions 1 and 2, not 3"):
        kolag.Analyzer(grammar=folder)
