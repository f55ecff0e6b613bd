"""Changing a text's speech level: the function, the rules, Prolog's twin, the command and the setting."""

import json
import re
import subprocess
import unicodedata
from pathlib import Path

import kolag
import pytest
from hypothesis import given
from hypothesis import strategies as st

LEVELS = ("deferential", "polite", "intimate", "plain")

#: A sentence in each level. Each turns into each.
ALIKE = [
    ("밥을 먹었습니다.", "밥을 먹었어요.", "밥을 먹었어.", "밥을 먹었다."),
    ("날씨가 춥습니다.", "날씨가 추워요.", "날씨가 추워.", "날씨가 춥다."),
    ("음악을 듣습니다.", "음악을 들어요.", "음악을 들어.", "음악을 듣는다."),
    ("서울에 삽니다.", "서울에 살아요.", "서울에 살아.", "서울에 산다."),
    ("저는 학생입니다.", "저는 학생이에요.", "나는 학생이야.", "나는 학생이다."),
    ("형은 의사입니다.", "형은 의사예요.", "형은 의사야.", "형은 의사다."),
    ("제 책이 아닙니다.", "제 책이 아니에요.", "내 책이 아니야.", "내 책이 아니다."),
    ("비가 올 겁니다.", "비가 올 거예요.", "비가 올 거야.", "비가 올 거다."),
    ("잘 지내고 있습니다.", "잘 지내고 있어요.", "잘 지내고 있어.", "잘 지내고 있다."),
    ("방이 넓지 않습니다.", "방이 넓지 않아요.", "방이 넓지 않아.", "방이 넓지 않다."),
    ("비가 오지 않습니다.", "비가 오지 않아요.", "비가 오지 않아.", "비가 오지 않는다."),
    ("비가 오나 봅니다.", "비가 오나 봐요.", "비가 오나 봐.", "비가 오나 보다."),
    ("방이 넓어야 합니다.", "방이 넓어야 해요.", "방이 넓어야 해.", "방이 넓어야 한다."),
    ("뜻이 분명합니다.", "뜻이 분명해요.", "뜻이 분명해.", "뜻이 분명하다."),
    ("할머니께서 주무십니다.", "할머니께서 주무세요.", "할머니께서 주무셔.", "할머니께서 주무신다."),
    (
        "아버지는 회사에 다니십니다.",
        "아버지는 회사에 다니세요.",
        "아버지는 회사에 다니셔.",
        "아버지는 회사에 다니신다.",
    ),
    ("어디에 갔습니까?", "어디에 갔어요?", "어디에 갔어?", "어디에 갔니?"),
    ("걱정하지 마십시오.", "걱정하지 마세요.", "걱정하지 마.", "걱정하지 마라."),
    ("네, 제가 했습니다.", "네, 제가 했어요.", "응, 내가 했어.", "응, 내가 했다."),
]
#: What a sentence becomes in each level. "=" keeps it.
ONE_WAY = [
    ("책을 읽으세요.", "책을 읽으십시오.", "=", "책을 읽어.", "책을 읽어라."),
    ("조금 기다리세요.", "조금 기다리십시오.", "=", "조금 기다려.", "조금 기다려라."),
    ("여기 앉아라.", "여기 앉으십시오.", "여기 앉으세요.", "여기 앉아.", "="),
    ("안녕히 주무세요.", "안녕히 주무십시오.", "=", "잘 자.", "잘 자라."),
    ("이제 갑시다.", "=", "이제 가요.", "이제 가자.", "이제 가자."),
    ("논란을 종결지었지.", "논란을 종결지었습니다.", "논란을 종결지었죠.", "=", "논란을 종결지었다."),
    ("물을 줄까?", "물을 줄까요?", "물을 줄까요?", "=", "="),
    ("내가 할게.", "제가 하겠습니다.", "제가 할게요.", "=", "내가 하겠다."),
    ("참 맛있더라.", "참 맛있었습니다.", "참 맛있더라고요.", "=", "="),
    ("내일 비가 온대요.", "내일 비가 온답니다.", "=", "내일 비가 온대.", "내일 비가 온단다."),
    ("값을 갖습니다.", "=", "값을 가져요.", "값을 가져.", "값을 갖는다."),
    ("범인은 나야.", "범인은 저입니다.", "범인은 저예요.", "=", "범인은 나다."),
    ("안녕하세요?", "안녕하십니까?", "=", "안녕?", "안녕?"),
]
CONVERSIONS = [
    *((text, level, wanted) for row in ALIKE for text in row for level, wanted in zip(LEVELS, row, strict=True)),
    *((text, level, one) for text, *row in ONE_WAY for level, one in zip(LEVELS, row, strict=True)),
]
CONVERSIONS = [(text, level, text if wanted == "=" else wanted) for text, level, wanted in CONVERSIONS]


