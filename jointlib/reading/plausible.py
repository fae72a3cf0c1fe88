"""Values that a ``Joint`` allows but that nobody is likely to mean: a cover in cm, an area in in², a ratio for a load.

Each bound lies well outside both buildings and laboratory specimens. A cell that states its own unit is believed.
"""

from collections.abc import Collection, Iterator, Mapping
from typing import NamedTuple

from ..model.bars import Bars, parse_bars
from ..model.errors import JointError
from ..model.fields import BAR_FIELDS, MAIN_BARS
from .columns import GUIDE

_SIZES = ("beam_width", "beam_depth", "column_width", "column_depth")
_US_UNITS = {"mm": ("inches", "in"), "mm²": ("in²", "in²"), "kN": ("kips", "kip"), "MPa": ("ksi", "ksi")}


class Doubt(NamedTuple):
    """What is odd about one value. It is refused, unless it could well be meant; then it is only mentioned."""

    column: str
    reason: str
    refused: bool = True


def us_customary(numbers: Mapping[str, float], stated: Collection[str]) -> Iterator[tuple[str, str]]:
    """If the row is plainly in US units but does not say so, each such column and the rule that it breaks.

    Taken one by one, some of its values would pass for SI: kips for kN, above all.
    """
    in_ksi = 30 <= numbers.get("beam_fy", 0) <= 120 or 2000 <= numbers.get("fc", 0) <= 20_000
    if not (in_ksi and 6 <= numbers.get("beam_depth", 0) < 80):
        return
    for column, value in numbers.items():
        if value and column not in stated and column in GUIDE and GUIDE[column].unit in _US_UNITS:
            name, unit = _US_UNITS[GUIDE[column].unit]
            if column in ("span", "height") and value < 50:
                name, unit = "feet", "ft"
            elif unit == "ksi" and value > {"steel_modulus": 1e5, "concrete_modulus": 1e5, "fc": 50}.get(column, 150):
                name = unit = "psi"
            yield (
                column,
                f"it looks like {name}, as the joint is in US units; write {value:g} {unit}, or head it ({unit})",
            )


def doubts(values: Mapping[str, object], stated: Collection[str]) -> Iterator[Doubt]:
    """What is odd in a row, in mm, MPa and kN. ``stated`` holds the columns whose headings give a unit."""
    numbers = {column: value for column, value in values.items() if isinstance(value, float) and value}
    bars = {column: _bars(values.get(column)) for column in BAR_FIELDS}
    yield from _materials(numbers, stated)
    if not (sizes := {column: numbers[column] for column in _SIZES if numbers.get(column, 0) > 0}):
        return
    for column, size in sizes.items():
        if size < min(150, max(sizes.values()) / 5) or (size < 80 and column not in stated):
            yield Doubt(column, "is too small for a member; it looks like cm or inches")
    numbers |= dict.fromkeys(_SIZES, min(sizes.values())) | sizes  # the least stands in for a size that is bad
    yield from _lengths(numbers, bars)
    yield from _steel(numbers, bars)
    yield from _axial_load(numbers, at_the_roof=values.get("shape") in ("tee", "knee"))


def _bars(spec: object) -> Bars:
    try:
        return parse_bars(spec) if isinstance(spec, str | float) else Bars()
    except JointError:
        return Bars()


def _materials(numbers: Mapping[str, float], stated: Collection[str]) -> Iterator[Doubt]:
    fc = numbers.get("fc", 30.0)
    if fc < 7:
        yield Doubt("fc", "is too weak for structural concrete; it looks like ksi")
    elif fc >= 180 and "fc" not in stated:
        yield Doubt("fc", "is too strong for ordinary concrete; it looks like kgf/cm²")
    elif numbers.get("tensile_strength", 0) > fc / 3:
        yield Doubt("tensile_strength", "is over a third of fc; it looks like kgf/cm²")
    for column in ("beam_fy", "column_fy", "hoop_fy"):
        if numbers.get(column, 400) <= 120:
            yield Doubt(column, "is too weak for a bar; it looks like ksi")
        elif numbers.get(column, 400) > 2000:
            yield Doubt(column, "is too strong for a bar; it looks like kgf/cm²")
    if numbers.get("steel_modulus", 2e5) < 32_000:
        yield Doubt("steel_modulus", "is too low for a bar; it looks like ksi, kN/cm² or kgf/mm²")
    if numbers.get("concrete_modulus", 3e4) < 7000:
        yield Doubt("concrete_modulus", "is too low for concrete; it looks like ksi or kN/cm²")


