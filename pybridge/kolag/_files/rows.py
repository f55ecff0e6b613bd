"""Tables as numbered rows of cells: delimited text and workbooks."""

import re
import warnings
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from functools import cache

from .._errors import DecodingError, SetupError
from .opening import Opened

#: The line on which a row starts, and its cells.
Row = tuple[int, list[str]]
#: Whether a line, cut at each delimiter, is plainly a row of the table and no part of a quoted cell.
RowTest = Callable[[list[str]], bool]

DELIMITERS = "\t,;|"
_DECLARATION = re.compile(r'"?sep=(.)"?[\t,;]*\s*', re.IGNORECASE)
_QUOTED = r'[^"]*(?:""[^"]*)*'
_STILL_OPEN = re.compile(_QUOTED)
_LONGEST_CELL_IN_LINES = 10_000


def declared_delimiter(line: str) -> str | None:
    """The delimiter in a first line such as Excel's `sep=;`."""
    return declaration[1] if (declaration := _DECLARATION.fullmatch(line)) else None


@cache
def _patterns(delimiter: str) -> tuple[re.Pattern[str], re.Pattern[str]]:
    mark = re.escape(delimiter)
    return re.compile(rf' *"({_QUOTED})" *(?={mark}|\Z)'), re.compile(rf' *"{_QUOTED}\Z')


def _continuation(lines: Iterator[str], ahead: deque[str], is_row: Callable[[str], bool]) -> list[str]:
    """The next lines, up to the first with a lone quotation mark. They stay in `ahead`."""
    for count in range(_LONGEST_CELL_IN_LINES):
        if count == len(ahead):
            if (line := next(lines, None)) is None:
                break
            ahead.append(line)
        if is_row(ahead[count]):
            break
        if not _STILL_OPEN.fullmatch(ahead[count]):
            return list(ahead)[: count + 1]
    return []


def split_rows(lines: Iterable[str], delimiter: str, is_row: RowTest = lambda _: False) -> Iterator[Row]:
    """The rows of lines that have no line ends.

    A cell is quoted as in RFC 4180. The csv module would let a stray quotation mark swallow the rows after it; here
    a mark that opens no well-formed cell is an ordinary character.
    """
    closed, unclosed = _patterns(delimiter)
    source, ahead, number = iter(lines), deque[str](), 0
    while (text := ahead.popleft() if ahead else next(source, None)) is not None:
        number += 1
        if '"' not in text:
            yield number, text.split(delimiter)
            continue
        first, cells, at = number, [], 0
        while at <= len(text):
            quoted = closed.match(text, at)
            if not quoted and unclosed.match(text, at):
                more = _continuation(source, ahead, lambda line: is_row(line.split(delimiter)))
                if quoted := closed.match("\n".join([text, *more]), at):
                    text, number = quoted.string, number + len(more)
                    for _ in more:
                        ahead.popleft()
            end = quoted.end() if quoted else (text + delimiter).index(delimiter, at)
            cells.append(quoted[1].replace('""', '"') if quoted else text[at:end])
            at = end + 1
        yield first, cells


def _cell_text(value: object) -> str:
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    # A workbook writes a carriage return in a cell as this escape.
    return "" if value is None else str(value).replace("_x000D_", "")


def sheets(file: Opened) -> list[tuple[str, Iterator[Row]]]:
    """The rows of each sheet of a workbook, with a name for messages."""
    try:
        import openpyxl
    except ImportError:
        raise SetupError("openpyxl is missing. Install it with: pip install openpyxl") from None

    def damaged(error: Exception) -> DecodingError:
        return DecodingError(f"{file.name}: the workbook is damaged: {error}")

    def rows(title: str) -> Iterator[Row]:
        try:
            sheet = book[title]
            # Some programs record the size of a sheet wrongly, and rows beyond it would be lost.
            sheet.reset_dimensions()
            for number, values in enumerate(sheet.iter_rows(values_only=True), 1):
                yield number, list(map(_cell_text, values))
        except Exception as error:
            raise damaged(error) from None

    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            book = openpyxl.load_workbook(file.stream, read_only=True, data_only=True)
    except Exception as error:  # openpyxl passes on whatever its parsers raise
        raise damaged(error) from None
    titles = [sheet.title for sheet in book.worksheets]
    return [(f"{file.name}[{title}]" if len(titles) > 1 else file.name, rows(title)) for title in titles]
