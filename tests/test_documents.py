"""Only the prose of each kind of document is read, and --fix changes nothing else.

In these texts ✗ stands for a mistake in prose, which must be corrected. Any other 됬다 must stay.
"""

import codecs
import json
import re
import unicodedata

import nbformat
import pytest
from hypothesis import given
from hypothesis import strategies as st
from in_process import command, proposing, records, write
from markdown_it import MarkdownIt

WRONG, RIGHT = "됬다", "됐다"


def notebook(*cells):
    return nbformat.writes(nbformat.v4.new_notebook(cells=list(cells)))


MARKDOWN = [
    "---\n# 됬다\nslug: 됬다\ntitle: 잘 ✗ # 됬다\ntags: [됬다]\nseo:\n  title: 됬다\n---\n잘 ✗",
    '---\n키: 됬다\ndescription: >\n  잘 ✗\n\n  또 ✗\nurl: 됬다\n"title": "\\"잘\\" ✗"\n...\n',
    "---\ntitle: 잘\n  ✗\ndescription:\n  ko: 됬다\n---\n",
    "+++\ntitle = '잘 ✗'\ndescription = \"\"\"\n잘 ✗\"\"\"\nslug = '됬다'\n[menu]\ntitle = '됬다'\n+++\n",
    '{\n  "title": "잘 ✗",\n  "slug": "됬다"\n}\n\n잘 ✗',
    "---\n\n잘 ✗\n\n---\n",
    '{{< figure src="됬다" >}} 잘 ✗ {{% note "됬다" %}}\n잘 ✗\n{{% /note %}}',
    "{{< highlight go >}}\n됬다\n\n됬다\n{{< /highlight >}}\n잘 ✗",
    "{% highlight ruby %}\n됬다\n\n```\n{% endhighlight %}\n\n{% if 됬다 %}잘 ✗{% endif %} {{ 됬다 }}",
    '[잘 ✗]({{< ref "됬다" >}}) [잘 ✗](잘 됬다.md) [잘 ✗][✗] [![잘 ✗](됬다)](됬다 "됬다")',
    "$잘 됬다$ 잘 ✗ \\(잘 됬다\\) $5 잘 ✗ $6\n\n$$\n됬다\n$$\n\n\\begin{align}\n됬다\n\\end{align}",
    "docs/됬다 ./됬다 C:\\문서\\됬다 됬다.png 됬다@example.org @됬다 #됬다 잘_됬다 읽기/쓰기가 ✗",
    '!!! note "잘 ✗"\n\n    잘 ✗\n\n        됬다\n\n=== "탭"\n\n    잘 ✗\n\n:::tip 잘 ✗\n잘 ✗\n:::',
    "잘 ✗.[^됬다]\n\n[^됬다]: ✗\n\n    또 ✗",
    "낱말\n:   잘 ✗\n\n    또 ✗",
    "".join(f"{'  ' * depth}- 잘 ✗\n" for depth in range(30)) + "\n잘 ✗",
    "<details><summary>잘 ✗</summary>\n```\n됬다\n```\n</details>",
    "> 잘 ✗ `a\n> 됬다` 잘 ✗\n>\n> 1.\t잘 ✗",
    "| 잘 ✗ | `됬다 \\| 됬다` |\n|-|-|\n| a \\| ✗ | ✗ |",
    "# 잘 ✗ {#됬다-1}\n\n[[됬다]] <!-- 됬다\n됬다 --> 잘 ✗\n\n<!--\n\n```\n됬다\n-->\n잘 ✗",
    'import 됬다 from "./a"\n\nimport 문은 잘 ✗',
    '[잘 ✗][됬다] [됬다] [됬다 2][]\n\n[됬다]: a\n[됬다 2]: {{< ref "됬다" >}}\n\n(됬다)=\n# 잘 ✗',
    "~~됬다~~ 잘 ✗ ~~**잘** 됬다~~ <del>됬다</del> a<b 이면 ✗ c>d",
    "---\nsubtitle: 잘 ✗\nsummary: 잘 ✗\nauthor: 됬다\n---\n",
    "잘 ✗\n:::{code-block} python\n:name: 됬다\n됬다\n\n됬다\n:::\n잘 ✗",
    "::: mermaid\n됬다\n:::\n\n::: {.callout}\n✗\n:::",
    "::::{admonition} 잘 ✗\n:name: 됬다\n\n잘 ✗\n\n:::{math}\n됬다\n:::\n✗\n::::\n✗",
    "````{note}\n잘 ✗\n```\n됬다\n```\n````\n✗\n\n```{python}\n됬다\n```\n\n```{code-cell}\n됬다\n```",
    "- ```{figure} 됬다\n  ---\n  name: 됬다\n  alt: 잘 ✗\n  ---\n  잘 ✗\n  ```\n- ✗\n\n> :::{raw} html\n> 됬다\n\n✗",
]
MDX = [
    'export const a = [\n  "됬다", // it\'s ]\n\n  "잘 됬다",\n];\n\nexport default 구문은 잘 ✗',
    "export const a = `잘\n\n됬다`\nexport const b = f(\n\n'됬다')\nexport const c =\n\n  '됬다'\n\n✗",
    'import { a } 처럼 쓰면 ✗\n\nimport 됬다, { b as 됬다 } from "잘 됬다" // 잘 됬다\n\nexport const 됬다 = /잘 됬다/',
    "export const a = {\n  b: '}',\n\n  됬다: 1,\n}\n\n잘 ✗",
    '<Tabs\n  values={[\n    {label: "됬다 >"},\n\n  ]}\n>\n        잘 ✗\n</Tabs>',
    "잘 ✗ {a.map((됬다) => <b>it's</b>)} {/* 됬다 */} <>잘 ✗</> <목록 됬다 /> \\{ 잘 ✗",
]
DOCUMENTS = [
    *(("a.md", text) for text in MARKDOWN),
    *(("a.mdx", text) for text in MDX),
    (
        "a.html",
        "<!DOCTYPE html>\n<title>잘 ✗</title><style>a::after { content: '됬다' }</style>\n"
        "<p class=됬다 title='> 됬다'>잘&nbsp;✗<br>✗ <code>됬다</code> <!-- 됬다 --> {{ 됬다 }} a < b ✗\n"
        '<SCRIPT>"</p> 됬다"</SCRIPT><pre><b>됬다</b></pre><td>잘</td><td>✗</td>',
    ),
    (
        "a.html",
        '<html translate="no"><s>됬다</s> <del>됬다</del><ins>✗</ins> <strike>됬다</strike> <option value=a>✗</option>'
        '<span translate="no"><span>비</span> 됬다</span> <b class="a notranslate">됬다</b> <i lang=ko-KP>됬다</i> ✗'
        "<ruby>漢<rt>됬다</ruby> ✗ <ruby>字<rp>(<rt>됬다</rt></ruby> a<b 이면 ✗ c>d "
        "<code>a <p>✗ <code>됬다</code></html>",
    ),
    (
        "a.po",
        'msgid "a"\nmsgid_plural "b"\nmsgstr [0] "✗ :term:`됬다` :ref:`잘 ✗ <됬다>` `✗ <됬다>`_ `됬다`_ 됬다_ '
        '|됬다| [됬다]_"\n'
        'msgstr[ 1 ] "``잘 <됬다>`` $a가✗ {0,choice,0#잘 ✗|1#✗} %<됬다>s"\n',
    ),
    (
        "a.po",
        '# 됬다\nmsgid ""\nmsgstr "Last-Translator: 됬다\\n"\n\nmsgctxt "됬다"\nmsgid "됬다"\nmsgid_plural "됬다"\n'
        'msgstr[0] ""\n"%(됬다)s 잘 "\n"✗\\n✗ {됬다} <a href=\\"됬다\\">✗</a>"\n\n#~ msgstr "됬다"\n',
    ),
    ("ko.json", '{"됬다": {"a": ["잘 ✗", "\\"잘\\"\\n✗ {{됬다}}"], "noFile": "잘 ✗", "badUrl": "✗."}}'),
    ("ko.json", '// 됬다\n{\n  "text": "잘 ✗",\n  "n": "{됬다, plural, one {잘 ✗} other {{됬다} ✗}} ${됬다} ✗",\n}'),
    ("ko.json", '{"text": "잘 ✗", "title": "잘 ✗"}'),
    (
        "a.ipynb",
        notebook(
            nbformat.v4.new_markdown_cell('# 잘 ✗\n\n```\n됬다\n```\n"잘" ✗ $됬다$', metadata={"a": "됬다"}),
            nbformat.v4.new_code_cell("됬다"),
            nbformat.v4.new_raw_cell("됬다"),
            nbformat.v4.new_markdown_cell("✗"),
        ),
    ),
]
SAVINGS = {
    "plain": str.encode,
    "notepad": lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
    "cp949": lambda text: text.replace("\n", "\r\n").encode("cp949"),
    "utf-16": lambda text: codecs.BOM_UTF16_LE + text.encode("utf-16-le"),
    "nfd, cr": lambda text: unicodedata.normalize("NFD", text).replace("\n", "\r").encode(),
}


