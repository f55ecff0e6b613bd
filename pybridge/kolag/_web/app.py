"""The routes: from HTTP to the calls of the two APIs, and back."""

import asyncio
import json
import logging
import traceback
from collections.abc import Callable
from concurrent.futures import Executor
from functools import partial
from http import HTTPStatus
from pathlib import Path
from threading import Event
from typing import Any

from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.responses import FileResponse, PlainTextResponse, Response
from starlette.routing import Mount, Route

from .._analyzer import Analyzer
from . import languagetool
from .access import Access
from .api import Api
from .fields import (
    MOST_BODY_BYTES,
    MOST_PROOFREAD,
    MOST_UPLOAD_BYTES,
    Json,
    Refusal,
    form_fields,
    json_object,
    too_large,
)
from .files import FileApi
from .speech import SpeechApi
from .work import run_unless

#: What a worker thread makes of a request and its body.
_Work = Callable[[Request, bytes], object]

_STATIC = Path(__file__).parent / "static"
_MEDIA_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
_PAGE_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-cache",
}
_ANSWER_HEADERS = {"X-Content-Type-Options": "nosniff", "Cache-Control": "no-store"}
_LANGUAGETOOL = "/v2"
_FORM = "application/x-www-form-urlencoded"
#: Any more wait, unread. So files cannot fill the memory, or take every worker.
_FILES_AT_ONCE = 2
_log = logging.getLogger("kolag.web")


def application(analyzer: Analyzer, workers: Executor, access: Access) -> Starlette:
    """All work on a text is done by `workers`, so that the event loop stays free."""

    def route(path: str, work: _Work, *methods: str) -> Route:
        return Route(path, partial(_answer, workers, work, MOST_BODY_BYTES), methods=methods)

    api = Api(analyzer)
    calls: list[Callable[[Json], Json]] = [api.proofread, api.restyle, api.analyze, api.conjugate]
    calls += SpeechApi(analyzer).calls()
    uploads = asyncio.Semaphore(_FILES_AT_ONCE)
    editors = [
        route("/check", partial(_check, analyzer), "GET", "POST"),
        route("/languages", lambda *_: languagetool.LANGUAGES, "GET", "POST"),
        Route("/maxtextlength", _longest_text, methods=["GET", "POST"]),
    ]
    routes = [
        *(route(f"/api/{call.__name__}", partial(_call, call), "POST") for call in calls),
        *(
            Route(f"/api/{call.__name__}", partial(_answer_upload, workers, uploads, call), methods=["POST"])
            for call in FileApi(analyzer).calls()
        ),
        Mount(_LANGUAGETOOL, routes=editors, middleware=[access.sharing()]),
        Route("/", partial(_file, _STATIC / "index.html")),
        *(Route(f"/{path.name}", partial(_file, path)) for path in _STATIC.iterdir() if path.suffix in _MEDIA_TYPES),
    ]
    return Starlette(routes=routes, middleware=access.checks(), exception_handlers={HTTPException: _no_route})


def _call(call: Callable[[Json], Json], _: Request, body: bytes) -> Json:
    return call(json_object(body, "the body"))


def _check(analyzer: Analyzer, request: Request, body: bytes) -> Json:
    sent_as = request.headers.get("content-type", "").lower()
    if sent_as.startswith("multipart/") or body.startswith(b"{"):
        raise Refusal(f"send the parameters as {_FORM}")
    parameters = form_fields(request.scope["query_string"]) | form_fields(body)
    return languagetool.check(analyzer, parameters, request.headers.get("accept-language", ""))


async def _file(path: Path, _: Request) -> Response:
    return FileResponse(path, media_type=_MEDIA_TYPES[path.suffix], headers=_PAGE_HEADERS)


async def _longest_text(_: Request) -> Response:
    return PlainTextResponse(str(MOST_PROOFREAD), headers=_ANSWER_HEADERS)


async def _while_awaited(workers: Executor, work: Callable[[], Response], request: Request) -> Response:
    """The body has been read, so all that can still be received is that the client has gone."""
    abandoned, gone = Event(), asyncio.ensure_future(request.receive())
    answer = asyncio.get_running_loop().run_in_executor(workers, run_unless, abandoned, work)
    try:
        either: list[asyncio.Future[Any]] = [answer, gone]
        await asyncio.wait(either, return_when=asyncio.FIRST_COMPLETED)
        if not answer.done():
            raise ClientDisconnect
        return answer.result()
    finally:
        abandoned.set()
        answer.cancel()
        gone.cancel()


async def _answer(workers: Executor, work: _Work, limit: int, request: Request) -> Response:
    try:
        body = await _body(request, limit)
        return await _while_awaited(workers, lambda: _response(work(request, body)), request)
    except Refusal as refusal:
        return _error(request, str(refusal), refusal.status)
    except ClientDisconnect:
        return _error(request, "the request was cut short", HTTPStatus.BAD_REQUEST)
    except Exception as error:
        # The message may quote the user's text, so the log gets only the type and the place.
        frames = "".join(traceback.format_tb(error.__traceback__))
        _log.error("kolag: %s while answering a request\n%s", type(error).__name__, frames)
        return _error(request, f"kolag failed: {error}", HTTPStatus.INTERNAL_SERVER_ERROR)


async def _answer_upload(
    workers: Executor, uploads: asyncio.Semaphore, call: Callable[[bytes], object], request: Request
) -> Response:
    async with uploads:
        return await _answer(workers, lambda _, body: call(body), MOST_UPLOAD_BYTES, request)


async def _body(request: Request, limit: int) -> bytes:
    """A body that is too large is refused as soon as that is known: from its stated length, or else as it comes."""
    body = bytearray()
    if int(request.headers.get("content-length", 0)) <= limit:
        async for chunk in request.stream():
            body += chunk
            if len(body) > limit:
                break
        else:
            return bytes(body)
    raise too_large("the body", limit, "bytes")


async def _no_route(request: Request, error: Exception) -> Response:
    assert isinstance(error, HTTPException)
    allowed = (error.headers or {}).get("Allow")
    response = _error(request, f"this path takes {allowed}" if allowed else "there is no such path", error.status_code)
    response.headers.update(error.headers or {})
    return response


def _error(request: Request, cause: str, status: int) -> Response:
    """LanguageTool's clients take any JSON for a result, and expect an error as plain text."""
    if request.scope["path"].startswith(_LANGUAGETOOL):
        return PlainTextResponse(_encoded(f"Error: {cause}"), status, _ANSWER_HEADERS)
    return _json({"error": cause}, status)


def _response(answer: object) -> Response:
    if isinstance(answer, bytes):
        return Response(answer, headers=_ANSWER_HEADERS, media_type="application/octet-stream")
    return _json(answer)


def _json(answer: object, status: int = HTTPStatus.OK) -> Response:
    text = json.dumps(answer, ensure_ascii=False, separators=(",", ":"))
    return Response(_encoded(text), status, _ANSWER_HEADERS, "application/json")


def _encoded(text: str) -> bytes:
    """Half of a surrogate pair goes back as the escape that it came as."""
    return text.encode("utf-8", "backslashreplace")
