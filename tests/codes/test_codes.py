"""Each code provision against a worked example, calculated here from the numbers alone."""

import math
from itertools import pairwise

import pytest
from joints import B01, RANGES, random_joints
from pytest import approx

from jointlib import Joint, JointError, assess
from jointlib.codes import Check, aci2008, aij1999, aij2004, checks, nzs1995
from jointlib.mechanics.shear import joint_shear
from jointlib.model.errors import OutsideTheory

# Nothing is square or symmetric, so that a swapped width, depth or face shows.
INTERIOR = Joint(
    shape="interior",
    fc=36,
    span=6000,
    height=3600,
    axial_load=2016e3,
    concrete_modulus=28000,
    beam_width=550,
    beam_depth=750,
    beam_top_bars="6-D29",
    beam_bottom_bars="5-D25",
    beam_cover=70,
    beam_fy=345,
    column_width=700,
    column_depth=800,
    column_bars="6-D32",
    column_mid_bars="4-D32",
    column_cover=75,
    column_fy=390,
    hoops="16-D13",
    hoop_fy=295,
)
EXTERIOR = INTERIOR.replace(shape="exterior", anchorage="hooked", beam_anchorage_length=600)
KNEE = EXTERIOR.replace(shape="knee", column_anchorage_length=600, axial_load=0)
TEE = INTERIOR.replace(shape="tee", anchorage="headed", column_anchorage_length=600, axial_load=0)
TOP, BOTTOM, HOOPS = 6 * 642.4, 5 * 506.7, 16 * 126.7
BEAM_MOMENT = 1440e6  # taken as given: a column shear of 400 kN
V_J = (TOP + BOTTOM) * 345 - 400e3
SHEAR = joint_shear(INTERIOR, "positive", BEAM_MOMENT)
F_J = 0.8 * 36**0.7
V_JU = 0.85 * F_J * (550 + 2 * 37.5) * 800


def sides(check):
    return check.demand, check.capacity


def test_aij1999_shear():
    check = aij1999.shear_check(SHEAR)
    assert sides(check) == approx((V_J / 1e3, V_JU / 1e3))
    assert (check.code, check.unit, check.passes, check.ratio) == ("AIJ 1999", "kN", True, approx(V_J / V_JU))


def test_aij1999_shear_of_an_exterior_joint_counts_one_beam_and_the_anchored_length():
    check = aij1999.shear_check(joint_shear(EXTERIOR, "negative", 540e6))
    assert sides(check) == approx(((BOTTOM * 345 - 150e3) / 1e3, 0.7 * 0.85 * F_J * 625 * 600 / 1e3))


@pytest.mark.parametrize(
    ("joint", "factor"),
    [
        (INTERIOR, 0.85),
        (INTERIOR.replace(transverse_beams=1), 0.85),
        (INTERIOR.replace(transverse_beams=2), 1.0),
        (EXTERIOR, 0.7 * 0.85),
        (TEE, 0.7 * 0.85),
        (KNEE, 0.4 * 0.85),
    ],
)
def test_aij1999_peak_stress(joint, factor):
    assert aij1999.peak_stress(joint) == approx(factor * F_J)


def test_aij1999_margin_for_ductility():
    assert aij1999.required_margin(4.5, 0.003) == approx(1.5)
    assert aij1999.required_margin(4.5, 0.008) == approx(6.15 / 4.6)
    assert aij1999.required_margin(1, 0.003) == 1
    percent = 100 * HOOPS / (700 * 610)
    alpha = (2.4 + 4 / (0.4 * percent + 0.88)) / 4.6
    assert sides(aij1999.ductility_check(INTERIOR, SHEAR, 4)) == approx((alpha * V_J / 1e3, V_JU / 1e3))


