"""Reading running text from each kind of file."""

import bz2
import codecs
import csv
import gzip
import io
import lzma
import re
import zipfile

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from kolag import DecodingError
from kolag._documents.passages import ReadOptions, read_passages
from kolag._files.rows import split_rows


@pytest.fixture
def read(tmp_path):
    def passages(name, data, **options):
        (tmp_path / name).write_bytes(data.encode() if isinstance(data, str) else data)
        return list(read_passages(str(tmp_path / name), ReadOptions(**options)))

    return passages


def rows(passages):
    return [(passage.line, passage.text, passage.fields) for passage in passages]


def archive(member, content=""):
    with zipfile.ZipFile(data := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as packed:
        packed.writestr(member, content)
    return data.getvalue()


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        *((text, "cp949") for text in ("치킨", "책", "KBS홀", "용산역", "화학\n")),
        *((text, "utf-8") for text in ("치킨", "café", "25°", "a · b", "漢字", "Dvořák")),
    ],
)
def test_a_short_file_is_read_in_its_own_encoding(read, text, encoding):
    assert read("a.txt", text.encode(encoding))[0].text == text


@pytest.mark.parametrize("text", ["ㅋㅋㅋㅋ", "大韓民國은 民主共和國이다.", "\x1b[1m숙제가 다 됬다\f", "똠방각하"])
def test_unusual_korean_is_read_as_cp949(read, text):
    assert read("a.txt", text.encode("cp949"))[0].text == text


@pytest.mark.parametrize(
    ("text", "encoding", "language"),
    [
        ("今天天气很好，我们去公园散步吧。", "gb2312", "Chinese"),
        ("今天天氣很好，我們去公園散步吧。", "big5", "Chinese"),
        ("今日は天気がいいので、公園へ行きましょう。", "shift_jis", "Japanese"),
        ("今日は天気がいいので、公園へ行きましょう。", "euc_jp", "Japanese"),
    ],
)
def test_chinese_and_japanese_are_turned_away(read, text, encoding, language):
    with pytest.raises(DecodingError, match=f"a.txt: this is not Korean.*may be {language}"):
        read("a.txt", f"<p>{text}</p>".encode(encoding))


@pytest.mark.parametrize("encoding", ["utf-8", "cp949"])
def test_a_bad_byte_is_named_in_the_encoding_of_the_text_before_it(read, encoding):
    with pytest.raises(DecodingError, match=f"a.txt:3: cannot decode the byte 0xFF as {encoding}"):
        read("a.txt", "비가 온다.\n눈이 온다.\n".encode(encoding) + b"\xff\n")


def test_a_doubtful_start_does_not_settle_the_encoding(read):
    text = "25°\n" + "x\n" * 70_000 + "비가 온다\n"
    assert "".join(passage.text for passage in read("a.txt", text)) == text


@pytest.mark.parametrize(
    ("name", "bom"), [("utf-8", b""), ("utf-8", codecs.BOM_UTF8), ("utf-16-be", codecs.BOM_UTF16_BE), ("cp949", b"")]
)
def test_a_file_can_be_written_back_as_it_was(read, name, bom):
    data = bom + ("ab\r\n" * 40_000 + "비가  온다.\r\n눈").encode(name)
    passages = read("a.txt", data, unwrap=True)
    assert passages[-1].encoding == (name, bom)
    assert bom + "".join(passage.original for passage in passages).encode(name) == data
    assert [one.places([one.text.index("온")]) for one in passages if "온" in one.text] == [[(40_001, 5)]]


@pytest.mark.parametrize(("suffix", "module"), [("gz", gzip), ("bz2", bz2), ("xz", lzma)])
def test_compressed_files(read, suffix, module):
    data = module.compress("id,text\n1,비가 온다\n".encode("cp949"))
    assert rows(read(f"a.CSV.{suffix}", data)) == [(2, "비가 온다", {"id": "1"})]
    with pytest.raises(DecodingError, match="damaged or cut short"):
        read(f"a.csv.{suffix}", data[:-9])


