"""Text as kolag reads it, and the way back to the caller's own string."""

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

# The soft hyphen, the spaces and joiners of no width, and the marks of writing direction.
_INVISIBLE = "\u00ad\u061c\u200b\u200c\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff"
_FULL_WIDTH = "０-９Ａ-Ｚａ-ｚ．？！，"
_FULL_WIDTH_SHIFT = ord("Ａ") - ord("A")
_SURROGATES = "\ud800-\udfff"
_UNUSUAL = f"[{_INVISIBLE}\u200d{_FULL_WIDTH}{_SURROGATES}]"
# A joiner between two emoji is part of the picture, and stays.
_LOOSE_JOINER = "(?<![\u2600-\u27bf\ufe0f\U0001f000-\U0001faff])\u200d|\u200d(?![\u2190-\u2bff\U0001f000-\U0001faff])"
_UNSEEN = f"[{_INVISIBLE}]|{_LOOSE_JOINER}"


class Text(NamedTuple):
    #: The caller's string.
    source: str
    #: A stretch of it in NFC, without invisible characters, and with plain forms for full-width ones.
    clean: str
    #: Where the stretch starts in `source`.
    offset: int
    #: Where each character of `clean` starts and ends in `source`, if that is not plain from `offset`.
    places: Sequence[tuple[int, int]] | None

    def span(self, start: int, end: int) -> tuple[int, int]:
        """Where these characters of `clean` lie in `source`."""
        if self.places is None:
            return self.offset + start, self.offset + end
        return self.places[start][0], self.places[end - 1][1]

    def part(self, start: int, end: int) -> "Text":
        return Text(self.source, self.clean[start:end], self.offset + start, self.places and self.places[start:end])


def require_str(text: object) -> None:
    if not isinstance(text, str):
        raise TypeError(f"expected a str, not {type(text).__name__}")


def is_clean(text: str) -> bool:
    return text.isascii() or (not re.search(_UNUSUAL, text) and unicodedata.is_normalized("NFC", text))


def _plain(text: str) -> str:
    narrow = re.sub(f"[{_FULL_WIDTH}]", lambda wide: chr(ord(wide[0]) - _FULL_WIDTH_SHIFT), text)
    return re.sub(f"[{_SURROGATES}]", "\ufffd", narrow)


def cleaned(text: str) -> str:
    require_str(text)
    return text if is_clean(text) else unicodedata.normalize("NFC", _plain(re.sub(_UNSEEN, "", text)))


def placed(source: str, start: int, end: int) -> Text:
    text = source[start:end]
    if is_clean(text):
        return Text(source, text, start, None)
    unseen = {match.start() for match in re.finditer(_UNSEEN, text)}
    characters: list[str] = []
    places: list[tuple[int, int]] = []
    for index, character in enumerate(_plain(text)):
        if index in unseen:
            continue
        joined = unicodedata.normalize("NFC", characters[-1] + character) if characters else ""
        if len(joined) == 1:
            characters[-1] = joined
            places[-1] = (places[-1][0], start + index + 1)
        else:
            for part in unicodedata.normalize("NFC", character):
                characters.append(part)
                places.append((start + index, start + index + 1))
    return Text(source, "".join(characters), start, places)


def alone(word: str) -> Text:
    """A clean word that stands in no text."""
    return Text(word, word, 0, None)
