"""What the tagger's modules say to the compiler.

The modules in JOINED are plain Python, and run as they stand. scripts/building/joining.py makes one C extension of
them, which then takes their place. In plain Python, the marks below do nothing.

Within a marked class or function, `int` and `bool` are C's, and so are the locals that are computed from them
and those that loop over a range.
A name in capitals whose value is a whole number is a constant, and a frozen dataclass becomes a C type.
"""

import sys
from collections.abc import Callable
from importlib import import_module
from typing import Any, TypeAlias, TypeVar

#: Each of these imports only those before it, and no other module that imports one of them.
JOINED = (
    "_results.morphemes",
    "_results.words",
    "_tagger.tables",
    "_tagger.characters",
    "_tagger.automaton",
    "_tagger.lattice",
    "_tagger.scoring",
    "_tagger.offers",
    "_tagger.walk",
    "_tagger.given",
    "_tagger.frequent",
    "_tagger.twins",
    "_tagger.context",
    "_tagger.reranking",
    "_tagger.search",
    "_tagger.passage",
)
EXTENSION = "_tagger._compiled"
#: These make a second extension in the same way, in which only a native function may leave an index untested.
PROOFREADER = tuple(
    f"_proofreading.{name}"
    for name in """keyboard fitted.hashed fitted.gaps fitted.forest fitted.usage candidates sheet facts speller company
    sources.shapes sources.sounds sources.phrases sources.misfits sources.spaces sources.confusables sources.doubles
    sources.slips proposer names evidence judge choice proofreader""".split()  # noqa: SIM905
)
PROOFREADER_EXTENSION = "_proofreading._compiled"
#: In the joined modules, the compiler makes this true.
COMPILED = False

#: A whole number of 64 bits with a sign, and one without. Code masks the latter with WORD, as C does by itself.
Long: TypeAlias = int
Hash: TypeAlias = int
#: Arrays to write to: of 32 bits, and of hashes. Then arrays to read: of 8, 16, 32 and 64 bits.
Buffer: TypeAlias = Any
Hashes: TypeAlias = Any
Bytes: TypeAlias = Any
Shorts: TypeAlias = Any
Ints: TypeAlias = Any
Longs: TypeAlias = Any

_T = TypeVar("_T")
_F = TypeVar("_F", bound=Callable[..., Any])


def native(function: _F) -> _F:
    """A C function. It runs without the GIL, so it makes no object, and only joined modules can call it."""
    return function


def direct(function: _F) -> _F:
    """A function that joined modules call as C does, and others as usual."""
    return function


def compiled(code: _F) -> _F:
    """An ordinary function or class, whose annotations the compiler takes for C types."""
    return code


def extension(kind: type[_T]) -> type[_T]:
    """A class with C fields, which only joined modules can see, unless they are Final."""
    return kind


def result(kind: type[_T]) -> type[_T]:
    """An extension of which there are many. The garbage collector does not track it, so it must be in no cycle."""
    return kind


def sequence(kind: type[_T]) -> type[_T]:
    """An extension that a sequence pattern matches."""
    return kind


def struct(kind: type[_T]) -> type[_T]:
    """A C structure, whose `int` has 32 bits. It lives in the list that `structs` makes, and is passed by `ref`."""
    return kind


def structs(kind: type[_T], size: int) -> list[_T]:
    """Structures whose fields are not set yet."""
    return [kind() for _ in range(size)]


def ref(structure: _T) -> _T:
    """A structure itself, where C would make a copy."""
    return structure


def overwrite(target: _T, source: _T) -> None:
    vars(target).update(vars(source))


def prefetch(number: int) -> None:
    """Start to fetch this member of an array from memory."""


def text_at(codes: Ints, start: int, end: int) -> str:
    """The text that these members of an array of code points spell."""
    return "".join(map(chr, codes[start:end]))


class _Unlocked:
    def __enter__(self) -> None: ...
    def __exit__(self, *_: object) -> None: ...


#: Other threads run during a block `with unlocked`.
unlocked = _Unlocked()


def has_extension() -> bool:
    return f"{__package__}.{EXTENSION}" in sys.modules


def use_extension(extension: str = EXTENSION, joined: tuple[str, ...] = JOINED) -> None:
    """Put the extension, if it was built, in the place of each joined module."""
    name = f"{__package__}.{extension}"
    try:
        found = import_module(name)
    except ModuleNotFoundError as error:
        if error.name != name:
            raise
        return
    for module in joined:
        sys.modules[f"{__package__}.{module}"] = found
