"""The tags of HTML, JSX and templates, wherever they stand: in a page, in Markdown or in a message.

html.parser tells no offsets, and takes a JSX attribute or a template's tag for text.
"""

import html
import re
from collections.abc import Iterable, Iterator

from .prose import BLANK, BREAK, HANGUL, NOUN, Malformed, Mark, Prose, Role, as_data, escape, stand_in

#: Elements that may start or end within a word. Any other parts the text before it from the text after it.
_INLINE = {"a", "abbr", "b", "bdi", "bdo", "big", "cite", "data", "dfn", "em", "font", "i", "ins", "mark", "nobr"}
_INLINE |= {"q", "rb", "ruby", "small", "span", "strong", "time", "u", "wbr"}
#: Elements that hold no prose, with what is read in their place.
_OPAQUE = {
    **dict.fromkeys(("code", "kbd", "samp", "tt", "var", "math", "s", "del", "strike"), NOUN),
    **dict.fromkeys(("pre", "script", "style", "textarea", "svg", "xmp", "listing", "codeblock"), BREAK),
    **dict.fromkeys(("rt", "rp"), ""),
}
#: No tag within these is one, but for their own end tag.
_RAW_TEXT = ("script", "style", "textarea", "xmp")
#: The elements whose end tag may be left out, with the tags that then end them.
_IMPLIED_ENDS = {
    **dict.fromkeys(("rt", "rp"), "rb|rt|rp|rtc|ruby"),
    "option": "option|optgroup|select|datalist",
    "li": "li|ul|ol|menu",
    **dict.fromkeys(("dt", "dd"), "dt|dd|dl"),
    **dict.fromkeys(("td", "th"), "td|th|tr|table"),
    "tr": "tr|table",
    "p": "p|div|h[1-6]|hr|[uod]l|li|dd|td|th|table|pre|form|blockquote|section|article|aside|nav|footer|main|body",
}
_ATTRIBUTE = re.compile(r"""(?P<name>[^\s"'=<>/]+)(?:\s*=\s*(?P<value>"[^"]*"|'[^']*'|[^\s>]*))?""")
#: The spelling of the North, of Middle Korean and of Jeju is not the standard one.
_OTHER_KOREAN = re.compile(r"ko-(?:\w+-)?kp|okm|oko|jje")
#: A quick test for a tag that may open data.
DATA_TAG = re.compile(r"(?i:<option|<[a-z][^<>]*(?:translate|spellcheck|lang=|mermaid))")
_CODE_TAGS = "highlight|code|codeblock|comment|mermaid|katex|math|plantuml"
_PAIRED = re.compile(rf"\{{%-?\s*(?P<liquid>{_CODE_TAGS})\b|\{{\{{[<%]\s*(?P<hugo>{_CODE_TAGS})\b")
#: What opens a stretch that is no prose, the pattern of its end, and how it is read. The longer openers come first.
_DELIMITED = (
    ("<!--", "-->", "", Role.COMMENT),
    ("{/*", r"\*/\s*\}", "", Role.COMMENT),
    ("<![CDATA[", r"\]\]>", BREAK, Role.MARKUP),
    ("<!", ">", BREAK, Role.MARKUP),
    ("<?", r"\?>", BLANK, Role.STAND_IN),
    ("<%", "%>", BLANK, Role.STAND_IN),
    ("{{<", r">\}\}", BREAK, Role.MARKUP),
    ("{{%", r"%\}\}", BREAK, Role.MARKUP),
    ("{{", r"\}\}+", BLANK, Role.STAND_IN),
    ("{%", r"%\}", BREAK, Role.MARKUP),
    ("{# ", r"#\}", "", Role.COMMENT),
)
_NAME = re.compile(r"<(?P<closing>/?)(?P<name>[A-Za-z][A-Za-z0-9_.:-]*)(?=[\s/>{])")
_JSX_NAME = re.compile(r"<(?P<closing>/?)(?P<name>[^\W\d][\w.:-]*(?=[\s/>{])|(?=>))")
_IN_TAG = re.compile(r"""=\s*(?:"[^"]*"|'[^']*')|[^<>={]+|=""")
_MOST_TAG_PARTS = 500
#: A string or a block comment of JavaScript.
SCRIPT_LITERAL = r""""(?:[^"\\\n]|\\.)*"|(?<!\w)'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\.)*`|/\*.*?(?:\*/|\Z)"""
_IN_SCRIPT = re.compile(rf"{SCRIPT_LITERAL}|(?<![^\s,;])//[^\n]*|[][{{}}()]", re.DOTALL)
_CLOSING_BRACKETS = {"{": "}", "[": "]", "(": ")"}
_ENTITY = re.compile(r"&(?:#[0-9]{1,7}|#[xX][0-9A-Fa-f]{1,6}|[A-Za-z][A-Za-z0-9]{1,31});")
_START = re.compile("[<{&]")
_MUST_CLOSE = re.compile(r"<!--|<(?P<name>script|style)(?=[\s>])", re.IGNORECASE)


