"""ACI 318-19 and Eurocode 8, against published examples and hand calculations."""

import math

import pytest
from joints import B01, RANGES
from joints_for_codes import ENDS, FRAME, shaped, varied

from jointlib import JointError, assess
from jointlib.codes import CODES, aci2019, code_of, ec8, flexure, notes, tally
from jointlib.model.notices import Notice, Voice, say
from jointlib.model.units import US
from jointlib.views.check_bars import check_bars

INCH, KIP, PSI = 25.4, 4448.2216, 0.00689476

BAR = math.pi * 100


def by_name(joint, code, direction=None):
    return {check.name: check for check in assess(joint, direction, codes=code).checks}


def test_wight_and_macgregor_example_19_3():
    """The beams' depth and the frame are ours: the storey height is set to give the example's column shear."""
    sizes = dict.fromkeys(("beam_width", "beam_depth", "column_width", "column_depth"), 24 * INCH)
    steel = {"beam_top_bars": 4.36 * INCH**2, "beam_bottom_bars": 2.24 * INCH**2, "beam_fy": 60e3 * PSI}
    joint = FRAME.replace(fc=4000 * PSI, transverse_beams=2, **sizes, **steel)
    shear = flexure.column_shear(joint, "positive", steel=1.25)
    check = by_name(joint.replace(height=joint.height * shear / (81.8 * KIP)), "aci318-19")["joint shear"]
    assert (check.demand * 1e3 / KIP, check.capacity * 1e3 / KIP) == pytest.approx((413, 619), abs=0.5)


def test_the_probable_moment_is_near_the_textbook_formula():
    pulls = [count * BAR * 1.25 * 420 for count in (4, 3)]
    by_hand = sum(pull * (540 - pull / (2 * 0.85 * 30 * 400)) for pull in pulls)
    assert aci2019.strength.probable_moment(FRAME, "positive") == pytest.approx(by_hand, rel=0.02)
    at_faces = flexure.beam_strength(FRAME, "positive")
    assert flexure.column_shear(FRAME, "positive") == pytest.approx(at_faces * 6000 / 5400 / 3600)


def test_the_eurocode_example_with_a_350_mm_column():
    joint = FRAME.replace(
        fc=29.05,
        column_width=350,
        column_depth=350,
        column_cover=44,
        beam_width=300,
        beam_depth=350,
        beam_cover=42,
        beam_top_bars=509,
        beam_bottom_bars=509,
        beam_fy=450,
        axial_load=0.044 * 350**2 * 16.46,
        ec8_gamma_c=29.05 / 16.46,
        ec8_fctd=1.32,
        ec8_column_shear=8380,
    )
    found = by_name(joint, "ec8")
    assert (found["joint shear"].demand, found["joint shear"].capacity) == pytest.approx((469.6, 766.5), rel=1e-3)
    assert ec8.hoops_against_cracking(joint, "positive") == pytest.approx(1071.6e3, rel=3e-3)
    assert (found["hoop force"].clause, found["hoop force"].demand) == ("(5.36)", pytest.approx(461.2, abs=0.1))


def test_the_eurocode_example_under_heavy_axial_load():
    joint = FRAME.replace(fc=35, column_cover=30, axial_load=0.5 * 600**2 * 35 / 1.5)
    assert by_name(joint, "ec8")["joint shear"].capacity == pytest.approx(686, rel=2e-3)
    exterior = joint.replace(shape="exterior", **ENDS)
    assert by_name(exterior, "ec8")["joint shear"].capacity == pytest.approx(0.8 * 686, rel=2e-3)
    crushed = by_name(joint.replace(axial_load=1.1 * joint.axial_load), "ec8")["joint shear"]
    assert (crushed.capacity, crushed.status) == (0, "fails")


@pytest.mark.parametrize(
    ("shape", "bare", "confined"), [("interior", 15, 20), ("exterior", 12, 15), ("tee", 12, 15), ("knee", 8, 12)]
)
def test_aci_coefficients(shape, bare, confined):
    cases = [(0, None, bare), (1, None, bare), (2, 449, bare), (2, 450, confined), (2, None, confined)]
    for beams, width, k in cases:
        check = by_name(shaped(shape, transverse_beams=beams, aci_transverse_width=width), "aci318-19")["joint shear"]
        assert check.capacity == pytest.approx(0.85 * 0.083 * k * 30**0.5 * 360)
        assert ("aci_transverse_width" in " ".join(check.assumed)) == (beams == 2 and width is None)


