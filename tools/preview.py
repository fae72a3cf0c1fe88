"""Build some pages alone in a new temporary folder, print their warnings, and take screenshots of them."""

import argparse
import contextlib
import io
import json
import re
import sys
import tempfile
from pathlib import Path

from chromium import chromium, typeset, wait_until_live, without_python
from PIL import Image
from playwright.sync_api import Page

from jointlib.book.builder import build, source_folder
from jointlib.book.server import serving

BIBLIOGRAPHY = Path("chapters/bibliography.md")
# What a page built alone cannot help: links to the pages that are left out.
ELSEWHERE = re.compile(
    r"undefined label|unknown document|Unknown source document|reference target not found|term not in glossary"
)
LAPTOP = {"width": 1366, "height": 768}
TALLEST = 700


def too_tall(page: Page) -> dict[str, int]:
    """The explorers, forms aside, whose title, drawings and controls do not fit a laptop, with their heights in px."""
    heights = page.locator(".jl-explorer:not(.jl-form)").evaluate_all(
        """roots => roots.map(root => [root.dataset.explorer, Math.round(
            root.querySelector(".jl-body").getBoundingClientRect().bottom - root.getBoundingClientRect().top)])"""
    )
    return {name: height for name, height in heights if height > TALLEST}


def build_alone(pages: list[Path], work: Path) -> list[str]:
    """Build the pages into ``work/html``, and return Sphinx's warnings."""
    pages = list(dict.fromkeys([*pages, BIBLIOGRAPHY]))
    names = [page.with_suffix("").as_posix() for page in pages]
    toc = {"root": names[0]} | ({"entries": [{"file": name} for name in names[1:]]} if names[1:] else {})
    (work / "toc.yml").write_text(json.dumps(toc))
    overrides = {"external_toc_path": str(work / "toc.yml"), "include_patterns": [page.as_posix() for page in pages]}
    with contextlib.redirect_stderr(io.StringIO()) as log:
        build(work / "html", overrides, quiet=True)
    text = re.sub(r"\x1b\[[0-9;]*m", "", log.getvalue())
    return [warning.strip() for warning in re.split(r"(?m)^(?=\S*\s?(?:WARNING|ERROR|CRITICAL))", text) if warning]


def photograph(page: Page, stem: Path, height: int) -> None:
    """Write the page in slices ``height`` pixels tall, with its solutions open and no explorer veiled."""
    page.evaluate("document.querySelectorAll('article details:not(.jl-more)').forEach(details => details.open = true)")
    page.evaluate("document.querySelectorAll('.jl-veil button').forEach(button => button.click())")
    typeset(page)
    for problem in page.locator("mjx-merror").all():
        print("MathJax error:", problem.get_attribute("data-mjx-error"))
    page.add_style_tag(content="* { transition: none !important; }")  # a tall screenshot resizes the window
    left = page.locator("main").evaluate("main => main.getBoundingClientRect().left")
    whole = Image.open(io.BytesIO(page.screenshot(full_page=True, timeout=180_000)))
    for number, top in enumerate(range(0, whole.height, height), 1):
        path = f"{stem}-{number}.png"
        whole.crop((left, top, whole.width, min(top + height, whole.height))).save(path, compress_level=1)
        print(path)


def main() -> None:
    """The command line."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pages", nargs="+", type=Path, help=".ipynb or .md files under chapters/")
    parser.add_argument("--phone", action="store_true", help="375 px wide")
    parser.add_argument("--dark", action="store_true", help="in the dark theme")
    parser.add_argument("--live", action="store_true", help="start Python in the page, as a reader's browser does")
    parser.add_argument("--no-shots", action="store_true", help="only build, and print the warnings")
    parser.add_argument("--height", type=int, default=1500, help="of each screenshot, in px (default 1500)")
    args = parser.parse_args()
    for page in args.pages:
        if not page.is_file() or not page.resolve().is_relative_to(source_folder() / "chapters"):
            parser.error(f"{page} is not a file under chapters/")
    pages = [page.resolve().relative_to(source_folder()) for page in args.pages]
    work = Path(tempfile.mkdtemp(prefix="jointlib-preview-"))
    warnings = [warning for warning in build_alone(pages, work) if not ELSEWHERE.search(warning)]
    print("\n".join(warnings) or "No warnings.", f"\nBuilt in {work / 'html'}")
    if not args.no_shots:
        with serving(work / "html") as address, chromium() as browser:
            size = {"width": 375, "height": 800} if args.phone else LAPTOP
            tab = browser.new_page(viewport=size, color_scheme="dark" if args.dark else "light")
            tab.on("pageerror", lambda error: print("Page error:", error))
            if not args.live:
                without_python(tab)
            for page in pages:
                tab.goto(address + page.with_suffix(".html").as_posix(), timeout=120_000)
                if args.live:
                    wait_until_live(tab)
                if not args.phone:
                    for name, height in too_tall(tab).items():
                        print(f"{name} is {height} px tall; a laptop has room for {TALLEST}.")
                photograph(tab, work / "-".join(page.with_suffix("").parts[1:]), args.height)
    sys.exit(bool(warnings))


if __name__ == "__main__":
    main()
