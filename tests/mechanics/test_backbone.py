"""The backbone and the reinforcement limits of chapter 6."""

import copy
import math
import pickle
from itertools import pairwise

import pytest
from joints import B01, B02, RANGES, random_joints
from pytest import approx

from jointlib import JointError
from jointlib.mechanics import interior
from jointlib.mechanics.practical import backbone
from jointlib.mechanics.practical.curve import FURTHEST_MOVE, LATEST_PEAK, REMEDIES
from jointlib.mechanics.practical.variants import as_printed, derived_moment, design_limits
from jointlib.specimens import specimen, specimen_tests

RANDOM = {shape: random_joints(shape, 300) for shape in RANGES}
FLOODED_WITH_HOOPS = B01.replace(
    fc=14,
    column_depth=1200,
    span=30_000,
    height=30_000,
    beam_cover=12,
    beam_fy=150,
    hoops=15_000,
    hoop_fy=1400,
    beam_top_bars=3000,
    beam_bottom_bars=3000,
    column_bars=20,
)


def assert_usable(curve):
    """Finite, positive and in order; or empty, with the reason."""
    if not curve.points:
        assert len(curve.warnings) == 1 and curve.warnings[0].startswith("There is no backbone: ")
        return
    assert all(0 < number < math.inf for point in curve.points for number in point)
    for before, after in pairwise(curve.points):
        assert before.rotation < after.rotation
        assert before.moment <= after.moment
        assert after.moment / after.rotation <= before.moment / before.rotation * (1 + 1e-9)
    assert curve.points[-1].moment <= curve.practical_moment
    assert (curve.points[-1].moment < curve.practical_moment) == ("ultimate cut short" in curve.remedies)
    explained, rest = curve.warnings[: len(curve.remedies)], curve.warnings[len(curve.remedies) :]
    assert explained == tuple(REMEDIES[name] for name in curve.remedies)
    assert ["extrapolation" in warning for warning in rest] == [True] * (curve.ultimate.rotation > LATEST_PEAK)


def with_steel(joint, beam, column):
    return joint.replace(beam_top_bars=beam, beam_bottom_bars=beam, column_bars=column)


@pytest.mark.parametrize(
    ("joint", "ultimate", "first_yield", "theta_jy", "theta_ju"),
    [(B01, 83.5e6, 74.3e6, 0.00645, 0.00991), (B02, 100.2e6, 89.5e6, 0.00771, 0.01202)],
)
def test_b01_and_b02_match_a_separate_calculation(joint, ultimate, first_yield, theta_jy, theta_ju):
    curve = backbone(joint)
    assert curve.first_yield == approx((theta_jy, first_yield), rel=0.01)
    assert curve.ultimate == approx((theta_ju, ultimate), rel=0.01)
    assert curve.beam_limit == approx(351e3, rel=0.01)
    assert curve.remedies == curve.capped == ()


def test_every_specimen_has_a_backbone():
    for test in specimen_tests():
        for way in test.joint.directions:
            curve = backbone(test.joint, way)
            assert len(curve.points) >= 2, test.name
            assert_usable(curve)


@pytest.mark.parametrize("shape", RANGES)
def test_random_joints_have_a_usable_backbone_or_a_reason(shape):
    curves = [backbone(joint, way) for joint in RANDOM[shape] for way in joint.directions]
    for curve in curves:
        assert_usable(curve)
    assert sum(bool(curve.points) for curve in curves) > 0.9 * len(curves)


@pytest.mark.parametrize("shape", RANGES)
def test_a_backbone_that_departs_from_the_printed_formulas_says_so(shape):
    plain = 0
    for joint in RANDOM[shape]:
        for way in joint.directions:
            curve = backbone(joint, way)
            if curve.points and not curve.remedies:
                plain += 1
                first, last = as_printed(joint, way)
                assert curve.first_yield == approx(first), joint.name
                assert curve.ultimate == approx(last), joint.name
    assert plain > 10


@pytest.mark.parametrize("shape", RANGES)
def test_the_cracking_strut_fits_the_stretch_of_the_bars(shape):
    """(6-65) and (6-66) add up to (6-64), which is what the quadratic says."""
    for joint in RANDOM[shape][:50]:
        v = backbone(joint).values
        R_1, xi, strain = v["R_1"], v["xi_ic"], v["ck_cr"] * v["f_t"] / v["E_c"]
        beam = v["g_c"] * v["lambda_v"] * xi * strain / (v["m_b"] * R_1**2 * v["bnp_t"])
        prestrain = (1 + 1 / R_1**2) * v["sigma_0"] / v["E_c"]
        column = v["g_b"] * R_1**2 * (v["lambda_h"] * xi * strain - prestrain) / (v["m_c"] * v["cnp_t"])
        assert (beam + column) / (2 * (R_1 + 1 / R_1) * (v["g"] - xi)) == approx(v["theta_jc"])


