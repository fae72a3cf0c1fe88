"""What the book's tests share: its list of pages, a reader's browser tab, and a way to run commands."""

import os
import subprocess
from contextlib import contextmanager
from pathlib import Path

from sphinx_external_toc.parsing import parse_toc_yaml

ROOT = Path(__file__).resolve().parents[2]
_CONTENTS = parse_toc_yaml(ROOT / "_toc.yml")
_GLOBBED = [file for pattern in _CONTENTS.globs() for file in ROOT.glob(pattern) if file.suffix in (".md", ".ipynb")]
PAGES = sorted({*_CONTENTS, *(file.relative_to(ROOT).with_suffix("").as_posix() for file in _GLOBBED)})
FRONT = f"{_CONTENTS.root.docname}.html"


def command(environment: Path, name: str) -> Path:
    """A program of a virtual environment."""
    return environment / ("Scripts" if os.name == "nt" else "bin") / name


def run(*arguments, cwd):
    """Run a command that must succeed, with no way to the checkout's code, and return what it prints."""
    unwanted = ("PYTHONPATH", "PYTHONDONTWRITEBYTECODE")
    variables = {name: value for name, value in os.environ.items() if name not in unwanted}
    done = subprocess.run(arguments, cwd=cwd, env=variables, capture_output=True, encoding="utf-8", timeout=3000)
    assert done.returncode == 0, f"{arguments}\n{done.stdout[-1500:]}\n{done.stderr[-8000:]}"
    return done.stdout


@contextmanager
def reading(browser, address, **options):
    """A new tab, which must log no error, miss no file and ask for nothing outside ``address``."""
    with new_reader(browser, **options) as reader, visiting(reader, address) as tab:
        yield tab


def new_reader(browser, **options):
    """A browser context. Its tabs share their caches, so Python starts sooner in each after the first."""
    reader = browser.new_context(**{"viewport": {"width": 1280, "height": 800}, **options})
    reader.set_default_timeout(120_000)
    return reader


@contextmanager
def visiting(reader, address):
    """As ``reading``, in a context that may have seen other pages."""
    faults, allowed = [], (address, "blob:", "data:")
    watches = {
        "request": lambda request: request.url.startswith(allowed) or faults.append(request.url),
        "response": lambda response: response.status < 400 or faults.append(response.url),
        "console": lambda message: message.type != "error" or faults.append(f"{message.text} {message.location}"),
        "weberror": lambda error: faults.append(str(error.error)),
    }
    for event, watch in watches.items():
        reader.on(event, watch)
    try:
        with reader.new_page() as tab:
            yield tab
    finally:
        for event, watch in watches.items():
            reader.remove_listener(event, watch)
    assert not faults, faults


def assert_shows(root, explorer, values):
    """The words and numbers in the page are the ones that CPython gives for these values."""
    as_text = "(_, html) => new DOMParser().parseFromString(html, 'text/html').body.textContent"
    assert root.locator(".jl-output").text_content() == root.evaluate(as_text, explorer.render(values))
