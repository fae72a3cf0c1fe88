"""The questions on the backbone and the reinforcement limit."""

from jointlib.accuracy.backbone import measured
from jointlib.exhibits.common.joints import made_up_joint, scaled_steel
from jointlib.exhibits.common.specimen_sliders import varied_specimen
from jointlib.exhibits.common.working import Working
from jointlib.mechanics.practical import BackbonePoint, backbone
from jointlib.mechanics.practical.variants import as_printed
from jointlib.model.joint import Joint
from jointlib.prose import kN, kNm, num, percent
from jointlib.specimens import specimen, specimen_test
from jointlib.views.chart import Bar, BarChart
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

from .state_drawing import state_picture
from .working import limit_working


def full_size(beam_depth: float = 750, column_depth: float = 650, bars: int = 5, fc: float = 30) -> Joint:
    """An interior joint of a building, made up for the questions, with this many D25 bars in every face."""
    joint = made_up_joint(
        "interior", beam=(450, beam_depth), column=(650, column_depth), bars=f"{bars}-D25", cover=0.1 * beam_depth
    )
    return joint.replace(fc=fc, column_cover=0.1 * column_depth, hoops="8-D13", height=3500)


def _drawn(draw: Draw) -> Joint:
    return full_size(
        beam_depth=draw.between(750, low=700, high=900, step=50),
        column_depth=draw.between(600, low=500, high=600, step=50),
        bars=draw.pick(5, 4, 6),
        fc=draw.between(30, low=24, high=42, step=3),
    )


def _exterior(joint: Joint) -> Joint:
    return joint.replace(shape="exterior", anchorage="headed", beam_anchorage_length=0.75 * joint.column_depth)


def _first_yield(joint: Joint) -> BackbonePoint:
    point = backbone(joint).first_yield
    assert point  # every joint of these questions has a backbone
    return point


@question("backbone.more-steel", "More steel, less rotation?")
def more_steel() -> Prediction:
    area = 760
    heavy = _first_yield(varied_specimen({"specimen": "B01", "beam_steel": area, "column_steel": area}))
    light, before = _first_yield(specimen("B01")), specimen("B01").bars("column_bars").area
    require(heavy.rotation > 1.2 * light.rotation)
    return Prediction(
        ask=f"The joint of specimen B01 has turned through {percent(light.rotation, 2)} when its first bars yield. We "
        f"give its beams and columns {percent(area / before - 1)} more of the same steel. How far does it turn before "
        "the bars yield?",
        options=(
            wrong("Less far", "It would turn less under the same moment. But the bars now yield at a greater moment."),
            wrong("Just as far", "The bars do yield at the same strain. But that strain now takes a greater rotation."),
            right(
                "Further",
                f"It turns through {percent(heavy.rotation, 2)}. More steel needs a wider strut. The crack then opens "
                "from a pivot nearer to the bars, and must open through a larger angle to stretch them.",
            ),
        ),
        explorer="backbone.points",
        settings={"beam_steel": area, "column_steel": area},
        see="The shaded strut has widened, and the ring at first yield has moved to the right as well as up.",
    )


@question("backbone.yield-rotation", "How far does the beam's end turn?")
def yield_rotation(draw: Draw) -> Numerical:
    v = backbone(joint := _drawn(draw)).values
    require(v["xi_iy"] < v["xi_ib"])
    w = Working(D_b=v["D_b"], D_c=v["D_c"], g=v["g"], xi_iy=v["xi_iy"], f_y=joint.beam_fy, E_s=v["E_s"])
    w.step("The yield strain", "beps_y = f_y/E_s")
    w.step("The bars' stretch", "stretch = beps_y*(D_c/2 + D_b/4)", "mm", "(6-78)")
    w.step("The rotation", "btheta_jy = stretch/((g - xi_iy)*D_b)", "%", "(6-5)")
    answer, lever = v["btheta_jy"], v["g"] - v["xi_iy"]
    return Numerical(
        ask=f"An interior joint has beams {v['D_b']:g} mm deep and a column {v['D_c']:g} mm deep, with g = "
        f"{num(v['g'])}. The beam bars have f_y = {joint.beam_fy:g} MPa and E_s = {num(v['E_s'], 0, 'MPa')}. At first "
        f"yield the strut's width is ξ_iy = {num(v['xi_iy'], 3)}. How far has the beam's end turned when its bars "
        "yield?",
        answer=answer,
        unit="%",
        slips=(
            Slip(answer * lever / v["g"], "The crack pivots at the strut's edge, so the lever is g − ξ, not g."),
            Slip(v["ctheta_jy"], "You have swapped the depths. The beam's bars run across the column's depth."),
            Slip(2 * answer, "The lever is (g − ξ) times the beam's whole depth, not half of it."),
        ),
        hints=("Find how much longer the bars have become, by (6-78).", "Divide that by the lever (g − ξ) D_b."),
        working=w.lines,
        lesson="The column's end turns too, so the joint's whole rotation is larger still.",
    )


