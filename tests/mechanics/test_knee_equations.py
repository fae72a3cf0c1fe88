"""Chapter 5's printed equations, written out in the thesis's own symbols, against the library's free bodies."""

import math
from types import SimpleNamespace

import pytest
from joints import random_joints

from jointlib.mechanics import knee
from jointlib.model.section import beta_1

# The thesis has one anchorage length for top and bottom bars, as here. Lighter steel keeps most under the caps.
JOINTS = [
    joint.replace(hoops=joint.hoops / 2, column_bars=joint.column_bars / 2) for joint in random_joints("knee", 80, 1)
]


def symbols(j):
    s = SimpleNamespace(Db=j.beam_depth, Dc=j.column_depth, gb=j.g_b, gc=j.g_c, R=j.beam_depth / j.column_depth)
    s.kb, s.kc = 0.85 * j.fc * j.beam_width, 0.85 * j.fc * j.column_width
    s.lh, s.lv = j.beam_anchorage_length / s.Dc, j.column_anchorage_length / s.Db
    cb, cc = (1 - s.gb) / 2, (1 - s.gc) / 2
    s.R1, s.R2 = (1 + s.gb) / 2 / s.lh * s.R, (s.lv - cb) / (s.lh - cc) * s.R
    s.ex = 0.5 - (s.lh * s.lv - cb * cc) / (s.R1 / s.R * (s.lh - cc) + s.lv - cb)  # (5-3)
    s.ey = 0.5 - (s.lh * s.lv - cb * cc) / (s.lh - cc + s.R / s.R1 * (s.lv - cb))  # (5-4)
    s.Th, s.Tm, s.Tc = j.hoop_yield_force, j.mid_bar_yield_force, j.column_yield_force
    s.Th1 = s.gb / (s.gb / 2 + s.ey + s.R2 / s.R * (0.5 + s.ex)) * s.Th  # T_h'
    s.Tm1 = s.gc / (s.gc / 2 + s.ex + s.R / s.R2 * (0.5 + s.ey)) * s.Tm
    s.dTh, s.dTm = s.Th1 - s.Th, s.Tm1 - s.Tm
    s.Dc1, s.Db1 = (s.lh + cb * s.R / s.R2) * s.Dc, (s.lv + cc * s.R2 / s.R) * s.Db  # D_c', D_b'
    s.sin, s.cos = math.sin(math.atan(s.R1)), math.cos(math.atan(s.R1))
    return s


def uncapped(direction, index):
    """Each joint whose bars all yield in this mechanism, with its symbols and its result."""
    cases = [(joint, symbols(joint), knee.mechanisms(joint, direction)[index]) for joint in JOINTS]
    cases = [(j, s, r) for j, s, r in cases if not r.capped and (r.values["T_h"], r.values["T_m"]) == (s.Th, s.Tm)]
    assert len(cases) > 30
    return cases


def assert_closed_form(joint, result, m_jh, gamma_h, m_jv, gamma_v, dropped=0.0):
    """(5-15), with the squared shear terms that it drops put back."""
    divisor = 1 - (gamma_h * joint.beam_depth / joint.height + gamma_v * joint.column_depth / joint.span) / 2
    assert ((m_jh + m_jv) / 2 - dropped) / divisor == pytest.approx(result.moment, rel=1e-9)


def test_the_cuts_5_3_and_5_4():
    for joint in JOINTS:
        s, v = symbols(joint), knee.ultimate(joint, "opening").values
        assert (v["R_1"], v["R_2"], v["e_x"], v["e_y"]) == pytest.approx((s.R1, s.R2, s.ex, s.ey))


def test_opening_i_5_8_to_5_19():
    for joint, s, result in uncapped("opening", 0):
        v = result.values
        assert (v["C_3x"], v["C_2y"]) == pytest.approx((s.Th1 / 2, s.Tm1 / 2))
        assert (v["T_b2"], v["T_c2"]) == pytest.approx((-s.Th1 / 2 + s.dTh, -s.Tm1 / 2 + s.dTm))
        h, w = v["T_by"] + s.Th1 / 2, s.Tc + s.Tm1 / 2
        assert_closed_form(
            joint,
            result,
            (s.gb - 2 * s.ey - h / (s.kb * s.Db)) * h * s.Db - s.dTh * s.gb * s.Db,
            4 * (s.ey + h / (s.kb * s.Db)),
            (s.gc - 2 * s.ex - w / (s.kc * s.Dc)) * w * s.Dc - s.dTm * s.gc * s.Dc,
            4 * (s.ex + w / (s.kc * s.Dc)),
            v["V_c"] ** 2 / (2 * s.kb) + v["V_b"] ** 2 / (2 * s.kc),
        )


