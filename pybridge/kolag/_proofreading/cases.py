"""A case particle where the context network expects another, with the frames that give the reason: 사진이 찍고."""

import json
from collections.abc import Mapping
from typing import Any

import cython

if not cython.compiled:
    from .._native import Int, Void
    from .._tagger.steps import NAT, SOLID
    from .._usage.words import model_tables
    from .candidates import Candidate, Origin, Scope
    from .context import expecting
    from .parse import CLAUSE, Parse
    from .parse_speller import ParseSpeller
    from .rules import Rule, Rules

#: Another particle is proposed if it is likelier by so many nats.
_LEAST_CASE_LEAD = 2.8


@cython.final
@cython.cclass
class Cases:
    #: The frames of each predicate, as the lexicon writes them, with a bar between two.
    _frames: dict[str, str]
    _speller: ParseSpeller
    #: The forms of each particle that the network knows, the number of each form, and the rule that proposes each.
    _particles: list[list[str]]
    _classes: dict[str, int]
    _rules: list[Rule | None]

    def __init__(self, facts: Mapping[str, Any], rules: Rules, speller: ParseSpeller) -> None:
        self._frames, self._speller = {}, speller
        for frame, stems in facts["frames"]:
            for stem in stems.split():
                self._frames[stem] = f"{self._frames[stem]}|{frame}" if stem in self._frames else frame
        particles, suiting = json.loads(model_tables("context.bin").text("particles")), rules.suiting()
        self._classes = {form: number for number, forms in enumerate(particles) for form in forms} if suiting else {}
        self._particles, self._rules = particles, [suiting.get(forms[0]) for forms in particles]

    @cython.ccall
    def propose(self, parse: Parse, scope: Scope, found: list[Candidate]) -> Void:
        first, stop = parse.steps_in(scope.start, scope.end)
        for at in range(max(first, 1), stop):
            if parse.gap(at) == SOLID and parse.forms[at] in self._classes and not parse.is_stem(at):
                odds = expecting(parse, at).particles()
                typed, best = self._classes[parse.forms[at]], odds.index(max(odds))
                rule: Rule | None = self._rules[best] if best < len(self._rules) else None
                leads: bool = odds[best] - odds[typed] >= _LEAST_CASE_LEAD
                if leads and rule and rule.pattern and rule.pattern.holds(parse, at):
                    self._propose_suiting(parse, at, rule, odds, typed, found)

    @cython.cfunc
    def _propose_suiting(
        self, parse: Parse, at: Int, rule: Rule, odds: list[float], typed: Int, found: list[Candidate]
    ) -> Void:
        if not (change := self._speller.respelt(parse, at, at + 1, rule.parts)):
            return
        found.append(candidate := Candidate(parse, change, rule.name, Origin.CASE_PARTICLE))
        (best, second), particle = sorted(odds, reverse=True)[:2], rule.parts[0][0]
        predicates = self._predicates(parse, at, CLAUSE)[:2]
        taking = [lemma for lemma, frames in predicates if _wants(frames, particle)]
        # The frames of the nearest predicate are its cues. It costs the more, the nearer another particle comes.
        frames = predicates[0][1] if predicates else ""
        candidate.cues = _wants(frames, particle) - _wants(frames, self._particles[typed][0])
        next_word: bool = bool(self._predicates(parse, at, 1))
        candidate.stated = next_word and _wants(frames, particle) > 0 and candidate.cues >= 0
        candidate.fit, candidate.cost = best - odds[typed], round(NAT * (second - best))
        candidate.swap = typed * len(odds) + odds.index(best)
        if "en" in rule.stated and (taking or "{predicate}" not in rule.stated["en"]):
            lemma = "".join(taking[:1])
            candidate.reasons = [{one: rule.stated[one].replace("{predicate}", lemma) for one in ("en", "ko")}]

    @cython.cfunc
    def _predicates(self, parse: Parse, at: Int, words: Int) -> list[tuple[str, str]]:
        """Those in so many words after a step, each with its frames. A suffix makes one with the stem before it."""
        found = []
        for step in range(at + 1, parse.around(at, at + 1, words)[1]):
            kind = parse.tagger.types[parse.type(step)]
            if kind.citation:
                stem = parse.forms[step] if kind.starts_word else parse.forms[step - 1] + parse.forms[step]
                found.append((stem + kind.citation, self._frames.get(stem, "")))
        return found


@cython.cfunc
def _wants(frames: str, particle: str) -> Int:
    """2 if all these frames have a particle after their subject, 1 if some have it anywhere, and else 0."""
    slots = [frame.replace("/", " ").split() for frame in frames.split("|")]
    return (True in [particle in one for one in slots]) + (False not in [particle in one[1:] for one in slots])
