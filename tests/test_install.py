"""An installed kolag does the main job with no checkout in sight."""

import json
import os
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path
from urllib.parse import urlencode
from urllib.request import ProxyHandler, build_opener

import pytest
from python_root import PYTHON, inside, make_root

pytestmark = pytest.mark.slow


def run(*command, cwd=None, quiet=False, stdin="", **settings):
    # A new environment has only the base dependency, pyswip.
    env = {name: value for name, value in os.environ.items() if name not in ("KOLAG_BACKEND", "PYTHONPATH")} | settings
    done = subprocess.run(command, cwd=cwd, env=env, input=stdin, capture_output=True, encoding="utf-8", timeout=1200)
    assert not (quiet and done.stderr), done.stderr
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def assert_has_every_licence(wheel):
    with zipfile.ZipFile(wheel) as archive:
        names = archive.namelist()
        [metadata] = [name for name in names if name.endswith(".dist-info/METADATA")]
        head = archive.read(metadata).decode().partition("\n\n")[0]
    assert sum("lexicon/large/" in name and "LICENSE" in name for name in names) == 2
    [expression] = re.findall("^License-Expression: (.*)", head, re.MULTILINE)
    assert {"Apache-2.0", "CC-BY-SA-4.0", "BSD-2-Clause", "LGPL-3.0-or-later"} <= set(expression.split(" AND "))
    listed = re.findall("^License-File: (.*)", head, re.MULTILINE)
    assert {metadata.replace("METADATA", f"licenses/{name}") for name in listed} <= set(names)
    assert {"NOTICE", "bundled/swi-prolog-core.copyright", "bundled/libgmp10.copyright"} <= set(listed)
    assert not [name for name in names if re.search("readline|clpqr|isub", name)], "these are under the GPL"


def assert_serves_the_page(kolag):
    fetch = build_opener(ProxyHandler({})).open
    with subprocess.Popen([*kolag, "serve", "--port", "0"], stdout=subprocess.PIPE, text=True) as server:
        try:
            [address] = re.findall(r"http://[\d.:]+", server.stdout.readline())
            assert b"<title>kolag" in fetch(address, timeout=60).read()
            answer = json.load(fetch(f"{address}/v2/check", urlencode({"language": "ko", "text": "됬다"}).encode(), 60))
            assert answer["matches"][0]["replacements"][0]["value"] == "됐다"
        finally:
            server.terminate()


def assert_can_use_the_systems_prolog(packages):
    variables = dict(re.findall(r'(\w+)="(.*)";', run("swipl", "--dump-runtime-variables")))
    chosen = {"LIBSWIPL_PATH": variables["PLLIBSWIPL"], "SWI_HOME_DIR": variables["PLBASE"]}
    ask = "import kolag; kolag.Analyzer(grammar='lee1995').analyze('가'); print(open('/proc/self/maps').read())"
    for settings in ({}, chosen):
        loaded = run(sys.executable, "-S", "-c", ask, PYTHONPATH=str(packages), **settings)
        [library] = set(re.findall(r"/\S*libswipl\S*", loaded))
        assert Path(library).is_relative_to(packages) == (not settings)


def test_the_wheel_needs_only_python(root, tmp_path):
    """One test, so that one wheel is built however many processes run the tests."""
    wheel = Path(run(root / "scripts" / "build-wheel", tmp_path / "wheel").strip())
    assert "manylinux" in wheel.name
    assert_has_every_licence(wheel)

    bare = make_root(tmp_path / "root")
    run(sys.executable, "-m", "pip", "download", "--quiet", "--dest", bare / "wheels", f"{wheel}[web]", "pip")
    [pip] = bare.glob("wheels/pip-*.whl")
    run(*inside(bare, PYTHON, "-m", "venv", "--without-pip", "/환경"))
    install = ["install", "--no-index", "--find-links", "/wheels", f"/wheels/{wheel.name}[web]"]
    run(*inside(bare, "/환경/bin/python", f"/wheels/{pip.name}/pip", *install))

    kolag = inside(bare, "/환경/bin/kolag")
    assert run(*kolag, "correct", stdin="몇일 뒤에 갈께요.\n", quiet=True) == "며칠 뒤에 갈게요.\n"
    assert run(*kolag, "generate", "돕다", "level=polite", quiet=True) == "도와요\n"
    assert "들었습니다" in run(*kolag, "paradigm", "듣다", quiet=True)
    assert "No loop" in run(*kolag, "audit", "--grammar", "lee1995", quiet=True)
    query = "once(generate(듣다, [level(polite), tense(past)], Form)).\n"
    assert "Form = 들었어요." in run(*kolag, "prolog", "--", "-q", stdin=query, quiet=True)
    assert_serves_the_page(kolag)
    assert_can_use_the_systems_prolog(*bare.glob("환경/lib/*/site-packages"))


def test_pip_install_from_git_with_no_compiler_and_no_prolog(root, tmp_path):
    unversioned = shutil.ignore_patterns(".*", "__pycache__", "large", "build", "dist", "*.so")
    clone = shutil.copytree(root, tmp_path / "clone", ignore=unversioned)
    run("git", "init", "--quiet", cwd=clone)
    run("git", "add", ".", cwd=clone)
    run("git", "-c", "user.name=test", "-c", "user.email=", "commit", "--quiet", "--message=Test", cwd=clone)
    (tmp_path / "bin").mkdir()
    (tmp_path / "bin" / "git").symlink_to(shutil.which("git"))
    run(sys.executable, "-m", "venv", tmp_path / "env")
    run(tmp_path / "env/bin/pip", "install", "--quiet", f"git+{clone.as_uri()}", PATH=str(tmp_path / "bin"))
    shutil.rmtree(clone)
    [package] = tmp_path.glob("env/lib/*/site-packages/kolag")
    assert not [*package.rglob("*.so"), *package.glob("share/compiled")]

    kolag = tmp_path / "env/bin/kolag"
    tagged = run(kolag, "tag", "--format", "morphemes", stdin="박물관에서 먹었다.\n", cwd=tmp_path)
    assert tagged == "박물관/NNG+에서/JKB 먹/VV+었/EP+다/EF+./SF\n"
    assert run(kolag, "generate", "돕다", "level=polite", cwd=tmp_path) == "도와요\n"
    assert "No loop" in run(kolag, "audit", "--grammar", "lee1995", cwd=tmp_path)
