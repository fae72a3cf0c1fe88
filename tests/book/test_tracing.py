"""Tracing a loop by hand: the page remembers where the reader has dragged the joint."""

import pytest
from built import assert_shows, reading
from chromium import wait_until_live
from playwright.sync_api import expect

from jointlib import Hysteresis, specimen
from jointlib.exhibits import find_explorer
from jointlib.prose import kNm

TRACE = find_explorer("loops.trace")


def drag(tab, root, *moves):
    """Hold the knob and move it sideways by each number of pixels in turn; gives the rotation (%) at each stop."""
    box, stops = root.locator(".jl-handle").bounding_box(), []
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    tab.mouse.move(x, y)
    tab.mouse.down()
    for move in moves:
        tab.mouse.move(x := x + move, y, steps=3)
        tab.evaluate("async () => { for (let i = 0; i < 2; i++) await new Promise(requestAnimationFrame); }")
        wait_until_live(tab)
        stops.append(float(root.locator('input[name="rotation"]').input_value()))
    tab.mouse.up()
    wait_until_live(tab)
    return stops


def test_a_dragged_joint_remembers_its_reversals_until_it_is_reset(browser, address):
    model = Hysteresis(specimen("B02"))
    with reading(browser, address, reduced_motion="reduce") as tab:
        tab.goto(address + "chapters/06-hysteresis/4-loops.html")
        root = tab.locator('[data-explorer="loops.trace"]')
        root.evaluate("root => root.scrollIntoView({behavior: 'instant'})")
        wait_until_live(tab)

        right, left, back = stops = drag(tab, root, 100, -190, 115)
        assert right > 3 and left < -3 and 0.5 < back < 1.4
        slack, new = model.moments([stop / 100 for stop in stops])[-1], model.moments([back / 100])[-1]
        assert slack < new / 10
        expect(root.locator(".jl-output")).to_contain_text(kNm(slack))
        expect(root.locator(".jl-output")).to_contain_text("Slipping")
        assert_shows(root, TRACE, {"rotation": back, "path": f"{right} {left} {back}"})

        root.locator(".jl-handle").press("End")
        expect(root.locator(".jl-output")).to_contain_text("On the backbone")
        assert_shows(root, TRACE, {"rotation": 5, "path": f"{right} {left} 5"})

        root.get_by_role("button", name="Reset").click()
        expect(root.locator(".jl-output")).to_contain_text("At rest")
        assert drag(tab, root, 25) == pytest.approx([back], abs=0.051)
        expect(root.locator(".jl-output")).to_contain_text("On the backbone")
