"""Templates whose particles follow the values of their fields."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import count
from string import Formatter
from typing import Any, NamedTuple

from .._tagger.tagger import Tagger
from .._text import cleaned, placed
from .particles import Particles

_MOST_REMEMBERED = 4_096
#: So much of the text before a number may bear on its sound: $3, 1/5.
_CONTEXT = 16
#: What may part a field from its particle: a closing tag, the address of a link, a unit, a closing mark, a remark.
_BETWEEN = (r"</\w+>", r"\]\([^()\s]*\)", r" ?[A-Za-z]", r"[^\s\w(\[{<‘“/,.:;=&~-]", r"\([^()]*\)")
_GAP = f"(?P<gap>(?:{'|'.join(_BETWEEN)}){{0,12}}?)"
_HANGUL = "[가-힣]{1,16}"
_PAIRED = rf"(?:{_HANGUL})?\({_HANGUL}(?:/{_HANGUL})?\)(?:{_HANGUL})?|{_HANGUL}/{_HANGUL}"
_NOTATIONS = [re.compile(rf"{_GAP}(?P<particle>{form})(?![가-힣])") for form in (_PAIRED, _HANGUL)]
_UNREAD = re.compile(r"</?[A-Za-z][^<>]*>")
_CONVERSION = re.compile(r"%(?:\([^)]*\))?[-+ #0]*(?:\*|\d+)?(?:\.(?:\*|\d*))?[hlL]?[^%]|%%")
#: The most characters that a template from outside the program may give, and the most digits in a width.
_MOST_FILLED, _MOST_WIDTH_DIGITS = 1_000_000, 3


class _Sequel(NamedTuple):
    """The text after a field. `particle` is `written` once cleaned, and is empty if there is none."""

    gap: str
    particle: str
    written: str
    rest: str


class Templates:
    def __init__(self, tagger: Tagger) -> None:
        self.particles = Particles(tagger)
        self._braced = lru_cache(_MOST_REMEMBERED)(self._split_braced)
        self._percent = lru_cache(_MOST_REMEMBERED)(self._split_percent)
        self._sequel = lru_cache(_MOST_REMEMBERED)(self._split_sequel)

    def filled(self, template: str, args: Sequence[object], values: Mapping[str, object]) -> str:
        start, fields = self._braced(template)
        return self._joined(start, [(field.format(*args, **values), sequel) for field, sequel in fields])

    def filled_percent(self, template: str, values: object) -> str:
        # Python's own errors name what is wrong with the template or the values.
        _ = template % values
        start, fields = self._percent(template)
        given = iter(values if isinstance(values, tuple) else [values])

        def formatted(field: str) -> str:
            return field % (values if field[1] == "(" else tuple([next(given) for _ in range(1 + field.count("*"))]))

        return self._joined(start, [(formatted(field), sequel) for field, sequel in fields])

    def after(self, value: str, text: str) -> str:
        """`text`, with the particle that starts it fitted to `value`."""
        return self._fitted("", value, self._sequel(text))

    def _joined(self, start: str, fields: Iterable[tuple[str, _Sequel]]) -> str:
        parts = [start]
        for value, sequel in fields:
            parts.append(value + self._fitted(parts[-1], value, sequel))
        return "".join(parts)

    def _fitted(self, before: str, value: str, sequel: _Sequel) -> str:
        gap, particle, written, rest = sequel
        if particle and value:
            heard = (before[-_CONTEXT:] if value[0].isdigit() else "") + value + gap
            host = self.particles.host(cleaned(_UNREAD.sub("", heard) if "<" in heard else heard))
            written = (host and self.particles.fitted(host, particle)) or written
        return gap + written + rest

    def _split_sequel(self, text: str) -> _Sequel:
        clean = placed(text, 0, min(len(text), 256))
        for match in filter(None, (notation.match(clean.clean) for notation in _NOTATIONS)):
            if self.particles.plain_readings(match["particle"]):
                start, end = clean.span(*match.span("particle"))
                return _Sequel(text[:start], match["particle"], text[start:end], text[end:])
        return _Sequel("", "", "", text)

    def _with_sequels(self, texts: Sequence[str], fields: Sequence[str]) -> tuple[str, list[tuple[str, _Sequel]]]:
        return texts[0], list(zip(fields, map(self._sequel, texts[1:]), strict=True))

    def _split_braced(self, template: str) -> tuple[str, list[tuple[str, _Sequel]]]:
        texts, fields, numbers, is_numbered = [""], [], count(), False
        for text, name, spec, conversion in Formatter().parse(template):
            texts[-1] += text
            if name is not None:
                fields.append(_numbered(name, spec, conversion, numbers))
                texts.append("")
                is_numbered |= name[:1].isdecimal()
        if is_numbered and next(numbers):
            raise ValueError("cannot switch between automatic field numbering and manual field specification")
        return self._with_sequels(texts, fields)

    def _split_percent(self, template: str) -> tuple[str, list[tuple[str, _Sequel]]]:
        conversions = [match for match in _CONVERSION.finditer(template) if match[0] != "%%"]
        edges = [0, *(edge for match in conversions for edge in match.span()), len(template)]
        texts = [template[start:end] % () for start, end in zip(edges[::2], edges[1::2], strict=True)]
        return self._with_sequels(texts, [match[0] for match in conversions])


def _numbered(name: str, spec: str | None, conversion: str | None, numbers: Iterator[int]) -> str:
    """A field as a template of its own, with a number wherever `str.format` would count one."""
    number = next(numbers) if name[:1] in ("", ".", "[") else ""
    nested = [
        text + ("" if inner is None else _numbered(inner, inner_spec, inner_conversion, numbers))
        for text, inner, inner_spec, inner_conversion in Formatter().parse(spec or "")
    ]
    return f"{{{number}{name}{f'!{conversion}' if conversion else ''}:{''.join(nested)}}}"


def field_names(template: str) -> set[str]:
    return {name for _, name, _, _ in Formatter().parse(template) if name and not name.isdecimal()}


def require_plain(template: str, args: Sequence[Any], values: Mapping[str, Any]) -> None:
    """Refuse a template from outside the program that would look into a value, lacks one, or would grow huge."""
    numbers, size = count(), len(template)
    for _, name, spec, conversion in Formatter().parse(template):
        if name is None:
            continue
        if re.search(r"[.\[]", name) or "{" in (spec or ""):
            raise ValueError(f"a field here is a plain name or number, with no index, attribute or inner field: {name}")
        if re.search(rf"\d{{{_MOST_WIDTH_DIGITS + 1}}}", spec or ""):
            raise ValueError(f"the width or precision of a field has over {_MOST_WIDTH_DIGITS} digits: {spec}")
        key = name or str(next(numbers))
        try:
            size += len(format(args[int(key)] if key.isdecimal() else values[key], "" if conversion else spec or ""))
        except LookupError:
            raise ValueError(f"the field {{{key}}} has no value") from None
        if size > _MOST_FILLED:
            raise ValueError(f"the filled template is over the limit of {_MOST_FILLED:,} characters")
