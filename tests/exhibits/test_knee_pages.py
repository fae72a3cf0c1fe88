"""Chapter 5's explorers, figures and drawings show what the mechanics gives."""

import math
from dataclasses import replace
from itertools import pairwise

import pytest
from joints import assert_in_equilibrium

from jointlib.exhibits import every_figure, find_explorer
from jointlib.exhibits.knee.blocks import block_moves
from jointlib.exhibits.knee.derivations import DERIVATIONS
from jointlib.exhibits.knee.drawings import beam_side, body_picture
from jointlib.exhibits.knee.explorers import EXPLORERS
from jointlib.exhibits.knee.figures import NUMERALS
from jointlib.exhibits.knee.roof import ROOF
from jointlib.exhibits.knee.working import (
    closing_limit_working,
    closing_working,
    opening_limit_working,
    opening_working,
)
from jointlib.mechanics import knee
from jointlib.mechanics.knee.layout import lay_out
from jointlib.specimens import specimen, specimen_test
from jointlib.views.chart import Chart, Line, Points
from jointlib.views.explorer import Choice, Slider
from jointlib.views.joint_drawing import bar_lines, extent
from jointlib.views.panels import Equation, Note, Term
from jointlib.views.picture import Path, Picture

FIGURES = [figure for figure in every_figure() if figure.number.startswith("5-")]


@pytest.mark.parametrize("explorer", EXPLORERS, ids=lambda explorer: explorer.id)
def test_the_ends_of_every_control_give_a_drawing_inside_its_frame(explorer):
    settings = [{c.name: end} for c in explorer.controls if isinstance(c, Slider) for end in (c.low, c.high)]
    settings += [{c.name: option} for c in explorer.controls if isinstance(c, Choice) for option in c.options[-2:]]
    for values in settings:
        for panel in explorer.panels(values):
            assert not (isinstance(panel, Note) and panel.kind == "error"), (values, panel)
            assert not (isinstance(panel, Picture) and panel.outside_frame()), values


@pytest.mark.parametrize(
    ("explorer", "values", "title"),
    [
        ("knee.opening", {}, "Opening I:"),
        ("knee.opening", {"column_steel": 700}, "Opening II:"),
        ("knee.opening", {"bottom_anchorage": 0.6}, "Opening III:"),
        ("knee.closing", {}, "Closing I:"),
        ("knee.closing", {"column_steel": 300}, "Closing II:"),
    ],
)
def test_the_governing_mechanism_is_drawn_and_no_other_is_marked(explorer, values, title):
    def heading(show):
        return find_explorer(explorer).panels(values | {"show": show})[0].shapes[0].text

    assert heading("the weakest").startswith(title)
    assert [text for text in map(heading, NUMERALS) if "weakest" in text] == [heading("the weakest")]


def test_a_measured_point_shows_only_for_the_specimen_as_tested():
    explorer = find_explorer("knee.opening")

    def markers(values):
        chart = next(panel for panel in explorer.panels(values) if isinstance(panel, Chart))
        return {series.label: series.points[0][1] for series in chart.series if isinstance(series, Points)}

    for name, preset in explorer.presets.items():
        assert markers(preset) == pytest.approx(
            {
                f"{name}, measured": specimen_test(name).peak_moment("opening") / 1e6,
                "this joint": knee.ultimate(specimen(name), "opening").moment / 1e6,
            }
        )
    assert list(markers({"column_anchorage": 0.8})) == ["this joint"]


@pytest.mark.parametrize("direction", ["opening", "closing"])
def test_the_drawn_blocks_stretch_the_bars_that_yield(direction):
    joint = specimen("V01")
    for result in knee.mechanisms(joint, direction):
        moves = block_moves(lay_out(joint), result, 0.01)
        for symbol, at in result.yielded:
            pulls = [(moves[b.name], f) for b in result.bodies for f in b.forces if f.symbol == symbol]
            # Each body moves against the bar's pull on it, taken together: the bar absorbs work.
            work = sum((move(complex(*at)) * complex(f.fx, -f.fy)).real for move, f in pulls)
            assert len(pulls) == 2 and work < -1e4, result.mechanism


def test_the_beams_side_of_the_closing_cut_balances_without_the_strut():
    joint = specimen("V02").replace(column_mid_bars="2-D13")
    for result in knee.mechanisms(joint, "closing"):
        side = beam_side(joint, result)
        assert_in_equilibrium(replace(result, bodies=(side,)), joint)
        assert not {"T_{b}", "C_{1}"} & {force.symbol for force in side.forces}


def test_a_bar_that_pushes_is_labelled_with_its_sign():
    joint = specimen("V01")
    result = knee.ultimate(joint, "opening")
    assert f"T_{{b2}} −{-result.values['T_b2'] / 1e3:.0f}" in body_picture(joint, result, result.bodies[2]).alt


