"""The charts and challenges that teach the three states and axial load say what ``assess`` says."""

import pytest

from jointlib import assess, specimen
from jointlib.accuracy.outcomes import outcomes
from jointlib.exhibits import find_explorer, find_question
from jointlib.exhibits.common.states import state_bands
from jointlib.exhibits.common.studies import Design
from jointlib.exhibits.interior.parameters import share_chart
from jointlib.exhibits.summary.axial_load import by_load, zone_edges
from jointlib.exhibits.summary.full_size import office_joint
from jointlib.views.chart import Area, Line


def spans(series, axis):
    areas = (area for area in series if isinstance(area, Area))
    return {area.label: (min(p[axis] for p in area.points), max(p[axis] for p in area.points)) for area in areas}


def test_the_bands_part_at_the_members_strength_and_at_half_as_much_again():
    expected = {"joint hinges": (0, 200), "joint damaged": (200, 300), "joint protected": (300, 400)}
    assert spans(state_bands(((0, 200), (9, 200)), top=400), axis=1) == expected
    assert spans(state_bands(((0, 200), (9, 200)), top=400, turned=True), axis=0) == expected


def test_a_band_above_the_chart_is_left_out():
    assert list(spans(state_bands(((0, 1), (9, 1)), top=1.4), axis=1)) == ["joint hinges", "joint damaged"]


def test_the_tests_chart_counts_every_test_and_claims_none_as_protected():
    ratios = [(test.joint_ratio, test.delivered < 1) for test in outcomes()]
    hinges, damaged = ([short for ratio, short in ratios if (ratio >= 1) == above] for above in (False, True))
    assert find_explorer("introduction.states").panels({})[-1].text == (
        f"Joint hinges: {sum(hinges)} of {len(hinges)} fell short. "
        f"Joint damaged: {sum(damaged)} of {len(damaged)} fell short. Joint protected: no test."
    )
    assert sum(ratio > 1.1 for ratio, _ in ratios) == 1


def test_chapter_3_plots_the_joint_ratio_of_the_verdict():
    *_, line = (s for s in share_chart("", "hoop_ratio", "strength_ratio", (2,)).series if isinstance(s, Line))
    result = assess(Design.of_table("interior").but(strength_ratio=2, hoop_ratio=1.5).joint())
    assert line.points[-1] == pytest.approx((1.5, result.practical_moment / result.beam_moment))
    assert result.practical_moment < result.joint_moment


@pytest.mark.parametrize("shape", ["interior", "exterior"])
@pytest.mark.parametrize("width", [700, 1350])
def test_each_zone_of_axial_load_does_what_its_name_says(shape, width):
    joint = office_joint(shape, axial_ratio=0, mid_bars=2).replace(column_width=width)
    results, (full, limit) = by_load(joint), zone_edges(joint)
    helping = [result.joint_ratio for load, result in results.items() if load <= full]
    assert len(helping) > 2 and helping == sorted(helping)
    assert max(result.joint_ratio for result in results.values()) < 1.03 * helping[-1]
    for load, result in results.items():
        assert any(notice.key == "heavy-axial-load" for notice in result.notices) == (load > limit + 1e-9)
    assert limit == 0.4 if width == 700 else limit < 0.3


def test_a_challenge_is_not_met_by_the_mechanism_alone():
    result = assess(specimen("B02").replace(column_bars="6-D13", hoops="12-D6"))
    assert result.joint_ratio < 1 < result.joint_moment / result.beam_moment
    assert not find_question("interior.least-steel").problem().attempt({"bars": 6, "legs": 12}).met


def test_protecting_b01_takes_both_bars_and_depth_and_leaves_the_hoops_short():
    challenge = find_question("summary.undamaged").problem()
    assert not challenge.attempt({"bars": 12}).met and not challenge.attempt({"depth": 440}).met
    best = challenge.best()
    result = assess(specimen("B01").replace(column_bars=f"{best['bars']:g}-D13", column_depth=best["depth"]))
    assert result.joint_state == "protected"
    assert "protected-with-few-hoops" in {notice.key for notice in result.notices}
