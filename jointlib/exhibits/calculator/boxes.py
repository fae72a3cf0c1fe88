"""The calculator's boxes: each one's label, help and group, and the shapes that have a use for it."""

import re
from typing import NamedTuple

from jointlib.reading.columns import GUIDE
from jointlib.sheet.units import Units


class Box(NamedTuple):
    """``label`` stands under its group's heading; ``alone`` names the box anywhere else."""

    label: str
    help: str
    alone: str = ""


GROUPS = {
    "Joint": {
        "name": Box("Joint name", "for the sheet and the files"),
        "shape": Box("Shape", "a tee or a knee is at the roof"),
        "fc": Box("Concrete f_{c}", "cylinder strength, or Fc36, C36/45"),
        "axial_load": Box("Axial load N", "compression is positive"),
        "span": Box("Span L", "the bay, from centre to centre"),
        "height": Box("Storey height H", "from floor to floor"),
    },
    "Beam": {
        "beam_width": Box("Width", "across the frame", "Beam width"),
        "beam_depth": Box("Depth", "overall", "Beam depth"),
        "beam_top_bars": Box("Top bars", "4-D25, 4-#8, 4H25 or an area"),
        "beam_bottom_bars": Box("Bottom bars", "two layers are 4+2-D25"),
        "beam_cover": Box("Face to bar centre", "more than the clear cover", "Beam face to bar centre"),
        "beam_fy": Box("Yield strength", "or SD390, B500B, Grade 60", "Beam bars' strength"),
        "layer_gap": Box("Layer gap", "centre to centre, for layered bars"),
    },
    "Column": {
        "column_width": Box("Width", "across the frame", "Column width"),
        "column_depth": Box("Depth", "along the beam", "Column depth"),
        "column_bars": Box("Bars in one face", "corners included; not all the bars", "Column bars in one face"),
        "column_mid_bars": Box("Mid bars", "all the bars between the two faces", "Column mid bars"),
        "column_cover": Box("Face to bar centre", "more than the clear cover", "Column face to bar centre"),
        "column_fy": Box("Yield strength", "or a grade", "Column bars' strength"),
    },
    "Inside the joint": {
        "hoops": Box("Hoops", "a set, 2-D13@100; or all legs, 8-D13"),
        "hoop_fy": Box("Hoops' yield strength", "or a grade; for the column ties too"),
        "anchorage": Box("Bar ends", "of the bars that stop in the joint"),
        "beam_anchorage_length": Box("Beam bars' anchorage", "from the column's face"),
        "beam_top_anchorage_length": Box("Top bars' anchorage", "only if it is not the same"),
        "column_anchorage_length": Box("Column bars' anchorage", "from the beam's underside"),
        "column_ties": Box("Column ties", "all legs just outside the joint"),
        "transverse_beams": Box("Transverse beams", "0, 1 or 2; for the codes alone"),
    },
    "More for the codes": {
        "hoop_spacing": Box("Hoop spacing", "if the hoops do not give it"),
        "hoop_legs": Box("Legs in a hoop set", "if the hoops do not give them"),
        "aci_transverse_width": Box("Transverse beams' width", "of the narrower; else assumed wide"),
        "aci_supported_bars": Box("Supported column bars", "held by a hoop corner or a tie"),
        "ec8_gamma_c": Box("Concrete factor γ_{c}", "assumed 1.5 if empty"),
        "ec8_gamma_s": Box("Steel factor γ_{s}", "assumed 1.15 if empty"),
        "ec8_fctd": Box("Design tension f_{ctd}", "for the hoop rule (5.35)"),
        "ec8_ductility": Box("Curvature ductility", "for an interior joint's bar size"),
        "ec8_column_shear": Box("Column shear V_{C}", "else from the beams' strength"),
    },
    "Measured materials": {
        "steel_modulus": Box("Steel modulus E_{s}", "the usual value if empty"),
        "concrete_modulus": Box("Concrete modulus E_{c}", "estimated from f_{c} if empty"),
        "tensile_strength": Box("Concrete tension f_{t}", "likewise; f_{ctm} in Eurocode 8"),
    },
}
"""Every field of a ``Joint``, by group."""
BOXES = {name: box for group in GROUPS.values() for name, box in group.items()}
OTHERS = {
    "target": Box("Target for joint / beam", "1.0 just lets the beams hinge; try 1.5"),
    "direction": Box("Direction of sway", "which one is worked out in full"),
    "job": Box("Job name", "for the sheet"),
    "sheet": Box("Show the sheet", "below the results, as it will print"),
}

ONLY_FOR = {
    "anchorage": ("exterior", "knee", "tee"),
    "beam_anchorage_length": ("exterior", "knee"),
    "column_anchorage_length": ("knee", "tee"),
    "beam_top_anchorage_length": ("knee",),
}
"""A box that a shape has no use for is hidden and not read, so that the shape can be changed without emptying it."""
_OWN_US_UNITS = {"span": "ft", "height": "ft", "fc": "psi", "tensile_strength": "psi", "ec8_fctd": "psi"}
_COLUMN_NAME = re.compile(rf"\b(?:{'|'.join(name for name in BOXES if '_' in name)})\b")


def title(name: str) -> str:
    """A box's name, away from its group."""
    box = BOXES.get(name) or OTHERS[name]
    return box.alone or box.label


def unit(name: str, units: Units) -> str:
    """Of a bare number in the box."""
    ours = GUIDE[name].unit
    return _OWN_US_UNITS.get(name, units.unit(ours)) if units.us else ours


def reworded(sentence: str, units: Units) -> str:
    """One of the library's sentences, in these units and with the boxes' names for a table's columns."""
    return _COLUMN_NAME.sub(lambda found: f"“{title(found[0])}”", units.sentence(sentence))


def typeset(sentence: str, units: Units) -> str:
    """The same, for a sentence that holds no text of the user's: a symbol such as f_cd gets its subscript."""
    return re.sub(r"\b([fV])_([A-Za-z]{1,3})\b", r"\1_{\2}", reworded(sentence, units))
