"""What kolag returns. Results know how to be shown only through `views`."""

from typing import TYPE_CHECKING

import lazy_loader

from .._native import use_extension

use_extension("kolag._tagger")

# isort: split
# ruff: noqa: E402

from .features import Features, Value, json_features
from .morphemes import Morpheme, MorphemeType, Step, step_from_json
from .words import Reading, Readings, Sentence, Word

if TYPE_CHECKING:
    from .audit import Audit, Cycle, Entry, StemClass, audit_from_json
    from .paradigm import Cell, Homograph, Paradigm, TableForm, TableRow, TableSection
    from .pictures import Picture
    from .terms import Term
    from .verdicts import Finding, Verdict
    from .wording import Label
else:
    # Tagging needs none of these, and would take half as long again to start.
    __getattr__, _, _ = lazy_loader.attach(
        __name__,
        submod_attrs={
            "audit": ["Audit", "Cycle", "Entry", "StemClass", "audit_from_json"],
            "paradigm": ["Cell", "Homograph", "Paradigm", "TableForm", "TableRow", "TableSection"],
            "pictures": ["Picture"],
            "terms": ["Term"],
            "verdicts": ["Finding", "Verdict"],
            "wording": ["Label"],
        },
    )

__all__ = [
    "Audit",
    "Cell",
    "Cycle",
    "Entry",
    "Features",
    "Finding",
    "Homograph",
    "Label",
    "Morpheme",
    "MorphemeType",
    "Paradigm",
    "Picture",
    "Reading",
    "Readings",
    "Sentence",
    "StemClass",
    "Step",
    "TableForm",
    "TableRow",
    "TableSection",
    "Term",
    "Value",
    "Verdict",
    "Word",
    "audit_from_json",
    "json_features",
    "step_from_json",
]
