"""kolag lsp, with a real Neovim and with the bare protocol."""

import json
import os
import re
import subprocess
import sys
from itertools import pairwise

import kolag
import pytest
from hypothesis import given
from hypothesis import strategies as st
from in_process import PATH_WITH_KOLAG, proposing, write
from kolag._documents.edits import Edit, edited
from kolag._lsp.buffers import Buffer, review
from kolag._lsp.fixing import merged
from kolag._project.checking import Options, Project
from kolag._project.dictionary import add_word
from kolag._project.settings import SettingsFinder


def test_neovim_with_the_set_up_of_the_manual(root, tmp_path):
    page = (root / "docs" / "projects.md").read_text("utf-8")
    write(tmp_path / "init.lua", re.search(r"```lua\n(.*?)```", page, re.DOTALL)[1])
    settings = write(tmp_path / "pyproject.toml", '[tool.kolag]\nignore = ["informal"]  # 말투\n')
    file = write(tmp_path / "a.md", "😀 `됬다` 저는 **학교**을 다녀요.\r\n\r\n밥을 먹엇다. 일이 잘 됬다.\r\n")
    env = os.environ | {"PATH": PATH_WITH_KOLAG} | {f"XDG_{name}_HOME": str(tmp_path) for name in ("STATE", "DATA")}
    command = ["nvim", "--headless", "--clean", "-n", "-c", f"luafile {root / 'tests' / 'neovim_client.lua'}"]
    done = subprocess.run(command, cwd=tmp_path, env=env, stdin=subprocess.DEVNULL, capture_output=True, timeout=600)
    assert json.loads(done.stdout) == {"opened": ["을", "먹엇다", "됬다"], "left": ["됬다", "먹을수"]}
    assert file.read_bytes().decode() == (
        "😀 `됬다` 저는 **학교**를 다녀요.\r\n\r\n밥을 먹엇다. 일이 잘 됐다.\r\n나도 먹을 수 있다.\r\n"
    )
    assert settings.read_text("utf-8") == '[tool.kolag]\nignore = ["informal"]  # 말투\nwords = ["먹엇다"]\n'


class Client:
    def __init__(self, process, folder):
        self._process, self.folder, self._count = process, folder, 0

    def _send(self, **message):
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self._process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self._process.stdin.flush()

    def _until(self, is_awaited):
        while True:
            head = b"".join(iter(lambda: self._process.stdout.readline() or pytest.fail("it ended"), b"\r\n"))
            message = json.loads(self._process.stdout.read(int(re.search(rb"Length: (\d+)", head)[1])))
            if is_awaited(message):
                return message

    def notify(self, method, **params):
        self._send(method=method, params=params)

    def ask(self, method, **params):
        self._count += 1
        self._send(id=self._count, method=method, params=params or None)
        return self._until(lambda message: message.get("id") == self._count)["result"]

    def open(self, name, text, language=""):
        """The diagnostics of a new document."""
        self.uri = name if ":" in name else (self.folder / name).as_uri()
        document = {"uri": self.uri, "languageId": language, "version": 1, "text": text}
        self.notify("textDocument/didOpen", textDocument=document)
        return self.published()

    def published(self):
        return self._until(lambda message: message.get("params", {}).get("uri") == self.uri)["params"]["diagnostics"]

    def actions(self, *only):
        everywhere = {"start": {"line": 0, "character": 0}, "end": {"line": 99, "character": 0}}
        context = {"diagnostics": [], "only": list(only) or None}
        return self.ask("textDocument/codeAction", textDocument={"uri": self.uri}, range=everywhere, context=context)


