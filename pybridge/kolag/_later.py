"""The names that tagging does not need. Importing them would make its start half as long again, so that waits."""

from typing import TYPE_CHECKING

from ._importing import importer

if TYPE_CHECKING:
    from pathlib import Path

    from ._paradigm import Paradigm, depth_text
    from ._proofreading import Proofreader, corrected
    from ._results import Audit, Finding, Picture, Verdict, audit_from_json
    from ._wording import Label, gloss_wording
else:
    _MODULES = {
        "pathlib": "Path",
        "._paradigm": "Paradigm depth_text",
        "._proofreading": "Proofreader corrected",
        "._results": "Audit Finding Picture Verdict audit_from_json",
        "._wording": "Label gloss_wording",
    }
    __getattr__ = importer(globals(), _MODULES)

__all__ = [
    "Audit",
    "Finding",
    "Label",
    "Paradigm",
    "Path",
    "Picture",
    "Proofreader",
    "Verdict",
    "audit_from_json",
    "corrected",
    "depth_text",
    "gloss_wording",
]
