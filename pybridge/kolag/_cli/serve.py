"""The serve command."""

import re
import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from importlib.util import find_spec

from .._analyzer import Analyzer
from .._errors import SetupError
from .commands import OK

_LOOPBACK = "127.0.0.1"
#: LanguageTool's own port, where its add-ons look for a local server.
_USUAL_PORT = 8081
_LAST_PORT = 65535
_PACKAGES = ("starlette", "uvicorn")
_HOST = re.compile(r"\*|(\*\.)?[\w.-]+|\[[\da-f:.]+\]", re.ASCII)
_ORIGIN = re.compile(r"\*|null|[a-z][a-z\d+.-]*://([\w.-]+|\[[\da-f:.]+\])(:\d+)?", re.ASCII)


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > _LAST_PORT:
        raise ArgumentTypeError(f"expected a port from 0 to {_LAST_PORT}, not {text!r}")
    return int(text)


def _host(text: str) -> str:
    if not _HOST.fullmatch(text.lower()):
        raise ArgumentTypeError(f"expected an ASCII name with no scheme or port, such as example.org, not {text!r}")
    return text.lower()


def _origin(text: str) -> str:
    """As a browser would send it."""
    origin = re.sub(r"^(http://.*):80$|^(https://.*):443$", r"\1\2", text.lower().removesuffix("/"))
    if not _ORIGIN.fullmatch(origin):
        raise ArgumentTypeError(f"expected an ASCII origin with no path, such as https://example.org, not {text!r}")
    return origin


def add_server_options(parser: ArgumentParser) -> None:
    parser.add_argument("--host", default=_LOOPBACK, help=f"default: {_LOOPBACK}, which only this computer can reach")
    parser.add_argument("--port", type=_port, default=_USUAL_PORT, help=f"default: {_USUAL_PORT}; 0 takes a free one")
    for option, kind, metavar, purpose in (
        ("--allow-host", _host, "NAME", "answer to this host name as well as to local ones"),
        ("--allow-origin", _origin, "ORIGIN", "let the pages of this site call the server"),
    ):
        explained = f"{purpose}; '*' is any; may be repeated"
        parser.add_argument(option, type=kind, action="append", default=[], metavar=metavar, help=explained)


def serve(analyzer: Analyzer, args: Namespace) -> int:
    if not all(map(find_spec, _PACKAGES)):
        raise SetupError('serve needs the extra [web]. In a clone of kolag, install it with: pip install ".[web]"')
    from ipaddress import ip_address

    from .._web import server
    from .._web.access import LOCAL_HOSTS, Access

    with server.listen(args.host, args.port) as listener:
        server.warm_up(analyzer)
        hosts = [*LOCAL_HOSTS, server.host_of(listener), args.host, *args.allow_host]
        if not ip_address(listener.getsockname()[0]).is_loopback:
            hosts += [] if args.allow_host else ["*"]
            print("kolag: other computers can reach this server, with no password or encryption", file=sys.stderr)
        print(f"kolag is at {server.address_of(listener)} (Ctrl-C stops it)", flush=True)
        server.run(analyzer, listener, Access(hosts, args.allow_origin))
    return OK
