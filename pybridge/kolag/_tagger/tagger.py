"""The tagger of one grammar and one set of a user's words. Threads share it, and each has a search of its own."""

import re
import threading
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any

from .._errors import warn_of_depth_cut
from .._native import has_extension
from .._results.words import Grammar
from .._text import Text, alone
from . import store
from .automaton import Automaton, Trie
from .catalogue import Types
from .characters import Scripts, is_ordinary
from .frequent import FrequentWords
from .lattice import Limits
from .model import Model, shipped_model
from .passage import Passage, Spellings
from .pieces import LONGEST_LINE, pieces, searched, short_lines
from .search import Search
from .sentences import MARKS, Splitting
from .speller import Speller
from .steps import LINE, MISSING, MISTAKES, RUN, SURE, WITHIN, Step, flat, shifted
from .tables import Tables, table_bytes

if TYPE_CHECKING:
    from .boundaries import Boundaries

LONGEST_WORD = 256
MOST_READINGS = 64
_ANY_SCORE = 1 << 28
#: The best path through running text, found quickly, and found with care however long a word is.
TAGGING = Limits(width=6, beam=4800, doubt=MISTAKES, merging=True, longest_word=LONGEST_WORD, suspect=-16_000)
SPACING = TAGGING._replace(width=8, beam=9600, longest_word=LONGEST_LINE, suspect=-9600)
#: The same for results, which the wider context corrects. The table spares `tag` the search of a frequent word.
QUICK = TAGGING._replace(tabled=True, reranked=True, suspect=-8000, leeway=2400, least_link=1600, slack=1600)
#: For `sentences` and `morphemes`, which show no other readings, and cut a long run of text into its words.
READING = QUICK._replace(beam=5600, leeway=1600, least_link=400, longest_word=LONGEST_LINE)
CAREFUL = SPACING._replace(reranked=True)
#: The table is made once, so it can afford a wide beam. Its paths must fit the width of each search that replays them.
TABLING = TAGGING._replace(beam=9600)
#: Every reading of a word, and its likely guesses.
LISTING = Limits(width=4 * MOST_READINGS, beam=_ANY_SCORE, doubt=SURE, merging=False, longest_word=LONGEST_WORD)
GUESSING = Limits(width=32, beam=19_200, doubt=MISTAKES, merging=False, longest_word=LONGEST_WORD)
#: A guess is listed if it scores at most this much less than the best reading.
GUESS_MARGIN = 11_200
# How many steps on each side of a word the features reach.
_CONTEXT = 6
# With fewer entries than this, most frequent words would be guesses.
_LARGE_DICTIONARY = 100_000


