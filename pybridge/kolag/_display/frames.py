"""Results as pandas DataFrames."""

from collections.abc import Iterable
from typing import Any, Protocol

from .._errors import SetupError
from .._results import Word


class _Paradigm(Protocol):
    @property
    def cells(self) -> Iterable[Any]: ...


def _frame(rows: list[dict[str, object]], columns: list[str]) -> Any:
    try:
        import pandas
    except ImportError:
        raise SetupError("pandas is missing. Install it with: pip install pandas") from None
    return pandas.DataFrame(rows, columns=list(dict.fromkeys([*columns, *(name for row in rows for name in row)])))


def words_frame(words: Iterable[Word]) -> Any:
    columns = ["sentence", "start", "end", "text", "lemma", "morphemes", "guessed"]
    rows: list[dict[str, object]] = []
    if isinstance(words, str | bytes) or not isinstance(words, Iterable):
        raise TypeError(f"expected the words that tag() returns, not {type(words).__name__}")
    for word in words:
        if not isinstance(word, Word):
            raise TypeError(f"expected the words that tag() returns, but one of these is a {type(word).__name__}")
        best = word.readings[0]
        values = word.sentence, word.start, word.end, word.text, best.lemma, str(best), best.guessed
        rows.append({**dict(zip(columns, values, strict=True)), **best.features})
    return _frame(rows, columns)


def paradigm_frame(paradigm: _Paradigm) -> Any:
    rows: list[dict[str, object]] = [
        {"homograph": cell.homograph, "form": form, "irregular": cell.irregular, **cell.features}
        for cell in paradigm.cells
        for form in cell.forms
    ]
    return _frame(rows, ["homograph", "form", "irregular"])
