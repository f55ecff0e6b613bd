"""Finding mistakes in running text, from the tagger's path and the tables that Prolog compiled.

Start at proofreader.py. docs/judge.md has the picture.
"""

from .._native import use_extension

use_extension(__name__)

from .proofreader import Proofreader  # noqa: E402

__all__ = ["Proofreader"]
