"""Which encoding a file with no byte-order mark is in."""

import codecs
import re
from typing import NamedTuple

_KOREAN_ENCODINGS = ("utf-8", "utf-16-le", "utf-16-be", "cp949")
#: CP949 decodes much of the text in these without an error, so chardet must be free to name them.
FOREIGN_ENCODINGS = {"gb18030": "Chinese", "big5hkscs": "Chinese", "cp932": "Japanese", "euc_jis_2004": "Japanese"}
#: chardet's confidence times the number of characters, below which a word or two can pass for another language.
_LEAST_EVIDENCE = 0.75
#: The bytes of CP949's rarer syllables, such as 됬, which GB2312 and Big5 lack. They need only more than the
#: confidence that text in a European encoding gets.
_RARE_BYTE, _NOISE = re.compile(rb"[\x81-\xa0]"), 0.03
#: The usual syllables, letters and marks of CP949. chardet takes a few of them, or ㅋㅋㅋ, for another language.
_PLAIN_CP949 = re.compile(rb"(?:[\1-\x7f]|[\xa1\xa2\xb0-\xc8][\xa1-\xfe]|\xa4[\xa1-\xd3])*")
_WORD = re.compile(rb"(?:[\x80-\xff][!-\xff]?)+")
#: These bytes are both Latin letters or signs in UTF-8, and syllables in CP949: ġŲ and 치킨.
TWO_WAYS = re.compile(rb"(?:[\1-\x7f]|[\xc2-\xc8][\xa1-\xbf])*")
_ACCENTED_WORD = re.compile("[a-z][\u00e0-\u023f]|[\u00e0-\u023f][a-z]")
_ACCENTED_LETTER = re.compile("[\u00e0-\u00f6\u00f8-\u023f]")
#: The end may be cut within a character, and a bad byte after two syllables is damage.
_UTF8 = re.compile("[^\udc80-\udcff]*?(?:[가-힣]{2}|[\u1100-\u11ff]{4}|\\Z)")


class Guess(NamedTuple):
    name: str
    #: A wrong guess costs little in reading, but to write on it would damage the file.
    is_sure: bool


def _is_utf8(block: bytes) -> bool:
    text = codecs.getincrementaldecoder("utf-8")("surrogateescape").decode(block)
    if TWO_WAYS.fullmatch(block):
        return bool(_ACCENTED_WORD.search(text) or not _ACCENTED_LETTER.search(text))
    return bool(_UTF8.match(text))


def guessed_encoding(block: bytes) -> Guess:
    """Where chardet cannot tell, it is UTF-8 or else CP949, so that decoding names the bad byte."""
    usual = "utf-8" if _is_utf8(block) else "cp949"
    # chardet takes longer to load than all of kolag.
    if usual == "utf-8" and b"\0" not in block:
        return Guess(usual, True)
    import chardet

    # Markup and repetition would mislead it, so it gets each word that is not ASCII, once.
    words = dict.fromkeys(_WORD.findall(block))
    found = chardet.detect(
        block if b"\0" in block else b" ".join(words),
        include_encodings=(*_KOREAN_ENCODINGS, *FOREIGN_ENCODINGS),
        no_match_encoding=None,
        compat_names=False,
    )
    name, confidence = found["encoding"] or "", found["confidence"]
    if name.startswith("utf-16") or (name in FOREIGN_ENCODINGS and not _PLAIN_CP949.fullmatch(block)):
        return Guess(name, True)
    least = _NOISE if _RARE_BYTE.search(block) else _LEAST_EVIDENCE / max(sum(map(len, words)) / 2, 1)
    return Guess(usual, usual == "utf-8" or (name == usual and confidence > least))
