"""Values that a ``Joint`` allows but that nobody is likely to mean: a cover in cm, an area in in², a ratio for a load.

Such a value is a fault, unless it could well be meant; then it is only a note. A cell that states its unit is believed.
"""

import math
from collections.abc import Collection, Iterator, Mapping
from typing import NamedTuple

from ..model.bars import Bars, parse_bars
from ..model.errors import UNIT_WORDS, JointError, amended, fault, guess
from ..model.fields import ANCHORED_IN, BAR_FIELDS, FIELDS, MAIN_BARS, TWINS
from ..model.notices import Notice
from ..model.units import SI, US, US_CUSTOMARY, Measure, Quantity
from .faults import remark


class Bound(NamedTuple):
    """Where a value stops being plausible: at ``amount``, or at a ``share`` of some other size if that is less."""

    what: str
    amount: float
    unit: str
    reason: str
    share: float = math.inf
    of: str = ""

    def at(self, size: float) -> float:
        """The bound, where that other size is ``size``."""
        return min(self.amount, self.share * size)

    def __str__(self) -> str:
        fixed = SI.text(self.amount, self.unit) if self.amount < math.inf else ""
        relative = f"{100 * self.share:.3g} % of {self.of}" if self.of else ""
        return f"{self.what} {f'the lesser of {fixed} and {relative}' if fixed and relative else fixed or relative}"


MEMBER = Bound("a width or depth under", 150, "mm", "no joint has members so unlike", 1 / 5, "the largest")
BARE_MEMBER = Bound("a width or depth with no unit in its heading, under", 80, "mm", "a full-size one in cm or inches")
COVER = Bound("a cover or layer_gap under", 20, "mm", "no bar's centre lies so near", 1 / 25, "the depth")
SPACING = Bound("a hoop_spacing under", 25, "mm", "concrete could not pass between", 1 / 15, "the beam's depth")
LENGTH = Bound("a span or height under", 1200, "mm", "it leaves no member to bend", 2, "the joint's size")
ANCHORAGE = Bound("an anchorage under", 120, "mm", "it would anchor nothing", 1 / 8, "the depth")
OFFSET = Bound("an eccentricity with no unit in its heading, under", 1, "mm", "it is likely to be in m, or a ratio")
MAIN_AREA = Bound("an area of main bars under", 250, "mm²", "far below any code's minimum", 4e-4, "the section")
OTHER_AREA = MAIN_AREA._replace(what="an area of other bars under", amount=100, reason="less than two thin legs")
DIAMETER = Bound("a bar's diameter under", 4, "mm", "only a small model has such wire", 1 / 100, "the depth")
RATIO = Bound("an axial load with no unit in its heading, up to", 1, "kN", "it is likely to be the axial load ratio")
WEAK_CONCRETE = Bound(
    "fc with no unit in its heading, at a round number under",
    7,
    "MPa",
    "below any structural concrete, but usual in ksi",
)
STRONG_CONCRETE = Bound("fc with no unit in its heading, beside ordinary bars, from", 180, "MPa", "usual in kgf/cm²")
WEAK_STEEL = Bound("a yield strength up to", 120, "MPa", "below any bar's, but the highest grade in ksi")
STRONG_STEEL = Bound("a yield strength over", 2000, "MPa", "above any bar's, but usual in kgf/cm²")
STEEL_MODULUS = Bound("a steel_modulus under", 32_000, "MPa", "steel's is 29 000 in ksi")
CONCRETE_MODULUS = Bound("a concrete_modulus under", 7000, "MPa", "below any concrete's, but usual in ksi")
TENSION = Bound("a tensile_strength over", math.inf, "MPa", "concrete has about a tenth", 1 / 3, "fc")
REFUSED = (
    *(MEMBER, BARE_MEMBER, COVER, SPACING, LENGTH, ANCHORAGE, OFFSET, MAIN_AREA, OTHER_AREA, DIAMETER, RATIO),
    *(WEAK_CONCRETE, STRONG_CONCRETE, WEAK_STEEL, STRONG_STEEL, STEEL_MODULUS, CONCRETE_MODULUS, TENSION),
)

LIGHT_LOAD = Bound("an axial load under", 60, "kN", "it may be in MN, or a percentage", 0.004, "b D fc")
CLEAR_COVER = Bound("concrete outside a full-size member's steel, under", 20, "mm", "the cover may be the clear one")
LONG = Bound("a span or height over", 100_000, "mm", "it may be in another unit")
SLIGHT_OFFSET = Bound("an eccentricity with no unit, under", 20, "mm", "it may be in cm or inches", 1 / 25, "the width")
NOTED = (LIGHT_LOAD, SLIGHT_OFFSET, CLEAR_COVER, LONG)

