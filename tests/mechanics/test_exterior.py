"""Chapter 4's mechanics against equilibrium, symmetry, the thesis's closed forms and the tests."""

import itertools
import math
import random

import pytest
from joints import assert_in_equilibrium, random_joints

from jointlib import JointError, assess
from jointlib.accuracy import comparisons, summarise
from jointlib.mechanics import exterior
from jointlib.model.errors import OutsideTheory
from jointlib.model.section import beta_1
from jointlib.specimens import specimen
from jointlib.views.chart import steps

L06, O03 = specimen("L06"), specimen("O03")


def _cases():
    rng = random.Random(4)
    for joint in random_joints("exterior", 250):
        ties = rng.choice([0, rng.uniform(0, 0.002) * joint.column_width * joint.beam_depth])
        options = {"axial_share": rng.uniform(0.05, 1), "tie_level": rng.uniform(1, 1.5)}
        yield joint.replace(column_ties=ties), options


CASES = list(_cases())
# The closed forms take the beam's two faces as alike. Light axial loads bring more of them into their first case.
SYMMETRICAL = [
    (joint.replace(beam_bottom_bars=joint.beam_top_bars, axial_load=share * joint.axial_load), options)
    for (joint, options), share in zip(CASES, itertools.cycle((1, 0.1)))
]


def solved(solve, cases=SYMMETRICAL, least=100):
    """Each joint that has this state, with the result and the thesis's symbols."""
    found = []
    for joint, options in cases:
        try:
            result = solve(joint, **options)
        except (OutsideTheory, KeyError):
            continue
        found.append((joint, result, Symbols(joint, result, options)))
    assert len(found) >= least
    return found


def mechanism(name):
    return lambda joint, **options: exterior.mechanisms(joint, **options)[name]


class Symbols:
    """A result's values as attributes, and the geometry worked out afresh from the joint."""

    def __init__(self, joint, result, options):
        vars(self).update(result.values)
        self.D_b, self.D_c, self.g_b, self.g_c = joint.beam_depth, joint.column_depth, joint.g_b, joint.g_c
        self.k_c, self.k_b = (0.85 * joint.fc * width for width in (joint.column_width, joint.beam_width))
        self.g_s, self.lam = options["tie_level"], joint.beam_anchorage_length / joint.column_depth
        self.R = self.D_b / self.D_c
        self.R_h = (1 + self.g_b) / (2 * self.lam) * self.R
        self.e = (1 - self.R / self.R_h) / 2
        self.H, self.L = joint.height, joint.span
        self.corner_x = (1 - self.g_b) ** 2 * self.k_b * self.D_b**2 / 4
        self.corner_y = (1 - self.g_c) ** 2 * self.k_b * self.D_c**2 / 4
        self.free_x = self.C_2x == pytest.approx((1 - self.g_b) * self.k_b * self.D_b / 2)
        self.free_y = self.C_2y == pytest.approx((1 - self.g_c) * self.k_b * self.D_c / 2)

    def by_4_8(self, M_jh, gamma_h, M_jv, gamma_v):
        return (M_jh + M_jv + gamma_h * self.D_b * self.V_c + gamma_v * self.D_c * self.V_b / 2) / 2


@pytest.mark.parametrize("direction", ["positive", "negative"])
def test_every_free_body_of_every_mechanism_balances(direction):
    seen = []
    for joint, options in CASES:
        for solve in (exterior.mechanisms, exterior.pull_out, exterior.yielding, exterior.balanced):
            try:
                found = solve(joint, direction, **options)
            except OutsideTheory:
                continue
            for result in found.values() if isinstance(found, dict) else [found]:
                assert_in_equilibrium(result, joint, 1e-8)
                assert 0 < result.moment < math.inf
                assert all(math.isfinite(value) for value in result.values.values())
                seen.append(result.mechanism)
    assert all(seen.count(name) > 150 for name in ("I", "II", "III", "IV"))


