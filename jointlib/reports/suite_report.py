"""What ``jointlib shake`` writes for several motions: each run, and the median and the spread by storey."""

import math
from collections.abc import Callable, Iterator, Sequence
from statistics import median
from typing import Any, NamedTuple

from ..building import spectral_acceleration
from ..building.motion import GRAVITY
from ..summary import csv_lines
from ..views.chart import XY, Axis, Chart, Guide, Line
from ..views.panels import Panel
from . import shake_report
from .results import Shown
from .shake_report import Report, Run, Tabled

KEYS = {
    "runs": "One for each motion that ran, in the order given, each as for one motion.",
    "not_run": "Each motion that could not be read or run: its name, and the error.",
    "median_drift": "The median of each storey's peak drift, rad. A run that does not stand counts as the largest, so "
    "this is null if half of the runs or more do not.",
    "least_drift": "The least of each storey's peak drift, rad; null if no run stands.",
    "greatest_drift": "The greatest of each storey's peak drift, rad; null if any run does not stand.",
    "certain": "False if any run is not certain, or any motion was not run.",
    "cautions": "Those of every run, each once. One that only some runs have starts with their names.",
}
"""Each key of a suite's JSON."""
_SPREAD: dict[str, Callable[[Sequence[float]], float]] = {
    "least_drift": min,
    "median_drift": median,
    "greatest_drift": max,
}
STOREY_KEYS = ("motion", "scale", *shake_report.STOREY_KEYS, *_SPREAD)
"""The columns of the CSV, which has a row for each motion and storey."""

_SPREAD_COLUMNS = (Shown("storey", "storey", "", "d"), *(Shown(k, k.replace("_", " "), "%", ".3f") for k in _SPREAD))
_RUN_COLUMNS = (
    Shown("name", "motion"),
    Shown("scale", "scale", "", ".3g"),
    Shown("sa", "Sa(T1)", "g", ".3f"),
    Shown("outcome", "outcome"),
    Shown("peak", "peak drift", "%", ".3f"),
    Shown("storey", "in storey", "", "d"),
)
_NO_FRAGILITY = (
    "The share of runs that collapse is no probability of collapse: a real frame falls by losing strength, sooner."
)


class SuiteRun(NamedTuple):
    """What a suite keeps of one run."""

    result: dict[str, Any]
    spectrum: list[XY]
    """The scaled motion's, 5 % damped, in s and g; empty unless it is to be drawn."""


def member(run: Run, *, drawn: bool) -> SuiteRun:
    """A run without its history. The spectrum reaches three times the first period, and at least 3 s."""
    motion, first = run.reading.motion, run.response.period
    periods = sorted({first, *(3 * max(1, first) * (i / 60) ** 2 for i in range(8, 61))}) if drawn else []
    spectrum = [(period, abs(run.scale) * spectral_acceleration(motion, period) / GRAVITY) for period in periods]
    return SuiteRun(shake_report.summary(run), spectrum)


def summary(runs: Sequence[dict[str, Any]], not_run: Sequence[dict[str, str]], storeys: int) -> dict[str, Any]:
    """One object, with ``KEYS``."""
    by_storey = list(zip(*(run["peak_drift"] or [math.inf] * storeys for run in runs), strict=True))
    spread = {key: list(map(pick, by_storey)) for key, pick in _SPREAD.items()}
    having: dict[str, list[str]] = {}
    for run in runs:
        for caution in dict.fromkeys(run["cautions"]):
            having.setdefault(caution, []).append(run["motion"]["name"])
    some = [f"{', '.join(names)}: {caution}" for caution, names in having.items() if len(names) < len(runs)]
    whole = {
        "runs": runs,
        "not_run": not_run,
        "certain": not not_run and all(run["certain"] for run in runs),
        "cautions": some + [caution for caution, names in having.items() if len(names) == len(runs)],
    } | {key: None if math.inf in drifts else drifts for key, drifts in spread.items()}
    return {key: whole[key] for key in KEYS}


