"""SI or US customary units, for what a reader sees. The library itself stays in N, mm and MPa."""

import math
import re
from dataclasses import dataclass

from ..prose import num
from ..reading.units import convert

_QUANTITY = re.compile(
    r"(?:(?<![\w.])(?P<low>-?\d[\d,]*\.?\d*) (?P<link>to|and) )?"
    r"(?<![\w.])(?P<value>-?\d[\d,]*\.?\d*)[ \u00a0](?P<unit>kN·m|kN|mm²|mm|MPa)(?![\w/])"
)
_US = {"mm": "in", "mm²": "in²", "MPa": "ksi", "kN": "kip", "kN·m": "kip·ft"}


@dataclass(frozen=True)
class Units:
    """Writes a quantity that is given in one of the book's units: mm, mm², MPa, kN or kN·m."""

    us: bool = False

    def unit(self, ours: str) -> str:
        """The unit in which such a quantity is shown."""
        return _US.get(ours, ours) if self.us else ours

    def value(self, amount: float, ours: str) -> float:
        """The number that goes with ``unit``."""
        return amount if self.unit(ours) == ours else convert(amount, ours, self.unit(ours))

    def number(self, amount: float, ours: str) -> str:
        """To four figures, but never rounded beyond a whole number."""
        value = self.value(amount, ours)
        text = num(value, min(max(0, 3 - math.floor(math.log10(abs(value)))), 6) if value else 0)
        return text.rstrip("0").rstrip(".") if "." in text else text

    def text(self, amount: float, ours: str) -> str:
        """The number and its unit."""
        return f"{self.number(amount, ours)}\u00a0{self.unit(ours)}".strip()

    def sentence(self, text: str) -> str:
        """One of the library's sentences, with each quantity in it converted."""

        def converted(found: re.Match[str]) -> str:
            low, value = (float((found[part] or "0").replace(",", "")) for part in ("low", "value"))
            before = f"{self.number(low, found['unit'])} {found['link']} " if found["low"] else ""
            return before + self.text(value, found["unit"])

        return _QUANTITY.sub(converted, text) if self.us else text


SI, US = Units(), Units(us=True)
