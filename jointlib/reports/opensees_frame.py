"""A whole building as an OpenSeesPy script: the full frame, of which the fishbone is a simplification.

Its beams run from column to column with a hinge at each face, and its members stretch. All else is the fishbone's.
"""

import textwrap
from importlib.metadata import version
from itertools import accumulate

from ..building import Building, Motion, Node
from ..building.fishbone import Fishbone, Joints
from ..building.history import COLLAPSE_DRIFT, check_shaking, free_time
from ..building.layout import beam_sides, sway_directions
from ..building.newmark import rayleigh
from ..building.parts import doubts, joint_side, layout_notes, parts_of
from ..building.vibration import modes_of
from ..mechanics.hysteresis.spring import with_sides
from ..mechanics.practical.panel import concrete_modulus
from .opensees import DEFINE_SPRING, parameters, spring_for


def frame_cautions(building: Building, joints: Joints) -> tuple[str, ...]:
    """What ``jointlib shake`` would say of the same frame."""
    return (*doubts(building, joints)[0], *layout_notes(building))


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
            sides = [joint_side(node, result) for result in parts_of(building, node).results]
            spring = springs.setdefault(parameters(spring_for(with_sides(node.joint, *sides))), len(springs))
        rows.append(
            f"    dict({', '.join(f'{k}={v!a}' for k, v in (_fields(building, node) | {'spring': spring}).items())}),\n"
        )
    return _TEMPLATE.format(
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
    """One joint with its members, as the script's table has it."""
    joint, parts = node.joint, parts_of(building, node)
    lines = {other.line: other.joint.span for other in reversed(building.nodes)}
    left = [lines[line] for line in sorted(lines) if line <= node.line]
    clear, reach = (joint.span - joint.column_depth) / 2, joint.span / 2
    if joint.beams == 2:
        hogging, sagging = (joint.beam_section(top).flexure().moment for top in (True, False))
    else:
        at_node = dict(zip(sway_directions(building, node), parts.beam_strength, strict=True))
        ways = ("closing", "opening") if joint.shape == "knee" else joint.directions
        hogging, sagging = (at_node[joint.direction(way)] * clear / reach for way in ways)
    numbers = {
        "x": sum(left) - (left[0] + left[-1]) / 2,
        "weight": node.weight,
        "span": joint.span,
        "beam_depth": joint.beam_depth,
        "beam_EA": concrete_modulus(joint) * joint.beam_width * joint.beam_depth,
        "beam_EI": parts.beam_stiffness * clear**3 / (3 * joint.beams * reach**2),
        "hogging": hogging,
        "sagging": sagging,
        "column_depth": joint.column_depth,
        "column_EA": concrete_modulus(joint) * joint.column_width * joint.column_depth,
        "column_EI": parts.column_rigidity,
    }
    return {
        "name": node.name,
        "floor": node.floor,
        "line": node.line,
        "beams": beam_sides(building, node),
        **{key: _short(value) for key, value in numbers.items()},
        "column_strength": tuple(map(_short, parts.column_strength)),
    }


def _short(value: float) -> float:
    return float(f"{value:.7g}")


_TEMPLATE = '''\
# A reinforced-concrete plane frame with {joints} joints, written by jointlib {version}. Units: N, mm, s and rad.
# The joints' springs are after F. Kusuhara, doctoral thesis, University of Tokyo, 2016, chapter 6; the frame is ours.
#
# Run this file to shake the frame, or import it and call build() to get the model under its own weight.
# The members are elastic between the joints' faces, with a hinge at each end that follows Clough's rule.
# Strengths are those at the table's axial loads. Nothing loses strength, and no weight bends the beams.
# A beam that meets no other joint ends on a roller at half its span.

import itertools
import math
import sys

import openseespy.opensees as ops

CAUTIONS = [
{cautions}]

# The ground, and each floor above it.
LEVELS = {levels}

# beams: whether there is one to the left, and one to the right. hogging, sagging: a beam's strengths at the face.
# column_strength: at the face, in sway to the right and to the left. spring: which of SPRINGS; None if rigid.
JOINTS = [
{rows}]

# Dashpots, N*s/mm, from each floor to the ground and across each storey: {damping:g} % of critical in the first mode.
TO_GROUND = {to_ground}
ACROSS = {across}

FISHBONE_PERIOD = {period:.4f}
COLLAPSE_DRIFT = {collapse}
HINGE_SHARE = 0.5  # of a member's flexibility in sway that is moved into its hinges; their sum is exact
STIFF = 1000.0  # how much stiffer a member is inside a joint


def build():
    """Make the model and put its weight on it. Returns the node that carries each floor's mass, from the first up."""
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.geomTransf("Linear", linear := 1)
    ops.geomTransf("PDelta", leaning := 2)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    tags = itertools.count(1)

    def node(x, y, fixed=None):
        ops.node(tag := next(tags), x, y)
        if fixed:
            ops.fix(tag, *fixed)
        return tag

    ops.uniaxialMaterial("Elastic", pin := next(tags), 100 * max(j["column_EA"] / j["beam_depth"] for j in JOINTS))

    def spring(outer, law, stiffness):
        """A node pinned to `outer`. The law's rotation is positive when the new node turns further clockwise."""
        inner = node(*ops.nodeCoord(outer))
        ops.element("zeroLength", next(tags), inner, outer, "-mat", pin, pin, law, "-dir", 1, 2, 6)
        ops.mass(inner, 0.0, 0.0, 1e-8 * stiffness)  # a trace of inertia, so that a shorter step converges better
        return inner

    def hinge(outer, stiffness, positive, negative):
        points = []
        for sign, moment in ((1, positive), (-1, negative)):  # level, but for a trace of hardening
            points += [sign * value for value in (moment, moment / stiffness, 1.01 * moment, 1.0, 1.02 * moment, 2.0)]
        ops.uniaxialMaterial("Hysteretic", law := next(tags), *points, 1.0, 1.0, 0.0, 0.0, 0.0)
        return spring(outer, law, stiffness)

    def face(centre, dx, dy, EA, EI, axes):
        x, y = ops.nodeCoord(centre)
        end = node(x + dx, y + dy)
        ops.element("elasticBeamColumn", next(tags), centre, end, EA, 1.0, STIFF * EI, axes)
        ops.mass(end, 0.0, 0.0, 1e-8 * EI / abs(dx + dy))
        return end

    def member(faces, strengths, EA, EI, axes):
        stiffness = 6 * EI / math.dist(*map(ops.nodeCoord, faces)) / HINGE_SHARE
        ends = [hinge(end, stiffness, *strength) for end, strength in zip(faces, strengths)]
        near, far = (6 * factor / ((2 - HINGE_SHARE) ** 2 - 1) for factor in (2 - HINGE_SHARE, 1))
        ops.element("ModElasticBeam2d", next(tags), *ends, EA, 1.0, EI, near, near, far, axes)

    # Each floor is rigid in its plane. Its mass and its dashpots are on a node of its own.
    ground = node(0.0, 0.0, (1, 1, 1))
    floors = [node(0.0, 0.0, (0, 1, 1)) for _ in LEVELS[1:]]
    for number, (below, floor) in enumerate(zip([ground, *floors], floors), 1):
        ops.mass(floor, sum(j["weight"] for j in JOINTS if j["floor"] == number) / 9806.65, 0.0, 0.0)
        for other, dashpots in ((ground, TO_GROUND), (below, ACROSS)):
            ops.uniaxialMaterial("Elastic", law := next(tags), 0.0, dashpots[number - 1])
            ops.element("zeroLength", next(tags), other, floor, "-mat", law, "-dir", 1)

    # The columns meet at one node and the beams at another, with the joint's spring between the two.
    joints = {{(j["floor"], j["line"]): j for j in JOINTS}}
    columns, beams = {{}}, {{}}
    for place, j in joints.items():
        columns[place] = beams[place] = node(j["x"], LEVELS[j["floor"]])
        if j["spring"] is not None:
            law = define_spring(next(tags), SPRINGS[j["spring"]])
            columns[place] = spring(beams[place], law, j["beam_EI"] / j["column_depth"])
        ops.equalDOF(floors[j["floor"] - 1], columns[place], 1)
        ops.load(columns[place], 0.0, -j["weight"], 0.0)

    for (floor, line), j in joints.items():
        section, below = (j["column_EA"], j["column_EI"], leaning), joints.get((floor - 1, line))
        top = face(columns[floor, line], 0.0, -j["beam_depth"] / 2, *section)
        if below:
            foot = face(columns[floor - 1, line], 0.0, below["beam_depth"] / 2, *section)
        else:
            foot = node(j["x"], 0.0, (1, 1, 1))
        member((foot, top), ((below or j)["column_strength"], j["column_strength"]), *section)

        for side in (-1, 1):
            other = joints.get((floor, line + side))
            met = other is not None and other["beams"][side < 0]
            if not j["beams"][side > 0] or (met and side < 0):
                continue
            near = face(beams[floor, line], side * j["column_depth"] / 2, 0.0, j["beam_EA"], j["beam_EI"], linear)
            strengths = (j["hogging"], j["sagging"])[::side]  # a beam that turns clockwise from its left end hogs there
            if met:
                section = (j["beam_EA"], 2 / (1 / j["beam_EI"] + 1 / other["beam_EI"]), linear)
                far = face(beams[floor, line + 1], -other["column_depth"] / 2, 0.0, *section)
                member((near, far), (strengths, (other["sagging"], other["hogging"])), *section)
            else:
                end = hinge(near, 6 * j["beam_EI"] / (j["span"] - j["column_depth"]) / HINGE_SHARE, *strengths)
                roller = node(j["x"] + side * j["span"] / 2, LEVELS[floor], (0, 1, 0))
                EI = j["beam_EI"] / (1 - HINGE_SHARE)
                ops.element("elasticBeamColumn", next(tags), end, roller, j["beam_EA"], 1.0, EI, linear)

    choose_solver()
    ops.integrator("LoadControl", 0.1)
    ops.analysis("Static")
    if ops.analyze(10):
        sys.exit("The frame did not converge under its own weight.")
    ops.loadConst("-time", 0.0)
    return floors


def choose_solver():
    ops.wipeAnalysis()
    ops.constraints("Plain")  # Transformation does not recover from a step that fails
    ops.numberer("RCM")
    ops.system("ProfileSPD")
    ops.test("NormDispIncr", 1e-5, 20)
    ops.algorithm("Newton")


def advance(step):
    """One step, in quarters wherever it does not converge whole."""
    if ops.analyze(1, step):
        if step < 1e-6:
            sys.exit(f"The step at {{ops.getTime():.2f}} s did not converge.")
        for _ in range(4):
            advance(step / 4)


def shake(accelerations, step, scale=1.0, analysis_step={analysis_step}, free={free}):
    """The first period, and each storey's largest drift, for accelerations in mm/s2 and `free` seconds after them."""
    floors = build()
    period = 2 * math.pi / math.sqrt(ops.eigen(1)[0])
    ops.timeSeries("Path", 2, "-dt", step, "-values", *accelerations, "-factor", scale)
    ops.pattern("UniformExcitation", 2, 1, "-accel", 2)
    choose_solver()
    ops.integrator("HHT", 0.8)  # damps the chatter of the nodes that have almost no mass
    ops.analysis("Transient")
    peaks = [0.0] * len(floors)
    for _ in range(round((step * (len(accelerations) - 1) + free) / analysis_step)):
        advance(analysis_step)
        sways = [0.0, *(ops.nodeDisp(floor, 1) for floor in floors)]
        for i, peak in enumerate(peaks):
            peaks[i] = max(peak, abs(sways[i + 1] - sways[i]) / (LEVELS[i + 1] - LEVELS[i]))
        if max(peaks) > COLLAPSE_DRIFT:
            sys.exit(f"Collapse at {{ops.getTime():.2f}} s, in storey {{peaks.index(max(peaks)) + 1}}.")
    return period, peaks


{define_spring}

# Each joint's law, as `jointlib export --name` describes it; positive in sway to the right.
SPRINGS = [
{springs}]

# The ground's acceleration, mm/s2.
MOTION_NAME, SCALE, STEP = {motion_name}, {scale!r}, {step!r}
ACCELERATIONS = [
{accelerations}
]

if __name__ == "__main__":
    period, peaks = shake(ACCELERATIONS, STEP, SCALE)
    print(f"{{MOTION_NAME!a}} times {{SCALE:g}}; period {{period:.3f}} s (the fishbone's is {{FISHBONE_PERIOD:.3f}} s)")
    for storey, peak in reversed(list(enumerate(peaks, 1))):
        print(f"storey {{storey}}: peak drift {{100 * peak:.3f}} %")
    for caution in CAUTIONS:
        print("caution:", ascii(caution)[1:-1])
'''
