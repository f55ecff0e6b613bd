"""A text as words, morphemes and sentences, and with its spaces put back."""

from collections.abc import Iterable, Iterator
from itertools import groupby
from operator import attrgetter

from .._results import Morpheme, Reading, Sentence, Word
from .passage import Passage
from .steps import ENTRY, FIELDS, LINE, MISSING, RUN, SOLID, SPACE, WITHIN
from .tagger import CAREFUL, QUICK, READING, Tagger

# In steps. The counter of 3천5백만여명 is the fourth after its digits.
_REACH_OF_RUN = 4


def words(tagger: Tagger, text: str, whole: bool) -> list[Word]:
    found: list[Word] = []
    sentence = 0
    for passage in tagger.passages(text, QUICK):
        breaks = tagger.splitting.breaks(passage)
        found += passage.words(breaks, sentence, whole)
        sentence += len(breaks) + len(passage.steps_after(LINE))
    return found


def morphemes(tagger: Tagger, text: str, tags: Iterable[str] | str | None, whole: bool) -> list[Morpheme]:
    wanted = None if tags is None else _known_tags(tagger, [tags] if isinstance(tags, str) else tags)
    found: list[Morpheme] = []
    for passage in tagger.passages(text, READING):
        continued = passage.steps_after(WITHIN)
        if not (whole or continued):
            found += passage.every_morpheme()
            continue
        at, within = 0, set(continued)
        while at < passage.size:
            parts = Reading(passage, at, whole).morphemes
            if at in within:
                found[-1] = _continued(found[-1], parts[0])
            found += parts[at in within :]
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
    for passage in tagger.passages(text, READING):
        breaks = tagger.splitting.breaks(passage)
        tagged = (_cut(passage, breaks) if breaks else passage).words(breaks, len(found), False)
        for _, group in groupby(tagged, attrgetter("sentence")):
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
        for step in sorted({*_missing(tagger, passage), *_beside_runs(tagger, passage)}):
            start = passage.morpheme(step).start
            parts += [text[done:start], " "] if start > done else []
            done = start
    return "".join([*parts, text[done:]])


def _missing(tagger: Tagger, passage: Passage) -> Iterator[int]:
    """The steps after a missing space. A well-formed word stays as it was written, if the lexicon lets it be solid."""
    for first, group in groupby(passage.steps_after(MISSING), passage.word_start):
        steps, word = list(group), range(first, passage.word_end(first))
        solid = all(tagger.boundaries.spacing(passage, at, word) == "solid" for at in steps)
        if not (solid and tagger.paths(passage.surface(first), None)):
            yield from steps


def _beside_runs(tagger: Tagger, passage: Passage) -> Iterator[int]:
    """The steps that start a word near a run of another script, where the grammar needs no space but writing does."""
    entries, word = passage.path[ENTRY::FIELDS], range(0)
    for at in passage.steps_after(SOLID):
        word = word if at in word else range(passage.word_start(at), passage.word_end(at))
        near_run = RUN in entries[max(word.start, at - _REACH_OF_RUN) : at + 1]
        may_start = near_run and tagger.types[passage.type(at)].starts_word
        if may_start and tagger.boundaries.spacing(passage, at, word) == "spaced":
            yield at
