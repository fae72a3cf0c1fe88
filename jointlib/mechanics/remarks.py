"""What the mechanisms of chapters 3 to 5 have to say of themselves, and why one may have no answer."""

from ..model.notices import Kind

_STRONGER = "Enlarge the column, or use stronger concrete."
_WIDER = "Widen the beam, or use stronger concrete."
_UNRELIABLE = "the moment is unreliable."
_LOWER = "Use the practical formula of 6.5.4 if it gives less."

OVERFULL = Kind(
    "strut-overfull",
    "doubt",
    "The column's load presses the strut beyond its strength, even with the face bars pushing back all that they can; "
    + _UNRELIABLE,
    _STRONGER,
    fields=("axial_load",),
)
STRUT_FULL = Kind(
    "strut-full",
    "caution",
    "Axial load and the steel that ties the joint alone fill the strut, so the limit ({equation}) is negative. If the "
    "joint fails, it will be by crushing.",
    _STRONGER,
    fields=("axial_load", "hoops", "column_mid_bars"),
)
WIDE_COLUMN = Kind(
    "wide-column",
    "caution",
    "The column is over twice as wide as the beam; {section} may count too much of its width.",
    "Check it again with a column twice as wide as the beam.",
    fields=("column_width", "beam_width"),
)
STRUT_IN_TENSION = Kind(
    "strut-in-tension",
    "doubt",
    "The strut of {strut} comes out in tension: one member has too few bars for the mechanism.",
    "Add bars to the {member}.",
)
NO_ROOM = Kind(
    "no-room-for-strut",
    "doubt",
    f"The compressed corners leave no room for the strut of (3-27); {_UNRELIABLE}",
    _STRONGER,
)
TIES_EASED = Kind(
    "ties-below-yield",
    "note",
    "The {ties} are taken below yield, where the joint's moment is greatest; this correction is ours.",
)
TIES_UNUSABLE = Kind(
    "ties-beyond-use", "note", "The {ties} are more than {mechanism} can use, so they are taken below yield."
)
TIE_NAMES = {"column_mid_bars": "column's mid bars", "hoops": "hoops", "column_ties": "column ties"}
"""The fields of ``Ties``, in its order, and their names in a sentence."""

UNCHECKED_PULL_OUT = Kind(
    "pull-out-unchecked",
    "doubt",
    "The anchorage is short enough to pull out (4.6), which is checked only when {name[column_ties]} is given.",
    "Lengthen it to at least {least:g} of the column's depth, or give {name[column_ties]}.",
    fields=("beam_anchorage_length", "column_ties"),
)
PULL_OUT_TIES = Kind(
    "pull-out-rests-on-ties",
    "note",
    "Pull-out (4.6) rests on the column ties: {name[column_ties]} should count every leg that the wedge crosses.",
    fields=("column_ties",),
)
TIES_BEYOND_CRACK = Kind(
    "ties-beyond-crack",
    "caution",
    "The main crack leaves the column before it reaches the column ties, yet they are counted as crossing it.",
    "Check the joint again without {name[column_ties]}.",
    fields=("column_ties",),
)
CORNER_CRUSHES = Kind(
    "corner-crushes",
    "caution",
    "The closing corner crushes before the outer column bars yield, a case that 4.4 does not cover.",
    _WIDER,
)
OUTER_BARS_FIRST = Kind(
    "outer-bars-first",
    "note",
    "This state needs more than the yield force of the outer column bars, so mechanism II comes first.",
)
OUTER_FACE_PRESSED = Kind(
    "outer-face-pressed",
    "note",
    "The concrete at the column's outer face is in compression, which 4.2.2 only approximates.",
)
CONCRETE_IN_TENSION = Kind(
    "concrete-in-tension",
    "doubt",
    f"A concrete force comes out in tension: not all of the steel can yield, so {_UNRELIABLE}",
    _LOWER,
)
HOOPS_MAY_NOT_YIELD = Kind(
    "hoops-may-not-yield",
    "note",
    "The hoops at yield compress over half the beam's depth; they may not all yield (4.8).",
    fields=("hoops",),
)

KNEE_AXIAL_LOAD = Kind(
    "knee-axial-load",
    "doubt",
    "Chapter 5 has no axial load on a knee: the joint's moment leaves {name[axial_load]} out.",
    _LOWER,
    fields=("axial_load",),
)
KNEE_TIES = Kind(
    "knee-column-ties",
    "note",
    "A knee joint's moment counts only the hoops inside the panel, and leaves {name[column_ties]} out.",
    fields=("column_ties",),
)
CLOSING_ANCHORAGE = Kind(
    "closing-anchorage",
    "doubt",
    "Closing assumes that the top bars' anchorage holds. Tested knees have failed there first, below this moment.",
    "Check the anchorage separately.",
    fields=("beam_anchorage_length", "beam_top_anchorage_length"),
)
CORNER_PAST_CENTRE = Kind(
    "corner-past-centre", "doubt", f"The compressed inner corner reaches past the joint's centre; {_UNRELIABLE}", _WIDER
)

NO_MOMENT = Kind(
    "no-moment", "note", "There is no moment by {source}: the loads and the steel ask too much of the concrete."
)
NO_BALANCE = Kind(
    "members-too-short",
    "note",
    "The members are too short for (4-32) and (4-33): their shears raise the limit without end.",
    fields=("span", "height"),
)
ENDS_BEFORE_NEAR_BARS = Kind(
    "ends-before-near-bars",
    "note",
    "The beam bars end before the centre of the column's near bars.",
    fields=("beam_anchorage_length",),
)
ENDS_NEAR_CORNER = Kind(
    "ends-near-corner",
    "note",
    "The {bars}' anchorage ends too near the inner corner for the cuts of section 5.2.1, so chapter 5 gives no moment.",
)
NO_BEND_FORCE = Kind(
    "no-bend-force",
    "note",
    "No force in the bend balances the outer corner of this knee, so (5-64) and (5-78) give no moment.",
)
NO_JOINT_SHEAR = Kind(
    "no-joint-shear", "note", "The column is so short that equation (2-2) gives no joint shear.", fields=("height",)
)
