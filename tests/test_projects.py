"""kolag proofread on a project: folders, settings, comments, the formats for CI, and the hook."""

import json
import os
import re
import shutil
import signal
import struct
import subprocess
import sys
import unicodedata
from pathlib import Path

import pexpect
import pytest
import yaml
from in_process import PATH_WITH_KOLAG, proposing, records, write
from kolag._cli import workers
from kolag._documents.kinds import RUNNING_FORMATS, SUBTITLE_FORMATS, SUFFIXES

WRONG, RIGHT = "일이 잘 됬다.\n", "일이 잘 됐다.\n"
IMAGE = b"\x89PNG\r\n\x1a\n"


def git(*arguments, cwd="."):
    identity = ["-c", "user.name=kolag", "-c", "user.email=kolag@example.org", "-c", "core.quotePath=false"]
    return subprocess.run(["git", *identity, *arguments], cwd=cwd, check=True, capture_output=True, text=True).stdout


def reported(run, line, key="file"):
    return [one[key] for one in records(run(f"proofread -f jsonl {line}"))]


@pytest.mark.parametrize(
    ("options", "expected", "status"), [("--fix", "가 다", 1), ("--fix --unsure", "가 라", 0), ("--diff", "나 다", 1)]
)
def test_only_sure_findings_are_applied(run, options, expected, status):
    file = write("a.txt", "나 다")
    with proposing(sure={"나": "가"}, unsure={"다": "라"}):
        assert run(f"proofread {options} a.txt").status == status
    assert file.read_text("utf-8") == expected


@pytest.mark.parametrize(("name", "text"), [("a.md", "**{}** 가 마\n"), ("a.csv", "id,text\n1,{} 가 마\n")])
def test_one_run_makes_the_fixes_that_other_fixes_bring_to_light(run, name, text):
    file = write(name, text.format("나").encode("utf-16"))
    with proposing(sure={"나": "다", "다": "라"}, unsure={"마": "바"}):
        assert "라" in run(f"correct {name}").text
        done = run(f"proofread --fix {name}")
    assert (done.status, file.read_text("utf-16")) == (1, text.format("라"))
    assert done.errors == "kolag: fixed 2 of 3 findings; 1 file checked\n"


def test_fixes_that_go_on_for_ever_stop_after_four_passes(run):
    file = write("a.txt", "나")
    with proposing({"나": "나다"}):
        assert run("correct a.txt").text == "나다다다다"
        run("proofread --fix a.txt")
    assert file.read_text("utf-8") == "나다다다다"


def test_a_later_pass_keeps_to_an_earlier_comment(run):
    text = "# kolag: off\n" + "x\n" * 40_000 + "나\n# kolag: on\n{}\n"
    with proposing({"나": "다"}):
        assert run("correct", text.format("나")).text == text.format("다")


def test_each_output_says_what_is_unsure(run):
    write("a.txt", "나 다\n")
    with proposing(sure={"나": "가"}, unsure={"다": "라"}):
        assert reported(run, "a.txt", "sure") == [True, False]
        headings = run("proofread a.txt").text.splitlines()[::4]
        assert [line.endswith(" (unsure)") for line in headings] == [False, True]
        assert ["+가 다\n" in run(f"proofread --diff {more} a.txt").text for more in ("", "--unsure")] == [True, False]
        corrected = [run(f"correct {more} a.txt").text for more in ("", "--sure", "--unsure")]
        assert corrected == ["가 다\n", "가 다\n", "가 라\n"]
        assert run("correct --sure --unsure a.txt").status == 2


