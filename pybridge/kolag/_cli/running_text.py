"""The subcommands that print a text in another form: correct, space, sentences, pronounce and the like."""

import sys
from argparse import Namespace
from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TypeVar

from .._analyzer import Analyzer
from .._display.formats import printable
from .._display.records import Records
from .._documents.kinds import RUNNING_FORMATS
from .._documents.passages import Passage
from .._documents.reading import with_prose, without_markup
from .._files.decoding import LINE_END, line_starts, split_lines
from .._results import Morpheme, Term
from .inputs import files, listed, passages, project_of

#: Given a file and its passages, gives each with its new text.
_Rewriter = Callable[[str, Iterable[Passage]], Iterator[tuple[Passage, str]]]
#: The values of each record of a passage, less the name of its file.
_Values = Iterable[Sequence[object]]
_Placed = TypeVar("_Placed", Morpheme, Term)
_PLACE = ("line", "column", "start", "end")


def _write(text: str) -> None:
    print(text, end="", flush=True)


def _write_records(format: str, columns: Sequence[str], results: Iterable[tuple[Passage, _Values]]) -> None:
    names = ("file", *columns)
    records = Records(format, names)
    for passage, rows in results:
        _write(records.text((dict(zip(names, (passage.name, *row), strict=True)) for row in rows), passage.fields))
    _write(records.end())


def _numbered_lines(passage: Passage, text: str) -> _Values:
    if passage.format not in RUNNING_FORMATS:
        return [(passage.line, text)]
    return enumerate((line.rstrip("\r\n") for line in split_lines(text)), passage.line)


def _write_rewritten(args: Namespace, rewrite: _Rewriter) -> None:
    if args.format != "text":
        results = ((one, _numbered_lines(one, text)) for file in files(args) for one, text in rewrite(*file))
        _write_records(args.format, ("line", "text"), results)
        return
    # Only a terminal is spared the control characters: a file must get the text whole.
    shown = printable if sys.stdout.isatty() else str
    owed = ""
    for file in files(args):
        # The last line of one file must not run into the first of the next.
        _write(owed)
        owed = ""
        for passage, text in rewrite(*file):
            lines = LINE_END.sub("\n", text) if passage.format in RUNNING_FORMATS else LINE_END.sub(" ", text) + "\n"
            _write(shown(lines))
            owed = "" if lines.endswith("\n") else "\n"


def write_corrected(analyzer: Analyzer, args: Namespace) -> None:
    project = project_of(analyzer, args)

    def corrected(path: str, file: Iterable[Passage]) -> Iterator[tuple[Passage, str]]:
        return ((one.passage, project.corrected(path, one, args.unsure)) for one in project.checked(path, file))

    _write_rewritten(args, corrected)


def write_spaced(analyzer: Analyzer, args: Namespace) -> None:
    from .._documents.edits import added_spaces, edited, written

    def spaced(_: str, file: Iterable[Passage]) -> Iterator[tuple[Passage, str]]:
        for passage, prose in with_prose(file, args.unwrap):
            spaces = added_spaces(prose.text, analyzer.space(prose.text))
            spaces = [one for one in spaces if not prose.is_data(one.start, one.end)]
            yield passage, edited(passage.original, (edit for space in spaces for edit in written(prose, [space])))

    _write_rewritten(args, spaced)


def write_converted(args: Namespace, convert: Callable[[str], str]) -> None:
    """A document gives its prose alone, as it does for tagging."""

    def converted(_: str, file: Iterable[Passage]) -> Iterator[tuple[Passage, str]]:
        return ((passage, convert(passage.text)) for passage in without_markup(file, args.unwrap))

    _write_rewritten(args, converted)


def _placed(passage: Passage, spans: Sequence[tuple[int, int]], rows: _Values) -> _Values:
    """Each row after its line, its column and its offsets."""
    places = passage.places(start for start, _ in spans)
    return (
        (*place, passage.offset + start, passage.offset + end, *row)
        for place, (start, end), row in zip(places, spans, rows, strict=True)
    )


def write_sentences(analyzer: Analyzer, args: Namespace) -> None:
    def values(passage: Passage) -> _Values:
        found = analyzer.sentences(passage.text)
        spans = [(sentence.start, sentence.end) for sentence in found]
        return _placed(passage, spans, [(passage.original[start:end],) for start, end in spans])

    if args.format != "text":
        _write_records(args.format, (*_PLACE, "text"), ((one, values(one)) for one in passages(args)))
        return
    for passage in passages(args):
        _write(printable("".join([" ".join(one.text.split()) + "\n" for one in analyzer.sentences(passage.text)])))


def _by_line(passage: Passage, found: Iterable[_Placed]) -> list[list[_Placed]]:
    """A list for each line of running text, or one for a row."""
    starts = line_starts(passage.text) if passage.format in RUNNING_FORMATS else [0]
    if len(starts) > 1 and starts[-1] == len(passage.text):
        starts.pop()
    lines: list[list[_Placed]] = [[] for _ in starts]
    for one in found:
        lines[bisect_right(starts, one.start) - 1].append(one)
    return lines


def _bare_form(morpheme: Morpheme) -> str:
    return morpheme.form.replace(" ", "_")


def write_morphemes(analyzer: Analyzer, args: Namespace) -> None:
    tags = None if args.tags is None else listed(args.tags)
    # An unknown tag is reported even if there is no text.
    analyzer.morphemes("", tags)
    results = ((one, analyzer.morphemes(one.text, tags, whole=args.whole)) for one in passages(args))

    def values(passage: Passage, found: Sequence[Morpheme]) -> _Values:
        rows = ((one.form, one.surface, one.tag, one.gloss) for one in found)
        return _placed(passage, [(one.start, one.end) for one in found], rows)

    if args.format in ("text", "forms"):
        spell = _bare_form if args.format == "forms" else str
        for passage, found in results:
            _write(printable("".join([" ".join(map(spell, line)) + "\n" for line in _by_line(passage, found)])))
    else:
        columns = (*_PLACE, "form", "surface", "tag", "gloss")
        _write_records(args.format, columns, ((passage, values(passage, found)) for passage, found in results))


def write_terms(analyzer: Analyzer, args: Namespace) -> None:
    from pathlib import Path

    from .._tagger.terms import listed_words
    from .._word_lists.wordlist import source_text

    stopwords = None if args.stopwords is None else listed_words(source_text(Path(args.stopwords)))
    results = ((one, analyzer.terms(one.text, stopwords=stopwords)) for one in passages(args))

    def values(passage: Passage, found: Sequence[Term]) -> _Values:
        return _placed(passage, [(one.start, one.end) for one in found], ((one.text, one.tag) for one in found))

    if args.format != "text":
        _write_records(args.format, (*_PLACE, "text", "tag"), ((one, values(one, found)) for one, found in results))
        return
    for passage, found in results:
        lines = (" ".join(term.replace(" ", "_") for term in line) + "\n" for line in _by_line(passage, found))
        _write(printable("".join(lines)))
