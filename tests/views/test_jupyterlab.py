"""A slider dragged in a real JupyterLab."""

from chromium import chromium
from jupyterlab_page import running_notebook
from playwright.sync_api import expect

from jointlib.exhibits import find_explorer


def test_dragging_a_slider_redraws_the_explorer():
    idea = find_explorer("front.idea")
    first, last = (idea.panels(values)[-1].text for values in ({}, {"column_steel": idea.controls[0].high}))
    assert first != last
    cell = "from jointlib.notebook import show\nshow('front.idea')"
    with chromium() as browser, running_notebook(browser, cell) as tab:
        verdict = tab.locator(".jl-verdict")
        verdict.wait_for()
        tab.locator(".noUi-handle").wait_for()
        expect(verdict).to_have_text(first)
        tab.locator(".noUi-handle").hover()
        tab.mouse.down()
        tab.mouse.move(tab.viewport_size["width"] - 1, 300, steps=5)  # past the track's end, however it is laid out
        tab.mouse.up()
        expect(verdict).to_have_text(last, timeout=30_000)
        expect(tab.locator(".jl-picture svg").first).to_be_visible()
