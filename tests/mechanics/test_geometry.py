"""Clipping, against areas and lengths that are known without it."""

import math
import random
from itertools import pairwise

import pytest

from jointlib.mechanics.geometry import between, clip_line, inside, overlap

FRAME = (0.0, 0.0, 4.0, 2.0)


def test_a_line_is_cut_at_the_frame_and_parted_at_its_gaps():
    line = [(-1, 1), (1, 1), (1, 3), (3, 3), (3, 1), None, (2, 0.5), (2.5, 0.5), (6, 0.5)]
    assert clip_line(line, FRAME) == [[(0, 1), (1, 1), (1, 2)], [(3, 2), (3, 1)], [(2, 0.5), (2.5, 0.5), (4, 0.5)]]


def test_a_line_wholly_inside_is_kept_and_one_that_passes_a_corner_is_not():
    assert clip_line([(0, 0), (4, 2)], FRAME) == [[(0, 0), (4, 2)]]
    assert clip_line([(3, 4), (6, 1)], FRAME) == []


def test_the_length_that_is_kept_is_the_share_of_points_in_the_frame():
    draw = random.Random(0)
    for _ in range(40):
        a, b = ((draw.uniform(-2, 6), draw.uniform(-2, 4)) for _ in "ab")
        points = (between(a, b, (i + 0.5) / 500) for i in range(500))
        share = sum(0 <= x <= 4 and 0 <= y <= 2 for x, y in points) / 500
        stretches = clip_line([a, b], FRAME)
        kept = sum(math.dist(*ends) for stretch in stretches for ends in pairwise(stretch))
        assert kept / math.dist(a, b) == pytest.approx(share, abs=2 / 500)
        assert all(inside(point, FRAME) for stretch in stretches for point in stretch)


def test_nothing_overlaps_a_polygon_with_no_area():
    assert overlap([(0, 0), (2, 0), (0, 2)], [(0, 0), (1, 1), (2, 2)]) == ()