@pytest.fixture(scope="module", params=["utf-16", "utf-8"])
def client(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("workspace")
    command = [sys.executable, "-m", "kolag", "lsp", "--stdio"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        try:
            opened, capabilities = Client(process, folder), {"general": {"positionEncodings": [request.param]}}
            answer = opened.ask("initialize", processId=None, rootUri=folder.as_uri(), capabilities=capabilities)
            opened.encoding = answer["capabilities"]["positionEncoding"]
            opened.notify("initialized")
            yield opened
            opened.ask("shutdown")
            opened.notify("exit")
            assert process.wait(60) == 0
        finally:
            process.kill()


@pytest.mark.parametrize(
    ("name", "language", "before"),
    [
        ("a.txt", "", "\ufeff😀\u2028 일이 잘 "),
        ("a.vtt", "", "WEBVTT\r\n\r\n00:01.000 --> 00:02.000\r\n<v 😀>일이 <i>잘</i> "),
        ("a.csv", "", 'id,text\n1,"""비"",\n일이 잘 '),
        ("untitled:Untitled-1", "markdown", "`됬다` 일이 잘 "),
    ],
)
def test_a_diagnostic_lies_where_the_editor_has_the_word(client, name, language, before):
    [found] = client.open(name, before + '됬다."', language)
    codec, width = {"utf-16": ("utf-16-le", 2), "utf-8": ("utf-8", 1)}[client.encoding]
    first, last = (len((before.split("\n")[-1] + word).encode(codec)) // width for word in ("", "됬다"))
    line = before.count("\n")
    assert found["range"] == {"start": {"line": line, "character": first}, "end": {"line": line, "character": last}}


def test_code_has_quick_fixes_but_no_fix_for_all(client):
    client.open("b.md", "일이 잘 됬다.")
    assert [one["kind"] for one in client.actions("source")] == ["source.fixAll.kolag"]
    client.open("b.py", "# 일이 잘 됬다.")
    assert {one["kind"] for one in client.actions()} == {"quickfix"}
    client.notify("textDocument/didClose", textDocument={"uri": client.uri})
    assert (client.published(), client.actions()) == ([], [])


CELL = "vscode-notebook-cell:{}/a.ipynb#"


@pytest.mark.parametrize(
    ("name", "language", "is_prose"),
    [
        ("untitled:Untitled-2", "python", False),
        ("manage", "python", False),
        ("untitled:Untitled-3", "plaintext", True),
        ("untitled:Untitled-4", "restructuredtext", True),
        ("g.txt", "help", True),
        (f"{CELL}W0", "markdown", True),
        (f"{CELL}W1", "python", False),
        (f"{CELL}W2", "r", False),
        ("h.ipynb", "python", False),
    ],
)
def test_the_editors_language_tells_code_from_prose(client, name, language, is_prose):
    [found] = client.open(name.format(client.folder), 'name = "일이 잘 됬다."', language)
    assert (found["code"], len(client.actions("source.fixAll"))) == ("doe-dwae", is_prose)


def test_fix_all_makes_the_fixes_that_others_bring_to_light(run):
    text, project = "\ufeff😀 가 라\r\n마 가", Project(kolag.Analyzer(), Options())
    with proposing({"가": "나나", "나나 라": "나다라", "나다": "바", "마": "사"}):
        edits = review(project, Buffer("a.txt", text, None, "utf-32", False)).fix_all()
    lines = text.split("\n")
    for edit in reversed(edits):
        start, end = edit.range.start, edit.range.end
        lines[start.line] = lines[start.line][: start.character] + edit.new_text + lines[end.line][end.character :]
    assert "\n".join(lines) == "\ufeff😀 바라\r\n사 나나"


@given(st.data())
def test_two_passes_merge_into_one(data):
    def drawn(text):
        places = sorted(data.draw(st.lists(st.integers(0, len(text)), max_size=8)))
        return [
            Edit(*two, data.draw(st.text("가나", max_size=3))) for two in zip(places[::2], places[1::2], strict=False)
        ]

    earlier = drawn(text := "abcdefghijkl")
    later = drawn(between := edited(text, earlier))
    edits = list(merged(earlier, later, result := edited(between, later)))
    assert edited(text, edits) == result
    assert all(one.end <= following.start for one, following in pairwise(edits))
    assert all(set(one.new) <= set("가나") for one in edits)


@pytest.mark.parametrize("last", [["exit"], []])
def test_an_end_without_shutdown_has_the_status_1(tmp_path, last):
    command = [sys.executable, "-m", "kolag", "lsp"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        client = Client(process, tmp_path)
        client.ask("initialize", processId=None, rootUri=None, capabilities={})
        for method in last:
            client.notify(method)
        process.stdin.close()
        assert process.wait(60) == 1


def test_it_follows_the_settings_as_they_change(client):
    settings = write(client.folder / "own" / "kolag.toml", "exclud = ['c.md']")
    [error] = client.open("own/c.md", "일이 잘 됬다.")
    assert (error["severity"], "did you mean 'exclude'" in error["message"]) == (1, True)
    write(settings, "exclude = ['c.md']")
    client.notify("textDocument/didSave", textDocument={"uri": settings.as_uri()})
    assert client.published() == []


def test_what_cannot_be_parsed_is_said_on_its_line(client):
    [error] = client.open("d.mdx", "비\n\n비가 {온다")
    assert (error["range"]["start"]["line"], error["message"].startswith("not checked")) == (2, True)


def test_the_first_accepted_word_makes_the_settings(client):
    client.open("deep/e.md", "밥을 먹엇다.")
    [command] = [one["command"] for one in client.actions() if "command" in one]
    client.ask("workspace/executeCommand", command=command["command"], arguments=command["arguments"])
    assert client.open("deep/f.md", "밥을 먹엇다.") == []
    assert (client.folder / "kolag.toml").read_text("utf-8") == 'words = ["먹엇다"]\n'


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("kolag.toml", "\ufeff# 낱말\r\nwords = [\r\n  '가',  # 첫째\r\n]\r\n", '  # 첫째\r\n  "나",\r\n]\r\n'),
        ("kolag.toml", "words = '가'\n", 'words = ["가", "나"]\n'),
        ("pyproject.toml", "[tool.kolag]\nwords = ['가']\n\n[a]\nb  =  1", "['가', \"나\"]\n\n[a]\nb  =  1"),
    ],
)
def test_adding_a_word_keeps_the_rest_of_the_file(tmp_path, name, old, new):
    file = write(tmp_path / name, old)
    add_word("나", SettingsFinder().of_folder(tmp_path), tmp_path)
    text = file.read_bytes().decode()
    assert (text[:8], text[-len(new) :]) == (old[:8], new)
    assert SettingsFinder().of_folder(tmp_path).words == ("가", "나")


def test_without_the_extra_it_gives_the_install_command(python):
    done = python("-c", "import sys, kolag._cli; sys.modules['pygls'] = None; sys.exit(kolag._cli.main(['lsp']))")
    assert (done.returncode, 'pip install ".[lsp]"' in done.stderr) == (2, True)
