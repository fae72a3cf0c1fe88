"""A calculation sheet's lines. One formula gives both the symbols and the numbers, so the two cannot differ."""

import ast
import math
import operator
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import lru_cache
from typing import NamedTuple

from ..model.notices import PLAIN, Voice, say
from ..model.units import SIZES

FIGURES = 5
"""Significant figures in every printed number."""

# How many of the library's units (N, mm, MPa, rad) make one of the result's, and the decimals below which is noise.
_UNITS = {"kN": (1e3, 2), "kN·m": (1e6, 0), "%": (0.01, 12)}
# In US units the working is in kip and inches, which agree with each other as N and mm do.
_KIP, _INCH = SIZES["force"]["kip"], SIZES["length"]["in"]
Dimension = tuple[float, float]
"""The powers of force and of length."""
_NONE: Dimension = (0, 0)
_IN_US_UNITS: dict[str, tuple[str, Dimension]] = {
    "mm": ("in", (0, 1)),
    "mm²": ("in²", (0, 2)),
    "MPa": ("ksi", (1, -2)),
    "N/mm": ("kip/in", (1, -1)),
    "kN": ("kip", (1, 0)),
    "kN·m": ("kip·in", (1, 1)),
}
_GLYPHS = {
    "alpha": "α",
    "beta": "β",
    "gamma": "γ",
    "eps": "ε",
    "theta": "θ",
    "kappa": "κ",
    "lambda": "λ",
    "xi": "ξ",
    "eta": "η",
    "mu": "μ",
    "nu": "ν",
    "rho": "ρ",
    "rhop": "ρ′",
    "sigma": "σ",
    "tau": "τ",
    "phi": "φ",
    "psi": "ψ",
    "SM": "ΣM",
    "dL": "ΔL",
    "SMp": "ΣM′",
    "Dp": "D′",
    "Tp": "T′",
    "Vp": "V′",
    "Mp": "M′",
    "Ap": "A′",
    "lp": "l′",
    "fp": "f′",
    "cos2": "cos²φ",
    "sin2": "sin²φ",
    "cos": "cosφ",
    "sin": "sinφ",
}
_LEFT_SUBSCRIPT = re.compile(r"([bchstv])(M|k|np|eps|gamma|theta|xi)")
_FUNCTIONS: dict[str, Callable[..., float]] = {"min": min, "max": max, "sqrt": math.sqrt}
_OPERATORS: dict[type, Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
}
_NAME = re.compile(r"([A-Za-z]\w*)\b(?!\()")


class Step(NamedTuple):
    """One line, as text. A value that is given, or found by trial, has no formula and no numbers."""

    what: str
    symbol: str
    formula: str
    numbers: str
    result: str
    equation: str


