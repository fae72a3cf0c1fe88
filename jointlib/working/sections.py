"""The working of a section's flexural strength."""

from typing import NamedTuple

from ..model.section import Section
from .steps import Sheet


class Materials(NamedTuple):
    """The symbols of the strengths that a section is worked at, and of its stress block's depth."""

    concrete: str
    steel: str
    block: str


def section_steps(
    s: Sheet,
    section: Section,
    m: str,
    name: str,
    axial: float,
    using: Materials | None = None,
    size: tuple[str, str] | None = None,
) -> None:
    """The moment ``name`` of a beam's (``m`` is b) or a column's (c) section, whose symbols may be a ``size``."""
    b, D = size or (f"b_{m}", f"D_{m}")
    f_c, f_y, beta = using or Materials("f_c", f"f_y{m}", "beta_1")
    state = section.flexure(axial)
    s.given("Neutral axis depth, by trial", "x_n", state.neutral_axis, "mm")
    s.step("Stress block", f"a = min({beta}*x_n, {D})", "mm", "§A1.1.1", state.block_depth)
    displacing = []
    for i, ((depth, area), force) in enumerate(zip(section.layers, state.bar_forces, strict=True), 1):
        what = f"Pull in {s.let(f'A_{i}', area, 'mm²')} of bars, {s.let(f'd_{i}', depth, 'mm')} deep"
        stress = f"max(-{f_y}, min({f_y}, E_s*eps_u*(d_{i}/x_n - 1)))"
        s.step(what, f"F_{i} = A_{i}*{stress}", "kN", "§A1.1.1", force)
        if (state.block_depth - depth) * section.width + area / 2 > 0:
            s.step("Concrete that they displace", f"A_d{i} = min(A_{i}, (a - d_{i})*{b} + A_{i}/2)", "mm²", "ours")
            displacing.append(i)
    layers = range(1, len(section.layers) + 1)
    net = "".join(f" - A_d{i}" for i in displacing)
    s.step("Push in the concrete", f"C = beta_3*{f_c}*({b}*a{net})", "kN", "§A1.1.1", state.concrete_force)
    s.step("Check: the axial force", "N = C" + "".join(f" - F_{i}" for i in layers), "kN", "", axial)
    holes = "".join(f" - A_d{i}*({D}/2 - d_{i})" for i in displacing)
    steel = "".join(f" + F_{i}*(d_{i} - {D}/2)" for i in layers)
    line = f"{name} = beta_3*{f_c}*({b}*a*({D} - a)/2{holes}){steel}"
    s.step("Moment at the joint's face", line, "kN·m", "§A1.1.1", state.moment)
