"""What the judge knows of a candidate."""

import re
from bisect import bisect_left
from typing import NamedTuple

from .._native import direct, extension
from .._tagger.steps import GUESSES, MISSING, NAT, SURE, UNKNOWN
from .._text import cleaned
from .candidates import Candidate, Change, Origin
from .fitted.usage import Usage
from .names import is_in_name, is_in_title
from .sheet import PROOFREADING, Sheet
from .speller import MISTAKE

#: What stands for evidence that is not to be had.
ABSENT = -1
#: The gain over a text that has no innocent reading at all.
_UNRIVALLED = 30
#: How many steps on each side are near.
_NEAR_STEPS = 12
_HANGUL = re.compile("[가-힣ㄱ-ㅣ]+")
_LOOSE = re.compile("[ㄱ-ㅣ]")
_FIRST_SYLLABLES = re.compile(r"(?<!\w)[가-힣]{1,8}")
_LAST_CHARACTER = "\U0010ffff"
_OPENING, _CLOSING = "‘“'\"<《〈「『([", "’”'\">》〉」』(["
#: The judge knows a tag by its place here. Tags that act alike stand together.
_TAGS = {
    tag: number
    for number, tag in enumerate(
        """NNP NNG SL SH SN NR NP NNB XSN XPN MM MAG MAJ IC VV VA VX VCN XSV XSA VCP EP EC EF ETM ETN
        JKG JKS JKC JKO JKB JKQ JKV JC JX SS SW SP SF""".split()  # noqa: SIM905
    )
}
_OF_STEMS = (Origin.SOUND_SLIP, Origin.KEY_SLIP)
_WITHOUT_MISTAKES, _WITHOUT_GUESSES = (
    PROOFREADING._replace(doubt=GUESSES, tabled=False),
    PROOFREADING._replace(doubt=SURE),
)


class Evidence(NamedTuple):
    origin: int
    cost: float
    fit: float
    cues: int
    #: Whether more than spaces change.
    respelt: int
    #: In nats: how much likelier the tagger finds the change than the text, and than the text read as right.
    gain: float
    gain_over_innocent: float
    #: The levels of the rarest typed word and of the rarest proposed one, in edited text and in all text.
    typed_edited: int
    typed_anywhere: int
    proposed_edited: int
    proposed_anywhere: int
    #: How much commoner the proposed words are.
    lead_edited: int
    lead_anywhere: int
    typed_stem: int
    proposed_stem: int
    #: How often the text starts another word with the typed stem, and with the proposed one.
    typed_again: int
    proposed_again: int
    #: Whether the words stand in quotation marks or before a gloss, and whether they are all that their line has.
    quoted: int
    alone: int
    #: Whether they lie in the brackets of a title, and whether the change is to a noun that is part of a longer name.
    titled: int
    in_name: int
    #: Of the typed words: how many of their morphemes there are, are unknown, are names, and lack a space before them.
    typed_steps: int
    typed_unknown: int
    typed_names: int
    typed_cuts: int
    #: How many are a listed mistake, and how many are letters that joined no syllable.
    typed_mistakes: int
    typed_loose: int
    #: The same of the proposed words, where a doubt is an unknown stem, a guess, a mistake or a missing space.
    proposed_steps: int
    proposed_doubts: int
    proposed_names: int
    #: The characters of the typed words before the change and after it, and all of them with no space between.
    size_before: int
    size_after: int
    run_size: int
    #: At the change, the tag of the typed morpheme, and whether that starts earlier.
    typed_tag: int
    typed_inside: int
    #: The tags of the proposed morphemes there, and of the one before the words and the one after them.
    tag_left: int
    tag_right: int
    tag_before: int
    tag_after: int
    #: The tags of the first and the last proposed morpheme.
    tag_first: int
    tag_last: int
    #: How many other names and unknown stems stand near. Names come in company.
    names_near: int


@extension
class Vocabulary:
    """How the words of a whole text start."""

    _source: str
    _words: list[str] | None

    def __init__(self, source: str) -> None:
        self._source = source
        self._words = None

    @direct
    def uses(self, stem: str) -> int:
        if self._words is None:
            self._words = sorted(_FIRST_SYLLABLES.findall(cleaned(self._source)))
        return bisect_left(self._words, stem + _LAST_CHARACTER) - bisect_left(self._words, stem) if stem else 0


@direct
def _tag(sheet: Sheet, at: int) -> int:
    return _TAGS.get(sheet.tags[at], len(_TAGS)) if 0 <= at < sheet.size else ABSENT


@direct
def _levels(usage: Usage, text: str) -> tuple[int, int]:
    edited = anywhere = ABSENT
    for word in text.split():
        if _HANGUL.fullmatch(word):
            one, other = usage.levels(word)
            edited, anywhere = (one, other) if edited == ABSENT else (min(edited, one), min(anywhere, other))
    return edited, anywhere


