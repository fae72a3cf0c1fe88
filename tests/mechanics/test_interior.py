"""Chapter 3 against a separate calculation, equilibrium, symmetry and the thesis's closed forms."""

import math

import pytest
from joints import B01, B02, assert_in_equilibrium, random_joints

from jointlib import JointError, assess
from jointlib.exhibits.interior.blocks import block_moves
from jointlib.mechanics import interior
from jointlib.model.errors import OutsideTheory

JOINTS = random_joints("interior", 300)


@pytest.mark.parametrize(("joint", "flexure", "moment", "margin"), [(B01, 92.9, 87.0, 1.30), (B02, 115.1, 101.8, 1.04)])
def test_specimens_against_a_separate_calculation(joint, flexure, moment, margin):
    result = assess(joint)
    assert result.beam_moment / 1e6 == pytest.approx(flexure, rel=0.01)
    assert result.joint_moment / 1e6 == pytest.approx(moment, rel=0.01)
    assert result.shear_margin == pytest.approx(margin, rel=0.01)
    assert result.storey_shear / 1e3 == pytest.approx(moment / 1.4, rel=0.01)
    assert (result.strength_ratio, result.governs, result.mechanism, result.warnings) == (
        1,
        "joint",
        "bar yielding",
        (),
    )


@pytest.mark.parametrize("solve", [interior.ultimate, interior.yielding, interior.balanced])
def test_every_free_body_balances(solve):
    solved = 0
    for joint in JOINTS:
        try:
            result = solve(joint)
        except OutsideTheory:
            continue
        solved += 1
        assert len(result.bodies) == 4 and result.moment > 0
        assert_in_equilibrium(result, joint)
    assert solved > 0.8 * len(JOINTS)


def closed_form(joint, depth, g, t_y, ties, second, shear):
    """M_jh and γ_h of (3-11), (3-12) or (3-15), (3-16), or their vertical twins; and the shear term that γ drops."""
    block = joint.column_width * depth * 0.85 * joint.fc
    widths, pull, alpha = joint.column_width / joint.beam_width, t_y + ties / 2, second / t_y
    if -min(1, 600 / joint.beam_fy, 600 / joint.column_fy) + 1e-9 < alpha < 1 - 1e-9:
        moment = (g - pull / block) * pull * depth + (1 - g) ** 2 * depth * block / widths / 4
        return "free", moment, g + 2 * pull / block, shear / 2 / block
    moment = (1 - (1 + widths) * pull / block) * pull * depth
    moment -= (1 - alpha) * ((1 - g) - widths * ((1 + alpha) * t_y + ties) / block) * t_y * depth
    gamma = 1 + 2 * ((1 - widths) * pull / block + (1 - alpha) * widths * t_y / block)
    return "limited", moment, gamma, (1 + widths) * shear / 2 / block


def test_closed_forms_3_10_to_3_18():
    cases, errors = set(), []
    for joint in JOINTS:
        joint = joint.replace(column_fy=joint.beam_fy)
        if interior.ultimate(joint).capped:
            continue
        result = interior.yielding(joint)
        v, d_b, d_c = result.values, joint.beam_depth, joint.column_depth
        h = closed_form(joint, d_b, joint.g_b, v["T_by"], v["T_h"], v["T_b2"], v["V_c"])
        c = closed_form(joint, d_c, joint.g_c, v["T_cy"], v["T_m"] + v["N_c"], v["T_c2"], v["V_b"])
        cases.add((h[0], c[0]))
        exact, printed = (
            (h[1] + c[1])
            / (1 - ((h[2] - kept * h[3]) * d_b / joint.height + (c[2] - kept * c[3]) * d_c / joint.span) / 2)
            for kept in (1, 0)
        )
        assert result.moment == pytest.approx(exact, rel=1e-9)
        errors.append(abs(printed / result.moment - 1))
    assert len(cases) == 4
    assert max(errors) < 0.02


@pytest.mark.parametrize("depth", [240, 170, 340])
def test_balanced_closed_form_3_30_to_3_33(depth):
    joint = B02.replace(beam_depth=depth)
    result = interior.balanced(joint)
    strut, stress = (0.85 - 0.05 / 7) * result.values["xi_1"], 240 * 0.85 * 29
    total = sum(
        (share * strut * (g - share * strut) + (1 - g) ** 2 / 4) * stress * d**2
        for d, g, share in ((depth, joint.g_b, 1 / (1 + (depth / 240) ** 2)), (240, 0.8, 1 / (1 + (240 / depth) ** 2)))
    )
    assert result.moment == pytest.approx(total / (1 - (joint.g_b * depth + 0.8 * 240) / 1400), rel=1e-9)


