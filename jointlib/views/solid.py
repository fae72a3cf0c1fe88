"""A solid as data: round rods and flat faces in mm, with x to the right, y up and z toward the reader.

``solid.js`` draws and turns it. Paper, and a browser without WebGL, get the still that is drawn here.
"""

import json
import math
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise, product
from typing import NamedTuple

from .panels import Block
from .picture import Tone
from .svg import safe

Place = tuple[float, float, float]
Cuboid = tuple[Place, Place]
"""Its least and its greatest corner."""

USUAL_VIEW = (32.0, 20.0)
"""How far the eye has gone round to the right, and up, in degrees."""
_WIDTH, _HEIGHT = 720, 470
_PIECE = 26
"""The still lays rods down from back to front, in pieces of about this many pixels."""


class Rod(NamedTuple):
    """A round bar along its centre line. A ``pale`` one is assumed."""

    points: tuple[Place, ...]
    diameter: float
    tone: Tone
    pale: bool = False


class Face(NamedTuple):
    """A convex polygon, anticlockwise from outside, and those of its sides that are drawn as lines."""

    points: tuple[Place, ...]
    edges: tuple[tuple[Place, Place], ...] = ()
    tone: Tone = "faint"


class Label(NamedTuple):
    """Words that stay at a place as the solid turns."""

    at: Place
    text: str
    tone: Tone = "ink"


class _Camera(NamedTuple):
    centre: Place
    axes: tuple[Place, ...]
    """Right, up and toward the eye."""
    scale: float

    def __call__(self, place: Place) -> Place:
        """Pixels across and down, and nearness."""
        x, y, z = place[0] - self.centre[0], place[1] - self.centre[1], place[2] - self.centre[2]
        across, up, near = (self.scale * (a * x + b * y + c * z) for a, b, c in self.axes)
        return _WIDTH / 2 + across, _HEIGHT / 2 - up, near

    def path(self, places: Sequence[Place]) -> str:
        return _path([self(place) for place in places])


@dataclass(frozen=True)
class Solid(Block):
    """A panel that the reader turns and zooms. It keeps its turn through a redraw, unless ``view`` changes."""

    name: str
    """By which its turn is remembered."""
    alt: str
    frame: tuple[Place, ...]
    """The places that must be in sight at first."""
    rods: tuple[Rod, ...]
    faces: tuple[Face, ...] = ()
    opacity: float = 1.0
    """Of the faces."""
    marks: tuple[Face, ...] = ()
    """Opaque patches on the faces, such as cracks."""
    labels: tuple[Label, ...] = ()
    view: tuple[float, float] = USUAL_VIEW

    def html(self) -> str:
        """The scene as data, around its still."""
        centre, reach = _framing(self.frame)
        scene = {"name": self.name, "view": self.view, "centre": centre, "reach": reach, "opacity": self.opacity}
        parts = {"rods": self.rods, "faces": self.faces, "marks": self.marks, "labels": self.labels}
        lists = "".join(f',"{key}":[{",".join(map(_json, items))}]' for key, items in parts.items())
        camera = _Camera(centre, _axes(*self.view), min(_WIDTH / reach[0], _HEIGHT / reach[1]) / 2)
        return (
            f'<jl-solid class="jl-solid" role="group" tabindex="0" aria-label="{safe(self.alt)}" '
            f'data-scene="{safe(json.dumps(scene)[:-1] + lists)}}}">'
            f'<svg viewBox="0 0 {_WIDTH} {_HEIGHT}" aria-hidden="true">{"".join(self._still(camera))}</svg></jl-solid>'
        )

    def _still(self, camera: _Camera) -> Iterator[str]:
        sides = sorted(_side(face, camera) for face in self.faces)
        yield '<g class="jl-behind">' + "".join(drawn for facing, _, drawn in sides if not facing) + "</g>"
        yield from (drawn for _, drawn in sorted(piece for rod in self.rods for piece in _pieces(rod, camera)))
        yield f'<g fill-opacity="{self.opacity:g}">' + "".join(drawn for facing, _, drawn in sides if facing) + "</g>"
        yield from (f'<path class="jl-mark jl-{mark.tone}" d="{camera.path(mark.points)}"/>' for mark in self.marks)
        for at, text, tone in self.labels:
            x, y, _ = camera(at)
            yield f'<text class="jl-{tone}" x="{x:.0f}" y="{y + 5:.0f}">{safe(text)}</text>'


def _axes(round_by: float, up_by: float) -> tuple[Place, ...]:
    (s, c), (t, d) = ((math.sin(angle), math.cos(angle)) for angle in map(math.radians, (round_by, up_by)))
    return (c, 0, -s), (-s * t, d, -c * t), (s * d, t, c * d)


