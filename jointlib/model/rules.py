"""What makes a joint impossible. Every broken rule is reported at once."""

import math
from collections.abc import Iterator
from numbers import Real
from typing import TYPE_CHECKING, Any

from .bars import Bars, parse_bars
from .errors import JointError, Problem, raise_if_any
from .section import axial_limits

if TYPE_CHECKING:
    from .joint import Joint

SHAPES = ("interior", "exterior", "knee", "tee")
ANCHORAGES = ("headed", "hooked")
MAIN_BARS = ("beam_top_bars", "beam_bottom_bars", "column_bars")
BAR_FIELDS = (*MAIN_BARS, "column_mid_bars", "hoops", "column_ties")

# The least and greatest believable value, and the unit. Beyond these a number is in some other unit.
_MEMBER, _DETAIL, _STEEL = (20.0, 1e4, "mm"), (3.0, 1e4, "mm"), (100.0, 2500.0, "MPa")
_REQUIRED = {
    "fc": (1.0, 250.0, "MPa"),
    "beam_fy": _STEEL,
    "column_fy": _STEEL,
    "beam_width": _MEMBER,
    "beam_depth": _MEMBER,
    "column_width": _MEMBER,
    "column_depth": _MEMBER,
    "beam_cover": _DETAIL,
    "column_cover": _DETAIL,
    "span": (100.0, 1e9, "mm"),
    "height": (100.0, 1e9, "mm"),
}
_OPTIONAL = {
    "layer_gap": _DETAIL,
    "hoop_fy": _STEEL,
    "steel_modulus": (1e4, 1e6, "MPa"),
    "beam_anchorage_length": _DETAIL,
    "column_anchorage_length": _DETAIL,
    "beam_top_anchorage_length": _DETAIL,
    "concrete_modulus": (1e3, 1e5, "MPa"),
    "tensile_strength": (0.1, 25.0, "MPa"),
    "hoop_spacing": (10.0, 1e4, "mm"),
    "aci_transverse_width": _MEMBER,
    "ec8_fctd": (0.1, 25.0, "MPa"),
}
# Numbers with no unit: the least and the greatest, and whether it is a count.
_PLAIN = {
    "hoop_legs": (1, 100, True),
    "aci_supported_bars": (4, 200, True),
    "ec8_gamma_c": (1, 3, False),
    "ec8_gamma_s": (1, 3, False),
    "ec8_ductility": (1, 100, False),
}
CODE_FIELDS = (
    "hoop_spacing",
    "hoop_legs",
    "aci_transverse_width",
    "aci_supported_bars",
    "ec8_gamma_c",
    "ec8_gamma_s",
    "ec8_fctd",
    "ec8_ductility",
    "ec8_column_shear",
)
"""The inputs that only ACI 318-19 and Eurocode 8 read."""


def normalise_and_check(joint: "Joint") -> None:
    """Turn every number of a new joint into a plain float, or raise ``JointError`` with all that is wrong."""
    values = vars(joint)
    problems = [*_code_fields(values), *_single_fields(values)]
    bars: dict[str, Bars] = {}
    for field in BAR_FIELDS:
        if _is_number(values[field]):
            values[field] = float(values[field])
        try:
            bars[field] = parse_bars(values[field], field)
        except JointError as error:
            problems += error.problems
        else:
            if field in MAIN_BARS and not bars[field].layers:
                problems.append(Problem(field, values[field], "a member needs bars on each face"))
    # A rule between fields is judged only on those that are sound by themselves, so one fault is told once.
    faulty = {problem.field for problem in problems}
    sound = {field: value for field, value in values.items() if field not in faulty}
    bars = {field: group for field, group in bars.items() if field not in faulty}
    problems += [*_needed(sound, bars), *_geometry(sound, bars)]
    problems += _axial_load(joint, {problem.field for problem in problems})
    raise_if_any(problems)


def _is_number(value: object) -> bool:
    return type(value) is float or (isinstance(value, Real) and not isinstance(value, bool))


def _single_fields(values: dict[str, Any]) -> Iterator[Problem]:
    if not isinstance(values["name"], str):
        yield Problem("name", values["name"], "must be text")
    if values["shape"] not in SHAPES:
        yield Problem("shape", values["shape"], "must be interior, exterior, knee or tee")
    if values["anchorage"] not in (*ANCHORAGES, None):
        yield Problem("anchorage", values["anchorage"], "must be headed or hooked")
    if _is_number(values["transverse_beams"]) and values["transverse_beams"] in (0, 1, 2):
        values["transverse_beams"] = int(values["transverse_beams"])
    else:
        yield Problem("transverse_beams", values["transverse_beams"], "must be 0, 1 or 2")
    if _is_number(values["axial_load"]) and math.isfinite(values["axial_load"]):
        values["axial_load"] = float(values["axial_load"])
    else:
        yield Problem("axial_load", values["axial_load"], "must be a number")
    for field, (low, high, unit) in (_REQUIRED | _OPTIONAL).items():
        value = values[field]
        if value is None and field in _OPTIONAL and field != "steel_modulus":
            continue
        if not _is_number(value) or not math.isfinite(value):
            yield Problem(field, value, f"must be a number, in {unit}")
            continue
        value = values[field] = float(value)
        if value <= 0:
            yield Problem(field, value, "must be greater than zero")
        elif not low <= value <= high:
            bound = f"at least {low:g}" if value < low else f"at most {high:g}"
            yield Problem(field, value, f"must be {bound} {unit}{_other_unit(field, unit, value, low, high)}")


