"""--track puts the findings into a Word document. To reject them all gives the old text, and to accept them the new."""

import re
import subprocess
from pathlib import Path

import docx
import pytest
from in_process import proposing, records, write
from lxml import etree
from office_files import BODY, OFFICE, W, members, p, packed, r, saved, text_box, word

SURE, UNSURE = {"됬다": "됐다", "먹을수": "먹을 수", "학교 에": "학교에", "몇일": "며칠"}, {"바래요": "바라요"}
COMMENTS, BOLD = "word/comments.xml", "<w:b/>"
BY_ANOTHER = 'w:id="1" w:author="민수" w:date="2020-01-01T00:00:00Z"'

MARK = '<w:r><w:footnoteReference w:id="9"/></w:r>'
NOTES = f'<w:footnote w:id="1">{p("가")}</w:footnote><w:footnote w:id="9">{p("바래요")}</w:footnote>'


def found(xml, path):
    return etree.fromstring(xml).xpath(path, namespaces={"w": W})


def letters(xml, without):
    """Each letter with its formatting, less those in kolag's insertions or deletions."""
    texts = found(xml, f"(//w:t | //w:delText)[not(ancestor::w:{without}[@w:author='kolag'])]")
    return [(letter, len(text.getparent().findall("{*}rPr/{*}b"))) for text in texts for letter in text.text or ""]


def tracked(run, data, flags="--track"):
    file = write("a.docx", data)
    with proposing(SURE, UNSURE):
        done = run(f"proofread {flags} a.docx")
    assert done.status == 0, done.errors
    return members(file.read_bytes())


@pytest.mark.parametrize(
    "content",
    [
        r("잘 됬다. 몇일 뒤에 먹을수 있기를 바래요"),
        r("몇", BOLD) + r("일") + r("&lt;학교 에&gt;", BOLD),
        r("먹을", BOLD) + '<w:bookmarkStart w:id="2" w:name="a"/>' + r("수"),
        "<w:r><w:rPr><w:b/></w:rPr><w:tab/><w:t>됬다</w:t><w:t>몇일</w:t><w:br/></w:r>",
        "<w:r>\n <w:rPr/>\n <w:t>됬다</w:t>\n</w:r>",
        f'<w:hyperlink w:anchor="a">{r("잘 됬다")}</w:hyperlink>',
        f"<w:ins {BY_ANOTHER}>{r('잘 됬다 몇일')}</w:ins>",
        r("잘 됬다", f"<w:b/><w:rPrChange {BY_ANOTHER}><w:rPr/></w:rPrChange>"),
        r("됬다") + text_box("몇일"),
    ],
)
def test_rejecting_gives_the_old_text_and_accepting_what_fix_gives(run, content):
    old = members(data := word(p(content)))
    new, fixed = tracked(run, data), tracked(run, data, "--fix --unsure")
    assert letters(new[BODY], "ins") == letters(old[BODY], "ins") != letters(fixed[BODY], "del")
    assert letters(new[BODY], "del") == letters(fixed[BODY], "del")
    assert not found(new[BODY], "//w:ins//w:ins | //w:del//w:t | //w:r/w:r | //w:delText[not(ancestor::w:del)]")
    for kept in ("//w:tab", "//w:br", "//w:bookmarkStart"):
        assert len(found(new[BODY], kept)) == len(found(old[BODY], kept))
    numbers = found(new[BODY], "//*[@w:author or @w:name or self::w:commentReference]/@w:id")
    assert len(numbers) == len(set(numbers))
    for mark in ("RangeStart", "RangeEnd", "Reference"):
        assert found(new[BODY], f"//w:comment{mark}/@w:id") == found(new[COMMENTS], "//w:comment/@w:id")
    changed = {name for name in new if new[name] != old.get(name)}
    assert changed == {BODY, COMMENTS, "[Content_Types].xml", "word/_rels/document.xml.rels"}


def test_a_comment_covers_its_word_and_joins_those_of_others(run):
    document = docx.Document()
    document.add_comment(document.add_paragraph().add_run("일이 잘 됬다."), "좋아요", "민수")
    write("a.docx", saved(document))
    [finding] = records(run("proofread --fix --track --language ko -f jsonl a.docx"))
    assert [(one.author, one.text) for one in docx.Document("a.docx").comments] == [
        ("민수", "좋아요"),
        ("kolag", f"됬다 → 됐다 [{finding['rule']}]\n{finding['reason']}"),
    ]
    body = members(Path("a.docx").read_bytes())[BODY].decode()
    covered = re.search('<w:commentRangeStart w:id="1"/>(.*)<w:commentRangeEnd w:id="1"/>', body)[1]
    assert re.sub("<.*?>", "", covered) == "됬됐다"


