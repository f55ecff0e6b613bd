"""Derivation trees, lattices and suffix graphs. Graphviz does the layout."""

import html
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from textwrap import wrap
from typing import Any

from .._results import Audit, Picture, Reading, Step, Word

_FONT = "NanumGothic,Noto Sans CJK KR,Apple SD Gothic Neo,Malgun Gothic,sans-serif"
_BLUE, _RED, _GREY = "#1f5fa8", "#c0392b", "#8a8a8a"
_CHOSEN = {"color": _BLUE, "fillcolor": "#e3eefb", "penwidth": "2"}
_FAILED = {"color": _RED, "fillcolor": "#fdeceb"}
_NOT_XML = re.compile("[\0-\x1f\x7f-\x9f\ufffe\uffff]")
_MOST_ENTRIES = 40
_LINE_LENGTH = 56


def _graph(**attributes: str) -> Any:
    import graphviz

    return graphviz.Digraph(
        graph_attr={"rankdir": "LR", "fontname": _FONT, "nodesep": "0.18", "ranksep": "0.4", **attributes},
        node_attr={"shape": "box", "style": "rounded,filled", "fillcolor": "white", "color": _GREY, "fontname": _FONT},
        edge_attr={"color": _GREY, "arrowsize": "0.7"},
    )


def _escaped(text: str) -> str:
    # Graphviz expands \N and the like even in an HTML label.
    return html.escape(_NOT_XML.sub("\ufffd", text)).replace("\\", "\\\\").replace("]", "&#93;")


def _label(title: str, *notes: str, colour: str = "#444444") -> str:
    small = (f'<BR/><FONT POINT-SIZE="10" COLOR="{colour}">{_escaped(note)}</FONT>' for note in notes if note)
    return f"<{_escaped(title) or ' '}{''.join(small)}>"


@dataclass(frozen=True, slots=True, eq=False)
class _Branch:
    """A step of a derivation tree. `why` says what stopped a dead end."""

    title: str
    note: str
    letters: str
    ends_word: bool
    why: str
    #: Whether the best reading takes this step.
    best: bool
    #: The best reading first, then other readings, then dead ends.
    below: tuple["_Branch", ...]

    @property
    def succeeds(self) -> bool:
        return self.ends_word or any(branch.succeeds for branch in self.below)

    @property
    def first_path(self) -> list["_Branch"]:
        """The steps from here to the end of the first reading, or else to the first dead end."""
        onward = self.below and (self.below[0].best or not self.ends_word)
        return [self, *(self.below[0].first_path if onward else [])]


def _takes(node: list[Any], steps: Sequence[Step]) -> bool:
    (form, surface, tag, gloss, *_), outcome, _, below = node
    if not steps or (form, surface, tag, gloss) != (steps[0].form, steps[0].surface, steps[0].tag, steps[0].gloss):
        return False
    return any(_takes(child, steps[1:]) for child in below) if steps[1:] else bool(outcome == "word")


def _branches(nodes: list[Any], best: Sequence[Step]) -> tuple[_Branch, ...]:
    taken = next((node for node in nodes if _takes(node, best)), None)
    branches = []
    for node in nodes:
        (form, surface, tag, gloss, role, _, _), outcome, why, below = node
        title = surface if surface == form else f"{surface or '∅'} ({form})"
        note = "bridge" if role == "bridge" else f"{tag} {gloss}".strip()
        children = _branches(below, best[1:] if node is taken else ())
        branches.append(_Branch(title, note, surface or "∅", outcome == "word", why, node is taken, children))
    return tuple(sorted(branches, key=lambda branch: (not branch.best, not branch.succeeds)))


def _mark(branch: _Branch) -> str:
    if branch.ends_word:
        return "✓ best" if branch.best and not any(child.best for child in branch.below) else "✓"
    return f"✗ {branch.why}" if branch.why else ""


def _outline(branches: Sequence[_Branch], indent: str = "") -> Iterator[str]:
    for branch in branches:
        last = branch is branches[-1]
        yield f"{indent}{'└─' if last else '├─'} {branch.title}  {branch.note}  {_mark(branch)}".rstrip()
        yield from _outline(branch.below, indent + ("   " if last else "│  "))


def _left_lines(text: str, size: int, colour: str) -> str:
    lines = (f'<FONT POINT-SIZE="{size}" COLOR="{colour}">{_escaped(line)}</FONT>' for line in wrap(text, _LINE_LENGTH))
    return "".join(f'{line}<BR ALIGN="LEFT"/>' for line in lines)


def _rivals_label(rivals: Sequence[_Branch]) -> str:
    """Each rival of a step in a line or two: how it reads on, and what stops it."""
    lines = []
    for rival in rivals:
        path = rival.first_path
        spelt = " + ".join([rival.title, *(step.letters for step in path[1:])])
        lines.append(_left_lines(f"{'✓' if rival.succeeds else '✗'} {spelt} · {rival.note}", 11, "black"))
        lines.append(_left_lines(path[-1].why, 10, _RED))
    return f"<{''.join(lines)}>"


