"""Units in headers and cells, and their size in the library's N, mm, MPa and rad."""

import re
from functools import lru_cache
from typing import NamedTuple

from ..model.errors import refusal
from ..model.units import SIZES as SIZES
from ..model.units import converted
from .cells import Cell, plain

_SPELLINGS = {
    "millimetre": "mm",
    "millimeter": "mm",
    "centimetre": "cm",
    "centimeter": "cm",
    "metre": "m",
    "meter": "m",
    "inch": "in",
    "inche": "in",
    "feet": "ft",
    "newton": "N",
    "kilonewton": "kN",
    "tonf": "tf",
    "lb": "lbf",
    "kg/cm2": "kgf/cm²",
    "percent": "%",
    "pct": "%",
    "%rad": "%",
    "radian": "rad",
    "degree": "deg",
    "°": "deg",
    "10-3rad": "mrad",
    "x10-3rad": "mrad",
    "×10-3rad": "mrad",
    "10-2rad": "%",
    "x10-2rad": "%",
    "×10-2rad": "%",
}
_BRACKETS = re.compile(r"[(\[{<【〔](.*)[)\]}>】〕]")


class Unit(NamedTuple):
    """A unit, the quantity that it measures, and its size in the library's unit of that quantity."""

    name: str
    quantity: str
    size: float


def _key(text: str) -> str:
    return re.sub(r"[\s^*·・⋅._]|-(?!\d)", "", plain(text).lower())


_UNITS = {_key(name): Unit(name, kind, size) for kind, sizes in SIZES.items() for name, size in sizes.items()}
_UNITS |= {spelling: _UNITS[_key(name)] for spelling, name in _SPELLINGS.items()}


@lru_cache(maxsize=1024)
def find_unit(text: str) -> Unit | None:
    """The unit that the text names, in any case, singular or plural."""
    key = _key(text)
    return _UNITS.get(key) or (_UNITS.get(key[:-1]) if key.endswith("s") and len(key) > 2 else None)


def convert(value: float, written: str, ours: str) -> float:
    """A value in the ``written`` unit as one in ``ours``. ``ValueError`` if they do not measure the same thing."""
    unit, target = find_unit(written), _UNITS[_key(ours)]
    if unit is None and target.quantity == "force":
        if re.fullmatch("t|tonnes?", _key(written)):  # anywhere else a t is more likely a subscript
            unit = _UNITS["tf"]
        elif _key(written) == "kg":  # a mass, which weighs as many kgf
            unit = _UNITS["kgf"]
        elif re.fullmatch("k|tons?", _key(written)):
            wording = "'{written}' means different things in different countries; write kN, kip or tf"
            raise refusal("ambiguous-unit", wording, written=written)
    if unit is None or unit.quantity != target.quantity:
        wording, known = "'{written}' is not a known unit of {quantity} ({known})", ", ".join(SIZES[target.quantity])
        raise refusal("unknown-unit", wording, written=written, quantity=target.quantity, known=known)
    return converted(value, unit.name, target.name)


def unit_text(cell: Cell) -> str:
    """A cell of a row of units, without its brackets. A dash means no unit."""
    text = plain(cell)
    return (found[1] if (found := _BRACKETS.fullmatch(text)) else text).strip().strip("-")


def split_header(cell: Cell) -> tuple[str, str]:
    """A heading's words and its unit: ``fc (MPa)``, ``span [m]``, ``span / m``, ``span in m`` or ``span_m``.

    Whatever stands in brackets is returned as the unit, known or not, so that it is never ignored.
    """
    text = plain(cell)
    if (found := _BRACKETS.search(text)) and found.start():
        return text[: found.start()] + text[found.end() :], found[1].strip().removeprefix("in ").strip("-")
    for gap in re.finditer(r" in |[\s_,/:]+", text):
        if gap.start() and find_unit(text[gap.end() :]):
            return text[: gap.start()], text[gap.end() :]
    return text, ""


def header_key(words: str) -> str:
    """A heading's letters and digits alone, in lower case."""
    return re.sub(r"[\W_]", "", words.casefold())
