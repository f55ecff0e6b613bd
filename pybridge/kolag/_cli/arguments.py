"""The kolag command: its arguments, and how errors become exit statuses."""

import argparse
import io
import os
import sys
import warnings
from collections.abc import Callable, Sequence

from .. import __version__
from .._analyzer import Analyzer
from .._display.formats import FORMATS, RECORD_FORMATS, REPORT_FORMATS, printable
from .._errors import IllFormedError, KolagError
from . import commands as _commands
from .inputs import add_input_options
from .lsp import lsp
from .messages import say
from .serve import add_server_options, serve
from .toplevel import prolog

_FEATURE_FLAGS = ("level", "mood", "sentence_type", "tense", "case", "connective", "pos", "conjugation", "unimorph")
_TEXTS = {"word", "words", "lemma", "features", "morphemes", "particle", "column", "accepted", "exclude"}
_TEXTS |= {"template", "values", "level"}
# The arguments that a command may list, in the order in which they take what argparse leaves over.
_LISTS = ("words", "files", "features", "morphemes", "values")


def shell(analyzer: Analyzer, args: argparse.Namespace) -> int:
    from .shell import Shell

    Shell(analyzer, lambda: Analyzer(args.lexicon, args.grammar, args.backend), args.grammar).run()
    return _commands.OK


def _count(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"expected a whole number from 1, not {text!r}")
    return int(text)


def _shared_options(parser: argparse.ArgumentParser, **defaults: object) -> None:
    """They may stand before or after the subcommand."""
    parser.add_argument("--grammar", metavar="NAME|DIR", help="standard, lee1995 or a folder of facts", **defaults)  # type: ignore[arg-type]
    parser.add_argument("--lexicon", metavar="FILE", action="append", help="add these words; repeatable", **defaults)  # type: ignore[arg-type]
    parser.add_argument("--backend", choices=("auto", "janus", "pyswip"), **defaults)  # type: ignore[arg-type]