@pytest.mark.parametrize("explorer", DERIVATIONS, ids=lambda explorer: explorer.id)
def test_a_derivation_adds_one_term_a_step_and_its_printed_terms_balance(explorer):
    def terms(values):
        equation = next(panel for panel in explorer.panels(values) if isinstance(panel, Equation))
        return [term for term in equation.terms if isinstance(term, Term)]

    stepper, slider = explorer.controls[:2]
    counts = [len(terms({"step": step})) for step in range(1, stepper.high + 1)]
    assert all(after - before == 1 for before, after in pairwise(counts[:-1]))
    for value in (slider.low, slider.default, slider.high):
        shown = terms({"step": stepper.high, slider.name: value})
        numbers = [float(t.number.split()[0].replace("−", "-")) * (-1 if t.text == "M_{j}" else 1) for t in shown]
        rounding = 0.05 if "·" in shown[0].number else 0.5
        assert abs(sum(numbers)) <= rounding * len(numbers) < max(numbers) / 10


def test_the_hand_working_agrees_with_the_library():
    v01, v02 = specimen("V01"), specimen("V02")
    assert opening_working(v01)["M_j"] == pytest.approx(knee.moments(v01, "opening")[0], rel=0.015)  # V² is dropped
    by_hand, closed = closing_working(v02), knee.mechanisms(v02, "closing")[0]
    assert (by_hand["M_j"], by_hand["T_b2"]) == pytest.approx((closed.moment, closed.values["T_b2"]))
    assert opening_limit_working(v01)["T_bb"] == pytest.approx(knee.balanced(v01, "opening").values["T_bb"])
    for joint in (v01, ROOF):
        assert closing_limit_working(joint)["T_bb"] == pytest.approx(knee.balanced(joint, "closing").values["T_bb"])


@pytest.mark.parametrize("joint", [specimen("V01"), ROOF], ids=lambda joint: joint.name)
def test_the_top_bars_curve_down_into_a_tail_that_no_column_bar_hides(joint):
    bars = bar_lines(joint, extent(joint))
    (bent,) = (bar.points for bar in bars if bar.bent)
    headings = [math.degrees(math.atan2(y0 - y1, x0 - x1)) for (x0, y0), (x1, y1) in pairwise(bent)]
    assert (headings[0], headings[-1]) == pytest.approx((0, 90))
    assert all(0 < after - before < 15 for before, after in pairwise(headings))
    uprights = [bar.points[0][0] for bar in bars if bar.points[0][0] == bar.points[1][0]]
    assert min(abs(x - bent[-1][0]) for x in uprights) > joint.column_cover / 3


def test_a_closing_crack_that_cuts_off_a_wedge_runs_from_face_to_face():
    cuts = lay_out(specimen("V01"))
    for result in knee.mechanisms(specimen("V01"), "closing")[:2]:
        ((start, *_, end),) = result.cracks
        assert all(x == pytest.approx(-cuts.x) or y == pytest.approx(cuts.y) for x, y in (start, end))


def test_the_beams_knob_rises_as_the_knee_opens_and_red_shows_only_once_it_moves():
    pictures = [find_explorer("knee.cycle").panels({"rotation": turn})[0] for turn in (-4, 0, 4)]
    low, rest, high = (picture.handles[0].at[1] for picture in pictures)  # pixels run downwards
    assert low - 25 > rest > high + 25
    red = [any(isinstance(shape, Path) and shape.stroke == "red" for shape in picture.shapes) for picture in pictures]
    assert red == [True, False, True]


def test_a_wedge_that_cannot_be_held_is_shown_with_its_member():
    values = {"specimen": "V09", "mechanism": "III", "body": "side wedge", "hoops": 900}
    panels = find_explorer("knee.closing-bodies").panels(values)
    assert "column" in panels[1].alt and "drawn as part of the column" in panels[3].text


def test_every_figure_of_the_chapter_is_accounted_for():
    assert [figure.number for figure in FIGURES] == [f"5-{number}" for number in range(1, 21)]
    assert [figure.number for figure in FIGURES if figure.status == "recomputed"] == [f"5-{n}" for n in range(11, 18)]


@pytest.mark.parametrize("figure", FIGURES[10:17], ids=lambda figure: figure.number)
def test_the_joint_curve_passes_through_each_tests_own_prediction(figure):
    """So the specimens of a panel differ in nothing but what its axis shows."""
    direction = figure.title.split(":")[0].lower()
    for chart in figure.panels():
        curve = next(s for s in chart.series if isinstance(s, Line) and s.label.startswith("the joint")).points
        tests = next(s for s in chart.series if isinstance(s, Points))
        assert len(tests.names) >= 2
        for name, (x, peak) in zip(tests.names, tests.points, strict=True):
            joint = specimen(name)
            (x0, y0), (x1, y1) = next(pair for pair in pairwise(curve) if pair[1][0] >= x)
            own = knee.ultimate(joint, direction).moment / joint.volume
            assert y0 + (y1 - y0) * (x - x0) / (x1 - x0) == pytest.approx(own, rel=0.01)
            assert peak == pytest.approx(specimen_test(name).peak_moment(direction) / joint.volume)
