"""Signs that what is spelt like a suffix is a word of its own, which needs the space before it."""

import unicodedata
from collections.abc import Iterable, Mapping
from typing import Any

from ..._tagger.steps import LINE, SPACE
from ..facts import Facts
from ..sheet import STOP, Sheet

#: Unicode's categories of the marks that open and close a bracket.
_OPENS, _CLOSES = "Ps", "Pe"
#: A label has at most so many words. One that nothing opens has at most so many characters.
_LABEL_WORDS, _BARE_LABEL = 4, len("12)")


def follows_label(sheet: Sheet, at: int) -> bool:
    """Whether all that stands before a step in its sentence is one bracket: (1), 1), [참고]."""
    before = sheet.around(range(at, at + 1), _LABEL_WORDS)[0]
    if not before or (sheet.gaps[before.start] != LINE and sheet.tags[before.start - 1] != STOP):
        return False
    start, end = sheet.span(before)
    kinds = [unicodedata.category(character) for character in sheet.text[start:end]]
    opened = kinds[0] == _OPENS if _OPENS in kinds else len(kinds) <= _BARE_LABEL
    return opened and kinds[-1] == _CLOSES and kinds.count(_CLOSES) == 1


class OwnWord:
    """One `own_word` fact."""

    def __init__(self, facts: Facts, row: Mapping[str, Any]) -> None:
        self._tests = {name: facts.test(written) for name, written in row.items()}

    def stands_at(self, sheet: Sheet, at: int, joined: Sheet, joint: int) -> bool:
        """Whether a step is such a word. `joined` is the text without its space, where it is the step `joint`."""
        if not self._tests["word"].holds(sheet, at):
            return False
        end = sheet.word_of(at).stop if "suffix" in self._tests else at + 1
        if end == sheet.size or sheet.gaps[end] != SPACE:
            return False
        suffixes, following = range(at + 1, end), range(end, sheet.word_of(end).stop)
        asked = {"suffix": suffixes[:1], "first": following[:1], "last": following[-1:], "with": following}
        return (
            all(self._finds(name, sheet, steps) for name, steps in asked.items() if name in self._tests)
            and not self._finds("without", sheet, following)
            and not self._finds("not_joined", joined, [joint])
        )

    def _finds(self, name: str, sheet: Sheet, steps: Iterable[int]) -> bool:
        return name in self._tests and any(self._tests[name].holds(sheet, step) for step in steps)
