"""The fishbone frame built in OpenSeesPy from nodes and elements, for the tests and the benchmark.

It shares the members' strengths and stiffnesses and the dashpots with jointlib, and none of its matrices, springs or
solving. Every spring follows Clough's rule, which both programs have.
"""

from itertools import accumulate, count

import openseespy.opensees as ops

from jointlib.building.fishbone import Fishbone
from jointlib.building.newmark import rayleigh
from jointlib.building.parts import joint_side, parts_of
from jointlib.building.springs import Hinge
from jointlib.building.vibration import modes_of

SHARE = 0.8  # of a column's flexibility that is in its hinges; jointlib takes another


def joint_law(building, node):
    """The stiffness at first yield, and the two strengths."""
    right, left = (joint_side(node, result) for result in parts_of(building, node).results)
    return {"stiffness": right.unloading_stiffness, "positive": right.backbone[-1][1], "negative": left.backbone[-1][1]}


def clough_frame(building, joints):
    """Our frame, with Clough's rule in place of each joint's own."""
    frame = Fishbone(building, joints)
    frame.links = [
        link._replace(spring=Hinge(**joint_law(building, link.node))) if link.kind == "joint" else link
        for link in frame.links
    ]
    return frame


def build(building, joints, damping=0.05):
    """Returns the node that carries each floor."""
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.geomTransf("Linear", 1)
    ops.geomTransf("PDelta", 2)
    tags, levels = count(1), [0.0, *accumulate(building.heights)]

    def node(y, fixed=(0, 0, 0), x=0.0):
        ops.node(tag := next(tags), x, y)
        if any(fixed):
            ops.fix(tag, *fixed)
        return tag

    def hinge(outer, inner, stiffness, positive, negative):
        """Anticlockwise is positive here, so the node that sway to the right turns further comes first."""
        points = [  # a hardening of 0.1 % at 0.1 rad keeps OpenSees's matrix from being singular
            [sign * value for value in (strength, strength / stiffness, 1.01 * strength, 1.0, 1.02 * strength, 2.0)]
            for sign, strength in ((1, positive), (-1, negative))
        ]
        ops.uniaxialMaterial("Hysteretic", law := next(tags), *points[0], *points[1], 1.0, 1.0, 0.0, 0.0, 0.0)
        ops.element("zeroLength", next(tags), inner, outer, "-mat", law, "-dir", 6)
        for end in (inner, outer):  # a trace of inertia, so that a shorter step helps Newton's method round a corner
            ops.mass(end, 0.0, 0.0, 1e-8 * stiffness)

    ground = node(0.0, (1, 1, 1))
    floors = [node(level, (0, 0, 1)) for level in levels[1:]]
    ours = clough_frame(building, joints)
    dashpots = rayleigh(ours, modes_of(ours, 1)[0], damping)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for i, (below, floor) in enumerate(zip([ground, *floors], floors, strict=False)):
        ops.mass(floor, building.weights[i] / 9806.65, 0.0, 0.0)
        ops.load(floor, 0.0, -building.weights[i], 0.0)
        ops.element("elasticBeamColumn", next(tags), below, floor, 1e6, 1e6, 1e-6, 2)  # leans, and does not bend
        for other, dashpot in ((ground, dashpots.floors[i]), (below, dashpots.storeys[i])):
            ops.uniaxialMaterial("Elastic", law := next(tags), 0.0, dashpot)
            ops.element("twoNodeLink", next(tags), other, floor, "-mat", law, "-dir", 2)

    centres = {}
    for here in building.nodes:
        parts, level = parts_of(building, here), levels[here.floor]
        below = building.at(here.floor - 1, here.line)
        centre = centres[here.floor, here.line] = beam_end = node(level, (0, 1, 0))
        ops.equalDOF(floors[here.floor - 1], centre, 1)
        if joints == "hinging":
            hinge(beam_end := node(level, (1, 1, 0)), centre, **joint_law(building, here))
        hinge(node(level, (1, 1, 1)), beam_end, parts.beam_stiffness, *parts.beam_strength)

        upper, lower = here.joint.beam_depth / 2, below.joint.beam_depth / 2 if below else 0.0
        length, rigidity = building.heights[here.floor - 1] - upper - lower, parts.column_rigidity
        ends = []
        for owner, y, hub in (
            (below or here, levels[here.floor - 1] + lower, centres.get((here.floor - 1, here.line))),
            (here, level - upper, centre),
        ):
            face = node(y, (0, 1, 0) if hub else (1, 1, 1))
            end = node(y, (0, 1, 0) if hub else (1, 1, 0))
            if hub:
                ops.element("elasticBeamColumn", next(tags), hub, face, 1.0, 1.0, 1e3 * rigidity, 1)
                ops.equalDOF(face, end, 1)
            hinge(face, end, 6 * rigidity / length / SHARE, *parts_of(building, owner).column_strength)
            ends.append(end)
        near, far = (6 * factor / ((2 - SHARE) ** 2 - 1) for factor in (2 - SHARE, 1))
        ops.element("ModElasticBeam2d", next(tags), *ends, 1.0, 1.0, rigidity, near, near, far, 1)

    choose_solver()
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    assert ops.analyze(1) == 0
    ops.loadConst("-time", 0.0)
    return floors


def choose_solver():
    ops.wipeAnalysis()
    ops.constraints("Plain")
    ops.numberer("RCM")
    ops.system("ProfileSPD")
    ops.test("NormDispIncr", 1e-6, 15)
    ops.algorithm("Newton")


def advance(step):
    if ops.analyze(1, step):
        assert step > 1e-6
        for _ in range(4):
            advance(step / 4)


def peak_drifts(building, joints, motion, scale, step, duration):
    floors = build(building, joints)
    ops.timeSeries("Path", 2, "-dt", motion.step, "-values", *motion.accelerations, "-factor", scale)
    ops.pattern("UniformExcitation", 2, 1, "-accel", 2)
    choose_solver()
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")
    peaks, heights = [0.0] * len(floors), building.heights
    for _ in range(round(duration / step)):
        advance(step)
        sways = [0.0, *(ops.nodeDisp(floor, 1) for floor in floors)]
        peaks = [max(peak, abs(sways[i + 1] - sways[i]) / heights[i]) for i, peak in enumerate(peaks)]
    return peaks
