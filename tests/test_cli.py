import csv
import gzip
import io
import json
import os
import shutil
import signal
import subprocess
import sys
import unicodedata
from pathlib import Path

import conllu
import kolag
import pexpect
import psutil
import pytest
from kolag._display.formats import Layout
from kolag._display.tables import table

TEXT = "비가 왔어요. 학생들이 “책”을\n공부했다.\n"
TAGGED = """\
비/NNG+가/JKS 오/VV+았/EP+어요/EF+./SF
학생/NNG+들/XSN+이/JKS “/SS+책/NNG+”/SS+을/JKO
공부/NNG+하/XSV+였/EP+다/EF+./SF
"""
KOLAG = [sys.executable, "-m", "kolag"]


@pytest.mark.parametrize(
    ("arguments", "status", "shown"),
    [
        ("analyze 부모님께서만은", 0, "parent  HON  NOM.HON"),
        ("analyze --roman pwumo.man.i --grammar lee1995 --derivation", 0, "form=terminal|df_man"),
        ("analyze 학교을", 1, ""),
        ("generate 돕다 level=polite --tense past", 0, "도왔어요\n"),
        ("generate 돕다 --honorific level=deferential -f json", 0, '["도우십니다"]'),
        ("generate 예쁘다 sentence_type=imperative", 1, ""),
        ("generate 가다 levle=polite", 2, ""),
        ("generate 가다 polite", 2, ""),
        ("join 걷/VV+었/EP 습니다/EF", 0, "걸었습니다\n걷었습니다\n"),
        ("join 왔/VV+EP+다/EF", 0, "왔다\n"),
        ("check 학교 --input words.txt", 2, ""),
        ("attach URL 를", 0, "URL을\n"),
        ("paradigm 걷다", 0, "걸었습니다"),
        ("--grammar lee1995 paradigm 잡다", 0, "잡으시었으면"),
        ("paradigm 먹다 --limit 5 level=blunt", 0, "level=blunt"),
        ("check 학교를 학교을", 1, "try      학교를"),
        ("check 학교를", 0, "well-formed"),
        ("lattice 비가 온다", 0, "<svg"),
        ("lattice 비가 --format dot", 0, "digraph"),
        ("tree 부모만께서 --grammar lee1995", 1, "✗ needs form"),
        ("tag nowhere.txt", 2, ""),
        ("tag --jobs 0", 2, ""),
        ("analyze 가 --lexicon nowhere.tsv", 2, ""),
        ("frobnicate", 2, ""),
    ],
)
def test_status_and_output(cli, arguments, status, shown):
    done = cli(*arguments.split())
    assert done.returncode == status
    assert shown in done.stdout if shown else (done.stdout == "" and done.stderr and "Traceback" not in done.stderr)


def test_json_for_words_from_standard_input(cli):
    lines = cli("analyze", "-f", "json", stdin="걸었다 학교을\n").stdout.splitlines()
    first = json.loads(lines[0])[0]
    assert (first["lemma"], first["features"]["honorific"], lines[1]) == ("걷다", False, "[]")
    assert json.loads(cli("check", "-f", "json", "학교을").stdout)["suggestions"] == ["학교를"]


@pytest.mark.parametrize(
    "data",
    [
        TEXT.encode(),
        TEXT.encode("utf-8-sig"),
        TEXT.encode("utf-16"),
        TEXT.encode("utf-16-be"),
        TEXT.encode("cp949"),
        TEXT.replace("\n", "\r\n").encode(),
        TEXT.replace("\n", "\r").encode(),
        unicodedata.normalize("NFD", TEXT).encode(),
        TEXT.replace(" ", "\u00a0").replace("가", "가\u200b").encode(),
        (" " * 70_000 + "\n" + TEXT).encode("cp949"),
    ],
    ids=lambda data: str(len(data)),
)
def test_encodings(cli, tmp_path, data):
    (tmp_path / "text").write_bytes(data)
    assert cli("tag", "-f", "morphemes", tmp_path / "text").stdout == TAGGED


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_undecodable_bytes_name_the_line_and_lose_nothing_before_it(cli, jobs):
    done = cli("tag", "-f", "morphemes", "-j", jobs, stdin=TEXT.encode() + b"\xff\n")
    assert (done.returncode, done.stdout) == (2, TAGGED)
    assert done.stderr.startswith("kolag: standard input:3: cannot decode the byte 0xFF")


