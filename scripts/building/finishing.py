"""Finish the tables that Prolog wrote for a wheel: python scripts/building/finishing.py FOLDER [--words].

They get their checksum and, with --words, the table of frequent words, which only compiled code can make.
"""

import sys
from pathlib import Path
from typing import Any

from kolag._tagger.catalogue import Types
from kolag._tagger.model import shipped_model
from kolag._tagger.store import words_name
from kolag._tagger.tables import Tables, sealed
from kolag._tagger.tagger import Tagger


def finish(folder: Path, with_words: bool) -> None:
    [file] = folder.glob("*.tables")
    data = sealed(file.read_bytes())
    file.write_bytes(data)
    if not with_words:
        return
    tables = Tables(data, str(file))
    no_prolog: Any = None
    tagger = Tagger(no_prolog, Types(tables, no_prolog), [tables])
    (folder / words_name(tables, shipped_model())).write_bytes(tagger.table_of_words())


if __name__ == "__main__":
    finish(Path(sys.argv[1]), "--words" in sys.argv)
