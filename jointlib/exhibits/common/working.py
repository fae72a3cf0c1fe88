"""A question's hand working, in which one formula gives the symbols, the numbers and the result."""

from jointlib.sheet.steps import Sheet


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
