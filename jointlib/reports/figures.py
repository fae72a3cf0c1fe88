"""The thesis's figures as files."""

import csv
import io
import multiprocessing
import os
import signal
from collections.abc import Iterator, Sequence
from pathlib import Path

from .. import plotting
from ..exhibits import every_figure, find_figure
from ..files.output import atomic_binary, atomic_text
from ..summary import csv_lines
from ..views.numbers import COLUMNS, plotted_numbers

_MOST_PROCESSES = 8
_FIGURES_WORTH_A_PROCESS = 8


def drawn_files(numbers: Sequence[str]) -> Iterator[dict[str, bytes]]:
    """Each available figure's PDF, SVG, PNG and CSV by file name, drawn on several cores if there are many."""
    processes = min(os.cpu_count() or 1, _MOST_PROCESSES, len(numbers) // _FIGURES_WORTH_A_PROCESS)
    if processes < 2:
        yield from map(_files, numbers)
        return
    # Ctrl-C reaches this process alone, which stops the others as it leaves the block.
    with multiprocessing.Pool(processes, signal.signal, (signal.SIGINT, signal.SIG_IGN)) as pool:
        yield from pool.imap_unordered(_files, numbers)


def _files(number: str) -> dict[str, bytes]:
    figure = find_figure(number)
    if figure.panels is None:
        return {}
    panels = figure.panels()
    files = {f"fig-{number}.csv": "".join(csv_lines(COLUMNS, plotted_numbers(panels))).encode()}
    drawn = plotting.plot(*panels, caption=f"Figure {number} of Kusuhara (2016): {figure.title}. {figure.note}")
    for form in ("pdf", "svg", "png"):
        plotting.save(drawn, stream := io.BytesIO(), form)
        files[f"fig-{number}.{form}"] = stream.getvalue()
    return files


def write_files(files: dict[str, bytes], folder: Path) -> None:
    """Each file is replaced whole or not at all."""
    for name, content in files.items():
        with atomic_binary(folder / name) as stream:
            stream.write(content)


def write_index(folder: Path) -> None:
    """``index.csv``: the status of every numbered figure."""
    with atomic_text(folder / "index.csv") as stream:
        # Not csv_lines, which would guard "3-7" from a spreadsheet's dates, and so hide it from a script.
        table = csv.writer(stream, lineterminator="\n")
        table.writerow(("figure", "status", "reason"))
        table.writerows((figure.number, figure.status, figure.reason) for figure in every_figure())
