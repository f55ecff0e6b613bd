"""kolag as a tokenizer for spaCy."""

from .tokenizer import make_tokenizer

__all__ = ["make_tokenizer"]