class Sheet:
    """Steps in sections, each with a key and a title. A symbol stands for the last value that it was given."""

    def __init__(self, voice: Voice = PLAIN) -> None:
        self.voice, self.units = voice, voice.units
        self._printed_us: dict[str, str] = {}
        self._dimensions: dict[str, Dimension] = {}
        self.sections: dict[str, list[Step]] = {}
        self.titles: dict[str, str] = {}
        self._steps: list[Step] = []
        self._results: Mapping[str, float] = {}
        self._values: dict[str, float] = {}
        self._printed: dict[str, str] = {}

    def __getitem__(self, name: str) -> float:
        return self._values[name]

    def __contains__(self, name: str) -> bool:
        return name in self._values

    def has(self, name: str, value: float) -> bool:
        """Whether a symbol already stands for this value."""
        return name in self._values and math.isclose(self._values[name], value, rel_tol=1e-12)

    def section(self, key: str, title: str = "", results: Mapping[str, float] | None = None) -> None:
        """Start a section. A step whose symbol is among the library's ``results`` prints that as its result."""
        self._steps, self._results = self.sections.setdefault(key, []), results or {}
        self.titles[key] = title

    def let(self, name: str, value: float, unit: str = "") -> str:
        """Give a symbol its value in N, mm, MPa or rad, without a line. Returns it as printed in ``unit``."""
        size, decimals = _UNITS.get(unit, (1.0, 12))
        shown = round(value, decimals)
        self._values[name] = value
        as_shown = size * float(f"{shown / size:.{FIGURES}g}")  # so that a half rounds the same way in N as in kN
        self._printed[name] = f"{_number(shown / size)}×10⁶" if unit == "kN·m" and shown else _number(as_shown)
        if self.units.us:
            us_unit, (force, length) = _IN_US_UNITS.get(unit, ("", _NONE))
            self._dimensions[name] = force, length
            self._printed_us[name] = _number(shown / (_KIP**force * _INCH**length))
            if us_unit:
                return f"{self._printed_us[name]}\u00a0{us_unit}"
        return _in_si(value, unit)

    @contextmanager
    def aside(self) -> Iterator[None]:
        """The symbols that are new in this block are forgotten after it."""
        known = set(self._values)
        yield
        self.forget(self._values.keys() - known)

    def forget(self, names: Iterable[str]) -> None:
        """These symbols have no value until a later line gives them one."""
        for name in names:
            del self._values[name], self._printed[name]

    def given(self, what: str, name: str, value: float, unit: str = "", equation: str = "") -> None:
        """A line with no formula."""
        self._steps.append(Step(what, symbol(name), "", "", self.let(name, value, unit), equation))

    def remark(self, what: str, outcome: str = "", equation: str = "") -> None:
        """A line of words, with no symbol and no number."""
        self._steps.append(Step(say(what, self.voice), "", "", "", outcome, equation))

    def value_of(self, formula: str) -> float:
        """What a formula comes to, without a line."""
        return self._evaluate(_parsed(formula))

    def step(self, what: str, line: str, unit: str = "", equation: str = "", value: float | None = None) -> None:
        """A line such as ``T_by = A_b*f_yb``. Its result is the library's; only a step between those is worked here."""
        name, formula = line.split(" = ")
        if value is None:
            value = self._results[name] if name in self._results else self.value_of(formula)
        any_units = self.units.us and self._dimension(_parsed(formula)) == _IN_US_UNITS.get(unit, ("", _NONE))[1]
        numbers = self._numbers(formula, self._printed_us if any_units else self._printed)
        result = self.let(name, value, unit)
        if self.units.us and not any_units:
            what = f"{what} (this formula is in N, mm and MPa)"
            result = " = ".join(dict.fromkeys((_in_si(value, unit), result)))
        self._steps.append(Step(what, symbol(name), _symbols(formula), numbers, result, equation))

    def _dimension(self, node: ast.expr) -> Dimension | None:
        """Of a formula that holds in any units. None if a constant in it has a unit, as the 150 of max(l, 150) has."""
        match node:
            case ast.Name(name):
                return self._dimensions[name]
            case ast.UnaryOp(_, operand):
                return self._dimension(operand)
            case ast.BinOp(left, ast.Mult() | ast.Div() as sign, right):
                first, second, way = self._dimension(left), self._dimension(right), 1 - 2 * isinstance(sign, ast.Div)
                return first and second and (first[0] + way * second[0], first[1] + way * second[1])
            case ast.BinOp(base, ast.Pow(), exponent):
                inner, power = self._dimension(base), self._evaluate(exponent)
                return inner and (power * inner[0], power * inner[1])
            case ast.Call(ast.Name("sqrt"), [argument]):
                inner = self._dimension(argument)
                return inner and (inner[0] / 2, inner[1] / 2)
            case ast.BinOp(left, _, right):
                return self._common([left, right])
            case ast.Call(_, arguments):
                return self._common(arguments)
        return _NONE

    def _common(self, terms: list[ast.expr]) -> Dimension | None:
        """The dimension that the terms of a sum, a least or a greatest all have. Zero has any."""
        found = {self._dimension(term) for term in terms if not (isinstance(term, ast.Constant) and term.value == 0)}
        return found.pop() if len(found) == 1 else None

    def _numbers(self, formula: str, printed: Mapping[str, str]) -> str:
        def put(match: re.Match[str]) -> str:
            text, before, after = printed[match[1]], formula[: match.start()], formula[match.end() :]
            negative = text[0] == "−" and (before.endswith(("+ ", "- ", "-", "*", "/")) or after.startswith("**"))
            return f"({text})" if negative or ("×" in text and (before[-1:] == "/" or after[:2] == "**")) else text

        return _typeset(_NAME.sub(put, formula), " × ")

    def _evaluate(self, node: ast.expr) -> float:
        match node:
            case ast.Name(name):
                return self._values[name]
            case ast.Constant(int() | float() as value):
                return value
            case ast.UnaryOp(ast.USub(), operand):
                return -self._evaluate(operand)
            case ast.BinOp(left, sign, right):
                return _OPERATORS[type(sign)](self._evaluate(left), self._evaluate(right))
            case ast.Call(ast.Name(name), arguments):
                return _FUNCTIONS[name](*map(self._evaluate, arguments))
        raise SyntaxError(f"a sheet's formula cannot hold {ast.unparse(node)}")


@lru_cache(maxsize=1024)
def symbol(name: str) -> str:
    """``btheta_jy`` as ``_{b}θ_{jy}``."""
    letter, _, right = name.partition("_")
    left = ""
    if match := _LEFT_SUBSCRIPT.fullmatch(letter):
        left, letter = f"_{{{match[1]}}}", match[2]
    return left + _GLYPHS.get(letter, letter) + (f"_{{{right}}}" if right else "")


@lru_cache(maxsize=1024)
def _parsed(formula: str) -> ast.expr:
    return ast.parse(formula, mode="eval").body


@lru_cache(maxsize=1024)
def _symbols(formula: str) -> str:
    return _typeset(_NAME.sub(lambda match: symbol(match[1]), formula), "\u2009·\u2009")


def _typeset(text: str, times: str) -> str:
    for plain, printed in (("**2", "²"), ("**", "^"), ("*", times), ("-", "−"), ("sqrt", "√"), ("/", "\u2009/\u2009")):
        text = text.replace(plain, printed)
    return text


def in_library_units(amount: float, unit: str) -> float:
    """An amount in kN, kN·m or % as one in N, N·mm or a fraction, as a step takes it."""
    return amount * _UNITS.get(unit, (1.0, 12))[0]


def _in_si(value: float, unit: str) -> str:
    size, decimals = _UNITS.get(unit, (1.0, 12))
    return f"{_number(round(value, decimals) / size)}\u00a0{unit}".strip()


def _number(value: float) -> str:
    """To ``FIGURES`` figures, with no exponent and no trailing zero; long numbers in groups of three."""
    if not value:
        return "0"
    decimals = FIGURES - 1 - math.floor(math.log10(abs(value)))
    text = f"{round(value, decimals):{',' * (abs(value) >= 1e4)}.{max(decimals, 0)}f}"
    return (text.rstrip("0").rstrip(".") if "." in text else text).replace(",", "\u202f").replace("-", "−")
