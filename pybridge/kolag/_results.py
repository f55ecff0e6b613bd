"""Morphemes, readings, words and verdicts."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, overload

from ._errors import KolagError
from ._ranking import Ranking
from ._session import Value, json_features, option_texts
from ._text import Token

if TYPE_CHECKING:
    from ._analyzer import Analyzer

_WHOLE_TAGS = {"XSV": "VV", "XSA": "VA"}


class Features(Mapping[str, Value]):
    """A read-only mapping from feature names to values. A feature with several values has a tuple."""

    __slots__ = ("_values",)

    def __init__(self, values: dict[str, Value]) -> None:
        self._values = values

    def __getitem__(self, name: str) -> Value:
        return self._values[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

    def __hash__(self) -> int:
        return hash(frozenset(self._values.items()))

    def __repr__(self) -> str:
        return repr(self._values)

    def __reduce__(self) -> tuple[Any, ...]:
        return Features, (self._values,)


@dataclass(frozen=True, slots=True, init=False)
class Morpheme:
    """`start` and `end` are offsets into the caller's string. Morphemes that share a syllable overlap."""

    form: str
    surface: str
    tag: str
    gloss: str
    start: int
    end: int

    def __init__(self, form: str, surface: str, tag: str, gloss: str, start: int, end: int) -> None:
        _set_form(self, form)
        _set_surface(self, surface)
        _set_tag(self, tag)
        _set_gloss(self, gloss)
        _set_start(self, start)
        _set_end(self, end)

    def __str__(self) -> str:
        return f"{self.form}/{self.tag}"


def _setters(frozen: type) -> list[Callable[[object, object], None]]:
    """Tagging makes many objects, and the __init__ that a frozen dataclass writes is twice as slow as these."""
    return [vars(frozen)[name].__set__ for name in vars(frozen)["__slots__"]]


_set_form, _set_surface, _set_tag, _set_gloss, _set_start, _set_end = _setters(Morpheme)


@dataclass(frozen=True, slots=True)
class Step:
    """An allomorph, with what it requires of the word before it.

    In a derivation, `features` are those of the word up to and including it; elsewhere they are its own.
    """

    form: str
    surface: str
    tag: str
    gloss: str
    role: str
    requires: Features
    features: Features


def step_from_json(fields: list[Any]) -> Step:
    form, surface, tag, gloss, role, requires, features = fields
    return Step(form, surface, tag, gloss, role, Features(json_features(requires)), Features(json_features(features)))


class Reading:
    """One way to read a word. Its parts are built when first asked for.

    >>> import kolag
    >>> reading = kolag.analyze("걸었습니다")[0]
    >>> reading.lemma, str(reading), reading.features["level"]
    ('걷다', '걷/VV+었/EP+습니다/EF', 'deferential')
    """

    __slots__ = ("_analyzer", "_features", "_guessed", "_lemma", "_morphemes", "_path", "_token", "_whole")

    def __init__(
        self, analyzer: "Analyzer", token: Token, path: str, guessed: bool, whole: bool, features: str | None = None
    ) -> None:
        self._analyzer = analyzer
        self._token = token
        self._path = path
        self._guessed = guessed
        self._whole = whole
        self._features: Features | str | None = features
        self._morphemes: tuple[Morpheme, ...] | None = None
        self._lemma: str | None = None

    @property
    def surface(self) -> str:
        """The word, in NFC."""
        return self._token.clean

    @property
    def guessed(self) -> bool:
        """True if the grammar does not vouch for the reading: an unknown stem, a misspelling, a missing space."""
        return self._guessed

    @property
    def lemma(self) -> str:
        """The dictionary headword of the first lexeme: 걷다, 부모, 공부하다."""
        if self._lemma is None:
            self._lemma = self._analyzer._session.describe([self._path])[0].partition("\t")[0]
        return self._lemma

    @property
    def features(self) -> Features:
        """What the word's last lexeme is, and what the suffixes after it mean."""
        if not isinstance(self._features, Features):
            session = self._analyzer._session
            packed = self._features or session.describe([self._path])[0].partition("\t")[2]
            self._features = Features(session.features(packed))
        return self._features

    @property
    def morphemes(self) -> tuple[Morpheme, ...]:
        if self._morphemes is None:
            self._morphemes = self._place_morphemes()
        return self._morphemes

    @property
    def derivation(self) -> tuple[Step, ...]:
        """Each application of `combine`, bridge vowels and ender slots included."""
        return tuple(map(step_from_json, self._analyzer._session.json("derivation", self._live_path())))

    @property
    def unimorph(self) -> str:
        """The features as UniMorph tags, as far as those go."""
        tags: str = self._analyzer._session.json("unimorph", self._live_path())
        return tags

    def inflect(self, **features: object) -> list[str]:
        """The same word with these features changed, and the others kept where they still can be.

        >>> import kolag
        >>> kolag.analyze("걸었습니다")[0].inflect(level="polite")
        ['걸었어요']
        """
        forms: list[str] = self._analyzer._session.json("inflect", self._live_path(), *option_texts(features))
        return forms

    def _place_morphemes(self) -> tuple[Morpheme, ...]:
        types = self._analyzer._session.types
        _, offset, _, _, places = self._token
        morphemes: list[Morpheme] = []
        fields = iter(self._path.split(" "))
        end = lexeme = 0
        for number in fields:
            tag, role, gloss, form, surface, syllables, overlap = types[number]
            if form is None:
                form, surface = next(fields), next(fields)
                syllables = len(surface)
            start = end - overlap
            end += syllables
            if places:
                morpheme = Morpheme(form, surface, tag, gloss, places[start][0], places[end - 1][1])
            else:
                morpheme = Morpheme(form, surface, tag, gloss, offset + start, offset + end)
            morphemes.append(morpheme)
            if self._whole:
                if tag in _WHOLE_TAGS and lexeme < len(morphemes) - 1:
                    morphemes[lexeme:] = [_merged(morphemes[lexeme:])]
                if role not in ("stem", "derivation"):
                    lexeme = len(morphemes)
        return tuple(morphemes)

    def _live_path(self) -> str:
        """A path means something only to the engine that made it, so an unpickled reading finds its own again."""
        if not self._path:
            found = self._analyzer._session.look_up([self.surface], "listing")[0]
            twins = (Reading(self._analyzer, self._token, path, guessed, self._whole) for *_, guessed, path in found)
            twin = next((twin for twin in twins if twin._key()[:4] == self._key()[:4]), None)
            if twin is None:
                raise KolagError(f"the analyzer no longer reads {self.surface} as {self}")
            self._path = twin._path
        return self._path

    def _key(self) -> tuple[object, ...]:
        return self.surface, self.lemma, self.morphemes, self.features, self.guessed

    def __eq__(self, other: object) -> bool:
        return self._key() == other._key() if isinstance(other, Reading) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._key())

    def __reduce__(self) -> tuple[Any, ...]:
        parts = {"_lemma": self.lemma, "_morphemes": self.morphemes, "_features": self.features}
        return Reading, (self._analyzer, self._token, "", self._guessed, self._whole), (None, parts)

    def __str__(self) -> str:
        return "+".join(map(str, self.morphemes))

    def __repr__(self) -> str:
        return f"<Reading {self}{' (guessed)' if self.guessed else ''}>"

    def _repr_html_(self) -> str:
        from ._display.html import reading_html

        return reading_html(self)


