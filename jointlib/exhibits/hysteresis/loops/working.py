"""Section 6.6 by hand, for a joint with two equal directions that is past its ultimate point."""

import math

from jointlib.exhibits.common.working import Working
from jointlib.mechanics.hysteresis import Hysteresis
from jointlib.mechanics.hysteresis.spring import sides


def loop_working(model: Hysteresis, amplitude: float) -> Working:
    """The corners ``theta_0``, ``theta_jh`` and ``M_jh`` of the steady loop, with no axial load."""
    side, g = sides(model)[0], model.backbones[0].values["g"]
    (theta_jy, M_jy), M_ju = side.yield_point, side.backbone[-1][1]
    s = Working(theta_jy=theta_jy, theta_m=amplitude, g=g, xi_iu=g * side.strut_share)
    s.let("M_jy", M_jy, "kN·m")
    s.let("M_ju", M_ju, "kN·m")
    s.step("At A, on the level backbone", "M_m = M_ju", "kN·m")
    s.step("At B", "theta_0 = theta_m - M_m*theta_jy/M_jy", "%", "(6-300)")
    s.step("At D", "theta_jh = (1 - xi_iu/g)*theta_0", "%", "(6-301)")
    s.step("The moment there", "M_jh = theta_jh/theta_m*(M_ju - M_jy)", "kN·m", "(6-302)")
    return s


def damping_working(model: Hysteresis, amplitude: float) -> Working:
    """The damping ``h_eq`` from the corners of the steady loop."""
    _, (theta_jh, M_jh), (_, M_m), (theta_0, _), *_ = model.loop(amplitude)
    s = Working(theta_m=amplitude, theta_0=theta_0, theta_jh=theta_jh, pi=math.pi)
    s.let("M_m", M_m, "kN·m")
    s.let("M_jh", M_jh, "kN·m")
    s.step("The two lobes", "W_lobes = M_m*(theta_0 - theta_jh)", "kN·m")
    s.step("The waist", "W_waist = M_jh*(theta_0 + theta_m)", "kN·m")
    s.step("Stored in a linear spring", "W_e = M_m*theta_m/2", "kN·m")
    s.step("Damping", "h_eq = (W_lobes + W_waist)/(4*pi*W_e)", "%")
    return s
