"""Chapter 8's questions."""

from jointlib.building import Building, modes
from jointlib.building.parts import parts_of
from jointlib.exhibits.common.working import Working
from jointlib.model.bars import STEEL_DENSITY
from jointlib.prose import kN, kNm, num, percent
from jointlib.views.explorer import Slider, Values
from jointlib.views.questions import (
    Attempt,
    Challenge,
    Draw,
    MultipleChoice,
    Numerical,
    Prediction,
    Slip,
    question,
    require,
    right,
    wrong,
)

from .designs import HOOPS, RATIO, frame_of, shaken, strength, strength_lost
from .drawings import weak_joints
from .explorers import push_panels
from .working import node_moment, strength_working


@question("earthquake.beams-share", "What is left for the beams?")
def beams_share() -> Prediction:
    rigid, hinging = (shaken(frame_of(), model).energy for model in ("rigid", "hinging"))
    assert rigid and hinging
    require(hinging.beams / hinging.input < 0.2 * rigid.beams / rigid.input)
    return Prediction(
        ask=f"With rigid joints, the hinges in this frame's beams dissipate {percent(rigid.beams / rigid.input)} of "
        "the energy that this earthquake puts in. How much do they dissipate when the joints are free to hinge?",
        options=(
            wrong("About the same", "That is what the designer hopes. But a beam hinges only if its joint holds."),
            wrong(
                "About half as much",
                "Parts in a chain do not share their yielding. The weakest yields, and so shields the others.",
            ),
            right(
                "Less than a fifth as much",
                f"They dissipate {percent(hinging.beams / hinging.input)}. Most of the joints yield first, and "
                "their beams then never feel enough moment to hinge.",
            ),
        ),
        explorer="earthquake.shake",
        settings={},
        see="Most of the first building's blue dots have given way to red squares. Press Play to watch them appear.",
    )


@question("earthquake.period", "A softer frame swings more slowly")
def period(draw: Draw) -> Numerical:
    storeys, ratio = draw.pick(4, 2, 3, 5, 6), draw.pick(RATIO, 1.2, 1.6, 2.0)
    building = frame_of(storeys=storeys, ratio=ratio)
    rigid, hinging = (modes(building, joints=joints, count=1)[0].period for joints in ("rigid", "hinging"))
    added = (hinging / rigid) ** 2 - 1
    w = Working(T_r=rigid, a=added)
    w.step("The period with the joints' springs, in seconds", "T = T_r*sqrt(1 + a)")
    return Numerical(
        ask=f"A frame of {storeys} storeys has a period of {num(rigid, 3, 's')} with rigid joints. With springs at its "
        f"joints, the same forces make it sway {percent(added, 1)} further. What is its period then?",
        answer=hinging,
        unit="s",
        tolerance=0.01,
        slips=(
            Slip(rigid * (1 + added), "The period goes with the square root of the sway, not with the sway itself."),
            Slip(rigid**2 / hinging, "A softer frame swings more slowly, so its period is longer."),
        ),
        hints=("The period is 2π √(m/k), and the mass has not changed.", "The sway under given forces goes as 1/k."),
        working=w.lines,
        lesson="The joints have not even cracked yet. When they do, the period grows further.",
    )


@question("earthquake.floor-moment", "What one floor can carry")
def floor_moment(draw: Draw) -> Numerical:
    building = frame_of(storeys=draw.pick(4, 3, 5, 6), ratio=draw.pick(RATIO, 1.3, 1.25))
    nodes = building.floors[draw.pick(2, 1) - 1]
    edge, middle, _ = results = [parts_of(building, node).results[0] for node in nodes]
    assert edge.joint_moment and middle.joint_moment
    require(edge.governs == "joint" and middle.joint_moment > middle.beam_moment)
    w = Working()
    w.given("At each edge the joint is weakest", "M_e", edge.joint_moment, "kN·m")
    w.given("In the middle the beams are weakest", "M_m", middle.beam_moment, "kN·m")
    w.step("The floor", "M = 2*M_e + M_m", "kN·m")
    return Numerical(
        ask=f"A floor has three nodes. At each of the two edges, the beam can carry {kNm(edge.beam_moment, 0)} and the "
        f"joint {kNm(edge.joint_moment, 0)}. In the middle, the beams together can carry {kNm(middle.beam_moment, 0)} "
        f"and the joint {kNm(middle.joint_moment, 0)}. All are node moments, and the columns are stronger than the "
        "beams. What is the sum of the three nodes' strengths?",
        answer=sum(node_moment(building, node, "hinging") for node in nodes),
        unit="kN·m",
        tolerance=0.01,
        slips=(
            Slip(sum(r.beam_moment for r in results), "That is the designer's sum. The edge joints give way sooner."),
            Slip(
                sum(r.joint_moment or 0.0 for r in results),
                "The middle joint never reaches its strength, because its beams hinge first.",
            ),
            Slip(edge.joint_moment + middle.beam_moment, "There are two edges."),
        ),
        hints=("At a node the beams and the joint carry the same moment, so the weaker of them sets it.",),
        working=w.lines,
        lesson="A strong joint earns nothing back for a weak one. Each node is only as strong as its weakest part.",
    )


