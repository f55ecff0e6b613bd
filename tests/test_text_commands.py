"""kolag proofread, correct, space, sentences and morphemes. They run in this process, where Prolog starts once."""

import codecs
import csv
import gzip
import io
import json
import os
import stat
import subprocess
import sys
import unicodedata
from pathlib import Path

import kolag
import openpyxl
import pexpect
import pytest
from in_process import records, write
from kolag._documents.edits import Edit, corrections, written
from kolag._documents.passages import ReadOptions
from kolag._documents.prose import Prose
from kolag._documents.rewriting import Document
from kolag._files.replacing import replace_file

WRONG = "비가  와요.\t\n\n제가 할께요. 학교을 봐요.\n누구나 할수 있다"
RIGHT = "비가  와요.\t\n\n제가 할게요. 학교를 봐요.\n누구나 할 수 있다"


def nfd(text):
    return unicodedata.normalize("NFD", text)


@pytest.mark.parametrize("form", ["NFC", "NFD"])
def test_a_finding_is_shown_as_a_compiler_would(run, form):
    write("a.txt", unicodedata.normalize(form, "비가 와요.\r\n\tA 씨가\t학교을 봐요.\r\n"))
    done = run("proofread a.txt")
    heading, line, marks, reason = done.text.splitlines()
    assert heading == f"a.txt:2:{7 if form == 'NFC' else 9}: grammar: 학교을 → 학교를 [particle]"
    assert (line, marks) == ("    A 씨가 학교을 봐요.", "           ^^^^^^")
    assert (done.status, reason.strip()) == (1, kolag.proofread("A 씨가 학교을 봐요.")[0].reason)


def test_a_long_line_is_cut_and_its_columns_count_on(run):
    start = "비가 와요. " * 20_000
    heading, line, marks, _ = run("proofread", start + "학교을 봐요." + " 비가 와요." * 20).text.splitlines()
    assert heading.startswith(f"standard input:1:{len(start) + 1}: ")
    assert (line[4], line[-1], marks.strip(), len(line) < 100) == ("…", "…", "^^^^^^", True)


def test_clean_text_gives_nothing(run):
    assert run("proofread", RIGHT) == (0, b"", "")
    assert run("proofread -f json") == (0, b"[]\n", "")


def test_findings_as_json(run):
    text = "x\n" * 40_000 + WRONG
    found = json.loads(run("proofread -f json", text).text)
    assert [(one["line"], one["column"], one["kind"], one["suggestions"][0]) for one in found] == [
        (40_003, 4, "spelling", "할게요"),
        (40_003, 9, "grammar", "학교를"),
        (40_004, 5, "spacing", "할 수"),
    ]
    assert [text[one["start"] : one["end"]] for one in found] == ["할께요", "학교을", "할수"]


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ("", ["먹었어용", "학교을"]),
        ("--ignore informal", ["학교을"]),
        ("--ignore informal --ignore particle", []),
        ("--ignore informal,grammar --unknown", ["뷃쮸가"]),
        ("--ignore informal,grammar --unknown --lexicon my.tsv", []),
    ],
)
def test_options_choose_the_findings(run, options, expected):
    write("my.tsv", "뷃쮸\tNNP\n")
    done = run(f"proofread -f jsonl {options}", "밥을 먹었어용.\n뷃쮸가 학교을 봐요.")
    assert (done.status, [one["text"] for one in records(done)]) == (bool(expected), expected)


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("proofread --ignore speling", "did you mean 'spelling'"),
        ("correct --ignore speling", "did you mean 'spelling'"),
        ("morphemes --tags NNG,NOUN", "unknown tag 'NOUN'"),
        ("proofread --fix", "standard input: only a file"),
        ("proofread --fix /dev/null", "only a file"),
        ("proofread --unsure", "needs --fix"),
        ("proofread --fix --diff", "not allowed with"),
        ("proofread --diff -f json", "not both"),
        ("space nowhere.txt", "nowhere.txt: No such file"),
    ],
)
def test_bad_calls(run, line, message):
    done = run(line)
    assert (done.status, done.text) == (2, "")
    assert message in done.errors


