"""The search for the best path through each line of a text, word by word."""

from typing import Any

import cython

from . import steps
from .steps import Numbers, flat, zeros

if not cython.compiled:
    from .._native import Buffer, Const, Int, Void, ref
    from .automaton import Automaton
    from .characters import BLANK, BREAK, Characters, Scripts
    from .frequent import Replay, word_hash
    from .given import PathScorer
    from .lattice import LINE_START, NEVER, SPARE, Lattice, Limits
    from .reranking import Reranker
    from .scoring import Scorer, make_edge
    from .steps import END, ENTRY, FIELDS, GAP, START, TYPE
    from .structs import Span, SpanArray, new_spans
    from .walk import Walk

#: A line with more steps than this is not reranked.
_STEPS_PER_CHARACTER = cython.declare(Const, 4)


@cython.final
@cython.cclass
class Search:
    """The buffers of one thread. Load a text, and then ask for paths through it."""

    text = cython.declare(Characters, visibility="readonly")
    _scorer: Scorer
    _lattice: Lattice
    _walk: Walk
    _replay: Replay
    _given: PathScorer
    _reranker: Reranker
    _limits: Limits | None
    _tabled: bool
    _reranked: bool

    #: The words of the line at hand.
    _words: SpanArray
    _word_count: Int
    #: The path so far, as an array and as its numbers, and how many of those there are.
    _path: Numbers
    _numbers: Buffer
    _written: Int

    def __init__(self, automaton: Automaton, scripts: Scripts, slots: Any, vectors: Any) -> None:
        self.text = Characters(scripts)
        self._scorer, self._lattice = Scorer(automaton, self.text, slots), Lattice(automaton)
        self._walk = Walk(self._scorer, self._lattice)
        self._replay, self._given = Replay(self._walk), PathScorer(self._scorer)
        self._reranker, self._limits = Reranker(self._scorer, self._lattice, vectors), None
        self._words = new_spans(1)
        self._numbers = self._path = zeros(1)

    def use_table(self, table: Any) -> None:
        """`table` is the FrequentWords, or None. It must be set before a search whose limits ask for it."""
        self._replay.table = table

    @cython.ccall
    def load(self, text: str) -> None:
        """`text` has only spaces and line feeds for white space."""
        self.text.load(text)
        self._walk.candidates.cut_short = False

    @property
    def cut_short(self) -> bool:
        """Whether the depth bound has cut a path short since the text was loaded."""
        return self._walk.candidates.cut_short

    @cython.ccall
    def _prepare(self, limits: Limits, longest_line: Int) -> None:
        if limits is not self._limits:
            self._lattice.width, self._lattice.beam, self._lattice.merging = limits.width, limits.beam, limits.merging
            self._walk.suspect, self._walk.leeway, self._walk.slack = limits.suspect, limits.leeway, limits.slack
            self._walk.longest_word, self._lattice.least_step = limits.longest_word, limits.least_step
            self._walk.candidates.doubt, self._walk.candidates.least_link = limits.doubt, limits.least_link
            self._limits, self._tabled = limits, limits.tabled and self._replay.table is not None
            self._reranked = limits.reranked and self._reranker.context.vectors is not None
        self._lattice.make_room(longest_line)
        self._reranker.context.make_room(_STEPS_PER_CHARACTER * longest_line)
        if len(self._words) <= longest_line:
            self._words = new_spans(2 * longest_line)

    @cython.ccall
    def best(self, limits: Limits, longest_line: Int) -> Numbers:
        """The best path through each line, flat and end to end. The GIL is released meanwhile."""
        self._prepare(limits, longest_line)
        room = FIELDS * (self.text.length + 2)
        while True:
            if len(self._numbers) < room:
                self._numbers = self._path = zeros(2 * room)
            with cython.nogil:
                self._search_lines()
            if self._written <= len(self._numbers):
                return self._path[: self._written]
            room = self._written

    def every(self, limits: Limits) -> list[list[steps.Step]]:
        """The paths through a text of one word that the limits leave."""
        return [self._steps_to(node) for node in self._last_word_ends(limits)]

    def score(self, path: Any, ends_line: bool) -> int:
        """What some steps score from the start of a line."""
        return self._given.score(flat(path), 0, ends_line, True)

    def log_probability(self, path: Numbers, origin: Int, ends_line: bool) -> int:
        """That of a flat path, whose place `origin` is the start of the text."""
        return self._given.score(path, origin, ends_line, False)

    def features(self, path: Any, ends_line: bool) -> Numbers:
        """The hashes of the features that `score` adds up."""
        return self._given.features(flat(path), ends_line)

    def rivals(self, limits: Limits) -> list[Any]:
        """What the reranker would see of each word of a text of one line. `Reranker.rivals` has the layout."""
        self._prepare(limits, self.text.length)
        last = self._search_line(0, self.text.length)
        return self._reranker.rivals(self._best_ending(last)) if last >= 0 else []

    def last_word_records(self, limits: Limits, furthest: Int) -> tuple[int, dict[tuple[int, ...], int]]:
        """The hash of a line's last word, and the record of each path through it, with how far behind that is.

        A path that is more than `furthest` behind the best is left out.
        """
        nodes = self._last_word_ends(limits)
        word: Span = ref(self._words[self._word_count - 1])
        best = self._lattice.nodes[self._lattice.best_word_end(2 * word.end)].score
        records = {}
        node: Int
        for node in nodes:
            behind = best - self._lattice.nodes[node].score
            if behind <= furthest:
                records[self._replay.path_record(node, 2 * word.start)] = behind
        return word_hash(self.text, word.start, word.end), records

    @cython.ccall
    def _last_word_ends(self, limits: Limits) -> list[int]:
        self._prepare(limits, self.text.length)
        last = self._search_line(0, self.text.length)
        if last < 0:
            return []
        return [
            node for node in range(self._lattice.first(last), self._lattice.stop(last)) if self._lattice.ends_word(node)
        ]

    def _steps_to(self, number: Int) -> list[steps.Step]:
        found = []
        while number != LINE_START:
            node = ref(self._lattice.nodes[number])
            found.append(steps.Step(node.type, node.entry, node.start, node.end, node.gap))
            number = node.back
        return found[::-1]

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _search_lines(self) -> Void:
        self._written = 0
        start = 0
        while start < self.text.length:
            end = start
            while self.text.codes[end] != BREAK:
                end += 1
            last = self._search_line(start, end)
            if last >= 0:
                best = self._best_ending(last)
                self._write_path(self._reranker.reranked(best) if self._reranked else best)
            start = end + 1

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _search_line(self, start: Int, end: Int) -> Int:
        """Fill the lattice. The result is the place where the last word ends, or -1 if there is none."""
        self._find_words(start, end)
        self._lattice.start_line(start, end)
        make_edge(ref(self._lattice.nodes[LINE_START]), self._word_count == 1)
        last = -1
        for at in range(self._word_count):
            word = ref(self._words[at])
            if not (self._tabled and self._replay.fill_word(word, last)):
                self._walk.search_word(word.start, word.end, last)
            last = 2 * word.end
        return last

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _find_words(self, at: Int, end: Int) -> Void:
        """All the words of a line are looked up before any is read, so that their records come from memory at once."""
        self._word_count = 0
        while at < end:
            if self.text.codes[at] == BLANK:
                at += 1
                continue
            word = ref(self._words[self._word_count])
            self._word_count = self._word_count + 1
            word.start, word.end = at, self.text.word_end(at)
            at = word.end
            if self._tabled:
                word.hash = word_hash(self.text, word.start, word.end)
                self._replay.table.prefetch(word)
        for number in range(self._word_count if self._tabled else 0):
            self._replay.table.find(ref(self._words[number]))
        for number in range(1, self._word_count if self._tabled else 0):
            self._replay.prefetch(ref(self._words[number - 1]), ref(self._words[number]))

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _best_ending(self, place: Int) -> Int:
        edge = ref(self._lattice.nodes[SPARE])
        make_edge(edge, self._word_count == 1)
        best, most = self._lattice.best_word_end(place), NEVER
        for number in range(self._lattice.first(place), self._lattice.stop(place)):
            if self._lattice.ends_word(number):
                node = ref(self._lattice.nodes[number])
                score = node.score + self._scorer.ending(node, edge)
                if score > most:
                    best, most = number, score
        return best

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def _write_path(self, last: Int) -> Void:
        """Add the steps that lead to a node to the path. If they do not fit, only count them."""
        number = last
        while number != LINE_START:
            self._written = self._written + FIELDS
            number = self._lattice.nodes[number].back
        at, number = self._written, last
        while number != LINE_START and self._written <= len(self._numbers):
            at -= FIELDS
            node = ref(self._lattice.nodes[number])
            self._numbers[at + TYPE], self._numbers[at + ENTRY] = node.type, node.entry
            self._numbers[at + START], self._numbers[at + END] = node.start, node.end
            self._numbers[at + GAP] = node.gap
            number = node.back
