"""What a cage assumes, and where its bars do not fit. None of it bears on a strength."""

from jointlib.model.notices import Kind

_USUAL = (
    "Assumed: the grey bars; the size of any slab or transverse beam; the beam's side cover, equal to its top cover; "
    "where each bar lies across its layer; and every bend, tail and head. Heads, hoops' hooks, grey bars and the "
    "aggregate's size are not checked for room. This is not a drawing to build from."
)
USUAL = Kind("cage-usual", "note", _USUAL)
AREA = Kind("cage-area", "note", "{bars} is an area, so its bars are drawn pale: their number and size are assumed.")
SETS = Kind("cage-sets", "note", "The hoops' {legs} legs are assumed to make {sets} sets, {spacing:.0f} apart.")
UNLIKE = Kind("cage-unlike", "note", "Bars that only one beam has are assumed to end at the column's far side.")
STEPPED = Kind("cage-stepped", "note", "We assume that the columns share an axis, and that unlike bars end straight.")
NESTED = Kind("cage-nested", "note", "A hook that would meet another is assumed to be set back, to lie inside it.")
ROOF = Kind("cage-roof", "note", "We assume that the column's hooks nest, and that any mid bars end under them.")

MEET = Kind("cage-meet", "caution", "{bars}: as we have bent them, their ends run into other bars of the column.")
CROWDED = Kind("cage-crowded", "caution", "{bars}: the bars are {gap:.0f} clear, and usually need {least:.0f}.")
LAYERS = Kind("cage-layers", "caution", "{bars}: the layers are {gap:.0f} clear, and usually need {least:.0f}.")
BLOCKED = Kind(
    "cage-blocked",
    "caution",
    "{bars}: we found no way for a layer of {count} to pass the bars that cross it, with clear gaps of {least:.0f}.",
    "Try fewer and thicker bars, another layer, or a wider beam.",
)
OUTSIDE_CORE = Kind("cage-outside-core", "caution", "{bars}: some pass outside the column's corner bars.")
STICKS_OUT = Kind("cage-sticks-out", "caution", "{bars}: with their bends and ends, they stick out of the concrete.")
NO_ROOM = Kind("cage-no-room", "caution", "{sets} sets of hoops at {spacing:.0f} do not fit between the beam's bars.")
TOO_MANY = Kind("cage-too-many", "note", "{bars} has too many bars to draw.")
