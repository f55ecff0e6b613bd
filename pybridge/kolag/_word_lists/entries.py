"""A word of a user's list, and what other programs and Korean dictionaries call its parts."""

import re
import unicodedata
import warnings
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple


class Entry(NamedTuple):
    """A row of a word list. The words of a form have single spaces between them."""

    name: str
    line: int
    form: str
    tag: str
    properties: dict[str, str]


class Facts(NamedTuple):
    """A word list that is written as Prolog facts."""

    name: str
    text: str


#: The cost of one unit of log odds.
_COST_UNIT = 800
_TAGS = {
    **dict.fromkeys(("명사", "일반명사", "보통명사", "명"), "NNG"),
    **dict.fromkeys(("고유명사", "고유", "인명", "지명"), "NNP"),
    **dict.fromkeys(("의존명사", "불완전명사"), "NNB"),
    **dict.fromkeys(("단위명사", "단위성의존명사"), "NNBC"),
    **dict.fromkeys(("대명사", "대"), "NP"),
    **dict.fromkeys(("수사", "수"), "NR"),
    **dict.fromkeys(("동사", "자동사", "타동사", "동"), "VV"),
    **dict.fromkeys(("형용사", "형"), "VA"),
    **dict.fromkeys(("부사", "일반부사", "부"), "MAG"),
    **dict.fromkeys(("접속부사", "접속사"), "MAJ"),
    **dict.fromkeys(("관형사", "관"), "MM"),
    **dict.fromkeys(("감탄사", "감"), "IC"),
}
_CONJUGATIONS = {"규칙": "regular"} | {
    f"{letter}불규칙": name
    for letter, name in zip("ㄷㅂㅅㅎ르러우여", ("d", "b", "s", "h", "reu", "reo", "u", "yeo"), strict=True)
}
# Kiwi's -I stands for the class that is named after the stem's last consonant.
_KIWI_IRREGULAR = {"ᆮ": "d", "ᆸ": "b", "ᆲ": "b", "ᆺ": "s", "ᇂ": "h"}
# kolag lists as nouns what Kiwi and MeCab-ko call roots and foreign words.
_AS_NOUNS = {"XR": "NNG", "SL": "NNP", "SH": "NNP"}
_STEM_TAG = "NN[GPB]|NNBC|N[PR]|V[VA](?:-[IR])?|VCN|MA[GJ]|MM|IC"
_OTHER_TAG = r"J[A-Z]{1,2}|E[A-Z]{1,2}|X[A-Z]{1,2}(?:-[IR])?|VX(?:-[IR])?|VCP|S[A-Z]{1,2}|[WZ]_[A-Z]+|UN|USER\d"
#: A tag that no other cell is likely to look like.
PLAIN_TAG = re.compile("|".join([_STEM_TAG, *(name for name in _TAGS if len(name) > 1)]), re.IGNORECASE)
_NO_STEM = re.compile(_OTHER_TAG)
_ANALYSIS = re.compile(r".+/[A-Z]{2,4}(?:-[IR])?(?:__\d+)?")
_SENSE = re.compile(r"__\d+$")
_MECAB_NUMBERS = re.compile(r"[-\d]*")
_SYLLABLES = re.compile("[가-힣]+")
_MOST_LINES_NAMED = 5


def is_analysis(cell: str) -> bool:
    """Whether a cell is Kiwi's `form/TAG + form/TAG`."""
    return "/" in cell and bool(_ANALYSIS.fullmatch(cell))


def tag_name(cell: str) -> str:
    return cell if cell.isascii() else _TAGS.get(cell.replace(" ", "").strip("[]()「」"), cell)


