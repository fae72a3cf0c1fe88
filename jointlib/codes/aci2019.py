"""ACI 318-19 for the joints of special moment frames, in N, mm and MPa, from secondary sources.

Beams are taken to lie on the column's centre line.
"""

import math
from collections.abc import Iterator

from ..model.joint import Direction, Joint
from . import flexure
from .check import Check, not_checked, where

EDITION = "ACI 318-19"
SOURCE = (
    f"{EDITION} (special moment frames) is taken from secondary sources, not from the standard: confirm each clause "
    "there. Only the listed provisions are covered, and only in the plane of the frame; detailing is not."
)
PHI = 0.85
"""The strength reduction factor for a joint, 21.2.4.4."""
OVERSTRENGTH = 1.25
"""The beam bars' probable stress over f_y, 18.8.2.1."""
STRONG_COLUMN = 1.2
ROOT_PSI = 0.083
"""√psi in √MPa."""
_COEFFICIENTS = {"interior": (15, 20), "exterior": (12, 15), "tee": (12, 15), "knee": (8, 12)}
_WIDE = 0.75
NO_CORE = "give the column's bars by size, and a cover that leaves a core"


def checks(joint: Joint, direction: Direction) -> Iterator[Check]:
    """Every provision that applies to the joint."""
    yield shear_check(joint, direction)
    if not strong_column_waived(joint):
        yield strong_column_check(joint, direction)
    yield Check(EDITION, "depth for the beam", "18.8.2.3", joint.beam_depth / 2, joint.column_depth, "mm")
    yield bar_size_check(joint) if joint.beams == 2 else hook_check(joint, "beam")
    if joint.columns == 1:
        yield hook_check(joint, "column")
    yield hoop_check(joint)
    if joint.axial_ratio > 0.3 or joint.fc > 70:
        yield heavy_load_hoop_check(joint)


def confined(joint: Joint) -> bool:
    """15.2.8: two transverse beams, each at least three quarters as wide as the face that it meets."""
    width = joint.aci_transverse_width or joint.column_depth
    return joint.transverse_beams == 2 and width >= _WIDE * joint.column_depth


def _transverse_width_assumed(joint: Joint) -> tuple[bool, str]:
    phrase = "the transverse beams cover three quarters of their faces (aci_transverse_width)"
    return joint.transverse_beams == 2 and joint.aci_transverse_width is None, phrase


def coefficient(joint: Joint) -> int:
    """Of table 18.8.4.3, in √psi."""
    return _COEFFICIENTS[joint.shape][confined(joint)]


def shear_strength(joint: Joint) -> float:
    """V_n of table 18.8.4.3 on the area A_j of 15.4.2.4, N."""
    width = min(joint.column_width, joint.beam_width + joint.column_depth)
    return ROOT_PSI * coefficient(joint) * math.sqrt(joint.fc) * width * joint.column_depth


def probable_moment(joint: Joint, direction: Direction) -> float:
    """ΣM_pr: the beams' strength at the faces with their bars at 1.25 f_y, N·mm."""
    return flexure.beam_strength(joint, direction, steel=OVERSTRENGTH)


def shear_check(joint: Joint, direction: Direction) -> Check:
    """V_u of 18.8.4.1 against φ V_n."""
    pull = OVERSTRENGTH * joint.beam_fy * joint.beams * joint.beam_tension_area(direction)
    demand = pull - flexure.column_shear(joint, probable_moment(joint, direction))
    if demand <= 0:
        return not_checked(EDITION, "joint shear", "18.8.4.3", "the column is so short that the rule gives no shear")
    assumed = where(
        (_transverse_width_assumed(joint), (joint.columns == 1, "no column shear relieves a joint at the roof"))
    )
    return Check(EDITION, "joint shear", "18.8.4.3", demand / 1e3, PHI * shear_strength(joint) / 1e3, "kN", assumed)


def strong_column_waived(joint: Joint) -> bool:
    """Whether the column stops at the joint and carries less than a tenth of A_g f'c."""
    return joint.columns == 1 and joint.axial_ratio < 0.1


