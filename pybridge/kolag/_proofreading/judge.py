"""How likely a candidate is to mend a mistake, and whether a finding is sure. training/proofreading fits the trees."""

from bisect import bisect_left
from functools import cache
from math import exp

import cython

if not cython.compiled:
    from .._native import Int
    from .._usage.forest import Forest
    from .._usage.words import Usage, model_tables
    from .candidates import Candidate, Origin
    from .evidence import Evidence, Vocabulary, gather, inputs_of
    from .rules import Rules

#: From these probabilities up, a candidate is offered beside a likelier one, is reported, and is safe to apply unread.
RIVAL, REPORTED, SAFE = 0.3, 0.6, 0.93
#: A typo that makes no word is reported from here, since it may be one though its correction is another.
_IF_NO_WORD = 0.4
#: So is a wrong shape, or a particle that the next word's frames have, and one that they favour over the typed one.
_IF_LISTED, _IF_REQUIRED = 0.5, 0.25
#: Mistakes come together. So a candidate is reported from the first probability up if one of the second is so few
#: characters away in its line.
_IF_BESIDE, _LIKELY, _BESIDE = 0.35, 0.8, 50
#: A missing space is reported from here up if another is likely before the next space.
_IF_RUN_ON = 0.12
#: A wrong word so few characters after a case particle may be all that makes the particle look wrong.
_MISLEADING = 12
#: No rule names the word that a typo is mended to, and a wrong guess changes the meaning.
SAFE_TYPO = 0.97
#: A wrong shape may be a real word if the right reading of that is less than this many nats behind.
#: The second number holds for a word that is above this level in edited text.
_CLOSE, _CLOSE_IF_COMMON, _COMMON = 10, 14, 4
#: A wrong shape is plain if every right reading is this many nats behind, and its odds then gain so many.
#: So is a particle after a sound that is certain.
PLAIN_SHAPE, _FOR_PLAIN = 12, 2.2
#: A typo rivals a wrong shape if its word is at most so many nats behind, and it costs no more than a neighbouring key.
_AS_NEAR, _NEAR_KEY = 2, 7


@cache
def _forest() -> Forest:
    return Forest(model_tables("judge.bin"))


@cython.ccall
def probability(candidate: Candidate, evidence: Evidence) -> float:
    """A stem that the text uses again is no slip of the keys."""
    if candidate.certain or (candidate.origin == Origin.KEY_TYPO and evidence.typed_again):
        return float(candidate.certain)
    forest: Forest = _forest()
    plain: bool = candidate.origin == Origin.WRONG_SHAPE and evidence.gain_over_innocent >= PLAIN_SHAPE
    plain = plain or (candidate.origin == Origin.PARTICLE_SOUND and not candidate.cost)
    judged: float = 1 / (1 + exp(-forest.total(inputs_of(evidence)) - _FOR_PLAIN * plain))
    return max(judged, REPORTED * (judged >= _least_reported(candidate, evidence)))


@cython.cfunc
def _least_reported(candidate: Candidate, evidence: Evidence) -> float:
    """What the lexicon states is always reported. A frame says less, since an object may be left out."""
    if candidate.stated:
        return 0 if candidate.origin != Origin.CASE_PARTICLE else _IF_REQUIRED if candidate.cues > 0 else _IF_LISTED
    if candidate.origin >= Origin.SOUND_TYPO and evidence.typed.unknown > 0:
        return _IF_NO_WORD
    return _IF_LISTED if candidate.origin <= Origin.MISSPELLING else REPORTED


