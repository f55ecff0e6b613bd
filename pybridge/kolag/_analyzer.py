"""The Analyzer: a grammar, with a user's words."""

import json
import os
from collections.abc import Iterable, Sequence
from itertools import groupby
from operator import itemgetter
from typing import TYPE_CHECKING, Any, Literal

from . import _results
from ._bridge import chosen_backend
from ._bridge.options import option_texts, word_row
from ._errors import LexiconError
from ._files.installation import data_folder
from ._results import Morpheme, Reading, Readings, Sentence, Step, Word, step_from_json
from ._session import BUILT_IN, Opening, Session
from ._tagger import running_text
from ._tagger.store import grammar_files
from ._text import alone, cleaned, placed, require_str

# What tagging does not need is imported where it is used, which keeps the start short.
if TYPE_CHECKING:
    from pathlib import Path

PathName = str | os.PathLike[str]
Contraction = Literal["full", "short"] | bool | None
Language = Literal["en", "ko"]
Romanization = Literal["yale", "revised"]


class Analyzer:
    """A grammar and a set of added words. Threads may share one, and it can be pickled.

    `lexicon` lists word files, as tables or Prolog facts. `grammar` is "standard", "lee1995" or a folder of
    facts. `backend` is "auto", "janus" or "pyswip".
    """

    def __init__(
        self, lexicon: Iterable[PathName] | PathName = (), grammar: PathName = "standard", backend: str = "auto"
    ) -> None:
        chosen_backend(backend)
        opening = _opening(grammar)
        paths = [lexicon] if isinstance(lexicon, str | os.PathLike) else lexicon
        words = [argument for path in paths for argument in _word_source(path, opening)]
        self._session = Session(opening, backend, words)
        # Prolog waits for the first query, unless it may have an error to report.
        if backend != "auto" or not self._session.is_compiled():
            _ = self._session.prolog

    @property
    def backend(self) -> str:
        """The bridge in use: "janus" or "pyswip"."""
        return self._session.prolog.bridge.name

    def add_word(self, form: str, tag: str = "NNG", **properties: object) -> None:
        """Add a stem. Properties are `gloss`, `conjugation`, `cost`, `sound` or any feature.

        >>> analyzer = Analyzer()
        >>> analyzer.add_word("뿅짝거리다", "VV", gloss="wriggle")
        >>> analyzer.analyze("뿅짝거렸어요")[0].lemma
        '뿅짝거리다'
        """
        texts = option_texts(properties)
        row = word_row(0, _word(form), _word(tag), dict(zip(texts[::2], texts[1::2], strict=True)))
        try:
            self._session.add_words(["rows", "", row])
        except LexiconError as error:
            raise LexiconError(str(error).removeprefix(":0: ")) from None

    def analyze(self, word: str, *, guess: bool = False, roman: bool = False, whole: bool = False) -> list[Reading]:
        """The readings of a word, the likeliest first; none if it is ill-formed.

        `guess` adds readings with unknown stems. `roman` takes the word in Lee's modified Yale.
        `whole` keeps 공부하다 as one morpheme.
        """
        session, hangul = self._session, self._hangul(word, roman)
        text = placed(word, len(word) - len(word.lstrip()), len(word.rstrip()))
        paths = session.lines("analyze", hangul, "true" if guess else "false")
        if len(paths) > 1:
            ranks = session.ranks(hangul, guess)
            paths.sort(key=lambda path: ranks.get(path, len(ranks)))
        return Readings(session.reading(text if text.clean == hangul else alone(hangul), path, whole) for path in paths)

    def tag(self, text: str, *, whole: bool = False) -> list[Word]:
        """Each whitespace-separated word of a text, with its readings ranked in context."""
        require_str(text)
        return running_text.words(self._session.tagger, text, whole)

    def morphemes(self, text: str, tags: Iterable[str] | str | None = None, *, whole: bool = False) -> list[Morpheme]:
        """The morphemes of a text's best reading, as one list: all of them, or those with one of `tags`.

        >>> [morpheme.form for morpheme in Analyzer().morphemes("서울에 비가 왔어요.", tags=("NNG", "NNP"))]
        ['서울', '비']
        """
        require_str(text)
        return running_text.morphemes(self._session.tagger, text, tags, whole)

    def terms(self, text: str, *, stopwords: Iterable[str] | str | None = None) -> "list[_results.Term]":
        """The terms of a text for a search index: nouns, compounds with their parts, and lemmas.

        `stopwords` replaces the usual list of terms to leave out.

        >>> Analyzer().terms("대한항공에서 불합격 통보를 받았다.")
        ['대한항공', '대한', '항공', '불합격', '통보', '받다']
        """
        from ._tagger.terms import terms

        require_str(text)
        return terms(self._session.tagger, text, stopwords)

    def sentences(self, text: str) -> list[Sentence]:
        """The sentences of a text, whether or not a mark or a space follows each.

        >>> [sentence.text for sentence in Analyzer().sentences("비가 와요 우산을 챙기세요")]
        ['비가 와요', '우산을 챙기세요']
        """
        require_str(text)
        return running_text.sentences(self._session.tagger, text)

    def space(self, text: str) -> str:
        """A text with its missing spaces put in. Nothing else changes.

        >>> Analyzer().space("오늘은비가옵니다")
        '오늘은 비가 옵니다'
        """
        require_str(text)
        return running_text.spaced(self._session.tagger, text)

    def proofread(
        self,
        text: str,
        *,
        language: Language = "en",
        ignore: Iterable[str] | str = (),
        unknown: bool = False,
        level: str | None = None,
    ) -> "list[_results.Finding]":
        """The mistakes in a text, in order.

        `language` is that of the reasons. `ignore` names rules or kinds to leave out. `unknown` also reports
        the words that no lexicon lists, and `level` those that `restyle` would change.

        >>> [(one.text, one.suggestions[0]) for one in Analyzer().proofread("내일 하면 되요.")]
        [('되요', '돼요')]
        """
        from ._restyling import findings_in_level

        require_str(text)
        return findings_in_level(self._session.tagger, text, language, ignore, unknown, level)

    def correct(self, text: str, *, ignore: Iterable[str] | str = (), sure: bool = True) -> str:
        """A text with the first suggestion of each sure finding applied, or with `sure=False`, of every finding.

        >>> Analyzer().correct("제가 할께요.")
        '제가 할게요.'
        """
        from ._proofreading import Proofreader

        require_str(text)
        return Proofreader(self._session.tagger, "en", ignore).corrected(text, sure)

    def restyle(self, text: str, level: str) -> str:
        """A text in another speech level: "deferential", "polite", "intimate" or "plain", or its Korean name.

        >>> Analyzer().restyle("나는 학생이다. 여기 앉아라.", "해요체")
        '저는 학생이에요. 여기 앉으세요.'
        """
        from ._restyling import with_changes

        require_str(text)
        return with_changes(text, self._level_findings(text, level, "en"))

    def generate(
        self, lemma: str, *, unimorph: str | None = None, contraction: Contraction = None, **features: object
    ) -> list[str]:
        """Every standard spelling of `lemma` with these features, the usual one first.

        >>> Analyzer().generate("돕다", level="polite", tense="past")
        ['도왔어요']
        """
        spelling = None if contraction is None else _contraction(contraction)
        options = option_texts({"unimorph": unimorph, "contraction": spelling, **features})
        return self._session.lines("generate", _word(lemma), *options)

    def join(
        self, morphemes: Iterable[Morpheme | Sequence[str]] | Reading, *, contraction: Contraction = None
    ) -> list[str]:
        """Every standard spelling of these morphemes, given as (form, tag) or as analysis returns them.

        >>> Analyzer().join([("걷", "VV"), ("었", "EP"), ("습니다", "EF")])
        ['걸었습니다', '걷었습니다']
        """
        if isinstance(morphemes, Reading):
            morphemes = morphemes.morphemes
        elif isinstance(morphemes, (str, bytes)) or not isinstance(morphemes, Iterable):
            raise TypeError(f"expected morphemes or (form, tag) pairs, not {type(morphemes).__name__}")
        texts: list[str] = []
        for morpheme in morphemes:
            pair = (morpheme.form, morpheme.tag) if isinstance(morpheme, Morpheme) else morpheme
            if not hasattr(pair, "__len__"):
                raise TypeError(f"expected a Morpheme or (form, tag), not {type(morpheme).__name__}")
            if isinstance(pair, str) or len(pair) != 2:
                raise ValueError(f"expected (form, tag), not {morpheme!r}")
            texts += map(_word, pair)
        return self._session.lines("join", _contraction(contraction), *texts)

    def attach(self, word: str, particle: str) -> str:
        """`word` with the shape of `particle` that suits how it is read aloud.

        >>> Analyzer().attach("URL", "를")
        'URL을'
        """
        return self._session.speech.templates.particles.attached(word, _word(particle))

    def fill(self, template: str, /, *args: object, **values: object) -> str:
        """As `str.format`, and the particle or copula after each field suits its value.

        >>> Analyzer().fill("{who}이(가) {item}을(를) 샀다", who="민수", item="책")
        '민수가 책을 샀다'
        """
        require_str(template)
        return self._session.speech.templates.filled(template, args, values)

    def fill_percent(self, template: str, values: object) -> str:
        """As `template % values`, which gettext's messages use, with the particles of `fill`.

        >>> Analyzer().fill_percent("%s을(를) %s(으)로 옮깁니다", ("사진", "휴지통"))
        '사진을 휴지통으로 옮깁니다'
        """
        require_str(template)
        return self._session.speech.templates.filled_percent(template, values)

    def particle_filter(self, value: object, particle: str) -> str:
        """A filter for Jinja: `value` with the particle that `fill` would give it. Safe markup stays safe."""
        require_str(particle)
        text = value if isinstance(value, str) else str(value)
        return text + self._session.speech.templates.after(str(text), particle)

    def read_aloud(self, text: str) -> str:
        """A text with its numbers spelt out as they are read.

        >>> Analyzer().read_aloud("3시 10분에 3명")
        '세 시 십 분에 세 명'
        """
        return self._session.speech.aloud(text)

    def pronounce(self, text: str) -> str:
        """A text in its standard pronunciation, without vowel length.

        >>> Analyzer().pronounce("꽃잎이 맑다")
        '꼰니피 막따'
        """
        return self._session.speech.pronounced(text)

    def paradigm(self, lemma: str, *, full: bool = False, **features: object) -> "_results.Paradigm":
        """The forms of `lemma`. Features choose among its homographs, and hold for every form.

        It prints as the learner's table, or with `full` as the table of all six speech levels.
        """
        if "contraction" in features:
            features["contraction"] = _contraction(features["contraction"])
        return _results.Paradigm(self._session, _word(lemma), option_texts(features), full)

    def wording(self, gloss: str) -> "_results.Label":
        """A morpheme's gloss in plain words.

        >>> Analyzer().wording("AH.IND.DECL").english
        'formal statement'
        """
        from ._results.wording import gloss_wording

        return gloss_wording(self._session, gloss)

    def check(self, word: str, *, roman: bool = False, language: Language = "en") -> "_results.Verdict":
        """Whether a word is well-formed; if not, why, and what may have been meant.

        >>> Analyzer().check("학교을").suggestions
        ('학교를',)
        """
        from ._checking import verdict

        return verdict(self._session, self._hangul(word, roman), language)

    def romanize(self, text: str, system: Romanization = "yale") -> str:
        """Hangul in Lee's modified Yale, with a dot before each syllable, or in the official "revised" system.

        >>> Analyzer().romanize("신라", system="revised")
        'silla'
        """
        if system == "revised":
            return self._session.speech.romanized(text)
        if system != "yale":
            raise ValueError(f"system must be 'yale' or 'revised', not {system!r}")
        roman: str = self._session.json("to_yale", cleaned(text))
        return roman

    def allomorphs(self, form: str) -> list[Step]:
        """What the allomorph rules make of the entries that are listed as `form`."""
        return list(map(step_from_json, self._session.json("allomorphs", _word(form))))

    def sample(self, lemmas: Iterable[str], affixes: Iterable[str], *, depth: int | None = None) -> list[str]:
        """Every word that these lemmas make with these affixes, in at most `depth` steps."""
        from ._results.paradigm import depth_text

        lists = (" ".join(map(_word, [texts] if isinstance(texts, str) else texts)) for texts in (lemmas, affixes))
        forms: list[str] = self._slow_json("sample", depth_text(depth), *lists)
        return forms

    def audit(self) -> "_results.Audit":
        """Prove that the grammar has only its declared recursions, or find its loops."""
        return _results.audit_from_json(self._slow_json("audit"))

    def tree(self, word: str, *, roman: bool = False) -> "_results.Picture":
        """The derivation tree of a word, with its dead ends."""
        from ._display.pictures import derivation_tree

        hangul = self._hangul(word, roman)
        readings = self.analyze(hangul)
        return derivation_tree(hangul, self._session.json("tree", hangul), readings[0].derivation if readings else ())

    def lattice(self, text: str) -> "_results.Picture":
        """The readings of a text's words, with the best path marked."""
        from ._display.pictures import lattice

        return lattice(self.tag(text))

    def _level_findings(self, text: str, level: str, language: Language) -> "list[_results.Finding]":
        """What `restyle` changes, as sure findings."""
        from ._restyling import level_findings

        return level_findings(self._session.tagger, text, level, language, sure=True)

    def _slow_json(self, operation: str, *arguments: str) -> Any:
        return json.loads(self._session.slow_call(operation, *arguments))

    def _hangul(self, word: str, roman: bool) -> str:
        hangul: str = self._session.json("from_yale", _word(word)) if roman else _word(word)
        return hangul


