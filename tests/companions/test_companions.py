"""The three companion sources, against their printed numbers, equilibrium and examples worked separately."""

import csv
import dataclasses
import math
import random
from pathlib import Path

import pytest
from pytest import approx

from jointlib import Joint, JointError, specimen
from jointlib.companions import aspect_ratio, hoops, steel_reinforced
from jointlib.companions.steel_reinforced import SteelCore
from jointlib.exhibits import find_explorer
from jointlib.exhibits.aspect_ratio.explorers import reshaped
from jointlib.mechanics.shear import shear_strength
from jointlib.model.errors import OutsideTheory

BEAM = {"width": 180, "depth": 250, "cover": 35}
TEE = Joint(
    shape="tee",
    fc=30,
    span=6000,
    height=3600,
    anchorage="headed",
    column_anchorage_length=500,
    beam_width=500,
    beam_depth=700,
    beam_top_bars=2000,
    beam_bottom_bars=2000,
    beam_cover=60,
    beam_fy=345,
    column_width=700,
    column_depth=650,
    column_bars=2500,
    column_cover=60,
    column_fy=345,
)
KNEE = TEE.replace(shape="knee", beam_anchorage_length=480, beam_top_anchorage_length=520)
CORE = SteelCore(
    column_depth=400,
    column_flange_width=200,
    column_flange_thickness=16,
    beam_depth=450,
    beam_flange_width=150,
    beam_flange_thickness=14,
    panel_thickness=9,
    panel_fy=325,
)
MATERIALS = {"fc": 36, "hoop_fy": 400, "margin": 1.1}


def test_the_column_formula_for_f03_under_axial_load():
    # b = 240, d = 146, j = 127.75, j_b = 276.5; p_t = 2.531 %, p_w σ_wy = 1.275 MPa, σ_0 = 5 MPa.
    result = aspect_ratio.column_shear(specimen("F03").replace(axial_load=306e3))
    assert result.shear_span_ratio == approx(0.9469, rel=1e-4)
    stresses = 0.068 * 1.2381 * 46.2 / 1.0669, 0.85 * 1.1292, 0.5
    assert (result.concrete, result.hoops, result.axial) == approx([s * 30660 for s in stresses], rel=2e-4)
    assert result.total == approx(156_540, rel=2e-4)


def test_the_column_formula_agrees_with_its_original_in_kgf_and_cm():
    fc, hoop_stress = 29 / 0.0980665, 4 * 31.67 / (240 * 189) * 399 / 0.0980665
    k_p = 0.82 * (100 * 506.8 / (240 * 216)) ** 0.23
    for k_u in (0.72, 0.9):
        kgf = (0.115 * k_u * k_p * (180 + fc) / (189 / 432 + 0.12) + 2.7 * math.sqrt(hoop_stress)) * 24 * 18.9
        assert aspect_ratio.column_shear(specimen("B01"), k_u).total == approx(9.80665 * kgf, rel=0.01)


@pytest.mark.parametrize("fc", [18, 29, 60])
def test_equation_2_is_the_aij_strength_only_in_kgf_per_cm2(fc):
    joint = specimen("B01").replace(fc=fc, transverse_beams=2)
    assert aspect_ratio.guideline_shear(joint) == approx(0.7993 * fc**0.712 * 240**2, rel=1e-3)
    assert 1 < aspect_ratio.guideline_shear(joint) / shear_strength(joint) < 1.06
    assert 1.56 * fc**0.712 * 240**2 / shear_strength(joint) > 2


def test_equation_3_from_a_storey_shear_of_60_kn():
    face_moment = 60e3 * (700 - 120)
    assert aspect_ratio.joint_shear(specimen("B01"), 60e3 * 1400) == approx(2 * face_moment / 189 - 60e3)


def test_deeper_beams_keep_the_hoop_ratio_and_the_clear_height():
    joint = specimen("F01")
    tall = reshaped(joint, 2.5)
    assert (tall.beam_depth, tall.height - tall.beam_depth, tall.hoop_ratio) == approx((600, 1160, joint.hoop_ratio))