@pytest.mark.parametrize("command", ["proofread", "check"])
def test_reasons_in_korean(run, command):
    english, korean = (run(f"{command} --language {name}", "할께요").text for name in ("en", "ko"))
    assert ("적습니다" in english, "적습니다" in korean) == (False, True)


@pytest.mark.parametrize(
    "skipped",
    [
        "```\n몇일 뒤\n```",
        "~~~ 몇일 뒤\n\n몇일 뒤\n~~~",
        "> ```\n> 몇일 뒤\n> ```",
        "    몇일 뒤",
        "`몇일 뒤`를, ``a ` 몇일 뒤``을, `a\n몇일 뒤`란",
        "[글](a/몇일(1)몇일 '몇일 뒤')로서 ![글](<몇일 뒤.png>)",
        "https://example.org/몇일 <https://example.org/몇일>을",
        "[글][몇일 뒤] [몇일 뒤]\n\n[몇일 뒤]: /몇일",
        '<img alt="몇일 뒤"> <code>몇일 뒤</code>를 <!-- 몇일 뒤 -->',
        "<pre>\n몇일 뒤\n\n몇일 뒤\n</pre>",
    ],
)
def test_markdown_that_is_no_prose_is_skipped(run, skipped):
    text = "---\nslug: 몇일 뒤\n---\n몇일 뒤\n\n{}\n\n몇일 뒤\n"
    page = write("a.md", text.format(skipped))
    assert run("proofread --fix --unknown a.md").status == 0
    assert page.read_text("utf-8") == text.replace("\n몇일", "\n며칠").format(skipped)


@pytest.mark.parametrize(
    "text",
    [
        "# 제가 {}",
        "- 하나\n\n    제가 {}",
        "| `a` | 제가 {} |\n|-|-|\n| a | 제가 {} |",
        "[제가 {}](a.md)",
        "\\`제가 {}\\`",
        "`a\n\n제가 {} b`",
        "<p>제가 {}</p>",
        "`commit`은 제가 {}.",
    ],
)
def test_the_prose_of_markdown_is_read(run, text):
    assert run("correct --input-format markdown", text.replace("{}", "할께요")).text == text.replace("{}", "할게요")


def test_code_is_skipped_only_in_markdown_and_urls_anywhere(run):
    assert run("correct", "`몇일 뒤` https://example.org/몇일 뒤").text == "`며칠 뒤` https://example.org/몇일 뒤"
    assert run("space --input-format markdown", "`할수있다`로서 할수있다").text == "`할수있다`로서 할 수 있다"


WRITINGS = {
    "utf-8": str.encode,
    "bom": lambda text: text.encode("utf-8-sig"),
    "cp949, crlf": lambda text: (text + "\n").replace("\n", "\r\n").encode("cp949"),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "nfd": lambda text: nfd(text).encode(),
    "invisible": lambda text: text.replace("학", "학\u200b").replace("비가 ", "\x1b\0\f비가\u00a0").encode(),
    "many": lambda text: "".join([text, "\n" * 7, text, "\n" * 9, "x\n" * 40_000, text, "\n" * 9]).encode(),
}
WIDE_WRITINGS = {
    "utf-16": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "utf-16, no mark": lambda text: text.encode("utf-16-le"),
}


@pytest.mark.parametrize("writing", WRITINGS | WIDE_WRITINGS)
def test_fix_changes_no_other_byte(run, writing):
    encoded = (WRITINGS | WIDE_WRITINGS)[writing]
    file = write("a.txt", encoded(WRONG))
    assert run("proofread --fix a.txt").status == 0
    assert file.read_bytes() == encoded(RIGHT)


@pytest.mark.parametrize("writing", WRITINGS)
def test_a_diff_applies_with_patch(run, writing):
    files = [write(name, WRITINGS[writing](WRONG)) for name in ("내 글.txt", 'a"\x1b.txt')]
    done = run(["proofread", "--diff", str(files[0]), str(files[1].absolute())])
    assert (done.status, files[0].read_bytes()) == (1, WRITINGS[writing](WRONG))
    subprocess.run(["patch", "-p0", "--batch", "--fuzz=0"], input=done.data, check=True)
    assert [file.read_bytes() for file in files] == [WRITINGS[writing](RIGHT)] * 2


