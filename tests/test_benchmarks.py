"""The benchmarks on a corpus of one sentence, written for this test."""

import json

import pytest

KLUE = """\
## example\t비가 왔다.
1\t비가\t비 가\tNNG+JKS\t2\tNP_SBJ
2\t왔다.\t오 았 다 .\tVV+EP+EF+SF\t0\tVP

"""
CONLLU = """\
# text = 비가 왔다.
1\t비가\t비+가\tNOUN\tncn+jcs\t_\t2\tnsubj\t_\t_
2\t왔다\t오+았+다\tVERB\tpvg+ep+ef\t_\t0\troot\t_\tSpaceAfter=No
3\t.\t.\tPUNCT\tsf\t_\t2\tpunct\t_\t_

"""


@pytest.fixture
def benchmark(python, root, tmp_path):
    def run(module, name, text, *options):
        (tmp_path / name).write_text(text, encoding="utf-8")
        done = python("-m", f"benchmarks.{module}", *options, tmp_path / name, cwd=root)
        assert done.returncode == 0, done.stderr
        return done.stdout.splitlines()

    return run


@pytest.mark.parametrize(
    ("name", "text", "best"),
    [("a.tsv", KLUE, 100), ("a.conllu", CONLLU, 100), ("a.tsv", KLUE.replace("오 았", "와 았"), 50)],
)
def test_tagging_accuracy(benchmark, name, text, best):
    [line] = benchmark("accuracy", name, text, "--systems", "kolag", "--tagging")
    assert json.loads(line)["best"] == best


@pytest.mark.parametrize(
    ("option", "text", "figure"),
    [
        ("--conjugation", "돕/VV\t어/EC\t도와\t-\n돕/VV\t어/EC\t돕아\t-\n", "complete"),
        ("--unimorph", "먹다\t먹은\tV.PTCP;PST\n먹다\t먹는\tV.PTCP;PST\n", "among"),
        ("--wellformed", "학교를\tgood\n학교을\tbad\n책을\tbad\n", "rejected"),
        ("--restyle", "갔다.\t갔습니다.\t갔습니다.\t-\t갔다.\n", "converted"),
        ("--levels", "비가 왔어요.\tpolite\n비가 왔어요.\tplain\n", "best"),
    ],
)
def test_one_wrong_row_of_two_scores_half(benchmark, option, text, figure):
    [line] = benchmark("accuracy", "rows.tsv", text, option)
    assert json.loads(line)[figure] == 50


def test_speed_reports_each_measure(benchmark):
    lines = benchmark("speed", "a.tsv", KLUE, "--systems", "kolag", "--rounds", "1")
    names = {name for line in lines for name in json.loads(line)}
    assert names >= {
        "words_per_s",
        "start_s",
        "memory_mb",
        "tenfold_time",
        "unspaced_s",
        "two_threads_gain",
        "check_words_per_s",
    }


def test_each_way_of_tagging_is_timed_beside_another(benchmark):
    rows = map(json.loads, benchmark("tagging", "a.tsv", KLUE, "--peer", "kolag", "--rounds", "1"))
    assert [(row["measure"], row["against"]) for row in rows] == [
        ("one line", "lines"),
        ("sentences", "tag"),
        ("morphemes", "tag"),
        *((f"--format {name}", "--format morphemes") for name in ("table", "jsonl", "conllu")),
        ("tag, with its morphemes", "kolag"),
        ("start", "kolag"),
    ]


def test_queries_reports_each_query_and_command(benchmark):
    rates, starts = map(json.loads, benchmark("queries", "a.txt", "학교를 떠나서 집에 왔다\n", "--rounds", "1"))
    assert {"join_per_s", "generate_per_s", "check_ill_formed_per_s", "paradigm_per_s"} < set(rates)
    assert {"tag_s", "check_s", "proofread_verb_s"} < set(starts)


def test_a_repository_is_timed_beside_a_peer(benchmark):
    lines = benchmark("repository", "a.txt", "비가 왔다.\n", "--systems", "kolag", "markdown-it", "--pages", "2")
    assert [(one["system"], one["pages"]) for one in map(json.loads, lines)] == [("kolag", 2), ("markdown-it", 2)]


def test_a_text_is_timed_in_each_kind_of_document(benchmark):
    lines = benchmark("documents", "a.txt", "비가 왔다.\n", "--pages=1")
    assert [one["kind"] for one in map(json.loads, lines)] == ["txt", "docx", "hwpx"]


def test_corrections_and_alarms(benchmark):
    rows = "숙제가 다 됬다.\t숙제가 다 됐다.\n사과를 먹었다.\t배를 먹었다.\n비가 온다.\t비가 온다.\n"
    [line] = benchmark("proofreading", "rows.tsv", rows, "--corrections")
    assert json.loads(line).items() >= {"caught": 50, "fixed_surely": 50, "sure_right": 100, "kept": 100}.items()
    [line] = benchmark("proofreading", "rows.tsv", rows.partition("사과")[0] + "비가\n", "--clean")
    assert json.loads(line)["alarms_per_1000"] == 250
