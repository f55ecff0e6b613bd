"""Adding a word to a project's settings. All else in the file stays as it is written."""

from pathlib import Path

import tomlkit

from .._files.decoding import Decoder
from .._files.replacing import replace_file
from .settings import OWN_FILE, SHARED_FILE, Settings


def add_word(word: str, settings: Settings, folder: Path) -> None:
    """If there is no settings file, one is made in `folder`."""
    if word in settings.words:
        return
    if not settings.path:
        with open(folder / OWN_FILE, "x", encoding="utf-8") as new:
            new.write(tomlkit.dumps({"words": [word]}))
        return
    with open(settings.path, "rb") as file:
        decoder = Decoder(file, str(settings.path))
        text = "".join(decoder.pieces())
    is_crlf = 0 < text.count("\n") == text.count("\r\n")
    document = tomlkit.parse(text.replace("\r\n", "\n") if is_crlf else text)
    table = document["tool"]["kolag"] if settings.path.name == SHARED_FILE or "tool" in document else document
    if isinstance(table.get("words"), list):
        table["words"].append(word)
    else:
        table["words"] = [*settings.words, word]
    name, bom = decoder.encoding
    revised = tomlkit.dumps(document).replace("\n", "\r\n" if is_crlf else "\n")
    replace_file(str(settings.path), bom + text.encode(name), bom + revised.encode(name))