def _proofreading_options(
    proofread: argparse.ArgumentParser,
    correct: argparse.ArgumentParser,
    restyle: argparse.ArgumentParser,
    editor: argparse.ArgumentParser,
) -> None:
    def repeatable(
        sub: argparse.ArgumentParser, flag: str, metavar: str, meaning: str, dest: str | None = None
    ) -> None:
        sub.add_argument(flag, metavar=metavar, dest=dest, action="append", default=[], help=f"{meaning}; repeatable")

    for sub in (proofread, correct, editor):
        repeatable(sub, "--ignore", "RULE|KIND", "leave out")
        repeatable(sub, "--word", "WORD", "accept as it is", "accepted")
    for sub in (proofread, editor):
        sub.add_argument("--language", choices=("en", "ko"), help="of the reasons; default: en")
        sub.add_argument("--unknown", action="store_true", help="also report words that no lexicon lists")
        sub.add_argument("--level", help="also report sentences in another speech level")
    restyle.add_argument("--level", help="deferential, polite, intimate, plain or a Korean name; default: the setting")
    restyle.set_defaults(restyling=True, unsure=False, ignore=[], accepted=[])
    for sub, what in ((proofread, "the sure findings"), (restyle, "the changes")):
        repeatable(sub, "--exclude", "PATTERN", "leave out of folders, as .gitignore would")
        sub.add_argument("--force-exclude", action="store_true", help="exclude even the files that are named")
        sub.add_argument("-j", "--jobs", type=_count, metavar="N", help="worker processes; default: all cores")
        changes = sub.add_mutually_exclusive_group()
        changes.add_argument("--fix", action="store_true", help=f"apply {what} to the files")
        changes.add_argument("--diff", action="store_true", help="print what --fix would change, as a patch")
        if sub is proofread:
            changes.add_argument("--interactive", action="store_true", help="decide on each finding with one key")
    proofread.add_argument("--track", action="store_true", help="put all findings into .docx files as tracked changes")
    proofread.add_argument("--unsure", action="store_true", help="with --fix or --diff, apply the other findings too")
    editor.add_argument("--stdio", action="store_true", help="changes nothing; some editors pass it")
    applied = correct.add_mutually_exclusive_group()
    applied.add_argument("--sure", action="store_true", help="apply only the sure findings; the default")
    applied.add_argument("--unsure", action="store_true", help="apply the other findings too")


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="kolag", description="Analyse, generate and check Korean word forms.")
    parser.add_argument("--version", action="version", version=f"kolag {__version__}")
    _shared_options(parser)
    parser.set_defaults(grammar="standard", lexicon=[], backend="auto")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)

    def command(
        run: Callable[[Analyzer, argparse.Namespace], int], summary: str, formats: Sequence[str] = ("table", "json")
    ) -> argparse.ArgumentParser:
        name = run.__name__.replace("_", "-")
        sub = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        sub.set_defaults(run=run)
        if formats:
            sub.add_argument("-f", "--format", choices=formats, default=formats[0], help=f"default: {formats[0]}")
        _shared_options(sub, default=argparse.SUPPRESS)
        return sub

    analyze = command(_commands.analyze, "show every reading of each word")
    tag = command(_commands.tag, "tag running text", list(FORMATS))
    morphemes = command(_commands.morphemes, "list the morphemes of a text", ("text", "forms", *RECORD_FORMATS))
    terms = command(_commands.terms, "list the terms of a text for a search index", ("text", *RECORD_FORMATS))
    sentences = command(_commands.sentences, "split a text into sentences", ("text", *RECORD_FORMATS))
    space = command(_commands.space, "put in the missing spaces of a text", ("text", *RECORD_FORMATS))
    proofread = command(_commands.proofread, "find the mistakes in files or folders", REPORT_FORMATS)
    correct = command(_commands.correct, "print a text with its sure findings applied", ("text", *RECORD_FORMATS))
    restyle = command(_commands.restyle, "print a text in another speech level", ("text", *RECORD_FORMATS))
    generate = command(_commands.generate, "spell a lemma with given features")
    join = command(_commands.join, "spell given morphemes")
    attach = command(_commands.attach, "put the right shape of a particle after a word")
    fill = command(_commands.fill, "fill a template, and fit the particle after each field")
    read_aloud = command(_commands.read_aloud, "spell out the numbers of a text", ("text", *RECORD_FORMATS))
    pronounce = command(_commands.pronounce, "spell a text as it is said", ("text", *RECORD_FORMATS))
    romanize = command(_commands.romanize, "write a text in Latin letters", ("text", *RECORD_FORMATS))
    paradigm = command(_commands.paradigm, "show the forms of a lemma")
    check = command(_commands.check, "say whether each word is well-formed, and if not, why")
    audit = command(_commands.audit, "prove that a grammar has no loop", ("table", "json", "svg", "dot"))
    lattice = command(_commands.lattice, "draw the readings of a sentence", ("svg", "dot", "text"))
    tree = command(_commands.tree, "show how a word is derived, dead ends included", ("text", "svg", "dot"))
    command(shell, "work on a grammar interactively", ())
    toplevel = command(prolog, "open SWI-Prolog's top level with kolag loaded", ())
    toplevel.add_argument("swipl_arguments", nargs="*", metavar="ARGUMENT", help="for swipl; put -- before its options")
    editor = command(lsp, "be a language server for an editor, on standard input and output", ())
    add_server_options(command(serve, "serve a web page, a JSON API and LanguageTool's API", ()))

    for sub in (analyze, check, lattice):
        add_input_options(sub, takes_words=True)
    for sub in (tag, morphemes, terms, sentences, space, proofread, correct, restyle):
        add_input_options(sub)
    for sub in (read_aloud, pronounce, romanize):
        add_input_options(sub)
    for sub in (tree, attach):
        sub.add_argument("word", metavar="WORD")
    for sub in (analyze, check, tree):
        sub.add_argument("--roman", action="store_true", help="words are in Lee's modified Yale")
    check.add_argument("--language", choices=("en", "ko"), default="en", help="of the reasons; default: en")
    _proofreading_options(proofread, correct, restyle, editor)
    for sub in (analyze, tag, morphemes):
        sub.add_argument("--whole", action="store_true", help="keep 공부하다 as one morpheme")
    for sub in (audit, lattice, tree):
        sub.add_argument("-o", "--output", metavar="FILE", help="save the picture as .svg, .png, .pdf or .dot")
    for sub in (generate, paradigm):
        sub.set_defaults(feature_flags=(*_FEATURE_FLAGS, "honorific", "contraction"))
        sub.add_argument("lemma", metavar="LEMMA")
        sub.add_argument("features", nargs="*", metavar="NAME=VALUE", help="any feature, as in level=polite")
        for name in _FEATURE_FLAGS:
            sub.add_argument("--" + name.replace("_", "-"), metavar="VALUE")
        sub.add_argument("--honorific", action=argparse.BooleanOptionalAction)
    for sub in (generate, paradigm, join):
        sub.add_argument("--contraction", choices=("full", "short"), help="choose a spelling: 되어 or 돼")

    analyze.add_argument("--guess", action="store_true", help="also guess at unknown stems")
    analyze.add_argument("--derivation", action="store_true", help="show each step and its features")
    tag.add_argument("--all", action="store_true", help="every reading, not only the best (not in conllu)")
    tag.add_argument("-j", "--jobs", type=_count, default=1, metavar="N", help="worker processes")
    morphemes.add_argument("--tags", metavar="TAG,...", action="append", help="only these, such as NNG,NNP")
    terms.add_argument("--stopwords", metavar="FILE", help="leave out these terms, one a line, not the usual ones")
    join.add_argument("morphemes", nargs="+", metavar="FORM/TAG")
    attach.add_argument("particle", metavar="PARTICLE")
    fill.add_argument("template", metavar="TEMPLATE", help="as for Python's str.format")
    fill.add_argument("values", nargs="*", metavar="[NAME=]VALUE", help="the value of {NAME}, or of the next {}")
    romanize.add_argument("--system", choices=("yale", "revised"), default="yale", help="default: yale")
    paradigm.add_argument("--full", action="store_true", help="show all six speech levels, not the learner's table")
    paradigm.add_argument("--all", action="store_true", help="stream every form, one on a line")
    paradigm.add_argument("--limit", type=_count, metavar="N", help="stream the first N forms")
    paradigm.add_argument("--depth", type=_count, metavar="STEPS", help="stream, under another depth bound")
    return parser


