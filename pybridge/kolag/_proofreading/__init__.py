"""Finding mistakes in running text, from the tagger's path and the tables that Prolog compiled."""

from .._native import PROOFREADER, use_joined

use_joined(f"{__name__}._compiled", [f"kolag.{module}" for module in PROOFREADER])

from .checking import verdict  # noqa: E402
from .proofreader import Proofreader, corrected  # noqa: E402

__all__ = ["Proofreader", "corrected", "verdict"]
