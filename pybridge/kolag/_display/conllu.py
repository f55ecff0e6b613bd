"""Tagged words as the tokens of Universal Dependencies, and sentences as CoNLL-U."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from operator import attrgetter
from typing import NamedTuple

from .._results import Features, Morpheme, Reading, Word

_MARKS = frozenset(("SF", "SP", "SS", "SE", "SO"))
_SIGNS = _MARKS | {"SW"}
_UPOS = {
    **dict.fromkeys(("NNG", "NNB", "XSN", "XPN", "XR", "SL", "SH"), "NOUN"),
    **dict.fromkeys(("NR", "SN"), "NUM"),
    **dict.fromkeys(("VV", "XSV"), "VERB"),
    **dict.fromkeys(("VA", "XSA", "VCN"), "ADJ"),
    **dict.fromkeys(("VX", "VCP"), "AUX"),
    **dict.fromkeys(("JKS", "JKC", "JKO", "JKG", "JKB", "JKV", "JKQ", "JX"), "ADP"),
    **dict.fromkeys(("MAJ", "JC"), "CCONJ"),
    **dict.fromkeys(("EP", "EF", "ETM", "ETN"), "PART"),
    **dict.fromkeys(_MARKS, "PUNCT"),
    "EC": "SCONJ",
    "NNP": "PROPN",
    "NP": "PRON",
    "MM": "DET",
    "MAG": "ADV",
    "IC": "INTJ",
    "SW": "SYM",
}
_PREDICATES = frozenset(("VV", "VA", "VX", "VCP", "VCN", "XSV", "XSA"))
# The tags of particles and endings start so.
_INFLECTIONS = ("J", "E")
_TAG = attrgetter("tag")
#: The last column, by whether a token is guessed and whether another follows it in its word.
_NOTES = (("_", "SpaceAfter=No"), ("Guessed=Yes", "Guessed=Yes|SpaceAfter=No"))
_APOSTROPHES = ("'", "’")
_VERBAL_UPOS = frozenset(("VERB", "ADJ", "AUX", "PART", "SCONJ"))
_VERBAL_FEATURES = ("Mood", "Tense", "VerbForm")
_FEATURES: dict[tuple[str, object], str] = {
    ("function", "final"): "VerbForm=Fin",
    ("function", "connective"): "VerbForm=Conv",
    ("function", "adnominal"): "VerbForm=Part",
    ("function", "nominal"): "VerbForm=Vnoun",
    ("tense", "present"): "Tense=Pres",
    ("tense", "past"): "Tense=Past",
    ("tense", "pluperfect"): "Tense=Pqp",
    ("tense", "future"): "Tense=Fut",
    ("sentence_type", "declarative"): "Mood=Ind",
    ("sentence_type", "interrogative"): "Mood=Int",
    ("sentence_type", "imperative"): "Mood=Imp",
    ("sentence_type", "propositive"): "Mood=Jus",
    ("connective", "condition"): "Mood=Cnd",
    **{("level", level): "Polite=Infm" for level in ("plain", "intimate", "familiar")},
    **{("level", level): "Polite=Form" for level in ("blunt", "polite", "deferential")},
    ("honorific", True): "Polite=Elev",
    ("number", "plural"): "Number=Plur",
    ("case", "nominative"): "Case=Nom",
    ("case", "complement"): "Case=Nom",
    ("case", "accusative"): "Case=Acc",
    ("case", "genitive"): "Case=Gen",
    ("case", "dative"): "Case=Dat",
    ("case", "locative"): "Case=Loc",
    ("case", "ablative"): "Case=Abl",
    ("case", "instrumental"): "Case=Ins",
    ("case", "essive"): "Case=Ess",
    ("case", "comitative"): "Case=Com",
    ("case", "comparative"): "Case=Cmp",
    ("case", "similative"): "Case=Equ",
    ("case", "equative"): "Case=Equ",
    ("case", "vocative"): "Case=Voc",
}


class UDToken(NamedTuple):
    """A part of a word. Its offsets count as the word's do, and the tokens of a word leave no gap."""

    start: int
    end: int
    lemma: str
    upos: str
    xpos: str
    #: Empty if there are none.
    features: str


#: The same as a plain tuple, which is quicker to make and to take apart.
_Fields = tuple[int, int, str, str, str, str]


@lru_cache(maxsize=4096)
def _ud_features(features: Features, verbal: bool) -> str:
    chosen: dict[str, set[str]] = {}
    for source in features.items():
        key, _, value = _FEATURES.get(source, "").partition("=")
        if key and (verbal or key not in _VERBAL_FEATURES):
            chosen.setdefault(key, set()).add(value)
    return "|".join(f"{key}={','.join(sorted(values))}" for key, values in sorted(chosen.items()))


def _stands_apart(before: str, tag: str, after: str, mark: str) -> bool:
    """Whether a mark between these tags is a token. It is not in 6·25, 한-미, www.a.kr or don't."""
    if tag == "SS":
        return not (mark in _APOSTROPHES and before == after == "SL")
    if before.startswith(_INFLECTIONS) or "SS" in (before, after):
        return True
    return (tag in ("SF", "SE") or mark == ",") and not (before[0] == after[0] == "S")


