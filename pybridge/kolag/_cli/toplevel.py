"""The prolog command: SWI-Prolog's top level, with kolag loaded."""

import os
import signal
from argparse import Namespace

from .._analyzer import Analyzer
from .._files.installation import DATA


def prolog(analyzer: Analyzer, args: Namespace) -> int:
    import subprocess

    from .._bridge.program import swipl_command

    if args.grammar != "standard" or args.lexicon:
        raise ValueError("in Prolog, a query takes the options grammar(NameOrFolder) and lexicon(Files)")
    command = [*swipl_command(), "-s", os.path.join(DATA, "prolog", "kolag.pl"), *args.swipl_arguments]
    if os.name == "posix":
        os.execv(command[0], command)
    # Windows cannot replace a process. Ctrl-C is for the top level to answer.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    return subprocess.call(command)
