"""The one table of units, and the system in which a reader sees them. The library stays in N, mm, MPa and rad."""

import math
from collections.abc import Collection
from dataclasses import dataclass
from typing import NamedTuple

_INCH, _POUND, _KILOGRAM = 25.4, 4.4482216152605, 9.80665
_LENGTHS = {"mm": 1.0, "cm": 10.0, "m": 1e3, "in": _INCH, "ft": 12 * _INCH}
_FORCES = {
    "N": 1.0,
    "kN": 1e3,
    "MN": 1e6,
    "kgf": _KILOGRAM,
    "tf": 1e3 * _KILOGRAM,
    "lbf": _POUND,
    "kip": 1e3 * _POUND,
}
SIZES = {
    "length": _LENGTHS,
    "area": {f"{name}²": size**2 for name, size in _LENGTHS.items() if name != "ft"},
    "force": _FORCES,
    "stress": {
        "MPa": 1.0,
        "N/mm²": 1.0,
        "GPa": 1e3,
        "kN/mm²": 1e3,
        "kPa": 1e-3,
        "kN/m²": 1e-3,
        "Pa": 1e-6,
        "kgf/cm²": _KILOGRAM / 100,
        "kN/cm²": 10.0,
        "kgf/mm²": _KILOGRAM,
        "psi": _POUND / _INCH**2,
        "ksi": 1e3 * _POUND / _INCH**2,
    },
    "angle": {"rad": 1.0, "mrad": 1e-3, "%": 0.01, "deg": math.pi / 180},
    "moment": {f"{f}·{d}": force * length for f, force in _FORCES.items() for d, length in _LENGTHS.items()},
}
"""By quantity, each unit that a table may have, and its size."""
ALL_SIZES = SIZES | {
    "volume": {f"{name}³": _LENGTHS[name] ** 3 for name in ("mm", "cm", "m")},
    "energy": {"J": 1e3, "kJ": 1e6},
    "stiffness": {"N/mm": 1.0, "kN/m": 1.0, "kN/mm": 1e3},
    "rotational stiffness": {f"{name}/rad": size for name, size in SIZES["moment"].items()},
    "time": {"s": 1.0, "ms": 1e-3},
}
"""With those that only an answer to a question may have."""

GRAVITY = 1e3 * _KILOGRAM
"""mm/s²."""
ACCELERATIONS = {"g": GRAVITY, "gal": 10.0} | {f"{name}/s2": _LENGTHS[name] for name in ("m", "cm", "mm", "in", "ft")}
"""The units of a ground motion, as ``--unit`` spells them, in mm/s²."""

_SIZE = {unit: size for sizes in ALL_SIZES.values() for unit, size in sizes.items()}
US_CUSTOMARY = ("in", "ft", "in²", "kip", "ksi", "psi")
_US = {"mm": "in", "mm²": "in²", "MPa": "ksi", "kN": "kip", "kN·m": "kip·ft"}


class Quantity(NamedTuple):
    """An amount in one of the book's units: mm, mm², MPa, kN, kN·m, or one that every reader shares, such as %."""

    amount: float
    unit: str


class Measure(NamedTuple):
    """A kind of input: its unit, and the least and greatest value that can be believed in that unit."""

    unit: str
    low: float = -math.inf
    high: float = math.inf
    whole: bool = False
    usual: tuple[float, float] = (1.0, 1.0)
    """The values of most buildings and specimens."""
    slips: tuple[str, ...] = ()
    """The units in which people write it by mistake."""
    us_unit: str = ""
    """What a US reader types it in, if that is not the usual unit of such a quantity."""

    def looks_like(self, value: float, among: Collection[str] | None = None) -> tuple[str, ...]:
        """The ``slips`` in which a number would be usual; else the nearest one that is within the limits."""
        low, high = self.usual
        meant = {u: converted(abs(value), u, self.unit) for u in self.slips if among is None or u in among}
        off = {u: max(low / size, size / high) for u, size in meant.items() if size and self.low <= size <= self.high}
        return tuple(unit for unit in off if off[unit] <= max(1, min(off.values())))


def converted(amount: float, unit: str, into: str) -> float:
    """An amount in ``unit`` as one in ``into``, without the last digits that the division disturbs."""
    if unit == into or _SIZE[unit] == _SIZE[into]:
        return amount
    return float(f"{amount * _SIZE[unit] / _SIZE[into]:.14g}")


@dataclass(frozen=True)
class Units:
    """SI or US customary units, for an amount that is given in one of the book's."""

    us: bool = False

    def unit(self, ours: str) -> str:
        """The unit in which such a quantity is shown."""
        return _US.get(ours, ours) if self.us else ours

    def value(self, amount: float, ours: str) -> float:
        """The number that goes with ``unit``."""
        return converted(amount, ours, self.unit(ours))

    def number(self, amount: float, ours: str) -> str:
        """To four figures, but never rounded beyond a whole number."""
        value = self.value(amount, ours)
        decimals = min(max(0, 3 - math.floor(math.log10(abs(value)))), 6) if value else 0
        text = f"{round(value, decimals) + 0.0:,.{decimals}f}".replace("-", "−")
        return text.rstrip("0").rstrip(".") if "." in text else text

    def text(self, amount: float, ours: str) -> str:
        """The number and its unit."""
        return f"{self.number(amount, ours)}\u00a0{self.unit(ours)}".strip()


SI, US = Units(), Units(us=True)