def test_strong_columns_are_compared_at_the_faces():
    result = assess(FRAME)
    check = by_name(FRAME, "aci318-19")["strong column"]
    assert check.demand * 1e6 == pytest.approx(1.2 * result.beam_moment * 5400 / 6000)
    assert check.capacity * 1e6 == pytest.approx(result.column_moment * 3000 / 3600)
    result = assess(FRAME.replace(fc=20, beam_fy=420 / 1.15, column_fy=420 / 1.15))
    check = by_name(FRAME, "ec8")["strong column"]
    assert check.ratio == pytest.approx(1.3 * 0.9 / (3000 / 3600) / result.strength_ratio)


def test_aci_waives_the_strong_column_only_at_a_lightly_loaded_roof():
    assert "strong column" not in by_name(shaped("tee", axial_load=1.07e6), "aci318-19")
    assert "strong column" in by_name(shaped("tee", axial_load=1.09e6), "aci318-19")
    assert "strong column" in by_name(FRAME.replace(axial_load=0), "aci318-19")


def test_aci_depth_and_hooks():
    depths = [
        by_name(FRAME.replace(beam_fy=fy), "aci318-19")["depth for the bars"].demand for fy in (420, 500, 550, 690)
    ]
    assert depths == [400, None, 520, None]
    found = by_name(shaped("knee", beam_top_anchorage_length=250), "aci318-19")
    assert (found["beam bar anchorage"].demand, found["beam bar anchorage"].capacity) == pytest.approx(
        (284, 250), abs=0.1
    )
    assert found["column bar anchorage"].demand == pytest.approx(355, abs=0.1)
    assert [aci2019.hook_length(280, bar, 64) for bar in (10, 25)] == [150, 200]


def test_aci_headed_bars():
    """1.25 × 420 × 20^1.5 / (31 √30) is 276.6 mm."""
    joint = shaped("exterior", anchorage="headed", beam_anchorage_length=400)
    plain = by_name(joint, "aci318-19")["beam bar anchorage"]
    coated = by_name(joint.replace(aci_head_factor=1.6), "aci318-19")["beam bar anchorage"]
    assert (plain.demand, coated.demand) == pytest.approx((276.6, 442.5), abs=0.1)
    assert (plain.status, coated.status, plain.clause) == ("passes", "fails", "25.4.4.2")
    assert ([words.key for words in plain.assumed], coated.assumed) == (["aci-head-factor"], ())
    assert [aci2019.head_length(280, bar, 64) for bar in (10, 25)] == [150, 200]


def test_aci_bars_must_reach_the_far_face_though_a_shorter_hook_would_hold():
    """The far bars' inner side is 600 − 60 − 12.5 mm in, and 25 mm may be left before it."""
    short = by_name(shaped("exterior", beam_anchorage_length=0.65 * 600), "aci318-19")
    assert (short["beam bar anchorage"].status, short["beam bar reach"].status) == ("passes", "fails")
    assert short["beam bar reach"].demand == 502.5
    assert by_name(shaped("exterior", beam_anchorage_length=505), "aci318-19")["beam bar reach"].passes
    knee = by_name(shaped("knee", beam_anchorage_length=505, beam_top_anchorage_length=450), "aci318-19")
    assert (knee["beam bar reach"].capacity, knee["beam bar reach"].status) == (450, "fails")
    assert (knee["column bar reach"].demand, knee["column bar reach"].capacity) == (600 - 60 - 10 - 25, 500)
    assert "beam bar reach" not in by_name(FRAME, "aci318-19")