def test_cracking_of_b01_by_6_20():
    f_t, n_p = 0.4 * 29**0.5, 200_000 / 24_145 * 506.8 / 240**2
    a = 2 * 0.8 / n_p / 4
    xi = 2 * (-2 + (4 + 4 * a * 0.8) ** 0.5) / (2 * a)  # (6-14)
    moment = (2 / 3 + 2 * xi * 0.8) / 2 * 240**3 * f_t / (1 - 0.8 * 240 / 1400)
    assert backbone(B01).cracking == approx((2 / xi * 2 * f_t / 24_145, moment), rel=1e-3)


def test_a_closing_knee_by_the_formulas_written_out():
    """Square, with top bars across the whole depth and no hoops, so that R_2 = λ_h = 1."""
    lengths = {"beam_anchorage_length": 216, "column_anchorage_length": 216, "beam_top_anchorage_length": 240}
    v = backbone(B01.replace(shape="knee", anchorage="headed", hoops=0, **lengths), "closing").values
    force, concrete = 506.8 * 378, 240 * 240 * 29
    shear_factor = 1 / (1 - 2 * 0.8 * 240 / 1400)
    assert v["M_jc"] == approx(shear_factor * 2 / 3 * 240**3 * 0.4 * 29**0.5)  # (6-56)
    assert v["T_bb"] == approx(0.8 / (1 + 0.8 * 378 / 600) * concrete * v["beta_u1"] * 0.85)  # (6-339)
    block = force / (concrete * v["beta_y3"])
    assert v["M_jy"] == approx((0.9 - block / 2) * force * 240 / (1 - 2 * (1 - block) * 240 / 1400))  # (6-181)
    arm = 0.8 * (1 + 0.25**2 / 2) - force / (concrete * 0.85) / 4
    assert v["M_ju"] == approx(shear_factor * arm * force * 240)  # (6-279)


def test_a_tee_is_an_exterior_joint_on_its_side():
    exterior = B01.replace(
        shape="exterior",
        anchorage="headed",
        beam_anchorage_length=200,
        hoops=0,
        column_bars=300,
        beam_depth=300,
        span=1800,
    )
    tee = with_steel(exterior, 300, 506.8).replace(
        shape="tee",
        beam_anchorage_length=None,
        column_anchorage_length=200,
        beam_depth=240,
        column_depth=300,
        span=1400,
        height=1800,
    )
    one, other = backbone(exterior), backbone(tee)
    for mine, turned in zip(one.points, other.points, strict=True):
        assert mine == approx(turned)
    assert (one.beam_limit, one.column_limit) == approx((other.column_limit, other.beam_limit))


@pytest.mark.parametrize("name", ["B04", "L02", "V02"])
def test_a_joint_twice_the_size_has_eight_times_the_moments_at_the_same_rotations(name):
    joint = specimen(name)
    lengths = [name for name in vars(joint) if name.endswith(("width", "depth", "cover", "length", "span", "height"))]
    areas = ("beam_top_bars", "beam_bottom_bars", "column_bars", "hoops")
    large = joint.replace(
        **{field: 2 * getattr(joint, field) for field in lengths if getattr(joint, field)},
        **{field: 4 * joint.bars(field).area for field in areas},
    )
    for way in joint.directions:
        for small, big in zip(backbone(joint, way).points, backbone(large, way).points, strict=True):
            assert big == approx((small.rotation, 8 * small.moment))


def test_the_practical_moment_is_near_the_free_body_of_chapter_3():
    for name in ("B01", "B02", "B04", "C01", "D02", "D05", "E03", "G01"):
        assert backbone(specimen(name)).practical_moment == approx(interior.ultimate(specimen(name)).moment, rel=0.05)


@pytest.mark.parametrize("name", ["B09", "B10", "L08", "L09", "L11", "P01", "P02", "P03", "P04"])
def test_the_pole(name):
    assert min(number for point in as_printed(specimen(name)) for number in point) < 0
    curve = backbone(specimen(name))
    assert "strut at balanced width" in curve.remedies
    assert 0.005 < curve.ultimate.rotation < 0.04


def test_crushing_before_yield():
    curve = backbone(specimen("B03"))
    assert curve.capped == ("beam", "column") and "crushing before yield" in curve.remedies
    heavier = backbone(with_steel(specimen("B03"), 1500, 1500))
    assert heavier.first_yield.moment == approx(curve.first_yield.moment)


def test_one_member_past_its_limit_still_lets_the_other_yield():
    curve = backbone(with_steel(B01, 500, 1500))
    assert curve.capped == ("column",) and "crushing before yield" not in curve.remedies


def test_yield_before_cracking():
    curve = backbone(with_steel(B01, 100, 100).replace(fc=80))
    assert curve.values["M_jc"] > curve.values["M_jy"] and "yield before cracking" in curve.remedies
    assert curve.cracking.moment == curve.first_yield.moment
    assert curve.cracking.moment / curve.cracking.rotation == approx(curve.values["M_jc"] / curve.values["theta_jc"])


def test_yield_above_ultimate():
    curve = backbone(specimen("P04"))
    assert curve.values["M_jy"] > curve.values["M_ju"] and "yield above ultimate" in curve.remedies
    assert curve.first_yield.moment == curve.ultimate.moment == curve.values["M_ju"]


