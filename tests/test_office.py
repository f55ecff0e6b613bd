"""Word and Hangul documents are read by paragraph, and --fix changes only the text of their runs."""

import codecs
import io
import random
import re
import zipfile

import docx
import hwpx
import kolag
import pytest
from hypothesis import given
from hypothesis import strategies as st
from in_process import proposing, records, write
from kolag._documents.edits import Edit, edited
from kolag._documents.office import package
from kolag._documents.passages import ReadOptions
from kolag._documents.rewriting import Document, corrected_bytes
from kolag._project.checking import Options, Project
from kolag._project.choices import choices
from office_files import BODY, SECTION, hangul, hangul_section, members, p, packed, r, saved, text_box, word

MISTAKES = {"됬다": "됐다", "먹을수": "먹을 수", "학교 에": "학교에", "몇일": "며칠", "바래요": "바라요"}
LINES = '<hp:linesegarray><hp:lineseg textpos="0"/></hp:linesegarray>'


def word_document():
    document = docx.Document()
    document.add_heading("제목")
    document.add_paragraph()
    paragraph = document.add_paragraph("저는\t")
    paragraph.add_run("학교").bold = True
    paragraph.add_run("을 다녀요.")
    document.add_table(1, 1).cell(0, 0).text = "일이 잘 됬다."
    document.sections[0].footer.paragraphs[0].text = "밥을 먹엇다."
    return saved(document)


def word_online_document():
    """Its body is word/document2.xml, which the package names from its root."""
    old, new = "/document.xml", "/document2.xml"
    return packed(
        {
            name.replace(old, new): content.replace(old.encode(), new.encode()).replace(b'et="word/', b'et="/word/')
            for name, content in members(word_document()).items()
        }
    )


def hangul_document():
    data = hangul_section(
        "<hp:p><hp:run><hp:t>제목<hp:deleteBegin/>잘 됬다<hp:deleteEnd/></hp:t></hp:run></hp:p><hp:p/>"
        "<hp:p><hp:run><hp:t>저는<hp:tab/>학교</hp:t></hp:run><hp:run><hp:tbl><hp:tr><hp:tc><hp:subList>"
        "<hp:p><hp:run><hp:t>일이 잘 됬다.</hp:t></hp:run></hp:p></hp:subList></hp:tc></hp:tr></hp:tbl>"
        "<hp:t>을 다녀요.</hp:t></hp:run></hp:p>"
    )
    return packed({"Contents/section1.xml": "<sec><p><run><t>밥을 먹엇다.</t></run></p></sec>"} | members(data))


def entries(data):
    infos = zipfile.ZipFile(io.BytesIO(data)).infolist()
    return [(one.filename, one.date_time, one.compress_type, one.external_attr) for one in infos]


def paragraphs(run, name, data):
    write(name, data)
    return [(one["file"], one["line"], one["text"]) for one in records(run(f"correct -f jsonl {name}"))]


@pytest.mark.parametrize(
    ("name", "made", "part"),
    [
        ("a.docx", word_document, "footer1"),
        ("a.docx", word_online_document, "footer1"),
        ("a.hwpx", hangul_document, "section1"),
    ],
)
def test_a_document_is_read_by_paragraph_and_only_its_mistakes_change(run, name, made, part):
    file = write(name, data := made())
    assert [(one["file"], one["line"], one["column"], one["text"]) for one in records(run("proofread -f jsonl ."))] == [
        (name, 3, 4, "학교을"),
        (name, 4, 6, "됬다"),
        (f"{name}[{part}]", 1, 4, "먹엇다"),
    ]
    assert "a patch cannot change" in run(f"proofread --diff {name}").errors
    assert run("proofread --fix .").status == 0
    expected = members(data)
    for old, new in ((">을 ", ">를 "), ("됬다.", "됐다."), ("먹엇", "먹었")):
        expected = {member: content.replace(old.encode(), new.encode()) for member, content in expected.items()}
    assert members(file.read_bytes()) == expected
    assert entries(file.read_bytes()) == entries(data)


BOLD, UNDERLINED, NOTE = "<w:b/>", '<w:u w:val="single"/>', '<w:r><w:footnoteReference w:id="2"/></w:r>'


def spaced(run):
    return run.replace("<w:t>", '<w:t xml:space="preserve">')


