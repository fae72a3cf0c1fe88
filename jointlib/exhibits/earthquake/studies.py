"""What joint hinging costs, over a range of designs. These take some seconds, so the page shows them as stills."""

from functools import cache

from jointlib.prose import percent
from jointlib.views.chart import Axis, Chart, Guide, Line, Points
from jointlib.views.panels import Table
from jointlib.views.picture import Dash, Tone

from .designs import HOOPS, Model, frame_of, largest_drift, shaken, strength_lost

RATIOS = (1.0, 1.2, 1.4, 1.6, 1.8, 2.0)
SCALES = (1.0, 1.5, 2.0)
MANY_HOOPS = 0.009
_RATIO_AXIS = Axis("Column-to-beam strength", low=0.95, high=2.05)


@cache
def drift_of(model: Model, *, ratio: float, scale: float, storeys: int = 4) -> float:
    """The largest storey drift, rad."""
    return largest_drift(shaken(frame_of(storeys=storeys, ratio=ratio), model, scale))


def extra_drifts(model: Model, ratios: tuple[float, ...] = RATIOS) -> list[tuple[float, float]]:
    """For each ratio and each scale: the ratio, and the share by which the drift exceeds the rigid frame's."""
    return [
        (ratio, drift_of(model, ratio=ratio, scale=scale) / drift_of("rigid", ratio=ratio, scale=scale) - 1)
        for ratio in ratios
        for scale in SCALES
    ]


def strength_chart() -> Chart:
    """The strength lost, with few hoops and with many."""
    looks: list[tuple[float, Tone, Dash]] = [(HOOPS, "red", "solid"), (MANY_HOOPS, "ink", "dashed")]
    lines = [
        Line(
            f"{percent(hoops, 1)} hoops",
            [(r, 100 * strength_lost(frame_of(ratio=r, hoops=hoops))) for r in RATIOS],
            tone,
            dash,
        )
        for hoops, tone, dash in looks
    ]
    alt = "The strength lost to joint hinging falls as the columns are made stronger, and then levels off."
    return Chart("What hinging joints cost in strength", _RATIO_AXIS, Axis("Strength lost (%)", low=0), lines, alt)


def extra_drift_chart() -> Chart:
    """Each run's drift against the rigid frame's."""
    hinging, cracking = (
        [(ratio, 100 * extra) for ratio, extra in extra_drifts(model)] for model in ("hinging", "unyielding")
    )
    return Chart(
        "The largest drift, against that with rigid joints",
        _RATIO_AXIS,
        Axis("Extra drift (%)"),
        [
            Guide(y=0),
            Points("joints that only crack", cracking, "ink", hollow=True, size=5.5),
            Points("hinging joints", hinging, "red", "square", size=3),
        ],
        "The extra drift is widely scattered, and is much the same whether or not the joints can yield.",
    )


def cost_table() -> Table:
    """The chapter's building, with rigid and with hinging joints."""
    runs = [shaken(frame_of(), model) for model in ("rigid", "hinging")]
    energies = [run.energy for run in runs if run.energy]
    rows = [
        ("First period", *(f"{run.period:.2f} s" for run in runs)),
        ("Largest storey drift", *(percent(largest_drift(run), 2) for run in runs)),
        ("Largest drift left afterwards", *(percent(max(map(abs, run.residual_drift or ())), 2) for run in runs)),
        (
            "Energy dissipated by joints and hinges",
            *(f"{(energy.joints + energy.beams + energy.columns) / 1e6:.0f} kN·m" for energy in energies),
        ),
    ]
    return Table(("", "Rigid joints", "Hinging joints"), rows)
