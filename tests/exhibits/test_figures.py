"""Every numbered figure is accounted for, and what it plots stays as it is.

After a deliberate change to a figure, run this file with Python to rewrite ``figure_numbers.txt``.
"""

import csv
import os
import subprocess
import sys
import xml.etree.ElementTree as ET
from functools import cache
from pathlib import Path

import matplotlib.image
import pytest

from jointlib import assess, plotting
from jointlib.cli import main
from jointlib.exhibits import every_figure, find_figure
from jointlib.exhibits.gallery.cards import featured_html, gallery_html
from jointlib.specimens import specimen
from jointlib.views.chart import Axis, Chart, Points
from jointlib.views.chart_layout import to_picture
from jointlib.views.numbers import plotted_numbers
from jointlib.views.picture import Dot, Picture

CHAPTERS = Path(__file__).parents[2] / "chapters"
STORED = Path(__file__).with_name("figure_numbers.txt")
COUNTS = {"1": 2, "2": 17, "3": 19, "4": 23, "5": 20, "6": 39, "7": 1, "A1": 33, "A2": 9}
RECOMPUTED = [("3", 7, 16), ("4", 8, 17), ("5", 11, 17), ("6", 7, 16), ("6", 19, 28), ("6", 30, 34), ("6", 37, 37)]
AVAILABLE = [figure.number for figure in every_figure() if figure.panels]


@cache
def panels(number):
    return find_figure(number).panels()


def fingerprints(number):
    """For each curve, set of points or bar, by its panel and label: how many points, and the sums of x, y and xy."""
    curves = {}
    for row in plotted_numbers(panels(number)):
        if not isinstance(panels(number)[row["panel"] - 1], Picture):
            name = f"{number}, panel {row['panel']}: {row['series'] or 'unlabelled'}"
            curves.setdefault(name, []).append((row["x"] or 0, row["y"] or 0))
    return {
        name: [len(points), sum(x for x, _ in points), sum(y for _, y in points), sum(x * y for x, y in points)]
        for name, points in curves.items()
    }


def stored_fingerprints(number):
    lines = (line.split("\t") for line in STORED.read_text(encoding="utf-8").splitlines())
    return {name: list(map(float, numbers.split())) for name, numbers in lines if name.startswith(f"{number},")}


def moved(stored, plotted):
    """A line for each curve that is new, has gone, or plots other numbers."""
    return [
        f"{name}: was {stored.get(name)}, is {plotted.get(name)}"
        for name in stored | plotted
        if plotted.get(name, []) != pytest.approx(stored.get(name, []), rel=1e-5, abs=1e-6)
    ]


def test_every_figure_of_the_thesis_has_one_status():
    figures = every_figure()
    assert [f.number for f in figures] == [f"{part}-{n + 1}" for part, count in COUNTS.items() for n in range(count)]
    for figure in figures:
        assert (figure.panels is None) == (figure.status == "unavailable"), figure.number
        assert figure.reason or figure.status in ("recomputed", "redrawn"), figure.number
    for part, first, last in RECOMPUTED:
        assert {find_figure(f"{part}-{n}").status for n in range(first, last + 1)} == {"recomputed"}


@pytest.mark.parametrize("figure", every_figure(), ids=lambda figure: figure.number)
def test_the_gallery_links_to_the_page_that_shows_the_figure(figure):
    (page,) = CHAPTERS.glob(f"{figure.page}.*")
    assert figure.panels is None or f'show_figure(\\"{figure.number}\\")' in page.read_text(encoding="utf-8")


def test_the_gallery_has_a_link_for_each_figure():
    html = gallery_html("3")
    assert html.count("<a ") == COUNTS["3"]
    assert '<a href="03-interior/3-parameters.html#fig-3-7"><img ' in html
    assert featured_html("3-3", "1-2").count("<img ") == 2


@pytest.mark.parametrize("number", AVAILABLE)
def test_a_figure_stays_in_its_frame_and_plots_the_stored_numbers(number):
    assert panels(number)
    for picture in map(to_picture, panels(number)):
        assert picture.alt and not picture.outside_frame()
    assert not moved(stored_fingerprints(number), fingerprints(number))