@pytest.mark.parametrize(
    ("name", "link", "sure"),
    [
        ("docs/a.md", "[위](#일이-잘-됬다)", False),
        ("b.md", "[위](docs/a.md#%EC%9D%BC%EC%9D%B4-%EC%9E%98-%EB%90%AC%EB%8B%A4-1)", False),
        ("b.md", "[[a#일이 잘 됬다]]", False),
        ("b.html", '<a href="docs/a#일이-잘-됬다">위</a>', False),
        ("b.md", "[위](docs/a.md#다른-곳)", True),
    ],
)
def test_a_heading_that_a_link_names_is_unsure(run, name, link, sure):
    git("init")
    write("docs/a.md", f"## {WRONG}\n{WRONG}\n")
    with open(name, "a", encoding="utf-8") as file:
        file.write(link)
    assert reported(run, "docs/a.md", "sure") == [sure, True]


def test_links_are_sought_without_a_repository(run):
    write("docs/deep/a.md", f"## {WRONG}")
    write("docs/b.md", "[위](deep/a.md#일이-잘-됬다)")
    assert [reported(run, name, "sure") for name in ("docs", "docs/deep/a.md")] == [[False], [True]]
    write("docs/deep/b.md", "[위](a.md#일이-잘-됬다)")
    assert reported(run, "docs/deep/a.md", "sure") == [False]


@pytest.mark.parametrize("has_git", [True, False])
def test_a_folder_gives_the_files_with_prose_that_git_does_not_ignore(run, monkeypatch, has_git):
    git("init")
    write(".gitignore", "\ufeffbuild/\r\n*.txt\r\n!keep.txt\r\n/top.md\r\n초안*\r\n")
    write("docs/.gitignore", "!b.txt\nc.md\n")
    write(".git/info/exclude", "mine.md\n")
    names = ["a.md", "top.md", "a.txt", "keep.txt", "build/keep.txt", "초안 1.md", ".github/a.md", "docs/mine.md"]
    for name in [*names, "docs/top.md", "docs/a.txt", "docs/b.txt", "docs/c.md", "docs/build/a.md"]:
        write(name, WRONG)
    wanted = sorted(name for name in git("ls-files", "-o", "--exclude-standard").splitlines() if ".git" not in name)
    for name in ("a.py", "a.csv", "docs/~$a.docx", ".git/a.md"):
        write(name, WRONG)
    write("a.png", IMAGE)
    Path("link.md").symlink_to("top.md")
    Path("docs/loop").symlink_to("..")
    if not has_git:
        monkeypatch.setenv("PATH", "")
    assert sorted(reported(run, ".")) == wanted == ["a.md", "docs/b.txt", "docs/top.md", "keep.txt"]
    assert reported(run, "docs") == ["docs/b.txt", "docs/top.md"]
    assert reported(run, "docs/build top.md") == ["docs/build/a.md", "top.md"]


def test_a_repository_gives_what_git_lists(run, monkeypatch):
    for folder in (".", "module", "clone"):
        git("init", folder)
    write(".gitignore", "*.txt\nout/\n!out/back.md\nsite/*\n!site/back.md\n")
    names = ["gone.md", "new.md", "kept.txt", "new.txt", "out/back.md", "out/kept.md", "site/a.md", "site/back.md"]
    for name in [*names, "module/a.md", "clone/a.md"]:
        write(name, WRONG)
    git("add", ".", cwd="module")
    git("commit", "-m", "a", cwd="module")
    git("add", "--force", "gone.md", "kept.txt", "out/kept.md", "module")
    os.unlink("gone.md")
    monkeypatch.setenv("GIT_DIR", os.path.abspath("clone/.git"))
    assert reported(run, ".") == ["kept.txt", "new.md", "out/kept.md", "site/back.md"]
    assert reported(run, "out module") == ["out/kept.md", "module/a.md"]


@pytest.mark.parametrize("is_repository", [True, False])
def test_hidden_folders_and_dependencies_are_left_out(run, is_repository):
    write("env/pyvenv.cfg", "")
    write(".hidden/kolag.toml", "not TOML")
    others = [write(f"{name}/a.md", WRONG) for name in (".hidden", "web/node_modules/a", "env/lib", "vendor")]
    own = write("web/a.md", WRONG)
    if is_repository:
        git("init")
        git("add", ".")
    done = run("proofread --fix .")
    assert [file.read_text("utf-8") for file in (own, *others)] == [RIGHT, *[WRONG] * 4]
    assert ("1 in .hidden/, 1 in env/, 1 in node_modules/, 1 in vendor/" in done.errors) == is_repository
    assert reported(run, "web/node_modules vendor") == ["web/node_modules/a/a.md", "vendor/a.md"]