@pytest.mark.parametrize(
    ("name", "data", "column", "expected"),
    [
        (
            "a.csv",
            'id,Text\r\n1,"비,\r\n""눈"""\r\n2,해\r\n',
            None,
            [(2, '비,\n"눈"', {"id": "1"}), (4, "해", {"id": "2"})],
        ),
        ("a.csv", "번호;본문\n1;비, 눈\n", "본문", [(2, "비, 눈", {"번호": "1"})]),
        ("a.csv", "sep=|\nid|text\n1|비\n", None, [(3, "비", {"id": "1"})]),
        ("a.csv", ",text\n0,비\n", None, [(2, "비", {"column_1": "0"})]),
        ("a.csv", "review\n비\n", None, [(2, "비", {})]),
        ("a.csv", "비\n눈\n", None, [(1, "비", {}), (2, "눈", {})]),
        ("a.csv", "text\n비, 눈\n", None, [(2, "비, 눈", {})]),
        ("a.csv", 'id,text\n1,"비" 하고\n', None, [(2, '"비" 하고', {"id": "1"})]),
        ("a.tsv", 'id\ttext\n1\t"비\n2\t눈"\n', None, [(2, '"비', {"id": "1"}), (3, '눈"', {"id": "2"})]),
        ("a.tsv", 'text\tid\n"비\n눈"\t1\n', None, [(2, "비\n눈", {"id": "1"})]),
        ("a.tsv", "1\t비\n2\t눈\n", "2", [(1, "비", {"column_1": "1"}), (2, "눈", {"column_1": "2"})]),
        ("a.txt", "id\tdocument\n1\t비\n", "document", [(2, "비", {"id": "1"})]),
        ("a.jsonl", '{"n": [1], "text": "\\ube44"}\n\n{"text": null}\n', None, [(1, "비", {"n": [1]}), (3, "", {})]),
        ("a.txt", '{"body": "비"}\n"눈"\n', None, [(1, "비", {}), (2, "눈", {})]),
        ("a.json", '[\n{"t": "비", "n": 1},\n{"t": "눈"}\n]', "t", [(2, "비", {"n": 1}), (3, "눈", {})]),
        ("a.txt", "{비} 온다, 눈\n", None, [(1, "{비} 온다, 눈\n", {})]),
    ],
)
def test_rows(read, name, data, column, expected):
    assert rows(read(name, data, column=column)) == expected


@given(st.lists(st.lists(st.text('가 ,"\n'), min_size=2, max_size=3), max_size=4))
def test_what_the_csv_module_writes_is_read_back(table):
    csv.writer(out := io.StringIO(), lineterminator="\n").writerows(table)
    assert [cells for _, cells in split_rows(out.getvalue().split("\n")[:-1], ",")] == table


def test_a_workbook(read):
    book = openpyxl.Workbook()
    for row in (["Reviews"], ["id", "text"], [1, "비가\n온다"]):
        book.active.append(row)
    book.create_sheet("notes").append(["Exported today"])
    book.save(data := io.BytesIO())
    with pytest.warns(UserWarning, match=r"took 'Reviews' for a title|a.xlsx\[notes\]: left out the sheet") as caught:
        assert rows(read("a.xlsx", data.getvalue())) == [(3, "비가\n온다", {"id": "1"})]
    assert len(caught) == 2


def rewritten_workbook(table, change):
    book = openpyxl.Workbook()
    for row in table:
        book.active.append(row)
    book.save(data := io.BytesIO())
    with zipfile.ZipFile(data) as old, zipfile.ZipFile(copy := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name).decode()))
    return copy.getvalue()


@pytest.mark.parametrize(
    "table",
    [
        [["id", "text"], [1, "비", None, "메모"], [2, "눈"]],
        [["id", "text", None, "메모"], [1, "비"], [2, "눈"]],
        [["id", "text"], *[[1, "비"]] * 30, [2, "눈", "메모"]],
        [["문장", None, "메모"], ["비"], ["눈"]],
        [["문장"], ["비", "메모"], ["눈"]],
    ],
)
def test_a_note_beside_a_table_is_no_part_of_its_text(read, table):
    assert {one.text for one in read("a.xlsx", rewritten_workbook(table, str))} == {"비", "눈"}


def test_a_note_far_down_a_sheet_that_is_saved_as_csv(read):
    last = read("a.csv", "id,text,\n" + "1,비,\n" * 30 + "2,눈,메모\n")[-1]
    assert (last.text, last.fields) == ("눈", {"id": "2", "column_3": "메모"})


def test_a_sheet_with_two_columns_of_text_needs_one_named(read):
    with pytest.raises(DecodingError, match="give --column one of '원문', '번역'"):
        read("a.xlsx", rewritten_workbook([["원문", "번역"], ["비", "눈"]], str))


def test_a_strict_workbook(read):
    def strict(xml):
        usual = r"http://schemas\.openxmlformats\.org/(spreadsheetml|officeDocument)/2006/"
        xml = re.sub(usual, r"http://purl.oclc.org/ooxml/\1/", xml)
        return xml.replace("<workbook ", '<workbook conformance="strict" ')

    assert rows(read("a.xlsx", rewritten_workbook([["text"], ["비"]], strict))) == [(2, "비", {})]


