"""Reinforcement as engineers write it: ``5+2-D13``, ``4-#8``, ``3-20mm``, or an area in mm²."""

import math
import re
from dataclasses import dataclass
from functools import lru_cache

from .errors import JointError, amended, fault, fault_of, refusal

BarSpec = str | float

STEEL_DENSITY = 7.85e-6
"""kg/mm³."""

# Nominal diameter (mm) and area (mm²): JIS G 3112, ASTM A615 and CSA G30.18.
SIZES = {
    "D4": (4.23, 14.05), "D5": (5.29, 21.98), "D6": (6.35, 31.67), "D8": (7.94, 49.51), "D10": (9.53, 71.33),
    "D13": (12.7, 126.7), "D16": (15.9, 198.6), "D19": (19.1, 286.5), "D22": (22.2, 387.1), "D25": (25.4, 506.7),
    "D29": (28.6, 642.4), "D32": (31.8, 794.2), "D35": (34.9, 956.6), "D38": (38.1, 1140.0), "D41": (41.3, 1340.0),
    "D51": (50.8, 2027.0),
    "#3": (9.5, 71.0), "#4": (12.7, 129.0), "#5": (15.9, 199.0), "#6": (19.1, 284.0), "#7": (22.2, 387.0),
    "#8": (25.4, 510.0), "#9": (28.7, 645.0), "#10": (32.3, 819.0), "#11": (35.8, 1006.0), "#14": (43.0, 1452.0),
    "#18": (57.3, 2581.0),
    "10M": (11.3, 100.0), "15M": (16.0, 200.0), "20M": (19.5, 300.0), "25M": (25.2, 500.0), "30M": (29.9, 700.0),
    "35M": (35.7, 1000.0), "45M": (43.7, 1500.0), "55M": (56.4, 2500.0),
}  # fmt: skip

_NUMBER = r"(?:\d+\.?\d*|\.\d+)(?:E-?\d+)?"
_GROUP = re.compile(rf"(\d{{1,4}})(?:[-X×]?(D\d+|#\d+|(?<=[-X×])\d+M)|[-X×]?[ΦØ⌀]({_NUMBER})|[-X×]({_NUMBER})MM)")
_FORMS = fault("not-bars", "write bars as 4-D13, 5+2-D13, 4-#8 or 3-20mm, or as an area in {unit}", unit="mm²")
_EMPTY_LAYER = fault("empty-layer", "every layer needs some bars")


@dataclass(frozen=True)
class Layer:
    """Bars at one depth. ``count`` and ``diameter`` (the largest, mm) are None when only the area (mm²) is known."""

    area: float
    count: int | None = None
    diameter: float | None = None
    smallest: float | None = None
    """The least diameter, mm, which differs where two sizes share the layer."""


@dataclass(frozen=True)
class Bars:
    """A group of bars, outer layer first."""

    layers: tuple[Layer, ...] = ()

    @property
    def area(self) -> float:
        """Total area, mm²."""
        return sum(layer.area for layer in self.layers)

    @property
    def diameter(self) -> float | None:
        """The largest bar's diameter in mm, if the bars were given by size."""
        return max((layer.diameter for layer in self.layers if layer.diameter), default=None)

    def centroid(self, cover: float, gap: float) -> float:
        """Distance of the centroid from the nearer face, mm."""
        return cover + gap * sum(i * layer.area for i, layer in enumerate(self.layers)) / self.area

    def scaled_to(self, area: float) -> str:
        """The same layers, in the same proportions, with this total area (mm²): a value for a ``Joint`` field."""
        if not self.layers:
            return f"{area:.6f}"
        return "+".join(f"{area * layer.area / self.area:.6f}" for layer in self.layers)


def parse_bars(spec: BarSpec | None, field: str = "bars") -> Bars:
    """Read a bar designation. ``+`` separates layers, and ``&`` joins two sizes in one layer (``2-D25&2-D22``)."""
    if spec is None:
        return Bars()
    if isinstance(spec, bool) or not isinstance(spec, str | int | float):
        raise JointError(field, spec, amended(_FORMS, field))
    try:
        return _parse(spec) if isinstance(spec, str) else _of_area(float(spec))
    except ValueError as error:
        raise JointError(field, spec, amended(fault_of(error), field)) from None


def in_whole_bars(spec: BarSpec, area: float, multiple: int = 1) -> str | None:
    """At least ``area`` mm² in bars of the largest size in ``spec``, in layers of the same proportions.

    Each layer has a ``multiple`` of bars. None if ``spec`` names no size.
    """
    bars, text = parse_bars(spec), str(spec).upper()
    if bars.diameter is None:
        return None
    named = (name for name, (diameter, _) in SIZES.items() if diameter == bars.diameter and name[0] in text)
    size = next(named, f"{bars.diameter:g}mm")
    group = multiple * parse_bars(f"1-{size}").area
    counts = (multiple * math.ceil(area * layer.area / bars.area / group - 1e-9) for layer in bars.layers)
    return f"{'+'.join(map(str, counts))}-{size}"


@lru_cache(maxsize=256)
def _of_area(area: float) -> Bars:
    return _of_areas([area])


def _of_areas(areas: list[float]) -> Bars:
    if not all(0 <= area < 1e9 for area in areas):
        raise refusal("not-an-area", "an area must be a number of {unit}, zero or more", unit="mm²")
    if len(areas) > 1 and not all(areas):
        raise ValueError(_EMPTY_LAYER)
    return Bars(tuple(Layer(area) for area in areas if area))


@lru_cache(maxsize=1024)
def _parse(spec: str) -> Bars:
    text = re.sub(r"\s*([-+&X×#ΦØ⌀D]|MM)\s*", r"\1", spec.strip().upper())
    if not text:
        return Bars()
    parts = text.split("+")
    if all(re.fullmatch(rf"-?{_NUMBER}", part) for part in parts):
        return _of_areas([float(part) for part in parts])
    layers: list[Layer] = []
    size = ""
    for part in reversed(parts):  # a bare count takes the size written after it
        written = part + size if part.isdigit() else part
        size = written.split("&")[0].lstrip("0123456789")
        areas, counts, diameters = zip(*map(_group, written.split("&")), strict=True)
        layers.append(Layer(sum(areas), sum(counts), max(diameters), min(diameters)))
    if len(layers) > 1 and not all(layer.area for layer in layers):
        raise ValueError(_EMPTY_LAYER)
    return Bars(tuple(layer for layer in reversed(layers) if layer.area))


def _group(text: str) -> tuple[float, int, float]:
    """Area, count and diameter of bars of one size."""
    match = _GROUP.fullmatch(text)
    if not match:
        raise ValueError(_FORMS)
    count, name = int(match[1]), match[2]
    if name:
        if name not in SIZES:
            family, number = name.strip("0123456789"), name.strip("D#M")
            known = ", ".join(size for size in SIZES if family in size)
            wording = "{size} is not a standard size ({known}); write a metric bar as {count}-{number}mm"
            raise refusal("unknown-size", wording, size=name, known=known, count=count, number=number)
        diameter, area = SIZES[name]
    else:
        diameter = float(match[3] or match[4])
        if not 0 < diameter <= 100:
            raise refusal("not-a-diameter", "a bar's diameter must be above 0 and at most 100 mm")
        area = math.pi * diameter**2 / 4
    return count * area, count, diameter
