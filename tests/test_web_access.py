"""Which hosts and origins kolag serve answers."""

from urllib.parse import urlencode

import pytest
from web_server import Server

QUERY = urlencode({"language": "ko", "text": "잘 됬다"})
FORM = {"Content-Type": "application/x-www-form-urlencoded"}
SHARED = "Access-Control-Allow-Origin"


@pytest.fixture(scope="module")
def server():
    with Server("--allow-host", "*.School.example", "--allow-origin", "https://Docs.example:443/") as running:
        yield running


def replies(server, headers):
    """Each way to have a text checked that needs no preflight."""
    return [
        server.request("POST", "/v2/check", QUERY, FORM | headers),
        server.request("GET", f"/v2/check?{QUERY}", None, headers),
        server.request(
            "POST", "/api/proofread", '{"text": "잘 됬다"}'.encode(), {"Content-Type": "text/plain"} | headers
        ),
    ]


def statuses(server, headers):
    return {reply.status for reply in replies(server, headers)}


def preflight(server, origin):
    return server.request("OPTIONS", "/v2/check", None, {"Origin": origin, "Access-Control-Request-Method": "POST"})


@pytest.mark.parametrize(
    "host", ["localhost", "localhost:8081", "127.0.0.1:80", "[::1]:8081", "kolag.localhost", "a.school.example:8081"]
)
def test_a_local_or_allowed_host_is_answered(server, host):
    assert statuses(server, {"Host": host}) == {200}


@pytest.mark.parametrize("host", ["site.example", "localhost.site.example", "127.0.0.1.site.example:8081", ""])
def test_another_host_is_refused_even_as_its_own_origin(server, host):
    headers = {"Host": host, "Origin": f"http://{host}", "Sec-Fetch-Site": "same-origin"}
    assert statuses(server, headers) == {server.request("GET", "/", None, headers).status} == {400}


@pytest.mark.parametrize(
    "origin",
    [
        "http://localhost:3000",
        "https://127.0.0.1",
        "http://[::1]:8000",
        "chrome-extension://abcdefghijklmnopabcdefghijklmnop",
        "moz-extension://0b7e3c1a-52d4-4f0e-9a11-6c2f8e7d4b90",
        "safari-web-extension://0B7E3C1A-52D4-4F0E-9A11-6C2F8E7D4B90",
        "https://docs.example",
    ],
)
def test_a_local_or_allowed_origin_can_read_its_answer(server, origin):
    reply = replies(server, {"Origin": origin, "Sec-Fetch-Site": "cross-site"})[0]
    assert (len(reply.json["matches"]), reply.headers[SHARED]) == (1, origin)
    assert preflight(server, origin).headers[SHARED] == origin


@pytest.mark.parametrize(
    "origin",
    [
        "https://site.example",
        "null",
        "",
        "http://localhost.site.example",
        "http://127.0.0.1.site.example",
        "http://notlocalhost",
        "https://chrome-extension.example",
        "http://docs.example",
        "https://docs-example",
        "https://docs.example:8443",
    ],
)
def test_another_origin_gets_one_refusal_whatever_it_asks(server, origin):
    bad_request = server.request("POST", "/v2/check", "language=fr", FORM | {"Origin": origin})
    refusals = [*replies(server, {"Origin": origin}), preflight(server, origin), bad_request]
    [(status, text, shared)] = {(one.status, one.text, one.headers[SHARED]) for one in refusals}
    assert (status, shared) == (403, None)
    assert "--allow-origin" in text


@pytest.mark.parametrize("site", ["cross-site", "same-site"])
def test_a_site_that_names_no_origin_can_only_link_to_the_page(server, site):
    assert statuses(server, {"Sec-Fetch-Site": site}) == {403}
    assert server.request("GET", "/", None, {"Sec-Fetch-Site": site}).status == 200


def test_the_page_works_under_another_name_and_behind_a_proxy(server):
    assert statuses(server, {"Host": "a.school.example:81", "Origin": "http://a.school.example:81"}) == {200}
    assert statuses(server, {"Origin": "https://proxy.example", "Sec-Fetch-Site": "same-origin"}) == {200}


#: The server still listens on loopback, but takes it for an address that others can reach.
REACHABLE = "import ipaddress, kolag._cli; ipaddress.IPv4Address.is_loopback = False; kolag._cli.main()"


@pytest.mark.parametrize(("options", "status"), [([], 200), (["--allow-host", "a.example"], 400)])
def test_off_loopback_any_host_is_answered_unless_one_is_named(options, status):
    with Server(*options, program=("-c", REACHABLE)) as server:
        assert statuses(server, {"Host": "teacher:8081", "Origin": "http://teacher:8081"}) == {status}
        assert statuses(server, {"Origin": "https://site.example"}) == {403}


def test_a_star_allows_any():
    with Server("--allow-host", "*", "--allow-origin", "*") as server:
        reply = replies(server, {"Host": "a.example", "Origin": "https://b.example"})[0]
    assert (reply.status, reply.headers[SHARED]) == (200, "https://b.example")


@pytest.mark.parametrize(
    ("option", "value"),
    [
        ("--allow-host", "a.example:8081"),
        ("--allow-host", "a.*.example"),
        ("--allow-origin", "a.example"),
        ("--allow-origin", "https://a.example/page"),
    ],
)
def test_a_value_that_could_never_match_is_refused(cli, option, value):
    done = cli("serve", option, value)
    assert done.returncode == 2
    assert f"example.org, not {value!r}" in done.stderr