@pytest.mark.parametrize("is_repository", [True, False])
def test_names_in_cp949_are_walked(run, is_repository):
    name = os.fsdecode("문서".encode("cp949"))
    files = [write(path, WRONG) for path in (f"{name}.md", f"{name}/a.md", "z.md")]
    if is_repository:
        git("init")
    assert run(["proofread", "--fix", name]).status == run("proofread --fix .").status == 0
    assert [file.read_text("utf-8") for file in files] == [RIGHT] * 3


def test_korean_that_is_left_out_is_counted_by_kind(run):
    write("kolag.toml", 'words = ["메소드"]\nlexicon = ["words.tsv"]\nexclude = ["old.yml"]')
    write("words.tsv", "뷃쮸\tNNP\n")
    for name in ("a.yml", "b/b.yml", "old.yml", "a.adoc", ".editorconfig"):
        write(name, RIGHT)
    write("a.csv", RIGHT.encode("cp949"))
    write("a.properties", "a=\\uBE44")
    write("data.json", '{"a": "비"}')
    write("english.yml", "a: b")
    write("a.png", IMAGE + RIGHT.encode())
    write("a.doc", b"\xd0\xcf\x11\xe0")
    write("README.md", "In English.")
    told = [
        "kolag: left out 6 files with Korean: 1 .adoc, 1 .csv, 1 .json, 1 .properties, 2 .yml",
        "kolag: left out 1 file that may have Korean: 1 .doc",
    ]
    done = run("proofread .")
    assert (done.status, done.errors.splitlines()[:2], "no Korean was checked" in done.errors) == (2, told, True)
    write("a.md", RIGHT)
    done = run("proofread .")
    assert (done.status, done.errors.splitlines()[:-1]) == (0, told)
    assert "5 files with Korean" in run("proofread . a.adoc").errors


@pytest.mark.parametrize(("name", "text", "status"), [("a.yml", RIGHT, 2), ("a.pdf", "%PDF-1", 2), ("a.py", "a", 0)])
def test_a_folder_with_nothing_to_check_fails_if_korean_may_be_lost(run, name, text, status):
    write(name, text)
    assert run("proofread .").status == status


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_file_that_cannot_be_read_does_not_stop_the_others(run, jobs):
    write("a.png", IMAGE)
    write("b.md", b"\xff\xff\n")
    write("c.md", WRONG)
    write("d.md", RIGHT)
    done = run(f"proofread -f json -j {jobs} a.png gone.md .")
    assert (done.status, [one["file"] for one in json.loads(done.text)]) == (2, ["c.md"])
    assert [line.split(":")[1] for line in done.errors.splitlines()[:-1]] == [" a.png", " gone.md", " b.md"]
    assert re.search(r"kolag: 1 finding, [01] sure; 2 files checked, 3 failed\n$", done.errors)


@pytest.mark.parametrize("names", [".", "a.md b.md"])
def test_a_bad_file_does_not_stop_the_fixes(run, names):
    write("a.md", b"\xff\xff\n")
    file = write("b.md", WRONG)
    assert (run(f"proofread --fix {names}").status, file.read_text("utf-8")) == (2, RIGHT)


def test_code_is_fixed_when_it_is_said_to_be_text(run):
    file = write("a.adoc", WRONG)
    assert (run("proofread --fix --input-format text a.adoc").status, file.read_text("utf-8")) == (0, RIGHT)


