"""What the thesis reports of its database, and the same statistics for the tests of appendix A1.

The reported numbers are model-transcribed from appendix A2 and chapter 6. The database's rows are not available.
"""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from ..codes.aij1999 import cracking_stress
from ..mechanics.shear import effective_depth, effective_width
from ..model.joint import Shape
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

BY_YEAR = {
    1977: (0, 0, 0, 2),
    1981: (0, 0, 1, 0),
    1982: (1, 0, 0, 0),
    1983: (4, 6, 0, 0),
    1984: (6, 16, 0, 0),
    1985: (4, 10, 0, 0),
    1986: (1, 0, 0, 0),
    1987: (4, 6, 0, 5),
    1988: (12, 0, 0, 0),
    1989: (17, 25, 1, 0),
    1990: (21, 14, 0, 0),
    1991: (15, 5, 0, 0),
    1992: (10, 5, 0, 0),
    1993: (33, 1, 0, 0),
    1994: (12, 6, 0, 0),
    1995: (2, 6, 0, 0),
    1996: (9, 4, 0, 0),
    1997: (10, 1, 2, 2),
    1998: (14, 7, 0, 0),
    1999: (6, 11, 2, 0),
    2000: (13, 11, 0, 4),
    2001: (6, 4, 10, 19),
    2002: (22, 9, 5, 1),
    2003: (11, 20, 17, 25),
    2004: (12, 16, 5, 0),
    2005: (7, 5, 4, 0),
    2006: (18, 2, 0, 0),
    2007: (3, 11, 0, 1),
    2008: (7, 9, 6, 5),
    2009: (10, 2, 15, 15),
    2010: (47, 7, 0, 0),
    2011: (21, 10, 4, 22),
    2012: (14, 8, 0, 42),
    2013: (3, 29, 0, 0),
}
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


def _by_column(*cells: tuple[int, float, float, float, float]) -> dict[str, Reported]:
    return {column: Reported(*cell) for column, cell in zip(COLUMNS, cells, strict=False)}


REPORTED = {
    "6-2": _by_column(
        (244, 1.10, 0.39, 0.44, 2.86),
        (127, 1.33, 0.41, 0.56, 2.71),
        (10, 1.35, 0.16, 1.03, 1.51),
        (17, 1.46, 0.32, 1.03, 2.10),
        (18, 1.37, 0.45, 0.72, 2.17),
    ),
    "6-3": _by_column((178, 1.05, 0.17, 0.70, 2.03), (53, 1.08, 0.11, 0.92, 1.33)),
    "6-4": _by_column(
        (94, 1.00, 0.13, 0.72, 1.32),
        (112, 1.15, 0.21, 0.77, 1.71),
        (20, 1.17, 0.10, 0.98, 1.43),
        (41, 0.93, 0.19, 0.55, 1.26),
        (51, 1.18, 0.36, 0.20, 2.10),
    ),
    "A2-4": _by_column(
        (161, 0.91, 0.28, 0.36, 1.89),
        (66, 1.07, 0.31, 0.53, 2.07),
        (5, 1.22, 0.17, 0.95, 1.40),
        (18, 0.97, 0.20, 0.63, 1.50),
        (17, 1.15, 0.32, 0.59, 1.59),
    ),
}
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
