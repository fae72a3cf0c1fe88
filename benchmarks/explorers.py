"""How soon an explorer is live, and how soon it follows a slider. The manual's speed page gives the method."""

import argparse
import shutil
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from statistics import median
from typing import NamedTuple

from chromium import chromium, new_profile, typeset, wait_until_live
from jupyterlab_page import running_notebook
from playwright.sync_api import Browser, Locator, Page

from jointlib.book import npm
from jointlib.book.server import serving

SITE = Path(__file__).resolve().parent.parent / "_build" / "html"
FRONT, LATER = "chapters/index.html", "chapters/03-interior/1-mechanism.html"
STARTS, MOVES, MOVES_IN_JUPYTER = 5, 15, 40
READING = 2000
"""Milliseconds on a page before the next is opened."""

WHEN_LIVE = """new MutationObserver(() => {
  if (document.querySelector("[data-state=live]")) window.liveAt ??= performance.now();
}).observe(document, { subtree: true, attributeFilter: ["data-state"] });"""
BARE_PAGE = """<script>new Worker("bare.js", { type: "module" }).onmessage = () => {
  window.liveAt = performance.now();
};</script>"""
BARE_WORKER = 'import { loadPyodide } from "./pyodide.mjs"; postMessage((await loadPyodide()).runPython("1"));'
REDRAWS = """async (root, moves) => {
  const picture = () => root.querySelector(".jl-panels, .jp-RenderedImage img");
  const slider = root.querySelector(".jl-controls [type=range], .noUi-handle");
  const inPage = slider.type === "range";
  const times = [];
  for (let i = 0; i < moves; i++) {
    await new Promise((rested) => setTimeout(rested, 100));
    const before = picture();
    const finished = inPage ? () => !root.hasAttribute("aria-busy") : () => picture() && picture() !== before;
    const drawn = new Promise((done) => {
      const watcher = new MutationObserver(() => finished() && done(watcher.disconnect()));
      watcher.observe(root, inPage ? { attributeFilter: ["aria-busy"] } : { childList: true, subtree: true });
      setTimeout(() => done("unchanged"), 10_000);
    });
    const start = performance.now();
    if (inPage) {
      const from = slider.value;
      slider.stepUp();
      if (slider.value === from) slider.value = slider.min;
      slider.dispatchEvent(new Event("input", { bubbles: true }));
    } else slider.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight", bubbles: true }));
    if ((await drawn) || root.dataset.state === "error") throw new Error("the picture did not follow the slider");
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
from jointlib.exhibits import find_explorer
from jointlib.views.panels import Drawn
from jointlib.plotting import plot

@interact(column_steel=(200, 1600, 10))
def draw(column_steel=630):
    panels = find_explorer("front.idea").panels({"column_steel": column_steel})
    png = BytesIO()
    plot(*(panel for panel in panels if isinstance(panel, Drawn))).savefig(png, format="png", dpi=100)
    display(Image(png.getvalue()))
"""


class Site(NamedTuple):
    """A built book, and where it is served."""

    folder: Path
    address: str


class Tour(NamedTuple):
    """What a reader who opens every page finds: seconds until each is live, and each explorer's redraw in ms."""

    starts: dict[str, float]
    redraws: dict[str, float]


@contextmanager
def bare_pyodide() -> Iterator[str]:
    """The address of a page that only starts Pyodide."""
    with tempfile.TemporaryDirectory() as folder:
        shutil.copytree(npm.package(npm.PYODIDE), folder, dirs_exist_ok=True)
        Path(folder, "index.html").write_text(BARE_PAGE)
        Path(folder, "bare.js").write_text(BARE_WORKER)
        with serving(Path(folder)) as address:
            yield address


@contextmanager
def new_reader() -> Iterator[Page]:
    """A tab in a browser that has never seen the book."""
    with new_profile() as profile:
        profile.set_default_timeout(180_000)
        profile.add_init_script(WHEN_LIVE)
        (tab,) = profile.pages
        tab.wait_for_timeout(READING)  # for the browser to finish its own start
        yield tab


def start(tab: Page, address: str) -> float:
    """Seconds until the page at ``address`` has its first answer from Python."""
    tab.goto(address)
    return tab.wait_for_function("window.liveAt", polling=100).json_value() / 1e3


def first_and_later(visits: list[tuple[str, str]]) -> list[tuple[float, float]]:
    """For each pair of addresses, the median start of the first in a new browser, and then of the second."""
    times = defaultdict(list)
    for first, later in visits * STARTS:
        with new_reader() as tab:
            cold = start(tab, first)
            tab.wait_for_timeout(READING)
            times[first].append((cold, start(tab, later)))
    return [(median(cold for cold, _ in pairs), median(warm for _, warm in pairs)) for pairs in times.values()]