def test_ultimate_on_the_yield_secant():
    curve = backbone(specimen("B08"))
    assert curve.remedies == ("ultimate on the yield secant",)
    assert curve.ultimate.rotation > curve.values["theta_ju"]
    assert curve.ultimate.moment / curve.ultimate.rotation == approx(curve.values["M_jy"] / curve.values["theta_jy"])


def test_a_rotation_beyond_every_test_is_called_an_extrapolation():
    peaks = [test.reading("peak", way) for test in specimen_tests() for way in test.joint.directions]
    assert max(abs(peak.drift) for peak in peaks if peak and peak.drift) == approx(LATEST_PEAK, rel=0.05)

    pulled = backbone(B01.replace(axial_load=-0.999 * 2 * B01.column_yield_force))
    assert pulled.values["theta_ju"] < 0.01 and pulled.ultimate.rotation == FURTHEST_MOVE
    assert pulled.remedies[-1] == "ultimate cut short"
    assert pulled.ultimate.moment / FURTHEST_MOVE == approx(pulled.first_yield.moment / pulled.first_yield.rotation)

    strong_bars = backbone(B02.replace(beam_fy=1400, column_fy=1400, beam_depth=600, height=3500))
    assert strong_bars.ultimate.rotation == strong_bars.values["theta_ju"] > LATEST_PEAK
    assert "extrapolation" in strong_bars.warnings[-1] and "remedy" not in strong_bars.warnings[-1]


def test_cracking_left_out():
    curves = (backbone(joint, way) for joints in RANDOM.values() for joint in joints for way in joint.directions)
    curve = next(curve for curve in curves if "cracking left out" in curve.remedies)
    v = curve.values
    assert curve.cracking is None and v["M_jc"] / v["theta_jc"] < v["M_jy"] / v["theta_jy"]


@pytest.mark.parametrize(
    ("joint", "reason"),
    [
        (B01.replace(column_mid_bars="8-D13", axial_load=-400e3), "axial tension"),
        (B02.replace(span=270, height=270), "so short"),
        (FLOODED_WITH_HOOPS, "no lever arm"),
    ],
)
def test_no_backbone(joint, reason):
    curve = backbone(joint)
    assert curve.points == () and reason in curve.warnings[0]


@pytest.mark.parametrize(("name", "way"), [("B02", None), ("L02", None), ("V01", "opening"), ("V01", "closing")])
def test_no_remedy_makes_the_curve_jump(name, way):
    curves = [backbone(with_steel(specimen(name), 100 * 1.005**i, 80 * 1.005**i), way) for i in range(600)]
    assert len({curve.remedies for curve in curves}) > 2
    for one, next_ in pairwise(curves):
        assert next_.first_yield == approx(one.first_yield, rel=0.02)
        assert next_.ultimate == approx(one.ultimate, rel=0.02)


def test_the_summary_is_not_its_own_derivations():
    gaps = {
        test.name: derived_moment(test.joint) / backbone(test.joint).practical_moment - 1
        for test in specimen_tests()
        if test.shape != "interior"
    }
    assert all(gap < -0.1 for name, gap in gaps.items() if name.startswith("V"))
    assert 0.15 < max(map(abs, gaps.values())) < 0.25
    with pytest.raises(JointError, match="shape"):
        derived_moment(B01)


@pytest.mark.parametrize("name", ["B02", "L02", "V01"])
def test_the_two_forms_of_the_limit_agree_at_the_balanced_moment(name):
    """(6-340) and (6-341) are (6-337) and (6-338) with the shears of (6-312) put in."""
    joint = specimen(name)
    curve = backbone(joint)
    v = curve.values
    strut = v["xi_ib"] * v["beta_u1"] * 0.85 * joint.fc * v["b_j"] / (v["R_1"] + 1 / v["R_1"])
    balanced = min(v["m_b"], v["m_c"]) * (v["g"] - v["beta_u1"] * v["xi_ib"] / 2) * strut * v["D_jh"] * v["D_jv"]
    assert design_limits(joint, balanced) == approx((curve.beam_limit, curve.column_limit), rel=0.05)


def test_ties_raise_only_the_anchored_bars_limit():
    beam, column = design_limits(specimen("L02"), 40e6)
    assert design_limits(specimen("L02"), 40e6, ties=25e3) == approx((beam + 25e3, column))
    assert design_limits(specimen("V01"), 40e6, "closing") == (backbone(specimen("V01"), "closing").beam_limit, None)
    for moment, ties, field in ((-1, 0, "moment"), (math.nan, 0, "moment"), (1e6, 1e3, "ties")):
        with pytest.raises(JointError, match=field):
            design_limits(B01, moment, ties=ties)


def test_a_backbone_is_frozen_and_can_be_copied():
    curve = backbone(B01)
    assert pickle.loads(pickle.dumps(curve)) == copy.deepcopy(curve) == curve
    with pytest.raises(TypeError):
        curve.values["M_ju"] = 0
    with pytest.raises(JointError, match="direction"):
        backbone(B01, "opening")
