"""Hangul's older, binary format. python-hwpx converts it to the newer one."""

import re
import warnings

from hwpx import Hwp5Error
from hwpx.hwp5.package import convert, to_hwpx_bytes

from ..._errors import DecodingError

#: Of the file. It is converted whole, with its pictures.
_MOST_MEGABYTES = 256
#: What a conversion may lose without any text.
_TEXTLESS = re.compile(r"(?:shape|table)-data|picture-effects|presentation|compose-frame|(?:ole|range-tag|textart)-.*")


def as_hwpx(name: str, data: bytes) -> bytes:
    """The parts with text of an HWP 5 document, as an HWPX archive."""
    if len(data) > _MOST_MEGABYTES << 20:
        raise DecodingError(f"{name}: the document is over the limit of {_MOST_MEGABYTES} MB")
    try:
        converted = convert(data)
    except Hwp5Error as error:
        raise DecodingError(f"{name}: kolag cannot read this Hangul (HWP) document: {error}") from None
    except Exception as error:  # damage within a record raises whatever it leads to
        raise DecodingError(f"{name}: the Hangul (HWP) document is damaged: {error}") from None
    if lost := sorted(kind for kind in converted.report.unconverted if not _TEXTLESS.fullmatch(kind)):
        message = f"{name}: left out {', '.join(lost)}, which may have text; save the document as .hwpx"
        warnings.warn(message, stacklevel=2)
    return bytes(to_hwpx_bytes({member: part for member, part in converted.files.items() if "BinData/" not in member}))
