"""The examples in the README, the docs and the docstrings.

A page's blocks run in order, in an empty folder. A block after `<!-- file: NAME -->` is written to that file.
"""

import doctest
import importlib
import os
import pkgutil
import re
import subprocess
import sys
from pathlib import Path

import kolag
import pytest

ROOT = Path(__file__).parent.parent
PAGES = [*sorted(ROOT.glob("README*.md")), *sorted(ROOT.glob("docs/*.md"))]
BLOCK = re.compile(r"^(?:<!-- file: (\S+) -->\n)?```(\w+)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def examples(page):
    blocks = BLOCK.findall(page.read_text(encoding="utf-8"))
    return [(name, kind, text) for name, kind, text in blocks if name or text.startswith(("$ ", ">>> ", "?- "))]


def assert_prints(command, expected, stdin=""):
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "encoding": "utf-8", "timeout": 600}
    env = os.environ | {"PATH": path, "LC_ALL": "C.UTF-8"}
    printed = subprocess.run(command, input=stdin, env=env, **options).stdout
    assert doctest.OutputChecker().check_output(expected, printed, FLAGS), f"{command} {stdin} printed:\n{printed}"


@pytest.mark.parametrize("page", [page for page in PAGES if examples(page)], ids=lambda page: page.name)
def test_examples(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {}
    for name, kind, text in examples(page):
        if name:
            Path(name).write_text(text, encoding="utf-8")
        elif kind == "pycon":
            test = doctest.DocTestParser().get_doctest(text, names, page.name, None, 0)
            assert not doctest.DocTestRunner(optionflags=FLAGS).run(test, clear_globs=False).failed
            names = test.globs
        elif kind == "console":
            for command, expected in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", text, re.MULTILINE):
                assert_prints(["sh", "-c", re.sub(r"(?<!\S)scripts/", f"'{ROOT}'/scripts/", command)], expected)
        else:
            queries, answers = zip(*re.findall(r"^\?- (.*\n)((?:.+\n)*)", text, re.MULTILINE), strict=True)
            hide_unnamed = "set_prolog_flag(toplevel_print_anon, false)"
            toplevel = ["swipl", "-q", "-g", hide_unnamed, ROOT / "prolog" / "kolag.pl"]
            assert_prints(toplevel, "".join(answers), "".join(queries))


def test_docstrings():
    modules = [importlib.import_module(one.name) for one in pkgutil.walk_packages(kolag.__path__, "kolag.")]
    results = [doctest.testmod(module) for module in modules]
    assert sum(result.attempted for result in results) > 0 == sum(result.failed for result in results)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    for name, _, anchor in re.findall(r"\]\(([^):#]*)(#([\w-]+))?\)", page.read_text(encoding="utf-8")):
        target = page.parent / name if name else page
        assert target.exists()
        if anchor:
            headings = re.findall("^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [heading.lower().replace(" ", "-") for heading in headings]


def test_the_table_of_features_is_the_grammars():
    text = (ROOT / "docs" / "features.md").read_text(encoding="utf-8")
    listed = [(name, values.split(", ")) for name, values in re.findall(r"^\| `(\w+)` \| (.*) \|$", text, re.MULTILINE)]
    assert listed == kolag.Analyzer()._session.types.feature_values()