@question("backbone.strong-bars", "Fewer, stronger bars")
def strong_bars() -> MultipleChoice:
    mild, factor = specimen("B01"), 1.5
    strong = scaled_steel(mild, 1 / factor).replace(beam_fy=factor * mild.beam_fy, column_fy=factor * mild.column_fy)
    before, after = _first_yield(mild), _first_yield(strong)
    moment, rotation = after.moment / before.moment, after.rotation / before.rotation
    require(abs(moment - 1) < 0.03 and 1.35 < rotation < 1.55)
    return MultipleChoice(
        ask="We replace all of B01's main bars with bars half as strong again and of two thirds the area. Their yield "
        "forces do not change. What happens to the first-yield point?",
        options=(
            wrong("It stays where it is", "The forces are the same, but the bars must stretch further to reach them."),
            right(
                "It moves to the right",
                f"The moment depends on the bars' force, and is multiplied by {num(moment)}. The rotation depends on "
                f"their strain, and is multiplied by {num(rotation)}. Stronger bars make the joint softer.",
            ),
            wrong("It moves up", "The moment comes from the bars' force, not their stress, and the force is the same."),
        ),
    )


@question("backbone.column-steel", "What do more column bars buy?")
def column_steel() -> MultipleChoice:
    four, six = (backbone(specimen(name)).values for name in ("B01", "B04"))
    first, peak = (six[moment] / four[moment] - 1 for moment in ("M_jy", "M_ju"))
    require(peak > 2 * first > 0 and six["bM_jy"] < six["cM_jy"])
    return MultipleChoice(
        ask="Specimen B04 is B01 with six bars in each column face in place of four. Its beams are unchanged. Which "
        "of the joint's moments gains most from the added bars?",
        options=(
            wrong(
                "The cracking moment",
                f"The concrete sets that moment. It gains only {percent(six['M_jc'] / four['M_jc'] - 1)}.",
            ),
            wrong(
                "The first-yield moment",
                f"It gains only {percent(first)}. The beam bars now yield first, and column bars cannot delay them.",
            ),
            right(
                "The ultimate moment",
                f"It gains {percent(peak)}. It is the mean of the beam's part and the column's, so each bar counts.",
            ),
        ),
    )


@question("backbone.yield-moment", "First yield of an exterior joint")
def yield_moment(draw: Draw) -> Numerical:
    joint = _exterior(_drawn(draw)).replace(column_bars=f"{draw.pick(5, 4, 6)}-D25")
    v = backbone(joint).values
    require(v["T_b"] == v["T_by"])
    beam, column, k = v["bM_jy"], v["cM_jy"], v["k_jy"]
    require(column < beam < 2 * column)
    w = Working(k=k, m_b=v["m_b"], m_c=v["m_c"])
    w.let("bM_jy", beam, "kN·m")
    w.let("cM_jy", column, "kN·m")
    w.step("The lesser sum, times the shear factor", "SM_jy = k*min(m_b*bM_jy, m_c*cM_jy)", "kN·m", "(6-190)")
    return Numerical(
        ask=f"In an exterior joint, the beam's bars would yield when one beam carries {kNm(beam, 0)}. The column's "
        f"bars would yield when one column carries {kNm(column, 0)}. Neither figure includes the shear factor, which "
        f"is k = {num(k, 3)}. At what node moment do the first bars yield?",
        answer=v["M_jy"],
        unit="kN·m",
        slips=(
            Slip(
                k * min(beam, column), "There are two columns, above and below. Add their moments before you compare."
            ),
            Slip(k * (beam + 2 * column) / 2, "The mean belongs to the ultimate point. First yield takes the lesser."),
            Slip(v["M_jy"] / k, "That leaves out the help of the members' shears. Multiply by k."),
        ),
        hints=("Count the beams and the columns that meet at an exterior joint.", "Compare the two sums, by (6-190)."),
        working=w.lines,
        lesson="One beam works against two columns, so a column may be the weaker member and still not yield first.",
    )


