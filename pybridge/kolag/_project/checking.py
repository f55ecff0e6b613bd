"""From the passages of a file to its problems, under the settings that apply to it."""

import os
from bisect import bisect_right
from collections.abc import Callable, Container, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import accumulate
from pathlib import Path
from typing import NamedTuple, cast

from .._analyzer import Analyzer, Language
from .._documents.edits import Edit, corrections, edited, narrowed, rests_on_stand_in, written
from .._documents.kinds import TABLE_FORMATS, TEXT
from .._documents.passages import Passage
from .._documents.prose import BREAK, HANGUL, MASK, Prose
from .._documents.reading import with_prose
from .._files.opening import STANDARD_INPUT
from .._results import Finding
from .._text import cleaned
from .accepted import AcceptedWords, without_particles
from .anchors import LINKING_FORMATS, anchors_named_in, headings, named_anchors
from .comments import Silence
from .listing import repository_of
from .settings import Settings, SettingsFinder
from .walking import Walker, files_in

#: The proofreader takes the rest of a text as evidence, so passages are gathered up to this many characters.
_BATCH = 1 << 18
#: A fix can make the finding beside it sure, so a text that has changed is checked again.
MOST_PASSES = 4
_LINKED = {
    "en": "a link names this heading, and must change with it",
    "ko": "이 제목을 가리키는 링크도 함께 고쳐야 합니다",
}
_IN_DATA = {
    "en": "this may be data that a program depends on",
    "ko": "프로그램이 쓰는 데이터일 수 있습니다",
}
_PROTECTED = {
    "en": "the document marks this text to stay as it is",
    "ko": "문서에서 그대로 두도록 표시한 글입니다",
}

_Read = tuple[Passage, Prose]


class Problem(NamedTuple):
    #: Its offsets point into the passage's `original`.
    finding: Finding
    #: What applies each suggestion there. There is nothing if markup or a line end is in the way.
    edits: Sequence[Sequence[Edit]]
    #: The finding as the proofreader gave it, with whole words and no markup.
    whole: Finding

    def fix(self, unsure: bool) -> Sequence[Edit]:
        return self.edits[0] if self.edits and (unsure or self.finding.sure) else ()


class Checked(NamedTuple):
    passage: Passage
    problems: list[Problem]
    #: Whether a comment in an earlier passage has turned checking off.
    starts_off: bool


class Options(NamedTuple):
    """What the command line asks for. `settings` add to those of each file."""

    settings: Settings = Settings()
    unknown: bool = False
    unwrap: bool = False
    grammar: str = "standard"
    backend: str = "auto"
    #: The folders that it names, as absolute paths.
    folders: tuple[Path, ...] = ()
    #: Whether only the speech level is checked. Its findings are then sure.
    restyling: bool = False


def _batches(read: Iterable[_Read], is_stream: bool) -> Iterator[list[_Read]]:
    """Each row of a table is a text of its own. Lines from standard input are answered as they come."""
    batch: list[_Read] = []
    size = 0
    try:
        for passage, prose in read:
            batch.append((passage, prose))
            size += len(prose.text)
            if size > _BATCH or passage.format in TABLE_FORMATS or (is_stream and passage.format == TEXT):
                yield batch
                batch, size = [], 0
    except (OSError, ValueError):
        yield batch
        raise
    yield batch