def _proofread_conflict(args: argparse.Namespace) -> str | None:
    if args.unsure and not (args.fix or args.diff):
        return "--unsure needs --fix or --diff"
    if args.track and (args.diff or args.interactive):
        return f"give --track or {'--diff' if args.diff else '--interactive'}, not both"
    if args.interactive and args.format != "text":
        return "give --interactive or --format, not both"
    if args.interactive and not (args.files and all(one and one.isatty() for one in (sys.stdin, sys.stdout))):
        return "--interactive needs a file or a folder, and a terminal for its input and output"
    return None


def _arguments(argv: Sequence[str] | None) -> argparse.Namespace:
    parser = _parser()
    args, extra = parser.parse_known_args(argv)
    # argparse stops filling a list of words at the first option.
    lists = [getattr(args, name) for name in _LISTS if hasattr(args, name)]
    if extra and (not lists or any(text.startswith("-") and text != "-" for text in extra)):
        parser.error(f"unrecognized arguments: {printable(' '.join(extra))}")
    if extra:
        lists[0].extend(extra)
    if getattr(args, "words", None) and args.files:
        parser.error("give words or --input, not both")
    if getattr(args, "diff", False) and args.format != "text":
        parser.error("give --diff or --format, not both")
    if args.run is _commands.restyle and args.fix and args.format != "text":
        parser.error("give --fix or --format, not both")
    if args.run is _commands.proofread and (conflict := _proofread_conflict(args)):
        parser.error(conflict)
    try:
        for name, value in vars(args).items():
            if name in _TEXTS and value:
                setattr(args, name, list(map(_decoded, value)) if isinstance(value, list) else _decoded(value))
    except UnicodeError:
        parser.error("cannot decode a word among the arguments; set the terminal to UTF-8")
    return args


def _decoded(argument: str) -> str:
    """Bytes that the locale could not decode, as under LC_ALL=C, are taken for UTF-8."""
    return argument.encode("utf-8", "surrogateescape").decode("utf-8")


def run(argv: Sequence[str] | None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace", newline="\n")
    args = _arguments(argv)

    def complain(message: object) -> None:
        """An error may have several lines, except where GitHub would read them."""
        if vars(args).get("format") == "github":
            say(message)
        else:
            print(printable(f"kolag: {message}"), file=sys.stderr)

    try:
        with warnings.catch_warnings():
            warnings.simplefilter("default", UserWarning)
            warnings.showwarning = lambda message, *_, **__: complain(message)
            status: int = args.run(Analyzer(args.lexicon, args.grammar, args.backend), args)
        sys.stdout.flush()
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return _commands.OK
    except OSError as error:
        complain(f"{error.filename}: {error.strerror}" if error.filename else error)
        return _commands.BAD_CALL
    except (KolagError, ValueError) as error:
        complain(error)
        return _commands.ILL_FORMED if isinstance(error, IllFormedError) else _commands.BAD_CALL
    return status