@pytest.mark.parametrize(("gap", "edits"), [(" ", [Edit(2, 3, "")]), ("\n", [])])
def test_no_correction_takes_a_line_end_away(gap, edits):
    finding = kolag.Finding("학교 에서", 0, 5, "spacing", "", "", ("학교에서",))
    assert written(Prose.of(f"학교{gap}에서\n"), corrections("학교 에서\n", finding, "학교에서")) == edits


def test_fix_keeps_full_width_digits(run):
    file = write("a.txt", "３를 봐요．")
    run("proofread --fix a.txt")
    assert file.read_text("utf-8") == "３을 봐요．"


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.csv", 'id,note,text\r\n1,제가 할께요 또,제가 {0}\r\n2,"a\r\nb","""비"",\r\n제가 {0}. 누구나 {1} 있다"\r\n'),
        ("a.csv", 'copy,text\n제가 할께요, "제가 {0}" \n"제가 할께요" 또,"제가" {0}\n'),
        ("a.jsonl", ' {{"a": {{"text": "할께요"}}, "b": "제가 할께요", "text": "\\uc81c가 {0} \\u003c"}}'),
        ("a.vtt", "WEBVTT\n\n00:01.000 --> 00:02.000\n<v 께순이>제가 {0}.\n"),
        ("a.srt", "1\n00:00:01,000 --> 00:00:02,000\n1 --> 2 단계는 제가 {0}\n"),
        ("a.tsv", "text\tnote\n제가 {0}\t할께요\n제가 {0}\t\n"),
        ("a.jsonl", '{{"note": "할께요",  "text": "\\"비\\"\\n제가 {0}", "n": NaN}}\n"누구나 {1} 있다"'),
        ("a.json", '[{{"text": "제가 {0}"}}, {{"text": "제가 {0}"}},\n {{\n  "text": "누구나 {1} 있다"\n }}]'),
        ("a.srt", "1\r\n00:00:01,000 --> 00:00:02,000\r\n<i>함께 할까요?</i> 제가 {0}.\r\n누구나 <b>{1}</b> 있다\r\n"),
        ("a.vtt", "WEBVTT\n\nNOTE 할께요\n\n00:01.000 --> 00:02.000\n<v 민수>제가 {0} &amp; 비\n"),
    ],
)
def test_fix_changes_only_the_text_of_rows_and_cues(run, name, text):
    file = write(name, text.format("할께요", "할수"))
    assert run(f"proofread --fix {name} {'--column text' * (name == 'a.json')}").status == 0
    assert file.read_bytes().decode() == text.format("할게요", "할 수")


def test_fix_keeps_the_escapes_of_json(run):
    file = write("a.jsonl", json.dumps({"text": "😀 " + WRONG}))
    run("proofread --fix a.jsonl")
    assert file.read_text("ascii") == json.dumps({"text": "😀 " + RIGHT})