@pytest.mark.parametrize(
    ("before", "after"),
    [
        (r("몇", BOLD) + r("일"), r("며", BOLD) + r("칠")),
        (
            r("바") + '<w:proofErr w:type="a"/>' + r("래요", BOLD),
            r("바") + '<w:proofErr w:type="a"/>' + r("라요", BOLD),
        ),
        (r("먹을") + r("수", BOLD), spaced(r("먹을 ")) + r("수", BOLD)),
        (r("먹을", UNDERLINED) + r("수"), r("먹을", UNDERLINED) + spaced(r(" 수"))),
        (r("먹을") + NOTE + r("수"), r("먹을") + NOTE + spaced(r(" 수"))),
        (r("학교") + spaced(r(" ")) + r("에", BOLD), r("학교") + spaced(r("")) + r("에", BOLD)),
        (r("&lt;A&amp;B&gt; 됬다"), r("&lt;A&amp;B&gt; 됐다")),
        (r("잘 &#46124;다"), r("잘 됐다")),
        (r("<![CDATA[<잘> 됬다]]>"), r("&lt;잘&gt; 됐다")),
        (r("됬다", '<w:strike w:val="0"/>'), r("됐다", '<w:strike w:val="0"/>')),
        (text_box("됬다"), text_box("됐다")),
        *[
            (same, same)
            for same in (
                r("됬다", "<w:strike/>"),
                r("됬다", "<w:noProof/>"),
                "<w:del><w:r><w:delText>됬다</w:delText></w:r></w:del>",
                "<w:r><w:instrText>REF 됬다</w:instrText></w:r>",
                "<m:oMath><m:r><m:t>됬다</m:t></m:r></m:oMath>",
                f"<w:sdt><w:sdtPr><w:dataBinding/></w:sdtPr><w:sdtContent>{r('됬다')}</w:sdtContent></w:sdt>",
                f"<w:r><w:ruby><w:rt>{r('됬다')}</w:rt><w:rubyBase>{r('글')}</w:rubyBase></w:ruby></w:r>",
                r("먹을") + "<w:r><w:ptab/></w:r>" + r("수"),
                r("먹을") + "<w:r><w:drawing><wp:inline/></w:drawing></w:r>" + r("수"),
            )
        ],
    ],
)
def test_a_fix_in_word_keeps_the_runs(run, before, after):
    file = write("a.docx", word(p(before)))
    with proposing(MISTAKES):
        assert not any(one["sure"] != one["fixed"] for one in records(run("proofread --fix -f jsonl a.docx")))
    assert members(file.read_bytes())[BODY].decode() == members(word(p(after)))[BODY].decode()


def shaped(text, shape=0):
    return f'<hp:run charPrIDRef="{shape}"><hp:t>{text}</hp:t></hp:run>'


def dutmal(main, small):
    return f"<hp:run><hp:dutmal><hp:mainText>{main}</hp:mainText><hp:subText>{small}</hp:subText></hp:dutmal></hp:run>"


@pytest.mark.parametrize(
    ("before", "after"),
    [
        (shaped("몇", 1) + shaped("일") + LINES, shaped("며", 1) + shaped("칠") + LINES),
        (shaped("먹을", 1) + shaped("수") + LINES, shaped("먹을", 1) + shaped(" 수")),
        (shaped("먹을수") + "<hp:linesegarray/>", shaped("먹을 수")),
        (shaped("몇<hp:deleteBegin/>됬다<hp:deleteEnd/>일"), shaped("며<hp:deleteBegin/>됬다<hp:deleteEnd/>칠")),
        (shaped("됬다", 2), shaped("됬다", 2)),
        (shaped("학교<hp:nbSpace/>에"), shaped("학교<hp:nbSpace/>에")),
        (dutmal("몇", "됬다") + shaped("일"), dutmal("며", "됬다") + shaped("칠")),
    ],
)
def test_a_fix_in_hangul_keeps_the_runs(run, before, after):
    file = write("a.hwpx", hangul_section(f"<hp:p>{before}</hp:p>"))
    with proposing(MISTAKES):
        run("proofread --fix a.hwpx")
    assert (
        members(file.read_bytes())[SECTION].decode()
        == members(hangul_section(f"<hp:p>{after}</hp:p>"))[SECTION].decode()
    )


