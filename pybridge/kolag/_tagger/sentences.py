"""Where sentences end within a line, read off the best path.

A sentence may end at a sentence ending, at a stop, or at one of the looser ends
of typed Korean, which lexicon/grammar/sentences.pl lists. The marks that follow go with
it, and the next word decides whether it really ends there.
"""

import re
import unicodedata
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Mapping, Sequence

from .lists import ListFinder
from .passage import Passage
from .steps import CLOSES, FOLLOWS, LEADS, LINE, MISSING, SOLID, SPACE, UNKNOWN, Step

_ENDER, _NOMINAL, _CONNECTIVE, _PARTICLE = "EF", "ETN", "EC", "JX"
_STOP, _ELLIPSIS, _PAUSE, _PAIRED, _SIGN = "SF", "SE", "SP", "SS", "SW"
MARKS = frozenset({_STOP, _ELLIPSIS, _PAUSE, _PAIRED, _SIGN, "SO"})
_PARTS = dict.fromkeys((_ENDER, _NOMINAL, _STOP, _ELLIPSIS, _SIGN), CLOSES) | {_CONNECTIVE: LEADS, _PARTICLE: FOLLOWS}
#: No sentence starts with a morpheme whose tag starts so, and none trails off after one whose tag starts so.
_LEANING = ("J", "VX", "NNB")
_UNFINISHED = ("J", "M", "IC", "S", "NP")
#: After these, a nominal ending is no part of a noun.
_PREDICATE_PARTS = ("EP", "VCP", "VCN", "VX", "XSV", "XSA")

_ABBREVIATION = r"\W*(?:[\d.]+|(?:[A-Za-z]\.)*[A-Za-z]|Mr|Mrs|Ms|Dr|Prof|St|No|vs|etc|Inc|Co|Ltd|pp|(?:.\.)+.)\."
_BRACKETS = dict(zip("“‘「『《〈[", "”’」』》〉]", strict=True))
_QUOTATION = "|".join(
    [
        *(f"\\{one}[^\\{one}\\{other}]*\\{other}" for one, other in _BRACKETS.items()),
        # Neither a smiley nor the marker of a list's item is half of a pair.
        r"(?<!:)\([^()]*(?<![:^])(?<![.?!] \w)\)",
        # A straight mark touches what it encloses, and is no inch sign or apostrophe.
        r'(?<!\d)"[^" ][^"]*(?<! )"',
        r"(?<![A-Za-z\d])'[^' ][^']*(?<! )'",
    ]
)
# A mark that opens and is closed only further on than this is taken for a stray one.
_LONGEST_QUOTATION = 400
#: Footnote numbers, or a short aside, written solid with the end of a sentence.
_NOTES = r"(?:\[[^][]{1,8}\]|(?<!:)\([^()]{1,20}\))+(?=\s|$)"
_EMOTICON = "[\u3131-\u3163^★☆♡♥\u2600-\u27bf\U0001f300-\U0001faff]"
_DOTS = r"\.\.+|…+"
_OPENING = ("Ps", "Pi")