@pytest.mark.parametrize("saving", SAVINGS)
@pytest.mark.parametrize(("name", "text"), DOCUMENTS, ids=range(len(DOCUMENTS)))
def test_fix_changes_all_the_prose_and_nothing_else(run, name, text, saving):
    """The stand-in for the proofreader spares no word, so it shows what is read."""
    file = write(name, SAVINGS[saving](text.replace("✗", WRONG)))
    with proposing({WRONG: RIGHT, unicodedata.normalize("NFD", WRONG): RIGHT}):
        done = run(f"proofread --fix {name}")
    assert done.status == 0, done.errors
    assert file.read_bytes() == SAVINGS[saving](text.replace("✗", RIGHT))


DATA = [
    ("a.json", '{"title": "잘 ⚠", "unit": {"enum": ["⚠"], "default": "⚠"}, "id": "⚠", "됬다": 1}'),
    ("a.json", '[{"text": "잘 ⚠"}, {"text": "잘 ⚠"}]'),
    ("a.json", '[{"text": "잘 ⚠", "title": "잘 ⚠", "tags": ["⚠"]}]'),
    ("a.json", '{"text": "잘 ⚠"}\n{"text": "잘 ⚠"}\n'),
    ("a.json", '["잘 ⚠"]'),
    ("a.txt", '[{"text": "잘 ⚠", "title": "잘 ⚠"}]'),
    ("a.html", '<select><option>⚠<option value="">✗<option data-value=a>⚠</option></select>✗'),
    ("a.html", '<div translate=no><div>⚠</div>⚠</div>✗<p spellcheck="false">⚠<p>✗<ul><li lang="okm">⚠</ul>✗'),
    ("a.md", '`<div translate="no">` ✗\n\n<div class="notranslate">\n\n⚠\n\n</div>\n\n✗'),
    ("a.md", ":::{unknown} ⚠\n⚠\n:::\n✗ {잘 ⚠} 배열[0](잘 ⚠) [[됬다|잘 ⚠]] ✗\n\n[민수]: 읽기/쓰기가 잘 ✗"),
    ("a.ipynb", notebook(nbformat.v4.new_markdown_cell("✗\n\n<option>⚠</option>\n\n✗"))),
    ("a.po", 'msgid "잘 ⚠"\nmsgstr "Done"\n\nmsgid "잘 됬다"\nmsgstr "잘 ✗"\n'),
    ("ko.json", '{"a": "잘 ✗", "slug": "⚠", "imageUrl": "⚠", "b": "잘 ✗"}'),
    ("app_ko.arb", '{"a": "잘 ✗", "@a": {"placeholders": {"n": {"example": "⚠", "digits": 1}}}}'),
    ("_locales/ko/messages.json", '{"a": {"message": "$N$ 잘 ✗", "placeholders": {"n": {"content": "⚠"}}}}'),
]


