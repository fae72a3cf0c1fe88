"""What one heading of a measured record says: the quantity that it names, and its unit."""

import re
from enum import IntEnum
from typing import NamedTuple

from ..reading.cells import Cell, plain, shown
from ..reading.units import Unit, find_unit, header_key, split_header, unit_text

ROLES = {"displacement": ("length", "angle"), "force": ("force", "moment")}
"""The quantities that can play each part."""

# These are matched against a heading's key, which has no long vowel mark: モーメント is モメント there.
_WORDS = {
    "angle": re.compile(r"drift|rotation|angle|theta|θ|変形角|回転角|位移角|^r$|^rot$"),
    "length": re.compile(r"disp|deform|deflect|stroke|delta|δ|変位|変形|^[dux]$"),
    "moment": re.compile(r"moment|モメント|^m$"),
    "force": re.compile(r"force|load(?!ing|step|case)|shear|荷重|せん断力|水平力|^[fpqv]$"),
}
_HINTS = {
    "length": re.compile(
        r"lvdt|position|extension|travel|crosshead|weg$|verschiebung|verformung|d[eé]placement|desplazamiento"
        r"|spostamento|位移|변위|ストロク"
    ),
    "force": re.compile(r"kraft|fuerza|forza|carga|荷载|载荷|하중|試験力"),
}
_PLAIN_NAMES = {"displacement", "disp", "force", "load", "変位", "荷重"}
_NOT_MEASURED = re.compile(
    r"^(?:time|date|index|sample|point|no$|t$|n$|unnamed|xvalue|deltax$)|time$|zeit|step|cycle|count$|error|fehler"
    r"|(?<!re)strain(?!gau?ge)|時間|時刻|ステップ|番号"
)
_AXIAL = re.compile(r"axial|軸力")
_COMMAND = re.compile(r"command|cmd|setpoint|demand|target|^soll|sollwert|befehl|指令|目標")
_BRACKETS = re.compile(r"[(\[]((?:[^()\[\]]|\([^()]*\))*)[)\]]")
_SCALE = re.compile(r"\s*(?:[x×*/] ?\d|1/\d|10|1e|0[.,]\d)", re.IGNORECASE)
_CHANNEL = re.compile(r"[^\W\d_]+[ ._#-]*\d[-\d._]*|\w+:[\w ]+")
_WEIGHTS = re.compile(r"(?:(t|tonnes?)|kg)(?=[ ·・*.-]?(?:[cm]?m)$|$)", re.IGNORECASE)


class Fit(IntEnum):
    """How well a heading suits the displacement or the force, from worst to best."""

    NONE = 0
    AXIAL = 1
    COMMAND = 2
    BARE_HINT = 3
    UNIT = 4
    HINT = 5
    """An instrument's name, or a word that may mean something else, with a unit to bear it out."""
    WORD = 6
    NAME = 7


class Heading(NamedTuple):
    """As it is shown, as its letters and digits alone, and its unit as written."""

    text: str
    key: str
    unit: str

    @property
    def named(self) -> str | None:
        """The quantity that its words name."""
        if _NOT_MEASURED.search(self.key):
            return None
        words = (*_WORDS.items(), *_HINTS.items())
        return next((quantity for quantity, pattern in words if pattern.search(self.key)), None)

    @property
    def could_be_either(self) -> bool:
        """Whether it says nothing of what it holds."""
        return not (self.named or _NOT_MEASURED.search(self.key) or _AXIAL.search(self.key))

    def names(self, role: str) -> bool:
        """Whether its words name a quantity that can play this part."""
        return self.named in ROLES[role]

    def fit(self, role: str) -> Fit:
        """A measured channel is always preferred to a command, and a lateral one to an axial one."""
        unit = known_unit(self.unit)
        by_unit = not self.named and unit and unit.quantity in ROLES[role] and not _NOT_MEASURED.search(self.key)
        if not (self.names(role) or by_unit):
            return Fit.NONE
        commanded = _COMMAND.search(header_key(self.text))
        if _AXIAL.search(self.key):
            return Fit.NONE if commanded or not self.named else Fit.AXIAL
        if commanded:
            return Fit.COMMAND
        if self.key in _PLAIN_NAMES:
            return Fit.NAME
        if by_unit or any(words.search(self.key) for words in _WORDS.values()):
            return Fit.UNIT if by_unit else Fit.WORD
        return Fit.HINT if unit and unit.quantity in ROLES[role] else Fit.BARE_HINT


def known_unit(text: str) -> Unit | None:
    """The unit that the text names. In a record, a tonne or a kilogram is its weight."""
    return find_unit(text) or (
        find_unit(("tf" if m[1] else "kgf") + text[m.end() :]) if (m := _WEIGHTS.match(text)) else None
    )


def read_heading(cell: Cell, below: Cell) -> Heading:
    """From a header's cell and its cell in the row of units. Other brackets may hold a channel's name."""
    text, brackets = plain(cell), list(_BRACKETS.finditer(plain(cell)))
    if len(brackets) > 1 and not any(_SCALE.match(found[1]) for found in brackets):
        last = next((found for found in reversed(brackets) if known_unit(found[1].strip())), brackets[-1])
        words, unit = _BRACKETS.sub("", text), last[1].strip()
        words += "".join(found[1] for found in brackets if found is not last and found[1].strip() not in words)
    else:
        words, unit = split_header(cell)
    if _CHANNEL.fullmatch(unit) and not known_unit(unit) and not _SCALE.match(unit) and known_unit(unit_text(below)):
        words, unit = text, ""
    if not unit and len(bare := unit_text(cell)) > 1 and find_unit(bare):
        unit = bare
    return Heading(shown(cell), header_key(words), unit or unit_text(below))
