"""The grid that labels are placed on, against a plain count of its cells."""

import random

from jointlib.views.occupancy import Occupancy


def cells(box, height):
    left, top, right, bottom = (int(edge / 6) for edge in box)
    return {(i, j) for i in range(61) for j in range(height // 6 + 1) if left <= i <= right and top <= j <= bottom}


def test_boxes_in_and_over_the_edge_cost_their_heaviest_cover():
    draw = random.Random(1)

    def box():
        x, y = draw.uniform(-80, 400), draw.uniform(-60, 130)
        return x, y, x + draw.uniform(0, 90), y + draw.uniform(0, 30)

    grid, weights = Occupancy(100), {}
    for _ in range(150):
        taken, weight, asked = box(), draw.randint(1, 20), box()
        grid.take(taken, weight)
        weights |= {cell: max(weight, weights.get(cell, 0)) for cell in cells(taken, 100)}
        assert grid.cost(asked) == sum(weights.get(cell, 0) for cell in cells(asked, 100))


def test_a_line_that_leaves_the_picture_covers_its_own_row_alone():
    grid = Occupancy(100)
    grid.take((0, 30, 5, 35), weight=9)
    grid.take_along([(-50, 33), (450, 33)], weight=2)
    assert grid.cost((0, 30, 360, 35)) == grid.cost((0, 0, 360, 100)) == 9 + 60 * 2
