"""A space put in or taken out: 할수, 사용 합니다.

The path and the context model of gaps say where to look, and the rules whether the morphemes there need the change.
"""

import cython

if not cython.compiled:
    from .._native import Int, Void
    from .._tagger.steps import MISSING, SOLID, SPACE, STRAY, UNKNOWN
    from .._tagger.syllables import is_syllable
    from .._usage.gaps import SCALE
    from .._usage.words import Usage
    from .candidates import Candidate, Origin, Scope
    from .parse import MISTAKE, Parse
    from .rules import Rule, Rules

#: The model's odds against a place, in nats: the least that count as evidence, and that make it worth a look.
_FAINTEST, _SUSPICIOUS = -6, -1
#: Two words that no corpus joins are read as one only at these odds.
_PLAIN = 1


@cython.final
@cython.dataclasses.dataclass
@cython.cclass
class Spaces:
    rules: Rules
    usage: Usage

    @cython.ccall
    def propose(self, parse: Parse, scope: Scope, found: list[Candidate]) -> Void:
        doubts = self.usage.gaps.doubts(parse.text, scope.start, scope.end, _FAINTEST * SCALE)
        places = {place for place, odds in doubts.items() if odds >= _SUSPICIOUS * SCALE}
        first, stop = parse.steps_in(scope.start, scope.end)
        for at in range(first, stop):
            loose: bool = parse.gap(at) == SPACE and (
                parse.forms[at] in self.rules.joining or parse.doubts[at] == STRAY
            )
            if parse.gap(at) == MISSING or (loose and self.rules.spacing("solid", parse, parse.start(at))):
                places.add(parse.start(at))
        place: Int
        for place in sorted(places):
            if scope.start < place < scope.end:
                odds: float = doubts.get(place, _FAINTEST * SCALE) / SCALE
                candidate = (
                    self._joined(parse, place, odds)
                    if parse.text[place - 1] == " "
                    else self._split(parse, place, odds)
                )
                if candidate is not None:
                    candidate.fit = odds
                    found.append(candidate)

    @cython.cfunc
    def _split(self, parse: Parse, place: Int, odds: float) -> Candidate | None:
        at = parse.step_at(place)
        if odds < 0 and not parse.starts_at(at, place):
            return None
        # Two words that the path parts already would be read the same with a space.
        parted: bool = parse.starts_at(at, place) and (parse.is_stem(at) or parse.is_mark(at - 1))
        rule = self.rules.spacing("spaced", parse, place)
        if (parted or place in parse.cuts) and not rule:
            return None
        candidate = Candidate(parse, parse.widened(place, place, " "), "", Origin.MISSING_SPACE)
        if place in parse.cuts:
            candidate.corrected = parse.as_read(candidate.change, place)
            return _by_rule(candidate, rule)
        window = parse.reread(candidate.change)
        place = candidate.place_in(window)
        if window.parse.doubts[window.parse.step_at(place)] == STRAY:
            return None
        return _by_rule(candidate, self.rules.spacing("spaced", window.parse, place))

    @cython.cfunc
    def _joined(self, parse: Parse, place: Int, odds: float) -> Candidate | None:
        if place < len("a ") or parse.text[place - 2].isspace():
            return None
        change, as_read = parse.widened(place - 1, place, ""), self.rules.spacing("solid", parse, place)
        unseen: bool = is_syllable(ord(parse.text[place - 2])) and not self.usage.levels(change.text)[1]
        if unseen and not as_read and odds < _PLAIN:
            return None
        candidate, window = Candidate(parse, change, "", Origin.EXTRA_SPACE), parse.reread(change)
        joined, joint = window.parse, candidate.place_in(window)
        at = joined.step_at(joint)
        whole: bool = joined.entry(at) != UNKNOWN and (joined.gap(at) == SOLID or not joined.starts_at(at, joint))
        # A word that the lexicon does not know to take a suffix may take it all the same.
        host: bool = not parse.is_mark(parse.step_at(place - 2))
        rule = (self.rules.spacing("solid", joined, joint) if whole else None) or (as_read if host else None)
        # The space may be all that makes a word beside it wrong: 않 았다.
        was_wrong: bool = MISTAKE in (parse.doubts[parse.step_at(place - 2)], parse.doubts[parse.step_at(place)])
        candidate.explains = was_wrong and not joined.doubts[joined.step_at(joint - 1)] and not joined.doubts[at]
        return _by_rule(candidate, rule)


@cython.cfunc
def _by_rule(candidate: Candidate, rule: Rule | None) -> Candidate | None:
    if rule is None:
        return None
    candidate.rule, candidate.stated = rule.name, rule.names_two_words()
    return candidate
