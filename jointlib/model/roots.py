"""A bracketing root finder. It is ours because everything under a slider runs without SciPy."""

from collections.abc import Callable


def find_root(f: Callable[[float], float], low: float, high: float, tolerance: float = 1e-13) -> float:
    """A zero of the continuous ``f`` between ``low`` and ``high``, where ``f`` must differ in sign.

    Anderson-Björck false position, with a bisection whenever it is slow. ``tolerance`` is relative to the bracket.
    """
    a, b, fa, fb = low, high, f(low), f(high)
    if fa == 0:
        return a
    if fa * fb > 0:
        raise ValueError(f"no sign change between {low:g} and {high:g}")
    small = tolerance * abs(high - low)
    tiny = tolerance * min(abs(fa), abs(fb))
    for step in range(1, 400):
        if abs(fb) <= tiny or abs(b - a) <= small:
            break
        x = (a + b) / 2 if step > 10 and step % 2 else b - fb * (b - a) / (fb - fa)
        fx = f(x)
        if fx * fb < 0:
            a, fa = b, fb
        else:
            shrink = 1 - fx / fb
            fa *= shrink if shrink > 0.05 else 0.5
        b, fb = x, fx
    return b
