"""The frame's strength by virtual work: a check of the pushover that can be made by hand."""

from jointlib.building import Building, Node
from jointlib.building.fishbone import Joints
from jointlib.building.parts import parts_of
from jointlib.exhibits.common.working import Working
from jointlib.model.states import ratio_text, state_of
from jointlib.prose import num
from jointlib.views.panels import Table

_HEADER = ("Floor", "Left", "Middle", "Right")


def node_moment(building: Building, node: Node, joints: Joints) -> float:
    """What a node can carry in sway to the right, N·mm: the least of its strengths."""
    result = parts_of(building, node).results[0]
    return min(result.beam_moment, result.column_moment) if joints == "rigid" else result.moment


def strengths_table(building: Building) -> Table:
    """Each node's beams and joint in sway to the right, from the roof down."""
    rows = []
    for floor in reversed(building.floors):
        results = [parts_of(building, node).results[0] for node in floor]
        cells = (f"{num(r.beam_moment / 1e6, 0)} / {num((r.joint_moment or 0) / 1e6, 0)}" for r in results)
        rows.append((str(floor[0].floor), *cells))
    return Table(_HEADER, rows, "Beams / joint (kN·m)")


def states_table(building: Building) -> Table:
    """Each joint's ratio and state in its weaker direction of sway, from the roof down."""
    rows = []
    for floor in reversed(building.floors):
        ratios = (parts_of(building, node).joint_ratio for node in floor)
        rows.append((str(floor[0].floor), *(f"{ratio_text(ratio)}, {state_of(ratio)}" for ratio in ratios)))
    return Table(_HEADER, rows, "The joint's ratio, and its state")


def strength_working(building: Building, joints: Joints, drift: float) -> Working:
    """The base shear ``V`` when every storey leans by ``drift`` (rad). Its storeys and floors must be alike."""
    working = Working(n=len(building.floors), H=building.heights[0], W=sum(building.weights), R=drift)
    nodes = sum(node_moment(building, node, joints) for node in building.nodes)
    feet = sum(parts_of(building, node).column_strength[0] for node in building.floors[0])
    working.given("The nodes' strengths, summed", "M_n", nodes, "kN·m")
    working.given("The strengths of the columns' feet, summed", "M_f", feet, "kN·m")
    working.step("The height at which the sideways forces act", "h_V = (2*n + 1)*H/3", "mm")
    working.step("The height at which the weight acts", "h_W = (n + 1)*H/2", "mm")
    working.step("The base shear", "V = (M_n + M_f - W*h_W*R)/h_V", "kN")
    return working
