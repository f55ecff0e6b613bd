"""kolag serve: the calls that take a whole file."""

import gzip

import openpyxl
import pytest
from office_files import hangul, members, p, saved, word
from test_documents import SAVINGS
from web_server import Server

WRONG, RIGHT = "😀 일이 잘 됬다. 나도 할수 있다.", "😀 일이 잘 됐다. 나도 할 수 있다."
KINDS = {
    "a.txt": "비\n\n@\n",
    "a.md": "`됬다`\n\n@\n",
    "a.html": "<code>됬다</code>\n<p>@",
    "a.ipynb": '{"cells": [{"cell_type": "markdown",\n"source": ["@"]}]}',
    "a.po": 'msgid "a"\nmsgstr "@"\n',
    "ko.json": '{\n"됬다": "@"}',
    "ko.yml": "됬다:\n  a: @\n",
    "messages.properties": "# 됬다\na=@\n",
    "strings.xml": '<resources>\n<string name="a">@</string></resources>',
    "a.strings": '// 됬다\n"a" = "@";',
    "a.rst": ".. 됬다\n\n@\n",
    "a.tex": "% 됬다\n\\emph{@}",
    "a.smi": "<SAMI>\n<SYNC Start=1><P>@",
    "a.ass": "[Events]\nDialogue: 0,1,2,a,,0,0,0,,@",
    "a.srt": "1\n00:00:01,000 --> 00:00:02,000\n@\n",
    "a.csv": 'id,text\n1,"@"\n',
    "a.jsonl": '{"text": "@"}\n',
}


@pytest.fixture(scope="module")
def server():
    with Server() as running:
        yield running
    assert running.output.count("\n") == 1, "it prints nothing of a file"


def corrected(server, name, data):
    findings = server.upload("proofread_file", data, name=name).json["findings"]
    reply = server.upload("correct_file", data, name=name, edits=[edit for one in findings for edit in one["edits"][0]])
    assert reply.status == 200, reply.text
    return reply.data


@pytest.mark.parametrize("saving", SAVINGS)
@pytest.mark.parametrize("name", KINDS)
def test_each_kind_comes_back_as_it_was_saved(server, name, saving):
    wrong, right = (KINDS[name].replace("@", text[2 * (saving == "cp949") :]) for text in (WRONG, RIGHT))
    assert corrected(server, name, SAVINGS[saving](wrong)) == SAVINGS[saving](right)


@pytest.mark.parametrize(("name", "made"), [("a.docx", lambda text: word(p(text))), ("a.hwpx", hangul)])
def test_an_office_document_changes_in_one_part(server, name, made):
    old = members(data := made(WRONG))
    [changed] = [part for member, part in members(corrected(server, name, data)).items() if part != old[member]]
    assert RIGHT in changed.decode()


def test_a_word_or_two_in_cp949_need_no_option(server):
    assert corrected(server, "a.txt", "몇일".encode("cp949")) == "며칠".encode("cp949")


def test_a_finding_has_its_place_in_the_text(server):
    data = "😀 `됬다` 저는 **학교**을 좋아해요. 메세지가 왔다.".encode("utf-8-sig")
    answer = server.upload("proofread_file", data, name="a.md", language="ko", accept=["메세지를"]).json
    particle, accepted = answer["findings"]
    assert (answer["text"].encode("utf-8-sig"), particle["accepted"], accepted["accepted"]) == (data, False, True)
    assert particle["edits"] == [[{"start": 16, "end": 17, "utf16_start": 17, "utf16_end": 18, "text": "를"}]]
    assert "조사" in particle["reason"]


def workbook():
    book = openpyxl.Workbook()
    for row in (["text"], ["비가 온다."], [WRONG]):
        book.active.append(row)
    return saved(book)


@pytest.mark.parametrize(
    ("name", "made", "why"),
    [
        ("a.hwp", lambda: hangul("비가 온다.", WRONG, format="hwp"), "save it as .hwpx"),
        ("a.xlsx", workbook, "a workbook"),
        ("a.txt.gz", lambda: gzip.compress(WRONG.encode()), "a compressed file"),
        ("a.py", f"# 비\n# {WRONG}".encode, "source code"),
    ],
)
def test_a_file_that_cannot_be_changed_is_still_checked(server, name, made, why):
    answer = server.upload("proofread_file", data := made(), name=name).json
    assert [(answer["text"][one["start"] : one["end"]], one["edits"]) for one in answer["findings"]] == [
        ("됬다", []),
        ("할수", []),
    ]
    [note] = answer["notes"]
    assert note.startswith(f"{name}: ") and why in note
    assert server.upload("correct_file", data, name=name, edits=[]).json == {"error": note}


def test_what_is_left_out_is_noted_each_time(server):
    for _ in range(2):
        [note] = server.upload("proofread_file", "text,비고\n비,눈\n".encode(), name="a.csv").json["notes"]
        assert note.startswith("a.csv:2: left out the Korean in the column '비고'")


def test_a_name_leads_to_no_folder(server, tmp_path):
    (tmp_path / "ko").mkdir()
    (tmp_path / "ko" / "kolag.toml").write_text('ignore = ["spelling"]')
    reply = server.upload(
        "proofread_file", '{"a": "잘 됬다", "b": "비"}'.encode(), name=str(tmp_path / "ko" / "a.json")
    )
    assert [one["sure"] for one in reply.json["findings"]] == [False]


@pytest.mark.parametrize(
    ("call", "data", "fields", "status", "message"),
    [
        ("proofread_file", "비", {"name": None}, 400, "'name' is missing"),
        ("proofread_file", "비", {"name": "a/"}, 400, "'name' must name a file"),
        ("proofread_file", "비", {"colum": "a"}, 400, "did you mean 'column'"),
        ("proofread_file", "비", {"language": "fr"}, 400, "'en' or 'ko'"),
        ("proofread_file", "a: 비\nb: c: d", {"name": "ko.yml"}, 400, "ko.yml:2: this is not YAML"),
        ("proofread_file", "PK\3\4", {"name": "a.docx"}, 400, "a.docx: kolag cannot read this file"),
        ("proofread_file", "a\n" * 500_001, {}, 413, "limit of 1,000,000 characters"),
        ("proofread_file", "a\n" * 500_001, {"name": "a.py"}, 413, "limit of 1,000,000 characters"),
        ("correct_file", "비", {"edits": [[0, 1, "눈"]]}, 400, "must be an object"),
        ("correct_file", "비", {"edits": [{"start": 0, "end": 2, "text": "눈"}]}, 400, "lie outside the text"),
        ("correct_file", "비", {"edits": [{"start": 0, "end": 1, "text": "\ud800"}]}, 400, "cannot hold"),
    ],
    ids=range(11),
)
def test_a_bad_request_names_its_cause(server, call, data, fields, status, message):
    reply = server.upload(call, data.encode(), **{"name": "a.txt"} | fields)
    assert (reply.status, message in reply.json["error"]) == (status, True), reply.text


def test_a_file_over_the_limit_is_refused(server):
    reply = server.upload("proofread_file", bytes(32_000_001), name="a.txt")
    assert (reply.status, "a.txt is over the limit of 32,000,000" in reply.text) == (413, True)
    assert server.request("POST", "/api/correct_file", b"", {"Content-Length": "40000001"}).status == 413
