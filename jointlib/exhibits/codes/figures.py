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


PANELS = {
    "2-1": _strut_and_truss,
    "2-6": _deformations,
    "2-7": _internal_forces,
    "2-8": _moment_resistance,
    "2-9": lambda: [freedoms_picture(specimen("B01"))],
    "2-10": _joint_against_beam,
    "2-13": _joint_shear,
    "2-15": _backbone_1999,
    "2-16": _backbone_2004,
    "2-17": _effective_areas,
}
