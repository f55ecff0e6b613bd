"""The context model of case particles: which one suits a noun and the predicates after it. 사진이 찍고."""

import json
from array import array
from collections.abc import Mapping
from typing import Any

import cython

if not cython.compiled:
    from .._native import WORD, Const, Hash, Hashes, Int, Void
    from .._tagger.steps import MISSING, NAT, SOLID
    from .._usage.hashed import mixed
    from .._usage.network import Network
    from .._usage.words import model_tables
    from .candidates import Candidate, Origin, Scope
    from .parse import CLAUSE, Parse
    from .rules import Rule, Rules
    from .speller import Speller

#: How many features go to the hidden layer, and how many there are.
DEEP_FEATURES, CASE_FEATURES = 27, 43
_PREDICATES = frozenset(["VV", "VA", "VCP", "VCN", "XSV", "XSA"])
_DERIVING, _CLAUSE_ENDS = ("XSV", "XSA"), ("EC", "EF")
#: The cases of a clause are bits, in this order.
_CASE_TAGS = {"JKS": 1, "JKC": 1, "JKO": 2, "JKB": 4, "JX": 8, "JKG": 16, "JC": 32, "SP": 64}
_FARTHEST = cython.declare(Const, 3)
#: Another particle is proposed if it is likelier by so many nats.
_LEAST_CASE_LEAD = 2.5
#: From this lead up, an object that the frames require is always reported.
_LEAD_BY_FRAME = 3.5


@cython.cfunc
def _text_hash(text: str) -> Hash:
    state: Hash = 0
    for character in text:
        code: Hash = ord(character)
        state = (state * 65599 + code) & WORD
    return state


@cython.cfunc
def _form(parse: Parse, at: Int, first: Int, stop: Int) -> Hash:
    return _text_hash(parse.forms[at]) if first <= at < stop else 0


@cython.cfunc
def _word_stop(parse: Parse, at: Int, stop: Int) -> Int:
    at += 1
    while at < stop and parse.gap(at) == SOLID:
        at += 1
    return at


@cython.cfunc
def _predicate_after(parse: Parse, at: Int, stop: Int) -> Int:
    at += 1
    while at < stop and parse.tags[at] not in _PREDICATES:
        at += 1
    return min(at, stop)


@cython.cfunc
def _lemma(parse: Parse, at: Int) -> str:
    return parse.forms[at - 1] + parse.forms[at] if parse.tags[at] in _DERIVING else parse.forms[at]


@cython.cfunc
def _cases_among(parse: Parse, first: Int, stop: Int) -> Hash:
    """Those since the last end of a clause."""
    cases: Hash = 0
    for at in range(first, stop):
        cases = 0 if parse.tags[at] in _CLAUSE_ENDS else cases | _CASE_TAGS.get(parse.tags[at], 0)
    return cases