def test_opening_ii_5_41_to_5_44_as_corrected():
    for joint, s, result in uncapped("opening", 1):
        h = result.values["T_by"] - s.Th / 2 + s.dTh / 2
        assert_closed_form(
            joint,
            result,
            (2 * (s.lv - (1 - s.gb) / 2) - h / (s.kb * s.Db)) * h * s.Db + (s.Th - s.dTh) * s.gb * s.Db,
            -4 * (s.lv - 0.5 - h / (s.kb * s.Db)),
            -s.dTm * s.gc * s.Dc,
            2 * s.gc,
            result.values["V_c"] ** 2 / (2 * s.kb),
        )


def test_opening_iii_5_48_to_5_51_as_corrected():
    for joint, s, result in uncapped("opening", 2):
        w = s.Tc - s.Tm / 2 + s.dTm / 2
        assert_closed_form(
            joint,
            result,
            -s.dTh * s.gb * s.Db,
            2 * s.gb,
            (2 * (s.lh - (1 - s.gc) / 2) - w / (s.kc * s.Dc)) * w * s.Dc + (s.Tm - s.dTm) * s.gc * s.Dc,
            -4 * (s.lh - 0.5 - w / (s.kc * s.Dc)),
            result.values["V_b"] ** 2 / (2 * s.kc),
        )


def test_opening_balanced_5_20_to_5_37():
    for joint in JOINTS:
        joint = joint.replace(beam_width=joint.column_width, column_fy=joint.beam_fy)
        s, result = symbols(joint), knee.balanced(joint, "opening")
        v, beta, strain = result.values, beta_1(joint.fc), joint.beam_fy / joint.steel_modulus
        # The rotations that stretch both bars to yield, by (5-21) and (5-22), must just crush the strut, by (5-20).
        theta_b = (strain * s.lh * s.Dc + 0.003 * s.Dc1) / (
            s.Db1 - (1 - s.gb) / 2 * s.Db - (1 - s.gc) / 2 * s.R2 * s.Dc
        )
        theta_c = (strain * s.lv * s.Db + 0.003 * s.Db1) / (
            s.Dc1 - (1 - s.gc) / 2 * s.Dc - (1 - s.gb) / 2 * s.Db / s.R2
        )
        assert v["xi_1"] * (theta_b + theta_c) / (s.R2 + 1 / s.R2) == pytest.approx(0.003)
        h, w = (v["xi_1"] * beta * share for share in (s.Db1 / s.Db / (1 + s.R2**2), s.Dc1 / s.Dc / (1 + s.R2**-2)))
        assert v["T_bb"] == pytest.approx(h * s.kc * s.Db - s.Th1 / 2 + v["V_c"])
        assert v["T_cb"] == pytest.approx(w * s.kc * s.Dc - s.Tm1 / 2 + v["V_b"])
        if (v["T_b"], v["T_c"]) == pytest.approx((v["T_bb"], v["T_cb"])):
            assert_closed_form(
                joint,
                result,
                h * (s.gb - 2 * s.ey - h) * s.kc * s.Db**2 - s.dTh * s.gb * s.Db,
                2 * s.gb,
                w * (s.gc - 2 * s.ex - w) * s.kc * s.Dc**2 - s.dTm * s.gc * s.Dc,
                2 * s.gc,
            )
        else:  # the ties alone fill the strut, or its block would pass the bars
            assert v["T_b"] == 0 or v["T_c"] == 0 or v["T_b"] < v["T_bb"] or v["T_c"] < v["T_cb"]


def corner_and_shears(s, v):
    """The terms that (5-63), (5-77) and the moment of 5.7.3 have in common."""
    x, y = v["T_b2"] + s.Th + v["T_ah"] + v["V_c"], v["T_c2"] + s.Tm + v["T_av"] + v["V_b"]
    corner = ((1 - s.gb) * s.Db - x / s.kb) * x + ((1 - s.gc) * s.Dc - y / s.kb) * y
    return (corner + v["V_c"] * s.gb * s.Db + v["V_b"] * s.gc * s.Dc) / 2


