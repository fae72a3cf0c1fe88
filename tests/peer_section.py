"""One of our sections, rebuilt in concreteproperties."""

from concreteproperties import stress_strain_profile as profiles
from concreteproperties.concrete_section import ConcreteSection
from concreteproperties.material import Concrete, SteelBar
from concreteproperties.pre import add_bar
from sectionproperties.pre.library import rectangular_section


def peer_section(section, bars_in_a_layer=4):
    """The compression face is on top. The stress block is written out afresh from ACI 318."""
    gamma = 0.85 if section.fc <= 28 else max(0.65, 0.85 - 0.05 * (section.fc - 28) / 7)
    block = profiles.RectangularStressBlock(section.fc, alpha=0.85, gamma=gamma, ultimate_strain=0.003)
    concrete = Concrete("concrete", 2.4e-6, profiles.ConcreteLinear(25e3), "grey", block, 3.0)
    steel = SteelBar("steel", 7.85e-6, profiles.SteelElasticPlastic(section.fy, section.steel_modulus, 1.0), "black")
    geometry = rectangular_section(d=section.depth, b=section.width, material=concrete)
    for depth, area in section.layers:
        for i in range(bars_in_a_layer):
            x = section.width * (i + 0.5) / bars_in_a_layer
            geometry = add_bar(geometry, area / bars_in_a_layer, steel, x, section.depth - depth)
    return ConcreteSection(geometry)
