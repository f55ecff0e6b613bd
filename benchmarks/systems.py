"""kolag and its peers behind one interface."""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterable
from typing import Protocol

#: Morphemes as (form, tag).
Analysis = list[tuple[str, str]]


class System(Protocol):
    def best(self, text: str) -> object:
        """The form and tag of every morpheme, got in the system's own cheapest way."""

    def readings(self, text: str) -> list[list[Analysis]]:
        """The analyses of each whitespace-separated word, the best first."""


class Kolag:
    def __init__(self) -> None:
        import kolag

        self._tag = kolag.Analyzer().tag

    def best(self, text: str) -> object:
        return [(part.form, part.tag) for word in self._tag(text) for part in word.readings[0].morphemes]

    def readings(self, text: str) -> list[list[Analysis]]:
        return [
            [[(part.form, part.tag) for part in reading.morphemes] for reading in word.readings]
            for word in self._tag(text)
        ]


def _per_word(text: str, placed: Iterable[tuple[int, str, str]]) -> list[Analysis]:
    ends = [word.end() for word in re.finditer(r"\S+", text)]
    words: list[Analysis] = [[] for _ in ends]
    for offset, form, tag in placed:
        words[min(bisect_right(ends, offset), len(ends) - 1)].append((form, tag))
    return words


class Kiwi:
    """One thread, without the dictionary of multi-word names, and ten paths for each sentence."""

    def __init__(self, model: str | None = None) -> None:
        from kiwipiepy import Kiwi

        self._kiwi = Kiwi(num_workers=1, load_multi_dict=False, model_type=model)

    def best(self, text: str) -> object:
        return [(token.form, token.tag) for token in self._kiwi.tokenize(text)]

    def analyses(self, text: str) -> list[Analysis]:
        """The best analysis of each word."""
        return _per_word(text, ((token.start, token.form, token.tag) for token in self._kiwi.tokenize(text)))

    def readings(self, text: str) -> list[list[Analysis]]:
        words: list[list[Analysis]] = [[] for _ in text.split()]
        for tokens, _ in self._kiwi.analyze(text, top_n=10):
            path = _per_word(text, ((token.start, token.form, token.tag) for token in tokens))
            for word, analysis in zip(words, path, strict=True):
                word.append(analysis)
        return words


class MeCab:
    def __init__(self) -> None:
        from mecab_ko import Tagger

        self._parse = Tagger().parse

    def best(self, text: str) -> list[tuple[str, list[str]]]:
        lines = self._parse(text).removesuffix("EOS\n").splitlines()
        return [(surface, row.split(",")) for surface, _, row in (line.partition("\t") for line in lines)]

    def readings(self, text: str) -> list[list[Analysis]]:
        placed = []
        end = 0
        for surface, (tag, _, _, _, kind, _, _, expression) in self.best(text):
            start = text.index(surface, end)
            end = start + len(surface)
            if kind == "Inflect":
                pieces = (piece.split("/") for piece in expression.split("+"))
                placed += [(start, piece[0], piece[1]) for piece in pieces]
            else:
                placed.append((start, surface, tag))
        return [[analysis] for analysis in _per_word(text, placed)]


SYSTEMS: dict[str, Callable[[], System]] = {"kolag": Kolag, "kiwi": Kiwi, "mecab": MeCab}
