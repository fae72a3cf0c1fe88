"""Tagawa, Adachi and Masuo (2008): the shear strength of tee and knee joints with a steel core. N, mm and MPa."""

import math
from dataclasses import dataclass, fields
from types import MappingProxyType
from typing import Literal

from ..mechanics.shear import effective_width
from ..model.errors import JointError, OutsideTheory, Problem, raise_if_any
from ..model.joint import Joint
from .inputs import length, steel_strength

__all__ = ["LIMIT_DRIFTS", "JointStrength", "Shares", "SteelCore", "strength"]

LIMIT_DRIFTS = MappingProxyType(
    {"T-RC": 0.0249, "T-SRC1": 0.0657, "T-SRC2": 0.0762, "L-RC": 0.0301, "L-SRC1": 0.0721, "L-SRC2": 0.0505}
)
"""R_80, rad, as the paper reports it: the drift at which each specimen had fallen to 80 % of its peak load.

T is a tee and L a closing knee; RC has no steel core.
"""

OUTER_FACTOR = {"positive": 0.7, "negative": 0.7, "closing": 0.6, "opening": 0.4}
"""κ_c: for a tee either way, and for a knee. κ_s is twice as much."""


@dataclass(frozen=True, kw_only=True)
class SteelCore:
    """The H sections inside the column and the beam, on their centre lines, and the web panel where they meet."""

    column_depth: float
    """D_sh, over the flanges, mm."""
    column_flange_width: float
    """B_s, mm."""
    column_flange_thickness: float
    """t_cf, mm."""
    beam_depth: float
    """D_sv, over the flanges, mm."""
    beam_flange_width: float
    """mm."""
    beam_flange_thickness: float
    """t_gf, mm."""
    panel_thickness: float
    """t_p, mm."""
    panel_fy: float
    """The panel's yield strength in tension, MPa."""

    def __post_init__(self) -> None:
        problems: list[Problem] = []
        for field in fields(self):
            try:
                (steel_strength if field.name == "panel_fy" else length)(field.name, getattr(self, field.name))
            except JointError as error:
                problems += error.problems
        raise_if_any(problems)
        for name, most, what in (
            ("column_flange_thickness", self.column_depth / 2, "half the section's depth"),
            ("beam_flange_thickness", self.beam_depth / 2, "half the section's depth"),
            ("panel_thickness", self.column_flange_width, "the column flange's width"),
        ):
            if getattr(self, name) >= most:
                problems.append(Problem(name, getattr(self, name), f"must be less than {what}, {most:g} mm"))
        raise_if_any(problems)


@dataclass(frozen=True)
class Shares:
    """The joint's shear strength across one cut, horizontal or vertical, and the three parts that supply it."""

    outer: float
    """The concrete beside the steel: the first term of equation (2), N."""
    enclosed: float
    """The concrete between the flanges: the second term of equation (2), N."""
    panel: float
    """The steel web, equation (3), N."""
    outer_depth: float
    """The length of the cut that counts for the outer concrete, equation (4), mm."""
    enclosed_depth: float
    """The same for the enclosed concrete, mm; 0 with no steel."""
    lever_arm: float
    """Of the member whose bars and flanges load this cut, equation (8), mm."""
    xi: float
    """ξ of equation (7): twice the joint shear over the column's shear."""

    @property
    def total(self) -> float:
        """V_puh or V_puv, equation (1), N."""
        return self.outer + self.enclosed + self.panel

    @property
    def storey_shear(self) -> float:
        """The column's shear when this cut reaches its strength, equation (5), N."""
        return 2 * self.total / self.xi


@dataclass(frozen=True)
class JointStrength:
    """A joint's strength across both cuts, in one direction of sway."""

    horizontal: Shares
    """The cut that the beam's bars and flanges load."""
    vertical: Shares
    """The cut that the column's bars and flanges load."""

    @property
    def governs(self) -> Literal["horizontal", "vertical"]:
        """The cut that fails at the lower column shear."""
        return "horizontal" if self.horizontal.storey_shear <= self.vertical.storey_shear else "vertical"

    @property
    def storey_shear(self) -> float:
        """cQ_pu, equation (6), N."""
        return min(self.horizontal.storey_shear, self.vertical.storey_shear)


def strength(joint: Joint, steel: SteelCore | None = None, direction: str | None = None) -> JointStrength:
    """Equations (1) to (8) for a tee or a knee round ``steel``, or with no steel core.

    ``direction`` is one of ``joint.directions``; the first, if none is given. The members' own strength is not checked.
    """
    if joint.shape not in ("tee", "knee"):
        raise JointError("shape", joint.shape, "Tagawa, Adachi and Masuo cover tee and knee joints only")
    way = joint.direction(direction)
    width = min(effective_width(joint), effective_width(joint, "closing"))
    D_c, D_g, h, span = joint.column_depth, joint.beam_depth, joint.height, joint.span
    j_g, j_c = joint.g_b * D_g, joint.g_c * D_c
    flange = across = up = web_across = web_up = panel = 0.0
    if steel is not None:
        _check_fit(joint, steel, width)
        flange, panel = steel.column_flange_width, 1.2 * steel.panel_thickness * steel.panel_fy / math.sqrt(3)
        across = D_c if joint.shape == "tee" else (D_c + steel.column_depth) / 2
        up = (D_g + steel.beam_depth) / 2
        web_across = steel.column_depth - steel.column_flange_thickness
        web_up = steel.beam_depth - steel.beam_flange_thickness
        j_g = _mean(joint.beam_tension_area(way), j_g, steel.beam_flange_width * steel.beam_flange_thickness, web_up)
        j_c = _mean(joint.bars("column_bars").area, j_c, flange * steel.column_flange_thickness, web_across)
    stress = OUTER_FACTOR[way] * 0.8 * joint.fc**0.7
    phi = 1.0 if joint.transverse_beams == 2 else 0.85

    def cut(outer: float, enclosed: float, web: float, lever_arm: float, xi: float) -> Shares:
        if xi <= 0:
            raise OutsideTheory("height", h, "The members are so short that equation (7) gives no joint shear.")
        concrete = phi * stress * (width - flange) * outer, 2 * stress * flange * enclosed
        return Shares(*concrete, panel * web, outer, enclosed, lever_arm, xi)

    l_ag = min(joint.beam_anchorage_length or D_c, joint.beam_top_anchorage_length or D_c)
    return JointStrength(
        cut(D_c if joint.shape == "tee" else l_ag, across, web_across, j_g, h / span * (span - D_c) / j_g - 1),
        cut(joint.column_anchorage_length or D_g, up, web_up, j_c, (h - D_g) / j_c - h / span),
    )


def _mean(bar_area: float, bar_distance: float, flange_area: float, flange_distance: float) -> float:
    """Equation (8)."""
    return (bar_area * bar_distance + flange_area * flange_distance) / (bar_area + flange_area)


def _check_fit(joint: Joint, steel: SteelCore, width: float) -> None:
    if not isinstance(steel, SteelCore):
        raise JointError("steel", steel, "must be a SteelCore, or None")
    limits = (
        ("column_depth", joint.column_depth - 2 * joint.column_cover, "between the column's outer bars"),
        ("beam_depth", joint.beam_depth - 2 * joint.beam_cover, "between the beam's outer bars"),
        ("column_flange_width", width, "within the joint's effective width"),
        ("beam_flange_width", joint.beam_width, "within the beam's width"),
    )
    raise_if_any(
        [
            Problem(f"steel.{name}", getattr(steel, name), f"must fit {where}, {most:g} mm")
            for name, most, where in limits
            if getattr(steel, name) > most
        ]
    )
