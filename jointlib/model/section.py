"""Ultimate flexure of a rectangular section: plane sections, the ACI stress block, 0.3 % strain (thesis A1.1.1)."""

from dataclasses import dataclass
from typing import NamedTuple

from .errors import JointError
from .roots import find_root

BETA_3 = 0.85
"""β3: the height of the stress block over the concrete strength."""
ULTIMATE_STRAIN = 0.003
"""ε_u: the strain at which concrete crushes."""


def beta_1(fc: float) -> float:
    """β1: the depth of the stress block over the depth of the compression zone (ACI 318), ``fc`` in MPa."""
    return min(0.85, max(0.65, 0.85 - 0.05 * (fc - 28) / 7))


def axial_limits(gross_area: float, steel_area: float, fc: float, fy: float, modulus: float) -> tuple[float, float]:
    """The axial loads that leave no moment strength: pure tension (negative) and pure compression, N."""
    stress = min(fy, modulus * ULTIMATE_STRAIN)
    return -steel_area * fy, BETA_3 * fc * (gross_area - steel_area) + steel_area * stress


class SteelLayer(NamedTuple):
    """Bars ``depth`` mm below the compression face, with their ``area`` in mm²."""

    depth: float
    area: float


@dataclass(frozen=True)
class Flexure:
    """A section at its ultimate state."""

    moment: float
    """About mid-depth, N·mm."""
    neutral_axis: float
    """Depth below the compression face, mm."""
    block_depth: float
    """Depth of the stress block, mm."""
    concrete_force: float
    """Compression in the block, N."""
    bar_forces: tuple[float, ...]
    """For each layer of the section, N, tension positive."""


@dataclass(frozen=True)
class Section:
    """A rectangle with layers of bars, in mm and MPa. A ``Joint`` builds these from its validated fields."""

    width: float
    depth: float
    layers: tuple[SteelLayer, ...]
    fc: float
    fy: float
    steel_modulus: float = 200_000.0

    def axial_limits(self) -> tuple[float, float]:
        """Pure tension (negative) and pure compression, N."""
        steel = sum(layer.area for layer in self.layers)
        return axial_limits(self.width * self.depth, steel, self.fc, self.fy, self.steel_modulus)

    def flexure(self, axial_load: float = 0.0) -> Flexure:
        """The ultimate moment under ``axial_load`` (N, compression positive), with every layer of bars counted."""
        tension, compression = self.axial_limits()
        if not tension < axial_load < compression:
            rule = f"the section carries between {tension / 1e3:.0f} and {compression / 1e3:.0f} kN"
            raise JointError("axial_load", axial_load, rule)

        # t = c / (c + D) maps every neutral axis depth c, from nil to infinity, onto 0 to 1.
        def unbalanced(t: float) -> float:
            if t <= 0 or t >= 1:
                return (tension if t <= 0 else compression) - axial_load
            _, concrete, _, bars = self.forces(self.depth * t / (1 - t))
            return concrete - sum(bars) - axial_load

        t = min(max(find_root(unbalanced, 0.0, 1.0, 1e-12), 1e-12), 1 - 1e-12)
        neutral_axis = self.depth * t / (1 - t)
        block, concrete, moment, bars = self.forces(neutral_axis)
        moment += sum(force * (layer.depth - self.depth / 2) for force, layer in zip(bars, self.layers, strict=True))
        return Flexure(moment, neutral_axis, block, concrete, tuple(bars))

    def forces(self, neutral_axis: float) -> tuple[float, float, float, list[float]]:
        """Block depth, the concrete's force and moment about mid-depth, and the bar forces."""
        width, middle, fy = self.width, self.depth / 2, self.fy
        block = min(beta_1(self.fc) * neutral_axis, self.depth)
        area = width * block
        first_moment = area * (middle - block / 2)
        crushing_stress = self.steel_modulus * ULTIMATE_STRAIN
        bars = []
        for depth, steel in self.layers:
            stress = crushing_stress * (depth / neutral_axis - 1)
            bars.append(steel * (fy if stress > fy else -fy if stress < -fy else stress))
            # Bars displace concrete. As a strip across the width they do so gradually, and the force never jumps.
            displaced = (block - depth) * width + steel / 2
            if displaced > 0:
                displaced = min(displaced, steel)
                area -= displaced
                first_moment -= displaced * (middle - depth)
        return block, BETA_3 * self.fc * area, BETA_3 * self.fc * first_moment, bars
