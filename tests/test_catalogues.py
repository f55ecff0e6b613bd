"""Message catalogues, reStructuredText, LaTeX and styled subtitles: what is prose, what is data, and what is neither.

✗ stands for a mistake that must be corrected, and ⚠ for one that must be reported and left. Any other 됬다 is not read.
"""

import re
import unicodedata

import pytest
import yaml
from in_process import proposing, records, write
from test_documents import RIGHT, SAVINGS, WRONG

STRINGS = "res/values-ko/strings.xml"
YAML = [
    "# 됬다\n됬다: 잘 ✗ # 됬다\nb: \"\\\"잘\\\"\\n✗ %{됬다}\"\nc: 'it''s ✗'\nd: [✗, {됬다: ✗}]\nslug: ⚠\n",
    "a: &됬다 # 됬다\n  잘\n  ✗\nb: *됬다\nc: |- # 됬다\n  ✗\n\n  # ✗\nd: >\n  잘\n  ✗\ne: !symbol ⚠\n? [됬다]\n: ✗\n",
    "---\nko:\n  a:\n    - ✗\n    - <b title='됬다'>✗</b>\n---\nb: ✗\n",
    "a: 됬다 # kolag: ignore\nb: ✗\n# kolag: off\nc: 됬다\n",
]
RST = [
    ".. _됬다:\n\n잘 ✗ ``a ` 됬다`` ``잘\n됬다`` :ref:`됬다` `✗ <됬다>`_ `됬다`_ |됬다| **✗** *잘 ✗*::\n\n\t됬다\n\n✗",
    "잘 ✗\n================\n\n잘 ⚠\n-------\n\n==========\n 또 ⚠\n==========\n\n`또 됬다`_",
    "- ✗\n\n  #. ✗\n     ✗\n\n✗\n\t✗\n\n| ✗\n|   ✗\n\n:param 됬다: ✗\n:tags: ⚠\n\n.. [됬다] ✗\n\n>>> 됬다\n됬다",
    ".. 됬다\n   됬다\n\n.. note:: ✗\n   ✗\n   :name: 됬다\n\n   ✗\n\n   .. code-block:: 됬다\n\n      됬다\n\n   ✗",
    ".. figure:: 됬다\n   :name: 됬다\n\n   ✗\n\n.. py:function:: f(됬다)\n\n   ✗\n\n.. toctree::\n\n   됬다",
    ".. unknown:: ⚠\n\n   ⚠\n\n.. glossary::\n\n   ⚠\n      ⚠\n\n.. include:: 됬다\n.. |됬다| replace:: ✗\n\n✗",
    "+------+------+\n| ⚠ | ⚠ |\n+------+------+\n\n====  ====\n⚠  ⚠\n====  ====\n\n.. list-table::\n\n   * - ✗",
    "a\n\n" * 98 + "====  ====\na     b\n====  ====\n" + "⚠  a\n\n" * 3 + "a     b\n====  ====\n\n✗",
    "a\n\n" * 99 + "a::\n\n> 됬다\n\n✗\n\n.. kolag: off\n\n됬다",
]
LATEX = [
    "\\section*[✗]{잘 ✗}\\label{됬다} % 됬다\n\\textbf{\\emph{✗}} 5\\% ✗~\\cite[됬다]{됬다}\\footnote{✗} {\\bf ✗}",
    "\\verb|됬다 $| ✗ $됬다$$됬다$ ✗ \\(됬다\\) \\[됬다\\] $$됬다$$ \\$ ✗ \\url{a%됬다} ✗ \\href{a%됬다}{✗}",
    "\\begin{verbatim}\n됬다 { $\n\\end{verbatim}\n✗ \\begin{align*}\\text{됬다 $a$}\\end{align*} ✗",
    "\\newcommand{\\be}{\\begin{equation} ⚠}\\def\\a#1{⚠}\n✗ \\mine[⚠]{⚠}{⚠} ✗ \\begin{mine}⚠\\end{mine} \\됬다 ✗",
    "\\newtheorem{thm}{⚠}\\begin{thm}[✗]✗\\end{thm}\\begin{itemize}\\item[✗] ✗\\end{itemize} (0, 1] [✗",
    "\\begin{tabular}{>{$}c<{$}}✗&\\textcolor{됬다}{✗}\\\\[1ex]\\end{tabular}\\includegraphics[a]\n{됬다}",
    "✗ \\input{됬다} ✗",
    "\\texttt{됬다} \\lstinline{됬다} \\mintinline{c}{됬다} ✗ \\mintinline{c}|됬다| ✗\n됬다 % kolag: ignore\n✗",
]
DOCUMENTS = [
    *(("ko.yml", text) for text in YAML),
    *(("a.rst", text) for text in RST),
    *(("a.tex", text) for text in LATEX),
    ("a.yml", "title: 잘 ⚠\n됬다: [⚠]\n"),
    (
        "messages_ko.properties",
        "# 됬다\n! 됬다\n됬다=잘 ✗\n  b : {0} ✗\\n✗ \\\n    # ✗\nc\\ 됬다\\=됬다 ✗\n"
        "됬다\nd\\\n  됬다=✗\nimage.url=⚠\ne=✗",
    ),
    ("application.properties", "a=잘 ⚠\n"),
    (
        STRINGS,
        '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE resources [<!ENTITY app "됬다">]>\n<resources>\n'
        "<!-- 됬다 --><string name=\"a\">&app; %1$s ✗\\n\\'✗\\' &amp; <b>✗</b> "
        '<xliff:g id="됬다">됬다</xliff:g></string>\n'
        '<string name="b"><![CDATA[<a href="됬다">✗</a>]]> &lt;i title="됬다">✗&lt;/i></string><string name="c"/>\n'
        '<string name="d" translatable="false">잘 ⚠</string><string name="sort_key">⚠</string>\n'
        '<plurals name="e"><item quantity="other">"✗"</item></plurals><item type="id" name="f">⚠</item>\n'
        '<string-array name="g"><item>✗</item></string-array><string-array name="g_values"><item>⚠</item>'
        "</string-array></resources>",
    ),
    ("a.xml", '<a b="⚠"><!-- 됬다 -->⚠<c>잘 &amp; ⚠</c><![CDATA[⚠]]></a>'),
    ("a.xml", '<resources><string name="a">잘 ⚠</string></resources>'),
    (
        "ko.lproj/Localizable.strings",
        '/* 됬다\n"a" = "됬다"; */\n"됬다" = "%1$@ \\"✗\\"\\n✗"; // 됬다\nb="✗\n✗";\n"⚠";\n"imageUrl" = "⚠";',
    ),
    (
        "a.smi",
        "<SAMI><HEAD><STYLE TYPE=text/css><!-- .KRCC {Name:됬다} --></STYLE></HEAD><BODY><!-- 됬다 -->\n"
        "<SYNC Start=1><P Class=KRCC>잘 ✗<br>\n<font face=됬다>✗</font> <✗>\n<SYNC Start=2><P Class=KRCC>&nbsp\n",
    ),
    (
        "a.ass",
        "[Script Info]\n; 됬다\nTitle: 됬다\n[V4+ Styles]\nFormat: Name, Fontname\nStyle: 됬다,됬다\n[Events]\n"
        "Format: Layer, Start, End, Style, Name, Text\n"
        "Dialogue: 0,0:00:01.00,0:00:02.00,됬다,됬다,{\\fn됬다}✗, 잘\\N✗{됬다}\n"
        "Comment: 0,0:00:01.00,0:00:02.00,a,,됬다\n",
    ),
]


