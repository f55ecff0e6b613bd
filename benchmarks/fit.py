"""Fit the gains of lexicon/ranking.pl to annotated corpora, as the weights of a conditional random field."""

import argparse
import json
import re
import subprocess
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

import kolag
import numpy as np
from scipy import optimize, sparse

from .corpora import Sentence, sentences
from .matching import in_full, outline
from .systems import Analysis

_HERE = Path(__file__).parent
_UNIT = 800  # the cost of one unit of log odds
_EDGE = 1  # the context of a sentence's edge
_EXCLUDED = -50.0


class Rule(NamedTuple):
    line: int
    where: str
    gain: int
    first: list[int]
    second: list[int]


def read_rules(path: Path) -> list[Rule]:
    printed = subprocess.run(
        ["swipl", _HERE / "rule_matches.pl", "--", path], stdout=subprocess.PIPE, check=True
    ).stdout
    return [Rule(*json.loads(line)) for line in printed.splitlines()]


def _grade(gold: Analysis, reading: kolag.Reading) -> int:
    """2 if every morpheme and tag is right, 1 if the outline is, and else 0."""
    found = [(morpheme.form, morpheme.tag) for morpheme in reading.morphemes]
    return 0 if outline(found) != outline(gold) else 1 + (in_full(found) == in_full(gold))


def _log_sums(scores: Any, groups: Any, size: int) -> Any:
    tops = np.full(size, -np.inf)
    np.maximum.at(tops, groups, scores)
    with np.errstate(divide="ignore"):
        return tops + np.log(np.bincount(groups, np.exp(scores - tops[groups]), size))


class Lattices:
    """The readings of all the sentences as nodes, with an arc between each pair of neighbours.

    Each sentence also has a node for its start and one for its end. `counts` says how often each rule applies
    to a node or an arc, and `costs` is its cost under the present gains.
    """

    def __init__(self, corpus: Sequence[Sentence], rules: Sequence[Rule]) -> None:
        self.rules = rules
        analyzer = kolag.Analyzer()
        session = analyzer._session
        paths: list[list[int]] = []
        nodes: list[tuple[int, int, int, int]] = []
        arcs: list[tuple[int, int, int, int]] = []
        self.ends: list[tuple[int, int]] = []
        word_number = 0
        for text, golds in corpus:
            columns: list[list[tuple[int, int, int, list[int], int]]] = [[(0, _EDGE, _EDGE, [0], 0)]]
            for word, gold in zip(analyzer.tag(text), golds, strict=True):
                grades = {one._path: _grade(gold, one) if gold else 0 for one in word.readings}
                [found] = session.look_up([word.readings[0].surface], "listing")
                columns.append([(*one[:3], self._types(one[4], session.types), grades[one[4]]) for one in found])
            columns.append(columns[0])
            first = len(nodes)
            before: list[tuple[int, Sequence[int]]] = []
            for step, column in enumerate(columns):
                best = max(grade for *_, grade in column)
                for cost, left, _, types, grade in column:
                    arcs += [(step, source, len(nodes), row[left] - 27000) for source, row in before]
                    nodes.append((cost, word_number, grade, best))
                    paths.append(types)
                before = [(at, session.connections[one[2]]) for at, one in enumerate(column, len(nodes) - len(column))]
                word_number += 1
            self.ends.append((first, len(nodes) - 1))
        self.node_costs, self.words, self.grades, self.best_grades = np.array(nodes).T
        steps, self.sources, self.targets, self.arc_costs = np.array(sorted(arcs)).T
        self.layers = np.split(np.arange(len(steps)), np.flatnonzero(np.diff(steps)) + 1)
        self._count(paths)

    @staticmethod
    def _types(path: str, table: Any) -> list[int]:
        types = []
        fields = iter(path.split(" "))
        for number in fields:
            types.append(int(number))
            if table[number].form is None:
                next(fields), next(fields)
        return types

    def _count(self, paths: list[list[int]]) -> None:
        size = 1 + max(max(map(max, paths)), *(max([0, *rule.first, *rule.second]) for rule in self.rules))

        def matrix(where: str, side: str) -> Any:
            table: Any = np.zeros((size, len(self.rules)), np.int8)
            for number, rule in enumerate(self.rules):
                table[getattr(rule, side), number] = rule.where == where
            return sparse.csr_array(table)

        def pair_counts(where: str, lefts: Any, rights: Any) -> Any:
            return matrix(where, "first")[lefts].multiply(matrix(where, "second")[rights])

        owners: Any = np.repeat(np.arange(len(paths)), list(map(len, paths)))
        types = np.concatenate(paths)
        summing = sparse.csr_array((np.ones(len(types)), (owners, np.arange(len(types)))))
        following = np.where(np.diff(owners, append=-1) == 0, np.roll(types, -1), 0)
        self.node_counts = summing @ (matrix("own", "first")[types] + pair_counts("inside", types, following))
        lefts = np.array([path[-1] for path in paths])[self.sources]
        rights = np.array([path[0] for path in paths])[self.targets]
        self.arc_counts = pair_counts("across", lefts, rights) + matrix("last", "first")[lefts * (rights == 0)]

    def scores(self, changes: Any) -> tuple[Any, Any]:
        """The log odds of each node and arc, with `changes` added to the gains."""
        nodes = self.node_counts @ changes - self.node_costs / _UNIT
        return nodes, self.arc_counts @ changes - self.arc_costs / _UNIT

    def expectations(self, nodes: Any, arcs: Any) -> tuple[float, Any, Any]:
        """The log of the weight of all paths, and the chance that a path takes each node and each arc."""
        starts, ends = np.array(self.ends).T
        forward, backward = np.zeros(len(nodes)), np.zeros(len(nodes))
        for sums, layers, known, new in (
            (forward, self.layers, self.sources, self.targets),
            (backward, self.layers[::-1], self.targets, self.sources),
        ):
            for layer in layers:
                reached, groups = np.unique(new[layer], return_inverse=True)
                sums[reached] = _log_sums((sums + nodes)[known[layer]] + arcs[layer], groups, len(reached))
        totals: Any = np.repeat(forward[ends], ends - starts + 1)
        through = (forward + nodes - totals)[self.sources] + arcs + (backward + nodes)[self.targets]
        return forward[ends].sum(), np.exp(forward + nodes + backward - totals), np.exp(through)

    def loss(self, changes: Any, sharpness: float) -> tuple[float, Any]:
        """How unlikely it is that each word gets one of its best readings, and the gradient of that."""
        nodes, arcs = (sharpness * scores for scores in self.scores(changes))
        everything = self.expectations(nodes, arcs)
        right = self.expectations(nodes + _EXCLUDED * (self.grades < self.best_grades), arcs)
        slope = (everything[1] - right[1]) @ self.node_counts + (everything[2] - right[2]) @ self.arc_counts
        return everything[0] - right[0], sharpness * slope

    def accuracy(self, changes: Any) -> dict[str, float]:
        """The share of words whose best reading is right, among those that have a right one."""
        chances = self.expectations(*(50 * scores for scores in self.scores(changes)))[1]
        return {
            name: round(
                100 * float(chances[self.grades >= grade].sum()) / len(set(self.words[self.grades >= grade])), 2
            )
            for name, grade in (("outline", 1), ("in_full", 2))
            if (self.grades >= grade).any()
        }


