"""The joints that the calculator can start from."""

from jointlib.model.rows import row_from_joint
from jointlib.model.units import converted
from jointlib.specimens import specimen_tests

from .form import as_boxes

_OFFICE = {
    "fc": 30,
    "span": 6000,
    "height": 3500,
    "beam_width": 450,
    "beam_depth": 650,
    "beam_cover": 70,
    "beam_fy": 345,
    "beam_top_bars": "4-D29",
    "beam_bottom_bars": "3-D29",
    "column_width": 620,
    "column_depth": 620,
    "column_bars": "4-D25",
    "column_mid_bars": "4-D25",
    "column_cover": 70,
    "column_fy": 345,
    "hoops": "8-D13",
    "hoop_fy": 295,
    "anchorage": "headed",
    "beam_anchorage_length": 465,
    "column_anchorage_length": 520,
}
_OFFICE_LOADS = {"interior": 600, "exterior": 300, "tee": 0, "knee": 0}
"""Axial loads, kN."""
_WEAK = {
    "shape": "interior",
    "fc": 36,
    "axial_load": 200,
    "beam_top_bars": "6-D25",
    "beam_bottom_bars": "5-D25",
    "beam_fy": 390,
    "column_width": 600,
    "column_depth": 600,
    "column_mid_bars": "2-D25",
    "column_fy": 390,
    "hoops": "2-D13@150",
}
_INCH, _KSI, _KIP = converted(1, "in", "mm"), converted(1, "ksi", "MPa"), converted(1, "kip", "kN")
_AMERICAN = {
    "shape": "interior",
    "fc": 5 * _KSI,
    "span": 24 * 12 * _INCH,
    "height": 12 * 12 * _INCH,
    "axial_load": 300 * _KIP,
    "beam_width": 20 * _INCH,
    "beam_depth": 28 * _INCH,
    "beam_top_bars": "5-#9",
    "beam_bottom_bars": "4-#8",
    "column_width": 26 * _INCH,
    "column_depth": 26 * _INCH,
    "column_bars": "4-#9",
    "column_mid_bars": "4-#9",
    "hoops": "4-#5@4in",
    "anchorage": "hooked",
    "beam_anchorage_length": 22 * _INCH,
    "column_anchorage_length": 24 * _INCH,
    **dict.fromkeys(("beam_cover", "column_cover"), 2.75 * _INCH),
    **dict.fromkeys(("beam_fy", "column_fy", "hoop_fy"), 60 * _KSI),
}
_MADE_UP = {
    "Made-up weak joint": _OFFICE | _WEAK,
    **{f"Made-up {shape}": _OFFICE | {"shape": shape, "axial_load": load} for shape, load in _OFFICE_LOADS.items()},
    "Made-up US joint": _AMERICAN,
}
"""Full-size joints that were never built or tested."""

PRESETS = {name: as_boxes(row | {"name": name}) for name, row in _MADE_UP.items()} | {
    f"{test.name}, {test.shape}": as_boxes(row_from_joint(test.joint)) for test in specimen_tests()
}
"""Each as the boxes hold it in SI."""
FIRST = PRESETS["Made-up weak joint"]
"""An earlier link lacks the boxes that came after it, so those are empty here."""
EMPTY = "An empty form"
STARTS = {EMPTY: as_boxes({"shape": "interior"}), **PRESETS}
