"""Words and readings as JSON, which msgspec writes several times as quickly as `json` does."""

from collections.abc import Sequence

import msgspec

from .._results import Reading, Value, Word


class JSONMorpheme(msgspec.Struct, gc=False):
    form: str
    surface: str
    tag: str
    gloss: str
    start: int
    end: int


class JSONReading(msgspec.Struct, gc=False):
    surface: str
    lemma: str
    morphemes: list[JSONMorpheme]
    features: dict[str, Value]
    guessed: bool


class JSONWord(msgspec.Struct, gc=False):
    text: str
    start: int
    end: int
    readings: list[JSONReading]


def _reading(reading: Reading, origin: int) -> JSONReading:
    # Before Python 3.12, a comprehension costs a call of its own.
    morphemes = []
    for one in reading.morphemes:
        morphemes.append(JSONMorpheme(one.form, one.surface, one.tag, one.gloss, one.start - origin, one.end - origin))
    return JSONReading(reading.surface, reading.lemma, morphemes, reading.features._values, reading.guessed)


def reading_object(reading: Reading) -> dict[str, object]:
    described: dict[str, object] = msgspec.to_builtins(_reading(reading, 0))
    return described


def sentence_object(words: Sequence[Word], every_reading: bool) -> bytes:
    """In UTF-8, on one line. Offsets count from the first word."""
    origin = words[0].start
    described = [
        JSONWord(
            word.text,
            word.start - origin,
            word.end - origin,
            [_reading(one, origin) for one in word.readings] if every_reading else [_reading(word.readings[0], origin)],
        )
        for word in words
    ]
    sentence = {"text": " ".join([word.text for word in words]), "words": described}
    return msgspec.json.format(msgspec.json.encode(sentence), indent=0)
