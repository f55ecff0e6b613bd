"""An installed kolag does the main job with no checkout in sight."""

import os
import shutil
import subprocess
import sys
import zipfile

import pytest

pytestmark = pytest.mark.slow


def run(*command, cwd, quiet=False, **settings):
    # A new environment has only the base dependency, pyswip.
    env = {name: value for name, value in os.environ.items() if name not in ("KOLAG_BACKEND", "PYTHONPATH")}
    done = subprocess.run(command, cwd=cwd, env=env | settings, capture_output=True, encoding="utf-8", timeout=1200)
    assert not (quiet and done.stderr), done.stderr
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture
def clone(root, tmp_path):
    unversioned = shutil.ignore_patterns(".*", "__pycache__", "large", "build", "dist", "*.so")
    return shutil.copytree(root, tmp_path / "clone", ignore=unversioned)


def installed(requirement, clone, **settings):
    """Install into a new environment, and take the clone away."""
    folder = clone.parent
    run(sys.executable, "-m", "venv", "env", cwd=folder)
    run("env/bin/pip", "install", "--quiet", requirement, cwd=folder, **settings)
    shutil.rmtree(clone)
    (folder / "text").write_text("박물관에서 먹었다.\n", encoding="utf-8")
    return folder


def assert_works(folder, quiet, **settings):
    tagged = run("env/bin/kolag", "tag", "--format", "morphemes", "text", cwd=folder, quiet=quiet, **settings)
    assert tagged == "박물관/NNG+에서/JKB 먹/VV+었/EP+다/EF+./SF\n"
    assert run("env/bin/kolag", "generate", "돕다", "level=polite", cwd=folder, quiet=quiet, **settings) == "도와요\n"
    assert "No loop" in run("env/bin/kolag", "audit", "--grammar", "lee1995", cwd=folder)


def test_a_wheel_built_from_the_source_archive_carries_everything_compiled(clone):
    run(sys.executable, "-m", "build", cwd=clone)
    [wheel] = clone.glob("dist/*.whl")
    with zipfile.ZipFile(wheel) as archive:
        assert sum("lexicon/large/" in name and "LICENSE" in name for name in archive.namelist()) == 2
        assert "kolag/_web/static/index.html" in archive.namelist()
        assert any(name.endswith(".so") for name in archive.namelist())
    folder = installed(wheel, clone)
    assert_works(folder, quiet=True, KOLAG_CACHE=str(folder / "text" / "unwritable"))


def test_pip_install_from_git_with_no_compiler_and_no_prolog(clone, tmp_path):
    run("git", "init", "--quiet", cwd=clone)
    run("git", "add", ".", cwd=clone)
    run("git", "-c", "user.name=test", "-c", "user.email=", "commit", "--quiet", "--message=Test", cwd=clone)
    (tmp_path / "bin").mkdir()
    (tmp_path / "bin" / "git").symlink_to(shutil.which("git"))
    folder = installed(f"git+{clone.as_uri()}", clone, PATH=str(tmp_path / "bin"))
    [package] = folder.glob("env/lib/*/site-packages/kolag")
    assert not [*package.rglob("*.so"), *package.glob("share/compiled")]
    assert_works(folder, quiet=False)
