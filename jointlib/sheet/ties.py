"""The sheet's lines for the forces that the verdict gives to the hoops, mid bars and column ties."""

from ..assessment import Assessment
from ..mechanics import corrected
from ..working.steps import Sheet


def tie_force(s: Sheet, what: str, name: str, force: float, at_yield: str) -> None:
    """``name`` at the yield force whose symbol is ``at_yield``, or else at the lesser ``force`` (N) that was used."""
    if force < s[at_yield] * (1 - 1e-9):
        s.given(f"{what}, below yield: the force with the greatest moment, by trial", name, force, "kN", "ours")
    else:
        s.step(f"{what}, at yield", f"{name} = {at_yield}", "kN", value=force)


def other_mechanisms(s: Sheet, result: Assessment, weakest: str) -> None:
    """The moment of each mechanism but the weakest."""
    for name, moment in corrected.moments(result.joint, result.direction).items():
        if name != weakest:
            s.given(f"Mechanism {name}, which is no weaker", f"SM_{name}", moment, "kN·m")
