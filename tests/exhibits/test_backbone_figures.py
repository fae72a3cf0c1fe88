"""Chapter 6's drawings, and its comparisons with the tests."""

import pytest
from joints import B01, RANGES, random_joints
from pytest import approx

from jointlib import accuracy
from jointlib.accuracy.backbone import calculated, limit_tests, measured, pairs, specimen_frame
from jointlib.exhibits import every_figure
from jointlib.exhibits.hysteresis.backbone.state_drawing import STATES, state_picture, yielding
from jointlib.exhibits.hysteresis.backbone.trends import SERIES, trend_chart
from jointlib.mechanics.practical import backbone
from jointlib.specimens import specimen, specimen_test
from jointlib.views.chart import Points

FIGURES = [figure for figure in every_figure() if figure.number.startswith("6-") and figure.number != "6-37"]


def test_every_figure_but_the_loops_is_here():
    assert [figure.number for figure in FIGURES] == [f"6-{n}" for n in range(1, 40) if n != 37]
    recomputed = {f"6-{n}" for n in (*range(7, 17), *range(19, 29), *range(30, 35))}
    assert {figure.number for figure in FIGURES if figure.status == "recomputed"} == recomputed


def test_first_yield_is_the_earlier_of_beam_and_column():
    test = specimen_test("L01")  # two column bars a face, which yield first
    assert measured(test, "yield load") == approx(test.reading("column_yield").load * 1400)
    assert measured(test, "yield drift") == test.reading("column_yield").drift


@pytest.mark.parametrize("group", accuracy.GROUPS)
def test_the_peaks_are_those_of_the_accuracy_page(group):
    theirs = accuracy.comparisons("practical formula", *accuracy.GROUPS[group])
    assert [pair.ratio for pair in pairs("peak load", group)] == approx([pair.ratio for pair in theirs])


@pytest.mark.parametrize("quantity", ["cracking load", "yield load", "yield drift", "peak load"])
def test_each_panel_shows_its_tests_within_its_axes(quantity):
    for series in SERIES:
        chart = trend_chart(series, quantity)
        (left, right), (bottom, top) = chart.limits()
        shown = [point for marks in chart.series if isinstance(marks, Points) for point in marks.points]
        printed = [name for name in series.names.split() if measured(specimen_test(name), quantity, series.direction)]
        assert len(shown) == len(printed)
        assert all(left <= x <= right and bottom < y < top for x, y in shown), series


def test_the_curve_of_a_panel_passes_through_its_first_specimen():
    series = next(series for series in SERIES if series.names == "L01 L04 L07")
    curve = {round(x, 6): y for x, y in trend_chart(series, "yield load").series[0].points}
    expected = calculated(specimen_frame("L04"), "yield load")  # L01 with a shorter anchorage
    assert curve[0.65] == approx(expected / 1e6)


def test_the_tests_that_peaked_before_they_yielded():
    """The book names these three, and says that only O02 is within the limit."""
    tests = [test for group in accuracy.GROUPS for test in limit_tests(group)]
    assert {t.name: t.demand > 1 for t in tests if not t.yielded} == {"B03": True, "L09": True, "O02": False}


def test_which_bars_are_drawn_at_yield():
    assert [yielding(backbone(specimen("B04")), state) for state in STATES] == [(), ("beam",), ("beam", "column")]
    assert yielding(backbone(B01.replace(column_bars=300)), "first yield") == ("column",)
    assert yielding(backbone(specimen("B06")), "ultimate") == ("beam",)
    assert yielding(backbone(specimen("B03")), "ultimate") == ()


@pytest.mark.parametrize("shape", RANGES)
def test_any_joint_is_drawn_within_its_frame(shape):
    for joint in random_joints(shape, 12):
        for way in joint.directions:
            curve = backbone(joint, way)
            for state in STATES if curve.points else ():
                assert not state_picture(joint, way, curve, state).outside_frame(), (joint.name, way, state)
