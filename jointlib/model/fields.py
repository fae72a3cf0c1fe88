"""Each input of a joint, declared once. Its rules, its column in a table, its box and its manual are read off this."""

import dataclasses
import math
from typing import Any, Literal, NamedTuple, dataclass_transform, get_args

from .bars import BarSpec
from .notices import Voice
from .units import Measure

Shape = Literal["interior", "exterior", "knee", "tee"]
Anchorage = Literal["headed", "hooked", "straight"]
Bearing = Literal["strength", "stiffness", "checks", "doubt", "nothing"]
SHAPES: tuple[Shape, ...] = get_args(Shape)

GROUPS = ("Joint", "Beam", "Column", "Inside the joint", "More for the codes", "Measured materials", "As built")
_JOINT, _BEAM, _COLUMN, _INSIDE, _CODES, _MATERIALS, _BUILT = GROUPS
_ACI, _EC8 = "aci318-19", "ec8"

_TWO_BEAMS, _TWO_COLUMNS = ("interior", "tee"), ("interior", "exterior")

_STRESSES = ("GPa", "ksi", "psi", "kgf/cm²", "kN/cm²", "kgf/mm²")
BARS = Measure("mm²", usual=(50, 3e4), slips=("in²", "cm²"))
_MEMBER = Measure("mm", 20, 1e4, usual=(100, 3000), slips=("m", "cm", "in"))
_DETAIL = Measure("mm", 3, 1e4, usual=(20, 1200), slips=("m", "cm", "in"))
_FRAME = Measure("mm", 100, 1e9, usual=(2400, 2e4), slips=("m", "cm", "in", "ft"), us_unit="ft")
_STEEL = Measure("MPa", 100, 2500, usual=(235, 1500), slips=_STRESSES[:4])
_CONCRETE = Measure("MPa", 1, 250, usual=(12, 100), slips=_STRESSES[:4], us_unit="psi")
_TENSION = Measure("MPa", 0.1, 25, usual=(1, 6), slips=_STRESSES[:4], us_unit="psi")
_FORCE = Measure("kN", usual=(10, 1e5), slips=("kip",))
_FACTOR = Measure("", 1, 3)


class Box(NamedTuple):
    """How a page asks for an input: under which heading, by which name, and with what few words of help."""

    group: str
    label: str
    help: str


class Field(NamedTuple):
    """One input. It is a number or bars if it has a ``measure``, one of ``choices`` if it has those, and else text."""

    box: Box
    meaning: str
    measure: Measure | None = None
    choices: tuple[str | int, ...] = ()
    default: object = dataclasses.MISSING
    shapes: tuple[Shape, ...] = SHAPES
    """Those that have a use for it."""
    needed: bool = False
    """Whether those shapes must have it, though it has a default."""
    otherwise: tuple[str, ...] = ()
    """The other shapes take it to equal the first of these fields that is given. It cannot exceed the last."""
    bears_on: Bearing = "strength"
    strength_of: tuple[Shape, ...] = ()
    """The shapes whose strength it changes, whatever ``bears_on`` says of the others."""
    code: str = ""
    """The key of the one design code that reads it."""
    as_built: bool = False
    """Whether it describes something that the thesis's plain joint does not have."""
    zero_is_empty: bool = False
    """As a table has it for a joint with no hoops, or no transverse beam."""

    @property
    def unit(self) -> str:
        """Of a bare number in a table. Python has N for kN."""
        return self.measure.unit if self.measure else ""

    @property
    def is_text(self) -> bool:
        """Whether it holds words, and never a number."""
        return not self.measure and all(isinstance(choice, str) for choice in self.choices)

    def bearing(self, shape: str) -> Bearing:
        """What it changes in a joint of this shape. One that should change the strength, and cannot, is a ``doubt``."""
        if shape not in self.shapes:
            return "doubt" if self.otherwise else "nothing"
        return "strength" if shape in self.strength_of else "checks" if self.code else self.bears_on


def _input(
    box: Box, meaning: str, measure: Measure | None = None, *, default: Any = dataclasses.MISSING, **more: Any
) -> Any:
    return dataclasses.field(default=default, metadata={"field": Field(box, meaning, measure, default=default, **more)})


