"""How likely a candidate is to mend a mistake, and whether a finding is sure. training/proofreading fits the trees."""

from functools import cache
from math import exp

import cython

if not cython.compiled:
    from .._usage.forest import Forest
    from .._usage.words import Usage, model_tables
    from .candidates import Candidate, Origin
    from .evidence import Evidence, Vocabulary, gathered, inputs_of
    from .rules import Rules

#: From these probabilities up, a candidate is offered beside a likelier one, is reported, and is safe to apply unread.
RIVAL, REPORTED, SAFE = 0.3, 0.5, 0.92
#: A typo that makes no word is reported from here, since it may be one though its correction is another.
_IF_NO_WORD = 0.4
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
    """A stem that the text uses again is no slip of the keys. What the lexicon states is always reported."""
    if candidate.certain or (candidate.origin == Origin.KEY_TYPO and evidence.typed_again):
        return float(candidate.certain)
    forest: Forest = _forest()
    plain: bool = candidate.origin == Origin.WRONG_SHAPE and evidence.gain_over_innocent >= PLAIN_SHAPE
    plain = plain or (candidate.origin == Origin.PARTICLE_SOUND and not candidate.cost)
    judged: float = 1 / (1 + exp(-forest.total(inputs_of(evidence)) - _FOR_PLAIN * plain))
    no_word: bool = candidate.origin >= Origin.SOUND_TYPO and evidence.typed.unknown > 0 and judged >= _IF_NO_WORD
    return max(judged, REPORTED * (candidate.stated or no_word))


@cython.ccall
def likely(candidates: list[Candidate], rules: Rules, usage: Usage, vocabulary: Vocabulary) -> list[Candidate]:
    """Those that may be reported or offered, and that no guard drops. Wrong shapes come before typos."""
    shapes: dict[tuple[int, int], Candidate] = {}
    for one in candidates:
        one.evidence = gathered(one, usage, vocabulary)
        one.probability, span = probability(one, one.evidence), (one.change.start, one.change.end)
        if one.origin == Origin.WRONG_SHAPE and not one.certain:
            shapes[span] = one
        elif one.origin == Origin.KEY_TYPO and span in shapes and _is_as_near(one.evidence, shapes[span].evidence):
            one.probability = max(one.probability, RIVAL)
    return [one for one in candidates if one.probability >= RIVAL and not rules.guard("allow", one)]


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
