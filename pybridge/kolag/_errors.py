"""What kolag raises."""

import warnings


class KolagError(Exception):
    """The base of kolag's own errors. A bad argument is a plain ValueError or TypeError."""


class IllFormedError(KolagError, ValueError):
    """The grammar has no such form. The message gives the reason."""


class LexiconError(KolagError, ValueError):
    """A word list or a grammar cannot be read. The message gives the file, the line and the cause."""


class DecodingError(KolagError, ValueError):
    """A text file is in no encoding that kolag can tell."""


class SetupError(KolagError, RuntimeError):
    """A program or package is missing. The message says how to install it."""


class DepthBoundWarning(UserWarning):
    """The depth bound cut a search short, so the result may be incomplete."""


def warn_of_depth_cut(bound: object) -> None:
    message = f"the depth bound of {bound} steps cut the search short; audit the grammar for a loop"
    warnings.warn(message, DepthBoundWarning, stacklevel=6)


# A traceback shows the name by which a class is imported.
for _class in (KolagError, IllFormedError, LexiconError, DecodingError, SetupError, DepthBoundWarning):
    _class.__module__ = "kolag"
