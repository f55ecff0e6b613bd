"""LanguageTool's HTTP API, as its spec has it and as a real client uses it."""

import json
import socket
from urllib.parse import urlencode

import language_tool_python
import pytest
from web_server import Server

FORM = {"Content-Type": "application/x-www-form-urlencoded"}
TEXT = "저는 학교을 좋아해요. 나도 할수 있다. 제가 할께요."


@pytest.fixture(scope="module")
def server():
    with Server() as running:
        yield running


@pytest.fixture
def client(server, monkeypatch, tmp_path):
    """Given a remote server, the client fetches no LanguageTool of its own. It would put that in LTP_PATH."""
    monkeypatch.setenv("LTP_PATH", str(tmp_path))
    monkeypatch.setenv("no_proxy", server.host)
    with language_tool_python.LanguageTool("ko-KR", remote_server=server.url) as tool:
        yield tool
    assert not list(tmp_path.iterdir())


def check(server, headers=None, **parameters):
    return server.request("POST", "/v2/check", urlencode({"language": "ko"} | parameters), FORM | (headers or {}))


def units(text, offset, length):
    return text.encode("utf-16-le")[2 * offset : 2 * (offset + length)].decode("utf-16-le")


def test_a_real_client_corrects_a_text(client):
    assert (
        client.correct(f"😀 {TEXT}\n𠀀 이러면 되요.")
        == "😀 저는 학교를 좋아해요. 나도 할 수 있다. 제가 할게요.\n𠀀 이러면 돼요."
    )
    assert client.check("오늘은 날씨가 좋아요.") == []


def test_a_real_client_disables_rules(client):
    particle, spacing, spelling = client.check(TEXT)
    assert (particle.matched_text, spacing.sentence) == ("학교을", "나도 할수 있다.")
    client.disabled_rules = {particle.rule_id, "MORFOLOGIK_RULE_EN_US"}
    assert [match.rule_id for match in client.check(TEXT)] == [spacing.rule_id, spelling.rule_id]
    client.disable_spellchecking()
    assert [match.rule_id for match in client.check(TEXT)] == [spacing.rule_id]


def test_a_real_client_raises_the_cause_of_a_refusal(client):
    with pytest.raises(language_tool_python.exceptions.LanguageToolError, match="50,000 characters"):
        client.check("가" * 50_001)


def test_languages(server):
    assert server.request("GET", "/v2/languages").json == [{"name": "Korean", "code": "ko", "longCode": "ko-KR"}]


@pytest.mark.parametrize("language", ["ko", "ko-KR", "auto"])
def test_an_answer_has_what_the_spec_requires(server, language):
    text = "비가 와요. " * 10 + "😀\r\n내일 😀 하면 되요."
    answer = check(server, text=text, language=language).json
    assert {"name", "version", "buildDate", "apiVersion"} <= answer["software"].keys()
    assert answer["language"]["code"] == answer["language"]["detectedLanguage"]["code"] == "ko-KR"
    [match] = answer["matches"]
    assert units(text, match["offset"], match["length"]) == units(**match["context"]) == "되요"
    assert match["sentence"].endswith("하면 되요.")
    assert "비가" not in match["sentence"]
    assert match["replacements"][0] == {"value": "돼요"}
    assert (match["rule"]["category"]["id"], match["rule"]["issueType"]) == ("TYPOS", "misspelling")
    assert match["message"] and match["rule"]["id"] and match["rule"]["description"]


@pytest.mark.parametrize(
    ("parameters", "found"),
    [
        ({"level": "picky", "username": "a", "enabledOnly": "false"}, ["학교을", "할수", "할께요"]),
        ({"disabledCategories": "GRAMMAR, TYPOS,CASING"}, ["할수"]),
        ({"disabledCategories": "GRAMMAR,TYPOS", "enabledRules": "particle"}, ["학교을", "할수"]),
        ({"enabledOnly": "true", "enabledRules": "particle"}, ["학교을"]),
        ({"enabledOnly": "true", "enabledCategories": "COMPOUNDING"}, ["할수"]),
        ({"enabledOnly": "true", "enabledRules": "PARTICLE"}, ["학교을"]),
        ({"disabledRules": "PARTICLE", "disabledCategories": "compounding"}, ["할께요"]),
        ({"mode": "allButTextLevelOnly"}, ["학교을", "할수", "할께요"]),
        ({"mode": "textLevelOnly"}, []),
    ],
)
def test_choosing_rules(server, parameters, found):
    matches = check(server, text=TEXT, **parameters).json["matches"]
    assert [units(TEXT, match["offset"], match["length"]) for match in matches] == found


def test_spacing_has_a_category_that_languagetool_defines(server):
    assert check(server, text="나도 먹을수 있다.").json["matches"][0]["rule"]["category"]["id"] == "COMPOUNDING"


def test_the_longest_text(server):
    reply = server.request("GET", "/v2/maxtextlength")
    assert (reply.text, reply.headers.get_content_type()) == ("50000", "text/plain")