class Checker:
    """Checks files under one set of settings."""

    def __init__(self, analyzer: Analyzer, options: Options) -> None:
        self._analyzer, self._options = analyzer, options
        self.language = options.settings.language or "en"
        self._accepted = AcceptedWords(analyzer, () if options.restyling else options.settings.words)

    def check_names(self, names: Sequence[str]) -> None:
        """Raise ValueError unless each is a rule or a kind."""
        self._analyzer.proofread("", ignore=names)

    def check_level(self) -> None:
        """Raise ValueError unless the level is one that a text can be put into."""
        if (level := self._options.settings.level) is not None:
            self._analyzer.restyle("", level)
        elif self._options.restyling:
            raise ValueError("give --level, or set 'level' in kolag.toml")

    def listed_form(self, problem: Problem) -> str | None:
        """What to add to the accepted words so that a problem is reported no more: its words, less any particles."""
        whole = _alone(problem.whole)
        bare = without_particles(self._analyzer, whole.text)
        forms = () if MASK.search(whole.text) else (bare, cleaned(whole.text))
        return next((one for one in forms if AcceptedWords(self._analyzer, [one]).excuse(whole.text, whole)), None)

    def accepts(self, problem: Problem) -> bool:
        """Whether a problem that was found under other settings would change a word that these accept."""
        return self._accepted.excuse(problem.whole.text, _alone(problem.whole))

    def checked(
        self, passages: Iterable[Passage], is_stream: bool, links: Callable[[], Container[str]], is_off: bool
    ) -> Iterator[Checked]:
        """`links` gives the anchors that other files name. It is called only if a heading has a finding."""
        for batch in _batches(with_prose(passages, self._options.unwrap), is_stream):
            for (passage, prose), findings in zip(batch, self._findings([one.text for _, one in batch]), strict=True):
                silence = Silence(passage, prose, is_off, self.check_names)
                kept = [one for one in findings if not rests_on_stand_in(prose, one)]
                kept = [one for one in kept if not self._accepted.excuse(prose.text, one)]
                kept = [self._doubted_in_place(passage, prose, one) for one in kept]
                problems = (_problem(prose, one) for one in self._doubted_in_headings(prose, kept, links))
                yield Checked(passage, [one for one in problems if not silence.covers(one.finding)], is_off)
                is_off = silence.ends_off

    def _proofread(self, text: str) -> list[Finding]:
        settings, unknown, language = self._options.settings, self._options.unknown, cast(Language, self.language)
        if self._options.restyling and settings.level:
            return self._analyzer._level_findings(text, settings.level, language)
        return self._analyzer.proofread(
            text, language=language, ignore=settings.ignore, unknown=unknown, level=settings.level
        )

    def _findings(self, texts: Sequence[str]) -> list[list[Finding]]:
        found: list[list[Finding]] = [[] for _ in texts]
        if HANGUL.search(joined := BREAK.join(texts)):
            starts = [0, *accumulate(len(text) + len(BREAK) for text in texts)]
            for one in self._proofread(joined):
                number = bisect_right(starts, one.start) - 1
                if one.end - starts[number] <= len(texts[number]):
                    found[number].append(replace(one, start=one.start - starts[number], end=one.end - starts[number]))
        return found

    def _doubted(self, finding: Finding, why: Mapping[str, str]) -> Finding:
        return replace(finding, sure=False, reason=f"{finding.reason}; {why[self.language]}")

    def _doubted_in_place(self, passage: Passage, prose: Prose, finding: Finding) -> Finding:
        if passage.is_data or prose.is_data(finding.start, finding.end):
            return self._doubted(finding, _IN_DATA)
        if passage.protected:
            start, end = prose.place(finding.start, finding.end)
            before = bisect_right(passage.protected, (end, 0))
            if before and start < passage.protected[before - 1][1]:
                return self._doubted(finding, _PROTECTED)
        return finding

    def _doubted_in_headings(
        self, prose: Prose, findings: Sequence[Finding], links: Callable[[], Container[str]]
    ) -> Iterator[Finding]:
        places, own = list(headings(prose)) if findings else [], None
        for finding in findings:
            number = bisect_right(places, finding.start, key=lambda place: place[0]) - 1
            if number >= 0 and finding.start < places[number][1]:
                own = named_anchors(prose.source) if own is None else own
                if places[number][2] in own or places[number][2] in links():
                    finding = self._doubted(finding, _LINKED)
            yield finding


def _alone(finding: Finding) -> Finding:
    return replace(finding, start=0, end=len(finding.text))