@pytest.mark.parametrize("saving", ["plain", "notepad"])
@pytest.mark.parametrize(("name", "text"), DATA, ids=range(len(DATA)))
def test_a_mistake_in_what_may_be_data_is_reported_and_left(run, name, text, saving):
    """⚠ stands for such a mistake."""
    file = write(name, SAVINGS[saving](re.sub("[✗⚠]", WRONG, text)))
    with proposing({WRONG: RIGHT}):
        found = records(run(f"proofread --fix -f jsonl {name}"))
    assert [one["sure"] for one in found] == [mark == "✗" for mark in re.findall("[✗⚠]", text)]
    assert file.read_bytes() == SAVINGS[saving](text.replace("✗", RIGHT).replace("⚠", WRONG))


MESSAGES = '{"a": "일이 잘 됬다.", "b": {"c": "비"}}'


@pytest.mark.parametrize(
    ("name", "text", "is_catalogue"),
    [
        *((name, MESSAGES, True) for name in ("ko.json", "lang/ko-KR.json", "locales/ko/menu/file.json", "a.arb")),
        *((name, MESSAGES, True) for name in ("package.nls.ko.json", "messages_ko.json", "i18n/common.json")),
        *((name, MESSAGES, False) for name in ("a.json", "tokyo.json", "names_ko.json", "holidays-kr.json")),
        *((name, MESSAGES, False) for name in ("data/ko.json", "fixtures/ko/a.json", "ko/docs/a.json")),
        ("lang/ko.json", '{"a": {"defaultMessage": "일이 잘 됬다."}}', True),
        ("ko.json", '["일이 잘 됬다."]', False),
        ("ko.json", '{"a": "일이 잘 됬다.", "b": 1, "c": true}', False),
        ("messages.json", '{"messages": [{"role": "user", "content": "일이 잘 됬다."}]}', False),
        ("ko/schema.json", '{"title": "일이 잘 됬다.", "properties": {"a": {"enum": ["비"]}}}', False),
    ],
)
def test_a_folder_gives_json_only_if_it_is_a_catalogue(run, name, text, is_catalogue):
    write(name, text)
    with proposing({WRONG: RIGHT}):
        assert len(records(run("proofread -f jsonl ."))) == is_catalogue
        assert [one["sure"] for one in records(run(f"proofread -f jsonl {name}"))] == [is_catalogue]


