"""The kolag command in the tests' own process, where Prolog starts once. conftest.py makes a fixture of it."""

import io
import json
import os
import re
import sys
from contextlib import ExitStack
from pathlib import Path
from typing import NamedTuple
from unittest.mock import patch

import kolag
from kolag._cli import main

#: For programs that start `kolag` by its name.
PATH_WITH_KOLAG = os.pathsep.join([os.path.dirname(sys.executable), os.environ["PATH"]])


class Done(NamedTuple):
    status: int
    data: bytes
    errors: str

    @property
    def text(self):
        return self.data.decode()


def command(line, stdin=""):
    """`stdin` may be bytes."""
    out, errors = io.TextIOWrapper(io.BytesIO()), io.StringIO()
    data = stdin.encode() if isinstance(stdin, str) else stdin
    with ExitStack() as stack:
        for name, stream in (("stdin", io.TextIOWrapper(io.BytesIO(data))), ("stdout", out), ("stderr", errors)):
            stack.enter_context(patch.object(sys, name, stream))
        try:
            status = main(line.split() if isinstance(line, str) else line)
        except SystemExit as stop:
            status = stop.code
    out.flush()
    return Done(status, out.buffer.getvalue(), errors.getvalue())


def write(name, data):
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    Path(name).write_bytes(data.encode() if isinstance(data, str) else data)
    return Path(name)


def records(done):
    return [json.loads(line) for line in done.text.splitlines()]


def proposing(sure=(), unsure=()):
    """Within this block the proofreader finds just these mistakes, each given as a wrong text and its correction."""
    right = dict(sure) | dict(unsure)

    def proofread(_, text, **options):
        found = re.finditer("|".join(map(re.escape, right)), text)
        return [
            kolag.Finding(one[0], *one.span(), "spelling", "word", "why", (right[one[0]],), one[0] in dict(sure))
            for one in found
        ]

    return patch.object(kolag.Analyzer, "proofread", proofread)
