"""ACI 318-19: the joint's shear strength, and the columns' strength beside the beams'."""

import math
from collections.abc import Iterator

from ...model.joint import Direction, Joint
from ...working import members
from ...working.sections import Materials
from ...working.steps import Sheet
from .. import flexure
from ..check import Check, Provision, phrase, where
from ..interface import Case, Side, Sides
from ..stand_in import as_built

EDITION = "ACI 318-19"
PHI = 0.85
"""The strength reduction factor for a joint, 21.2.4.4."""
OVERSTRENGTH = 1.25
"""The beam bars' probable stress over f_y, 18.8.2.1."""
STRONG_COLUMN = 1.2
ROOT_PSI = 0.083
"""√psi in √MPa."""
_COEFFICIENTS = {"interior": (15, 20), "exterior": (12, 15), "tee": (12, 15), "knee": (8, 12)}
WIDE = 0.75
"""The share of a column's face that a beam must cover to confine it, 15.2.8."""

SHEAR = Provision(EDITION, "joint-shear", "joint shear", "18.8.4.3", "kN")
COLUMNS = Provision(EDITION, "strong-column", "strong column", "18.7.3.2", "kN·m")

WIDE_ENOUGH = phrase(
    "aci-transverse-width", "the transverse beams cover three quarters of their faces ({name[aci_transverse_width]})"
)
_AT_THE_ROOF = phrase("aci-roof", "no column shear relieves a joint at the roof")
_ONE_SOURCE = phrase(
    "aci-offset-width",
    "beside an offset beam the joint's width is at most twice the distance from the beam's axis to the column's nearer "
    "side, which only one of our sources gives",
)
_TOO_SHORT = phrase("aci-no-shear", "the column is so short that the rule gives no shear")


def checks(joint: Joint, direction: Direction) -> Iterator[Check]:
    """Those of the two that apply."""
    yield shear_check(joint, direction)
    if not strong_column_waived(joint):
        yield strong_column_check(joint, direction)


def confined(joint: Joint) -> bool:
    """15.2.8: two transverse beams, each at least three quarters as wide as the face that it meets."""
    width = joint.aci_transverse_width or joint.column_depth
    return joint.transverse_beams == 2 and width >= WIDE * joint.column_depth


def coefficient(joint: Joint) -> int:
    """Of table 18.8.4.3, in √psi."""
    return _COEFFICIENTS[joint.shape][confined(joint)]


def effective_width(joint: Joint) -> float:
    """b_j of 15.4.2.4, mm: no more than twice the distance from the beam's axis to the column's nearer side."""
    return min(joint.column_width - 2 * abs(joint.eccentricity), joint.beam_width + joint.column_depth)


def shear_strength(joint: Joint) -> float:
    """V_n of table 18.8.4.3 on the area A_j of 15.4.2.4, N."""
    return ROOT_PSI * coefficient(joint) * math.sqrt(joint.fc) * effective_width(joint) * joint.column_depth


def probable_moment(joint: Joint, direction: Direction) -> float:
    """ΣM_pr: the beams' strength at the faces with their bars at 1.25 f_y, N·mm."""
    return flexure.beam_strength(joint, direction, steel=OVERSTRENGTH)


def shear_check(joint: Joint, direction: Direction) -> Check:
    """V_u of 18.8.4.1 against φ V_n."""
    pull = OVERSTRENGTH * joint.beam_fy * joint.beams * joint.beam_tension_area(direction)
    demand = pull - flexure.column_shear(joint, direction, steel=OVERSTRENGTH)
    if demand <= 0:
        return SHEAR.not_checked(_TOO_SHORT)
    unmeasured = joint.transverse_beams == 2 and joint.aci_transverse_width is None
    assumed = where((unmeasured, WIDE_ENOUGH), (joint.columns == 1, _AT_THE_ROOF), (joint.eccentricity, _ONE_SOURCE))
    return SHEAR.check(demand / 1e3, PHI * shear_strength(joint) / 1e3, assumed)


def strong_column_waived(joint: Joint) -> bool:
    """Whether the column stops at the joint and carries less than a tenth of A_g f'c."""
    return joint.columns == 1 and joint.axial_ratio < 0.1


def strong_column_check(joint: Joint, direction: Direction) -> Check:
    """1.2 ΣM_nb against ΣM_nc, 18.7.3.2."""
    demand, capacity = STRONG_COLUMN * flexure.beam_strength(joint, direction), flexure.column_strength(joint)
    return COLUMNS.check(demand / 1e6, capacity / 1e6, flexure.assumed(joint))


def waiver_step(s: Sheet, case: Case) -> None:
    """Says why there is no strong-column check, if there is none."""
    if strong_column_waived(case.joint):
        s.remark("Strong column: the column stops at the joint and is lightly loaded", "waived", COLUMNS.equation)


def _shear_working(s: Sheet, case: Case) -> Sides:
    joint, pull = case.joint, f"V_u = {OVERSTRENGTH}*m_b*T_by"
    if joint.columns == 2:
        s.step("Beam bars' probable stress", f"f_pr = {OVERSTRENGTH}*f_yb", "MPa", "18.8.2.1")
        shear = flexure.beam_steps(s, joint, case.direction, "SM_pr", Materials("f_c", "f_pr", "beta_1"))
        s.step("Column shear that goes with them", f"V_col = {shear}", "kN", "18.8.4.1")
        pull += " - V_col"
    what = f"Coefficient: {joint.shape}, {'confined' if confined(joint) else 'not confined'}"
    s.given(what, "k", coefficient(joint), "", "18.8.4.3")
    reach = "b_c - 2*e_b" if joint.eccentricity else "b_c"
    s.step("Effective area", f"A_j = min({reach}, b_b + D_c)*D_c", "mm²", "15.4.2.4")
    s.step("Nominal strength", f"V_n = {ROOT_PSI}*k*sqrt(f_c)*A_j", "kN", "18.8.4.3")
    s.given("Strength reduction factor", "phi", PHI, "", "21.2.4.4")
    return Side("Joint shear, bars past yield", pull), Side("Design strength", "V_d = phi*V_n")


def _strong_column_working(s: Sheet, case: Case) -> Sides:
    joint = case.joint
    if joint.shape == "knee":  # above, each of its members carries the other's shear
        flexure.beam_steps(s, joint, case.direction, "SM_nb", Materials("f_c", "f_yb", "beta_1"))
        columns = flexure.column_steps(s, joint, "SM_nc", Materials("f_c", "f_yc", "beta_1"))
    else:
        built = as_built(joint)
        beam, column = members.beams(built, case.direction)[0], members.columns(built)[0]
        beams = "M_b1 + M_b2" if members.unlike(built, "left_") else f"SM_bu*(L - {beam.face})/L"
        s.step("Beams, back at the faces", f"SM_nb = {beams}", "kN·m")
        columns = f"SM_nc = SM_cu*(H - {column.face})/H"
    demand = Side("Column strength required", f"SM_req = {STRONG_COLUMN}*SM_nb")
    return demand, Side("Columns at the faces, under their axial load", columns)


WORKING = {SHEAR.key: _shear_working, COLUMNS.key: _strong_column_working}
