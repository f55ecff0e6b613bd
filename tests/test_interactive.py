"""proofread --interactive, through a terminal."""

import codecs
import json
import signal
import sys
from pathlib import Path

import pexpect
import pytest
from in_process import write
from office_files import hangul, members, p, r, word

PROMPT = "[q] quit"
TEXT = "일이 잘 됬다.\n몇일 걸렸다.\n다 됬다.\n"


@pytest.fixture
def start(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    terminals = []

    def started(*paths, program=("-m", "kolag")):
        command = [*program, "proofread", "--interactive", *paths]
        terminals.append(terminal := pexpect.spawn(sys.executable, command, encoding="utf-8", timeout=300))
        terminal.expect_exact(PROMPT)
        return terminal

    yield started
    for terminal in terminals:
        terminal.close(force=True)


def press(terminal, keys):
    """Gives what is shown after the last key."""
    for key in keys:
        terminal.send(key)
        terminal.expect_exact([PROMPT, pexpect.EOF])
    return terminal.before


def status(terminal):
    terminal.expect(pexpect.EOF)
    terminal.close()
    return terminal.exitstatus


def text_of(name):
    return Path(name).read_text("utf-8")


def test_apply_skip_and_undo(start):
    write("a.txt", TEXT)
    terminal = start("a.txt")
    for shown in (
        "(1/3) a.txt:1:6",
        "    일이 잘 됬다.",
        "한글 맞춤법",
        "[y] 됐다  [n] skip  [a] apply all 2 sure of this rule",
    ):
        assert shown in terminal.before
    assert "[u]" not in terminal.before
    assert "(2/3)" in press(terminal, ["x\x1b[1;5A\x1b[3~\ry"])
    assert "(1/3)" in press(terminal, "nuu")
    assert "fixed 2 of 3 findings" in press(terminal, " 1ㅛ")
    assert (status(terminal), text_of("a.txt")) == (1, "일이 잘 됬다.\n며칠 걸렸다.\n다 됐다.\n")


def test_another_suggestion(start):
    write("a.txt", "가나다")
    program = (
        "import sys, kolag, kolag._cli\n"
        "found = kolag.Finding('가나다', 0, 3, 'spelling', 'word', 'why', ('가나', '나다'))\n"
        "kolag.Analyzer.proofread = lambda _, text, **options: [found] * bool(text)\n"
        "sys.exit(kolag._cli.main())"
    )
    terminal = start("a.txt", program=("-c", program))
    assert "[y] 가나  [2] 나다" in terminal.before
    press(terminal, ["32"])
    assert (status(terminal), text_of("a.txt")) == (0, "나다")


def test_all_of_a_rule_holds_in_every_file_even_after_quitting(start):
    write("a.txt", TEXT)
    write("b.txt", TEXT)
    terminal = start(".")
    assert "applied 4 changes" in press(terminal, "a")
    assert "(1/6)" in press(terminal, "u")
    assert text_of("b.txt") == TEXT
    press(terminal, "naq")
    assert text_of("a.txt") == text_of("b.txt") == TEXT.replace("몇일", "며칠")


@pytest.mark.parametrize(("keys", "expected"), [("aq", "됐됬됐됬"), ("na", "됬됐됐됐")])
def test_all_of_a_rule_takes_the_unsure_only_from_one_of_them(start, keys, expected):
    document = (p("다 {}다.") + p(r("다 {}다.", "<w:strike/>"))) * 2
    file = write("a.docx", word(document.format(*"됬" * 4)))
    press(start("a.docx"), keys)
    assert members(file.read_bytes()) == members(word(document.format(*expected)))


def test_an_undo_goes_back_into_a_file_that_is_written(start):
    write("a.txt", "다 됬다.")
    write("b.txt", TEXT)
    terminal = start(".")
    press(terminal, "y")
    assert text_of("a.txt") == "다 됐다."
    press(terminal, "uq")
    assert (status(terminal), text_of("a.txt")) == (1, "다 됬다.")


@pytest.mark.parametrize("settings", [None, '# ours\nwords = ["가"]\n'])
def test_a_word_is_added_and_taken_out_again(start, settings):
    write("a.txt", "몇일을 기다렸다.\n다 됬다.\n몇일 걸렸다.\n")
    file = write("kolag.toml", settings) if settings else Path("kolag.toml")
    terminal = start("a.txt")
    assert "added 몇일 to kolag.toml" in press(terminal, "w")
    press(terminal, "u")
    assert (file.read_text("utf-8") if file.exists() else None) == settings
    assert "fixed 1 of 1 finding" in press(terminal, "wy")
    assert status(terminal) == 0
    assert file.read_text("utf-8") == ('# ours\nwords = ["가", "몇일"]\n' if settings else 'words = ["몇일"]\n')


@pytest.mark.parametrize(
    "stop",
    [
        lambda terminal: terminal.sendintr(),
        lambda terminal: terminal.sendeof(),
        lambda terminal: terminal.kill(signal.SIGTERM),
        lambda terminal: terminal.ptyproc.fileobj.close(),
    ],
    ids=["Ctrl-C", "Ctrl-D", "SIGTERM", "hang-up"],
)
def test_no_choice_is_lost(start, stop):
    write("a.txt", TEXT)
    terminal = start("a.txt")
    press(terminal, "ny")
    stop(terminal)
    terminal.wait()
    assert text_of("a.txt") == TEXT.replace("몇일", "며칠")


def test_the_terminal_is_left_as_it_was(start):
    write("a.txt", TEXT)
    terminal = start("a.txt")
    assert not terminal.getecho()
    terminal.sendintr()
    terminal.expect_exact("kolag: interrupted")
    assert terminal.getecho()
    assert status(terminal) == 130


def test_a_file_that_changes_meanwhile_is_left_and_the_choices_are_named(start):
    write("a.txt", "다 됬다.")
    write("b.txt", "다 됬다.")
    terminal = start(".")
    write("a.txt", "새 글")
    assert "not applied: 됬다 → 됐다" in press(terminal, "y")
    press(terminal, "y")
    assert (status(terminal), text_of("a.txt"), text_of("b.txt")) == (2, "새 글", "다 됐다.")


def test_every_kind_is_written_as_fix_writes_it(start, run):
    line = "일이 잘 됬다. 몇일 걸렸다."
    files = {
        "a.txt": f"{line}\r\n".encode("cp949"),
        "a.md": codecs.BOM_UTF16_LE + f"`됬다` **{line}**".encode("utf-16-le"),
        "a.html": f"<p>{line}</p>",
        "ko.json": json.dumps({"a": line}),
        "a.po": f'msgid "a"\nmsgstr "{line}"\n',
        "a.srt": f"1\n00:00:01,000 --> 00:00:02,000\n{line}\n",
        "ko.yml": f"ko:\n  a: {line}\n",
        "a_ko.properties": f"a={json.dumps(line)[1:-1]}\n",
        "strings.xml": f'<resources><string name="a">{line}</string></resources>',
        "a.strings": f'"a" = "{line}";\n',
        "a.rst": f"``됬다`` {line}\n",
        "a.tex": f"\\emph{{{line}}}\n",
        "a.smi": f"<SAMI><BODY><SYNC Start=1><P>{line}</BODY></SAMI>",
        "a.ass": f"[Events]\nFormat: Layer, Start, End, Text\nDialogue: 0,0:00:01.00,0:00:02.00,{line}\n",
        "a.csv": f'id,text\n1,"{line}"\n',
        "a.docx": word(p("일이 잘 됬다. ", r("몇", "<w:b/>"), "일 걸렸다.")),
        "a.hwpx": hangul(line),
    }
    asked, fixed = ([str(write(f"{folder}/{name}", data)) for name, data in files.items()] for folder in "ab")
    assert f"fixed {2 * len(files)} of {2 * len(files)}" in run(["proofread", "--fix", *fixed]).errors
    press(terminal := start(*asked), "y" * 2 * len(files))
    assert status(terminal) == 0
    for one, other in zip(asked, fixed, strict=True):
        assert Path(one).read_bytes() == Path(other).read_bytes()


@pytest.mark.parametrize(
    ("flags", "cause"),
    [("a.txt", "a terminal"), ("--fix", "not allowed"), ("--track", "not both"), ("-f json", "not both")],
)
def test_a_call_that_cannot_work_is_refused(run, flags, cause):
    done = run(f"proofread --interactive {flags}")
    assert (done.status, cause in done.errors) == (2, True)
