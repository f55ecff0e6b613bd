"""The serve command."""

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


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > _LAST_PORT:
        raise ArgumentTypeError(f"expected a port from 0 to {_LAST_PORT}, not {text!r}")
    return int(text)


def add_server_options(parser: ArgumentParser) -> None:
    parser.add_argument("--host", default=_LOOPBACK, help=f"default: {_LOOPBACK}, which only this computer can reach")
    parser.add_argument("--port", type=_port, default=_USUAL_PORT, help=f"default: {_USUAL_PORT}; 0 takes a free one")


def serve(analyzer: Analyzer, args: Namespace) -> int:
    if not all(map(find_spec, _PACKAGES)):
        raise SetupError('serve needs the extra [web]. In a clone of kolag, install it with: pip install ".[web]"')
    from ipaddress import ip_address

    from .._web import server

    with server.listen(args.host, args.port) as listener:
        server.warm_up(analyzer)
        if not ip_address(listener.getsockname()[0]).is_loopback:
            print("kolag: other computers can reach this server, with no password or encryption", file=sys.stderr)
        print(f"kolag is at {server.address_of(listener)} (Ctrl-C stops it)", flush=True)
        server.run(analyzer, listener)
    return OK