def test_other_libraries_open_what_is_fixed(run):
    write("a.docx", word_document())
    write("a.hwpx", hangul("일이 잘 됬다.", "나도 할수 있다."))
    assert run("proofread --fix .").status == 0
    runs = docx.Document("a.docx").paragraphs[2].runs
    assert [(one.text, one.bold) for one in runs] == [("저는\t", None), ("학교", True), ("를 다녀요.", None)]
    assert [one.text for one in hwpx.HwpxDocument.open("a.hwpx").paragraphs][1:] == [
        "일이 잘 됐다.",
        "나도 할 수 있다.",
    ]


@given(st.lists(st.text("가나 &", min_size=1, max_size=3), min_size=1, max_size=5), st.data())
def test_any_edit_of_any_runs_gives_the_edited_text(texts, data):
    body = p("다", *(r(text.replace("&", "&amp;"), BOLD) for text in texts))
    old = packed({BODY: f"<w:document xmlns:w='w'>{body}</w:document>"})
    text = Document.to_change("a.docx", ReadOptions(), old).text
    places = sorted(data.draw(st.lists(st.integers(1, len(text) - 1), min_size=4, max_size=4)))
    edits = [Edit(*pair, data.draw(st.text("라 <", max_size=3))) for pair in (places[:2], places[2:])]
    new = corrected_bytes("a.docx", old, edits)
    assert Document.to_change("a.docx", ReadOptions(), new).text == edited(text, edits)
    assert new == old or members(new)[BODY].count(b"<w:b/>") == len(texts)


@pytest.mark.parametrize(
    ("name", "made"),
    [
        ("a.md", lambda text: f"`됬다` {text}".encode("utf-16")),
        ("a.docx", lambda text: word(p("제목") + p(text))),
        ("a.hwpx", hangul),
    ],
)
def test_bytes_are_corrected_by_the_changes_that_are_chosen(run, name, made):
    data = made("일이 잘 됬다. 몇일 걸렸다.")
    document = Document.to_change(name, ReadOptions(), data)
    first, second = choices(Project(kolag.Analyzer(), Options()), document)
    assert document.text[first.start : first.end] == "됬다"
    new = corrected_bytes(name, data, second.edits[0])
    assert Document.to_change(name, ReadOptions(), new).text == document.text.replace("몇일", "며칠")
    with pytest.raises(ValueError, match="overlap"):
        corrected_bytes(name, data, [Edit(0, 2, ""), Edit(1, 3, "")])


@pytest.mark.parametrize("edit", [Edit(1, 2, ""), Edit(0, 1, "\n"), Edit(2, 4, "")])
def test_an_edit_of_what_is_no_text_is_refused(edit):
    with pytest.raises(kolag.KolagError, match=r"a\.docx:1: only the text of runs"):
        corrected_bytes("a.docx", word(p("가", "<w:r><w:tab/></w:r>", "나") + p("다")), [edit])


def test_smartart_is_read_once_and_fixed_in_its_drawing_too(run):
    text = "<a:p><a:r><a:rPr/><a:t>나도 할수 있다.</a:t></a:r></a:p>"
    file = write("a.docx", word(p("글"), diagramData=text, diagramDrawing=text))
    assert [one["file"] for one in records(run("proofread --fix -f jsonl a.docx"))] == ["a.docx[diagramData]"]
    text = text.replace("할수", "할 수")
    assert members(file.read_bytes()) == members(word(p("글"), diagramData=text, diagramDrawing=text))


def test_a_dutmal_is_read_in_its_line_and_its_small_text_after_that(run):
    data = hangul_section(f"<hp:p>{shaped('저는 ')}{dutmal('학교', '배움터')}{shaped('을 다녀요.')}</hp:p>")
    assert paragraphs(run, "a.hwpx", data) == [("a.hwpx", 1, "저는 학교를 다녀요."), ("a.hwpx", 1, "배움터")]


@pytest.mark.parametrize(
    ("data", "what"),
    [
        (word(p('<w:r><w:pict><v:textpath on="t" string="대외비"/></w:pict></w:r>')), "the Korean in WordArt"),
        (word(p("글"), chart="<a:chartSpace><a:v>서울</a:v></a:chartSpace>"), "the Korean in the data of a chart"),
        (word(p("글"), aFChunk=""), "word/aFChunk.xml"),
        (hangul_section('<hp:p><hp:textart id="1" text="글"/></hp:p>'), "the Korean in 글맵시"),
    ],
)
def test_korean_outside_paragraphs_is_not_left_out_in_silence(run, data, what):
    write("a", data)
    assert f"left out {what}" in run("proofread a").errors


