"""What ``jointlib shake`` writes, in s, rad and kN·m."""

import json
import textwrap
from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

from ..building import Building, Response, modes, pushover, spectral_acceleration
from ..building.fishbone import Joints
from ..building.motion import GRAVITY
from ..exhibits.earthquake import charts
from ..exhibits.earthquake.drawings import damage_picture
from ..files.errors import printable
from ..files.motions import MotionReading
from ..model.notices import Kind
from ..summary import csv_lines
from ..views.panels import Panel, to_html
from . import html_page
from .results import Shown, table_lines

KEYS = {
    "outcome": "stands, collapse or no convergence. For the last two, the drifts, the energy and yielded are null.",
    "stopped_at": "The time of the collapse, or of the step that did not converge, s; null if the frame stands.",
    "period": "The first period of the undamaged frame as analysed, with P-delta, s.",
    "periods": "The first three, or as many as there are storeys, s.",
    "peak_drift": "The largest drift of each storey from the ground up, rad.",
    "residual_drift": "The drift of each storey once the frame is at rest, rad, positive to the right.",
    "energy": "In kN·m: input, and the parts that add up to it: damping, joints, beams, columns, kinetic, elastic "
    "and gravity, which is negative.",
    "yielded": "Each part that yielded: its joint's name, floor and line; part (joint, beam, column top or column "
    "foot); rotation (rad: all of a joint's, and a member's beyond yield); and energy (kN·m).",
    "joints": "hinging or rigid.",
    "scale": "The factor on the motion.",
    "sa": "The scaled motion's 5 %-damped spectral acceleration at period, g.",
    "damping": "The first mode's share of critical.",
    "step": "The analysis's time step, s.",
    "motion": "What was read: name, layout, component, unit, step (s), points, and peak (g, before scaling).",
    "certain": "False if any caution is a doubt: of a joint, of the building, of a drift past 4 % or of a collapse.",
    "cautions": "Every reason to doubt the result, those of check among them.",
}
"""Each key of the JSON."""
STOREY_KEYS = ("storey", "peak_drift", "residual_drift", "joints", "beams", "columns", "outcome", "certain")
"""The columns of the CSV, which has a row for each storey. The three counts are of what yielded there."""

_KILONEWTON_METRE = 1e6
_STOREY_COLUMNS = (
    Shown("storey", "storey", "", "d"),
    Shown("peak", "peak drift", "%", ".3f"),
    Shown("residual", "residual", "%", "z.3f"),
    Shown("joints", "joints", "yielded", "d"),
    Shown("beams", "beams", "yielded", "d"),
    Shown("columns", "column ends", "yielded", "d"),
)
_ENERGY_COLUMNS = (Shown("part", "energy"), Shown("energy", "", "kN·m", "z.2f"), Shown("share", "share", "%", "z.1f"))
_YIELDED_COLUMNS = (
    Shown("name", "at joint"),
    Shown("floor", "floor", "", "d"),
    Shown("line", "line", "", "d"),
    Shown("part", "yielded"),
    Shown("percent", "rotation", "%", ".2f"),
    Shown("energy", "energy", "kN·m", ".2f"),
)
_ROTATIONS = (
    "A joint's rotation is all of it; a member's is what lay beyond yield. A column is the one below its joint."
)
_FAR_SCALE = 5
"""Assumed."""
_SCALED_FAR = Kind(
    "motion-scaled-far",
    "caution",
    "The motion is scaled by {scale:.3g}. A weak record made strong lacks a strong one's length and long periods.",
    "Prefer a stronger record.",
)
NOT_CERTAIN = " This is not certain: see the cautions."
_LIMITS = "The frame model is jointlib's own, loses no strength, and has not been compared with a shaking-table test."


class Run(NamedTuple):
    """What was asked for, and what came of it."""

    building: Building
    reading: MotionReading
    scale: float
    damping: float
    joints: Joints
    response: Response


class Tabled(NamedTuple):
    """A table for people, with what is to be said of it."""

    heading: str
    columns: Sequence[Shown]
    rows: list[dict[str, Any]]
    remark: str = ""


class Report(NamedTuple):
    """What people read, of one run or of a suite."""

    title: str
    opening: Sequence[str]
    tables: Sequence[Tabled]
    cautions: Sequence[str]
    notes: Sequence[str]


def summary(run: Run) -> dict[str, Any]:
    """One object, with ``KEYS``."""
    response, motion, energy = run.response, run.reading.motion, run.response.energy
    yielded = [
        {key: value for key, value in part._asdict().items() if key != "yielded"}
        | {"energy": part.energy / _KILONEWTON_METRE}
        for part in response.damage
        if part.yielded
    ]
    far = [_SCALED_FAR(scale=run.scale)] * (abs(run.scale) > _FAR_SCALE)
    return {
        "outcome": response.outcome,
        "stopped_at": None if energy else round(response.time, 6),
        "period": response.period,
        "periods": [mode.period for mode in modes(run.building, joints=run.joints)],
        "peak_drift": response.peak_drift,
        "residual_drift": response.residual_drift,
        "energy": energy and {part: value / _KILONEWTON_METRE for part, value in energy._asdict().items()},
        "yielded": energy and yielded,
        "joints": run.joints,
        "scale": run.scale,
        "sa": abs(run.scale) * spectral_acceleration(motion, response.period) / GRAVITY,
        "damping": run.damping,
        "step": response.step,
        "motion": {
            "name": motion.name,
            "layout": run.reading.layout,
            "component": run.reading.component or None,
            "unit": run.reading.unit,
            "step": motion.step,
            "points": len(motion.accelerations),
            "peak": motion.peak / GRAVITY,
        },
        "certain": response.certain,
        "cautions": [*response.cautions, *(notice for notice in run.reading.notices if notice.level != "note"), *far],
    }


