"""The tests of appendix A1 against the three states."""

from ..model.states import STATES, JointState
from .outcomes import Outcome, outcomes


def tests_by_state() -> dict[JointState, list[Outcome]]:
    """Every test that the theory covers, under the state that its ``joint_ratio`` gives it."""
    return {state: [test for test in outcomes() if test.state == state] for state in STATES}
