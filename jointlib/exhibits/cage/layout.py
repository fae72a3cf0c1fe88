"""Where every bar of a joint lies. In mm from the node: x along the right beam, y up, z across the frame."""

import math
from collections.abc import Sequence
from functools import cache
from itertools import pairwise, product, zip_longest
from typing import NamedTuple

from jointlib.model.bars import Layer
from jointlib.model.errors import OutsideTheory
from jointlib.model.joint import Joint
from jointlib.model.notices import FieldName, Notice
from jointlib.model.units import Quantity
from jointlib.views.picture import Point
from jointlib.views.solid import Cuboid, Place, inside

from . import remarks
from .bends import cross_tie, evenly, hook, hoop, nearest, threaded

BEAM_GAP, COLUMN_GAP = 25.0, 38.0
"""The usual least clear gaps between bars, mm. Nor may a gap be under one diameter, or one and a half in a column."""
_MOST_BARS = 120
"""In one layer, or in all the hoops."""
_STUB = 0.8
"""How much of a beam is shown, over the joint's larger side. Of a column it is half as much."""


class Bar(NamedTuple):
    """One bar's centre line. ``field`` is the input that it belongs to, or else what we assumed it as."""

    field: str
    points: tuple[Place, ...]
    diameter: float
    assumed: bool = False
    headed: bool = False
    """At its last point."""


class _Flat(NamedTuple):
    """A main bar as it is seen from the side."""

    field: str
    points: tuple[Point, ...]
    diameter: float
    headed: bool = False