def test_pull_out_is_the_area_between_the_strains():
    result = aspect_ratio.pull_out([(-200, -300e-6), (0, 200e-6), (250, 1700e-6)], 250, -800e-6)
    assert (result.push_in, result.elongation, result.total) == approx((0.1, 0.2375, 0.3375))
    assert result.slips[0] == (-200, 0) and result.slips[-1] == approx((250, 0.3375))


def test_pull_out_needs_no_gauge_at_a_face():
    line = [(x, 4e-6 * x + 1e-4) for x in (-100, -30, 70, 290, 400)]
    result = aspect_ratio.pull_out(line, 250, -5e-4)
    assert (result.push_in, result.elongation) == approx((100 * 6e-4 / 2, 250 * 6e-4))


def test_a_bar_that_keeps_its_bond_in_the_beam_is_not_pushed_in():
    assert aspect_ratio.pull_out([(-200, -3e-4), (0, -4e-4), (250, 1e-3)], 250, -4e-4).push_in == approx(0)
    assert aspect_ratio.pull_out([(0, 0), (250, 1e-3)], 250, -4e-4).push_in == 0


def test_method_1_recovers_the_plane_section_that_made_the_moment():
    # With the axis 70 mm down and this curvature, the tension steel is whatever balances the compression.
    curvature, axis = 1e-5, 70
    concrete, bars = 25_000 * curvature * axis**2 / 2 * 180, 175_000 * curvature * 35 * 400
    area = (concrete + bars) / (200_000 * curvature * 145)
    moment = concrete * (215 - axis / 3) + bars * 180
    found = aspect_ratio.bending_strain(
        moment, **BEAM, tension_area=area, compression_area=400, concrete_modulus=25_000
    )
    assert found == approx(-curvature * 35)


@pytest.mark.parametrize("bars", [40e3, 0, -60e3])
def test_method_2_recovers_the_block_that_made_the_moment(bars):
    concrete = 22.5 * 180 * 60
    about_mid_depth = concrete * 95 + bars * 90 + (concrete + bars) * 90
    block = aspect_ratio.stress_block(about_mid_depth, concrete + bars, bars, **BEAM)
    assert dataclasses.astuple(block) == approx((concrete, 185, 60, 22.5))
    assert aspect_ratio.block_strain(block.stress, 30) == approx(-0.001)  # 30 (2 × 0.5 − 0.5²) = 22.5


def test_a_steel_reinforced_tee_worked_separately():
    # F_j = 8.651, b_j = 600; j_g = 506.24 and j_c = 448.04.
    result = steel_reinforced.strength(TEE, CORE)
    for cut, shares, xi in (
        (result.horizontal, (1338.3e3, 1574.5e3, 778.2e3), 5.341),
        (result.vertical, (1029.5e3, 1392.8e3, 883.6e3), 5.873),
    ):
        assert (cut.outer, cut.enclosed, cut.panel, cut.xi) == approx((*shares, xi), rel=2e-4)
        assert cut.storey_shear == approx(2 * sum(shares) / xi, rel=2e-4)
    assert (result.governs, result.storey_shear) == ("vertical", approx(1125.8e3, rel=3e-4))


@pytest.mark.parametrize(("direction", "kappa_c", "kappa_s"), [("closing", 0.6, 1.2), ("opening", 0.4, 0.8)])
def test_a_steel_reinforced_knee_worked_separately(direction, kappa_c, kappa_s):
    result = steel_reinforced.strength(KNEE, CORE, direction)
    across = 8.651 * (0.85 * kappa_c * 400 * 480 + kappa_s * 200 * 525) + 778.2e3
    up = 8.651 * (0.85 * kappa_c * 400 * 500 + kappa_s * 200 * 575) + 883.6e3
    assert (result.horizontal.total, result.vertical.total) == approx((across, up), rel=2e-4)
    shorter_top = steel_reinforced.strength(KNEE.replace(beam_top_anchorage_length=400), CORE, direction)
    assert shorter_top.horizontal.outer == approx(result.horizontal.outer * 400 / 480)