def test_a_fix_does_not_write_on_a_guess_of_cp949(run):
    chinese = write("a.txt", "版本".encode("gb2312"))
    korean = write("b.txt", "경굶".encode("cp949"))
    assert chinese.read_bytes() == korean.read_bytes()
    with proposing({"경굶": "경"}):
        done = run("proofread --fix a.txt")
        assert (done.status, "give --encoding cp949" in done.errors, chinese.read_text("gb2312")) == (2, True, "版本")
        assert (run("proofread --fix --encoding cp949 b.txt").status, korean.read_text("cp949")) == (0, "경")


def acl(user):
    """As Linux stores it: the owner and one more user may write, and the group and the others have no right."""
    entries = [(1, 6, -1), (2, 6, user), (4, 0, -1), (16, 6, -1), (32, 0, -1)]
    return struct.pack("<I", 2) + b"".join(struct.pack("<HHi", *entry) for entry in entries)


def test_a_fix_keeps_the_acl_and_the_attributes_and_adds_none(run):
    marked, plain = write("a.md", WRONG), write("b.md", WRONG)
    plain.chmod(0o640)
    attributes = {"user.origin": b"mail", "system.posix_acl_access": acl(1234)}
    for name, value in attributes.items():
        os.setxattr(marked, name, value)
    os.setxattr(".", "system.posix_acl_default", acl(5678))
    assert run("proofread --fix .").status == 0
    assert [
        (
            file.read_text("utf-8"),
            file.stat().st_mode & 0o777,
            {one: os.getxattr(file, one) for one in os.listxattr(file)},
        )
        for file in (marked, plain)
    ] == [(RIGHT, 0o660, attributes), (RIGHT, 0o640, {})]


def full_disk():
    raise OSError(28, "No space left on device")


@pytest.mark.parametrize(
    ("mishap", "status", "changed"),
    [(full_disk, 2, ["a.md"]), (lambda: signal.raise_signal(signal.SIGINT), 130, ["a.md", "b.md"])],
)
def test_a_fix_that_stops_midway_says_what_it_changed(run, monkeypatch, mishap, status, changed):
    files, writes = [write(name, WRONG) for name in ("a.md", "b.md", "c.md")], iter([lambda: None, mishap])
    monkeypatch.setattr(os, "fsync", lambda _: next(writes)())
    done = run("proofread --fix .")
    assert (done.status, [file.name for file in files if file.read_text("utf-8") == RIGHT]) == (status, changed)
    assert f"kolag: stopped after changing {', '.join(changed)}\n" in done.errors
    assert sorted(os.listdir()) == ["a.md", "b.md", "c.md"]


@pytest.mark.parametrize("meddle", [lambda file: file.write_text("새 글", "utf-8"), Path.unlink])
def test_a_file_that_changes_during_a_fix_does_not_stop_the_others(run, monkeypatch, meddle):
    files, writes = [write(name, WRONG) for name in ("a.md", "b.md", "c.md")], iter([meddle])
    monkeypatch.setattr(os, "fsync", lambda _: next(writes, str)(files[1]))
    done = run("proofread --fix -f jsonl .")
    assert (done.status, [one["fixed"] for one in records(done)]) == (2, [True, False, True])
    assert re.match("kolag: b.md: (the file changed|No such file)", done.errors)
    assert [file.name for file in files if file.exists() and file.read_text("utf-8") == RIGHT] == ["a.md", "c.md"]


@pytest.mark.parametrize(
    ("name", "data"),
    [("{}.md", b"\xff\xff"), ("{}.csv", "text,b\n가,나"), ("{}/kolag.toml", "word = 1"), ("{}.py", WRONG)],
)
def test_a_name_starts_no_workflow_command(run, name, data):
    file = write(name.format("a\n::error::b\r::error::c ##[error]d"), data)
    errors = run(["proofread", "--fix", "-f", "github", str(file)]).errors
    assert "a\\n::error::b" in errors
    assert all(line.startswith("kolag: ") and "##[" not in line for line in errors.splitlines())