def test_each_sentence_takes_each_level():
    made = [(text, level, kolag.restyle(text, level)) for text, level, _ in CONVERSIONS]
    assert [one for one in made if one not in CONVERSIONS] == []


def test_prolog_gives_the_same(root, tmp_path):
    """Without the model it cannot tell homographs apart."""
    cases = [one for one in CONVERSIONS if not re.search("들어|삽니다", one[0])]
    facts = "".join(f"case('{text}', {level}, '{wanted}').\n" for text, level, wanted in cases)
    (tmp_path / "ask.pl").write_text(
        f":- encoding(utf8).\n:- use_module('{root.as_posix()}/prolog/kolag').\n{facts}"
        "ask :- set_stream(user_output, encoding(utf8)),\n"
        "    forall(( case(Text, Level, Wanted), restyle(Text, Level, Made), Made \\== Wanted ), print(Text-Made)),\n"
        "    restyle(갔다, 해요체, 갔어요), restyle('', plain, ''),\n"
        "    catch(( restyle(갔다, blunt, _), fail ), _, true).\n",
        encoding="utf-8",
    )
    done = subprocess.run(
        ["swipl", "-g", "ask", "-t", "halt", tmp_path / "ask.pl"], capture_output=True, encoding="utf-8"
    )
    assert (done.returncode, done.stdout) == (0, ""), done.stderr


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("그는 “나는 간다. 너도 와라.”라고 했다.", "그는 “나는 간다. 너도 와라.”라고 했어요."),
        ('"나는 간다."\n그가 떠났다.', '"나는 간다."\n그가 떠났어요.'),
        (
            "나의 하루\n\n꿈을 이루다\n\n오늘은  쉰다!!\r\n\t끝났다…",
            "나의 하루\n\n꿈을 이루다\n\n오늘은  쉬어요!!\r\n\t끝났어요…",
        ),
        ("다음과 같다: 하나, 둘", "다음과 같아요: 하나, 둘"),
        ("값이 오른다(표 1). (이유는 모른다.)", "값이 올라요(표 1). (이유는 몰라요.)"),
        ("건물 내 흡연은 금지된다.", "건물 내 흡연은 금지돼요."),
        ("감사합니다 또 오겠습니다", "감사해요 또 오겠어요"),
        ("답은 3입니다. 답은 2입니다.", "답은 3이에요. 답은 2예요."),
        ("이것은 URL입니다. 저것은 API입니다.", "이것은 URL이에요. 저것은 API예요."),
        ("제목은 ‘바다’입니다. 수도는 서울(Seoul)입니다.", "제목은 ‘바다’예요. 수도는 서울(Seoul)이에요."),
        ("나는 학생이에요.", "나는 학생이에요."),
        ("밥 먹었어", "밥 먹었어요"),
    ],
)
def test_only_the_enders_and_what_they_force_change(text, wanted):
    assert kolag.restyle(text, "해요체") == wanted


def test_a_word_that_only_looks_like_a_pronoun_stays():
    assert kolag.restyle("저 산은 높아요. 제1장을 읽었어요.", "plain") == "저 산은 높다. 제1장을 읽었다."


def test_decomposed_text_stays_so():
    typed, wanted = (unicodedata.normalize("NFD", text) for text in ("나는 갔다.", "저는 갔어요."))
    assert kolag.restyle(typed, "polite") == wanted


@given(
    st.lists(st.sampled_from([*"다요나내저이가 \n.?,(\"'“”)1A\0ㅋ\u200b", "입니다", "세요", "갔", "네"])),
    st.sampled_from(LEVELS),
)
def test_all_but_hangul_is_kept(parts, level):
    text = "".join(parts)
    assert re.sub("[가-힣 \u200b]", "", kolag.restyle(text, level)) == re.sub("[가-힣 \u200b]", "", text)


def test_a_bad_level_or_grammar_is_named(lee):
    with pytest.raises(ValueError, match=r"cannot restyle to 'polit'; did you mean 'polite'\? the levels are"):
        kolag.restyle("간다.", "polit")
    with pytest.raises(ValueError, match="cannot restyle to '하오체'"):
        kolag.restyle("", "하오체")
    with pytest.raises(TypeError, match="speech level"):
        kolag.restyle("간다.", None)
    with pytest.raises(ValueError, match="no rules for speech levels"):
        lee.restyle("간다.", "polite")


@pytest.mark.parametrize(
    ("fact", "cause"),
    [
        ("restyle([[is: 다]], statment).", "speech act"),
        ("restyle([next([])], []).", "needs a morpheme to find"),
        ("sentence_end([many([])]).", "part of a pattern"),
        ("restyle([[at: word_end]], []).", "cannot test 'at'"),
        ("restyle([[is: 다]], [polite]).", "expected 'level: change'"),
    ],
)
def test_a_bad_rule_is_reported_with_its_line(edited_lee, fact, cause):
    with pytest.raises(kolag.LexiconError, match=rf"entries\.pl:\d+: .*{cause}"):
        kolag.Analyzer(grammar=edited_lee("", f"\n{fact}\n"))


