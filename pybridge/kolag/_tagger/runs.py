"""Runs of characters that are not Hangul syllables, cut as prolog/kolag/core/tokens.pl cuts them."""

import re
from collections.abc import Iterable, Iterator

_SCRIPTS = {
    "latin": "A-Za-z\xc0-\xd6\xd8-\xf6\xf8-\u052f\u1e00-\u1fff\u3041-\u30fa\uff21-\uff3a\uff41-\uff5a",
    "hanja": "\u3400-\u9fff\uf900-\ufaff\U00020000-\U000323af",
    "jamo": "\u3131-\u3163",
}
_DIGITS = "0-9\uff10-\uff19"
_SYLLABLES = "\uac00-\ud7a3"
_PAIRED = "()[]{}'\""
_HASHTAG = f"#[A-Za-z_{_SYLLABLES}][0-9A-Za-z_{_SYLLABLES}]*|@[A-Za-z_][0-9A-Za-z_]*"
# A URL or a mail address runs on through ASCII, but does not end in punctuation.
_ADDRESS = re.compile(r".(?:[!#-&*-;=?-Z\\^-z|~]*[#-&*+\-/0-9=@-Z\\^-z|~])?")
_STRETCH = re.compile(f"[^{_SYLLABLES} \n]")
#: The script of a run that has no reading.
UNREAD = 0


def _is_address(text: str) -> bool:
    return "://" in text or text.startswith("www.") or (text.count("@") == 1 and "." in text.partition("@")[2])


class Runs:
    """`classes` has the stem classes of each script, by its number. A mark that the lexicon lists is a script too."""

    def __init__(self, scripts: Iterable[tuple[str | int, int]]) -> None:
        listed: dict[str, list[int]] = {"": []}
        for script, kind in scripts:
            listed.setdefault(chr(script) if isinstance(script, int) else script, []).append(kind)
        self.classes = list(listed.values())
        self._numbers = {script: number for number, script in enumerate(listed)}
        self._marks = "".join(script for script in listed if len(script) == 1)
        self._patterns: dict[str, re.Pattern[str]] = {}

    def find(self, text: str) -> Iterator[tuple[int, int, int]]:
        """The start, the end and the script of each run."""
        end = 0
        while found := _STRETCH.search(text, end):
            start = found.start()
            script, end = self._run(text, start)
            yield start, end, self._numbers.get(script, UNREAD)
            if script == "latin" and text.startswith("#", end):  # C#을 has no hashtag
                end += 1
                yield end - 1, end, self._numbers.get("#" if "#" in self._marks else "other", UNREAD)

    def _run(self, text: str, start: int) -> tuple[str, int]:
        character = text[start]
        if character in "#@" and "hashtag" in self._numbers and (tag := self._pattern("hashtag").match(text, start)):
            return "hashtag", tag.end()
        script = character if character in self._marks else self._script(character)
        if script == "latin" and (address := _ADDRESS.match(text, start)) and _is_address(address[0]):
            return script, address.end()
        if script == character and (character in _PAIRED or not text.startswith(character, start + 1)):
            return script, start + 1
        more = self._pattern(script).match(text, start + 1)
        return script, more.end() if more else start + 1

    def _script(self, character: str) -> str:
        names = ("number", *_SCRIPTS)
        return next((name for name in names if self._pattern(name).match(character)), "other")

    def _pattern(self, script: str) -> re.Pattern[str]:
        """What a run goes on with after its first character. Large ranges compile slowly, so none does until needed."""
        if script not in self._patterns:
            self._patterns[script] = re.compile(self._source(script))
        return self._patterns[script]

    def _source(self, script: str) -> str:
        if script == "hashtag":
            return _HASHTAG
        if script == "number":
            return f"(?:[.,](?=[{_DIGITS}])|[{_DIGITS}])+"
        stops = [_HASHTAG] * ("hashtag" in self._numbers)
        if len(script) == 1:
            letters = re.escape(script)
        else:
            stops += [f"[{re.escape(self._marks)}]"] * bool(self._marks)
            others = "".join(_SCRIPTS.values())
            letters = f"[{_SCRIPTS[script]}]" if script in _SCRIPTS else f"[^{others}{_DIGITS}{_SYLLABLES} \n]"
        return f"(?:{''.join(f'(?!{stop})' for stop in stops)}{letters})+"
