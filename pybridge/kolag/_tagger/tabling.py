"""Making the table of frequent words, which frequent.py reads, from a grammar's tables and the model."""

from collections.abc import Sequence

from .frequent import steps_in_record, table_sections
from .lattice import Limits
from .layout import LONGEST_TABLED
from .search import Search

#: A path is kept if some context leaves it at most so far behind the best.
_FURTHEST_BEHIND = 4800


def frequent_words(search: Search, limits: Limits, words: Sequence[str], contexts: Sequence[str]) -> dict[str, bytes]:
    """Each word is searched alone and after each context. It keeps the paths that came nearest to being its best."""
    table = {}
    for word in words:
        if len(word) > LONGEST_TABLED:
            continue
        paths: dict[tuple[int, ...], int] = {}
        for line in (word, *(f"{context} {word}" for context in contexts)):
            search.load(line)
            whole, found = search.last_word_records(limits, _FURTHEST_BEHIND)
            for path, behind in found.items():
                paths[path] = min(behind, paths.get(path, behind))
        kept = sorted(paths, key=paths.__getitem__)[: 2 * limits.width]
        # Replay has only the room of the word's places, and cannot warn of the depth bound.
        if sum(map(steps_in_record, kept)) <= 4 * limits.width * len(word) and not search.cut_short:
            table[whole, len(word)] = {path: paths[path] for path in kept}
    return table_sections(table)
