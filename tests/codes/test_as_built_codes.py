"""Every code on joints as they are built, a made-up one too."""

import math

import pytest
from joints import RANGES
from joints_for_codes import FRAME, as_built, shaped
from made_up_code import CODE
from pytest import approx

from jointlib import assess
from jointlib.codes import CODES, flexure
from jointlib.model.fields import TWINS

every_shape = pytest.mark.parametrize("shape", RANGES)
BAR = math.pi * 10**2
EXTERIOR = shaped("exterior", column_anchorage_length=None)


@pytest.fixture(autouse=True)
def registered(monkeypatch):
    monkeypatch.setitem(CODES, CODE.name, CODE)


def checks(joint, code, way=None):
    return {check.key: check for check in assess(joint, way, codes=code).checks}


def said(check):
    return {notice.key for notice in (*check.assumed, check.reason) if notice}


def assert_same(one, other):
    for ours, theirs in zip(one.checks, other.checks, strict=True):
        assert (ours.code, ours.key, ours.status, said(ours)) == (theirs.code, theirs.key, theirs.status, said(theirs))
        assert (ours.demand, ours.capacity) == approx((theirs.demand, theirs.capacity)), ours


@every_shape
def test_equal_members_given_twice_with_no_slab_or_offset_get_the_plain_checks(shape):
    joint = FRAME if shape == "interior" else shaped(shape, **{"beam_anchorage_length": None} if shape == "tee" else {})
    prefixes = ["left_"] * (joint.beams == 2) + ["upper_"] * (joint.columns == 2)
    twice = {prefix + name: getattr(joint, name) for prefix in prefixes for name in TWINS[prefix]}
    length = joint.beam_anchorage_length or joint.column_depth
    twice |= {"beam_top_anchorage_length": length, "beam_bottom_anchorage_length": length}
    built = joint.replace(slab_bars="0", eccentricity=0, axial_load_negative=joint.axial_load, **twice)
    for way in joint.directions:
        for codes in (CODES, None):
            assert_same(assess(built, way, codes=codes), assess(joint, way, codes=codes))


@pytest.mark.parametrize("shape", ["interior", "tee"])
def test_mirroring_the_joint_mirrors_its_checks(shape):
    for joint in as_built(shape):
        swapped = {name: getattr(joint, f"left_{name}") or getattr(joint, name) for name in TWINS["left_"]}
        swapped |= {f"left_{name}": getattr(joint, name) for name in TWINS["left_"]}
        swapped |= {"axial_load": joint.load("negative"), "axial_load_negative": joint.axial_load}
        if joint.column_anchorage_length:
            joint = joint.replace(column_anchorage_length=350)
        mirrored = joint.replace(eccentricity=-joint.eccentricity, **swapped)
        for way, other in (joint.directions, joint.directions[::-1]):
            assert_same(assess(joint, way, codes=CODES), assess(mirrored, other, codes=CODES))


@every_shape
def test_each_sway_is_checked_under_its_own_load(shape):
    joint, way = shaped(shape), shaped(shape).directions[1]
    both = joint.replace(axial_load_negative=4e6)
    assert_same(assess(both, way, codes=CODES), assess(joint.replace(axial_load=4e6), way, codes=CODES))
    assert_same(assess(both, codes=CODES), assess(joint, codes=CODES))


@every_shape
def test_aijs_check_is_the_shear_margin_and_no_code_loses_a_check(shape):
    for joint in as_built(shape):
        result = assess(joint, codes=CODES)
        assert result.checks[0].ratio == approx(1 / result.shear_margin)
        assert [check.code for check in result.checks if check.key == "joint-shear"] == [
            code.edition for code in CODES.values()
        ]


def test_slab_bars_pull_in_every_codes_shear_and_that_is_marked_as_assumed():
    slab, heavier = FRAME.replace(slab_bars="2-20mm"), FRAME.replace(beam_top_bars="6-20mm")
    for code in CODES:
        check = checks(slab, code)["joint-shear"]
        assert check.demand == approx(checks(heavier, code)["joint-shear"].demand, rel=1e-3) and "code-slab" in said(
            check
        )
    assert checks(slab, "atlantis")["joint-shear"].demand == approx(4.5 * BAR * 420 / 1e3)
    assert checks(slab, "aij1999")["hoop-ratio"] == checks(FRAME, "aij1999")["hoop-ratio"]


def test_only_aci_counts_the_slab_in_its_strong_column_rule_without_our_assuming_it():
    slab, heavier = FRAME.replace(slab_bars=2 * BAR), FRAME.replace(beam_top_bars="6-20mm")
    for code, assumed in (("aci318-19", False), ("ec8", True)):
        check = checks(slab, code)["strong-column"]
        assert check.demand == approx(checks(heavier, code)["strong-column"].demand, rel=1e-3)
        assert ("code-slab" in said(check)) == assumed and "slab-bars-counted" not in said(check)
    assert checks(slab, "aci318-19")["beam-bar-size"].demand == 20 * 20


@every_shape
def test_a_slab_never_helps_a_check(shape):
    for joint in as_built(shape, 4):
        for way in joint.directions:
            bare, slab = (assess(joint.replace(slab_bars=bars), way, codes=CODES).checks for bars in (0, "8-D13"))
            ratios = {(check.code, check.key): check.ratio for check in slab}
            assert all(ratios[c.code, c.key] >= c.ratio - 1e-9 for c in bare if c.ratio and ratios[c.code, c.key])


