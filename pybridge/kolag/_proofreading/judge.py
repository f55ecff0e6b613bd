"""How likely a candidate is to be the writer's mistake. training/proofreading fits it."""

from functools import cache
from math import exp

from .candidates import Origin
from .evidence import Evidence
from .fitted.forest import Forest
from .fitted.usage import model_tables

#: From these probabilities up, a candidate is reported, and is safe to apply unread.
REPORTED, SAFE = 0.4, 0.92
#: No fact names the word that a slip is mended to, and a wrong guess changes the meaning.
SAFE_SLIP = 0.97

#: A wrong shape may be a real word if the right reading of that is less than this many nats behind.
#: The second number holds for a word that is above this level in edited text.
_CLOSE, _CLOSE_IF_COMMON, _COMMON = 10, 14, 4


@cache
def _forest() -> Forest:
    return Forest(model_tables("judge.bin"), len(Evidence._fields))


def may_be_meant(evidence: Evidence, glossed: bool) -> bool:
    """Only the writer knows which of two real words was meant, and how a title, a name or a term is spelt."""
    if evidence.titled or (glossed and evidence.origin != Origin.EXTRA_SPACE):
        return True
    if evidence.origin == Origin.SHAPE:
        # A word that the path takes for two may lack just a space: 고쳐지은.
        close = _CLOSE_IF_COMMON if evidence.typed_edited > _COMMON else _CLOSE
        return evidence.gain_over_innocent < close or evidence.typed_cuts > 0
    if evidence.origin == Origin.KEY_SLIP:
        # Known morphemes that fit together are a word, however rare: 다운로더.
        return not (evidence.typed_unknown or evidence.typed_cuts or evidence.typed_mistakes or evidence.typed_loose)
    if evidence.origin in (Origin.LISTED_STEM, Origin.PHRASE) and evidence.respelt and evidence.in_name:
        return True
    return evidence.origin == Origin.CONFUSABLE


def probability(evidence: Evidence) -> float:
    """A stem that the text uses again is no slip of the keys."""
    if evidence.origin == Origin.KEY_SLIP and evidence.typed_again:
        return 0
    return 1 / (1 + exp(-_forest().total(evidence)))
