"""The figures of chapter 2."""

from collections.abc import Sequence
from dataclasses import replace

from jointlib.codes import aci2008, aij1999, aij2004
from jointlib.exhibits.common.joints import scaled_steel
from jointlib.exhibits.common.studies import BEAM, curve_lines
from jointlib.exhibits.interior.blocks import blocks_picture, freedoms_picture
from jointlib.exhibits.interior.figures import YIELDING
from jointlib.mechanics import interior, members
from jointlib.mechanics.shear import effective_width, joint_shear
from jointlib.model.joint import Joint
from jointlib.specimens import specimen
from jointlib.views.chart import Axis, Chart, Line, Points, steps
from jointlib.views.figure import Figure
from jointlib.views.joint_drawing import free_body_picture, joint_picture
from jointlib.views.picture import Picture

from .drawings import effective_area_picture, joint_shear_picture, sheared_picture, strut_picture, truss_picture

STRAIN_AXIS = Axis("Shear strain (%)", low=0, high=2.2)


def shear_at_beam_yield(joint: Joint) -> float:
    """V_j of equation (2-2), N."""
    way = joint.direction()
    return joint_shear(joint, way, members.beam_moment(joint, way)).demand


def in_percent(backbone: aij1999.ShearBackbone) -> list[tuple[float, float]]:
    """The origin and a backbone's corners, with the strains in per cent."""
    return [(0.0, 0.0), *((100 * strain, stress) for strain, stress in backbone)]


def _strut_and_truss() -> list[Picture]:
    joint = specimen("B01")
    shear = shear_at_beam_yield(joint)
    return [strut_picture(joint, shear, shear), truss_picture(joint, shear, shear)]


def _deformations() -> list[Picture]:
    joint = specimen("B01")
    return [
        sheared_picture(joint, strain=0.24),
        blocks_picture(joint, theta_b=0.12, theta_c=0.12, xi_1=0.3, xi_2=0.2, title="What Shiohara's model assumes"),
    ]


def _internal_forces() -> list[Picture]:
    joint = specimen("B01")
    return [joint_picture(joint, interior.ultimate(joint), "B01, forces in kN", ("T_{b}", "T_{c}", "C_{1}"))]


def _moment_resistance() -> list[Picture]:
    joint = specimen("B01")
    result = interior.ultimate(joint)
    return [free_body_picture(joint, result, result.bodies[0], "The couple that holds one beam of B01")]


def _joint_against_beam() -> list[Chart]:
    plain = specimen("B01").replace(hoops=0.0)
    area = plain.bars("beam_top_bars").area
    joints = [(area * scale, scaled_steel(plain, scale)) for scale in steps(low=0.4, high=1.8, count=15)]
    lines = curve_lines((BEAM, YIELDING._replace(label="joint", tone="red", width=3)), joints, per_volume=False)
    alt = "With equal beams and columns and no hoops, the joint's moment falls ever further below the beams' as steel "
    return [
        Chart(
            title="Equal beams and columns, no hoops",
            x=Axis("Steel in each face (mm²)", low=200, high=900),
            y=Axis("Node moment (kN·m)", low=0),
            series=lines,
            alt=f"{alt}is added.",
        )
    ]


def _joint_shear() -> list[Picture]:
    joint = specimen("B01")
    return [joint_shear_picture(joint, joint.storey_shear(members.beam_moment(joint, "positive")), full_force=300e3)]


def _backbone_chart(title: str, backbone: aij1999.ShearBackbone, names: Sequence[str]) -> Chart:
    points = in_percent(backbone)
    series = (Line("", points, "orange"), Points("", points[1:], "orange", names=names, show_names=True))
    alt = f"{title}: straight lines from the origin through {', '.join(names)}."
    return Chart(title=title, x=STRAIN_AXIS, y=Axis("Shear stress (MPa)", low=0, high=9), series=series, alt=alt)


def _backbone_1999() -> list[Chart]:
    backbone = aij1999.shear_backbone(specimen("B01"))
    chart = _backbone_chart("B01 by AIJ 1999", backbone, ("cracking", "shear strength"))
    return [replace(chart, x=Axis(STRAIN_AXIS.label, low=0, high=0.5))]