def test_the_escapes_of_a_cell(read):
    data = rewritten_workbook([["text"], ["비가_x000B__x000D_\n온다"]], str)
    assert read("a.xlsx", data)[0].text == "비가\v\n온다"


def test_a_row_beyond_excels_last_is_refused(read):
    data = rewritten_workbook([["text"], ["비"]], lambda xml: re.sub(r'r="(A?)2"', r'r="\g<1>2000000000"', xml))
    with pytest.raises(DecodingError, match="limit of 1,048,576 rows"):
        read("a.xlsx", data)


@pytest.mark.parametrize("pack", [gzip.compress, lambda data: archive("word/document.xml", data)])
def test_a_file_that_unpacks_too_far_is_refused_before_any_text(tmp_path, pack):
    (tmp_path / "a").write_bytes(pack(b"a\n" * 5_000_000))
    with pytest.raises(DecodingError, match="limit of 200 times its size"):
        next(read_passages(str(tmp_path / "a"), ReadOptions()))


def test_a_line_with_no_space_comes_in_pieces(read):
    passages = read("a.txt", "가" * 1_000_000)
    assert sum(len(one.text) for one in passages) == 1_000_000
    assert max(len(one.text) for one in passages) < 200_000


def test_subrip(read):
    text = (
        '1\n00:00:01,000 --> 00:00:03,000\n{\\an8}<font color="red">비가</font>\n<I>온다</I>\n'
        "2\n00:00:04,000 --> 00:00:05,000\n<기생충>\n\n1984\n\n3\n00:00:06,000 --> 00:00:07,000\n42\n"
    )
    assert [(one.line, one.text, one.fields["cue"]) for one in read("a.txt", text.encode("cp949"))] == [
        (3, "비가\n온다", "1"),
        (7, "<기생충>\n1984", "2"),
        (13, "42", "3"),
    ]


def test_webvtt(read):
    text = (
        "WEBVTT\nLanguage: ko\n\nNOTE 메모\n\nSTYLE\n::cue { color: red }\n\n"
        "intro\n00:01.000 --> 00:03.000 align:start\n<v 민수><c.red>비</c> &amp; <00:02.000>눈\n"
    )
    fields = {"cue": "intro", "begins": "00:01.000", "ends": "00:03.000", "speaker": "민수"}
    assert rows(read("a.vtt", text)) == [(11, "비 & 눈", fields)]


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_unwrapping(read, end):
    passages = read("a.txt", "비가 \n  온다\n \n눈이\n온다\n- 하나\n- 둘\n".replace("\n", end), unwrap=True)
    lines = "".join(passage.text for passage in passages).splitlines()
    assert [" ".join(line.split()) for line in lines] == ["비가 온다", "", "눈이 온다", "- 하나", "- 둘"]


@pytest.mark.parametrize(
    ("name", "data", "message"),
    [
        ("a.txt", b"%PDF-1.4\n", "a PDF document"),
        ("a.gz", gzip.compress(b"%PDF-1.4\n"), "a PDF document"),
        ("a.hwp", b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", r"protected Hangul \(HWP\) document"),
        ("a.xls", b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "an old Excel workbook"),
        ("a", archive("word/document.xml"), "the document is damaged"),
        ("a", archive("Contents/content.hpf"), "it has no text part"),
        ("a.zip", archive("a.txt"), "a ZIP archive"),
        ("a.xlsx", archive("xl/workbook.xml"), "the workbook is damaged"),
        ("a.csv", "id,body\n1,비\n", "a.csv:1: no column is named 'text'; give --column one of 'id', 'body'"),
        ("a.csv", "id,text\n1,비, 눈\n", "a.csv:2: the row has 3 cells"),
        ("a.jsonl", '{"text": "비"}\n{"text": \n', "a.jsonl:2: this is not JSON"),
        ("a.jsonl", '{"id": 1, "text": "비"}\n{"id": 2}\n', "a.jsonl:2: there is no column 'text'"),
        ("a.jsonl", '{"text": ["비"]}\n', "a.jsonl:1: 'text' holds a JSON array"),
        ("a.jsonl", '{"id": 1}\n', "a.jsonl:1: no column is named 'text'"),
        ("a.srt", "1\n00:00:01,000 --> 00:00:02,000\n비\n\n2\n00:00:03,000 -->\n눈", "a.srt:6: expected the times"),
        ("a.srt", "비가 온다\n", "a.srt:1: expected the times of a cue"),
    ],
    ids=lambda value: value if isinstance(value, str) else "bytes",
)
def test_a_file_that_cannot_be_read_is_named_with_the_cause(read, name, data, message):
    with pytest.raises(DecodingError, match=message):
        read(name, data)
