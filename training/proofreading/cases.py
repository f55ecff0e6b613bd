"""model/cases.bin: a network that tells a case particle from what stands around it."""

import json
from array import array
from pathlib import Path
from typing import Any

import numpy as np
from kolag._proofreading.cases import CASE_FEATURES, DEEP_FEATURES, Frames
from kolag._tagger.steps import SOLID
from kolag._tagger.tagger import Tagger
from kolag._usage.network import WEIGHT_SCALE
from scipy.sparse import csr_matrix

from .texts import CORPORA, lines, parse_of

#: The classes, each with its forms. The first form is the one that rules and frames name.
PARTICLES = (("이", "가"), ("을", "를"), ("에",), ("에서",), ("에게", "한테"), ("의",), ("으로", "로"))
#: The last is only learnt, since people seldom write it for another.
_JUDGED = 6
_HIDDEN, _DEEP_ROWS, _WIDE_ROWS = 24, 100_000, 360_000
#: One line of Wikipedia in so many is read. The rest of the text is more like a user's.
_WIKIPEDIA = 2
_BATCH, _EPOCHS, _DEEP_RATE, _WIDE_RATE, _OUTPUT_RATE, _DROPOUT = 2048, 3, 0.04, 0.04, 0.03, 0.12
_LINES_AT_ONCE = 200


def examples(folder: Path, tagger: Tagger) -> tuple[Any, Any]:
    """The row of each feature of each particle, and its class."""
    frames = Frames(json.loads(tagger.rules().text("proofreading")))
    classes = {form: number for number, forms in enumerate(PARTICLES) for form in forms}
    keys, labels = array("Q"), array("b")
    for corpus in CORPORA:
        text = lines(folder, corpus, False)[:: _WIKIPEDIA if corpus is CORPORA[0] else 1]
        for start in range(0, len(text), _LINES_AT_ONCE):
            parse = parse_of(tagger, "\n".join(text[start : start + _LINES_AT_ONCE]))
            for at, (form, tag) in enumerate(zip(parse.forms, parse.tags, strict=True)):
                if form in classes and tag.startswith("JK") and parse.gap(at) == SOLID:
                    keys += frames.features(parse, at)
                    labels.append(classes[form])
    rows = np.frombuffer(keys, np.uint64).reshape(-1, CASE_FEATURES) >> np.uint64(32)
    rows *= np.array([_DEEP_ROWS] * DEEP_FEATURES + [_WIDE_ROWS] * (CASE_FEATURES - DEEP_FEATURES), np.uint64)
    return (rows >> np.uint64(32)).astype(np.int32), np.array(labels)


class _Table:
    """Rows of weights that AdaGrad fits."""

    def __init__(self, weights: Any, rate: float) -> None:
        self.weights, self._rate = weights.astype(np.float32), rate
        self._squares: Any = np.full(len(weights), 0.1, np.float32)

    def sums(self, rows: Any, kept: Any) -> Any:
        self._used, columns = np.unique(rows, return_inverse=True)
        starts = np.arange(0, rows.size + 1, rows.shape[1])
        self._inputs = csr_matrix((kept.ravel(), columns.ravel(), starts), (len(rows), len(self._used)))
        return self._inputs @ self.weights[self._used]

    def learn(self, gradient: Any) -> None:
        by_row = self._inputs.T @ gradient
        self._squares[self._used] += (by_row**2).mean(axis=1)
        self.weights[self._used] -= self._rate * by_row / np.sqrt(self._squares[self._used])[:, None]


def case_sections(rows: Any, labels: Any) -> dict[str, bytes]:
    chance = np.random.default_rng(0)
    deep = _Table(chance.normal(0, 0.01, (_DEEP_ROWS, _HIDDEN)), _DEEP_RATE)
    wide = _Table(np.zeros((_WIDE_ROWS, len(PARTICLES))), _WIDE_RATE)
    output = chance.normal(0, 0.3, (_HIDDEN, len(PARTICLES))).astype(np.float32)
    squares = np.ones_like(output)
    for _ in range(_EPOCHS):
        for batch in np.array_split(chance.permutation(len(rows)), len(rows) // _BATCH):
            kept = (chance.random((len(batch), CASE_FEATURES), np.float32) > _DROPOUT) / np.float32(1 - _DROPOUT)
            hidden = np.maximum(deep.sums(rows[batch, :DEEP_FEATURES], kept[:, :DEEP_FEATURES]), 0)
            logits = hidden @ output + wide.sums(rows[batch, DEEP_FEATURES:], kept[:, DEEP_FEATURES:])
            error = np.exp(logits - logits.max(axis=1, keepdims=True))
            error /= error.sum(axis=1, keepdims=True)
            error[np.arange(len(batch)), labels[batch]] -= 1
            wide.learn(error)
            deep.learn((error @ output.T) * (hidden > 0))
            squares += (gradient := hidden.T @ error) ** 2
            output -= _OUTPUT_RATE * gradient / np.sqrt(squares)
    weights = {"deep": deep.weights, "wide": wide.weights, "output": output}
    sections = {
        name: np.clip(np.round(one * WEIGHT_SCALE), -127, 127).astype(np.int8).tobytes()
        for name, one in weights.items()
    }
    shape = array("i", [_HIDDEN, len(PARTICLES)]).tobytes()
    return sections | {"shape": shape, "particles": json.dumps(PARTICLES[:_JUDGED]).encode()}
