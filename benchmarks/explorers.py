"""How soon an explorer is live, and how soon it follows a slider. Needs the book in ``_build/html``.

A redraw is timed inside the browser, from the slider's event until the new picture is in the page and laid out.
A start is timed from the beginning of navigation, in a new browser profile, from a server on this machine.
"""

import shutil
import tempfile
from pathlib import Path
from statistics import median

from chromium import chromium, wait_until_live
from jupyterlab_page import running_notebook
from playwright.sync_api import Browser, Locator

from jointlib.book import npm
from jointlib.book.server import serving

SITE = Path(__file__).resolve().parent.parent / "_build" / "html"
FRONT = "chapters/index.html"
STARTS, MOVES = 5, 40

WHEN_LIVE = """new MutationObserver(() => {
  if (document.querySelector("[data-state=live]")) window.liveAt ??= performance.now();
}).observe(document, { subtree: true, attributeFilter: ["data-state"] });"""
BARE_PAGE = """<script>new Worker("bare.js", { type: "module" }).onmessage = () => {
  window.liveAt = performance.now();
};</script>"""
BARE_WORKER = 'import { loadPyodide } from "./pyodide.mjs"; postMessage((await loadPyodide()).runPython("1"));'
REDRAWS = """async (root, moves) => {
  const picture = () => root.querySelector(".jl-panels, .jp-RenderedImage img");
  const slider = root.querySelector("[type=range], .noUi-handle");
  const times = [];
  for (let i = 0; i < moves; i++) {
    await new Promise((rested) => setTimeout(rested, 100));
    const before = picture();
    const drawn = new Promise((done) => {
      const watcher = new MutationObserver(() => picture() && picture() !== before && done(watcher.disconnect()));
      watcher.observe(root, { childList: true, subtree: true });
      setTimeout(() => done("unchanged"), 10_000);
    });
    const start = performance.now();
    if (slider.type === "range") {
      const from = slider.value;
      slider.stepUp();
      if (slider.value === from) slider.value = slider.min;
      slider.dispatchEvent(new Event("input", { bubbles: true }));
    } else slider.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight", bubbles: true }));
    if (await drawn) throw new Error("the picture did not follow the slider");
    picture().getBoundingClientRect();
    times.push(performance.now() - start);
  }
  return times;
}"""

AS_WIDGETS = "from jointlib.notebook import show\nshow('front.idea')"
WITH_INTERACT = """
from io import BytesIO
from IPython.display import Image, display
from ipywidgets import interact
from jointlib.explorers import find
from jointlib.pictures.panels import Drawn
from jointlib.plotting import plot

@interact(column_steel=(200, 1600, 10))
def draw(column_steel=630):
    panels = find("front.idea").panels({"column_steel": column_steel})
    png = BytesIO()
    plot(*(panel for panel in panels if isinstance(panel, Drawn))).savefig(png, format="png", dpi=100)
    display(Image(png.getvalue()))
"""


def start(browser: Browser, address: str) -> float:
    """Seconds until the page at ``address`` has its first answer from Python."""
    with browser.new_page() as tab:
        tab.add_init_script(WHEN_LIVE)
        tab.goto(address, timeout=180_000)
        return tab.wait_for_function("window.liveAt", polling=100, timeout=180_000).json_value() / 1e3


def redraw(root: Locator, moves: int = MOVES) -> float:
    """The median, in ms."""
    return median(root.evaluate(REDRAWS, moves))


def in_jupyterlab(browser: Browser, cell: str) -> float:
    """The median redraw of the widget that this cell shows, in ms."""
    with running_notebook(browser, cell) as tab:
        tab.locator(".noUi-handle").wait_for()
        tab.locator(".jl-panels, .jp-RenderedImage img").wait_for()
        return redraw(tab.locator(".jp-Cell-outputArea").first)


def every_explorer(browser: Browser, address: str) -> dict[str, float]:
    """The median redraw under each explorer's first slider, in ms."""
    times = {}
    for page in sorted(SITE.glob("chapters/**/*.html")):
        if "data-explorer" in page.read_text(encoding="utf-8"):
            with browser.new_page() as tab:
                tab.goto(address + page.relative_to(SITE).as_posix(), timeout=180_000)
                wait_until_live(tab)
                for root in tab.locator(".jl-explorer:has([type=range])").all():
                    root.scroll_into_view_if_needed()
                    times[root.get_attribute("data-explorer")] = redraw(root, 15)
    return times


def main() -> None:
    """Print the figures."""
    with tempfile.TemporaryDirectory() as bare, serving(SITE) as book, chromium() as browser:
        shutil.copytree(npm.package(npm.PYODIDE), bare, dirs_exist_ok=True)
        Path(bare, "index.html").write_text(BARE_PAGE)
        Path(bare, "bare.js").write_text(BARE_WORKER)
        with serving(Path(bare)) as pyodide:
            pairs = [(start(browser, pyodide), start(browser, book + FRONT)) for _ in range(STARTS)]
        alone, live = map(median, zip(*pairs, strict=True))
        print(f"Chromium {browser.version}")
        print(f"bare Pyodide start: {alone:.2f} s")
        print(f"first live update, front page: {live:.2f} s, {live / alone:.2f} times that (target: at most 1.3)")

        times = every_explorer(browser, book)
        page, slowest = times["front.idea"], max(times, key=times.__getitem__)
        print(f"slider to redraw, front page: {page:.1f} ms (target: at most 30 ms)")
        print(f"slider to redraw, loop explorer: {times['loops.scrubber']:.1f} ms (target: at most 30 ms)")
        print(f"slider to redraw, median of {len(times)} explorers: {median(times.values()):.1f} ms")
        print(f"slider to redraw, slowest ({slowest}): {times[slowest]:.1f} ms")
        print(f"explorers slower than 30 ms: {sum(time > 30 for time in times.values())}")
        print(f"the front page's explorer in JupyterLab: {in_jupyterlab(browser, AS_WIDGETS):.1f} ms")
        usual = in_jupyterlab(browser, WITH_INTERACT)
        print(f"the same pictures by interact and matplotlib: {usual:.0f} ms")
        print(f"the page is faster than interact by: {usual / page:.1f} times (target: at least 5)")


if __name__ == "__main__":
    main()
