"""The words and lines of informal text that are spelt as their writers meant, which other text lacks: 재밌었어요."""

import re
from collections import Counter
from pathlib import Path

from kolag._proofreading.candidates import Origin, Scope
from kolag._proofreading.edits import Edits
from kolag._proofreading.parse import MISTAKE
from kolag._proofreading.proofreader import Proofreader
from kolag._proofreading.proposer import proposer_of
from kolag._tagger.tables import Tables, table_bytes
from kolag._tagger.tagger import Tagger
from kolag._usage.hashed import Hashed, hashed_sections
from kolag._usage.keyboard import keys_of, written_by

from .texts import INFORMAL, is_spaced, lines, parse_of

_WORD = re.compile(r"(?<![가-힣ㄱ-ㅣ0-9A-Za-z])[가-힣]{2,8}(?![가-힣0-9A-Za-z])")
#: The least uses of a word that the grammar knows, and of one that it only guesses at. Each after the first counts so.
_LEAST_KNOWN, _LEAST_GUESSED, _WEIGHT = 2, 8, 6
#: A word may be a typo of one that is so many times commoner: if they sound alike, and if they are a key apart.
_COMMONER = {Origin.SOUND_TYPO: 3, Origin.KEY_TYPO: 60}
_LISTED = (Origin.WRONG_SHAPE, Origin.MISSPELLING, Origin.PHRASE, Origin.PATTERN)


def informal_counts(folder: Path, tagger: Tagger) -> Counter[str]:
    proposer, uses = proposer_of(tagger), Counter(_WORD.findall("\n".join(lines(folder, INFORMAL, False))))
    repeated = {word: count for word, count in uses.items() if count >= _LEAST_KNOWN}
    words = Hashed(Tables(table_bytes(hashed_sections(dict.fromkeys(map(keys_of, repeated), 1)))))
    edits, counts = Edits(tagger, proposer.facts, ""), Counter[str]()
    for word, count in repeated.items():
        parse = parse_of(tagger, word)
        guessed = any(parse.doubts) or min(map(parse.entry, range(parse.size))) < 0
        if parse.cuts or max(parse.doubts) >= MISTAKE or (guessed and count < _LEAST_GUESSED):
            continue
        if any(one.origin in _LISTED for one in proposer.candidates(parse, Scope(0, len(word), frozenset()))):
            continue
        near = edits.near(words, word, 0, False)
        if all(uses[written_by(keys)] < count * _COMMONER[edit.origin] for keys, edit, _ in near):
            counts[word] = _WEIGHT * (count - 1)
    return counts


def careful_lines(folder: Path, tagger: Tagger) -> list[str]:
    """Those in which no wrong letter is found. Mistakes come together, so they have few that are not found either."""
    proofreader = Proofreader(tagger, "en", ("spacing", "punctuation"))
    return [line for line in lines(folder, INFORMAL, False) if is_spaced(line) and not proofreader.findings(line)]
