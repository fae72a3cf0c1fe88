"""Hand working, for a question or a worked example: one formula gives the symbols, the numbers and the result."""

from jointlib.model.joint import Direction, Joint
from jointlib.model.section import BETA_3, ULTIMATE_STRAIN, beta_1
from jointlib.views.panels import Table
from jointlib.working.steps import Sheet

_UNBROKEN_HYPHEN = "\u2011"


class Working(Sheet):
    """Start from named values in N, mm, MPa and rad; add each ``step``; then give a question the ``lines``.

    ``working["M_j"]`` is a step's result, from which a slip can be computed.
    """

    def __init__(self, **values: float) -> None:
        super().__init__()
        self.section("")
        for name, value in values.items():
            self.let(name, value)

    @property
    def lines(self) -> list[str]:
        """Each step as ``What it is, by (3-11):`` and, under that, ``symbol = formula = numbers = result``."""
        return [
            f"{step.what}{f', by {step.equation}' if step.equation else ''}:\n"
            + " = ".join(dict.fromkeys(filter(None, (step.symbol, step.formula, step.numbers, step.result))))
            for step in self.sections[""]
        ]


def materials(joint: Joint, direction: Direction) -> dict[str, float]:
    """A joint's span, storey height, steel and concrete, by the symbols that chapters 3 to 5 share."""
    return {
        "L": joint.span,
        "H": joint.height,
        "f_c": joint.fc,
        "beta_1": beta_1(joint.fc),
        "beta_3": BETA_3,
        "A_b": joint.beam_tension_area(direction),
        "A_c": joint.bars("column_bars").area,
        "A_h": joint.bars("hoops").area,
        "f_yb": joint.beam_fy,
        "f_yc": joint.column_fy,
        "f_yh": joint.hoop_fy or 0.0,
        "eps_y": joint.beam_fy / joint.steel_modulus,
        "eps_u": ULTIMATE_STRAIN,
    }


def working_tables(sheet: Sheet, caption: str = "") -> list[Table]:
    """A worked example: a table for each section of a sheet, with a row for each step."""
    return [
        Table(
            ("Step", "In symbols", "In numbers (N, mm)", "Answer"),
            [
                (
                    f"{step.what} {step.equation.replace('-', _UNBROKEN_HYPHEN)}".strip(),
                    f"{step.symbol} = {step.formula}" if step.formula else step.symbol,
                    step.numbers,
                    step.result,
                )
                for step in steps
            ],
            caption=sheet.titles[key] or caption,
        )
        for key, steps in sheet.sections.items()
    ]
