"""A tokenizer for spaCy, which finds it by the entry point `kolag.Tokenizer.v1`."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple

from ._analyzer import Analyzer
from ._display.conllu import UDToken, ud_tokens

_SPACE_TAG = "_SP"


class _Placed(NamedTuple):
    token: UDToken
    opens_sentence: bool


class Tokenizer:
    """Makes a Doc with the tokens of kolag's CoNLL-U, and their lemmas, tags, features and sentences."""

    def __init__(self, vocab: Any, analyzer: Analyzer) -> None:
        self.vocab = vocab
        self.analyzer = analyzer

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

    # The pipeline's config says all that there is to save.

    def to_bytes(self, **_: object) -> bytes:
        return b""

    def from_bytes(self, data: bytes, **_: object) -> "Tokenizer":
        return self

    def to_disk(self, path: object, **_: object) -> None:
        pass

    def from_disk(self, path: object, **_: object) -> "Tokenizer":
        return self


def make_tokenizer(lexicon: list[str] | str | None = None, grammar: str = "standard") -> Callable[[Any], Tokenizer]:
    """The factory that spaCy calls with the settings of [nlp.tokenizer]. They are those of an Analyzer."""
    return lambda nlp: Tokenizer(nlp.vocab, Analyzer(lexicon or (), grammar))