def test_no_prolog_engine_is_started(python):
    done = python(
        "-c", "import kolag, sys; kolag.restyle('나는 간다.', 'polite'); print(kolag._shared._session._prolog)"
    )
    assert done.stdout == "None\n"


@pytest.mark.parametrize(
    ("text", "features", "wanted"),
    [
        ("책을 읽어라", {"level": "deferential"}, "읽으십시오"),
        ("논란을 종결지었지", {"level": "deferential"}, "종결지었습니다"),
        ("논란을 종결지었지", {"level": "deferential", "tense": "present"}, "종결짓습니다"),
        ("물을 줄까", {"level": "plain"}, "줄까"),
        ("잘 지내고 있습니다", {"level": "plain"}, "있다"),
        ("조금 기다리세요", {"level": "plain"}, "기다려라"),
        ("조금 기다리세요", {"level": "plain", "honorific": True}, "기다리셔라"),
        ("밥을 먹었어요", {"level": "blunt"}, "먹었소"),
    ],
)
def test_inflect_picks_what_speakers_say(text, features, wanted):
    assert kolag.tag(text + ".")[-1].readings[0].inflect(**features)[0] == wanted


def test_inflect_keeps_the_kind_of_sentence():
    made = {one.features["sentence_type"]: one.inflect(level="deferential") for one in kolag.analyze("읽으세요")[:3]}
    assert made == {"imperative": ["읽으십시오"], "declarative": ["읽으십니다"], "interrogative": ["읽으십니까"]}


def test_proofread_reports_another_level():
    text = "저는 학생이에요. 나는 간다. 내일 하면 되요."
    found = kolag.proofread(text, level="합쇼체")
    assert [(one.text, one.suggestions[0], one.rule == "speech-level") for one in found] == [
        ("학생이에요", "학생입니다", True),
        ("나는", "저는", True),
        ("간다", "갑니다", True),
        ("되요", "돼요", False),
    ]
    assert all(text[one.start : one.end] == one.text for one in found) and not found[0].sure
    assert "합쇼체" in kolag.proofread(text, level="deferential", language="ko")[0].reason
    assert [one.text for one in kolag.proofread(text, level="합쇼체", ignore="speech-level")] == ["되요"]


PAGE = "# 설치\n\n이것은 **책**이다. 이름은 `x`다. 됬다고 한다.\n"
PAGE += "\n```\n나는 간다.\n```\n\n<!-- kolag: off -->\n나는 간다.\n"
POLITE_PAGE = PAGE.replace("**이다", "**이에요").replace("`다", "`예요").replace("한다", "해요")


def test_the_command_prints_patches_and_fixes_only_prose(run):
    page = Path("a.md")
    page.write_text(PAGE, encoding="utf-8")
    assert run("restyle --level 해요체 a.md").text == POLITE_PAGE
    assert "`x`입니다." in run("restyle --level deferential a.md").text
    patch = run("restyle --level polite --diff a.md")
    assert (patch.status, page.read_text(encoding="utf-8")) == (1, PAGE)
    assert "\n+" + POLITE_PAGE.splitlines()[2] in patch.text
    assert run("restyle --level polite --fix .").status == 0
    assert page.read_text(encoding="utf-8") == POLITE_PAGE
    assert run("restyle --level polite --diff a.md").status == 0


def test_a_catalogue_keeps_its_keys_and_placeholders(run):
    Path("ko.json").write_text('{"저장했다.": "{name}을 저장했습니다."}', encoding="utf-8")
    assert run("restyle --level polite --fix ko.json").status == 0
    assert json.loads(Path("ko.json").read_text(encoding="utf-8")) == {"저장했다.": "{name}을 저장했어요."}


def test_the_setting_serves_both_commands(run):
    Path("a.txt").write_text("비가 온다.\n", encoding="utf-8")
    refused = run("restyle a.txt")
    assert (refused.status, refused.text) == (2, "") and "give --level" in refused.errors
    Path("kolag.toml").write_text('level = "해요체"\n', encoding="utf-8")
    assert run("restyle a.txt").text == "비가 와요.\n"
    assert run("restyle --level deferential a.txt").text == "비가 옵니다.\n"
    reported = run("proofread --fix a.txt")
    assert reported.status == 1 and "와요" in reported.text and "speech-level" in reported.text
    assert Path("a.txt").read_text(encoding="utf-8") == "비가 온다.\n"
    Path("kolag.toml").write_text('\nlevel = "rude"\n', encoding="utf-8")
    assert "kolag.toml:2: cannot restyle to 'rude'" in run("proofread a.txt").errors
