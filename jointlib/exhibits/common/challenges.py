"""What the design challenges share: each aims at a joint ratio."""

from collections.abc import Callable, Sequence

from jointlib.assessment import Assessment
from jointlib.views.panels import Panel
from jointlib.views.questions import Attempt

from .verdict import doubt, state_sentence


def aimed_at(target: float, result: Assessment, panels: Callable[[], Sequence[Panel]], *, more: str = "") -> Attempt:
    """A design meets the brief if its ``joint_ratio`` reaches ``target`` beyond doubt. ``more`` follows its state."""
    says = f"{state_sentence(result, doubted=False)}{more}.{doubt(result)}"
    return Attempt(met=result.joint_ratio >= target and result.certain, says=says, panels=panels)
