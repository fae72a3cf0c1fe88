"""The calculator's cage in Chromium: it turns, keeps its turn, and has a still for want of WebGL."""

from built import reading
from chromium import wait_until_live
from playwright.sync_api import expect

expect.set_options(timeout=60_000)
COLOURS = """canvas => {
  const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  const leads = (i, k) => [0, 1, 2].every(other => other === k || data[i + k] > data[i + other] + 20);
  return [0, 1, 2].map(k => Array.from({ length: data.length / 4 }).filter((_, i) => leads(4 * i, k)).length);
}"""


def shown_cage(tab, address):
    tab.goto(address + "chapters/calculator.html")
    wait_until_live(tab)
    expect(tab.locator(".jl-solid")).to_have_count(0)
    tab.get_by_role("button", name="Show the cage").click()
    expect(tab.get_by_role("button", name="Hide the cage")).to_be_focused()
    tab.locator(".jl-solid").scroll_into_view_if_needed()
    return tab.locator(".jl-solid")


def test_it_turns_by_keys_and_mouse_and_keeps_its_turn_through_a_redraw(browser, address):
    with reading(browser, address, reduced_motion="reduce") as tab:
        solid = shown_cage(tab, address)
        canvas = solid.locator("canvas")
        expect(canvas).to_have_attribute("data-turn", "32 20 100")
        assert min(canvas.evaluate(COLOURS)) > 200, "red hoops, green column bars and blue beam bars"
        expect(solid.locator("svg")).to_be_hidden()
        for key in ("ArrowLeft", "+"):
            solid.press(key)
        expect(canvas).to_have_attribute("data-turn", "42 20 125")
        canvas.hover(position={"x": 100, "y": 100})
        box = canvas.bounding_box()
        tab.mouse.down()
        tab.mouse.move(box["x"] + 200, box["y"] + 100)
        tab.mouse.up()
        expect(canvas).not_to_have_attribute("data-turn", "42 20 125")
        turn = canvas.get_attribute("data-turn")

        tab.locator('[name="beam_top_bars"]').fill("12-D25")
        expect(tab.locator(".jl-cage")).to_contain_text("Not all the bars fit")
        solid.scroll_into_view_if_needed()
        expect(canvas).to_have_attribute("data-turn", turn)
        solid.press("Home")
        expect(canvas).to_have_attribute("data-turn", "32 20 100")


def test_without_webgl_it_is_a_still(browser, address):
    with reading(browser, address) as tab:
        tab.add_init_script("HTMLCanvasElement.prototype.getContext = () => { window.refused = true; return null; }")
        solid = shown_cage(tab, address)
        tab.wait_for_function("window.refused")
        expect(solid.locator("svg")).to_be_visible()
        expect(solid.locator("canvas")).to_be_hidden()
