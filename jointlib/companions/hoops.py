"""A bar maker's leaflet: the hoops that a joint with headed bars needs to reach a target drift.

mm, MPa and rad. Hoop ratios are fractions.
"""

from ..codes.check import Check
from ..model.errors import JointError
from ..model.joint import Joint
from ..model.rules import SHAPES
from .inputs import concrete_strength, length, steel_strength, within

__all__ = [
    "LEAST_RATIO",
    "SAFETY_FACTOR",
    "SD295A_STRENGTH",
    "design_drift",
    "hoop_check",
    "limit_drift",
    "provided_ratio",
    "required_ratio",
]

LEAST_RATIO = 0.002
"""The floor on the hoop ratio, whatever equation (7.1) gives."""
SAFETY_FACTOR = 2.0
"""Φ_s, on the drift."""
SD295A_STRENGTH = 1.1 * 295
"""The σ_wy, MPa, that reproduces the leaflet's tables for grade SD295A. The leaflet itself says 295."""

# Table 2: R_80a / λ_p; α_wo with no, one and two transverse beams; β_w.
TABLE_2 = {
    "interior": (0.03, (0.4, 0.6, 1.0), 19.0),
    "exterior": (0.03, (0.4, 0.6, 1.0), 19.0),
    "tee": (0.024, (0.6, 0.7, 1.2), 4.8),
    "knee": (0.03, (0.6, 0.8, 1.2), 8.9),
}


def design_drift(shape: str, design_class: str) -> float:
    """The least R_uD of table 1, rad. Class ``"I"`` has only potential hinges at the joint, ``"II"`` yielding ones."""
    if design_class not in ("I", "II"):
        raise JointError("design_class", design_class, "must be I or II")
    first, second = (100, 67) if _shape(shape) == "tee" else (75, 50)
    return 1 / (first if design_class == "I" else second)


def required_ratio(
    shape: str,
    drift: float,
    *,
    fc: float,
    hoop_fy: float,
    margin: float,
    transverse_beams: int = 0,
    floor: bool = True,
) -> float:
    """p_jwho of equation (7.1) for a design ``drift`` R_uD (rad), and no less than ``LEAST_RATIO``.

    ``margin`` is λ_p, the joint's strength margin, at least 1; the leaflet's tables take 1.1. With ``floor=False``
    the result is what those tables print: the equation alone, or 0 where it is negative.
    """
    base, alpha, slope = _coefficients(shape, fc, hoop_fy, margin, transverse_beams)
    target = SAFETY_FACTOR * within("drift", drift, 0.0001, 0.2, "rad")
    return max((target / base - alpha) / slope, LEAST_RATIO if floor else 0.0)


def limit_drift(
    shape: str, hoop_ratio: float, *, fc: float, hoop_fy: float, margin: float, transverse_beams: int = 0
) -> float:
    """Equation (7.1) turned round, by us: the drift (rad) that ``hoop_ratio`` buys, before ``SAFETY_FACTOR``."""
    base, alpha, slope = _coefficients(shape, fc, hoop_fy, margin, transverse_beams)
    return base * (alpha + slope * within("hoop_ratio", hoop_ratio, 0, 0.1, "(a fraction, not per cent)"))


def provided_ratio(sets: int, set_area: float, column_width: float, bar_distance: float) -> float:
    """p_jwh of equation (7.2): ``sets`` of hoops, each with legs of ``set_area`` mm² in all.

    ``bar_distance`` is j_tgo, from the beam's outermost top bars to its outermost bottom bars, mm.
    """
    if within("sets", sets, 0, 1000) % 1:
        raise JointError("sets", sets, "must be a whole number")
    area = sets * within("set_area", set_area, 1, 1e5, "mm²")
    return area / (length("column_width", column_width) * length("bar_distance", bar_distance))


def hoop_check(joint: Joint, design_class: str, *, margin: float, hoop_fy: float | None = None) -> Check:
    """The required ratio, with its floor, against the ratio that the joint provides, both in per cent.

    ``hoop_fy`` is σ_wy in MPa, where it is not the joint's own: ``SD295A_STRENGTH``, say.
    """
    if hoop_fy is None and (hoop_fy := joint.hoop_fy) is None:
        raise JointError("hoop_fy", None, "the hoops that are needed depend on their yield strength")
    required = required_ratio(
        joint.shape,
        design_drift(joint.shape, design_class),
        fc=joint.fc,
        hoop_fy=hoop_fy,
        margin=margin,
        transverse_beams=joint.transverse_beams,
    )
    area, distance = joint.bars("hoops").area, joint.beam_depth - 2 * joint.beam_cover
    provided = provided_ratio(1, area, joint.column_width, distance) if area else 0.0
    return Check("Headed-bar leaflet", f"hoop ratio, class {design_class}", "7.1", 100 * required, 100 * provided, "%")


def _shape(shape: str) -> str:
    if shape not in SHAPES:
        raise JointError("shape", shape, "must be interior, exterior, knee or tee")
    return shape


def _coefficients(shape: str, fc: float, hoop_fy: float, margin: float, beams: int) -> tuple[float, float, float]:
    """R_80a, α_wo, and β_w σ_wy / F_c."""
    base, alphas, beta = TABLE_2[_shape(shape)]
    if isinstance(beams, bool) or beams not in (0, 1, 2):
        raise JointError("transverse_beams", beams, "must be 0, 1 or 2")
    slope = beta * steel_strength("hoop_fy", hoop_fy) / concrete_strength(fc)
    return base * within("margin", margin, 1, 100), alphas[int(beams)], slope