def test_a_column_of_json_that_is_asked_for_is_prose(run):
    file = write("a.json", '[{"id": "됬다", "text": "잘 됬다"}]')
    with proposing({WRONG: RIGHT}):
        assert run("proofread --fix --column text a.json").status == 0
    assert file.read_text("utf-8") == '[{"id": "됬다", "text": "잘 됐다"}]'


def test_tagging_keeps_the_fields_of_an_array(run):
    write("a.json", '[{"text": "비", "label": "날씨"}]')
    assert [(one["text"], one["fields"]["label"]) for one in records(run("sentences -f jsonl a.json"))] == [
        ("비", "날씨")
    ]


@pytest.mark.parametrize(
    ("name", "text"), [("a.csv", "text,title\n비,a\n비,눈\n비,해\n"), ("a.jsonl", '{"text": "비", "title": ["눈"]}\n')]
)
def test_korean_in_another_column_is_told_of_once(run, name, text):
    write(name, text)
    assert run(f"proofread {name}").errors.count("left out the Korean in the column 'title'") == 1
    assert "left out" not in run(f"proofread --column text {name}").errors


@pytest.mark.parametrize(
    ("name", "wrong", "right", "reported"),
    [
        ("a.md", "저는 **학교**을 다녀요.", "저는 **학교**를 다녀요.", "을"),
        ("a.md", "저는 [학교](a.md)을 다녀요.", "저는 [학교](a.md)를 다녀요.", "을"),
        ("a.md", "저는 학교[^1]을 다녀요.", "저는 학교[^1]를 다녀요.", "을"),
        ("a.md", '저는 "**학교**"을 다녀요.', '저는 "**학교**"를 다녀요.', "을"),
        ("a.txt", "저는 “큰 학교”을 다녀요.", "저는 “큰 학교”를 다녀요.", "을"),
        ("a.md", "밥을 *먹*엇다.", "밥을 *먹*었다.", "엇다"),
        ("a.md", "나도 **먹을**수 있다.", "나도 **먹을** 수 있다.", "수"),
        ("a.md", "나도 먹을**수 있다**.", "나도 먹을 **수 있다**.", "먹을"),
        ("a.html", "일이 잘 <b>됬</b>다.", "일이 잘 <b>됐</b>다.", "됬"),
        ("a.html", "일이 잘 &#46124;다.", "일이 잘 &#46096;다.", "됬다"),
        ("a.po", 'msgid "a"\nmsgstr "밥을 먹"\n"엇다."', 'msgid "a"\nmsgstr "밥을 먹"\n"었다."', "엇다"),
        ("ko.json", '{"a": {"b": "잘 \\uB42C\\uB2E4"}}', '{"a": {"b": "잘 \\uB410\\uB2E4"}}', "됬다"),
    ],
)
def test_a_word_that_markup_cuts_is_one_word(run, name, wrong, right, reported):
    file = write(name, wrong)
    assert [one["text"] for one in records(run(f"proofread --fix -f jsonl {name}"))] == [reported]
    assert file.read_text("utf-8") == right