def lines(
    members: Sequence[SuiteRun], result: dict[str, Any], storeys: int, form: str, source: str, notes: Sequence[str]
) -> Iterator[str]:
    """The output in one of the formats, in pieces."""
    spread = [{key: result[key] and result[key][i] for key in _SPREAD} for i in range(storeys)]
    if form == "csv":
        rows = [
            {"motion": run["motion"]["name"], "scale": run["scale"]} | row | spread[row["storey"] - 1]
            for run in result["runs"]
            for row in shake_report.storey_rows(run, storeys)
        ]
        lost = [dict.fromkeys(STOREY_KEYS) | {"motion": f["name"], "outcome": "not run"} for f in result["not_run"]]
        return csv_lines(STOREY_KEYS, rows + lost)
    in_percent = [{"storey": i} | {k: v and 100 * v for k, v in row.items()} for i, row in enumerate(spread, 1)]
    tables = [
        Tabled("Drifts", _SPREAD_COLUMNS, in_percent[::-1]),
        Tabled("Each motion", _RUN_COLUMNS, list(map(_run_row, result["runs"])), _NO_FRAGILITY),
    ]
    cautions = [f"Not run: {fault['error']}" for fault in result["not_run"]] + result["cautions"]
    title = f"{source} in {len(members)} motion{'s' * (len(members) > 1)}"
    report = Report(title, _opening(result, storeys), tables, cautions, notes)
    return shake_report.written(result, report, form, lambda: _plots(members, result, storeys))


def _run_row(run: dict[str, Any]) -> dict[str, Any]:
    peaks = run["peak_drift"]
    worst = {"peak": peaks and 100 * max(peaks), "storey": peaks and peaks.index(max(peaks)) + 1}
    return run | worst | {"name": run["motion"]["name"]}


def _opening(result: dict[str, Any], storeys: int) -> list[str]:
    runs, medians, lost = result["runs"], result["median_drift"], len(result["not_run"])
    standing = sum(run["outcome"] == "stands" for run in runs)
    sentences = [f"The frame stands in {standing} of {len(runs)} runs."]
    if standing < len(runs):
        sentences.append("The rest count as the largest drifts, and a statistic that falls on one is left blank.")
    if lost:
        sentences.append(f"{lost} more could not be run, and {'are' if lost > 1 else 'is'} not counted.")
    worst = medians and f"The largest median drift is {shake_report.worst_of(medians)}."
    verdict = (worst or "There is no median drift.") + shake_report.NOT_CERTAIN * (not result["certain"])
    return [shake_report.frame_sentence(runs[0], storeys), " ".join(sentences), verdict]


def _plots(members: Sequence[SuiteRun], result: dict[str, Any], storeys: int) -> list[Panel]:
    def family(curves: Sequence[Sequence[XY]], label: str, *, fell: bool = False) -> Line:
        points = [point for curve in curves for point in (*curve, None)]
        return Line(label, points, "red" if fell else "muted", "dashed" if fell else "solid", width=1)

    def stairs(drifts: Sequence[float]) -> list[XY]:
        return [(100 * drift, floor + top) for floor, drift in enumerate(drifts) for top in (0, 1)]

    stood = [one for one in members if one.result["peak_drift"]]
    middle = [(at[0][0], median(sa for _, sa in at)) for at in zip(*(one.spectrum for one in members), strict=True)]
    spectra = [
        family([one.spectrum for one in stood], "the frame stands"),
        family([one.spectrum for one in members if not one.result["peak_drift"]], "it does not", fell=True),
        Line("median", middle),
    ]
    drifts = [
        family([stairs(one.result["peak_drift"]) for one in stood], f"the {len(stood)} that stand"),
        Line(f"median of all {len(members)}", stairs(result["median_drift"] or ())),
    ]
    return [
        Chart(
            "The scaled motions' spectra, 5 % damped",
            Axis("Period (s)", low=0, high=middle[-1][0]),
            Axis("Spectral acceleration (g)", low=0),
            [*(line for line in spectra if line.points), Guide("T_{1}", x=members[0].result["period"])],
            "Each motion's spectral acceleration against period, their median, and the frame's first period.",
            legend=True,
        ),
        Chart(
            "The largest drift of each storey",
            Axis("Drift (%)", low=0),
            Axis("Floor", low=0, high=storeys),
            [line for line in drifts if line.points],
            "Each storey's largest drift in each motion, and the median.",
            legend=True,
        ),
    ]
