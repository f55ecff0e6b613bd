"""What each subcommand does. Each returns the exit status."""

import re
import sys
from argparse import Namespace
from collections.abc import Callable, Iterable, Iterator
from dataclasses import asdict
from itertools import islice

from .._analyzer import Analyzer
from .._display.formats import Fields, Layout, dumps, printable, reading_json, step_json
from .._results import Picture
from .inputs import passages

OK, ILL_FORMED, BAD_CALL = 0, 1, 2
# A plus parts morphemes, but not the tags that MeCab-ko gives to one form: 왔/VV+EP+다/EF.
_NEXT_MORPHEME = re.compile(r"\+(?![A-Z]+(?:\+|$))")


def show(result: object) -> None:
    """Print a result. It may hold text from the input, which must not steer the terminal."""
    print(printable(str(result)))


def feature_options(pairs: Iterable[str]) -> dict[str, str]:
    options = {}
    for pair in pairs:
        name, equals, value = pair.partition("=")
        if not equals or name in ("self", "lemma", "full"):
            raise ValueError(f"expected a feature as name=value, such as level=polite, not {pair!r}")
        options[name.replace("-", "_")] = value
    return options


def morpheme_pairs(texts: Iterable[str]) -> list[tuple[str, str]]:
    pairs = [piece.rpartition("/") for text in texts for piece in _NEXT_MORPHEME.split(text)]
    if not all(form and tag for form, _, tag in pairs):
        raise ValueError("expected morphemes as form/TAG, such as 걷/VV+었/EP+다/EF")
    return [(form, tag) for form, _, tag in pairs]


def _words(args: Namespace) -> Iterator[tuple[str, Fields]]:
    """Each word of the arguments or the input, with the other fields of its row."""
    if args.words:
        return ((word, {}) for text in args.words for word in text.split() or [text])
    return ((word, passage.fields) for passage in passages(args) for word in passage.text.split())


def _print_forms(args: Namespace, forms: list[str]) -> int:
    show(dumps(forms) if args.format == "json" else "\n".join(forms))
    return OK


def analyze(analyzer: Analyzer, args: Namespace) -> int:
    from .._display.tables import readings_text, verdict_text

    status, gap = OK, ""
    for word, _ in _words(args):
        readings = analyzer.analyze(word, guess=args.guess, roman=args.roman, whole=args.whole)
        if args.format == "json":
            steps = ({"derivation": [*map(step_json, one.derivation)]} if args.derivation else {} for one in readings)
            show(dumps([reading_json(one) | more for one, more in zip(readings, steps, strict=True)]))
        elif readings:
            show(gap + readings_text(readings, args.derivation))
            gap = "\n"
        if not readings:
            print(printable(verdict_text(analyzer.check(word, roman=args.roman))), file=sys.stderr)
            status = ILL_FORMED
    return status


def check(analyzer: Analyzer, args: Namespace) -> int:
    from .._display.tables import verdict_text

    status = OK
    for word, fields in _words(args):
        verdict = analyzer.check(word, roman=args.roman, language=args.language)
        kept = {"fields": fields} if fields else {}
        show(dumps(asdict(verdict) | kept) if args.format == "json" else verdict_text(verdict))
        status = status if verdict.ok else ILL_FORMED
    return status


def tag(analyzer: Analyzer, args: Namespace) -> int:
    from .corpus import write_tagged

    layout = Layout(args.format, args.all, args.whole)
    write_tagged(analyzer, layout, passages(args), args.jobs, lambda text: print(text, end="", flush=True))
    return OK


def proofread(analyzer: Analyzer, args: Namespace) -> int:
    from .proofreading import Proofreading

    failed, left = Proofreading(analyzer, args).run()
    return BAD_CALL if failed else ILL_FORMED if left else OK


def correct(analyzer: Analyzer, args: Namespace) -> int:
    from .running_text import write_corrected

    write_corrected(analyzer, args)
    return OK


def restyle(analyzer: Analyzer, args: Namespace) -> int:
    return proofread(analyzer, args) if args.fix or args.diff else correct(analyzer, args)


def space(analyzer: Analyzer, args: Namespace) -> int:
    from .running_text import write_spaced

    write_spaced(analyzer, args)
    return OK


