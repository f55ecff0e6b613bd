"""kolag serve: the command, the JSON API and the limits."""

import json
import re
import time
import unicodedata
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from urllib.parse import quote

import kolag
import pytest
from web_server import Server

BODY_LIMIT = 1_048_576


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    words = tmp_path_factory.mktemp("web") / "words.tsv"
    words.write_text("form\ttag\tgloss\n뿅짝거리다\tVV\twriggle\n", encoding="utf-8")
    with Server("--lexicon", words) as running:
        yield running


def lemmas(answer):
    return [choice["lemma"] for choice in answer["choices"]]


def present(answer):
    """The polite, intimate, deferential and plain forms."""
    return [(cell[0]["text"], cell[0]["irregular"]) for cell in answer["sections"][0]["rows"][0]["cells"]]


def test_it_binds_to_loopback(server):
    assert server.host == "127.0.0.1"


def test_findings_have_offsets_of_both_kinds(server):
    [finding] = server.call("proofread", text="😀😀 하면 되요.").json["findings"]
    assert (finding["text"], finding["kind"], finding["suggestions"][0]) == ("되요", "spelling", "돼요")
    assert [finding[name] for name in ("start", "end", "utf16_start", "utf16_end")] == [6, 8, 8, 10]
    assert "contracts" in finding["reason"]
    assert finding["sure"] is kolag.proofread("😀😀 하면 되요.")[0].sure


def test_options_of_proofread(server):
    text = "나도 할수 있다. 제가 할께요."
    [finding] = server.call("proofread", text=text, language="ko", ignore=["spelling"]).json["findings"]
    assert finding["suggestions"][0] == "할 수"
    assert "띄어" in finding["reason"]
    assert server.call("proofread", text="뷁쀍뛣이 왔다").json == {"findings": []}
    assert server.call("proofread", text="뷁쀍뛣이 왔다", unknown=True).json["findings"][0]["rule"] == "unknown"


@pytest.mark.parametrize("word", ["메세지", "메세지를", "메세지예요", "메세지라고"])
def test_an_accepted_word_is_known_with_any_particle(server, word):
    found = server.call("proofread", text="메세지가 왔다. 메세지에 답을 할께요.", accept=[word, " "]).json["findings"]
    assert [(one["text"], one["accepted"]) for one in found] == [
        ("메세지가", True),
        ("메세지에", True),
        ("할께요", False),
    ]


def test_accepting_one_wrong_particle_accepts_no_other(server):
    found = server.call("proofread", text="학교을 봐요. 학교은 커요.", accept=["학교을"]).json["findings"]
    assert [(one["text"], one["accepted"]) for one in found] == [("학교을", True), ("학교은", False)]


def test_the_limits_of_accepted_words(server):
    lists = [["가" * 40] * 500, ["가"] * 501, ["가" * 41]]
    assert [server.call("proofread", text="잘 됬다", accept=words).status for words in lists] == [200, 413, 413]
    assert "[MOST_ACCEPTED, MOST_ACCEPTED_LENGTH] = [500, 40]" in server.request("GET", "/proofread.js").text


@pytest.mark.parametrize("name", ["proofread", "analyze"])
@pytest.mark.parametrize("text", ["", " \n", "\0", "\ud800 되요", "'). halt. % \\ <b>", "가" * 300])
def test_odd_text_is_data(server, name, text):
    reply = server.call(name, text=text)
    assert reply.status == 200
    assert all(text[one["start"] : one["end"]] == one["text"] for [found] in [reply.json.values()] for one in found)


def test_analysis_has_morphemes_meanings_and_level(server):
    first, second = server.call("analyze", text="책을 읽었습니다. 저는 걸어요.").json["sentences"]
    best = first["words"][1]["readings"][0]
    assert (best["lemma"], best["features"]["level"], best["guessed"]) == ("읽다", "deferential", False)
    assert [(one["form"], one["wording"]["english"]) for one in best["morphemes"][:2]] == [
        ("읽", "read"),
        ("었", "past"),
    ]
    assert sorted(reading["lemma"] for reading in second["words"][1]["readings"]) == ["걷다", "걸다"]


@pytest.mark.parametrize(
    ("word", "lemma"),
    [
        ("돕다", "돕다"),
        ("도왔습니다", "돕다"),
        (unicodedata.normalize("NFD", "추워요"), "춥다"),
        (" “몰라요?” ", "모르다"),
        ("공부했어요", "공부하다"),
        ("먹어봤어요", "먹다"),
        ("안 먹을 거예요", "먹다"),
        ("학생이에요", "학생이다"),
        ("입니다", "이다"),
        ("학교에서", "학교"),
    ],
)
def test_any_form_leads_to_its_lemma(server, word, lemma):
    answer = server.call("conjugate", word=word).json
    assert (lemmas(answer)[0], answer["corrected"]) == (lemma, None)


