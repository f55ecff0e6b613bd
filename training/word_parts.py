"""Find the places within words that bear on their sound, and write lexicon/words/word_parts.pl.

The dictionary's origins and its other headwords show how a word is built. No pronunciation is read.
A place is listed only if the lexicon's rules, with the shorter words, would say the word otherwise.
"""

import argparse
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import kolag
from kolag._speech.places import WordParts
from kolag._speech.pronunciation import Pronouncer, letters_of

from benchmarks.corpora import rows

from .hanja import HANJA

#: Hanja that are tensed after the start of a word, and those that are so only as a suffix.
TENSED, TENSED_SUFFIXES = set("件價券圈權點科症法格字卦"), set("性狀病房床稅級罪調證甁褓煞宅帳")
#: Suffixes that take an added ㄴ.
N_SUFFIXES = set("用藥驛油率律慾欲浴熱洋炎")
#: Suffixes whose ㄹ is ㄴ after ㄴ.
N_FOR_L = set("欄亂量力禮令料論路類錄裡")
#: The words that keep them lax.
LAX = re.compile("物件|[方魔司師妙大寺無違不]法|[價規資體骨]格|[金大四打]字|地點")
#: Prefixes of Sino-Korean and of native words.
PREFIXES, NATIVE_PREFIXES = set("不無非未再反半大小新最高低副總全急諸"), set("맨막홑늦덧짓설헛풋햇첫갓숫엿잔한윗뒷웃옛")
#: What ends a word and is none itself, though the dictionary has a word that is spelt so.
SUFFIX = re.compile("(?:[이임음으은을어아여히기게지다고]|하|되|스럽|롭|거리|대|이[다어]|어지|아지|이[치우]|우|애)$")
GRADES = ["초급", "중급", "고급", "없음"]
NOUNS, PREDICATES = ("명사", "의존 명사", "대명사", "수사"), ("동사", "형용사")
_HEADER = """\
% Places within words that bear on their sound. NOTICE credits the dictionary whose origins show them.
% training/word_parts.py writes this file. State a word of your own in another file; the longest match counts.
"""
_WORDS_PER_LINE = 16
# It makes a word the end of a longer noun.
_PADDING = "가나"


class Headword(NamedTuple):
    stem: str
    part_of_speech: str
    #: For each syllable its Hanja, or itself if it is native, or a space if it is borrowed.
    origin: str


def is_hanja(text: str) -> bool:
    return bool(re.fullmatch(f"[{HANJA}]+", text))


def aligned(word: str, written: str) -> str:
    origin = unicodedata.normalize("NFC", re.sub("[←▽▼]", "", written.partition("/")[0]))
    if re.fullmatch(f"[가-힣{HANJA}]+", origin) and len(origin) <= len(word):
        return origin + word[len(origin) :]
    if origin == "-":
        return word
    start, end = (re.findall(pattern, origin)[0] for pattern in (f"^[가-힣{HANJA}]*", f"[가-힣{HANJA}]*$"))
    return start + " " * (len(word) - len(start + end)) + end if len(start + end) < len(word) else word


def headwords(table: Iterable[Sequence[str]]) -> list[Headword]:
    """Of homographs, the one that learners meet first comes first."""
    found = []
    for word, part_of_speech, origin, *_ in sorted(table, key=lambda row: GRADES.index(row[3])):
        if re.fullmatch("[가-힣]+", word):
            size = len(word) - (part_of_speech in PREDICATES)
            found.append(Headword(word[:size], part_of_speech, aligned(word, origin)[:size]))
    return found


