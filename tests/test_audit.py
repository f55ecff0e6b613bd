import kolag
import pytest

BREAKS = {
    "simple repetition": (("form: [terminal, honored], syllab: closed", "syllab: closed"), "님님", {"님"}),
    "reversed order": (
        ("'SBJ.HON', tag: jks, after: [form: [root,", "'SBJ.HON', tag: jks, after: [form: [df_man, root,"),
        "만께서만께서",
        {"만", "께서"},
    ),
    "non-adjacent recurrence": (
        ("after: [stem: root, bridge", "after: [stem: [root, finite], bridge"),
        "시었으시었",
        {"으", "시", "어", "ㅆ"},
    ),
}


@pytest.mark.parametrize("kind", BREAKS)
def test_each_of_lees_loops_is_found(edited_lee, kind):
    edit, example, forms = BREAKS[kind]
    analyzer = kolag.Analyzer(grammar=edited_lee(*edit))
    report = analyzer.audit()
    [cycle] = report.cycles
    assert (report.ok, cycle.kind, {entry.form for entry in cycle.entries}) == (False, kind, forms)
    assert example in cycle.example and analyzer.check(cycle.example).ok
    assert all("entries.pl:" in entry.place for entry in cycle.entries)
    assert "(cycle)" in str(report.picture())


def test_a_declared_recursion_is_no_loop_and_keeps_its_limit(edited_lee):
    folder = edited_lee("form: [terminal, honored], syllab: closed", "recursion: titles, syllab: closed")
    (folder / "more.pl").write_text("recursion(titles, 2).")
    analyzer = kolag.Analyzer(grammar=folder)
    assert (analyzer.audit().ok, analyzer.audit().recursions) == (True, (("titles", 2),))
    assert analyzer.sample(["부모"], ["님"]) == ["부모", "부모님", "부모님님"]
    assert analyzer.analyze("부모님님님") == []


def test_lees_grammar_by_hand(lee):
    report = lee.audit()
    assert (report.ok, report.unattachable, report.dead_states) == (True, (), ())
    assert report.longest_chain == (6, "잡으시었으면")
    # With or without 시, with or without the past, in 다 or 면.
    assert {one.surface: one.sequences for one in report.classes}["가"] == 8 == len(list(lee.paradigm("가다").forms()))


def test_entries_that_never_attach_and_states_that_never_end(edited_lee):
    facts = "affix(도, particle, [after: [form: bse]]).\naffix(뿐, particle, [after: [form: root], form: non_bse])."
    report = kolag.Analyzer(grammar=edited_lee(new=facts)).audit()
    assert [entry.form for entry in report.unattachable] == ["도"]
    assert report.dead_states and all(example.endswith("뿐") for example, _ in report.dead_states)


def test_the_standard_grammar_has_no_loop_and_nothing_dead():
    report = kolag.Analyzer().audit()
    assert (report.cycles, report.unattachable, report.dead_states) == ((), (), ())


def test_the_command_fails_on_a_loop(cli, edited_lee):
    done = cli("audit", "--grammar", edited_lee(*BREAKS["simple repetition"][0]))
    assert (done.returncode, "Loop, simple repetition: " in done.stdout and "님님" in done.stdout) == (1, True)
    assert cli("audit", "--grammar", "lee1995").returncode == 0


def test_a_listed_mistake_may_repeat_a_suffix(edited_lee):
    fact = "affix(도, particle, [after: [form: [root, terminal]], form: terminal{}])."
    assert not kolag.Analyzer(grammar=edited_lee(new=fact.format(""))).audit().ok
    assert kolag.Analyzer(grammar=edited_lee(new=fact.format(", mistake: 'word-spacing'"))).audit().ok