THIN_WIDTH = Bound("a beam, or a column no narrower, from a width of", 100, "mm", "likelier than a metre in cm")
MODEL_BARS = Bound("any size, with main bars by size up to", math.inf, "mm", "a scale model", 1 / 6, "the least size")
FEW_LEGS = Bound(
    "an area of other bars, or of a model's, from", 100, "mm²", "in cm² it would be over 1 %", 1e-4, "the section"
)
THIN_COVER = Bound("a cover or gap that holds its bars, over", 10, "mm", "in cm it would be more than is usual")
MODEL = Bound(
    "any size, cover or gap, in a joint whose largest size is up to",
    300,
    "mm",
    "a scale model, if the sizes' headings state a unit, or its bars or covers could not go with sizes in cm",
)
SPARED = (THIN_WIDTH, THIN_COVER, MODEL_BARS, MODEL, FEW_LEGS)
"""What would be refused, but is only noted, because the rest of the row bears it out."""

_SPECIMEN, _FULL_SIZE = 300, 400
"""Depths, mm. Up to the first a member may be a specimen's stub; from the second it has a building's cover."""
_THINNEST_BAR, _THICKEST_COVER = 6, 12
"""A building has no thinner bar or hoop, in mm; and no more cover on all its members, in cm."""
_FOR_A_MODEL = "; or, for a scale model, end the sizes' headings with (mm)"
_LARGE_COLUMN = 200
"""b D fc, kN. A smaller column is a model's, for which 1 kN is a real load."""
_REMAINDER = 0.005
"""kN or mm. An analysis leaves such a remainder for zero."""
_FORMER_GRADES, _HIGH_STRENGTH_BARS = (180, 200), 490
"""Two neighbouring grades of concrete in kgf/cm², between which a value was measured in MPa; and a yield strength
(MPa) that is too high to have gone with such grades."""
_BAR = Measure("mm", usual=(6, 60), slips=("cm", "in"))
_SECONDS = (
    *({name: prefix + name for name in names} for prefix, names in TWINS.items()),
    {"axial_load": "axial_load_negative"},
)
_ONE_OF_A_KIND = tuple(name for name in BAR_FIELDS if not name.startswith(tuple(TWINS)))
_SIZES = ("beam_width", "beam_depth", "column_width", "column_depth")

Oddities = Iterator[tuple[str, Notice]]
"""Each column whose value is odd, and the fault or the note."""


def us_customary(numbers: Mapping[str, float], stated: Collection[str]) -> Oddities:
    """If the row is plainly in US units but does not say so, a fault for each such column.

    Taken one by one, some of its values would pass for SI: kips for kN, above all.
    """
    fy, fc, depth = (numbers.get(column, 0) for column in ("beam_fy", "fc", "beam_depth"))
    if not (6 <= depth < BARE_MEMBER.amount and (30 <= fy <= WEAK_STEEL.amount or 2000 <= fc <= 20_000)):
        return
    wording = "it looks like {words}, as the joint is in US units; write {value:g} {meant}, or head it ({meant})"
    for column, value in numbers.items():
        if value and column not in stated and column in FIELDS and (measure := FIELDS[column].measure) and measure.unit:
            unit = (*measure.looks_like(value, among=US_CUSTOMARY), US.unit(measure.unit))[0]
            yield column, fault("us-units", wording, words=UNIT_WORDS.get(unit, unit), value=value, meant=unit)


def oddities(values: Mapping[str, object], stated: Collection[str]) -> Oddities:
    """What is odd in a row, in mm, MPa and kN. ``stated`` holds the columns whose headings give a unit."""
    yield from _oddities(values, stated)
    for names in _SECONDS:  # the second beam, column and load are judged as the first are
        twins = {name: twin for name, twin in names.items() if values.get(twin)}
        if twins:
            its_values = {**values, **{name: values[twin] for name, twin in twins.items()}}
            its_stated = {column for column in FIELDS if twins.get(column, column) in stated}
            yield from ((twins[name], odd) for name, odd in _oddities(its_values, its_stated) if name in twins)