@lru_cache(maxsize=4096)
def _groups(tags: tuple[str, ...], marks: tuple[str, ...]) -> list[slice]:
    """The morphemes of each token. `marks` has the form of each that is a mark, and is empty for the others."""
    inner = [at for at, tag in enumerate(tags) if tag not in _MARKS]
    groups, start = [], 0
    for at, tag in enumerate(tags):
        is_outer = not inner or not inner[0] < at < inner[-1] or start == at
        if tag in _MARKS and (is_outer or _stands_apart(tags[at - 1], tag, tags[at + 1], marks[at])):
            # Marks that stood before this one are now at the end of their token.
            end = max((index + 1 for index in inner if start <= index < at), default=start)
            groups += [slice(start, end)] * (start < end) + [slice(mark, mark + 1) for mark in range(end, at + 1)]
            start = at + 1
    return groups + [slice(start, len(tags))] * (start < len(tags))


class _Lexeme(NamedTuple):
    """What the tags of a token's morphemes say of it."""

    #: Which of them make its lemma, and the tag of the last that counts.
    parts: slice
    head: str
    has_sign: bool
    is_predicate: bool
    is_inflected: bool
    xpos: str


@lru_cache(maxsize=4096)
def _lexeme(tags: tuple[str, ...]) -> _Lexeme:
    """A sign belongs to the lemma after a number or a Latin letter: 5%, C++."""
    start = next((at for at, tag in enumerate(tags) if tag not in _SIGNS), 0)
    end = start + 1
    while end < len(tags) and tags[end - 1] not in _PREDICATES:
        if tags[end].startswith(_INFLECTIONS) or tags[end] == "VCP" or tags[start].startswith(_INFLECTIONS):
            break
        if tags[end] == "SW" and not tags[end - 1].startswith("S"):
            break
        end += 1
    own = tags[start:end]
    head = next((tag for tag in reversed(own) if tag != "XSN" and tag not in _SIGNS), own[0])
    has_sign = not _SIGNS.isdisjoint(own)
    return _Lexeme(slice(start, end), head, has_sign, own[-1] in _PREDICATES, end < len(tags), "+".join(tags))


def _is_small_latin(parts: Sequence[Morpheme]) -> bool:
    return all(part.tag in _MARKS or (part.tag == "SL" and part.form.islower()) for part in parts)


def _token(
    reading: Reading,
    group: Sequence[Morpheme],
    tags: tuple[str, ...],
    start: int,
    end: int,
    is_first: bool,
    is_last: bool,
) -> _Fields:
    """One that is no punctuation."""
    own, head, has_sign, is_predicate, is_inflected, xpos = _lexeme(tags)
    # A Latin word is a noun, unless it has neither a capital nor a suffix.
    is_foreign = head == "SL" and is_last and not is_inflected and _is_small_latin(group[own])
    upos = "X" if is_foreign else _UPOS.get(head, "X")
    # The reading's lemma stops at the first sign, and before a suffix that only inflects, such as 들.
    lemma, form = reading.lemma, group[own.start].form
    if not is_first or has_sign or (lemma != form and lemma[:1] != form[:1]):
        lemma = "".join([part.form for part in group[own]]) + (reading._citation() if is_predicate else "")
    features = _ud_features(reading.features, upos in _VERBAL_UPOS) if is_last else ""
    return start, end, lemma, upos, xpos, features


def ud_tokens(word: Word) -> list[UDToken]:
    """A word, split at each bracket and quotation mark, and at punctuation that is no part of a term.

    A reading has one lemma and one set of features. They go to its first and its last token that is not punctuation.
    """
    return [UDToken(*fields) for fields in _tokens(word, word.readings[0])]


def _tokens(word: Word, reading: Reading) -> list[_Fields]:
    morphemes = reading.morphemes
    tags = tuple(map(_TAG, morphemes))
    if _MARKS.isdisjoint(tags):
        return [_token(reading, morphemes, tags, word.start, word.end, True, True)]
    spans, content, start = [], [], word.start
    for group in _groups(tags, tuple([part.form if part.tag in _MARKS else "" for part in morphemes])):
        end = max(morphemes[group.stop - 1].end, morphemes[group.stop].start) if group.stop < len(tags) else word.end
        # A morpheme that is not written, such as a dropped copula, makes no token by itself.
        if start < end:
            spans.append((group, start, end))
            if tags[group.start] not in _MARKS:
                content.append(group)
        start = end
    return [
        (start, end, morphemes[group.start].form, "PUNCT", tags[group.start], "")
        if tags[group.start] in _MARKS
        else _token(reading, morphemes[group], tags[group], start, end, group is content[0], group is content[-1])
        for group, start, end in spans
    ]


def conllu(words: Sequence[Word], comments: Mapping[str, str]) -> str:
    """The lines of a sentence, less its `sent_id`."""
    lines = [f"# text = {' '.join([word.text for word in words])}"]
    lines += [f"# {name} = {value}".rstrip() for name, value in comments.items()]
    number = 0
    for word in words:
        reading = word.readings[0]
        text, origin, stop, guessed = word.text, word.start, word.end, reading.guessed
        for start, end, lemma, upos, xpos, features in _tokens(word, reading):
            number += 1
            form = text[start - origin : end - origin]
            notes = _NOTES[guessed and upos != "PUNCT"][end < stop]
            lines.append(f"{number}\t{form}\t{lemma or form}\t{upos}\t{xpos}\t{features or '_'}\t_\t_\t_\t{notes}")
    return "\n".join(lines) + "\n\n"
