"""Headless Chromium for the previews, the PDF, the benchmarks and the tests."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager

from playwright.sync_api import Browser, Page, sync_playwright

_FLAGS = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",  # every other host is blocked
]


@contextmanager
def chromium() -> Iterator[Browser]:
    """The browser named by ``CHROMIUM``, or else one on the path, or else Playwright's own."""
    names = (os.environ.get("CHROMIUM", ""), "chromium", "google-chrome", "chromium-browser")
    with sync_playwright() as playwright:
        path = next(filter(None, map(shutil.which, names)), None)
        browser = playwright.chromium.launch(executable_path=path, args=_FLAGS)
        try:
            yield browser
        finally:
            browser.close()


def typeset(page: Page) -> None:
    """Wait until the page's mathematics is set and its fonts are in."""
    page.evaluate("async () => { await window.MathJax?.startup?.promise; await document.fonts.ready; }")


def wait_until_live(page: Page) -> None:
    """Wait until no explorer is starting or redrawing."""
    busy = '.jl-explorer:is([data-state="static"], [data-state="loading"], [aria-busy="true"])'
    page.wait_for_function("busy => !document.querySelector(busy)", arg=busy, polling=50, timeout=180_000)
