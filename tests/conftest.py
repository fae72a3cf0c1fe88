"""Two choices of tests, for ``make quick`` and for the systems on which the book is not built."""

import re
from pathlib import Path

TESTS = Path(__file__).parent
_OF_THE_BOOK = re.compile(r"(?:book|exhibits)/|.*(?:jupyterlab|colab|lint_js|stored_prose)")
_OTHER_PROGRAMS = re.compile(
    r"^(?:from|import) (?:openseespy|peer_|playwright|chromium|jointlib\.book)|\"(?:pdf\w+|tclsh)\"", re.MULTILINE
)


def pytest_addoption(parser):
    parser.addoption("--library", action="store_true", help="leave out the tests of the book, its exhibits and tools")
    parser.addoption("--portable", action="store_true", help="also those that need more than `pip install . pytest`")


def pytest_ignore_collect(collection_path, config):
    portable = config.getoption("portable")
    if not (portable or config.getoption("library")) or TESTS not in collection_path.parents:
        return None
    if _OF_THE_BOOK.match(collection_path.relative_to(TESTS).as_posix() + "/" * collection_path.is_dir()):
        return True
    if portable and collection_path.suffix == ".py" and _OTHER_PROGRAMS.search(collection_path.read_text("utf-8")):
        return True
    return None
