"""Measured over calculated, and the figures and explorers of appendix A1."""

import pytest

from jointlib import JointError, assess
from jointlib.accuracy import GROUPS, METHODS, assessed, comparisons, printed_theory, summarise, worst_misses
from jointlib.exhibits import every_figure, find_explorer
from jointlib.exhibits.specimens.accuracy import FACTORS
from jointlib.exhibits.specimens.drawings import name_ranges
from jointlib.exhibits.specimens.tables import readings_table, series_table
from jointlib.specimens import specimen, specimen_test, specimen_tests
from jointlib.views.chart import BarChart, Chart, Guide

FIGURES = [figure for figure in every_figure() if figure.number.startswith("A1-")]


@pytest.mark.parametrize(
    ("method", "group", "n", "low", "high", "cov"),
    [
        ("joint theory", "interior", 35, 1.07, 1.07, 0.12),
        ("practical formula", "interior", 35, 1.07, 1.07, 0.09),
        ("joint theory", "exterior", 25, 1.17, 1.24, 0.09),
        ("practical formula", "exterior", 25, 1.18, 1.18, 0.15),
        ("joint theory", "knee, opening", 9, 1.18, 1.22, 0.05),
        ("practical formula", "knee, opening", 9, 1.21, 1.31, 0.04),
        ("flexure alone", "knee, closing", 9, 1.11, 1.11, 0.02),
    ],
)
def test_statistics_against_a_separate_calculation(method, group, n, low, high, cov):
    """That calculation left out the bent bars of series O."""
    found = summarise(t for t in comparisons(method, *GROUPS[group]) if specimen(t.name).anchorage != "hooked")
    assert found.n == n
    assert low - 0.03 <= found.mean <= high + 0.03
    assert found.cov == pytest.approx(cov, abs=0.03)


@pytest.mark.parametrize("method", METHODS)
def test_no_test_drops_out_without_a_reason(method):
    counted = {test.name for group in GROUPS.values() for test in comparisons(method, *group)}
    assert counted == {test.name for test in specimen_tests() if not test.excluded and test.series != "H"}


def test_what_the_accuracy_page_says_in_words():
    def stats(method, group):
        return summarise(comparisons(method, *GROUPS[group]))

    assert all(stats("joint theory", group).least > 0.9 for group in GROUPS)
    assert [t.name for t in worst_misses("joint theory", 2, ["interior"])] == ["B10", "B09"]
    assert [t.name for t in worst_misses("joint theory", 3, ["exterior"])] == ["L07", "O03", "L04"]
    assert stats("flexure alone", "interior").cov < stats("joint theory", "interior").cov
    assert stats("joint theory", "exterior").cov < stats("shear check", "exterior").cov
    assert stats("flexure alone", "knee, opening").mean < stats("joint theory", "knee, opening").mean
    assert stats("joint theory", "knee, opening").cov < stats("flexure alone", "knee, opening").cov
    lowest = sorted((t for g in GROUPS.values() for t in comparisons("joint theory", *g)), key=lambda t: t.ratio)
    assert {t.name for t in lowest[:6]} == {"D01", "D04", "D05", "D06", "D08", "D02"}
    assert [assessed(f"V0{i}", "closing").governs for i in range(1, 10)] == ["beam"] * 8 + ["joint"]
    assert assess(specimen("L07").replace(column_ties="2-D6")).moment > 1.1 * assessed("L07").moment
    assert min(METHODS, key=lambda method: stats(method, "interior").cov) == "practical formula"
    assert len({assessed(name).beam_moment for name in ("L01", "L02", "L03")}) == 1


@pytest.mark.parametrize("group", GROUPS)
def test_our_corrections_add_no_scatter(group):
    ours, printed = (summarise(comparisons(method, *GROUPS[group])) for method in ("joint theory", printed_theory))
    assert ours.n == printed.n and ours.cov <= printed.cov + 0.01
    assert group == "exterior" or ours.mean == pytest.approx(printed.mean, abs=0.005)


def test_summary():
    assert summarise([0.9, 1.0, 1.1]) == pytest.approx((3, 1.0, 0.1, 0.9, 1.1))
    with pytest.raises(JointError, match="at least two"):
        summarise([1.0])
    with pytest.raises(JointError, match="joint theory"):
        comparisons("theory", "interior")


def test_every_figure_of_a1_is_accounted_for():
    assert sorted(int(figure.number.removeprefix("A1-")) for figure in FIGURES) == list(range(1, 34))
    for figure in FIGURES:
        assert figure.reason if figure.status == "unavailable" else figure.panels()


def assert_within_axes(chart):
    (left, right), (bottom, top) = chart.limits()
    points = [p for series in chart.series if not isinstance(series, Guide) for p in series.points]
    assert all(left <= x <= right and bottom <= y <= top for x, y in points), chart.title


def test_the_browser_shows_every_specimen_and_predicts_only_what_the_theory_covers():
    browser = find_explorer("specimens.browser")
    for test in specimen_tests():
        for direction in browser.controls[1].options:
            panels = browser.view(browser.values({"specimen": test.name, "direction": direction}))
            assert_within_axes(next(panel for panel in panels if isinstance(panel, Chart)))
            assert any(isinstance(panel, BarChart) for panel in panels) != bool(test.excluded)


def test_the_browser_puts_the_right_peak_beside_the_predictions():
    panels = find_explorer("specimens.browser").panels({"specimen": "V09", "direction": "negative, or closing"})
    bars = {bar.label: bar.value for panel in panels if isinstance(panel, BarChart) for bar in panel.bars}
    assert bars["Measured peak"] == pytest.approx(103.1)
    assert bars["Shear check"] == pytest.approx(0.63 * bars["Flexure alone"], rel=0.01)


@pytest.mark.parametrize("method", METHODS)
def test_no_test_falls_off_the_accuracy_charts(method):
    for tests, factor in [*(("all", factor) for factor in FACTORS), *((group, "shear margin") for group in GROUPS)]:
        for chart in find_explorer("specimens.accuracy").view({"method": method, "tests": tests, "factor": factor})[:2]:
            assert_within_axes(chart)


def test_tables():
    table = series_table("L01", "L03")
    assert table.header[:2] == ("Test", "Column bars")
    assert table.rows[0] == ("L01", "2-D13", "1.04", "1.41", "26.5", "0.80")
    assert series_table("C01", "C04").rows[1][-1] == "–"
    assert "Hoops yield (direction not printed)" in [row[0] for row in readings_table(specimen_test("G01")).rows]
    assert name_ranges(["B01", "B02", "B04", "B05", "B06", "C07"]) == "B01, B02, B04–B06, C07"