def _problem(prose: Prose, whole: Finding) -> Problem:
    finding = narrowed(prose, whole)
    edits = [written(prose, corrections(prose.text, finding, one)) for one in finding.suggestions]
    start, end = prose.place(finding.start, finding.end)
    sure = finding.sure and bool(edits and edits[0])
    return Problem(replace(finding, start=start, end=end, sure=sure), edits, whole)


class Project:
    """The files of one run, each with its own settings. `analyzer` has the word lists of `options`."""

    def __init__(self, analyzer: Analyzer, options: Options) -> None:
        self._analyzer, self._options = analyzer, options
        #: For each set of word lists, when each was saved, and their analyzer.
        self._analyzers: dict[tuple[str, ...], tuple[list[int], Analyzer]] = {}
        self._anchors: dict[Path, set[str]] = {}
        self.passes = 1 if options.restyling else MOST_PASSES
        self.forget_settings()
        Checker(analyzer, options).check_names(options.settings.ignore)

    def __reduce__(self) -> tuple[object, ...]:
        return Project, (self._analyzer, self._options)

    def forget_links(self) -> None:
        self._anchors.clear()

    def forget_settings(self) -> None:
        """They are read again when they are next needed."""
        self.settings = SettingsFinder()
        self.walker = Walker(self.settings.of_folder, self._options.settings.exclude)
        self._checkers: dict[Path | None, Checker] = {}

    def checker(self, path: str) -> Checker:
        settings, flags = self.settings.of_file(path), self._options.settings
        if settings.path not in self._checkers:
            merged = settings._replace(
                ignore=settings.ignore + flags.ignore,
                words=settings.words + flags.words,
                language=flags.language or settings.language,
                level=settings.level if flags.level is None else flags.level,
            )
            checker = Checker(self._analyzer_with(settings.lexicon), self._options._replace(settings=merged))
            for name in settings.ignore:
                try:
                    checker.check_names([name])
                except ValueError as error:
                    raise settings.error(name, error) from None
            try:
                checker.check_level()
            except ValueError as error:
                raise settings.error("level", error) if merged.level != flags.level else error from None
            self._checkers[settings.path] = checker
        return self._checkers[settings.path]

    def _analyzer_with(self, lexicon: tuple[str, ...]) -> Analyzer:
        if not lexicon:
            return self._analyzer
        options, saved = self._options, [os.stat(name).st_mtime_ns for name in lexicon]
        if lexicon not in self._analyzers or self._analyzers[lexicon][0] != saved:
            analyzer = Analyzer([*lexicon, *options.settings.lexicon], options.grammar, options.backend)
            self._analyzers[lexicon] = saved, analyzer
        return self._analyzers[lexicon][1]

    def checked(self, path: str, passages: Iterable[Passage], is_off: bool = False) -> Iterator[Checked]:
        return self.checker(path).checked(passages, path == STANDARD_INPUT, lambda: self._links_around(path), is_off)

    def corrected(self, path: str, checked: Checked, unsure: bool) -> str:
        """A passage's `original` with its fixes, and with those that they bring to light."""
        text = checked.passage.original
        for later in reversed(range(self.passes)):
            edits = [edit for problem in checked.problems for edit in problem.fix(unsure)]
            text = edited(text, edits)
            if not (edits and later):
                break
            [checked] = self.checked(path, [checked.passage._replace(text=text, original=text)], checked.starts_off)
        return text

    def _links_around(self, path: str) -> set[str]:
        """The anchors that are named in a file's project or, if it is in none, in the files beside it."""
        if path == STANDARD_INPUT:
            return set()
        folder, settings = Path(os.path.abspath(path)).parent, self.settings.of_file(path).path
        named = next((one for one in self._options.folders if folder.is_relative_to(one)), None)
        root = repository_of(folder) or (settings.parent if settings else named)
        if (root or folder) not in self._anchors:
            # A link in a file that is excluded from checking would break as well.
            pages = files_in(root or folder, LINKING_FORMATS, is_deep=bool(root))
            self._anchors[root or folder] = anchors_named_in(pages)
        return self._anchors[root or folder]