def test_ultimate_is_the_weakest_and_strengths_agree():
    for joint, result, s in solved(exterior.ultimate, CASES):
        options = {"axial_share": s.r, "tie_level": s.g_s}
        every = {name: found.moment for name, found in exterior.mechanisms(joint, **options).items()}
        assert result.moment == min(every.values()) == every[result.mechanism]
        assert exterior.strengths(joint, **options).mechanisms == every
        assert (s.V_c * s.H, s.V_b * s.L / 2) == pytest.approx((result.moment, result.moment))


def test_the_other_direction_is_the_joint_upside_down():
    for joint, _, _ in solved(exterior.ultimate, CASES[:60], 40):
        flipped = joint.replace(beam_top_bars=joint.beam_bottom_bars, beam_bottom_bars=joint.beam_top_bars)
        up, down = exterior.ultimate(joint), exterior.ultimate(flipped, "negative")
        assert down.moment == pytest.approx(up.moment)
        assert down.cracks == tuple(tuple((x, -y) for x, y in crack) for crack in up.cracks)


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
        "beam_anchorage_length",
    )
    areas = (
        "beam_top_bars",
        "beam_bottom_bars",
        "column_bars",
        "column_mid_bars",
        "hoops",
        "column_ties",
        "axial_load",
    )
    for joint, _, _ in solved(exterior.ultimate, CASES[:60], 40):
        large = joint.replace(
            **{f: 2 * getattr(joint, f) for f in lengths}, **{f: 4 * getattr(joint, f) for f in areas}
        )
        assert exterior.ultimate(large).moment == pytest.approx(8 * exterior.ultimate(joint).moment)


def corner_terms(s):
    C_2x = s.T_b2 + s.T_ah + s.T_s + s.T_h + s.V_c
    C_2y = s.T_c2 + s.T_m + s.T_e + s.T_av + s.N_c + (1 - s.r) * s.V_b
    return (
        ((1 - s.g_b) * s.D_b - C_2x / s.k_b) * C_2x / 2
        + ((1 - s.g_c) * s.D_c - C_2y / s.k_b) * C_2y / 2
        + s.g_b * (s.T_ah + s.T_s + s.T_h / 2) * s.D_b
    )


def test_equations_4_4_and_4_5():
    for _, result, s in solved(mechanism("I")):
        C_1x = s.T_b - s.T_ah - s.T_s - s.V_c
        C_1y = s.T_c + s.T_m + s.T_e + s.T_av + s.N_c - s.r * s.V_b
        strut = (s.g_b * s.D_b - C_1x / s.k_c) * C_1x / 2 + ((s.g_c - 2 * s.e) * s.D_c - C_1y / s.k_c) * C_1y / 2
        shears = s.g_b * s.V_c * s.D_b + s.g_c * s.V_b * s.D_c / 2
        assert strut + corner_terms(s) + shears == pytest.approx(result.moment)
        difference = (
            strut
            - corner_terms(s)
            - (s.g_s - s.g_b) * s.T_s * s.D_b
            - 2 * s.g_c * (s.T_e + s.T_av + (s.T_m + s.N_c) / 2) * s.D_c
            + 2 * ((1 + s.g_c) / 2 - s.lam) * s.T_av * s.D_c
            - s.g_c * (1 - 2 * s.r) / 2 * s.V_b * s.D_c  # see the errata
        )
        assert abs(difference) < 1e-8 * result.moment