def strong_column_check(joint: Joint, direction: Direction) -> Check:
    """1.2 ΣM_nb against ΣM_nc, 18.7.3.2."""
    demand, capacity = STRONG_COLUMN * flexure.beam_strength(joint, direction), flexure.column_strength(joint)
    assumed = (flexure.AT_THE_FACES, flexure.SLAB_BARS)
    return Check(EDITION, "strong column", "18.7.3.2", demand / 1e6, capacity / 1e6, "kN·m", assumed)


def largest_bar(joint: Joint, *fields: str) -> float | None:
    """The largest diameter among these groups of bars, mm; None unless each was given by size."""
    diameters = [joint.bars(field).diameter or 0.0 for field in fields]
    return max(diameters) if all(diameters) else None


def diameters_of_depth(fy: float) -> int | None:
    """How many bar diameters deep 18.8.2.3 wants the joint. Grade 60 is 414 or 420 MPa, and Grade 80 is 550 or 552."""
    return 20 if fy <= 420 else 26 if 550 <= fy <= 552 else None


def bar_size_check(joint: Joint) -> Check:
    """The depth that the beam's through bars need, against the column's, 18.8.2.3."""
    name, clause = "depth for the bars", "18.8.2.3"
    bar, multiple = largest_bar(joint, "beam_top_bars", "beam_bottom_bars"), diameters_of_depth(joint.beam_fy)
    if bar is None:
        return not_checked(EDITION, name, clause, "give the beam's bars by size, not as an area")
    if multiple is None:
        return not_checked(EDITION, name, clause, "our sources give it only for Grades 60 and 80 (420 and 550 MPa)")
    assumed = where([(joint.beam_fy < 413, "bars weaker than Grade 60 follow its rule")])
    return Check(EDITION, name, clause, multiple * bar, joint.column_depth, "mm", assumed)


def hook_length(fy: float, diameter: float, fc: float) -> float:
    """l_dh of 18.8.5.1, mm."""
    return max(fy * diameter / (5.4 * math.sqrt(fc)), 8 * diameter, 150.0)


def head_length(fy: float, diameter: float, fc: float, factor: float = 1.0) -> float:
    """l_dt of 25.4.4.2, mm, for a bar of yield strength ``fy`` taken to 1.25 f_y. ``factor`` is the product of ψ."""
    return max(OVERSTRENGTH * fy * factor * diameter * math.sqrt(diameter / fc) / 31, 8 * diameter, 150.0)


def hooked_bars(joint: Joint, member: str) -> tuple[float, float] | None:
    """The diameter and the anchorage length (mm) of the member's worst anchored bars; None if a size is unknown."""
    lengths = {"column_bars": joint.column_anchorage_length}
    if member == "beam":
        top = joint.beam_top_anchorage_length if joint.shape == "knee" else None
        lengths = {"beam_top_bars": top or joint.beam_anchorage_length, "beam_bottom_bars": joint.beam_anchorage_length}
    if largest_bar(joint, *lengths) is None:
        return None
    groups = [(joint.bars(field).diameter or 0.0, length or 0.0) for field, length in lengths.items()]
    return min(groups, key=lambda bars: bars[1] / hook_length(getattr(joint, f"{member}_fy"), bars[0], joint.fc))


def hook_check(joint: Joint, member: str) -> Check:
    """l_dh against the anchorage length of the ``beam`` or ``column`` bars that end in the joint."""
    name = f"{member} bar anchorage"
    if joint.anchorage == "headed":
        return not_checked(EDITION, name, "18.8.5", "our sources do not establish the rule for headed bars")
    if (bars := hooked_bars(joint, member)) is None:
        return not_checked(EDITION, name, "18.8.5.1", f"give the {member}'s bars by size, not as an area")
    diameter, length = bars
    needed = hook_length(getattr(joint, f"{member}_fy"), diameter, joint.fc)
    return Check(EDITION, name, "18.8.5.1", needed, length, "mm")


