"""Chapter 7: its formulas, coded again as the page prints them, and its explorers."""

import importlib
import re
from functools import reduce
from math import dist, pi, sqrt
from pathlib import Path
from types import SimpleNamespace

import nbformat
import pytest
from joints import B01, random_joints

import jointlib
from jointlib import Hysteresis, specimen
from jointlib.exhibits import find_explorer
from jointlib.exhibits.summary.explorers import counted_moment, gains
from jointlib.exhibits.summary.working import ultimate_working
from jointlib.mechanics.practical import backbone
from jointlib.mechanics.practical.panel import panel
from jointlib.mechanics.practical.variants import design_limits
from jointlib.views.panels import Equation

NOTEBOOK = nbformat.read(Path(__file__).parents[2] / "chapters/07-summary/index.ipynb", 4)
PAGE = "\n".join(cell.source for cell in NOTEBOOK.cells if cell.cell_type == "markdown")
# bk_b, ck_b, sk_b, tk_cr, ck_cr, and γ/g at cracking
CONSTANTS = {
    "interior": (1, 1, 1, 2, 2, 1),
    "exterior": (1, 2, 1, 1, 3, 2),
    "tee": (2, 1, 1, 1, 3, 2),
    "knee": (1, 1, 2, 1, 3, 2),
}


def symbols(joint, direction):
    s = SimpleNamespace(**panel(joint, direction)._asdict())
    s.np_b, s.np_c = (s.E_s / s.E_c * area / (s.b_j * depth) for area, depth in ((s.A_b, s.D_b), (s.A_c, s.D_c)))
    s.cos2, s.sin2, s.slopes = 1 / (1 + s.R_1**2), 1 / (1 + s.R_1**-2), s.R_1 + 1 / s.R_1
    s.block = s.beta_u1 * s.beta_u3 * s.f_c * s.b_j
    s.k = lambda beam, column: 1 / (1 - (beam * s.D_b / s.H + column * s.D_c / s.L) / 2)
    s.betas = lambda r: (2 / 3 + (s.beta_u1 - 2 / 3) * min(r, 1), 3 / 4 + (s.beta_u3 - 3 / 4) * min(r, 1))
    s.T_h = lambda xi, turn: min(s.T_hy, s.E_s * s.a_w * s.m_b * xi * turn * s.R * s.sin2)
    s.T_m = lambda xi, turn: min(s.T_my, s.E_s * s.a_m * s.m_c * xi * turn * s.cos2 / s.R)
    s.C_h = s.g / (1 + s.g_b * s.beps_y / 0.003) * s.block * s.D_jh / s.slopes
    s.C_v = s.g / (1 + s.g_c * s.ceps_y / 0.003) * s.block * s.D_jv / s.slopes
    return s


def as_printed(joint, direction):
    """(7-1) to (7-19)."""
    s, (bk, ck, sk, tk_cr, ck_cr, lever) = symbols(joint, direction), CONSTANTS[joint.shape]
    keep, half = joint.shape != "knee", s.N_c / 2
    T_bb = s.C_h / bk * (1 + 0.75 * sk * s.g * s.D_b / s.H)
    T_cb = s.C_v / ck * (1 + 0.75 * sk * s.g * s.D_c / s.L) - half
    A = s.lambda_v * s.g_c / (s.m_b * s.R_1**2 * s.np_b) + s.lambda_h * s.R_1**2 * s.g_b / (s.m_c * s.np_c)
    B = s.slopes - s.R_1 * s.g_b / (4 * s.np_c) * s.N_c / (s.b_j * s.D_c) / (ck_cr * s.f_t)
    xi_c = s.slopes * (sqrt(B**2 + 2 * A * s.g) - B) / A
    M_c = s.k(lever * s.g_b, lever * s.g_c) * (tk_cr / 3 + ck_cr * xi_c * s.g) * s.b_j * s.D_jh * s.D_jv * s.f_t
    b1, b3 = s.betas(min((s.T_by + s.T_hy / 2) / T_bb, (s.T_cy + s.T_my / 2 + half) / (T_cb + half)))
    xi = s.slopes / (b1 * b3 * s.f_c * s.b_j) * min(bk * s.T_by / s.D_jh, ck * (s.T_cy + half) / s.D_jv)
    beam, column = (1 / s.R_1 + 0.5) * s.beps_y, (s.R_1 + 0.5) * s.ceps_y
    bt, ct = beam / (2 * (s.g - xi)), column / (2 * (s.g - xi))
    bM = s.m_b * ((s.g - b1 * xi / 2) * s.T_by + s.T_h(xi, bt) / 4) * s.D_jv
    cM = s.m_c * ((s.g - b1 * xi / 2) * (s.T_cy + half) + s.T_m(xi, ct) / 4) * s.D_jh
    k_y = s.k(keep * s.g_b + 2 * s.lambda_v * b1 * xi * s.cos2, keep * s.g_c + 2 * s.lambda_h * b1 * xi * s.sin2)
    T_b, T_c = min(s.T_by, T_bb), min(s.T_cy, T_cb)
    h = s.slopes * (T_b + s.T_hy / 2) / (s.block * s.D_jh)
    v = s.slopes * (T_c + half + s.T_my / 2) / (s.block * s.D_jv)
    hk, vk = (1 + keep * s.b_b / s.b_j * ((1 - g) / g) ** 2 for g in (s.g_b, s.g_c))
    bU = ((hk * s.g_b - s.beta_u1 * h * s.cos2) * T_b + s.T_hy / 4) * s.D_jv
    cU = ((vk * s.g_c - s.beta_u1 * v * s.sin2) * (T_c + half) + s.T_my / 4) * s.D_jh
    k_u = s.k(s.g_b + 2 * s.lambda_v * s.beta_u1 * h * s.cos2, s.g_c + 2 * s.lambda_h * s.beta_u1 * v * s.sin2)
    return {
        "T_bb": T_bb,
        "T_cb": T_cb,
        "M_jc": M_c / s.slopes,
        "theta_jc": s.slopes / xi_c * ck_cr * s.f_t / s.E_c,
        "M_jy": k_y * min(bM, cM),
        "theta_jy": min(bM, cM) * (bt / bM + ct / cM),
        "M_ju": k_u * (s.m_b * bU + s.m_c * cU) / 2,
        "theta_ju": s.g_c * beam / (s.g - h) + s.g_b * column / (s.g - v),
    }


