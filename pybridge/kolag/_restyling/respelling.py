"""Spelling a word with other morphemes in the place of some."""

import json
import re
from collections.abc import Sequence

from .._proofreading.parse import Change, Parse
from .._proofreading.parse_speller import ParseSpeller
from .._tagger.sounds import Sounds
from .._tagger.speller import Shape
from .._tagger.steps import RUN, SOLID
from .._tagger.tagger import Tagger

_START_STATE = 1
#: What is not read aloud between a noun and its suffix: closing marks, and an aside in brackets.
_UNREAD = re.compile(r"(?:\([^()\n]*\)|[\"'’”」』》〉>\]])+$")
_LONGEST_ASIDE = 200
_MOST_REMEMBERED = 20_000


class Respeller:
    def __init__(self, tagger: Tagger) -> None:
        self._tagger, self._sounds = tagger, Sounds(tagger.rules())
        self._speller = ParseSpeller(tagger, json.loads(tagger.rules().text("proofreading")))
        self._spellings: dict[object, str | None] = {}

    def respelt(self, parse: Parse, first: int, stop: int, morphemes: Sequence[Sequence[str]]) -> Change | None:
        """The word of these steps, with other morphemes in their place."""
        start, end = self._word_start(parse, first), stop
        while parse.gap(end) == SOLID and not parse.is_mark(end):
            end += 1
        head = max(first - 1, start)
        state, is_heard = self._state_before(parse, start, head)
        since, until = self._text_start(parse, start), parse.end(end - 1)
        types = tuple(map(parse.type, range(start, end)))
        key = parse.text[since:until], *parse.forms[start:end], types, first - start, stop - start, state, is_heard
        if (known := (key, str(morphemes))) in self._spellings:
            spelling = self._spellings[known]
        else:
            slots = [[self._speller.written(parse, at)] for at in range(start, head)]
            slots += [self._head_slot(parse, at, is_heard) for at in range(head, first)]
            slots += [self._speller.named(form, [tag]) for form, tag in morphemes]
            slots += [self._speller.slot(parse, at) for at in range(stop, end)]
            spelling = self._tagger.speller.spelt(slots, state)
            if len(self._spellings) < _MOST_REMEMBERED:
                self._spellings[known] = spelling
        # A final consonant cannot join a mark or a letter.
        return Change(since, until, spelling) if spelling and "가" <= spelling[0] <= "힣" else None

    def _spaced_start(self, parse: Parse, at: int) -> int:
        while parse.gap(at) == SOLID:
            at -= 1
        return at

    def _word_start(self, parse: Parse, at: int) -> int:
        """The first step after a space, a mark or a run of another script."""
        while parse.gap(at) == SOLID and parse.entry(at - 1) != RUN:
            at -= 1
        return at

    def _text_start(self, parse: Parse, at: int) -> int:
        return parse.end(at - 1) if parse.gap(at) == SOLID else parse.start(at)

    def _head_slot(self, parse: Parse, at: int, is_heard: bool) -> list[Shape]:
        """The usual shape, and none of a homograph that conjugates otherwise. In doubt, that which was typed."""
        own = self._conjugation(parse.type(at))
        usual = [one for one in self._speller.slot(parse, at) if one.cost and self._conjugation(one.type) == own]
        if usual and is_heard and not parse.doubts[at]:
            return usual
        return [self._speller.written(parse, at), *usual]

    def _conjugation(self, kind: int) -> object:
        return next((value for _, name, value in self._tagger.types[kind].features if name == "conjugation"), None)

    def _state_before(self, parse: Parse, start: int, head: int) -> tuple[int, bool]:
        """The state in which a word's Hangul starts, and whether the sound before `head` is known."""
        if parse.gap(start) != SOLID:
            return _START_STATE, True
        end = parse.end(start - 1)
        unread = _UNREAD.search(parse.text, max(end - _LONGEST_ASIDE, 0), end)
        end = unread.start() if unread else end
        host = parse.step_at(max(end - 1, 0))
        while host + 1 < start and parse.end(host + 1) == end:
            host += 1
        word = parse.text[parse.start(self._spaced_start(parse, host)) : end]
        ending = self._sounds.ending(word) if parse.entry(host) == RUN else None
        if ending and ending.syllables[0] in self._sounds.nouns:
            heard = self._tagger.moved(_START_STATE, self._sounds.nouns[ending.syllables[0]])
        else:
            heard = self._state_after(parse, host) if parse.entry(host) != RUN else 0
        if heard and any(self._tagger.moved(heard, one.type) for one in self._speller.slot(parse, start)):
            return heard, True
        return self._state_after(parse, start - 1), start < head

    def _state_after(self, parse: Parse, last: int) -> int:
        state = _START_STATE
        for at in range(self._spaced_start(parse, last), last + 1):
            state = self._tagger.moved(state, parse.type(at))
        return state