def lines(run: Run, form: str, source: str, notes: Sequence[str]) -> Iterator[str]:
    """The output in one of the formats, in pieces."""
    result = summary(run)
    if form == "csv":
        return csv_lines(STOREY_KEYS, storey_rows(result, len(run.building.floors)))
    title, cautions = f"{source} in {run.reading.motion.name}", result["cautions"][result["outcome"] != "stands" :]
    report = Report(title, _opening(run, result), list(_tables(result)), cautions, notes)
    return written(result, report, form, lambda: _plots(run))


def written(result: dict[str, Any], report: Report, form: str, plots: Callable[[], list[Panel]]) -> Iterator[str]:
    """A result as JSON, or its report as text or as HTML."""
    if form == "json":
        return iter([json.dumps(result, ensure_ascii=False, allow_nan=False, indent=2), "\n"])
    return _text(report) if form == "table" else html_page.page(report.title, _html(report, plots()))


def storey_rows(result: dict[str, Any], count: int) -> list[dict[str, Any]]:
    """A run's ``STOREY_KEYS`` for each storey, from the ground up."""
    rows = []
    for storey in range(1, count + 1):
        row = dict.fromkeys(STOREY_KEYS) | {key: result[key] for key in ("outcome", "certain")} | {"storey": storey}
        if result["outcome"] == "stands":
            parts = [part["part"].split()[0] for part in result["yielded"] if part["floor"] == storey]
            row |= {key: result[key][storey - 1] for key in ("peak_drift", "residual_drift")}
            row |= {f"{kind}s": parts.count(kind) for kind in ("joint", "beam", "column")}
        rows.append(row)
    return rows


def _tables(result: dict[str, Any]) -> Iterator[Tabled]:
    """None, unless the frame stands."""
    if result["outcome"] != "stands":
        return
    storeys = [
        row | {"peak": 100 * row["peak_drift"], "residual": 100 * row["residual_drift"]}
        for row in reversed(storey_rows(result, len(result["peak_drift"])))
    ]
    yield Tabled("Drifts", _STOREY_COLUMNS, storeys)
    whole = result["energy"]["input"]
    parts = [
        {"part": part, "energy": energy, "share": 100 * energy / whole if whole else None}
        for part, energy in result["energy"].items()
    ]
    yield Tabled("Where the energy went", _ENERGY_COLUMNS, parts)
    if rows := [row | {"percent": 100 * row["rotation"]} for row in result["yielded"]]:
        yield Tabled("What yielded", _YIELDED_COLUMNS, rows, _ROTATIONS)


def frame_sentence(result: dict[str, Any], storeys: int) -> str:
    """Which frame a run shook."""
    periods, s = ", ".join(f"{period:.3f}" for period in result["periods"]), "s" * (storeys > 1)
    damping = f"damping {100 * result['damping']:g} %"
    return f"{storeys} storey{s} with {result['joints']} joints; period{s} {periods} s; {damping}."


def worst_of(drifts: Sequence[float]) -> str:
    """The largest of the storeys' drifts, and where it is."""
    return f"{100 * max(drifts):.3g} % in storey {drifts.index(max(drifts)) + 1}"


def _opening(run: Run, result: dict[str, Any]) -> list[str]:
    sentences = [
        frame_sentence(result, len(run.building.floors)),
        f"{run.reading.motion.name} times {run.scale:g}, for a peak of {abs(run.scale) * result['motion']['peak']:.3g} "
        f"g and a spectral acceleration of {result['sa']:.3g} g.",
    ]
    if peaks := result["peak_drift"]:
        remarks = " Nothing yielded." * (not result["yielded"]) + NOT_CERTAIN * (not result["certain"])
        return [*sentences, f"The frame stands. Its largest drift is {worst_of(peaks)}.{remarks}"]
    return [*sentences, f"{result['cautions'][0]} There are no drifts to report."]


def _text(report: Report) -> Iterator[str]:
    yield from (printable(sentence) + "\n" for sentence in report.opening)
    for table in report.tables:
        yield "\n"
        yield from table_lines(table.columns, table.rows)
    yield "\n" + textwrap.fill(" ".join([*(t.remark for t in report.tables if t.remark), _LIMITS]), 100) + "\n"
    for caution in report.cautions:
        yield textwrap.fill(printable(caution), 100, initial_indent="caution: ", subsequent_indent="  ") + "\n"


def _html(report: Report, plots: list[Panel]) -> Iterator[str]:
    yield "".join(f"<p>{html_page.text(sentence)}</p>" for sentence in (*report.opening, _LIMITS))
    yield from html_page.listing("Cautions", report.cautions)
    yield f"<h2>Plots</h2>{to_html(plots)}\n"
    for heading, columns, rows, remark in report.tables:
        yield f"<h2>{heading}</h2>" + f"<p>{remark}</p>" * bool(remark)
        yield from html_page.table(columns, rows)
    yield from html_page.listing("How the files were read", report.notes)


def _plots(run: Run) -> list[Panel]:
    response = run.response
    panels: list[Panel] = [
        charts.motion_chart(run.reading.motion, run.scale),
        charts.roof_chart({run.joints: response}),
        charts.pushover_chart({run.joints: pushover(run.building, joints=run.joints)}),
    ]
    if response.energy:
        panels += [
            charts.drift_chart({run.joints: response}),
            damage_picture(run.building, response.damage),
            charts.energy_bars(response.energy, "Where the energy went"),
            charts.busiest_loop_chart(response),
        ]
    return panels