@question("backbone.pole", "Too much steel for the formula")
def pole() -> Prediction:
    area = 1600
    joint = varied_specimen({"specimen": "B03", "beam_steel": area, "column_steel": area})
    printed = as_printed(joint)[0].rotation
    require(printed < 0)
    return Prediction(
        ask=f"We put {area:,} mm² of steel in every face of specimen B03. The strut that could hold all those bars at "
        "yield would reach past the bars themselves. What rotation at first yield do the printed formulas give?",
        options=(
            wrong("Nearly zero", "A wider strut shortens the bars' lever, and a shorter lever needs more rotation."),
            wrong("A very large one", "That is so while the strut's edge is just short of the bars. Here it is past."),
            right("A negative one", f"They give {percent(printed, 1)}, because the lever g − ξ is itself negative."),
        ),
        explorer="backbone.pole",
        settings={"beam_steel": area},
        see="The dashed curve has shot off the top of the left-hand chart and come back from below.",
    )


@question("backbone.deep-bars", "Bars set deep in the section")
def deep_bars() -> MultipleChoice:
    test = specimen_test("B08")
    v = backbone(test.joint).values
    first, peak = (measured(test, "yield load") or 0.0) / v["M_jy"], (test.peak_moment() or 0.0) / v["M_ju"]
    require(first > 1.5 and abs(peak - 1) < (first - 1) / 2)
    return MultipleChoice(
        ask=f"Specimen B08 has its bars set deep, with g = {num(v['g'], 1)}. It yielded at {num(first, 1)} times the "
        f"calculated moment, yet it peaked at only {num(peak, 1)} times the calculated one. What does the ultimate "
        "formula count that the first-yield formula misses?",
        options=(
            wrong("The hoops", "Both formulas count the hoops, and B08 has few of them."),
            right(
                "The concrete in the closing corners",
                f"The factor k_u grows to {num(v['hk_u'], 1)} for B08. The corner's long lever makes up for the "
                "bars' short one. The first-yield formula has no such term.",
            ),
            wrong("Strain hardening of the bars", "Neither formula lets a bar pull with more than its yield force."),
        ),
    )


@question("backbone.limit", "The limit of a full-size joint")
def limit(draw: Draw) -> Numerical:
    joint = _exterior(_drawn(draw))
    v, w = backbone(joint).values, limit_working(joint)
    return Numerical(
        ask=f"An exterior joint has a beam {v['D_b']:g} mm deep. Its column is {v['D_c']:g} mm deep and {v['b_j']:g} "
        f"mm wide. The storey is {v['H']:g} mm high. The beam bars are anchored {v['D_jh']:g} mm into the column, and "
        f"yield at a strain of {v['beps_y']:g}. Both members have g = {num(v['g'])}. The concrete has f_c = "
        f"{v['f_c']:g} MPa, β_u1 = {num(v['beta_u1'], 3)} and β_u3 = {num(v['beta_u3'])}, and crushes at a strain of "
        f"{w['eps_u']:g}. What is the beam's reinforcement limit T_bb, by (6-340)?",
        answer=v["T_bb"],
        unit="kN",
        slips=(
            Slip(w["C_h"], "That is the strut's own force. The column's shear lets the bars pull a little harder."),
            Slip(
                backbone(joint.replace(shape="interior", anchorage=None, beam_anchorage_length=None)).beam_limit,
                "You used the column's whole depth. The strut reaches only as far as the anchorage.",
            ),
            Slip(v["T_bb"] * v["g"] / w["xi_ib"], "The strut cannot be as wide as g. Divide g by 1 + g/u_b."),
        ),
        hints=(
            "The working panel is as wide as the anchorage is long. Find its slope R_1.",
            "Find the widest strut, and then its horizontal force C_h.",
        ),
        working=w.lines,
        lesson=f"That is enough for {num(v['T_bb'] / joint.beam_fy, 0, 'mm²')} of this steel.",
    )


