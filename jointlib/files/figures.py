"""The thesis's figures as files."""

import csv
from pathlib import Path

from .. import plotting
from ..figures import every_figure
from ..figures.base import Figure
from ..figures.numbers import COLUMNS, plotted_numbers
from ..summary import csv_lines
from .output import atomic_binary, atomic_text


def write_figure(figure: Figure, folder: Path) -> None:
    """``fig-3-7.pdf``, ``.svg``, ``.png`` and ``.csv``; nothing for a figure that is unavailable."""
    if figure.panels is None:
        return
    panels = figure.panels()
    drawn = plotting.plot(*panels, caption=f"Figure {figure.number} of Kusuhara (2016): {figure.title}. {figure.note}")
    for form in ("pdf", "svg", "png"):
        with atomic_binary(folder / f"fig-{figure.number}.{form}") as stream:
            plotting.save(drawn, stream, form)
    with atomic_text(folder / f"fig-{figure.number}.csv") as table:
        table.writelines(csv_lines(COLUMNS, plotted_numbers(panels)))


def write_index(folder: Path) -> None:
    """``index.csv``: the status of every numbered figure."""
    with atomic_text(folder / "index.csv") as stream:
        # Not csv_lines, which would guard "3-7" from a spreadsheet's dates, and so hide it from a script.
        table = csv.writer(stream, lineterminator="\n")
        table.writerow(("figure", "status", "reason"))
        table.writerows((figure.number, figure.status, figure.reason) for figure in every_figure())