def _oddities(values: Mapping[str, object], stated: Collection[str]) -> Oddities:
    numbers = {column: value for column, value in values.items() if isinstance(value, float) and value}
    bars = {column: _bars(values.get(column)) for column in _ONE_OF_A_KIND}
    yield from _materials(numbers, stated)
    if not (sizes := {column: numbers[column] for column in _SIZES if numbers.get(column, 0) > 0}):
        return
    diameters = [diameter for face in MAIN_BARS if (diameter := bars[face].diameter)] or [0]
    fine_bars = DIAMETER.amount <= min(diameters) and max(diameters) <= MODEL_BARS.at(min(sizes.values()))
    small = max(sizes.values()) <= MODEL.amount
    model = small and (all(column in stated for column in sizes) or _is_model(numbers, bars))
    for column, size in sizes.items():
        if size < MEMBER.at(max(sizes.values())) or (size < BARE_MEMBER.amount and column not in stated):
            thin = column.endswith("width") and THIN_WIDTH.amount <= sizes.get("beam_width", 0) <= size
            _, odd = _slip(column, size, "tiny-member", "is too small for a member", spared=model or fine_bars or thin)
            yield column, amended(odd, remedy=_FOR_A_MODEL) if small and odd.level == "fault" else odd
    numbers |= dict.fromkeys(_SIZES, min(sizes.values())) | sizes  # the least stands in for a size that is bad
    yield from _lengths(numbers, bars, model)
    yield from _steel(numbers, bars, model)
    yield from _axial_load(numbers, "axial_load" in stated)
    offset = abs(numbers.get("eccentricity", 0.0))
    if _REMAINDER < offset < SLIGHT_OFFSET.at(numbers["column_width"]) and "eccentricity" not in stated:
        yield _slip(
            "eccentricity", offset, "tiny-offset", "is very small for an offset", spared=offset >= OFFSET.amount
        )


def _is_model(numbers: Mapping[str, float], bars: Mapping[str, Bars]) -> bool:
    """Whether the bars or the covers rule out sizes in cm or inches, whose cover would be under a bar's diameter."""
    least = min(numbers.get("beam_cover", 0.0), numbers.get("column_cover", 0.0))
    main = [diameter for face in MAIN_BARS if (diameter := bars[face].diameter)]
    if main:
        return max(main) <= least
    return least > _THICKEST_COVER or (bars["hoops"].diameter or math.inf) < _THINNEST_BAR


def _bars(spec: object) -> Bars:
    try:
        return parse_bars(spec) if isinstance(spec, str | float) else Bars()
    except JointError:
        return Bars()


def _slip(column: str, value: float, key: str, wording: str, *others: str, spared: bool = False) -> tuple[str, Notice]:
    """A fault that ends with the units that the value looks like, or the ``others`` that it may be; or else a note."""
    likely = guess(FIELDS[column].measure, value, *others)
    if spared:
        return column, remark(f"read-{key}", f"is read as it stands, though it {wording}", guess=likely)
    return column, fault(key, f"this {wording}", guess=likely)


def _materials(numbers: Mapping[str, float], stated: Collection[str]) -> Oddities:
    fc = numbers.get("fc", 30.0)
    if fc < WEAK_CONCRETE.amount:
        measured = "fc" in stated or bool(fc % 0.5)  # a grade in ksi is a round number
        yield _slip("fc", fc, "weak-concrete", "is too weak for structural concrete", spared=measured)
    elif fc >= STRONG_CONCRETE.amount and "fc" not in stated:
        strong_bars = _HIGH_STRENGTH_BARS <= numbers.get("column_fy", 0) <= STRONG_STEEL.amount
        modern = strong_bars or _FORMER_GRADES[0] < fc < _FORMER_GRADES[1]
        yield _slip("fc", fc, "strong-concrete", "is too strong for ordinary concrete", spared=modern)
    elif (tension := numbers.get("tensile_strength", 0)) > TENSION.at(fc):
        yield _slip("tensile_strength", tension, "strong-in-tension", "is over a third of the concrete's strength")
    for column in ("beam_fy", "column_fy", "hoop_fy"):
        if (strength := numbers.get(column, 400)) <= WEAK_STEEL.amount:
            yield _slip(column, strength, "weak-steel", "is too weak for a bar")
        elif strength > STRONG_STEEL.amount:
            yield _slip(column, strength, "strong-steel", "is too strong for a bar")
    if (modulus := numbers.get("steel_modulus", math.inf)) < STEEL_MODULUS.amount:
        yield _slip("steel_modulus", modulus, "soft-steel", "is too low for a bar")
    if (modulus := numbers.get("concrete_modulus", math.inf)) < CONCRETE_MODULUS.amount:
        yield _slip("concrete_modulus", modulus, "soft-concrete", "is too low for concrete")