@pytest.mark.parametrize("count", [1, 3000])
def test_a_client_may_close_its_side_after_the_request(server, count):
    body = urlencode({"language": "ko", "text": "공부가 잘 됬다. " * count}).encode()
    with socket.create_connection((server.host, server.port), timeout=120) as connection:
        connection.sendall(
            b"POST /v2/check HTTP/1.1\r\nHost: localhost\r\nContent-Length: %d\r\n\r\n%s" % (len(body), body)
        )
        connection.shutdown(socket.SHUT_WR)
        head, _, answer = connection.makefile("rb").read().partition(b"\r\n\r\n")
    assert head.startswith(b"HTTP/1.1 200 OK\r\n")
    assert [match["offset"] for match in json.loads(answer)["matches"]] == list(range(6, 10 * count, 10))


def test_unknown_words_are_reported_on_request(server):
    assert [len(check(server, text="뷁쀍뛣이 왔다", enabledRules=on).json["matches"]) for on in ("", "unknown")] == [
        0,
        1,
    ]


@pytest.mark.parametrize(
    ("mother_tongue", "accepted", "word"),
    [
        ("", "", "space"),
        ("ko-KR", "en", "띄어"),
        ("", "ko,en;q=0.8", "띄어"),
        ("de", "ko", "space"),
        ("kok", "", "space"),
    ],
)
def test_the_language_of_messages(server, mother_tongue, accepted, word):
    reply = check(server, {"Accept-Language": accepted}, text="나도 할수 있다.", motherTongue=mother_tongue)
    assert word in reply.json["matches"][0]["message"]


def text(content):
    return {"text": content}


def markup(content, read=None):
    return {"markup": content} | ({"interpretAs": read} if read else {})


@pytest.mark.parametrize(
    ("annotation", "corrected"),
    [
        (
            [markup("<p title='😀 되요'>"), text("하면 "), markup("<b>"), text("되요"), markup("</b>")],
            "<p title='😀 되요'>하면 <b>돼요</b>",
        ),
        ([text("제가"), markup("<p>", "\n\n"), text(""), text("할"), text("께요")], "제가<p>할게요"),
        ([markup("**"), text("학교"), markup("**"), text("을 좋아해요")], "**학교**를 좋아해요"),
        ([text("나도 할"), markup("<i>"), text("수"), markup("</i>"), text(" 있다")], "나도 할<i> 수</i> 있다"),
        ([text("몇"), markup("<i>"), text("일 남았어요")], "몇<i>일 남았어요"),
        ([markup("{name}", "학교"), text("을 좋아해요")], "{name}을 좋아해요"),
        ([], ""),
    ],
)
def test_corrections_leave_markup_alone(server, annotation, corrected):
    source = "".join(item.get("markup") or item["text"] for item in annotation)
    for match in reversed(check(server, data=json.dumps({"annotation": annotation})).json["matches"]):
        for replacement in match["replacements"][:1]:
            end = match["offset"] + match["length"]
            source = units(source, 0, match["offset"]) + replacement["value"] + units(source, end, len(source))
    assert source == corrected


def test_data_may_be_a_plain_text_and_come_by_get(server):
    query = urlencode({"language": "auto", "data": json.dumps(text("하면 되요"))})
    assert server.request("GET", f"/v2/check?{query}").json["matches"][0]["offset"] == 3


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ("text=a", "'language' is missing"),
        ("language=en-US&text=a", "'en-US' is not a language"),
        ("language=ko", "either 'text' or 'data'"),
        ("language=ko&text=a&data={}", "either 'text' or 'data'"),
        ("language=ko&text=%B5%C7", "not UTF-8"),
        ("language=ko&text=a&enabledOnly=true", "needs 'enabledRules'"),
        ("language=ko&text=a&mode=some", "'mode' must be"),
        ("language=ko&data={", "'data' is not JSON"),
        ("language=ko&data={}", "either 'annotation' or 'text'"),
        ('language=ko&data={"annotation":3}', "'annotation' must be a list"),
        ('language=ko&data={"annotation":["a"]}', "either 'text' or 'markup'"),
        ('language=ko&data={"annotation":[{"markup":"a","interpretAs":1}]}', "'interpretAs' must be a string"),
        ('{"language":"ko","text":"a"}', "x-www-form-urlencoded"),
    ],
)
def test_a_bad_request_is_told_its_cause(server, body, cause):
    reply = server.request("POST", "/v2/check", body, FORM)
    assert (reply.status, reply.text[:7]) == (400, "Error: ")
    assert cause in reply.text


def test_only_this_api_is_open_to_other_origins(server):
    origin = {"Origin": "app://editor"}
    assert check(server, origin, text="가요").headers["Access-Control-Allow-Origin"] == "app://editor"
    assert (
        server.request("OPTIONS", "/v2/check", None, origin | {"Access-Control-Request-Method": "POST"}).status == 200
    )
    assert "Access-Control-Allow-Origin" not in server.request("POST", "/api/analyze", '{"text":""}', origin).headers
