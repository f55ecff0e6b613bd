"""Which of the judged candidates stand together, and the words that each group of them changes."""

from collections.abc import Iterable, Iterator
from typing import Final

from .._native import compiled, direct, extension
from .candidates import Candidate, Change, Origin
from .judge import REPORTED, SAFE, SAFE_SLIP

#: A candidate that loses its words to another is still offered, and leaves that one unsure, if it is this likely.
_RIVAL = 0.3
_LISTED = (Origin.LISTED_STEM, Origin.PHRASE, Origin.MISFIT)


@extension
class Choice:
    candidate: Final[Candidate]
    probability: Final[float]
    #: Just the characters that it changes.
    least: Final[Change]
    rivals: Final[list[Candidate]]

    def __init__(self, candidate: Candidate, probability: float, least: Change) -> None:
        self.candidate, self.probability, self.least, self.rivals = candidate, probability, least, []


@direct
def are_sure(choices: list[Choice]) -> bool:
    """Whether these are safe to apply together unread."""
    together, least = 1.0, SAFE
    one: Choice
    for one in choices:
        if one.rivals or one.candidate.doubtful:
            return False
        together *= one.probability
        least = SAFE_SLIP if one.candidate.origin >= Origin.DOUBLED else least
    return together >= least


@direct
def _places(least: Change) -> range:
    """A character is an odd place, and the point before it an even one."""
    return (
        range(2 * least.start, 2 * least.start + 1)
        if least.start == least.end
        else range(2 * least.start + 1, 2 * least.end)
    )


def _unexplained(judged: list[tuple[float, Candidate]]) -> Iterator[tuple[float, Candidate]]:
    """Less the slips of a word that the lexicon lists as a mistake, and the shapes that a space alone made wrong.

    A listed phrase accounts for the shape of its last word too: 안절부절 못하는.
    """
    listed = {one.change.start for odds, one in judged if odds >= REPORTED and one.origin in _LISTED}
    joined = {one.change.start for odds, one in judged if odds >= REPORTED and one.explains_shape}
    phrases = {one.change.end for odds, one in judged if odds >= REPORTED and one.origin == Origin.PHRASE}
    for odds, one in judged:
        if one.origin == Origin.SHAPE and one.change.end in phrases:
            continue
        slip = one.origin >= Origin.SOUND_SLIP and one.change.start in listed
        if not slip and not (one.origin <= Origin.LISTED_STEM and one.change.start in joined):
            yield odds, one


def _exclude_each_other(one: Candidate, other: Candidate) -> bool:
    """Spaces and a wrong shape may be mended in one word, but its morphemes are spelt in only one way."""
    latest = max(one.origin, other.origin)
    return latest >= Origin.PHRASE or (latest <= Origin.LISTED_STEM and one.change[:2] == other.change[:2])


@compiled
def chosen(text: str, judged: list[tuple[float, Candidate]]) -> list[Choice]:
    """The likeliest candidates that do not clash, in the order of the text."""
    choices: list[Choice] = []
    by_character: dict[int, Choice] = {}
    by_place: dict[int, Choice] = {}
    for probability, candidate in sorted(_unexplained(judged), key=lambda pair: -pair[0]):
        if probability < _RIVAL and candidate.origin != Origin.LISTED_STEM:
            continue
        least, characters = candidate.change.trimmed(text), range(candidate.change.start, candidate.change.end)
        met = [by_character[at] for at in characters if at in by_character]
        clashes = [one for one in met if _exclude_each_other(one.candidate, candidate)]
        clashes += [by_place[place] for place in _places(least) if place in by_place]
        if clashes:
            winner = clashes[0]
            # A listed misspelling with two meanings gets both, however unlikely one is.
            rivals = probability >= _RIVAL or winner.candidate.origin == Origin.LISTED_STEM
            if rivals and winner.candidate.change[:2] == candidate.change[:2] and winner.least != least:
                winner.rivals.append(candidate)
        elif probability >= REPORTED:
            choices.append(choice := Choice(candidate, probability, least))
            by_character.update(dict.fromkeys(characters, choice))
            by_place.update(dict.fromkeys(_places(least), choice))
    return sorted(choices, key=lambda one: one.least[:2])


@direct
def applied(text: str, start: int, end: int, changes: Iterable[Change]) -> str:
    """These characters of a text, with changes that lie among them in order."""
    parts = []
    for change in changes:
        parts += [text[start : change.start], change.text]
        start = change.end
    return "".join([*parts, text[start:end]])


@compiled
def grouped(text: str, choices: list[Choice]) -> Iterator[tuple[int, int, list[Choice]]]:
    """The choices that touch the same words, with the span of those words. A word ends at a mark."""
    group: list[Choice] = []
    first = last = done = 0
    for choice in choices:
        start, end = choice.least[:2]
        if group and start > last:
            yield first, last, group
            group, done = [], last
        if not group:
            first = min(start, max(choice.candidate.change.start, done))
            # A space after a closing mark concerns the whole word that the mark closes.
            spacing = first == start and " " in (text[start : start + 1], choice.least.text)
            within = _is_printed if spacing else str.isalnum
            while first > done and within(text[first - 1]):
                first -= 1
        last = max(last, end, choice.candidate.change.end)
        while last < len(text) and text[last].isalnum():
            last += 1
        group.append(choice)
    if group:
        yield first, last, group


def _is_printed(character: str) -> bool:
    return not character.isspace()
