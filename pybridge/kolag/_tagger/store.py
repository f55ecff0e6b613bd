"""Where the tables of a grammar are kept. prolog/kolag/compile/cache.pl keeps its facts in the same places."""

import hashlib
import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import chain
from zlib import crc32

from .._files.installation import DATA, cache_folder
from .model import Model
from .tables import DamagedError, Tables

#: A change to the layout of the table of frequent words, or to what it keeps, needs a new number.
_WORDS_VERSION = 7
#: As in grammar.pl, a grammar with fewer characters and no large lexicon is not kept.
LEAST_CACHED = 100_000
_ENGINE_ROOMS = ("core", "source", "compile")
#: These make the tables of a word list too.
_LIST_ROOMS = ("analysis", "bridge")
_LISTS_KEPT = 32


def _prolog_files(folder: str) -> list[str]:
    names = sorted(name for name in os.listdir(folder) if name.endswith(".pl") and not name.startswith("."))
    return [os.path.join(folder, name) for name in names]


def _has_manifest(folder: str) -> bool:
    return os.path.isfile(os.path.join(folder, "manifest.pl"))


def _files_within(folder: str) -> Iterator[str]:
    for entry in os.scandir(folder):
        if entry.name.startswith("."):
            continue
        if not entry.is_dir():
            if entry.name.endswith(".pl"):
                yield entry.path
        elif entry.name.partition(".")[0] != "large" and not _has_manifest(entry.path):
            yield from _files_within(entry.path)


def grammar_files(folder: str) -> list[str]:
    """The sources of a grammar, in the order in which grammar.pl reads them."""
    if not _has_manifest(folder):
        return _prolog_files(folder)
    return sorted(_files_within(folder), key=lambda path: path.replace(os.sep, "/"))


def _contents(path: str) -> bytes:
    with open(path, "rb", buffering=0) as file:
        return file.read()


def folder_texts(folder: str) -> Iterator[bytes]:
    return (text.replace(b"\r\n", b"\n") if b"\r" in text else text for text in map(_contents, grammar_files(folder)))


def _key(sources: Iterable[bytes], rooms: Iterable[str] = _ENGINE_ROOMS) -> str:
    key = hashlib.sha1(usedforsecurity=False)
    engine = (text for room in rooms for text in folder_texts(os.path.join(DATA, "prolog", "kolag", room)))
    for part in chain(engine, sources):
        key.update(part)
    return key.hexdigest()


def grammar_key(sources: Iterable[bytes], large: str) -> str:
    """The key of keys.pl: it covers the engine, the grammar's own files and its large lexicon."""
    digest = os.path.join(large, "digest")
    stamps = [_contents(digest)] if os.path.isfile(digest) else []
    stamps += [b"%d" % os.path.getsize(file) for file in _prolog_files(large)]
    return _key(chain(sources, stamps))


def core_key(sources: Iterable[bytes]) -> str:
    """The key of a grammar with no large lexicon."""
    return f"core/{_key(sources)}"


def words_name(tables: Tables, model: Model) -> str:
    """The name of a table of frequent words. It starts with its grammar's key, so it is removed with the grammar."""
    made_of = f"{tables.checksum} {model.checksum} {_WORDS_VERSION}"
    return f"{os.path.splitext(os.path.basename(tables.path))[0]}.words-{crc32(made_of.encode()):08x}"


def list_name(key: str, words: Iterable[str]) -> str:
    """The name of the tables of a user's words. It too starts with its grammar's key."""
    parts = (b"%d %b" % (len(part), part) for part in (word.encode("utf-8", "surrogatepass") for word in words))
    return f"{key}.list-{_key(parts, _LIST_ROOMS)}"


def saved_list(name: str, data: bytes) -> Tables:
    """Each edit of a list makes a new file, so the oldest are removed."""
    from pathlib import Path

    with suppress(OSError):
        files = Path(cache_folder(), name).parent.glob("*.list-*")
        for file in sorted(files, key=os.path.getmtime, reverse=True)[_LISTS_KEPT - 1 :]:
            file.unlink()
    return saved_tables(name, data)


def kept_tables(name: str) -> Tables | None:
    """The tables that came with the package or were saved earlier, unless they are damaged."""
    for folder in (os.path.join(DATA, "compiled"), cache_folder()):
        with suppress(OSError, DamagedError):
            return Tables.mapped(os.path.join(folder, name))
    return None


def saved_tables(name: str, data: bytes) -> Tables:
    """Write under another name and rename, so that no reader sees half a file."""
    folder = cache_folder()
    partial = os.path.join(folder, f"{name}.{os.urandom(8).hex()}.part")
    try:
        os.makedirs(os.path.dirname(partial), exist_ok=True)
        with open(partial, "wb") as file:
            file.write(data)
        os.replace(partial, os.path.join(folder, name))
    except OSError as error:
        print(
            f"kolag: cannot save the tagger's tables in {folder} ({error.strerror}), so each run builds them again; "
            "set KOLAG_CACHE to a folder that can be written.",
            file=sys.stderr,
        )
    finally:
        with suppress(OSError):
            os.unlink(partial)
    return kept_tables(name) or Tables(data)
