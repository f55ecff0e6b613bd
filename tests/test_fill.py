"""Particles that suit a value: fill, its helpers, and attach. Python walks the tables of what Prolog spells."""

import gettext
import json
import subprocess
import unicodedata

import kolag
import pytest
from jinja2 import Environment
from markupsafe import Markup

# As it is written, and then after a vowel, a consonant and ㄹ.
NOTATIONS = """
    이(가) 가 이 이 | (이)가 가 이 이
    | 가(이) 가 이 이 | 을/를 를 을 을 | (을/를) 를 을 을 | 를 를 을 을 | 은 는 은 은
    | (으)로 로 으로 로 | 으로(로) 로 으로 로 | 로부터 로부터 으로부터 로부터
    | 와(과)는 와는 과는 과는 | 과의 와의 과의 과의
    | (이)라고 라고 이라고 이라고 | (이)나 나 이나 이나 | (이)고 고 이고 이고 | 아(야) 야 아 아 | (이)야 야 이야 이야
    | 이에요(예요) 예요 이에요 이에요
    | (이)에요 예요 이에요 이에요 | 예요 예요 이에요 이에요 | 이었(였)다 였다 이었다 이었다
    | 였습니다 였습니다 이었습니다 이었습니다 | 입니다 입니다 입니다 입니다 | 에서 에서 에서 에서
"""
ROWS = [row.split() for row in NOTATIONS.split("|")]
# Each is read with a last vowel, consonant or ㄹ.
SOUNDS = [
    ["학교", "2", "철수ㅋㅋ", "ㅎㅎ", "ㅠㅠ", "李", "學校", "$3", "‘보고서(최종)’", "さくら", "②", "5%", "API"],
    ["책", "3", "ㄱ", "ㅎ", "金", "さん", "₩2", "⑩", "“책(상)”", "(책)", "Ⅲ", "Иван", "10"],
    ["물", "1", "ㄹ", "①", "URL", "1/5", "一"],
]
ASK = """
:- use_module(library(http/json)).
ask :-
    maplist([Stream]>>set_stream(Stream, encoding(utf8)), [user_input, user_output]),
    json_read_dict(user_input, Pairs),
    forall(member([Word, Particle], Pairs), ( attach(Word, Particle, Attached) -> writeln(Attached) ; nl )).
"""


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row[0])
def test_each_notation_after_each_sound(row):
    written, *shapes = row
    for words, shape in zip(SOUNDS, shapes, strict=True):
        assert [kolag.fill(f"{{}}{written} 끝", word) for word in words] == [f"{word}{shape} 끝" for word in words]
        assert [kolag.attach(word, written) for word in words] == [word + shape for word in words]


def attached(word, particle):
    try:
        return kolag.attach(word, particle)
    except kolag.IllFormedError:
        return ""


def test_python_attaches_as_prolog_does(root, tmp_path):
    particles = [row[0] for row in ROWS] + ["의", "에게", "이다", "께서", "들을", "이랑", "뿅", "은(가)", "ㄴ"]
    pairs = [(word, particle) for word in ("학교", "책", "물", "나", "누구", "3") for particle in particles]
    pairs += [(word, "으로") for words in (*SOUNDS, ["😀", "علي", "가𠀀"]) for word in words]
    (tmp_path / "ask.pl").write_text(ASK, encoding="utf-8")
    command = ["swipl", "-g", "ask", "-t", "halt", root / "prolog" / "kolag.pl", tmp_path / "ask.pl"]
    done = subprocess.run(command, input=json.dumps(pairs, ensure_ascii=False), capture_output=True, encoding="utf-8")
    assert {pair: attached(*pair) for pair in pairs} == dict(zip(pairs, done.stdout.splitlines(), strict=True))


def test_attach_changes_a_pronoun_and_fill_does_not():
    assert [kolag.attach(word, "이(가)") for word in ("나", "저", "누구")] == ["내가", "제가", "누가"]
    assert kolag.fill("{}이(가)", "나") == "나가"


@pytest.mark.parametrize("value", ["", "😀", "!?", "علي", "가𠀀"])
def test_an_unknown_sound_keeps_the_particle_as_written(value):
    assert kolag.fill("책 {0}이(가) {0}을/를 {0}는", value) == f"책 {value}이(가) {value}을/를 {value}는"
    with pytest.raises(kolag.IllFormedError, match="read aloud"):
        kolag.attach(value, "가")


