"""Single keys from a terminal."""

import codecs
import os
import re
import select
import sys
import termios
import tty
from collections.abc import Iterator, Sized
from contextlib import contextmanager, suppress

from .._usage.keyboard import keys_of

#: An arrow or a function key sends a sequence, whose digits and letters are no keys of their own.
_KEY = re.compile(r"\x1b(?:\[[0-?]*[ -/]*[@-~]|O.|.)?|.", re.DOTALL)
_END_OF_INPUT = "\4"
_SECONDS_BETWEEN_LOOKS = 0.1


def _keys(terminal: int, signals: Sized) -> Iterator[str]:
    decoder = codecs.getincrementaldecoder("utf-8")("replace")
    while not signals:
        if not select.select([terminal], [], [], _SECONDS_BETWEEN_LOOKS)[0]:
            # After Ctrl-Z and fg, the terminal is as the shell left it.
            tty.setcbreak(terminal, termios.TCSANOW)
        elif not (data := os.read(terminal, 1024)):
            return
        else:
            for key in _KEY.findall(decoder.decode(data)):
                if key == _END_OF_INPUT:
                    return
                # A writer of Korean may well have left the keyboard in Hangul.
                yield keys_of(key).decode() if "ㄱ" <= key <= "ㅣ" else key


@contextmanager
def keys(signals: Sized) -> Iterator[Iterator[str]]:
    """Each key as it is pressed, until Ctrl-D, a signal or a hang-up. What was typed before is dropped."""
    terminal = sys.stdin.fileno()
    modes = termios.tcgetattr(terminal)
    tty.setcbreak(terminal)
    try:
        with suppress(termios.error):
            yield _keys(terminal, signals)
    finally:
        with suppress(termios.error):
            termios.tcsetattr(terminal, termios.TCSAFLUSH, modes)