class Tagger:
    """`tries` has the grammar's tables, and then those of the user's words if there are any."""

    def __init__(self, grammar: Grammar, types: Types, tries: Sequence[Tables], model: Model | None = None) -> None:
        self.grammar, self.types, self.about = grammar, types, types.about
        self.tries, self._tables = tries, tries[0]
        self._rules = tries[-1] if "transitions" in tries[-1] else tries[0]
        self._scripts = Scripts(self.about["scripts"])
        self._automaton = Automaton(self._rules, self.about, [Trie(tables) for tables in tries], self._scripts)
        #: The state after a state and the type of a morpheme, or 0 if that cannot follow. State 1 starts a word.
        self.moved = self._automaton.moved
        self.spellings = Spellings(self._automaton, types)
        self._model = model or shipped_model()
        self._has_spaces = len(tries) > 1 and ord(" ") in tries[1].numbers("labels")
        self._local = threading.local()
        #: For what other modules derive from this tagger.
        self.derived: dict[type, Any] = {}

    @cached_property
    def tags(self) -> list[str]:
        """The tag of each type."""
        return list(map(self._automaton.tag_names.__getitem__, self._automaton.tag_numbers))

    @cached_property
    def known_tags(self) -> frozenset[str]:
        return frozenset(self.tags[1:])

    def tags_in(self, *roles: str) -> list[str]:
        """The tags to which the lexicon gives one of these roles, in its order."""
        return [tag for role in roles for tag in self.about["tag_roles"].get(role, ())]

    @cached_property
    def marks(self) -> bytes:
        """Whether each type is a mark or a sign."""
        return bytes(tag in MARKS for tag in self.tags)

    @cached_property
    def splitting(self) -> Splitting:
        return Splitting(self._automaton, self.about)

    @cached_property
    def speller(self) -> Speller:
        return Speller(self._automaton, self.spellings, self._rules, self.tries)

    @cached_property
    def boundaries(self) -> "Boundaries":
        from .boundaries import Boundaries

        return Boundaries(self._rules)

    @cached_property
    def doubts(self) -> bytes:
        """How doubtful each type is."""
        return bytes(list(self._rules.numbers("type_doubts")))

    @cached_property
    def stems(self) -> bytes:
        """Whether each type is a stem."""
        return bytes(list(self._rules.numbers("type_roles")))

    def rules(self) -> Tables:
        """The tables that describe every type, those of the user's words too."""
        return self._rules

    def is_own(self, entry: int) -> bool:
        """Whether an entry is one of the user's words."""
        return bool(entry >= self._automaton.built_in)

    def stem_types(self, surface: str) -> list[int]:
        """The types of the stems that are spelt so: the user's, or else the grammar's."""
        automaton = self._automaton
        for words in [automaton.own_words] * automaton.has_own_words + [automaton.words]:
            if entries := words.entries_of(surface):
                return [kind for entry in entries if self.stems[kind := words.entry_types[entry]]]
        return []

    def gloss(self, form: str, surface: str, kind: int) -> str:
        """The gloss that a stem has apart from its class. A user's word comes first."""
        automaton = self._automaton
        own = [(automaton.own_words, automaton.built_in)] * automaton.has_own_words
        for words, first in (*own, (automaton.words, 0)):
            for entry in words.entries_of(surface):
                detail = self.spellings.of_entry(first + entry)
                if words.entry_types[entry] == kind and detail and detail[0] == form:
                    return detail[1]
        return ""

    def search(self, plain: str) -> Search:
        """This thread's search, with a searched text loaded."""
        try:
            search: Search = self._local.search
        except AttributeError:
            search = self._local.search = Search(self._automaton, self._scripts, self._model.slots, self._model.vectors)
        search.load(plain)
        return search

    def table_of_words(self) -> bytes:
        """The file of the frequent words, as the grammar reads them without a user's."""
        from .tabling import frequent_words

        plain = Tagger(self.grammar, self.types, [self._tables], self._model)
        return table_bytes(frequent_words(plain.search(""), TABLING, *self._model.frequent_words()))

    @cached_property
    def _frequent_words(self) -> FrequentWords | None:
        """Only a large grammar that is kept has a table. Plain Python would take too long to make one."""
        if not self._tables.path or self._automaton.built_in < _LARGE_DICTIONARY:
            return None
        name = store.words_name(self._tables, self._model)
        tables = store.kept_tables(name) or (has_extension() and store.saved_tables(name, self.table_of_words()))
        return FrequentWords(tables) if tables else None

    def passages(self, source: str, limits: Limits = TAGGING) -> Iterable[Passage]:
        """The best paths through a text, piece by piece."""
        if len(source) <= LONGEST_LINE and type(source) is str and is_ordinary(source):
            return [self._passage(alone(source), source, limits)]
        return self._piece_by_piece(source, limits)

    def _piece_by_piece(self, source: str, limits: Limits) -> Iterator[Passage]:
        for text in pieces(source):
            plain = searched(text.clean)
            if len(plain) <= LONGEST_LINE:
                yield self._passage(text, plain, limits)
                continue
            for start, end in short_lines(plain):
                line = plain[start:end]
                if len(line) <= LONGEST_LINE or " " in line or "\n" in line:
                    yield self._passage(text.part(start, end), line, limits)
                elif limits.longest_word < LONGEST_LINE:
                    yield Passage(self, text.part(start, end), flat([self._unread(len(line))]))
                else:
                    for at in range(start, end, LONGEST_LINE):
                        stop = min(at + LONGEST_LINE, end)
                        yield self._passage(text.part(at, stop), plain[at:stop], limits)

    def _unread(self, length: int) -> Step:
        return Step(self.about["unread"], RUN, 0, 2 * length, LINE)

    def search_within(self, plain: str, limits: Limits) -> Search:
        """As `search`, and with the table of frequent words if these limits ask for it."""
        search = self.search(plain)
        if limits.tabled:
            search.use_table(self._frequent_words)
        return search

    def _passage(self, text: Text, plain: str, limits: Limits) -> Passage:
        search = self.search_within(plain, limits)
        path = search.best(limits, max(map(len, plain.split("\n"))) if "\n" in plain else len(plain))
        if search.cut_short:
            warn_of_depth_cut(self.about["depth_bound"])
        passage = Passage(self, text, path)
        if self._has_spaces:
            parts = (part for step in passage.steps(0, passage.size) for part in _word_by_word(step, plain))
            return Passage(self, text, flat(parts))
        return passage

    def paths(self, word: str, guessing: Limits | None = GUESSING) -> list[list[Step]]:
        """The grammar's readings of a lone word, and the guesses that come near them, in no order."""
        if not 0 < len(word) <= LONGEST_WORD:
            return []
        search = self.search(searched(word))
        guesses = search.every(guessing) if guessing else []
        paths = search.every(LISTING) + [path for path in guesses if self.is_guess(path)]
        return [path for path in paths if path[0].type != self.about["unread"]]

    def is_guess(self, path: Iterable[Step]) -> bool:
        return any(step.gap == MISSING or self.doubts[step.type] for step in path)

    def ranked_alone(self, word: str, guess: bool) -> list[Passage]:
        """The readings of a lone word, the likeliest first."""
        return [passage for _, passage in self.scored_alone(word, guess)]

    def scored_alone(self, word: str, guess: bool) -> list[tuple[int, Passage]]:
        """The same, each after its score."""
        paths = self.paths(word, GUESSING if guess else None)
        search = self.search(searched(word))
        scored = [(search.score(path, True), Passage(self, alone(word), flat(path))) for path in paths]
        return sorted(scored, key=lambda pair: -pair[0])

    def _distinct(self, paths: list[list[Step]]) -> list[list[Step]]:
        """Less each guess that looks just like a path before it."""
        seen, kept = set(), []
        for path in paths:
            kinds = [self.types[step.type] for step in path]
            look = tuple((kind.tag, kind.form, kind.features, step.end) for kind, step in zip(kinds, path, strict=True))
            if look not in seen or not self.is_guess(path):
                kept.append(path)
            seen.add(look)
        return kept

    def rivals(self, passage: Passage, at: int) -> list[Passage]:
        """The other readings of a word, by their scores between the best readings of its neighbours."""
        end = passage.word_end(at)
        best = passage.steps(at, end)
        start, stop = passage.start(at), passage.end(end - 1)
        paths = [shifted(path, start, best[0].gap) for path in self.paths(passage.text.clean[start:stop])]
        scores = self.scores_in_place(passage, at, [best, *paths])
        least = max(scores) - GUESS_MARGIN
        ranked = sorted(zip(scores[1:], paths, strict=True), key=lambda pair: -pair[0])
        others = [path for score, path in ranked if path != best and (score >= least or not self.is_guess(path))]
        distinct = self._distinct([best, *others])[1:]
        # Guesses give way to the grammar's readings where there is no room for all.
        room = sorted(distinct, key=self.is_guess)[: MOST_READINGS - 1]
        return [Passage(self, passage.text, flat(path)) for path in distinct if path in room]

    def scores_in_place(self, passage: Passage, at: int, paths: Sequence[list[Step]]) -> list[int]:
        """What each of these paths scores in place of the word at a step, with the same constant added to each."""
        end = passage.word_end(at)
        before, after = (
            passage.steps(max(at - _CONTEXT, 0), at + 1),
            passage.steps(end, min(end + _CONTEXT, passage.size)),
        )
        before = before[max((n for n, step in enumerate(before) if step.gap == LINE), default=0) : -1]
        line_end = next((n for n, step in enumerate(after) if step.gap == LINE), None)
        ends_line = line_end is not None or end + _CONTEXT >= passage.size
        after = after[:line_end]
        clean = passage.text.clean
        first = (before or paths[0])[0].start >> 1
        search = self.search(searched(clean[first : ((after or paths[0])[-1].end >> 1) + _CONTEXT]))
        whole = ([*before, *path, *after] for path in paths)
        return [search.score(shifted(path, -first, path[0].gap), ends_line) for path in whole]


def _word_by_word(step: Step, plain: str) -> list[Step]:
    """A step for each word of an entry with spaces."""
    start, end = step.start >> 1, step.end >> 1
    if " " not in plain[start:end]:
        return [step]
    words = list(re.compile("[^ ]+").finditer(plain, start, (step.end + 1) >> 1))
    parts = [step._replace(start=2 * word.start(), end=min(2 * word.end(), step.end), gap=WITHIN) for word in words]
    return [parts[0]._replace(gap=step.gap), *parts[1:]]
