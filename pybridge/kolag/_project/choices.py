"""What a writer can choose among in a document that is held whole."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from .._documents.edits import Edit, written
from .._documents.passages import Passage
from .._documents.rewriting import Document
from .checking import Problem, Project


class Choice(NamedTuple):
    passage: Passage
    problem: Problem
    #: Where the finding lies in the document's `text`.
    start: int
    end: int
    #: What applies each suggestion to that text. There is nothing if markup or a line end is in the way.
    edits: Sequence[Sequence[Edit]]


def choices(project: Project, document: Document) -> Iterator[Choice]:
    """Each problem of a document. `corrected_bytes` and `Document.revised` take the edits that are chosen."""
    for passage, problems, _ in project.checked(document.name, document.passages()):
        if problems:
            in_file = document.located(passage)
            for problem in problems:
                start, end = in_file.place(problem.finding.start, problem.finding.end)
                yield Choice(passage, problem, start, end, [written(in_file, own) for own in problem.edits])