def test_closed_forms_4_11_to_4_14():
    free = [found for found in solved(exterior.yielding) if found[2].free_x and found[2].free_y]
    assert len(free) > 20
    for _, result, s in free:
        P_b, P_c = s.T_by - s.T_s - s.T_ah, s.T_cy + s.T_m + s.T_e + s.T_av + s.N_c
        M_jh = (s.g_b * s.D_b - P_b / s.k_c) * P_b + 2 * s.g_b * (s.T_ah + s.T_s + s.T_h / 2) * s.D_b + s.corner_x
        M_jv = ((s.g_c - 2 * s.e) * s.D_c - P_c / s.k_c) * P_c + s.corner_y
        gamma_h = s.g_b + 2 * P_b / (s.k_c * s.D_b)
        gamma_v = 2 * s.r * ((1 - s.r) / s.r * s.g_c + 2 * s.e + 2 * P_c / (s.k_c * s.D_c))
        dropped = (s.V_c**2 + (s.r * s.V_b) ** 2) / (2 * s.k_c)
        assert s.by_4_8(M_jh, gamma_h, M_jv, gamma_v) - dropped == pytest.approx(result.moment)


def test_closed_forms_4_34_to_4_37():
    free = [found for found in solved(exterior.balanced) if found[2].free_x and found[2].free_y]
    assert len(free) > 10
    for joint, _, s in free:
        if joint.anchorage == "hooked" or s.T_s:
            continue  # their limit leaves out T_a and T_s, so the strut is not full
        x = beta_1(joint.fc) * s.xi_1 / (1 + s.R_h**2)
        y = beta_1(joint.fc) * s.xi_1 * (1 - 2 * s.e) / (1 + 1 / s.R_h**2)
        M_jh = x * (s.g_b - x) * s.k_c * s.D_b**2 + s.g_b * s.T_h * s.D_b + s.corner_x
        M_jv = y * (s.g_c - 2 * s.e - y) * s.k_c * s.D_c**2 + s.corner_y
        assert s.by_4_8(M_jh, 2 * s.g_b, M_jv, 2 * s.g_c) == pytest.approx(s.V_c * s.H)


@pytest.mark.parametrize("name", ["L06", "L11", "N04", "P02", "O03", "O04"])
def test_the_strut_width_satisfies_4_24_and_4_25(name):
    joint = specimen(name)
    result = exterior.balanced(joint, anchorage_in_limit=True, bend_share=0)
    s, beta, strain = Symbols(joint, result, {"tie_level": 1}), beta_1(joint.fc), 380 / 197_000
    xi_2x, xi_2y = s.C_2x / (beta * s.k_b * s.D_b), s.C_2y / (beta * s.k_b * s.D_c)
    reach, D = (1 + s.g_b) / 2 - (1 - s.g_c) / 2 * s.R_h / s.R, (1 - 2 * s.e) * s.D_c
    length = s.lam * s.D_c - (1 - s.g_b) / 2 * s.D_c
    if joint.anchorage == "hooked":
        K = s.R_h / s.R * (1 - s.g_c - xi_2y - xi_2x * s.R / s.R_h) / ((1 + s.g_b) / 2 - xi_2x)
        beam = strain / 2 * length / D
    else:
        K = s.R_h / s.R * ((1 - s.g_c) / 2 - xi_2y) / reach
        beam = strain * length / D + 0.003
    column = strain * (1 + s.T_c2 / s.T_cy) / 2 * s.g_c + 0.003
    rotation = ((1 - K) * beam / s.R_h + s.R_h * column) / reach
    assert s.xi_1 == pytest.approx((s.R_h + 1 / s.R_h) * 0.003 / rotation)


def test_closed_forms_4_42_to_4_45():
    free = [f for f in solved(mechanism("II")) if f[2].free_x and f[2].free_y and f[2].T_e == f[2].T_cy]
    assert len(free) > 10
    for _, result, s in free:
        M_jh = 2 * (s.g_b * (s.T_ah + s.T_s + s.T_h / 2) * 2 * s.D_b + (s.g_s - s.g_b) * s.T_s * s.D_b + s.corner_x)
        M_jv = 2 * (
            2 * s.g_c * (s.T_cy + s.T_av + (s.T_m + s.N_c) / 2) * s.D_c
            - 2 * ((1 + s.g_c) / 2 - s.lam) * s.T_av * s.D_c
            + s.corner_y
        )
        assert s.by_4_8(M_jh, 2 * s.g_b, M_jv, 4 * (1 - s.r) * s.g_c) == pytest.approx(result.moment)


