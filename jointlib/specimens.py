"""The tests of the thesis's appendix A1: each specimen as a ``Joint``, with what was measured on it.

``data/README.md`` describes the two tables behind this module and credits those who ran the tests.
"""

import csv
import io
import pkgutil
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property
from pathlib import Path
from typing import Any, NamedTuple

from .model.errors import JointError
from .model.joint import Joint
from .model.rows import KILONEWTON, joint_from_row
from .model.rules import SHAPES

__all__ = ["Reading", "SpecimenTest", "specimen_test", "specimen_tests"]

EVENTS = {
    "corner_crack": "corner crack",
    "member_end_crack": "crack at a member's end",
    "diagonal_crack": "diagonal crack",
    "beam_yield": "beam bars yield",
    "beam_second_layer_yield": "second layer of beam bars yields",
    "bend_yield": "top bars yield at their bend",
    "column_yield": "column bars yield",
    "hoop_yield": "hoops yield",
    "tie_yield": "column ties yield",
    "peak": "peak",
}
"""What the tests recorded, and each event in words."""

_RECORDED_ONCE = ("hoop_yield", "tie_yield")


class Reading(NamedTuple):
    """Storey shear (N) and storey drift (rad, None if not printed), both positive along the direction of loading.

    The drift at a first crack can be zero or negative, since it includes what the half-cycle before left behind.
    """

    load: float
    drift: float | None


@dataclass(frozen=True)
class SpecimenTest:
    """One tested specimen. Where a method's ``direction`` is None, it means the first of ``joint.directions``."""

    name: str
    series: str
    shape: str
    excluded: str
    """Why the theory does not cover this test; empty if it does."""
    notes: str
    """What was corrected, inferred or assumed."""
    source_table: str
    _row: Mapping[str, str] = field(repr=False, compare=False)

    @cached_property
    def joint(self) -> Joint:
        """The specimen, with its measured material strengths."""
        return joint_from_row(self._row)

    @property
    def initial_stiffness(self) -> float | None:
        """Storey shear over storey displacement, N/mm, where it is printed."""
        stiffness = self._number("initial_stiffness")
        return None if stiffness is None else stiffness * KILONEWTON

    @property
    def eccentricity(self) -> float:
        """From the column's centre line to the beam's, mm."""
        return self._number("eccentricity") or 0.0

    @property
    def text_strength_ratio(self) -> float | None:
        """The strength ratio in the thesis's text, for the few specimens whose table gives another."""
        return self._number("text_strength_ratio")

    def printed_strength_ratio(self, direction: str | None = None) -> float | None:
        """The column-to-beam strength ratio in the thesis's table."""
        return self._printed("printed_strength_ratio", direction)

    def printed_shear_margin(self, direction: str | None = None) -> float | None:
        """The joint shear margin in the thesis's table."""
        return self._printed("printed_shear_margin", direction)

    def status(self, event: str, direction: str | None = None) -> str:
        """``measured``, ``no_yield``, ``gauge_failed``, ``dash``, ``unreadable`` or ``not_printed``."""
        row = self._measurement(event, direction)
        return row["status"] if row else "not_printed"

    def reading(self, event: str, direction: str | None = None) -> Reading | None:
        """The load and drift at one of ``EVENTS``, or None; ``status`` says why there is none.

        Hoops and ties have one reading, in whichever direction they first yielded; ask for it with no direction.
        """
        row = self._measurement(event, direction)
        if row is None or row["status"] != "measured":
            return None
        load = float(row["load"])
        drift = round(float(row["drift"]) / (100 if load > 0 else -100), 8) + 0.0 if row["drift"] else None
        return Reading(round(abs(load) * KILONEWTON, 3), drift)

    def peak_moment(self, direction: str | None = None) -> float | None:
        """The measured peak as moments summed at the node, N·mm. Here None means the larger of the two directions."""
        ways = self.joint.directions if direction is None else (direction,)
        loads = [peak.load for way in ways if (peak := self.reading("peak", way))]
        return max(loads) / self.joint.storey_shear(1.0) if loads else None

    def _measurement(self, event: str, direction: str | None) -> Mapping[str, str] | None:
        if event not in EVENTS:
            raise JointError("event", event, f"must be one of {', '.join(EVENTS)}")
        rows = _measurements().get((self.name, event), {})
        if direction is None and event in _RECORDED_ONCE:
            return next(iter(rows.values()), None)
        row = rows.get(self.joint.direction(direction))
        # "Did not yield", printed once, holds for both directions; a load of unknown direction holds for neither.
        return rows[""] if row is None and "" in rows and rows[""]["status"] != "measured" else row

    def _printed(self, column: str, direction: str | None) -> float | None:
        return self._number(f"{column}_closing" if self.joint.direction(direction) == "closing" else column)

    def _number(self, column: str) -> float | None:
        return float(self._row[column]) if self._row[column] else None


def specimen(name: str) -> Joint:
    """A tested specimen, such as ``"B02"``, as a joint."""
    return specimen_test(name).joint


def specimen_test(name: str) -> SpecimenTest:
    """A tested specimen, such as ``"B02"``, with its measurements."""
    tests = _tests()
    if not isinstance(name, str) or name not in tests:
        last = {test.series: test.name for test in tests.values()}
        known = ", ".join(f"{series}01-{end}" for series, end in last.items())
        raise JointError("name", name, f"is not one of the specimens: {known}")
    return tests[name]


def specimen_tests(shape: str | None = None, series: str | None = None) -> tuple[SpecimenTest, ...]:
    """Every test in the thesis's order, or those of one shape or series. Excluded tests are among them."""
    tests = _tests().values()
    if shape not in (None, *SHAPES):
        raise JointError("shape", shape, f"must be one of {', '.join(SHAPES)}")
    letters = sorted({test.series for test in tests})
    if series not in (None, *letters):
        raise JointError("series", series, f"must be one of {', '.join(letters)}")
    return tuple(test for test in tests if shape in (None, test.shape) and series in (None, test.series))


def data_path(name: str) -> Path:
    """A file of ``data/``, which is inside the package once installed and beside it in a checkout."""
    package = Path(__file__).parent
    return (package if (package / "data").is_dir() else package.parent) / "data" / name


def open_data(name: str) -> io.StringIO:
    """The text of a file of ``data/``. In a page the package is a zip, and its files have no path."""
    path = data_path(name)
    content = path.read_bytes() if path.is_file() else pkgutil.get_data("jointlib", f"data/{name}")
    return io.StringIO((content or b"").decode("utf-8"), newline="")


def read_data(name: str) -> list[dict[str, Any]]:
    """The rows of a table of ``data/``, by its headings."""
    with open_data(name) as file:
        return list(csv.DictReader(file))


@cache
def _tests() -> dict[str, SpecimenTest]:
    fields = ("name", "series", "shape", "excluded", "notes", "source_table")
    return {row["name"]: SpecimenTest(**{f: row[f] for f in fields}, _row=row) for row in read_data("specimens.csv")}


@cache
def _measurements() -> dict[tuple[str, str], dict[str, dict[str, str]]]:
    """Rows by specimen and event, then by direction."""
    index: dict[tuple[str, str], dict[str, dict[str, str]]] = {}
    for row in read_data("measurements.csv"):
        index.setdefault((row["name"], row["event"]), {})[row["direction"]] = row
    return index
