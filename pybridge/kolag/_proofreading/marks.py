"""What the marks around some words show: a title, a quotation, a label, a placeholder or the name of a file."""

import re
import unicodedata

import cython

if not cython.compiled:
    from .._native import Int
    from .._tagger.steps import LINE, MISSING, SOLID
    from .parse import STOP, Change, Parse

#: No title, quotation or placeholder is sought further from a word than this.
_SPAN = 40
_TITLE = re.compile(r"《[^《》\n]*》|〈[^〈〉\n]*〉|「[^「」\n]*」|『[^『』\n]*』|≪[^≪≫\n]*≫")
#: At most three words in quotation marks, and no sentence.
_SHORT_QUOTATION = re.compile(r"""(?<!\w)["'“‘][^\s"'“”‘’.?!]+(?: [^\s"'“”‘’.?!]+){0,2}["'”’]""")
_PRIMES, _OPENING_QUOTE, _LONGEST_QUOTATION = "\"'”’", re.compile(r"(?<!\w)[\"'“‘]\S"), 200
_GLOSS = re.compile("\\([\"'“‘]?[A-Za-z\u4e00-\u9fff]")
#: A label has at most so many words. One that nothing opens has at most so many characters.
_LABEL_WORDS, _BARE_LABEL = 4, len("12)")
#: U+FFFC and U+3400 stand for markup and for code in the prose of a document.
_NO_PROSE = re.compile(
    r"""
      (?P<markup>\ufffc)
    | (?P<placeholder>
          \u3400 | [$%]\{[^{}\n]*\} | \{\{[^{}\n]*\}\} | \{[^{}\s]*\} | \$[A-Za-z_][A-Za-z_0-9]*
        | \ufffd\[[0-9;]*m  # a terminal's colour
        | (?<![0-9])%(?:\([^()\s]*\)|[0-9]+\$)?[-+#0,']*(?:[0-9]+|\*)?(?:\.[0-9]+)?[hlLzjt]{0,2}[A-Za-z@] )
    | (?P<particles>[가-힣]{1,2}(?:\([가-힣]{1,2}\)|/[가-힣](?![가-힣])) | \([가-힣]\)[가-힣])
    | (?P<path>(?:[A-Za-z]:\\ | [a-z]+:// | (?<!\S)(?:@ | ~?/(?=[^\s/]+/)))\S+)
    | (?P<file>(?:(?<!\w)["'“‘][^"'“”‘’\n]+?(?=\.\w+["'”’]) | [\w-]*[가-힣][\w-]*)\.[a-z][a-z0-9]{0,4}(?![A-Za-z0-9]))
    """,
    re.VERBOSE,
)


@cython.cfunc
def _lies_in(pattern: re.Pattern[str], text: str, place: Int) -> bool:
    for at in range(max(place - _SPAN, 0), place):
        if text[at] in "《〈「『≪\"'“‘" and (found := pattern.match(text, at, place + _SPAN)) and found.end() > place:
            return True
    return False


@cython.ccall
def is_at(parse: Parse, at: Int, place: str) -> bool:
    """Whether a step is at a place that a pattern names."""
    if place in ("word_start", "word_inside"):
        # Where the path assumes a space, a morpheme is at both places.
        starts: bool = parse.gap(at) != SOLID or parse.is_mark(at - 1)
        return parse.gap(at) == MISSING or starts == (place == "word_start")
    if place == "word_end":
        return parse.gap(at + 1) != SOLID or parse.is_mark(at + 1)
    if place == "unspaced":
        return parse.gap(at) in (SOLID, MISSING)
    if place == "sentence_end":
        return parse.gap(at + 1) == LINE or parse.tags[at + 1] == STOP
    if place == "in_title":
        return _lies_in(_TITLE, parse.text, parse.start(at))
    if place == "in_short_quotation":
        return _lies_in(_SHORT_QUOTATION, parse.text, parse.start(at))
    if place == "before_gloss":
        end = parse.end(at)
        while end < min(len(parse.text), parse.end(at) + _SPAN) and parse.text[end].isalnum():
            end += 1
        # A term ends in a noun. After an ending, the bracket is an aside.
        return bool(_GLOSS.match(parse.text, end)) and not parse.tags[parse.steps_in(end - 1, end)[1] - 1].startswith(
            "E"
        )
    return _follows_label(parse, at)


@cython.ccall
def closes_quotation(parse: Parse, at: Int) -> bool:
    """A mark that closes none is read aloud, as a prime, inches or minutes."""
    start = parse.start(at)
    return parse.text[start] not in _PRIMES or bool(
        _OPENING_QUOTE.search(parse.text, start - _LONGEST_QUOTATION, start)
    )


@cython.cfunc
def _follows_label(parse: Parse, at: Int) -> bool:
    """Whether all that stands before a step in its sentence is one bracket: (1), 1), [참고]."""
    first = parse.around(at, at + 1, _LABEL_WORDS)[0]
    if first == at or (parse.gap(first) != LINE and parse.tags[first - 1] != STOP):
        return False
    kinds = [unicodedata.category(character) for character in parse.text[parse.start(first) : parse.end(at - 1)]]
    opened = kinds[0] == "Ps" if "Ps" in kinds else len(kinds) <= _BARE_LABEL
    return opened and kinds[-1] == "Pe" and kinds.count("Pe") == 1


@cython.ccall
def is_prose(text: str, change: Change, least: Change) -> bool:
    """Whether a change leaves alone markup, placeholders, the paired particles of a template, and files and paths."""
    start, end = max(change.start - _SPAN, 0), min(change.end + _SPAN, len(text))
    signs: bool = False
    for at in range(start, end):
        signs = signs or text[at] in "%${(/@\\\ufffc\ufffd\u3400" or ("a" <= text[at] <= "z" and text[at - 1] == ".")
    for found in _NO_PROSE.finditer(text, start, end) if signs else ():
        first: Int = found.start()
        last: Int = found.end()
        if found.lastgroup == "markup" or (found.lastgroup == "placeholder" and text[least.start : least.end] != " "):
            # What will stand there is not known, and so neither is the shape of a word that touches it.
            if change.start <= last and first <= change.end:
                return False
        elif least.start < last and first < least.end and (found.lastgroup != "particles" or least.text.strip()):
            return False
    return True