def entry(name: str, line: int, form: str, tag: str, properties: dict[str, str]) -> Entry:
    """An entry in kolag's own terms. Kiwi's -I and -R after a tag become a conjugation."""
    if not tag.isascii():
        tag = tag_name(tag)
    if written := properties.get("conjugation"):
        properties["conjugation"] = _CONJUGATIONS.get(written.replace(" ", ""), written)
    if "-" in tag and tag.endswith(("-I", "-R", "-i", "-r")):
        last = unicodedata.normalize("NFD", form.removesuffix("다"))[-1:]
        if conjugation := "regular" if tag[-1] in "Rr" else _KIWI_IRREGULAR.get(last):
            properties.setdefault("conjugation", conjugation)
        tag = tag[:-2]
    return Entry(name, line, form if form.isalpha() else " ".join(form.split()), tag, properties)


def score_cost(score: str) -> str:
    """Kiwi's score is in log odds, and a higher one is better. What is no number is left for the engine to refuse."""
    try:
        return str(round(-float(score.replace(",", ".").replace("−", "-")) * _COST_UNIT))
    except (ValueError, OverflowError):
        return score


def is_mecab(cells: Sequence[str]) -> bool:
    """Whether a row is surface, left id, right id, cost, tag and so on."""
    return len(cells) > 4 and cells[4][:1].isalpha() and bool(_MECAB_NUMBERS.fullmatch("".join(cells[1:4])))


@lru_cache
def _stem_tag(tag: str) -> str | None:
    tag = _AS_NOUNS.get(tag, tag)
    return None if _NO_STEM.fullmatch(tag) or "+" in tag or is_analysis(tag) else tag


class Foreign:
    """Turns the rows of Kiwi's and MeCab-ko's dictionaries into entries, and notes those that are no stems."""

    def __init__(self, name: str) -> None:
        self._name = name
        self._left_out: list[int] = []

    def _stem(self, line: int, form: str, tag: str, properties: dict[str, str]) -> list[Entry]:
        if (stem_tag := _stem_tag(tag)) is None:
            self._left_out.append(line)
            return []
        return [entry(self._name, line, form, stem_tag, properties)]

    def _parts(self, line: int, form: str, parts: list[list[str]], properties: dict[str, str]) -> list[Entry]:
        """The stems of an analysis that are spelt in its word. One morpheme alone must be the whole word."""
        solid = form.replace(" ", "")
        stems = [(part[0], tag) for part in parts if len(part) == 2 and (tag := _stem_tag(part[1]))]
        spelt = [(stem, tag) for stem, tag in stems if stem == form or (parts[1:] and stem.replace(" ", "") in solid)]
        return [entry(self._name, line, stem, tag, dict(properties)) for stem, tag in spelt]

    def kiwi(self, line: int, cells: Sequence[str]) -> list[Entry]:
        form, tag = cells[:2]
        properties = {"cost": score_cost(cells[2])} if len(cells) > 2 and cells[2][:1] not in "#" else {}
        parts = [_SENSE.sub("", part.strip()).rsplit("/", 1) for part in tag.split("+")] if "/" in tag else None
        return (parts and self._parts(line, form, parts, properties)) or self._stem(line, form, tag, properties)

    def mecab(self, line: int, cells: Sequence[str]) -> list[Entry]:
        form, _, _, cost, tag, _, _, reading, _, _, _, expression = [*cells, *[""] * 7][:12]
        # MeCab-ko gives every word a cost above 0, as kolag does itself. One below 0 is the user's wish.
        properties = {"cost": cost} if cost.startswith("-") else {}
        if "+" in tag:
            parts = [part.split("/")[:2] for part in expression.split("+")]
            if stems := self._parts(line, form, parts, properties):
                return stems
        elif reading != form and _SYLLABLES.fullmatch(reading) and not _SYLLABLES.match(form[-1:]):
            properties["sound"] = reading
        return self._stem(line, form, tag, properties)

    def warn(self) -> None:
        if lines := self._left_out:
            named = ", ".join(map(str, lines[:_MOST_LINES_NAMED]))
            more = f" and {len(lines) - _MOST_LINES_NAMED} more" if len(lines) > _MOST_LINES_NAMED else ""
            warnings.warn(
                f"{self._name}: left out line {named}{more}: a word list holds stems, "
                "not affixes, symbols, other spellings or inflected forms",
                stacklevel=2,
            )