def test_an_ambiguous_form_offers_each_word_that_has_it(server):
    choices = lemmas(server.call("conjugate", word="걸어요").json)
    assert sorted(choices) == ["걷다", "걸다"]
    walk, hang = (server.call("conjugate", word="걸어요", choice=choices.index(one)).json for one in ("걷다", "걸다"))
    assert present(walk) == [("걸어요", True), ("걸어", True), ("걷습니다", False), ("걷는다", False)]
    assert present(hang) == [("걸어요", False), ("걸어", False), ("겁니다", False), ("건다", False)]
    assert {present(server.call("conjugate", word="걷다", choice=at).json)[0][0] for at in (0, 1)} == {
        "걸어요",
        "걷어요",
    }


@pytest.mark.parametrize(
    ("phrase", "lemma"), [("공부 안 해요", "공부하다"), ("일 못 했어요", "일하다"), ("손 안 잡아요", "잡다")]
)
def test_a_verb_that_an_adverb_splits_is_found_whole(server, phrase, lemma):
    assert lemmas(server.call("conjugate", word=phrase).json)[0] == lemma


def test_a_misspelt_form_is_corrected_first(server):
    answer = server.call("conjugate", word="되요").json
    assert (answer["corrected"], lemmas(answer)[0]) == ("돼요", "되다")


@pytest.mark.parametrize(
    ("word", "corrected", "lemma"),
    [
        ("배우다", None, "배우다"),
        ("화가", None, "화가"),
        ("안다", None, "안다"),
        ("지어요", None, "짓다"),
        ("선생님", None, "선생님"),
        ("교수님께", None, "교수님"),
        ("듣어요", "들어요", "듣다"),
        ("고양이에요", "고양이예요", "고양이이다"),
    ],
)
def test_the_word_that_a_learner_means_comes_first(server, word, corrected, lemma):
    answer = server.call("conjugate", word=word).json
    assert (answer["corrected"], lemmas(answer)[0]) == (corrected, lemma)


@pytest.mark.parametrize("word", ["너무", "아주"])
def test_an_adverb_has_no_table(server, word):
    answer = server.call("conjugate", word=word).json
    assert (answer["choices"][0]["pos"], answer["sections"]) == ("adverb", [])


def test_a_table_comes_with_case_frames(server):
    assert "A가 B를 공부하다" in server.call("conjugate", word="공부했어요").json["frames"]


def test_analysis_names_the_table_and_leaves_out_obscure_rivals(server):
    [sentence] = server.call("analyze", text="동생은 학생이에요 공부해요").json["sentences"][:1]
    assert [[one["table"] for one in word["readings"]] for word in sentence["words"][:2]] == [[None], ["학생이다"]]


def test_restyle_gives_the_text_and_its_changes(server):
    answer = server.call("restyle", text="😀 나는 간다.", level="해요체").json
    assert answer["text"] == "😀 저는 가요."
    assert answer["changes"][1] == {
        "old": "간다",
        "new": "가요",
        "start": 5,
        "end": 7,
        "utf16_start": 6,
        "utf16_end": 8,
    }
    [finding] = server.call("proofread", text="비가 온다.", level="polite").json["findings"]
    assert finding["suggestions"] == ["와요"]


def test_an_unknown_word_is_a_guess_and_a_users_word_is_not(server):
    unknown, listed = (server.call("conjugate", word=word).json["choices"][0] for word in ("쀍었어요", "뿅짝거렸어요"))
    assert (unknown["lemma"], unknown["guessed"]) == ("쀍다", True)
    assert (listed["lemma"], listed["gloss"], listed["guessed"]) == ("뿅짝거리다", "wriggle", False)


@pytest.mark.parametrize("word", ["eat", "?!", "\0", "\u200b"])
def test_what_is_not_korean_has_no_table(server, word):
    assert server.call("conjugate", word=word).json == {"corrected": None, "choices": [], "sections": [], "frames": []}


