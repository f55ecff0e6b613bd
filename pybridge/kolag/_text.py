"""Words, sentences and offsets in the caller's own string."""

import re
import unicodedata
from collections.abc import Container, Iterator, Sequence
from typing import NamedTuple

_INVISIBLE = "\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"
# A joiner between two emoji is part of the picture, and stays.
_UNSEEN = re.compile(
    f"[{_INVISIBLE.replace(chr(0x200D), '')}]"
    "|(?<![\u2600-\u27bf\ufe0f\U0001f000-\U0001faff])\u200d|\u200d(?![\u2190-\u2bff\U0001f000-\U0001faff])"
)
_SURROGATE = re.compile("[\ud800-\udfff]")
_UNUSUAL = re.compile(f"[{_INVISIBLE}\ud800-\udfff]")
_WORD = re.compile(f"[^\\s{_INVISIBLE}](?:\\S*[^\\s{_INVISIBLE}])?")
_LINE = re.compile("[^\n\r\v\f\x85\u2028\u2029]+")
_CLOSERS = "\"'’”)]」』》〉"
_STOPS = ".?!…。？！"
_ENDERS = frozenset(_STOPS + _CLOSERS)
_ABBREVIATION = re.compile(r"\W*(?:[\d.]+|(?:[A-Za-z]\.)*[A-Za-z]|Mr|Mrs|Ms|Dr|Prof|St|No|vs|etc|Inc|Co|Ltd|pp)\.")
# Ranking looks at a whole sentence, so memory stays flat only if a sentence cannot grow without end.
LONGEST_SENTENCE = 1000


class Token(NamedTuple):
    text: str
    start: int
    end: int
    #: The word in NFC, without invisible characters.
    clean: str
    #: Where each character of `clean` starts and ends, if that is not plain from `start`.
    places: Sequence[tuple[int, int]] | None


_new = tuple.__new__


def is_clean(text: str) -> bool:
    return not _UNUSUAL.search(text) and unicodedata.is_normalized("NFC", text)


def cleaned(text: str) -> str:
    if not isinstance(text, str):
        raise TypeError(f"expected a str, not {type(text).__name__}")
    if is_clean(text):
        return text
    return unicodedata.normalize("NFC", _SURROGATE.sub("\ufffd", _UNSEEN.sub("", text)))


def token(text: str, start: int) -> Token:
    if is_clean(text):
        return Token(text, start, start + len(text), text, None)
    unseen = {match.start() for match in _UNSEEN.finditer(text)}
    characters: list[str] = []
    places: list[tuple[int, int]] = []
    for index, character in enumerate(_SURROGATE.sub("\ufffd", text)):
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
    return Token(text, start, start + len(text), "".join(characters), places)


def sentences(text: str, quoting: Container[str]) -> Iterator[list[Token]]:
    """A sentence ends with its line, or with a word that ends in a full stop, ! or ?.

    It goes on past a closing mark if the next word is one of `quoting`.
    """
    clean = is_clean(text)
    for line in _LINE.finditer(text):
        sentence: list[Token] = []
        last = ""
        for match in _WORD.finditer(text, line.start(), line.end()):
            word = match[0]
            start = match.start()
            current = _new(Token, (word, start, start + len(word), word, None)) if clean else token(word, start)
            if (last[-1:] in _ENDERS and _parted(last, current[3], quoting)) or len(sentence) == LONGEST_SENTENCE:
                yield sentence
                sentence = []
            sentence.append(current)
            last = current[3]
        if sentence:
            yield sentence


def _parted(word: str, following: str, quoting: Container[str]) -> bool:
    bare = word.rstrip(_CLOSERS)
    if not bare or bare[-1] not in _STOPS or _ABBREVIATION.fullmatch(word):
        return False
    return bare == word or following.rstrip(",") not in quoting


def plain_tokens(sentence: str) -> list[Token]:
    """The words of a sentence that is clean already, and has one space between them."""
    tokens, start = [], 0
    for word in sentence.split(" "):
        tokens.append(_new(Token, (word, start, start + len(word), word, None)))
        start += len(word) + 1
    return tokens