class Cage:
    """A joint's ``bars`` and ``concrete``, the ``notices`` on them, and the ``trouble`` spots where bars do not fit.

    The slab and the transverse beams are there if the joint has them. ``floor`` adds both in any case.
    """

    def __init__(self, joint: Joint, *, floor: bool = False) -> None:
        self.joint = joint
        self.bars: list[Bar] = []
        self.notices = [remarks.USUAL()]
        self.trouble: list[Place] = []
        self._placed: list[tuple[_Flat, float]] = []
        self._nearest = cache(nearest)
        self.x, self.y = joint.column_depth / 2, joint.beam_depth / 2
        self.stub = 2 * _STUB * max(self.x, self.y)
        self.tie = joint.bars("hoops").diameter or min(joint.column_cover, joint.beam_cover) / 6
        self.beams = dict(((1, joint.beam_depth), (-1, joint.left_beam_depth or joint.beam_depth))[: joint.beams])
        """The depth of each, by its side. Their tops are level."""
        self.soffit = self.y - max(self.beams.values())
        self.concrete: list[Cuboid] = []
        self._columns()
        self._beams()
        self._hoops()
        if floor or joint.transverse_beams:
            self._transverse_beams(joint.transverse_beams or 2)
        if floor or joint.slab_bars:
            self._slab()
        for bar in self.bars:
            if not bar.assumed and (out := [point for point in bar.points if not inside(point, self.concrete)]):
                self._say(remarks.STICKS_OUT(bars=FieldName(bar.field)), out[-1])

    def _say(self, notice: Notice, *trouble: Place) -> None:
        self.notices += [notice] * (notice not in self.notices)
        self.trouble += trouble

    def _layers(self, field: str, usual: float, multiple: int = 1) -> list[list[float]]:
        """Each layer's diameters, the thickest at its ends. An area becomes bars of about the ``usual`` diameter."""
        layers: list[list[float]] = []
        for layer in self.joint.bars(field).layers:
            count = layer.count or max(2, multiple * round(layer.area / (multiple * math.pi * usual**2 / 4)))
            if count > _MOST_BARS:
                raise OutsideTheory(field, None, remarks.TOO_MANY(bars=FieldName(field)))
            if not layer.count:
                self._say(remarks.AREA(bars=FieldName(field)))
            sizes = _sizes(layer, count)
            if layers and field.endswith(("top_bars", "bottom_bars", "column_bars")):
                gap, least = (self.joint.layer_gap or 0.0) - (sizes[0] + layers[-1][0]) / 2, Quantity(BEAM_GAP, "mm")
                if gap < BEAM_GAP - 0.5:
                    self._say(remarks.LAYERS(bars=FieldName(field), gap=Quantity(max(gap, 0), "mm"), least=least))
            layers.append(sizes[::2] + sizes[1::2][::-1])
        return layers

    def _place(self, flat: _Flat, z: float) -> None:
        self._placed.append((flat, z))
        points, by_area = tuple((x, y, z) for x, y in flat.points), not self.joint.bars(flat.field).diameter
        self.bars.append(Bar(flat.field, points, flat.diameter, by_area, flat.headed))

    def _gaps(self, field: str, places: Sequence[Place], diameter: float, least: float) -> None:
        for a, b in pairwise(places):
            if (gap := math.dist(a, b) - diameter) < least - 0.5:
                clear, needed = Quantity(max(gap, 0), "mm"), Quantity(least, "mm")
                middle = (a[0] + b[0]) / 2, (a[1] + b[1]) / 2, (a[2] + b[2]) / 2
                return self._say(remarks.CROWDED(bars=FieldName(field), gap=clear, least=needed), middle)

    def _section(self, field: str, x: float, z: float) -> list[tuple[str, float, float, float]]:
        """The field, x, z and diameter of each bar of a column whose corner bars are at ± ``x`` and ± ``z``."""
        joint, found = self.joint, []
        usual, gap = min(joint.column_cover / 2.2, 32), joint.layer_gap or 0.0
        rows = [
            (field, sizes, [(side * (x - i * gap), across) for across in evenly(len(sizes), -z, z)])
            for i, sizes in enumerate(self._layers(field, usual))
            for side in (1, -1)
        ]
        mid = sorted(size for sizes in self._layers("column_mid_bars", usual, multiple=2) for size in sizes)
        inner = min(abs(places[0][0]) for _, _, places in rows)
        for side, sizes in ((1, mid[::2]), (-1, mid[1::2])):
            line = [(along, side * z) for along in evenly(len(sizes) + 2, -inner, inner)]
            rows += [("column_mid_bars", sizes, line)] * bool(sizes)
        for name, sizes, places in rows:
            own = places if name == field else places[1:-1]
            found += [(name, *place, size) for place, size in zip(own, sizes, strict=True)]
            self._gaps(name, [(a, 0, b) for a, b in places], max(sizes), max(COLUMN_GAP, 1.5 * max(sizes)))
        return found

    def _columns(self) -> None:
        joint, x, y, z = self.joint, self.x, self.y, self.joint.column_width / 2
        foot, top = self.soffit - self.stub / 2, y + self.stub / 2
        self.concrete.append(((-x, foot, -z), (x, y, z)))
        self.core = x - joint.column_cover, max(z - joint.column_cover, z / 2)
        self.lower = self._section("column_bars", *self.core)
        self.thickest = self.lower[0][3]
        self._ties(self.core, self.soffit, foot, self.thickest)
        if joint.columns == 1:
            return self._roof_bars(foot)
        up_x, up_z = (joint.upper_column_depth or 2 * x) / 2, (joint.upper_column_width or 2 * z) / 2
        self.concrete.append(((-up_x, y, -up_z), (up_x, top, up_z)))
        corner = up_x - joint.column_cover, max(up_z - joint.column_cover, up_z / 2)
        upper = self._section("upper_column_bars" if joint.upper_column_bars else "column_bars", *corner)
        self._ties(corner, y, top, upper[0][3])
        for field, a, b, size in self.lower:
            end = top if any(bar[1:] == (a, b, size) for bar in upper) else y - joint.beam_cover / 2
            self._place(_Flat(field, ((a, foot), (a, end)), size), b)
        for field, a, b, size in upper:
            if not any(bar[1:] == (a, b, size) for bar in self.lower):
                meets = any(math.dist((a, b), bar[1:3]) < (size + bar[3]) / 2 for bar in self.lower)
                end = y if abs(a) > x or abs(b) > z else y - joint.beam_cover / 2 if meets else self.soffit
                self._place(_Flat(field, ((a, top), (a, end)), size), b)
                self._say(remarks.STEPPED())

    def _roof_bars(self, foot: float) -> None:
        """Hooks turn inward. Under the right face's lie the left's, then a second layer's, then the mid bars' ends."""
        joint, length = self.joint, self.joint.column_anchorage_length or 0.0
        for field, a, b, size in self.lower:
            line = [(length, 0.0)]
            if joint.anchorage == "hooked":
                self._say(remarks.ROOF())
                reach = length - (self.core[0] - abs(a)) - size * (a < 0 and hook(0, size)[-1][1] > -a)
                line = [(length - 3 * self.thickest, 0.0)] if field == "column_mid_bars" else hook(reach, size)
            points = ((a, foot), *((a - math.copysign(aside, a), self.soffit + along) for along, aside in line))
            flat = _Flat(field, points, size, joint.anchorage == "headed")
            if hits := [(*at, b) for (low, high), at in self._taken([flat]).items() if low < b < high]:
                self._say(remarks.MEET(bars=FieldName(field)), *hits)
            self._place(flat, b)

    def _beams(self) -> None:
        joint, z, half = self.joint, self.joint.eccentricity, self.joint.beam_width / 2
        self.half = max(half - joint.beam_cover, half / 2)
        """From the beam's centre line to its outer bars."""
        for side, depth in self.beams.items():
            ends = sorted((-side * self.x, side * (self.x + self.stub)))
            self.concrete.append(((ends[0], self.y - depth, z - half), (ends[1], self.y, z + half)))
        for face, up in (("beam_top_bars", 1), ("beam_bottom_bars", -1)):
            left = f"left_{face}" if joint.beams == 2 and getattr(joint, f"left_{face}") else face
            fields, usual = {1: face, -1: left}, min(joint.beam_cover / 2.2, 32)
            for i, pair in enumerate(zip_longest(*(self._layers(fields[side], usual) for side in self.beams))):
                inset = joint.beam_cover + i * (joint.layer_gap or 0.0)
                rows = [
                    [self._beam_bar(face, fields[side], side, i, level, size) for size in sizes]
                    for (side, depth), sizes in zip(self.beams.items(), pair, strict=True)
                    for level in [self.y - inset if up > 0 else self.y - depth + inset]
                    if sizes
                ]
                for row in self._joined(face, rows):
                    self._thread(row)
        thickest = max(flat.diameter for flat, _ in self._placed if "beam" in flat.field)
        for side, depth in self.beams.items():
            loop = hoop((self.half, depth / 2 - joint.beam_cover), self.tie, thickest)
            for along in evenly(4, self.x + 0.1 * self.stub, self.x + 0.85 * self.stub):
                points = tuple((side * along + c, self.y - depth / 2 + b, z + a) for a, b, c in loop)
                self.bars.append(Bar("stirrups", points, self.tie, assumed=True))

    def _stop(self, face: str) -> float | None:
        """How far a face's bars reach into the joint, if they are said to end in it."""
        length = self.joint.anchorage_length(face)
        return None if self.joint.beams == 2 and (length or math.inf) > 0.999 * 2 * self.x else length

    def _beam_bar(self, face: str, field: str, side: int, layer: int, level: float, size: float) -> _Flat:
        """A bar of one beam that ends in the joint. Its hook turns toward the beam's other face."""
        joint, is_top = self.joint, face == "beam_top_bars"
        far_side = self.x + self.core[0] - self.thickest
        length, knee = self._stop(face) or far_side, joint.shape == "knee" and is_top
        end = "hooked" if knee else joint.anchorage or ("straight" if self._stop(face) else "hooked")
        line = [(length, 0.0)]
        if end == "hooked":
            room = self.beams[side] - 2 * joint.beam_cover
            overlaps = joint.shape == "knee" or 2 * hook(0, size)[-1][1] > room
            above = joint.bars("beam_top_bars").diameter or size
            top = self._stop("beam_top_bars") or far_side
            nested = min(length, top - above) if not is_top and overlaps and abs(length - top) < above else length
            reach = nested - layer * (joint.layer_gap or 0.0)
            line = hook(reach, size, tail=(level - self.soffit) * knee)
            if reach < length and (joint.beams == 1 or self._stop(face)):
                self._say(remarks.NESTED())
        points = [(side * (self.x - along), level + (-aside if is_top else aside)) for along, aside in line]
        return _Flat(field, ((side * (self.x + self.stub), level), *points), size, end == "headed")

    def _joined(self, face: str, rows: list[list[_Flat]]) -> list[list[_Flat]]:
        """Two beams' layers as one, in which as many bars run through as can; or apart, if none can."""
        if self.joint.beams == 1 or self._stop(face):
            return rows
        fewer, more = min(rows, key=len), max(rows[::-1], key=len)
        spare = [bar.diameter for bar in fewer if len(rows) == 2 and bar.points[0][1] == more[0].points[0][1]]
        row = list(more)
        for i in sorted(range(len(row)), key=lambda i: min(i, len(row) - 1 - i)):
            if row[i].diameter in spare:
                spare.remove(row[i].diameter)
                x, level = row[i].points[0]
                row[i] = _Flat(row[i].field, ((x, level), (-x, level)), row[i].diameter)
        joined = [row] if row != more and not spare else rows
        if joined is rows or len(fewer) < len(more):
            self._say(remarks.UNLIKE())
        return joined

    def _taken(self, row: list[_Flat]) -> dict[Point, Point]:
        """Each range of z in which one of these would meet a bar that is there already, and at what x and y."""
        taken = {}
        for flat, (other, across) in product(dict.fromkeys(row), self._placed):
            gap, at = self._nearest(flat.points, other.points)
            if gap < (touching := (flat.diameter + other.diameter) / 2) - 0.5:
                aside = math.sqrt(touching**2 - gap**2)
                taken[across - aside, across + aside] = at
        return taken

    def _thread(self, row: list[_Flat]) -> None:
        """Lay a layer across the beam, clear of every bar that is there already, or say why it cannot be."""
        size, field, z = max(bar.diameter for bar in row), FieldName(row[0].field), self.joint.eccentricity
        low, high, least = z - self.half, z + self.half, max(BEAM_GAP, size)
        taken = self._taken(row)
        places = threaded(len(row), low, high, size + least, list(taken))
        if places is None:
            places, said = evenly(len(row), low, high), len(self.trouble)
            self._gaps(field, [(*row[0].points[0], place) for place in places], size, least)
            if len(self.trouble) == said:
                hits = [(*at, place) for (a, b), at in taken.items() for place in places if a < place < b]
                self._say(remarks.BLOCKED(bars=field, count=len(row), least=Quantity(least, "mm")), *sorted(hits))
        if beyond := [(self.x, row[0].points[0][1], place) for place in places if abs(place) > self.core[1] + 0.5]:
            self._say(remarks.OUTSIDE_CORE(bars=field), *beyond)
        for flat, place in zip(row, places, strict=True):
            self._place(flat, place)

    def _ties(self, corner: Point, start: float, end: float, bar: float) -> None:
        loop = hoop(corner, self.tie, bar)
        for turn, level in ((1, start + 0.2 * (end - start)), (-1, start + 0.7 * (end - start))):
            self.bars.append(Bar("ties", tuple((turn * a, level + c, turn * b) for a, b, c in loop), self.tie, True))

    def _hoops(self) -> None:
        """Every leg is drawn: two in each set's hoop, and the rest as cross-ties, which turn end for end."""
        joint, usual = self.joint, max(self.tie, math.sqrt(self.joint.bars("hoops").area / 30))
        if not (sizes := [size for layer in self._layers("hoops", usual, multiple=2) for size in layer]):
            return
        legs, size = len(sizes), sizes[0]
        assumed = not joint.bars("hoops").diameter
        levels = [flat.points[0][1] for flat, _ in self._placed if "beam" in flat.field]
        top = min(flat.points[0][1] for flat, _ in self._placed if "top" in flat.field)
        bottom = min(levels) + (len(joint.bars("beam_bottom_bars").layers) - 1) * (joint.layer_gap or 0.0)
        if joint.hoop_legs:
            sets = round(legs / joint.hoop_legs)
        elif joint.hoop_spacing:
            sets = math.ceil(joint.g_b * joint.beam_depth / joint.hoop_spacing - 1e-9)
        else:  # the fewest legs to a set that leave a hand's room between sets
            sets = next((legs // n for n in range(2, 9) if (top - bottom) / (legs // n + 1) > 6 * size), legs // 8)
        sets = max(1, min(sets, legs // 2))
        spacing = joint.hoop_spacing or (top - bottom) / (sets + 1)
        if not (joint.hoop_legs and joint.hoop_spacing):
            self._say(remarks.SETS(legs=legs, sets=sets, spacing=Quantity(spacing, "mm")))
        middle, half = (top + bottom) / 2, spacing * (sets - 1) / 2
        if half > (top - bottom) / 2:
            self._say(remarks.NO_ROOM(sets=sets, spacing=Quantity(spacing, "mm")), (self.x, top, self.core[1]))
            half = (top - bottom) / 2
        places = evenly(sets, middle - half, middle + half)
        self._gaps("hoops", [(0, level, self.core[1]) for level in places], size * (1 + (legs > 2 * sets)), BEAM_GAP)
        loop, tie = hoop(self.core, size, self.thickest), cross_tie(self.core[0], size, self.thickest)
        held = sorted({b for _, a, b, _ in self.lower if a == self.core[0]})
        for i, level in enumerate(places):
            turn, ties = (-1) ** i, legs // sets + (i < legs % sets) - 2
            self.bars.append(Bar("hoops", tuple((turn * a, level + c, turn * b) for a, b, c in loop), size, assumed))
            lines = held if ties <= len(held) - 2 else evenly(ties + 2, -self.core[1], self.core[1])
            for share in evenly(ties + 2, 0, len(lines) - 1)[1:-1]:
                z = lines[int(share + 0.5)]
                points = tuple((turn * a, level + size, z - math.copysign(1, z) * b) for a, b in tie)
                self.bars.append(Bar("hoops", points, size, assumed))

    def _transverse_beams(self, count: int) -> None:
        """As deep as the beam. Their bars pass inside the beam's, and between the column's."""
        joint, z = self.joint, self.joint.column_width / 2
        half = (joint.aci_transverse_width or min(joint.beam_width, 1.5 * self.x)) / 2
        size = max(flat.diameter for flat, _ in self._placed if "beam" in flat.field)
        back, front, wide = -z - self.stub, z + self.stub if count == 2 else z, max(half - joint.beam_cover, half / 2)
        self.concrete.append(((-half, -self.y, back), (half, self.y, front)))
        taken = [(a - (size + bar) / 2, a + (size + bar) / 2) for _, a, _, bar in self.lower]
        high = max(self.y - joint.beam_cover - size, size)
        for a in threaded(3, -wide, wide, 2 * size, taken) or evenly(3, -wide, wide):
            end = front if count == 2 else self.core[1]
            self.bars += [Bar("transverse_beams", ((a, b, back), (a, b, end)), size, True) for b in (high, -high)]

    def _slab(self) -> None:
        """Its bars lie at the level of the beam's top bars, half on each side."""
        joint, z = self.joint, self.joint.column_width / 2
        sizes = [size for layer in self._layers("slab_bars", self.tie) for size in layer]
        left, right = -self.x - self.stub * (joint.beams - 1), self.x + self.stub
        edges = {side: max(z, side * joint.eccentricity + joint.beam_width / 2) for side in (1, -1)}
        thickness, level = max(2 * joint.beam_cover, joint.beam_depth / 5), self.y - joint.beam_cover
        self.concrete.append(
            ((left, self.y - thickness, -edges[-1] - self.stub), (right, self.y, edges[1] + self.stub))
        )
        start = left + joint.column_cover * (joint.beams == 1)
        for side, its in ((-1, sizes[::2]), (1, sizes[1::2])):
            for i, size in enumerate(its):
                across = side * (edges[side] + self.stub * (i + 0.5) / len(its))
                self._place(_Flat("slab_bars", ((right, level), (start, level)), size), across)


def _sizes(layer: Layer, count: int) -> list[float]:
    """The diameters of a layer's bars, thickest first. Of several sizes, only the extremes are known."""
    large, small = layer.diameter, layer.smallest
    if not (large and small):
        return [math.sqrt(4 * layer.area / count / math.pi)] * count
    thick = round((4 * layer.area / math.pi - count * small**2) / (large**2 - small**2)) if large > small else count
    return [large if i < thick else small for i in range(count)]
