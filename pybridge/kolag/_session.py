"""A grammar with a user's words: its analyzer in Prolog and its tagger, each started when first needed."""

import json
import os
import weakref
from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from ._bridge import LOCK, STARTED, chosen_backend
from ._bridge.options import option_texts
from ._files.installation import DATA
from ._results import Morpheme, MorphemeType, Reading
from ._tagger import store
from ._tagger.catalogue import Types
from ._tagger.syllables import is_syllable
from ._tagger.tables import Tables, sealed
from ._tagger.tagger import Tagger
from ._text import Text, alone

if TYPE_CHECKING:
    from ._bridge.engine import Bridge
    from ._speech import Speech

BUILT_IN = {"standard": "lexicon", "lee1995": "lexicon/lee1995"}


class Opening(NamedTuple):
    """How to open a grammar. It carries a folder's sources, so a worker needs no copy of them."""

    #: The name of a built-in grammar, or the path of a folder.
    name: str
    #: The name and the text of each file in turn. None for a built-in grammar.
    sources: Sequence[str] | None

    @property
    def folder(self) -> str:
        return os.path.join(DATA, BUILT_IN[self.name]) if self.sources is None else self.name

    def key(self) -> str | None:
        """The key of the cache, unless the grammar is too small to be kept there."""
        folder, large = self.folder, os.path.join(self.folder, "large")
        own = self.sources[1::2] if self.sources else []
        texts = store.folder_texts(folder) if self.sources is None else [text.encode() for text in own]
        if os.path.isdir(large):
            return store.grammar_key(texts, large)
        return store.core_key(texts) if sum(map(len, own)) >= store.LEAST_CACHED else None


class _Prolog:
    def __init__(self, bridge: "Bridge", opening: Opening, key: str | None, unextended: bool) -> None:
        self.bridge = bridge
        call = ["open", opening.name] if opening.sources is None else ["open_folder", opening.name, *opening.sources]
        compiled = key and bridge.call("open_compiled", key, "unextended" if unextended else "shared")
        self.handle = compiled or bridge.slow_call(*call)
        weakref.finalize(self, bridge.dropped.append, self.handle)


#: The tables of each grammar that is in use, by its key.
_TABLES: "weakref.WeakValueDictionary[str, Tables]" = weakref.WeakValueDictionary()


