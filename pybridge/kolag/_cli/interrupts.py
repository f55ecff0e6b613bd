"""Ctrl-C while the kolag command is still importing.

Python imports the whole package before any code of the command runs, so the package imports this first. It does
nothing in a program that uses kolag as a library.
"""

import os
import signal
import sys

INTERRUPTED = 130
INTERRUPTED_LINE = "kolag: interrupted\n"
_STANDARD_ERROR = 2


def _is_command() -> bool:
    program = sys.argv[0] if getattr(sys, "argv", None) else ""
    if program == "-m":
        # The module's name stands just before its arguments.
        return sys.orig_argv[-len(sys.argv)] in ("kolag", "-mkolag")
    return os.path.basename(program) in ("kolag", "kolag.exe")


def _stop(*_: object) -> None:
    os.write(_STANDARD_ERROR, INTERRUPTED_LINE.encode())
    os._exit(INTERRUPTED)


def raise_on_interrupt() -> None:
    """From here on the command catches KeyboardInterrupt itself, and can clean up."""
    if signal.getsignal(signal.SIGINT) is _stop:
        signal.signal(signal.SIGINT, signal.default_int_handler)


def ignore_interrupts() -> None:
    """The command has its exit status, and only has to end."""
    if _GUARDED:
        signal.signal(signal.SIGINT, signal.SIG_IGN)


_GUARDED = _is_command() and signal.getsignal(signal.SIGINT) is signal.default_int_handler
if _GUARDED:
    signal.signal(signal.SIGINT, _stop)
