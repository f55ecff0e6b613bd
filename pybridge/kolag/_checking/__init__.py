"""`check`, which asks both the proofreader and Prolog about one word."""

from .verdicts import verdict

__all__ = ["verdict"]
