"""A space put in or taken out: 할수, 사용 합니다.

The path and the model of gaps say where to look. The text is then read again with the change,
and the lexicon says whether the morphemes there need it.
"""

from collections.abc import Iterator

from ..._native import direct, extension
from ..._tagger.steps import LINE, MISSING, SOLID, SPACE, STRAY, UNKNOWN
from ..candidates import Candidate, Change, Origin, Scope
from ..facts import OPTIONAL, Facts, Test, any_holds
from ..fitted.gaps import SCALE
from ..fitted.usage import Usage
from ..sheet import Sheet
from ..speller import MISTAKE, Speller
from .own_words import OwnWord, follows_label

#: The model's odds against a place, in nats: the least that count as evidence, and that make it worth a look.
_FAINTEST, _SUSPICIOUS = -6, -1
#: Two words that no corpus joins are read as one only at these odds.
_PLAIN = 1
_VERB = "VV"
_NOUNS = frozenset(["NNG", "NNP"])
_HOSTS = _NOUNS | {"SL", "XSN"}


@direct
def _is_short_stem(sheet: Sheet, joint: int) -> bool:
    """Whether just the two syllables around a place make a stem. Most such are two words too: 한 번, 잘 못."""
    at = sheet.step_at(joint)
    two = sheet.starts[at] == 2 * (joint - 1) and sheet.ends[at] == 2 * (joint + 1)
    return two and sheet.tagger.stems[sheet.types[at]] != 0


