"""Photograph the front page's comparison of strengths for the README: ``readme_picture.py BUILT_BOOK``."""

import io
import sys
from pathlib import Path

from chromium import chromium, wait_until_live
from PIL import Image

from jointlib.book.server import serving

PICTURE = Path(__file__).resolve().parent.parent / ".github" / "explorer.png"

if __name__ == "__main__":
    with serving(Path(sys.argv[1])) as address, chromium() as browser:
        page = browser.new_page(viewport={"width": 1280, "height": 1200}, device_scale_factor=1.5)
        page.goto(address + "chapters/index.html")
        wait_until_live(page)
        shot = page.locator('[data-explorer="front.idea"]').screenshot()
    Image.open(io.BytesIO(shot)).convert("RGB").quantize(128, Image.Quantize.MAXCOVERAGE).save(PICTURE, optimize=True)