@pytest.mark.parametrize(
    ("changes", "apart", "limit", "status"),
    [
        ({"hoop_spacing": 100}, 100, 100, "passes"),
        ({"hoop_spacing": 120}, None, None, "not checked"),
        ({"hoop_spacing": 120, "aci_supported_bars": 12}, 120, 150, "passes"),
        ({"hoop_spacing": 140, "aci_supported_bars": 8}, 140, 100 + (350 - 240) / 3, "fails"),
        ({"hoop_spacing": 120, "aci_supported_bars": 4}, 120, 100, "fails"),
        ({"hoop_spacing": 280}, 280, 150, "fails"),
        ({"hoop_spacing": 100, "column_mid_bars": "2-25mm&2-16mm"}, 100, 6 * 16, "fails"),
        ({"hoop_spacing": 130, "column_fy": 550}, 130, 5 * 25, "fails"),
        ({"hoop_spacing": 100, "column_depth": 380}, 100, 95, "fails"),
        ({"hoop_spacing": 100, "column_bars": 2000}, None, None, "not checked"),
        ({"hoop_spacing": 200, "column_bars": 2000}, 200, 150, "fails"),
        ({"hoop_spacing": 140, "transverse_beams": 2, "beam_width": 450}, 140, 150, "passes"),
        ({"hoop_spacing": 50, "hoop_legs": 10}, (480 - 50) / 2, 150, "fails"),  # two sets do not fill the joint
        ({"hoop_legs": 4}, 480 / 5, 100, "passes"),
        ({}, None, None, "not checked"),
    ],
)
def test_aci_hoop_spacing(changes, apart, limit, status):
    check = by_name(FRAME.replace(**changes), "aci318-19")["hoop spacing"]
    assert (check.demand, check.capacity, check.status) == (pytest.approx(apart), pytest.approx(limit), status)


def test_aci_counts_the_hoops_strength_only_up_to_690_mpa():
    thin = FRAME.replace(hoops="10-10mm", hoop_legs=2, hoop_spacing=100, hoop_fy=1275)
    check = by_name(thin, "aci318-19")["hoop force"]
    assert check.capacity == pytest.approx(10 * 78.54 * 0.690, rel=1e-4)
    assert check.capacity < check.demand < thin.hoop_yield_force / 1e3
    [capped] = (words for words in check.assumed if words.key == "aci-hoop-strength")
    assert say(capped, Voice(US, {"hoop_fy": "Hoop steel"})).startswith("Hoop steel counts up to 100.1 ksi")


def test_a_cover_that_leaves_no_core_is_not_checked():
    thin = FRAME.replace(column_width=200, column_cover=130, column_bars="2-16mm", column_mid_bars=0)
    assert {by_name(thin, code)["hoop force"].reason.key for code in ("aci318-08", "aci318-19")} == {"code-no-core"}


def test_new_zealands_vertical_bars_have_no_rule_under_a_tension_of_fc():
    found = by_name(FRAME.replace(fc=5, column_bars="8-32mm", axial_load=-1.01 * 5 * 600**2), "nzs1995")
    assert (found["hoop force"].reason, found["vertical bar force"].status) == ("", "not checked")


def test_aci_hoops_need_the_core():
    found = by_name(FRAME.replace(column_bars=2000, axial_load=4e6), "aci318-19")
    assert {found[name].reason.key for name in ("hoop force", "hoops for axial load")} == {"code-no-core"}


@pytest.mark.parametrize("name", CODES)
def test_every_code_says_what_it_asks_and_we_do_not_check(name):
    [said] = (note for note in notes(assess(FRAME, codes=name).checks) if note.key == "code-uncovered")
    assert said.startswith(CODES[name].edition) and CODES[name].uncovered in said


def test_aci_hoops():
    """The core is 529 mm square. Four 12 mm legs every 100 mm give A_sh / s = 4.52 mm."""
    needed = 0.09 * 30 / 420 * 529
    spaced = FRAME.replace(hoop_spacing=100, hoop_legs=4)
    assert by_name(spaced, "aci318-19")["hoop force"].ratio == pytest.approx(needed / 4.524, rel=1e-3)
    bunched = by_name(spaced.replace(hoop_spacing=20), "aci318-19")["hoop force"]
    assert bunched.ratio == pytest.approx(needed / (20 * 113.1 / 460), rel=1e-3)
    wide = spaced.replace(transverse_beams=2, beam_width=450)
    assert by_name(wide, "aci318-19")["hoop force"].ratio == pytest.approx(needed / 4.524 / 2, rel=1e-3)
    loaded = spaced.replace(axial_load=4e6)
    assert by_name(loaded, "aci318-19")["hoops for axial load"].status == "not checked"
    check = by_name(loaded.replace(aci_supported_bars=12), "aci318-19")["hoops for axial load"]
    assert check.ratio == pytest.approx(0.2 * 1.2 * 4e6 / (420 * 529) / 4.524, rel=1e-3)