@pytest.mark.parametrize(
    ("text", "closed"),
    [
        *((text, True) for text in ("**학교** 를", "`a` 를", "[학교](a) 를", "<b>학교</b> 를")),
        *((text, False) for text in ("**학교(교)** 를", "_학교_ 를", "**`a`** 를", "**학교** **를**")),
        *((text, False) for text in ("https://example.org 를", "$a$ 를", "{{ a }} 를")),
    ],
)
def test_a_space_that_the_markup_needs_is_kept(run, text, closed):
    write("a.md", text)
    with proposing({f"{word} 를": f"{word}를" for word in ("학교", "교)", "\u3400", "\ufffc")}):
        assert run("correct a.md").text == (text.replace(" 를", "를") if closed else text)
        assert run("proofread a.md").status == closed


@pytest.mark.parametrize(
    "text",
    [
        *("``count`` 를 봐요.", ":func:`open` 을 봐요.", "`학교 <a.html>`_ 를 봐요.", ":ref:`학교 <a>` 를 봐요."),
        *("*학교* 를 봐요.", "**학교** 를 봐요.", "|학교| 를 봐요.", "학교_ 를 봐요.", "``a``\\ 를 봐요."),
        *("%1$d개의 파일", "%.1f초 만에", "%,d원을 내요.", "%1$,.2f원을 내요.", "%.*f초 만에", ":count개의 파일"),
    ],
)
def test_a_message_keeps_the_spaces_of_its_markup_and_placeholders(run, text):
    write("a.po", f'msgid "a"\nmsgstr {json.dumps(text, ensure_ascii=False)}\n')
    assert run("proofread a.po")[:2] == (0, b"")


def test_a_tab_is_never_closed(run):
    assert run("proofread", "학교 에서 만나요").status == 1
    assert run("proofread", "학교\t에서 만나요").status == 0


def test_a_right_particle_after_a_quotation_is_left(run):
    text = """"학교"를 "좋다"라고 하고 '책'을 "가자"고 했다. "뭐 해"라는 말과 「법」에 따라 "먹을"수록."""
    assert run("correct", text).text == text


def test_a_correction_that_markup_is_in_the_way_of_is_unsure_and_left(run):
    file = write("a.md", "가**나**다 몇**일**")
    with proposing({"가나다": "라마", "몇일": "며칠"}):
        found = records(run("proofread --fix --unsure -f jsonl a.md"))
    assert [(one["sure"], one["fixed"]) for one in found] == [(False, False), (True, True)]
    assert file.read_text("utf-8") == "가**나**다 며**칠**"


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("a.md", "비\n\n" + "> " * 120 + "비", "a.md:3: blocks are nested beyond the limit of 100 levels"),
        ("a.mdx", "비\n\n비가 {온다", "a.mdx:3: { opens an expression that is never closed"),
        ("a.html", "<p>비\n<!-- 비", "a.html:2: <!-- is never closed"),
        ("a.html", "<p>비\n<script>비", "a.html:2: <script is never closed"),
        ("a.po", 'msgid "a"\nmsgstr "비\n', "a.po:2: expected a comment, or msgid"),
        ("a.json", '{\n"a": "비"\n"b": 1}', "a.json:3: this is not JSON"),
        ("a.json", '{"a": ' * 200_000 + '"비"' + "}" * 200_000, "a.json:1: the JSON is nested too deeply"),
        ("a.ipynb", '{"worksheets": ["비"]}', "a.ipynb:1: this is not a notebook of format 4"),
    ],
    ids=lambda value: value[:20],
)
def test_what_cannot_be_parsed_is_reported_and_left(run, name, text, message):
    file = write(name, text)
    done = run(f"proofread --fix {name}")
    assert (done.status, file.read_text("utf-8")) == (2, text)
    assert message in done.errors


