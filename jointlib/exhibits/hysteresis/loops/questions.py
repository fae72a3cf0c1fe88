"""The questions on loops and damping."""

from jointlib.exhibits.common.working import Working
from jointlib.exhibits.hysteresis.backbone.questions import full_size
from jointlib.mechanics.hysteresis import Hysteresis
from jointlib.mechanics.hysteresis.spring import sides
from jointlib.prose import kN, kNm, num, percent
from jointlib.specimens import specimen
from jointlib.views.questions import Draw, MultipleChoice, Numerical, Prediction, Slip, question, require, right, wrong

from .motions import SLIP_AMPLITUDE, UPRIGHT_BRANCH
from .working import damping_working, loop_working


def _drawn(draw: Draw, axial_load: float = 0.0) -> tuple[Hysteresis, float]:
    """A full-size joint, and an amplitude past its ultimate point."""
    joint = full_size(bars=draw.pick(7, 6, 8), fc=draw.between(30, low=27, high=39, step=3))
    model, amplitude = Hysteresis(joint.replace(axial_load=axial_load)), draw.pick(0.025, 0.02, 0.03)
    require(amplitude > sides(model)[0].backbone[-1][0])
    return model, amplitude


@question("loops.upright", "Back through upright")
def upright() -> Prediction:
    model = Hysteresis(specimen("B02"))
    peak, _, moment = model.moments([SLIP_AMPLITUDE, -SLIP_AMPLITUDE, 0])
    start, hardening, *_ = model.loop(SLIP_AMPLITUDE)
    require(moment < 0.05 * peak)
    return Prediction(
        ask=f"We push specimen B02 until its joint turns by {percent(SLIP_AMPLITUDE)}, which takes {kNm(peak, 0)}. "
        "We push it as far the other way, then bring it back. How hard does it resist as it passes through upright?",
        options=(
            wrong("With nearly its full strength", "A steel hinge would. But concrete cannot push across a crack."),
            wrong("With about half of its strength", "A good beam hinge would. But a joint's cracks are still open."),
            right("Hardly at all", f"It resists with {kNm(moment)}. It has lost no strength, but it has gone slack."),
        ),
        explorer="loops.slip",
        settings={"branch": round(UPRIGHT_BRANCH - start[0] / (hardening[0] - start[0]), 3)},
        see="The joint stands upright with both of its cracks open, and the four blocks hang on their bars.",
    )


@question("loops.lighter-steel", "Does lighter steel cure the pinching?")
def lighter_steel() -> MultipleChoice:
    amplitude = 0.03
    loops = (Hysteresis(specimen(name)).loop(amplitude) for name in ("B01", "B02"))
    light, heavy = (hardening[0] - start[0] for start, hardening, *_ in loops)
    require(light > 1.05 * heavy)
    return MultipleChoice(
        ask=f"Specimen B01 is B02 with four bars a face in place of five. We cycle both to ±{percent(amplitude)}. "
        "Which one slips further, from C to D? Argue from (6-300) and (6-301).",
        options=(
            right(
                "B01, with less steel",
                f"It slips through {percent(light, 2)}, against {percent(heavy, 2)}. Less steel needs a narrower "
                "strut. The joint then yields sooner and springs back less, and its crack shuts later too.",
            ),
            wrong("B02, with more steel", "More steel needs a wider strut, and a wider strut stretches the bars less."),
            wrong("They slip equally far", "Their tips are at the same rotation, but their struts differ in width."),
        ),
    )


@question("loops.slip-ends", "Where does the slip end?")
def slip_ends(draw: Draw) -> Numerical:
    model, amplitude = _drawn(draw)
    w = loop_working(model, amplitude)
    share = w["xi_iu"] / w["g"]
    return Numerical(
        ask=f"A joint first yields at {kNm(w['M_jy'], 0)} and {percent(w['theta_jy'], 3)}. It is cycled to "
        f"±{percent(amplitude, 1)}, where it carries its ultimate moment of {kNm(w['M_ju'], 0)}. Its bars lie at g = "
        f"{num(w['g'])}, and its strut has ξ_iu = {num(w['xi_iu'], 3)}. At what rotation θ_jh does the slip end?",
        answer=model.loop(amplitude)[1][0],
        unit="%",
        tolerance=0.01,
        slips=(
            Slip(
                w["theta_0"], "That is the rotation left after unloading. The crack shuts before the joint gets there."
            ),
            Slip((1 - share) * amplitude, "The joint springs back first. Start from θ_0, not from the peak rotation."),
            Slip((1 - w["xi_iu"]) * w["theta_0"], "Divide the strut's width by g before you take it from 1."),
        ),
        hints=("Unload from the tip at the slope M_jy/θ_jy, to find θ_0.", "Then use (6-301)."),
        working=w.lines[:-1],
        lesson=f"The slip began at −θ_0, so the joint is slack through {percent(w['theta_0'] + w['theta_jh'], 1)}.",
    )


