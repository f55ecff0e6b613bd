"""The candidates of a text: what the sources propose, less what may not be touched."""

import json
from typing import Any

import cython

from .._tagger.tagger import Tagger

if not cython.compiled:
    from .._usage.words import Usage
    from .candidates import Candidate, Origin, Scope
    from .cases import Cases
    from .marks import is_prose
    from .parse import Parse
    from .parse_speller import ParseSpeller
    from .rules import Rules
    from .shapes import Shapes
    from .spaces import Spaces
    from .typos import Typos


@cython.final
@cython.dataclasses.dataclass(eq=False)
@cython.cclass
class Proposer:
    #: The lexicon's facts about mistakes, as prolog/kolag/compile/proofreading.pl lays them out.
    facts: dict[str, Any]
    usage: Usage
    speller: ParseSpeller
    rules: Rules
    _shapes: Shapes
    _cases: Cases
    _spaces: Spaces
    _typos: Typos

    def __init__(self, tagger: Tagger) -> None:
        self.facts, self.usage = json.loads(tagger.rules().text("proofreading")), Usage()
        self.speller = ParseSpeller(tagger, self.facts)
        self.rules = Rules(tagger, self.facts, self.speller)
        self._shapes = Shapes(tagger, self.facts, self.speller, self.usage)
        self._cases = Cases(self.facts, self.rules, self.speller)
        self._spaces, self._typos = Spaces(self.rules, self.usage), Typos(tagger, self.facts, self.usage)

    @cython.ccall
    def candidates(self, parse: Parse, scope: Scope) -> list[Candidate]:
        """Where several sources propose the same, the first of them names it, and it is stated if a rule of any is."""
        found: list[Candidate] = []
        self._shapes.propose(parse, scope, found)
        self.rules.propose(parse, scope, found)
        self._cases.propose(parse, scope, found)
        self._spaces.propose(parse, scope, found)
        self._typos.propose(parse, scope, found)
        distinct: dict[tuple[int, int, str], Candidate] = {}
        for one in found:
            if scope.start <= one.change.start < one.change.end <= scope.end and _may_stand(one):
                kept = distinct.setdefault((one.least.start, one.least.end, one.least.text), one)
                kept.certain, kept.stated = kept.certain or one.certain, kept.stated or (one.stated and one.explains)
        return list(distinct.values())


def proposer_of(tagger: Tagger) -> Proposer:
    if Proposer not in tagger.derived:
        tagger.derived[Proposer] = Proposer(tagger)
    found: Proposer = tagger.derived[Proposer]
    return found


@cython.cfunc
def _may_stand(candidate: Candidate) -> bool:
    """Whether a candidate changes something, and that is prose and no word of the user's."""
    parse, least = candidate.parse, candidate.least
    if (
        (least.start == least.end and not least.text)
        or not candidate.change.text
        or not is_prose(parse.text, candidate.change, least)
    ):
        return False
    # The ending of a user's verb may be mended, though that changes the verb's last syllable.
    if len(parse.tagger.tries) == 1 or candidate.origin == Origin.WRONG_SHAPE:
        return True
    first, stop = parse.steps_in(candidate.change.start, candidate.change.end)
    own = [at for at in range(first, stop) if parse.tagger.is_own(parse.entry(at))]
    return True not in [parse.start(at) < least.end and least.start < parse.end(at) for at in own]
