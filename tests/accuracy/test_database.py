"""Appendix A2: the transcribed tables agree with each other and with the totals that the thesis prints."""

import math
import statistics

import pytest

from jointlib import assess, specimen
from jointlib.accuracy.database import BY_YEAR, FAILURES, REPORTED, cracking_stresses, ours
from jointlib.exhibits import find_explorer
from jointlib.specimens import specimen_test, specimen_tests
from jointlib.views.panels import Note

SPECIMENS = [375, 266, 72, 143]  # the first row of table A2-3


def notes(**values):
    return [panel for panel in find_explorer("database.ranges").panels(values) if isinstance(panel, Note)]


def test_the_papers_and_the_failures_add_up_to_the_printed_totals():
    assert list(map(sum, zip(*BY_YEAR.values(), strict=True))) == SPECIMENS and sum(SPECIMENS) == 856
    only_closed = 19
    assert list(map(sum, zip(*FAILURES.values(), strict=True))) == [*SPECIMENS[:3], 143 - only_closed, 143]


@pytest.mark.parametrize("table", REPORTED)
def test_each_reported_deviation_is_possible_for_its_mean_and_range(table):
    for n, mean, deviation, least, greatest in REPORTED[table].values():
        assert least < mean < greatest
        assert (greatest - least) ** 2 / (2 * (n - 1)) <= deviation**2
        assert deviation**2 <= n / (n - 1) * (greatest - mean) * (mean - least)


def test_our_ultimate_row_counts_the_tests_whose_joint_is_weakest():
    results = [(test.peak_moment(), assess(test.joint)) for test in specimen_tests("interior") if not test.excluded]
    ratios = [
        peak / r.practical_moment
        for peak, r in results
        if peak and r.practical_moment < min(r.beam_moment, r.column_moment)
    ]
    expected = len(ratios), statistics.mean(ratios), statistics.stdev(ratios), min(ratios), max(ratios)
    assert ours("6-4", "interior") == pytest.approx(expected)
    assert ours("6-4", "tee") is None


def test_the_cracking_stress_of_b01_by_hand():
    (b01,) = (test for test in cracking_stresses("interior") if test.name == "B01")
    load = specimen_test("B01").reading("diagonal_crack").load
    at_hinging = assess(specimen("B01")).beam_moment / 1400
    shear = (2 * 4 * 126.7 * 378 - at_hinging) * load / at_hinging
    assert b01.measured == pytest.approx(shear / 240**2, rel=1e-3)
    assert b01.calculated == pytest.approx(0.4 * math.sqrt(29))


def test_the_same_concrete_is_inside_for_one_shape_and_outside_for_another():
    assert "inside all" in notes(fc=100)[0].text
    verdict, warning = notes(fc=100, shape="knee", axial_load=0)
    assert "outside 1 of" in verdict.text and "concrete strength, 100 MPa" in warning.text


@pytest.mark.parametrize("shape", ["interior", "exterior", "tee", "knee"])
def test_each_shape_has_a_result_with_the_bars_anchored_to_the_far_face(shape):
    assert notes(shape=shape, anchorage=1.0, axial_load=0)[0].kind == "verdict"


def test_a_mistyped_bar_is_explained():
    (note,) = notes(beam_top_bars="six")
    assert note.kind == "error" and "six" in note.text
