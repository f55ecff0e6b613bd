"""The ways to show a result. `_display` registers one for each type, so that no result depends on it."""

from functools import singledispatch

from .pictures import Picture


@singledispatch
def as_text(result: object) -> str:
    raise TypeError(f"a {type(result).__name__} has no text")


@singledispatch
def as_html(result: object) -> str:
    raise TypeError(f"a {type(result).__name__} has no HTML")


@singledispatch
def as_picture(result: object) -> Picture:
    raise TypeError(f"a {type(result).__name__} has no picture")


@singledispatch
def as_frame(result: object) -> object:
    raise TypeError(f"a {type(result).__name__} has no DataFrame")