@extension
class Spaces:
    _speller: Speller
    _usage: Usage
    _apart: list[tuple[str, Test, Test]]
    _solid: list[tuple[str, Test, Test]]
    _whole: list[tuple[str, Test]]
    _phrases: list[tuple[Test, Test]]
    _after_name: list[Test]
    _like_phrase: list[Test]
    _own_words: list[OwnWord]
    #: A word that starts with one of these may belong to the word before it.
    _joining: frozenset[str]
    #: By their first character, the phrases that are listed as wrong, and that a space would make of right ones.
    _miswritten: dict[str, tuple[str, ...]]
    #: A grammar with no `solid` fact still names a rule for a suffix that starts a word.
    _stray_rule: str | None

    def __init__(self, facts: Facts, speller: Speller, usage: Usage) -> None:
        self._speller, self._usage = speller, usage
        self._apart = [(rule, facts.test(left), facts.test(right)) for rule, left, right in facts.rows("spacing")]
        self._solid = [(rule, facts.test(left), facts.test(right)) for rule, left, right in facts.rows("solid")]
        self._whole = [(rule, facts.test(test)) for rule, test in facts.rows("one_word")]
        self._phrases = [(facts.test(modifier), facts.test(after)) for modifier, after in facts.rows("apart")]
        self._after_name = facts.tests("after_name")
        self._like_phrase = facts.tests("like_phrase")
        self._own_words = [OwnWord(facts, row) for row in facts.rows("own_word")]
        self._joining = frozenset(form for _, _, right in self._solid for form in right.forms)
        self._miswritten = {}
        for wrong, right, _ in facts.rows("miswritten"):
            if wrong.replace(" ", "") == right.replace(" ", ""):
                self._miswritten[wrong[0]] = (*self._miswritten.get(wrong[0], ()), wrong)
        strays = facts.tagger.doubts.find(STRAY)
        self._stray_rule = facts.tagger.types[strays].mistake if strays >= 0 and not self._solid else None

    def candidates(self, sheet: Sheet, scope: Scope) -> Iterator[Candidate]:
        doubts = self._usage.gaps.doubts(sheet.text, scope.start, scope.end, _FAINTEST * SCALE)
        places = {place for place, odds in doubts.items() if odds >= _SUSPICIOUS * SCALE} | sheet.cuts
        steps = sheet.steps_in(scope.start, scope.end)
        for at in range(steps.start, steps.stop):
            joins = sheet.gaps[at] == SPACE and (sheet.forms[at] in self._joining or sheet.doubts[at] == STRAY)
            if joins and self._between(sheet, at):
                places.add(sheet.starts[at] >> 1)
        for place in sorted(one for one in places if scope.start < one < scope.end):
            odds = doubts.get(place, _FAINTEST * SCALE) / SCALE
            found = (
                self._closed(sheet, place, odds) if sheet.text[place - 1] == " " else self._opened(sheet, place, odds)
            )
            if found and not found.change.text.startswith(self._miswritten.get(sheet.text[found.change.start], ())):
                yield found

    @direct
    def _needed(self, sheet: Sheet, at: int) -> str | None:
        """The rule that asks for a space before a step."""
        left: Test
        right: Test
        for rule, left, right in self._apart:
            if right.holds(sheet, at) and left.holds(sheet, at - 1):
                return None if rule == OPTIONAL else rule
        return None

    @direct
    def _between(self, sheet: Sheet, at: int) -> str | None:
        """The rule that forbids a space before a step."""
        left: Test
        right: Test
        for rule, left, right in self._solid:
            if right.holds(sheet, at) and left.holds(sheet, at - 1):
                return None if rule == OPTIONAL else rule
        return self._stray_rule if sheet.doubts[at] == STRAY else None

    def _forbidden(self, sheet: Sheet, place: int) -> str | None:
        """The rule that forbids a space before a character of a word."""
        at = sheet.step_at(place)
        if sheet.entries[at] == UNKNOWN:
            return None
        if sheet.starts[at] == 2 * place:
            return self._between(sheet, at) if sheet.gaps[at] == SOLID else None
        rule: str | None = next((rule for rule, test in self._whole if test.holds(sheet, at)), None)
        return None if rule == OPTIONAL else rule

    @direct
    def _opened(self, sheet: Sheet, place: int, odds: float) -> Candidate | None:
        at = sheet.step_at(place)
        parted = sheet.gaps[at] == MISSING or sheet.tags[at] in _NOUNS
        if (
            (parted or sheet.tagger.marks[sheet.types[at - 1]])
            and sheet.starts[at] == 2 * place
            and not self._needed(sheet, at)
        ):
            return None
        change = sheet.widened(Change(place, place, " "))
        window = sheet.reread(change)
        at = window.sheet.step_at(window.start + place - change.start + 1)
        if window.sheet.doubts[at] == STRAY or window.sheet.gaps[at] != SPACE:
            return None
        rule = self._needed(window.sheet, at)
        doubtful = self._may_be_whole(sheet, place)
        return Candidate(change, rule, Origin.MISSING_SPACE, fit=odds, doubtful=doubtful) if rule else None

    @direct
    def _may_be_whole(self, sheet: Sheet, place: int) -> bool:
        """Whether a place lies inside a word of the dictionary that is spelt like two words."""
        at = sheet.step_at(place)
        return sheet.starts[at] < 2 * place and not sheet.doubts[at] and any_holds(self._like_phrase, sheet, at)

    def _ends_phrase(self, sheet: Sheet, at: int) -> bool:
        """Whether the word before a step has a modifier, which keeps it apart from this step."""
        first = sheet.word_of(max(at - 1, 0)).start
        return sheet.gaps[first] != LINE and any(
            after.holds(sheet, at) and modifier.holds(sheet, first - 1) for modifier, after in self._phrases
        )

    @direct
    def _may_be_name(self, sheet: Sheet, place: int) -> bool:
        """Whether a lone syllable at a place may be a family name."""
        after = place + len("a ")
        return sheet.text[place + 1 : after] == " " and any_holds(self._after_name, sheet, sheet.step_at(after))

    def _is_own_word(self, sheet: Sheet, at: int, joined: Sheet, joint: int) -> bool:
        return any(one.stands_at(sheet, at, joined, joint) for one in self._own_words)

    def _looks_like_other_verb(self, sheet: Sheet, place: int) -> bool:
        """Whether the word that ends at a place has an irregular stem that is spelt like another: 들어 of 듣다."""
        at = sheet.word_of(sheet.step_at(place - 1)).start
        surface = sheet.surface(at)
        return sheet.tags[at] == _VERB and surface != sheet.forms[at] and bool(self._speller.named(surface, _VERB))

    @direct
    def _closed(self, sheet: Sheet, place: int, odds: float) -> Candidate | None:
        at = sheet.step_at(place)
        if place < len("a ") or sheet.text[place - 2].isspace() or self._ends_phrase(sheet, at):
            return None
        if self._may_be_name(sheet, place):
            return None
        change = sheet.widened(Change(place - 1, place, ""))
        as_read = self._between(sheet, at)
        after_syllable = "가" <= sheet.text[place - 2] <= "힣"
        if not as_read and odds < _PLAIN and after_syllable and not any(self._usage.levels(change.text)):
            return None
        window = sheet.reread(change)
        joint = window.start + place - 1 - change.start
        rule = self._forbidden(window.sheet, joint)
        # A word that the lexicon does not know to take a suffix may take it all the same.
        rule = rule or (as_read if sheet.tags[sheet.step_at(place - 2)] in _HOSTS or self._stray_rule else None)
        doubtful = _is_short_stem(window.sheet, joint) or self._looks_like_other_verb(sheet, place - 1)
        if not rule:
            return None
        # A particle may be spelt like a word of its own, which is the likelier reading after a mark.
        labelled = follows_label(sheet, at)
        leading = self._is_own_word(sheet, at, window.sheet, window.sheet.step_at(joint))
        if (labelled and not as_read) or (leading and sheet.tagger.marks[sheet.types[at - 1]]):
            return None
        doubtful = doubtful or labelled or leading
        apart, joined = sheet.doubts[sheet.step_at(place - 2)], window.sheet.doubts[window.sheet.step_at(joint - 1)]
        explains = apart == MISTAKE and not joined
        return Candidate(change, rule, Origin.EXTRA_SPACE, fit=odds, doubtful=doubtful, explains_shape=explains)
