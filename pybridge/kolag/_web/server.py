"""Listening, warming up and running."""

import socket
from concurrent.futures import ThreadPoolExecutor

import uvicorn

from .._analyzer import Analyzer
from .access import Access
from .api import Api
from .app import application
from .connections import HalfClosingProtocol

#: The threads last as long as the server. There are several, so that a long text does not hold up short ones.
_WORKERS = 4
#: Each connection may hold a body in memory. Any more get a 503.
_MOST_CONNECTIONS = 512
_SHUTDOWN_SECONDS = 5
#: Checking and conjugating these loads all that a first request would wait for.
_WARMING_TEXT, _WARMING_WORD = "학교을 가면 되요.", "가요"


def listen(host: str, port: int) -> socket.socket:
    try:
        # A name that has both kinds of address gets the IPv4 one.
        family, _, _, _, address = min(socket.getaddrinfo(host, port, type=socket.SOCK_STREAM))
        listener = socket.create_server(address[:2], family=family)
    except (OSError, UnicodeError) as error:
        cause = (getattr(error, "strerror", None) or str(error)).partition(" (")[0]
        raise OSError(f"cannot listen on {host}, port {port}: {cause}; choose another --host or --port") from None
    # Connections inherit this. Without it, the body of each answer waits for the head to be acknowledged.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def host_of(listener: socket.socket) -> str:
    """Its address, as a URL has it."""
    host: str = listener.getsockname()[0]
    return f"[{host}]" if listener.family == socket.AF_INET6 else host


def address_of(listener: socket.socket) -> str:
    return f"http://{host_of(listener)}:{listener.getsockname()[1]}"


def warm_up(analyzer: Analyzer) -> None:
    api = Api(analyzer)
    api.proofread({"text": _WARMING_TEXT})
    api.analyze({"text": _WARMING_TEXT})
    api.conjugate({"word": _WARMING_WORD})


def run(analyzer: Analyzer, listener: socket.socket, access: Access) -> None:
    """Serve until a signal comes. There is no access log, since a query string may hold a user's text."""
    with ThreadPoolExecutor(_WORKERS, "kolag-web") as workers:
        config = uvicorn.Config(
            application(analyzer, workers, access),
            http=HalfClosingProtocol,
            access_log=False,
            log_level="error",
            lifespan="off",
            ws="none",
            server_header=False,
            limit_concurrency=_MOST_CONNECTIONS,
            timeout_graceful_shutdown=_SHUTDOWN_SECONDS,
        )
        uvicorn.Server(config).run([listener])
