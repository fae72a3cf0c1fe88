"""A number as a reader types it, with or without a unit, and as a reply prints it."""

import math
import re
import unicodedata

from ...model.units import ALL_SIZES

_KINDS = {
    "a force": ALL_SIZES["force"],
    "a moment": ALL_SIZES["moment"] | ALL_SIZES["energy"],
    "a length": ALL_SIZES["length"],
    "an area": ALL_SIZES["area"],
    "a volume": ALL_SIZES["volume"],
    "a stress": ALL_SIZES["stress"],
    "a ratio or an angle": {"": 1.0, "°": ALL_SIZES["angle"]["deg"]} | ALL_SIZES["angle"],
    "a stiffness": ALL_SIZES["stiffness"],
    "a rotational stiffness": ALL_SIZES["rotational stiffness"],
    "a time": ALL_SIZES["time"],
}
"""A unit can stand for any other of its kind."""
_SIZES = {unit: size for units in _KINDS.values() for unit, size in units.items()}
_KIND_OF = {unit: kind for kind, units in _KINDS.items() for unit in units}
_TYPED = re.compile(
    r"(?P<digits>[-+]?[.,]?\d[\d.,' ]*)(?:(?:e|[x×*·] ?10 ?(?:\^|\*\*))(?P<power>[-+]?\d{1,2}))?(?P<unit>\D.*)?",
    re.IGNORECASE,
)
_NAME = re.compile(r"^[^\d\s.,+-][^=≈]*[=≈]")  # as in "M_j = 87"
_RAISED = re.compile("(?<=10)(?=[⁻⁰¹²³⁴⁵⁶⁷⁸⁹])")


class Unreadable(ValueError):
    """What was typed is no answer yet; the message is a sentence for the reader."""


def size(unit: str) -> float:
    """How many of the library's units make one of ``unit``. A word, such as ``bars``, counts things."""
    return _SIZES.get(unit, 1.0)


def printed(value: float, unit: str, figures: int = 3) -> str:
    """A value in the library's units, in ``unit``, to at least so many significant figures."""
    shown = value / size(unit)
    whole = abs(shown - round(shown)) < 1e-9
    decimals = 0 if whole else max(0, figures - 1 - math.floor(math.log10(abs(shown))))
    number = f"{shown + 0.0:,.{decimals}f}".replace("-", "−")
    return number + ("" if unit in ("", "°") else "\u00a0") + unit


def read(typed: str, unit: str) -> list[float]:
    """What ``typed`` can mean, in the library's units; a bare number is in ``unit``.

    There are two meanings where a comma may be a decimal sign or may part thousands, as in ``1,250``.
    """
    text = unicodedata.normalize("NFKC", _RAISED.sub("^", typed[:200])).replace("−", "-").replace("–", "-").strip()
    match = _TYPED.fullmatch(_NAME.sub("", text).lstrip("=≈~ "))
    numbers = _numbers(match["digits"].strip()) if match else []
    if not match or not numbers:
        example = f", or 12.5 {unit}" if unit else ""
        raise Unreadable(f"Type one number, such as 12.5 or 12,5{example}.")
    scale = 10.0 ** int(match["power"] or 0) * _size_of_typed((match["unit"] or "").strip(), unit)
    return [number * scale for number in numbers]


def _numbers(digits: str) -> list[float]:
    readings = []
    for point, groups in ((".", ",' "), (",", ".' ")):
        grouped = rf"[1-9]\d{{0,2}}(?:[{groups}]\d{{3}})+"
        lone_point = point == "," and "," not in digits and digits.count(".") == 1  # 1.250 is never 1250
        if not lone_point and re.fullmatch(rf"[-+]?(?:\d*|{grouped})(?:[{point}]\d*)?", digits):
            readings.append(float(re.sub(f"[{groups}]", "", digits).replace(point, ".")))
    return list(dict.fromkeys(readings))


def _size_of_typed(typed: str, asked: str) -> float:
    if _plain(typed) in ("", _plain(asked), _plain(asked).removesuffix("s")):
        return size(asked)
    kind = _KIND_OF.get(asked)
    named = [unit for unit in _SIZES if _plain(unit) == _plain(typed)]
    wanted = f"in {asked}" if asked else "as a plain number"
    if not named and re.match(r"[-+*×x/±^] ?\d", typed):
        raise Unreadable(f"Do the arithmetic first, and give one number, {wanted}.")
    if not named:
        raise Unreadable(f"“{typed}” is not a unit that this question knows. Give one number, {wanted}.")
    if _KIND_OF[named[0]] != kind:
        raise Unreadable(f"{named[0]} measures {_KIND_OF[named[0]]}. Give the answer {wanted}.")
    return _SIZES[named[0]]


def _plain(unit: str) -> str:
    """``kN·m``, ``kN-m``, ``[kN m]`` and ``knm`` alike; ``mm²``, ``mm^2`` and ``mm2`` too."""
    return re.sub(r"[\s·⋅•×.*^()\[\]-]", "", unicodedata.normalize("NFKC", unit)).lower()
