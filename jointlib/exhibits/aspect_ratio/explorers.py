"""Takimoto and Kamimura: an interior joint's strength against its aspect ratio, and the pull-out of a beam bar."""

from collections.abc import Callable
from functools import cache, lru_cache

from jointlib.companions import aspect_ratio as paper
from jointlib.companions.aspect_ratio import PullOut
from jointlib.exhibits.common.specimen_sliders import is_as_tested, specimen_controls, specimen_presets, varied_specimen
from jointlib.exhibits.common.verdict import warning_notes
from jointlib.mechanics import interior
from jointlib.model.errors import JointError, OutsideTheory
from jointlib.model.joint import Joint
from jointlib.prose import kN, num, percent
from jointlib.specimens import SpecimenTest, specimen, specimen_test, specimen_tests
from jointlib.views.chart import XY, Area, Axis, Chart, Guide, Line, Points, steps
from jointlib.views.explorer import Choice, Explorer, Play, Slider, Value, Values
from jointlib.views.panels import Note, Panel, Table
from jointlib.views.picture import Dash, Handle, Tone

from .drawings import pull_out_picture, short_column_picture

_SPECIMENS = ("D03", "D05", "D08", "D09", "F01", "F03")
_SHARED = ("column_steel", "beam_steel", "fc", "axial_load")
_ASPECT = Slider("aspect_ratio", "Beam depth / column depth", low=0.5, high=3, step=0.05, default=1)


def reshaped(joint: Joint, ratio: float) -> Joint:
    """``joint`` with beams ``ratio`` times as deep as its column. Bars, hoop ratio and clear storey height are kept."""
    depth = ratio * joint.column_depth
    grown = joint.replace(beam_depth=depth, height=joint.height + depth - joint.beam_depth)
    return grown.replace(hoops=joint.hoop_ratio * joint.column_width * grown.g_b * depth)


def concentric_tests() -> list[SpecimenTest]:
    """Series D and F, less the eccentric joints, which the paper leaves out too."""
    return [test for series in "DF" for test in specimen_tests(series=series) if not test.eccentricity]


def measured_shear(test: SpecimenTest) -> float:
    """Equation (3) at the test's peak load, N."""
    peak = test.peak_moment()
    if peak is None:
        raise OutsideTheory("specimen", test.name, "This test has no recorded peak.")
    return paper.joint_shear(test.joint, peak)


def shear_by_moment(joint: Joint) -> float:
    """Equation (3) at the moment strength of chapter 3 as printed, N."""
    return paper.joint_shear(joint, interior.ultimate(joint).moment)


def _by_column(joint: Joint) -> float:
    return paper.column_shear(joint).total


_CURVES: tuple[tuple[str, Callable[[Joint], float], Tone, Dash], ...] = (
    ("AIJ formula (2)", paper.guideline_shear, "orange", "dotted"),
    ("column formula (1)", _by_column, "purple", "dashed"),
    ("moment theory", shear_by_moment, "red", "solid"),
)


def _aspect(joint: Joint) -> float:
    return joint.beam_depth / joint.column_depth


def _measured(test: SpecimenTest) -> XY:
    return _aspect(test.joint), measured_shear(test) / paper.guideline_shear(test.joint)


@cache
def _test_points() -> Points:
    tests = concentric_tests()
    return Points("series D and F", [_measured(t) for t in tests], hollow=True, names=[t.name for t in tests], size=3)


def _base(values: Values) -> Joint:
    joint = varied_specimen(values)
    return joint.replace(hoops=values["hoop_ratio"] / 100 * joint.column_width * joint.g_b * joint.beam_depth)


@lru_cache(maxsize=32)
def _lines(fixed: tuple[tuple[str, Value], ...]) -> list[Line]:
    base = _base(dict(fixed))

    def point(ratio: float, strength: Callable[[Joint], float]) -> XY | None:
        try:
            return ratio, strength(shaped(ratio)) / paper.guideline_shear(base)
        except JointError:
            return None

    @cache
    def shaped(ratio: float) -> Joint:
        return reshaped(base, ratio)

    ratios = [0.5, 0.6, 0.7, 0.85, *steps(low=1, high=3, count=9)]
    return [Line(name, [point(r, strength) for r in ratios], tone, dash) for name, strength, tone, dash in _CURVES]


