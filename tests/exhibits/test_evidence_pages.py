"""The appendices and the companion pages: their hand working against the library, and what plays and drags."""

import pytest
from pytest import approx

from jointlib.accuracy import assessed
from jointlib.companions import aspect_ratio, hoops
from jointlib.companions.steel_reinforced import strength
from jointlib.exhibits import find_explorer
from jointlib.exhibits.aspect_ratio.working import column_working, pull_out_working
from jointlib.exhibits.database.figures import specimen_ranges
from jointlib.exhibits.database.working import ratios_working
from jointlib.exhibits.hoops.explorers import example
from jointlib.exhibits.hoops.working import ratio_working, sets_working
from jointlib.exhibits.introduction.loading import so_far
from jointlib.exhibits.specimens.playing import PLAYED
from jointlib.exhibits.specimens.working import rough_ratio_working
from jointlib.exhibits.steel_reinforced.explorers import CORE, TEE
from jointlib.exhibits.steel_reinforced.working import column_shear_working
from jointlib.specimens import specimen, specimen_test, specimen_tests
from jointlib.views.chart import Chart, Line, Points
from jointlib.views.panels import Table


@pytest.mark.parametrize("joint", [specimen("D09"), specimen("F03"), example("interior").replace(hoops="10-D13")])
def test_the_column_formula_by_hand(joint):
    assert column_working(joint)["V"] == approx(aspect_ratio.column_shear(joint).total)


def test_the_pull_out_by_hand():
    gauges = [(-200, -0.0004), (0, 0.0005), (125, 0.0011), (250, 0.0019)]
    beam = {"width": 180, "depth": 250, "cover": 35}
    block = aspect_ratio.stress_block(42e6, 226_480, -59_600, **beam)
    slip = aspect_ratio.pull_out(gauges, 250, aspect_ratio.block_strain(block.stress, fc=33.2))
    hand = pull_out_working(gauges, moment=42e6, area=596, fc=33.2, **beam)
    assert (hand["S_1"], hand["S_2"], hand["ΔS"]) == approx((slip.push_in, slip.elongation, slip.total))


@pytest.mark.parametrize("beams", [0, 2])
def test_a_tees_vertical_cut_by_hand(beams):
    tee = TEE.replace(transverse_beams=beams)
    hand, cut = column_shear_working(tee, CORE), strength(tee, CORE).vertical
    assert [hand[name] for name in ("V_1", "V_2", "V_3", "Q_c")] == approx(
        [cut.outer, cut.enclosed, cut.panel, cut.storey_shear]
    )


@pytest.mark.parametrize(("hoop_fy", "printed", "provided"), [(hoops.SD295A_STRENGTH, 0.36, 0.357), (785, 0.15, 0.2)])
def test_the_leaflets_example_by_hand(hoop_fy, printed, provided):
    hand = ratio_working("interior", "II", fc=36, hoop_fy=hoop_fy, margin=1.1, transverse_beams=1)
    sets = sets_working(hand, set_area=250, column_width=700, bar_distance=600)["n_h"]
    assert round(100 * hand["p_jwho"], 2) == printed
    assert 100 * sets * 250 / (700 * 600) == approx(provided, abs=1e-3)


def test_the_rough_strength_ratio_tells_d03s_two_readings_apart():
    printed, joint = specimen_test("D03").printed_strength_ratio(), specimen("D03")
    assert rough_ratio_working(joint)["r"] == approx(printed, rel=0.1)
    assert rough_ratio_working(joint.replace(column_bars="5-D16"))["r"] > 1.4 * printed


def test_a_knees_ratios_by_hand():
    hand, ranges = ratios_working(specimen("V01")), specimen_ranges("knee")
    found = [ranges[name]["V01"].value for name in ("beam tension steel", "column steel", "hoop ratio")]
    assert [100 * hand[name] for name in ("p_t", "p_g", "p_w")] == approx(found)
    assert hand["reach"] == approx(ranges["anchorage length ratio"]["V01"].value)


@pytest.mark.parametrize("name", PLAYED)
def test_a_played_specimen_has_a_weak_joint_and_reaches_both_peaks_within_its_chart(name):
    assert assessed(name).governs == "joint" and not specimen_test(name).excluded
    assert {event.sign for event in so_far(name, 1).events if event.name == "peak"} == {1, -1}
    chart = next(p for p in find_explorer("specimens.test").panels({"specimen": name}) if isinstance(p, Chart))
    (left, right), (bottom, top) = chart.limits()
    points = [point for series in chart.series if isinstance(series, Line | Points) for point in series.points]
    assert all(left <= x <= right and bottom <= y <= top for x, y in points)


def test_the_browser_gives_every_specimens_notes_with_its_readings():
    for test in specimen_tests():
        panels = find_explorer("specimens.browser").panels({"specimen": test.name, "show": "its readings"})
        assert test.notes in panels[-2].text
        assert isinstance(panels[0], Table) == bool(test.peak_moment())


@pytest.mark.parametrize("sets", [0, 5, 12])
def test_the_hoops_knob_sits_on_the_joints_own_point_between_fixed_axes(sets):
    explorer = find_explorer("hoops.design")
    chart = explorer.panels({"sets": sets})[1]
    assert chart.handles[0].at == approx(chart.series[-1].points[0])
    assert chart.limits() == explorer.panels()[1].limits()