@pytest.mark.parametrize(
    ("name", "body", "cause"),
    [
        ("proofread", b"", "not JSON"),
        ("proofread", b"[]", "must be a JSON object"),
        ("proofread", '{"text": "되요"}'.encode("cp949"), "not UTF-8"),
        pytest.param("proofread", b"[" * 500_000, "nested too deeply", id="nested"),
        ("proofread", {}, "'text' is missing"),
        ("proofread", {"text": 3}, "'text' must be a string"),
        ("proofread", {"txt": "가"}, "did you mean 'text'"),
        ("proofread", {"text": "가", "language": "fr"}, "'fr'"),
        ("proofread", {"text": "가", "ignore": ["spacng"]}, "did you mean 'spacing'"),
        ("proofread", {"text": "가", "ignore": [[]]}, "list of strings"),
        ("proofread", {"text": "가", "accept": [3]}, "'accept' must be a list of strings"),
        ("analyze", {"text": ["가"]}, "'text' must be a string"),
        ("restyle", {"text": "간다."}, "'level' is missing"),
        ("restyle", {"text": "간다.", "level": "rude"}, "cannot restyle to 'rude'"),
        ("conjugate", {"word": " "}, "'word' is empty"),
        ("conjugate", {"word": "가요", "choice": True}, "'choice' must be a whole number"),
        ("conjugate", {"word": "춥다", "choice": -1}, "'choice' must be from 0"),
        ("conjugate", {"word": "춥다", "choice": 9}, "'choice' must be from 0"),
    ],
)
def test_a_bad_request_is_told_its_cause(server, name, body, cause):
    reply = server.request("POST", f"/api/{name}", body if isinstance(body, bytes) else json.dumps(body).encode())
    assert reply.status == 400
    assert cause in reply.json["error"]


def test_wrong_paths_and_methods(server):
    reply = server.request("GET", "/api/proofread")
    assert (reply.status, reply.headers["Allow"], reply.json) == (405, "POST", {"error": "this path takes POST"})
    assert [server.request("GET", path).status for path in ("/api/none", "/app.py")] == [404, 404]


@pytest.mark.parametrize(
    ("name", "field", "limit"), [("proofread", "text", 50_000), ("analyze", "text", 5_000), ("conjugate", "word", 40)]
)
def test_the_limit_of_each_call(server, root, name, field, limit):
    text = "a".ljust(limit - 1) + "a"
    assert server.call(name, **{field: text}).status == 200
    reply = server.call(name, **{field: text + "a"})
    assert (reply.status, reply.json) == (413, {"error": f"'{field}' is over the limit of {limit:,} characters"})
    scripts = [path.read_text(encoding="utf-8") for path in root.glob("pybridge/kolag/_web/static/*.js")]
    assert any(f'new Call("{name}"' in script and f"MOST_CHARACTERS = {limit:_};" in script for script in scripts)


@pytest.mark.parametrize("path", ["/api/proofread", "/v2/check"])
def test_a_large_body_is_refused_before_it_is_sent(server, path):
    reply = server.request("POST", path, headers={"Content-Length": str(BODY_LIMIT + 1)})
    assert reply.status == 413
    assert "1,048,576 bytes" in reply.text


def test_a_body_of_no_stated_length_has_the_same_limit(server):
    body = b'{"text": ""}'.ljust(BODY_LIMIT)
    assert server.request("POST", "/api/proofread", iter([body])).status == 200
    assert server.request("POST", "/api/proofread", iter([body, b" "])).status == 413


def test_eight_clients_get_their_own_answers(server):
    def start(padding):
        return server.call("proofread", text=" " * padding + "할께요").json["findings"][0]["start"]

    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(start, range(80))) == list(range(80))


def test_the_page_loads_only_its_own_files(server):
    page = server.request("GET", "/")
    assert "default-src 'self'" in page.headers["Content-Security-Policy"]
    names = re.findall(r'(?:src|href)="([^"]+)"', page.text)
    assert {server.request("GET", f"/{name}").status for name in names} == {200}
    assert server.request("GET", "/main.js").headers["Content-Type"].startswith("text/javascript")


FAILING = """
import sys, kolag, kolag._cli
sentences = kolag.Analyzer.sentences
def failing(self, text):
    return {}[text] if text.endswith("!") else sentences(self, text)
kolag.Analyzer.sentences = failing
sys.exit(kolag._cli.main())
"""


def test_no_text_is_logged_even_after_a_failure():
    secret = "비밀 hush 되요"
    with Server(program=("-c", FAILING)) as server:
        assert server.call("analyze", text=secret + "!").status == 500
        assert server.call("proofread", text=secret).status == 200
        assert server.call("proofread", text=secret, language=secret).status == 400
        assert server.request("GET", f"/v2/check?language=ko&text={quote(secret)}").status == 200
        assert server.request("GET", f"/{quote(secret)}").status == 404
    assert "KeyError" in server.output
    assert not re.search("비밀|hush", server.output)


