import os
import shutil
import subprocess
import sys
from pathlib import Path

import kolag
import pytest
from hypothesis import HealthCheck, settings
from in_process import command

ROOT = Path(__file__).parent.parent

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, suppress_health_check=HealthCheck)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--refresh-notebooks", action="store_true", help="save the notebooks with their new outputs")


def pytest_sessionstart(session):
    """Build the cache before any worker or test starts, and refuse to run on a bridge that was not asked for."""
    kolag.tag("가")
    used, wanted = kolag.Analyzer().backend, os.environ.get("KOLAG_BACKEND")
    if wanted in ("janus", "pyswip") and (used != wanted or {"janus": "janus_swi"}.get(used, used) not in sys.modules):
        pytest.exit(f"the tests were to run over {wanted}, but the bridge is {used}", returncode=1)


def pytest_make_parametrize_id(val, argname):
    """Every worker must name a test alike, and the bytes of an archive hold the time at which it was packed."""
    return argname if isinstance(val, bytes) else None


def pytest_report_header():
    return f"kolag bridge: {kolag.Analyzer().backend}"


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def lee():
    return kolag.Analyzer(grammar="lee1995")


@pytest.fixture
def edited_lee(tmp_path):
    """A copy of Lee's grammar with one piece of entries.pl replaced."""

    def edit(old="", new=""):
        folder = tmp_path / "grammar"
        shutil.copytree(ROOT / "lexicon" / "lee1995", folder, dirs_exist_ok=True)
        text = (folder / "entries.pl").read_text(encoding="utf-8")
        assert old in text
        (folder / "entries.pl").write_text(text.replace(old, new, 1) if old else text + new, encoding="utf-8")
        return folder

    return edit


@pytest.fixture(scope="session")
def python():
    """Run the interpreter with these arguments. Output is decoded; input may be bytes."""

    def run(*arguments, stdin=b"", env=None, cwd=None):
        data = stdin.encode() if isinstance(stdin, str) else stdin
        command = [sys.executable, *map(str, arguments)]
        done = subprocess.run(
            command, input=data, capture_output=True, timeout=600, env=os.environ | (env or {}), cwd=cwd
        )
        return subprocess.CompletedProcess(command, done.returncode, done.stdout.decode(), done.stderr.decode())

    return run


@pytest.fixture(scope="session")
def cli(python):
    return lambda *arguments, **options: python("-m", "kolag", *arguments, **options)


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Run a command line in this process, in an empty folder."""
    monkeypatch.chdir(tmp_path)
    return command
