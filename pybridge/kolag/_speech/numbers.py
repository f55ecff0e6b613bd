"""Numbers in words, by the table that Prolog compiles. prolog/kolag/core/numbers.pl is the specification."""

import json
import re
from collections.abc import Sequence
from functools import partial

from .._errors import LexiconError
from .._tagger.tables import Tables

_LONGEST_NUMBER = 20
_LINE_WITH_DIGIT = re.compile("^[^0-9\n]*[0-9].*", re.MULTILINE)


class Numbers:
    def __init__(self, tables: Tables) -> None:
        table = json.loads(tables.text("numbers"))
        if not table["rules"]:
            raise LexiconError("the grammar has no aloud/2 fact, so it cannot read numbers")
        self._rules = [partial(re.compile(regex).sub, partial(self._say, said)) for regex, said in table["rules"]]
        self._names: dict[tuple[str, str], str] = {(style, key): name for style, key, name in table["names"]}
        self._powers: list[tuple[int, str, int, str]] = sorted(
            ((int(value), name, one, gap) for value, name, one, gap in table["powers"]), reverse=True
        )

    def aloud(self, text: str) -> str:
        """The cleaned `text` with its numbers spelt out."""
        return _LINE_WITH_DIGIT.sub(self._line, text)

    def _line(self, match: re.Match[str]) -> str:
        line = match[0]
        for rule in self._rules:
            line = rule(line)
        return line

    def _say(self, pieces: Sequence[Sequence[str]], match: re.Match[str]) -> str:
        return "".join([self._said(style, match[text]) if style else text for style, text in pieces])

    def _said(self, style: str, written: str) -> str:
        if style in ("digits", "dialled"):
            return "".join([self._names.get((style, digit), digit) for digit in written])
        if style not in ("sino", "native", "counting"):
            return self._names.get((style, written.lower()), written)
        if len(written) > _LONGEST_NUMBER or not written.isdecimal():
            return self._said("digits", written)
        return self._names.get((style, str(int(written)))) or self._sino(int(written))

    def _sino(self, number: int) -> str:
        for value, name, one_is_said, gap in self._powers:
            if value <= number:
                count, rest = divmod(number, value)
                start = self._sino(count) if count > 1 or one_is_said else ""
                return start + name + (gap + self._sino(rest) if rest else "")
        return self._said("digits", str(number))
