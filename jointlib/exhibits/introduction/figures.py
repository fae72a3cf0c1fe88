"""The figures of chapter 1."""

from collections.abc import Sequence
from typing import Literal

from jointlib.accuracy.outcomes import Outcome, admitted, fell_short, outcomes
from jointlib.views.chart import Axis, Chart, Guide, Points

_AXES = {
    "shear_margin": Axis("Joint shear margin, AIJ 1999", low=0.5, high=2.3),
    "strength_ratio": Axis("Column strength / beam strength", low=0.5, high=3.5),
    "joint_ratio": Axis("Joint ratio, as calculated", low=0.4, high=1.9),
}


def outcome_chart(
    title: str,
    against: Literal["shear_margin", "strength_ratio", "joint_ratio"],
    tests: Sequence[Outcome],
    allowed: Sequence[Outcome],
    limit: float,
) -> Chart:
    """What the tests delivered, with those that a design rule has ``allowed`` picked out and its ``limit`` drawn."""
    short = fell_short(allowed)

    def placed(group: Sequence[Outcome]) -> list[tuple[float, float]]:
        return [(getattr(test, against), test.delivered) for test in group]

    barred, reached = sorted(set(tests) - set(allowed)), sorted(set(allowed) - set(short))
    series = (
        Guide("flexural strength", y=1, tone="blue", dash="dashed"),
        Guide(x=limit, tone="orange"),
        Points("ruled out", placed(barred), "muted", "cross", names=[t.name for t in barred], size=2.5),
        Points("reached it", placed(reached), hollow=True, names=[t.name for t in reached], size=3.5),
        Points("fell short", placed(short), "red", "triangle", names=[t.name for t in short], size=3.5),
    )
    alt = (
        f"Measured peak over flexural strength against {_AXES[against].label}. Of {len(allowed)} tests that the rule "
        f"allows, {len(short)} fell short."
    )
    return Chart(
        title=title,
        x=_AXES[against],
        y=Axis("Measured peak / flexural strength", low=0.5, high=1.3),
        series=series,
        alt=alt,
    )


def _by_margin() -> list[Chart]:
    groups = {shape: [test for test in outcomes() if test.group == shape] for shape in ("interior", "exterior")}
    return [
        outcome_chart(f"{len(tests)} {shape} joints", "shear_margin", tests, admitted(tests), limit=1.0)
        for shape, tests in groups.items()
    ]


PANELS = {
    "1-2": _by_margin,
}