def test_with_no_steel_a_tee_and_an_opening_knee_reduce_to_aij():
    rng = random.Random(5)
    for _ in range(30):
        changes = {
            "fc": rng.uniform(18, 60),
            "beam_width": rng.uniform(250, 800),
            "transverse_beams": rng.randint(0, 2),
        }
        for joint in (TEE.replace(**changes), KNEE.replace(**changes)):
            assert steel_reinforced.strength(joint).horizontal.total == approx(shear_strength(joint))


def test_transverse_beams_help_the_outer_concrete_only():
    bare, covered = (steel_reinforced.strength(TEE.replace(transverse_beams=n), CORE).vertical for n in (1, 2))
    assert (covered.outer * 0.85, covered.enclosed, covered.panel) == approx((bare.outer, bare.enclosed, bare.panel))


@pytest.mark.parametrize("joint", [TEE, KNEE], ids=["tee", "knee"])
def test_the_column_shear_puts_each_cut_in_equilibrium_at_its_strength(joint):
    result = steel_reinforced.strength(joint, CORE)
    column = result.horizontal.storey_shear
    beam = joint.beam_shear(column * 1800)
    couples = joint.beams * beam * (3000 - 325) / result.horizontal.lever_arm
    assert couples - column / 2 == approx(result.horizontal.total)
    column = result.vertical.storey_shear
    beam = joint.beam_shear(column * 1800)
    relief = beam if joint.shape == "tee" else beam / 2
    assert column * (1800 - 350) / result.vertical.lever_arm - relief == approx(result.vertical.total)