def test_the_curve_that_moved_is_named():
    stored = stored_fingerprints("3-7")
    (name, (count, x, y, xy)), *_ = stored.items()
    (line,) = moved(stored, stored | {name: [count, x, 1.001 * y, xy]})
    assert line.startswith(name) and name.startswith("3-7, panel 1: ")
    assert len(moved(stored, {})) == len(moved({}, stored)) == len(stored) > 1


def test_two_runs_write_the_same_bytes(tmp_path):
    for seed in "12":
        command = [sys.executable, "-m", "jointlib", "figures", tmp_path / seed, "3-5", "3-16"]
        subprocess.run(command, check=True, env=os.environ | {"PYTHONHASHSEED": seed})
    first, second = ({path.name: path.read_bytes() for path in (tmp_path / seed).iterdir()} for seed in "12")
    assert set(first) == {"index.csv"} | {f"fig-3-{n}.{form}" for n in (5, 16) for form in ("pdf", "svg", "png", "csv")}
    assert first == second
    assert first["fig-3-5.pdf"].startswith(b"%PDF") and ET.fromstring(first["fig-3-5.svg"]).tag.endswith("svg")

    index = list(csv.DictReader(first["index.csv"].decode().splitlines()))
    assert len(index) == sum(COUNTS.values())
    assert index[0].keys() == {"figure", "status", "reason"} and index[0]["figure"] == "1-1"
    rows = list(csv.DictReader(first["fig-3-16.csv"].decode().splitlines()))
    (measured,) = (row for row in rows if row["name"] == "B02")
    assert float(measured["y"]) == pytest.approx(76.7e3 * 1400 / 240**3)
    (calculated,) = (row for row in rows if row["series"] == "joint" and abs(float(row["x"]) - 1400) < 7)
    stretched = specimen("G01").replace(span=1400, height=1400)  # the curves vary the first of the panel's specimens
    assert float(calculated["y"]) == pytest.approx(assess(stretched).joint_moment / 240**3, rel=2e-3)


def test_several_processes_draw_what_one_does(tmp_path, monkeypatch):
    assert main(["figures", str(tmp_path / "one"), "3-1", "3-2"]) == 0
    monkeypatch.setattr("jointlib.reports.figures._FIGURES_WORTH_A_PROCESS", 1)
    monkeypatch.setattr("os.cpu_count", lambda: 2)
    assert main(["figures", str(tmp_path / "two"), "3-1", "3-2"]) == 0
    one, two = ({path.name: path.read_bytes() for path in (tmp_path / name).iterdir()} for name in ("one", "two"))
    assert len(one) == 9 and one == two


def test_an_unknown_number_writes_nothing(tmp_path, capsys):
    assert main(["figures", str(tmp_path / "out"), "3-7", "3-70"]) == 2
    assert "3-1 to 3-19" in capsys.readouterr().err
    assert not (tmp_path / "out").exists()


def test_an_unavailable_figure_says_why(tmp_path, capsys):
    assert main(["figures", str(tmp_path), "3-18"]) == 0
    assert "database" in capsys.readouterr().err
    assert [path.name for path in tmp_path.iterdir()] == ["index.csv"]


def test_a_file_is_no_folder(tmp_path, capsys):
    (tmp_path / "out").write_text("mine")
    assert main(["figures", str(tmp_path / "out"), "3-7"]) == 2
    assert "need a folder" in capsys.readouterr().err
    assert (tmp_path / "out").read_text() == "mine"


def test_matplotlib_puts_a_point_where_the_page_does(tmp_path):
    chart = Chart(r"$\not TeX$", Axis("x", 0, 10), Axis("y", 0, 10), [Points("", [(2, 9)], "red")], "alt")
    plotting.save(plotting.plot(chart), tmp_path / "chart.png")
    pixels = matplotlib.image.imread(tmp_path / "chart.png")
    rows, columns = ((pixels[..., 0] > 0.7) & (pixels[..., 1] < 0.2)).nonzero()
    (dot,) = (shape for shape in to_picture(chart).shapes if isinstance(shape, Dot))
    scale, margin = 85 / 25.4 * 300 / 360, 12
    assert (columns.mean() / scale - margin, rows.mean() / scale - margin) == pytest.approx(dot.at, abs=1)


if __name__ == "__main__":
    curves = {name: row for number in AVAILABLE for name, row in fingerprints(number).items()}
    lines = (f"{name}\t{' '.join(f'{value:.7g}' for value in row)}\n" for name, row in curves.items())
    STORED.write_text("".join(lines), encoding="utf-8")
