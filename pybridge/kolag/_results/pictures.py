"""A drawing, as Graphviz source."""

import os
from dataclasses import dataclass
from pathlib import Path

from .._errors import SetupError
from .._files.installation import install_command


@dataclass(frozen=True, slots=True)
class Picture:
    """A drawing. It shows itself in a notebook; printed, it is an outline in text."""

    #: The source in Graphviz's DOT language. It needs no Graphviz.
    dot: str
    _outline: str

    @property
    def svg(self) -> str:
        return self._rendered("svg").decode()

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the picture in the format that the file's ending names: .svg, .png, .pdf or .dot."""
        ending = Path(path).suffix.lower().lstrip(".")
        if ending not in ("svg", "png", "pdf", "dot"):
            raise ValueError(f"{path}: the name must end in .svg, .png, .pdf or .dot")
        Path(path).write_bytes(self.dot.encode() if ending == "dot" else self._rendered(ending))

    def _rendered(self, kind: str) -> bytes:
        import graphviz

        try:
            data: bytes = graphviz.pipe("dot", kind, self.dot.encode(), quiet=True)
        except graphviz.ExecutableNotFound:
            raise SetupError(f"Graphviz is missing. Install it with: {install_command('Graphviz')}") from None
        return data

    def __str__(self) -> str:
        return self._outline

    def __repr__(self) -> str:
        return self._outline

    def _repr_svg_(self) -> str:
        return self.svg
