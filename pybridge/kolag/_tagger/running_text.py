"""A text as words, morphemes and sentences, and with its spaces put back."""

from collections.abc import Iterable, Iterator
from itertools import groupby

from .._results import Morpheme, Reading, Sentence, Word
from .passage import Passage
from .steps import FIELDS, LINE, MISSING, SPACE, WITHIN
from .tagger import CAREFUL, QUICK, Tagger

_PAUSES = ("SF", "SP")
_NOUNS = ("NNG", "NNP", "XSN")
_BEFORE_AMOUNTS = (*_NOUNS, "NNB", "NP", "MM", "MAG", "MAJ")
_UNITS = ("NNB", "NR", "XSN", "SW", "SL")


def words(tagger: Tagger, text: str, whole: bool) -> list[Word]:
    found: list[Word] = []
    sentence = 0
    for passage in tagger.passages(text, QUICK):
        breaks = tagger.splitter.breaks(passage)
        found += passage.words(breaks, sentence, whole)
        sentence += len(breaks) + len(passage.steps_after(LINE))
    return found


def morphemes(tagger: Tagger, text: str, tags: Iterable[str] | str | None, whole: bool) -> list[Morpheme]:
    wanted = None if tags is None else _known_tags(tagger, [tags] if isinstance(tags, str) else tags)
    found: list[Morpheme] = []
    for passage in tagger.passages(text, CAREFUL):
        continued = set(passage.steps_after(WITHIN))
        at = 0
        while at < passage.size:
            parts = Reading(passage, at, whole).morphemes
            if at in continued:
                found[-1] = _continued(found[-1], parts[0])
            found += parts[at in continued :]
            at = passage.word_end(at)
    return found if wanted is None else [morpheme for morpheme in found if morpheme.tag in wanted]


def _continued(first: Morpheme, rest: Morpheme) -> Morpheme:
    return Morpheme(first.form, f"{first.surface} {rest.surface}", first.tag, first.gloss, first.start, rest.end)


def _known_tags(tagger: Tagger, tags: Iterable[str]) -> set[str]:
    wanted = set()
    for tag in tags:
        if not isinstance(tag, str):
            raise TypeError(f"expected a tag as a str, not {type(tag).__name__}")
        if tag.upper() not in tagger.known_tags:
            raise ValueError(f"unknown tag {tag!r}; the tags are {', '.join(sorted(tagger.known_tags))}")
        wanted.add(tag.upper())
    return wanted


def sentences(tagger: Tagger, text: str) -> list[Sentence]:
    found: list[Sentence] = []
    for passage in tagger.passages(text, CAREFUL):
        breaks = tagger.splitter.breaks(passage)
        tagged = _cut(passage, breaks).words(breaks, len(found), False)
        for _, group in groupby(tagged, lambda word: word.sentence):
            own = tuple(group)
            found.append(Sentence(text[own[0].start : own[-1].end], own[0].start, own[-1].end, own))
    return found


def _cut(passage: Passage, starts: Iterable[int]) -> Passage:
    """The same path, with a word starting at each of these steps."""
    path = passage.path[:]
    for step in starts:
        path[(step + 1) * FIELDS - 1] = SPACE
    return Passage(passage.tagger, passage.text, path)


def spaced(tagger: Tagger, text: str) -> str:
    parts = []
    done = 0
    for passage in tagger.passages(text, CAREFUL):
        for step in sorted({*_missing(tagger, passage), *_after_marks(tagger, passage)}):
            start = passage.morpheme(step).start
            parts += [text[done:start], " "] if start > done else []
            done = start
    return "".join([*parts, text[done:]])


def _missing(tagger: Tagger, passage: Passage) -> Iterator[int]:
    """The steps after a missing space. A well-formed compound of nouns stays as it was written."""
    for word, group in groupby(passage.steps_after(MISSING), passage.word_start):
        steps = list(group)
        nouns = all(tagger.tags[passage.type(at)] in _NOUNS for step in steps for at in (step - 1, step))
        if not (nouns and tagger.paths(passage.surface(word), None)):
            yield from steps


def _after_marks(tagger: Tagger, passage: Passage) -> list[int]:
    """The steps that start a word beside a run of another script, where the grammar needs no space but writing does."""
    found = []
    steps = passage.steps(0, passage.size)
    for at in range(1, len(steps)):
        before, kind = tagger.types[steps[at - 1].type], tagger.types[steps[at].type]
        if steps[at].gap or not kind.starts_word:
            continue
        after_pause = before.tag in _PAUSES and passage.morpheme(at - 1).form[-1] in ".,?!"
        if after_pause and kind.role == "stem":
            in_code = kind.tag in ("SL", "SN") and at > 1 and tagger.tags[steps[at - 2].type] in ("SL", "SN")
            found += [at] * (not in_code)
        elif _follows_suffix(passage, at) or (before.tag in _BEFORE_AMOUNTS and _is_amount(passage, at)):
            found.append(at)
    return found


def _follows_suffix(passage: Passage, at: int) -> bool:
    before, kind = (passage.tagger.types[passage.type(step)] for step in (at - 1, at))
    return before.role == "inflection" and before.tag != "XSN" and (kind.role == "stem" or _opens(passage, at))


def _is_amount(passage: Passage, at: int) -> bool:
    """Whether a step is a number with a counter or a unit after it. One that has none may be part of a name."""
    if passage.tagger.tags[passage.type(at)] != "SN" or at + 1 == passage.word_end(at):
        return False
    unit = passage.morpheme(at + 1)
    if unit.tag == "NNG" and len(unit.form) == 1:
        return not _ends_in_particle(passage.tagger, passage.morpheme(at).form + unit.form)
    return unit.tag in _UNITS


def _ends_in_particle(tagger: Tagger, word: str) -> bool:
    """Whether any reading of a word does."""
    return any(tagger.tags[path[-1].type].startswith("J") for path in tagger.paths(word, None))


def _opens(passage: Passage, at: int) -> bool:
    return passage.morpheme(at).form in "“‘「『"
