"""Where the tagger's best path through a labelled line is wrong, and how."""

from collections.abc import Iterable, Iterator
from enum import Enum, auto
from typing import Any, NamedTuple

from kolag._tagger.passage import Passage
from kolag._tagger.search import Search
from kolag._tagger.steps import FIELDS, GUESSES, LINE, MISSING, SPACE, Step, shifted
from kolag._tagger.tagger import SPACING, Tagger
from kolag._text import alone

from benchmarks.matching import outline

from .align import Label
from .lines import Line

# Mistakes keep the costs that the lexicon gives them.
_LIMITS = SPACING._replace(doubt=GUESSES)
#: How many steps on each side go with a misreading.
_CONTEXT = 4


class Fault(Enum):
    #: The morphemes are right, but not their features: a statement was taken for a question.
    FEATURES = auto()
    #: A tag, or the cutting of a compound.
    DETAIL = auto()
    #: A stem or a suffix.
    OUTLINE = auto()
    #: The words of a line that has no spaces.
    SPACES = auto()


class Misreading(NamedTuple):
    fault: Fault
    right: list[Step]
    found: list[Step]
    ends_line: bool


class _Placed(NamedTuple):
    label: Label | None
    start: int
    end: int
    gap: int


def misreadings(tagger: Tagger, line: Line) -> tuple[Search, list[Misreading]]:
    """The search, with the line loaded, and each run of words that it reads wrongly."""
    text, words = _written(line)
    search = tagger.search(text)
    passage = Passage(tagger, alone(text), search.best(_LIMITS, len(text)))
    found = []
    for first, end, run in _wrong_runs(passage, words):
        before, own = passage.steps(max(first - _CONTEXT, 0), first), passage.steps(first, end)
        right = _right_path(search, before, run)
        after = passage.steps(end, min(end + _CONTEXT, passage.size))
        got = [(morpheme.form, morpheme.tag) for morpheme in map(passage.morpheme, range(first, end))]
        fault = _fault(got, run, line.spaced)
        if line.spaced and _is_about_typed_spaces(fault, run, own + right):
            continue
        found.append(Misreading(fault, before + right + after, before + own + after, end + _CONTEXT >= passage.size))
    return search, found


def _is_about_typed_spaces(fault: Fault, run: list[_Placed], steps: list[Step]) -> bool:
    """The corpora do not say whether a space is missing from a word, and Kiwi often cuts an ending as if one were."""
    if any(step.gap == MISSING for word in run if word.label for step in word.label.paths[0]):
        return True
    return fault != Fault.OUTLINE and any(step.gap == MISSING for step in steps)


def _written(line: Line) -> tuple[str, list[_Placed]]:
    text, words = "", []
    for number, word in enumerate(line.words):
        gap = LINE if not text else MISSING if number in line.solid else SPACE
        text += " " * (gap == SPACE) + word.text
        words.append(_Placed(word.label, len(text) - len(word.text), len(text), gap))
    return text, words


def _wrong_runs(passage: Passage, words: Iterable[_Placed]) -> Iterator[tuple[int, int, list[_Placed]]]:
    """Each run of wrong words, after its first step and the one that follows its last."""
    found = list(zip(*(passage.path[field::FIELDS] for field in range(FIELDS)), strict=True))
    ends = passage.path[Step._fields.index("end") :: FIELDS]
    run: list[_Placed] = []
    first = at = 0
    for word in words:
        own = at
        while at < len(found) and ends[at] <= 2 * word.end:
            at += 1
        if not _agrees(found[own:at], word):
            first = first if run else own
            run.append(word)
        elif run:
            yield first, own, run
            run = []
    if run:
        yield first, at, run


def _agrees(steps: list[Any], word: _Placed) -> bool:
    if word.label is None:
        return True
    if not steps or steps[0][-1] != word.gap:
        return False
    shift = 2 * word.start
    own: list[Any] = [(kind, entry, start - shift, end - shift, gap) for kind, entry, start, end, gap in steps]
    own[0] = (*own[0][:-1], LINE)
    return tuple(own) in word.label.paths


def _right_path(search: Search, before: list[Step], run: list[_Placed]) -> list[Step]:
    """Of the paths that are equally right for each word, the likeliest."""
    right: list[Step] = []
    for label, start, _, gap in run:
        assert label
        context = (before + right)[-_CONTEXT:]
        paths = [context + shifted(list(path), start, gap) for path in label.paths]
        right += max(paths, key=lambda path: search.score(path, False) if len(paths) > 1 else 0)[len(context) :]
    return right


def _fault(got: list[tuple[str, str]], run: list[_Placed], spaced: bool) -> Fault:
    wanted = [morpheme for word in run if word.label for morpheme in word.label.morphemes]
    if got == wanted:
        return Fault.FEATURES
    if outline(got) == outline(wanted) and (spaced or len(run) == 1):
        return Fault.DETAIL
    return Fault.OUTLINE if spaced else Fault.SPACES
