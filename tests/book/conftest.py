"""The book is built once for all these tests, as a user would: from a wheel, in a new environment, elsewhere.

To test a book that is already built: JOINTLIB_SITE=_build/html pytest tests/book --ignore tests/book/test_installed.py
"""

import os
import shutil
import sys
from pathlib import Path

import pytest
from built import ROOT, command, run
from chromium import chromium
from filelock import FileLock

from jointlib.book.server import serving


def pytest_collection_modifyitems(items):
    """One short test goes first and has the book built, while the other processes run the tests that need no book."""
    here = Path(__file__).parent
    # Then the longest go first, so that no process is left to finish alone.
    longest = ("test_downloads_in_jupyterlab.py", "test_live_pages.py", "test_accessibility.py", "test_installed.py")
    order = {"test_pdf.py": 0} | {name: place for place, name in enumerate(longest, 2)}
    items.sort(key=lambda item: order.get(item.path.name, len(order) + 1) if item.path.parent == here else 1)


@pytest.fixture(scope="session")
def once(tmp_path_factory):
    """Gives a named folder, filled by whichever of pytest's processes asks first."""
    base = tmp_path_factory.getbasetemp()
    shared = base.parent if "PYTEST_XDIST_WORKER" in os.environ else base

    def made(name, make):
        folder, outcome = shared / name, shared / f"{name}.outcome"
        with FileLock(shared / f"{name}.lock"):
            if not outcome.exists():
                try:
                    make(folder)
                    outcome.write_text("")
                except Exception as error:
                    outcome.write_text(f"{error}\nThe {name} could not be made.", encoding="utf-8")
        if failure := outcome.read_text(encoding="utf-8"):
            pytest.fail(failure, pytrace=False)
        return folder

    return made


@pytest.fixture(scope="session")
def repository(once):
    """A git repository of the checkout as it stands, uncommitted changes included."""

    def make(folder):
        for name in run("git", "ls-files", "-z", "--cached", "--others", "--exclude-standard", cwd=ROOT).split("\0"):
            if (ROOT / name).is_file():
                (folder / name).parent.mkdir(parents=True, exist_ok=True)
                shutil.copy(ROOT / name, folder / name)
        git = ("git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false")
        for step in (("init",), ("add", "."), ("commit", "-m", "Snapshot")):
            run(*git, *step, cwd=folder)

    return once("repository", make)


@pytest.fixture(scope="session")
def installed(once, repository):
    """A new environment that holds the wheel with its ``book`` extra, and nothing else."""

    def make(folder):
        run(sys.executable, "-m", "venv", folder, cwd=folder.parent)
        run(sys.executable, "-m", "build", "--outdir", folder / "dist", repository, cwd=folder)
        (wheel,) = folder.glob("dist/*.whl")
        run(command(folder, "pip"), "install", "--no-compile", f"{wheel}[book]", cwd=folder)

    return once("environment", make)


@pytest.fixture(scope="session")
def site(once, request):
    """The built book. Any warning fails the build."""
    if "JOINTLIB_SITE" in os.environ:
        return Path(os.environ["JOINTLIB_SITE"]).resolve()
    jointlib = command(request.getfixturevalue("installed"), "jointlib")

    def make(folder):
        folder.mkdir()
        run(jointlib, "book", "--out", "book", "--no-serve", cwd=folder)

    return once("site", make) / "book"


@pytest.fixture(scope="session")
def address(site):
    """The book under a sub-path, as GitHub Pages serves it."""
    with serving(site.parent) as root:
        yield f"{root}{site.name}/"


@pytest.fixture(scope="module")
def browser():
    with chromium() as opened:
        yield opened