@direct
def _counts(sheet: Sheet, steps: range) -> tuple[int, int, int, int]:
    """How many steps are unknown, are names, lack a space, and are guesses or mistakes."""
    first: int = steps.start
    unknown: int = 0
    names: int = 0
    cuts: int = 0
    doubts: int = 0
    for at in range(first, min(steps.stop, sheet.size)):
        unknown += sheet.entries[at] == UNKNOWN
        names += sheet.tags[at] == "NNP"
        cuts += at > first and sheet.gaps[at] == MISSING
        doubts += sheet.doubts[at] != 0
    return unknown, names, cuts, doubts


@direct
def _gain_over_innocent(sheet: Sheet, candidate: Candidate, gain: float) -> float:
    """The gain over the typed words where their path may not take the kind of fault that the candidate mends."""
    start, end, _ = candidate.change
    _, _, cuts, doubts = _counts(sheet, sheet.steps_in(start, end))
    if candidate.origin == Origin.MISSING_SPACE and cuts:
        limits = _WITHOUT_GUESSES
    elif candidate.origin <= Origin.LISTED_STEM and doubts:
        limits = _WITHOUT_MISTAKES
    else:
        return min(gain, _UNRIVALLED)
    innocent = sheet.reread(Change(start, end, sheet.text[start:end]), limits)
    if sheet.tagger.about["unread"] in innocent.sheet.types:
        return _UNRIVALLED
    return min((sheet.reread(candidate.change).score - innocent.score) / NAT, _UNRIVALLED)


@direct
def gathered(sheet: Sheet, candidate: Candidate, usage: Usage, vocabulary: Vocabulary) -> Evidence:
    change, text = candidate.change, sheet.text
    start: int = change.start
    end: int = change.end
    typed, proposed = text[start:end], sheet.reread(change)
    gain = (proposed.score - sheet.score(start, end)) / NAT
    steps, new, least = sheet.steps_in(start, end), proposed.sheet, change.trimmed(text)
    new_steps = new.steps_in(proposed.start, proposed.end)
    typed_edited, typed_anywhere = _levels(usage, typed)
    proposed_edited, proposed_anywhere = _levels(usage, change.text)
    typed_stem, proposed_stem = sheet.stem_in(start, end), new.stem_in(proposed.start, proposed.end)
    slipped = candidate.origin in _OF_STEMS
    typed_again, proposed_again = _uses(vocabulary, typed_stem, proposed_stem) if slipped else (ABSENT, ABSENT)
    unknown, names, cuts, _ = _counts(sheet, steps)
    new_unknown, new_names, new_cuts, new_doubts = _counts(new, new_steps)
    at = sheet.step_at(least.start)
    right = new.step_at(proposed.start + least.start - start + least.text.startswith(" "))
    run = text[max(start - 10, 0) : start].rpartition(" ")[2] + text[start : end + 10].partition(" ")[0]
    return Evidence(
        candidate.origin,
        candidate.cost / NAT,
        candidate.fit,
        candidate.cues,
        typed.replace(" ", "") != change.text.replace(" ", ""),
        gain,
        _gain_over_innocent(sheet, candidate, gain),
        typed_edited,
        typed_anywhere,
        proposed_edited,
        proposed_anywhere,
        proposed_edited - typed_edited,
        proposed_anywhere - typed_anywhere,
        usage.stem_level(typed_stem) if _HANGUL.fullmatch(typed_stem) else ABSENT,
        usage.stem_level(proposed_stem) if _HANGUL.fullmatch(proposed_stem) else ABSENT,
        typed_again,
        proposed_again,
        (text[start - 1 : start] or " ") in _OPENING or (text[end : end + 1] or " ") in _CLOSING,
        sheet.is_alone(steps),
        is_in_title(text, start, end),
        is_in_name(sheet, at),
        len(steps),
        unknown,
        names,
        cuts,
        sheet.doubts.count(MISTAKE, steps.start, steps.stop),
        len(_LOOSE.findall(typed)),
        len(new_steps),
        new_unknown + new_cuts + new_doubts,
        new_names,
        least.start - start,
        end - least.end,
        len(run),
        _tag(sheet, at),
        sheet.starts[at] < 2 * least.start,
        _tag(new, right - 1),
        _tag(new, right),
        _tag(new, new_steps.start - 1),
        _tag(new, new_steps.stop),
        _tag(new, new_steps.start),
        _tag(new, new_steps.stop - 1),
        sum(_counts(sheet, range(max(steps.start - _NEAR_STEPS, 0), steps.stop + _NEAR_STEPS))[:2]) - unknown - names,
    )


def _uses(vocabulary: Vocabulary, typed: str, proposed: str) -> tuple[int, int]:
    """Stems that start alike tell nothing of each other."""
    if typed.startswith(proposed) or proposed.startswith(typed):
        return 0, 0
    return max(vocabulary.uses(typed) - 1, 0), vocabulary.uses(proposed)