@pytest.mark.parametrize(
    "word", ["이상", "가지", "부산", "과일", "와인", "로그", "은행", "군", "여 명", "일", "엔", " 가", "/가"]
)
def test_a_word_after_a_field_is_no_particle(word):
    assert [kolag.fill("{}" + word, value) for value in ("학교", "책")] == ["학교" + word, "책" + word]


@pytest.mark.parametrize(
    ("template", "value", "filled"),
    [
        ("'{}'를", "책", "'책'을"),
        ("<b>{}</b>가", "책", "<b>책</b>이"),
        ("**{}**를", "책", "**책**을"),
        ("[{}](https://example.org/a)를", "책", "[책](https://example.org/a)을"),
        ("{}(필수)가", "이름", "이름(필수)이"),
        ("{}은(예외)", "학교", "학교는(예외)"),
        ("{}kg를", 2, "2kg을"),
        ("${:,}을", 1000, "$1,000를"),
        ("{:.1f}가", 2, "2.0이"),
        ("{0[0]}를 {0[1]!r}를 {{}}를", ["책", "물"], "책을 '물'을 {}를"),
        ("{}를", "{x}이(가) 책", "{x}이(가) 책을"),
        ("{}를", "<i>책</i>", "<i>책</i>을"),
    ],
)
def test_what_stands_around_a_field(template, value, filled):
    assert kolag.fill(template, value) == filled


def test_fields_are_those_of_str_format():
    assert kolag.fill("{:>{}}가 {}를 {template}", "책", 3, "물", template=1) == "  책이 물을 1"
    for template, error in [("{x}", KeyError), ("{}{}", IndexError), ("{", ValueError), ("{}{0}", ValueError)]:
        with pytest.raises(error):
            kolag.fill(template, 1)


def test_decomposed_text_keeps_its_code_points():
    value, template = (unicodedata.normalize("NFD", text) for text in ("책", "{}을(를) 샀다"))
    assert kolag.fill(template, value) == value + "을" + template[template.index(" ") :]


def test_a_message_of_gettext():
    message = gettext.NullTranslations().gettext
    assert kolag.fill_percent(message("%s을(를) %*d%%(으)로"), ("음량", 3, 10)) == "음량을  10%로"
    assert kolag.fill_percent(message("%(a)s와 %(b)s가"), {"a": "책", "b": "물"}) == "책과 물이"
    assert kolag.fill_percent("%s를", "책") == "책을"
    with pytest.raises(TypeError, match="not enough"):
        kolag.fill_percent("%s와 %s", "책")


def test_the_jinja_filter_escapes_what_is_not_safe():
    jinja = Environment(autoescape=True)
    jinja.filters["particle"] = kolag.particle_filter
    template = jinja.from_string("{{ value | particle('을(를)') }}")
    values = ["<책>", Markup("<b>학교</b>"), 3, "😀"]
    assert [template.render(value=one) for one in values] == ["&lt;책&gt;을", "<b>학교</b>를", "3을", "😀을(를)"]


def test_a_word_list_gives_a_sound():
    analyzer = kolag.Analyzer()
    assert analyzer.fill("{}을(를)", "Qux") == "Qux를"
    analyzer.add_word("Qux", "NNP", sound="쿡")
    assert analyzer.fill("{}을(를)", "Qux") == "Qux을"


def test_no_prolog_engine_is_started(python):
    calls = "k.fill('{}가', '책'), k.attach('나', '가'), k.pronounce('3권을'), k.romanize('신라', 'revised')"
    done = python("-X", "utf8", "-c", f"import kolag as k; print({calls}, k._default()._session._prolog)")
    assert done.stdout == "책이 내가 세 궈늘 silla None\n"


def test_the_command(cli):
    assert cli("fill", "{who}이(가) {}을(를)", "a=b", "who=민수").stdout == "민수가 a=b를\n"
    for template, cause in [("{x}", "{x} has no value"), ("{0.real}", "plain name"), ("{0:9999}", "3 digits")]:
        done = cli("fill", template, "1")
        assert (done.returncode, cause in done.stderr) == (2, True)
