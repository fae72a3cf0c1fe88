"""Root finders. They are ours because everything under a slider runs without SciPy."""

import math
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


def fixed_point(g: Callable[[float], float], guess: float) -> float | None:
    """The positive x with g(x) = x, by secants from a near ``guess``. None if they do not close in on it."""
    a, b = guess, g(guess)
    fa = b - a
    for _ in range(8):
        if not 0 < b < 4 * guess:
            break
        fb = g(b) - b
        if abs(fb) <= 1e-10 * b:
            return b
        if (fb - fa) * (b - a) >= 0:
            break
        a, fa, b = b, fb, b - fb * (b - a) / (fb - fa)
        if abs(b - a) <= 1e-7 * a:  # the next step would be far shorter still
            return b
    return None


def first_fixed_point(g: Callable[[float], float]) -> float:
    """The same with no guess, and without fail. Zero unless g(0) is positive; infinite if g(x) stays above x."""
    guess = g(0.0)
    if guess <= 0:
        return 0.0
    if found := fixed_point(g, guess):
        return found
    low, high = 0.0, guess
    while g(high) > high:
        if high > 1e6 * guess:
            return math.inf
        low, high = high, 2 * high
    return find_root(lambda x: g(x) - x, low, high)
