"""Every page under axe-core in both themes, and on a phone."""

import pytest
from built import PAGES, reading
from chromium import typeset, without_python

from jointlib.book import npm

PHONE = {"width": 375, "height": 700}
AXE = "axe-core@4.14.1"
# A formula's glyphs are hidden from screen readers, and an SVG is one image with one label. Their thousands of parts
# would take most of axe's time, so each is emptied and keeps its size.
HOLLOW_OUT = """() => {
  const formulas = [...document.querySelectorAll("mjx-container")].map((math) => [math, math.scrollWidth]);
  for (const [math, width] of formulas) {
    math.style.minWidth = `${width}px`;
    math.replaceChildren("x");
  }
  for (const picture of document.querySelectorAll(".jl-picture svg")) picture.replaceChildren();
}"""
FINDINGS = """async (only) => {
  const { violations } = await axe.run(document, { resultTypes: ["violations"], ...(only && { runOnly: only }) });
  return violations
    .filter(({ impact }) => ["serious", "critical"].includes(impact))
    .map(({ id, nodes }) => `${id}, ${nodes.length} times: ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`);
}"""
COLOUR_RULES = ["color-contrast", "link-in-text-block"]
UNDESCRIBED = "article :is(.jl-picture svg:is(:not([aria-label]), [aria-label='']), img:is(:not([alt]), [alt='']))"


@pytest.mark.parametrize("page", PAGES)
def test_the_page_is_accessible(browser, address, page):
    with reading(browser, address, color_scheme="light", viewport=PHONE) as tab:
        without_python(tab)
        tab.goto(f"{address}{page}.html")
        tab.add_style_tag(content="* { transition: none !important; }")
        tab.evaluate("document.querySelectorAll('article details').forEach(details => details.open = true)")
        typeset(tab)
        findings = []
        if (width := tab.evaluate("document.documentElement.scrollWidth")) > PHONE["width"]:
            findings.append(f"on a phone the page is {width} px wide")

        tab.evaluate(HOLLOW_OUT)
        tab.set_viewport_size({"width": 1280, "height": 800})
        tab.add_script_tag(path=npm.package(AXE) / "axe.min.js")
        findings += tab.evaluate(FINDINGS)
        if tab.locator(UNDESCRIBED).count():
            findings.append("a picture has no text alternative")

        tab.emulate_media(color_scheme="dark")
        tab.wait_for_selector("html[data-theme=dark]")
        findings += [f"dark: {finding}" for finding in tab.evaluate(FINDINGS, COLOUR_RULES)]
    assert not findings, "\n".join(findings)
