"""All the sure fixes of a document as one set of edits. It gives what --fix would, though that takes several passes."""

from collections.abc import Iterable, Iterator, Sequence

from .._documents.edits import Edit
from .._documents.rewriting import Document
from .._project.checking import Project
from .._project.choices import Choice, choices


def _growth(edit: Edit) -> int:
    return len(edit.new) - (edit.end - edit.start)


def merged(earlier: Sequence[Edit], later: Sequence[Edit], result: str) -> Iterator[Edit]:
    """The edits that lead to `result` at once, as `earlier` and then `later` do. Those that touch become one."""
    #: Each edit's place in the text between the two passes, and how much it adds in the first and in the second.
    places, shift = [(one.start, one.end, 0, _growth(one)) for one in later], 0
    for one in earlier:
        places.append((one.start + shift, one.start + shift + len(one.new), _growth(one), 0))
        shift += _growth(one)
    places.sort(reverse=True)
    behind = ahead = 0
    while places:
        start = end = places[-1][0]
        first, since = start - behind, start + ahead
        while places and places[-1][0] <= end:
            _, last, before, after = places.pop()
            end, behind, ahead = max(end, last), behind + before, ahead + after
        yield Edit(first, end - behind, result[since : end + ahead])


def sure_edits(found: Iterable[Choice]) -> list[Edit]:
    return [edit for one in found if one.problem.fix(unsure=False) for edit in one.edits[0]]


def settled(project: Project, document: Document, edits: Sequence[Edit]) -> list[Edit]:
    """The edits of a first pass, with those that they bring to light."""
    whole, document = list(edits), document.revised(edits)
    for _ in range(project.passes - 1):
        if not (edits := sure_edits(choices(project, document))):
            break
        document = document.revised(edits)
        whole = list(merged(whole, edits, document.text))
    return whole
