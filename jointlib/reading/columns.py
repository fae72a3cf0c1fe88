"""The columns of a table of joints: the unit and meaning of each."""

from typing import NamedTuple


class Column(NamedTuple):
    """What a column holds. For bars the unit is that of a bare number."""

    unit: str
    meaning: str


GUIDE = {
    "name": Column("", "A label for the results; the row's number if empty."),
    "shape": Column("", "interior (十字形), exterior (ト形), tee (T形) or knee (L形)."),
    "fc": Column("MPa", "Concrete cylinder strength."),
    "beam_width": Column("mm", "Width of the beam."),
    "beam_depth": Column("mm", "Overall depth of the beam."),
    "beam_top_bars": Column("mm²", "The beam's top bars, outer layer first: 4-D13, 5+2-D13, 4-#8, 3-20mm, or an area."),
    "beam_bottom_bars": Column("mm²", "The beam's bottom bars, outer layer first."),
    "beam_cover": Column("mm", "From the beam's face to the centre of its outer bars."),
    "beam_fy": Column("MPa", "Yield strength of the beam bars."),
    "column_width": Column("mm", "Width of the column, across the frame."),
    "column_depth": Column("mm", "Depth of the column, in the plane of the frame."),
    "column_bars": Column("mm²", "The bars of one column face; the opposite face has the same."),
    "column_mid_bars": Column("mm²", "All column bars between the two faces; none if empty."),
    "column_cover": Column("mm", "From the column's face to the centre of its outer bars."),
    "column_fy": Column("MPa", "Yield strength of the column bars."),
    "layer_gap": Column("mm", "Centre to centre between layers of bars; needed when any bars are in layers."),
    "hoops": Column("mm²", "Every leg between the beam's top and bottom bars, or one set: 2-D13@100; none if empty."),
    "hoop_fy": Column("MPa", "Yield strength of the hoops and column ties; needed when there are any."),
    "axial_load": Column("kN", "On the column, compression positive; zero if empty."),
    "span": Column("mm", "L: twice the distance from the joint's centre to the beam's inflection point."),
    "height": Column("mm", "H: twice the distance from the joint's centre to the column's inflection point."),
    "anchorage": Column("", "headed or hooked; needed for every shape but interior."),
    "beam_anchorage_length": Column("mm", "Of the beam bars inside the column; needed for exterior and knee joints."),
    "column_anchorage_length": Column("mm", "Of the column bars inside the beam; needed for tee and knee joints."),
    "beam_top_anchorage_length": Column("mm", "Of a knee's top bars, where it differs from beam_anchorage_length."),
    "column_ties": Column("mm²", "Legs of the column ties just outside an exterior joint; none if empty."),
    "transverse_beams": Column("", "How many side faces a transverse beam covers: 0, 1 or 2; zero if empty."),
    "steel_modulus": Column("MPa", "Young's modulus of the bars; 200 000 if empty."),
    "concrete_modulus": Column("MPa", "Young's modulus of the concrete; estimated from fc if empty."),
    "tensile_strength": Column("MPa", "Of the concrete; estimated from fc if empty. Eurocode 8 needs it, as f_ctm."),
    "hoop_spacing": Column("mm", "ACI 318-19: between the joint's sets of hoops; assumed evenly spread if empty."),
    "hoop_legs": Column("", "ACI 318-19: how many of the hoop legs make one set."),
    "aci_transverse_width": Column("mm", "ACI 318-19: of the narrower transverse beam; assumed to confine if empty."),
    "aci_supported_bars": Column("", "ACI 318-19: column bars held by a hoop's corner or a tie; for heavy axial load."),
    "ec8_gamma_c": Column("", "Eurocode 8: f_ck over f_cd; 1.5 is assumed if empty."),
    "ec8_gamma_s": Column("", "Eurocode 8: f_yk over f_yd; 1.15 is assumed if empty."),
    "ec8_fctd": Column("MPa", "Eurocode 8: the concrete's design tensile strength, for the hoop rule (5.35)."),
    "ec8_ductility": Column("", "Eurocode 8: the frame's curvature ductility, for an interior joint's bar size."),
    "ec8_column_shear": Column("kN", "Eurocode 8: V_C in the column above; from the beams' strength if empty."),
}

BUILDING = {
    "floor": Column("", "Which floor the joint is on; 1 is the first above the ground."),
    "line": Column("", "Which column line it is on, counted from the left."),
    "weight": Column("kN", "The weight carried at that joint."),
}
"""The columns that make a table of joints a building. Only a reader that asks for them reads them."""