def closing_as_printed(joint, direction):
    """(7-20) to (7-39), and (7-43)."""
    s = symbols(joint, direction)
    R_2, k = s.D_b / s.D_jh, s.k(2 * s.g_b, 2 * s.g_c)
    T_bb = s.g_b / (1 + s.g_b * s.beps_y / 0.003) * s.block * s.D_jh / R_2
    give = 1 / (R_2**2 * s.np_b * s.g_b) + R_2**2 * s.lambda_v / (s.lambda_h * s.np_c * s.g_c)

    def turns(first, second):
        beam = (1 + 1 / sqrt(2)) * (1 / R_2 + 0.5) * s.beps_y
        return beam / (2 * (s.g - first)), (s.R_1 + 0.5) * s.ceps_y / (2 * (s.g - second))

    b1, b3 = s.betas(min(s.T_by, s.T_cy / (s.lambda_h * s.R)) / T_bb)
    y1 = s.T_by / R_2 / (b1 * b3 * s.f_c * s.b_j * s.D_jh)
    y2 = max(0, 1 - (1 - s.lambda_h**2) / s.R**2) * R_2 * s.T_cy / (b1 * b3 * s.f_c * s.b_j * s.D_jv)
    (bt, ct), a_y, relief = turns(y1, y2), (1 + s.g_b - b1 * y1) / 2, 4 * b1 * y1 / (1 + R_2**-2)
    bM, cM = (a_y * s.T_by + s.T_h(y1, bt) / 2) * s.D_b, (a_y * s.T_cy / s.lambda_h**2 + s.T_m(y2, ct) / 2) * s.D_jh
    T_b = min(s.T_by, T_bb)
    u1 = min(T_b / (R_2 * s.D_jh), R_2 * s.T_cy / (s.R**2 * s.D_b)) / s.block
    a_u = (1 + R_2**2 / 2 * s.b_b / s.b_j * (1 / s.g_b - 1) ** 2) * s.g_b - s.beta_u1 * u1 / (2 * (1 + R_2**-2))
    bU, cU = (a_u * T_b + s.T_hy / 4) * s.D_b, (a_u * s.T_cy / s.lambda_h**2 + s.T_my / 4) * s.D_jh
    bu, cu = turns(u1, max(0, s.R**2 - 1 + s.lambda_h**2) * u1)
    return {
        "T_bb": T_bb,
        "M_jc": k / 3 * (R_2 + 1 / R_2) * s.b_j * s.D_jh * s.D_b * s.f_t,
        "theta_jc": (R_2 + 1 / R_2) / 6 * give * s.f_t / s.E_c,
        "M_jy": s.k(2 - relief, 2 - s.lambda_h * relief) * min(bM, cM),
        "theta_jy": min(bM, cM) * (bt / bM + ct / cM),
        "M_ju": k * min(bU, cU),
        "theta_ju": min(bU, cU) * (bu / bU + cu / cU),
    }


@pytest.mark.parametrize("shape", CONSTANTS)
@pytest.mark.parametrize("side", [0, 1])
def test_the_page_gives_the_library_s_points_until_the_strut_is_full(shape, side):
    compared = 0
    for joint in random_joints(shape, 120):
        way = joint.directions[side]
        curve = backbone(joint, way)
        if curve.points and not {"crushing before yield", "strut at balanced width"} & set(curve.remedies):
            printed = (closing_as_printed if way == "closing" else as_printed)(joint, way)
            assert {name: curve.values[name] for name in printed} == pytest.approx(printed), joint.name
            compared += 1
    assert compared >= 15