def test_aij1999_bond_stress_is_the_change_in_bar_force_over_the_bar_surface():
    change = (400 + 0.6 * 400) * math.pi * 25**2 / 4
    assert aij1999.bond_stress(400, 25, 700, 0.6) == approx(change / (math.pi * 25 * 700))
    assert aij1999.bond_stress(400, 25, 700, 1.5) == aij1999.bond_stress(400, 25, 700, 1)


def test_aij1999_bond_takes_the_worse_face_of_the_beam():
    top, bottom = (1 + BOTTOM / TOP) * 345 * 28.6 / 3200, 2 * 345 * 25.4 / 3200
    strength = 0.7 * 1.1 * 36 ** (2 / 3)
    assert bottom > top  # the thinner bars, since they yield in compression too
    assert sides(aij1999.bond_check(INTERIOR)) == approx((bottom, strength))
    assert sides(aij1999.bond_check(INTERIOR, relaxed=True)) == approx((bottom, 1.25 * strength))
    assert aij1999.bond_check(INTERIOR.replace(beam_bottom_bars="5-D19")).demand == approx(
        (1 + 5 * 286.5 / TOP) * 345 * 28.6 / 3200
    )


def test_aij1999_bond_of_column_bars_ignores_the_axial_load():
    assert sides(aij1999.bond_check(INTERIOR, "column")) == approx((2 * 390 * 31.8 / 3000, 0.7 * 36 ** (2 / 3)))


def test_aij1999_bar_size():
    assert sides(aij1999.bar_size_check(INTERIOR, 1.8)) == approx((28.6, 800 * 1.8 * 36 ** (2 / 3) / 345))


def test_bond_is_checked_only_on_through_bars_of_known_size():
    assert aij1999.bond_check(EXTERIOR) is None
    assert aij1999.bond_check(TEE, "column") is None
    assert aij1999.bond_check(INTERIOR.replace(beam_top_bars=3000)) is None
    assert aij1999.bar_size_check(EXTERIOR, 1.8) is None


def test_aij1999_hoops():
    assert sides(aij1999.hoop_check(INTERIOR)) == approx((0.3, 100 * HOOPS / (700 * 610)))
    least = 0.003 * 700 * 610
    assert aij1999.hoop_check(INTERIOR.replace(hoops=least * (1 - 1e-14))).passes
    assert not aij1999.hoop_check(INTERIOR.replace(hoops=least - 1)).passes


def test_cracking_stress_puts_the_principal_tension_at_the_tensile_strength():
    tau = aij1999.cracking_stress(INTERIOR)
    assert -3.6 / 2 + math.hypot(3.6 / 2, tau) == approx(0.47 * 6)
    assert aij1999.cracking_stress(INTERIOR.replace(axial_load=0, tensile_strength=2.2)) == approx(2.2)
    assert aij1999.cracking_stress(INTERIOR.replace(axial_load=-2000e3)) == 0


G_1 = 28000 / (2 * (1 + 0.169 + 4e-5 * 367.098))  # 36 MPa is 367.098 kgf/cm²


def test_aij1999_backbone():
    crack = math.sqrt(2.82**2 + 2.82 * 3.6)
    first, second = aij1999.shear_backbone(INTERIOR, 1.2)
    assert first == approx((crack / G_1, crack))
    assert second == approx((crack / G_1 + (0.85 * F_J - crack) / (1.2 * 1594.561), 0.85 * F_J))


def test_aij2004_backbone():
    crack, peak = math.sqrt(2.4**2 + 2.4 * 3.6), 0.85 * F_J
    expected = [(crack / G_1, crack), (0.004, 0.85 * peak), (0.01, peak), (0.02, 0.8 * peak)]
    assert list(aij2004.shear_backbone(INTERIOR)) == [approx(point) for point in expected]


@pytest.mark.parametrize("backbone", [aij1999.shear_backbone, aij2004.shear_backbone])
def test_a_joint_that_would_crush_before_it_cracks_has_no_backbone(backbone):
    with pytest.raises(OutsideTheory, match="before it cracks"):
        backbone(KNEE.replace(axial_load=4000e3))


