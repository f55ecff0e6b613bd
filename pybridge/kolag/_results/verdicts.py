"""What checking a word and proofreading a text find."""

from dataclasses import dataclass

from .views import as_html


@dataclass(frozen=True, slots=True)
class Verdict:
    """Whether a word is well-formed, and if not, why. It is true if `ok` is."""

    word: str
    ok: bool
    #: The longest well-formed word that `word` begins with; empty if there is none.
    longest: str
    reason: str | None
    #: The name of the feature whose requirement failed, if one did.
    feature: str | None
    suggestions: tuple[str, ...]

    def __bool__(self) -> bool:
        return self.ok

    def _repr_html_(self) -> str:
        return as_html(self)


@dataclass(frozen=True, slots=True)
class Finding:
    """A mistake in a text. It covers whole words, and each suggestion replaces exactly `text`."""

    text: str
    start: int
    end: int
    #: "spelling", "spacing", "grammar", "punctuation" or "informal".
    kind: str
    #: The name of its rule.
    rule: str
    reason: str
    #: The likeliest first.
    suggestions: tuple[str, ...]
    #: Whether the first suggestion is safe to apply unread.
    sure: bool = False
