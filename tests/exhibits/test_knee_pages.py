"""Chapter 5's explorers, figures and drawings show what the mechanics gives."""

from dataclasses import replace
from itertools import pairwise

import pytest
from joints import assert_in_equilibrium

from jointlib.exhibits import find_explorer
from jointlib.exhibits.knee.blocks import block_moves
from jointlib.exhibits.knee.drawings import beam_side, body_picture
from jointlib.exhibits.knee.explorers import EXPLORERS
from jointlib.exhibits.knee.figures import FIGURES
from jointlib.mechanics import knee
from jointlib.mechanics.knee.layout import lay_out
from jointlib.specimens import specimen, specimen_test
from jointlib.views.chart import Chart, Line, Points
from jointlib.views.explorer import Choice, Slider
from jointlib.views.panels import Note
from jointlib.views.picture import Picture, Text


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
def test_only_the_governing_mechanism_is_marked(explorer, values, title):
    pictures = [panel for panel in find_explorer(explorer).panels(values) if isinstance(panel, Picture)]
    marked = [s.text for picture in pictures for s in picture.shapes if isinstance(s, Text) and "weakest" in s.text]
    assert len(pictures) == 3 and len(marked) == 1 and title in marked[0]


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
