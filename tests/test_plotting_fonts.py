"""Letters that matplotlib's own fonts lack are drawn from the machine's, or the missing font is named."""

import io
import subprocess

import pytest

from jointlib import plotting
from jointlib.views.chart import Axis, Chart, Line


def titled(title):
    return plotting.plot(Chart(title, Axis("x"), Axis("y"), [Line("", [(0, 0), (1, 1)], "red")], "A line."))


@pytest.mark.filterwarnings("error")
def test_japanese_names_are_drawn(tmp_path):
    pictures = [io.BytesIO(), io.BytesIO()]
    for title, picture in zip(("柱", "梁"), pictures, strict=True):
        plotting.save(titled(title), picture, "png")
    assert pictures[0].getvalue() != pictures[1].getvalue()  # two empty boxes would be alike
    plotting.save(titled("柱梁接合部"), tmp_path / "a.pdf")
    read = subprocess.run(["pdftoppm", "-r", "20", tmp_path / "a.pdf"], capture_output=True, check=True)
    assert not read.stderr


@pytest.mark.filterwarnings("ignore:Glyph")
def test_a_missing_font_is_named(monkeypatch):
    letters = plotting._letters
    monkeypatch.setattr(plotting, "_letters", lambda family: letters(family) if "DejaVu" in family else frozenset())
    with pytest.warns(UserWarning, match="draw '柱'.*Noto Serif CJK JP"):
        titled("柱 B02")
