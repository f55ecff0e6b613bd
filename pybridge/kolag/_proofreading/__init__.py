"""Finding mistakes in running text. The tagger finds them, and Prolog names and corrects them."""

from .proofreader import Proofreader, corrected

__all__ = ["Proofreader", "corrected"]