def grammar_folder(name: str = "standard") -> "Path":
    """The sources of a built-in grammar. Copy the folder to start a grammar of your own."""
    if name not in BUILT_IN:
        raise ValueError(f"the built-in grammars are 'standard' and 'lee1995', not {name!r}")
    return data_folder() / BUILT_IN[name]


def _word(text: str) -> str:
    return " ".join(cleaned(text).split())


def _contraction(option: object) -> str:
    if option is None or isinstance(option, bool):
        return "any" if option is None else "short" if option else "full"
    if option not in ("full", "short"):
        raise ValueError(f"contraction must be 'full', 'short' or None, not {option!r}")
    return str(option)


def _word_source(path: PathName, opening: Opening) -> list[str]:
    """A word list as the arguments of the add_words operation."""
    from pathlib import Path

    from ._word_lists.entries import Facts
    from ._word_lists.wordlist import read_word_list

    words = read_word_list(Path(path), Path(opening.folder))
    if isinstance(words, Facts):
        return ["facts", *words]
    arguments = []
    for name, entries in groupby(words, itemgetter(0)):
        arguments += ["rows", name, "\n".join([word_row(*entry[1:]) for entry in entries])]
    return arguments


def _opening(grammar: PathName) -> Opening:
    if isinstance(grammar, str) and grammar in BUILT_IN:
        return Opening(grammar, None)
    from pathlib import Path

    from ._word_lists.wordlist import source_text

    folder = Path(grammar)
    files = [*map(Path, grammar_files(str(folder)))] if folder.is_dir() else []
    if not files:
        raise LexiconError(f"{grammar}: a grammar is 'standard', 'lee1995' or a folder of .pl files")
    texts = [text for path in files for text in (str(path), source_text(path))]
    name = folder.resolve().as_posix()
    try:
        "".join([name, *texts]).encode()
    except UnicodeEncodeError:
        raise LexiconError(f"{grammar}: the locale cannot decode a name in this folder or its path") from None
    return Opening(name, texts)
