"""Have kolag compile its standard grammar into the cache folder, and print the paths of the files as JSON."""

import json
import os
import sys

from kolag import KolagError
from kolag._bridge.program import swipl_command
from kolag._files.installation import cache_folder
from kolag._native import has_extension
from kolag._session import Opening, Session
from kolag._tagger import store
from kolag._tagger.model import shipped_model


def compiled_files() -> list[str]:
    swipl_command()  # It says so if SWI-Prolog is missing.
    opening = Opening("standard", None)
    session = Session(opening, "pyswip")
    names = [f"{opening.key()}.facts", f"{opening.key()}.tables"]
    # Opening the grammar in Prolog saves its facts, or mends them.
    _ = session.prolog, session.tables
    if has_extension():
        names.append(store.words_name(session.tables, shipped_model()))
        if not store.kept_tables(names[-1]):
            print("kolag: making the table of frequent words.", file=sys.stderr)
            store.saved_tables(names[-1], session.tagger.table_of_words())
    return [os.path.abspath(os.path.join(cache_folder(), name)) for name in names]


if __name__ == "__main__":
    try:
        files = compiled_files()
    except KolagError as error:
        sys.exit(f"kolag: {error}")
    print(json.dumps([file for file in files if os.path.isfile(file)]))
