"""A tokenizer for spaCy, which finds it by the entry point `kolag.Tokenizer.v1`."""

import base64
import json
import os
import tempfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from .._analyzer import Analyzer
from .._display.conllu import UDToken, ud_tokens

_SPACE_TAG = "_SP"


class _Placed(NamedTuple):
    token: UDToken
    opens_sentence: bool


class Tokenizer:
    """Makes a Doc with the tokens of kolag's CoNLL-U, and their lemmas, tags, features and sentences."""

    def __init__(self, vocab: Any, lexicon: Sequence[str], grammar: str) -> None:
        self.vocab, self._lexicon, self._grammar = vocab, lexicon, grammar
        self._analyzer: Analyzer | None = None
        #: The name and the bytes of each word list.
        self._word_lists: list[tuple[str, bytes]] = []
        # spaCy makes the tokenizer of a saved pipeline before it loads it, and by then the files may be gone.
        if all(map(os.path.exists, lexicon)):
            self._load()

    def _load(self) -> Analyzer:
        if self._analyzer is None:
            self._analyzer = Analyzer(self._lexicon, self._grammar)
            self._word_lists = [(Path(name).name, Path(name).read_bytes()) for name in self._lexicon]
        return self._analyzer

    @property
    def analyzer(self) -> Analyzer:
        return self._load()

    @analyzer.setter
    def analyzer(self, analyzer: Analyzer) -> None:
        self._analyzer = analyzer

    def _tokens(self, text: str) -> Iterator[_Placed]:
        """A token for all but single spaces: spaCy keeps any other gap as a token, so that the text is not changed."""

        def gap(start: int, end: int) -> Iterator[_Placed]:
            start += start > 0 and text[start : start + 1] == " "
            if start < end:
                yield _Placed(UDToken(start, end, text[start:end], "SPACE", _SPACE_TAG, ""), False)

        end, sentence = 0, None
        for word in self.analyzer.tag(text):
            yield from gap(end, word.start)
            for token in ud_tokens(word):
                yield _Placed(token, sentence is not None and word.sentence != sentence)
                sentence = word.sentence
            end = word.end
        yield from gap(end, len(text))

    def __call__(self, text: str) -> Any:
        from spacy.tokens import Doc

        placed = list(self._tokens(text))
        tokens = [one.token for one in placed]
        next_starts = [*(token.start for token in tokens), len(text)][1:]
        return Doc(
            self.vocab,
            words=[text[token.start : token.end] for token in tokens],
            spaces=[token.end < start for token, start in zip(tokens, next_starts, strict=True)],
            lemmas=[token.lemma for token in tokens],
            pos=[token.upos for token in tokens],
            tags=[token.xpos for token in tokens],
            morphs=[token.features for token in tokens],
            sent_starts=[at == 0 or one.opens_sentence for at, one in enumerate(placed)],
        )

    def pipe(self, texts: Iterable[str], batch_size: int = 0) -> Iterator[Any]:
        return map(self, texts)

    def to_bytes(self, **_: object) -> bytes:
        """The word lists. The pipeline's config says all else that there is to save."""
        self._load()
        lists = [{"name": name, "base64": base64.b64encode(data).decode()} for name, data in self._word_lists]
        return json.dumps({"word_lists": lists}).encode()

    def from_bytes(self, data: bytes, **_: object) -> "Tokenizer":
        """A pipeline that was saved with no word lists goes by its config."""
        if data and (lists := json.loads(data)["word_lists"]):
            self._word_lists = [(Path(one["name"]).name, base64.b64decode(one["base64"])) for one in lists]
            with tempfile.TemporaryDirectory() as folder:
                paths = [Path(folder, f"{number}-{name}") for number, (name, _) in enumerate(self._word_lists)]
                for path, saved in zip(paths, self._word_lists, strict=True):
                    path.write_bytes(saved[1])
                self._analyzer = Analyzer(paths, self._grammar)
        return self

    def to_disk(self, path: str | Path, **_: object) -> None:
        Path(path).write_bytes(self.to_bytes())

    def from_disk(self, path: str | Path, **_: object) -> "Tokenizer":
        return self.from_bytes(Path(path).read_bytes() if os.path.exists(path) else b"")


def make_tokenizer(lexicon: list[str] | str | None = None, grammar: str = "standard") -> Callable[[Any], Tokenizer]:
    """The factory that spaCy calls with the settings of [nlp.tokenizer]. They are those of an Analyzer."""
    return lambda nlp: Tokenizer(nlp.vocab, [lexicon] if isinstance(lexicon, str) else lexicon or (), grammar)
