"""The Analyzer: a grammar, with a user's words."""

import json
import os
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from ._audit import Audit, audit_from_json
from ._bridge.engine import LOCK, Bridge, data_folder
from ._errors import LexiconError
from ._paradigm import Paradigm, depth_text
from ._ranking import Ranking
from ._results import Morpheme, RankedReadings, Reading, Readings, Step, Verdict, Word, step_from_json
from ._session import Session, candidates, option_texts
from ._text import Token, cleaned, sentences, token

if TYPE_CHECKING:
    from ._display.pictures import Picture

PathName = str | os.PathLike[str]
Contraction = Literal["full", "short"] | bool | None

_BUILT_IN = ("standard", "lee1995")
_SENTENCES_PER_CALL = 64


class Analyzer:
    """A grammar and a set of added words. Threads may share one, and it can be pickled.

    `lexicon` lists word files, as tables or Prolog facts. `grammar` is "standard", "lee1995" or a folder of
    facts. `backend` is "auto", "janus" or "pyswip".
    """

    def __init__(
        self, lexicon: Iterable[PathName] | PathName = (), grammar: PathName = "standard", backend: str = "auto"
    ) -> None:
        self._backend = backend
        self._opening = _opening(grammar)
        self._words: list[str] = []
        self._live: Session | None = None
        for path in [lexicon] if isinstance(lexicon, str | os.PathLike) else lexicon:
            from ._files.wordlist import file_arguments

            folder = grammar_folder(grammar) if isinstance(grammar, str) and grammar in _BUILT_IN else Path(grammar)
            self._words += file_arguments(Path(path), folder)
        self._live = self._session

    @property
    def _session(self) -> Session:
        if self._live is None:
            with LOCK:
                if self._live is None:
                    bridge = Bridge.start(self._backend)
                    session = Session(bridge, bridge.slow_call(*self._opening))
                    if self._words:
                        session.add_words(self._words)
                    self._live = session
        return self._live

    @property
    def backend(self) -> str:
        """The bridge in use: "janus" or "pyswip"."""
        return self._session.bridge.name

    def __getstate__(self) -> dict[str, Any]:
        return {**self.__dict__, "_words": list(self._words), "_live": None}

    def add_word(self, form: str, tag: str = "NNG", **properties: object) -> None:
        """Add a stem. Properties are `gloss`, `conjugation`, `cost`, `sound` or any feature.

        >>> analyzer = Analyzer()
        >>> analyzer.add_word("뿅짝거리다", "VV", gloss="wriggle")
        >>> analyzer.analyze("뿅짝거렸어요")[0].lemma
        '뿅짝거리다'
        """
        from ._files.wordlist import word_arguments

        texts = option_texts(properties)
        arguments = word_arguments("", 0, _word(form), _word(tag), dict(zip(texts[::2], texts[1::2], strict=True)))
        with LOCK:
            try:
                self._session.add_words(arguments)
            except LexiconError as error:
                raise LexiconError(str(error).removeprefix(":0: ")) from None
            self._words += arguments

    def analyze(self, word: str, *, guess: bool = False, roman: bool = False, whole: bool = False) -> list[Reading]:
        """The readings of a word, the likeliest first; none if it is ill-formed.

        `guess` adds readings with unknown stems. `roman` takes the word in Lee's modified Yale.
        `whole` keeps 공부하다 as one morpheme.
        """
        hangul = self._hangul(word, roman)
        placed = token(hangul, 0) if roman else token(word.strip(), len(word) - len(word.lstrip()))
        if placed.clean != hangul:
            placed = token(hangul, 0)
        found = candidates(self._session.call("analyze", hangul, "true" if guess else "false"))
        return Readings(Reading(self, placed, path, guessed, whole) for *_, guessed, path in found)

    def tag(self, text: str, *, whole: bool = False) -> list[Word]:
        """Each whitespace-separated word of a text, with its readings ranked in context."""
        if not isinstance(text, str):
            raise TypeError(f"expected a str, not {type(text).__name__}")
        split = sentences(text, self._session.quoting)
        return [word for sentence in self._tagged(split, whole) for word in sentence]

    def _tagged(self, split: Iterator[list[Token]], whole: bool, number: int = 0) -> Iterator[list[Word]]:
        session = self._session
        while batch := list(islice(split, _SENTENCES_PER_CALL)):
            words = [placed[3] for sentence in batch for placed in sentence]
            columns = session.look_up(words, "choosing")
            end = 0
            for sentence in batch:
                start, end = end, end + len(sentence)
                ranking = Ranking(session, words[start:end], columns[start:end])
                yield [
                    Word(
                        placed[0], placed[1], placed[2], number, RankedReadings(self, placed, ranking, position, whole)
                    )
                    for position, placed in enumerate(sentence)
                ]
                number += 1

    def generate(
        self, lemma: str, *, unimorph: str | None = None, contraction: Contraction = None, **features: object
    ) -> list[str]:
        """Every standard spelling of `lemma` with these features, the usual one first.

        >>> Analyzer().generate("돕다", level="polite", tense="past")
        ['도왔어요']
        """
        options = option_texts({"unimorph": unimorph, "contraction": _contraction(contraction), **features})
        forms: list[str] = self._session.json("generate", _word(lemma), *options)
        return forms

    def join(
        self, morphemes: Iterable[Morpheme | Sequence[str]] | Reading, *, contraction: Contraction = None
    ) -> list[str]:
        """Every standard spelling of these morphemes, given as (form, tag) or as analysis returns them.

        >>> Analyzer().join([("걷", "VV"), ("었", "EP"), ("습니다", "EF")])
        ['걸었습니다', '걷었습니다']
        """
        texts: list[str] = []
        for morpheme in morphemes.morphemes if isinstance(morphemes, Reading) else morphemes:
            pair = (morpheme.form, morpheme.tag) if isinstance(morpheme, Morpheme) else morpheme
            if isinstance(pair, str) or len(pair) != 2:
                raise ValueError(f"expected (form, tag), not {morpheme!r}")
            texts += map(_word, pair)
        forms: list[str] = self._session.json("join", _contraction(contraction), *texts)
        return forms

    def attach(self, word: str, particle: str) -> str:
        """`word` with the shape of `particle` that suits how it is read aloud.

        >>> Analyzer().attach("URL", "를")
        'URL을'
        """
        clean = _word(word)
        attached: str = self._session.json("attach", clean, _word(particle))
        return word.rstrip() + attached[len(clean) :] if attached.startswith(clean) else attached

    def paradigm(self, lemma: str, **features: object) -> Paradigm:
        """The forms of `lemma`. Features choose among its homographs, and hold for every form."""
        if "contraction" in features:
            features["contraction"] = _contraction(features["contraction"])
        return Paradigm(self, _word(lemma), option_texts(features))

    def check(self, word: str, *, roman: bool = False) -> Verdict:
        """Whether a word is well-formed; if not, why, and what may have been meant.

        >>> Analyzer().check("학교을").suggestions
        ('학교를',)
        """
        hangul = self._hangul(word, roman)
        fault = self._session.json("check", hangul)
        if fault is None:
            return Verdict(hangul, True, hangul, None, None, ())
        longest, feature, reason, suggestions = fault
        return Verdict(hangul, False, longest, reason, None if feature == "none" else feature, tuple(suggestions))

    def romanize(self, text: str) -> str:
        """Hangul in Lee's modified Yale, with a dot before each syllable."""
        roman: str = self._session.json("to_yale", cleaned(text))
        return roman

    def allomorphs(self, form: str) -> list[Step]:
        """What the allomorph rules make of the entries that are listed as `form`."""
        return list(map(step_from_json, self._session.json("allomorphs", _word(form))))

    def sample(self, lemmas: Iterable[str], affixes: Iterable[str], *, depth: int | None = None) -> list[str]:
        """Every word that these lemmas make with these affixes, in at most `depth` steps."""
        lists = (" ".join(map(_word, [texts] if isinstance(texts, str) else texts)) for texts in (lemmas, affixes))
        forms: list[str] = self._slow_json("sample", depth_text(depth), *lists)
        return forms

    def audit(self) -> Audit:
        """Prove that the grammar has only its declared recursions, or find its loops."""
        return audit_from_json(self._slow_json("audit"))

    def tree(self, word: str, *, roman: bool = False) -> "Picture":
        """The derivation tree of a word, with its dead ends."""
        from ._display.pictures import derivation_tree

        hangul = self._hangul(word, roman)
        return derivation_tree(hangul, self._session.json("tree", hangul))

    def lattice(self, text: str) -> "Picture":
        """The readings of a text's words, with the best path marked."""
        from ._display.pictures import lattice

        return lattice(self.tag(text))

    def _slow_json(self, operation: str, *arguments: str) -> Any:
        session = self._session
        return json.loads(session.bridge.slow_call(operation, session.handle, *arguments))

    def _hangul(self, word: str, roman: bool) -> str:
        hangul: str = self._session.json("from_yale", _word(word)) if roman else _word(word)
        return hangul