def _backbone_2004() -> list[Chart]:
    names = ("A cracking", "B crushing starts", "C strength", "D 80 % left")
    return [_backbone_chart("B01 by AIJ 2004", aij2004.shear_backbone(specimen("B01")), names)]


def _effective_areas() -> list[Picture]:
    joint = specimen("B01").replace(column_width=560)
    return [
        effective_area_picture(joint, aci2008.effective_area(joint) / joint.column_depth, f"{aci2008.EDITION}, in mm"),
        effective_area_picture(joint, effective_width(joint), f"{aij1999.EDITION}, for comparison"),
    ]


_MODELS, _PROVISIONS, _BACKBONES = (f"02-codes/{page}" for page in ("index", "1-provisions", "2-shear-backbones"))
_OURS = "Drawn with the forces of chapter 3, not traced from Shiohara's paper."


def _theirs(number: str, title: str, page: str, missing: str = "its geometry") -> Figure:
    reason = f"It is reproduced from other authors, and the thesis's text does not give {missing}."
    return Figure(number, title=title, status="unavailable", page=page, reason=reason)


FIGURES = (
    Figure(
        "2-1",
        title="The strut and the truss",
        status="redrawn",
        page=_MODELS,
        panels=_strut_and_truss,
        reason="Drawn from the thesis's description of Paulay's model, each mechanism carrying all the shear of B01.",
    ),
    _theirs("2-2", "Ichinose's shear mechanisms", _MODELS),
    _theirs("2-3", "Fujii and Morita's shear mechanisms for exterior joints", _MODELS),
    _theirs("2-4", "Aota's mechanism for an opening knee", _MODELS),
    _theirs("2-5", "Choi's mechanisms for a knee", _MODELS),
    Figure(
        "2-6",
        title="How a joint deforms",
        status="redrawn",
        page=_MODELS,
        panels=_deformations,
        reason="The size of the movements and of the compressed zones is chosen for the drawing.",
    ),
    Figure(
        "2-7",
        title="The forces inside the panel",
        status="redrawn",
        page=_MODELS,
        panels=_internal_forces,
        reason=_OURS,
    ),
    Figure(
        "2-8",
        title="How a joint resists moment",
        status="redrawn",
        page=_MODELS,
        panels=_moment_resistance,
        reason=_OURS,
    ),
    Figure(
        "2-9",
        title="Shiohara's nine degrees of freedom",
        status="redrawn",
        page=_MODELS,
        panels=lambda: [freedoms_picture(specimen("B01"))],
    ),
    Figure(
        "2-10",
        title="The joint's ultimate moment against the beams'",
        status="redrawn",
        page=_MODELS,
        panels=_joint_against_beam,
        reason="The example is ours: B01 without its hoops, by equation (3-6).",
    ),
    _theirs("2-11", "Kitayama's shear backbone", _BACKBONES, "its coefficients"),
    _theirs("2-12", "Sasaki's shear backbone and loops", _BACKBONES, "its coefficients"),
    Figure("2-13", title="The joint shear", status="redrawn", page=_PROVISIONS, panels=_joint_shear),
    _theirs("2-14", "Bar force against pull-out in AIJ 1999", _PROVISIONS, "its equations"),
    Figure(
        "2-15",
        title="The shear backbone of AIJ 1999",
        status="redrawn",
        page=_BACKBONES,
        panels=_backbone_1999,
        reason="The four factors on the second slope are not given and are assumed to be 1.",
    ),
    Figure(
        "2-16",
        title="The shear backbone of AIJ 2004",
        status="redrawn",
        page=_BACKBONES,
        panels=_backbone_2004,
        reason="The first slope is assumed to be that of AIJ 1999. B01 has slightly fewer hoops "
        "than the curve asks for.",
    ),
    Figure(
        "2-17",
        title="The effective area of a joint",
        status="redrawn",
        page=_PROVISIONS,
        panels=_effective_areas,
        reason="The thesis defines ACI's area only by a picture, which is lost; the width drawn is our assumption.",
    ),
)
