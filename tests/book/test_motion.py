"""Playing, dragging and stepping, on the front page, as a reader does them."""

import pytest
from built import FRONT, assert_shows, reading
from chromium import wait_until_live
from playwright.sync_api import expect

from jointlib.exhibits import find_explorer

NEVER_STARTS = "window.jointlib = { python: () => ({ started: new Promise(() => {}) }) };"
FRAMES = "async count => { for (let i = 0; i < count; i++) await new Promise(requestAnimationFrame); }"


@pytest.fixture(scope="module")
def tab(browser, address):
    with reading(browser, address, reduced_motion="reduce", has_touch=True) as opened:
        opened.goto(address + FRONT)
        wait_until_live(opened)
        yield opened


def explorer_in(tab, name):
    root = tab.locator(f'[data-explorer="front.{name}"]')
    root.evaluate("root => root.scrollIntoView({behavior: 'instant'})")
    return root


def sway(root):
    return float(root.locator('input[name="sway"]').input_value())


def centre(handle):
    box = handle.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def wait_for_another_picture(tab, root):
    before = root.locator(".jl-output").inner_html()
    changed = "([root, before]) => root.querySelector('.jl-output').innerHTML !== before"
    tab.wait_for_function(changed, arg=[root.element_handle(), before])


def test_the_joint_moves_before_python_has_started(browser, address):
    with browser.new_context() as context:
        context.route("**/python.js*", lambda route: route.fulfill(body=NEVER_STARTS, content_type="text/javascript"))
        tab = context.new_page()
        tab.goto(address + FRONT)
        root = explorer_in(tab, "motion")
        for _ in range(3):
            wait_for_another_picture(tab, root)
        expect(root).to_have_attribute("data-state", "loading")


def test_nothing_starts_unasked_for_a_reader_who_wants_less_motion(tab):
    root = explorer_in(tab, "motion")
    tab.evaluate(FRAMES, 10)
    assert sway(root) == find_explorer("front.motion").defaults["sway"]


def test_it_plays_rests_out_of_view_and_pauses_on_a_computed_frame(tab):
    root = explorer_in(tab, "two-ways")
    root.get_by_role("button", name="Play").click()
    for _ in range(3):
        wait_for_another_picture(tab, root)
    tab.evaluate("scrollTo({top: document.body.scrollHeight, behavior: 'instant'})")
    tab.evaluate(FRAMES, 5)
    rested = sway(root)
    tab.evaluate(FRAMES, 20)
    assert sway(root) == rested
    wait_for_another_picture(tab, explorer_in(tab, "two-ways"))
    root.get_by_role("button", name="Pause").click()
    drawn = "(_, html) => Object.assign(document.createElement('div'), {innerHTML: html}).innerHTML"
    frame = root.evaluate(drawn, find_explorer("front.two-ways").render({"sway": sway(root)}))
    expect(root.locator(".jl-output")).to_have_js_property("innerHTML", frame)


def test_scrubbing_takes_over_from_the_player(tab):
    root = explorer_in(tab, "two-ways")
    root.get_by_role("button", name="Play").click()
    root.locator('input[name="sway"]').press("Home")
    expect(root.get_by_role("button", name="Play")).to_be_visible()
    assert sway(root) == -4


@pytest.mark.parametrize(("event", "details"), [("keydown", {"key": "Home"}), ("pointerdown", {})])
def test_taking_hold_of_the_slider_stops_the_player_even_if_it_does_not_move(tab, event, details):
    root = explorer_in(tab, "two-ways")
    root.get_by_role("button", name="Play").click()
    root.locator('input[name="sway"]').dispatch_event(event, details)  # a made-up event never moves a slider
    expect(root.get_by_role("button", name="Play")).to_be_visible()


def test_a_handle_follows_the_mouse_and_the_slider_follows_it(tab):
    root = explorer_in(tab, "frame")
    x, y = centre(root.locator(".jl-handle"))
    tab.mouse.move(x, y)
    tab.mouse.down()
    tab.mouse.move(x - 70, y + 30, steps=4)
    tab.mouse.up()
    wait_until_live(tab)
    assert centre(root.locator(".jl-handle")) == pytest.approx((x - 70, y), abs=1.5)
    assert float(root.locator(".jl-handle").get_attribute("aria-valuenow")) == sway(root) < 1


def test_a_handle_follows_a_finger_while_the_picture_is_redrawn_under_it(tab):
    root = explorer_in(tab, "frame")
    (x, y), scrolled = centre(root.locator(".jl-handle")), tab.evaluate("scrollY")
    screen = tab.context.new_cdp_session(tab)
    screen.send("Input.dispatchTouchEvent", {"type": "touchStart", "touchPoints": [{"x": x, "y": y}]})
    for moved in (20, 40):
        screen.send(
            "Input.dispatchTouchEvent", {"type": "touchMove", "touchPoints": [{"x": x - moved, "y": y - moved}]}
        )
        tab.evaluate(FRAMES, 2)
        wait_until_live(tab)
    screen.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    assert centre(root.locator(".jl-handle")) == pytest.approx((x - 40, y), abs=1.5)
    assert tab.evaluate("scrollY") == scrolled


def test_a_handle_keeps_the_keyboard_through_redraws(tab):
    root = explorer_in(tab, "frame")
    root.locator(".jl-handle").focus()
    for key, value in (("Home", -4), ("ArrowRight", -3.95), ("Shift+ArrowRight", -3.45), ("ArrowLeft", -3.5)):
        tab.keyboard.press(key)
        wait_until_live(tab)
        assert sway(root) == value
        expect(root.locator(".jl-handle")).to_be_focused()


def test_a_derivation_steps_both_ways_and_prints_whole(tab):
    root, explorer = explorer_in(tab, "forces"), find_explorer("front.forces")
    for button, step in (("Back", 1), ("Next", 2), ("Next", 3), ("Back", 2)):
        root.get_by_role("button", name=button).click()
        wait_until_live(tab)
        assert_shows(root, explorer, {"step": step})
    tab.emulate_media(media="print")
    printed = root.inner_text()
    tab.emulate_media(media="screen")
    assert explorer.panels({"step": 4})[-1].text in printed
    assert explorer.panels({"step": 2})[-1].text not in printed