@pytest.mark.parametrize("encoding", ["utf-16-le", "utf-16-be", "utf-8-sig", "ascii"])
def test_a_part_keeps_its_encoding(run, encoding):
    def document(text):
        start = "\ufeff" * ("16" in encoding) + f'<?xml version="1.0" encoding="{re.sub("-[a-z]+$", "", encoding)}"?>'
        return {BODY: f"{start}<w:document xmlns:w='w'>{p(text)}</w:document>".encode(encoding, "xmlcharrefreplace")}

    file = write("a.docx", packed(document("일이 잘 됬다.")))
    run("proofread --fix a.docx")
    assert members(file.read_bytes()) == document("일이 잘 됐다.")


@pytest.mark.parametrize(
    ("name", "made", "cause"),
    [
        ("a.hwp", lambda text: hangul(text, format="hwp"), "save it as .hwpx"),
        ("a.hwpx", lambda text: hangul(text, format="hwp"), "save it as .hwpx"),
        ("a.docx", lambda text: packed(members(word(p(text))) | {"_xmlsignatures/sig1.xml": ""}), "signature"),
        ("a.docx", lambda text: word(p(text), settings='<w:documentProtection w:enforcement="1"/>'), "restricted"),
    ],
)
def test_what_is_not_changed_is_still_checked(run, name, made, cause):
    file = write(name, data := made("일이 잘 됬다."))
    named, in_folder = run(f"proofread --fix {name}"), run("proofread --fix .")
    assert (named.status, in_folder.status, file.read_bytes()) == (2, 1, data)
    for done in (named, in_folder):
        assert cause in done.errors
        assert "됬다 → 됐다" in done.text


def test_hwp_is_read_as_hwpx_is(run):
    document = hwpx.HwpxDocument.new()
    document.add_paragraph("저는 학교을 다녀요.")
    document.add_table(1, 1).set_cell_text(0, 0, "일이 잘 됬다.")
    old, new = (paragraphs(run, "a", document.to_bytes(format=one)) for one in ("hwp", "hwpx"))
    assert old == new
    assert [text for _, _, text in old] == ["저는 학교를 다녀요.", "일이 잘 됐다."]


def distributed():
    data = bytearray(hangul("글", format="hwp"))
    data[data.index(b"HWP Document File") + 36] |= 4
    return bytes(data)


@pytest.mark.parametrize(
    ("name", "made", "cause"),
    [
        ("a.docx", lambda: word_document()[:100] + word_document()[3000:], "damaged"),
        ("a.docx", lambda: word_document()[:-100], "damaged"),
        ("a.docx", lambda: bytes(100) + word_document()[100:], "damaged"),
        ("a.docx", lambda: word("<w:p>"), "mismatched tag"),
        ("a.docx", lambda: packed({BODY: '<!DOCTYPE a [<!ENTITY b "c">]><a/>'}), "DOCTYPE"),
        ("a.docx", lambda: packed({BODY: codecs.BOM_UTF8 + b"<a>\xff</a>"}), "damaged"),
        ("a.hwp", lambda: hangul("글", format="hwp")[:-2000], "HWP"),
        ("a.hwp", distributed, "distribution"),
        ("a.hwp", lambda: b"HWP Document File V3.00 \x1a\1\2\3\4\5", "Hangul 97"),
    ],
)
def test_a_document_that_cannot_be_read_is_named(run, name, made, cause):
    write(name, made())
    for command in ("proofread", "proofread --fix", "tag"):
        done = run(f"{command} {name}")
        assert done.status == 2
        assert re.match(rf"kolag: {name}: .*{cause}", done.errors)


@pytest.mark.parametrize("made", [hangul_document, lambda: hangul("일이 잘 됬다.", format="hwp")])
def test_damage_anywhere_is_named_or_harmless(run, made):
    data, chance = made(), random.Random(1)
    for _ in range(60):
        at = chance.randrange(8, len(data))
        write("a.hwpx", data[:at] + chance.randbytes(chance.randrange(5)) + data[at + 4 :])
        assert re.match(r"kolag: (a\.hwpx[:\[]|fixed|0 findings)", run("proofread --fix a.hwpx").errors)


def test_a_document_past_the_limit_is_refused(run, monkeypatch):
    monkeypatch.setattr(package, "_MOST_MEGABYTES", 1)
    write("a.docx", word(p("글") * 40_000))
    assert "a.docx: its text and markup are over the limit of 1 MB" in run("proofread a.docx").errors