@question("loops.axial-moment", "The moment of the axial load")
def axial_moment(draw: Draw) -> Numerical:
    model, _ = _drawn(draw, axial_load=1e3 * draw.between(2000, low=1500, high=3000, step=250))
    v, answer = model.backbones[0].values, sides(model)[0].axial_moment
    w = Working(N_c=v["N_c"], b_c=v["b_j"], f_c=v["f_c"], g_c=v["g_c"], D_c=v["D_c"])
    w.step("The strut's stress block", "a = N_c/(2*b_c*f_c)", "mm")
    w.step("Two columns, each with half of the load on each support", "M_N = 2*N_c/2*(g_c*D_c/2 - a/2)", "kN·m")
    return Numerical(
        ask=f"The column of an interior joint is {v['D_c']:g} mm square, with g_c = {num(v['g_c'])} and f_c = "
        f"{v['f_c']:g} MPa. It carries {kN(v['N_c'])}. The joint's bars have yielded and are slack. What node moment "
        "M_N does the axial load resist by itself?",
        answer=answer,
        unit="kN·m",
        slips=(
            Slip(answer / 2, "That is one column's moment. The node moment is the sum for both columns."),
            Slip(v["N_c"] * v["g_c"] * v["D_c"] / 2, "The strut's half of the load takes some moment back."),
            Slip(2 * answer, "The corner carries only half of the load. The strut carries the other half."),
        ),
        hints=(
            "Half of the load rests on the corner, and half on the strut.",
            "Take moments about the joint's centre.",
        ),
        working=w.lines,
        lesson=f"That is {percent(answer / v['M_ju'])} of this joint's strength, and it needs no help from the bars.",
    )


@question("loops.aftershock", "An aftershock the other way")
def aftershock() -> Prediction:
    model = Hysteresis(specimen("B02"))
    new, damaged = -model.moments([-0.02])[-1], -model.moments([0.04, -0.02])[-1]
    require(0.15 < damaged / new < 0.33)
    return Prediction(
        ask="An earthquake pushes B02's joint once to +4 %, and never the other way. An aftershock then turns it to "
        f"−2 %. A new joint would resist that with {kNm(new, 0)}. What does the damaged one give?",
        options=(
            wrong("The same", "It has never been pushed that way. But the same stretched bars cross both cracks."),
            right(
                "About a quarter of that",
                f"It gives {kNm(damaged, 0)}. The building keeps its strength, but must sway as far as it did in the "
                "main shock to find it, whichever way it goes.",
            ),
            wrong("Nothing at all", "It does slip for most of the way. But the crack shuts shortly before −2 %."),
        ),
        explorer="loops.history",
        settings={"reversals": "4, -2"},
        see="Point 2 lies far from the dotted backbone. The path is aiming at −4 %, where it has never been.",
    )


@question("loops.damping", "Damping from a loop's corners")
def damping(draw: Draw) -> Numerical:
    model, amplitude = _drawn(draw, axial_load=1e3 * draw.between(500, low=250, high=1000, step=250))
    w, answer = damping_working(model, amplitude), model.damping(amplitude)
    return Numerical(
        ask=f"A joint's steady loop has its tips at ±{percent(amplitude, 1)} and ±{kNm(w['M_m'], 0)}. It unloads to "
        f"θ_0 = {percent(w['theta_0'], 3)}. Its slip ends at θ_jh = {percent(w['theta_jh'], 3)} and M_jh = "
        f"{kNm(w['M_jh'], 0)}. What is its equivalent viscous damping?",
        answer=answer,
        unit="%",
        slips=(
            Slip(answer / 2, "The stored energy W_e is a triangle: half of M_m times θ_m. And count both half-loops."),
            Slip(answer * w["W_lobes"] / model.energy(amplitude), "That counts the lobes alone. Add the waist."),
            Slip(answer * 2, "Divide the energy by 4π times W_e, not by 2π times W_e."),
        ),
        hints=("The loop's area ΔW is the two lobes plus the waist.", "Divide ΔW by 4π W_e, where W_e = M_m θ_m/2."),
        working=w.lines,
        lesson="This is the joint's own damping. The elastic beams and columns dilute it in a frame.",
    )


@question("loops.strong-concrete", "Does stronger concrete damp more?")
def strong_concrete() -> Prediction:
    joint = specimen("B02")
    models = Hysteresis(joint), Hysteresis(joint.replace(fc=2 * joint.fc))
    before, after = (model.damping(model.amplitude(ductility=4)) for model in models)
    require(after < 0.85 * before)
    return Prediction(
        ask=f"At a ductility of 4, the loop of B02's joint is worth a damping of {percent(before, 1)}. We double the "
        "concrete's strength, and cycle the joint to the same ductility. What happens to the damping?",
        options=(
            right(
                "It falls",
                f"It falls to {percent(after, 1)}. Stronger concrete carries the same force in a narrower strut. The "
                "bars then stretch further, and the joint slips for longer.",
            ),
            wrong("It stays the same", "The bars are the same, but the strut's width decides when the crack shuts."),
            wrong("It rises", "The joint is a little stronger. But damping measures the loop's shape, not its height."),
        ),
        explorer="loops.energy",
        settings={"fc": 2 * joint.fc},
        see="The blue lobes have grown thinner, and the table's row for the strut has fallen.",
    )


QUESTIONS = (upright, lighter_steel, slip_ends, axial_moment, aftershock, damping, strong_concrete)
