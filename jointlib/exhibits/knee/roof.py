"""A full-size knee for the questions. It is an example, and no tested specimen."""

from jointlib.model.joint import Joint

ROOF = Joint(
    name="roof corner",
    shape="knee",
    fc=30,
    span=7000,
    height=3600,
    beam_width=400,
    beam_depth=700,
    beam_cover=65,
    beam_top_bars="4-D25",
    beam_bottom_bars="4-D25",
    beam_fy=390,
    column_width=600,
    column_depth=600,
    column_cover=65,
    column_bars="4-D25",
    column_fy=390,
    hoops="8-D13",
    hoop_fy=295,
    anchorage="hooked",
    beam_anchorage_length=400,
    column_anchorage_length=470,
    beam_top_anchorage_length=535,
)