@pytest.mark.parametrize(("offset", "aij", "aci"), [(50, 500, 500), (-100, 500, 400), (150, 475, 300), (250, 400, 100)])
def test_the_widths_beside_an_offset_beam(offset, aij, aci):
    """A beam of 400 on a column of 600 by 600. At 150 it overhangs by 50, and has 250 beside it: 400 − 50 + 125."""
    joint = FRAME.replace(eccentricity=offset)
    strength = 0.85 * 0.8 * 30**0.7 * aij * 600
    assert checks(joint, "aij1999")["joint-shear"].capacity == approx(strength / 1e3)
    check = checks(joint, "aci318-19")["joint-shear"]
    assert check.capacity == approx(0.85 * 0.083 * 15 * math.sqrt(30) * aci * 600 / 1e3)
    assert "aci-offset-width" in said(check)


@pytest.mark.parametrize("code", ["aci318-08", "nzs1995", "ec8", "atlantis"])
def test_with_no_rule_for_an_offset_a_check_may_fail_but_not_pass(code):
    assert checks(FRAME, code)["joint-shear"].passes
    check = checks(FRAME.replace(eccentricity=100), code)["joint-shear"]
    assert (check.status, said(check)) == ("not checked", {"code-no-offset-rule"})
    heavy = FRAME.replace(beam_top_bars="8-36mm", beam_bottom_bars="8-36mm")
    check = checks(heavy.replace(eccentricity=100), code)["joint-shear"]
    assert check.status == "fails" and "code-centred" in said(check)
    assert check.ratio == approx(checks(heavy, code)["joint-shear"].ratio)


def test_a_default_code_does_not_drop_what_it_has_no_rule_for():
    found = assess(FRAME.replace(eccentricity=100)).checks
    assert [check.key for check in found] == [check.key for check in assess(FRAME).checks]
    assert any(check.reason for check in found)


def test_a_beam_that_overhangs_confines_only_what_it_covers():
    wide = FRAME.replace(beam_width=460, transverse_beams=2)
    forces = [checks(wide.replace(eccentricity=e), "aci318-19")["hoop-force"].demand for e in (0, 70, 100)]
    assert forces == approx([forces[0], forces[0], 2 * forces[0]])


def test_each_face_has_its_own_anchorage_in_both_sways():
    joint = EXTERIOR.replace(beam_bottom_anchorage_length=200)
    for way in joint.directions:
        check = checks(joint, "aci318-19", way)["beam-bar-anchorage"]
        assert (check.demand, check.capacity) == approx((420 * 20 / (5.4 * math.sqrt(30)), 200))


def test_straight_bars_fail_where_a_hook_would_and_never_pass():
    straight = EXTERIOR.replace(anchorage="straight")
    for code in CODES:
        [check] = (check for key, check in checks(straight, code).items() if key.endswith("anchorage"))
        assert check.status == "not checked"
    assert "aij1999-straight" in said(checks(straight, "aij1999")["joint-shear"])
    short = checks(straight.replace(beam_anchorage_length=200), "aci318-19")["beam-bar-anchorage"]
    assert short.status == "fails" and "code-as-hooked" in said(short)


def test_bars_that_stop_between_two_beams_pass_no_rule_for_through_bars():
    joint = FRAME.replace(beam_bottom_anchorage_length=140, tensile_strength=3, ec8_ductility=9)
    for code in CODES:
        found = checks(joint, code)
        assert not any(check.passes for key, check in found.items() if key.startswith(("beam-bar", "anchorage")))
        assert any(key.endswith("anchorage") for key in found)
    aci = checks(joint, "aci318-19")
    assert [(aci[key].status, aci[key].capacity) for key in ("beam-bar-anchorage", "beam-bar-reach")] == [
        ("fails", 140)
    ] * 2
    hooked = joint.replace(beam_bottom_anchorage_length=520, anchorage="hooked")
    assert checks(hooked, "aci318-19")["beam-bar-anchorage"].passes


def test_one_length_for_all_through_bars_changes_no_number_and_is_marked():
    check, plain = (checks(j, "aij1999")["beam-bar-bond"] for j in (FRAME.replace(beam_anchorage_length=300), FRAME))
    assert check.ratio == plain.ratio and said(check) == {"code-as-through"}


def test_unlike_members_have_their_own_strengths_and_the_worse_ones_joint():
    left = {"beam_depth": 500, "beam_top_bars": "3-20mm", "beam_bottom_bars": "2-20mm", "span": 4000}
    upper = {"column_width": 500, "column_depth": 450, "column_bars": "3-25mm"}
    joint = FRAME.replace(**{f"left_{k}": v for k, v in left.items()}, **{f"upper_{k}": v for k, v in upper.items()})
    hogging = flexure.beam_strength(EXTERIOR, "positive", steel=1.25)
    sagging = flexure.beam_strength(EXTERIOR.replace(**left, column_anchorage_length=None), "negative", steel=1.25)
    column_shear = (hogging * 6000 / 5400 + sagging * 4000 / 3400) / 3600
    found = checks(joint, "aci318-19")
    assert found["joint-shear"].demand == approx((1.25 * 420 * 6 * BAR - column_shear) / 1e3)
    small = checks(FRAME.replace(**upper), "aci318-19")
    assert found["joint-shear"].capacity == approx(small["joint-shear"].capacity)
    both = small["strong-column"].capacity + checks(FRAME, "aci318-19")["strong-column"].capacity
    assert found["strong-column"].capacity == approx(both / 2)
    assert (found["joint-depth"].demand, found["joint-depth"].capacity) == (300, 450)
    assert "aci-hoops-unsized" not in said(found["hoop-force"])
    made_up = checks(joint, "atlantis")["joint-shear"]
    assert made_up.capacity == approx(0.15 * 30 * 500 * 450 / 1e3) and said(made_up) == {"code-unlike-members"}
