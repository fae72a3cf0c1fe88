"""Chapter 2: the shear models, and one joint through every code."""

from collections.abc import Sequence
from itertools import groupby

from jointlib.assessment import Assessment, assess
from jointlib.codes import Check, aij1999, aij2004
from jointlib.exhibits.common.joints import b01_as
from jointlib.exhibits.common.specimen_sliders import specimen_controls, varied_specimen
from jointlib.exhibits.common.verdict import doubt, state_meaning, state_sentence, strength_bars, warning_notes
from jointlib.model.errors import OutsideTheory
from jointlib.model.joint import Joint
from jointlib.model.rules import SHAPES
from jointlib.prose import kN, num, percent
from jointlib.views.chart import Axis, Bar, BarChart, Chart, Guide, Line, Points
from jointlib.views.check_bars import check_bars
from jointlib.views.explorer import Choice, Explorer, Slider, Value, Values
from jointlib.views.panels import Note, Panel

from .code_map import MAP
from .drawings import strut_picture, truss_picture
from .figures import STRAIN_AXIS, in_percent, shear_at_beam_yield
from .symbols import racked_picture


def _strut_and_truss(values: Values) -> list[Panel]:
    joint = varied_specimen(values)
    shear = shear_at_beam_yield(joint)
    truss = shear * values["truss_share"] / 100
    full = max(shear, 400e3)
    return [
        strut_picture(joint, shear - truss, full),
        truss_picture(joint, truss, full),
        Note(
            f"Of a joint shear of {kN(shear)}, the hoops must hold {kN(truss)}. That takes "
            f"{num(truss / joint.hoop_yield_force, 1)} times the hoops of {joint.name}, which yield at "
            f"{kN(joint.hoop_yield_force)}."
        ),
    ]


def example_joint(values: Values) -> Joint:
    """Our full-size joint with a square column, from the controls of ``codes.compare``."""
    size, bar = values["column_size"], values["bar_size"]
    beam_bars = f"{values['beam_bars']:.0f}-{bar}"
    return Joint(
        name="example",
        shape=values["shape"],
        fc=values["fc"],
        span=6000,
        height=3500,
        beam_width=500,
        beam_depth=750,
        beam_top_bars=beam_bars,
        beam_bottom_bars=beam_bars,
        beam_cover=70,
        beam_fy=345,
        column_width=size,
        column_depth=size,
        column_cover=70,
        column_fy=345,
        column_bars=f"{values['column_bars']:.0f}-{bar}",
        column_mid_bars=f"{values['mid_bars']:.0f}-{bar}",
        hoops=f"{values['hoop_legs']:.0f}-D13",
        hoop_fy=295,
        transverse_beams=int(values["transverse_beams"]),
        axial_load=values["axial_ratio"] * size**2 * values["fc"],
        anchorage="headed",
        beam_anchorage_length=0.8 * size if values["shape"] in ("exterior", "knee") else None,
        column_anchorage_length=600 if values["shape"] in ("tee", "knee") else None,
    )


def _verdict(result: Assessment, found: Sequence[Check]) -> Note:
    said = []
    for code, own in groupby(found, lambda check: check.code):
        failed = [check.name for check in own if not check.passes]
        said.append(f"{code}: {'fails on ' + ', '.join(failed) if failed else 'passes'}.")
    state = f"{state_sentence(result, doubted=not result.certain)}. {state_meaning(result)}"
    return Note(f"{' '.join(said)} The strength ratio is {num(result.strength_ratio)}. {state}{doubt(result)}")


def _compare(values: Values) -> list[Panel]:
    result = assess(example_joint(values))
    found = list(result.checks)
    # A shear check is met up to the beams' moment over its ratio, since the joint shear grows in step with the moment.
    shears = [
        Bar(f"Joint shear, {check.code}", result.beam_moment / check.ratio / 1e6, "orange")
        for check in found
        if check.key == "joint-shear" and check.ratio
    ]
    if result.shear:
        found.insert(1, aij1999.ductility_check(result.joint, result.shear, values["ductility"]))
    bars = [*shears, *(bar for bar in strength_bars(result).bars if bar.tone != "orange")]
    alt = "Strengths as node moments: " + "; ".join(f"{bar.label} {bar.value:.0f} kN·m" for bar in bars) + "."
    return [
        check_bars(found),
        BarChart(title="Strength, as moment at the node", unit="kN·m", bars=bars, alt=alt, high=3000, digits=0),
        _verdict(result, found),
    ]


