"""Chapter 2's map of today's codes, its worked examples, and what its page says of them."""

import pytest

from jointlib import assess, specimen
from jointlib.accuracy.by_code import meeting
from jointlib.accuracy.outcomes import fell_short
from jointlib.codes import aij2004
from jointlib.exhibits.codes import working
from jointlib.exhibits.codes.code_map import AXIAL_RATIOS, MAP, TODAY, theory_says
from jointlib.exhibits.codes.family import (
    OUTSIDE_COLUMN,
    RULES,
    SHEARS,
    Family,
    at_the_limits,
    designed,
    meets_the_rules,
    rows,
    shares,
    shear_limit,
)
from jointlib.views.chart_layout import to_picture

INSIDE, OUTSIDE = Family("interior"), Family("exterior")


@pytest.mark.parametrize("code", TODAY)
@pytest.mark.parametrize("family", [INSIDE, OUTSIDE])
def test_the_corner_joint_is_at_all_three_limits(family, code):
    found = at_the_limits(family, code)
    assert meets_the_rules(found)
    assert [check.ratio for check in found.checks if check.key in RULES] == pytest.approx([1, 1, 1], abs=1e-3)


def test_a_joint_stands_where_the_map_puts_it():
    found = designed(OUTSIDE, "ec8", ratio=1.7, shear=0.9)
    assert (found.strength_ratio, 1 / found.shear_margin) == pytest.approx((1.7, 0.9), rel=1e-4)


def test_the_drawn_borders_are_where_the_states_change():
    for row in rows(OUTSIDE, "aci318-19")[2:7]:
        assert designed(OUTSIDE, "aci318-19", row.damaged, row.shear).joint_ratio == pytest.approx(1, abs=0.015)
    for row in rows(INSIDE, "aci318-19")[:2]:
        assert designed(INSIDE, "aci318-19", row.protected, row.shear).joint_ratio == pytest.approx(1.5, abs=0.015)


@pytest.mark.parametrize("code", TODAY)
def test_what_the_page_concludes(code):
    passed = [row for row in rows(INSIDE, code) if row.shear < shear_limit(INSIDE, code)]
    assert passed and all(row.damaged < row.allowed for row in passed)
    assert theory_says(at_the_limits(INSIDE, code)) == "joint damaged" + ", in doubt" * (code == "ec8")
    assert theory_says(at_the_limits(OUTSIDE, code)) == "joint hinges, in doubt"
    assert max(shares(at_the_limits(Family("exterior", anchorage=0.65), code))) < 0.9
    assert (shear_limit(OUTSIDE, code) > SHEARS[-1]) == (code == "ec8")
    assert len(fell_short(meeting(code, RULES[:2]))) > 10
    assert not fell_short(meeting(code, RULES))
    assert bool(meeting(code, RULES)) == (code != "ec8")


def test_four_beams_leave_an_aci_joint_in_doubt():
    assert theory_says(at_the_limits(Family("interior", confined=True), "aci318-19")) == "joint hinges, in doubt"


@pytest.mark.parametrize(("hooks", "passes"), [("0.65", False), ("0.75", False), ("0.85", True)])
def test_aci_passes_no_joint_whose_hooks_stop_short_of_the_far_face(hooks, passes):
    chart, _, table = MAP.panels({"shape": "exterior", "anchorage": hooks})
    assert any(getattr(series, "label", "") == "code's limits" for series in chart.series) == passes
    assert [row[2] for row in table.rows] == [
        "passes all three" if passes else "fails beam bar reach",
        "passes all three; hooks not checked",
    ]


def test_axial_load_helps_a_weak_column_a_little_then_does_nothing_and_then_is_in_doubt():
    def under(load, **more):
        return at_the_limits(Family("exterior", axial_ratio=load, **more), "aci318-19")

    none, light, heavy = (under(load).joint_ratio for load in (0, 0.2, 0.4))
    assert 0.05 < light - none < 0.15 and heavy == pytest.approx(light, abs=0.01)
    assert "heavy-axial-load" in [notice.key for notice in under(0.5).notices]
    for gripped in (under(float(load), confined=True) for load in AXIAL_RATIOS):
        assert gripped.joint_ratio < 0.9 and not [check for check in gripped.checks if check.status == "fails"]


def test_eurocode_passes_no_joint_once_the_axial_load_uses_up_the_strut():
    assert MAP.panels({"axial_ratio": "0.4"})[1].title.endswith("none passes")


def ratios(sheet):
    return [float(step.result) for step in sheet.sections[""] if step.symbol == "ratio"]


def test_the_hand_working_agrees_with_the_library():
    b01, n02 = assess(specimen("B01")), assess(specimen("N02"))
    shears = [check.ratio for check in b01.checks if check.key == "joint-shear"]
    assert ratios(working.three_shear_checks(b01)) == pytest.approx(shears, rel=1e-4)
    sheet = working.strain_at_beam_yield(n02)
    assert sheet["gamma"] == pytest.approx(aij2004.strain_at(aij2004.shear_backbone(n02.joint), sheet["tau"]))
    aci, euro = (assess(OUTSIDE_COLUMN, codes=code) for code in TODAY)
    assert all(check.passes for check in aci.checks) and min(shares(aci)) == pytest.approx(1, abs=0.02)
    assert ratios(working.aci_shear_and_column(OUTSIDE_COLUMN)) == pytest.approx(
        [c.ratio for c in aci.checks[:2]], rel=1e-4
    )
    assert ratios(working.ec8_shear(OUTSIDE_COLUMN)) == pytest.approx([euro.checks[0].ratio], rel=1e-4)


@pytest.mark.parametrize("ratio", [0.9, 1.8, 2.64, 2.66, 3])
def test_neither_knob_of_the_map_covers_the_other(ratio):
    joint, line = to_picture(MAP.panels({"ratio": ratio})[0]).handles
    assert abs(joint.at[0] - line.at[0]) > 44
