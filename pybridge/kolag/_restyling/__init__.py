"""Putting a text into another speech level, by the rules of lexicon/grammar/speech_levels.pl."""

from .findings import findings_in_level, level_findings, with_changes

__all__ = ["findings_in_level", "level_findings", "with_changes"]