class Splitter:
    def __init__(self, tags: Sequence[str], quoting: Sequence[str], listed: Mapping[str, Sequence[str]]) -> None:
        """`tags` has the tag of each type. `quoting` has the words that carry a sentence on.

        `listed` has the forms of each role of the lexicon's `splitting` facts.
        """
        self._tags = tags
        self._ends = bytes([_PARTS.get(tag, 0) for tag in tags])
        self._marks = bytes(map(MARKS.__contains__, tags))
        self._quoting = frozenset(quoting)
        self._listed = {role: tuple(forms) for role, forms in listed.items()}
        self._closing_forms = {
            _PARTICLE: self._forms("after_connective"),
            _NOMINAL: self._forms("nominal") + self._forms("nominal_or_noun"),
        }
        self._lists = ListFinder(self._forms("first_markers"), self._forms("later_markers"))

    def _forms(self, role: str) -> tuple[str, ...]:
        return self._listed.get(role, ())

    def breaks(self, passage: Passage) -> list[int]:
        """The steps that start a sentence but no line."""
        candidates = [at for at in passage.last_steps(self._ends, self._marks) if self._is_closing_form(passage, at)]
        if not candidates:
            return []
        in_markers, items = self._list_steps(passage)
        found = set(items)
        following = 0
        for at in candidates:
            if at >= following and at not in in_markers and self._may_end(passage, at):
                tail = list(self._tail(passage, at, in_markers))
                following = at + len(tail)
                if following < passage.size and self._parts(passage, at, tail):
                    found.add(following)
        return sorted(found)

    def _list_steps(self, passage: Passage) -> tuple[set[int], list[int]]:
        """The steps of the markers of lists, and those of them that start a sentence."""
        clean = passage.text.clean
        markers = {marker.start: marker for marker in self._lists.markers(clean)}
        steps: set[int] = set()
        items = []
        for at in [*passage.steps_after(LINE), *passage.steps_after(SPACE)] if markers else ():
            if marker := markers.get(passage.step(at).start >> 1):
                steps.update(range(at, passage.word_end(at)))
                if marker.parts and passage.step(at).gap != LINE and not self._in_quotation(passage, marker.start):
                    items.append(at)
        return steps, items

    def _tag(self, passage: Passage, at: int) -> str:
        kind: int = passage.type(max(at, 0))
        return self._tags[kind]

    def _is_closing_form(self, passage: Passage, at: int) -> bool:
        """Few particles and nominal endings can end a sentence."""
        closing = self._closing_forms.get(self._tags[passage.type(at)])
        return closing is None or passage.morpheme(at).form in closing

    def _may_end(self, passage: Passage, at: int) -> bool:
        tag, before = self._tag(passage, at), self._tag(passage, at - 1)
        if tag == _ENDER:
            return not self._connects(passage, at) and not self._quotes(passage, at)
        form = passage.morpheme(at).form
        if tag in self._closing_forms:
            return form not in self._forms("nominal_or_noun") or before in _PREDICATE_PARTS
        if tag == _SIGN and not re.match(_EMOTICON, form):
            return False
        if tag != _STOP or re.fullmatch(_DOTS, form):
            return at > 0 and not before.startswith(_UNFINISHED)
        start, end = passage.span(passage.word_start(at), at + 1)
        return not re.fullmatch(_ABBREVIATION, passage.text.clean[start:end])

    def _connects(self, passage: Passage, at: int) -> bool:
        """Whether an ending with no mark after it is rather the connective that is spelt the same."""
        ambiguous = not self._marks[passage.type(at + 1)] and passage.morpheme(at).form in self._forms("connective")
        return ambiguous and passage.tagger.boundaries.goes_on(passage, at + 1)

    def _quotes(self, passage: Passage, at: int) -> bool:
        """Whether an ending is that of a word which carries a sentence on after a quotation."""
        first = passage.word_start(at)
        return self._tag(passage, first - 1) == _PAIRED and passage.surface(first) in self._quoting

    def _tail(self, passage: Passage, at: int, in_markers: set[int]) -> Iterator[Step]:
        """A step, and the marks, emoji and notes after it that belong to its sentence."""
        notes_end = 0
        for number in range(at, passage.size):
            step = passage.step(number)
            if step.gap == SOLID and (notes := re.compile(_NOTES).match(passage.text.clean, step.start >> 1)):
                notes_end = notes.end()
            marking = self._marks[step.type] and step.gap != LINE and not self._opens(passage, number)
            if number in in_markers or (number > at and not marking and step.start >> 1 >= notes_end):
                return
            yield step

    def _opens(self, passage: Passage, at: int) -> bool:
        """Whether a mark belongs to what follows it."""
        step = passage.step(at)
        clean, start = passage.text.clean, step.start >> 1
        if clean[start - 1 : start + 1] == ":(":
            return False
        if unicodedata.category(clean[start]) in _OPENING or clean[start] == "<":
            return True
        if step.gap == SOLID:
            return clean[start] in "\"'" and clean.count(clean[start], clean.rfind("\n", 0, start) + 1, start) % 2 == 0
        marks_alone = all(self._marks[part.type] for part in passage.steps(at, passage.word_end(at)))
        return not marks_alone or clean[start] in "#@-–*•·▶■○※"

    def _parts(self, passage: Passage, at: int, tail: list[Step]) -> bool:
        """Whether a sentence ends with this tail."""
        clean, following, end = passage.text.clean, at + len(tail), tail[-1].end >> 1
        after, after_tag = passage.step(following), self._tag(passage, following)
        marks = clean[tail[0].start >> 1 : end]
        if after.gap == LINE or self._tags[tail[-1].type] == _PAUSE or self._in_quotation(passage, end):
            return False
        if after.gap <= MISSING and not self._starts_sentence(passage, at, following):
            return False
        if "." in marks and not any(self._tags[step.type] == _PAIRED for step in tail):
            return not after_tag.startswith("J")
        return not after_tag.startswith(_LEANING) and passage.surface(following).rstrip(",") not in self._quoting

    def _starts_sentence(self, passage: Passage, at: int, following: int) -> bool:
        """Whether a morpheme with no space before it is a word, and neither a suffix nor part of a name or a phrase."""
        kind = passage.tagger.types[passage.type(following)]
        if not kind.starts_word or kind.role not in ("stem", "symbol") or kind.tag == "SN":
            return False
        if following == at + 1 and self._tag(passage, at) not in MARKS:
            form = passage.morpheme(at).form
            known = passage.step(following).entry != UNKNOWN and len(passage.surface(following)) > 1
            return form.endswith(self._forms("unspaced")) or (known and form in self._forms("unspaced_before_word"))
        return self._tag(passage, at) == _ENDER or not self._tag(passage, at - 1).startswith("S")

    def _in_quotation(self, passage: Passage, at: int) -> bool:
        """Whether this place in the clean text lies between a pair of marks."""
        clean = passage.text.clean
        start, line_end = clean.rfind("\n", 0, at) + 1, clean.find("\n", at)
        while quoted := re.compile(_QUOTATION).search(clean, start, line_end if line_end >= 0 else len(clean)):
            if quoted.start() >= at:
                return False
            if quoted.end() > at and not self._is_mentioned(passage, quoted):
                return len(quoted[0]) <= _LONGEST_QUOTATION
            start = quoted.end() if quoted.end() <= at else quoted.start() + 1
        return False

    def _is_mentioned(self, passage: Passage, pair: re.Match[str]) -> bool:
        """Whether a text speaks of the marks: the first takes a particle, or the second is a word in mid-sentence."""
        following = bisect_right(range(passage.size), pair.start(), key=lambda at: passage.step(at).start >> 1)
        has_particle = following < passage.size and self._tag(passage, following).startswith("J")
        last = bisect_left(range(passage.size), pair.end() - 1, key=lambda at: passage.step(at).start >> 1) - 1
        apart = pair[0][-2] == " " and self._tag(passage, last) not in (_ENDER, *MARKS)
        return has_particle or apart
