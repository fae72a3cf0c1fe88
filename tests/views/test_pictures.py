"""Charts and drawings: where things land, and that text stays text."""

import math
import xml.etree.ElementTree as ET

import pytest
from joints import B02, RANGES, random_joints

from jointlib import assess, specimen
from jointlib.views.canvas import Canvas
from jointlib.views.chart import Axis, Chart, Line, Points
from jointlib.views.chart_layout import to_picture
from jointlib.views.joint_drawing import free_body_picture, joint_picture
from jointlib.views.panels import Note, Table, to_html
from jointlib.views.picture import PALETTE, Dot, Path, Text, verbatim
from jointlib.views.svg import to_svg


def chart(*series):
    return Chart("title", Axis("x", 0, 10), Axis("y", 0, 10), series, "alt")


def red(picture):
    return [shape for shape in picture.shapes if isinstance(shape, Path) and shape.stroke == "red"]


def test_a_point_lands_on_its_ticks():
    shapes = to_picture(chart(Points("", [(4, 8)]))).shapes
    (dot,) = (shape for shape in shapes if isinstance(shape, Dot))
    ticks = {(shape.text, shape.anchor): shape.at for shape in shapes if isinstance(shape, Text)}
    assert dot.at == pytest.approx((ticks["4", "middle"][0], ticks["8", "end"][1]))


def test_lines_break_at_gaps_and_stop_at_the_frame():
    picture = to_picture(chart(Line("a", [(0, 1), (1, 1), None, (2, 2), (3, 1e6), (4, 2), (50, 2)], "red")))
    assert len(red(picture)) == 3
    assert not picture.outside_frame()


def test_nan_is_refused_rather_than_drawn():
    with pytest.raises(ValueError, match="cannot plot"):
        to_picture(chart(Line("a", [(0, 1), (1, math.nan)])))


def test_labels_of_coincident_curves_do_not_overlap():
    picture = to_picture(chart(*(Line(f"curve {i}", [(0, 5), (10, 5)]) for i in range(4))))
    boxes = [shape.box() for shape in picture.shapes if isinstance(shape, Text) and shape.text.startswith("curve")]
    assert len(boxes) == 4
    for i, a in enumerate(boxes):
        assert all(a[2] <= b[0] or b[2] <= a[0] or a[3] <= b[1] or b[3] <= a[1] for b in boxes[:i])


def test_text_stays_text():
    name = '"><script>a_{b}&\x00'
    root = ET.fromstring(to_svg(joint_picture(B02, title=verbatim(name))))
    assert '"><script>a_{b}&' in "".join(root.itertext()).replace("\u2060", "")
    assert "<script" not in to_html([Note(name), Table([name], [[name, name]], name)])


@pytest.mark.parametrize("shape", RANGES)
def test_drawings_stay_in_their_frames(shape):
    for joint in random_joints(shape, 15):
        for direction in joint.directions:
            result = assess(joint, direction).resistance
            assert not joint_picture(joint, result, joint.name).outside_frame()
            for body in result.bodies if result else ():
                assert not free_body_picture(joint, result, body).outside_frame()


@pytest.mark.parametrize("theme", [0, 1])
def test_text_tones_have_wcag_contrast(theme):
    def luminance(tone):
        channels = [int(PALETTE[tone][theme][i : i + 2], 16) / 255 for i in (1, 3, 5)]
        linear = [c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in channels]
        return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2] + 0.05

    for tone in PALETTE.keys() - {"faint", "wash", "paper"}:
        ratio = luminance(tone) / luminance("wash")
        assert max(ratio, 1 / ratio) >= 4.45, tone


def test_a_compressed_bar_is_drawn_as_one():
    joint = specimen("B02").replace(axial_load=400e3)
    result = assess(joint).resistance
    assert result.values["T_c2"] < 0 < result.values["T_b"]
    alt = free_body_picture(joint, result, result.bodies[0]).alt
    assert f"T_{{c2}} −{-result.values['T_c2'] / 1e3:.0f}" in alt and f"T_{{b}} {result.values['T_b'] / 1e3:.0f}" in alt


def test_points_may_be_given_as_lists():
    def drawn(point):
        canvas = Canvas(100)
        canvas.line([point((10, 10)), point((90, 40))])
        canvas.marker(point((50, 50)))
        canvas.text(point((50, 80)), "fixed")
        canvas.label([point((50, 50))], "placed")
        return to_svg(canvas.picture("alt"))

    assert drawn(list) == drawn(tuple)