def _strength(values: Values) -> list[Panel]:
    ratio, test = values["aspect_ratio"], specimen_test(values["specimen"])
    joint = reshaped(_base(values), ratio)
    resistance = interior.ultimate(joint)
    guideline, column = paper.guideline_shear(joint), _by_column(joint)
    moment = paper.joint_shear(joint, resistance.moment)
    lines = _lines(tuple((name, value) for name, value in values.items() if name != "aspect_ratio"))
    series: list[Line | Points | Guide] = [Guide(x=ratio), *lines, _test_points()]
    if is_as_tested(values) and values["hoop_ratio"] == _PRESETS[test.name]["hoop_ratio"]:
        series.append(Points(test.name, [_measured(test)], marker="square"))
    top = max([1.2, *(1.05 * point[1] for line in lines for point in line.points if point)])
    chart = Chart(
        title="Joint shear strength",
        x=Axis("Beam depth / column depth", low=0.4, high=3),
        y=Axis("Strength / AIJ formula", low=0, high=top),
        series=series,
        alt="The AIJ strength is the same at every aspect ratio. The column formula's falls as the joint grows "
        "taller. The moment theory's curve and the tests of series D and F are shown beside them.",
        height=340,
    )
    low, high = paper.TESTED_ASPECT_RATIOS
    outside = [] if low <= ratio <= high else [f"The paper's tests cover aspect ratios of {low:g} to {high:g} only."]
    x = joint.column_depth / 2
    track = tuple((end, (2.3 * x, end * x)) for end in (_ASPECT.low, _ASPECT.high))
    return [
        short_column_picture(joint, [Handle(_ASPECT.name, "Deepen the beams", ratio, track)]),
        chart,
        Note(
            f"The AIJ formula gives {kN(guideline)}. The column formula gives {kN(column)}, which is "
            f"{percent(column / guideline)} of that. By the moment theory the joint yields at {kN(moment)}."
        ),
        *warning_notes([*outside, *resistance.warnings]),
    ]


# The paper's member sizes and span. The cover and the two moduli are assumed, and the sliders stand in for gauges.
_BEAM = {"width": 180.0, "depth": 250.0, "cover": 35.0}
_COLUMN_DEPTH, _TO_LOAD, _AREA, _FC, _E_C, _E_S = 250.0, 875.0, 595.8, 33.2, 27_000.0, 200_000.0
_METHODS = ("1: bending theory", "2: stress block")


def _pull_out(values: Values) -> list[Panel]:
    tension, share, start = values["stress"] * _AREA, values["far_stress"] / 100, -values["slip_length"]
    d = _BEAM["depth"] - _BEAM["cover"]
    moment, pulled = values["lever_arm"] * d * tension, values["stress"] / _E_S
    elastic = paper.bending_strain(moment, **_BEAM, tension_area=_AREA, compression_area=_AREA, concrete_modulus=_E_C)
    gauges = [(start, elastic * (1 + start / _TO_LOAD))]
    gauges += [
        (along * _COLUMN_DEPTH, pulled * (share + (1 - share) * along)) for along in steps(low=0, high=1, count=4)
    ]
    strains, warnings = {_METHODS[0]: elastic}, []
    try:
        block = paper.stress_block(moment, tension, -share * tension, **_BEAM)
        strains[_METHODS[1]] = paper.block_strain(block.stress, _FC)
    except OutsideTheory as error:
        warnings.append(f"{error} Shorten the lever arm, or ease the bar forces. The pictures show method 1.")
    results = {method: paper.pull_out(gauges, _COLUMN_DEPTH, strain) for method, strain in strains.items()}
    method = values["method"] if values["method"] in results else _METHODS[0]
    result = results[method]
    table = Table(
        ("Method", "ε_{c} (%)", "Push-in (mm)", "Elongation (mm)", "Pull-out (mm)"),
        [
            (name, num(100 * strains[name], 3), num(r.push_in), num(r.elongation), num(r.total))
            for name, r in results.items()
        ],
    )
    return [
        pull_out_picture(result, _COLUMN_DEPTH, _BEAM["depth"], _BEAM["cover"]),
        _strain_chart(gauges, strains[method], result),
        table,
        Note(
            f"By method {method[0]} the bar comes {num(result.total, 2, 'mm')} out of the joint, and "
            f"{percent(result.push_in / result.total)} of that is push-in."
        ),
        *warning_notes(warnings),
    ]


