"""A design code that is no one's, written as a real one would be. Its rules are unlike any other's."""

from jointlib.codes.check import Provision, phrase
from jointlib.codes.interface import HOOPS_PROVIDED, Code, Side

EDITION = "Atlantis 1"
SHEAR = Provision(EDITION, "joint-shear", "panel force", "A.1", "kN")
COLUMNS = Provision(EDITION, "strong-column", "column steel", "A.2", "kN")
HOOPS = Provision(EDITION, "hoop-force", "ties", "A.3", "kN")


def checks(case):
    joint = case.joint
    pull = joint.beam_tension_area(case.direction) * joint.beam_fy / 1e3
    yield SHEAR.check(pull, 0.15 * joint.fc * joint.column_width * joint.column_depth / 1e3)
    yield COLUMNS.check(0.9 * pull, joint.column_yield_force / 1e3)
    yield HOOPS.check(0.37 * pull, joint.hoop_yield_force / 1e3)


CODE = Code(
    name="atlantis",
    edition=EDITION,
    checks=checks,
    working={
        SHEAR.key: lambda s, case: (Side("Pull", "V = T_by"), Side("Allowed", "V_a = 0.15*f_c*b_c*D_c")),
        COLUMNS.key: lambda s, case: (Side("Wanted", "T_req = 0.9*T_by"), Side("Provided", "T = T_cy")),
        HOOPS.key: lambda s, case: (Side("Wanted", "T_req = 0.37*T_by"), HOOPS_PROVIDED),
    },
    source=phrase("atlantis-source", "Atlantis 1 is made up."),
    uncovered=phrase("atlantis-uncovered", "the tides"),
)
