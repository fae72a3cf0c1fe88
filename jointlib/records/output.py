"""What ``jointlib record`` writes: a row for each half-cycle, in kN, kN·m, mm and rad."""

from collections.abc import Iterator, Sequence
from itertools import chain
from typing import Any

from ..files.errors import quoted
from ..model.joint import Joint
from ..reports import html_page
from ..reports.results import Shown, json_lines, table_lines
from ..summary import csv_lines
from ..views.panels import to_html
from .chart import damping_chart, record_chart
from .comparison import differences
from .reader import Reading

KEYS = {
    "half_cycle": "Its number, from 1.",
    "direction": "positive or negative.",
    "first_row": "The file's row at which it starts.",
    "last_row": "The row at which it ends, and the next starts.",
    "displacement": "At its peak, with its sign.",
    "force": "At that peak, with its sign.",
    "max_force": "Its greatest force, with its sign.",
    "energy": "The work done on the specimen during it.",
    "cumulative_energy": "The same from the first half-cycle on.",
    "damping": "Equivalent viscous damping, as a fraction of critical; empty where it has no meaning.",
    "on_envelope": "Whether its peak is the first at a new amplitude.",
    "complete": "False if the record ends before it has unloaded.",
    "displacement_unit": "mm, or rad.",
    "force_unit": "kN, or kN·m.",
    "energy_unit": "Their product, such as kN·mm, which is J.",
    "displacement_column": "The heading of the column that was taken as the displacement.",
    "force_column": "The same for the force.",
}
"""Each key of the JSON, which is also a column of the CSV."""


def rows(reading: Reading) -> list[dict[str, Any]]:
    """One for each half-cycle, with ``KEYS``."""
    record, total, result = reading.record, 0.0, []
    unit, size = ("kN", 1e3) if record.force_unit == "N" else ("kN·m", 1e6)
    for number, half in enumerate(record.half_cycles, 1):
        total += half.energy
        values = (
            number,
            half.direction,
            reading.rows[half.start],
            reading.rows[half.end],
            half.displacement,
            half.force / size,
            half.max_force / size,
            half.energy / size,
            total / size,
            half.damping,
            half.on_envelope,
            half.complete,
            record.displacement_unit,
            unit,
            f"{unit}·{record.displacement_unit}",
            *reading.columns,
        )
        result.append(dict(zip(KEYS, values, strict=True)))
    return result


def comparison(reading: Reading, joint: Joint) -> list[str]:
    """Sentences on how far the joint's model is from the test."""
    record = reading.record
    unit, size = ("kN", 1e3) if record.force_unit == "N" else ("kN·m", 1e6)
    units = {"energy": (f"{unit}·{record.displacement_unit}", size), "damping": ("%", 0.01)}
    found, hinges = differences(record, joint)
    sentences = []
    for quantity, test, model in found:
        name, scale = units.get(quantity, (unit, size))
        if test is not None and model is not None:
            style = _style(max(abs(test), abs(model)) / scale)
            share = f" ({100 * (model / test - 1):+z.0f} %)" if abs(test) > 1e-3 * abs(model) else ""
            sentences.append(f"{quantity}: test {test / scale:{style}}, model {model / scale:{style}} {name}{share}")
    sentences += ["the joint is as built, so the model is its worst bracket each way; that is ours"] * joint.as_built
    return sentences + ["the members would hinge below the model's strength, and the model leaves that out"] * hinges


def lines(reading: Reading, form: str, source: str, joint: Joint | None, compared: Sequence[str]) -> Iterator[str]:
    """The output in one of the formats, in pieces. Only HTML shows the ``joint``'s model, and how it ``compared``."""
    halves = rows(reading)
    if form == "json":
        return json_lines(halves)
    if form == "csv":
        return csv_lines(tuple(KEYS), halves)
    x, force, energy = (halves[0][key] for key in ("displacement_unit", "force_unit", "energy_unit"))
    columns = [
        Shown("half_cycle", "half", "cycle", "d"),
        Shown("direction", "direction"),
        Shown("rows", "rows"),
        *(
            Shown(key, heading, unit, _style(max(abs(half[key]) for half in halves)))
            for key, heading, unit in (
                ("displacement", "peak", x),
                ("force", "at peak", force),
                ("max_force", "greatest", force),
                ("energy", "energy", energy),
                ("cumulative_energy", "total", energy),
            )
        ),
        Shown("percent", "damping", "%", "z.1f"),
        Shown("remark", "remark"),
    ]
    shown = [half | _for_people(half) for half in halves]
    taken = "The displacement is {} and the force is {}.".format(*map(quoted, reading.columns))
    if form == "table":
        return chain(table_lines(columns, shown), [f"\n{taken}\n"])
    model = f"<p>The model is that of the joint {html_page.text(joint.name)}.</p>" if joint else ""
    body = (
        f"<p>{html_page.text(taken)}</p>\n",
        *html_page.listing("Rows that were left out", reading.faults),
        *html_page.listing("How the file was read", reading.notes),
        f"<h2>Loops</h2>{model}{to_html([record_chart(reading.record, joint), damping_chart(reading.record)])}\n",
        *html_page.listing("The model against the test", compared),
        "<h2>Half-cycles</h2><p>Each runs from zero force to zero force. Its damping is that of a whole cycle with "
        "twice its energy.</p>\n",
        *html_page.table(columns, shown),
    )
    return html_page.page(f"Measured record: {source}", body)


def _for_people(half: dict[str, Any]) -> dict[str, object]:
    remarks = ["envelope"] * half["on_envelope"] + ["incomplete"] * (not half["complete"])
    return {
        "rows": f"{half['first_row']}-{half['last_row']}",
        "percent": half["damping"] and 100 * half["damping"],
        "remark": ", ".join(remarks),
    }


def _style(largest: float) -> str:
    """As many decimals as give a column's largest number four figures."""
    return f"z.{max(0, 3 - int(f'{largest:e}'.partition('e')[2]))}f"
