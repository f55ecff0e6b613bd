"""The candidates of a text: what the sources propose, less what may not be touched."""

import re
from collections.abc import Iterator
from typing import Final, Protocol

from .._native import direct, extension
from .._tagger.tagger import Tagger
from .candidates import Candidate, Change, Origin, Scope
from .facts import Facts
from .fitted.usage import Usage, shipped_usage
from .sheet import Sheet
from .sources.confusables import Confusables
from .sources.doubles import Doubles
from .sources.misfits import Misfits
from .sources.phrases import Phrases
from .sources.shapes import Shapes
from .sources.slips import Slips
from .sources.sounds import Sounds
from .sources.spaces import Spaces
from .speller import Speller

#: These stand for markup, and for code, in the prose of a document.
_MARKUP, _CODE = "\ufffc", "\u3400"
#: A template has both shapes of a particle: 을(를), (이)가, 을/를.
_TEMPLATE_AFTER, _TEMPLATE_BEFORE = re.compile(r"\([가-힣]{1,2}\)|/[가-힣](?![가-힣])"), re.compile(r"\([가-힣]\)\Z")
_SPACES = (Origin.MISSING_SPACE, Origin.EXTRA_SPACE)


class Source(Protocol):
    def candidates(self, sheet: Sheet, scope: Scope) -> Iterator[Candidate]: ...


def _all_sources(facts: Facts, usage: Usage) -> list[Source]:
    speller = Speller(facts)
    return [
        Shapes(facts, speller, usage),
        Sounds(facts, speller),
        Phrases(facts),
        Misfits(facts, speller),
        Spaces(facts, speller, usage),
        Confusables(facts, speller, usage),
        Doubles(facts, usage),
        Slips(facts, usage),
    ]


@extension
class Proposer:
    usage: Final[Usage]
    facts: Final[Facts]
    _sources: list[Source]

    def __init__(self, tagger: Tagger, usage: Usage) -> None:
        self.usage, self.facts = usage, Facts(tagger)
        self._sources = _all_sources(self.facts, usage)

    @classmethod
    def of(cls, tagger: Tagger) -> "Proposer":
        if cls not in tagger.derived:
            tagger.derived[cls] = cls(tagger, shipped_usage())
        found: Proposer = tagger.derived[cls]
        return found

    def candidates(self, sheet: Sheet, scope: Scope | None = None) -> list[Candidate]:
        """Where several sources propose the same, the first of them names it."""
        scope = scope or Scope(0, len(sheet.text))
        proposed: dict[Change, Candidate] = {}
        for source in self._sources:
            for candidate in source.candidates(sheet, scope):
                if scope.start <= candidate.change.start and candidate.change.end <= scope.end:
                    proposed.setdefault(candidate.change, candidate)
        return [one for one in proposed.values() if not _is_protected(sheet, one)]


@direct
def _is_protected(sheet: Sheet, candidate: Candidate) -> bool:
    """Whether a candidate changes nothing, or touches markup, code, a template or a word of the user's."""
    text, (start, end, new) = sheet.text, candidate.change
    near = text[max(start - 1, 0) : end + 1]
    if new == text[start:end] or _MARKUP in near or (_CODE in near and candidate.origin != Origin.EXTRA_SPACE):
        return True
    if candidate.origin not in _SPACES and _TEMPLATE_AFTER.match(text, end):
        return True
    if _TEMPLATE_BEFORE.search(text, max(start - len("(.)"), 0), start):
        return True
    # The ending of a user's verb may be mended, though that changes the verb's last syllable.
    return (
        len(sheet.tagger.tries) > 1 and candidate.origin != Origin.SHAPE and _changes_own_word(sheet, candidate.change)
    )


def _changes_own_word(sheet: Sheet, change: Change) -> bool:
    least = change.trimmed(sheet.text)
    own = (at for at in sheet.steps_in(change.start, change.end) if sheet.tagger.is_own(sheet.entries[at]))
    return any(sheet.starts[at] < 2 * least.end and 2 * least.start < sheet.ends[at] for at in own)
