"""Which encoding a file with no byte-order mark is in. chardet is asked, except where the bytes are plainly Korean."""

import codecs
import re

_KOREAN_ENCODINGS = ("utf-8", "utf-16-le", "utf-16-be", "cp949")
#: CP949 decodes much of the text in these without an error, so chardet must be free to name them.
FOREIGN_ENCODINGS = {"gb18030": "Chinese", "big5hkscs": "Chinese", "cp932": "Japanese", "euc_jis_2004": "Japanese"}
#: These bytes are both Latin letters or signs in UTF-8, and syllables in CP949: ġŲ and 치킨.
TWO_WAYS = re.compile(rb"(?:[\1-\x7f]|[\xc2-\xc8][\xa1-\xbf])*")
_ACCENTED_WORD = re.compile("[a-z][\u00e0-\u023f]|[\u00e0-\u023f][a-z]")
_ACCENTED_LETTER = re.compile("[\u00e0-\u00f6\u00f8-\u023f]")
# The usual syllables, letters and marks of CP949. chardet takes a word or two of them, or ㅋㅋㅋ, for another language.
_PLAIN_CP949 = re.compile(rb"(?:[\1-\x7f]|[\xa1\xb0-\xc8][\xa1-\xfe]|\xa4[\xa1-\xd3])*")
_TWO_SYLLABLES = re.compile("[가-힣]{2}|[\u1100-\u11ff]{4}")
_WORD = re.compile(rb"(?:[\x80-\xff][!-\xff]?)+")
#: These have no character where CP949 has its rarer syllables, such as 됬.
_NARROWER_ENCODINGS = ("gb2312", "big5", "euc_jp")
#: chardet's confidence times the number of characters. A few characters of Chinese can reach half of this.
_LEAST_EVIDENCE = 1
#: Text in a European encoding gets up to this confidence.
_NOISE = 0.03


def _words(data: bytes) -> bytes:
    """Each word that is not ASCII, once. Markup and repetition would mislead chardet."""
    return b" ".join(dict.fromkeys(_WORD.findall(data)))


def _chardet(data: bytes) -> tuple[str | None, float]:
    # It takes as long to load as kolag does, and UTF-8 never needs it.
    import chardet

    found = chardet.detect(
        data if b"\0" in data else _words(data),
        include_encodings=(*_KOREAN_ENCODINGS, *FOREIGN_ENCODINGS),
        no_match_encoding=None,
        compat_names=False,
    )
    return found["encoding"], found["confidence"]


def _decodable_start(block: bytes, name: str) -> bytes:
    try:
        codecs.getincrementaldecoder(name)().decode(block)
    except UnicodeDecodeError as error:
        return block[: error.start]
    return block


def detected_encoding(block: bytes) -> str:
    """Damaged Korean keeps its encoding, and what fits nothing is UTF-8, so that decoding names the bad byte."""
    if b"\0" in block and (name := _chardet(block)[0]) in ("utf-16-le", "utf-16-be"):
        return name
    block = block.replace(b"\0", b" ")
    start = _decodable_start(block, "utf-8")
    text = start.decode(errors="ignore")
    if TWO_WAYS.fullmatch(block):
        return "cp949" if _ACCENTED_LETTER.search(text) and not _ACCENTED_WORD.search(text) else "utf-8"
    if start == block:
        return "utf-8"
    if _PLAIN_CP949.fullmatch(block):
        return "cp949"
    if _TWO_SYLLABLES.search(text):
        return "utf-8"
    return _chardet(block)[0] or ("cp949" if is_surely_cp949(_decodable_start(block, "cp949")) else "utf-8")


def is_surely_cp949(data: bytes) -> bool:
    """A wrong guess costs little in reading, but to write on it would damage the file."""
    name, confidence = _chardet(data)
    characters = len(_words(data).replace(b" ", b"")) // 2
    has_rival = any(_decodable_start(data, other) == data for other in _NARROWER_ENCODINGS)
    return name == "cp949" and (confidence * characters >= _LEAST_EVIDENCE or (not has_rival and confidence > _NOISE))
