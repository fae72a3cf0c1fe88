"""Photograph an explorer at evenly spaced values of one slider, as a strip of frames in one picture."""

import argparse

from chromium import chromium

from jointlib.exhibits import find_explorer
from jointlib.views import markup
from jointlib.views.chart import steps


def main() -> None:
    """The command line."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("explorer", help="its id")
    parser.add_argument("out", help="the PNG file to write")
    parser.add_argument("--slider", help="default: the one that plays, or else the first control")
    parser.add_argument("--frames", type=int, default=6)
    args = parser.parse_args()
    explorer = find_explorer(args.explorer)
    slider = explorer.slider(args.slider or (explorer.play.control if explorer.play else explorer.controls[0].name))
    values = dict.fromkeys(slider.nearest(value) for value in steps(slider.low, slider.high, args.frames))
    frames = "".join(f"<div>{slider.name} = {value:g}{explorer.render({slider.name: value})}</div>" for value in values)
    layout = "body{display:grid;grid-template-columns:1fr 1fr;gap:12px;font-family:sans-serif}"
    with chromium() as browser:
        tab = browser.new_page(viewport={"width": 1520, "height": 400})
        tab.set_content(f"<style>{markup.stylesheet()}{layout}</style>{frames}")
        tab.screenshot(path=args.out, full_page=True)


if __name__ == "__main__":
    main()
