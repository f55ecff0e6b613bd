"""The process's one Prolog engine, and the protocol of prolog/kolag/bridge/server.pl."""

import json
import sys
import threading
from collections.abc import Callable
from importlib.util import find_spec
from typing import Any, ClassVar

from .._errors import IllFormedError, KolagError, LexiconError, SetupError, warn_of_depth_cut
from .._files.installation import data_folder
from . import LOCK, STARTED
from .backends import Backend, Janus, Pyswip
from .program import swipl_command

_BACKENDS: dict[str, Callable[[str], Backend]] = {"janus": Janus, "pyswip": Pyswip}
_ERRORS = {"ill_formed": IllFormedError, "lexicon": LexiconError, "argument": ValueError}


class Bridge:
    _running: ClassVar["Bridge | None"] = None

    def __init__(self, name: str) -> None:
        self.name = name
        self._backend = _BACKENDS[name]((data_folder() / "prolog" / "kolag" / "bridge" / "start.pl").as_posix())
        #: Analyzers to release. A finaliser may run in the middle of a call, so it only adds to this list.
        self.dropped: list[str] = []

    @classmethod
    def start(cls, backend: str) -> "Bridge":
        with LOCK:
            if cls._running is None:
                cls._running = cls._first_working(backend)
                STARTED.set()
            if backend not in ("auto", cls._running.name):
                raise SetupError(f"this process already runs Prolog through {cls._running.name}, and can have only one")
            return cls._running

    @classmethod
    def _first_working(cls, backend: str) -> "Bridge":
        janus_first = find_spec("janus_swi") and "pyswip" not in sys.modules
        names = [backend] if backend != "auto" else ["janus", "pyswip"] if janus_first else ["pyswip"]
        cause: Exception | None = None
        for name in names:
            try:
                return cls(name)
            except Exception as error:  # pyswip has several exceptions for a library that it cannot find
                cause = error
        swipl_command()  # If SWI-Prolog is missing, that is the error to report.
        if backend == "janus":
            raise SetupError(f"janus needs SWI-Prolog 9.1.12 or later and kolag's extra [janus]: {cause}") from cause
        raise SetupError(f"cannot start SWI-Prolog 9.0.4 or later: {cause}") from cause

    def call(self, operation: str, *arguments: str) -> str:
        with LOCK:
            if self.dropped:
                self._backend.serve("release", [self.dropped.pop() for _ in range(len(self.dropped))])
            reply = self._backend.serve(operation, arguments)
        return _result(reply)

    def json(self, operation: str, *arguments: str) -> Any:
        return json.loads(self.call(operation, *arguments))

    def slow_call(self, operation: str, *arguments: str) -> str:
        """Run in a thread, so that Ctrl-C reaches Python here and can stop Prolog there."""
        replies: list[str] = []
        done = threading.Event()

        def work() -> None:
            try:
                replies.append(self._backend.serve("stoppable", [operation, *arguments]))
            finally:
                done.set()

        worker = threading.Thread(target=work, name="kolag")
        with LOCK:
            try:
                worker.start()
                done.wait()
            finally:
                while worker.ident and not done.is_set():
                    self._backend.serve("interrupt", [])
                    done.wait(0.05)
        return _result(replies[0] if replies else "Einternal no reply")


def _result(reply: str) -> str:
    if reply[0] == "K":
        return reply[1:]
    head, _, rest = reply[1:].partition(" ")
    if reply[0] == "D":
        warn_of_depth_cut(head)
        return rest
    raise _ERRORS[head](rest) if head in _ERRORS else KolagError(f"internal error: {rest}")
