"""Plain Prolog's `check_word` and Python's `check` follow the same rules."""

import json
import subprocess

import kolag
import pytest
from test_proofread import PAIRS

# By line: syllables, phrases, listed stems, patterns that retype and respell, wrong shapes, sounds, spaces, and keys.
CORRECTIONS = """
잘됀>잘된 삭제됌>삭제됨 됏다>됐다
더이상>더_이상 첫번째>첫_번째 여러가지>여러_가지 어찌됬든>어찌_됐든 통털어>통틀어 조금식>조금씩
최대값을>최댓값을 덮힌>덮인 염두해두고>염두에_두고 갖으며>가지며 내딛었다>내디뎠다
국가간>국가_간 노력함으로서>노력함으로써 껍질채>껍질째 그리고는>그러고는 충분이>충분히 시키는데로>시키는_대로
싶어한다>싶어_한다 구현되어있다>구현되어_있다 먹었으세요>먹으셨어요 회사에게>회사에 먹었어서>먹어서
갈레면>가려면 풀는>푸는 공부하요>공부해요 불습니다>붑니다 유명니까>유명하니까 먹을런지>먹을는지 중요한다>중요하다
null예요>null이에요 3예요>3이에요
제대로된>제대로_된 할수밖에>할_수밖에 끝났다.그리고>끝났다._그리고 사과,배>사과,_배
방볍이>방법이 없스빈다>없습니다 입럭한다>입력한다 컴팡ㄹ하기>컴파일하기 값을을>값을 선생님님>선생님
"""
MENDED = dict(pair.replace("_", " ").split(">") for pair in CORRECTIONS.split())
# Only the tagger's model knows that 꺼야 is seldom 끄다 after 갈.
MENDED |= {wrong: right for wrong, right in PAIRS if wrong != "갈꺼야"}
# A guard, an optional space or a longer stem keeps a rule from each.
LOOKALIKES = "있게그려 그렇고말고 없으니만치 그겁니다 담당자분께 만난걸요 김씨 두시에 삼학년 한달음에 일년생"
RIGHT = list(dict.fromkeys(" ".join([LOOKALIKES, *MENDED.values()]).split()))


@pytest.fixture(scope="module")
def in_prolog(root, tmp_path_factory):
    file, words = tmp_path_factory.mktemp("correctors") / "ask.pl", [*MENDED, *RIGHT]
    file.write_text(
        ":- encoding(utf8).\n:- use_module(library(http/json)).\nask :- set_stream(user_output, encoding(utf8)),"
        f" maplist(check_word, {json.dumps(words, ensure_ascii=False)}, Verdicts),"
        " json_write_dict(user_output, Verdicts).\n",
        encoding="utf-8",
    )
    command = ["swipl", "-g", "ask", "-t", "halt", root / "prolog" / "kolag.pl", file]
    printed = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=600, check=True).stdout
    return dict(zip(words, json.loads(printed), strict=True))


@pytest.mark.parametrize(("wrong", "right"), MENDED.items())
def test_both_mend_a_word_alike(in_prolog, wrong, right):
    prolog, python = in_prolog[wrong], kolag.check(wrong)
    assert (prolog["ok"], prolog["suggestions"][:1]) == (python.ok, list(python.suggestions[:1])) == (False, [right])


def test_both_accept_what_is_right(in_prolog):
    assert [word for word in RIGHT if not (in_prolog[word]["ok"] and kolag.check(word).ok)] == []


@pytest.mark.parametrize(
    ("word", "named"),
    [("몇일", "(표준국어대사전 ‘며칠’)"), ("덮힌", "(표준국어대사전 ‘덮이다’)"), ("케잌", "케이크 (외래어 표기법)")],
)
def test_both_name_the_headword(in_prolog, word, named):
    assert kolag.check(word).reason == in_prolog[word]["reason"]
    assert kolag.check(word).reason.endswith(named)