def test_front_matter_that_was_pasted_from_a_web_page(run):
    write("a.md", "---\nslug:\u00a0됬다\ntitle:\u00a0일이 잘 됬다\n---\n")
    assert [one["line"] for one in records(run("proofread -f jsonl a.md"))] == [3]


def test_unclosed_markup_hides_no_prose(run):
    write("a.md", "<!-- {{ <a $ ` [ 비\n" * 2 + "\n<!--\n\n<pre>\n\n일이 잘 됬다.")
    assert [one["line"] for one in records(run("proofread -f jsonl a.md"))] == [8]


def test_tagging_reads_the_prose_of_a_structured_document(run):
    write("a.html", "<h1>비가 <b>온</b>다</h1>\n<script>눈</script>\n<p>해가 &#46892;다</p>")
    assert [(one["line"], one["text"]) for one in records(run("sentences -f jsonl a.html"))] == [
        (1, "비가 온다"),
        (3, "해가 뜬다"),
    ]


def test_json_output_has_no_nan(run):
    [row] = run("tag -f jsonl", '{"text": "비", "a": NaN, "b": [-Infinity, "NaN"]}').text.splitlines()
    assert json.loads(row, parse_constant=pytest.fail)["fields"] == {"a": None, "b": [None, "NaN"]}


WORDS = [
    "됬다",
    "학교을",
    "먹을수",
    "학교",
    "을",
    "먹을",
    "수",
    " 를",
    "비가",
    " ",
    " ",
    "\n",
    "\n\n",
    "\r\n",
    "😀",
    "a",
]
SYNTAX = [*"*_`[]()<>{}$|#\\\"'&-:/!", "**", "](a)", "<b>", "</b>", "<!--", "-->", "```", "> ", "- ", "    ", "&amp;"]
TEXTS = st.lists(st.sampled_from(WORDS * 2 + SYNTAX), max_size=25).map("".join)
CHANGES = {"됬다": "됐다", "학교을": "학교를", "먹을수": "먹을 수", "학교 를": "학교를"}
WRAPPERS = {
    "a.txt": str,
    "a.md": str,
    "a.mdx": str,
    "a.html": str,
    "ko.json": lambda text: json.dumps({"됬다": [text], "a": {"b": text}}, ensure_ascii=len(text) % 2),
    "a.ipynb": lambda text: notebook(nbformat.v4.new_markdown_cell(text), nbformat.v4.new_code_cell(text)),
    "a.po": lambda text: "msgid {0}\nmsgstr {0}\n".format(json.dumps(text, ensure_ascii=False)),
}


@pytest.mark.parametrize("name", WRAPPERS)
@given(text=TEXTS)
def test_fix_changes_no_byte_outside_a_finding(tmp_path_factory, name, text):
    old = WRAPPERS[name](text)
    file = write(tmp_path_factory.getbasetemp() / name, old)
    with proposing(CHANGES):
        fixed = [one for one in records(command(["proofread", "--fix", "-f", "jsonl", str(file)])) if one["fixed"]]
    new = file.read_bytes().decode()
    ends, starts = [0, *(one["end"] for one in fixed)], [*(one["start"] for one in fixed), len(old)]
    kept = [re.escape(old[end:start]) for end, start in zip(ends, starts, strict=True)]
    assert re.fullmatch("(.*?)".join(kept), new, re.DOTALL)
    assert (new != old) == bool(fixed)
    # Within a finding, only Hangul and spaces change.
    letters = re.compile(r"[가-힣 ]|\\u[a-d][0-9a-f]{3}")
    assert letters.sub("", new) == letters.sub("", old)


@given(text=TEXTS)
def test_a_fix_leaves_markdown_with_the_same_elements(tmp_path_factory, text):
    def elements():
        return re.findall("<[^<>]*>", MarkdownIt("commonmark", {"html": False}).render(file.read_text("utf-8")))

    file = write(tmp_path_factory.getbasetemp() / "b.md", text)
    before = elements()
    with proposing(CHANGES):
        command(["proofread", "--fix", str(file)])
    assert [re.sub(' alt=".*"', "", one) for one in elements()] == [re.sub(' alt=".*"', "", one) for one in before]
