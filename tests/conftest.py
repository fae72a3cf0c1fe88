"""Two choices of tests, for ``make quick`` and for the systems on which the book is not built."""

import inspect
import re
from pathlib import Path

TESTS = Path(__file__).parent
_OF_THE_BOOK = re.compile(r"(?:book|exhibits)/|.*(?:jupyterlab|colab|lint_js|stored_prose)")
_NEEDS_AN_EXTRA = re.compile(r"^(?:from|import) (?:openseespy|peer_|playwright|chromium|jointlib\.book)", re.MULTILINE)
_RUNS_A_PROGRAM = re.compile(r"runpy\.|\"pdf\w+\"")  # an exported script needs OpenSees, and a PDF poppler


def pytest_addoption(parser):
    parser.addoption("--library", action="store_true", help="leave out the tests of the book, its exhibits and tools")
    parser.addoption("--portable", action="store_true", help="also those that need more than `pip install . pytest`")


def pytest_ignore_collect(collection_path, config):
    portable = config.getoption("portable")
    if not (portable or config.getoption("library")) or TESTS not in collection_path.parents:
        return None
    if _OF_THE_BOOK.match(collection_path.relative_to(TESTS).as_posix() + "/" * collection_path.is_dir()):
        return True
    if portable and collection_path.suffix == ".py" and _NEEDS_AN_EXTRA.search(collection_path.read_text("utf-8")):
        return True
    return None


def pytest_collection_modifyitems(config, items):
    if config.getoption("portable"):
        left_out = {item for item in items if _RUNS_A_PROGRAM.search(inspect.getsource(item.function))}
        config.hook.pytest_deselected(items=list(left_out))
        items[:] = [item for item in items if item not in left_out]
