"""How many new pictures a second each explorer shows while it plays, and a solid while it turns.

Needs the book in ``_build/html``. Headless Chromium draws a solid without a graphics card, and so
turns it as a coarser draft.
"""

from pathlib import Path
from statistics import median

from chromium import chromium, wait_until_live
from playwright.sync_api import Browser

from jointlib.book.server import serving

SITE = Path(__file__).resolve().parent.parent / "_build" / "html"
PLAY = '[data-action="play"]'
SECONDS = 3

# A screen frame counts only if the picture has changed since the one before it.
RATE = """async (output, seconds) => {
  let [changed, shown] = [false, 0];
  const watcher = new MutationObserver(() => (changed = true));
  watcher.observe(output, { childList: true, subtree: true, attributes: true });
  const start = await new Promise(requestAnimationFrame);
  for (let now = start; now - start < 1000 * seconds; now = await new Promise(requestAnimationFrame)) {
    shown += changed;
    changed = false;
  }
  watcher.disconnect();
  return shown / seconds;
}"""
TURNING = """async (solid, seconds) => {
  const canvas = solid.shadowRoot.querySelector("canvas");
  const seen = new Set();
  const start = await new Promise(requestAnimationFrame);
  for (let now = start; now - start < 1000 * seconds; now = await new Promise(requestAnimationFrame)) {
    seen.add(canvas.dataset.turn);
    solid.move(1, 0, 1);
  }
  return seen.size / seconds;
}"""


def turning(browser: Browser, address: str) -> float:
    """The calculator's cage, turned by a degree at each frame."""
    with browser.new_page(viewport={"width": 1366, "height": 768}) as tab:
        tab.goto(address + "chapters/calculator.html", timeout=180_000)
        wait_until_live(tab)
        tab.get_by_role("button", name="Show the cage").click()
        tab.locator(".jl-solid").scroll_into_view_if_needed()
        tab.locator(".jl-solid canvas[data-turn]").wait_for()
        return float(tab.locator(".jl-solid").evaluate(TURNING, SECONDS))


def main() -> None:
    """Print the figures."""
    rates = {}
    with serving(SITE) as address, chromium() as browser:
        pages = [page for page in sorted(SITE.glob("chapters/**/*.html")) if PLAY[1:-1] in page.read_text("utf-8")]
        for page in pages:
            with browser.new_page(viewport={"width": 1366, "height": 768}, reduced_motion="reduce") as tab:
                tab.goto(address + page.relative_to(SITE).as_posix(), timeout=180_000)
                wait_until_live(tab)
                for root in tab.locator(f".jl-explorer:has({PLAY})").all():
                    played = root.locator(".jl-transport input").first
                    played.press("Home")
                    wait_until_live(tab)
                    root.locator(PLAY).click()
                    rates[root.get_attribute("data-explorer")] = root.locator(".jl-output").evaluate(RATE, SECONDS)
                    root.locator(PLAY).click()
        cage = turning(browser, address)
    print(f"{len(rates)} explorers play, on {len(pages)} pages; frames a second over {SECONDS} s (target: at least 30)")
    print(f"median: {median(rates.values()):.0f}")
    for name, rate in sorted(rates.items(), key=lambda item: item[1]):
        print(f"{name}: {rate:.0f}")
    print(f"the calculator's cage, turning: {cage:.0f} (target: at least 30)")


if __name__ == "__main__":
    main()