@dataclass_transform(kw_only_default=True, frozen_default=True, field_specifiers=(_input,))
def _declaration(inputs: type["Inputs"]) -> type["Inputs"]:
    return dataclasses.dataclass(frozen=True, kw_only=True, init=False, repr=False, eq=False)(inputs)


@_declaration
class Inputs:
    """The fields of a ``Joint``, in the order of a table's columns. A new one must be optional, and come last."""

    name: str = _input(
        Box(_JOINT, "Joint name", "for the sheet and the files"),
        "A label for the results; in a table, the row's number if empty.",
        default="",
        bears_on="nothing",
    )
    shape: Shape = _input(
        Box(_JOINT, "Shape", "a tee or a knee is at the roof"),
        "interior (十字形: two beams, two columns), exterior (ト形: one, two), tee (T形: two, one) or knee (L形).",
        choices=SHAPES,
    )
    fc: float = _input(
        Box(_JOINT, "Concrete f_{c}", "cylinder strength, or Fc36, C36/45"), "Concrete cylinder strength.", _CONCRETE
    )
    beam_width: float = _input(Box(_BEAM, "Beam width", "across the frame"), "Width of the beam.", _MEMBER)
    beam_depth: float = _input(Box(_BEAM, "Beam depth", "overall"), "Overall depth of the beam.", _MEMBER)
    beam_top_bars: BarSpec = _input(
        Box(_BEAM, "Top bars", "4-D25, 4-#8, 4H25 or an area"),
        "The beam's top bars, outer layer first: 4-D13, 5+2-D13, 4-#8, 3-20mm, or an area.",
        BARS,
    )
    beam_bottom_bars: BarSpec = _input(
        Box(_BEAM, "Bottom bars", "two layers are 4+2-D25"), "The beam's bottom bars, outer layer first.", BARS
    )
    beam_cover: float = _input(
        Box(_BEAM, "Beam face to bar centre", "more than the clear cover"),
        "From the beam's face to the centre of its outer bars.",
        _DETAIL,
    )
    beam_fy: float = _input(
        Box(_BEAM, "Beam yield strength", "or SD390, B500B, Grade 60"), "Yield strength of the beam bars.", _STEEL
    )
    column_width: float = _input(
        Box(_COLUMN, "Column width", "across the frame"), "Width of the column, across the frame.", _MEMBER
    )
    column_depth: float = _input(
        Box(_COLUMN, "Column depth", "along the beam"), "Depth of the column, in the plane of the frame.", _MEMBER
    )
    column_bars: BarSpec = _input(
        Box(_COLUMN, "Column bars in one face", "corners included; not all the bars"),
        "The bars of one column face; the opposite face has the same.",
        BARS,
    )
    column_mid_bars: BarSpec = _input(
        Box(_COLUMN, "Column mid bars", "all the bars between the two faces"),
        "All column bars between the two faces; none if empty.",
        BARS,
        default=0.0,
    )
    column_cover: float = _input(
        Box(_COLUMN, "Column face to bar centre", "more than the clear cover"),
        "From the column's face to the centre of its outer bars.",
        _DETAIL,
    )
    column_fy: float = _input(
        Box(_COLUMN, "Column yield strength", "or a grade"), "Yield strength of the column bars.", _STEEL
    )
    layer_gap: float | None = _input(
        Box(_BEAM, "Layer gap", "centre to centre, for layered bars"),
        "Centre to centre between layers of bars; needed, and used, only when any bars are in layers.",
        _DETAIL,
        default=None,
    )
    hoops: BarSpec = _input(
        Box(_INSIDE, "Hoops", "a set, 2-D13@100; or all legs, 8-D13"),
        "Every leg between the beam's top and bottom bars or, in a table, one set: 2-D13@100; none if empty.",
        BARS,
        default=0.0,
    )
    hoop_fy: float | None = _input(
        Box(_INSIDE, "Hoops' yield strength", "or a grade; for the column ties too"),
        "Yield strength of the hoops and column ties; needed, and used, only when there are any.",
        _STEEL,
        default=None,
    )
    axial_load: float = _input(
        Box(_JOINT, "Axial load N", "compression is positive"),
        "On the column, compression positive; zero if empty.",
        _FORCE,
        default=0.0,
    )
    span: float = _input(
        Box(_JOINT, "Span L", "the bay, from centre to centre"),
        "L: twice the distance from the joint's centre to the beam's inflection point.",
        _FRAME,
    )
    height: float = _input(
        Box(_JOINT, "Storey height H", "from floor to floor"),
        "H: twice the distance from the joint's centre to the column's inflection point.",
        _FRAME,
    )
    anchorage: Anchorage | None = _input(
        Box(_INSIDE, "Bar ends", "of the bars that stop in the joint"),
        "headed, hooked or straight: the ends of the bars that stop in the joint; needed for every shape but interior.",
        default=None,
        choices=get_args(Anchorage),
        shapes=("exterior", "knee", "tee"),
        needed=True,
        bears_on="checks",
        strength_of=("exterior",),
    )
    beam_anchorage_length: float | None = _input(
        Box(_INSIDE, "Beam bars' anchorage", "from the column's face"),
        "Horizontal length of the beam bars inside the column; needed for exterior and knee joints, unless each face "
        "has its own.",
        _DETAIL,
        default=None,
        shapes=("exterior", "knee"),
        needed=True,
        otherwise=("column_depth",),
    )
    column_anchorage_length: float | None = _input(
        Box(_INSIDE, "Column bars' anchorage", "from the beam's underside"),
        "Vertical length of the column bars inside the beam; needed for tee and knee joints.",
        _DETAIL,
        default=None,
        shapes=("knee", "tee"),
        needed=True,
        otherwise=("beam_depth",),
    )
    beam_top_anchorage_length: float | None = _input(
        Box(_BUILT, "Top bars' anchorage", "only if they differ, or stop short"),
        "Of the top bars, where it differs from beam_anchorage_length. Between two beams: of bars that stop short.",
        _DETAIL,
        default=None,
        shapes=("exterior", "knee"),
        otherwise=("beam_anchorage_length", "column_depth"),
    )
    column_ties: BarSpec = _input(
        Box(_INSIDE, "Column ties", "all legs just outside the joint"),
        "Legs of the column ties just outside an exterior joint, beside the anchorage; none if empty.",
        BARS,
        default=0.0,
        shapes=("exterior",),
    )
    transverse_beams: int = _input(
        Box(_INSIDE, "Transverse beams", "0, 1 or 2; for the codes alone"),
        "How many of the joint's side faces a transverse beam covers: 0, 1 or 2; zero if empty.",
        default=0,
        choices=(0, 1, 2),
        bears_on="checks",
    )
    steel_modulus: float = _input(
        Box(_MATERIALS, "Steel modulus E_{s}", "the usual value if empty"),
        "Young's modulus of the bars; 200 000 if empty.",
        Measure("MPa", 1e4, 1e6, usual=(1.7e5, 2.2e5), slips=_STRESSES),
        default=200_000.0,
    )
    concrete_modulus: float | None = _input(
        Box(_MATERIALS, "Concrete modulus E_{c}", "estimated from f_{c} if empty"),
        "Young's modulus of the concrete; estimated from fc if empty.",
        Measure("MPa", 1e3, 1e5, usual=(1.5e4, 5e4), slips=_STRESSES),
        default=None,
        bears_on="stiffness",
    )
    tensile_strength: float | None = _input(
        Box(_MATERIALS, "Concrete tension f_{t}", "likewise; f_{ctm} in Eurocode 8"),
        "Of the concrete; estimated from fc if empty. Eurocode 8 needs it, as f_ctm.",
        _TENSION,
        default=None,
        bears_on="stiffness",
    )
    hoop_spacing: float | None = _input(
        Box(_CODES, "Hoop spacing", "if the hoops do not give it"),
        "Centre to centre between the joint's sets of hoops; assumed evenly spread if empty.",
        _DETAIL._replace(low=10),
        default=None,
        bears_on="checks",
        zero_is_empty=True,
    )
    hoop_legs: float | None = _input(
        Box(_CODES, "Legs in a hoop set", "if the hoops do not give them"),
        "How many of the hoop legs make one set.",
        Measure("", 1, 100, whole=True),
        default=None,
        bears_on="checks",
        zero_is_empty=True,
    )
    aci_transverse_width: float | None = _input(
        Box(_CODES, "Transverse beams' width", "of the narrower; else assumed wide"),
        "ACI 318-19: of the narrower transverse beam; assumed wide enough to confine the joint if empty.",
        _MEMBER,
        default=None,
        code=_ACI,
        zero_is_empty=True,
    )
    aci_supported_bars: float | None = _input(
        Box(_CODES, "Supported column bars", "held by a hoop corner or a tie"),
        "ACI 318-19: n_l, the column bars held by a hoop's corner or a tie's hook.",
        Measure("", 4, 200, whole=True),
        default=None,
        code=_ACI,
    )
    ec8_gamma_c: float | None = _input(
        Box(_CODES, "Concrete factor γ_{c}", "assumed 1.5 if empty"),
        "Eurocode 8: f_ck over f_cd; 1.5 is assumed if empty.",
        _FACTOR,
        default=None,
        shapes=_TWO_COLUMNS,
        code=_EC8,
    )
    ec8_gamma_s: float | None = _input(
        Box(_CODES, "Steel factor γ_{s}", "assumed 1.15 if empty"),
        "Eurocode 8: f_yk over f_yd; 1.15 is assumed if empty.",
        _FACTOR,
        default=None,
        shapes=_TWO_COLUMNS,
        code=_EC8,
    )
    ec8_fctd: float | None = _input(
        Box(_CODES, "Design tension f_{ctd}", "for the hoop rule (5.35)"),
        "Eurocode 8: the concrete's design tensile strength, for the hoop rule (5.35).",
        _TENSION,
        default=None,
        shapes=_TWO_COLUMNS,
        code=_EC8,
    )
    ec8_ductility: float | None = _input(
        Box(_CODES, "Curvature ductility", "for an interior joint's bar size"),
        "Eurocode 8: the frame's curvature ductility factor, for an interior joint's bar size.",
        Measure("", 1, 100),
        default=None,
        shapes=("interior",),
        code=_EC8,
    )
    ec8_column_shear: float | None = _input(
        Box(_CODES, "Column shear V_{C}", "else from the beams' strength"),
        "Eurocode 8: V_C in the column above; assumed to go with the beams' design strength if empty.",
        _FORCE._replace(low=0),
        default=None,
        shapes=_TWO_COLUMNS,
        code=_EC8,
    )
    aci_head_factor: float | None = _input(
        Box(_CODES, "Headed bars' factor ψ", "assumed 1 if empty"),
        "ACI 318-19: the product of the factors ψ in a headed bar's development length; 1 is assumed if empty.",
        Measure("", 0.5, 3),
        default=None,
        shapes=("exterior", "knee", "tee"),
        code=_ACI,
    )
    case: str = _input(
        Box(_BUILT, "Load case", "a label, such as E+ or X"),
        "A label. Rows with one name are the load cases, or the plan directions, of one joint.",
        default="",
        bears_on="nothing",
    )
    axial_load_negative: float | None = _input(
        Box(_BUILT, "Axial load, other sway", "negative or closing, if it differs"),
        "On the column in the second direction of sway (negative, or closing), where it differs from axial_load.",
        _FORCE,
        default=None,
        as_built=True,
    )
    slab_bars: BarSpec = _input(
        Box(_BUILT, "Slab bars", "within the effective width"),
        "The slab's bars within its effective width, at the level and grade of the beam's top bars; none if empty.",
        BARS,
        default=0.0,
        as_built=True,
    )
    eccentricity: float = _input(
        Box(_BUILT, "Beam's offset", "centre line to centre line"),
        "From the column's centre line to the beam's, to either side; zero if empty.",
        Measure("mm", usual=(20, 1200), slips=("m",)),
        default=0.0,
        as_built=True,
    )
    beam_bottom_anchorage_length: float | None = _input(
        Box(_BUILT, "Bottom bars' anchorage", "only if they differ, or stop short"),
        "The same as beam_top_anchorage_length, for the bottom bars.",
        _DETAIL,
        default=None,
        shapes=("exterior", "knee"),
        otherwise=("beam_anchorage_length", "column_depth"),
        zero_is_empty=True,
        as_built=True,
    )
    left_beam_depth: float | None = _input(
        Box(_BUILT, "Left beam's depth", "only if it is not the same"),
        "Of the left beam, where it differs from beam_depth, which is then the right one's.",
        _MEMBER,
        default=None,
        shapes=_TWO_BEAMS,
        zero_is_empty=True,
        as_built=True,
    )
    left_beam_top_bars: BarSpec = _input(
        Box(_BUILT, "Left beam's top bars", "only if they are not the same"),
        "The left beam's top bars, where they differ.",
        BARS,
        default=0.0,
        shapes=_TWO_BEAMS,
        as_built=True,
    )
    left_beam_bottom_bars: BarSpec = _input(
        Box(_BUILT, "Left beam's bottom bars", "only if they are not the same"),
        "The left beam's bottom bars, where they differ.",
        BARS,
        default=0.0,
        shapes=_TWO_BEAMS,
        as_built=True,
    )
    left_span: float | None = _input(
        Box(_BUILT, "Left span", "only if it is not the same"),
        "L of the left beam, where it differs from span.",
        _FRAME,
        default=None,
        shapes=_TWO_BEAMS,
        zero_is_empty=True,
        as_built=True,
    )
    upper_column_width: float | None = _input(
        Box(_BUILT, "Upper column's width", "only if it is not the same"),
        "Of the column above, where it differs from column_width, which is then the lower one's.",
        _MEMBER,
        default=None,
        shapes=_TWO_COLUMNS,
        zero_is_empty=True,
        as_built=True,
    )
    upper_column_depth: float | None = _input(
        Box(_BUILT, "Upper column's depth", "only if it is not the same"),
        "Of the column above, where it differs from column_depth.",
        _MEMBER,
        default=None,
        shapes=_TWO_COLUMNS,
        zero_is_empty=True,
        as_built=True,
    )
    upper_column_bars: BarSpec = _input(
        Box(_BUILT, "Upper column's face bars", "only if they are not the same"),
        "The bars of one face of the column above, where they differ. Its mid bars are taken to be the same.",
        BARS,
        default=0.0,
        shapes=_TWO_COLUMNS,
        as_built=True,
    )


