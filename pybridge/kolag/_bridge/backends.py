"""The two ways to call SWI-Prolog. Each runs one deterministic goal on strings and leaves no query open."""

import atexit
import ctypes
import os
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any, Protocol

from .program import bundled_environment

# Without its collector thread SWI-Prolog runs only while it is called, so the process can fork between calls.
_START = "set_prolog_gc_thread(false), use_module(File, []), kolag_start:load_server"
# Neither library takes options for SWI-Prolog, which looks for the user's init.pl under this variable.
_NO_INIT_FILE = {"XDG_CONFIG_HOME": os.path.dirname(__file__)}


@contextmanager
def _environment(variables: dict[str, str]) -> Iterator[None]:
    before = {name: os.environ[name] for name in variables if name in os.environ}
    os.environ.update(variables)
    try:
        yield
    finally:
        for name in variables:
            del os.environ[name]
        os.environ.update(before)


class Backend(Protocol):
    def serve(self, operation: str, arguments: Sequence[str]) -> str: ...


class Janus:
    def __init__(self, start: str) -> None:
        with _environment(_NO_INIT_FILE):
            import janus_swi

        janus_swi.query_once(_START, {"File": start})
        self._janus = janus_swi

    def serve(self, operation: str, arguments: Sequence[str]) -> str:
        # apply_once crashes in a thread that has no engine. Attaching is counted, so one that has keeps it.
        self._janus.attach_engine()
        try:
            reply: str = self._janus.apply_once("kolag_server", "serve", operation, list(arguments))
        finally:
            self._janus.detach_engine()
        return reply


class Pyswip:
    """pyswip finds and starts the library. Its query layer parses text and is not thread-safe, so calls go below it."""

    def __init__(self, start: str) -> None:
        started_here = "pyswip" not in sys.modules
        # pyswip encodes the program's arguments as it loads, and fails on a file name that is not UTF-8.
        arguments, sys.argv = sys.argv, ["kolag"]
        # A process can hold one SWI-Prolog, and janus has loaded the system's.
        bundled = {} if "janus_swi" in sys.modules else bundled_environment()
        try:
            with _environment(_NO_INIT_FILE | bundled):
                from pyswip import core
        finally:
            sys.argv = arguments
        if started_here:
            # PL_cleanup frees the whole lexicon, and must run in the thread that started Prolog.
            atexit.unregister(core.cleanupProlog)
        self._core = core
        handle, number = ctypes.c_size_t, ctypes.c_int

        def function(name: str, result: Any, *arguments: Any) -> Any:
            # Only the call that runs Prolog is worth releasing the GIL for.
            prototype = ctypes.CFUNCTYPE if name == "PL_call_predicate" else ctypes.PYFUNCTYPE
            return prototype(result, *arguments)((name, core._lib))

        self._thread_self = function("PL_thread_self", number)
        self._attach = function("PL_thread_attach_engine", number, ctypes.c_void_p)
        self._detach = function("PL_thread_destroy_engine", number)
        self._open_frame = function("PL_open_foreign_frame", handle)
        self._discard_frame = function("PL_discard_foreign_frame", None, handle)
        self._mark_strings = function("PL_mark_string_buffers", None, ctypes.c_void_p)
        self._release_strings = function("PL_release_string_buffers_from_mark", None, handle)
        self._new_terms = function("PL_new_term_refs", handle, handle)
        self._put_nil = function("PL_put_nil", ctypes.c_bool, handle)
        self._put_text = function("PL_put_chars", ctypes.c_bool, handle, number, handle, ctypes.c_char_p)
        self._cons = function("PL_cons_list", ctypes.c_bool, handle, handle, handle)
        self._call = function("PL_call_predicate", ctypes.c_bool, handle, number, handle, handle)
        self._get_text = function("PL_get_nchars", ctypes.c_bool, handle, ctypes.c_void_p, ctypes.c_void_p, number)
        predicate = function("PL_predicate", handle, ctypes.c_char_p, number, ctypes.c_char_p)
        self._run(predicate(b"set_prolog_gc_thread", 1, b"system"), "false", [], core.PL_ATOM)
        self._run(predicate(b"use_module", 2, b"system"), start, [], core.PL_ATOM)
        self._run(predicate(b"load_server", 0, b"kolag_start"), "load_server", [], core.PL_ATOM)
        self._serve = predicate(b"serve", 3, b"kolag_server")

    def serve(self, operation: str, arguments: Sequence[str]) -> str:
        return self._run(self._serve, operation, arguments, self._core.PL_STRING)

    def _run(self, predicate: int, first: str, texts: Sequence[str], kind: int) -> str:
        """Call predicate(First, Texts, Reply), or as many of these as it takes."""
        core = self._core
        borrowed = self._thread_self() < 0
        if borrowed and self._attach(None) < 0:
            raise RuntimeError("SWI-Prolog could not start an engine for this thread")
        # Text that comes out of Prolog stays in a stack of buffers until it is released.
        mark = ctypes.c_size_t()
        self._mark_strings(ctypes.byref(mark))
        frame = self._open_frame()
        try:
            terms = self._new_terms(4)
            data = first.encode()
            self._put_text(terms, kind | core.REP_UTF8, len(data), data)
            self._put_nil(terms + 1)
            for text in reversed(texts):
                data = text.encode()
                self._put_text(terms + 3, kind | core.REP_UTF8, len(data), data)
                self._cons(terms + 1, terms + 3, terms + 1)
            if not self._call(0, core.PL_Q_NODEBUG, predicate, terms):
                raise RuntimeError(f"SWI-Prolog failed on {first}")
            length, address = ctypes.c_size_t(), ctypes.c_void_p()
            flags = core.CVT_STRING | core.REP_UTF8 | core.BUF_DISCARDABLE
            if self._get_text(terms + 2, ctypes.byref(length), ctypes.byref(address), flags):
                return ctypes.string_at(address, length.value).decode()
            return ""
        finally:
            self._discard_frame(frame)
            self._release_strings(mark)
            if borrowed:
                self._detach()