def test_jsonl_and_json(cli):
    sentences = [json.loads(line) for line in cli("tag", "-f", "jsonl", stdin=TEXT).stdout.splitlines()]
    assert [sentence["text"] for sentence in sentences] == ["비가 왔어요.", "학생들이 “책”을", "공부했다."]
    assert all(one["text"][w["start"] : w["end"]] == w["text"] for one in sentences for w in one["words"])
    assert json.loads(cli("tag", "-f", "json", stdin=TEXT).stdout) == sentences
    assert json.loads(cli("tag", "-f", "json").stdout) == []


@pytest.mark.parametrize("character", ["\x1b", "\x7f", "\x9b", "\u202e", "\u2066"], ids=ascii)
def test_json_escapes_what_a_terminal_would_obey(edited_lee, character):
    analyzer = kolag.Analyzer(grammar=edited_lee(new=f"stem(뷃쮸, noun, [gloss: 'a\\x{ord(character):x}\\b'])."))
    line = Layout("jsonl").sentence(analyzer.tag("뷃쮸"), {})
    assert f'"gloss": "a\\u{ord(character):04x}b"' in line


def test_a_table_is_aligned_on_screen():
    rows = [["ㄴ가", "a\x1b", "x"], ["漢é", "“b”"], ["a", "😀", "y"]]
    assert table(rows, " ").split("\n") == [" ㄴ가  a\ufffd   x", " 漢é   “b”", " a     😀   y"]


def test_conllu(cli):
    sentences = conllu.parse(cli("tag", "-f", "conllu", stdin=TEXT + "# _ |\n").stdout)
    rows = [[(t["form"], t["lemma"], t["upos"], t["xpos"]) for t in sentence] for sentence in sentences]
    assert rows[0] == [
        ("비가", "비", "NOUN", "NNG+JKS"),
        ("왔어요", "오다", "VERB", "VV+EP+EF"),
        (".", ".", "PUNCT", "SF"),
    ]
    assert rows[2][0] == ("공부했다", "공부하다", "VERB", "NNG+XSV+EP+EF")
    assert sentences[0][1]["feats"] == {"Mood": "Ind", "Polite": "Form", "Tense": "Past", "VerbForm": "Fin"}
    assert (sentences[0][1]["misc"], len(sentences[3])) == ({"SpaceAfter": "No"}, 3)


def test_csv_holds_no_formula(cli):
    rows = list(csv.DictReader(io.StringIO(cli("tag", "-f", "csv", stdin='=SUM(A1) +1 @a -2 "비",').stdout)))
    assert [row["word"] for row in rows] == ["'=SUM(A1)", "'+1", "'@a", "'-2", '"비",']
    assert not any(cell.startswith(("=", "+", "-", "@")) for row in rows for cell in row.values())


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_results_keep_the_rows_other_fields(cli, tmp_path, jobs):
    table = 'id,review,word\n-1,"비가  왔어요. 눈이 온다.",=1+1\n2,,x\n3,책을,"a\nb"\n'
    (tmp_path / "a.csv.gz").write_bytes(gzip.compress(table.encode("cp949")))
    lines, sheet, trees = (
        cli("tag", "-f", name, "-j", jobs, "--column", "review", tmp_path / "a.csv.gz").stdout
        for name in ("jsonl", "csv", "conllu")
    )
    assert [(one["sentence"], one["text"], one["fields"]) for one in map(json.loads, lines.splitlines())] == [
        (0, "비가 왔어요.", {"id": "-1", "word": "=1+1"}),
        (1, "눈이 온다.", {"id": "-1", "word": "=1+1"}),
        (2, "책을", {"id": "3", "word": "a\nb"}),
    ]
    rows = [(row["word"], row["start"], row["id"], row["row_word"]) for row in csv.DictReader(io.StringIO(sheet))]
    assert rows[3:] == [("온다.", "3", "-1", "'=1+1"), ("책을", "0", "3", "a\nb")]
    assert conllu.parse(trees)[2].metadata == {"sent_id": "3", "text": "책을", "id": "3", "word": "a b"}


def test_csv_says_which_field_it_has_no_column_for(cli):
    done = cli("tag", "-f", "csv", stdin='{"text": "비"}\n{"text": "눈", "late": 1}\n')
    assert "standard input:2: left out the field 'late'" in done.stderr


def test_the_commands_for_words_read_files_too(cli, tmp_path):
    (tmp_path / "a.tsv").write_text("id\ttext\n7\t학교을\n", encoding="utf-8")
    verdict = json.loads(cli("check", "-f", "json", "--input", tmp_path / "a.tsv").stdout)
    assert (verdict["word"], verdict["fields"]) == ("학교을", {"id": "7"})


