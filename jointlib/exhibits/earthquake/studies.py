"""What joint hinging costs, over a range of designs and motions. These take some seconds, so the page shows stills."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache
from statistics import fmean, median

from jointlib.building import Motion, Response, el_centro, spectral_acceleration
from jointlib.building.history import shake_frame
from jointlib.building.motion import GRAVITY
from jointlib.prose import num, percent
from jointlib.views.chart import Axis, Chart, Guide, Line, Points
from jointlib.views.panels import Table

from .artificial import artificial
from .charts import LOOKS, model_line
from .designs import RATIO, SCALE, Model, fishbone, frame_of, largest_drift, shaken, strength_lost

RATIOS = (1.0, 1.2, 1.4, 1.6, 1.8, 2.0)
SHAKEN_RATIOS = (1.0, 1.4, 1.8)
SEEDS = range(1, 8)
MANY_HOOPS = 0.009
MODELS: tuple[Model, ...] = ("rigid", "unyielding", "hinging")
_RATIO = "Column-to-beam strength"


def motions() -> list[Motion]:
    """The whole of El Centro, and then the artificial ones."""
    return [el_centro(), *map(artificial, SEEDS)]


@cache
def runs(model: Model, ratio: float) -> tuple[Response, ...]:
    """The four-storey frame in each of the ``motions``, without the histories, which are large."""
    frames = ((fishbone(frame_of(ratio=ratio), model), motion) for motion in motions())
    return tuple(replace(shake_frame(frame, motion, scale=SCALE), history=()) for frame, motion in frames)


def extras(model: Model, against: Model, ratio: float) -> list[float]:
    """In each motion, the share by which one model's largest drift exceeds another's."""
    pairs = zip(runs(model, ratio), runs(against, ratio), strict=True)
    return [largest_drift(run) / largest_drift(other) - 1 for run, other in pairs]


def extra_drifts(
    model: Model, ratios: Sequence[float] = SHAKEN_RATIOS, against: Model = "rigid"
) -> list[tuple[float, float]]:
    """Each ratio, and the median of its ``extras``."""
    return [(ratio, median(extras(model, against, ratio))) for ratio in ratios]


def drift_of(model: Model, *, ratio: float, scale: float, storeys: int = 4) -> float:
    """The largest storey drift that the explorer shows, rad."""
    return largest_drift(shaken(frame_of(storeys=storeys, ratio=ratio), model, scale))


def spectra_chart() -> Chart:
    """What each motion does to an elastic oscillator."""
    periods = [0.1 * 1.1**step for step in range(35)]
    real, first, *others = (
        [(period, SCALE * spectral_acceleration(motion, period) / GRAVITY) for period in periods]
        for motion in motions()
    )
    lines = [Line("artificial" if points is first else "", points, "muted", width=1) for points in (first, *others)]
    axes = Axis("Period (s)", low=0, high=2.5), Axis("Spectral acceleration (g)", low=0)
    alt = "The spectra of the artificial motions scatter about that of El Centro."
    return Chart("How hard each motion shakes", *axes, [*lines, Line("El Centro", real)], alt, legend=True)


def strength_chart() -> Chart:
    """The strength lost to joints that only crack, and to hinging ones with few hoops and with many."""
    lines = [
        model_line(model, [(r, 100 * strength_lost(frame_of(ratio=r), model)) for r in RATIOS]) for model in MODELS[1:]
    ]
    hooped = [(r, 100 * strength_lost(frame_of(ratio=r, hoops=MANY_HOOPS))) for r in RATIOS]
    lines.append(Line(f"hinging, with {percent(MANY_HOOPS, 1)} hoops", hooped, "ink", "dashed"))
    alt = "The strength lost to joint hinging falls as the columns are made stronger, towards that lost to cracking."
    axes = Axis(_RATIO, low=0.95, high=2.05), Axis("Strength lost (%)")
    return Chart("What the joints cost in strength", *axes, [Guide(y=0), *lines], alt, legend=True)


def extra_drift_chart(model: Model = "hinging", against: Model = "rigid") -> Chart:
    """In each motion, one model's largest drift against another's."""
    real, *made_up = zip(
        *([(r, 100 * extra) for extra in extras(model, against, r)] for r in SHAKEN_RATIOS), strict=True
    )
    medians = [(ratio, 100 * extra) for ratio, extra in extra_drifts(model, against=against)]
    title = f"{LOOKS[model][0].capitalize()} against {LOOKS[against][0]}"
    series = (
        Guide(y=0),
        Line("median", medians, "red"),
        Points("artificial motions", [point for points in made_up for point in points], "muted", hollow=True),
        Points("El Centro", real, "ink", "square"),
    )
    axes = Axis(_RATIO, low=0.9, high=1.9), Axis("Extra drift (%)", low=-60, high=60)
    return Chart(title, *axes, series, f"{title}: the extra drift in each motion, and its median.", legend=True)


def gathering(run: Response) -> float:
    """The largest drift of the worst storey, over the mean of all the storeys'."""
    return largest_drift(run) / fmean(run.peak_drift or ())


def _share(part: str) -> Callable[[Response], float]:
    return lambda run: 100 * getattr(run.energy, part) / run.energy.input if run.energy else 0.0


_ROWS: tuple[tuple[str, Callable[[Response], float], int], ...] = (
    ("Largest storey drift (%)", lambda run: 100 * largest_drift(run), 1),
    ("Largest drift left afterwards (%)", lambda run: 100 * max(map(abs, run.residual_drift or ())), 2),
    *((f"Energy taken by the {part} (%)", _share(part), 0) for part in ("beams", "columns", "joints")),
)


def cost_table() -> Table:
    """The chapter's building in the whole of El Centro, with rigid and with hinging joints."""
    pair = [shaken(frame_of(), model, seconds=el_centro().duration) for model in ("rigid", "hinging")]
    cells = [("First period (s)", *(num(run.period) for run in pair))]
    cells += [(label, *(num(value(run)) for run in pair)) for label, value, _ in _ROWS[:2]]
    return Table(("", "Rigid joints", "Hinging joints"), cells)


def suite_table() -> Table:
    """The chapter's building in all the motions, with each model of its joints."""

    def spread(values: list[float], digits: int) -> str:
        return f"{num(median(values), digits)} ({num(min(values), digits)} to {num(max(values), digits)})"

    rows = [
        (label, *(spread([value(run) for run in runs(model, RATIO)], digits) for model in MODELS))
        for label, value, digits in _ROWS
    ]
    header = ("", *(LOOKS[model][0].capitalize() for model in MODELS))
    return Table(header, rows, f"The median of {len(motions())} motions, with the least and the greatest")
