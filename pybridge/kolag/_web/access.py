"""Who may call the server. Its answers show what the user's word list holds, so a page of the open web may not."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from http import HTTPStatus

from starlette.datastructures import Headers
from starlette.middleware import Middleware
from starlette.middleware.cors import CORSMiddleware
from starlette.middleware.trustedhost import TrustedHostMiddleware
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Receive, Scope, Send

LOCAL_HOSTS = ("localhost", "*.localhost", "127.0.0.1", "[::1]")
#: Pages of this computer, browser extensions, and the pages of desktop programs. Any site can make its origin `null`.
_LOCAL_ORIGINS = (
    r"https?://(([\w-]+\.)*localhost|127(\.\d+){3}|\[::1\])(:\d+)?",
    r"(chrome|moz|ms-browser|safari|safari-web)-extension://[\w.-]+",
    r"(app|file|tauri|vscode-file|vscode-webview)://[\w.-]*",
)
#: The values of Sec-Fetch-Site for a request of the server's own page, and for one that no page made.
_OWN_SITES = ("same-origin", "none")
_REFUSAL = "Error: pages of this origin may not call the server; see the option --allow-origin"


@dataclass(frozen=True)
class Access:
    """The names that the server answers to, and the origins that may call it besides local ones. `*` is any."""

    hosts: Sequence[str]
    origins: Sequence[str]

    def checks(self) -> list[Middleware]:
        """A site can point a name of its own at this computer, and so be the server's origin. Its Host shows that."""
        return [
            Middleware(TrustedHostMiddleware, allowed_hosts=self.hosts, www_redirect=False),
            Middleware(_OriginCheck, allowed=self._origin_pattern()),
        ]

    def sharing(self) -> Middleware:
        """Lets the pages of the allowed origins read an answer."""
        allowed = self._origin_pattern()
        return Middleware(
            CORSMiddleware, allow_origin_regex=allowed, allow_methods=["GET", "POST"], allow_headers=["*"]
        )

    def _origin_pattern(self) -> str:
        return ".*" if "*" in self.origins else "|".join([*_LOCAL_ORIGINS, *map(re.escape, self.origins)])


class _OriginCheck:
    """Refuses before any work. CORS only hides the answer to a form's POST, whose time a page could still measure."""

    def __init__(self, app: ASGIApp, allowed: str) -> None:
        self._app, self._allowed = app, re.compile(allowed)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        answer = self._app if self._admits(scope) else PlainTextResponse(_REFUSAL, HTTPStatus.FORBIDDEN)
        await answer(scope, receive, send)

    def _admits(self, scope: Scope) -> bool:
        headers = Headers(scope=scope)
        origin, site = headers.get("origin"), headers.get("sec-fetch-site")
        if site in _OWN_SITES:
            return True
        if origin is None:
            # Either no browser sent this, or another site did, by a link or an image. It may link to the page.
            return site is None or scope["path"] == "/"
        return origin.partition("://")[2] == headers.get("host") or bool(self._allowed.fullmatch(origin))