def _lengths(numbers: Mapping[str, float], bars: Mapping[str, Bars], model: bool) -> Oddities:
    for member, faces in (("beam", MAIN_BARS[:2]), ("column", MAIN_BARS[2:])):
        column, depth = f"{member}_cover", numbers[f"{member}_depth"]
        cover, radius = numbers.get(column, math.inf), max(bars[face].diameter or 0 for face in faces) / 2
        if cover < max(radius, COVER.at(depth)):
            wording = "is too little to reach the centre of the bars"
            yield _slip(
                column, cover, "thin-cover", wording, spared=cover > max(radius, 0 if model else THIN_COVER.amount)
            )
        elif radius and depth >= _FULL_SIZE and cover - radius - (bars["hoops"].diameter or 0) < CLEAR_COVER.amount:
            wording = "leaves under {least:g} outside the steel; if it is the clear cover, add a stirrup and half a bar"
            yield column, remark("read-maybe-clear", wording, least=Quantity(CLEAR_COVER.amount, "mm"))
    thickest = max((bars[face].diameter or 0 for face in MAIN_BARS if len(bars[face].layers) > 1), default=0)
    # Bundled bars nest, and so lie a little less than a diameter apart.
    if (gap := numbers.get("layer_gap", math.inf)) < max(0.8 * thickest, COVER.at(numbers["beam_depth"])):
        wording = "is too little from centre to centre of bars"
        yield _slip(
            "layer_gap", gap, "thin-gap", wording, spared=gap > max(0.8 * thickest, 0 if model else THIN_COVER.amount)
        )
    if (spacing := numbers.get("hoop_spacing", math.inf)) < SPACING.at(numbers["beam_depth"]):
        yield _slip("hoop_spacing", spacing, "close-hoops", "is too close for hoops")
    for column, across in (("span", "column_depth"), ("height", "beam_depth")):
        if (length := numbers.get(column, LENGTH.amount)) < LENGTH.at(numbers[across]):
            wording = "leaves hardly any member outside the joint"
            yield _slip(column, length, "stub", wording, spared=numbers[across] <= _SPECIMEN)
        elif length > LONG.amount:
            yield column, remark("read-long", "is over {most:g}; check its unit", most=Quantity(LONG.amount / 1e3, "m"))
    for column, across in ANCHORED_IN.items():
        if (length := numbers.get(column, math.inf)) < ANCHORAGE.at(numbers[across]):
            yield _slip(column, length, "tiny-anchorage", "is too short to anchor a bar", "a number of bar diameters")


def _steel(numbers: Mapping[str, float], bars: Mapping[str, Bars], model: bool) -> Oddities:
    for column, group in bars.items():
        member = "beam" if column.startswith(("beam", "slab")) else "column"
        width, depth = numbers[f"{member}_width"], numbers[f"{member}_depth"]
        least = (MAIN_AREA if column in MAIN_BARS else OTHER_AREA).at(width * depth)
        if group.layers and not group.diameter and group.area < least:
            few = (model or column not in MAIN_BARS) and group.area >= FEW_LEGS.at(width * depth)
            ratio = ["a ratio"] * (group.area < (2 if column in ("hoops", "column_ties") else 1))
            yield _slip(column, group.area, "tiny-area", "is too small for an area of bars", *ratio, spared=few)
        elif group.diameter and group.diameter < DIAMETER.at(depth):
            yield column, fault("thin-bar", "this is too thin for a bar", guess=guess(_BAR, group.diameter))
        elif column in MAIN_BARS[:2] and any(
            (layer.count or 0) * (layer.diameter or 0) > width for layer in group.layers
        ):
            yield column, remark("read-wide-layer", "would not fit across the beam; two layers are written as 4+2-D25")
    face, cover = bars["column_bars"].layers, numbers.get("column_cover")
    if face and cover and (count := face[0].count or 0) > 6 and (diameter := face[0].diameter):
        pitch = (numbers["column_width"] - 2 * cover) / (count - 1)
        if 0 < pitch < 2 * diameter:
            wording = "would crowd one face; if they are all of the column's bars, give one face's, and the mid bars"
            yield "column_bars", remark("read-crowded-face", wording)
    legs, spacing = sum(layer.count or 0 for layer in bars["hoops"].layers), numbers.get("hoop_spacing", 0)
    if legs and spacing > 0 and legs < 0.6 * numbers["beam_depth"] / spacing + 1:
        wording = "is read as every leg in the joint, and is few for that spacing; one set is written as 2-D13@100"
        yield "hoops", remark("read-few-legs", wording)


def _axial_load(numbers: Mapping[str, float], stated: bool) -> Oddities:
    load = numbers.get("axial_load", 0.0)
    squash = numbers["column_width"] * numbers["column_depth"] * min(abs(numbers.get("fc", 30.0)), 60) / 1e3
    if abs(load) < _REMAINDER:
        return
    if abs(load) <= RATIO.amount and squash > _LARGE_COLUMN:
        small = "is too small for a load; it looks like the ratio N / (b D fc), or MN"
        yield "axial_load", remark("read-ratio-as-load", small) if stated else fault("ratio-as-load", f"this {small}")
    elif abs(load) < LIGHT_LOAD.at(squash):
        yield "axial_load", remark("read-light-load", "is very small for this column; it may be MN, or a percentage")
    elif load < 0:
        yield "axial_load", remark("read-tension", "is read as tension, since compression is positive")