def leaflet_cells():
    with (Path(__file__).parents[1] / "data" / "leaflet-hoop-ratios.csv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(line for line in file if not line.startswith("#")))
    return [(row, int(fc), printed) for row in rows for fc, printed in row.items() if fc.isdigit()]


def misses(sd295a):
    def printed_as(row, shape, fc):
        ratio = hoops.required_ratio(
            shape,
            hoops.design_drift(shape, row["design_class"]),
            fc=fc,
            margin=1.1,
            floor=False,
            hoop_fy=sd295a if row["grade"] == "SD295A" else 785,
            transverse_beams=int(row["transverse_beams"]),
        )
        return f"{100 * ratio:.2f}"

    return [
        (row, fc)
        for row, fc, printed in leaflet_cells()
        if any(printed_as(row, shape, fc) != printed for shape in row["shapes"].split())
    ]


def test_all_252_cells_of_the_leaflet_to_the_printed_digit():
    assert len(leaflet_cells()) == 252
    assert misses(hoops.SD295A_STRENGTH) == []


def test_the_leaflets_stated_295_mpa_does_not_give_its_tables():
    assert len(misses(295)) == 143


def test_the_leaflets_example_and_its_floor():
    case = {"fc": 36, "margin": 1.1, "transverse_beams": 1}
    assert hoops.required_ratio("interior", 1 / 50, hoop_fy=324.5, **case) == approx(0.0036, abs=5e-5)
    assert hoops.required_ratio("interior", 1 / 50, hoop_fy=785, floor=False, **case) == approx(0.0015, abs=5e-5)
    assert hoops.required_ratio("interior", 1 / 50, hoop_fy=785, **case) == 0.002


@pytest.mark.parametrize("shape", ["interior", "exterior", "tee", "knee"])
def test_the_required_hoops_buy_twice_the_design_drift(shape):
    ratio = hoops.required_ratio(shape, 0.025, **MATERIALS)
    assert hoops.limit_drift(shape, ratio, **MATERIALS) == approx(0.05)


def test_provided_hoops_count_to_the_outermost_bars():
    assert hoops.provided_ratio(5, 254, 700, 580) == approx(0.003128, rel=1e-3)
    check = hoops.hoop_check(specimen("F01"), "II", margin=1)  # two layers of beam bars
    assert check.capacity == approx(100 * 4 * 31.67 / (360 * 192))
    assert check.demand == approx(100 * (0.04 / 0.03 - 0.4) * 28.2 / (19 * 334))
    assert not check.passes
    bare = hoops.hoop_check(TEE.replace(transverse_beams=2), "I", margin=1.1, hoop_fy=785)
    assert (bare.demand, bare.capacity, bare.passes) == (0.2, 0, False)


@pytest.mark.parametrize("shape", ["interior", "exterior", "tee", "knee"])
def test_the_explorer_names_the_fewest_sets_that_pass(shape):
    def verdict(sets):
        return find_explorer("hoops.design").panels({"shape": shape, "set": "4-D13", "sets": sets})[-1].text

    needed = int(verdict(0).partition("It needs ")[2].split()[0])
    assert "passes" in verdict(needed) and "fails" in verdict(needed - 1)


@pytest.mark.parametrize(
    ("field", "call"),
    [
        ("shape", lambda: aspect_ratio.column_shear(TEE)),
        ("shape", lambda: aspect_ratio.guideline_shear(TEE)),
        ("size_factor", lambda: aspect_ratio.column_shear(specimen("B01"), 72)),
        ("moment", lambda: aspect_ratio.joint_shear(specimen("B01"), math.nan)),
        ("bar_strains", lambda: aspect_ratio.pull_out([], 250, 0)),
        ("bar_strains", lambda: aspect_ratio.pull_out([1e-3, 2e-3], 250, 0)),
        ("bar_strains", lambda: aspect_ratio.pull_out([(250, 0), (0, 0)], 250, 0)),
        ("bar_strains", lambda: aspect_ratio.pull_out([(0, 0), (200, 0)], 250, 0)),
        ("bar strain", lambda: aspect_ratio.pull_out([(0, 0), (250, 1700)], 250, 0)),
        ("concrete_strain", lambda: aspect_ratio.pull_out([(0, 0), (250, 0)], 250, 1e-3)),
        ("compression", lambda: aspect_ratio.stress_block(4e7, 1e5, 1e5, **BEAM)),
        ("cover", lambda: aspect_ratio.stress_block(4e7, 2e5, 0, width=180, depth=250, cover=125)),
        ("fc", lambda: aspect_ratio.block_strain(200, 300)),
        ("shape", lambda: steel_reinforced.strength(specimen("B01"))),
        ("direction", lambda: steel_reinforced.strength(TEE, CORE, "opening")),
        ("steel", lambda: steel_reinforced.strength(KNEE, "closing")),
        ("steel.beam_depth", lambda: steel_reinforced.strength(TEE, dataclasses.replace(CORE, beam_depth=650))),
        ("panel_thickness", lambda: dataclasses.replace(CORE, panel_thickness=0.009)),
        ("beam_flange_thickness", lambda: dataclasses.replace(CORE, beam_flange_thickness=300)),
        ("design_class", lambda: hoops.design_drift("tee", 2)),
        ("shape", lambda: hoops.required_ratio("T", 0.02, **MATERIALS)),
        ("drift", lambda: hoops.required_ratio("tee", 2, **MATERIALS)),
        ("margin", lambda: hoops.required_ratio("tee", 0.02, **MATERIALS | {"margin": 0.9})),
        ("transverse_beams", lambda: hoops.required_ratio("tee", 0.02, transverse_beams=-1, **MATERIALS)),
        ("hoop_ratio", lambda: hoops.limit_drift("tee", 0.3, **MATERIALS)),
        ("sets", lambda: hoops.provided_ratio(2.5, 254, 700, 580)),
        ("hoop_fy", lambda: hoops.hoop_check(TEE, "I", margin=1.1)),
    ],
)
def test_bad_input_names_its_field(field, call):
    with pytest.raises(JointError) as caught:
        call()
    assert caught.value.field == field


@pytest.mark.parametrize(
    "call",
    [
        lambda: aspect_ratio.joint_shear(specimen("B01").replace(span=300, height=300), 1e6),
        lambda: aspect_ratio.stress_block(45e6, 200e3, 0, **BEAM),
        lambda: aspect_ratio.stress_block(45, 200e3, 0, **BEAM),
        lambda: aspect_ratio.block_strain(31, 30),
        lambda: aspect_ratio.bending_strain(1e6, **BEAM, tension_area=20, compression_area=0, concrete_modulus=3e4),
        lambda: steel_reinforced.strength(TEE.replace(span=700, height=750)),
    ],
)
def test_a_formula_with_no_answer_says_so(call):
    with pytest.raises(OutsideTheory):
        call()
