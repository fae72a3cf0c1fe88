"""Patching one frame into the next leaves what writing it afresh would."""

import random

from jointlib.book.runtime import PACKAGE
from jointlib.exhibits import every_explorer

DIFFERING = """(frames) => frames.flatMap((html, i) => {
  const [patched, afresh] = document.body.children;
  jointlib.patch(patched, html);
  afresh.innerHTML = html;
  return patched.isEqualNode(afresh) ? [] : [i];
})"""


def test_any_explorers_panels_can_follow_any_others(browser):
    frames = [explorer.render() for explorer in every_explorer()] + ["", "text", "<p>a<b>b</b></p>", "<p id=x>a</p>"]
    frames += random.Random(1).sample(frames, len(frames))
    with browser.new_page() as tab:
        tab.set_content("<div></div><div></div>")
        tab.add_script_tag(path=PACKAGE / "book" / "static" / "patch.js")
        assert tab.evaluate(DIFFERING, frames) == []