def _code_fields(values: dict[str, Any]) -> Iterator[Problem]:
    for field in ("hoop_spacing", "hoop_legs", "aci_transverse_width"):
        if values[field] is not None and _is_number(values[field]) and values[field] == 0:
            values[field] = None  # as a table has it for a joint with no hoops, or no transverse beam
    for field, (low, high, whole) in _PLAIN.items():
        if (value := values[field]) is None:
            continue
        if _is_number(value) and low <= value <= high and not (whole and value % 1):
            values[field] = float(value)
        else:
            yield Problem(field, value, f"must be a {'whole ' * whole}number from {low} to {high}")
    if (shear := values["ec8_column_shear"]) is not None:
        if _is_number(shear) and 0 <= shear < math.inf:
            values["ec8_column_shear"] = float(shear)
        else:
            yield Problem("ec8_column_shear", shear, "must be a number, zero or more")


def _other_unit(field: str, unit: str, value: float, low: float, high: float) -> str:
    if unit == "mm":
        if value > high or value * 1e3 < low:
            return ""
        if field in ("span", "height"):
            return f"; it looks like {'metres' if value < 8 else 'metres or feet' if value < 20 else 'feet'}"
        return "; it looks like metres" if value < (4 if low == _MEMBER[0] else 1) else "; it looks like inches or cm"
    if value < low:
        return "; it looks like GPa" if low >= 1e3 else "; it looks like ksi" if low >= 100 else ""
    return "; it looks like psi" if value > 6 * high else "; it looks like kgf/cm² or psi"


def _needed(values: dict[str, Any], bars: dict[str, Bars]) -> Iterator[Problem]:
    shape = values.get("shape")
    needs = {
        "anchorage": (shape in ("exterior", "knee", "tee"), f"say headed or hooked for the {shape} shape"),
        "beam_anchorage_length": (shape in ("exterior", "knee"), f"the beam bars end inside the {shape} joint"),
        "column_anchorage_length": (shape in ("tee", "knee"), f"the column bars end inside the {shape} joint"),
        "hoop_fy": (
            any(bars[field].layers for field in ("hoops", "column_ties") if field in bars),
            "hoops and ties need a yield strength",
        ),
        "layer_gap": (
            any(len(bars[field].layers) > 1 for field in MAIN_BARS if field in bars),
            "bars in layers need the distance between the layers",
        ),
    }
    for field, (needed, why) in needs.items():
        if needed and field in values and values[field] is None:
            yield Problem(field, None, why)


def _geometry(values: dict[str, Any], bars: dict[str, Bars]) -> Iterator[Problem]:
    for member, faces, across, length, anchorages in (
        ("beam", MAIN_BARS[:2], "beam_depth", "height", ("column_anchorage_length",)),
        ("column", MAIN_BARS[2:], "column_depth", "span", ("beam_anchorage_length", "beam_top_anchorage_length")),
    ):
        depth, cover, gap = values.get(across), values.get(f"{member}_cover"), values.get("layer_gap")
        if depth is None:
            continue
        if values.get(length, math.inf) <= depth:
            yield Problem(length, values[length], f"must be greater than the {member}'s depth, {depth:g} mm")
        for field in anchorages:
            if (anchorage := values.get(field)) is None:
                continue
            if anchorage > depth:
                yield Problem(field, anchorage, f"cannot be longer than the {member} is deep, {depth:g} mm")
            elif cover is not None and anchorage <= cover < depth / 2:
                yield Problem(field, anchorage, f"must reach past the {member}'s near bars, {cover:g} mm in")
        if cover is None:
            continue
        if cover >= depth / 2:
            yield Problem(f"{member}_cover", cover, f"must be less than half the {member}'s depth, {depth / 2:g} mm")
            continue
        width = values.get(f"{member}_width", math.inf)
        for field in faces:
            layers = bars[field].layers if field in bars else ()
            if gap and cover + (len(layers) - 1) * gap >= depth / 2:
                yield Problem("layer_gap", gap, f"puts the inner layer of {field} at or past mid-depth")
            elif any(layer.area > 2 * cover * width for layer in layers) or (
                sum(layer.area for layer in layers) > width * depth / 4
            ):
                yield Problem(field, values[field], f"that much steel does not fit in the {member}")
    panel = values.get("column_width", math.inf) * max(values.get(d, math.inf) for d in ("column_depth", "beam_depth"))
    for field in BAR_FIELDS[3:]:
        if field in bars and bars[field].area > panel / 4:
            yield Problem(field, values[field], "that much steel does not fit in the column")


def _axial_load(joint: "Joint", faulty: set[str]) -> Iterator[Problem]:
    column = {"column_width", "column_depth", "column_fy", "column_bars", "column_mid_bars"}
    if faulty & {"axial_load", "fc", "steel_modulus", *column}:
        return
    steel = 2 * parse_bars(joint.column_bars).area + parse_bars(joint.column_mid_bars).area
    tension, compression = axial_limits(
        joint.column_width * joint.column_depth, steel, joint.fc, joint.column_fy, joint.steel_modulus
    )
    if not tension < joint.axial_load < compression:
        rule = (
            f"the column cannot carry {joint.axial_load / 1e3:.0f} kN; its limits are "
            f"{-tension / 1e3:.0f} kN in tension and {compression / 1e3:.0f} kN in compression"
        )
        yield Problem("axial_load", joint.axial_load, rule)
