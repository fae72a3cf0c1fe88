"""A pushover: the frame is pushed slowly to the right by forces in the shape of its first mode's inertia."""

from dataclasses import dataclass
from operator import mul

from ..model.errors import JointError
from .damage import Damage, damage_of
from .equilibrium import Equilibrium
from .fishbone import Fishbone, Joints
from .layout import Building, within
from .vibration import modes_of

_STEPS = 80  # to an even drift of the size asked for
_STRIDE = 5  # steps that are taken as one, where the curve is past its top and far from its end


@dataclass(frozen=True)
class Pushover:
    """The frame at each step of the push, from rest."""

    roof_drifts: tuple[float, ...]
    """The roof's sway over its height, rad."""
    base_shears: tuple[float, ...]
    """The sum of the sideways forces, N. P-delta makes it fall once a mechanism has formed."""
    drifts: tuple[tuple[float, ...], ...]
    """Of each storey from the ground up, rad."""
    damage: tuple[Damage, ...]
    """At the last step; empty if a step did not converge."""
    converged: bool
    """False if the curve ends early, at a step for which no equilibrium was found."""


def pushover(building: Building, *, joints: Joints = "hinging", drift: float = 0.04) -> Pushover:
    """Push until a storey reaches ``drift`` (rad), or until the frame can no longer hold its own weight."""
    if not within(drift, 1e-6, 0.1):
        raise JointError("drift", drift, "must be above 0 and at most 0.1 rad")
    return push_frame(Fishbone(building, joints), drift)


def push_frame(frame: Fishbone, drift: float) -> Pushover:
    """``pushover``, for a frame whose springs the caller may have changed."""
    inertia = list(map(mul, frame.masses, modes_of(frame, count=1)[0].shape))
    shares = [force / sum(inertia) for force in inertia]
    # The base shear is one more unknown, and its equation sets the mean sway of the floors, weighted by their forces.
    shear = frame.size
    control = {(sway, shear): -share for sway, share in zip(frame.sways, shares, strict=True)}
    system = Equilibrium(frame.size + 1, (frame.columns, frame.p_delta(), control), frame.links)
    levels = [sum(frame.heights[: floor + 1]) for floor in range(len(shares))]
    step = drift * sum(map(mul, shares, levels)) / _STEPS

    roof, shears, drifts, converged = [0.0], [0.0], [(0.0,) * len(shares)], True
    stride, reached = 1.0, 0.0
    while reached < drift * (1 - 1e-9) and shears[-1] >= 0:
        system.unbalanced[shear] -= stride * step
        if not (converged := system.balance()):
            break
        sways = [system.x[sway] for sway in frame.sways]
        roof.append(sways[-1] / levels[-1])
        shears.append(system.x[shear])
        drifts.append(tuple(frame.drifts(sways)))
        before, reached = reached, max(map(abs, drifts[-1]))
        room = (drift - reached) * stride / max(reached - before, 1e-12)  # in steps, at the present rate
        stride = min(_STRIDE if shears[-1] < shears[-2] else 1, room + 1e-3)
    if converged:
        system.commit_all()
    return Pushover(tuple(roof), tuple(shears), tuple(drifts), damage_of(frame) if converged else (), converged)
