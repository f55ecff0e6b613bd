"""Load `kolag serve` with several clients at once, check every answer, and watch its memory. Prints lines of JSON."""

import argparse
import json
import random
import re
import subprocess
import sys
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from http import HTTPStatus
from http.client import HTTPConnection
from statistics import quantiles
from typing import Any, NamedTuple
from urllib.parse import urlencode

import psutil

#: A sentence, the mistake in it, and the right spelling.
MISTAKES = (
    ("내일 하면 되요.", "되요", "돼요"),
    ("제가 할께요.", "할께요", "할게요"),
    ("저는 학교을 좋아해요.", "학교을", "학교를"),
    ("나도 할수 있다.", "할수", "할 수"),
)
#: A sentence, and the lemma and speech level of its last word.
SENTENCES = (
    ("책을 읽었습니다.", "읽다", "deferential"),
    ("밥을 먹어요.", "먹다", "polite"),
    ("비가 온다.", "오다", "plain"),
)
#: A form, and the polite present of its lemma.
FORMS = (("도왔다", "도와요"), ("춥습니다", "추워요"), ("모른다", "몰라요"), ("먹었어", "먹어요"))
SYLLABLES = [chr(code) for code in range(ord("가"), ord("힣") + 1)]
NAME_LENGTH = 3
ROUNDS = 10
MEGABYTE = 1e6


class Question(NamedTuple):
    path: str
    body: str
    is_right: Callable[[Any], bool]


class Outcome(NamedTuple):
    seconds: float
    right: bool


def _opening(chance: random.Random) -> str:
    """A line with a made-up word and a number, so that texts do not repeat and an answer fits only its own request."""
    return f"😀 {''.join(chance.choices(SYLLABLES, k=NAME_LENGTH))} {chance.randrange(10 ** chance.randint(1, 9))}.\n\n"


def _proofread(chance: random.Random) -> Question:
    sentence, wrong, right = chance.choice(MISTAKES)
    text = _opening(chance) + sentence

    def is_right(answer: Any) -> bool:
        last = answer["findings"][-1]
        return (last["start"], last["text"], last["suggestions"][0]) == (text.rindex(wrong), wrong, right)

    return Question("/api/proofread", json.dumps({"text": text}), is_right)


def _check(chance: random.Random) -> Question:
    sentence, wrong, right = chance.choice(MISTAKES)
    text = _opening(chance) + sentence
    offset = len(text[: text.rindex(wrong)].encode("utf-16-le")) // 2

    def is_right(answer: Any) -> bool:
        last = answer["matches"][-1]
        return (last["offset"], last["length"], last["replacements"][0]["value"]) == (offset, len(wrong), right)

    return Question("/v2/check", urlencode({"language": "ko", "text": text}), is_right)


def _analyze(chance: random.Random) -> Question:
    sentence, lemma, level = chance.choice(SENTENCES)
    text = _opening(chance) + sentence

    def is_right(answer: Any) -> bool:
        word = answer["sentences"][-1]["words"][-1]
        best = word["readings"][0]
        return (word["end"], best["lemma"], best["features"]["level"]) == (len(text), lemma, level)

    return Question("/api/analyze", json.dumps({"text": text}), is_right)


def _conjugate(chance: random.Random) -> Question:
    form, polite = chance.choice(FORMS)

    def is_right(answer: Any) -> bool:
        return bool(answer["sections"][0]["rows"][0]["cells"][0][0]["text"] == polite)

    return Question("/api/conjugate", json.dumps({"word": form}), is_right)


#: Each kind of request, and its share in per cent.
MIX = {_check: 45, _proofread: 40, _analyze: 10, _conjugate: 5}


def _client(address: str, count: int, chance: random.Random) -> list[Outcome]:
    connection, outcomes = HTTPConnection(address), []
    for ask in chance.choices(list(MIX), list(MIX.values()), k=count):
        question = ask(chance)
        start = time.perf_counter()
        connection.request("POST", question.path, question.body.encode())
        response = connection.getresponse()
        body = response.read()
        seconds = time.perf_counter() - start
        try:
            right = response.status == HTTPStatus.OK and question.is_right(json.loads(body))
        except LookupError:
            right = False
        if not right:
            print(f"wrong: {question.path} {question.body} {body.decode()}", file=sys.stderr)
        outcomes.append(Outcome(seconds, right))
    connection.close()
    return outcomes


def _figures(outcomes: list[Outcome], seconds: float, server: subprocess.Popen[str]) -> dict[str, float]:
    centiles = quantiles([1000 * outcome.seconds for outcome in outcomes], n=100)
    return {
        "requests": len(outcomes),
        "wrong": sum(not outcome.right for outcome in outcomes),
        "per_second": round(len(outcomes) / seconds),
        "median_ms": round(centiles[49], 1),
        "p99_ms": round(centiles[98], 1),
        "memory_mb": round(psutil.Process(server.pid).memory_info().rss / MEGABYTE, 1),
    }


def _load(server: subprocess.Popen[str], requests: int, clients: int) -> bool:
    """Print the figures so far after each round. True if every answer was right."""
    assert server.stdout
    [address] = re.findall(r"http://(\S+)", server.stdout.readline())
    chances = [random.Random(seed) for seed in range(clients)]
    outcomes: list[Outcome] = []
    count = -(-requests // (ROUNDS * clients))
    start = time.perf_counter()
    with ThreadPoolExecutor(clients) as pool:
        for _ in range(ROUNDS):
            for done in pool.map(lambda chance: _client(address, count, chance), chances):
                outcomes += done
            print(json.dumps(_figures(outcomes, time.perf_counter() - start, server)), flush=True)
    return all(outcome.right for outcome in outcomes)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--requests", type=int, default=100_000)
    parser.add_argument("--clients", type=int, default=8)
    args = parser.parse_args()
    command = [sys.executable, "-m", "kolag", "serve", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as server:
        try:
            return 0 if _load(server, args.requests, args.clients) else 1
        finally:
            server.terminate()


if __name__ == "__main__":
    sys.exit(main())
