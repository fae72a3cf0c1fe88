"""A whole building as an OpenSeesPy script: the full frame, of which the fishbone is a simplification.

Its beams run from column to column with a hinge at each face, and its members stretch. All else is the fishbone's.
"""

import textwrap
from collections.abc import Iterator
from importlib.metadata import version
from itertools import accumulate

from ..building import Building, Motion, Node
from ..building.doubts import frame_cautions
from ..building.fishbone import Fishbone, Joints
from ..building.history import COLLAPSE_DRIFT, check_shaking, free_time
from ..building.layout import beam_sides, line_positions
from ..building.newmark import rayleigh
from ..building.parts import Parts, joint_side, own_beams, parts_of
from ..building.vibration import modes_of
from ..mechanics.hysteresis.spring import with_sides
from ..mechanics.members import beam_moments
from ..mechanics.practical.panel import concrete_modulus
from ..model.as_built import deepest
from ..model.joint import Joint
from .opensees import DEFINE_SPRING, parameters, spring_for, template


def frame_script(building: Building, motion: Motion, *, scale: float, damping: float, joints: Joints) -> str:
    """The text of a Python module, all ASCII. A user's names appear only as escaped strings."""
    check_shaking(motion, scale, damping)
    frame = Fishbone(building, joints)
    mode = modes_of(frame, count=1)[0]
    dashpots = rayleigh(frame, mode, damping)
    springs: dict[str, int] = {}
    rows = []
    for node in building.nodes:
        spring = None
        if joints == "hinging":
            right, left = (joint_side(node, result) for result in parts_of(building, node).results)
            spring = springs.setdefault(parameters(spring_for(with_sides(node.joint, right, left))), len(springs))
        rows.append(
            f"    dict({', '.join(f'{k}={v!a}' for k, v in (_fields(building, node) | {'spring': spring}).items())}),\n"
        )
    return template("frame.py").format(
        version=version("jointlib"),
        joints=joints,
        cautions="".join(f"    {caution!a},\n" for caution in frame_cautions(building, joints)),
        levels=list(accumulate(building.heights, initial=0.0)),
        rows="".join(rows),
        damping=100 * damping,
        to_ground=[_short(value) for value in dashpots.floors],
        across=[_short(value) for value in dashpots.storeys],
        period=mode.period,
        motion_name=ascii(motion.name),
        scale=scale,
        step=motion.step,
        analysis_step=min(0.005, float(f"{mode.period / 100:.1g}")),
        free=round(free_time(mode.period), 2),
        collapse=COLLAPSE_DRIFT,
        accelerations=textwrap.fill(
            ", ".join(f"{value:.7g}" for value in motion.accelerations),
            116,
            initial_indent=" " * 4,
            subsequent_indent=" " * 4,
        ),
        springs="".join(f"{text},\n" for text in springs),
        define_spring=DEFINE_SPRING,
    )


def _fields(building: Building, node: Node) -> dict[str, object]:
    """One joint with its members, as the script's table has it. A second beam or column is there only if it differs."""
    joint, parts = node.joint, parts_of(building, node)
    right, *left = _beams(joint, parts)
    numbers = {
        "x": line_positions(building)[node.line],
        "weight": node.weight,
        "beam_depth": deepest(joint, "beam"),
        **right,
        "column_depth": deepest(joint, "column"),
        "column_EA": concrete_modulus(joint) * joint.column_width * joint.column_depth,
        "column_EI": parts.column_rigidity,
    }
    lower, upper = (tuple(map(_short, pair)) for pair in (parts.column_strength, parts.upper_column_strength))
    return {
        "name": node.name,
        "floor": node.floor,
        "line": node.line,
        "beams": beam_sides(building, node),
        **{key: _short(value) for key, value in numbers.items()},
        "column_strength": lower,
        **({"left": left[0]} if left and left[0] != right else {}),
        **({"upper_strength": upper} if upper != lower else {}),
    }


def _beams(joint: Joint, parts: Parts) -> Iterator[dict[str, float]]:
    """The right beam, and then any left one."""
    ways = joint.directions[::-1] if joint.shape == "knee" else joint.directions
    for own, stiffness, (hogs, sags) in zip(own_beams(joint), parts.beam_stiffnesses, (ways, ways[::-1]), strict=False):
        clear, reach = (own.span - own.column_depth) / 2, own.span / 2
        beam = {
            "span": own.span,
            "beam_EA": concrete_modulus(joint) * own.beam_width * own.beam_depth,
            "beam_EI": stiffness * clear**3 / (3 * reach**2),
            "hogging": beam_moments(joint, hogs)[0] * clear / reach,
            "sagging": beam_moments(joint, sags)[-1] * clear / reach,
        }
        yield {key: _short(value) for key, value in beam.items()}


def _short(value: float) -> float:
    return float(f"{value:.7g}")
