"""The JSON API. Each call takes the fields of a request, and returns those of its answer."""

from dataclasses import asdict
from functools import partial
from typing import cast

from .._analyzer import Analyzer, Language
from .._project.accepted import AcceptedWords, without_particles
from .._restyling import with_changes
from .._results import Morpheme, Reading, Word
from .._text import cleaned
from .conjugation import Conjugator, conjugating_word, is_familiar
from .fields import (
    MOST_ACCEPTED,
    MOST_ACCEPTED_LENGTH,
    MOST_ANALYSED,
    MOST_CONJUGATED,
    MOST_PROOFREAD,
    Json,
    Refusal,
    allow_only,
    field,
    limited,
    strings,
    too_large,
)
from .offsets import Utf16
from .work import findings_in

_MOST_READINGS = 4
_SUFFIXES_AND_MARKS = ("E", "J", "S")


class Api:
    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer = analyzer
        self._conjugator = Conjugator(analyzer)

    def proofread(self, fields: Json) -> Json:
        allow_only(fields, "text", "language", "ignore", "unknown", "accept", "level")
        text = limited(field(fields, "text", str), "text", MOST_PROOFREAD)
        language = cast(Language, field(fields, "language", str, "en"))
        ignore, unknown = strings(fields, "ignore"), field(fields, "unknown", bool, False)
        accepted = AcceptedWords(self._analyzer, accepted_forms(self._analyzer, strings(fields, "accept")))
        level = field(fields, "level", str, "") or None
        try:
            proofread = partial(
                self._analyzer.proofread, language=language, ignore=ignore, unknown=unknown, level=level
            )
            findings = findings_in(text, proofread)
        except ValueError as error:
            raise Refusal(str(error)) from None
        units = Utf16(text)
        return {
            "findings": [
                asdict(one) | span(one.start, one.end, units) | {"accepted": accepted.excuse(text, one)}
                for one in findings
            ]
        }

    def restyle(self, fields: Json) -> Json:
        allow_only(fields, "text", "level")
        text, level = limited(field(fields, "text", str), "text", MOST_PROOFREAD), field(fields, "level", str)
        try:
            findings = self._analyzer._level_findings(text, level, "en")
        except ValueError as error:
            raise Refusal(str(error)) from None
        units = Utf16(text)
        changes = [{"old": one.text, "new": one.suggestions[0], **span(one.start, one.end, units)} for one in findings]
        return {"text": with_changes(text, findings), "changes": changes}

    def analyze(self, fields: Json) -> Json:
        allow_only(fields, "text")
        text = limited(field(fields, "text", str), "text", MOST_ANALYSED)
        units = Utf16(text)
        sentences = [
            {"text": one.text, **span(one.start, one.end, units), "words": [self._word(w, units) for w in one.words]}
            for one in self._analyzer.sentences(text)
        ]
        return {"sentences": sentences}

    def conjugate(self, fields: Json) -> Json:
        allow_only(fields, "word", "choice")
        word = limited(field(fields, "word", str).strip(), "word", MOST_CONJUGATED)
        if not word:
            raise Refusal("'word' is empty")
        return self._conjugator.answer(word, field(fields, "choice", int, 0))

    def _word(self, word: Word, units: Utf16) -> Json:
        """Readings with the same stems count as one, as 먹어요 does whether it states or asks.

        A reading with an unfamiliar stem is no rival to a familiar one. Nor is a guess to a sure reading.
        """
        distinct: dict[tuple[str, ...], Reading] = {}
        best = word.readings[0]
        for reading in word.readings:
            if reading is best or (_is_rival(reading, best) and reading.guessed <= best.guessed):
                distinct.setdefault(tuple(one.gloss or one.form for one in reading.morphemes if _is_stem(one)), reading)
            if len(distinct) == _MOST_READINGS:
                break
        readings = list(map(self._reading, distinct.values()))
        return {"text": word.text, **span(word.start, word.end, units), "readings": readings}

    def _reading(self, reading: Reading) -> Json:
        return {
            "lemma": reading.lemma,
            "table": conjugating_word(reading),
            "guessed": reading.guessed,
            "features": dict(reading.features),
            "morphemes": list(map(self._morpheme, reading.morphemes)),
        }

    def _morpheme(self, morpheme: Morpheme) -> Json:
        wording = asdict(self._analyzer.wording(morpheme.gloss))
        return {"form": morpheme.form, "tag": morpheme.tag, "gloss": morpheme.gloss, "wording": wording}


def accepted_forms(analyzer: Analyzer, words: list[str]) -> tuple[str, ...]:
    """A word may be given as it stood in a text, with its particles."""
    if len(words) > MOST_ACCEPTED:
        raise too_large("'accept'", MOST_ACCEPTED, "words")
    whole = {limited(word, "accept", MOST_ACCEPTED_LENGTH) for word in words}
    forms = whole | {without_particles(analyzer, word) for word in whole}
    return tuple(form for form in forms if cleaned(form).strip())


def _is_stem(morpheme: Morpheme) -> bool:
    return not morpheme.tag.startswith(_SUFFIXES_AND_MARKS)


def _is_rival(reading: Reading, best: Reading) -> bool:
    """Almost any word can also be cut into shorter ones, so a rival has no more stems than the best reading."""
    stems, own = (sum(map(_is_stem, one.morphemes)) for one in (reading, best))
    return stems <= own and is_familiar(reading) >= is_familiar(best)


def span(start: int, end: int, units: Utf16) -> Json:
    return {"start": start, "end": end, "utf16_start": units.offset(start), "utf16_end": units.offset(end)}
