"""Headless Chromium for the previews, the PDF, the benchmarks and the tests."""

import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager

from playwright.sync_api import Browser, BrowserContext, Page, sync_playwright

_FLAGS = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",  # every other host is blocked
]


def _executable() -> str | None:
    """The browser named by ``CHROMIUM``, or else one on the path; None is Playwright's own."""
    names = (os.environ.get("CHROMIUM", ""), "chromium", "google-chrome", "chromium-browser")
    return next(filter(None, map(shutil.which, names)), None)


@contextmanager
def chromium() -> Iterator[Browser]:
    """A browser whose tabs keep nothing on disk."""
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=_executable(), args=_FLAGS)
        try:
            yield browser
        finally:
            browser.close()


@contextmanager
def new_profile() -> Iterator[BrowserContext]:
    """A browser as a reader has it, with its caches on disk. They start empty."""
    with sync_playwright() as playwright, tempfile.TemporaryDirectory() as folder:
        launch = playwright.chromium.launch_persistent_context
        with launch(folder, executable_path=_executable(), args=_FLAGS) as profile:
            yield profile


def without_python(page: Page) -> None:
    """Leave the explorers of the pages that this tab opens as they were built."""
    for script in ("explorer.js", "worker.js"):
        page.route(f"**/{script}*", lambda route: route.fulfill(body="", content_type="text/javascript"))


def typeset(page: Page) -> None:
    """Wait until the page's mathematics is set and its fonts are in."""
    page.evaluate("async () => { await window.MathJax?.startup?.promise; await document.fonts.ready; }")


def wait_until_live(page: Page) -> None:
    """Wait until no explorer is starting or redrawing."""
    busy = '.jl-explorer:is([data-state="static"], [data-state="loading"], [aria-busy="true"])'
    page.wait_for_function("busy => !document.querySelector(busy)", arg=busy, polling=50, timeout=180_000)
