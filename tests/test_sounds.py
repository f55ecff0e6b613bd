"""How digits, letters and signs are read aloud. Python walks the table that Prolog follows."""

import json
import random
import subprocess

import kolag
import pytest
from kolag._tagger.sounds import Sounds

ENDINGS = [
    ("3", "삼", "sure"),
    ("0", "영", "sure"),
    ("1,200", "백", "sure"),
    ("50,000", "만", "sure"),
    ("300000000", "억", "sure"),
    ("1.20", "영", "sure"),
    ("1/5", "일", "likely"),
    ("2/5", "이일", "likely"),
    ("10/30", "십일", "likely"),
    ("20/37", "십", "likely"),
    ("1.5/100", "오", "likely"),
    ("약 3/4", "삼일", "likely"),
    ("2020/1/5", "오일", "likely"),
    ("2020-11-20", "십일", "likely"),
    ("docs/1/5", "오", "likely"),
    ("제2", "이", "likely"),
    ("MP3", "삼", "guess"),
    ("%1$d", "이", "guess"),
    ("5kg", "램", "likely"),
    ("5 km", "터", "likely"),
    ("950 hPa", "아", "guess"),
    ("15%", "트", "likely"),
    ("KBS", "이", "sure"),
    ("HTML", "엘", "sure"),
    ("URL", "엘", "guess"),
    ("png", "이", "guess"),
    ("useState", "트", "sure"),
    ("'state'", "트", "sure"),
    ("zorbing", "응", "likely"),
    ("zorbook", "욱", "guess"),
    ("“학교”", "교", "sure"),
    ("中", "중", "guess"),
    ("ㄱ", "역", "guess"),
    ("$1,000", "러", "guess"),
]
PIECES = [
    *"0001235/,.- %$_+℃'가ㄱㅋé中𠀀①",
    "10",
    "31",
    "2020",
    "000",
    "kg",
    "L",
    "m",
    "IT",
    "KBS",
    "state",
    "State",
    "er",
    "x",
]
ASK = """
:- use_module(library(http/json)).
ask :-
    maplist([Stream]>>set_stream(Stream, encoding(utf8)), [user_input, user_output]),
    kolag_grammar:open_grammar(standard, G),
    json_read_dict(user_input, Texts),
    forall(member(Text, Texts),
           (   kolag_sounds:final_sounds(G, Text, Syllables, Certainty)
           ->  atomic_list_concat(Syllables, Sounds), format("~w ~w~n", [Sounds, Certainty])
           ;   nl
           )).
"""


@pytest.fixture(scope="module")
def sounds():
    return Sounds(kolag.Analyzer()._session.tables)


def described(ending):
    return f"{''.join(ending.syllables)} {ending.certainty}" if ending else ""


@pytest.mark.parametrize(("text", "syllables", "certainty"), ENDINGS)
def test_how_a_text_ends(sounds, text, syllables, certainty):
    assert sounds.ending(f"{text}을 보라", len(text)) == (tuple(syllables), certainty)


@pytest.mark.parametrize("text", ["", "!?", "가𠀀", "علي"])
def test_a_text_with_no_reading(sounds, text):
    assert sounds.ending(text) is None


def test_each_sound_has_a_noun_that_ends_alike(sounds):
    types = kolag.Analyzer()._session.types
    assert {types[sounds.nouns[syllable]].tag for syllable in "사삼일"} == {"NNG"}
    assert len({sounds.nouns[syllable] for syllable in "사삼일"}) == 3


def test_python_hears_what_prolog_hears(sounds, root, tmp_path):
    pick = random.Random(1)
    texts = ["".join(pick.choices(PIECES, k=pick.randint(1, 6))) for _ in range(4000)]
    texts += [*(text for text, _, _ in ENDINGS), "1" + "0" * 500, "a" * 500, "3" + "!" * 500]
    (tmp_path / "ask.pl").write_text(ASK, encoding="utf-8")
    command = ["swipl", "-g", "ask", "-t", "halt", root / "prolog" / "kolag.pl", tmp_path / "ask.pl"]
    done = subprocess.run(
        command, input=json.dumps(texts, ensure_ascii=False), capture_output=True, encoding="utf-8", timeout=600
    )
    heard = dict(zip(texts, done.stdout.splitlines(), strict=True))
    assert {text: described(sounds.ending(text)) for text in texts} == heard
    assert [sounds.likeliest(text) or "" for text in heard] == [line[:1] for line in heard.values()]
    assert {line.partition(" ")[2] for line in heard.values()} == {"", "sure", "likely", "guess"}


@pytest.mark.parametrize(
    ("word", "particle", "attached"),
    [
        ("1/5", "를", "1/5을"),
        ("1/3", "으로", "1/3로"),
        ("2/3", "을", "2/3를"),
        ("3/4", "가", "3/4이"),
        ("10/2", "는", "10/2은"),
    ],
)
def test_a_particle_follows_the_numerator(word, particle, attached):
    assert kolag.attach(word, particle) == attached


def test_prolog_checks_a_particle_against_every_reading(root):
    meant = {
        "1/5을": "",
        "1/3로": "",
        "2/3를": "",
        "2/3을": "",
        "MP3를": "",
        "1/5를": "1/5을",
        "1/3으로": "1/3로",
        "3를": "3을",
    }
    ask = (
        "set_stream(user_input, encoding(utf8)), set_stream(user_output, encoding(utf8)), read(Words),"
        " forall(member(W, Words), ( check_word(W, V), get_dict(suggestions, V, S),"
        " atomic_list_concat(S, A), writeln(A) ))"
    )
    command = ["swipl", "-g", ask, "-t", "halt", root / "prolog" / "kolag.pl"]
    words = f"{json.dumps([*meant], ensure_ascii=False)}.\n"
    done = subprocess.run(command, input=words, capture_output=True, encoding="utf-8", timeout=600)
    assert done.stdout.splitlines() == [*meant.values()]
