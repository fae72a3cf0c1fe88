"""The calculator's form: a box for each field of a joint, the joints to start from, and how what is typed is read."""

import re
import unicodedata
from collections.abc import Sequence

from jointlib.model.errors import JointError, Problem, raise_if_any
from jointlib.model.joint import Joint
from jointlib.model.rows import COLUMNS, joint_from_row, row_from_joint
from jointlib.model.rules import ANCHORAGES, SHAPES
from jointlib.specimens import specimen_tests
from jointlib.views.explorer import Choice, Control, Entry, Toggle, Values
from jointlib.views.picture import verbatim

# group: its boxes, each as field, label and unit
_BOXES = {
    "Frame": (
        ("span", "Span L", "mm"),
        ("height", "Height H", "mm"),
        ("fc", "Concrete f_{c}", "MPa"),
        ("axial_load", "Axial load", "kN"),
    ),
    "Beam": (
        ("beam_width", "Width", "mm"),
        ("beam_depth", "Depth", "mm"),
        ("beam_top_bars", "Top bars", ""),
        ("beam_bottom_bars", "Bottom bars", ""),
        ("beam_cover", "Cover", "mm"),
        ("beam_fy", "Bars' f_{y}", "MPa"),
    ),
    "Column": (
        ("column_width", "Width", "mm"),
        ("column_depth", "Depth", "mm"),
        ("column_bars", "Bars, each face", ""),
        ("column_mid_bars", "Mid bars", ""),
        ("column_cover", "Cover", "mm"),
        ("column_fy", "Bars' f_{y}", "MPa"),
    ),
    "Hoops": (("hoops", "All legs", ""), ("hoop_fy", "f_{y}", "MPa")),
    "Anchorage length": (
        ("beam_anchorage_length", "Beam bars", "mm"),
        ("column_anchorage_length", "Column bars", "mm"),
    ),
    "Optional": (
        ("layer_gap", "Layer gap", "mm"),
        ("column_ties", "Column ties", ""),
        ("beam_top_anchorage_length", "Knee's top bar anchorage", "mm"),
        ("transverse_beams", "Transverse beams", ""),
        ("steel_modulus", "Steel E_{s}", "MPa"),
        ("concrete_modulus", "Concrete E_{c}", "MPa"),
        ("tensile_strength", "Concrete f_{t}", "MPa"),
    ),
    "ACI 318-19": (
        ("hoop_spacing", "Hoop spacing", "mm"),
        ("hoop_legs", "Legs in a set", ""),
        ("aci_transverse_width", "Transverse beams' width", "mm"),
        ("aci_supported_bars", "Supported bars", ""),
    ),
    "Eurocode 8": (
        ("ec8_gamma_c", "γ_{c}", ""),
        ("ec8_gamma_s", "γ_{s}", ""),
        ("ec8_fctd", "f_{ctd}", "MPa"),
        ("ec8_ductility", "Ductility μ_{φ}", ""),
        ("ec8_column_shear", "Column shear V_{C}", "kN"),
    ),
}
_LABELS = {field: f"{group}: {label}" for group, boxes in _BOXES.items() for field, label, _ in boxes}
_LABELS["target"] = "Target ratio"
_ONLY_FOR = {
    "anchorage": ("exterior", "knee", "tee"),
    "beam_anchorage_length": ("exterior", "knee"),
    "column_anchorage_length": ("knee", "tee"),
    "beam_top_anchorage_length": ("knee",),
}
"""A box that a shape has no use for is not read, so that the shape can be changed without emptying it."""

DIRECTIONS = {"the weaker": None, "positive or opening": 0, "negative or closing": 1}
_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)")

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
"""Four full-size joints, made up for teaching, with their axial loads in kN."""


def _typed(row: Values) -> dict[str, str]:
    """A row of a table as the boxes hold it."""
    cells = {column: row.get(column) or "" for column in COLUMNS}
    texts = {column: cell if isinstance(cell, str) else f"{cell:.10g}" for column, cell in cells.items()}
    return texts | {"anchorage": texts["anchorage"] or ANCHORAGES[0]}


PRESETS = {
    f"Made-up {shape}": _typed(_OFFICE | {"name": f"Made-up {shape}", "shape": shape, "axial_load": load})
    for shape, load in _OFFICE_LOADS.items()
} | {f"{test.name}, {test.shape}": _typed(row_from_joint(test.joint)) for test in specimen_tests()}
_FIRST = PRESETS["B02, interior"]

CONTROLS: tuple[Control, ...] = (
    Entry("name", "Name", _FIRST["name"]),
    Choice("shape", "Shape", SHAPES, _FIRST["shape"]),
    Choice("anchorage", "Bars that end in the joint", ANCHORAGES, _FIRST["anchorage"]),
    Choice("direction", "Direction of sway", tuple(DIRECTIONS), "the weaker"),
    Entry("target", "Target for joint / beam", "1.0"),
    Toggle("sheet", "Calculation sheet", default=True),
    *(Entry(field, label, _FIRST[field], unit, group) for group in _BOXES for field, label, unit in _BOXES[group]),
)


def _plain(text: str) -> str:
    """Full-width digits and true minus signs as ordinary ones; a dash alone is an empty box."""
    text = re.sub("[−–—‐ー]", "-", unicodedata.normalize("NFKC", text)).strip()
    return "" if text == "-" else text


def read(values: Values) -> tuple[Joint, float]:
    """The joint and the target ratio; else ``JointError``, with every fault."""
    used = [column for column in COLUMNS if values["shape"] in _ONLY_FOR.get(column, SHAPES)]
    row = {column: _plain(values[column]) for column in used} | {"name": values["name"]}
    target, problems = _plain(values["target"]), []
    if not _NUMBER.fullmatch(target) or not 0 < float(target) <= 10:
        problems.append(Problem("target", target, "must be a number above 0 and at most 10, such as 1.0 or 1.5"))
    try:
        joint = joint_from_row(row)
    except JointError as error:
        problems += error.problems
    raise_if_any(problems)
    return joint, float(target)


def in_words(problems: Sequence[Problem]) -> list[str]:
    """Each fault as a sentence that names its box."""
    sentences = []
    for field, value, rule in problems:
        typed = f"is “{verbatim(str(value))}”" if value else "is empty"
        comma = " Write a decimal point, and no comma between thousands." * bool(re.search(r"\d,\d", str(value)))
        sentences.append(f"{_LABELS.get(field, field)} {typed}: {rule}.{comma}")
    return sentences
