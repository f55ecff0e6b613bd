"""The simple part of the model, as the facts that prolog/kolag/analysis/costs.pl reads."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import pairwise
from math import log

from kolag._tagger.steps import NAT

from .counts import Counts

LEAST_COUNT = 3
#: Costs are rounded to this, so that many morphemes share a line.
STEP = 100
LINK_PADDING = 0.2
FORMS_PER_LINE = 200
HEADER = "% Fitted by training/; see docs/model.md and NOTICE. Do not edit.\n"


def _cost(nats: float) -> int:
    return round(-NAT * nats / STEP) * STEP


def _quoted(text: str) -> str:
    return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'"


def simple_facts(counts: Counts) -> Iterator[str]:
    """A model of lone words. A morpheme costs its probability, and a link corrects that for the tag before."""
    totals = [0] * len(counts.morphemes)
    links: Counter[tuple[str, str]] = Counter()
    for numbers, count in counts.words.items():
        tags = [counts.morphemes[number][1].lower() for number in numbers]
        for number in numbers:
            totals[number] += count
        for pair in pairwise(["edge", *tags, "edge"]):
            links[pair] += count
        if len(tags) > 1 and tags[-1] == "sf":
            links[tags[-2], "edge"] += count
    total = sum(totals)
    yield from _morphemes(counts, totals)
    before, after = Counter[str](), Counter[str]()
    for (first, second), count in links.items():
        before[first] += count
        after[second] += count
    for first in sorted(before):
        for second in sorted(after):
            share = 1 if second == "edge" else after[second] / total
            gain = (links[first, second] + LINK_PADDING) / before[first] / share
            yield f"link({first}, {second}, {_cost(log(gain))})."
    syllables = defaultdict(list)
    for syllable, nats in counts.syllables(totals).items():
        syllables[_cost(nats)].append(syllable)
    yield from (f"syllables({cost}, '{''.join(group)}')." for cost, group in sorted(syllables.items()))


def _morphemes(counts: Counts, totals: list[int]) -> Iterator[str]:
    total = sum(totals)
    groups = defaultdict(list)
    for (form, tag), count in sorted(zip(counts.morphemes, totals, strict=True)):
        if count >= LEAST_COUNT and form and " " not in form:
            groups[tag.lower(), _cost(log(count / total))].append(form)
    for (tag, cost), forms in sorted(groups.items()):
        for start in range(0, len(forms), FORMS_PER_LINE):
            yield f"morphemes({tag}, {cost}, {_quoted(' '.join(forms[start : start + FORMS_PER_LINE]))})."