@pytest.mark.parametrize(
    "arguments",
    [
        *(["tag", "-f", name] for name in ("table", "morphemes", "csv", "conllu", "jsonl")),
        *([name] for name in ("check", "analyze")),
        ["lattice", "-f", "text"],
        ["tag", "no\x1b[2Jfile"],
        ["attach", "\x1b[2J책", "를"],
    ],
    ids=ascii,
)
def test_no_control_character_is_written(cli, arguments):
    done = cli(*arguments, stdin=json.dumps({"text": "비\x1b[2J가 \0 눈\x9b\x7f", "id\x07": "\x1b\r\ud800"}))
    written = done.stdout + done.stderr
    assert "Traceback" not in written
    assert {character for character in written if unicodedata.category(character) == "Cc"} in ({"\n"}, {"\n", "\t"})


def test_lines_end_with_a_line_feed_where_the_system_would_write_two_characters(python):
    program = "import sys; sys.stdout.reconfigure(newline='\\r\\n'); from kolag._cli import main; main()"
    assert python("-c", program, "tag", "-f", "morphemes", stdin=TEXT).stdout == TAGGED


def test_whole_all_and_lexicon(cli, tmp_path):
    (tmp_path / "my.tsv").write_text("뷃쮸\tNNP\n", encoding="utf-8")
    done = cli("tag", "-f", "morphemes", "--whole", "--all", "--lexicon", tmp_path / "my.tsv", stdin="뷃쮸가 공부했다.")
    first, second = done.stdout.split()
    assert first.split("|")[:2] == ["뷃쮸/NNP+가/JKS", "뷃쮸/NNP+가/JKC"]
    assert second.startswith("공부하/VV+")


def test_two_jobs_give_the_same_output_in_the_same_order(cli):
    text = "".join(f"{number}번째 학생이 왔다.\n" for number in range(3000))
    one, two = (cli("tag", "-f", "conllu", "--jobs", jobs, stdin=text) for jobs in ("1", "2"))
    assert (two.returncode, two.stderr, two.stdout.count("# sent_id")) == (0, "", 3000)
    assert two.stdout == one.stdout