def test_aij2004_limit_states():
    strains = (0, 0.004, 0.0041, 0.00625, 0.0063, 0.01, 0.0101, 0.02, 0.0201)
    states = ["serviceability"] * 2 + ["repair I"] * 2 + ["repair II"] * 2 + ["safety"] * 2 + [None]
    assert [aij2004.limit_state(strain) for strain in strains] == states


def test_aij2004_reading_the_backbone_both_ways_and_unloading():
    backbone = ((0.001, 2.0), (0.004, 5.0), (0.01, 6.0), (0.02, 4.0))
    assert [aij2004.origin_oriented_stress(backbone, x) for x in (0, 0.007, 0.015)] == approx([0, 5.5, 5])
    assert aij2004.origin_oriented_stress(backbone, 0.003, largest=0.015) == approx(1)
    assert [aij2004.strain_at(backbone, y) for y in (0, 1, 5.5)] == approx([0, 0.0005, 0.007])
    assert aij2004.strain_at(backbone, 6.1) is None
    with pytest.raises(OutsideTheory, match="ends at"):
        aij2004.origin_oriented_stress(backbone, 0.021)


def test_aci_shear():
    assert sides(aci2008.shear_check(INTERIOR, SHEAR)) == approx((1.25 * V_J / 1e3, 1.2 * 6 * 700 * 800 / 1e3))
    assert aci2008.effective_area(INTERIOR.replace(column_width=1500)) == (550 + 800) * 800


@pytest.mark.parametrize(
    ("joint", "factors"),
    [(INTERIOR, [1.2, 1.2, 1.7]), (EXTERIOR, [1.0, 1.0, 1.2]), (INTERIOR.replace(beam_width=500), [1.0, 1.0, 1.2])],
)
def test_aci_confined_faces(joint, factors):
    assert [aci2008.confinement_factor(joint.replace(transverse_beams=n)) for n in range(3)] == factors


def test_aci_hoops_take_the_greater_formula():
    edge = 75 - 31.8 / 2 - 12.7 / 2
    width, depth = 700 - 2 * edge, 800 - 2 * edge
    area = 0.3 * 610 * width * 36 / 295 * (700 * 800 / (width * depth) - 1)
    assert sides(aci2008.hoop_check(INTERIOR)) == approx((area * 0.295, HOOPS * 0.295))
    large = INTERIOR.replace(column_width=1200, column_depth=1200)
    assert aci2008.hoop_check(large).demand == approx(0.09 * 610 * (1200 - 2 * edge) * 36 / 1e3)
    assert aci2008.hoop_check(INTERIOR.replace(column_bars=4000)) is None


def test_nzs_shear():
    assert sides(nzs1995.shear_check(INTERIOR, SHEAR)) == approx((1.25 * V_J / (700 * 800), 7.2))
    assert nzs1995.shear_stress(INTERIOR.replace(column_width=1500), 1e6) == approx(1e6 / (950 * 800))


@pytest.mark.parametrize(("stress", "level"), [(3.0, 0.8), (5.4, 0.9), (7.5, 1.2)])
def test_nzs_interior_hoops(stress, level):
    assert nzs1995.required_hoop_force(INTERIOR, stress * 560e3) == approx(level * (1.4 - 0.16) * 345 * TOP)


def test_nzs_exterior_hoops_and_their_floor():
    assert nzs1995.required_hoop_force(EXTERIOR, 900e3) == approx(0.8 * BOTTOM / TOP * (0.7 - 0.1) * 345 * TOP)
    assert nzs1995.required_hoop_force(EXTERIOR, 1500e3) == approx(600e3)


