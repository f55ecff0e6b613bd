"""What the lexicon says of the place between two morphemes. prolog/kolag/compile/rule_tables.pl has the layout."""

import json
from collections.abc import Container
from typing import NamedTuple

from .passage import Passage
from .tables import Tables


class _Description(NamedTuple):
    """Conditions on one morpheme. An empty field asks nothing."""

    forms: list[str]
    other_forms: list[str]
    tags: list[str]
    #: A 1 or a 0 for each type, from unification.
    types: str
    sizes: list[int]

    def holds(self, passage: Passage, at: int) -> bool:
        kind = passage.type(at)
        if (self.tags and passage.tagger.tags[kind] not in self.tags) or (self.types and self.types[kind] == "0"):
            return False
        form = passage.morpheme(at).form
        listed = not self.forms or form in self.forms
        return listed and form not in self.other_forms and (not self.sizes or len(form) in self.sizes)


class _Rule(NamedTuple):
    verdict: str
    #: The descriptions by their distance from the boundary. The morpheme after it has 0.
    row: dict[int, _Description]

    def admits(self, left_tag: str, right_tag: str) -> bool:
        sides = ((self.row.get(-1), left_tag), (self.row.get(0), right_tag))
        return all(tag in one.tags for one, tag in sides if one and one.tags)

    def fits(self, passage: Passage, at: int, steps: Container[int]) -> bool:
        return all(at + away in steps and one.holds(passage, at + away) for away, one in self.row.items())


class Boundaries:
    def __init__(self, tables: Tables) -> None:
        stated = json.loads(tables.text("boundaries"))
        descriptions = [
            _Description(forms, others, tags, "" if types is None else stated["type_sets"][types], sizes)
            for forms, others, tags, types, _, _, sizes in stated["descriptions"]
        ]
        rules = [
            _Rule(verdict, {away: descriptions[number] for away, number in enumerate(before + after, -len(before))})
            for verdict, before, after in stated["rules"]
        ]
        self._of_sentences = [rule for rule in rules if rule.verdict == "goes_on"]
        self._of_words = [rule for rule in rules if rule.verdict != "goes_on"]
        self._between_tags: dict[tuple[str, str], list[_Rule]] = {}

    def goes_on(self, passage: Passage, at: int) -> bool:
        """Whether a sentence goes on with this step."""
        return any(rule.fits(passage, at, range(passage.size)) for rule in self._of_sentences)

    def spacing(self, passage: Passage, at: int, word: range) -> str | None:
        """Whether a step is "spaced" from the one before it or "solid", by the first rule that fits in its word."""
        tags = passage.tagger.tags[passage.type(at - 1)], passage.tagger.tags[passage.type(at)]
        if tags not in self._between_tags:
            self._between_tags[tags] = [rule for rule in self._of_words if rule.admits(*tags)]
        return next((rule.verdict for rule in self._between_tags[tags] if rule.fits(passage, at, word)), None)