def test_closing_i_5_63_and_5_64():
    for _, s, result in uncapped("closing", 0):
        v = result.values
        tb, ta = v["T_by"], v["T_a"]
        slope = (s.gb / 2 + s.ey - tb / (s.kc * s.Db)) * s.Db * s.sin
        slope += (s.lh - 0.5 + s.ex + s.Tm / (s.kc * s.Dc)) * s.Dc * s.cos
        constant = (s.gb / 2 + s.ey - tb / (2 * s.kc * s.Db)) * tb * s.Db
        constant -= (s.ex + s.Tm / (2 * s.kc * s.Dc)) * s.Tm * s.Dc
        assert ta**2 / (2 * s.kc) + slope * ta == pytest.approx(constant)
        x, y = tb - ta * s.sin, s.Tm + ta * s.cos
        moment = (s.gb / 2 + s.ey - x / (2 * s.kc * s.Db)) * x * s.Db + s.gb * (ta * s.sin + s.Th / 2) * s.Db
        moment += (s.gc / 2 - s.ex - y / (2 * s.kc * s.Dc)) * y * s.Dc
        assert moment + corner_and_shears(s, v) == pytest.approx(result.moment)


def test_closing_ii_5_77_as_corrected_and_5_78():
    for _, s, result in uncapped("closing", 1):
        v = result.values
        ta = v["T_a"]
        slope = (s.lh - 0.5 + s.ex - s.Tc / (s.kc * s.Dc)) * s.Dc * s.cos
        slope += (s.gb / 2 + s.ey + s.Th / (s.kc * s.Db)) * s.Db * s.sin
        constant = (s.gc / 2 + s.ex - s.Tc / (2 * s.kc * s.Dc)) * s.Tc * s.Dc
        constant -= (s.ey + s.Th / (2 * s.kc * s.Db)) * s.Th * s.Db
        assert ta**2 / (2 * s.kc) + slope * ta == pytest.approx(constant)
        x, y = s.Th + ta * s.sin, s.Tc - ta * s.cos
        moment = (s.gc / 2 + s.ex - y / (2 * s.kc * s.Dc)) * y * s.Dc + s.gc * (ta * s.cos + s.Tm / 2) * s.Dc
        moment += (s.gb / 2 - s.ey - x / (2 * s.kc * s.Db)) * x * s.Db
        assert moment + corner_and_shears(s, v) == pytest.approx(result.moment)


def test_closing_iii_5_87_to_5_91():
    free = 0
    for joint, s, result in uncapped("closing", 2):
        v = result.values
        bend = ((1 + s.gb) / 2 / s.sin - (1 - s.gb) / 2 * s.sin - (1 - s.gc) / 2 * s.cos / s.R) * v["T_by"] * s.Db
        hoops, mid = s.Th * s.gb * s.Db, s.Tm * s.gc * s.Dc
        assert bend + (hoops + mid) / 2 + corner_and_shears(s, v) == pytest.approx(result.moment)
        if (v["a_2x"], v["a_2y"]) == pytest.approx((joint.beam_cover, joint.column_cover)):
            free += 1
            m_jh, m_jv = (((1 - g) * depth) ** 2 * s.kb / 4 for g, depth in ((s.gb, s.Db), (s.gc, s.Dc)))
            assert_closed_form(joint, result, 2 * bend + hoops + m_jh, 2 * s.gb, mid + m_jv, 2 * s.gc)
    assert free > 5


def test_closing_limit_5_108_and_5_110():
    for joint in JOINTS:
        s, v, beta = symbols(joint), knee.balanced(joint, "closing").values, beta_1(joint.fc)
        strain, xi_2x = joint.beam_fy / joint.steel_modulus, (1 - s.gb) / 2 / beta
        assert s.R1 * v["xi_1"] * s.lh * (strain + 0.003) == pytest.approx(((1 + s.gb) / 2 - xi_2x) * s.R * 0.003)
        # Resolved along BD, to which the bend's force is square, the strut is that of (5-110).
        strut = v["xi_1"] * s.kc * s.Db * beta / (1 + s.R1**2) / s.cos
        assert v["T_bb"] * s.cos == pytest.approx(strut)
        assert v["C_1x"] * s.cos + v["C_1y"] * s.sin <= strut * (1 + 1e-9)
