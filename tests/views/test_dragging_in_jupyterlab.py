"""A handle dragged, and an explorer played, in a real JupyterLab."""

from chromium import chromium
from jupyterlab_page import running_notebook
from playwright.sync_api import expect


def test_a_handle_moves_the_slider_and_play_moves_the_handle():
    cell = "from jointlib.notebook import show\nshow('front.motion')"
    with chromium() as browser, running_notebook(browser, cell) as tab:
        tab.locator('.jl-widget[data-handles="live"]').wait_for()
        handle, reading = tab.locator(".jl-handle"), tab.locator(".widget-readout")
        handle.hover()
        tab.mouse.down()
        tab.mouse.move(0, handle.bounding_box()["y"], steps=3)
        tab.mouse.up()
        expect(handle).to_have_attribute("aria-valuenow", "-4", timeout=60_000)
        expect(reading).to_have_text("-4", timeout=60_000)
        for value in ("-3.95", "-3.9"):
            handle.press("ArrowRight")
            expect(handle).to_have_attribute("aria-valuenow", value, timeout=60_000)
        tab.locator(".widget-play button").first.click()
        tab.wait_for_function("document.querySelector('.jl-handle').getAttribute('aria-valuenow') > 0")