def sentences(analyzer: Analyzer, args: Namespace) -> int:
    from .running_text import write_sentences

    write_sentences(analyzer, args)
    return OK


def morphemes(analyzer: Analyzer, args: Namespace) -> int:
    from .running_text import write_morphemes

    write_morphemes(analyzer, args)
    return OK


def terms(analyzer: Analyzer, args: Namespace) -> int:
    from .running_text import write_terms

    write_terms(analyzer, args)
    return OK


def _features(args: Namespace) -> dict[str, str]:
    flags = {name: value for name in args.feature_flags if (value := getattr(args, name)) is not None}
    return feature_options(args.features) | flags


def generate(analyzer: Analyzer, args: Namespace) -> int:
    return _print_forms(args, analyzer.generate(args.lemma, **_features(args)))  # type: ignore[arg-type]


def join(analyzer: Analyzer, args: Namespace) -> int:
    return _print_forms(args, analyzer.join(morpheme_pairs(args.morphemes), contraction=args.contraction))


def attach(analyzer: Analyzer, args: Namespace) -> int:
    attached = analyzer.attach(args.word, args.particle)
    show(dumps(attached) if args.format == "json" else attached)
    return OK


def fill(analyzer: Analyzer, args: Namespace) -> int:
    from .._speech.templates import field_names, require_plain

    names = field_names(args.template)
    pairs = [text.partition("=") for text in args.values]
    named = {name: value for name, equals, value in pairs if equals and name in names}
    unnamed = ["".join(pair) for pair in pairs if not (pair[1] and pair[0] in names)]
    require_plain(args.template, unnamed, named)
    filled = analyzer.fill(args.template, *unnamed, **named)
    show(dumps(filled) if args.format == "json" else filled)
    return OK


def _convert(args: Namespace, convert: Callable[[str], str]) -> int:
    from .running_text import write_converted

    write_converted(args, convert)
    return OK


def read_aloud(analyzer: Analyzer, args: Namespace) -> int:
    return _convert(args, analyzer.read_aloud)


def pronounce(analyzer: Analyzer, args: Namespace) -> int:
    return _convert(args, analyzer.pronounce)


def romanize(analyzer: Analyzer, args: Namespace) -> int:
    return _convert(args, lambda text: analyzer.romanize(text, args.system))


def paradigm(analyzer: Analyzer, args: Namespace) -> int:
    from .._display.tables import features_text

    found = analyzer.paradigm(args.lemma, full=args.full, **_features(args))
    if args.all or args.depth or args.limit:
        for form in islice(found.forms(depth=args.depth), args.limit):
            row = f"{form.surface}\t{form}\t{features_text(form.features)}"
            show(dumps(reading_json(form)) if args.format == "json" else row)
    elif args.format == "json":
        homographs = [{"gloss": one.gloss, "features": dict(one.features)} for one in found.homographs]
        cells = [
            {"homograph": one.homograph, "features": dict(one.features), "forms": one.forms, "irregular": one.irregular}
            for one in found.cells
        ]
        show(dumps({"lemma": found.lemma, "homographs": homographs, "cells": cells}))
    else:
        show(found)
    return OK


def _draw(picture: Picture, args: Namespace) -> int:
    if args.output:
        picture.save(args.output)
    else:
        show(picture.svg if args.format == "svg" else picture.dot if args.format == "dot" else picture)
    return OK


def audit(analyzer: Analyzer, args: Namespace) -> int:
    report = analyzer.audit()
    if args.output or args.format in ("svg", "dot"):
        _draw(report.picture(), args)
    if args.format == "json":
        show(dumps({"ok": report.ok} | {name: part for name, part in asdict(report).items() if name[0] != "_"}))
    elif args.format == "table":
        show(report)
    return OK if report.ok else ILL_FORMED


def lattice(analyzer: Analyzer, args: Namespace) -> int:
    return _draw(analyzer.lattice(" ".join(word for word, _ in _words(args))), args)


def tree(analyzer: Analyzer, args: Namespace) -> int:
    _draw(analyzer.tree(args.word, roman=args.roman), args)
    return OK if analyzer.analyze(args.word, roman=args.roman) else ILL_FORMED
