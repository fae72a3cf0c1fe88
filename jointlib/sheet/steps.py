"""A calculation sheet's lines. One formula gives both the symbols and the numbers, so the two cannot differ."""

import ast
import math
import operator
import re
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import NamedTuple

FIGURES = 5
"""Significant figures in every printed number."""

# How many of the library's units (N, mm, MPa, rad) make one of the result's, and the decimals below which is noise.
_UNITS = {"kN": (1e3, 2), "kN·m": (1e6, 0), "%": (0.01, 12)}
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
    "SM": "ΣM",
    "SMp": "ΣM′",
    "Dp": "D′",
    "Tp": "T′",
    "Vp": "V′",
    "Mp": "M′",
    "Ap": "A′",
    "lp": "l′",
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
    """Steps under headings. A symbol stands for the last value that it was given."""

    def __init__(self) -> None:
        self.sections: dict[str, list[Step]] = {}
        self._steps: list[Step] = []
        self._results: Mapping[str, float] = {}
        self._values: dict[str, float] = {}
        self._printed: dict[str, str] = {}

    def __getitem__(self, name: str) -> float:
        return self._values[name]

    def section(self, title: str, results: Mapping[str, float] | None = None) -> None:
        """Start a section. A step whose symbol is among the library's ``results`` prints that as its result."""
        self._steps, self._results = self.sections.setdefault(title, []), results or {}

    def let(self, name: str, value: float, unit: str = "") -> str:
        """Give a symbol its value in N, mm, MPa or rad, without a line. Returns it as printed in ``unit``."""
        size, decimals = _UNITS.get(unit, (1.0, 12))
        shown = round(value, decimals)
        self._values[name] = value
        self._printed[name] = f"{_number(shown / size)}×10⁶" if unit == "kN·m" and shown else _number(shown)
        return f"{_number(shown / size)}\u00a0{unit}".strip()

    def given(self, what: str, name: str, value: float, unit: str = "", equation: str = "") -> None:
        """A line with no formula."""
        self._steps.append(Step(what, symbol(name), "", "", self.let(name, value, unit), equation))

    def remark(self, what: str, outcome: str = "", equation: str = "") -> None:
        """A line of words, with no symbol and no number."""
        self._steps.append(Step(what, "", "", "", outcome, equation))

    def step(self, what: str, line: str, unit: str = "", equation: str = "", value: float | None = None) -> None:
        """A line such as ``T_by = A_b*f_yb``. Its result is the library's; only a step between those is worked here."""
        name, formula = line.split(" = ")
        if value is None:
            value = self._results[name] if name in self._results else self._evaluate(_parsed(formula))
        numbers = self._numbers(formula)
        self._steps.append(Step(what, symbol(name), _symbols(formula), numbers, self.let(name, value, unit), equation))

    def _numbers(self, formula: str) -> str:
        def put(match: re.Match[str]) -> str:
            text, before, after = self._printed[match[1]], formula[: match.start()], formula[match.end() :]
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


def _number(value: float) -> str:
    """To ``FIGURES`` figures, with no exponent and no trailing zero; long numbers in groups of three."""
    if not value:
        return "0"
    decimals = FIGURES - 1 - math.floor(math.log10(abs(value)))
    text = f"{round(value, decimals):{',' * (abs(value) >= 1e4)}.{max(decimals, 0)}f}"
    return (text.rstrip("0").rstrip(".") if "." in text else text).replace(",", "\u202f").replace("-", "−")