@pytest.mark.parametrize(("lines", "flags", "jobs"), [(1, "", []), (3000, "", [3]), (3000, "-j 1", [])])
def test_a_folder_takes_all_cores_if_it_has_work_for_them(run, monkeypatch, lines, flags, jobs):
    started, mapped = [], workers.mapped
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: {0, 1, 2})
    monkeypatch.setattr(workers, "mapped", lambda *given: started.append(given[2]) or mapped(*given))
    for name in "abcd":
        write(f"{name}.md", f"{RIGHT}\n" * lines + WRONG)
    assert [one["file"][0] for one in records(run(f"proofread -f jsonl {flags} ."))] == list("abcd")
    assert started == jobs


def test_the_nearest_settings_apply_and_flags_add_to_them(run):
    write("pyproject.toml", '[tool.kolag]\nignore = ["grammar"]\nlanguage = "ko"\n')
    write("own/kolag.toml", '\ufeffwords = ["됬다"]\r\n')
    write("other/pyproject.toml", '[project]\nname = "a"\n')
    for name in ("a.md", "own/deep/a.md", "other/a.md"):
        write(name, "일이 잘 됬다. 저는 학교을 다녀요.")
    assert reported(run, ".", "text") == ["됬다", "됬다", "학교을"]
    assert reported(run, "--ignore grammar --word 됬다 .") == []
    korean, _, english = reported(run, ".", "reason")
    assert ("니다" in korean, "니다" in english) == (True, False)
    assert "니다" not in reported(run, "--language en a.md", "reason")[0]
    assert run("correct own/deep/a.md").text == "일이 잘 됬다. 저는 학교를 다녀요."


def test_exclude(run):
    write("kolag.toml", 'exclude = ["old/", "/*.txt"]')
    for name in ("a.md", "a.txt", "docs/old/a.md", "docs/a.txt"):
        write(name, WRONG)
    assert reported(run, ".") == ["a.md", "docs/a.txt"]
    assert reported(run, "--exclude *.md .") == ["docs/a.txt"]
    assert reported(run, "a.txt docs/old") == ["a.txt", "docs/old/a.md"]
    assert reported(run, "--force-exclude a.txt docs/old/a.md a.md") == ["a.md"]


def test_a_word_list_of_the_settings_lies_beside_them(run):
    write("book/kolag.toml", 'lexicon = ["words.txt"]')
    write("book/words.txt", "뷃쮸\tNNP\n뷁쀍\tNNP\n")
    for name in ("a.md", "book/one/a.md"):
        write(name, "뷃쮸가 왔다.")
    assert reported(run, "--unknown .") == ["a.md"]


@pytest.mark.parametrize(
    ("text", "right", "holds"),
    [
        ("메소드", "메서드", False),
        ("(메소드에서는)", "(메서드에서는)", False),
        ("메소드들입니다", "메서드들입니다", False),
        (unicodedata.normalize("NFD", "메소드를"), "메서드를", False),
        ("메소드가", "메소드 가", False),
        ("그 동안은", "그동안은", False),
        ("메소드을", "메소드를", True),
        ("새메소드", "새메서드", True),
        ("메소드먹엇다", "메소드 먹었다", True),
    ],
)
def test_an_accepted_word_may_have_particles(run, text, right, holds):
    write("kolag.toml", 'words = ["메소드", "그 동안"]')
    with proposing({text: right}):
        assert run("proofread", f"이 {text} 봐요").status == holds


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("kolag.toml", '\nignor = ["a"]', "kolag.toml:2: unknown setting 'ignor'; did you mean 'ignore'?"),
        (
            "kolag.toml",
            'ignore = [\n "speling"]',
            "kolag.toml:2: unknown rule or kind 'speling'; did you mean 'spelling'?",
        ),
        ("kolag.toml", "# words\nwords = [1]", "kolag.toml:2: 'words' must be a list of strings"),
        ("kolag.toml", "\nwords = [메소드]", "kolag.toml:2: this is not TOML"),
        ("kolag.toml", 'lexicon = "gone.tsv"', "kolag.toml:1: there is no word list 'gone.tsv'"),
        ("pyproject.toml", 'language = 1\n[tool.kolag]\nlanguage = "kr"', "pyproject.toml:3: the language of reasons"),
    ],
)
def test_a_bad_setting_is_named_once_with_its_line(run, name, text, message):
    write(name, text)
    files = [write(name, WRONG) for name in ("a.md", "b.md")]
    done = run("proofread --fix .")
    assert (done.status, done.errors.count("\n"), files[0].read_text("utf-8")) == (2, 1, WRONG)
    assert done.errors.startswith(f"kolag: {message}")


