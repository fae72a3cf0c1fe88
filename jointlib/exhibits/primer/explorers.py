"""The primer: a joint in a swaying frame, the strength of its members, and the shear across it."""

from jointlib.exhibits.codes.drawings import joint_shear_picture
from jointlib.exhibits.common.joints import b01_as
from jointlib.exhibits.common.specimen_sliders import specimen_controls, specimen_presets, varied_specimen
from jointlib.mechanics import members
from jointlib.mechanics.shear import joint_shear
from jointlib.model.rules import SHAPES
from jointlib.prose import kN, kNm, num
from jointlib.views.chart import Area, Axis, Bar, BarChart, Chart, Guide, Line
from jointlib.views.explorer import Choice, Explorer, Play, Slider, Values
from jointlib.views.panels import Note, Panel
from jointlib.views.section_drawing import section_picture

from .drawings import frame_picture, subassembly_picture

_FULL_SHEAR = 80


def _sway(values: Values) -> list[Panel]:
    joint = b01_as(values["shape"]).replace(span=values["span"], height=values["height"])
    shear = 1e3 * values["storey_shear"]
    moment = abs(shear) / joint.storey_shear(1.0)

    def times(count: int, force: float, length: float) -> str:
        return f"{count} × {kN(force, 1)} × {num(length / 2e3, 2, 'm')}"

    text = (
        f"Columns: {times(joint.columns, abs(shear), joint.height)}. "
        f"Beams: {times(joint.beams, joint.beam_shear(moment), joint.span)}. Both give a node moment of {kNm(moment)}."
    )
    if shear:
        to_the_right, to_the_left = ("opening", "closing") if joint.shape == "knee" else ("negative", "positive")
        way = to_the_right if shear > 0 else to_the_left
        text += f" The knee is {way}." if joint.shape == "knee" else f" This is {way} sway."
    else:
        text += " The frame stands upright, and at rest."
    return [
        frame_picture(joint, values["storey_shear"], _FULL_SHEAR),
        subassembly_picture(joint, shear, 1e3 * _FULL_SHEAR),
        Note(text),
    ]


def _flexure(values: Values) -> list[Panel]:
    joint = varied_specimen(values)
    beam, column = joint.beam_section(top_in_tension=True), joint.column_section
    faces = beam.flexure().moment, column.flexure(joint.axial_load).moment
    nodes = members.beam_moment(joint, "positive"), members.column_moment(joint, "positive")
    bars = (
        Bar("Two beams, at the faces", 2 * faces[0] / 1e6, "blue"),
        Bar("Two beams, at the node", nodes[0] / 1e6, "blue", marked=True),
        Bar("Two columns, at the faces", 2 * faces[1] / 1e6, "green"),
        Bar("Two columns, at the node", nodes[1] / 1e6, "green", marked=True),
    )
    ratio = nodes[1] / nodes[0]
    weaker = "the beams are the weaker" if ratio > 1 else "the columns are the weaker"
    section, axial_load, face = (beam, 0.0, faces[0])
    if values["member"] == "column":
        section, axial_load, face = column, joint.axial_load, faces[1]
    alt = "Flexural strengths: " + "; ".join(f"{bar.label} {bar.value:.1f} kN·m" for bar in bars) + "."
    return [
        section_picture(section, axial_load, f"One {values['member']} at its strength, {kNm(face)}", full_force=600e3),
        BarChart(title="Flexural strength", unit="kN·m", bars=bars, alt=alt, high=300),
        Note(
            f"The strength ratio is {num(nodes[1] / 1e6, 1)} / {num(nodes[0] / 1e6, 1)} = {num(ratio)}: "
            f"{'beams and columns are equally strong' if abs(ratio - 1) < 0.005 else weaker}."
        ),
    ]


def _joint_shear(values: Values) -> list[Panel]:
    joint = varied_specimen(values).replace(height=values["height"])
    moment = members.beam_moment(joint, "positive")
    shear = joint_shear(joint, "positive", moment)
    column, inside = joint.storey_shear(moment), shear.demand
    end, bars = joint.height / 2, joint.g_b * joint.beam_depth / 2
    upper = [(0.0, end), (-column / 1e3, end), (-column / 1e3, bars), (inside / 1e3, bars)]
    diagram = upper + [(force, -level) for force, level in reversed(upper)]
    chart = Chart(
        title="Shear force down the column",
        x=Axis("Horizontal shear (kN)", low=-400, high=1200),
        y=Axis("Height above the node (mm)", low=-1250, high=1250),
        series=[
            Area("", diagram, "orange"),
            Guide("joint's strength", x=shear.strength / 1e3),
            Line("", diagram, "orange"),
        ],
        alt=f"The shear is {kN(column)} in each column, and {kN(inside)} the other way between the beam's bars.",
        height=310,
    )
    return [
        joint_shear_picture(joint, column, full_force=500e3),
        chart,
        Note(
            f"When the beams yield, the joint carries {kN(inside)}, {num(inside / column, 1)} times the columns' "
            f"shear. Its shear strength is {kN(shear.strength)}, so the shear margin is {num(shear.margin)}."
        ),
    ]


_SPECIMENS, _SLIDERS = ("B01", "B02", "B04"), ("column_steel", "beam_steel", "axial_load", "fc")
_HEIGHT = Slider("height", "Storey height H", low=1000, high=2400, step=50, default=1400, unit="mm")

EXPLORERS = (
    Explorer(
        id="primer.sway",
        title="A joint in a swaying frame",
        controls=(
            Slider(
                "storey_shear",
                "Storey shear",
                low=-_FULL_SHEAR,
                high=_FULL_SHEAR,
                step=1,
                default=-60,
                unit="kN",
                sideways=True,
            ),
            Choice("shape", "Shape", SHAPES, "interior"),
            Slider("span", "Span L", low=1000, high=2400, step=50, default=1400, unit="mm"),
            _HEIGHT,
        ),
        view=_sway,
        try_this="Rock the frame by its purple knob. Then pick each shape in turn, and lengthen the span.",
        notice="Every moment is largest at the joint, and jumps from one side of the member to the other as it "
        "passes through. A longer span lowers the beam's shear but not its moment.",
        play=Play("storey_shear", seconds=2.5, swing=True),
        folded=("height",),
    ),
    Explorer(
        id="primer.flexure",
        title="From a section to the strength ratio",
        controls=(
            *specimen_controls(_SPECIMENS, "B01", *_SLIDERS),
            Choice("member", "Section drawn", ("column", "beam"), "column"),
        ),
        view=_flexure,
        try_this="Double the column steel. Go back, and double the concrete strength. Then add axial load.",
        notice="Strength follows the steel almost in proportion, and with no axial load it hardly feels the concrete. "
        "Axial load deepens the stress block, and strengthens the column until the block fills about half of it.",
        presets=specimen_presets(_SPECIMENS, *_SLIDERS),
        folded=("beam_steel", "member"),
    ),
    Explorer(
        id="primer.joint-shear",
        title="The shear across the joint",
        controls=(*specimen_controls(_SPECIMENS, "B01", "beam_steel"), _HEIGHT),
        view=_joint_shear,
        try_this="Add beam steel until the shear passes the joint's strength. Then make the storey taller.",
        notice="The joint's shear is several times the column's, and of the opposite sign. The beam bars set it; "
        "the column's shear only takes a little off.",
        presets=specimen_presets(_SPECIMENS[:2], "beam_steel"),
    ),
)