def test_at_the_limit_the_blocks_stretch_the_bars_to_yield_as_the_strut_crushes():
    """Moves the drawn blocks, so (3-27) is checked by geometry that shares no code with it."""
    v = interior.ultimate(B02).values
    theta = 2 * 0.003 / v["xi_1"]  # (3-19) for a square panel
    small = 1e-6
    moves = block_moves(B02, small / 2, small / 2, v["xi_1"], v["xi_2x"] + v["xi_2y"])
    stretch = (moves["right"]((120, 96))[0] - moves["left"]((-120, 96))[0] - 240) * theta / small
    mean_force = (v["T_by"] + v["T_b2"] + v["T_cy"] + v["T_c2"]) / 4
    assert stretch == pytest.approx(mean_force / (200e3 * 633.5) * 192, rel=1e-4)


def test_the_compression_side_bars_take_the_force_that_gives_most_moment():
    joint = B02.replace(span=1e8, height=1e8)  # no shear, so the partial derivative of (3-7) is the whole one
    best = interior.ultimate(joint)
    v = best.values
    for change in (-5e3, 5e3):
        assert interior.with_bar_forces(joint, v["T_b"], v["T_c"], v["T_b2"] + change).moment < best.moment


@pytest.mark.parametrize(
    ("changes", "force"),
    [
        ({"column_cover": 60}, 506.8 * 378),
        ({"axial_load": 900e3}, -506.8 * 378),
        ({"axial_load": 1100e3, "column_fy": 900}, -506.8 * 600),
    ],
)
def test_limits_3_8(changes, force):
    assert interior.ultimate(B01.replace(**changes)).values["T_c2"] == pytest.approx(force)


def test_beam_and_column_are_capped_separately():
    heavy = {"beam_top_bars": "6-D16", "beam_bottom_bars": "6-D16"}
    assert interior.ultimate(B01.replace(**heavy)).capped == ("beam",)
    assert interior.ultimate(B01.replace(column_bars="6-D16")).capped == ("column",)
    both = B01.replace(**heavy, column_bars="6-D16")
    assert interior.ultimate(both).capped == ("beam", "column")
    assert interior.ultimate(both).moment == pytest.approx(interior.balanced(both).moment)


def test_no_jump_where_a_cap_starts():
    def at(area):
        return interior.ultimate(B01.replace(column_bars=area))

    below, above = 500, 1500
    while above - below > 1e-6:
        middle = (below + above) / 2
        below, above = (below, middle) if at(middle).capped else (middle, above)
    assert (at(below).capped, at(above).capped) == ((), ("column",))
    assert at(above).moment == pytest.approx(at(below).moment, rel=1e-8)


def test_a_quarter_turn_swaps_beam_and_column():
    for j in JOINTS[:50]:
        j = j.replace(
            beam_width=j.column_width,
            beam_bottom_bars=j.beam_top_bars,
            axial_load=0,
            hoop_fy=400,
            column_fy=400,
            beam_fy=400,
        )
        turned = j.replace(
            beam_depth=j.column_depth,
            column_depth=j.beam_depth,
            beam_cover=j.column_cover,
            column_cover=j.beam_cover,
            beam_top_bars=j.column_bars,
            beam_bottom_bars=j.column_bars,
            column_bars=j.beam_top_bars,
            hoops=j.column_mid_bars,
            column_mid_bars=j.hoops,
            span=j.height,
            height=j.span,
        )
        assert interior.ultimate(turned).moment == pytest.approx(interior.ultimate(j).moment, rel=1e-9)


def test_twice_the_size_carries_eight_times_the_moment():
    lengths = (
        "beam_width",
        "beam_depth",
        "beam_cover",
        "column_width",
        "column_depth",
        "column_cover",
        "span",
        "height",
    )
    areas = ("beam_top_bars", "beam_bottom_bars", "column_bars", "column_mid_bars", "hoops", "axial_load")
    for j in JOINTS[:30]:
        big = j.replace(**{f: 2 * getattr(j, f) for f in lengths}, **{f: 4 * getattr(j, f) for f in areas})
        assert interior.ultimate(big).moment == pytest.approx(8 * interior.ultimate(j).moment, rel=1e-9)


def test_the_drawn_strut_carries_its_force_at_the_block_stress():
    result = interior.ultimate(B02.replace(hoops=0))  # without hoops the strut follows the diagonal
    width = max(x + y for x, y in result.struts[0]) / math.sqrt(2)  # one side of the diagonal
    assert width * 240 * 0.85 * 29 == pytest.approx(math.hypot(result.values["C_1x"], result.values["C_1y"]))


def test_a_joint_past_the_theory_gets_a_warning_and_no_negative_strength():
    result = assess(B01.replace(beam_width=60, beam_top_bars="2-D13", beam_bottom_bars="2-D13", axial_load=1500e3))
    assert result.printed_joint_moment is None and result.joint_moment == 0
    assert any("(3-6)" in warning for warning in result.warnings)


def test_other_shapes_are_refused():
    with pytest.raises(JointError, match="interior"):
        interior.ultimate(random_joints("knee", 1)[0])