def test_equation_4_53_and_closed_forms_4_54_to_4_57():
    free = 0
    for _, result, s in solved(mechanism("III")):
        arm, P = (s.lam - (1 - s.g_c) / 2) * s.D_c, s.T_c + s.T_m + s.T_e + s.N_c
        C = P - s.r * s.V_b
        shears = s.g_b * s.V_c * s.D_b + s.g_c * s.V_b * s.D_c / 2
        assert (arm - C / (2 * s.k_c)) * C + corner_terms(s) + s.T_av * arm + shears == pytest.approx(result.moment)
        if s.free_x and s.free_y:
            free += 1
            M_jh = 2 * s.g_b * (s.T_ah + s.T_s + s.T_h / 2) * s.D_b + s.corner_x
            M_jv = (2 * arm - P / s.k_c) * P + 2 * arm * s.T_av + s.corner_y
            gamma_v = 4 * s.r * ((1 + (1 - s.r) / s.r * s.g_c) / 2 - s.lam + P / (s.k_c * s.D_c))
            dropped = (s.r * s.V_b) ** 2 / (2 * s.k_c)
            assert s.by_4_8(M_jh, 2 * s.g_b, M_jv, gamma_v) - dropped == pytest.approx(result.moment)
    assert free > 20


def test_closed_forms_4_66_to_4_69_and_the_condition_4_62():
    free = [found for found in solved(exterior.pull_out) if found[2].free_x]
    assert len(free) > 20
    for _, result, s in free:
        M_jh = 2 * (s.T_ah + s.T_w + s.T_h / 2) * s.g_b * s.D_b + s.T_w * (s.g_s - s.g_b) * s.D_b + s.corner_x
        M_jv = 2 * s.T_av * (s.lam - (1 - s.g_c) / 2) * s.D_c + s.corner_y
        wedge = (M_jh + M_jv) / 2 / (1 - s.g_c * s.D_c / s.L)
        assert result.moment == pytest.approx(max(wedge, s.T_w * s.H))
        assert s.V_c >= s.T_w * (1 - 1e-12) and s.C_5y >= 0


@pytest.mark.parametrize(
    ("base", "field", "low", "high", "changes"),
    [
        (L06.replace(column_bars="5-D13"), "beam_top_bars", 300, 1200, lambda r: r.capped),
        (L06, "column_bars", 200, 1400, lambda r: (r.mechanism, r.capped)),
        (L06, "beam_anchorage_length", 100, 240, lambda r: (r.mechanism, r.capped)),
        (L06, "beam_bottom_bars", 50, 500, lambda r: "T_{b2}" in dict(r.yielded)),
        (L06, "axial_load", -100e3, 700e3, lambda r: (r.capped, r.values["T_c2"] <= -r.values["T_cy"])),
        (O03, "beam_top_bars", 300, 1500, lambda r: r.values["T_by"] > r.values["T_bb"]),
        (specimen("L08"), "column_ties", 5, 150, lambda r: (r.mechanism, r.values.get("C_5y", 0) > 0)),
    ],
)
def test_the_moment_is_continuous_where_a_cap_or_another_mechanism_takes_over(base, field, low, high, changes):
    def at(value):
        return exterior.ultimate(base.replace(**{field: value}))

    kinks = [(a, b) for a, b in itertools.pairwise(steps(low, high, 15)) if changes(at(a)) != changes(at(b))]
    assert kinks
    for a, b in kinks:
        before = changes(at(a))
        for _ in range(24):
            a, b = ((a + b) / 2, b) if changes(at((a + b) / 2)) == before else (a, (a + b) / 2)
        assert at(a).moment == pytest.approx(at(b).moment, rel=1e-6)