def redraw(root: Locator, moves: int) -> float:
    """The median, in ms."""
    return median(root.evaluate(REDRAWS, moves))


def tour(sites: list[Site]) -> list[Tour]:
    """Every page with an explorer. The sites take turns at each page, so that they meet the same machine."""
    tours = [Tour({}, {}) for _ in sites]
    with new_reader() as tab:
        for site in sites:
            start(tab, site.address + FRONT)
            tab.wait_for_timeout(READING)
        for file in sorted(sites[0].folder.glob("chapters/**/*.html")):
            page = file.relative_to(sites[0].folder).as_posix()
            for site, found in zip(sites, tours, strict=True):
                if (site.folder / page).exists() and "data-explorer=" in (site.folder / page).read_text("utf-8"):
                    found.starts[page] = start(tab, site.address + page)
                    wait_until_live(tab)
                    typeset(tab)
                    for root in tab.locator(".jl-explorer:has(.jl-controls [type=range])").all():
                        root.scroll_into_view_if_needed()
                        found.redraws[root.get_attribute("data-explorer")] = redraw(root, MOVES)
    return tours


def in_jupyterlab(browser: Browser, cell: str) -> float:
    """The median redraw of the widget that this cell shows, in ms."""
    with running_notebook(browser, cell) as tab:
        tab.locator(".noUi-handle").first.wait_for()
        tab.locator(".jl-panels, .jp-RenderedImage img").first.wait_for()
        return redraw(tab.locator(".jp-Cell-outputArea").first, MOVES_IN_JUPYTER)


def report(first: float, later: float, found: Tour, bare_warm: float) -> None:
    """Print one site's figures."""
    print(f"first live update, front page: {first:.2f} s")
    print(f"a later page: {later:.2f} s, {later / bare_warm:.2f} times a bare warm start (target: at most 1.2)")
    starts, times = found
    slowest = max(starts, key=starts.__getitem__)
    print(f"as a later page, median of {len(starts)} pages: {median(starts.values()):.2f} s")
    print(f"as a later page, slowest ({slowest}): {starts[slowest]:.2f} s")
    slowest = max(times, key=times.__getitem__)
    print(f"slider to redraw, front page: {times['front.idea']:.1f} ms")
    print(f"slider to redraw, median of {len(times)} explorers: {median(times.values()):.1f} ms (target: at most 16)")
    print(f"slider to redraw, slowest ({slowest}): {times[slowest]:.1f} ms (target: at most 30)")
    print(f"explorers slower than 30 ms: {sum(time > 30 for time in times.values())}")


def compare(ours: Tour, theirs: Tour) -> None:
    """Print the redraws of the explorers that both sites have."""
    both = sorted(ours.redraws.keys() & theirs.redraws.keys())
    for name in both:
        print(f"  {name}: {ours.redraws[name]:.1f} ms beside {theirs.redraws[name]:.1f} ms")
    here, there = (median(found.redraws[name] for name in both) for found in (ours, theirs))
    print(f"median of the {len(both)} in both: {here:.1f} ms beside {there:.1f} ms, {here / there - 1:+.0%}")


def main() -> None:
    """Print the figures."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--site", type=Path, default=SITE, help="a built book (default: _build/html)")
    parser.add_argument("--beside", type=Path, metavar="SITE", help="another build, to measure in the same run")
    args = parser.parse_args()
    folders = [args.site, *filter(None, [args.beside])]
    for folder in folders:
        if not (folder / FRONT).is_file():
            parser.error(f"{folder} is not a built book; run make html")
    with ExitStack() as servers:
        sites = [Site(folder, servers.enter_context(serving(folder))) for folder in folders]
        bare = servers.enter_context(bare_pyodide())
        visits = [(bare, f"{bare}?again"), *((site.address + FRONT, site.address + LATER) for site in sites)]
        (bare_cold, bare_warm), *starts = first_and_later(visits)
        tours = tour(sites)
    with chromium() as browser:
        print(f"Chromium {browser.version}")
        print(f"bare Pyodide start: {bare_cold:.2f} s in a new browser, {bare_warm:.2f} s warm")
        report(*starts[0], tours[0], bare_warm)
        if args.beside:
            print("\nThe other build")
            report(*starts[1], tours[1], bare_warm)
            compare(*tours)
            print()
        print(f"the front page's explorer in JupyterLab: {in_jupyterlab(browser, AS_WIDGETS):.1f} ms")
        usual = in_jupyterlab(browser, WITH_INTERACT)
    print(f"the same pictures by interact and matplotlib: {usual:.0f} ms")
    print(
        f"the page is faster than interact by: {usual / tours[0].redraws['front.idea']:.1f} times (target: at least 5)"
    )


if __name__ == "__main__":
    main()