@pytest.mark.parametrize("shape", CONSTANTS)
def test_the_page_gives_the_limits_for_known_shears(shape):
    for joint in random_joints(shape, 5):
        s, (bk, ck, *_), moment = symbols(joint, joint.directions[0]), CONSTANTS[shape], 1e8
        V_c, V_b = 2 * moment / (s.m_c * s.H), 2 * moment / (s.m_b * s.L)
        printed = (s.C_h + V_c / s.m_b) / bk, (s.C_v + V_b / s.m_c) / ck - s.N_c / 2
        assert design_limits(joint, moment) == pytest.approx(printed)


def test_the_page_gives_the_shortcut_damping():
    model = Hysteresis(specimen("L03").replace(axial_load=1e5, column_mid_bars="2-D13"))
    s, mu, share = SimpleNamespace(**model.backbones[0].values), 3, 2
    q = (s.T_hy + share * s.T_my / s.R_1) / (8 * s.T_by) + (share * s.cM_jy / s.bM_jy - 1) / 2 + (1 / s.g - 1) ** 2
    axial = share * s.N_c / (8 * s.R_1 * s.T_by) * (2 - 1 / mu)
    printed = ((2 * s.T_by / (s.b_j * s.D_jv * s.f_c) + q) * (1 - 1 / mu) + axial) / (2 * pi)
    assert model.shortcut_damping(model.amplitude(mu)) == pytest.approx(printed)


def test_the_page_has_every_equation_of_section_7_1():
    spans = re.findall(r"\b7-(\d+)(?: to 7-(\d+))?", PAGE)
    assert {n for first, last in spans for n in range(int(first), int(last or first) + 1)} == set(range(1, 44))


def test_every_function_that_the_page_names_exists():
    public = re.findall(r"api\.md#jointlib\.(\w+)\.(\w+)\)", PAGE)
    private = re.findall(r"`((?:practical|hysteresis)\.\w+)([.\w]*)`", PAGE)
    assert len(public) >= 8 and len(private) >= 7
    for owner, name in public:
        assert name in {*dir(getattr(jointlib, owner)), *getattr(jointlib, owner).__annotations__}
    for module, rest in private:
        assert reduce(getattr, rest.split(".")[1:], importlib.import_module(f"jointlib.mechanics.{module}"))


def test_a_symmetrical_joint_gains_alike_from_beam_and_column():
    found = gains(B01.replace(hoops=0), "positive", "ultimate moment")
    assert found["beam steel"] == pytest.approx(found["column steel"]) and 0 < found["beam steel"] < 0.05
    assert found["beam depth"] == pytest.approx(found["column depth"])
    assert not {"joint hoops", "axial load", "anchorage length"} & found.keys()


def test_past_the_limit_concrete_and_steel_change_places():
    light = gains(B01, "positive", "ultimate moment")
    heavy = gains(
        B01.replace(beam_top_bars=1400, beam_bottom_bars=1400, column_bars=1400), "positive", "ultimate moment"
    )
    assert light["column steel"] > 2 * light["concrete strength"] > 0
    assert heavy["beam steel"] == heavy["column steel"] == 0 and heavy["concrete strength"] > 0.05


def test_counting_the_whole_column_is_the_thesis_and_counting_less_reaches_the_eccentric_test():
    for centred, eccentric in (("F01", "F02"), ("F03", "F04")):
        joint = specimen(centred)
        assert counted_moment(joint, joint.column_width, 1) == pytest.approx(
            backbone(specimen(eccentric)).practical_moment
        )
        measured = jointlib.specimens.specimen_test(eccentric).peak_moment()
        assert counted_moment(joint, 360, 0.3) < measured < counted_moment(joint, 360, 1)
    assert "0.73 for F02" in find_explorer("summary.wide-column").render()


@pytest.mark.parametrize("name", ["L02", "B01"])
def test_the_hand_working_reaches_the_library_s_ultimate_moment(name):
    assert ultimate_working(specimen(name))["SM_ju"] == pytest.approx(backbone(specimen(name)).practical_moment)


@pytest.mark.parametrize("share", [0, 50, 100])
def test_the_sum_under_the_mid_bars_explorer_adds_up(share):
    (equation,) = (p for p in find_explorer("summary.mid-bar-force").panels({"share": share}) if type(p) is Equation)
    numbers = (term.number.replace(",", "").replace("−", "-") for term in equation.terms[::2])
    strut, face, mid, axial, shear = map(float, numbers)
    assert strut == pytest.approx(face + mid + axial - shear, abs=2)


@pytest.mark.parametrize("share", [67, 100], ids=["a pull", "a push"])
def test_the_face_bars_arrow_is_clear_of_the_crossing_bars_yield_mark(share):
    shapes = find_explorer("summary.mid-bar-force").panels({"share": share})[1].shapes
    red = [s.points for s in shapes if getattr(s, "closed", False) and "red" in (s.stroke, s.fill)]
    heads, marks = ([point for points in red if len(points) == corners for point in points] for corners in (3, 4))
    assert min(dist(head, mark) for head in heads for mark in marks) > 5