@cython.final
@cython.cclass
class Frames:
    """The frames of each predicate, as the lexicon writes them, with a bar between two."""

    of: dict[str, str]

    def __init__(self, facts: Mapping[str, Any]) -> None:
        self.of = {}
        for frame, stems in facts["frames"]:
            for stem in stems.split():
                self.of[stem] = f"{self.of[stem]}|{frame}" if stem in self.of else frame

    @cython.cfunc
    def _describe_predicate(self, parse: Parse, particle: Int, at: Int, stop: Int, keys: Hashes, key: Int) -> Void:
        """Six features: its lemma, its frames, its ending, what follows that, its distance, and the cases before it."""
        if at >= stop:
            return
        lemma, end = _lemma(parse, at), at + 1
        while end + 1 < stop and (parse.tags[end] == "EP" or not parse.tags[end].startswith("E")):
            end += 1
        words: Int = 0
        for step in range(particle + 1, at + 1):
            words += parse.gap(step) >= MISSING
        keys[key], keys[key + 1] = _text_hash(lemma), _text_hash(self.of.get(lemma, parse.tags[at]))
        keys[key + 2], keys[key + 3] = _form(parse, end, 0, stop), _form(parse, end + 1, 0, stop)
        keys[key + 4], keys[key + 5] = min(words, _FARTHEST + 1), _cases_among(parse, particle + 1, at)

    @cython.ccall
    def features(self, parse: Parse, at: Int) -> Any:
        """The hashes of what stands around a particle. None says which particle that is."""
        first, stop = parse.around(at, at + 1, CLAUSE)
        found = array("Q", bytes(8 * CASE_FEATURES))
        keys: Hashes = found
        near = _predicate_after(parse, at, stop)
        far = _predicate_after(parse, near, stop)
        self._describe_predicate(parse, at, near, stop, keys, 0)
        self._describe_predicate(parse, at, far, stop, keys, 6)
        keys[12] = _text_hash(_lemma(parse, third)) if (third := _predicate_after(parse, far, stop)) < stop else 0
        # The noun, and what modifies it.
        noun = _form(parse, at - 1, first, stop)
        keys[13], keys[14], keys[15] = noun, _text_hash(parse.tags[at - 1]), _text_hash(parse.forms[at - 1][-1:])
        keys[16], keys[17] = _form(parse, at - 2, first, stop), _form(parse, at - 3, first, stop)
        keys[18] = _cases_among(parse, first, at)
        # The rest of its word, and the next two words.
        second = _word_stop(parse, at, stop)
        last = _word_stop(parse, second, stop)
        keys[19], keys[20] = _form(parse, at + 1, first, second), _form(parse, second, first, stop)
        keys[21], keys[22] = _form(parse, last - 1, first, stop), _form(parse, last, first, stop)
        keys[23] = _form(parse, _word_stop(parse, last, stop) - 1, first, stop)
        keys[24] = _text_hash(parse.tags[second] + parse.tags[last - 1]) if last <= stop else 0
        keys[25] = _text_hash(parse.tags[at - 2]) if at - 2 >= first else 0
        keys[26] = _text_hash(parse.tags[last]) if last < stop else 0
        # Pairs, which the hidden layer is too small to remember.
        keys[27], keys[28], keys[29] = mixed(noun, keys[0]), mixed(noun, keys[6]), mixed(noun, keys[20])
        keys[30], keys[31], keys[32] = mixed(keys[0], keys[4]), mixed(keys[0], keys[5]), mixed(keys[0], keys[18])
        keys[33], keys[34] = mixed(keys[0], mixed(keys[2], keys[3])), mixed(keys[0], keys[15])
        keys[35], keys[36] = mixed(keys[6], keys[11]), mixed(keys[6], mixed(keys[2], keys[5]))
        keys[37], keys[38], keys[39] = mixed(noun, keys[16]), mixed(keys[20], keys[21]), mixed(noun, keys[24])
        keys[40], keys[41], keys[42] = noun, mixed(keys[0], keys[6]), mixed(keys[0], keys[20])
        for key in range(len(keys)):
            keys[key] = mixed(key + 1, keys[key])
        return found

    @cython.ccall
    def requires(self, parse: Parse, at: Int, particle: list[Any]) -> bool:
        """Whether the word after a step is a predicate that takes an object in every sense, and has none before it."""
        first, stop = parse.around(at, at + 1, CLAUSE)
        near, form, tags = _predicate_after(parse, at, stop), particle[0], particle[1]
        if (
            near >= parse.around(at, at + 1, 1)[1]
            or tags != ["JKO"]
            or _cases_among(parse, first, at) & _CASE_TAGS["JKO"]
        ):
            return False
        return False not in [form in frame.split() for frame in self.of.get(_lemma(parse, near), "").split("|")]

    @cython.ccall
    def predicate_taking(self, parse: Parse, at: Int, particle: str) -> str:
        """The first of the two predicates after a step whose frames have a particle, if either has."""
        stop = parse.around(at, at + 1, CLAUSE)[1]
        for _ in range(2):
            at = _predicate_after(parse, at, stop)
            if at < stop and particle in self.of.get(_lemma(parse, at), "").replace("/", " ").replace("|", " ").split():
                return f"{_lemma(parse, at)}{parse.tagger.types[parse.type(at)].citation}"
        return ""


@cython.final
@cython.cclass
class Cases:
    _frames: Frames
    _network: Network
    _speller: Speller
    #: The forms of each particle that the model knows, the number of each form, and the rule that proposes each.
    _particles: list[list[str]]
    _classes: dict[str, int]
    _rules: list[Rule | None]

    def __init__(self, facts: Mapping[str, Any], rules: Rules, speller: Speller) -> None:
        tables = model_tables("cases.bin")
        self._frames, self._network, self._speller = Frames(facts), Network(tables), speller
        particles, suiting = json.loads(tables.text("particles")), rules.suiting()
        self._classes = {form: number for number, forms in enumerate(particles) for form in forms} if suiting else {}
        self._particles, self._rules = particles, [suiting.get(forms[0]) for forms in particles]

    @cython.ccall
    def propose(self, parse: Parse, scope: Scope, found: list[Candidate]) -> Void:
        first, stop = parse.steps_in(scope.start, scope.end)
        for at in range(max(first, 1), stop):
            if parse.tags[at].startswith("JK") and parse.forms[at] in self._classes and parse.gap(at) == SOLID:
                logits = self._network.logits(self._frames.features(parse, at), DEEP_FEATURES)
                typed, best = self._classes[parse.forms[at]], logits.index(max(logits))
                rule: Rule | None = self._rules[best] if best < len(self._rules) else None
                if (
                    logits[best] - logits[typed] >= _LEAST_CASE_LEAD
                    and rule
                    and rule.pattern
                    and rule.pattern.holds(parse, at)
                ):
                    self._propose_suiting(parse, at, rule, logits, typed, found)

    @cython.cfunc
    def _propose_suiting(
        self, parse: Parse, at: Int, rule: Rule, logits: list[float], typed: Int, found: list[Candidate]
    ) -> Void:
        if change := self._speller.respelt(parse, at, at + 1, rule.parts):
            found.append(candidate := Candidate(parse, change, rule.name, Origin.CASE_PARTICLE))
            best, second = sorted(logits, reverse=True)[:2]
            predicate = self._frames.predicate_taking(parse, at, rule.parts[0][0])
            # The frames are its cues. It costs the more, the nearer another particle comes.
            candidate.cues = bool(predicate) - bool(self._frames.predicate_taking(parse, at, self._particles[typed][0]))
            candidate.fit, candidate.cost = best - logits[typed], round(NAT * (second - best))
            candidate.stated = candidate.fit >= _LEAD_BY_FRAME and self._frames.requires(parse, at, rule.parts[0])
            candidate.swap = typed * len(logits) + logits.index(best)
            if "en" in rule.stated and (predicate or "{predicate}" not in rule.stated["en"]):
                candidate.reasons = [{one: rule.stated[one].replace("{predicate}", predicate) for one in ("en", "ko")}]
