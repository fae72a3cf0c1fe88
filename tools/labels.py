"""Find overlapping and clipped labels, as Chromium sets them, in the explorers and figures of some chapters."""

import argparse
import sys
from collections.abc import Iterator, Sequence

from chromium import chromium
from playwright.sync_api import Page

from jointlib import exhibits
from jointlib.views.chart_layout import to_picture
from jointlib.views.explorer import Explorer, Slider, Stepper, Values
from jointlib.views.form import within
from jointlib.views.panels import Drawn, Panel
from jointlib.views.svg import to_svg

# A text's box is taller than its letters, so a fifth is taken off its top and its foot.
_FAULTS = """svgs => svgs.map(source => {
  document.body.innerHTML = source;
  const frame = document.body.firstChild.getBoundingClientRect();
  const labels = [...document.querySelectorAll("text")].filter(text => text.textContent.trim()).map(text => {
    const { left, top, right, bottom, width, height } = text.getBoundingClientRect();
    const [x, y] = text.hasAttribute("transform") ? [width / 5, 0.5] : [0.5, height / 5];
    return { words: text.textContent, left: left + x, right: right - x, top: top + y, bottom: bottom - y };
  });
  const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  const cut = a => a.left < frame.left - 1 || a.right > frame.right + 1 || a.top < frame.top - 1
    || a.bottom > frame.bottom + 1;
  return labels.flatMap((a, i) => [
    ...(cut(a) ? [`"${a.words}" is clipped`] : []),
    ...labels.slice(i + 1).filter(b => meet(a, b)).map(b => `"${a.words}" overlaps "${b.words}"`),
  ]);
})"""


def settings(explorer: Explorer) -> Iterator[Values]:
    """Its default, each slider's ends, and each step of a derivation."""
    yield {}
    for control in explorer.controls:
        if isinstance(control, Stepper):
            yield from ({control.name: step} for step in range(int(control.low), int(control.high) + 1))
        elif isinstance(control, Slider):
            yield from ({control.name: end} for end in (control.low, control.high))


def label_faults(tab: Page, shown: dict[str, Sequence[Panel]]) -> list[str]:
    """What is wrong with the labels of some named sets of panels, in words."""
    svgs = {
        to_svg(to_picture(panel)): name
        for name, panels in reversed(shown.items())
        for panel in within(panels)
        if isinstance(panel, Drawn)
    }
    found = zip(svgs.values(), tab.evaluate(_FAULTS, list(svgs)), strict=True)
    return [f"{name}: {fault}" for name, faults in found for fault in faults]


def explorer_faults(tab: Page, explorer: Explorer) -> list[str]:
    """The faults at each of its ``settings``."""
    return label_faults(tab, {f"{explorer.id} {values}": explorer.panels(values) for values in settings(explorer)})


def main() -> None:
    """The command line."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("starts", nargs="+", help="how the ids or figure numbers begin, such as: interior. 3-")
    starts = tuple(parser.parse_args().starts)
    figures = [figure for figure in exhibits.every_figure() if figure.number.startswith(starts)]
    explorers = [explorer for explorer in exhibits.every_explorer() if explorer.id.startswith(starts)]
    with chromium() as browser:
        tab = browser.new_page()
        faults = label_faults(tab, {f"figure {figure.number}": figure.panels() for figure in figures if figure.panels})
        faults += [fault for explorer in explorers for fault in explorer_faults(tab, explorer)]
    print(*faults, f"{len(faults)} faults in {len(explorers)} explorers and {len(figures)} figures.", sep="\n")
    sys.exit(bool(faults))


if __name__ == "__main__":
    main()
