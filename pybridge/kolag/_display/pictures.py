"""Derivation trees, lattices and suffix graphs. Graphviz does the layout."""

import html
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import count
from typing import Any

from .._results import Audit, Picture, Word

_FONT = "NanumGothic,Noto Sans CJK KR,Apple SD Gothic Neo,Malgun Gothic,sans-serif"
_BLUE, _RED, _GREY = "#1f5fa8", "#c0392b", "#8a8a8a"
_CHOSEN = {"color": _BLUE, "fillcolor": "#e3eefb", "penwidth": "2"}
_FAILED = {"color": _RED, "fillcolor": "#fdeceb"}
_NOT_XML = re.compile("[\0-\x1f\x7f-\x9f\ufffe\uffff]")
_MOST_ENTRIES = 40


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


def _succeeds(node: list[Any]) -> bool:
    return node[1] == "word" or any(map(_succeeds, node[3]))


def derivation_tree(word: str, branches: list[Any]) -> Picture:
    """`branches` are nested [step, outcome, why, branches], as requests.pl gives them."""
    graph, names, lines = _graph(), map(str, count()), [word]
    root = next(names)
    graph.node(root, _label(word), shape="plaintext", style="")

    def draw(parent: str, nodes: list[Any], indent: str) -> None:
        nodes = sorted(nodes, key=lambda node: not _succeeds(node))
        for node in nodes:
            (form, surface, tag, gloss, role, _, _), outcome, why, below = node
            title = surface if surface == form else f"{surface or '∅'} ({form})"
            note = "bridge" if role == "bridge" else f"{tag} {gloss}".strip()
            name, good, last = next(names), _succeeds(node), node is nodes[-1]
            style = _CHOSEN if good else _FAILED if why else {}
            label = _label(title, note)[:-1] + _label("", why, colour=_RED)[2:]
            graph.node(name, label, peripheries="2" if outcome == "word" else "1", **style)
            graph.edge(parent, name, **({"color": _BLUE, "penwidth": "2"} if good else {}))
            mark = "  ✓" if outcome == "word" else f"  ✗ {why}" if why else ""
            lines.append(f"{indent}{'└─' if last else '├─'} {title}  {note}{mark}")
            draw(name, below, indent + ("   " if last else "│  "))

    draw(root, branches, "")
    return Picture(graph.source, "\n".join(lines))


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
            graph.node(name, _label(forms, tags, "guessed" * reading.guessed), **({} if rank else _CHOSEN))
            line = {} if rank else {"color": _BLUE, "penwidth": "2", "weight": "100"}
            graph.edge(before, name, arrowhead="none", headport="w", **line)
            graph.edge(name, after, arrowhead="none", tailport="e", **line)
            lines.append(f"  {' ' if rank else '*'} {spelt}")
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
