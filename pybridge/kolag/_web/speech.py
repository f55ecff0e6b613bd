"""The calls of the JSON API that say a text, or fit a particle to it. Each answers with `text`."""

from collections.abc import Callable
from typing import cast

from .._analyzer import Analyzer, Romanization
from .._errors import KolagError
from .._speech.templates import require_plain
from .fields import MOST_ANALYSED, MOST_PROOFREAD, Json, Refusal, allow_only, field, limited


class SpeechApi:
    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer = analyzer

    def calls(self) -> list[Callable[[Json], Json]]:
        return [self.attach, self.fill, self.read_aloud, self.pronounce, self.romanize]

    def attach(self, fields: Json) -> Json:
        allow_only(fields, "word", "particle")
        return _answer(lambda: self._analyzer.attach(_text(fields, "word"), _text(fields, "particle")))

    def fill(self, fields: Json) -> Json:
        allow_only(fields, "template", "values")
        template, values = limited(field(fields, "template", str), "template", MOST_ANALYSED), fields.get("values")
        if not isinstance(values, list | dict | None):
            raise Refusal("'values' must be an object or a list")
        args, named = (values, {}) if isinstance(values, list) else ([], values or {})
        if not all(type(value) in (str, int, float) for value in (*args, *named.values())):
            raise Refusal("each of 'values' must be a string or a number")

        def filled() -> str:
            require_plain(template, args, named)
            return self._analyzer.fill(template, *args, **named)

        return _answer(filled)

    def read_aloud(self, fields: Json) -> Json:
        allow_only(fields, "text")
        return _answer(lambda: self._analyzer.read_aloud(_text(fields)))

    def pronounce(self, fields: Json) -> Json:
        allow_only(fields, "text")
        return _answer(lambda: self._analyzer.pronounce(_text(fields)))

    def romanize(self, fields: Json) -> Json:
        allow_only(fields, "text", "system")
        system = cast(Romanization, field(fields, "system", str, "yale"))
        return _answer(lambda: self._analyzer.romanize(_text(fields), system))


def _text(fields: Json, name: str = "text") -> str:
    return limited(field(fields, name, str), name, MOST_PROOFREAD)


def _answer(make: Callable[[], str]) -> Json:
    try:
        return {"text": make()}
    except (KolagError, ValueError, OverflowError) as error:
        raise Refusal(str(error)) from None