def grammar_folder(name: str = "standard") -> Path:
    """The sources of a built-in grammar. Copy the folder to start a grammar of your own."""
    if name not in _BUILT_IN:
        raise ValueError(f"the built-in grammars are 'standard' and 'lee1995', not {name!r}")
    lexicon = data_folder() / "lexicon"
    return lexicon if name == "standard" else lexicon / name


def _word(text: str) -> str:
    return " ".join(cleaned(text).split())


def _contraction(option: object) -> str:
    if option is None or isinstance(option, bool):
        return {None: "any", True: "short", False: "full"}[option]
    if option not in ("full", "short"):
        raise ValueError(f"contraction must be 'full', 'short' or None, not {option!r}")
    return str(option)


def _opening(grammar: PathName) -> list[str]:
    """The call that opens a grammar. It carries a folder's sources, so a worker needs no copy of them."""
    if isinstance(grammar, str) and grammar in _BUILT_IN:
        return ["open", grammar]
    from ._files.wordlist import source_text

    folder = Path(grammar)
    files = sorted(path for path in folder.glob("*.pl") if not path.name.startswith("."))
    if not files:
        raise LexiconError(f"{grammar}: a grammar is 'standard', 'lee1995' or a folder of .pl files")
    texts = [text for path in files for text in (str(path), source_text(path))]
    call = ["open_folder", folder.resolve().as_posix(), *texts]
    try:
        "".join(call).encode()
    except UnicodeEncodeError:
        raise LexiconError(f"{grammar}: the locale cannot decode a name in this folder or its path") from None
    return call
