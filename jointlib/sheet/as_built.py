"""The sheet's sections on a joint as it is built: what is given, its brackets, and the plain joints that are worked."""

from collections.abc import Iterator

from ..assessment import Assessment
from ..codes.interface import Case
from ..codes.stand_in import FACES, as_built
from ..model.as_built import beams, columns, derived
from ..model.fields import TWINS
from ..model.joint import Direction, Joint
from ..working import members as named
from ..working.steps import Sheet
from . import members
from .members import Input

_TWINS = {
    "left_": (beams, ("Right beam", "R"), ("Left beam", "L")),
    "upper_": (columns, ("Lower column", "1"), ("Upper column", "2")),
}
_BY_FACE = (("Top bars' anchorage", "l_top"), ("Bottom bars' anchorage", "l_bot"))


def inputs(s: Sheet, joint: Joint) -> None:
    """The real joint, whichever way it sways. Unlike members have symbols of their own."""
    members.inputs(s, joint, _given(joint))
    members.block_depth(s, joint)


def _given(joint: Joint) -> Iterator[Input]:
    unlike = [prefix for prefix in TWINS if named.unlike(joint, prefix)]
    apart = {"beam_anchorage_length", "beam_top_anchorage_length", *(name for p in unlike for name in TWINS[p])}
    for line in members.given(joint):
        if line.field == "axial_load" and joint.axial_load_negative is not None:
            for way in joint.directions:
                yield line._replace(what=f"Axial load, {way} sway", name=f"N_{way}", value=joint.load(way))
        elif line.field not in apart:
            yield line
    for prefix in unlike:
        both, *labels = _TWINS[prefix]
        for fields, (member, mark) in zip(both(joint), labels, strict=True):
            for line in members.given(derived(joint, **fields)):
                if line.field in fields:
                    what = line.what.removeprefix("Beam ").removeprefix("Column ")
                    name = line.name + "_" * ("_" not in line.name) + mark
                    yield line._replace(what=f"{member}: {what[0].lower()}{what[1:]}", name=name)
    for face, (what, name) in zip(FACES, _BY_FACE, strict=True):
        if length := joint.anchorage_length(face):
            yield Input(what + ", straight" * (joint.anchorage == "straight"), name, face, length, "mm")
    if (slab := joint.bars("slab_bars")).layers:
        yield Input("Slab bars" + f", {joint.slab_bars}" * bool(slab.diameter), "A_sl", "slab_bars", slab.area, "mm²")
    if joint.eccentricity:
        yield Input("Beam's offset from the column's centre line", "e_b", "eccentricity", abs(joint.eccentricity), "mm")


def brackets(s: Sheet, result: Assessment) -> None:
    """Every bracket's moments, and which is reported. Nothing, if statics alone settles the joint."""
    joint = result.joint
    if len(result.brackets) < 2:
        return
    s.section("brackets", "The joint as built, between cases that the theory covers (ours)")
    s.remark("The thesis has no rule for this joint. Each case is a plain joint, worked by the same steps.", "", "ours")
    if named.unlike(joint, "left_"):
        s.remark("A shallower beam has its share of the hoops, by depth.", equation="ours")
    if joint.eccentricity:
        s.remark(
            "The beam reaches a strip of the column, centred on the beam and out to the column's nearer side. The "
            "strip has its share of the column's bars, hoops and axial load.",
            equation="ours",
        )
        for column in named.columns(joint):
            width = column.size[0]
            s.step(f"Share of the {column.name}", f"k_e{width[3:]} = 1 - 2*e_b/{width}", "", "ours")
    for i, bracket in enumerate(result.brackets, 1):
        s.remark(f"Case {i}, with {bracket.assumes}:", "reported" * (i == 1), "ours")
        s.given("Best estimate", f"SM_j{i}", bracket.joint_moment, "kN·m")
        if bracket.practical_moment:
            s.given("By the practical formula", f"SM_jp{i}", bracket.practical_moment, "kN·m", "(6-284)")
    s.remark("Case 1 is the worst, by the lower of its moments. It is the one reported, and is worked below.")


def modelled(s: Sheet, result: Assessment) -> list[str]:
    """The plain joint whose mechanism and backbone follow. Returns the symbols that it gave."""
    several = len(result.brackets) > 1
    s.section(
        "modelled", "Case 1, as a plain joint (ours)" if several else "The joint in this sway", result.backbone.values
    )
    if result.joint.anchorage == "straight" and result.joint.beams == 1:
        end = result.modelled.anchorage
        s.remark(
            f"There is no rule for straight bars. They are tried as headed and as hooked, and worked as {end}.",
            equation="ours",
        )
    _pulled(s, result.joint, result.direction)
    return _restate(s, result.modelled, result.direction)


def stand_in(s: Sheet, case: Case) -> None:
    """Turns the symbols to the case in which some of a code's checks are worst."""
    built = as_built(case.joint)
    slab = "the slab's bars among the top bars" if built.slab_bars else "no slab"
    if words := (*case.pairing, *(slab,) * ("A_sl" in s)):
        s.remark(f"No case is worse for the next checks than this: {'; '.join(words)}.", equation="ours")
    if "A_b" not in s:
        _pulled(s, built, case.direction)
    _restate(s, case.joint, case.direction, slab=bool(built.slab_bars))


def _pulled(s: Sheet, joint: Joint, direction: Direction) -> None:
    if named.unlike(joint, "left_"):
        hogging, sagging = (beam.name for beam in named.beams(joint, direction))
        s.remark(f"This sway pulls the {hogging}'s top bars and the {sagging}'s bottom bars, so those are the bars.")


def _restate(s: Sheet, joint: Joint, direction: Direction, *, slab: bool = False) -> list[str]:
    """Gives each of a plain joint's symbols that has another value, or none. Returns those symbols."""
    changed = []
    for what, name, _, value, unit in members.given(joint):
        if not s.has(name, value):
            s.given(what + ", and the slab's" * (slab and name == "A_top"), name, value, unit)
            changed.append(name)
    for what, line, unit in members.bar_lines(joint, direction):
        name, formula = line.split(" = ")
        if not s.has(name, s.value_of(formula)):
            s.step(what, line, unit)
            changed.append(name)
    return changed