def test_more_column_steel_never_weakens_mechanism_iii():
    results = [exterior.mechanisms(specimen("P03").replace(column_bars=area))["III"] for area in steps(400, 2400, 21)]
    assert all(b.moment >= a.moment * (1 - 1e-9) for a, b in itertools.pairwise(results))
    assert (results[0].capped, results[-1].capped) == ((), ("column",))


def test_the_mechanisms_lie_where_the_columns_moments_meet():
    found = exterior.mechanisms(L06)
    first, second, third = exterior.by_outer_force(L06, [found[name].values["T_e"] for name in ("I", "II", "III")])
    assert (first[0], first[2]) == pytest.approx((found["I"].moment,) * 2)
    assert (third[1], third[2]) == pytest.approx((found["III"].moment,) * 2)
    assert second[2] == pytest.approx(found["II"].moment)


def test_mechanism_ii_is_weaker_than_i_just_when_i_overloads_the_outer_bars():
    tall = specimen("P01").replace(hoops=0, beam_anchorage_length=165, fc=60, beam_top_bars=900)
    outcomes = set()
    for area in steps(200, 900, 15):
        found = exterior.mechanisms(tall.replace(column_bars=area))
        overloaded = found["I"].values["T_e"] > found["I"].values["T_cy"]
        assert overloaded == (found["II"].moment < found["I"].moment)
        outcomes.add(overloaded)
    assert outcomes == {True, False}


def test_a_short_anchorage_hands_over_from_i_to_iii_and_then_to_pull_out():
    tied = specimen("L03").replace(column_ties="2-D6")
    order = [exterior.ultimate(tied.replace(beam_anchorage_length=length)).mechanism for length in (192, 145, 120)]
    assert order == ["I", "III", "IV"]
    untied = exterior.ultimate(specimen("L08"))
    assert untied.mechanism == "III" and "pull out" in untied.warnings[0]


def test_the_limit_leaves_out_the_bend_and_the_ties_unless_asked():
    tied = O03.replace(column_ties="2-D6")
    plain, full = (exterior.ultimate(tied, anchorage_in_limit=asked).values for asked in (False, True))
    assert plain["T_bb"] == exterior.ultimate(O03, bend_share=0).values["T_bb"] < full["T_bb"]
    assert plain["T_a"] == pytest.approx(0.4 * plain["T_by"])
    assert exterior.ultimate(L06).values["T_a"] == 0


def test_headed_specimens_are_as_accurate_as_in_a_separate_calculation():
    tests = comparisons("joint theory", "exterior")
    found = summarise(test for test in tests if specimen(test.name).anchorage == "headed")
    assert found.n == 25 and 1.17 <= found.mean <= 1.24 and found.cov == pytest.approx(0.09, abs=0.015)


@pytest.mark.parametrize(
    ("option", "value"), [("axial_share", 1.2), ("axial_share", math.nan), ("tie_level", 0.5), ("bend_share", "0.4")]
)
def test_a_bad_option_is_named(option, value):
    with pytest.raises(JointError, match=option):
        exterior.ultimate(L06, **{option: value})


def test_joints_that_the_chapter_cannot_take():
    with pytest.raises(JointError, match="exterior joints only"):
        exterior.ultimate(specimen("B01"))
    stubby = assess(L06.replace(column_bars="4+4-D13", layer_gap=40, beam_anchorage_length=40))
    assert stubby.resistance is None and any("near bars" in warning for warning in stubby.warnings)


@pytest.mark.parametrize("joint", [L06, O03], ids=lambda joint: joint.name)
def test_a_stub_of_a_beam_gets_a_finite_limit_or_a_reason(joint):
    refused = 0
    for span in steps(1.02 * joint.column_depth, 3 * joint.column_depth, 40):
        result = assess(joint.replace(span=span, height=1.1 * joint.beam_depth))
        if result.resistance:
            assert all(map(math.isfinite, result.resistance.values.values()))
        else:
            refused += any("too short" in warning for warning in result.warnings)
    assert 0 < refused < 40