@pytest.mark.parametrize("saving", SAVINGS)
@pytest.mark.parametrize(("name", "text"), DOCUMENTS, ids=[f"{at} {one[0]}" for at, one in enumerate(DOCUMENTS)])
def test_fix_changes_the_prose_reports_the_data_and_reads_nothing_else(run, name, text, saving):
    file = write(name, SAVINGS[saving](re.sub("[✗⚠]", WRONG, text)))
    with proposing({WRONG: RIGHT, unicodedata.normalize("NFD", WRONG): RIGHT}):
        done = run(f"proofread --fix -f jsonl {name}")
    assert file.read_bytes() == SAVINGS[saving](text.replace("✗", RIGHT).replace("⚠", WRONG)), done.errors
    assert [one["sure"] for one in records(done)] == [mark == "✗" for mark in re.findall("[✗⚠]", text)]


@pytest.mark.parametrize(
    ("name", "wrong", "right"),
    [
        ("ko.yml", "a: >\n  곧 지원할\n  예정이예요.\n", "a: >\n  곧 지원할\n  예정이에요.\n"),
        ("messages.properties", r"a=\uC798 \uB42C\uB2E4.", r"a=\uC798 \uB410\uB2E4."),
        ("messages.properties", "a=나도 할\\\n  수 있다.", "a=나도 할 \\\n  수 있다."),
        *(
            (STRINGS, *(f'<resources><string name="a">{one}</string></resources>' for one in pair))
            for pair in [("<b>지갑</b>를 여세요.", "<b>지갑</b>을 여세요."), ("잘 &#xB42C;다.", "잘 &#xB410;다.")]
        ),
        ("a.tex", r"\textbf{표본}를 할\emph{수} 있다.", r"\textbf{표본}을 할 \emph{수} 있다."),
        ("a.tex", r"그림~\ref{a}\을 보면 $x$는 \LaTeX 을 쓴다. 일이 잘 됬다.", None),
        ("a.rst", r"**학교** 를 ``a`` 를 :ref:`a` 에서 *책*\ 을 본다. 일이 잘 됬다.", None),
        ("a.rst", "**지갑**\\ 를 연다.", "**지갑**\\ 을 연다."),
        ("a.ass", *(f"Dialogue: 0,1,2,a,,0,0,0,,{{\\i1}}지갑{{\\i0}}{one} 연다." for one in "를을")),
        ("a.smi", *(f"<SYNC Start=1><P><i>지갑</i>{one}<br>연다." for one in "를을")),
    ],
)
def test_the_proofreader_reads_through_markup_and_escapes(run, name, wrong, right):
    file = write(name, wrong)
    assert run(f"proofread --fix {name}").status == 0
    assert file.read_text("utf-8") == (right or wrong.replace(WRONG, RIGHT))


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.rst", "할수\n====\n"),
        ("a.rst", "+------+\n| 할수 |\n+------+\n"),
        ("a.strings", r'"a" = "\UB42C\UB2E4";'),
    ],
)
def test_no_fix_is_written_that_would_break_the_file(run, name, text):
    file = write(name, text)
    with proposing({"할수": "할 수", WRONG: RIGHT}):
        assert len(records(run(f"proofread --fix --unsure -f jsonl {name}"))) == 1
    assert file.read_text("utf-8") == text


