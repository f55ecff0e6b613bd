"""A term of a search index."""


class Term(str):
    """A term is its text, so it can go wherever a token is wanted. Terms with the same text are equal.

    `start` and `end` are offsets into the caller's string. `tag` is that of the term's last stem, or VV or VA.
    """

    __slots__ = ("end", "start", "tag")
    start: int
    end: int
    tag: str

    def __new__(cls, text: str, start: int, end: int, tag: str) -> "Term":
        term = super().__new__(cls, text)
        term.start, term.end, term.tag = start, end, tag
        return term

    @property
    def text(self) -> str:
        """The term as a plain str."""
        return str(self)

    def __reduce__(self) -> tuple[type["Term"], tuple[str, int, int, str]]:
        return Term, (self.text, self.start, self.end, self.tag)
