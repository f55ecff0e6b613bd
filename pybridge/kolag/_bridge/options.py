"""Python's values as the strings that prolog/kolag/bridge/requests.pl reads."""

from collections.abc import Mapping

from .._text import cleaned


def option_texts(options: Mapping[str, object]) -> list[str]:
    """Names and values in turn. None leaves an option out."""
    return [text for name, value in options.items() if value is not None for text in (cleaned(name), _text(value))]


def _text(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, (list, tuple, set, frozenset)):
        return ",".join(map(_text, value))
    return cleaned(str(value))


def word_row(line: int, form: str, tag: str, properties: Mapping[str, str]) -> str:
    """A word of a user's list, as a line of a source of the kind "rows"."""
    cells = [form, tag, *(text for pair in properties.items() for text in pair)] if properties else [form, tag]
    row = "\t".join(cells)
    if "\n" in row or row.count("\t") >= len(cells):
        row = "\t".join(" ".join(cell.split()) for cell in cells)
    return f"{line}\t{row}"
