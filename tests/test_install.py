"""An installed kolag does the main job with no checkout in sight."""

import os
import shutil
import subprocess
import sys
import zipfile

import pytest


def run(*command, cwd):
    # A new environment has only the base dependency, pyswip.
    env = {name: value for name, value in os.environ.items() if name not in ("KOLAG_BACKEND", "PYTHONPATH")}
    done = subprocess.run(command, cwd=cwd, env=env, capture_output=True, encoding="utf-8", timeout=1200)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture
def clone(root, tmp_path):
    unversioned = shutil.ignore_patterns(".*", "__pycache__", "large", "build", "dist")
    return shutil.copytree(root, tmp_path / "clone", ignore=unversioned)


def assert_installs_and_tags(requirement, clone):
    folder = clone.parent
    run(sys.executable, "-m", "venv", "env", cwd=folder)
    run("env/bin/pip", "install", "--quiet", requirement, cwd=folder)
    shutil.rmtree(clone)
    (folder / "text").write_text("박물관에서 걸었다.\n", encoding="utf-8")
    tagged = run("env/bin/kolag", "tag", "--format", "morphemes", "text", cwd=folder)
    assert tagged == "박물관/NNG+에서/JKB 걷/VV+었/EP+다/EF+./SF\n"
    assert "No loop" in run("env/bin/kolag", "audit", "--grammar", "lee1995", cwd=folder)


def test_a_wheel_built_from_the_source_archive(clone):
    run(sys.executable, "-m", "build", cwd=clone)
    [wheel] = clone.glob("dist/*.whl")
    with zipfile.ZipFile(wheel) as archive:
        assert sum("lexicon/large/" in name and "LICENSE" in name for name in archive.namelist()) == 2
        assert "kolag/_web/static/index.html" in archive.namelist()
    assert_installs_and_tags(wheel, clone)


def test_pip_install_from_git(clone):
    run("git", "init", "--quiet", cwd=clone)
    run("git", "add", ".", cwd=clone)
    run("git", "-c", "user.name=test", "-c", "user.email=", "commit", "--quiet", "--message=Test", cwd=clone)
    assert_installs_and_tags(f"git+{clone.as_uri()}", clone)
