"""The JSON API. Each call takes the fields of a request, and returns those of its answer."""

from dataclasses import asdict
from functools import partial
from typing import cast

from .._analyzer import Analyzer, Language
from .._project.accepted import AcceptedWords, without_particles
from .._results import Morpheme, Reading, Word
from .._text import cleaned
from .conjugation import Conjugator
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


class Api:
    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer = analyzer
        self._conjugator = Conjugator(analyzer)

    def proofread(self, fields: Json) -> Json:
        allow_only(fields, "text", "language", "ignore", "unknown", "accept")
        text = limited(field(fields, "text", str), "text", MOST_PROOFREAD)
        language = cast(Language, field(fields, "language", str, "en"))
        ignore, unknown = strings(fields, "ignore"), field(fields, "unknown", bool, False)
        accepted = self._accepted(strings(fields, "accept"))
        try:
            proofread = partial(self._analyzer.proofread, language=language, ignore=ignore, unknown=unknown)
            findings = findings_in(text, proofread)
        except ValueError as error:
            raise Refusal(str(error)) from None
        units = Utf16(text)
        return {
            "findings": [
                asdict(one) | _span(one.start, one.end, units) | {"accepted": accepted.excuse(text, one)}
                for one in findings
            ]
        }

    def analyze(self, fields: Json) -> Json:
        allow_only(fields, "text")
        text = limited(field(fields, "text", str), "text", MOST_ANALYSED)
        units = Utf16(text)
        sentences = [
            {"text": one.text, **_span(one.start, one.end, units), "words": [self._word(w, units) for w in one.words]}
            for one in self._analyzer.sentences(text)
        ]
        return {"sentences": sentences}

    def conjugate(self, fields: Json) -> Json:
        allow_only(fields, "word", "choice")
        word = limited(field(fields, "word", str).strip(), "word", MOST_CONJUGATED)
        if not word:
            raise Refusal("'word' is empty")
        return self._conjugator.answer(word, field(fields, "choice", int, 0))

    def _accepted(self, words: list[str]) -> AcceptedWords:
        """A word may be given as it stood in a text, with its particles."""
        if len(words) > MOST_ACCEPTED:
            raise too_large("'accept'", MOST_ACCEPTED, "words")
        whole = {limited(word, "accept", MOST_ACCEPTED_LENGTH) for word in words}
        forms = whole | {without_particles(self._analyzer, word) for word in whole}
        return AcceptedWords(self._analyzer, [form for form in forms if cleaned(form).strip()])

    def _word(self, word: Word, units: Utf16) -> Json:
        """Readings that differ only in a tag or in the use of an ending, as 먹어요 states or asks, count as one.

        A stem without a gloss is rare, and is no rival to one that has a gloss. Nor is a guess to a sure reading.
        """
        distinct: dict[tuple[str, ...], Reading] = {}
        is_common = bool(word.readings[0].morphemes[0].gloss)
        for reading in word.readings:
            gloss = reading.morphemes[0].gloss
            if (gloss or not is_common) and reading.guessed <= word.readings[0].guessed:
                distinct.setdefault((gloss, *(morpheme.form for morpheme in reading.morphemes)), reading)
            if len(distinct) == _MOST_READINGS:
                break
        readings = list(map(self._reading, distinct.values()))
        return {"text": word.text, **_span(word.start, word.end, units), "readings": readings}

    def _reading(self, reading: Reading) -> Json:
        return {
            "lemma": reading.lemma,
            "guessed": reading.guessed,
            "features": dict(reading.features),
            "morphemes": list(map(self._morpheme, reading.morphemes)),
        }

    def _morpheme(self, morpheme: Morpheme) -> Json:
        wording = asdict(self._analyzer.wording(morpheme.gloss))
        return {"form": morpheme.form, "tag": morpheme.tag, "gloss": morpheme.gloss, "wording": wording}


def _span(start: int, end: int, units: Utf16) -> Json:
    return {"start": start, "end": end, "utf16_start": units.offset(start), "utf16_end": units.offset(end)}