def _strain_chart(gauges: list[XY], concrete_strain: float, result: PullOut) -> Chart:
    bar = [(x, 100 * strain) for x, strain in gauges]
    concrete = [bar[0], (0.0, 100 * concrete_strain)]
    return Chart(
        title="Slip is the shaded area",
        x=Axis("From the joint's left face (mm)", low=-260, high=260),
        y=Axis("Strain (%)", low=-0.2, high=0.22),
        series=[
            Area("S_{1}", [*concrete, bar[1]], "blue", opacity=0.2),
            Area("S_{2}", [(0, 0), *bar[1:], (bar[-1][0], 0)], "red"),
            Guide(y=0),
            Guide(x=0),
            Line("bar", bar, "red"),
            Line("concrete", concrete, "blue", "dashed"),
        ],
        alt=f"Between the bar's strain and the concrete's lie {result.push_in:.2f} mm of slip in the beam and "
        f"{result.elongation:.2f} mm in the joint.",
    )


_PRESETS = {
    name: shared
    | {"aspect_ratio": round(_aspect(specimen(name)), 6), "hoop_ratio": round(100 * specimen(name).hoop_ratio, 3)}
    for name, shared in specimen_presets(_SPECIMENS, *_SHARED).items()
}

EXPLORERS = (
    Explorer(
        id="aspect_ratio.strength",
        title="The same column under deeper and deeper beams",
        controls=(
            _ASPECT,
            Slider(
                "hoop_ratio",
                "Joint hoop ratio",
                low=0,
                high=1.5,
                step=0.01,
                default=float(_PRESETS["D09"]["hoop_ratio"]),
                unit="%",
            ),
            *specimen_controls(_SPECIMENS, "D09", *_SHARED),
        ),
        view=_strength,
        try_this="Drag the beam's top edge up and down. Then change the beam steel, and see which curve moves.",
        notice="Only the moment theory responds to the beam steel. The curves belong to the specimen that is marked "
        "with a square. The circles are other tests, with other bars, so they need not lie on the curves.",
        presets=_PRESETS,
        folded=("hoop_ratio", "column_steel", "fc", "axial_load"),
    ),
    Explorer(
        id="aspect_ratio.pull-out",
        title="From strains to pull-out, with assumed readings",
        controls=(
            Slider("stress", "Bar stress at the pulled face", low=100, high=395, step=1, default=380, unit="MPa"),
            Slider(
                "far_stress",
                "Bar tension at the pushed face",
                low=-20,
                high=60,
                step=1,
                default=25,
                unit="% of the pull",
            ),
            Slider("slip_length", "Length that slips in the beam", low=50, high=250, step=5, default=200, unit="mm"),
            Slider(
                "lever_arm", "Beam moment / (bar force × effective depth)", low=0.82, high=0.9, step=0.005, default=0.87
            ),
            Choice("method", "Concrete strain by method", _METHODS, _METHODS[1]),
        ),
        view=_pull_out,
        try_this="Press Play to pull the bar and ease it off. Start from good bond, and then from poor bond. Last, "
        "switch between the two methods.",
        notice="Poor bond enlarges both areas, though the pull is the same. The two methods differ only in "
        "the blue area.",
        play=Play("stress", seconds=2.5, swing=True),
        folded=("slip_length", "lever_arm"),
        presets={
            "good bond": {"far_stress": -20, "slip_length": 80},
            "poor bond": {"far_stress": 45, "slip_length": 250},
        },
    ),
)