class Session:
    def __init__(self, opening: Opening, backend: str, words: Sequence[str] = ()) -> None:
        self._opening, self._backend, self._words = opening, backend, list(words)
        self._key = opening.key()
        # A word list may add classes to the grammar, which Prolog numbers as they come. So its tables are kept only
        # if they can be the first, which costs a second copy of the grammar where another list has come between.
        self._list_name = store.list_name(self._key, words) if words and self._key and not STARTED.is_set() else None
        self._own = store.kept_tables(self._list_name) if self._list_name else None
        self._prolog: _Prolog | None = None
        self._tables: Tables | None = None
        self._types: Types | None = None
        self._tagger: Tagger | None = None
        self._speech: Speech | None = None

    def __reduce__(self) -> tuple[Any, ...]:
        return Session, (self._opening, self._backend, self._words)

    def as_it_is(self) -> Callable[[], "Session"]:
        """For work that is put off: the way to a session without the words that are added meanwhile."""
        count = len(self._words)
        return lambda: self if len(self._words) == count else Session(self._opening, self._backend, self._words[:count])

    def is_compiled(self) -> bool:
        """Whether the tables of the grammar and the words are at hand, which shows that their sources have no error."""
        return self._has_tables() and (self._own is not None or not self._words)

    def _has_tables(self) -> bool:
        key = self._key
        if key and not self._tables:
            self._tables = _TABLES.get(key) or store.kept_tables(f"{key}.tables")
            if self._tables:
                _TABLES[key] = self._tables
        return self._tables is not None

    @property
    def prolog(self) -> _Prolog:
        if self._prolog is None:
            from ._bridge.engine import Bridge

            with LOCK:
                if self._prolog is None:
                    bridge = Bridge.start(chosen_backend(self._backend))
                    prolog = _Prolog(bridge, self._opening, self._key, self._list_name is not None)
                    if self._words:
                        prolog.bridge.call("add_words", prolog.handle, *self._words)
                    self._prolog = prolog
        return self._prolog

    def call(self, operation: str, *arguments: str) -> str:
        prolog = self.prolog
        return prolog.bridge.call(operation, prolog.handle, *arguments)

    def lines(self, operation: str, *arguments: str) -> list[str]:
        return self.call(operation, *arguments).split("\n")[:-1]

    def json(self, operation: str, *arguments: str) -> Any:
        return json.loads(self.call(operation, *arguments))

    def slow_call(self, operation: str, *arguments: str) -> str:
        prolog = self.prolog
        return prolog.bridge.slow_call(operation, prolog.handle, *arguments)

    def add_words(self, arguments: Sequence[str]) -> None:
        with LOCK:
            self.call("add_words", *arguments)
            self._words += arguments
            self._tagger = self._own = self._list_name = None

    @property
    def tables(self) -> Tables:
        with LOCK:
            if self._tables is None and not self._has_tables():
                key = self._key
                data = sealed(self.slow_call("tables").encode("latin-1"))
                if key:
                    self._tables = _TABLES[key] = store.saved_tables(f"{key}.tables", data)
                else:
                    self._tables = Tables(data)
        assert self._tables
        return self._tables

    @property
    def types(self) -> Types:
        if self._types is None:
            call = weakref.WeakMethod(self.call)
            rules = self._own if self._own and "type_records" in self._own else self.tables
            self._types = Types(rules, lambda number: call()("type", str(number)))  # type: ignore[misc]
        return self._types

    @property
    def tagger(self) -> Tagger:
        tagger = self._tagger
        if tagger is None:
            with LOCK:
                own = [self._own or self._word_tables()] if self._words else []
                tagger = self._tagger = self._tagger or Tagger(self, self.types, [self.tables, *own])
        return tagger

    def _word_tables(self) -> Tables:
        data = sealed(self.call("word_tables").encode("latin-1"))
        return store.saved_list(self._list_name, data) if self._list_name else Tables(data)

    @property
    def speech(self) -> "Speech":
        if self._speech is None or self._speech.tagger is not self._tagger:
            from ._speech import Speech

            self._speech = Speech(self.tagger)
        return self._speech

    def pronounced_with(self, text: str, reading: Reading) -> str:
        return self.speech.pronounced_with(text, reading)

    def ask_about(self, operation: str, path: str, options: Mapping[str, object]) -> Any:
        return self.json(operation, path, *option_texts(options))

    def all_readings(self, word: str) -> list[Reading]:
        passages = [*self.tagger.ranked_alone(word, True), *self.tagger.passages(word)]
        return [Reading(passage, 0, False) for passage in passages]

    def ranks(self, word: str, guess: bool) -> dict[str, int]:
        """The place of each path of a lone word in the model's order."""
        ranked = self.tagger.ranked_alone(word, guess)
        return {Reading(passage, 0, False)._path(): rank for rank, passage in reversed(list(enumerate(ranked)))}

    def reading(self, text: Text, path: str, whole: bool = False) -> Reading:
        """A reading of a word, from its path as Prolog writes it."""
        return Reading(_Analysis(self, text, path), 0, whole)

    def form(self, surface: str, path: str) -> Reading:
        return self.reading(alone(surface), path)


class _Analysis(NamedTuple):
    """The origin of a reading that Prolog found."""

    grammar: Session
    text: Text
    path: str

    def surface(self, at: int) -> str:
        return self.text.clean

    def _items(self) -> list[tuple[MorphemeType | None, str, str]]:
        types = self.grammar.types
        items: list[tuple[MorphemeType | None, str, str]] = []
        fields = iter(self.path.split("\t"))
        for field in fields:
            kind = types[int(field)] if field != "0" else None
            items.append((kind, kind.form, kind.surface) if kind and kind.form else (kind, *_spelling(kind, fields)))
        return items

    def types(self, at: int) -> list[MorphemeType | None]:
        return [kind for kind, _, _ in self._items()]

    def morphemes(self, at: int) -> tuple[Morpheme, ...]:
        morphemes = []
        end = 0
        for kind, form, surface in self._items():
            if kind:
                # An affix that is silent, or starts with a final consonant, starts in the syllable before it.
                overlap = bool(kind.form) and not (surface and is_syllable(ord(surface[0])))
                start = max(end - overlap, 0)
                end += len(surface) - (overlap and surface != "")
                gloss = kind.gloss or ("" if kind.form else self.grammar.tagger.gloss(form, surface, kind.number))
                morphemes.append(Morpheme(form, surface, kind.tag, gloss, *self.text.span(start, end)))
        return tuple(morphemes)


def _spelling(kind: MorphemeType | None, fields: Any) -> tuple[str, str]:
    return (next(fields), next(fields)) if kind else ("", "")