def _merged(parts: list[Morpheme]) -> Morpheme:
    first, last = parts[0], parts[-1]
    form, surface = "".join(part.form for part in parts), "".join(part.surface for part in parts)
    gloss = "-".join(part.gloss for part in parts) if all(part.gloss for part in parts) else ""
    return Morpheme(form, surface, _WHOLE_TAGS[last.tag], gloss, first.start, last.end)


class RankedReadings(Sequence[Reading]):
    """A word's readings in context. Most callers want only the first, so the rest are ranked when asked for."""

    __slots__ = ("_all", "_best", "_position", "_ranking")

    def __init__(self, analyzer: "Analyzer", token: Token, ranking: Ranking, position: int, whole: bool) -> None:
        candidate = ranking.best[position]
        self._best = Reading(analyzer, token, candidate[4], candidate[3], whole)
        self._ranking = ranking
        self._position = position
        self._all: tuple[Reading, ...] | None = None

    def _ranked(self) -> tuple[Reading, ...]:
        if self._all is None:
            best, others = self._best, self._ranking.others(self._position)
            self._all = (best, *(Reading(best._analyzer, best._token, one[4], one[3], best._whole) for one in others))
        return self._all

    @overload
    def __getitem__(self, index: int) -> Reading: ...
    @overload
    def __getitem__(self, index: slice) -> tuple[Reading, ...]: ...
    def __getitem__(self, index: int | slice) -> Reading | tuple[Reading, ...]:
        return self._best if index == 0 else self._ranked()[index]

    def __iter__(self) -> Iterator[Reading]:
        return iter(self._ranked())

    def __len__(self) -> int:
        return len(self._ranked())

    def __eq__(self, other: object) -> bool:
        return self._ranked() == tuple(other) if isinstance(other, Sequence) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._ranked())

    def __reduce__(self) -> tuple[Any, ...]:
        return tuple, (self._ranked(),)

    def __repr__(self) -> str:
        return repr(self._ranked())


@dataclass(frozen=True, slots=True, init=False)
class Word:
    """A whitespace-separated word. `text` is the caller's string from `start` to `end`."""

    text: str
    start: int
    end: int
    #: The number of its sentence, from 0.
    sentence: int
    #: The best in context first. There is always one.
    readings: Sequence[Reading]

    def __init__(self, text: str, start: int, end: int, sentence: int, readings: Sequence[Reading]) -> None:
        _set_text(self, text)
        _set_word_start(self, start)
        _set_word_end(self, end)
        _set_sentence(self, sentence)
        _set_readings(self, readings)


_set_text, _set_word_start, _set_word_end, _set_sentence, _set_readings = _setters(Word)


@dataclass(frozen=True, slots=True)
class Verdict:
    """Whether a word is well-formed, and if not, why. It is true if `ok` is."""

    word: str
    ok: bool
    #: The longest well-formed word that `word` begins with; empty if there is none.
    longest: str
    reason: str | None
    #: The name of the feature whose requirement failed, if one did.
    feature: str | None
    suggestions: tuple[str, ...]

    def __bool__(self) -> bool:
        return self.ok

    def _repr_html_(self) -> str:
        from ._display.html import verdict_html

        return verdict_html(self)


class Readings(list[Reading]):
    """A plain list that draws itself in a notebook."""

    def _repr_html_(self) -> str:
        return "".join(reading._repr_html_() for reading in self) or "<p>No reading.</p>"
