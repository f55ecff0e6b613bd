"""Tagged sentences as CoNLL-U."""

from collections.abc import Iterator, Sequence

from .._results import Morpheme, Reading, Word

_MARKS = {"SF", "SP", "SS", "SE", "SO"}
_UPOS = {
    **dict.fromkeys(("NNG", "NNB", "XSN", "XPN"), "NOUN"),
    **dict.fromkeys(("NR", "SN"), "NUM"),
    **dict.fromkeys(("VV", "XSV"), "VERB"),
    **dict.fromkeys(("VA", "XSA", "VCN"), "ADJ"),
    **dict.fromkeys(("VX", "VCP"), "AUX"),
    **dict.fromkeys(("JKS", "JKC", "JKO", "JKG", "JKB", "JKV", "JKQ", "JX"), "ADP"),
    **dict.fromkeys(("MAJ", "JC"), "CCONJ"),
    **dict.fromkeys(_MARKS, "PUNCT"),
    "NNP": "PROPN",
    "NP": "PRON",
    "MM": "DET",
    "MAG": "ADV",
    "IC": "INTJ",
    "SW": "SYM",
}
_WITHIN_LEXEME = {"NNG", "NNP", "NNB", "NR", "SN", "SL", "SH", "XPN", "XSV", "XSA"}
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


def _ud_features(reading: Reading) -> str:
    features = reading.features
    chosen: dict[str, set[str]] = {}
    for (name, value), pair in _FEATURES.items():
        if features.get(name) == value:
            key, _, ud_value = pair.partition("=")
            chosen.setdefault(key, set()).add(ud_value)
    return "|".join(f"{key}={','.join(sorted(values))}" for key, values in sorted(chosen.items())) or "_"


def _upos(morphemes: Sequence[Morpheme]) -> str:
    """The part of speech of the lemma: the last part of the first lexeme."""
    tag = morphemes[0].tag
    for morpheme in morphemes[1:]:
        if tag not in _WITHIN_LEXEME or tag in ("XSV", "XSA") or morpheme.tag not in _WITHIN_LEXEME:
            break
        tag = morpheme.tag
    return _UPOS.get(tag, "X")


def _tokens(word: Word) -> Iterator[list[str]]:
    """FORM to FEATS. Punctuation at either end of a word is a token of its own, as in the UD treebanks."""
    reading = word.readings[0]
    morphemes = reading.morphemes
    inner = [at for at, morpheme in enumerate(morphemes) if morpheme.tag not in _MARKS]
    first, end = (inner[0], inner[-1] + 1) if inner else (0, 0)
    marks = [[mark.form, mark.form, "PUNCT", mark.tag, "_"] for mark in morphemes[:first] + morphemes[end:]]
    yield from marks[:first]
    if core := morphemes[first:end]:
        form = word.text[core[0].start - word.start : core[-1].end - word.start]
        yield [form, reading.lemma, _upos(core), "+".join(m.tag for m in core), _ud_features(reading)]
    yield from marks[first:]


def conllu(words: Sequence[Word]) -> str:
    lines = [f"# sent_id = {words[0].sentence + 1}", f"# text = {' '.join(word.text for word in words)}"]
    for word in words:
        tokens = list(_tokens(word))
        for fields in tokens:
            guessed = word.readings[0].guessed and fields[2] != "PUNCT"
            notes = ["Guessed=Yes"] * guessed + ["SpaceAfter=No"] * (fields is not tokens[-1])
            lines.append("\t".join([str(len(lines) - 1), *fields, "_", "_", "_", "|".join(notes) or "_"]))
    return "\n".join(lines) + "\n\n"