@question("backbone.axial-limit", "Axial load uses up the limit")
def axial_limit(draw: Draw) -> Numerical:
    v = backbone(_drawn(draw)).values
    spare = v["T_cb"] - v["T_cy"]
    require(spare > 0.3 * v["T_cb"])
    w = Working(T_cb=v["T_cb"], T_cy=v["T_cy"])
    w.step("What one face has to spare", "spare = T_cb - T_cy", "kN")
    w.step("The load, of which the strut takes half", "N_c = 2*spare", "kN", "(6-341)")
    return Numerical(
        ask=f"With no axial load, the column of an interior joint has a reinforcement limit T_cb of {kN(v['T_cb'])}. "
        f"The bars of one face yield at {kN(v['T_cy'])}. What axial load brings the limit down to that force?",
        answer=2 * spare,
        unit="kN",
        slips=(
            Slip(spare, "Only half of the axial load goes to the strut. The corner carries the rest."),
            Slip(spare / 2, "The limit falls by half of the load, so the load is twice the fall."),
            Slip(2 * v["T_cb"], "That load would bring the limit down to zero. The bars need their share too."),
        ),
        hints=("Look at the last term of (6-341).",),
        working=w.lines,
        lesson="Under more load than that, the column's bars do not yield. The beam's limit is unchanged, so its bars "
        "still may.",
    )


@question("backbone.least-column", "Make room for the bars")
def least_column() -> Challenge:
    start = full_size(bars=4).replace(beam_top_bars="11-D25", beam_bottom_bars="11-D25", axial_load=900e3)

    def redesigned(values: Values) -> Joint:
        return _exterior(start.replace(column_depth=values["depth"], column_width=values["width"]))

    def trial(values: Values) -> Attempt:
        joint = redesigned(values)
        curve = backbone(joint)
        v = curve.values
        beam, column = v["T_by"] / v["T_bb"], (v["T_cy"] + v["N_c"] / 2) / (v["T_cb"] + v["N_c"] / 2)
        says = f"The beam bars ask for {percent(beam)} of what the strut can hold."
        says += f" The column bars and the axial load ask for {percent(column)}."
        bars = [
            Bar("Beam bars", 100 * beam, "blue", beam > 1),
            Bar("Column bars and load", 100 * column, "green", column > 1),
        ]
        chart = BarChart(title="Share of the strut's capacity", unit="%", bars=bars, alt=says, high=200, digits=0)
        return Attempt(
            met=not curve.capped, says=says, panels=lambda: [state_picture(joint, "positive", curve, "ultimate"), chart]
        )

    return Challenge(
        ask=f"An exterior joint's beam is {start.beam_depth:g} mm deep, with 11-D25 bars top and bottom. They are "
        f"anchored at three quarters of the column's depth. The column has 4-D25 in each face and carries "
        f"{kN(start.axial_load)}. The joint's strut would crush before any bar yields. Bring both sets of bars "
        "within their reinforcement limits, with the smallest column section.",
        controls=(
            Slider("depth", "Column depth", low=550, high=1200, step=50, default=600, unit="mm"),
            Slider("width", "Column width", low=450, high=1100, step=50, default=600, unit="mm"),
        ),
        trial=trial,
        cost=lambda values: values["depth"] * values["width"],
        cost_name="column section",
        unit="m²",
        hints=(
            "Add 100 mm of depth, and then 100 mm of width instead. Which bar falls further each time?",
            "Depth makes the strut flatter, which suits the beam bars but not the column bars.",
        ),
        lesson="Depth helps the beam bars twice, by a longer and a flatter strut. A flat strut does little for the "
        "column bars, so they need width.",
    )


QUESTIONS = (
    more_steel,
    yield_rotation,
    strong_bars,
    column_steel,
    yield_moment,
    pole,
    deep_bars,
    limit,
    axial_limit,
    least_column,
)