def _backbones(values: Values) -> list[Panel]:
    axial_load = values["axial_ratio"] * 240**2 * values["fc"]
    joint = b01_as(values["shape"]).replace(
        fc=values["fc"], axial_load=axial_load, concrete_modulus=None, tensile_strength=None
    )
    backbone, strain = aij2004.shear_backbone(joint), values["strain"] / 100
    stress, met = aij2004.origin_oriented_stress(backbone, strain), aij2004.limit_state(strain)
    series: list[Line | Points | Guide] = [
        Guide(state if state == met else "", x=100 * limit) for state, limit in aij2004.LIMIT_STATES.items()
    ]
    series.append(Line(aij2004.EDITION, in_percent(backbone), "orange", width=3))
    notes = []
    try:
        earlier = aij1999.shear_backbone(joint, values["factor"])
        series.append(Line(aij1999.EDITION, in_percent(earlier), "purple", "dashed"))
    except OutsideTheory as reason:
        notes.append(str(reason))
    series += [
        Line("unloading", [(0.0, 0.0), (values["strain"], stress)], "ink", "dash-dot", width=1),
        Points("", [(values["strain"], stress)], hollow=True, size=5),
    ]
    alt = f"Two shear backbones. By {aij2004.EDITION} the stress at {percent(strain, 2)} strain is {num(stress)} MPa."
    return [
        racked_picture(values["strain"], greatest=2),
        Chart(
            title="Shear backbones",
            x=STRAIN_AXIS,
            y=Axis("Shear stress (MPa)", low=0, high=14),
            series=series,
            alt=alt,
            legend=True,
        ),
        Note(
            f"At a strain of {percent(strain, 2)} the joint carries {num(stress, 2, 'MPa')}. "
            f"The strictest limit state that it still meets is “{met}”."
        ),
        *warning_notes(notes),
    ]


EXAMPLE: dict[str, Value] = {
    "shape": "exterior",
    "column_size": 650,
    "bar_size": "D25",
    "beam_bars": 7,
    "column_bars": 4,
    "mid_bars": 2,
    "hoop_legs": 10,
    "fc": 30,
    "axial_ratio": 0.0,
    "transverse_beams": "0",
    "ductility": 2,
}
"""The first settings of ``codes.compare``."""


def _slider(name: str, label: str, low: float, high: float, step: float, unit: str = "") -> Slider:
    return Slider(name, label, low=low, high=high, step=step, default=float(EXAMPLE[name]), unit=unit)


EXPLORERS = (
    Explorer(
        id="codes.strut-and-truss",
        title="Two ways across the panel",
        controls=(
            Slider("truss_share", "Share carried by the truss", low=0, high=100, step=1, default=40, unit="%"),
            *specimen_controls(("B01",), "B01", "beam_steel"),
        ),
        view=_strut_and_truss,
        try_this="Give the truss all the shear, then none. Find the share that the specimen's own hoops could hold.",
        notice="Every share is in equilibrium, so statics cannot choose one. The strut needs no hoops at all; "
        "the truss needs hoops as strong as the shear that it carries.",
    ),
    Explorer(
        id="codes.compare",
        title="One joint, every code and the moment theory",
        controls=(
            _slider("column_bars", "Column bars, each face", low=2, high=12, step=1),
            _slider("beam_bars", "Beam bars, each face", low=2, high=10, step=1),
            _slider("hoop_legs", "Joint hoops, D13 legs", low=0, high=60, step=2),
            _slider("mid_bars", "Column mid bars", low=0, high=12, step=2),
            _slider("column_size", "Column width and depth", low=500, high=1000, step=25, unit="mm"),
            _slider("fc", "Concrete strength", low=21, high=60, step=1, unit="MPa"),
            _slider("axial_ratio", "Axial load ratio", low=0, high=0.4, step=0.01),
            _slider("ductility", "Ductility factor μ, for AIJ 1999", low=1, high=6, step=0.5),
            Choice("bar_size", "Main bar size", ("D19", "D22", "D25", "D29", "D32"), "D25"),
            Choice("shape", "Shape", SHAPES, "exterior"),
            Choice("transverse_beams", "Transverse beams", ("0", "1", "2"), "0"),
        ),
        view=_compare,
        folded=("column_size", "fc", "axial_ratio", "ductility", "bar_size", "transverse_beams"),
        try_this="Add column bars until the joint no longer hinges. Then add hoops and mid bars until every code is "
        "content. Is the joint protected even then?",
        notice="The codes roughly agree on shear and are far apart on hoops. Column bars raise the joint's "
        "moment strength, but they change none of the shear checks.",
        presets={
            "exterior, passes AIJ 1999": EXAMPLE,
            "exterior, passes all three": EXAMPLE | {"hoop_legs": 34, "mid_bars": 4},
            "interior, passes AIJ 1999": EXAMPLE
            | {"shape": "interior", "column_size": 700, "column_bars": 7, "hoop_legs": 12, "mid_bars": 0},
        },
    ),
    Explorer(
        id="codes.backbones",
        title="The joint as a shear spring",
        controls=(
            Slider("strain", "Shear strain reached", low=0, high=2, step=0.025, default=0.8, unit="%"),
            Slider("fc", "Concrete strength", low=18, high=60, step=1, default=29, unit="MPa"),
            Slider("axial_ratio", "Axial load ratio", low=0, high=0.3, step=0.01, default=0),
            Slider("factor", "K₀K₁K₂K₃ of AIJ 1999 (assumed)", low=0.5, high=2, step=0.05, default=1),
            Choice("shape", "Shape", SHAPES, "interior"),
        ),
        view=_backbones,
        folded=("fc", "factor"),
        try_this="Drag the panel's corner, and watch the ring pass the dotted limits. Then add axial load, "
        "and change the shape.",
        notice="Axial load delays cracking but leaves the strength alone. There is no control for the main bars, "
        "because they do not enter either curve's strength.",
    ),
    MAP,
)
