"""SI or US customary units, for what a reader sees. The library itself stays in N, mm and MPa."""

import re

from ..model import units

_QUANTITY = re.compile(
    r"(?:(?<![\w.])(?P<low>-?\d[\d,]*\.?\d*) (?P<link>to|and) )?"
    r"(?<![\w.])(?P<value>-?\d[\d,]*\.?\d*)[ \u00a0](?P<unit>kN·m|kN|mm²|mm|MPa)(?![\w/])"
)


class Units(units.Units):
    """With a way to convert a finished sentence."""

    def sentence(self, text: str) -> str:
        """One of the library's sentences, with each quantity in it converted."""

        def converted(found: re.Match[str]) -> str:
            low, value = (float((found[part] or "0").replace(",", "")) for part in ("low", "value"))
            before = f"{self.number(low, found['unit'])} {found['link']} " if found["low"] else ""
            return before + self.text(value, found["unit"])

        return _QUANTITY.sub(converted, text) if self.us else text


SI, US = Units(), Units(us=True)