@cython.ccall
def likely(
    candidates: list[Candidate], rules: Rules, usage: Usage, vocabulary: Vocabulary, mended: Candidate | None
) -> list[Candidate]:
    """Those that may be reported or offered, and that no guard drops. Wrong shapes come before typos.

    `mended` is the change that has just corrected their words, which makes it likelier that those lack a space too.
    """
    shapes: dict[tuple[int, int], Candidate] = {}
    gather(candidates, usage, vocabulary)
    for one in candidates:
        one.probability, span = probability(one, one.evidence), (one.change.start, one.change.end)
        if one.origin == Origin.WRONG_SHAPE and not one.certain:
            shapes[span] = one
        elif one.origin == Origin.KEY_TYPO and span in shapes and _is_as_near(one.evidence, shapes[span].evidence):
            one.probability = max(one.probability, RIVAL)
    kept = [one for one in candidates if one.probability >= _IF_RUN_ON and not rules.guard("allow", one)]
    mistakes = [one for one in kept if one.probability >= _LIKELY]
    places = sorted([one.least.start for one in mistakes])
    slurred = sorted([one.least.start for one in mistakes if one.origin == Origin.MISSING_SPACE])
    wrong_words = sorted([one.least.start for one in kept if one.probability >= REPORTED and _changes_word(one)])
    for one in kept:
        one.beside = _count_near(one, places, _BESIDE, _BESIDE) > (one.probability >= _LIKELY)
        one.beside = one.beside or (mended is not None and (mended.beside or not one.evidence.respelt))
        one.reported = one.probability >= (_IF_BESIDE if one.beside else REPORTED)
        if one.origin == Origin.CASE_PARTICLE and _count_near(one, wrong_words, 0, _MISLEADING):
            one.reported = False
        elif one.origin == Origin.MISSING_SPACE and one.beside and not one.reported:
            run = one.parse.widened(one.least.start, one.least.end, " ", False)
            one.reported = bisect_left(slurred, run.start) < bisect_left(slurred, run.end)
    return [one for one in kept if one.reported or one.probability >= RIVAL]


@cython.cfunc
def _changes_word(candidate: Candidate) -> bool:
    return candidate.origin >= Origin.PHRASE and candidate.origin != Origin.CASE_PARTICLE and candidate.evidence.respelt


@cython.cfunc
def _count_near(candidate: Candidate, places: list[int], before: Int, after: Int) -> Int:
    """How many of these places are in a candidate's line, within so many characters."""
    text, start, end = candidate.parse.text, candidate.change.start, candidate.change.end
    near = places[bisect_left(places, start - before) : bisect_left(places, end + after)]
    return len([at for at in near if "\n" not in text[min(at, start) : max(at, end)]])


@cython.cfunc
def _is_as_near(typo: Evidence, shape: Evidence) -> bool:
    """Whether a slip of the keys explains an unseen word about as well as a wrong shape does: 쉬을, for 쉬울."""
    return typo.typed.anywhere == 0 and typo.gain > shape.gain - _AS_NEAR and typo.cost <= _NEAR_KEY


@cython.ccall
def is_sure(choices: list[Candidate], rules: Rules) -> bool:
    """Whether the changes of a finding are safe to apply unread. Nothing else decides that."""
    together, least = 1.0, SAFE
    for one in choices:
        if one.rivals or one.doubtful or rules.guard("unsure", one):
            return False
        if not one.certain and _may_be_a_word(one.evidence):
            return False
        together *= one.probability
        least = SAFE_TYPO if one.origin >= Origin.DOUBLING else least
    return together >= least


@cython.cfunc
def _may_be_a_word(evidence: Evidence) -> bool:
    typed = evidence.typed
    if evidence.origin == Origin.WRONG_SHAPE:
        # A word that the path takes for two may lack just a space: 고쳐지은.
        return evidence.gain_over_innocent < (_CLOSE_IF_COMMON if typed.edited > _COMMON else _CLOSE) or typed.cuts > 0
    if evidence.origin == Origin.SOUND_TYPO:
        return typed.edited > 1
    # Known morphemes that fit together are a word, however rare: 다운로더.
    return evidence.origin == Origin.KEY_TYPO and not (typed.unknown or typed.cuts or typed.mistakes or evidence.loose)