def _tree_source(word: str, branches: Sequence[_Branch]) -> str:
    """One path runs down the page with the rivals of each step beside it, so a longer word is no wider."""
    graph = _graph(rankdir="TB", ranksep="0.22", nodesep="0.3")
    graph.node("0", _label(word), shape="plaintext", style="", group="path")
    for number, step in enumerate(branches[0].first_path if branches else [], 1):
        parent, name = str(number - 1), str(number)
        style = _CHOSEN if step.best else _FAILED if step.why else {}
        label = _label(step.title, step.note, _mark(step) * step.ends_word)[:-1]
        label += _label("", *wrap(step.why, _LINE_LENGTH), colour=_RED)[2:]
        graph.node(name, label, peripheries="2" if step.ends_word else "1", group="path", **style)
        graph.edge(parent, name, weight="100", **({"color": _BLUE, "penwidth": "2"} if step.best else {}))
        if rivals := branches[1:]:
            with graph.subgraph(graph_attr={"rank": "same"}) as level:
                level.node(f"{name}.rivals", _rivals_label(rivals), style="rounded,dashed")
                level.edge(name, f"{name}.rivals", label="or", fontsize="10", style="dashed", arrowhead="none")
        branches = step.below
    return str(graph.source)


def derivation_tree(word: str, nodes: list[Any], best: Sequence[Step] = ()) -> Picture:
    """`nodes` are nested [step, outcome, why, nodes], as requests.pl gives them. `best` is a derivation to mark."""
    branches = _branches(nodes, best)
    return Picture(_tree_source(word, branches), "\n".join([word, *_outline(branches)]))


def _glosses(reading: Reading) -> str:
    """A word that has no gloss gets a question mark, so that the rest keep their places. Punctuation needs none."""
    words = [morpheme for morpheme in reading.morphemes if morpheme.gloss or morpheme.form[0].isalpha()]
    return " + ".join(morpheme.gloss or "?" for morpheme in words) if any(word.gloss for word in words) else ""


def lattice(words: Sequence[Word]) -> Picture:
    """Readings that differ only in their features are drawn once."""
    graph, lines = _graph(ranksep="0.22"), []
    graph.node("0", "", shape="point")
    for number, word in enumerate(words):
        before, after = str(number), str(number + 1)
        graph.node(after, "", shape="point")
        distinct = {str(reading): reading for reading in reversed(word.readings)}
        lines.append(word.readings[0].surface)
        for rank, spelt in enumerate(dict.fromkeys(map(str, word.readings))):
            reading, name = distinct[spelt], f"{number}.{rank}"
            forms = " + ".join(morpheme.form for morpheme in reading.morphemes)
            tags = " ".join(morpheme.tag for morpheme in reading.morphemes)
            label = _label(forms, tags, _glosses(reading), "guessed" * reading.guessed)
            graph.node(name, label, **({} if rank else _CHOSEN))
            line = {} if rank else {"color": _BLUE, "penwidth": "2", "weight": "100"}
            graph.edge(before, name, arrowhead="none", headport="w", **line)
            graph.edge(name, after, arrowhead="none", tailport="e", **line)
            lines.append(f"  {' ' if rank else '*'} {spelt}  {_glosses(reading)}".rstrip())
    return Picture(graph.source, "\n".join(lines))


def suffix_graph(audit: Audit) -> Picture:
    """In a large grammar the entries of a tag are one node, except those on a cycle."""
    successions = audit._successions
    entries = {name for first, second, _ in successions for name in (first, second)}
    looping = {name for first, second, on_cycle in successions if on_cycle for name in (first, second)}
    grouped = len(entries) > _MOST_ENTRIES

    def node(name: str) -> str:
        return "/" + name.rpartition("/")[2] if grouped and name not in looping else name

    members: dict[str, set[str]] = defaultdict(set)
    for name in entries:
        members[node(name)].update(filter(None, [name.rpartition("/")[0]]))
    edges: dict[tuple[str, str], bool] = defaultdict(bool)
    for first, second, on_cycle in successions:
        edges[node(first), node(second)] |= on_cycle
    if grouped:
        edges = {pair: edges[pair] for pair in _without_shortcuts(edges) | {p for p in edges if edges[p]}}

    caption = "An arrow is left out where a longer path joins the same two nodes." if grouped else ""
    graph = _graph(ranksep="0.6", nodesep="0.3", label=caption)
    names = {name: str(number) for number, name in enumerate(sorted(members))}
    for name, number in names.items():
        form, _, tag = name.rpartition("/")
        size = {0: "stems", 1: "1 affix"}.get(len(members[name]), f"{len(members[name])} affixes")
        label = _label(form, tag) if form else _label(tag, size)
        graph.node(number, label, **(_FAILED if name in looping else {}))
    for (first, second), on_cycle in sorted(edges.items()):
        graph.edge(names[first], names[second], **({"color": _RED, "penwidth": "2.5"} if on_cycle else {}))
    lines = (f"{first} → {second}{'  (cycle)' * on_cycle}" for (first, second), on_cycle in sorted(edges.items()))
    return Picture(graph.source, "\n".join(lines))


def _without_shortcuts(pairs: Iterable[tuple[str, str]]) -> set[tuple[str, str]]:
    """Drop each edge whose ends stay connected without it."""
    kept = {(first, second) for first, second in pairs if first != second}

    def reached(start: str) -> Iterator[str]:
        seen, pending = set(), [start]
        while pending:
            current = pending.pop()
            for first, second in kept:
                if first == current and second not in seen:
                    seen.add(second)
                    pending.append(second)
                    yield second

    for pair in sorted(kept):
        kept.remove(pair)
        if pair[1] not in reached(pair[0]):
            kept.add(pair)
    return kept
