"""What the command says on standard error."""

import sys

from .._display.formats import printable


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"


def say(message: object) -> None:
    """It is one line whatever a file is named, since GitHub Actions obeys a line that starts with :: or holds ##[."""
    line = str(message).replace("\n", "\\n").replace("##[", "##\\[")
    print(printable(f"kolag: {line}"), file=sys.stderr)
