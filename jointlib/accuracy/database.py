"""What the thesis reports of its database, and the same statistics for the tests of appendix A1.

The reported numbers are model-transcribed from appendix A2 and chapter 6. The database's rows are not available.
"""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from ..codes.aij1999 import cracking_stress
from ..mechanics.shear import effective_depth, effective_width
from ..model.joint import Shape
from ..specimens import read_data
from . import GROUPS, Comparison, assessed, summarise
from .backbone import pairs, specimen_frame

SHAPES: tuple[Shape, ...] = ("interior", "exterior", "tee", "knee")

COLUMNS = ("interior", "exterior", "tee", "knee, opening", "knee, closing")

FAILURES = {
    "Joint, before the bars yield (J)": (66, 70, 14, 22, 30),
    "Joint, after the bars yield (BJ, CJ)": (212, 106, 15, 40, 38),
    "Beam or column hinges (B, C)": (93, 57, 13, 51, 42),
    "Anchorage, before yield (A)": (0, 26, 3, 1, 17),
    "Anchorage, after yield (BA, CA)": (0, 6, 23, 4, 5),
    "Not stated": (4, 1, 4, 6, 11),
}
"""Table A2-2, by ``COLUMNS``."""

BY_YEAR = {int(row["year"]): tuple(int(row[shape]) for shape in SHAPES) for row in read_data("database-years.csv")}
"""Specimens by year of publication and by ``SHAPES``: appendix A2's count for each paper, summed by its date."""

SIZES = {
    "span L": ((700, 5500), (1400, 4900), (1600, 5100), (1200, 4000)),
    "storey height H": ((700, 2830), (1000, 3000), (1540, 3830), (1200, 3830)),
}
"""The two rows of table A2-3 that raise no warning, in mm, by ``SHAPES``."""


class Reported(NamedTuple):
    """Measured over calculated, as the thesis's tables give it."""

    n: int
    mean: float
    deviation: float
    least: float
    greatest: float


def _reported() -> dict[str, dict[str, Reported]]:
    tables: dict[str, dict[str, Reported]] = {}
    for row in read_data("database-accuracy.csv"):
        ratios = (float(row[name]) for name in Reported._fields[1:])
        tables.setdefault(row["table"], {})[row["joints"]] = Reported(int(row["n"]), *ratios)
    return tables


REPORTED = _reported()
"""By the table's number. Table 6-3 has no tee and no knee."""

SHORT_OF_FLEXURE = {("interior", None): 0.22, ("exterior", "hooked"): 0.15, ("exterior", "headed"): 0.32}
"""Section A2.3, by shape and anchorage: of the tests that pass the shear check, the share that fell short."""


def cracking_stresses(group: str) -> list[Comparison]:
    """The joint shear stress (MPa) at the diagonal crack, against (A2-1) with f_t = 0.4 √f_c.

    Ours: the joint shear is taken in proportion to the node moment, where the thesis analyses the beam's section.
    """
    found = []
    for pair in pairs("cracking load", group):
        result = assessed(pair.name, pair.direction)
        joint, way = result.joint.replace(tensile_strength=None), result.direction
        assert result.shear  # every specimen has a shear check
        shear = result.shear.demand * pair.measured / result.beam_moment
        stress = shear / (effective_width(joint, way) * effective_depth(joint, way))
        found.append(Comparison(pair.name, pair.direction, stress, cracking_stress(joint, 0.4)))
    return found


def _yields_in_joint(group: str) -> list[Comparison]:
    frames = {pair: specimen_frame(pair.name, pair.direction) for pair in pairs("yield load", group)}
    return [pair for pair, f in frames.items() if (first := f.backbone.first_yield) and first.moment < f.member_yield]


def _peaks_in_joint(group: str) -> list[Comparison]:
    tests = pairs("peak load", group)
    return [pair for pair in tests if pair.calculated < specimen_frame(pair.name, pair.direction).flexural_strength]


COMPARED: dict[str, tuple[str, Callable[[str], list[Comparison]]]] = {
    "6-2": ("cracking moment", lambda group: list(pairs("cracking load", group))),
    "6-3": ("first-yield moment", _yields_in_joint),
    "6-4": ("ultimate moment", _peaks_in_joint),
    "A2-4": ("cracking stress by the AIJ formula", cracking_stresses),
}


@cache
def ours(table: str, column: str) -> Reported | None:
    """A cell of one of ``REPORTED``, for the tests of appendix A1 chosen by that table's rule. None for under two."""
    tests = COMPARED[table][1](column) if column in GROUPS else []
    if len(tests) < 2:
        return None
    n, mean, cov, least, greatest = summarise(tests)
    return Reported(n, mean, mean * cov, least, greatest)