def test_what_takes_no_comment_or_no_change_is_told_in_the_body_and_only_once(run):
    art = "<a:p><a:r><a:t>몇일</a:t></a:r></a:p>"
    parts = {"header": p("됬다"), "diagramData": art, "footnotes": NOTES}
    old = members(data := word("<w:p/>" + p(MARK) + p(MARK.replace("9", "1")), comments="", **parts))
    new = tracked(run, data)
    assert sorted(found(new[COMMENTS], "//w:p[1]//w:t/text()")) == [
        "[diagramData] 몇일 → 며칠 [word]",
        "[footnotes] 바래요 → 바라요 [word] (unsure)",
        "[header] 됬다 → 됐다 [word]",
    ]
    places = [BODY, "word/header.xml", "word/footnotes.xml"]
    assert [len(found(new[one], "//w:commentReference")) for one in places] == [3, 0, 0]
    assert [len(found(new[BODY], f"//w:p[{number}]//w:commentReference")) for number in (1, 2, 3)] == [2, 1, 0]
    assert [found(new[one], "//w:ins//w:t/text()") for one in places] == [[], ["됐"], ["라"]]
    assert min(map(int, found(new[COMMENTS], "//w:comment/@w:id"))) > 9
    assert new["word/diagramData.xml"] == old["word/diagramData.xml"]
    assert tracked(run, packed(new)) == new


def test_ruby_is_left_whole(run):
    ruby = f"<w:r><w:ruby><w:rt>{r('됬다')}</w:rt><w:rubyBase>{r('몇일')}</w:rubyBase></w:ruby></w:r>"
    new = tracked(run, word(p(ruby, " 먹을수")))
    assert ruby.encode() in new[BODY]
    assert (found(new[BODY], "//w:ins//w:t/text()"), len(found(new[COMMENTS], "//w:comment"))) == ([" "], 3)


@pytest.mark.parametrize("prefix", ["", "x"])
def test_a_strict_document_with_another_prefix(run, prefix):
    strict = "http://purl.oclc.org/ooxml/wordprocessingml/main"
    body = f'<w:document xmlns:w="{strict}">{p("됬다")}</w:document>'
    body = body.replace("xmlns:w", f"xmlns:{prefix}".strip(":")).replace("w:", prefix and f"{prefix}:")
    new = tracked(run, packed({"[Content_Types].xml": "<Types/>", BODY: body}))
    assert {etree.QName(one).namespace for part in (BODY, COMMENTS) for one in found(new[part], "//*")} == {strict}
    assert f"{OFFICE}/officeDocument".encode() not in new["word/_rels/document.xml.rels"]


def test_other_kinds_are_checked_and_left(run):
    file = write("a.md", "일이 잘 됬다.")
    named, in_folder = run("proofread --track a.md"), run("proofread --track .")
    assert (named.status, in_folder.status, file.read_text("utf-8")) == (2, 1, "일이 잘 됬다.")
    assert "a.md: only a .docx file" in in_folder.errors


@pytest.mark.slow
def test_libreoffice_shows_the_fixes_the_changes_and_the_comments(run, tmp_path):
    data = word(p(r("몇", BOLD), "일 뒤에 먹을수 있다.") + p(MARK), footnotes=NOTES)
    write("fixed.docx", packed(tracked(run, data, "--fix --unsure")))
    write("tracked.docx", packed(tracked(run, data)))
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    subprocess.run(["soffice", profile, "--convert-to", "fodt", "fixed.docx", "tracked.docx"], check=True, timeout=600)

    def texts(name, path):
        spaces = (root := etree.parse(f"{name}.fodt").getroot()).nsmap
        return ["".join(one.itertext()) for one in root.xpath(f"//office:text{path}", namespaces=spaces)]

    assert texts("fixed", "/text:p[1]") == ["며칠 뒤에 먹을 수 있다."]
    assert all(texts("tracked", f"//text:{change}") for change in ("insertion", "deletion"))
    assert texts("tracked", "//office:annotation/text:p[1]") == [
        "몇일 → 며칠 [word]",
        "먹을수 → 먹을 수 [word]",
        "[footnotes] 바래요 → 바라요 [word] (unsure)",
    ]