def test_eurocode_exterior_joint_by_hand():
    """ν_d is 0.15, and f_yd 365.2 MPa."""
    joint = shaped("exterior", ec8_column_shear=50e3, tensile_strength=2.9)
    for direction in joint.directions:
        found = by_name(joint, "ec8", direction)
        assert found["joint shear"].demand == pytest.approx(1.2 * 4 * BAR * 0.3652 - 50, rel=1e-3)
    assert found["hoop force"].demand == pytest.approx(1.2 * 3 * BAR * 0.3652 * 0.88, rel=1e-3)
    assert found["hoop force"].capacity == pytest.approx(20 * 113.1 * 0.3652, rel=1e-3)
    assert found["bar size"].capacity == pytest.approx(600 * 7.5 * 2.9 * 1.12 / (1.2 * 365.2), rel=1e-3)
    upside_down = by_name(joint.replace(beam_bottom_bars="6-20mm"), "ec8", "negative")["joint shear"]
    assert upside_down.demand == pytest.approx(1.2 * 6 * BAR * 0.3652 - 50, rel=1e-3)


def test_eurocode_bar_size_in_an_interior_joint():
    assert "ec8_ductility" in by_name(FRAME.replace(tensile_strength=2.9), "ec8")["bar size"].reason
    compression = 4 * BAR / (400 * 540)
    most = compression + 0.0018 * 20 / (10 * 0.001826 * 365.2)
    limit = 600 * 7.5 * 2.9 * 1.12 / (1.2 * 365.2) / (1 + 0.75 * compression / most)
    check = by_name(FRAME.replace(tensile_strength=2.9, ec8_ductility=10), "ec8")["bar size"]
    assert (check.demand, check.capacity) == pytest.approx((20, limit), rel=1e-3)


def test_the_hoops_of_5_35_hold_the_principal_tension_to_its_limit():
    joint = FRAME.replace(ec8_fctd=1.35)
    found = by_name(joint, "ec8")
    across, down = found["hoop force"].demand * 1e3 / (600 * 480), joint.axial_load / 600**2
    shear = found["joint shear"].demand * 1e3 / (600 * 480)
    assert found["hoop force"].clause == "(5.35)"
    assert math.hypot((across - down) / 2, shear) - (across + down) / 2 == pytest.approx(1.35)


def test_what_is_not_checked_does_not_pass():
    found = assess(shaped("knee"), codes="ec8").checks
    assert {(check.status, check.passes, check.ratio) for check in found} == {("not checked", False, None)}
    assert tally(found) == "6 not checked"
    assert "Not checked: Eurocode 8 joint shear" in check_bars(found).alt
    assert "secondary sources" in notes(found)[0]


def test_named_codes_of_the_thesis_list_what_they_cannot_check():
    joint = B01.replace(beam_top_bars=507, column_bars=500)
    assert all(check.demand is not None for check in assess(joint).checks)
    unmade = [check.name for check in assess(joint, codes=["aij1999", "aci318-08"]).checks if check.reason]
    assert unmade == ["beam bar bond", "column bar bond", "hoop force"]


@pytest.mark.parametrize("codes", ["aci", ["ec8", "EC2"], 8, [None]])
def test_an_unknown_code_is_refused(codes):
    with pytest.raises(JointError, match="aci318-19"):
        assess(B01, codes=codes)


@pytest.mark.parametrize(
    "bad", [{"hoop_legs": 2.5}, {"aci_supported_bars": 2}, {"ec8_gamma_c": 0.67}, {"ec8_column_shear": math.nan}]
)
def test_impossible_inputs_for_a_code_are_refused(bad):
    with pytest.raises(JointError, match=next(iter(bad))):
        FRAME.replace(**bad)


@pytest.mark.parametrize("shape", RANGES)
def test_every_code_has_one_joint_shear_and_every_check_has_numbers_or_a_reason(shape):
    for joint in varied(shape):
        found = assess(joint, codes=CODES).checks
        assert [code_of(check) for check in found if check.name == "joint shear"] == list(CODES.values())
        for check in found:
            assert check.key and all(isinstance(words, Notice) for words in (*check.assumed, check.reason) if words)
            numbers = (check.demand, check.capacity)
            assert numbers == (None, None) if check.reason else all(0 <= number < math.inf for number in numbers)