#: Each piece of a long text leaves a mark in a file, and then waits for a second file.
WAITING = """
import os, sys, time, kolag, kolag._cli
marks, proofread = sys.argv.pop(1), kolag.Analyzer.proofread
def waiting(self, text, **options):
    if len(text) > 1000:
        with open(marks, "a") as file:
            file.write("x")
        while not os.path.exists(marks + "-go"):
            time.sleep(0.01)
    return proofread(self, text, **options)
kolag.Analyzer.proofread = waiting
sys.exit(kolag._cli.main())
"""


def test_work_stops_when_its_client_has_gone(tmp_path):
    marks, clients = tmp_path / "marks", 6
    marks.touch()
    with Server(program=("-c", WAITING, marks)) as server:
        with ExitStack() as stack:
            for _ in range(clients):
                connection = stack.enter_context(server.connection())
                connection.request("POST", "/api/proofread", json.dumps({"text": "a " * 25_000}))
            while len(marks.read_text()) < 4:
                time.sleep(0.01)
        time.sleep(1)
        (tmp_path / "marks-go").touch()
        assert server.call("proofread", text="잘 됬다").json["findings"][0]["text"] == "됬다"
    # Four had started their first piece of five, and two were waiting for a thread.
    assert marks.read_text() == "xxxx"


def test_another_grammar():
    with Server("--grammar", "lee1995") as server:
        [sentence] = server.call("analyze", text="커피를").json["sentences"]
        assert sentence["words"][0]["readings"][0]["guessed"]
        assert server.call("conjugate", word="걸었다").status == 200


def test_a_port_in_use(server, cli):
    done = cli("serve", "--port", server.port)
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert f"port {server.port}: Address already in use" in done.stderr


def test_a_port_out_of_range(cli):
    done = cli("serve", "--port", "65536")
    assert done.returncode == 2
    assert "from 0 to 65535" in done.stderr


def test_without_the_extra_it_gives_the_install_command(python):
    done = python("-c", "import sys, kolag._cli; sys.modules['uvicorn'] = None; sys.exit(kolag._cli.main(['serve']))")
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert 'pip install ".[web]"' in done.stderr


def test_the_example_of_the_manual(server, root):
    page = (root / "docs" / "web.md").read_text(encoding="utf-8")
    [(path, body, shown)] = re.findall(r"curl \S+(/api/\w+) -d '(.*)'\n```\n\n```json\n([^`]*)```", page)
    answers = server.request("POST", path, body.encode()).json, json.loads(shown)
    got, wanted = ([one | {"reason": ""} for one in answer["findings"]] for answer in answers)
    assert got == wanted


def test_the_benchmark_runs(python, root):
    done = python("-m", "benchmarks.web", "--requests", 80, cwd=root)
    last = json.loads(done.stdout.splitlines()[-1])
    assert (done.returncode, last["requests"], last["wrong"]) == (0, 80, 0)


@pytest.mark.parametrize(
    ("call", "fields", "text"),
    [
        ("fill", {"template": "{who}이(가) {n:,}을(를)", "values": {"who": "민수", "n": 1002}}, "민수가 1,002를"),
        ("fill", {"template": "{}와 {}", "values": ["책", "물"]}, "책과 물"),
        ("attach", {"word": "책", "particle": "와(과)는"}, "책과는"),
        ("read_aloud", {"text": "3명"}, "세 명"),
        ("pronounce", {"text": "꽃잎"}, "꼰닙"),
        ("romanize", {"text": "신라", "system": "revised"}, "silla"),
    ],
)
def test_speech(server, call, fields, text):
    assert server.call(call, **fields).json == {"text": text}


@pytest.mark.parametrize(
    ("call", "fields", "cause"),
    [
        ("fill", {"template": "{0.__class__}", "values": ["책"]}, "plain name"),
        ("fill", {"template": "{0:99999}", "values": ["책"]}, "3 digits"),
        ("fill", {"template": "{0}" * 1000, "values": ["책" * 2000]}, "1,000,000"),
        ("fill", {"template": "{who}"}, "has no value"),
        ("fill", {"template": "{}", "values": [None]}, "a string or a number"),
        ("attach", {"word": "책", "particle": "뿅"}, "not a particle"),
        ("romanize", {"text": "신라", "system": "other"}, "'revised'"),
    ],
)
def test_speech_refuses(server, call, fields, cause):
    answer = server.call(call, **fields)
    assert (answer.status, cause in answer.json["error"]) == (400, True)