def _lengths(numbers: Mapping[str, float], bars: Mapping[str, Bars]) -> Iterator[Doubt]:
    for member, faces in (("beam", MAIN_BARS[:2]), ("column", MAIN_BARS[2:])):
        radius = max(bars[face].diameter or 0 for face in faces) / 2
        if numbers.get(f"{member}_cover", 1e3) < max(radius, min(20, numbers[f"{member}_depth"] / 25)):
            yield Doubt(f"{member}_cover", "is too little to reach the centre of the bars; it looks like cm or inches")
        elif radius and numbers[f"{member}_depth"] >= 400:
            outside = numbers.get(f"{member}_cover", 1e3) - radius - (bars["hoops"].diameter or 0)
            if outside < 20:
                reason = "leaves under 20 mm outside the steel; if it is the clear cover, add a stirrup and half a bar"
                yield Doubt(f"{member}_cover", reason, refused=False)
    thickest = max((bars[face].diameter or 0 for face in MAIN_BARS if len(bars[face].layers) > 1), default=0)
    if numbers.get("layer_gap", 1e3) < max(0.8 * thickest, min(20, numbers["beam_depth"] / 25)):
        yield Doubt("layer_gap", "is too little from centre to centre of bars; it looks like cm or inches")
    if numbers.get("hoop_spacing", 1e3) < min(25, numbers["beam_depth"] / 15):
        yield Doubt("hoop_spacing", "is too close for hoops; it looks like cm or inches")
    for column, across in (("span", "column_depth"), ("height", "beam_depth")):
        if numbers.get(column, 1e4) < min(1200, 2 * numbers[across]):
            reason = "leaves hardly any member outside the joint; it looks like cm or inches"
            yield Doubt(column, reason, refused=numbers[across] > 300)
        elif numbers.get(column, 0) > 1e5:
            yield Doubt(column, "is over 100 m; check its unit", refused=False)
    for column, across in (
        ("beam_anchorage_length", "column_depth"),
        ("beam_top_anchorage_length", "column_depth"),
        ("column_anchorage_length", "beam_depth"),
    ):
        if numbers.get(column, 1e3) < min(120, numbers[across] / 8):
            yield Doubt(column, "is too short to anchor a bar; it looks like cm, inches or a number of bar diameters")


def _steel(numbers: Mapping[str, float], bars: Mapping[str, Bars]) -> Iterator[Doubt]:
    for column, group in bars.items():
        member = "beam" if column.startswith("beam") else "column"
        least = 4e-4 * numbers[f"{member}_width"] * numbers[f"{member}_depth"]
        if group.layers and not group.diameter and group.area < min(least, 250 if column in MAIN_BARS else 100):
            ratio = group.area < (2 if column in ("hoops", "column_ties") else 1)
            meaning = "a ratio, or in²; give the bars or their area" if ratio else "in² or cm²"
            yield Doubt(column, f"is too small for an area in mm²; it looks like {meaning}")
        elif group.diameter and group.diameter < min(4, numbers[f"{member}_depth"] / 100):
            yield Doubt(column, "is too thin for a bar; it looks like a diameter in cm or inches")
        elif column.startswith("beam") and any(
            (layer.count or 0) * (layer.diameter or 0) > numbers["beam_width"] for layer in group.layers
        ):
            yield Doubt(column, "would not fit across the beam; two layers are written as 4+2-D25", refused=False)
    face, cover = bars["column_bars"].layers, numbers.get("column_cover")
    if face and cover and (count := face[0].count or 0) > 6 and (diameter := face[0].diameter):
        pitch = (numbers["column_width"] - 2 * cover) / (count - 1)
        if 0 < pitch < 2 * diameter:
            reason = "would crowd one face; if they are all of the column's bars, give one face's, and the mid bars"
            yield Doubt("column_bars", reason, refused=False)
    legs, spacing = sum(layer.count or 0 for layer in bars["hoops"].layers), numbers.get("hoop_spacing", 0)
    if legs and spacing > 0 and legs < 0.6 * numbers["beam_depth"] / spacing + 1:
        reason = "is read as every leg in the joint, and is few for that spacing; one set is written as 2-D13@100"
        yield Doubt("hoops", reason, refused=False)


def _axial_load(numbers: Mapping[str, float], at_the_roof: bool) -> Iterator[Doubt]:
    load = numbers.get("axial_load", 0.0)
    squash = numbers["column_width"] * numbers["column_depth"] * min(abs(numbers.get("fc", 30.0)), 60) / 1e3
    if abs(load) < 0.005:  # an analysis leaves such a remainder for zero
        return
    if abs(load) <= 1 and squash > 200:
        yield Doubt("axial_load", "is too small for a load in kN; it looks like the ratio N / (b D fc), or MN")
    elif abs(load) < min(60, 0.004 * squash):
        less_than_own_weight = abs(load) < min(10, 0.0005 * squash) and not at_the_roof
        reason = "is very small for this column in kN; it may be MN, or a percentage"
        yield Doubt("axial_load", reason, refused=less_than_own_weight)
    elif load < 0:
        yield Doubt("axial_load", "is read as tension, since compression is positive", refused=False)