def test_input_streams():
    with subprocess.Popen([*KOLAG, "tag", "-f", "morphemes"], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        process.stdin.write("비가 왔어요.\n".encode())
        process.stdin.flush()
        assert process.stdout.readline().decode() == TAGGED.splitlines(keepends=True)[0]


@pytest.mark.parametrize("arguments", [["tag"], ["tag", "--jobs", "2"], ["paradigm", "먹다", "--all"]])
def test_a_closed_pipe_ends_quietly(tmp_path, arguments):
    (tmp_path / "text").write_text(TEXT * 5000, encoding="utf-8")
    with (tmp_path / "text").open() as text:
        process = subprocess.Popen([*KOLAG, *arguments], stdin=text, stdout=subprocess.PIPE, stderr=subprocess.PIPE)
    process.stdout.readline()
    process.stdout.close()
    assert (process.stderr.read(), process.wait(120)) == (b"", 0)


def children(process_id):
    return [child.pid for child in psutil.Process(process_id).children()]


@pytest.mark.parametrize("at_work", [False, True])
@pytest.mark.parametrize(
    ("target", "number", "status", "message"),
    [
        ("command", signal.SIGTERM, -signal.SIGTERM, ""),
        ("command", signal.SIGKILL, -signal.SIGKILL, ""),
        ("group", signal.SIGINT, 130, "kolag: interrupted"),
        ("worker", signal.SIGKILL, 2, "kolag: a worker was killed"),
    ],
)
def test_a_signal_leaves_no_worker_and_no_traceback(tmp_path, at_work, target, number, status, message):
    (tmp_path / "text").write_text(TEXT * 100_000, encoding="utf-8")
    command = [*KOLAG, "tag", "-f", "morphemes", "-j", "2", tmp_path / "text"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, start_new_session=True) as process:
        if at_work:
            process.stdout.readline()
        while len(workers := children(process.pid)) < 2:
            assert process.poll() is None
        os.kill({"command": process.pid, "group": -process.pid, "worker": workers[0]}[target], number)
        # The workers share the pipe for errors, so it closes only when the last of them ends.
        errors = process.communicate(timeout=120)[1].decode()
    assert (process.returncode, errors.count("\n")) == (status, bool(message))
    assert errors.startswith(message)


@pytest.mark.parametrize("command", [KOLAG, [str(Path(sys.executable).with_name("kolag"))]], ids=["module", "script"])
def test_ctrl_c_during_imports_gives_one_line(tmp_path, command):
    (tmp_path / "sitecustomize.py").write_text(
        "import signal, sys\n"
        "def hook(event, arguments):\n"
        "    if event == 'import' and arguments[0] == 'kolag._analyzer':\n"
        "        signal.raise_signal(signal.SIGINT)\n"
        "sys.addaudithook(hook)\n"
    )
    path = os.pathsep.join(filter(None, [str(tmp_path), os.environ.get("PYTHONPATH")]))
    done = subprocess.run([*command, "tag"], input=b"", capture_output=True, env=os.environ | {"PYTHONPATH": path})
    assert (done.returncode, done.stderr) == (130, b"kolag: interrupted\n")


def test_the_library_leaves_ctrl_c_alone(python):
    assert "default_int_handler" in python("-c", "import kolag, signal; print(signal.getsignal(2))").stdout


def test_a_progress_bar_on_a_terminal(tmp_path):
    (tmp_path / "text").write_text(TEXT * 300_000, encoding="utf-8")
    command = f"exec '{sys.executable}' -m kolag tag '{tmp_path}/text' > '{tmp_path}/out'"
    with pexpect.spawn("sh", ["-c", command], encoding="utf-8", timeout=120) as terminal:
        assert terminal.expect_exact(["%|", pexpect.EOF]) == 0


def test_shell_commands(cli):
    script = "roman\nma {.pwu.mo.man.kkey.se}\nlongest\ntree\nroman off\n"
    script += "allomorphs 걷\nparadigm 부모 가다 + 님 면\nnonsense\n부모가\n"
    done = cli("shell", "--grammar", "lee1995", stdin=script)
    for shown in (
        "부모만께서 {.pwu.mo.man.kkey.se}:\nnone",
        "부모만 {.pwu.mo.man}",
        "✗ needs form",
        "d_liquid",
        "부모\n부모님\n가면\n",
        "gf=sbj",
    ):
        assert shown in done.stdout
    assert (done.returncode, done.stderr) == (0, "kolag: unknown command 'nonsense'; type help\n")


def test_shell_reload_completion_and_history(edited_lee, tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_STATE_HOME", str(tmp_path))
    shell = pexpect.spawn(
        KOLAG[0], [*KOLAG[1:], "shell", "--grammar", str(edited_lee())], encoding="utf-8", timeout=120
    )

    def answers(line, expected):
        shell.expect_exact("kolag> ")
        shell.sendline(line)
        shell.expect_exact(expected)

    answers("check 부모도", "ill-formed")
    edited_lee(new="affix(도, particle, [fomr: terminal]).")
    answers("rel\t", "did you mean 'form'")
    answers("check 부모가", "well-formed")
    edited_lee(new="affix(도, particle, [after: [form: root], form: terminal]).")
    answers("reload", "reloaded")
    answers("check 부모도", "well-formed")
    answers("generate 걷다 tense=p\t", "걸었다")
    answers("quit", pexpect.EOF)
    assert "reload" in (tmp_path / "kolag" / "history").read_text(encoding="utf-8")


def test_an_ascii_locale_changes_nothing(cli):
    done = cli("attach", "학교", "을", env={"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"})
    assert (done.stdout, done.stderr) == ("학교를\n", "")


def test_arguments_in_cp949_work_or_are_refused_with_the_cause(cli, root, tmp_path):
    name = tmp_path / os.fsdecode("낱말".encode("cp949"))
    shutil.copytree(root / "lexicon" / "lee1995", name)
    (name / "words.csv").write_text("뷃쮸,NNP\n", encoding="utf-8")
    for options, status, message in (
        (["--lexicon", name / "words.csv", "뷃쮸를"], 0, ""),
        (["--grammar", name, "부모가"], 2, "cannot decode a name"),
        ([name.name], 2, "set the terminal to UTF-8"),
    ):
        done = cli("check", *options, env={"LC_ALL": "C.UTF-8"})
        assert done.returncode == status
        assert message in done.stderr


def test_prolog_opens_the_top_level_with_kolag_loaded(cli, tmp_path):
    (tmp_path / "mine.pl").write_text(":- encoding(utf8).\nword(부모님님).\n", encoding="utf-8")
    query = "word(Word), longest(Word, Start, [grammar(lee1995)]).\nhalt(3).\n"
    done = cli("prolog", tmp_path / "mine.pl", stdin=query, env={"LC_ALL": "C.UTF-8"})
    assert (done.returncode, "Start = 부모님." in done.stdout) == (3, True)


def test_prolog_refuses_a_grammar_that_it_would_not_use(cli):
    done = cli("prolog", "--grammar", "lee1995")
    assert (done.returncode, "grammar(NameOrFolder)" in done.stderr) == (2, True)
