"""What each subcommand does. Each returns the exit status."""

import sys
from argparse import Namespace
from collections.abc import Iterable, Iterator
from dataclasses import asdict
from itertools import islice

from .._analyzer import Analyzer
from .._display.formats import Layout, dumps, reading_json, step_json
from .._display.pictures import Picture
from .._display.tables import features_text, readings_text, verdict_text

OK, ILL_FORMED, BAD_CALL = 0, 1, 2


def feature_options(pairs: Iterable[str]) -> dict[str, str]:
    options = {}
    for pair in pairs:
        name, equals, value = pair.partition("=")
        if not equals or name in ("self", "lemma", "full"):
            raise ValueError(f"expected a feature as name=value, such as level=polite, not {pair!r}")
        options[name.replace("-", "_")] = value
    return options


def morpheme_pairs(texts: Iterable[str]) -> list[tuple[str, str]]:
    pairs = [piece.rpartition("/") for text in texts for piece in text.split("+")]
    if not all(form and tag for form, _, tag in pairs):
        raise ValueError("expected morphemes as form/TAG, such as 걷/VV+었/EP+다/EF")
    return [(form, tag) for form, _, tag in pairs]


def _words(args: Namespace) -> Iterator[str]:
    from .corpus import read_files

    for text in args.words or read_files(["-"], None, False):
        yield from text.split() or [text] * bool(args.words)


def _print_forms(args: Namespace, forms: list[str]) -> int:
    print(dumps(forms) if args.format == "json" else "\n".join(forms))
    return OK


def analyze(analyzer: Analyzer, args: Namespace) -> int:
    status, gap = OK, ""
    for word in _words(args):
        readings = analyzer.analyze(word, guess=args.guess, roman=args.roman, whole=args.whole)
        if args.format == "json":
            steps = ({"derivation": [*map(step_json, one.derivation)]} if args.derivation else {} for one in readings)
            print(dumps([reading_json(one) | more for one, more in zip(readings, steps, strict=True)]))
        elif readings:
            print(gap + readings_text(readings, args.derivation))
            gap = "\n"
        if not readings:
            print(verdict_text(analyzer.check(word, roman=args.roman)), file=sys.stderr)
            status = ILL_FORMED
    return status


def check(analyzer: Analyzer, args: Namespace) -> int:
    status = OK
    for word in _words(args):
        verdict = analyzer.check(word, roman=args.roman)
        print(dumps(asdict(verdict)) if args.format == "json" else verdict_text(verdict))
        status = status if verdict.ok else ILL_FORMED
    return status


def tag(analyzer: Analyzer, args: Namespace) -> int:
    from .corpus import read_files, tagged_text

    layout = Layout(args.format, args.all, args.whole)
    pieces = read_files(args.files or ["-"], args.encoding, progress=not sys.stdout.isatty())
    header = layout.header()
    for text in tagged_text(analyzer, layout, pieces, args.jobs):
        print(header, text, sep="", end="", flush=True)
        header = ""
    print(header, layout.footer(), sep="", end="")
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
    print(dumps(attached) if args.format == "json" else attached)
    return OK


def paradigm(analyzer: Analyzer, args: Namespace) -> int:
    found = analyzer.paradigm(args.lemma, full=args.full, **_features(args))
    if args.all or args.depth or args.limit:
        for form in islice(found.forms(depth=args.depth), args.limit):
            row = f"{form.surface}\t{form}\t{features_text(form.features)}"
            print(dumps(reading_json(form)) if args.format == "json" else row)
    elif args.format == "json":
        homographs = [{"gloss": one.gloss, "features": dict(one.features)} for one in found.homographs]
        cells = [
            {"homograph": one.homograph, "features": dict(one.features), "forms": one.forms, "irregular": one.irregular}
            for one in found.cells
        ]
        print(dumps({"lemma": found.lemma, "homographs": homographs, "cells": cells}))
    else:
        print(found)
    return OK


def _show(picture: Picture, args: Namespace) -> int:
    if args.output:
        picture.save(args.output)
    else:
        print(picture.svg if args.format == "svg" else picture.dot if args.format == "dot" else picture)
    return OK


def audit(analyzer: Analyzer, args: Namespace) -> int:
    report = analyzer.audit()
    if args.output or args.format in ("svg", "dot"):
        _show(report.picture(), args)
    if args.format == "json":
        print(dumps({"ok": report.ok} | {name: part for name, part in asdict(report).items() if name[0] != "_"}))
    elif args.format == "table":
        print(report)
    return OK if report.ok else ILL_FORMED


def lattice(analyzer: Analyzer, args: Namespace) -> int:
    return _show(analyzer.lattice(" ".join(_words(args))), args)


def tree(analyzer: Analyzer, args: Namespace) -> int:
    _show(analyzer.tree(args.word, roman=args.roman), args)
    return OK if analyzer.analyze(args.word, roman=args.roman) else ILL_FORMED


def shell(analyzer: Analyzer, args: Namespace) -> int:
    from .shell import Shell

    Shell(analyzer, lambda: Analyzer(args.lexicon, args.grammar, args.backend), args.grammar).run()
    return OK