def _attributes(source: str, start: int, end: int) -> dict[str, str]:
    found = _ATTRIBUTE.finditer(source, start, end)
    return {one["name"].lower(): (one["value"] or "").strip("\"'{}").lower() for one in found}


def _is_verbatim(attributes: dict[str, str]) -> bool:
    """Whether the author asks that an element's text be left as it is spelt."""
    return bool(
        attributes.get("translate") == "no"
        or attributes.get("spellcheck") == "false"
        or {"notranslate", "mermaid"}.intersection(attributes.get("class", attributes.get("classname", "")).split())
        or _OTHER_KOREAN.fullmatch(attributes.get("lang", ""))
    )


class Tags:
    """Finds the markup of one source. With `jsx`, a brace opens an expression, as in MDX."""

    def __init__(self, source: str, jsx: bool = False) -> None:
        self._source, self._jsx = source, jsx
        #: For each pattern, where it was last sought from, and what was found. So no stretch is searched twice.
        self._sought: dict[str, tuple[int, re.Match[str] | None]] = {}
        self._bracket_ends: dict[int, int | None] = {}
        #: For each name, where each element that has an end tag starts and ends.
        self._element_ends: dict[str, dict[int, int]] = {}

    def at(self, start: int) -> Mark | None:
        """The markup that starts at an offset, if any does and is closed."""
        source = self._source
        if source[start] == "&":
            entity = _ENTITY.match(source, start)
            return escape(*entity.span(), html.unescape(entity[0])) if entity else None
        if paired := _PAIRED.match(source, start):
            liquid, hugo = paired["liquid"], paired["hugo"]
            closing = rf"\{{%-?\s*end{liquid}\s*-?%\}}" if liquid else rf"\{{\{{[<%]\s*/\s*{hugo}\s*[>%]\}}\}}"
            if end := self.end_of(closing, start):
                return Mark(start, end, BREAK)
        for opening, closing, read, role in _DELIMITED:
            if source.startswith(opening, start):
                end = self.end_of(closing, start + len(opening))
                return Mark(start, end, read, role) if end else None
        if source[start] == "{":
            end = self.expression_end(start) if self._jsx else None
            return stand_in(start, end) if end else None
        return self._element(start)

    def end_of(self, pattern: str, start: int) -> int | None:
        """Where the next match of a pattern ends."""
        since, found = self._sought.get(pattern, (len(self._source), None))
        if start < since or (found and found.start() < start):
            found = re.compile(pattern, re.IGNORECASE).search(self._source, start)
            self._sought[pattern] = start, found
        return found.end() if found else None

    def expression_end(self, start: int) -> int | None:
        """Where the JavaScript that a bracket opens is closed."""
        if start not in self._bracket_ends:
            bracket, opened = self._source[start], []
            for token in _IN_SCRIPT.finditer(self._source, start):
                if token[0] == bracket:
                    opened.append(token.start())
                    self._bracket_ends[token.start()] = None
                elif token[0] == _CLOSING_BRACKETS[bracket]:
                    self._bracket_ends[opened.pop()] = token.end()
                    if not opened:
                        break
        return self._bracket_ends[start]

    def data_marks(self, marks: Iterable[Mark]) -> Iterator[Mark]:
        """The elements that some marks open, and whose text is data. A form sends that of an option with no value."""
        source = self._source
        for mark in marks:
            tag = _NAME.match(source, mark.start, mark.end)
            if tag and not tag["closing"] and DATA_TAG.match(source, mark.start, mark.end):
                name = tag["name"].lower()
                attributes = _attributes(source, tag.end(), self._tag_end(tag.end()) or mark.end)
                # On a whole page, these only keep a browser from offering its own help.
                if name in ("html", "body"):
                    attributes = {"lang": attributes.get("lang", "")}
                is_data = _is_verbatim(attributes) or (name == "option" and "value" not in attributes)
                if is_data and (end := self._element_end(name, mark.start)):
                    yield as_data(mark.start, end)

    def _element_end(self, name: str, start: int) -> int | None:
        """Where the element that starts at an offset ends, with its end tag if it has one."""
        if name in _RAW_TEXT:
            return self.end_of(rf"</{name}\s*>", start)
        if name not in self._element_ends:
            ends, opened = self._element_ends.setdefault(name, {}), []
            for tag in re.finditer(
                rf"<{re.escape(name)}(?=[\s>])|</{re.escape(name)}\s*>", self._source, re.IGNORECASE
            ):
                if not tag[0].endswith(">"):
                    opened.append(tag.start())
                elif opened:
                    ends[opened.pop()] = tag.end()
        if (end := self._element_ends[name].get(start)) or name not in _IMPLIED_ENDS:
            return end
        return self.end_of(rf"(?=</?(?:{_IMPLIED_ENDS[name]})[\s>])", start + 1)

    def _tag_end(self, at: int) -> int | None:
        source = self._source
        for _ in range(_MOST_TAG_PARTS):
            if source.startswith(">", at):
                return at + 1
            if part := _IN_TAG.match(source, at):
                at = part.end()
            elif source.startswith("{", at):
                at = self.expression_end(at) or at + 1
            elif source.startswith(("<?", "<%"), at) and (code := self.at(at)):
                at = code.end
            else:
                break
        return None

    def _element(self, start: int) -> Mark | None:
        tag = (_JSX_NAME if self._jsx else _NAME).match(self._source, start)
        if not tag or not (end := self._tag_end(tag.end())):
            return None
        name, inside = tag["name"].lower(), self._source[tag.end() : end - 1]
        has_content = not tag["closing"] and not inside.endswith("/")
        # In "a<b 이고 c>d" the signs compare.
        if has_content and not self._jsx and "=" not in inside and "{" not in inside and HANGUL.search(inside):
            return None
        is_name = name in _INLINE and _is_verbatim(_attributes(self._source, tag.end(), end))
        if (name in _OPAQUE or is_name) and has_content and (closed := self._element_end(name, start)):
            # What is put in takes the place of what is struck out.
            read = "" if self._source.startswith("<ins", closed) else _OPAQUE.get(name, NOUN)
            return Mark(start, closed, read, Role.STAND_IN if read == NOUN else Role.MARKUP)
        # Links that touch are the items of a menu.
        if name not in _INLINE or (name == "a" and self._source.endswith("</a>", 0, start)):
            return Mark(start, end, BREAK)
        return Mark(start, end, "", Role.OPENING if has_content else Role.MARKUP)


def _html_marks(source: str, tags: Tags) -> Iterator[Mark]:
    at = 0
    while found := _START.search(source, at):
        at = found.start()
        mark = tags.at(at)
        # A browser hides all that follows one of these, up to its end.
        if opening := _MUST_CLOSE.match(source, at):
            is_empty = mark and source.endswith("/>", at, mark.end)
            if not is_empty and not tags.end_of(f"</{opening['name']}" if opening["name"] else "-->", at):
                raise Malformed(f"{opening[0]} is never closed", at)
        if mark:
            yield mark
        at = mark.end if mark else at + 1


def html_prose(source: str, own: Iterable[Mark] = ()) -> Prose:
    """`own` has the marks of a dialect, which hold over those of HTML."""
    tags = Tags(source)
    marks = list(_html_marks(source, tags))
    return Prose.of(source, [*own, *marks, *tags.data_marks(marks)])