@lru_cache(maxsize=8)
def _framing(frame: tuple[Place, ...]) -> tuple[Place, tuple[float, float]]:
    """The centre, and half the width and the height that the usual view needs, mm."""
    x, y, z = ((min(along) + max(along)) / 2 for along in zip(*frame, strict=True))
    see = _Camera((x, y, z), _axes(*USUAL_VIEW), 1.0)
    across, up = (1.04 * max(abs(see(at)[i] - size / 2) for at in frame) for i, size in enumerate((_WIDTH, _HEIGHT)))
    return (x, y, z), (round(across), round(up))


@lru_cache(maxsize=1024)
def _json(item: Rod | Face | Label) -> str:
    return re.sub(r"(\.\d)\d+(?=[],])", r"\1", json.dumps(item, separators=(",", ":")))  # to a tenth of a millimetre


def _path(points: Sequence[Place]) -> str:
    return "M" + " ".join(f"{x:.1f} {y:.1f}" for x, y, _ in points)


@lru_cache(maxsize=512)
def _side(face: Face, camera: _Camera) -> tuple[bool, float, str]:
    """Whether it faces the eye, how near it is, and its SVG. It is the darker, the more it faces to the right."""
    seen = [camera(point) for point in face.points]
    area = sum(a[1] * b[0] - a[0] * b[1] for a, b in pairwise([*seen, seen[0]]))
    xs, ys, _ = (len(set(along)) for along in zip(*face.points, strict=True))
    shade = " jl-shaded" if xs == 1 else " jl-sunlit" if ys == 1 else ""
    drawn = f'<path class="jl-face jl-{face.tone}{shade}" d="{_path(seen)}"/>' * (area > 0)
    drawn += f'<path class="jl-edge" d="{"".join(map(camera.path, face.edges))}"/>' * bool(face.edges)
    return area > 0, sum(point[2] for point in seen) / len(seen), drawn


@lru_cache(maxsize=512)
def _pieces(rod: Rod, camera: _Camera) -> list[tuple[float, str]]:
    """Each with its nearness. A thick one has a rim, which parts it from what lies behind."""
    width, seen = max(1.0, rod.diameter * camera.scale), [camera(point) for point in rod.points]
    runs, length = [[seen[0]]], 0.0
    for a, b in pairwise(seen):
        steps = math.ceil(math.dist(a, b) / _PIECE)
        for step in range(1, steps + 1):
            if length > _PIECE / 2:
                runs.append([toward(runs[-1][-1], runs[-1][-2], 0.6)])  # the overlap leaves no seam
                length = 0.0
            runs[-1].append(toward(a, b, math.dist(a, b) * step / steps))
            length += math.dist(a, b) / steps
    pieces = []
    for run in runs:
        line = _path(run)
        rim = f'<path class="jl-paper" stroke-width="{width + 1.4:.1f}" d="{line}"/>' * (width > 3)
        core = f'<path class="jl-{rod.tone}{" jl-pale" * rod.pale}" stroke-width="{width:.1f}" d="{line}"/>'
        pieces.append(((run[0][2] + run[-1][2]) / 2, rim + core))
    return pieces


def toward(start: Place, end: Place, distance: float) -> Place:
    """The place that far along the way."""
    share = distance / (math.dist(start, end) or 1.0)
    x, y, z = (a + share * (b - a) for a, b in zip(start, end, strict=True))
    return x, y, z


def inside(place: Sequence[float], cuboids: Sequence[Cuboid]) -> bool:
    """Whether any of them holds it, to a hundredth of a millimetre."""
    x, y, z = place
    return any(
        a - 0.01 <= x <= d + 0.01 and b - 0.01 <= y <= e + 0.01 and c - 0.01 <= z <= f + 0.01
        for (a, b, c), (d, e, f) in cuboids
    )


def skin(cuboids: Sequence[Cuboid]) -> tuple[Face, ...]:
    """The outside of some cuboids cast as one, with lines only where it has a corner."""
    cuts = [sorted({round(corner[axis], 1) for cuboid in cuboids for corner in cuboid}) for axis in range(3)]
    cells = product(*(range(len(along) - 1) for along in cuts))
    full = {c for c in cells if inside([(cuts[a][i] + cuts[a][i + 1]) / 2 for a, i in enumerate(c)], cuboids)}
    faces = []
    for axis, way in product(range(3), (1, -1)):
        squares = []
        for cell in sorted(full):
            if tuple(i + way * (a == axis) for a, i in enumerate(cell)) not in full:
                steps = [(way > 0, *step) for step in ((0, 0), (1, 0), (1, 1), (0, 1))[::way]]
                corners = [[cuts[a][i + step[a - axis]] for a, i in enumerate(cell)] for step in steps]
                squares.append(tuple((x, y, z) for x, y, z in corners))
        sides = Counter(side for square in squares for side in pairwise((*square, square[0])))
        faces += [Face(s, tuple((a, b) for a, b in pairwise((*s, s[0])) if (b, a) not in sides)) for s in squares]
    return tuple(faces)
