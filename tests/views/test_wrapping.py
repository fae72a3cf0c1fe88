"""A drawing's text wraps where there are no spaces, and loses no letter."""

import random

import pytest

from jointlib.views.canvas import title_lines, wrap
from jointlib.views.chart import Axis, Chart
from jointlib.views.chart_layout import to_picture
from jointlib.views.picture import Text, text_width

NAME = "東京本社ビル新築工事（第２期）の３階Ｘ２通り、外柱梁接合部C12-G3「スラブ付き」ＡＢＣ案"


@pytest.mark.parametrize("name", [NAME, "third_floor_" * 9, "층보기둥접합부" * 6])
def test_a_title_without_spaces_is_drawn_whole_and_inside_the_frame(name):
    picture = to_picture(Chart(name, Axis("x"), Axis("y"), [], "Nothing."))
    lines = [shape.text for shape in picture.shapes if isinstance(shape, Text) and shape.bold]
    assert len(lines) > 1 and "".join(lines) == name
    assert not picture.outside_frame()


def test_a_wide_letter_is_a_square():
    assert text_width("柱ＡＷ１。", size=10) == 50
    assert text_width("ﾊｼﾗ", size=10) < 20


def test_no_line_starts_with_closing_punctuation_or_parts_a_latin_word():
    for width in range(80, 340, 7):
        lines = wrap(NAME, 12, width)
        assert not any(line[0] in "、）」" or line[-1] in "（「" for line in lines)
        assert any("C12-G3" in line for line in lines)


def test_any_mixture_fits_and_keeps_its_letters_and_subscripts():
    draw = random.Random(1)
    for _ in range(200):
        text, width = "".join(draw.choices(["柱", "。", "（", "a", "W", " ", "M_{ju}"], k=40)), draw.uniform(40, 200)
        lines = wrap(text, 12, width)
        assert all(text_width(line, 12) <= width and line.count("{") == line.count("}") for line in lines)
        assert "".join(lines).replace(" ", "") == text.replace(" ", "")


def test_a_title_never_crowds_out_its_picture():
    lines = title_lines("柱" * 1000)
    assert len(lines) == 4 and lines[-1].endswith("…")
