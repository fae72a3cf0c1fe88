"""Drawing to scale: a canvas addressed in mm, with y up."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import replace

from .canvas import Canvas, wrap
from .picture import WIDTH, Box, Dash, Handle, Picture, Point, Tone


class Sketch:
    """Fits ``extent`` (left, bottom, right, top, in mm) under a title, with one scale for both axes.

    ``margin`` pixels stay free all round for arrows and labels, and ``key`` is small print at the foot. For markers
    and fixed text, use ``canvas`` with ``at``.
    """

    def __init__(self, extent: Box, title: str = "", height: float = 330, margin: float = 14, key: str = "") -> None:
        self.canvas = Canvas(height)
        top = self.canvas.title(title)
        foot = wrap(key, size=11)
        bottom = height - 14 * len(foot) - 2
        for i, line in enumerate(foot):
            self.canvas.text((WIDTH / 2, bottom + 7 + 14 * i), line, "muted", size=11)
        self.canvas.label_area = (1, top, WIDTH - 1, bottom)
        left, low, right, high = extent
        self.scale = min((WIDTH - 2 * margin) / (right - left), (bottom - top - 2 * margin) / (high - low))
        """Pixels to the mm."""
        self._origin = WIDTH / 2 - self.scale * (left + right) / 2, (top + bottom) / 2 + self.scale * (low + high) / 2

    def at(self, point: Point) -> Point:
        """The pixel of a point."""
        return self._origin[0] + self.scale * point[0], self._origin[1] - self.scale * point[1]

    def line(
        self, points: Sequence[Point], tone: Tone = "ink", width: float = 1, dash: Dash = "solid", keep_clear: int = 1
    ) -> None:
        """A line; ``width`` is in pixels."""
        self.canvas.line([self.at(point) for point in points], tone, width, dash, keep_clear)

    def polygon(
        self,
        points: Sequence[Point],
        fill: Tone | None,
        opacity: float = 1,
        stroke: Tone | None = None,
        width: float = 1,
        dash: Dash = "solid",
    ) -> None:
        """A closed shape."""
        self.canvas.polygon([self.at(point) for point in points], fill, opacity, stroke, width, dash)

    def label(self, near: Point, text: str, tone: Tone = "ink", size: float = 12, bold: bool = False) -> None:
        """Text in a clear place beside a point."""
        self.canvas.label([self.at(near)], text, tone, size, bold)

    def force(
        self, at: Point, towards: Point, pixels: float, text: str = "", tone: Tone = "ink", push: bool = False
    ) -> None:
        """An arrow along ``towards`` that starts at ``at``; a ``push`` ends there instead, with a hollow head."""
        size = math.hypot(*towards)
        if not size:
            return
        near, reach = self.at(at), (-pixels if push else pixels) / size
        far = near[0] + reach * towards[0], near[1] - reach * towards[1]
        self.canvas.arrow(*((far, near) if push else (near, far)), tone, 2.2, hollow=push)
        self.canvas.label([far, ((near[0] + far[0]) / 2, (near[1] + far[1]) / 2)], text, tone, bold=True)

    def moment(
        self, at: Point, anticlockwise: bool, text: str = "", facing: float = 0, radius: float = 22, tone: Tone = "ink"
    ) -> None:
        """A curved arrow of ``radius`` pixels about ``at``, bulging towards the angle ``facing`` (rad)."""
        x, y = self.at(at)
        angles = [facing + (i - 6) * (0.19 if anticlockwise else -0.19) for i in range(13)]
        arc = [(x + radius * math.cos(angle), y - radius * math.sin(angle)) for angle in angles]
        self.canvas.curved_arrow(arc, tone)
        self.canvas.label([arc[6], arc[0], arc[-1]], text, tone, bold=True)

    def dimension(self, start: Point, end: Point, text: str) -> None:
        """A dimension line."""
        a, b = self.at(start), self.at(end)
        middle = (a[0] + b[0]) / 2, (a[1] + b[1]) / 2
        self.canvas.arrow(middle, a, "muted", width=0.8)
        self.canvas.arrow(middle, b, "muted", width=0.8)
        self.canvas.label([middle], text, "muted", size=11)

    def crack(self, points: Sequence[Point], width: float = 1.8) -> None:
        """A jagged line."""
        pixels = [self.at(point) for point in points]
        jagged = pixels[:1]
        for (x0, y0), (x1, y1) in itertools.pairwise(pixels):
            length = math.hypot(x1 - x0, y1 - y0)
            count = int(length / 7)
            for i in range(1, count):
                aside = (1.8, -1.2, 0.9, -2.0)[i % 4] / length
                along = i / count
                jagged.append((x0 + along * (x1 - x0) + aside * (y1 - y0), y0 + along * (y1 - y0) - aside * (x1 - x0)))
            jagged.append((x1, y1))
        self.canvas.line(jagged, "ink", width)

    def handle(self, handle: Handle) -> None:
        """Something to drag, with its track in mm."""
        self.canvas.handle(replace(handle, track=tuple((value, self.at(point)) for value, point in handle.track)))

    def picture(self, alt: str) -> Picture:
        """Finish."""
        return self.canvas.picture(alt)
