"""The changes that put a text into a speech level: at the end of each sentence, and in its other words."""

import json
import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from difflib import get_close_matches
from itertools import pairwise

from .._proofreading.parse import Change, Parse
from .._tagger.pieces import searched
from .._tagger.steps import LINE, MISSING, SOLID
from .._tagger.tagger import QUICK, Tagger
from .respelling import Respeller
from .rules import Rules, Sentence, Table

# A quotation that its line leaves open, or only closes, runs to that end of the line.
_PAIRS = dict(zip("“‘「｢『《〈", "”’」｣』》〉", strict=True))
_QUOTATION = re.compile(
    "|".join(
        [
            *(f"{one}[^{other}\n]*{other}" for one, other in _PAIRS.items()),
            "“[^\"\n]*\"?|‘[^'\n]*'?|[「『《〈].*",
            *(f"^[^{one}{other}\n]*(?<![A-Za-z]){other}" for one, other in _PAIRS.items()),
            r'^[^"“\n]*[.?!]"',
            r'(?<![\dA-Za-z])"[^"\n]*"?',
            r"(?<![\dA-Za-z])'[^'\n]*'",
            r"<[^<>\s][^<>\n]*>",
            r"\[[^][\n]*\]",
        ]
    ),
    re.MULTILINE,
)


class Restyler:
    def __init__(self, tagger: Tagger) -> None:
        self._tagger, self._respeller = tagger, Respeller(tagger)
        self._table = Table(json.loads(tagger.rules().text("restyling")))

    def names(self, level: str) -> list[str]:
        """The names of a level: its own, and then the Korean ones."""
        levels = self._table.levels
        if not isinstance(level, str):
            raise TypeError(f"expected a speech level as a str, not {type(level).__name__}")
        if not levels:
            raise ValueError("this grammar has no rules for speech levels")
        if level not in levels:
            near = [f"did you mean {one!r}? " for one in get_close_matches(level, levels, 1, 0.7)]
            raise ValueError(f"cannot restyle to {level!r}; {''.join(near)}the levels are {', '.join(levels)}")
        return [name for name, one in levels.items() if one == levels[level]]

    def changes(self, source: str, name: str) -> Iterator[Change]:
        """In order. Each covers the Hangul of a word."""
        level = self.names(name)[0]
        for passage in self._tagger.passages(source, QUICK):
            parse = Parse(self._tagger, searched(passage.text.clean), passage.path)
            for change in _by_word(parse.text, self._of_parse(parse, level)):
                yield Change(*passage.text.span(change.start, change.end), change.text)

    def _of_parse(self, parse: Parse, level: str) -> Iterator[Change]:
        quotations = [edge for found in _QUOTATION.finditer(parse.text) for edge in found.span()]
        enders, words = self._table.enders[level], self._table.words[level]
        for sentence, last in self._sentences(parse, quotations):
            ending = self._change(enders, sentence, last)
            if ending is None:
                continue
            for at in range(sentence.first, last):
                if words.may_fit(parse, at) and _is_word(parse, at) and not _is_quoted(quotations, parse.start(at)):
                    change = self._change(words, sentence._replace(stop=last + 1), at)
                    yield from [change] if change and change.end <= ending.start else []
            yield ending

    def _sentences(self, parse: Parse, quotations: Sequence[int]) -> Iterator[tuple[Sentence, int]]:
        """Each with its last step that is no mark. It reaches to the end of its line, so that rules see its marks."""
        ends, marks = self._table.ends, self._tagger.marks
        lines = [at for at in range(parse.size + 1) if parse.gap(at) == LINE]
        for first, stop in pairwise(lines):
            steps = [at for at in range(first, stop) if not marks[parse.type(at)]]
            sentence = None
            for at in steps:
                sentence = sentence or Sentence(parse, at, stop)
                is_end = at == steps[-1] or (ends.may_fit(parse, at) and ends.fitting(sentence, at))
                if is_end and not _is_quoted(quotations, parse.end(at) - 1):
                    yield sentence, at
                    sentence = None

    def _change(self, rules: Rules, sentence: Sentence, at: int) -> Change | None:
        """The least change that the first fitting rule makes."""
        parse = sentence.parse
        first, changes = rules.fitting(sentence, at) or (at, ())
        for verb, *parts in changes:
            if verb == "respell":
                change = self._respeller.respelt(parse, first, at + 1, parts)
            else:
                change = _retyped(parse, parse.end(at), *parts)
            if change:
                least = change.trimmed(parse.text)
                return least if least.text or least.start < least.end else None
        return None


def _retyped(parse: Parse, end: int, old: str, new: str) -> Change | None:
    return Change(end - len(old), end, new) if parse.text.endswith(old, 0, end) else None


def _is_word(parse: Parse, at: int) -> bool:
    """Whether the word that a step starts is one as it is typed, with no space missing at either end."""
    end = at + 1
    while parse.gap(end) == SOLID:
        end += 1
    return MISSING not in (parse.gap(at), parse.gap(end))


def _is_quoted(edges: Sequence[int], at: int) -> bool:
    return bisect_right(edges, at) % 2 == 1


def _by_word(text: str, changes: Iterator[Change]) -> list[Change]:
    """A change for each run of Hangul that the least changes touch."""
    words: list[Change] = []
    for change in changes:
        start, end = change.start, change.end
        while start and "가" <= text[start - 1] <= "힣":
            start -= 1
        while end < len(text) and "가" <= text[end] <= "힣":
            end += 1
        before = text[start : change.start]
        if words and words[-1].start == start:
            before = words.pop().text.removesuffix(text[change.start : end])
        words.append(Change(start, end, before + change.text + text[change.end : end]))
    return words


def restyler_of(tagger: Tagger) -> Restyler:
    if Restyler not in tagger.derived:
        tagger.derived[Restyler] = Restyler(tagger)
    found: Restyler = tagger.derived[Restyler]
    return found