def test_nzs_reinforcement_checks():
    hoops, vertical = nzs1995.reinforcement_checks(INTERIOR, SHEAR)
    needed = 0.8 * 1.24 * 345 * TOP / 1e3
    assert sides(hoops) == approx((needed, HOOPS * 0.295))
    assert sides(vertical) == approx((0.7 / 1.1 * 750 / 800 * needed, 4 * 794.2 * 0.390))
    assert nzs1995.reinforcement_checks(TEE, SHEAR) == ()


def test_b01_has_the_printed_shear_margin_and_its_checks_are_in_the_assessment():
    found = assess(B01).checks
    assert 1 / found[0].ratio == approx(1.30, abs=0.01)
    assert [check.equation for check in found] == ["2-1", "2-5", "2-5", "2-8", "2-20", "2-21", "2-22", "2-23", "2-25"]


def test_column_bond_is_checked_only_where_columns_hinge():
    def names(column_moment):
        return [check.name for check in checks(INTERIOR, "positive", BEAM_MOMENT, column_moment)]

    assert "column bar bond" in names(BEAM_MOMENT)
    assert "column bar bond" not in names(1.01 * BEAM_MOMENT)


def test_no_capacity_fails_without_a_ratio():
    check = Check("AIJ 1999", "hoop ratio", "2-8", 0.3, 0.0, "%")
    assert (check.ratio, check.passes) == (None, False)
    assert aij1999.hoop_check(INTERIOR.replace(hoops=0)) == check


def test_ratios_do_not_depend_on_the_size_of_the_joint():
    def at_scale(k):
        lengths = (
            "span",
            "height",
            "beam_width",
            "beam_depth",
            "beam_cover",
            "column_width",
            "column_depth",
            "column_cover",
        )
        bars = {"beam_top_bars": 28, "beam_bottom_bars": 24, "column_bars": 30, "column_mid_bars": 20, "hoops": 16}
        changes = {name: k * getattr(INTERIOR, name) for name in lengths} | {"axial_load": k**2 * 2e6}
        joint = INTERIOR.replace(**changes, **{name: f"6-{k * size}mm" for name, size in bars.items()})
        return [check.ratio for check in checks(joint, "positive", k**3 * BEAM_MOMENT, k**3 * BEAM_MOMENT)]

    assert len(at_scale(1)) == 9
    assert at_scale(0.25) == approx(at_scale(1))


@pytest.mark.parametrize("shape", RANGES)
def test_random_joints_give_finite_checks_and_ordered_backbones(shape):
    drawn = 0
    for joint in random_joints(shape, 40):
        for check in assess(joint).checks:
            assert 0 < check.demand < math.inf and 0 <= check.capacity < math.inf, (joint.name, check)
        try:
            backbone = aij2004.shear_backbone(joint)
        except OutsideTheory:
            continue
        drawn += 1
        assert all(0 <= before[0] < after[0] for before, after in pairwise(backbone))
    assert drawn > 10


@pytest.mark.parametrize(
    ("call", "field"),
    [
        (lambda: aij1999.required_margin(0.5, 0.003), "ductility"),
        (lambda: aij1999.required_margin("4", 0.003), "ductility"),
        (lambda: aij1999.required_margin(4, -0.003), "hoop_ratio"),
        (lambda: aij1999.bond_stress(345, 25, 0, 1), "length"),
        (lambda: aij1999.bond_strength(-30), "fc"),
        (lambda: aij1999.bond_strength(30, math.nan), "axial_stress"),
        (lambda: aij1999.bond_check(INTERIOR, "slab"), "member"),
        (lambda: aij1999.bar_size_check(INTERIOR, 0), "mu_i"),
        (lambda: aij1999.shear_backbone(INTERIOR, 0), "factor"),
        (lambda: aij2004.limit_state(-0.01), "strain"),
        (lambda: nzs1995.required_hoop_force(INTERIOR, math.inf), "force"),
    ],
)
def test_bad_input_names_its_field(call, field):
    with pytest.raises(JointError) as error:
        call()
    assert error.value.field == field
