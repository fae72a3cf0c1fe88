"""The chapter's building: a plane frame of two bays, which the reader redesigns.

Every value here is assumed. The beams are designed for a share of the weight, and the columns for a multiple of them.
"""

from dataclasses import replace
from functools import lru_cache
from itertools import pairwise
from typing import Literal

from jointlib.building import Building, Node, Pushover, Response, el_centro
from jointlib.building.fishbone import Fishbone
from jointlib.building.history import shake_frame
from jointlib.building.layout import Unbuildable
from jointlib.building.parts import joint_side, parts_of
from jointlib.building.push import push_frame
from jointlib.building.springs import JointSpring
from jointlib.mechanics import members
from jointlib.model.errors import fault
from jointlib.model.joint import Joint
from jointlib.model.roots import find_root

SPAN, HEIGHT, WEIGHT = 7000.0, 3600.0, 400e3
"""A bay and a storey, mm, and what each joint carries, N."""
BASE_SHEAR = 0.25
"""The sideways force for which the beams are designed, over the building's weight."""
SECONDS = 10.0
"""How much of El Centro the explorer plays: its strong part."""
STOREYS, RATIO, HOOPS, SCALE = 4, 1.4, 0.003, 2.0
"""The building that the chapter starts from, and its factor on El Centro."""
PUSHED_TO = 0.04
"""The storey drift at which a pushover ends, rad."""
LEAST_STEEL = 0.005
"""On each face of a beam, over its section."""
_ANCHORAGE = 0.8  # of the depth of the member in which the bars end

Model = Literal["rigid", "hinging", "unyielding"]
"""An unyielding joint cracks and deforms as a hinging one does, but its bars never yield."""


@lru_cache(maxsize=32)
def frame_of(*, storeys: int = STOREYS, ratio: float = RATIO, hoops: float = HOOPS) -> Building:
    """Two bays, with columns ``ratio`` times as strong as the beams at every joint, and joints with this hoop ratio.

    The members keep one size all the way up. Each floor's beams have the bars that it needs under forces in proportion
    to height. A knee has that ratio when it opens.
    """
    forces = [2 * BASE_SHEAR * WEIGHT * floor / (storeys + 1) for floor in range(1, storeys + 1)]
    shears = [sum(forces[floor:]) for floor in range(storeys + 1)]
    moments = [(below + above) * HEIGHT / 2 for below, above in pairwise(shears)]
    plain = _sized(moments[0], hoops)
    nodes = []
    for floor, moment in enumerate(moments, 1):
        middle = _with_beams(plain, moment).replace(axial_load=WEIGHT * (storeys - floor))
        edge = middle.replace(
            shape="exterior",
            axial_load=middle.axial_load / 2,
            anchorage="headed",
            beam_anchorage_length=_ANCHORAGE * plain.column_depth,
        )
        if floor == storeys:
            length = _ANCHORAGE * plain.beam_depth
            middle = middle.replace(shape="tee", anchorage="headed", column_anchorage_length=length)
            edge = edge.replace(shape="knee", column_anchorage_length=length)
        middle, edge = (members.column_bars_for_ratio(joint, ratio) for joint in (middle, edge))
        for line, (joint, share) in enumerate(((edge, 0.5), (middle, 1.0), (edge, 0.5)), 1):
            nodes.append(Node(joint=joint, floor=floor, line=line, weight=share * WEIGHT))
    return Building(nodes)


def _sized(moment: float, hoops: float) -> Joint:
    """A joint whose beams need about 1.2 % of steel on each face for this moment, which the shear check allows."""
    depth = 10 * round(0.052 * moment ** (1 / 3) + 5)
    width, cover = 10 * round(0.065 * depth), 0.1 * depth
    return Joint(
        shape="interior",
        fc=30,
        beam_width=width,
        beam_depth=depth,
        beam_top_bars=LEAST_STEEL * width * depth,
        beam_bottom_bars=LEAST_STEEL * width * depth,
        beam_cover=cover,
        beam_fy=390,
        column_width=depth,
        column_depth=depth,
        column_bars=0.01 * depth * depth,
        column_cover=cover,
        column_fy=390,
        hoops=hoops * depth * (depth - 2 * cover),
        hoop_fy=295,
        span=SPAN,
        height=HEIGHT,
    )


@lru_cache(maxsize=64)
def _with_beams(plain: Joint, moment: float) -> Joint:
    """The joint with the beam bars that this moment at the node needs, or the least allowed."""

    def reinforced(area: float) -> Joint:
        return plain.replace(beam_top_bars=area, beam_bottom_bars=area)

    def surplus(area: float) -> float:
        return members.beam_moment(reinforced(area), "positive") - moment

    least = plain.bars("beam_top_bars").area
    return plain if surplus(least) >= 0 else reinforced(find_root(surplus, least, 5 * least, 1e-6))


def fishbone(building: Building, model: Model) -> Fishbone:
    """The undamaged frame, with this model of its joints."""
    frame = Fishbone(building, "rigid" if model == "rigid" else "hinging")
    if model == "unyielding":
        frame.links = [
            link._replace(spring=_unyielding(building, link.node)) if link.kind == "joint" else link
            for link in frame.links
        ]
    return frame


@lru_cache(maxsize=16)
def shaken(building: Building, model: Model, scale: float = SCALE, seconds: float = SECONDS) -> Response:
    """The building in the first ``seconds`` of El Centro, times ``scale``."""
    return shake_frame(fishbone(building, model), el_centro().until(seconds), scale=scale)


@lru_cache(maxsize=64)
def pushed(building: Building, joints: Model) -> Pushover:
    """The building pushed slowly to the right; ``JointError`` if the push could not be finished."""
    push = push_frame(fishbone(building, joints), PUSHED_TO)
    if not push.converged:
        raise Unbuildable(
            fault("push-lost", "with {joints} joints, a step of the push did not converge", joints=joints)
        )
    return push


def strength(building: Building, joints: Model) -> float:
    """The largest base shear of its pushover, N."""
    return max(pushed(building, joints).base_shears)


def strength_lost(building: Building, model: Model = "hinging") -> float:
    """The share of the rigid frame's strength that the frame with this model of its joints lacks."""
    return 1 - strength(building, model) / strength(building, "rigid")


def largest_drift(response: Response) -> float:
    """Of any storey, rad; ``JointError`` if the frame did not stand."""
    if response.peak_drift is None:
        raise Unbuildable(response.cautions[0])
    return max(response.peak_drift)


def _unyielding(building: Building, node: Node) -> JointSpring:
    """The joint's backbone as far as first yield, and then on along that secant."""
    sides = []
    for result in parts_of(building, node).results:
        side = joint_side(node, result)
        far = (100 * side.yield_point[0], 100 * side.yield_point[1])
        points = (*(point for point in side.backbone if point <= side.yield_point), far)
        sides.append(replace(side, backbone=points, yield_point=far))
    return JointSpring(*sides)