def core(joint: Joint) -> tuple[float, float] | None:
    """The column's width and depth to the outside of the hoops, mm; None if the column bars' size is unknown."""
    if (bar := joint.bars("column_bars").diameter) is None:
        return None
    shell = max(0.0, 2 * joint.column_cover - bar - 2 * (joint.bars("hoops").diameter or 0.0))
    width, depth = joint.column_width - shell, joint.column_depth - shell
    return (width, depth) if min(width, depth) > 0 else None


def hoop_sets(joint: Joint) -> float | None:
    """How many sets the hoops make; None without their spacing. Unless the legs say, enough to fill the joint."""
    if joint.hoop_spacing is None:
        return None
    return _counted_sets(joint) or math.ceil(joint.g_b * joint.beam_depth / joint.hoop_spacing - 1e-9)


def _counted_sets(joint: Joint) -> float:
    return sum(layer.count or 0 for layer in joint.bars("hoops").layers) / joint.hoop_legs if joint.hoop_legs else 0.0


def hooped_height(joint: Joint) -> float:
    """The height (mm) that all the hoops serve, so that their area over it is A_sh / s.

    Sets that are too few to fill the joint at their spacing are spread until they do.
    """
    between_bars, sets = joint.g_b * joint.beam_depth, hoop_sets(joint)
    if sets is None or joint.hoop_spacing is None:
        return between_bars
    return max(sets * joint.hoop_spacing, between_bars - joint.hoop_spacing)


def hoop_share(joint: Joint) -> float:
    """The share of the column's hoops that the joint needs, 18.8.3: half, with wide beams on all four sides."""
    return 0.5 if confined(joint) and joint.beams == 2 and joint.beam_width >= _WIDE * joint.column_width else 1.0


def hoop_check(joint: Joint) -> Check:
    """The two usual rules of 18.7.5.4, as the yield force of all the joint's hoops."""
    if (size := core(joint)) is None:
        return not_checked(EDITION, "hoop force", "18.7.5.4", NO_CORE)
    gross_over_core = joint.column_width * joint.column_depth / math.prod(size)
    return _hoops(joint, "hoop force", max(0.3 * (gross_over_core - 1), 0.09) * joint.fc, core_width=size[0])


def heavy_load_hoop_check(joint: Joint) -> Check:
    """The third rule of 18.7.5.4, for P_u above 0.3 A_g f'c or f'c above 70 MPa."""
    name = "hoops for axial load"
    if (size := core(joint)) is None:
        return not_checked(EDITION, name, "18.7.5.4", NO_CORE)
    if (supported := joint.aci_supported_bars) is None:
        return not_checked(EDITION, name, "18.7.5.4", "give aci_supported_bars")
    k_f, k_n = max(1.0, joint.fc / 175 + 0.6), supported / (supported - 2)
    return _hoops(joint, name, 0.2 * k_f * k_n * max(joint.axial_load, 0.0) / math.prod(size), core_width=size[0])


def _hoops(joint: Joint, name: str, pressure: float, core_width: float) -> Check:
    """``pressure`` is the A_sh f_yt / (s b_c) that a rule asks for, MPa."""
    share, hoops = hoop_share(joint), joint.bars("hoops")
    spaced = joint.hoop_spacing is not None
    assumed = (
        "the hoops touch the column bars, whose cover is the same all round",
        *where(
            (
                (hoops.layers and not hoops.diameter, "hoops given as an area add nothing to the core"),
                (hoops.layers and not spaced, "the hoops are spread evenly between the beam's bars (hoop_spacing)"),
                (spaced and not _counted_sets(joint), "the sets fill the joint at their spacing (hoop_legs)"),
                (share < 1, "a beam is wide if it covers three quarters of its face"),
            )
        ),
        *(where([_transverse_width_assumed(joint)]) if share < 1 else ()),
    )
    needed = share * pressure * core_width * hooped_height(joint)
    return Check(EDITION, name, "18.7.5.4", needed / 1e3, joint.hoop_yield_force / 1e3, "kN", assumed)
