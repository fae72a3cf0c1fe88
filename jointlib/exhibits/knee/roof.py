"""A full-size knee for the questions. It is an example, and no tested specimen."""

from jointlib.exhibits.common.joints import made_up_joint

ROOF = made_up_joint(
    "knee",
    name="roof corner",
    beam=(400, 700),
    column=(600, 600),
    bars="4-D25",
    cover=65,
    span=7000,
    hoops="8-D13",
    anchorage="hooked",
    beam_anchorage_length=400,
    column_anchorage_length=470,
    beam_top_anchorage_length=535,
)
