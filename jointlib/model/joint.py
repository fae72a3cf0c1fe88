"""The description of a joint, for all four shapes."""

from dataclasses import dataclass
from functools import cached_property
from inspect import cleandoc
from typing import Any, Literal

from .bars import Bars, parse_bars
from .errors import JointError
from .fields import AS_BUILT, BAR_FIELDS, FIELDS, Inputs
from .fields import Shape as Shape
from .rules import normalise_and_check
from .section import Section, SteelLayer

Direction = Literal["positive", "negative", "opening", "closing"]


@dataclass(frozen=True, kw_only=True)
class Joint(Inputs):
    """A beam-column joint and its members out to their inflection points, in N, mm and MPa.

    Bars are a designation (``"4-D13"``, ``"5+2-D13"``, ``"4-#8"``, ``"3-20mm"``) or an area in mm². Impossible input
    raises ``JointError``, with every fault in its ``problems``.
    """

    def __post_init__(self) -> None:
        normalise_and_check(vars(self))

    def replace(self, **changes: Any) -> "Joint":
        """A copy with some fields changed, validated afresh."""
        values = vars(self)  # as dataclasses.replace, in half its time
        return type(self)(**{field: values[field] for field in self.__dataclass_fields__} | changes)

    @property
    def directions(self) -> tuple[Direction, Direction]:
        """The two directions of sway. In ``positive`` and ``closing`` the (right) beam's top bars are in tension."""
        return ("opening", "closing") if self.shape == "knee" else ("positive", "negative")

    def direction(self, direction: str | None = None) -> Direction:
        """``direction`` if this shape has it; the first of ``directions`` for None."""
        for known in self.directions:
            if direction in (known, None):
                return known
        raise JointError("direction", direction, f"must be {' or '.join(self.directions)} for this shape")

    @property
    def beams(self) -> int:
        """m_b: how many beams frame in."""
        return 2 if self.shape in ("interior", "tee") else 1

    @property
    def columns(self) -> int:
        """m_c: how many columns frame in."""
        return 2 if self.shape in ("interior", "exterior") else 1

    @cached_property
    def as_built(self) -> bool:
        """Whether it has anything that the thesis's joints lack, such as a slab. Only ``assess`` reads those inputs."""
        by_face = self.shape == "exterior" and self.beam_top_anchorage_length is not None
        unlike = self.axial_load_negative is not None or any(map(vars(self).get, AS_BUILT))
        return by_face or unlike or (self.anchorage == "straight" and self.shape != "interior")

    def load(self, direction: Direction) -> float:
        """N_c in one direction of sway, N."""
        second = self.axial_load_negative
        return self.axial_load if second is None or direction == self.directions[0] else second

    def anchorage_length(self, bars: str) -> float | None:
        """How far ``"beam_top_bars"``, ``"beam_bottom_bars"`` or ``"column_bars"`` reach into the joint, if given."""
        if bars == "column_bars":
            return self.column_anchorage_length
        own = self.beam_top_anchorage_length if bars == "beam_top_bars" else self.beam_bottom_anchorage_length
        return own or self.beam_anchorage_length

    @property
    def volume(self) -> float:
        """b_c D_c D_b, mm³. The thesis divides moments by it to compare joints of different sizes."""
        return self.column_width * self.column_depth * self.beam_depth

    def beam_shear(self, moment: float) -> float:
        """V_b in each beam (N) when the moments summed at the node are ``moment`` (N·mm)."""
        return moment / (self.beams * self.span / 2)

    def storey_shear(self, moment: float) -> float:
        """V_c in each column (N) when the moments summed at the node are ``moment`` (N·mm)."""
        return moment / (self.columns * self.height / 2)

    def bars(self, field: str) -> Bars:
        """The parsed bars of a field, such as ``"column_bars"``."""
        return self._bars[field]

    @cached_property
    def _bars(self) -> dict[str, Bars]:
        return {field: parse_bars(getattr(self, field), field) for field in BAR_FIELDS}

    def inset(self, field: str) -> float:
        """From the nearer face to the centroid of the beam's top or bottom bars, or of the column's bars, mm."""
        cover = self.column_cover if field == "column_bars" else self.beam_cover
        return self.bars(field).centroid(cover, self.layer_gap or 0.0)

    @cached_property
    def g_b(self) -> float:
        """Distance between the centroids of the beam's top and bottom bars, over the beam's depth."""
        return 1 - (self.inset("beam_top_bars") + self.inset("beam_bottom_bars")) / self.beam_depth

    @cached_property
    def g_c(self) -> float:
        """Distance between the centroids of the bars of the two column faces, over the column's depth."""
        return 1 - 2 * self.inset("column_bars") / self.column_depth

    def beam_tension_area(self, direction: Direction) -> float:
        """A_b in mm²: one beam's tension bars. Two beams pull the top and bottom bars at once, so it is their mean."""
        top, bottom = self.bars("beam_top_bars").area, self.bars("beam_bottom_bars").area
        if self.beams == 2:
            return (top + bottom) / 2
        return top if direction in ("positive", "closing") else bottom

    def beam_compression_area(self, direction: Direction) -> float:
        """One beam's bars on its compression side, mm²."""
        both = self.bars("beam_top_bars").area + self.bars("beam_bottom_bars").area
        return both - self.beam_tension_area(direction)

    @property
    def column_yield_force(self) -> float:
        """T_cy: the bars of one column face at yield, N."""
        return self.bars("column_bars").area * self.column_fy

    @property
    def mid_bar_yield_force(self) -> float:
        """T_my: all the column's mid bars at yield, N."""
        return self.bars("column_mid_bars").area * self.column_fy

    @property
    def hoop_yield_force(self) -> float:
        """T_hy: all the joint's hoop legs at yield, N."""
        return self.bars("hoops").area * (self.hoop_fy or 0.0)

    @property
    def hoop_ratio(self) -> float:
        """p_jw: the hoop legs' area over b_c g_b D_b, as a fraction."""
        return self.bars("hoops").area / (self.column_width * self.g_b * self.beam_depth)

    @property
    def axial_ratio(self) -> float:
        """N_c / (b_c D_c f_c)."""
        return self.axial_load / (self.column_width * self.column_depth * self.fc)

    def beam_section(self, top_in_tension: bool) -> Section:
        """The beam's section, with depths from whichever face is in compression."""
        near, far = ("beam_bottom_bars", "beam_top_bars")[:: 1 if top_in_tension else -1]
        layers = self._two_faces(near, far, self.beam_cover, self.beam_depth)
        return Section(self.beam_width, self.beam_depth, tuple(layers), self.fc, self.beam_fy, self.steel_modulus)

    @cached_property
    def column_section(self) -> Section:
        """The column's section. Mid bars stand in pairs, evenly spaced; given as an area, on the axis."""
        depth, cover, mid = self.column_depth, self.column_cover, self.bars("column_mid_bars")
        layers = self._two_faces("column_bars", "column_bars", cover, depth)
        if mid.layers:
            rows = max(1, sum(layer.count or 0 for layer in mid.layers) // 2)
            pitch = (depth - 2 * cover) / (rows + 1)
            layers += [SteelLayer(cover + pitch * (row + 1), mid.area / rows) for row in range(rows)]
        return Section(self.column_width, depth, tuple(layers), self.fc, self.column_fy, self.steel_modulus)

    def _two_faces(self, near: str, far: str, cover: float, depth: float) -> list[SteelLayer]:
        gap = self.layer_gap or 0.0
        return [SteelLayer(cover + i * gap, layer.area) for i, layer in enumerate(self.bars(near).layers)] + [
            SteelLayer(depth - cover - i * gap, layer.area) for i, layer in enumerate(self.bars(far).layers)
        ]


# For help(), the manual, and whatever else looks for the fields on the class itself.
Joint.__annotations__ = Inputs.__annotations__
Joint.__doc__ = f"{cleandoc(Joint.__doc__ or '')}\n\n" + "".join(
    f":param {name}: {field.meaning}" + f" In {field.unit.removeprefix('k')}." * bool(field.unit) + "\n"
    for name, field in FIELDS.items()
)
