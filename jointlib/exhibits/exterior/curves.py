"""The mechanisms' names, and their strengths as curves over a varied joint."""

from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache

from jointlib.exhibits.common.states import state_bands
from jointlib.exhibits.common.studies import BEAM, SHEAR_CHECK, Curve, Design, study_chart
from jointlib.mechanics import exterior
from jointlib.mechanics.remarks import UNCHECKED_PULL_OUT
from jointlib.mechanics.result import Resistance
from jointlib.model.errors import OutsideTheory
from jointlib.model.joint import Direction, Joint
from jointlib.prose import kNm
from jointlib.views.chart import Axis, Chart, Line

NAMES = {"I": "Diagonal cracks", "II": "Outer bars", "III": "Column end", "IV": "Pull-out"}
"""Our short name for each mechanism."""
ONE_TIE = "2-D6"
"""The two legs of one of the specimens' column ties."""
_MAY_PULL_OUT = "An anchorage this short may also pull out, which these numbers leave out."

_strengths = lru_cache(maxsize=64)(exterior.strengths)


def _moment(pick: Callable[[exterior.Strengths], float | None]) -> Callable[[Joint, Direction], float]:
    def moment(joint: Joint, direction: Direction) -> float:
        if (found := pick(_strengths(joint, direction))) is None:
            raise OutsideTheory("joint", joint.name, "This state has no moment.")
        return found

    return moment


DIAGONAL = Curve("joint, I", _moment(lambda found: found.mechanisms.get("I")), "red", width=2.5)
OUTER_BARS = Curve("joint, II", _moment(lambda found: found.mechanisms["II"]), "muted", "dashed", width=1)
COLUMN_END = Curve("joint, III", _moment(lambda found: found.mechanisms.get("III")), "ink", width=1.3)
YIELDING = Curve("joint, I at yield", _moment(lambda found: found.yielding), "red", width=2.5)
BALANCED = Curve("balanced", _moment(lambda found: found.balanced), "purple", "dash-dot")
STUDY_CURVES = (SHEAR_CHECK, BEAM, BALANCED, YIELDING, OUTER_BARS, COLUMN_END)


def mechanism_title(resistance: Resistance) -> str:
    """The mechanism's number and name, and its moment."""
    name = "Strut crushes" if resistance.capped and resistance.mechanism == "I" else NAMES[resistance.mechanism]
    return f"{resistance.mechanism}. {name}: {kNm(resistance.moment)}"


def remarks_on(resistance: Resistance, *, pull_out_shown: bool = False) -> list[str]:
    """A mechanism's notices, for an explorer in which the reader cannot give column ties."""
    unchecked = not pull_out_shown and any(notice.kind is UNCHECKED_PULL_OUT for notice in resistance.warnings)
    others = (notice for notice in resistance.warnings if "column_ties" not in notice.fields)
    return [*[_MAY_PULL_OUT] * unchecked, *others]


def share_chart(title: str, factor: str) -> Chart:
    """The printed theory's strengths over the beam's as one factor varies, for table 4-1 at a strength ratio of 1.5."""
    design = Design.of_table("exterior").but(strength_ratio=1.5)
    study = study_chart(design, factor, (BEAM, BALANCED, COLUMN_END, YIELDING), title)
    beam, *joint = (series for series in study.series if isinstance(series, Line))
    shares = [
        replace(line, points=[a and b and (a[0], a[1] / b[1]) for a, b in zip(line.points, beam.points, strict=True)])
        for line in joint
    ]
    return Chart(
        title=title,
        x=study.x,
        y=Axis("Joint strength / beam strength", low=0.4, high=1.7),
        series=[*state_bands(((study.x.low or 0, 1), (study.x.high or 1, 1)), top=1.7), *shares],
        alt=f"{title}: the joint's strengths over the beam's, against {study.x.label.lower()}.",
    )


def beam_steel_percent(joint: Joint) -> float:
    """The tension bars over b d, %."""
    return 100 * joint.beam_tension_area("positive") / (joint.beam_width * joint.beam_depth * (1 + joint.g_b) / 2)