def workbook(rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.save(data := io.BytesIO())
    return data.getvalue()


@pytest.mark.parametrize(
    ("name", "data", "message"),
    [
        ("b.txt.gz", gzip.compress(WRONG.encode()), "a compressed file"),
        ("b.xlsx", workbook([["text"], [WRONG]]), "a workbook"),
        *((name, WRONG.encode(), "give --input-format text") for name in ("b.py", "b.adoc", "Makefile", ".bashrc")),
        ("b", f"#!/bin/sh\n{WRONG}".encode(), "give --input-format text"),
        ("b.txt", f"<?xml version='1.0'?>{WRONG}".encode(), "give --input-format text"),
        ("b.txt", WRONG.encode() + b"\n\xff", "b.txt:5: cannot decode"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_fix_refuses_a_file_and_goes_on(run, name, data, message):
    first, second = write("a.txt", WRONG), write(name, data)
    done = run(f"proofread --fix a.txt {name}")
    assert (done.status, first.read_bytes(), second.read_bytes()) == (2, RIGHT.encode(), data)
    assert message in done.errors


def test_a_diff_of_utf16_is_refused(run):
    assert "patch cannot change a file in utf-16" in run("proofread --diff", WRONG.encode("utf-16")).errors


@pytest.mark.parametrize(("encoding", "new"), [("euc_kr", "똠"), ("cp949", "😀")])
def test_a_correction_that_the_encoding_lacks_is_refused(tmp_path, encoding, new):
    document = Document.to_change(str(write(tmp_path / "a.txt", "비\n돔".encode(encoding))), ReadOptions(encoding))
    with pytest.raises(kolag.KolagError, match=f"a.txt:2: {encoding} cannot hold"):
        document.revised([Edit(2, 3, new)])


def test_fix_follows_a_link_and_keeps_the_mode(run):
    file, clean = write("a.txt", WRONG), write("clean.txt", RIGHT)
    file.chmod(0o750)
    Path("link.txt").symlink_to(file)
    before = clean.stat()
    assert run("proofread --fix link.txt a.txt clean.txt").errors == "kolag: fixed 3 of 3 findings; 2 files checked\n"
    assert (Path("link.txt").is_symlink(), file.read_text("utf-8")) == (True, RIGHT)
    assert stat.S_IMODE(file.stat().st_mode) == 0o750
    assert (clean.stat().st_ino, clean.stat().st_mtime_ns) == (before.st_ino, before.st_mtime_ns)
    assert sorted(os.listdir()) == ["a.txt", "clean.txt", "link.txt"]


def test_a_failed_write_leaves_the_file_and_no_draft(run, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    file = write("a.txt", WRONG)
    monkeypatch.setattr(os, "fsync", full)
    done = run("proofread --fix a.txt")
    assert (done.status, "kolag: a.txt: No space left on device\n" in done.errors) == (2, True)
    assert (file.read_text("utf-8"), os.listdir()) == (WRONG, ["a.txt"])


def test_a_file_that_was_saved_meanwhile_is_not_overwritten(tmp_path):
    file = write(tmp_path / "a.txt", "saved")
    with pytest.raises(kolag.KolagError, match="the file changed"):
        replace_file(str(file), b"read", b"fixed")
    assert file.read_bytes() == b"saved"


def test_fix_fails_while_a_finding_is_left(run):
    write("a.txt", "뷃쮸가 학교을 봐요.")
    done = run("proofread --fix --unknown -f jsonl a.txt")
    assert (done.status, [one["fixed"] for one in records(done)]) == (1, [False, True])


def test_correct_and_space_change_nothing_else(run):
    assert run("correct", nfd(WRONG).replace("\n", "\r\n").encode("utf-16")) == (0, nfd(RIGHT).encode(), "")
    assert run("correct --ignore spelling,grammar", WRONG).text == WRONG.replace("할수", "할 수")
    assert run("space", " 오늘은비가옵니다  \r\n\r\n\f학교를\t봐요").text == " 오늘은 비가 옵니다  \n\n\f학교를\t봐요"
    write("a.txt", "비")
    assert run("space a.txt a.txt").text == "비\n비"


@pytest.mark.parametrize("command", ["correct", "space", "proofread --diff"])
def test_a_terminal_gets_no_control_character(tmp_path, command):
    file = write(tmp_path / "a.txt", "\x1b[2J 누구나 할수 있다\n".encode("cp949"))
    shown = pexpect.run(f"'{sys.executable}' -m kolag {command} '{file}'", timeout=120).decode()
    assert "\ufffd[2J 누구나 할 수 있다" in shown
    assert "\x1b" not in shown


@pytest.mark.parametrize("command", ["proofread", "sentences", "morphemes", "proofread -f csv", "space -f json"])
def test_reports_hold_no_control_character(run, command):
    written = run(command, json.dumps({"text": "\x1b[2J \x9b\0 학교을 봐요", "id\x07": "\x1b\ud800"})).text
    assert "학교" in written
    assert {character for character in written if unicodedata.category(character) == "Cc"} == {"\n"}


@pytest.mark.parametrize(
    ("command", "key", "value"),
    [
        ("proofread", "text", "할수"),
        ("correct", "text", "누구나 할 수 있다"),
        ("space", "text", "누구나 할 수 있다"),
        ("sentences", "text", "누구나 할수 있다"),
        ("morphemes --tags NP", "form", "누구"),
    ],
)
def test_results_keep_the_rows_other_fields(run, command, key, value):
    table = gzip.compress("line,review\n=7,누구나 할수 있다\n".encode("cp949"))
    lines, array, sheet = (run(f"{command} --column review -f {name}", table) for name in ("jsonl", "json", "csv"))
    assert [(one["line"], one[key], one["fields"]) for one in records(lines)] == [(2, value, {"line": "=7"})]
    assert json.loads(array.text) == records(lines)
    assert [(row[key], row["row_line"]) for row in csv.DictReader(io.StringIO(sheet.text))] == [(value, "'=7")]


def test_a_row_is_one_line_of_text(run):
    table = workbook([["id", "text"], [1, "비가\n와요"], [2, ""], [3, "숙제를 할께요"]])
    assert run("correct", table).text == "비가 와요\n\n숙제를 할게요\n"
    assert run("morphemes --tags nng -f forms", table).text == "비\n\n숙제\n"


def test_sentences(run):
    text = "비가 와요.우산을\r\n챙기세요.\r\n\r\n눈이 온다"
    assert run("sentences", text).text == "비가 와요.\n우산을\n챙기세요.\n눈이 온다\n"
    assert run("sentences --unwrap", text).text == "비가 와요.\n우산을 챙기세요.\n눈이 온다\n"


def test_morphemes(run):
    text = "서울에 비가 왔다.\n\n학생이 공부했다."
    assert run("morphemes", text).text.splitlines()[0] == "서울/NNP 에/JKB 비/NNG 가/JKS 오/VV 았/EP 다/EF ./SF"
    assert run("morphemes --tags NNG --tags NNP -f forms", text).text == "서울 비\n\n학생 공부\n"
    assert run("morphemes --tags VV --whole", text).text == "오/VV\n\n공부하/VV\n"


def test_an_entry_with_spaces_is_printed_once(run, tmp_path):
    (tmp_path / "a.tsv").write_text("치즈 돈가스\tNNP\n", encoding="utf-8")
    tagged = run("tag -f morphemes --lexicon a.tsv", "치즈 돈가스 치즈 돈가스를")
    assert tagged.text == "치즈 돈가스/NNP 치즈 돈가스/NNP+를/JKO\n"


def test_full_width_stops_end_sentences_and_offsets_fit_the_input(run):
    text = "ＴＶ를 샀다． 왜 샀니？ 몰라요！"
    found = records(run("sentences -f jsonl", text))
    assert [text[one["start"] : one["end"]] for one in found] == ["ＴＶ를 샀다．", "왜 샀니？", "몰라요！"]
    tagged = run("tag -f morphemes", text).text.splitlines()
    assert (len(tagged), tagged[0]) == (3, "TV/SL+를/JKO 사/VV+았/EP+다/EF+./SF")


def test_an_entry_with_spaces_matches_across_words(run):
    write("my.tsv", "뷃쮸 김밥\tNNP\n")
    text = "뷃쮸 김밥을 먹었다."
    [found] = records(run("morphemes --tags NNP -f jsonl --lexicon my.tsv", text))
    assert (found["form"], found["start"], found["end"]) == ("뷃쮸 김밥", 0, 5)
    assert run("morphemes --tags NNP -f forms --lexicon my.tsv", text).text == "뷃쮸_김밥\n"
    rows = [line.split("\t")[1:4] for line in run("tag -f conllu --lexicon my.tsv", text).text.splitlines()[2:4]]
    assert rows == [["뷃쮸", "뷃쮸 김밥", "PROPN"], ["김밥을", "뷃쮸 김밥", "PROPN"]]
    assert run("proofread --unknown --lexicon my.tsv", text) == (0, b"", "")


@pytest.mark.parametrize("line", ["tag -f morphemes", "tag -f jsonl", "sentences", "space", "morphemes"])
def test_tagging_loads_no_heavy_module(python, line):
    program = "import sys; from kolag._cli import main; main(); print(*sys.modules, file=sys.stderr)"
    loaded = set(python("-c", program, *line.split(), stdin="비가 와요.").stderr.split())
    assert "kolag._cli.arguments" in loaded
    assert not loaded & {"pyswip", "janus_swi", "graphviz", "tqdm", "wcwidth", "openpyxl", "markdown_it", "subprocess"}
    assert not loaded & {"chardet", "rignore"}