def fitted(lattices: Sequence[Lattices], centres: Any, strength: float, sharpness: float = 0.9) -> Any:
    """The changes to the gains, in log odds. A Gaussian prior draws each towards its centre."""

    def objective(changes: Any) -> tuple[float, Any]:
        losses, slopes = zip(*(one.loss(changes, sharpness) for one in lattices), strict=True)
        offsets = changes - centres
        return sum(losses) + strength * offsets @ offsets / 2, sum(slopes) + strength * offsets

    return optimize.minimize(objective, 0 * centres, jac=True, method="L-BFGS-B", options={"maxiter": 80}).x


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.fit", description=__doc__)
    parser.add_argument("corpora", nargs="+", type=Path, metavar="CORPUS")
    parser.add_argument("-o", "--output", type=Path, required=True, help="where to write the new ranking.pl")
    parser.add_argument("--strength", type=float, default=0.15, help="of the prior")
    args = parser.parse_args()
    source = kolag.grammar_folder() / "ranking.pl"
    lines = source.read_text(encoding="utf-8").split("\n")
    rules = [rule for rule in read_rules(source) if not lines[rule.line - 1].endswith("% fixed")]
    lattices = [Lattices(sentences(path), rules) for path in args.corpora]
    changes = fitted(lattices, np.array([-rule.gain / _UNIT for rule in rules]), args.strength)
    for path, one in zip(args.corpora, lattices, strict=True):
        print(json.dumps({"file": path.name, "before": one.accuracy(0 * changes), "after": one.accuracy(changes)}))
    for rule, change in zip(rules, changes, strict=True):
        gain = int(round(rule.gain + _UNIT * change, -2))
        lines[rule.line - 1] = re.sub(r"-?\d+\)\.$", f"{gain}).", lines[rule.line - 1])
    args.output.write_text("\n".join(lines), encoding="utf-8")


if __name__ == "__main__":
    main()
