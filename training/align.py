"""From a corpus's analysis of a word to the paths of the grammar that agree with it."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache

from kolag._tagger.passage import Passage
from kolag._tagger.steps import FIELDS, GUESSES, MISSING, RUN, UNKNOWN, Step, flat
from kolag._tagger.tagger import GUESSING, LISTING, LONGEST_WORD, SPACING, Tagger
from kolag._text import alone, is_clean

from benchmarks.matching import in_full, outline

Analysis = tuple[tuple[str, str], ...]
Path = tuple[Step, ...]

_GUESSING = GUESSING._replace(doubt=GUESSES, width=48, beam=19_200)
# KAIST's tags by their starts, the longest first. They only choose among readings that agree in outline.
_KAIST = {
    "nq": "NNP",
    "nb": "NNB",
    "np": "NP",
    "nn": "NR",
    "nc": "NNG",
    "pv": "VV",
    "pa": "VA",
    "px": "VX",
    "mm": "MM",
    "maj": "MAJ",
    "ma": "MAG",
    "ii": "IC",
    "jcs": "JKS",
    "jcc": "JKC",
    "jco": "JKO",
    "jcm": "JKG",
    "jcv": "JKV",
    "jcj": "JC",
    "jcr": "JKQ",
    "jc": "JKB",
    "jx": "JX",
    "jp": "VCP",
    "ep": "EP",
    "ec": "EC",
    "ef": "EF",
    "etm": "ETM",
    "etn": "ETN",
    "xp": "XPN",
    "xsn": "XSN",
    "xsv": "XSV",
    "xsm": "XSA",
    "xsa": "EC",
    "f": "SL",
}


@dataclass(frozen=True, slots=True, eq=False)
class Label:
    """The paths that agree best with an analysis. They are equally good, and the first is the one to count."""

    paths: tuple[Path, ...]
    morphemes: Analysis


@cache
def _token(form: str, tag: str) -> tuple[object, ...]:
    if tag.islower():
        tag = next((sejong for start, sejong in _KAIST.items() if tag.startswith(start)), "SW")
    return in_full([(form, "NNG" if tag == "SH" else tag)])


def tokens(analysis: Iterable[tuple[str, str]]) -> list[object]:
    return [token for form, tag in analysis for token in _token(form, tag)]


def with_roots_joined(analysis: Analysis) -> Analysis:
    """kolag has a root and its suffix as one stem."""
    joined: list[tuple[str, str]] = []
    for form, tag in analysis:
        if joined and joined[-1][1] == "XR" and tag[:3] in ("XSA", "XSV"):
            joined[-1] = (joined[-1][0] + form, "VA" if tag.startswith("XSA") else "VV")
        else:
            joined.append((form, tag))
    return tuple(joined)


class Aligner:
    def __init__(self, tagger: Tagger) -> None:
        self._tagger = tagger
        self._entries: dict[int, tuple[str, str]] = {}

    def label(self, word: str, gold: Analysis, noisy: bool) -> Label | None:
        """None if no path agrees. In noisy text, a word that looks like a known mistake has no label."""
        if not gold or len(word) > LONGEST_WORD or not is_clean(word) or not word.isprintable():
            return None
        search = self._tagger.search(word)
        if noisy and any(self._tagger.types[kind].mistake for kind in search.best(SPACING, len(word))[::FIELDS]):
            return None
        gold = with_roots_joined(gold)
        wanted = tokens(gold)
        readings: dict[Analysis, list[Path]] = {}
        for limits in (LISTING, _GUESSING):
            for path in search.every(limits):
                if limits is LISTING or self._tagger.is_guess(path):
                    readings.setdefault(self._analysis(word, path), []).append(tuple(path))
            if exact := [analysis for analysis in readings if tokens(analysis) == wanted]:
                return self._label(readings, exact)
        shape = outline(list(gold))
        agreeing = [analysis for analysis in readings if outline(list(analysis)) == shape]
        closeness = {analysis: self._closeness(analysis, readings[analysis], wanted) for analysis in agreeing}
        closest = max(closeness.values(), default=None)
        return self._label(readings, [one for one in agreeing if closeness[one] == closest]) if agreeing else None

    def analyses(self, word: str) -> list[Analysis]:
        """The grammar's readings of a word that assume nothing."""
        paths = self._tagger.search(word).every(LISTING) if len(word) <= LONGEST_WORD else []
        return list(dict.fromkeys(self._analysis(word, path) for path in paths if not self._tagger.is_guess(path)))

    def _closeness(self, analysis: Analysis, paths: list[Path], wanted: list[object]) -> tuple[int, ...]:
        own = tokens(analysis)
        shared = (Counter(own) & Counter(wanted)).total()
        return 3 * shared - abs(len(own) - len(wanted)), -min(map(self._doubts, paths)), -len(own)

    def _doubts(self, path: Path) -> int:
        return sum((step.gap == MISSING) + self._tagger.doubts[step.type] for step in path)

    def _label(self, readings: dict[Analysis, list[Path]], chosen: list[Analysis]) -> Label:
        found = [(self._doubts(path), path, analysis) for analysis in chosen for path in readings[analysis]]
        fewest, _, first = min(found)
        return Label(tuple(path for doubts, path, _ in sorted(found) if doubts == fewest), first)

    def _analysis(self, word: str, path: list[Step]) -> Analysis:
        morphemes = []
        for step in path:
            morpheme = self._entries.get(step.entry)
            if morpheme is None:
                part = Passage(self._tagger, alone(word), flat([step])).morpheme(0)
                morpheme = (part.form, part.tag)
                if step.entry not in (UNKNOWN, RUN):
                    self._entries[step.entry] = morpheme
            morphemes.append(morpheme)
        return tuple(morphemes)