@pytest.mark.parametrize(
    ("name", "text", "lines"),
    [
        ("a.md", "✗\n<!-- kolag: off -->\n✗\n\n✗\n<!--kolag:on-->\n✗", [1, 7]),
        ("a.md", "✗ <!-- kolag: ignore -->\n✗\n<!-- kolag: ignore -->\n✗\n✗", [2, 5]),
        ("a.md", "✗ <!-- kolag: ignore grammar, spacing -->\n✗ <!-- kolag: ignore particle spelling -->", [1]),
        ("a.md", "`<!-- kolag: off -->`\n```\n<!-- kolag: off -->\n```\n✗", [5]),
        ("a.md", "---\ntitle: ✗ # kolag: ignore\ndescription: ✗\n---", [3]),
        ("a.mdx", "✗ {/* kolag: ignore */}\n✗", [2]),
        ("a.html", "<p>✗<!-- kolag: off --></p>\n<p>✗</p>", [1]),
        ("a.po", '# kolag: ignore\nmsgid "a"\nmsgstr "✗"\n\nmsgid "b"\nmsgstr "✗"', [6]),
        ("a.json", '{"a": "✗", // kolag: ignore\n"b": "✗"}', [2]),
        ("a.ipynb", '{"cells": [{"cell_type": "markdown", "source": "✗ <!-- kolag: ignore -->\\n✗"}]}', [1]),
        (
            "a.ipynb",
            '{"cells": [{"cell_type": "markdown", "source": [\n"<!-- kolag: ignore -->\\n",\n"✗\\n",\n"✗"]}]}',
            [4],
        ),
        ("a.py", "# ✗  # kolag: ignore\n# ✗\n# kolag: off\n" + "x\n" * 200_000 + "# ✗", [2]),
    ],
    ids=lambda value: str(value)[:20],
)
def test_comments(run, name, text, lines):
    write(name, text.replace("✗", WRONG.strip()))
    assert reported(run, name, "line") == lines


@pytest.mark.parametrize(("order", "meant"), [("of", "'kolag: off'"), ("ignore speling", "'spelling'")])
def test_a_mistyped_comment_is_reported(run, order, meant):
    write("a.md", f"비\n\n<!-- kolag: {order} -->")
    done = run("proofread a.md")
    assert (done.status, "a.md:3: unknown" in done.errors, f"did you mean {meant}" in done.errors) == (2, True, True)


def test_annotations_for_github(run, monkeypatch):
    monkeypatch.delenv("GITHUB_WORKSPACE", raising=False)
    write("docs/a,b.md", "😀\n😀 나% 다")
    write("docs/c.md", b"\xff\xff")
    with proposing(sure={"나%": "가%"}, unsure={"다": "라"}):
        lines = run("proofread -f github docs").text.splitlines()
    assert lines[:2] == [
        "::error file=docs/a%2Cb.md,line=2,endLine=2,col=3,endColumn=5,title=kolag (word)::나%25 → 가%25: why",
        "::warning file=docs/a%2Cb.md,line=2,endLine=2,col=6,endColumn=7,title=kolag (word)::다 → 라: why",
    ]
    assert lines[2].startswith("::error file=docs/c.md,title=kolag::docs/c.md:1: cannot decode")