FIELDS: dict[str, Field] = {field.name: field.metadata["field"] for field in dataclasses.fields(Inputs)}
LABELS = {name: field.box.label for name, field in FIELDS.items()}
"""What a page calls each field: the ``names`` of a ``Voice``. ``_{c}`` marks a subscript."""
ON_A_PAGE = Voice(names={name: f"“{label}”" for name, label in LABELS.items()})
"""How a page's sentences name the fields, in SI units."""
BAR_FIELDS = tuple(name for name, field in FIELDS.items() if field.measure is BARS)
MAIN_BARS = BAR_FIELDS[:3]
FACE_BARS = tuple(name for name in BAR_FIELDS if name.endswith(MAIN_BARS))
"""The main bars, with those of the left beam and the upper column."""
LOADS = ("axial_load", "axial_load_negative")
ANCHORED_IN = {name: field.otherwise[-1] for name, field in FIELDS.items() if field.otherwise}
"""Each anchorage length, and the depth that it lies in."""
AS_BUILT = tuple(name for name, field in FIELDS.items() if field.as_built)
TWINS = {
    prefix: tuple(name.removeprefix(prefix) for name in AS_BUILT if name.startswith(prefix))
    for prefix in ("left_", "upper_")
}
"""The fields that the left beam, and the upper column, have a twin of."""


def is_same(one: float, other: float) -> bool:
    """Whether two inputs are equal, but for the rounding of a change of units."""
    return math.isclose(one, other, rel_tol=1e-3)
