"""The lectures in Chromium, with every other host blocked, as a teacher would show them."""

import re

import pytest
from built import reading
from chromium import typeset, wait_until_live, without_python
from playwright.sync_api import expect

from jointlib.book.lectures.slide import lectures
from jointlib.exhibits import find_question
from jointlib.views.questions import Prediction

LECTURES = lectures()
# What does not fit: anything that leaves the slide, or is scaled down until the back row cannot read it.
MISFITS = """() => Reveal.getSlides().flatMap((slide, index) => {
  Reveal.slide(index);
  const frame = slide.getBoundingClientRect();
  const outside = [...slide.querySelectorAll("h2, li.fragment, mjx-math, .jl-stage > div")].some((part) => {
    const box = part.getBoundingClientRect();
    return box.bottom > frame.bottom + 1 || box.right > frame.right + 1;
  });
  const small = [...slide.querySelectorAll(".jl-stage > div")].some((content) => !(content.style.scale >= 0.7));
  return outside || small ? [slide.querySelector("h2").textContent] : [];
})"""


@pytest.mark.parametrize("lecture", LECTURES, ids=lambda lecture: lecture.name)
def test_every_slide_fits_and_is_linked_from_the_teachers_page(browser, address, site, lecture):
    assert f'href="../slides/{lecture.name}.html"' in (site / "chapters/teachers.html").read_text(encoding="utf-8")
    for slide, following in zip(lecture.slides, lecture.slides[1:], strict=False):
        if slide.question and isinstance(problem := find_question(slide.question).problem(), Prediction):
            assert following.explorer.partition(";")[0] == problem.explorer
    with reading(browser, address) as tab:
        without_python(tab)
        tab.goto(f"{address}slides/{lecture.name}.html")
        typeset(tab)
        tab.wait_for_function("Reveal.isReady()")
        assert tab.locator("mjx-merror, .jl-output .jl-error").count() == 0
        assert not re.search(
            r"\\[(\[]|\*\*|\{\.jl", "".join(tab.locator(".jl-slide > :not(.jl-stage)").all_text_contents())
        )
        shown = tab.locator(".jl-explorer").evaluate_all("found => found.map(root => root.id)")
        assert len(set(shown)) == len(shown) > 3
        assert tab.evaluate(MISFITS) == []


def test_a_teacher_takes_a_vote_and_moves_a_slider_after_the_network_has_gone(browser, address):
    lecture = LECTURES[1]
    vote = next(number for number, slide in enumerate(lecture.slides, 1) if slide.question)
    with reading(browser, address, reduced_motion="reduce") as tab:
        tab.goto(f"{address}slides/{lecture.name}.html#/{vote}")
        wait_until_live(tab)
        assert tab.locator('.jl-explorer:not([data-state="live"])').count() == 0
        tab.wait_for_function("[...document.fonts].every(font => font.status === 'loaded') && document.fonts.size")
        tab.context.set_offline(True)
        present = tab.locator("section.present")
        present.get_by_role("radio").first.check()
        present.get_by_role("button", name="Commit, and see").click()
        present.get_by_role("button", name="Go to the explorer").click()
        wait_until_live(tab)
        before = present.locator(".jl-output").inner_html()
        present.get_by_role("slider").first.press("ArrowLeft")
        wait_until_live(tab)
        assert present.locator(".jl-output").inner_html() != before
        assert tab.evaluate("Reveal.getIndices().h") == vote + 1
        tab.keyboard.press("PageDown")
        expect(tab).to_have_url(re.compile(f"#/{vote + 2}$"))
        assert tab.evaluate(MISFITS) == []
        assert tab.evaluate("localStorage.getItem('jointlib-progress')") is None