def test_fixed_yaml_has_the_same_structure(run):
    data = {"ko": {f"k{at}": f"{odd}잘 됬다{odd}" for at, odd in enumerate(["", "'", '"', ": ", " #", "\n", "😀 "])}}
    for style in (None, '"', "'", "|", ">"):
        for is_plain in (True, False):
            file = write("ko.yml", yaml.dump(data, default_style=style, allow_unicode=is_plain))
            with proposing({WRONG: RIGHT}):
                run("proofread --fix ko.yml")
            fixed = {key: value.replace(WRONG, RIGHT) for key, value in data["ko"].items()}
            assert yaml.safe_load(file.read_bytes()) == {"ko": fixed}


PAIRS, RESOURCES = "a: 잘 됬다\n", '<resources><string name="a">잘 됬다</string></resources>'


@pytest.mark.parametrize(
    ("name", "text", "is_prose"),
    [
        *((name, PAIRS, True) for name in ("config/locales/devise.ko.yml", "translations/messages.ko.yaml")),
        *(
            (name, PAIRS, True)
            for name in ("Bundle_ko_KR.properties", "ValidationMessages.properties", "a.rst", "a.tex")
        ),
        *((name, PAIRS, False) for name in ("a.yml", "data/ko.yml", "config.ko.yml", "ko/mkdocs.yml", "ko/_toc.yml")),
        *((name, PAIRS, False) for name in ("gradle.properties", "application-ko.properties", ".github/i18n.yml")),
        *((name, RESOURCES, True) for name in ("values/strings.xml", "values-ko-rKR/a.xml", "values-b+ko/a.xml")),
        *((name, RESOURCES, False) for name in ("values/config.xml", "values-ko/donottranslate.xml", "pom.xml")),
        ("strings.xml", "<a>잘 됬다</a>", False),
        ("ko.yml", "- 잘 됬다\n", False),
        ("ko.yml", f"{PAIRS}b: 1\nc: true\n", False),
        ("ko.yml", f"{PAIRS}apiVersion: v1\n", False),
        ("i18n.yml", f"{PAIRS}jobs:\n  a:\n    runs-on: b\n", False),
        ("ko.yml", "users:\n- name: 잘 됬다\n", False),
    ],
)
def test_a_folder_gives_no_data_or_settings(run, name, text, is_prose):
    write(name, text)
    with proposing({WRONG: RIGHT}):
        assert len(records(run("proofread -f jsonl ."))) == is_prose
        assert [one["sure"] for one in records(run(f"proofread -f jsonl {name}"))] == [is_prose]
        assert (RIGHT in run(f"correct {name}").text) == is_prose


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("ko.yml", "a: 비\nb: c: d\n", "ko.yml:2: this is not YAML"),
        ("ko.yml", "a: 비\nb: " + "[" * 200, "ko.yml:2: collections are nested beyond the limit of 100"),
        ("a.xml", "<a>비\n<b></a>", "a.xml:2: this is not XML: mismatched tag"),
        ("a.xml", "<a>비" * 200, "a.xml:1: elements are nested beyond the limit of 100"),
        ("a.strings", '"a" = "비";\n"b" = "c"\n"d" = "e";', 'a.strings:3: expected a comment, or "key" = "value";'),
        ("a.strings", '"a" = "비";\n"b" = "c', "a.strings:2: expected"),
        ("a.tex", "비\n$a", "a.tex:2: $ is never closed"),
        ("a.tex", "비\n\\begin{verbatim}", "a.tex:2: \\begin{verbatim} is never closed"),
        ("a.tex", "{비" * 200, "a.tex:1: groups are nested beyond the limit of 100"),
        ("a.rst", "- " * 200 + "비", "a.rst:1: blocks are nested beyond the limit of 50"),
        ("a.smi", "비", "a.smi:1: expected a cue"),
        ("a.ass", "[Events]\nDialogue: 0,비", "a.ass:2: expected 10 fields"),
        ("a.ass", "비", "a.ass:1: expected the section [Events]"),
        ("ko.yml", "a: b\n" * 1_000_001, "ko.yml: the file is over the limit of 5,000,000 characters"),
    ],
    ids=range(14),
)
def test_a_fault_or_a_limit_is_named_with_its_file(run, name, text, message):
    write(name, text)
    done = run(f"proofread --fix {name}")
    assert (done.status, message in done.errors) == (2, True), done.errors


def test_an_entity_is_never_expanded(run):
    entities = "".join(f'<!ENTITY e{at + 1} "{f"&e{at};" * 10}">' for at in range(9))
    write("a.xml", f'<!DOCTYPE a [<!ENTITY e0 "됬다">{entities}]><a>&e9; 비</a>')
    assert run("sentences a.xml").text == "\ufffc 비\n"


@pytest.mark.parametrize(
    "text",
    [
        "<SAMI><SYNC Start=1><P>비가<br>온다.",
        "[Script Info]\nDialogue: 0,1,2,a,,0,0,0,,비가\\N온다.",
        "\\documentclass{article}\n비가 \\emph{온다}.",
    ],
)
def test_a_kind_is_told_by_its_first_line(run, text):
    assert run("sentences", text).text == "비가 온다.\n"
