"""Grades of steel and concrete, as their nominal strengths."""

import re

from ..model.errors import refusal
from ..model.units import converted

_STEEL = re.compile(
    r"(?:U?SD|SR|KSS|SBPD[LN]?|BST|B|D|S|HRB|HPB|FE|GRADE|GR\.?|G) ?-?(?P<mpa>\d{3,4}) ?(?:[A-EHLNRSW]|S[DP])?"
    r"|(?P<canadian>[345]00) ?[RWEN]"
)
_ASTM = re.compile(r"(?:(?:ASTM ?)?A ?(?:615|706),? ?)?(?:GRADE|GR\.?|G) ?-?(40|50|60|75|80|100|120)")
_CYLINDER = re.compile(r"F'?CK? ?[-=]? ?(?P<japanese>\d+(?:\.\d+)?)|L?C ?(?P<cylinder>\d+) ?/ ?(?P<cube>\d+)")
_CUBE = re.compile(r"(?:[CMBK]|GRADE|G|FCU) ?[-=]? ?\d+")


def steel_grade(text: str) -> float | None:
    """The nominal yield strength in MPa of ``SD390``, ``B500B``, ``400W`` or ``Grade 60``; None for other text."""
    text = text.upper()
    if astm := _ASTM.fullmatch(text):
        return converted(float(astm[1]), "ksi", "MPa")
    if found := _STEEL.fullmatch(text):
        return float(found["mpa"] or found["canadian"])
    if re.fullmatch(r"S[DR] ?\d\d[AB]?", text):
        raise refusal(
            "former-grade", "this is a former JIS grade, in kgf/mm²; give the yield strength, or a grade such as SD345"
        )
    return None


def concrete_grade(text: str) -> float | None:
    """The specified cylinder strength in MPa of ``Fc36`` or ``C36/45``; None for other text."""
    text = text.upper()
    if found := _CYLINDER.fullmatch(text):
        if found["cube"] and int(found["cube"]) <= int(found["cylinder"]):
            raise refusal(
                "class-order", "a class gives the cylinder strength and then the greater cube strength, as in C30/37"
            )
        return float(found["japanese"] or found["cylinder"])
    if _CUBE.fullmatch(text):
        raise refusal(
            "cube-grade", "in many countries this grade is a cube strength; give the cylinder's, as 30, Fc30 or C30/37"
        )
    return None
