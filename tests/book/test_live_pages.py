"""Every page in Chromium, under a sub-path and with other hosts blocked. Explorers are found, not listed."""

import re

import pytest
from built import PAGES, ROOT, assert_shows, new_reader, visiting
from chromium import typeset, wait_until_live
from preview import LAPTOP, too_tall

from jointlib.exhibits import every_explorer, find_explorer
from jointlib.views.explorer import Choice, Slider, Toggle
from jointlib.views.markup import folded_controls, visible_groups

BAD_TEX = "mjx-merror, mjx-mtext[style*='red'], .math:not(:has(mjx-container))"


def other_value(control):
    if isinstance(control, Slider):
        steps = round((control.high - control.low) / control.step)
        choices = [round(control.low + control.step * round(share * steps), 9) for share in (0.4, 0.7)]
        return max(choices, key=lambda value: abs(value - control.default))
    if isinstance(control, Choice):
        return next((option for option in control.options if option != control.default), control.default)
    if isinstance(control, Toggle):
        return not control.default
    return f"{float(control.default) * 1.1:.4g}" if re.fullmatch(r"[\d.]+", control.default) else control.default


def operate(field, control, value):
    if isinstance(control, Choice):
        field.select_option(value, force=True)
    elif isinstance(control, Toggle):
        field.press("Space")
    else:
        field.fill(f"{value:.10g}" if isinstance(control, Slider) else value, force=True)


@pytest.fixture(scope="module")
def reader(browser):
    """One reader sees every page on a laptop, and nothing plays unasked."""
    with new_reader(browser, viewport=LAPTOP, reduced_motion="reduce") as context:
        yield context


@pytest.mark.parametrize("page", PAGES)
def test_each_explorer_goes_live_fits_a_laptop_and_agrees_with_cpython(reader, address, page):
    with visiting(reader, address) as tab:
        tab.goto(f"{address}{page}.html")
        typeset(tab)
        assert tab.locator(BAD_TEX).evaluate_all("found => found.map(bad => bad.closest('.math').textContent)") == []
        wait_until_live(tab)
        assert too_tall(tab) == {}
        for root in tab.locator(".jl-explorer").all():
            explorer = find_explorer(root.get_attribute("data-explorer"))
            assert root.get_attribute("data-state") == "live", root.locator(".jl-message").inner_text()
            assert_shows(root, explorer, {})
            values = {}
            root.locator("details").evaluate_all("folds => folds.forEach((fold) => (fold.open = true))")
            shown = [control for _, group in visible_groups(explorer) for control in group]
            for control in [*shown, *folded_controls(explorer)][:8]:
                values[control.name] = other_value(control)
                operate(root.locator(f'[name="{control.name}"]'), control, values[control.name])
                if explorer.follow:  # what it shows depends on each frame that was drawn
                    wait_until_live(tab)
                    values |= explorer.followed(values)
            wait_until_live(tab)
            assert explorer.render(values) != explorer.render(), f"the controls of {explorer.id} change nothing"
            assert_shows(root, explorer, values)


def test_these_tests_visit_every_page_and_every_notebook_is_a_page(site):
    assert {file.relative_to(site).with_suffix("").as_posix() for file in site.glob("chapters/**/*.html")} == set(PAGES)
    notebooks = [file.relative_to(ROOT) for file in ROOT.glob("chapters/**/*.ipynb") if "checkpoint" not in file.name]
    assert {file.with_suffix("").as_posix() for file in notebooks} <= set(PAGES)


def test_every_explorer_is_on_some_page(site):
    html = "".join((site / f"{page}.html").read_text(encoding="utf-8") for page in PAGES)
    assert set(re.findall(r'data-explorer="([^"]+)"', html)) == {explorer.id for explorer in every_explorer()}