@question("earthquake.p-delta", "What the weight takes")
def p_delta(draw: Draw) -> Numerical:
    building, drift = frame_of(storeys=draw.pick(4, 3, 5, 6)), draw.pick(0.03, 0.02, 0.025, 0.04)
    upright, leaning = (strength_working(building, "hinging", lean) for lean in (0.0, drift))
    w = Working(**{name: leaning[name] for name in ("W", "R", "h_W", "h_V")})
    w.step("The base shear that is lost", "V_lost = W*h_W*R/h_V", "kN")
    lost = upright["V"] - leaning["V"]
    return Numerical(
        ask=f"A frame weighs {kN(w['W'])}, and its weight acts {num(w['h_W'] / 1e3, 1, 'm')} above the ground. The "
        f"sideways forces act {num(w['h_V'] / 1e3, 1, 'm')} above the ground. Every storey leans by "
        f"{percent(drift, 1)}. By how much does the leaning weight lower the base shear that the frame can carry?",
        answer=lost,
        unit="kN",
        slips=(
            Slip(w["W"] * drift, "That is so for one storey. Here the weight acts lower down than the forces do."),
            Slip(w["W"] * drift * w["h_V"] / w["h_W"], "The two heights have changed places."),
        ),
        hints=(
            "How far has the weight moved sideways, and what moment does it then have about the ground?",
            "What sideways force, at its own height, would have the same moment?",
        ),
        working=w.lines,
        lesson=f"That is {percent(lost / upright['V'])} of this frame's strength. The further it sways, the less it "
        "has left to bring it back.",
    )


@question("earthquake.closing-ratio", "How strong must the columns be?")
def closing_ratio() -> Prediction:
    lost = {ratio: strength_lost(frame_of(ratio=ratio)) for ratio in (RATIO, 1.5, 1.8, 2.4)}
    building = frame_of(ratio=1.8)
    require(lost[1.5] > 1.5 * lost[1.8] and abs(lost[1.8] - lost[2.4]) < 0.01)
    require(all(floor == len(building.floors) for floor, _ in weak_joints(building)))
    return Prediction(
        ask=f"With columns {RATIO:g} times as strong as the beams, joint hinging costs this frame "
        f"{percent(lost[RATIO])} of its strength. Stronger columns lessen that loss. "
        "At what ratio does it stop falling?",
        options=(
            wrong(
                "About 1.5",
                f"That is enough for the middle joints, but not for those at the edges. The loss is still "
                f"{percent(lost[1.5])}.",
            ),
            right("About 1.8", f"The loss is then {percent(lost[1.8])}, and no joint below the roof hinges."),
            wrong("Not before 2.4", "Once a joint outlasts its beams, making it stronger still adds nothing."),
        ),
        explorer="earthquake.push",
        settings={"ratio": 1.8},
        see="The red curve now climbs almost to the blue one, and the beams have yielded.",
    )


@question("earthquake.extra-drift", "Where does the extra drift come from?")
def extra_drift() -> MultipleChoice:
    return MultipleChoice(
        ask="A frame with strong columns drifts further with hinging joints than with rigid ones. With joints that "
        "crack but cannot yield, it drifts nearly as far as with hinging ones. What causes most of the extra drift?",
        options=(
            right(
                "The joints are flexible",
                "Forbidding them to yield removes little of it. A cracked joint turns, however strong it is.",
            ),
            wrong("The joints are weak", "Then joints that cannot yield would bring the drift back to the rigid one."),
            wrong(
                "The joints' loops are pinched after they yield",
                "They are. But the third frame's joints never yield, and it drifts nearly as far.",
            ),
        ),
    )


def _steel(building: Building) -> float:
    """The mass of the columns' bars and of the hoops' legs in the frame's plane, kg."""
    return STEEL_DENSITY * sum(
        2 * joint.bars("column_bars").area * joint.height + joint.bars("hoops").area * joint.column_depth
        for joint in (node.joint for node in building.nodes)
    )


@question("earthquake.win-it-back", "Win the strength back")
def win_it_back() -> Challenge:
    start = frame_of()
    promised = strength(start, "rigid")

    def redesigned(values: Values) -> Building:
        return frame_of(ratio=values["ratio"], hoops=values["hoops"] / 100)

    def trial(values: Values) -> Attempt:
        building = redesigned(values)
        reached = strength(building, "hinging")
        says = f"With hinging joints the frame carries {kN(reached, 1)}, and it needs {kN(promised, 1)}."
        return Attempt(met=reached >= promised, says=says, panels=lambda: push_panels(building, shear=1000))

    return Challenge(
        ask=f"The designer of the four-storey frame counted on a base shear of {kN(promised, 1)}. Make the frame with "
        "hinging joints carry that much, with the least added steel. We weigh the columns' bars, and the hoops' legs "
        "that lie in the plane of the frame.",
        controls=(
            Slider("ratio", "Column-to-beam strength", low=RATIO, high=1.8, step=0.025, default=RATIO),
            Slider("hoops", "Joint hoop ratio", low=100 * HOOPS, high=0.9, step=0.2, default=100 * HOOPS, unit="%"),
        ),
        trial=trial,
        cost=lambda values: _steel(redesigned(values)) - _steel(start),
        cost_name="added steel",
        unit="kg",
        hints=("Move one slider at a time, and compare the strength gained for each 100 kg.",),
        lesson="Column bars strengthen the joints and the columns' own hinges at once, so in this frame each kilogram "
        "of them earns more than a kilogram of hoops.",
    )


QUESTIONS = (beams_share, period, floor_moment, p_delta, closing_ratio, extra_drift, win_it_back)
