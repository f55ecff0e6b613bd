"""The fields of a request, their limits, and the refusal of a bad one."""

import json
from collections.abc import Mapping
from difflib import get_close_matches
from http import HTTPStatus
from typing import Any, TypeVar
from urllib.parse import parse_qsl

Json = dict[str, Any]
_Value = TypeVar("_Value")

MOST_BODY_BYTES = 1 << 20
#: The most characters in a text to proofread, in a text to analyse, and in a word to conjugate.
MOST_PROOFREAD, MOST_ANALYSED, MOST_CONJUGATED = 50_000, 5_000, 40
#: The most words that a request may accept, and the most characters in each.
MOST_ACCEPTED, MOST_ACCEPTED_LENGTH = 500, 40
#: The most bytes in a file, the most characters in its text, and the most in its name.
MOST_FILE_BYTES, MOST_FILE_CHARACTERS, MOST_NAME = 32_000_000, 1_000_000, 255
#: A file comes with its edits.
MOST_UPLOAD_BYTES = MOST_FILE_BYTES + 8_000_000
_MOST_FORM_FIELDS = 100
_TYPE_NAMES = {str: "a string", int: "a whole number", bool: "true or false", list: "a list"}


class Refusal(Exception):
    """The request is at fault. The message names the cause."""

    def __init__(self, cause: str, status: HTTPStatus = HTTPStatus.BAD_REQUEST) -> None:
        super().__init__(cause)
        self.status = status


def too_large(what: str, limit: int, unit: str) -> Refusal:
    return Refusal(f"{what} is over the limit of {limit:,} {unit}", HTTPStatus.REQUEST_ENTITY_TOO_LARGE)


def limited(text: str, name: str, limit: int) -> str:
    if len(text) > limit:
        raise too_large(repr(name), limit, "characters")
    return text


def json_object(source: str | bytes, what: str) -> Json:
    try:
        found = json.loads(source)
    except UnicodeDecodeError:
        raise Refusal(f"{what} is not UTF-8") from None
    except RecursionError:
        raise Refusal(f"{what} is nested too deeply") from None
    except ValueError as error:
        raise Refusal(f"{what} is not JSON: {error}") from None
    if not isinstance(found, dict):
        raise Refusal(f"{what} must be a JSON object")
    return found


def form_fields(source: bytes) -> dict[str, str]:
    try:
        pairs = parse_qsl(source.decode(), keep_blank_values=True, errors="strict", max_num_fields=_MOST_FORM_FIELDS)
    except UnicodeDecodeError:
        raise Refusal("the parameters are not UTF-8") from None
    except ValueError:
        raise Refusal(f"there are more than {_MOST_FORM_FIELDS} parameters") from None
    return dict(pairs)


def field(fields: Mapping[str, Any], name: str, kind: type[_Value], default: _Value | None = None) -> _Value:
    """A field without a default is required. JSON's null counts as absent."""
    value = default if fields.get(name) is None else fields[name]
    if value is None:
        raise Refusal(f"{name!r} is missing")
    if type(value) is not kind:
        raise Refusal(f"{name!r} must be {_TYPE_NAMES[kind]}")
    return value


def strings(fields: Json, name: str) -> list[str]:
    """An optional list."""
    found: list[str] = field(fields, name, list, [])
    if not all(isinstance(one, str) for one in found):
        raise Refusal(f"{name!r} must be a list of strings")
    return found


def allow_only(fields: Json, *names: str) -> None:
    for name in fields:
        if name not in names:
            raise Refusal(f"unknown field {name!r}; did you mean {get_close_matches(name, names, 1, 0)[0]!r}?")