class Builder:
    def __init__(self, words: Sequence[Headword]) -> None:
        self._nouns = {word.origin for word in words if word.part_of_speech in NOUNS}
        self._verbs = {word.origin for word in words if word.part_of_speech in PREDICATES}
        self._words = {form for word in words for form in (word.origin, word.origin.rstrip("하되"))}

    def places(self, word: Headword) -> Iterator[tuple[int, str]]:
        for at in range(1, len(word.stem)):
            kind = self._sino_korean(word, at) if is_hanja(word.origin[at - 1 : at + 1]) else self._other(word, at)
            if kind:
                yield at, kind

    def _splits(self, origin: str, at: int) -> bool:
        """Whether a run of Hanja has a word, a prefix or a suffix on each side."""
        left, right = re.findall(f"[{HANJA}]+$", origin[:at])[0], re.findall(f"^[{HANJA}]+", origin[at:])[0]
        if len(left) == 1:
            return len(right) > 1 and right in self._words and (left in PREFIXES or left + right[0] not in self._words)
        if len(right) == 1:
            return left[-1] + right not in self._words or (
                left in self._words and left[-2] not in PREFIXES and len(left) == 2
            )
        known = (left in self._words) + (right in self._words)
        return known > (left[-1] + right[0] in self._words)

    def _sino_korean(self, word: Headword, at: int) -> str | None:
        origin, splits = word.origin, self._splits(word.origin, at)
        final, (initial, vowel, _) = letters_of(word.stem[at - 1])[2], letters_of(word.stem[at])
        is_last = not is_hanja(origin[at + 1 : at + 2])
        if final == "ㄹ" and initial in "ㄷㅅㅈ":
            return "plain" if origin[at - 1] == origin[at] or (splits and not is_last and at > 1) else "tense"
        if origin[at] in TENSED and not LAX.match(origin, at - 1) and (is_last or not splits):
            return "tense"
        if splits and is_last and origin[at] in TENSED_SUFFIXES:
            return "tense"
        if origin[at] == "的" and at == 1:
            return "tense"
        if initial == "ㅇ" and is_last:
            return "compound" if origin[at] in N_SUFFIXES and (splits or (at > 1 and origin[at] == "炎")) else "plain"
        return (
            "compound"
            if splits
            and ((initial == "ㄹ" and not is_last) or origin[at] in N_FOR_L or (initial == "ㅇ" and vowel != "ㅣ"))
            else "plain"
        )

    def _other(self, word: Headword, at: int) -> str | None:
        left, right = word.origin[:at], word.origin[at:]
        if SUFFIX.match(right) and not (len(right) > 1 and right in self._nouns and word.part_of_speech in NOUNS):
            return "plain"
        scripts = [(is_hanja(one), one == " ") for one in word.origin[at - 1 : at + 1]]
        starts_word = (
            right in self._nouns or right in self._verbs or (right[-1] in "이기개" and right[:-1] in self._verbs)
        )
        final, initial = letters_of(word.stem[at - 1])[2], letters_of(word.stem[at])[0]
        bare = left[:-1] + unicodedata.normalize("NFC", unicodedata.normalize("NFD", left[-1])[:2])
        follows_word = left in self._nouns or left in NATIVE_PREFIXES or (at > 1 and left in self._words)
        # A 사이시옷, or the ending of a verb that makes a noun.
        follows_word |= (final == "ㅅ" and bare in self._nouns) or (final == "ㅁ" and at > 1 and bare in self._verbs)
        if final == "ㄹ" and not follows_word and right in self._nouns and self._verbs & {left, bare, left[:-1]}:
            return "tense"
        is_foreign = scripts[0] != scripts[1] and (initial != "ㅇ" or starts_word or any(scripts[1]))
        if is_foreign or (follows_word and starts_word):
            return "compound"
        return None if starts_word and len(right) > 1 else "plain"


def needed(words: Sequence[Headword]) -> Iterator[tuple[str, str]]:
    """Each kind of place, with a word that has a hyphen there."""
    speech, builder = kolag.Analyzer()._session.speech, Builder(words)
    pronouncer = Pronouncer(speech.tagger.tries[0])
    pronouncer.parts = parts = WordParts([])
    first = {word.stem: word for word in reversed(words)}
    for word in sorted(first.values(), key=lambda word: (len(word.stem), word.stem)):
        cited = word.stem + "다" * (word.part_of_speech in PREDICATES)
        probes = [(cited, speech.morphemes(cited))]
        if word.part_of_speech in NOUNS:
            texts = [cited, _PADDING + cited] if len(cited) == 2 and is_hanja(word.origin) else [cited]
            probes += [(text, [kolag.Morpheme(text, text, "NNG", "", 0, len(text))]) for text in texts]
        for at, kind in builder.places(word):
            # An ending may change the last syllable of a predicate.
            left, right = word.stem[:at], word.stem[at : max(at + 1, len(word.stem) - (cited != word.stem))]
            before, kept = (
                [pronouncer.pronounced(*probe) for probe in probes],
                [*parts.by_pair.get(left[-1] + right[0], ())],
            )
            parts.add(left, right, kind)
            if before == [pronouncer.pronounced(*probe) for probe in probes]:
                parts.by_pair[left[-1] + right[0]] = kept
            else:
                yield kind, f"{left}-{right}"


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m training.word_parts", description=__doc__)
    parser.add_argument("dictionary", type=Path, help="headword, part of speech, origin and grade, with tabs between")
    parser.add_argument("-o", "--output", type=Path, default=kolag.grammar_folder() / "words" / "word_parts.pl")
    args, by_kind = parser.parse_args(), defaultdict(list)
    for kind, word in sorted(needed(headwords(rows(args.dictionary)))):
        by_kind[kind].append(word)
    facts = [
        f"word_parts({kind}, '{' '.join(words[at : at + _WORDS_PER_LINE])}').\n"
        for kind, words in by_kind.items()
        for at in range(0, len(words), _WORDS_PER_LINE)
    ]
    args.output.write_text(_HEADER + "".join(facts), encoding="utf-8")


if __name__ == "__main__":
    main()
