"""Find the nouns that labelled text has and the dictionaries lack, and write lexicon/words/vocabulary.pl."""

import argparse
import gc
import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

import kolag
from kolag._proofreading.proposer import proposer_of
from kolag._proofreading.rules import OPTIONAL
from kolag._tagger.steps import MISSING, UNKNOWN, Step
from kolag._tagger.tagger import Tagger

from benchmarks.corpora import rows, sentences
from benchmarks.systems import Analysis

#: A noun must occur this often, and before this many different particles. A name must occur more often.
LEAST_COUNT, LEAST_NAME_COUNT, LEAST_PARTICLES = 8, 30, 3
#: A noun one letter away from one that is this many times as common may be its misspelling.
MISSPELLING_RATIO = 8
COMMON_PARTICLES = 14
#: A noun makes a verb if it does so this often.
LEAST_VERBS = 3
_HEADER = """\
% Nouns that edited text has and the large lexicon lacks. NOTICE credits the text.
% training/vocabulary.py writes this file. To take a word out, list it as excluded/2 in exceptions.pl.
"""
_FORMS_PER_LINE = 24
_COMMON, _NAME = "NNG", "NNP"
_HANGUL = re.compile("[가-힣]{2,8}")
_FACT = re.compile(r"vocabulary\((\w+), \[(.*)\], '(.*)'\)")
#: A category, and the text of its properties.
_Entry = tuple[str, str]


class Nouns:
    """How the nouns of some text are used."""

    def __init__(self) -> None:
        self.tags: dict[str, Counter[str]] = defaultdict(Counter)
        self.particles: dict[str, set[str]] = defaultdict(set)
        self.verbs: Counter[str] = Counter()
        #: How often each noun occurs in a list of words with counts.
        self.elsewhere: Counter[str] = Counter()
        self._spellings: Counter[str] = Counter()

    def add_counts(self, counts: Iterable[list[str]]) -> None:
        """A word counts for a noun that was labelled, if it is that noun with a common particle."""
        particles = [particle for particle, _ in self._spellings.most_common(COMMON_PARTICLES)]
        for word, count in counts:
            for particle in particles:
                if word.endswith(particle) and (form := word.removesuffix(particle)) in self.tags:
                    self.particles[form].add(particle)
                    self.elsewhere[form] += int(count)

    def total(self, form: str) -> int:
        return self.tags[form].total() + self.elsewhere[form]

    def add(self, word: str, analysis: Analysis) -> None:
        if not analysis or analysis[0][1] not in (_COMMON, _NAME):
            return
        form, tag = analysis[0]
        self._add(word, form, tag, analysis[1:])
        # The grammar compounds no noun of one syllable, so such a compound must be listed: 영국군.
        if len(analysis) > 1 and len(form) > 1 and len(analysis[1][0]) == 1 and analysis[1][1] == _COMMON:
            self._add(word, form + analysis[1][0], _COMMON, analysis[2:])

    def _add(self, word: str, form: str, tag: str, rest: Analysis) -> None:
        if word.startswith(form) and _HANGUL.fullmatch(form):
            self.tags[form][tag] += 1
            if rest and rest[0][1].startswith("J"):
                self.particles[form].add(rest[0][0])
                self._spellings[rest[0][0]] += word == form + rest[0][0]
            self.verbs[form] += bool(rest) and rest[0][1] == "XSV"


def _near_spellings(form: str) -> list[str]:
    """Keys that two words share if they differ by one letter."""
    letters = unicodedata.normalize("NFD", form)
    return [letters, *(letters[:at] + letters[at + 1 :] for at in range(len(letters)))]