def test_sarif(run, monkeypatch):
    monkeypatch.delenv("GITHUB_WORKSPACE", raising=False)
    write("내 글.md", "\n😀 " + WRONG)
    write("z.md", b"\xff\xff")
    log = json.loads(run("proofread -f sarif .").text)
    [only] = log["runs"]
    [result], [rule], [invocation] = only["results"], only["tool"]["driver"]["rules"], only["invocations"]
    assert (log["version"], only["columnKind"], result["ruleId"]) == ("2.1.0", "unicodeCodePoints", rule["id"])
    assert all(
        "됬다 → 됐다" in rule[name]["text"] and "제35항" in rule[name]["text"] for name in ("fullDescription", "help")
    )
    assert f"kolag: ignore {rule['id']}" in rule["help"]["text"]
    assert result["locations"][0]["physicalLocation"] == {
        "artifactLocation": {"uri": "%EB%82%B4%20%EA%B8%80.md"},
        "region": {"startLine": 2, "startColumn": 8, "endLine": 2, "endColumn": 10},
    }
    assert (invocation["executionSuccessful"], len(invocation["toolExecutionNotifications"])) == (False, 1)
    assert json.loads(run("proofread -f sarif", RIGHT).text)["runs"][0]["results"] == []


def test_a_terminal_gets_a_progress_bar(tmp_path):
    for name in "abc":
        write(tmp_path / f"{name}.md", RIGHT)
    program = "from kolag._cli import inputs, main; inputs._SECONDS_BEFORE_BAR = 0; main(['proofread', '.'])"
    shown = pexpect.spawn(sys.executable, ["-c", program], cwd=tmp_path, timeout=120).read().decode()
    assert "0/3" in shown
    assert shown.endswith("\rkolag: 0 findings; 3 files checked\r\n")


def test_the_hooks_under_pre_commit(run, root, tmp_path):
    """They run the kolag that is installed here, since building another takes minutes."""
    hooks = tmp_path / "hooks"
    git("init", hooks)
    shutil.copy(root / ".pre-commit-hooks.yaml", hooks)
    git("add", ".", cwd=hooks)
    git("commit", "-m", "hooks", cwd=hooks)
    git("init", "book")
    chosen = [{"id": name, "language": "system"} for name in ("kolag", "kolag-fix")]
    source = {"repo": hooks.as_uri(), "rev": git("rev-parse", "HEAD", cwd=hooks).strip(), "hooks": chosen}
    write("book/.pre-commit-config.yaml", json.dumps({"repos": [source]}))
    write("book/kolag.toml", 'exclude = ["old"]')
    files = [write(f"book/{name}", WRONG) for name in ("a.md", "-j.md", "old/a.md", "a.py")]
    write("book/0.md", b"\xff\xff")
    git("add", ".", cwd="book")
    env = os.environ | {"PATH": PATH_WITH_KOLAG, "PRE_COMMIT_HOME": str(tmp_path / "home")}
    done = subprocess.run(["pre-commit", "run"], cwd="book", env=env, capture_output=True, encoding="utf-8")
    assert (done.returncode, done.stdout.count("a.md:1:6: spelling")) == (1, 2), done.stdout
    assert [file.read_text("utf-8") for file in files] == [RIGHT, RIGHT, WRONG, WRONG]


def test_the_hooks_take_the_kinds_that_a_folder_gives_and_fix_can_change(root):
    for hook in yaml.safe_load((root / ".pre-commit-hooks.yaml").read_text("utf-8")):
        taken = {kind for suffix, kind in SUFFIXES.items() if re.search(hook["files"], f"ko{suffix}")}
        left = {kind for suffix, kind in SUFFIXES.items() if not re.search(hook["files"], f"ko{suffix}")}
        assert not any(re.search(hook["files"], name) for name in ("pom.xml", "kotlin/a.yml", "gradle.properties"))
        assert taken == {*RUNNING_FORMATS, *SUBTITLE_FORMATS} == set(SUFFIXES.values()) - left
