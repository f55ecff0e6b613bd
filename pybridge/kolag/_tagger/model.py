"""The model's files. docs/model.md says what each holds."""

import os
import zlib
from functools import cache
from typing import Any, NamedTuple

from .._errors import SetupError
from .._files.installation import DATA
from .context import Vectors
from .tables import DamagedError, Tables


class Model(NamedTuple):
    #: The hash table of features.
    slots: Any
    #: The reranker's vectors.
    vectors: Vectors | None = None
    #: What the table of frequent words is made of, and a name for that with these slots.
    frequent: Tables | None = None
    checksum: str = ""

    def frequent_words(self) -> tuple[list[str], list[str]]:
        """The words, the commonest first, and a few that between them stand for every left context."""
        if not self.frequent:
            return [], []
        return zlib.decompress(self.frequent.sections["words"]).decode().split(), self.frequent.text("contexts").split()


def _mapped(path: str) -> Tables:
    try:
        return Tables.mapped(path)
    except (OSError, DamagedError):
        raise SetupError(f"the model {path} is missing or damaged; install kolag again") from None


def model_in(folder: str) -> Model:
    weights, vectors, frequent = (
        _mapped(os.path.join(folder, f"{name}.bin")) for name in ("weights", "vectors", "frequent")
    )
    return Model(weights.numbers("slots", "I"), Vectors(vectors), frequent, weights.checksum + frequent.checksum)


@cache
def shipped_model() -> Model:
    return model_in(os.path.join(DATA, "model"))