class Chooser:
    """`listed` has the words of the file that is being replaced, which the tagger knows from there."""

    def __init__(self, tagger: Tagger, nouns: Nouns, listed: set[str]) -> None:
        self._tagger, self._nouns, self._listed = tagger, nouns, listed
        facts = proposer_of(tagger).facts
        spaced = [
            rule["pattern"] for rule in facts["rules"] if rule["action"] == "spaced" and OPTIONAL not in rule["names"]
        ]
        self._apart = {form for _, [after], *_ in spaced for form in facts["descriptions"][after][0]}
        self._commonest: Counter[str] = Counter()
        for form in nouns.tags:
            for key in _near_spellings(form) if nouns.total(form) >= LEAST_COUNT else ():
                self._commonest[key] = max(self._commonest[key], nouns.total(form))

    def chosen(self) -> Iterator[tuple[str, str]]:
        for form, tags in sorted(self._nouns.tags.items()):
            [(tag, labelled)], count = tags.most_common(1), self._nouns.total(form)
            common = labelled > 1 and count >= (LEAST_NAME_COUNT if tag == _NAME else LEAST_COUNT)
            if common and len(self._nouns.particles[form]) >= LEAST_PARTICLES and self._is_wanted(form, tag, count):
                yield form, tag

    def _is_wanted(self, form: str, tag: str, count: int) -> bool:
        if self.is_misspelt(form):
            return False
        if form in self._listed:
            return True
        paths = self._tagger.paths(form)
        sure = [[self._tagger.tags[step.type] for step in path] for path in paths if not self._tagger.is_guess(path)]
        if sure:
            # The dictionary takes many loanwords for names.
            return tag == _COMMON and all(tags == [_NAME] for tags in sure)
        rival = max(self._commonest[key] for key in _near_spellings(form))
        return rival < MISSPELLING_RATIO * count and not (tag == _COMMON and self._may_lack_space(form, paths))

    def is_misspelt(self, form: str) -> bool:
        return any(map(self._is_mistake, self._tagger.paths(form)))

    def _is_mistake(self, path: list[Step]) -> bool:
        """Whether the path reads the word as a listed misspelling, perhaps in a compound."""
        kinds = [self._tagger.types[step.type] for step in path]
        nouns = all(kind.role == "stem" and step.end - step.start > 2 for kind, step in zip(kinds, path, strict=True))
        return nouns and any(kind.mistake and step.entry != UNKNOWN for kind, step in zip(kinds, path, strict=True))

    def _may_lack_space(self, form: str, paths: list[list[Step]]) -> bool:
        """Whether the word ends in a noun that is written apart from the one before it: 결혼후."""
        starts = {path[-1].start >> 1 for path in paths if path[-1].gap == MISSING}
        return any(form[start:] in self._apart for start in starts)


def _entry(nouns: Nouns, form: str, tag: str) -> _Entry:
    # A name, or a short noun that came second in compounds, would make too many strings into words.
    properties = ["attested: " + ("yes" if tag == _COMMON and len(form) > 2 else "no")]
    properties += ["derives: action"] * (tag == _COMMON and nouns.verbs[form] >= LEAST_VERBS)
    return tag.lower(), ", ".join(properties)


def _entries_in(file: Path) -> dict[str, _Entry]:
    listed = _FACT.findall(file.read_text(encoding="utf-8") if file.exists() else "")
    return {form: (tag, properties) for tag, properties, forms in listed for form in forms.split()}


def facts(entries: Mapping[str, _Entry]) -> Iterator[str]:
    groups = defaultdict(list)
    for form, entry in sorted(entries.items()):
        groups[entry].append(form)
    for (tag, properties_text), forms in sorted(groups.items()):
        for start in range(0, len(forms), _FORMS_PER_LINE):
            yield f"vocabulary({tag}, [{properties_text}], '{' '.join(forms[start : start + _FORMS_PER_LINE])}').\n"


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m training.vocabulary", description=__doc__)
    parser.add_argument("corpora", nargs="+", type=Path, metavar="CORPUS", help="labelled text that has been edited")
    parser.add_argument("--counts", type=Path, metavar="TSV", help="the words of more such text, each with its count")
    parser.add_argument(
        "-o", "--output", type=Path, default=kolag.grammar_folder() / "words" / "vocabulary.pl", metavar="FILE"
    )
    args, nouns = parser.parse_args(), Nouns()
    gc.disable()
    for path in args.corpora:
        for text, gold in sentences(path):
            for word, analysis in zip(text.split(), gold, strict=True):
                nouns.add(word, analysis)
    nouns.add_counts(rows(args.counts) if args.counts else ())
    listed = _entries_in(args.output)
    chooser = Chooser(kolag.Analyzer()._session.tagger, nouns, set(listed))
    # A word that kolag has known stays known, whatever the labels now make of it.
    entries = {form: entry for form, entry in listed.items() if not chooser.is_misspelt(form)}
    entries |= {form: _entry(nouns, form, tag) for form, tag in chooser.chosen()}
    args.output.write_text(_HEADER + "".join(facts(entries)), encoding="utf-8")


if __name__ == "__main__":
    main()
